//! Open intervals with rational or infinite ends, and their pieces.

use dashu_ratio::RBig;
pub(crate) use plog_contract::fraction;
use plog_numerics::internal::{between, shares};
use plog_polynomial::field::Frac;
use plog_syntax::{Bound, Sign};

use crate::function::{coordinate, number};
use crate::lower::exact_value;
use crate::refusal::{Limit, MAX_PIECES, Obstacle, Result};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interval {
    /// `None` is infinite.
    pub(crate) low: Option<RBig>,
    pub(crate) high: Option<RBig>,
}

impl Interval {
    pub const UNIT: Self = Self { low: Some(RBig::ZERO), high: Some(RBig::ONE) };
    pub const POSITIVE: Self = Self { low: Some(RBig::ZERO), high: None };
    pub const NEGATIVE: Self = Self { low: None, high: Some(RBig::ZERO) };
    pub const ABOVE_ONE: Self = Self { low: Some(RBig::ONE), high: None };
    pub const REAL_LINE: Self = Self { low: None, high: None };

    /// `None` unless the ends are rational or infinite, and in order.
    pub fn new([low, high]: &[Bound; 2]) -> Option<Self> {
        let end = |bound: &Bound, side| match bound {
            Bound::At(expr) => exact_value(expr).map(Some),
            Bound::Infinity(sign) => (*sign == side).then_some(None),
        };
        let (low, high) = (end(low, Sign::Minus)?, end(high, Sign::Plus)?);
        let is_ordered = low.as_ref().zip(high.as_ref()).is_none_or(|(low, high)| low < high);
        is_ordered.then_some(Self { low, high })
    }

    pub fn bounds(&self) -> [Bound; 2] {
        [bound(self.low.as_ref(), Sign::Minus), bound(self.high.as_ref(), Sign::Plus)]
    }

    /// Whether the other interval lies in this one.
    pub fn covers(&self, other: &Self) -> bool {
        self.low.as_ref().is_none_or(|low| other.low.as_ref().is_some_and(|it| low <= it))
            && self
                .high
                .as_ref()
                .is_none_or(|high| other.high.as_ref().is_some_and(|it| it <= high))
    }

    pub(crate) fn contains(&self, x: &RBig) -> bool {
        self.low.as_ref().is_none_or(|low| low < x)
            && self.high.as_ref().is_none_or(|high| x < high)
    }

    /// A point inside with nothing special about it.
    pub(crate) fn sample(&self) -> RBig {
        between([self.low.as_ref(), self.high.as_ref()], &shares().next().unwrap_or_default())
    }

    fn cut(&self, x: RBig) -> [Self; 2] {
        let below = Self { low: self.low.clone(), high: Some(x.clone()) };
        [below, Self { low: Some(x), high: self.high.clone() }]
    }

    /// Runs a task on each piece, from left to right, cutting wherever the task asks for it.
    pub(crate) fn on_pieces<T>(
        &self,
        mut task: impl FnMut(&Piece) -> Result<T>,
    ) -> Result<Vec<(Piece, T)>> {
        let (mut pending, mut done) = (vec![self.clone()], Vec::new());
        while let Some(interval) = pending.pop() {
            if pending.len() + done.len() >= MAX_PIECES {
                return Err(Limit::Pieces.into());
            }
            let cut = match Piece::of(&interval) {
                None => RBig::ZERO,
                Some(piece) => match task(&piece) {
                    Ok(outcome) => {
                        done.push((piece, outcome));
                        continue;
                    }
                    Err(Obstacle::Cut(t)) => piece.x_at(&t),
                    Err(refusal) => return Err(refusal),
                },
            };
            pending.extend(interval.cut(cut).into_iter().rev());
        }
        Ok(done)
    }
}

pub(crate) fn bound(value: Option<&RBig>, side: Sign) -> Bound {
    value.map_or(Bound::Infinity(side), |value| Bound::At(fraction(value)))
}

/// An interval with the coordinate `t = |x − base|`, which runs from 0 to its length.
#[derive(Clone, Debug)]
pub(crate) struct Piece {
    pub interval: Interval,
    pub base: RBig,
    /// Whether the base is the right end.
    pub is_reversed: bool,
    pub length: Option<RBig>,
}

impl Piece {
    /// The base is 0 if that is an end, since the functions that people write are simplest there.
    fn of(interval: &Interval) -> Option<Self> {
        let Interval { low, high } = interval;
        let is_reversed = low.is_none() || *high == Some(RBig::ZERO);
        let base = if is_reversed { high } else { low }.clone()?;
        let length = low.as_ref().zip(high.as_ref()).map(|(low, high)| high - low);
        Some(Self { interval: interval.clone(), base, is_reversed, length })
    }

    pub fn direction(&self) -> Frac {
        if self.is_reversed { -Frac::ONE } else { Frac::ONE }
    }

    /// `x` as a function of `t`.
    pub fn x(&self) -> Frac {
        number(&self.base) + self.direction() * coordinate()
    }

    /// `t` as a function of `x`, for which the same variable stands.
    pub fn t(&self) -> Frac {
        (coordinate() - number(&self.base)) * self.direction()
    }

    pub fn x_at(&self, t: &RBig) -> RBig {
        if self.is_reversed { &self.base - t } else { &self.base + t }
    }

    /// `t` as a function of a coordinate that starts at the other end.
    pub fn from_far_end(length: Option<&RBig>) -> Frac {
        length.map_or_else(|| coordinate().inverse(), |length| number(length) - coordinate())
    }
}
