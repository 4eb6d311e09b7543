//! Exact points of the real line, and the open intervals between them.

use std::cmp::Ordering;
use std::rc::Rc;

use dashu_ratio::RBig;
use plog_syntax::{Bound, Expr, ExprKind, Function, Sign, unused_letter};

use super::constant::{BITS, Step, ball, in_tower, number, sign, written};
use super::outcome::{Found, MAX_PIECES, NoValue, Unsettled};
use super::plain::plain;
use super::range::{Range, range};
use crate::field::Frac;
use crate::print::rational;
use crate::tower::{ReadOptions, SamplePoint, Tower};
use crate::work::attempt;

const SIGN_BUDGET: i64 = 4_000_000;

#[derive(Clone, Debug)]
pub(crate) struct Point {
    pub bound: Bound,
    /// Two floating-point numbers between which it lies.
    pub range: Range,
}

impl Point {
    pub fn infinity(sign: Sign) -> Self {
        let end = if sign == Sign::Plus { f64::INFINITY } else { f64::NEG_INFINITY };
        Self { bound: Bound::Infinity(sign), range: Range::at(end) }
    }

    /// For a real number.
    pub fn at(expr: Expr) -> Found<Self> {
        let mut balls =
            BITS.into_iter().filter_map(|bits| Some(number(&expr, bits).ok()?.ball(bits)));
        let is_narrow =
            |it: &Range| it.is_bounded() && it.high - it.low <= 1e-14 * it.low.abs().max(1e-20);
        let range = balls.find_map(|ball| Some(Range::of_ball(&ball.re)).filter(is_narrow));
        Ok(Self { range: range.ok_or(Unsettled::Constant)?, bound: Bound::At(expr) })
    }

    pub fn compare(&self, other: &Self, variable: char) -> Found<Ordering> {
        match (&self.bound, &other.bound) {
            _ if self.range.high < other.range.low => Ok(Ordering::Less),
            _ if self.range.low > other.range.high => Ok(Ordering::Greater),
            (Bound::At(this), Bound::At(that)) if this != that => {
                let difference = this.clone() - that.clone();
                let order =
                    in_tower(&ReadOptions::for_integration(variable), &difference, &[], |tower| {
                        let difference = tower.element(&difference)?;
                        Ok(sign(tower, &difference).ok_or(Unsettled::Constant)?)
                    });
                order.map_err(|snag| snag.or(Unsettled::Constant))
            }
            _ => Ok(Ordering::Equal),
        }
    }
}

/// An end of a piece, as it is approached from inside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum End {
    Lower,
    Upper,
}

/// An open interval of the variable, which is not empty. What is found out about a function on it
/// holds for all values of the parameters.
#[derive(Clone, Debug)]
pub(crate) struct Piece {
    pub variable: char,
    pub lower: Point,
    pub upper: Point,
    /// The intervals of those parameters that are not free to take any value.
    pub parameters: Rc<[Piece]>,
}

impl Piece {
    pub fn real_line(variable: char) -> Self {
        let [lower, upper] = [Sign::Minus, Sign::Plus].map(Point::infinity);
        Self { variable, lower, upper, parameters: Rc::new([]) }
    }

    /// The interval from 0 to 1.
    pub fn unit(variable: char) -> Self {
        let [lower, upper] = [0u8, 1].map(|end| Point {
            bound: Bound::At(Expr::integer(end)),
            range: Range::at(end.into()),
        });
        Self { lower, upper, ..Self::real_line(variable) }
    }

    pub fn end(&self, end: End) -> &Point {
        if end == End::Lower { &self.lower } else { &self.upper }
    }

    pub fn parameter(&self, letter: char) -> Option<&Self> {
        self.parameters.iter().find(|interval| interval.variable == letter)
    }

    /// Expressions that are positive on this interval, and together only there.
    fn bounds(&self) -> impl Iterator<Item = Expr> {
        let x = || Expr::letter(self.variable);
        let gap = |end: &Point| match &end.bound {
            Bound::At(end) => Some(x() - end.clone()),
            Bound::Infinity(_) => None,
        };
        gap(&self.lower).into_iter().chain(gap(&self.upper).map(|gap| -gap))
    }

    /// What is known to be positive of the parameters in an expression.
    pub fn conditions(&self, expr: &Expr) -> Vec<Expr> {
        let is_used = |letter| letter != self.variable && expr.has_letter(letter);
        let used = self.parameters.iter().filter(|interval| is_used(interval.variable));
        used.flat_map(Self::bounds).collect()
    }

    /// The values that the variable takes between two numbers.
    fn values_between(&self, low: f64, high: f64) -> Range {
        Range::new(low, high)
            .avoiding_zero(self.lower.range.low >= 0.0 || self.upper.range.high <= 0.0)
    }

    pub fn values_of_parameter(&self, letter: char) -> Range {
        let values = |own: &Self| own.values_between(own.lower.range.low, own.upper.range.high);
        self.parameter(letter).map_or(Range::ALL, values)
    }

    /// Bounds on a plain function, on the part of the piece that lies between two numbers.
    pub fn range_between(&self, expr: &Expr, low: f64, high: f64) -> Range {
        range(expr, &|letter| match letter == self.variable {
            true => self.values_between(low, high),
            false => self.values_of_parameter(letter),
        })
    }

    pub fn range(&self, expr: &Expr) -> Range {
        self.range_between(expr, self.lower.range.low, self.upper.range.high)
    }

    /// The sign of a plain function with parameters, if it is seen to have one and no zero.
    ///
    /// Bounds alone cannot show that `n + 1` is positive for `n > −1`, or `a − a/2` for `a > 0`. So
    /// each letter is written by a positive one, and the terms are collected before they are bounded.
    pub fn sign(&self, expr: &Expr) -> Option<Ordering> {
        let (mut shifted, mut positive) = (expr.clone(), Vec::new());
        for letter in expr.free_letters() {
            let interval =
                if letter == self.variable { Some(self) } else { self.parameter(letter) };
            if let Some(value) = interval.and_then(Self::by_positive_letter) {
                shifted = shifted.substitute(letter, &value);
                positive.push(Expr::letter(letter));
            }
        }
        let by_collecting = || {
            let options = ReadOptions::for_rewriting(unused_letter(&[expr]));
            let collected = in_tower(&options, &shifted, &positive, |tower| {
                let element = tower.element(&shifted)?;
                Ok(plain(&written(tower, &element)?, options.variable)?)
            });
            let values = |letter| match positive.contains(&Expr::letter(letter)) {
                true => Range::new(0.0, f64::INFINITY).avoiding_zero(true),
                false => Range::ALL,
            };
            range(&collected.ok()?, &values).sign()
        };
        let by_factors = || match &expr.kind {
            ExprKind::Call(Function::Log, u) => self.sign(&(Expr::clone(u) - Expr::integer(1))),
            ExprKind::Sum(terms) if let [(Sign::Minus, u)] = &terms[..] => {
                self.sign(u).map(Ordering::reverse)
            }
            ExprKind::Product(_) => expr.children().try_fold(Ordering::Greater, |sign, factor| {
                Some(if self.sign(factor)?.is_gt() { sign } else { sign.reverse() })
            }),
            _ => None,
        };
        self.range(expr)
            .sign()
            .or_else(by_factors)
            .or_else(|| attempt(SIGN_BUDGET, by_collecting).ok()?)
    }

    /// A function that runs through this interval while its letter runs through the positive numbers.
    fn by_positive_letter(&self) -> Option<Expr> {
        let p = || Expr::letter(self.variable);
        match [&self.lower, &self.upper].map(|end| end.bound.clone()) {
            [Bound::At(low), Bound::At(high)] => {
                Some((low + high * p()) / (Expr::integer(1) + p()))
            }
            [Bound::At(low), _] => Some(low + p()),
            [_, Bound::At(high)] => Some(high - p()),
            _ => None,
        }
    }

    /// A number inside the piece and between the two. It is off the middle, where zeros like to be.
    pub fn number_between(&self, low: f64, high: f64) -> Option<f64> {
        let (low, high) = (low.max(self.lower.range.high), high.min(self.upper.range.low));
        let inside = match (low.is_finite(), high.is_finite()) {
            (true, true) => low + (high - low) * 0.4871,
            (true, false) => low + low.abs() + 0.9743,
            (false, true) => high - high.abs() - 0.9743,
            (false, false) => 0.4871,
        };
        (low < inside && inside < high).then_some(inside)
    }

    /// A point of the piece, with each parameter inside its interval.
    pub fn sample(&self) -> Found<SamplePoint> {
        let inside = |interval: &Self| {
            let number = interval.number_between(f64::NEG_INFINITY, f64::INFINITY);
            number.and_then(|x| RBig::try_from(x).ok()).ok_or(Unsettled::Constant)
        };
        let mut point = SamplePoint::any();
        point.x = inside(self)?;
        for interval in self.parameters.iter() {
            point.set_parameter(interval.variable, inside(interval)?);
        }
        Ok(point)
    }

    /// Runs a task on the element that an expression is on the piece, where it is real and smooth.
    /// The expressions in `also` are read first, for the sake of their generators.
    pub fn with_element<T>(
        &self,
        expr: &Expr,
        also: &[Expr],
        mut task: impl FnMut(&mut Tower, &Frac) -> Step<T>,
    ) -> Step<T> {
        let options = ReadOptions {
            signs: Some(Vec::new()),
            near: Some(self.sample()?),
            has_local_signs: true,
            ..ReadOptions::for_integration(self.variable)
        };
        in_tower(&options, expr, &self.conditions(expr), |tower| {
            also.iter().try_for_each(|other| tower.element(other).map(drop))?;
            let element = tower.element(expr)?;
            task(tower, &element)
        })
    }

    /// Whether a plain function that is continuous and has no zero in the piece is positive there.
    pub fn is_positive(&self, expr: &Expr) -> Found<bool> {
        let point = self.sample()?;
        let x = point.x.to_f64().value();
        let exactly = || {
            if expr.free_letters().iter().any(|name| *name != self.variable) {
                return self.sign(&expr.substitute(self.variable, &rational(&point.x)));
            }
            BITS.into_iter()
                .find_map(|bits| ball(expr, self.variable, &point, bits).ok()?.re.sign())
        };
        let sign = self.range_between(expr, x, x).sign().or_else(exactly);
        let unknown = || NoValue::blaming_parameter(Unsettled::Constant, expr, self.variable);
        sign.filter(|sign| sign.is_ne()).map(Ordering::is_gt).ok_or_else(unknown)
    }

    pub fn holds(&self, point: &Point) -> Found<bool> {
        Ok(self.lower.compare(point, self.variable)?.is_lt()
            && point.compare(&self.upper, self.variable)?.is_lt())
    }

    /// The pieces between those of the points that lie inside, from left to right.
    pub fn split(&self, points: Vec<Point>) -> Found<Vec<Self>> {
        let mut pieces = vec![self.clone()];
        for point in points {
            for k in 0..pieces.len() {
                if pieces[k].holds(&point)? {
                    let upper = std::mem::replace(&mut pieces[k].upper, point.clone());
                    pieces.insert(k + 1, Self { lower: point, upper, ..self.clone() });
                    break;
                }
            }
            if pieces.len() > MAX_PIECES {
                return Err(Unsettled::TooManyPieces.into());
            }
        }
        Ok(pieces)
    }
}
