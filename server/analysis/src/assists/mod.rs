//! What plog offers to write: fixes, completed chains, answers and hints.
//!
//! Invariant: an edit keeps the writer's text, comments and style, and a fix is applied to a copy and
//! checked again before it is offered. Nothing here keeps state: each function takes a part or a text.

mod calculator;
pub(crate) mod claims;
pub(crate) mod closed_form;
mod completion;
pub(crate) mod decimal;
mod fixes;
pub(crate) mod hints;
pub(crate) mod layout;
mod mend;
mod parting;
pub(crate) mod question;
mod recompute;
mod solve;

use std::sync::atomic::{AtomicBool, Ordering};

use plog_syntax::Span;

pub(crate) use self::calculator::series_text;
pub use self::calculator::{ChainProblem, Expression};
pub(crate) use self::completion::refusals;
pub use self::completion::{Completed, complete, complete_and_tell};
pub(crate) use self::fixes::fix_part;
pub use self::fixes::{fix, fix_or_fail, fix_with};
pub use self::layout::format_as;
pub use self::solve::{FullSolution, Solution, solve, solve_fully};
use crate::text::{difference, whole_lines};
use crate::{Action, Edit, Finding, Part, apply_edits};

/// The actions on a range of a part that has these findings.
pub(crate) fn actions(
    part: Part<'_>,
    findings: &[Finding],
    range: Span,
    cancel: &AtomicBool,
) -> Vec<Action> {
    // Each fix is rechecked, so a selection of many findings gets those of its first few.
    const MOST_FINDINGS: usize = 8;
    let lines = whole_lines(part.text, range);
    let mut near: Vec<_> = findings.iter().filter(|finding| finding.span.touches(lines)).collect();
    if near.iter().any(|finding| finding.span.touches(range)) {
        near.retain(|finding| finding.span.touches(range));
    }
    let mut actions = Vec::new();
    for finding in near.into_iter().take(MOST_FINDINGS) {
        if cancel.load(Ordering::Relaxed) {
            return actions;
        }
        actions.extend(fixes::fixes(part, finding, findings));
    }
    if is_at_problem(part, range) {
        actions.extend(completion::actions(part, findings, cancel));
        actions.extend(mend::action(part));
    }
    let keep = |action: Action| Action { edits: layout::kept(part, action.edits), ..action };
    actions.into_iter().map(keep).collect()
}

/// Whether a range is on the lines of the part's block, or on a blank line below them.
pub(crate) fn is_at_problem(part: Part<'_>, range: Span) -> bool {
    let lines = whole_lines(part.text, range);
    part.block.span.touches(lines)
        || part.block.span.start() < range.start() && is_blank(part, lines)
}

/// Whether these lines hold nothing: the cursor may wait there, below the chain that it ends.
fn is_blank(part: Part<'_>, lines: Span) -> bool {
    part.text[lines.range()].trim().is_empty()
}

/// One edit that does what `edits` and then the edits that `more` finds in the new text do.
fn and_then(
    part: Part<'_>,
    edits: Vec<Edit>,
    more: impl FnOnce(Part<'_>) -> Option<Vec<Edit>>,
) -> Option<Vec<Edit>> {
    let text = apply_edits(part.text, &edits);
    let more = part.with_text(&text, more)??;
    Some(if more.is_empty() {
        edits
    } else {
        vec![difference(part.text, &apply_edits(&text, &more))]
    })
}
