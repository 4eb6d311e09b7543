//! The letters of the word of a polylogarithm, and the two arguments at which it is usually taken.
//!
//! Both come in twos, but they would not grow together: a pole at −1 is a new letter and no new
//! argument. So each has its own type, and the maps between them are here.

use dashu_ratio::RBig;
use plog_syntax::Expr;

/// A simple pole. In a word it stands for the form `dx/x` or `dx/(1−x)` that has this pole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[repr(u8)]
pub enum Letter {
    Zero,
    One,
}

/// A table with an entry for each letter, at its [`Letter::index`].
pub type ByLetter<T> = [T; Letter::ALL.len()];

impl Letter {
    pub const ALL: [Self; 2] = [Self::Zero, Self::One];

    pub fn index(self) -> usize {
        self as usize
    }

    /// The denominator of its form, which is positive on `(0, 1)`.
    pub fn denominator(self) -> Argument {
        match self {
            Self::Zero => Argument::X,
            Self::One => Argument::OneMinusX,
        }
    }

    /// Its image under `x → 1−x`.
    pub fn reflected(self) -> Self {
        match self {
            Self::Zero => Self::One,
            Self::One => Self::Zero,
        }
    }
}

/// The function of `x` at which a polylogarithm is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Argument {
    X,
    OneMinusX,
}

impl Argument {
    pub const ALL: [Self; 2] = [Self::X, Self::OneMinusX];

    pub fn of(written: &plog_syntax::Argument) -> Option<Self> {
        match written {
            plog_syntax::Argument::X => Some(Self::X),
            plog_syntax::Argument::OneMinusX => Some(Self::OneMinusX),
            plog_syntax::Argument::Other(_) => None,
        }
    }

    pub fn written(self) -> plog_syntax::Argument {
        match self {
            Self::X => plog_syntax::Argument::X,
            Self::OneMinusX => plog_syntax::Argument::OneMinusX,
        }
    }

    pub fn to_expr(self) -> Expr {
        self.written().to_expr()
    }

    pub fn at(self, x: &RBig) -> RBig {
        match self {
            Self::X => x.clone(),
            Self::OneMinusX => RBig::ONE - x,
        }
    }

    /// One minus the argument.
    pub fn complement(self) -> Self {
        self.preimage(Letter::One).denominator()
    }

    /// The derivative with respect to `x`.
    pub fn slope(self) -> i64 {
        match self {
            Self::X => 1,
            Self::OneMinusX => -1,
        }
    }

    /// The `x` at which the argument has this value. A form with a pole at the value pulls back to
    /// [`Self::slope`] times the form with a pole there.
    pub fn preimage(self, value: Letter) -> Letter {
        match self {
            Self::X => value,
            Self::OneMinusX => value.reflected(),
        }
    }

    /// The `x` at which the argument vanishes.
    pub fn root(self) -> Letter {
        self.preimage(Letter::Zero)
    }
}
