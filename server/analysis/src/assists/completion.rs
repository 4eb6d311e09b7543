//! Finishes the emptying, or writes its next step.

use std::sync::atomic::AtomicBool;

use plog_calculus::{Integral, Move, Position, Side, Step};
use plog_syntax::{Fault, Span};

use super::decimal::Decimal;
use super::layout;
use super::question::{self, Reply};
use crate::chain::Script;
use crate::chain::standard::{self, Unwritable};
use crate::diagnostics::proof::value_asked;
use crate::diagnostics::{quick_findings, too_long};
use crate::engines::Failure;
use crate::part::edit_each_part;
use crate::part::editor::{ChainEditor, Marked};
use crate::{
    Action, ActionKind, Code, Debt, Edit, Finding, Origin, Part, Reading, Severity, print,
};

/// The edits that finish every chain and exercise of a text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Completed {
    pub edits: Vec<Edit>,
    /// What could not be finished, and why.
    pub refusals: Vec<Finding>,
}

pub fn complete(text: &str) -> Completed {
    complete_and_tell(text).0
}

/// The same, with the decimal values that the edits do not note in a comment, each at its head.
pub fn complete_and_tell(text: &str) -> (Completed, Vec<(Span, Decimal)>) {
    let mut completed = Completed { edits: Vec::new(), refusals: Vec::from_iter(too_long(text)) };
    let mut values = Vec::new();
    let failures = edit_each_part(text, |part| {
        let (Completed { edits, refusals }, value) = completion(part, &AtomicBool::new(false));
        if !edits.is_empty() {
            let edits = part.kept_apart(layout::kept(part, edits));
            completed.edits.extend(edits.into_iter().map(|edit| edit.shifted(part.start)));
        }
        completed.refusals.extend(refusals.into_iter().map(|refusal| refusal.shifted(part.start)));
        values.extend(value.map(|value| (part.block.span.shifted(part.start), value)));
    });
    completed.refusals.extend(failures);
    (completed, values)
}

/// What keeps a part from being completed.
pub(crate) fn refusals(part: Part<'_>, cancel: &AtomicBool) -> Vec<Finding> {
    completion(part, cancel).0.refusals
}

/// The edits that finish a part, and what keeps it from that: nothing, if it needs none.
///
/// Programs read what a plain exercise is completed to, so that gets no comment. Its decimal value is given
/// beside the edits instead.
fn completion(part: Part<'_>, cancel: &AtomicBool) -> (Completed, Option<Decimal>) {
    let refuse = |refusals: Vec<Finding>| (Completed { edits: Vec::new(), refusals }, None);
    let findings = quick_findings(part, Severity::Info);
    if !can_go_on(part, &findings) && !question::is_due(part) {
        let is_owed = |finding: &Finding| matches!(finding.code, Code::Unfinished | Code::Unsolved);
        let blocks = |finding: &Finding| finding.severity == Severity::Error && !is_owed(finding);
        return refuse(findings.into_iter().filter(blocks).collect());
    }
    if let Some(doubt) = question::doubt(part) {
        return refuse(vec![doubt]);
    }
    let is_plain = question::is_plain_exercise(part);
    let mut value = None;
    let mut edits_of = |reply: Reply| match is_plain {
        true => {
            value = reply.decimal.filter(|_| reply.failure.is_none());
            Vec::from_iter(reply.formula)
        }
        false => reply.edits,
    };
    let completed = if let Some(reply) = question::reply(part, cancel) {
        let unanswered = |failure: &Failure| {
            let finding = refused(part, matches!(failure, Failure::Limit(_)), failure);
            let is_divergent = matches!(failure, Failure::Divergent(..));
            let code = if is_divergent { Code::Divergent } else { finding.code };
            Finding { code, label: reply.decimal.as_ref().map(Decimal::in_words), ..finding }
        };
        let refusals = Vec::from_iter(reply.failure.as_ref().map(unanswered));
        let closing = question::closing(part).filter(|_| reply.formula.is_none());
        Completed { edits: closing.into_iter().chain(edits_of(reply)).collect(), refusals }
    } else {
        match finish(part, None) {
            Ok(edits) => {
                Completed { edits: with_reply(part, edits, edits_of, cancel), refusals: Vec::new() }
            }
            Err(_) if part.block.setting.unknown && part.origin().is_none() => Completed::default(),
            Err(why) => {
                return refuse(vec![refused(part, matches!(why, Unwritable::TooLarge(_)), &why)]);
            }
        }
    };
    (completed, value)
}

/// Adds to the edits that finish a chain the value of its definite integral, or the result that an `=`
/// asks for.
pub(super) fn with_value(part: Part<'_>, edits: Vec<Edit>, cancel: &AtomicBool) -> Vec<Edit> {
    with_reply(part, edits, |reply| reply.edits, cancel)
}

fn with_reply(
    part: Part<'_>,
    edits: Vec<Edit>,
    edits_of: impl FnOnce(Reply) -> Vec<Edit>,
    cancel: &AtomicBool,
) -> Vec<Edit> {
    let is_open = part.open_equals().is_some();
    if value_asked(part.block).is_none() && part.block.error.is_none() && !is_open {
        return edits;
    }
    let value = |finished: Part<'_>| {
        // The `=` after a head now introduces the chain.
        let reply = if is_open { question::reply_unasked } else { question::reply };
        reply(finished, cancel).filter(|reply| reply.formula.is_some()).map(edits_of)
    };
    super::and_then(part, edits.clone(), value).unwrap_or(edits)
}

fn refused(part: Part<'_>, is_past_limit: bool, refusal: &dyn std::fmt::Display) -> Finding {
    let last = part.problem().and_then(|problem| problem.chain.terms.last());
    let span = last
        .map(|term| term.span)
        .or(part.problem().map(|problem| problem.head_span))
        .or(part.open_equals())
        .unwrap_or_default();
    let code = match last {
        _ if is_past_limit => Code::Limit,
        Some(_) => Code::Unfinished,
        None => Code::Unsolved,
    };
    Finding {
        severity: Severity::Error,
        ..Finding::new(code, span, format!("this cannot be completed: {refusal}"))
    }
}

/// Whether the part is an exercise, or a chain that owes terms and has no slip to carry on.
fn can_go_on(part: Part<'_>, findings: &[Finding]) -> bool {
    let dangling =
        part.block.error.as_ref().is_some_and(|error| error.fault == Fault::DanglingSign);
    let owes = dangling || findings.iter().any(|finding| finding.code == Code::Unfinished);
    let blank = part.problem().is_some_and(|problem| problem.chain.terms.is_empty());
    let goes_on = |reading: &Reading| reading.is_sound() && (blank || !reading.debts.is_empty());
    (part.is_exercise() && (part.origin().is_some() || !part.block.setting.unknown))
        || owes && part.reading().is_some_and(goes_on)
}

pub(super) fn actions(part: Part<'_>, findings: &[Finding], cancel: &AtomicBool) -> Vec<Action> {
    let is_asked = question::is_due(part);
    if !is_asked && !can_go_on(part, findings) || question::doubt(part).is_some() {
        return Vec::new();
    }
    let owed = findings
        .iter()
        .find(|f| matches!(f.code, Code::Unfinished | Code::Unsolved | Code::Syntax));
    let mends = owed.map(|finding| (finding.code, finding.span));
    if is_asked {
        let reply = question::reply(part, cancel).filter(|reply| !reply.edits.is_empty());
        return Vec::from_iter(reply.map(|reply| {
            let title = question::title(part, &reply);
            Action {
                mends,
                preferred: true,
                ..Action::new(ActionKind::Complete, title, reply.edits)
            }
        }));
    }
    let mut actions = Vec::new();
    let is_new = exercise(part).is_some() || layout::opens_column(part);
    let wants_column = |edits: &[Edit]| is_new && layout::wants_column(part, edits);
    let laid_out = |edits, column| if column { layout::as_column(part, edits) } else { edits };
    let finished = finish(part, None);
    let column = finished.as_ref().is_ok_and(|edits| wants_column(edits));
    if let Ok(edits) = finished {
        let column = column || layout::grows_into_column(part, &edits);
        let edits = with_value(part, laid_out(edits, column), cancel);
        let action = Action::new(ActionKind::Complete, "Complete the emptying", edits);
        actions.push(Action { mends, preferred: true, ..action });
    }
    actions.extend(next_step(part).map(|it| Action { edits: laid_out(it.edits, column), ..it }));
    if let Some((integral, row)) =
        exercise(part).and_then(|integral| Some((integral, chosen_row(part, integral)?.other())))
        && let (Some(size), Ok(edits)) = (integral.size(row), finish(part, Some(row)))
    {
        let title =
            format!("Empty the other row, the {} ({} terms)", row.name(), size.result.brief());
        let column = wants_column(&edits);
        actions.push(Action::new(ActionKind::Rewrite, title, laid_out(edits, column)));
    }
    actions
}

fn exercise(part: Part<'_>) -> Option<&Integral> {
    part.origin()
        .and_then(Origin::integral)
        .filter(|_| part.problem().is_some_and(|p| p.chain.terms.is_empty()))
}

/// The row whose moves the writer has already listed, or else the standard one.
fn chosen_row(part: Part<'_>, integral: &Integral) -> Option<Position> {
    let standard = integral.standard_row()?;
    let Some(script) = part.problem()?.moves.as_ref().map(Script::new) else {
        return Some(standard);
    };
    let is_listed = |row: &Position| {
        let Some(first) = integral.first_steps(*row) else { return false };
        let plan = first[0].term.view().plan(first[0].emptied);
        let plan = plan
            .flat_map(|(step, repeats)| std::iter::repeat_n(step, repeats.min(1 << 16) as usize));
        plan.take(1 << 16)
            .enumerate()
            .all(|(done, step)| script.step(done).is_none_or(|listed| listed == step))
    };
    [standard, standard.other()].into_iter().find(is_listed).or(Some(standard))
}

/// The edits that finish the chain of a part; for an exercise, by emptying the given row.
pub(super) fn finish(part: Part<'_>, row: Option<Position>) -> Result<Vec<Edit>, Unwritable> {
    let editor = ChainEditor::new(part).ok_or(Unwritable::NotAChainProblem)?;
    let (steps, marked) = match exercise(part) {
        Some(integral) => {
            (standard::standard_steps(integral, row.or_else(|| chosen_row(part, integral)))?, true)
        }
        None => {
            let reading = part.reading().ok_or(Unwritable::NotAChainProblem)?;
            let first: Vec<_> = reading
                .debts
                .iter()
                .map(|debt| first_steps(part, debt))
                .collect::<Result<_, _>>()?;
            let all: Vec<Step> =
                first.iter().flat_map(|(steps, _)| steps.iter().cloned()).collect();
            let marked = first.iter().all(|(_, marked)| *marked);
            (standard::expand(all, reading.terms.len())?, marked)
        }
    };
    let terms: Vec<Marked<'_>> = marked_terms(&steps, marked).collect();
    Ok(with_moves_line(part, editor.append(&terms, false)))
}

fn marked_terms(steps: &[Step], marked: bool) -> impl Iterator<Item = Marked<'_>> {
    steps.iter().map(move |step| (&step.term, marked.then_some(step.emptied)))
}

/// The next terms of a debt, and whether the row that they empty is the one that the marks name.
fn first_steps(part: Part<'_>, debt: &Debt) -> Result<(Vec<Step>, bool), Unwritable> {
    // The second branch of a split start goes the way of the first.
    let like_first: Option<Side> =
        part.written(0).and_then(|first| first.mark).filter(|_| debt.from.is_none());
    let debt = Debt { mark: debt.mark.or(like_first), ..debt.clone() };
    let steps = debt.next_steps().ok_or(Unwritable::DeadEnd)?;
    Ok((steps, debt.term.d.is_none() || debt.mark.is_none() || debt.mark == debt.side()))
}

fn next_step(part: Part<'_>) -> Option<Action> {
    let (steps, marked) = match exercise(part) {
        Some(integral) => (integral.first_steps(chosen_row(part, integral)?)?, true),
        None => first_steps(part, part.reading()?.debts.first()?).ok()?,
    };
    steps.iter().try_for_each(standard::readable).ok()?;
    // Of a split, the second term waits for its turn, unless it ends the branch with the first.
    let steps = if steps[0].by.empties() { &steps[..] } else { &steps[..1] };
    let finishes =
        steps[0].term.d.is_none() && part.reading().is_some_and(|reading| reading.debts.len() == 1);
    let terms: Vec<_> = marked_terms(steps, marked).collect();
    let edits = with_moves_line(part, ChainEditor::new(part)?.append(&terms, !finishes));
    Some(Action::new(ActionKind::NextStep, format!("Next step: {}", steps[0].by.name()), edits))
}

/// Adds to the edits whatever keeps the problem's `moves` line true.
pub(super) fn with_moves_line(part: Part<'_>, edits: Vec<Edit>) -> Vec<Edit> {
    if part.problem().is_none_or(|problem| problem.moves.is_none()) {
        return edits;
    }
    let mended = super::and_then(part, edits.clone(), |part| {
        quick_findings(part, Severity::Error)
            .iter()
            .find(|finding| finding.code == Code::WrongMoves)?;
        moves_line(part).map(|edit| vec![edit])
    });
    mended.unwrap_or(edits)
}

/// Rewrites the list of a `moves` line, in names or in symbols as it is written.
pub(super) fn moves_line(part: Part<'_>) -> Option<Edit> {
    let runs = &part.problem()?.moves.as_ref()?.runs;
    let span = Span::new(runs.first()?.span.start(), runs.last()?.span.end());
    let old = &part.text[span.range()];
    let steps = part.reading()?.common_moves()?.into_iter().map(|step| (step, 1));
    let name = |step: Move| match step.symbol().filter(|_| old.starts_with('(')) {
        Some(symbol) => format!("({symbol})"),
        None => step.name().to_owned(),
    };
    let between = [" → ", " ⟶ ", ", "].into_iter().find(|between| old.contains(between.trim()));
    (!old.contains('#'))
        .then(|| Edit::new(span, print::moves_with(steps, name, between.unwrap_or(" -> "))))
}
