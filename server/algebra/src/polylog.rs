//! One polylogarithm, `Li` or `Le` at `x` or `1−x`, and its derivative.

use plog_syntax::{Argument, Entries, Family};
use smallvec::smallvec;

use crate::print::{abridged, row_text};
use crate::work::{Refusal, Result};

/// `x` or `1−x`: an argument, a denominator, or the end of `(0, 1)` at which it vanishes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Side {
    X,
    OneMinusX,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::X, Self::OneMinusX];

    pub fn of(argument: &Argument) -> Option<Self> {
        match argument {
            Argument::X => Some(Self::X),
            Argument::OneMinusX => Some(Self::OneMinusX),
            Argument::Other(_) => None,
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::X => Self::OneMinusX,
            Self::OneMinusX => Self::X,
        }
    }

    /// The derivative with respect to `x`.
    pub fn slope(self) -> i64 {
        match self {
            Self::X => 1,
            Self::OneMinusX => -1,
        }
    }
}

/// The denominators in the derivative of `F_a(u)`: it is `u′ · F_b(u) · Σ 1/denominator`, where
/// `b` is `a` with its first entry lowered, or dropped if that is 1.
pub(crate) fn denominators(family: Family, first: i64, alone: bool, u: Side) -> &'static [Side] {
    let only = |side| if side == Side::X { &Side::BOTH[..1] } else { &Side::BOTH[1..] };
    match family {
        _ if first != 1 => only(u),
        Family::Le if !alone => &Side::BOTH,
        _ => only(u.other()),
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Polylog {
    pub side: Side,
    pub family: Family,
    pub row: Entries,
}

impl Polylog {
    /// With one entry, `Le` is `Li`, and is kept as that.
    pub fn new(family: Family, row: Entries, side: Side) -> Self {
        Self { family: if row.len() == 1 { Family::Li } else { family }, row, side }
    }

    pub fn read(written: &plog_syntax::Polylog) -> Result<Self> {
        let side = Side::of(&written.argument).ok_or_else(|| {
            let name = abridged(written.to_string());
            Refusal::Unsupported(format!("the argument of {name} must be x or 1-x"))
        })?;
        Ok(Self::new(written.family, written.row.clone(), side))
    }

    /// The function whose value at 1 is `zeta(row)`.
    pub fn of_zeta(row: &Entries) -> Result<Self> {
        let polylog = Self::new(Family::Li, row.clone(), Side::X);
        if !polylog.converges_at_one() {
            return Err(Refusal::Undefined(format!("zeta({}) diverges", abridged(row_text(row)))));
        }
        Ok(polylog)
    }

    /// `−log(side)`, which is `Li(1)` of the other side.
    pub fn minus_log(side: Side) -> Self {
        Self::new(Family::Li, smallvec![1], side.other())
    }

    pub fn is_positive(&self) -> bool {
        self.row.iter().all(|&entry| entry > 0)
    }

    /// Whether this is a power of a logarithm, up to a factor.
    pub fn is_log_power(&self) -> bool {
        self.family == Family::Li && self.row.iter().all(|&entry| entry == 1)
    }

    pub fn weight(&self) -> u64 {
        self.row.iter().fold(0, |sum, entry| sum.saturating_add(entry.unsigned_abs()))
    }

    /// The lowest power in the series.
    pub fn valuation(&self) -> usize {
        if self.family == Family::Li { self.row.len() } else { 1 }
    }

    /// Whether the series converges where the argument is 1: `a1 + … + ak > k` for every `k`.
    pub fn converges_at_one(&self) -> bool {
        let mut excess = 0i128;
        self.row.iter().all(|&entry| {
            excess += i128::from(entry) - 1;
            excess > 0
        })
    }

    pub fn denominators(&self) -> &'static [Side] {
        denominators(self.family, self.row[0], self.row.len() == 1, self.side)
    }

    /// The function in the derivative. `Li(1)` has none.
    pub fn lowered(&self) -> Option<Self> {
        if self.row[0] == 1 { self.without_first() } else { Some(self.raised(-1)) }
    }

    pub fn without_first(&self) -> Option<Self> {
        (self.row.len() > 1).then(|| Self::new(self.family, self.row[1..].into(), self.side))
    }

    pub fn raised(&self, by: i64) -> Self {
        let mut raised = self.clone();
        raised.row[0] += by;
        raised
    }

    /// The function of a family whose row is this one with a 1 in front.
    pub fn prepended(&self, family: Family) -> Self {
        let mut row = self.row.clone();
        row.insert(0, 1);
        Self::new(family, row, self.side)
    }
}
