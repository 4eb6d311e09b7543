//! Interval arithmetic: bounds on all the values that a plain function takes on an interval.
//!
//! A ball is a poor fit for a wide or endless interval, so a range is kept as its two ends, rounded
//! outwards. Each function is taken at the ends, by balls. Only the points at which every part of
//! the function is real and finite count, so `1/x` is at least 1 between 0 and 1.

use std::cmp::Ordering;
use std::f64::consts::PI;
use std::ops::{Add, Mul, Neg, Sub};

use dashu_ratio::RBig;
use plog_syntax::{Constant, Expr, ExprKind, Function, Operator, Sign};

use super::constant::rational;
use crate::ball::{Complex, Real, exact_number};
use crate::work::spend;

const BITS: usize = 64;
/// Between these sizes a floating-point product neither overflows nor loses bits to underflow.
const TINY: f64 = 1e-280;
const HUGE: f64 = 1e280;
/// Its exponential is above `HUGE`.
const HUGE_EXPONENT: f64 = 700.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Range {
    pub low: f64,
    pub high: f64,
    /// Whether 0 is known not to be taken, though it may be an end.
    pub avoids_zero: bool,
}

impl Range {
    pub const ALL: Self = Self::new(f64::NEG_INFINITY, f64::INFINITY);
    pub const PI: Self = Self::new(PI, PI.next_up());

    pub const fn new(low: f64, high: f64) -> Self {
        Self { low, high, avoids_zero: low > 0.0 || high < 0.0 }
    }

    pub const fn at(value: f64) -> Self {
        Self::new(value, value)
    }

    /// The result of one operation on floating-point numbers.
    fn rounded(value: f64, is_exact: bool) -> Self {
        if is_exact { Self::at(value) } else { Self::new(value.next_down(), value.next_up()) }
    }

    pub fn of_ball(ball: &Real) -> Self {
        let centre = ball.to_f64().clamp(-HUGE, HUGE);
        let Ok(exact) = RBig::try_from(centre) else { return Self::ALL };
        let rest = ball - &Real::rational(&exact, BITS);
        match rest.sign() {
            Some(Ordering::Equal) => Self::at(centre),
            Some(Ordering::Greater) if centre == HUGE => Self::new(HUGE, f64::INFINITY),
            Some(Ordering::Less) if centre == -HUGE => Self::new(f64::NEG_INFINITY, -HUGE),
            _ => {
                let radius = 2f64.powi(rest.magnitude().clamp(-1000, 1100) as i32);
                Self::at(centre) + Self::new(-radius, radius)
            }
        }
    }

    /// The sign of all values, if they have one and none is zero.
    pub fn sign(self) -> Option<Ordering> {
        let sign = if self.low >= 0.0 { Ordering::Greater } else { Ordering::Less };
        (self.avoids_zero && (self.low >= 0.0 || self.high <= 0.0)).then_some(sign)
    }

    pub fn is_bounded(self) -> bool {
        self.low.is_finite() && self.high.is_finite()
    }

    pub fn avoiding_zero(self, avoids_zero: bool) -> Self {
        Self { avoids_zero: self.avoids_zero || avoids_zero, ..self }
    }

    fn hull(self, other: Self) -> Self {
        Self::new(self.low.min(other.low), self.high.max(other.high))
    }

    pub fn inverse(self) -> Self {
        let of = |end: f64| Self::rounded(1.0 / end, (1.0 / end).mul_add(end, -1.0) == 0.0);
        if self.low >= 0.0 && self.high > 0.0 {
            let high = if self.low == 0.0 { f64::INFINITY } else { of(self.low).high };
            Self::new(of(self.high).low.max(0.0), high).avoiding_zero(true)
        } else if self.low < 0.0 && self.high <= 0.0 {
            -(-self).inverse()
        } else {
            Self::ALL.avoiding_zero(true)
        }
    }

    fn abs(self) -> Self {
        let low = self.low.max(-self.high).max(0.0);
        Self::new(low, self.high.max(-self.low)).avoiding_zero(self.avoids_zero)
    }

    fn whole_power(self, exponent: u64) -> Self {
        match exponent {
            0 => Self::at(1.0),
            1 => self,
            _ if exponent.is_multiple_of(2) => (self.abs() * self.abs()).whole_power(exponent / 2),
            _ => self * self.whole_power(exponent - 1),
        }
    }

    fn apply(self, function: Function) -> Self {
        let at = |end: f64| {
            spend(6000);
            let value = RBig::try_from(end).ok().map(|end| Real::rational(&end, BITS));
            let value = value.and_then(|end| Complex::from(end).apply(function).ok());
            value.filter(Complex::is_real).map_or(Self::ALL, |value| Self::of_ball(&value.re))
        };
        let rising = |least: f64, most: f64| {
            let first = at(self.low.clamp(least, most));
            let last = if self.low == self.high { first } else { at(self.high.clamp(least, most)) };
            let low = if self.low < least { f64::NEG_INFINITY } else { first.low };
            Self::new(low, if self.high > most { f64::INFINITY } else { last.high })
        };
        let within = |range: Self, most: f64| Self::new(range.low.max(-most), range.high.min(most));
        // An odd function that rises keeps the sign of its argument.
        let odd = |range: Self| {
            let low = if self.low >= 0.0 { range.low.max(0.0) } else { range.low };
            let high = if self.high <= 0.0 { range.high.min(0.0) } else { range.high };
            within(Self::new(low, high), Self::PI.high / 2.0).avoiding_zero(self.avoids_zero)
        };
        match function {
            Function::Abs => self.abs(),
            Function::Exp => {
                let range = rising(-HUGE_EXPONENT, HUGE_EXPONENT);
                Self::new(range.low.max(0.0), range.high).avoiding_zero(true)
            }
            Function::Log => rising(TINY, HUGE),
            Function::Atan => odd(rising(-HUGE, HUGE)),
            Function::Asin => odd(rising(-1.0, 1.0)),
            Function::Sin | Function::Cos if self.high - self.low < 7.0 => {
                // The extremes are where this is whole: 1 where it is even, and −1 where it is odd.
                let shift = Self::at(if function == Function::Sin { 0.5 } else { 0.0 });
                let halves = (self * Self::PI.inverse() - shift) * Self::at(0.5);
                let holds_whole = |range: Self| range.low.ceil() <= range.high;
                let ends = within(at(self.low).hull(at(self.high)), 1.0);
                let low = if holds_whole(halves - Self::at(0.5)) { -1.0 } else { ends.low };
                Self::new(low, if holds_whole(halves) { 1.0 } else { ends.high })
            }
            Function::Sin | Function::Cos => Self::new(-1.0, 1.0),
            _ => Self::ALL,
        }
    }
}

impl Neg for Range {
    type Output = Self;

    fn neg(self) -> Self {
        Self { low: -self.high, high: -self.low, ..self }
    }
}

impl Add for Range {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let sum = |a: f64, b: f64| Self::rounded(a + b, a + b - a == b && a + b - b == a);
        let (low, high) = (sum(self.low, other.low).low, sum(self.high, other.high).high);
        let lean_alike = self.low.min(other.low) >= 0.0 || self.high.max(other.high) <= 0.0;
        Self::new(low, high).avoiding_zero(lean_alike && (self.avoids_zero || other.avoids_zero))
    }
}

impl Sub for Range {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Range {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let product = |a: f64, b: f64| match a * b {
            _ if a == 0.0 || b == 0.0 => Self::at(0.0),
            p if p.abs() < TINY => Self::at(0.0).hull(Self::at((2.0 * TINY).copysign(p))),
            p => Self::rounded(p, a.mul_add(b, -p) == 0.0),
        };
        let with = |a| product(a, other.low).hull(product(a, other.high));
        with(self.low).hull(with(self.high)).avoiding_zero(self.avoids_zero && other.avoids_zero)
    }
}

/// The values of a plain function while each letter is in its range.
pub(crate) fn range(expr: &Expr, of_letter: &dyn Fn(char) -> Range) -> Range {
    spend(100);
    let inner = |expr| range(expr, of_letter);
    match &expr.kind {
        ExprKind::Number(number) => match expr.as_integer().map(u32::try_from) {
            Some(Ok(small)) => Range::at(small.into()),
            _ => exact_number(number)
                .map_or(Range::ALL, |value| Range::of_ball(&Real::rational(&value, BITS))),
        },
        ExprKind::Symbol(name) => of_letter(*name),
        ExprKind::Constant(Constant::Pi) => Range::PI,
        ExprKind::Constant(Constant::E) => Range::at(1.0).apply(Function::Exp),
        ExprKind::Call(function, argument) => inner(argument).apply(*function),
        ExprKind::Sum(terms) => terms.iter().fold(Range::at(0.0), |sum, (sign, term)| {
            if *sign == Sign::Plus { sum + inner(term) } else { sum - inner(term) }
        }),
        ExprKind::Product(factors) => factors.iter().fold(Range::at(1.0), |product, (how, it)| {
            product * if *how == Operator::Times { inner(it) } else { inner(it).inverse() }
        }),
        ExprKind::Power(base, exponent) => {
            let base = inner(base);
            match whole(exponent) {
                Some(whole @ 0..) => base.whole_power(whole.unsigned_abs()),
                Some(whole) => base.whole_power(whole.unsigned_abs()).inverse(),
                // A negative base has real powers too, if a parameter in the exponent is whole.
                None if base.low < 0.0 && rational(exponent).is_none_or(|it| it.is_int()) => {
                    Range::ALL
                }
                None => {
                    let power = (base.apply(Function::Log) * inner(exponent)).apply(Function::Exp);
                    Range::new(power.low, power.high).avoiding_zero(base.avoids_zero)
                }
            }
        }
        _ => Range::ALL,
    }
}

/// The value of an exponent, if it is evidently a whole number.
pub(crate) fn whole(exponent: &Expr) -> Option<i64> {
    rational(exponent).filter(RBig::is_int)?.numerator().try_into().ok()
}

#[cfg(test)]
mod tests;
