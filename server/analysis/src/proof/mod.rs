//! Findings about results and identities. These can be slow, so they are kept off the typing path.

use std::sync::atomic::AtomicBool;

use plog_syntax::{Block, Item, Side};

use crate::{Code, Finding, Part};

/// The results of a problem, or each side of an identity but the first.
fn claims(block: &Block) -> &[Side] {
    match &block.item {
        _ if block.error.is_some() => &[],
        Item::Problem(problem) => &problem.results,
        Item::Identity(identity) => &identity.sides[1..],
        Item::Empty | Item::Use(_) => &[],
    }
}

pub(crate) fn has_claims(block: &Block) -> bool {
    !claims(block).is_empty()
}

/// `None` if the work was cancelled.
pub(crate) fn findings(part: Part<'_>, _cancel: &AtomicBool) -> Option<Vec<Finding>> {
    let unproved = |side: &Side| {
        Finding::new(Code::Unproved, side.expr.span, "this is neither proved nor refuted")
    };
    Some(claims(part.block).iter().map(unproved).collect())
}
