//! The limits of the numerics and of the algebra above them, and what exact arithmetic costs.
//!
//! Work is counted, not timed, so the same input gets the same answer on every machine. One step
//! is about one operation on a term with small numbers; long numbers cost more.

use std::fmt;

use dashu_base::BitTest;
use dashu_ratio::RBig;
pub use plog_budget::Budget;

/// Steps for one proof, one closed form or one export.
pub const MAX_STEPS: u64 = 4_000_000;
/// Steps for one number, which the user waits for with a progress bar.
pub const MAX_NUMERIC_STEPS: u64 = 3_000_000_000;
/// Steps for one value that nobody has asked for by itself: about a second.
pub const MAX_BALL_STEPS: u64 = 12_000_000;
/// The exponent of any one factor, after powers are multiplied out.
pub const MAX_EXPONENT: u32 = 100_000;
/// Decimal digits of an exact number, written or computed as a power.
pub const MAX_NUMBER_DIGITS: usize = 20_000;
/// The most significant digits to which a value is printed.
pub const MAX_DIGITS: usize = 10_000;

/// A stated limit that the input went past.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Work,
    NumericWork,
    Exponent,
    Number,
    Digits,
}

impl fmt::Display for Limit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Work => write!(out, "the algebra would take more than {MAX_STEPS} steps"),
            Self::NumericWork => {
                write!(out, "the series would take more than {MAX_NUMERIC_STEPS} steps")
            }
            Self::Exponent => write!(out, "an exponent is larger than {MAX_EXPONENT}"),
            Self::Number => write!(out, "a number has more than {MAX_NUMBER_DIGITS} digits"),
            Self::Digits => write!(out, "the number of digits must be from 1 to {MAX_DIGITS}"),
        }
    }
}

/// The steps that it takes to multiply two numbers and add the product to a third like it.
/// Products and the gcds of fractions are quadratic in the length.
pub fn product_cost(left: &RBig, right: &RBig) -> u64 {
    let words = |number: &RBig| {
        (number.numerator().bit_len() as u64 / 64, number.denominator().bit_len() as u64 / 64)
    };
    let ((a, b), (c, d)) = (words(left), words(right));
    let fractions = u64::from(!left.is_int() || !right.is_int());
    1 + fractions + (a + c) / 16 + a * c / 64 + (b + d) * (48 + a + b + c + d) / 8
}
