//! The series of a plain function at an end of a piece, node by node.
//!
//! The variable is `±X` at infinity, and `p ± 1/X` at a point `p`. A node that has no series becomes
//! a wave, if interval arithmetic shows that it is bounded near the end.

use plog_syntax::{Bound, Constant, Expr, ExprKind, Function, Operator, Sign};

use super::super::constant::{Snag, Step, sign};
use super::super::outcome::Unsettled;
use super::super::piece::{End, Piece};
use super::super::range::whole;
use super::scale::{Arithmetic, Scale};
use super::series::{Parts, Series, inverse_factorial};
use crate::field::Frac;
use crate::poly::Var;

pub(super) struct Expansion<'a> {
    pub arithmetic: Arithmetic<'a>,
    pub piece: &'a Piece,
    pub end: End,
}

impl Expansion<'_> {
    pub fn series(&mut self, expr: &Expr) -> Step<Series> {
        if !expr.has_letter(self.piece.variable) {
            return Ok(Series::constant(self.constant(expr)?));
        }
        match self.series_of_node(expr) {
            Err(Snag::Oscillation) => self.wave(expr),
            other => other,
        }
    }

    fn constant(&mut self, expr: &Expr) -> Step<Frac> {
        let value = self.arithmetic.tower.element(expr)?;
        if self.arithmetic.tower.signs_asked() > 0 {
            let parameter = self.arithmetic.tower.parameters().min();
            return Err(parameter.map_or(Unsettled::Constant, Unsettled::Parameter).into());
        }
        Ok(value)
    }

    fn series_of_node(&mut self, expr: &Expr) -> Step<Series> {
        match &expr.kind {
            ExprKind::Symbol(_) => self.variable(),
            ExprKind::Sum(summands) => {
                let mut all = Vec::new();
                for (sign, summand) in summands {
                    let series = self.series(summand)?;
                    all.push(if *sign == Sign::Plus { series } else { series.negated() });
                }
                self.arithmetic.sum(&all)
            }
            ExprKind::Product(factors) => {
                factors.iter().try_fold(Series::constant(Frac::ONE), |product, (how, factor)| {
                    let factor = match how {
                        Operator::Times => self.series(factor)?,
                        Operator::Over => self.reciprocal(factor)?,
                    };
                    self.arithmetic.product(&product, &factor)
                })
            }
            ExprKind::Power(base, exponent) => {
                let base = self.series(base)?;
                if let Some(whole @ 0..) = whole(exponent) {
                    return self.arithmetic.whole_power(&base, whole.unsigned_abs());
                }
                let exponent = self.constant(exponent)?;
                self.arithmetic.power(&base, &exponent)
            }
            ExprKind::Call(function, argument) => {
                let argument = self.series(argument)?;
                self.arithmetic.apply(*function, &argument)
            }
            _ => Err(Unsettled::Form(expr.clone()).into()),
        }
    }

    fn variable(&mut self) -> Step<Series> {
        let inwards = Frac::integer(if self.end == End::Lower { 1 } else { -1 });
        match &self.piece.end(self.end).bound {
            Bound::Infinity(_) => Ok(Series::term(Scale::power_of_x(1), -inwards)),
            Bound::At(point) => {
                let point = self.constant(point)?;
                self.arithmetic.plus(&Series::term(Scale::power_of_x(-1), inwards), point)
            }
        }
    }

    /// A constant divisor may hold parameters: they are general, as in any answer.
    fn reciprocal(&mut self, expr: &Expr) -> Step<Series> {
        if let ExprKind::Product(factors) = &expr.kind {
            let other = |how| if how == Operator::Times { Operator::Over } else { Operator::Times };
            return self
                .series(&Expr::product(factors.iter().map(|(how, it)| (other(*how), it.clone()))));
        }
        if !expr.has_letter(self.piece.variable) {
            let divisor = self.constant(expr)?;
            if self.arithmetic.tower.is_number(&divisor) && !divisor.is_zero() {
                self.arithmetic.strict_sign(&divisor)?;
            }
            return Ok(Series::constant(divisor.inverse()));
        }
        self.series(&expr.clone().pow(Expr::integer(-1)))
    }

    fn wave(&mut self, expr: &Expr) -> Step<Series> {
        let point = self.piece.end(self.end).range;
        let (low, high) = match self.end {
            End::Lower if point.is_bounded() => (point.low, point.high + 1e-6),
            End::Upper if point.is_bounded() => (point.low - 1e-6, point.high),
            End::Lower => (f64::NEG_INFINITY, self.piece.upper.range.low.min(-1e6)),
            End::Upper => (self.piece.lower.range.high.max(1e6), f64::INFINITY),
        };
        let range = |part: &Expr| self.piece.range_between(part, low, high);
        let may_leave_the_reals = |part: &Expr| match &part.kind {
            _ if !part.has_letter(self.piece.variable) => false,
            ExprKind::Call(Function::Log, u) => range(u).low < 0.0,
            ExprKind::Call(Function::Asin, u) => range(u).low < -1.0 || range(u).high > 1.0,
            ExprKind::Power(u, exponent) => whole(exponent).is_none() && range(u).low < 0.0,
            _ => false,
        };
        if !range(expr).is_bounded() || expr.find(&may_leave_the_reals).is_some() {
            return Err(Snag::Oscillation);
        }
        let tower = &mut *self.arithmetic.tower;
        let wave = tower.element(expr)?;
        // What the tower takes for a constant may jump, as `x − atan(tan(x))` does.
        let may_jump = |var: &Var| var.is_constant() && !tower.is_number(&var.into());
        if tower.signs_asked() > 0
            || (tower.has_doubtful_constant() && wave.vars().iter().any(may_jump))
        {
            return Err(Snag::Oscillation);
        }
        Ok(Series::constant(wave))
    }
}

impl Arithmetic<'_> {
    fn apply(&mut self, function: Function, u: &Series) -> Step<Series> {
        match function {
            Function::Exp => self.exp(u),
            Function::Log => self.log(u),
            Function::Abs => Ok(u.scaled(&self.signum(u)?)),
            Function::Atan => self.atan(u),
            Function::Asin => self.asin(u),
            _ => self.sin_or_cos(function, u),
        }
    }

    /// The derivatives at the constant term go round in fours.
    fn sin_or_cos(&mut self, function: Function, u: &Series) -> Step<Series> {
        let Parts { large, constant, small } = self.parts(u)?;
        if !large.is_empty() {
            return Err(Snag::Oscillation);
        }
        let sin = self.tower.apply(Function::Sin, &constant)?;
        let cos = self.tower.apply(Function::Cos, &constant)?;
        let derivatives = [sin.clone(), cos.clone(), -sin, -cos];
        let first = usize::from(function == Function::Cos);
        self.taylor(&small, |k| &derivatives[(first + k as usize) % 4] * inverse_factorial(k))
    }

    /// `atan(u)` is `±π/2 − atan(1/u)` far out, and `atan(c) + atan((u − c)/(1 + c·u))` near `c`.
    fn atan(&mut self, u: &Series) -> Step<Series> {
        let Parts { large, constant, small } = self.parts(u)?;
        let (angle, rest) = if large.is_empty() {
            let divisor = self.plus(&u.scaled(&constant), Frac::ONE)?;
            let inverse = self.power(&divisor, &-Frac::ONE)?;
            (self.odd(Function::Atan, &constant)?, self.product(&small, &inverse)?)
        } else {
            let half = self.signum(u)? * Frac::ratio(1, 2);
            let pi = self.tower.element(&ExprKind::Constant(Constant::Pi).into())?;
            (pi * half, self.power(u, &-Frac::ONE)?.negated())
        };
        let rule = |k| if k % 2 == 0 { Frac::ZERO } else { Frac::ratio(2 - k % 4, k) };
        self.plus(&self.taylor(&rest, rule)?, angle)
    }

    /// Near `c`, `asin(u)` is `asin(c) + asin(u·√(1 − c²) − c·√(1 − u²))`, also if `c` is ±1.
    fn asin(&mut self, u: &Series) -> Step<Series> {
        let Parts { large, constant, .. } = self.parts(u)?;
        let square = self.plus(&self.product(u, u)?.negated(), Frac::ONE)?;
        let cosine = self.power(&square, &Frac::ratio(1, 2))?;
        let at_end = self.parts(&cosine)?.constant;
        let rest = self.parts(&self.sum(&[u.scaled(&at_end), cosine.scaled(&-&constant)])?)?;
        if !large.is_empty() || !rest.constant.is_zero() {
            return Err(Unsettled::Constant.into());
        }
        let mut central = Frac::ONE;
        let series = self.taylor(&rest.small, |k| {
            if k % 2 == 0 {
                return Frac::ZERO;
            }
            let next = &central * Frac::ratio(k, k + 1);
            std::mem::replace(&mut central, next) * Frac::ratio(1, k)
        })?;
        let angle = self.odd(Function::Asin, &constant)?;
        self.plus(&series, angle)
    }

    /// An odd function of a constant, written at a positive argument.
    fn odd(&mut self, function: Function, constant: &Frac) -> Step<Frac> {
        Ok(match sign(self.tower, constant) {
            _ if constant.is_zero() => Frac::ZERO,
            Some(sign) if sign.is_lt() => -self.tower.apply(function, &-constant)?,
            _ => self.tower.apply(function, constant)?,
        })
    }
}
