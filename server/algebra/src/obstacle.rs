//! Why a task gives no answer, as data. `refusal` puts it in words.

use plog_ball::Complex;
use plog_budget::Halt;
use plog_numerics::internal::{Limit, Obstacle as NumericObstacle};
use plog_syntax::Expr;

use crate::endpoint::Endpoint;

pub(crate) type Result<T, E = Obstacle> = std::result::Result<T, E>;

#[derive(Clone, Debug)]
pub(crate) enum Obstacle {
    Limit(Limit),
    Cancelled,

    // In reading.
    DivisionByZero,
    LogOfZero,
    PowerOfZero,
    OtherArgument(Box<plog_syntax::Polylog>),
    RootSumBesidePolylogs,
    DerivativeNotCarriedOut,
    AbsOfComplexValue,
    Doubt(Doubt),

    // In finding a value.
    /// There is no ball at this point and precision.
    Ball(plog_ball::Error),
    InfiniteAt(Endpoint),
    NoLimitFound(Endpoint),
    BadPoint,
    PointMissing,
    /// The numerics met an obstacle that is none of those above.
    Numerics(NumericObstacle),
    NotReal(Box<Complex>),
    /// The value is below this power of two in size.
    NotProvedZero(i64),

    // In integrating. Each holds the divisor or the function.
    OtherPole(Box<Expr>),
    IrrationalDivisor(Box<Expr>),
    OtherFunction(Box<Expr>),

    /// In exporting. It holds the name of the form.
    NotInGinac(&'static str),
}

/// Why something that was read may have no value, so that no proof can rest on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Doubt {
    DivisorMayBeZero,
    CallMayHaveNoValue,
    NoCommonPoint,
}

impl From<Limit> for Obstacle {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

impl From<Halt> for Obstacle {
    fn from(halt: Halt) -> Self {
        match halt {
            Halt::Limit => Self::Limit(Limit::Work),
            Halt::Cancelled => Self::Cancelled,
        }
    }
}

impl From<plog_ball::Error> for Obstacle {
    fn from(error: plog_ball::Error) -> Self {
        Self::Ball(error)
    }
}

impl From<NumericObstacle> for Obstacle {
    fn from(obstacle: NumericObstacle) -> Self {
        match obstacle {
            NumericObstacle::Limit(limit) => Self::Limit(limit),
            NumericObstacle::Cancelled => Self::Cancelled,
            NumericObstacle::Ball(error) => Self::Ball(error),
            other => Self::Numerics(other),
        }
    }
}
