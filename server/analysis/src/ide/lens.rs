//! Code lenses: the state of each problem and identity, in a few words.

use std::sync::atomic::AtomicBool;

use plog_syntax::{Head, Item};

use super::refusal::no_answer;
use super::term::owed_terms;
use crate::diagnostics::proof;
use crate::text::plural;
use crate::{Code, Document, Finding, Origin, Part, Severity, Status};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lens {
    /// Where the block starts.
    pub offset: usize,
    pub title: String,
    /// Whether it is an exercise or an unfinished chain, whose slips are then mended first.
    pub can_complete: bool,
}

/// It integrates each new exercise that no chain solves, so it is not for the typing path.
pub fn lenses(document: &Document) -> Vec<Lens> {
    lenses_until(document, &AtomicBool::new(false))
}

/// The same, but once `cancel` is set the remaining exercises are only called unsolved.
pub fn lenses_until(document: &Document, cancel: &AtomicBool) -> Vec<Lens> {
    let (findings, is_proving) = (document.findings(), document.has_pending_proofs());
    let mut rest = &findings[..];
    let lens = |part: Part<'_>| {
        let end = part.start + part.text.len();
        let is_last = end == document.text().len();
        let count = rest.partition_point(|finding| is_last || finding.span.start() < end);
        let (title, can_complete) = state(part, rest.split_off(..count)?, is_proving, cancel)?;
        // Whether an exercise has an answer is for a learner to find out.
        let is_secret = document.is_practice() && part.is_exercise() && part.origin().is_none();
        let (title, can_complete) =
            if is_secret { ("unsolved".into(), true) } else { (title, can_complete) };
        Some(Lens { offset: part.start + part.block.span.start(), title, can_complete })
    };
    document.parts().filter_map(lens).collect()
}

fn state(
    part: Part<'_>,
    findings: &[Finding],
    is_proving: bool,
    cancel: &AtomicBool,
) -> Option<(String, bool)> {
    let terms = match &part.block.item {
        Item::Problem(problem) => problem.chain.terms.len(),
        Item::Identity(_) => 0,
        Item::Empty | Item::Use(_) => return None,
    };
    let has = |code| findings.iter().any(|finding| finding.code == code);
    let is_slip = |it: &&Finding| it.severity == Severity::Error && it.code != Code::Unfinished;
    let slips = findings.iter().filter(is_slip).count();
    if slips > 0 {
        let owes = has(Code::Unfinished) && !has(Code::Limit) && !part.reading()?.is_sound();
        let offer = if owes { "; mend and complete" } else { "" };
        return Some((plural(slips, "error") + offer, owes));
    }
    let needs_setting = part.problem().is_some_and(|it| !matches!(it.head, Head::Integral(_)));
    if needs_setting && part.block.setting.unknown {
        return Some(("not checked, as its `use` line cannot be read".into(), false));
    }
    if part.is_exercise() {
        return Some(match no_answer(part, cancel) {
            None if !has(Code::Unsolved) && part.noted_number().is_some() => {
                ("its decimal value is noted".to_owned(), false)
            }
            Some((Status::NonElementary, _)) => ("not elementary".to_owned(), false),
            Some(_) => ("unsolved, and plog finds no answer".to_owned(), true),
            None => (unsolved(part), true),
        });
    }
    if has(Code::Unfinished) {
        let debts = &part.reading()?.debts;
        let open =
            if debts.len() == 1 { "1 branch".into() } else { format!("{} branches", debts.len()) };
        return Some(match owed_terms(debts) {
            Some(owed) => (format!("{open} open, {owed} owed"), true),
            None => (format!("{open} open, at a dead end"), false),
        });
    }
    if part.open_equals().is_some() && has(Code::Unsolved) {
        return Some(("the last `=` waits for its answer".to_owned(), true));
    }
    let verdict = match has(Code::Unproved) {
        true => "unproved",
        false if is_proving => "being proved",
        false => "proved",
    };
    let title = match (terms, proof::has_claims(part.block)) {
        (0, _) => verdict.to_owned(),
        (_, false) => format!("complete, {}", plural(terms, "term")),
        (_, true) => format!("complete, {}; result {verdict}", plural(terms, "term")),
    };
    Some((title, false))
}

fn unsolved(part: Part<'_>) -> String {
    let integral = part.origin().and_then(Origin::integral);
    match integral.and_then(|integral| integral.size(integral.standard_row()?)) {
        Some(size) => format!("unsolved, {} terms to write", size.chain.brief()),
        None => "unsolved".to_owned(),
    }
}
