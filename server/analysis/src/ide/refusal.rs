//! Says why "Complete" has nothing to write at a place.

use std::sync::atomic::AtomicBool;

use plog_syntax::{Head, Item};

use super::part_at;
use crate::assists::{is_at_problem, question, refusals};
use crate::diagnostics::ambiguity;
use crate::{Document, Part, Span, Status};

/// Why the problem at an offset cannot be completed, if there is something to complete.
pub fn completion_refusal(document: &Document, offset: usize) -> Option<String> {
    let (part, _) = part_at(document, offset).filter(|(part, _)| !part.block.setting.unknown)?;
    obstacle(part, &AtomicBool::new(false))
}

/// The same for any place that has no action to complete it, a finished problem included.
pub fn why_nothing_completes(document: &Document, offset: usize, cancel: &AtomicBool) -> String {
    const NO_PROBLEM: &str =
        "there is nothing to complete here: no unfinished chain or exercise is at the cursor";
    let part = part_at(document, offset).filter(|(part, at)| is_at_problem(*part, Span::at(*at)));
    let Some((part, _)) = part else { return NO_PROBLEM.to_owned() };
    let obstacle = obstacle(part, cancel);
    let reason = match &part.block.item {
        Item::Use(_) => {
            "a `use` line has nothing to complete; it names the functions of the chains below"
        }
        _ if obstacle.is_none() && part.noted_number().is_some() && part.is_exercise() => {
            "its decimal value is noted already, and plog finds no simpler form"
        }
        Item::Identity(_) if part.open_equals().is_none() && part.block.error.is_none() => {
            "an identity has nothing to complete; plog proves or refutes it"
        }
        Item::Problem(problem)
            if part.block.setting.unknown && !matches!(problem.head, Head::Integral(_)) =>
        {
            "this cannot be completed, as its `use` line cannot be read"
        }
        _ if obstacle.is_some() => return obstacle.unwrap_or_default(),
        Item::Empty => NO_PROBLEM,
        Item::Identity(_) => "plog finds no simpler form",
        Item::Problem(_) if part.is_exercise() => {
            "this cannot be completed, as the `use` line above it cannot be read"
        }
        Item::Problem(problem) if problem.chain.terms.is_empty() => {
            "this integral already has a result; delete that to have it solved anew"
        }
        Item::Problem(_) => "there is no unfinished chain here: the emptying is already complete",
    };
    reason.to_owned()
}

fn obstacle(part: Part<'_>, cancel: &AtomicBool) -> Option<String> {
    if let Some((Status::NonElementary, reason)) = no_answer(part, cancel) {
        return Some(format!("this integral is not elementary: {reason}"));
    }
    Some(refusals(part, cancel).first()?.full_message("; "))
}

/// Why an exercise that no chain solves has no closed form either. It is worked out once a block.
pub(super) fn no_answer<'a>(part: Part<'a>, cancel: &AtomicBool) -> Option<&'a (Status, String)> {
    let known = part.no_answer();
    if known.get().is_none() && part.is_exercise() && ambiguity::of_exercise(part).is_none() {
        let none = question::reply(part, cancel).and_then(|reply| reply.failure);
        if !cancel.load(std::sync::atomic::Ordering::Relaxed) {
            known.get_or_init(|| none.map(|none| (none.status(), none.to_string())));
        }
    }
    known.get()?.as_ref()
}
