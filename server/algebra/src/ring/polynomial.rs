//! Polynomials in atoms, with coefficients that are rational in `x` with poles at 0 and 1.

use dashu_base::UnsignedAbs;
use dashu_int::IBig;
use dashu_ratio::RBig;
use plog_numerics::internal::{
    Argument, Budget, Limit, MAX_EXPONENT, MAX_NUMBER_DIGITS, product_cost,
};
use smallvec::{SmallVec, smallvec};

use super::AtomId;
use super::partial::{Partial, partial_fractions};
use crate::combination::Combination;
use crate::obstacle::Result;

/// Atoms in ascending order, each with its positive exponent.
pub(crate) type Factors = SmallVec<[(AtomId, u32); 2]>;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Monomial {
    pub factors: Factors,
    pub partial: Partial,
}

impl Monomial {
    pub fn new(factors: Factors, partial: Partial) -> Self {
        Self { factors, partial }
    }

    pub fn with_partial(&self, partial: Partial) -> Self {
        Self::new(self.factors.clone(), partial)
    }

    pub fn exponent(&self, atom: AtomId) -> u32 {
        self.factors.iter().find(|factor| factor.0 == atom).map_or(0, |factor| factor.1)
    }

    pub fn set_exponent(&mut self, atom: AtomId, exponent: u32) {
        match (self.factors.binary_search_by_key(&atom, |factor| factor.0), exponent) {
            (Ok(place), 0) => _ = self.factors.remove(place),
            (Ok(place), _) => self.factors[place].1 = exponent,
            (Err(_), 0) => {}
            (Err(place), _) => self.factors.insert(place, (atom, exponent)),
        }
    }

    /// The monomial with one factor taken out, one put in, or both.
    pub fn exchanged(&self, old: Option<AtomId>, new: Option<AtomId>) -> Self {
        let mut monomial = self.clone();
        if let Some(old) = old {
            monomial.set_exponent(old, monomial.exponent(old) - 1);
        }
        if let Some(new) = new {
            monomial.set_exponent(new, monomial.exponent(new) + 1);
        }
        monomial
    }

    /// The factors that pass a test, and the monomial without them.
    pub fn split(&self, test: impl Fn(AtomId) -> bool) -> (Factors, Self) {
        let (passed, others) = self.factors.iter().copied().partition(|factor| test(factor.0));
        (passed, Self::new(others, self.partial))
    }
}

pub(crate) type Polynomial = Combination<Monomial>;

impl Polynomial {
    pub fn constant(value: impl Into<RBig>) -> Self {
        Self::term(Monomial::default(), value.into())
    }

    pub fn one() -> Self {
        Self::constant(1)
    }

    pub fn monomial(factors: Factors, partial: Partial) -> Self {
        Self::term(Monomial::new(factors, partial), RBig::ONE)
    }

    pub fn atom(atom: AtomId) -> Self {
        Self::monomial(smallvec![(atom, 1)], Partial::ONE)
    }

    /// `u^i · (1−u)^j`
    pub fn powers_of(u: Argument, i: i32, j: i32, work: &Budget) -> Result<Self> {
        let exponents = if u == Argument::X { (i, j) } else { (j, i) };
        let mut sum = Self::default();
        sum.add_fractions(&Factors::new(), exponents, &RBig::ONE, work)?;
        Ok(sum)
    }

    pub fn as_constant(&self) -> Option<RBig> {
        match self.len() {
            0 => Some(RBig::ZERO),
            1 => self.coefficient(&Monomial::default()).cloned(),
            _ => None,
        }
    }

    /// Each atom once for every term that has it.
    pub fn atoms(&self) -> impl Iterator<Item = AtomId> {
        self.keys().flat_map(|monomial| monomial.factors.iter().map(|factor| factor.0))
    }

    /// The largest product of atoms that pass a test and divide every term, and the quotient.
    pub fn without_common_factor(&self, test: impl Fn(AtomId) -> bool) -> (Monomial, Self) {
        let mut common = self.keys().next().map(|first| first.split(test).0).unwrap_or_default();
        for monomial in self.keys() {
            common.retain(|(atom, least)| {
                *least = monomial.exponent(*atom).min(*least);
                *least > 0
            });
        }
        let mut quotient = Self::default();
        for (monomial, coefficient) in self.terms() {
            let mut monomial = monomial.clone();
            for &(atom, exponent) in &common {
                monomial.set_exponent(atom, monomial.exponent(atom) - exponent);
            }
            quotient.add_term(monomial, coefficient.clone());
        }
        (Monomial::new(common, Partial::ONE), quotient)
    }

    /// Adds `coefficient · factors · x^i · (1−x)^j`.
    pub fn add_fractions(
        &mut self,
        factors: &Factors,
        (i, j): (i32, i32),
        coefficient: &RBig,
        work: &Budget,
    ) -> Result<()> {
        if i.unsigned_abs().max(j.unsigned_abs()) > MAX_EXPONENT {
            return Err(Limit::Exponent.into());
        }
        work.spend(1 + factors.len() as u64 / 2)?;
        let monomial = |partial| Monomial::new(factors.clone(), partial);
        match (i, j) {
            (_, 0) => self.add_product(monomial(Partial::Power(i)), coefficient, &RBig::ONE, work),
            (0, ..0) => {
                self.add_product(monomial(Partial::Pole(-j)), coefficient, &RBig::ONE, work)
            }
            _ => partial_fractions(i, j).try_for_each(|(partial, count)| {
                let count = RBig::from(count);
                // The binomial coefficient took a product and a division of its own.
                work.spend(2 * product_cost(&count, &RBig::ONE))?;
                self.add_product(monomial(partial), coefficient, &count, work)
            }),
        }
    }

    /// Adds the product of a polynomial and a term.
    pub fn add_times_term(
        &mut self,
        polynomial: &Self,
        monomial: &Monomial,
        coefficient: &RBig,
        work: &Budget,
    ) -> Result<()> {
        let (i, j) = monomial.partial.exponents(Argument::X);
        for (own, own_coefficient) in polynomial.terms() {
            let mut product = own.clone();
            for &(atom, exponent) in &monomial.factors {
                let exponent = exponent + product.exponent(atom);
                if exponent > MAX_EXPONENT {
                    return Err(Limit::Exponent.into());
                }
                product.set_exponent(atom, exponent);
            }
            let pairs = (own.factors.len() * monomial.factors.len()) as u64;
            work.spend(product_cost(own_coefficient, coefficient) - 1 + pairs / 32)?;
            let (k, l) = own.partial.exponents(Argument::X);
            let coefficient = own_coefficient * coefficient;
            self.add_fractions(&product.factors, (i + k, j + l), &coefficient, work)?;
        }
        Ok(())
    }

    pub fn times(&self, other: &Self, work: &Budget) -> Result<Self> {
        work.afford(self.len() as u64 * other.len() as u64)?;
        let mut product = Self::default();
        for (monomial, coefficient) in other.terms() {
            product.add_times_term(self, monomial, coefficient, work)?;
        }
        Ok(product)
    }

    /// By the binomial theorem, on one term and the rest.
    pub fn power(&self, exponent: u32, work: &Budget) -> Result<Self> {
        let mut rest = self.clone();
        let (Some(first), 2..) = (rest.pop_last(), exponent) else {
            return Ok(if exponent == 0 { Self::one() } else { self.clone() });
        };
        let (mut sum, mut rest_power, mut choices) = (Self::default(), Self::one(), IBig::ONE);
        for k in 0..=exponent {
            let (monomial, coefficient) = term_power(&first, exponent - k, work)?;
            sum.add_times_term(&rest_power, &monomial, &(coefficient * &choices), work)?;
            if rest.is_zero() || k == exponent {
                break;
            }
            rest_power = rest_power.times(&rest, work)?;
            choices = choices * (exponent - k) / (k + 1);
        }
        Ok(sum)
    }
}

fn term_power(term: &(Monomial, RBig), exponent: u32, work: &Budget) -> Result<(Monomial, RBig)> {
    use dashu_base::EstimatedLog2;

    let (monomial, coefficient) = term;
    if exponent == 0 {
        return Ok((Monomial::default(), RBig::ONE));
    }
    let scaled = |own: u32| {
        own.checked_mul(exponent).filter(|&product| product <= MAX_EXPONENT).ok_or(Limit::Exponent)
    };
    let factors = monomial.factors.iter().map(|&(atom, own)| Ok((atom, scaled(own)?)));
    let factors = factors.collect::<Result<_>>()?;
    let partial = match monomial.partial {
        Partial::Power(k) => Partial::Power(k.signum() * scaled(k.unsigned_abs())? as i32),
        Partial::Pole(k) => Partial::Pole(scaled(k.unsigned_abs())? as i32),
    };
    let (numerator, denominator) = (coefficient.numerator(), coefficient.denominator());
    let bits = f64::from(numerator.log2_est().max(denominator.log2_est())) * f64::from(exponent);
    if bits * std::f64::consts::LOG10_2 > MAX_NUMBER_DIGITS as f64 + 1.0 {
        return Err(Limit::Number.into());
    }
    let count = exponent as usize;
    let power = RBig::from_parts(numerator.pow(count), denominator.pow(count));
    work.spend(product_cost(&power, &power))?;
    Ok((Monomial::new(factors, partial), power))
}

pub(crate) fn exponent_size(exponent: &IBig) -> Result<u32> {
    let size = u32::try_from(exponent.unsigned_abs()).ok();
    Ok(size.filter(|&size| size <= MAX_EXPONENT).ok_or(Limit::Exponent)?)
}
