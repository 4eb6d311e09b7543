//! Powers whose exponent is not a known rational number.
//!
//! `u^v` is `exp(v·log(u))`. For real `v` that is real in two cases: where `u` is positive, and
//! where `u` is negative and `v` is whole, with the value `±|u|^v`. A proof goes through both, so
//! that `abs(x)^n = x^n` fails at odd `n` while `(x*y)^n = x^n*y^n` holds. Integration takes the
//! parameters as general, and reads the first case only.

use dashu_base::BitTest;
use dashu_int::IBig;
use dashu_ratio::RBig;
use plog_syntax::Function;

use super::{Branches, ReadError, Reading, SamplePoint, Tower};
use crate::ball::Complex;
use crate::field::{Frac, rational_combination};

impl Tower {
    pub(super) fn whole_power(&mut self, base: &Frac, exponent: i64) -> Frac {
        if exponent < 0 {
            self.require_nonzero(base);
        }
        base.pow(exponent)
    }

    pub(super) fn general_power(&mut self, base: &Frac, exponent: &Frac) -> Reading {
        let by_cases = self.options.signs.is_some()
            && self.options.branches == Branches::Real
            && self.is_real(base)
            && !(self.is_numeric(base) && self.is_numeric(exponent));
        if by_cases && self.is_never_whole(exponent) {
            // The logarithm assumes this too, but not of a number.
            if self.evident_sign(base).is_some_and(|sign| !sign.positive) {
                self.positive.push(base.clone());
            }
        } else if by_cases && self.abs(base)? != *base {
            let turn = if self.is_real(exponent) {
                Frac::integer(if self.is_odd(exponent)? { -1 } else { 1 })
            } else {
                self.call(Function::Exp, &(exponent * Frac::I * Frac::from(&Self::pi())))?
            };
            return Ok(turn * self.principal_power(&-base, exponent)?);
        }
        self.has_signed_base |= self.options.signs.is_none()
            && exponent.is_constant()
            && self.known_sign(base).is_none();
        self.principal_power(base, exponent)
    }

    fn principal_power(&mut self, base: &Frac, exponent: &Frac) -> Reading {
        let log = self.call(Function::Log, base)?;
        self.call(Function::Exp, &(log * exponent))
    }

    /// Whether a real exponent is certainly not whole anywhere that counts.
    fn is_never_whole(&self, exponent: &Frac) -> bool {
        let is_fraction = || {
            self.value(exponent, &SamplePoint::any(), 128).is_ok_and(|value| {
                value.magnitude() < 64
                    && !(&value - &Complex::integer(value.re.nearest_integer(), 128))
                        .contains_zero()
            })
        };
        self.is_real(exponent)
            && ((self.options.on_intervals && !exponent.is_constant())
                || (self.is_numeric(exponent) && is_fraction()))
    }

    /// Restricts the domain to where the exponent is whole, and chooses its parity.
    ///
    /// If `d·v = k₀ + Σ kⱼ·vⱼ` for earlier exponents `vⱼ` and whole `d` and `kⱼ`, then `k₀` has to
    /// be whole, and the two sides have one parity. A choice against that leaves no domain.
    fn is_odd(&mut self, exponent: &Frac) -> Result<bool, ReadError> {
        let (mut forced, mut is_implied) = (None, false);
        // Beside `v` and `2·v` the weights are not unique, so each exponent is also tried alone.
        for earlier in self.whole_exponents.chunks(1).chain([&self.whole_exponents[..]]) {
            let exponents = earlier.iter().map(|(exponent, _)| exponent.clone());
            let known: Vec<Frac> = [Frac::ONE].into_iter().chain(exponents).collect();
            let Some(weights) = rational_combination(exponent, &known) else { continue };
            let d = weights[1..].iter().fold(RBig::ONE, |d, weight| {
                let rest = RBig::from((weight * &d).denominator().clone());
                d * rest
            });
            let odd = weights[1..].iter().zip(earlier).filter(|(_, (_, odd))| *odd);
            let total = odd.fold(weights[0].clone(), |sum, (weight, _)| sum + weight) * &d;
            let is_odd = |whole: &IBig| whole.bit(0);
            if !total.is_int() || (!is_odd(d.numerator()) && is_odd(total.numerator())) {
                self.positive.push(-Frac::ONE);
            }
            forced = forced.or(is_odd(d.numerator()).then(|| is_odd(total.numerator())));
            is_implied |= d.is_one();
        }
        let is_odd = forced.map_or_else(|| self.choose_sign(), Ok)?;
        if !is_implied {
            self.whole_exponents.push((exponent.clone(), is_odd));
        }
        Ok(is_odd)
    }
}
