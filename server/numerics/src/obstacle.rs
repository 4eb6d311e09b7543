//! Why no number was found, as data and then in words.

use std::fmt;

use plog_budget::Halt;
use plog_syntax::{Entries, Expr};

use crate::work::Limit;

pub(crate) type Result<T, E = Obstacle> = std::result::Result<T, E>;

#[derive(Clone, Debug)]
pub enum Obstacle {
    Limit(Limit),
    Cancelled,
    /// There is no ball at this point and precision.
    Ball(plog_ball::Error),
    DivergentZeta(Box<Entries>),
    /// The letter was given no value.
    Parameter(char),
    /// The expression has an integral, a sum or the like, for which there is no ball.
    NoMethod(Box<Expr>),
    /// An estimate does not come to rest.
    Unsettled,
    TooMuchCancels,
    PointsOutsideTheInterval,
    ParameterInPlot(char),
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

/// Why a task gives no answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// The expression has no value, as `1/0` and `zeta(1)` have none.
    Undefined(String),
    /// The expression is not of a kind that is handled here.
    Unsupported(String),
    Limit(Limit),
    Cancelled,
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Undefined(reason) | Self::Unsupported(reason) => out.write_str(reason),
            Self::Limit(limit) => limit.fmt(out),
            Self::Cancelled => out.write_str("the work was cancelled"),
        }
    }
}

impl std::error::Error for Refusal {}

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

impl From<Obstacle> for Refusal {
    fn from(obstacle: Obstacle) -> Self {
        use Obstacle::*;
        Self::Unsupported(match obstacle {
            Limit(limit) => return limit.into(),
            Cancelled => return Self::Cancelled,
            Ball(plog_ball::Error::TooLarge) => return self::Limit::Number.into(),
            Ball(error @ plog_ball::Error::Undefined) => return Self::Undefined(error.to_string()),
            DivergentZeta(row) => {
                return Self::Undefined(format!("zeta({}) diverges", abridged(row_text(&row))));
            }
            Ball(error) => error.to_string(),
            Parameter(name) => format!("`{name}` has no value"),
            NoMethod(part) => format!("the digits of {} cannot be proved", abridged(part)),
            Unsettled => "its estimate does not settle".to_owned(),
            TooMuchCancels => "too many digits cancel in this expression".to_owned(),
            PointsOutsideTheInterval => "the points must lie between 0 and 1".to_owned(),
            ParameterInPlot(name) => format!("{name} has no value"),
        })
    }
}

pub fn row_text(row: &[i64]) -> String {
    row.iter().map(i64::to_string).collect::<Vec<_>>().join(",")
}

/// Cuts short a formula that would not fit in a message.
pub fn abridged(formula: impl ToString) -> String {
    let mut text = formula.to_string();
    if let Some((cut, _)) = text.char_indices().nth(80) {
        text.replace_range(cut.., "…");
    }
    text
}
