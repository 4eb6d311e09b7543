//! Which findings count, and how much: the say of whoever runs a check, and that of the comments.
//!
//! Whoever denies a code is marking the work of another. So from then on no comment can hide a
//! finding that fails the check, whatever its code: a hidden slip would pass for an answer.

use crate::{Code, Codes, Finding, Severity};

/// The default reports each code at its own severity, and honours the comments.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Levels {
    /// These are errors, even if they are allowed too.
    pub deny: Codes,
    /// These are not reported, and not fixed.
    pub allow: Codes,
    /// Whether a warning fails the check.
    pub deny_warnings: bool,
}

impl Levels {
    /// Whether a finding is left out, in a problem whose comments allow these codes.
    pub(crate) fn hides(&self, code: Code, severity: Severity, by_comments: Codes) -> bool {
        let fails =
            severity >= if self.deny_warnings { Severity::Warning } else { Severity::Error };
        let comment_counts = by_comments.contains(code) && (self.deny.is_empty() || !fails);
        !self.deny.contains(code) && (self.allow.contains(code) || comment_counts)
    }

    /// The codes that are left out, in a problem whose comments allow these.
    pub(crate) fn hidden(&self, by_comments: Codes) -> Codes {
        if self.allow.with(by_comments).is_empty() {
            return Codes::default();
        }
        Code::every().filter(|code| self.hides(*code, code.severity(), by_comments)).collect()
    }

    /// Keeps the findings of one problem that count and are at least this grave. Gives the number of
    /// errors and warnings that were left out because they are allowed.
    pub(crate) fn sift(
        &self,
        found: &mut Vec<Finding>,
        by_comments: Codes,
        least: Severity,
    ) -> usize {
        let mut allowed = 0;
        found.retain_mut(|finding| {
            if self.hides(finding.code, finding.severity, by_comments) {
                allowed += usize::from(finding.severity > Severity::Info);
                return false;
            }
            self.enforce(finding, by_comments);
            finding.severity >= least
        });
        allowed
    }

    /// Makes an error of a finding that is denied, and says why it stands as it does.
    fn enforce(&self, finding: &mut Finding, by_comments: Codes) {
        let name = finding.code.name();
        let raised = self.deny.contains(finding.code) && finding.severity < Severity::Error;
        let note = match by_comments.contains(finding.code) {
            true => format!("a comment cannot allow `{name}` in a check that denies codes"),
            false if raised => format!("this check denies `{name}`, so it is an error"),
            false => return,
        };
        if raised {
            finding.severity = Severity::Error;
        }
        let help = finding.help.take();
        finding.help = Some(help.into_iter().chain([note]).collect::<Vec<_>>().join("; "));
    }

    /// The least severity that has to be looked for, to report all that ends up at `least`.
    pub(crate) fn least_sought(&self, least: Severity) -> Severity {
        if self.deny.is_empty() { least } else { Severity::Info }
    }
}
