//! Tells more about a refuted claim from the answer that the engines find: which summand differs, and what
//! the right value is.

use std::sync::atomic::{AtomicBool, Ordering};

use plog_syntax::{EquationSide, Expr, Item, Question};

use super::mismatch::Mismatch;
use crate::engines;
use crate::part::integrand;
use crate::{Code, Finding, Part, Style};

/// A longer value is not named in a message.
const LONGEST_VALUE: usize = 240;

/// The findings with their places narrowed and the right values named, as far as those are known. `None`
/// if the work was cancelled.
pub(super) fn enriched(
    part: Part<'_>,
    found: Vec<Finding>,
    cancel: &AtomicBool,
) -> Option<Vec<Finding>> {
    let is_plain = found.is_empty();
    let found = found.into_iter().map(|finding| of_claim(part, finding, cancel)).collect();
    (is_plain || !cancel.load(Ordering::Relaxed)).then_some(found)
}

fn of_claim(part: Part<'_>, finding: Finding, cancel: &AtomicBool) -> Finding {
    // The index of the last side that the finding touches.
    let index_in = |sides: &[EquationSide]| {
        let after = sides.partition_point(|side| side.span().start() <= finding.span.end());
        after.checked_sub(1).filter(|&index| sides[index].span().touches(finding.span))
    };
    match (&part.block.item, finding.code) {
        (Item::Problem(problem), Code::WrongResult) => match index_in(&problem.results) {
            Some(index) => of_result(part, &problem.results[index], finding, cancel),
            None => finding,
        },
        (Item::Identity(identity), Code::FalseIdentity) => {
            let sides = &identity.sides;
            let Some(index) = index_in(sides).filter(|index| *index > 0) else {
                return finding;
            };
            // The value goes into the label, which practice leaves out.
            match value_of_side(sides, index - 1, cancel) {
                Some(value) => with_value(finding, "the left side", &value),
                None => match value_of_side(sides, index, cancel) {
                    Some(value) => with_value(finding, "the right side", &value),
                    None => finding,
                },
            }
        }
        _ => finding,
    }
}

fn of_result(
    part: Part<'_>,
    result: &EquationSide,
    mut finding: Finding,
    cancel: &AtomicBool,
) -> Finding {
    let Some(head) = integrand::of(part) else { return finding };
    let between = part.text.get(result.equals.end()..result.expr.span.start()).unwrap_or_default();
    if between.matches('\n').count() > 1 && between.trim().is_empty() && finding.help.is_none() {
        let help =
            "the `=` above leads on to this line; if that is a question of its own, delete its `=`";
        return finding.with_help(help);
    }
    let is_value = matches!(head.question(), Question::Value(_));
    let is_placed = finding.help.is_some();
    if is_placed && !is_value {
        return finding;
    }
    let answers = answers(part, cancel);
    let variable = (!is_value).then_some(head.variable);
    if let (false, [term]) = (is_placed, &finding.related[..]) {
        let (span, help) = (term.span, Some(term.message.clone()));
        finding = Finding { span, help, related: Vec::new(), ..finding };
    } else if !is_placed
        && let Some(mismatch) = Mismatch::against(part, result.body(), &answers, variable)
    {
        finding = mismatch.explain(finding);
    }
    match answers.first().filter(|_| is_value) {
        Some(value) => with_value(finding, "the value", value),
        None => finding,
    }
}

fn with_value(finding: Finding, what: &str, value: &Expr) -> Finding {
    let value = value.to_string();
    if value.len() > LONGEST_VALUE {
        return finding;
    }
    let evidence =
        finding.label.as_ref().map(|evidence| format!("{evidence}; ")).unwrap_or_default();
    finding.with_label(format!("{evidence}exactly, {what} is `{value}`"))
}

/// The forms that the engines give to the answer of a problem, if it holds wherever the problem is meant to.
fn answers(part: Part<'_>, cancel: &AtomicBool) -> Vec<Expr> {
    let Some(head) = integrand::of(part) else { return Vec::new() };
    let Ok(first) = engines::answer(&head, cancel) else { return Vec::new() };
    let conditions = Vec::from_iter(head.condition());
    let other = match head.question() {
        Question::Value(_) => engines::rewritten(&first.expr, &conditions, Style::Li, cancel).ok(),
        Question::Antiderivative(_) => None,
    };
    let whole = [first].into_iter().chain(other).take_while(|answer| answer.condition.is_none());
    whole.map(|answer| answer.expr).collect()
}

/// How a wrong result differs from the answers of the engines, if in one summand only.
pub(crate) fn mismatch<'a>(
    part: Part<'a>,
    result: &'a EquationSide,
    cancel: &AtomicBool,
) -> Option<Mismatch<'a>> {
    let head = integrand::of(part)?;
    let variable = matches!(head.question(), Question::Antiderivative(_)).then_some(head.variable);
    Mismatch::against(part, result.body(), &answers(part, cancel), variable)
}

/// The exact value of a side that is a number or has something to carry out, if that is another formula.
pub(crate) fn value_of_side(
    sides: &[EquationSide],
    index: usize,
    cancel: &AtomicBool,
) -> Option<Expr> {
    let side = sides.get(index)?.body();
    let has_operation = side.find(&|expr| expr.as_operation().is_some()).is_some();
    (has_operation || side.free_letters().is_empty()).then_some(())?;
    let conditions = Vec::from_iter(sides.iter().filter_map(EquationSide::condition));
    let answer = engines::rewritten(side, &conditions, Style::Classical, cancel).ok()?;
    (answer.condition.is_none() && answer.expr.to_string() != side.to_string())
        .then_some(answer.expr)
}
