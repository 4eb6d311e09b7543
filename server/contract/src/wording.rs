//! Puts evidence and gaps into words, in one way for all engines.

use std::f64::consts::LOG10_2;
use std::fmt;

use dashu_base::BitTest;
use dashu_ratio::RBig;
use plog_ball::{Complex, Real};
use plog_syntax::{Expr, ExprKind};

use crate::{Evidence, Gap, Witness};

/// A fraction of more bits is shown as a decimal.
const LONGEST_FRACTION: usize = 160;
/// Values are shown with at least so many digits, and with more if they differ only later.
const SHOWN_DIGITS: usize = 8;
const MOST_SHOWN_DIGITS: usize = 60;

/// What the two compared functions are to the reader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sides {
    LeftAndRight,
    ValueAndResult,
    Derivatives,
    IntegrandAndResult,
}

impl Sides {
    fn names(self) -> [&'static str; 2] {
        match self {
            Self::LeftAndRight => ["the left side", "the right side"],
            Self::ValueAndResult => ["the value", "this result"],
            Self::Derivatives => ["the derivative of the left side", "that of the right side"],
            Self::IntegrandAndResult => ["the integrand", "the derivative"],
        }
    }

    fn places(self) -> [&'static str; 2] {
        match self {
            Self::LeftAndRight => ["on the left", "on the right"],
            Self::ValueAndResult => ["in the value", "in this result"],
            Self::Derivatives => ["in the derivative of the left side", "in that of the right"],
            Self::IntegrandAndResult => ["in the integrand", "in the derivative of the result"],
        }
    }
}

impl Evidence {
    /// A clause such as "the coefficient of x^2 is 1 on the left but 2 on the right".
    pub fn words(&self, sides: Sides) -> String {
        let (base, monomial, first, difference) = match self {
            Self::Point(witness) => return witness.words(sides),
            Self::Exact { may_lack_value } => {
                let other = if *may_lack_value { "a part of it has no value, or " } else { "" };
                return format!(
                    "{other}exact algebra leaves a difference that is not zero, though its value is \
                     out of reach"
                );
            }
            Self::Coefficient { base, monomial, first, difference } => {
                (base, monomial, first, difference)
            }
        };
        let name = match monomial {
            Some(monomial) => format!("the coefficient of {}", bracketed(monomial)),
            None => format!("the constant term of the series in {}", bracketed(base)),
        };
        let values = first.as_ref().zip(difference.as_ref());
        let values = values.map(|(first, difference)| fractions([first, &(first + difference)]));
        let by = difference.as_ref().map(|gap| format!(" by {}", fractions([gap])[0]));
        let (by, [here, there]) = (by.unwrap_or_default(), sides.places());
        match values {
            None => format!("{name} {there} differs{by} from that {here}"),
            Some([first, second]) if first == second => {
                format!("{name} is about {first} {here}, but differs from that{by} {there}")
            }
            Some([first, second]) => format!("{name} is {first} {here} but {second} {there}"),
        }
    }
}

impl Witness {
    /// The point, as in `x = 7/10, a = 3/2`.
    pub fn place(&self) -> String {
        let letters = self.point.iter().map(|(letter, value)| format!("{letter} = {value}"));
        Vec::from_iter(letters).join(", ")
    }

    /// The two values, with enough digits to tell them apart if a line can hold that many.
    pub fn shown_values(&self) -> Option<[String; 2]> {
        let [first, second] = self.values.as_ref()?;
        let equal_bits = first.magnitude().max(second.magnitude()) - self.difference.magnitude();
        let equal_digits = (equal_bits.max(0) as f64 * LOG10_2) as usize;
        let digits = Some(equal_digits + 3).filter(|digits| *digits <= MOST_SHOWN_DIGITS);
        let digits = digits.map_or(SHOWN_DIGITS, |digits| digits.max(SHOWN_DIGITS));
        Some([first, second].map(|value| value.approximate(digits)))
    }

    pub fn words(&self, sides: Sides) -> String {
        let at =
            if self.point.is_empty() { String::new() } else { format!("at {} ", self.place()) };
        let [first, second] = sides.names();
        match self.shown_values() {
            Some([left, right]) if left != right => {
                format!("{at}{first} is {left}, but {second} is {right}")
            }
            _ => format!("{at}{first} and {second} differ by {}", self.difference.approximate(3)),
        }
    }
}

impl fmt::Display for Gap {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::NoProof => "no exact proof was found",
            Self::DivisorMayBeZero => "it divides by something that may be zero",
            Self::CallMayHaveNoValue => "a function in it may be taken where it has no value",
            Self::NoCommonPoint => "no point was found at which every part of it has a value",
            Self::NoRealPoint => "no stretch of 0 < x < 1 was found on which both sides are real",
            Self::ElementaryRelation => {
                "it may rest on a relation of elementary functions that plog does not know"
            }
            Self::ConstantRelation => {
                "it rests on a relation between constants that plog cannot derive"
            }
            Self::Work => "the work limit was reached",
        })
    }
}

/// All as fractions, or all as decimals if one is long.
fn fractions<const N: usize>(values: [&RBig; N]) -> [String; N] {
    let length = |value: &RBig| value.numerator().bit_len() + value.denominator().bit_len();
    let are_short = values.iter().all(|value| length(value) <= LONGEST_FRACTION);
    values.map(|value| match are_short {
        true => value.to_string(),
        false => Complex::from(Real::rational(value, 128)).approximate(12),
    })
}

fn bracketed(expr: &Expr) -> String {
    if matches!(expr.kind, ExprKind::Sum(_)) { format!("({expr})") } else { expr.to_string() }
}
