//! The decimal value that is shown beside an answer, or in the place of one.

use std::sync::atomic::AtomicBool;

use plog_algebra::Estimate;
use plog_syntax::Expr;

use crate::engines;
use crate::part::question::{ABOUT, ESTIMATE};

/// The significant digits that are shown.
const DIGITS: usize = 10;

/// The value of a formula with no letter, to a few digits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Decimal {
    /// Rounded, with every digit certain.
    Rounded(String),
    /// From numerical integration or summation, whose error is not proved.
    Estimated(String),
}

impl Decimal {
    /// `None` if the formula has a letter, or is a plain number already.
    pub(crate) fn rounded(expr: &Expr, cancel: &AtomicBool) -> Option<Self> {
        let text = expr.to_string();
        let is_plain = text.trim_start_matches('-').chars().all(|c| c.is_ascii_digit() || c == '.');
        if is_plain || !expr.free_letters().is_empty() {
            return None;
        }
        let digits = engines::evaluate(expr, None, DIGITS, &|_| {}, cancel).ok()?;
        let is_fraction = text.chars().all(|c| c.is_ascii_digit() || "-/".contains(c));
        let digits = match is_fraction && digits.contains('.') && !digits.contains('e') {
            true => digits.trim_end_matches('0').trim_end_matches('.'),
            false => &digits,
        };
        (digits != text).then(|| Self::Rounded(digits.to_owned()))
    }

    /// For a formula that has no exact value: its certain digits, or else an estimate.
    pub(crate) fn rounded_or_estimated(expr: &Expr, cancel: &AtomicBool) -> Option<Self> {
        expr.free_letters().is_empty().then_some(())?;
        Self::rounded(expr, cancel).or_else(|| {
            match plog_algebra::estimate(&plog_iterated::lower(expr).ok()?, cancel).ok()? {
                // The last digit that seems settled is the least sure.
                Estimate::Settled { value, digits } => {
                    Some(Self::Estimated(value.approximate((digits - 1).min(DIGITS))))
                }
                _ => None,
            }
        })
    }

    pub(crate) fn comment(&self) -> String {
        match self {
            Self::Rounded(digits) => format!("{ABOUT}{digits}"),
            Self::Estimated(digits) => format!("{ESTIMATE}{digits}"),
        }
    }

    /// A clause for a message.
    pub fn in_words(&self) -> String {
        match self {
            Self::Rounded(digits) => format!("its value is about {digits}"),
            Self::Estimated(digits) => format!("an estimate, which is not proved, is {digits}"),
        }
    }
}
