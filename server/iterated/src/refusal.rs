//! Why the engine gives no answer, and the limits past which it does not try.

use std::fmt;

use dashu_ratio::RBig;
use plog_contract::quoted;
use plog_polynomial::work::{MAX_DEGREE, Stop};
use plog_syntax::{Bound, Expr};

/// Steps of polynomial arithmetic for one task.
pub(crate) const MAX_WORK: i64 = 240_000_000;
/// The length of a word.
pub(crate) const MAX_WEIGHT: usize = 40;
/// Different letters in one word.
pub(crate) const MAX_LETTERS: usize = 8;
pub(crate) const MAX_PIECES: usize = 24;
/// Terms of a sum that are written out, and coefficients of a series.
pub(crate) const MAX_TERMS: i64 = 1000;

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// It is proved that the expression has no value.
    Undefined(Undefined),
    /// It is proved that an integral, a sum or a limit in it has no value.
    Divergent(Box<Divergence>),
    Unsupported(Unsupported),
    Limit(Limit),
    Cancelled,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Undefined {
    DivisionByZero,
    /// A function is taken where it is infinite.
    Singular(Box<Expr>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Divergence {
    /// Near the point the integrand is like the leading term, whose integral is infinite.
    Integral { variable: char, point: Bound, leading: Expr },
    /// Near the point the function in the brackets is like the leading term, which has no limit.
    Difference { variable: char, point: Bound, leading: Expr },
    /// Near the point an antiderivative is like the leading term, which has no limit.
    Antiderivative { variable: char, point: Bound, leading: Expr },
    /// The terms of a sum do not tend to zero.
    TermsStay,
    /// They do, but no faster than `1/n`.
    TermsFallSlowly,
}

/// What lies outside the engine. Nothing is known of such an expression.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unsupported {
    /// This part is not made of rational functions, logarithms and polylogarithms.
    Form(Box<Expr>),
    /// This argument or limit is no rational function with rational coefficients.
    NotRational(Box<Expr>),
    IrrationalSingularity,
    /// A constant that is divided by, or that decides convergence, cannot be told from zero.
    UnknownConstant,
    /// This sum is not one of harmonic numbers times a rational function and a power.
    Sum(Box<Expr>),
    /// An answer was found, but reading it back did not prove it.
    Unconfirmed,
    /// This part is of a kind that the engine knows, but breaks a rule of its method.
    #[doc(hidden)]
    Restricted(Box<Expr>, Restriction),
}

/// A rule that a method of the engine needs. Its sentence in [`Self::rule`] states it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Restriction {
    SumLimits,
    WholePoles,
    HarmonicArgument,
    LinearExponent,
    RationalBase,
    SquareBase,
    RationalFactor,
    OneMovingLimit,
    BodyWithoutVariable,
    ConstantLetters,
}

impl Restriction {
    pub(crate) fn broken_by(self, part: &Expr) -> Unsupported {
        Unsupported::Restricted(part.clone().into(), self)
    }

    fn rule(self) -> &'static str {
        match self {
            Self::SumLimits => "a sum has to run from a whole number to another or to oo",
            Self::WholePoles => "the poles of a summand have to lie at whole numbers or halves",
            Self::HarmonicArgument => {
                "the argument of a harmonic number has to be the index or its double, plus a whole number"
            }
            Self::LinearExponent => {
                "an exponent has to be linear in the index, with whole coefficients"
            }
            Self::RationalBase => {
                "the base of a power has to be a fraction other than 0, or a rational function of the variable"
            }
            Self::SquareBase => {
                "beside a pole at a fraction or a harmonic number of twice the index, the base of a power has to be a square"
            }
            Self::RationalFactor => "a factor without the index has to be rational in its letters",
            Self::OneMovingLimit => "only one limit of an integral may depend on the variable",
            Self::BodyWithoutVariable => {
                "the variable may stand in a limit or in the body, but not in both"
            }
            Self::ConstantLetters => "the letters of G have to be fractions",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    Work,
    Degree,
    Weight,
    Letters,
    Pieces,
    Terms,
}

/// Why reading stops.
#[derive(Clone, Debug)]
pub(crate) enum Obstacle {
    /// The piece has a singular point at this value of its coordinate, and has to be cut there.
    Cut(RBig),
    Refusal(Refusal),
}

pub(crate) type Result<T> = std::result::Result<T, Obstacle>;

impl<T: Into<Refusal>> From<T> for Obstacle {
    fn from(refusal: T) -> Self {
        Self::Refusal(refusal.into())
    }
}

impl From<Undefined> for Refusal {
    fn from(reason: Undefined) -> Self {
        Self::Undefined(reason)
    }
}

impl From<Divergence> for Refusal {
    fn from(reason: Divergence) -> Self {
        Self::Divergent(reason.into())
    }
}

impl From<Unsupported> for Refusal {
    fn from(reason: Unsupported) -> Self {
        Self::Unsupported(reason)
    }
}

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

impl From<Stop> for Refusal {
    fn from(stop: Stop) -> Self {
        match stop {
            Stop::Work | Stop::Variables => Limit::Work.into(),
            Stop::Degree => Limit::Degree.into(),
            Stop::DivisionByZero => Undefined::DivisionByZero.into(),
            Stop::Cancelled => Self::Cancelled,
        }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Undefined(Undefined::DivisionByZero) => out.write_str("it divides by zero"),
            Self::Undefined(Undefined::Singular(part)) => {
                let is_series = matches!(part.kind, plog_syntax::ExprKind::Zeta(_));
                write!(
                    out,
                    "{} {}",
                    quoted(part),
                    if is_series { "diverges" } else { "has no value" }
                )
            }
            Self::Divergent(reason) => reason.fmt(out),
            Self::Unsupported(reason) => reason.fmt(out),
            Self::Limit(limit) => limit.fmt(out),
            Self::Cancelled => out.write_str("the work was cancelled"),
        }
    }
}

impl fmt::Display for Divergence {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integral { variable, point, leading } => write!(
                out,
                "near {variable} = {point} the integrand is like {}, whose integral is infinite",
                quoted(leading)
            ),
            Self::Difference { variable, point, leading } => write!(
                out,
                "near {variable} = {point} the function is like {}, which has no finite limit",
                quoted(leading)
            ),
            Self::Antiderivative { variable, point, leading } => write!(
                out,
                "near {variable} = {point} the antiderivative is like {}, which has no finite limit",
                quoted(leading)
            ),
            Self::TermsStay => out.write_str("the terms of the sum do not tend to zero"),
            Self::TermsFallSlowly => out
                .write_str("the terms of the sum fall no faster than those of the harmonic series"),
        }
    }
}

impl fmt::Display for Unsupported {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Form(it) => write!(
                out,
                "{} is not written as a sum of rational functions times logarithms and polylogarithms",
                quoted(it)
            ),
            Self::NotRational(it) => write!(
                out,
                "{} is neither a fraction nor a rational function of the variable alone",
                quoted(it)
            ),
            Self::IrrationalSingularity => out
                .write_str("it has a pole or another singular point that is not a rational number"),
            Self::UnknownConstant => {
                out.write_str("it depends on whether a constant is zero, which is not known")
            }
            Self::Sum(it) => write!(
                out,
                "{} is not written as a product of harmonic numbers, a rational function and a power",
                quoted(it)
            ),
            Self::Restricted(part, restriction) => {
                write!(out, "plog's method does not cover {}: {}", quoted(part), restriction.rule())
            }
            Self::Unconfirmed => out.write_str("an answer was found but could not be proved"),
        }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Work => out.write_str("the work limit was reached"),
            Self::Degree => write!(out, "a polynomial would pass the degree limit of {MAX_DEGREE}"),
            Self::Weight => write!(out, "its weight is past the limit of {MAX_WEIGHT}"),
            Self::Letters => {
                write!(out, "a function in it has more than {MAX_LETTERS} singular points")
            }
            Self::Pieces => write!(out, "its interval falls into more than {MAX_PIECES} pieces"),
            Self::Terms => write!(out, "more than {MAX_TERMS} terms would have to be written out"),
        }
    }
}

impl std::error::Error for Refusal {}
