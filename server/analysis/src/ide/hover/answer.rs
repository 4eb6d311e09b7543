//! The hover of a head that neither a chain nor the Risch algorithm answers: its closed form or value.

use std::fmt::Display;
use std::sync::atomic::AtomicBool;

use plog_syntax::{Integrand, Question};

use crate::assists::decimal::Decimal;
use crate::assists::question::decimal_despite;
use crate::engines::{self, Failure};

/// A longer formula is cut short.
const MOST_CHARACTERS: usize = 400;

pub(super) fn describe(head: &Integrand, cancel: &AtomicBool) -> Vec<String> {
    let question = match head.question() {
        Question::Antiderivative(it) => {
            format!("∫ {} d{}", shortened(&it.to_string()), head.variable)
        }
        Question::Value(it) => shortened(&it.to_string()),
    };
    let answer = engines::answer(head, cancel);
    let decimal = match (head.question(), &answer) {
        (Question::Antiderivative(_), _) => None,
        (Question::Value(_), Ok(answer)) => Decimal::rounded(&answer.expr, cancel),
        (Question::Value(asked), Err(failure)) => decimal_despite(failure, asked, cancel),
    };
    let mut paragraphs = match answer {
        Ok(answer) if answer.to_string() == question => vec![format!("`{question}`")],
        Ok(answer) => vec![format!("`{question} = {}`", shortened(&answer.to_string()))],
        Err(_) if matches!(decimal, Some(Decimal::Rounded(_))) => vec![format!("`{question}`")],
        Err(how @ Failure::Divergent(..)) => {
            vec![format!("`{question}`"), format!("**Divergent**: {}.", as_text(&how))]
        }
        Err(why @ Failure::Undefined(_)) => {
            vec![format!("`{question}`"), format!("**No value**: {}.", as_text(&why))]
        }
        Err(why) => vec![format!("`{question}`"), format!("Not decided: {}.", as_text(&why))],
    };
    paragraphs.extend(decimal.map(|decimal| match decimal {
        Decimal::Rounded(digits) => format!("≈ `{digits}`"),
        Decimal::Estimated(digits) => format!("**Estimate**, not proved: `{digits}`"),
    }));
    paragraphs
}

/// For an integral that is not elementary.
pub(super) fn in_polylogarithms(head: &Integrand, cancel: &AtomicBool) -> Option<String> {
    let answer = engines::answer(head, cancel).ok()?;
    Some(format!("With polylogarithms it is `{}`.", shortened(&answer.to_string())))
}

/// A reason quotes formulas, whose signs would be read as emphasis or as links.
pub(super) fn as_text(reason: &impl Display) -> String {
    reason.to_string().replace('*', "·").replace('_', "\\_").replace('[', "\\[").replace('~', "\\~")
}

pub(super) fn shortened(formula: &str) -> String {
    match formula.char_indices().nth(MOST_CHARACTERS) {
        Some((end, _)) => format!("{}…", &formula[..end]),
        None => formula.to_owned(),
    }
}
