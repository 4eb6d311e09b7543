//! The structure theorem for a logarithm: `log(w)` is new unless a power of `w` is, up to a
//! constant factor, a product of powers of known arguments and exponentials.

use dashu_base::Gcd;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use plog_syntax::Function;

use super::exponential::whole;
use super::{Conjugate, Definition, ExpLogPair, Generator, Primitive, Reading, SamplePoint, Tower};
use crate::field::{Frac, rational_combination};
use crate::poly::{Gauss, Poly, Var};
use crate::reason::Unsupported;

/// Powers that may rid a constant of its radicals.
const RADICAL_POWERS: [i64; 6] = [2, 3, 4, 6, 12, 24];
/// Such a power leaves a unit, so what is left over is an angle that is a multiple of π over this.
const ANGLE_STEPS: i64 = 48;

/// A function `θ` with `exp(unit·θ) = value`.
struct Inverse {
    written: Primitive,
    unit: Frac,
    value: Frac,
    /// Whether `θ` is real on the domain.
    is_real: bool,
}

impl Tower {
    pub(super) fn log(&mut self, u: &Frac) -> Reading {
        if u.is_zero() {
            return Err(Unsupported::LogOfZero.into());
        }
        let sign = self.evident_sign(u);
        if sign.is_some_and(|sign| !sign.positive) {
            self.assume_positive(u);
            return Ok(self.log(&-u)? + Frac::I * Frac::from(&Self::pi()));
        }
        let is_real = sign.is_some() || self.assume_positive(u);
        self.inverse(written(Function::Log, u), Frac::ONE, u.clone(), is_real)
    }

    pub(super) fn log_of_abs(&mut self, u: &Frac) -> Reading {
        let is_known = || self.options.as_written && self.known_sign(u).is_some();
        if u.is_zero() || !self.is_real(u) || self.evident_sign(u).is_some() || is_known() {
            let size = self.abs(u)?;
            return self.log(&size);
        }
        let log = Primitive { absolute: true, ..written(Function::Log, u) };
        self.inverse(log, Frac::ONE, u.clone(), true)
    }

    pub(super) fn inverse_tangent(&mut self, function: Function, u: &Frac) -> Reading {
        if u.is_zero() {
            return Ok(if function == Function::Atan { Frac::ZERO } else { Self::right_angle() });
        }
        let tangent = Frac::I * if function == Function::Atan { u.clone() } else { u.inverse() };
        let value = (Frac::ONE + &tangent) / (Frac::ONE - tangent);
        self.inverse(written(function, u), Frac::integer(2) * Frac::I, value, self.is_real(u))
    }

    pub(super) fn inverse_hyperbolic_tangent(&mut self, function: Function, u: &Frac) -> Reading {
        let tangent = if function == Function::Atanh { u.clone() } else { u.inverse() };
        let value = (Frac::ONE + &tangent) / (Frac::ONE - tangent);
        let is_real = match self.evident_sign(&value) {
            Some(sign) if sign.positive => true,
            sign => self.assume_positive(&value) && sign.is_none(),
        };
        self.inverse(written(function, u), Frac::integer(2), value, is_real)
    }

    pub(super) fn inverse_sine(&mut self, u: &Frac) -> Reading {
        let cosine = self.prime_root(&(Frac::ONE - u.pow(2)), 2)?;
        let is_real = self.is_real(u) && self.is_real(&cosine);
        self.inverse(written(Function::Asin, u), Frac::I, cosine + Frac::I * u, is_real)
    }

    /// An inverse function under its own name, which `rewrite` would give by `asin` or `log`.
    pub(super) fn written_inverse(&mut self, function: Function, u: &Frac) -> Reading {
        use Function::*;
        let w =
            if matches!(function, Asec | Acsc | Asech | Acsch) { u.inverse() } else { u.clone() };
        if matches!(function, Acosh | Asech) {
            self.assume_positive(&w);
            self.assume_positive(&(&w - Frac::ONE));
        }
        let root = self.prime_root(
            &match function {
                Asinh | Acsch => w.pow(2) + Frac::ONE,
                Acosh | Asech => w.pow(2) - Frac::ONE,
                _ => Frac::ONE - w.pow(2),
            },
            2,
        )?;
        let is_real = self.is_real(u) && self.is_real(&root);
        let (unit, value) = match function {
            Asinh | Acosh | Asech | Acsch => (Frac::ONE, w + root),
            Acsc => (Frac::I, root + Frac::I * w),
            _ => (Frac::I, w + Frac::I * root),
        };
        self.inverse(written(function, u), unit, value, is_real)
    }

    fn inverse(&mut self, written: Primitive, unit: Frac, value: Frac, is_real: bool) -> Reading {
        if let Some(known) = self.read_before(&written) {
            return Ok(known);
        }
        if value.is_zero() {
            return Err(Unsupported::InverseAtPole.into());
        }
        self.require_nonzero(&value);
        self.require_nonzero(&Frac::from(value.den()));
        let inverse = Inverse { written, unit, value, is_real };
        let pairs = self.pairs_like(&inverse.value);
        let slope = self.derivative(&inverse.value) / &inverse.value;
        let weights = if inverse.value.is_constant() {
            self.multiplicative_relation(&inverse.value, &pairs)
        } else if self.options.as_written {
            None
        } else {
            rational_combination(&slope, &pairs.iter().map(|p| p.slope.clone()).collect::<Vec<_>>())
        };
        let Some(weights) = weights else {
            let var = self.add_primitive(&inverse, &slope);
            let (log, source) = (Frac::from(&var) * &inverse.unit, var.clone());
            let is_real = inverse.is_real && !inverse.unit.has_i();
            self.pairs.push(ExpLogPair { log, value: inverse.value, slope, source, is_real });
            self.levels.extend((!var.is_constant()).then(|| var.clone()));
            self.inverses.push((inverse.written, Frac::from(&var)));
            return Ok(Frac::from(&var));
        };
        let used: Vec<_> = pairs.into_iter().zip(weights).filter(|(_, w)| !w.is_zero()).collect();
        let theta = self.dependent_inverse(&inverse, &slope, &used)?;
        self.inverses.push((inverse.written, theta.clone()));
        Ok(theta)
    }

    /// The value of the same function, also if it was written with the opposite or reciprocal argument.
    fn read_before(&self, wanted: &Primitive) -> Option<Frac> {
        let canonical = |primitive: &Primitive| match primitive.function {
            Function::Acot => written(Function::Atan, &primitive.argument.inverse()),
            Function::Acoth => written(Function::Atanh, &primitive.argument.inverse()),
            _ => primitive.clone(),
        };
        let wanted = canonical(wanted);
        let is_odd = matches!(wanted.function, Function::Asin | Function::Atan | Function::Atanh)
            && self.is_real(&wanted.argument);
        let opposite = is_odd.then(|| written(wanted.function, &-&wanted.argument));
        self.inverses.iter().find_map(|(primitive, value)| match canonical(primitive) {
            same if same == wanted => Some(value.clone()),
            other => (Some(other) == opposite).then(|| -value),
        })
    }

    fn add_primitive(&mut self, inverse: &Inverse, slope: &Frac) -> Var {
        let argument = &inverse.written.argument;
        let var = self.fresh(argument.is_constant());
        let definition = Definition::Primitive(inverse.written.clone());
        let generator = self.derived(definition, argument, slope / &inverse.unit);
        let is_symmetric =
            self.is_self_conjugate(argument) && self.is_self_conjugate(&generator.derivative);
        let conjugate = if is_symmetric { Conjugate::Itself } else { Conjugate::Unknown };
        self.add(&var, Generator { conjugate, faithful: inverse.is_real, ..generator });
        var
    }

    /// `θ`, given that `unit·θ − Σ weight·log` is constant on intervals.
    fn dependent_inverse(
        &mut self,
        inverse: &Inverse,
        slope: &Frac,
        used: &[(ExpLogPair, RBig)],
    ) -> Reading {
        let known: Frac = used.iter().map(|(pair, weight)| &pair.log * Frac::from(weight)).sum();
        let lcm =
            |n: UBig, (_, w): &(ExpLogPair, RBig)| &n / (&n).gcd(w.denominator()) * w.denominator();
        let index = whole(used.iter().fold(UBig::ONE, lcm).into());
        let factor = used.iter().fold(inverse.value.pow(index), |factor, (pair, weight)| {
            factor / pair.value.pow(whole((weight * RBig::from(index)).numerator().clone()))
        });
        if !factor.is_constant() {
            return Err(Unsupported::UnknownDependence.into());
        }
        let is_constant = inverse.value.is_constant();
        // Beside `x^m`, `a*x` may be negative. Then an offset stands for `log(a)`, which is not real.
        let may_be_negative = self.has_signed_base
            && !is_constant
            && self.options.near.is_none()
            && self.known_sign(&factor).is_none();
        let is_real =
            inverse.is_real && !inverse.unit.has_i() && used.iter().all(|(pair, _)| pair.is_real);
        if is_real && !may_be_negative {
            let is_absolute = |pair: &ExpLogPair| matches!(self.definition(&pair.source), Some(Definition::Primitive(p)) if p.absolute);
            let rest = if is_constant {
                Frac::ZERO
            } else if inverse.written.absolute || used.iter().any(|(pair, _)| is_absolute(pair)) {
                self.log_of_abs(&factor)?
            } else {
                self.log(&factor)?
            };
            return Ok((known + rest / Frac::integer(index)) / &inverse.unit);
        }
        // Two angles between −π/2 and π/2 that differ by a multiple of π are equal.
        let other = &known / &inverse.unit;
        if let [(pair, _)] = used
            && matches!(self.definition(&pair.source), Some(Definition::Primitive(_)))
            && (other.pow(2) == Frac::from(&pair.source).pow(2) && factor.is_one())
            && (inverse.is_real && inverse.unit.has_i() && pair.log.has_i() && self.is_real(&other))
        {
            return Ok(other);
        }
        let theta = Frac::from(&self.add_primitive(inverse, slope));
        let difference = &theta * &inverse.unit - &known;
        let point = self
            .options
            .near
            .clone()
            .or_else(|| self.is_numeric(&difference).then(SamplePoint::any));
        if let Some(point) = point {
            let rest =
                if is_constant { Frac::ZERO } else { self.log(&factor)? / Frac::integer(index) };
            let step = Frac::I * Frac::from(&Self::pi()) * Frac::ratio(1, ANGLE_STEPS * index);
            if let Some(steps) = self.whole_value(&((&difference - &rest) / &step), &point) {
                return Ok((known + rest + step * Frac::integer(steps)) / &inverse.unit);
            }
        }
        Ok(other + self.add_offset(difference / &inverse.unit))
    }

    fn add_offset(&mut self, value: Frac) -> Frac {
        let var = self.fresh(true);
        let conjugate =
            if self.is_self_conjugate(&value) { Conjugate::Itself } else { Conjugate::Unknown };
        let generator = self.derived(Definition::Offset(value.clone()), &value, Frac::ZERO);
        self.add(&var, Generator { conjugate, ..generator });
        self.has_doubtful_constant = true;
        Frac::from(&var)
    }

    /// Weights with `value = Π pairᵂ` up to a root of unity, from exponents over a coprime base.
    fn multiplicative_relation(&mut self, value: &Frac, pairs: &[ExpLogPair]) -> Option<Vec<RBig>> {
        let values = pairs.iter().map(|pair| &pair.value).chain([value]);
        let powers: Vec<(Frac, i64)> = values.map(|value| self.rid_of_radicals(value)).collect();
        self.has_doubtful_constant |= powers.iter().any(|(power, _)| power.num().has_algebraic());
        let base =
            coprime_base(powers.iter().flat_map(|(f, _)| [f.num().clone(), f.den().clone()]));
        // A vector of exponents is kept as the coefficients of a polynomial.
        let vector = |(f, power): &(Frac, i64)| {
            let exponent = |b| Poly::integer(multiplicity(f.num(), b) - multiplicity(f.den(), b));
            let exponents =
                Poly::from_coefficients(&Var::unknown(), base.iter().map(exponent).collect());
            Frac::new(&exponents, &Poly::integer(*power))
        };
        let mut vectors: Vec<Frac> = powers.iter().map(vector).collect();
        rational_combination(&vectors.pop()?, &vectors)
    }

    /// A power of the value, without radicals if that is easy, and the exponent.
    fn rid_of_radicals(&self, value: &Frac) -> (Frac, i64) {
        let is_cheap = value.num().is_monomial() || value.vars().iter().all(Var::is_algebraic);
        let exponents =
            RADICAL_POWERS.into_iter().filter(|_| is_cheap && value.num().has_algebraic());
        let mut powers = exponents.map(|exponent| (value.pow(exponent), exponent));
        powers.find(|(power, _)| !power.num().has_algebraic()).unwrap_or((value.clone(), 1))
    }

    /// The value of an element that is known to be a whole number.
    pub fn whole_value(&self, f: &Frac, point: &SamplePoint) -> Option<IBig> {
        let value = self.value(f, point, 128).ok().filter(|value| value.magnitude() < 64)?;
        let nearest = value.re.nearest_integer();
        let error = &value - &crate::ball::Complex::integer(nearest.clone(), 128);
        (error.contains_zero() && error.magnitude() < -2).then_some(nearest)
    }
}

fn written(function: Function, argument: &Frac) -> Primitive {
    Primitive { function, argument: argument.clone(), absolute: false }
}

/// Pairwise coprime polynomials of whose powers each given one is a product, up to a unit.
fn coprime_base(polys: impl Iterator<Item = Poly>) -> Vec<Poly> {
    let (mut pending, mut base): (Vec<Poly>, Vec<Poly>) = (polys.collect(), Vec::new());
    while let Some(poly) = pending.pop() {
        if poly.as_number().is_some_and(Gauss::is_unit) {
            continue;
        }
        let mut gcds = base.iter().map(|member| member.gcd(&poly)).enumerate();
        match gcds.find(|(_, gcd)| !gcd.is_one()) {
            Some((k, gcd)) => {
                pending.extend([base.swap_remove(k).over(&gcd), poly.over(&gcd), gcd])
            }
            None => base.push(poly),
        }
    }
    base
}

fn multiplicity(poly: &Poly, factor: &Poly) -> i64 {
    std::iter::successors(poly.divided(factor), |rest| rest.divided(factor)).count() as i64
}
