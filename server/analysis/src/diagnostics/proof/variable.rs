//! Claims whose variable may be another letter than plog takes it to be.

use std::sync::atomic::AtomicBool;

use plog_syntax::{EquationSide, Expr, ExprKind, Integrand, Question, Span};

use crate::engines::{Claim, Relation};
use crate::{Code, Edit, Finding};

/// More letters than this are not tried one by one.
const MOST_TRIED: usize = 6;

/// The finding about an identity up to a constant, if every choice of the variable gives the same
/// verdict, and otherwise a question.
pub(crate) fn by_each<E>(
    letters: &[char],
    span: Span,
    under: impl Fn(char) -> Result<Option<Finding>, E>,
) -> Result<Option<Finding>, E> {
    let tried = if letters.len() <= MOST_TRIED { letters } else { &[] };
    let mut findings = tried.iter().map(|letter| under(*letter)).collect::<Result<Vec<_>, E>>()?;
    let codes: Vec<_> =
        findings.iter().map(|found| found.as_ref().map(|found| found.code)).collect();
    if !codes.is_empty() && codes.iter().all(|code| *code == codes[0]) {
        return Ok(findings.swap_remove(0));
    }
    let readings = tried.iter().zip(codes).map(|(letter, code)| {
        let verdict = match code {
            None => "true",
            Some(Code::FalseIdentity) => "false",
            Some(_) => "not decided",
        };
        format!("as an identity in `{letter}` it is {verdict}")
    });
    let readings = readings.collect::<Vec<_>>().join("; ");
    let question = Finding::new(Code::Ambiguous, span, "which letter is the variable of `+ C`?")
        .with_help("write `x` for the variable");
    Ok(Some(if tried.is_empty() { question } else { question.with_label(readings) }))
}

/// The edits that write `x` for a letter.
pub(crate) fn renaming(sides: &[EquationSide], letter: char, text: &str) -> Vec<Edit> {
    fn collect(expr: &Expr, letter: char, spans: &mut Vec<Span>) {
        if expr.kind == ExprKind::Symbol(letter) {
            spans.push(expr.span);
        } else if expr.has_letter(letter) {
            expr.children().for_each(|child| collect(child, letter, spans));
        }
    }
    let mut spans = Vec::new();
    sides.iter().for_each(|side| collect(&side.expr, letter, &mut spans));
    spans.sort();
    let edit = |span: Span| {
        let written = &text[span.range()];
        let follows_word = text[..span.start()].ends_with(char::is_alphabetic);
        match written.matches(letter).count() {
            1 if !written.contains('\\') => Edit::new(span, written.replace(letter, "x")),
            _ => Edit::new(span, if follows_word { " x" } else { "x" }),
        }
    };
    spans.into_iter().map(edit).collect()
}

/// The letter for which a result without `x` is right, if its integrand names no variable.
pub(crate) fn meant_in_result(
    integrand: &Integrand,
    result: &EquationSide,
    cancel: &AtomicBool,
) -> Option<char> {
    let Question::Antiderivative(given) = integrand.question() else { return None };
    let result = result.body();
    if integrand.variable != 'x' || given.has_letter('x') || result.has_letter('x') {
        return None;
    }
    result.free_letters().into_iter().take(MOST_TRIED).find(|&variable| {
        let relation = Relation::Antiderivative;
        let claim = Claim { given, claimed: result, relation, variable, conditions: &[] };
        claim.is_proved(cancel)
    })
}
