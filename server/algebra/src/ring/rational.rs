//! A rational function with poles at 0 and 1 as one fraction, with `x` and `1−x` factored out.

use dashu_ratio::RBig;
use plog_numerics::internal::{Argument, Budget, product_cost};

use super::{Factors, Monomial, Partial, Polynomial};
use crate::obstacle::Result;

/// `x^i · (1−x)^j · rest`, where the polynomial `rest` vanishes neither at 0 nor at 1.
pub(crate) struct FactoredRational {
    pub i: i32,
    pub j: i32,
    /// The constant term first.
    pub rest: Vec<RBig>,
}

impl FactoredRational {
    /// Factors a polynomial that has no atoms and is not zero.
    pub fn new(rational: &Polynomial, work: &Budget) -> Result<Self> {
        let pole = rational.keys().map(|monomial| monomial.partial.exponents(Argument::X).1).min();
        let mut j = pole.unwrap_or(0);
        let numerator = rational.times(&Polynomial::powers_of(Argument::X, 0, -j, work)?, work)?;
        let degree = |monomial: &Monomial| monomial.partial.exponents(Argument::X).0;
        let i = numerator.keys().map(degree).min().unwrap_or(0);
        let length = numerator.keys().map(degree).max().unwrap_or(0) - i + 1;
        work.spend(length as u64)?;
        let mut rest = vec![RBig::ZERO; length as usize];
        for (monomial, coefficient) in numerator.into_terms() {
            rest[(degree(&monomial) - i) as usize] = coefficient;
        }
        // Dividing by 1−x takes running sums, and the last of them is the remainder.
        while rest.len() > 1 {
            let mut sums = rest.clone();
            for k in 1..sums.len() {
                work.spend(product_cost(&sums[k], &RBig::ONE))?;
                sums[k] = &sums[k] + &sums[k - 1];
            }
            if sums.pop_if(|remainder| remainder.is_zero()).is_none() {
                break;
            }
            (rest, j) = (sums, j + 1);
        }
        Ok(Self { i, j, rest })
    }

    /// Factors a polynomial whose terms all have the same atoms, and gives those too.
    pub fn with_factors(polynomial: &Polynomial, work: &Budget) -> Result<Option<(Factors, Self)>> {
        let mut groups = polynomial.grouped(|monomial| monomial.split(|_| true)).into_iter();
        match (groups.next(), groups.next()) {
            (Some((factors, rational)), None) => Ok(Some((factors, Self::new(&rational, work)?))),
            _ => Ok(None),
        }
    }

    /// The `c` of `c · x^i · (1−x)^j`, if that is all there is.
    pub fn constant(&self) -> Option<&RBig> {
        self.rest.first().filter(|_| self.rest.len() == 1)
    }

    pub fn rest_polynomial(&self) -> Polynomial {
        let mut polynomial = Polynomial::default();
        for (k, coefficient) in (0..).zip(&self.rest) {
            let power = Monomial::new(Factors::new(), Partial::Power(k));
            polynomial.add_term(power, coefficient.clone());
        }
        polynomial
    }

    pub fn expanded(&self, work: &Budget) -> Result<Polynomial> {
        self.rest_polynomial()
            .times(&Polynomial::powers_of(Argument::X, self.i, self.j, work)?, work)
    }

    /// The quotient, if it has no poles but at 0 and 1.
    pub fn over(mut self, divisor: &Self, work: &Budget) -> Result<Option<Self>> {
        let mut quotient = Vec::new();
        for k in 0..(self.rest.len() + 1).saturating_sub(divisor.rest.len()) {
            let factor = &self.rest[k] / &divisor.rest[0];
            for (own, other) in self.rest[k..].iter_mut().zip(&divisor.rest) {
                work.spend(product_cost(&factor, other))?;
                *own -= &factor * other;
            }
            quotient.push(factor);
        }
        let exact = self.rest.iter().all(RBig::is_zero);
        Ok(exact.then(|| Self { i: self.i - divisor.i, j: self.j - divisor.j, rest: quotient }))
    }
}
