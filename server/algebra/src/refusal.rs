//! Puts an obstacle in words, as the last thing that a public task does.

use std::f64::consts::LOG10_2;

use plog_numerics::internal::{Obstacle as NumericObstacle, Refusal, abridged};

use crate::endpoint::Endpoint;
use crate::obstacle::{Doubt, Obstacle};

impl From<Obstacle> for Refusal {
    fn from(obstacle: Obstacle) -> Self {
        use Obstacle::*;
        let undefined = |reason: &str| Self::Undefined(reason.to_owned());
        let unsupported = |reason: &str| Self::Unsupported(reason.to_owned());
        let place = |end| if end == Endpoint::Lower { "x = 0" } else { "x = 1" };
        match obstacle {
            Limit(limit) => limit.into(),
            Cancelled => Self::Cancelled,
            DivisionByZero => undefined("it divides by zero"),
            LogOfZero => undefined("it takes log(0)"),
            PowerOfZero => unsupported("a power of zero has no certain value"),
            OtherArgument(polylog) => {
                unsupported(&format!("the argument of {} must be x or 1-x", abridged(polylog)))
            }
            RootSumBesidePolylogs => {
                unsupported("`rootsum` is not handled together with polylogarithms")
            }
            DerivativeNotCarriedOut => unsupported("a derivative in it must be carried out first"),
            AbsOfComplexValue => unsupported("`abs` of a complex value has no derivative"),
            Doubt(doubt) => unsupported(doubt.words()),
            Ball(error) => NumericObstacle::Ball(error).into(),
            Numerics(obstacle) => obstacle.into(),
            InfiniteAt(end) => undefined(&format!("the value is not finite at {}", place(end))),
            NoLimitFound(end) => unsupported(&format!(
                "a term is singular at {}, and no limit was found",
                place(end)
            )),
            BadPoint => unsupported("the point must be a number, such as 3/10, 0.3 or (1+i)/2"),
            PointMissing => unsupported("the expression depends on x, but no point is given"),
            NotReal(value) => {
                undefined(&format!("the value is not real: it is about {}", value.approximate(6)))
            }
            NotProvedZero(bits) => unsupported(&format!(
                "the value is below 1e{} in size, but it could not be proved to be zero",
                (bits as f64 * LOG10_2).ceil()
            )),
            OtherPole(divisor) => unsupported(&format!(
                "it has a pole where {} is zero, and only 0 and 1 may be poles",
                abridged(divisor)
            )),
            IrrationalDivisor(divisor) => unsupported(&format!(
                "it divides by {}, which is not rational in x",
                abridged(divisor)
            )),
            OtherFunction(function) => unsupported(&format!(
                "{} is not a polylogarithm or a logarithm of x or 1-x",
                abridged(function)
            )),
            NotInGinac(form) => unsupported(&format!("GiNaC has no {form}")),
        }
    }
}

impl Doubt {
    pub fn words(self) -> &'static str {
        match self {
            Self::DivisorMayBeZero => "it divides by something that may be zero",
            Self::CallMayHaveNoValue => "a function in it may be taken where it has no value",
            Self::NoCommonPoint => "no point was found at which every part of it has a value",
        }
    }
}
