//! Says what is wrong with a part, and words it.
//!
//! [`report`] is about chains, and is quick enough for every keystroke. [`proof`] is about results
//! and identities, and may be slow. [`ambiguity`] weighs text that has two readings, [`typing`]
//! holds back what is only half typed, and [`practice`] rewords findings so that they give no term
//! away.
//!
//! Invariant: the layers below give facts, and here they become words. A part with no error has a
//! reading that pays every debt by legal moves, and no claim that was refuted.

pub(crate) mod ambiguity;
pub(crate) mod practice;
pub(crate) mod proof;
pub(crate) mod report;
pub(crate) mod typing;

use std::sync::atomic::AtomicBool;

use crate::findings::allow;
use crate::isolate::{self, Task};
use crate::part::{Cache, blocks};
use crate::{Code, Finding, Levels, MAX_TEXT_BYTES, Part, Severity, Span, limits};

/// Every finding of at least this severity, in order, proofs included, that no comment allows.
pub fn check(text: &str, least: Severity) -> Vec<Finding> {
    check_with(text, least, &Levels::default()).findings
}

/// What [`check_with`] finds.
#[non_exhaustive]
pub struct Judged {
    pub findings: Vec<Finding>,
    /// The number of errors and warnings that were left out because they are allowed.
    pub allowed: usize,
}

/// As [`check`], with some codes denied and some allowed.
pub fn check_with(text: &str, least: Severity, levels: &Levels) -> Judged {
    let (sought, mut allowed) = (levels.least_sought(least), 0);
    let mut findings = Findings::new(text);
    let mut found = Vec::new();
    for (start, block, is_unread) in blocks(text) {
        if findings.is_full() {
            break;
        }
        let cache = Cache::default();
        let part = Part::new(text, start, &block, &cache);
        let failure = if is_unread {
            Some(Task::Read)
        } else {
            judge(text, part, sought, levels, &mut found)
        };
        if found.is_empty() && failure.is_none() {
            continue;
        }
        allowed += levels.sift(&mut found, part.allowed(), least);
        found.extend(failure.map(|task| isolate::failure(task, part.text)));
        findings.add(part.start, &mut found);
    }
    Judged { findings: findings.all, allowed }
}

/// Adds all the findings of a part. Gives the task at which plog itself failed, if it did.
#[inline]
fn judge(
    text: &str,
    part: Part<'_>,
    least: Severity,
    levels: &Levels,
    found: &mut Vec<Finding>,
) -> Option<Task> {
    let check = || {
        report::add_findings(part, least, found);
        allow::add_mistakes(text, part.start, part.block, found);
    };
    if Task::Check.run(part.text, check).is_none() {
        return Some(Task::Check);
    }
    let prove = || {
        let part = part.hiding(levels.hidden(part.allowed()));
        found.extend(proof::findings(part, &AtomicBool::new(false)).unwrap_or_default());
    };
    (proof::has_work(part.block) && Task::Prove.run(part.text, prove).is_none())
        .then_some(Task::Prove)
}

/// Gathers the findings of a text from its parts, up to the limit.
pub(crate) struct Findings {
    pub all: Vec<Finding>,
    /// Errors and warnings.
    faults: usize,
}

impl Findings {
    pub fn new(text: &str) -> Self {
        Self { all: Vec::from_iter(too_long(text)), faults: 0 }
    }

    pub fn is_full(&self) -> bool {
        self.faults > limits::FINDINGS
    }

    /// Takes the findings of the part that starts at this offset.
    #[inline]
    pub fn add(&mut self, start: usize, found: &mut Vec<Finding>) {
        found.sort_by_key(|finding| finding.span);
        for mut finding in found.drain(..) {
            if self.is_full() {
                return;
            }
            self.faults += usize::from(finding.severity > Severity::Info);
            if self.is_full() {
                let message = format!(
                    "there are more than {} findings, so the rest is not checked",
                    limits::FINDINGS
                );
                finding = Finding::new(Code::Limit, finding.span, message);
            }
            self.all.push(finding.shifted(start));
        }
    }
}

pub(crate) fn too_long(text: &str) -> Option<Finding> {
    (text.len() > MAX_TEXT_BYTES).then(|| {
        let message = format!("the text is longer than the limit of {} MiB", MAX_TEXT_BYTES >> 20);
        Finding::new(Code::Limit, Span::at(0), message).with_help("split it into several files")
    })
}

/// The findings of a part of at least this severity, without those of proofs.
pub(crate) fn quick_findings(part: Part<'_>, least: Severity) -> Vec<Finding> {
    let mut findings = Vec::new();
    report::add_findings(part, least, &mut findings);
    findings.retain(|finding| finding.severity >= least);
    findings
}
