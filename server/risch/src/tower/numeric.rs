//! The values of tower elements at sample points.

use std::cmp::Ordering;

use dashu_base::BitTest;
use plog_syntax::Function;
use rustc_hash::FxHashMap;

use super::{Definition, SamplePoint, Tower};
use crate::ball::{Complex, Error, Real};
use crate::field::Frac;
use crate::poly::{Poly, Var};
use crate::work::spend;

struct Valuation<'a> {
    tower: &'a Tower,
    point: &'a SamplePoint,
    bits: usize,
    known: FxHashMap<Var, Complex>,
}

impl Valuation<'_> {
    fn frac(&mut self, f: &Frac) -> Result<Complex, Error> {
        self.poly(f.num())?.over(&self.poly(f.den())?)
    }

    fn poly(&mut self, poly: &Poly) -> Result<Complex, Error> {
        spend(self.bits);
        match poly {
            Poly::Number(number) => {
                let [re, im] =
                    [&number.re, &number.im].map(|n| Real::integer(n.clone(), self.bits));
                Ok(Complex { re, im })
            }
            Poly::Node(node) => {
                let (value, zero) = (self.var(&node.var)?, Complex::integer(0, self.bits));
                let mut coefficients = node.coefficients.iter().rev();
                coefficients.try_fold(zero, |sum, c| Ok(&(&sum * &value) + &self.poly(c)?))
            }
        }
    }

    fn var(&mut self, var: &Var) -> Result<Complex, Error> {
        if let Some(value) = self.known.get(var) {
            return Ok(value.clone());
        }
        spend(50 * self.bits);
        let value = match self.tower.definition(var).ok_or(Error::Undefined)? {
            Definition::Variable => Real::rational(&self.point.x, self.bits).into(),
            Definition::Parameter(name) => {
                Real::rational(&self.point.parameter(*name), self.bits).into()
            }
            Definition::Pi => Real::pi(self.bits).into(),
            Definition::Exp { argument, .. } => self.argument(argument)?.exp()?,
            Definition::Primitive(primitive) => {
                let argument = self.argument(&primitive.argument)?;
                let argument =
                    if primitive.absolute { argument.apply(Function::Abs)? } else { argument };
                argument.apply(primitive.function)?
            }
            Definition::Radical { radicand, index, scale } => {
                let radicand = self.argument(radicand)?;
                let exponent = Real::integer(1, self.bits).over_integer(*index).into();
                let root = if *index == 2 { radicand.sqrt() } else { radicand.pow(&exponent) };
                &root? * &self.poly(scale)?
            }
            Definition::Offset(value) => self.argument(value)?,
            Definition::Root => return Err(Error::Undefined),
        };
        self.known.insert(var.clone(), value.clone());
        Ok(value)
    }

    /// A value that is known to be real is made exactly so, since it may lie on a branch cut.
    fn argument(&mut self, f: &Frac) -> Result<Complex, Error> {
        let value = self.frac(f)?;
        let is_real = !value.is_real() && value.im.contains_zero() && self.tower.is_real(f);
        Ok(if is_real { value.re.into() } else { value })
    }
}

impl Tower {
    pub fn value(&self, f: &Frac, point: &SamplePoint, bits: usize) -> Result<Complex, Error> {
        Valuation { tower: self, point, bits, known: FxHashMap::default() }.frac(f)
    }

    /// Whether a real element is positive at the point, if that can be told.
    pub fn is_positive_at(&self, f: &Frac, point: &SamplePoint) -> Option<bool> {
        let sign =
            [64, 512].into_iter().find_map(|bits| self.value(f, point, bits).ok()?.re.sign());
        sign.filter(|sign| sign.is_ne()).map(Ordering::is_gt)
    }

    pub(super) fn numeric_sign(&self, f: &Frac) -> Option<bool> {
        if f.top().is_none() {
            return (!f.is_zero() && !f.has_i()).then(|| f.leans_positive());
        }
        self.is_positive_at(f, &SamplePoint::any())
    }

    /// Whether all assumptions hold at the point. Each makes sense where those before it hold.
    pub fn admits(&self, point: &SamplePoint) -> bool {
        let has_parity = |(exponent, is_odd): &(Frac, bool)| {
            self.whole_value(exponent, point).is_some_and(|whole| whole.bit(0) == *is_odd)
        };
        self.whole_exponents.iter().all(has_parity)
            && self.positive.iter().all(|f| self.is_positive_at(f, point) == Some(true))
    }

    /// Whether it is certain that nothing that was divided by is zero at the point. A number that
    /// is too large to compute passes only if the constants are known to be independent.
    pub fn divides_safely_at(&self, point: &SamplePoint) -> bool {
        self.divisors.iter().all(|divisor| {
            [64, 512, 4096].into_iter().any(|bits| match self.value(divisor, point, bits) {
                Ok(value) => !value.contains_zero(),
                Err(error) => error == Error::TooLarge && !self.has_doubtful_constant,
            })
        })
    }

    /// Points with positive parameters at which the assumptions about constants hold.
    pub fn usual_points(&self) -> impl Iterator<Item = SamplePoint> {
        let points = (0..24).map(SamplePoint::with_seed);
        points.filter(|point| {
            let mut constants = self.positive.iter().filter(|f| f.is_constant());
            constants.all(|f| self.is_positive_at(f, point) == Some(true))
        })
    }

    /// The sign that a real constant seems to have whenever the parameters are positive.
    /// It only chooses between forms of an answer that are equally right.
    pub fn usual_sign(&self, f: &Frac) -> Option<bool> {
        if self.is_numeric(f) {
            return self.numeric_sign(f);
        }
        let mut signs = self.usual_points().filter_map(|point| self.is_positive_at(f, &point));
        let Some(first) = signs.next() else { return Some(self.known_sign(f)?.positive) };
        signs.all(|sign| sign == first).then_some(first)
    }
}
