//! The two ends of the interval on which the algebra works.

use dashu_ratio::RBig;
use plog_numerics::internal::Argument;

/// An end of `(0, 1)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Endpoint {
    Lower,
    Upper,
}

impl Endpoint {
    pub const BOTH: [Self; 2] = [Self::Lower, Self::Upper];

    pub fn at(x: &RBig) -> Option<Self> {
        Self::BOTH.into_iter().find(|end| end.distance().at(x).is_zero())
    }

    /// The distance of `x` from this end. Series there are in its powers.
    pub fn distance(self) -> Argument {
        match self {
            Self::Lower => Argument::X,
            Self::Upper => Argument::OneMinusX,
        }
    }
}
