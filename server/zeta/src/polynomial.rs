//! Polynomials in the generators, over one denominator, so that a sum takes a single gcd.

use std::collections::BTreeMap;

use dashu_base::Gcd;
use dashu_int::IBig;
use plog_budget::implicit::spend;

use crate::basis::Monomial;

#[derive(Clone, Debug)]
pub(crate) struct Polynomial {
    /// In ascending order, with no zero.
    pub terms: Vec<(Monomial, IBig)>,
    pub denominator: IBig,
}

impl Polynomial {
    pub fn new(terms: impl IntoIterator<Item = (Monomial, IBig)>, denominator: IBig) -> Self {
        let mut terms: Vec<_> =
            terms.into_iter().filter(|(_, numerator)| !numerator.is_zero()).collect();
        let common = terms
            .iter()
            .fold(denominator.clone(), |common, (_, numerator)| common.gcd(numerator).into());
        terms.iter_mut().for_each(|(_, numerator)| *numerator /= &common);
        Self { terms, denominator: denominator / common }
    }

    pub fn times(&self, other: &Self) -> Self {
        spend(8 * (self.terms.len() * other.terms.len()) as u64);
        let mut terms = BTreeMap::<Monomial, IBig>::new();
        for (a, x) in &self.terms {
            for (b, y) in &other.terms {
                *terms.entry(a + b).or_default() += x * y;
            }
        }
        Self::new(terms, &self.denominator * &other.denominator)
    }

    /// `Σ count·polynomial`, over a positive divisor.
    pub fn combination(parts: &[(i128, &Self)], divisor: u128) -> Self {
        let lcm = |lcm: IBig, (_, part): &(i128, &Self)| {
            &part.denominator / IBig::from((&lcm).gcd(&part.denominator)) * lcm
        };
        let denominator = parts.iter().fold(IBig::ONE, lcm);
        let mut terms = BTreeMap::<Monomial, IBig>::new();
        for (count, part) in parts {
            spend(20 + 8 * part.terms.len() as u64);
            let scale = &denominator / &part.denominator * count;
            for (monomial, numerator) in &part.terms {
                *terms.entry(*monomial).or_default() += numerator * &scale;
            }
        }
        Self::new(terms, denominator * divisor)
    }
}
