//! The partial fractions of rational functions whose poles are at 0 and 1.

use std::iter;

use dashu_int::IBig;
use plog_numerics::internal::{Argument, Letter};

/// A member of the basis `x^k` (`k` of any sign), `1/(1−x)^k` (`k > 0`).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Partial {
    Pole(i32),
    Power(i32),
}

impl Default for Partial {
    fn default() -> Self {
        Self::ONE
    }
}

impl Partial {
    pub const ONE: Self = Self::Power(0);

    pub fn over(letter: Letter) -> Self {
        match letter {
            Letter::Zero => Self::Power(-1),
            Letter::One => Self::Pole(1),
        }
    }

    /// The pole, if this is `1/x` or `1/(1−x)`.
    pub fn simple_pole(self) -> Option<Letter> {
        Letter::ALL.into_iter().find(|&letter| self == Self::over(letter))
    }

    /// The `(i, j)` of `u^i · (1−u)^j`.
    pub fn exponents(self, u: Argument) -> (i32, i32) {
        let (i, j) = match self {
            Self::Power(k) => (k, 0),
            Self::Pole(k) => (0, -k),
        };
        if u == Argument::X { (i, j) } else { (j, i) }
    }

    /// The derivative, as a multiple of one member.
    pub fn derivative(self) -> (Self, i32) {
        match self {
            Self::Power(k) => (Self::Power(k - 1), k),
            Self::Pole(k) => (Self::Pole(k + 1), k),
        }
    }
}

/// The coefficients of `(1−t)^exponent`, up to the last that is not zero.
pub(crate) fn binomial_series(exponent: i32) -> impl Iterator<Item = IBig> {
    let next = move |(k, coefficient): &(i64, IBig)| {
        let factor = k - i64::from(exponent);
        (factor != 0).then(|| (k + 1, coefficient * factor / (k + 1)))
    };
    iter::successors(Some((0, IBig::ONE)), next).map(|(_, coefficient)| coefficient)
}

/// `x^i · (1−x)^j` is the sum of its principal parts at 0, at 1 and at infinity: the
/// difference has no pole and vanishes at infinity. Each is the start of a binomial series.
pub(crate) fn partial_fractions(i: i32, j: i32) -> impl Iterator<Item = (Partial, IBig)> {
    let at_zero = (i..0).map(Partial::Power).zip(binomial_series(j));
    let at_one = (j..0).map(|k| Partial::Pole(-k)).zip(binomial_series(i));
    let signed = binomial_series(j).map(move |term| if j % 2 == 0 { term } else { -term });
    let at_infinity = (0..=i + j).rev().map(Partial::Power).zip(signed);
    at_zero.chain(at_one).chain(at_infinity)
}
