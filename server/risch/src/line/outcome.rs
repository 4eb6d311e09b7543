//! Why a definite integral is given no value, as data, and in words.

use std::fmt::{self, Display, Formatter};

use plog_contract::quoted;
use plog_syntax::{Bound, Expr};

use crate::reason::{Limit, NoAntiderivative};
use crate::work::Stop;

/// An interval is cut into at most so many pieces.
pub(crate) const MAX_PIECES: usize = 256;

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NoValue {
    /// It is proved that there is none.
    Divergent(Box<Divergence>),
    /// The method needs one. The integral may have a value all the same.
    NoAntiderivative(NoAntiderivative),
    /// Nothing is known.
    Unsettled(Box<Unsettled>),
    Limit(Limit),
    Cancelled,
}

/// Near the point, on one side at least, the subject is like the leading term.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Divergence {
    pub subject: Subject,
    pub variable: char,
    pub point: Bound,
    pub leading: Expr,
}

/// Whose leading term shows a divergence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Subject {
    /// The integral of the leading term is infinite.
    Integrand,
    /// The leading term has no finite limit.
    Antiderivative,
    /// The same, of the function in the brackets of a difference.
    Function,
}

/// The step that could not be taken with certainty.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unsettled {
    /// This part is no elementary function.
    Form(Expr),
    /// This part is not real, on some of the interval at least.
    NotReal(Expr),
    /// The singular points or a limit depend on the value of this parameter.
    Parameter(char),
    /// A limit of integration holds this letter, and may lie past a singular point, or where the
    /// function is not real.
    MovingEnd(char),
    /// The zeros of this part were neither found exactly nor ruled out.
    Zeros(Expr),
    TooManyPieces,
    /// The limit at this point was not found.
    LimitAt {
        variable: char,
        point: Bound,
    },
    /// A constant cannot be told from zero, or two points from each other.
    Constant,
    /// A value was found, but reading it back or its numerical check failed.
    Unconfirmed,
    /// No series was found with finitely many terms before the wanted power.
    #[doc(hidden)]
    Series,
}

pub(crate) type Found<T> = Result<T, NoValue>;

impl From<Unsettled> for NoValue {
    fn from(step: Unsettled) -> Self {
        Self::Unsettled(step.into())
    }
}

impl From<NoAntiderivative> for NoValue {
    fn from(why: NoAntiderivative) -> Self {
        match why {
            NoAntiderivative::Limit(limit) => Self::Limit(limit),
            NoAntiderivative::Cancelled => Self::Cancelled,
            _ => Self::NoAntiderivative(why),
        }
    }
}

impl From<Stop> for NoValue {
    fn from(stop: Stop) -> Self {
        NoAntiderivative::stopped(stop).into()
    }
}

impl NoValue {
    /// Names a parameter as the cause if the expression has one, and else gives the reason.
    pub(crate) fn blaming_parameter(reason: Unsettled, expr: &Expr, variable: char) -> Self {
        let parameter = expr.free_letters().into_iter().find(|letter| *letter != variable);
        parameter.map_or(reason, Unsettled::Parameter).into()
    }
}

impl Display for NoValue {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Divergent(how) => how.fmt(out),
            Self::NoAntiderivative(NoAntiderivative::NonElementary { .. }) => out.write_str(
                "the integrand has no elementary antiderivative, and plog knows no other way to \
                 this value",
            ),
            Self::NoAntiderivative(why) => why.fmt(out),
            Self::Unsettled(step) => step.fmt(out),
            Self::Limit(limit) => NoAntiderivative::Limit(*limit).fmt(out),
            Self::Cancelled => NoAntiderivative::Cancelled.fmt(out),
        }
    }
}

impl Display for Divergence {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let (subject, fault) = match self.subject {
            Subject::Integrand => ("integrand", "whose integral is infinite"),
            Subject::Antiderivative => ("antiderivative", "which has no finite limit"),
            Subject::Function => ("function", "which has no finite limit"),
        };
        let Self { variable, point, leading, .. } = self;
        write!(out, "near {variable} = {point} the {subject} is like {}, {fault}", quoted(leading))
    }
}

impl Display for Unsettled {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Form(part) => write!(out, "{} is not an elementary function", quoted(part)),
            Self::NotReal(part) if part.free_letters().is_empty() => {
                write!(out, "{} is not a real number", quoted(part))
            }
            Self::NotReal(part) => {
                write!(out, "{} is not real everywhere between the limits", quoted(part))
            }
            Self::Parameter(name) => write!(
                out,
                "the singular points or the limits there may depend on the value of `{name}`"
            ),
            Self::MovingEnd(name) => write!(
                out,
                "whether the function is real and continuous between the limits may depend on the value of `{name}`"
            ),
            Self::Zeros(part) => write!(
                out,
                "there may be a singular point where {} is zero, and no exact form of it was found",
                quoted(part)
            ),
            Self::TooManyPieces => write!(
                out,
                "there may be more than {MAX_PIECES} singular points or jumps between the limits"
            ),
            Self::LimitAt { variable, point } => {
                write!(out, "the limit at {variable} = {point} was not found")
            }
            Self::Series => out.write_str("no series in powers and logarithms was found for it"),
            Self::Constant => {
                out.write_str("it depends on whether a constant is zero, which is not known")
            }
            Self::Unconfirmed => out.write_str("a value was found, but a check did not confirm it"),
        }
    }
}

impl std::error::Error for NoValue {}
