//! Answers what no chain answers: an exercise, a constant by itself, or a line that ends in `=`.
//!
//! A number gets its decimal value in a comment, where it claims nothing. So does an estimate.

use std::sync::atomic::AtomicBool;

use plog_syntax::{EquationSide, Expr, Head, Integrand, Item, Operation, Question};

use super::closed_form::wrapped;
use super::decimal::Decimal;
use super::solve::solution;
use crate::diagnostics::ambiguity;
use crate::diagnostics::proof::coefficient::fraction;
use crate::diagnostics::proof::mismatch::chain_sum;
use crate::diagnostics::proof::value_asked;
use crate::engines::{self, Answer, Claim, Failure, Reason, Relation};
use crate::part::integrand;
use crate::text::{line_end, line_start};
use crate::{Code, Edit, Finding, Origin, Part, Span, Style, print};

/// What "Complete" has for a question.
pub(crate) struct Reply {
    pub edits: Vec<Edit>,
    /// The one of them that writes the formula, without its comment. `None` if they only note a number.
    pub formula: Option<Edit>,
    pub decimal: Option<Decimal>,
    /// Why there is no formula, unless certain digits are all there is to say.
    pub failure: Option<Failure>,
}

/// Whether a formula is what the part lacks next. If it has a chain, that is right and finished.
pub(super) fn is_due(part: Part<'_>) -> bool {
    let is_open = part.open_equals().is_some();
    match part.problem() {
        _ if part.block.error.is_some() => false,
        None => is_open,
        Some(problem) if !problem.chain.terms.is_empty() => {
            (is_open || value_asked(part.block).is_some() && problem.results.is_empty())
                && part
                    .reading()
                    .is_some_and(|reading| reading.is_sound() && reading.debts.is_empty())
        }
        Some(problem) if problem.results.is_empty() => !has_standard_chain(part),
        Some(_) => is_open,
    }
}

/// Why the question is not to be answered, if it has two readings.
pub(super) fn doubt(part: Part<'_>) -> Option<Finding> {
    match &part.block.item {
        _ if part.open_equals().is_none() => ambiguity::of_exercise(part),
        Item::Identity(identity) => {
            let span = identity.sides.last()?.expr.span;
            let finding = ambiguity::expression(&part.text[span.range()]).err()?;
            (finding.code == Code::Ambiguous).then(|| finding.shifted(span.start()))
        }
        _ => ambiguity::of_integrand(part),
    }
}

fn has_standard_chain(part: Part<'_>) -> bool {
    let integral = part.origin().and_then(Origin::integral);
    integral.is_some_and(|integral| integral.standard_row().is_some())
}

/// `None` if nothing is asked, or if a chain has to come first.
pub(crate) fn reply(part: Part<'_>, cancel: &AtomicBool) -> Option<Reply> {
    is_due(part).then(|| reply_unasked(part, cancel))?
}

/// The same for a part whose formula is known to be wanted.
pub(super) fn reply_unasked(part: Part<'_>, cancel: &AtomicBool) -> Option<Reply> {
    let place = Place::of(part);
    let head = integrand::of(part);
    let (asked, answer) = match (&part.block.item, head.as_deref()) {
        (Item::Identity(identity), _) => {
            let conditions =
                Vec::from_iter(identity.sides.iter().filter_map(EquationSide::condition));
            let last = identity.sides.last()?.body();
            (Some(last), engines::rewritten(last, &conditions, Style::Classical, cancel))
        }
        (_, Some(head)) => match head.question() {
            Question::Value(asked) => (Some(asked), engines::answer(head, cancel)),
            Question::Antiderivative(_) => match sum_of_chain(part, head, cancel) {
                Some(sum) => {
                    let sum = print::wrap_sum(&sum, place.column, &place.line_break);
                    return Some(place.write(part, &sum, None));
                }
                None => (None, engines::answer(head, cancel)),
            },
        },
        (_, None) => return None,
    };
    let last = sides(part).last();
    let written = last.map(EquationSide::body).or(asked);
    let is_new =
        |answer: &Answer| !written.is_some_and(|written| is_rearranged(written, &answer.expr));
    let answer = match answer {
        Ok(answer) if is_new(&answer) => Ok(answer),
        Ok(answer) => Ok(as_fraction(&answer.expr, cancel).map_or(answer, Answer::from)),
        failure => failure,
    };
    let failure = match answer {
        Ok(answer) if is_new(&answer) => {
            let decimal = asked.and_then(|_| Decimal::rounded(&answer.expr, cancel));
            let mut text = wrapped(&answer, place.column, &place.line_break);
            if part.problem().is_none() && answer.condition.is_none() {
                text.extend(last.and_then(|side| side.constant).map(|_| " + C"));
            }
            return Some(place.write(part, &text, decimal));
        }
        Ok(_) => Failure::Unsupported(Reason::NoSimplerForm),
        Err(failure) => failure,
    };
    let decimal = asked.and_then(|asked| decimal_despite(&failure, asked, cancel));
    let edits = Vec::from_iter(decimal.as_ref().and_then(|decimal| note(part, decimal)));
    let failure = (!matches!(decimal, Some(Decimal::Rounded(_)))).then_some(failure);
    Some(Reply { edits, formula: None, decimal, failure })
}

/// The fraction that a constant such as `sin(pi/6)` is. Its digits suggest it, and a proof decides.
fn as_fraction(constant: &Expr, cancel: &AtomicBool) -> Option<Expr> {
    let value: f64 = engines::evaluate(constant, None, 17, &|_| {}, cancel).ok()?.parse().ok()?;
    let guess = match if value == 0.0 { (0, 1) } else { fraction(value)? } {
        (above, 1) => Expr::integer(above),
        (above, below) if above < 0 => -(Expr::integer(-above) / Expr::integer(below)),
        (above, below) => Expr::integer(above) / Expr::integer(below),
    };
    let relation = Relation::Equal;
    let claim =
        Claim { given: constant, claimed: &guess, relation, variable: 'x', conditions: &[] };
    claim.is_proved(cancel).then_some(guess)
}

/// The digits of a formula that got no answer, unless it is known to have no value.
pub(crate) fn decimal_despite(
    failure: &Failure,
    asked: &Expr,
    cancel: &AtomicBool,
) -> Option<Decimal> {
    let may_have_value =
        !matches!(failure, Failure::Undefined(_) | Failure::Divergent(..) | Failure::Cancelled);
    may_have_value.then(|| Decimal::rounded_or_estimated(asked, cancel))?
}

/// The decimal value of a head that is given by itself, as `plog solve` takes one. `result` is the
/// answer that was found for it.
pub fn decimal_value(head: &str, result: Option<&str>) -> Option<Decimal> {
    let (head, never) = (ambiguity::integrand(head).ok()?, &AtomicBool::new(false));
    let Question::Value(asked) = head.question() else { return None };
    match result {
        Some(result) => Decimal::rounded(&ambiguity::expression(result).ok()?, never),
        None => decimal_despite(&engines::answer(&head, never).err()?, asked, never),
    }
}

fn sides<'a>(part: Part<'a>) -> &'a [EquationSide] {
    match &part.block.item {
        Item::Problem(problem) => &problem.results,
        Item::Identity(identity) => &identity.sides,
        Item::Empty | Item::Use(_) => &[],
    }
}

/// The sum of the chain that is written, or else of the standard one.
fn sum_of_chain(part: Part<'_>, head: &Integrand, cancel: &AtomicBool) -> Option<String> {
    chain_sum(part, part.problem()?.chain.notation.reversed).or_else(|| {
        (has_standard_chain(part) && head.condition().is_none()).then_some(())?;
        solution(head, None, cancel).solution.result
    })
}

/// Whether two formulas are written with the same signs, in whatever order.
fn is_rearranged(first: &Expr, second: &Expr) -> bool {
    let signs = |formula: &Expr| {
        let mut signs = Vec::from_iter(formula.to_string().chars().filter(|c| !" +".contains(*c)));
        signs.sort_unstable();
        signs
    };
    signs(first) == signs(second)
}

/// The title of the action that makes the edits of a reply.
pub(super) fn title(part: Part<'_>, reply: &Reply) -> &'static str {
    let has_chain = part.problem().is_some_and(|problem| !problem.chain.terms.is_empty());
    let asked = value_asked(part.block).or(sides(part).last().map(EquationSide::body));
    match (&reply.decimal, value_asked(part.block)) {
        (Some(Decimal::Estimated(_)), _) => "Note an estimate",
        _ if reply.formula.is_none() => "Note the decimal value",
        (_, Some(_)) if has_chain => "Write the value",
        (_, None) if has_chain => "Write the sum of the chain",
        (_, Some(asked)) if matches!(asked.as_operation(), Some(Operation::Sum { .. })) => {
            "Find the sum"
        }
        _ if part.problem().is_some() && !is_bare(part) => "Solve the integral",
        _ if asked.is_some_and(|asked| asked.free_letters().is_empty()) => "Find the value",
        _ => "Simplify the formula",
    }
}

/// Whether it is an integral or a sum with nothing around it, and so no more than an exercise.
pub(super) fn is_plain_exercise(part: Part<'_>) -> bool {
    part.open_equals().is_none() && opens_with_keyword(part)
}

fn opens_with_keyword(part: Part<'_>) -> bool {
    match &part.block.item {
        Item::Identity(identity) => !identity.keyword.is_empty(),
        Item::Problem(problem) => {
            let before = part.text.get(part.block.span.start()..problem.head_span.start());
            let before = before.unwrap_or_default();
            !before.contains('=')
                && (!is_bare(part) || !before.trim().is_empty() && !part.block.pasted)
        }
        Item::Empty | Item::Use(_) => false,
    }
}

/// The edit that deletes an `=` which stays unanswered, where it would lead on to the next question once that
/// has its answer.
pub(super) fn closing(part: Part<'_>) -> Option<Edit> {
    let equals = part.open_equals().filter(|_| opens_with_keyword(part) && !part.ends_text())?;
    let start = part.text[..equals.start()].trim_end_matches([' ', '\t']).len();
    Some(Edit::new(Span::new(start, equals.end()), ""))
}

/// Whether it asks for the value of a formula that has no integral and no sum.
fn is_bare(part: Part<'_>) -> bool {
    let is_big = |expr: &Expr| {
        matches!(expr.as_operation(), Some(Operation::Integral { .. } | Operation::Sum { .. }))
    };
    value_asked(part.block).is_some_and(|asked| asked.find(&is_big).is_none())
}

/// The edit that notes a number at the end of the part's last line, unless it stands there already.
fn note(part: Part<'_>, decimal: &Decimal) -> Option<Edit> {
    let end = line_end(part.text, part.block.span.end());
    let (comment, kept) = (decimal.comment(), part.text[..end].trim_end_matches([' ', '\t']));
    match part.noted_number() {
        Some(old) => (part.text[old.range()] != comment).then(|| Edit::new(old, comment)),
        // A comment would hide what shares the line.
        None if end == part.text.len() && part.shares_last_line() => None,
        None => Some(Edit::new(Span::new(kept.len(), end), format!("  {comment}"))),
    }
}

/// Where an answer goes.
struct Place {
    offset: usize,
    /// What is written before it.
    lead: String,
    column: usize,
    line_break: String,
}

impl Place {
    fn of(part: Part<'_>) -> Self {
        let first = &part.text[line_start(part.text, part.block.span.start())..];
        let first = first.trim_start_matches('\u{FEFF}');
        let indent = &first[..first.len() - first.trim_start_matches([' ', '\t']).len()];
        let line_break = [part.line_end(), indent, "  "].concat();
        let end = part.block.span.end();
        let column = part.text[line_start(part.text, end)..end].chars().count();
        let head = part.problem().filter(|problem| matches!(problem.head, Head::Integral(_)));
        let (offset, lead, column) = match (part.open_equals(), head) {
            (Some(_), _) => (end, " ".to_owned(), column + 1),
            (None, Some(problem)) if is_bare(part) => {
                (problem.head_span.end(), " = ".to_owned(), column + 3)
            }
            // After a comment on the last line, but before a full stop, which would end the problem.
            (None, _) => {
                let rest = &part.text[end..line_end(part.text, end)];
                let offset =
                    if rest.trim_start().starts_with('#') { end + rest.len() } else { end };
                (offset, format!("{line_break}= "), indent.len() + 4)
            }
        };
        Self { offset, lead, column, line_break }
    }

    fn write(&self, part: Part<'_>, answer: &str, decimal: Option<Decimal>) -> Reply {
        let mut edit = Edit::new(Span::at(self.offset), [&self.lead, answer].concat());
        let formula = Some(edit.clone());
        let is_last = part.text[self.offset..line_end(part.text, self.offset)].is_empty();
        let mut edits = Vec::new();
        match &decimal {
            Some(decimal) if is_last && !part.shares_last_line() => {
                edit.text.extend(["  ", &decimal.comment()]);
            }
            Some(decimal) if !is_last => edits.extend(note(part, decimal)),
            _ => {}
        }
        match edits.pop() {
            Some(next) if next.span.start() == self.offset => {
                edits.push(Edit::new(next.span, edit.text + &next.text));
            }
            next => edits.extend([edit].into_iter().chain(next)),
        }
        Reply { edits, formula, decimal, failure: None }
    }
}
