//! Which formulas hold, so that an editor can mark them.
//!
//! Invariant: a formula is marked only if every one of its sides was read, and every claim between them
//! was proved. Agreeing digits, an allowed finding and an excused refutation all leave it unmarked.

use rustc_hash::FxHashSet;

use super::reason::Reason;
use super::{Paper, Quoted};
use crate::diagnostics::proof::has_claims;
use crate::part::integrand;
use crate::{Code, Part, Span};

/// Whether a part claims something and all of that is proved, given the codes of all its findings once
/// its proofs are done.
pub(crate) fn is_proved(part: Part<'_>, mut codes: impl Iterator<Item = Code>) -> bool {
    let is_finished = || {
        let reading = part.reading().filter(|reading| reading.limit.is_none());
        reading.is_some_and(|reading| reading.is_sound() && reading.debts.is_empty())
    };
    let is_judged = match part.problem() {
        Some(problem) if !problem.results.is_empty() && integrand::of(part).is_none() => false,
        Some(problem) if !problem.chain.terms.is_empty() => is_finished(),
        _ => has_claims(part.block),
    };
    is_judged && part.block.error.is_none() && codes.all(|code| code == Code::Shorter)
}

impl Quoted {
    /// Whether it is proved, and the document gives no reason to think that it says something else.
    pub(super) fn holds(&self) -> bool {
        let quotation = &self.quotation;
        let may_mean_more = quotation.doubts.cautions.iter().any(|caution| {
            caution.is_firm && !matches!(caution.reason, Reason::Definition | Reason::ToBeSolved)
        });
        if self.is_pending() || !self.is_whole() || may_mean_more {
            return false;
        }
        let codes = self.document.findings_with_allowed().into_iter().map(|finding| finding.code);
        let codes = codes.filter(|code| !(quotation.is_restated && *code == Code::OmittedPair));
        self.part().is_some_and(|part| is_proved(part, codes))
    }
}

impl Paper {
    /// The formulas that touch a range and have been proved so far, in order.
    pub(crate) fn proved(&self, range: Span) -> Vec<Span> {
        let near = |quoted: &&Quoted| quoted.quotation.statement.touches(range);
        let (holding, failing): (Vec<_>, Vec<_>) = (self.quoted.iter().filter(near))
            .partition(|quoted| quoted.quotation.is_all_read && quoted.holds());
        // A statement may have several quotations, and one call of a macro may hold several statements.
        // All of these end at the same place, and so share their mark.
        let failing = failing.iter().map(|quoted| quoted.quotation.statement);
        let passed_over = self.findings.iter().map(|(finding, _)| finding.span);
        let unproved: FxHashSet<_> = failing.chain(passed_over).map(Span::end).collect();
        let mut proved: Vec<_> = holding.iter().map(|quoted| quoted.quotation.statement).collect();
        proved.retain(|statement| !unproved.contains(&statement.end()));
        proved.dedup_by_key(|statement| statement.end());
        proved
    }
}
