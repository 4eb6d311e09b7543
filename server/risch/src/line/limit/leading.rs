//! Writes a term of a series in the variable.

use dashu_ratio::RBig;
use plog_syntax::{Bound, Expr, Function, Sign};

use super::super::constant::{Step, fraction, minus, quotient, written};
use super::super::piece::End;
use super::expand::Expansion;
use super::scale::{Growth, Scale};
use crate::field::Frac;

fn signed(sign: Sign, expr: Expr) -> Expr {
    if sign == Sign::Plus { expr } else { minus(Expr::integer(0), &expr) }
}

impl Expansion<'_> {
    pub fn written_term(&mut self, scale: &Scale, coefficient: &Frac) -> Step<Expr> {
        let (mut coefficient, mut above, mut below) = (coefficient.clone(), Vec::new(), Vec::new());
        let mut exponentials = Vec::new();
        for (growth, multiple) in &scale.0 {
            let (sign, base, exponent) = match growth {
                Growth::Of(inner) => {
                    exponentials
                        .push(Expr::call(Function::Exp, self.written_term(inner, multiple)?));
                    continue;
                }
                Growth::Log(1) if self.is_finite() => (self.side(), self.offset(), -multiple),
                Growth::Log(1) => (self.side(), self.offset(), multiple.clone()),
                Growth::Log(times) => {
                    let (sign, log) = self.logarithm(times - 1);
                    (sign, log, multiple.clone())
                }
            };
            let base = if exponent.as_rational().is_some_and(|it| it.is_int()) {
                if sign == Sign::Minus && !(&exponent * Frac::ratio(1, 2)).den().is_one() {
                    coefficient = -coefficient;
                }
                base
            } else {
                signed(sign, base)
            };
            let is_above = exponent.leans_positive();
            let size = if is_above { exponent } else { -exponent };
            let power = match size.as_rational() {
                Some(one) if one.is_one() => base,
                Some(half) if &half + &half == RBig::ONE => Expr::call(Function::Sqrt, base),
                _ => base.pow(written(self.arithmetic.tower, &size)?),
            };
            if is_above { above.push(power) } else { below.push(power) }
        }
        let factor = written(self.arithmetic.tower, &coefficient)?;
        if scale.0.is_empty() {
            return Ok(factor);
        }
        let (sign, over, under) = fraction(&factor);
        let (waves, over): (Vec<_>, _) =
            over.into_iter().partition(|factor| factor.has_letter(self.piece.variable));
        let size = quotient([over, above, exponentials, waves].concat(), [under, below].concat());
        Ok(Expr::sum([(sign, size)]))
    }

    pub fn is_finite(&self) -> bool {
        matches!(self.piece.end(self.end).bound, Bound::At(_))
    }

    /// `x − p`, or `x` at infinity.
    fn offset(&self) -> Expr {
        let x = Expr::letter(self.piece.variable);
        match &self.piece.end(self.end).bound {
            Bound::At(point) => minus(x, point),
            Bound::Infinity(_) => x,
        }
    }

    /// The sign of the offset.
    fn side(&self) -> Sign {
        if self.is_finite() == (self.end == End::Lower) { Sign::Plus } else { Sign::Minus }
    }

    /// The logarithm of `X`, taken so many times, as a sign and the rest.
    fn logarithm(&self, times: usize) -> (Sign, Expr) {
        let is_turned = times == 1 && self.is_finite();
        let inner =
            if times == 1 { (self.side(), self.offset()) } else { self.logarithm(times - 1) };
        let sign = if is_turned { Sign::Minus } else { Sign::Plus };
        (sign, Expr::call(Function::Log, signed(inner.0, inner.1)))
    }
}
