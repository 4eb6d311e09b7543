//! Sums of words with rational functions as coefficients, and their product.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use dashu_ratio::RBig;
use plog_polynomial::field::Frac;
use plog_polynomial::poly::Var;
use plog_polynomial::work::{Stop, spend};
use plog_zeta::words::{Word, shuffle};

use crate::refusal::{Limit, MAX_WEIGHT, Result};

/// The most terms of one sum. A term takes about 200 bytes and is cheap to make, so the work limit alone
/// would let sums fill a gigabyte.
const MAX_KEPT_TERMS: usize = 1 << 18;

/// The coordinate of a piece. Every other variable of a coefficient is a constant.
pub(crate) fn t() -> Var {
    Var::function(0)
}

pub(crate) fn coordinate() -> Frac {
    Frac::from(&t())
}

/// Whether it is a rational function of the coordinate with rational coefficients.
pub(crate) fn is_plain(f: &Frac) -> bool {
    !f.has_i() && f.vars().iter().all(|var| *var == t())
}

pub(crate) fn slope(f: &Frac) -> Frac {
    if f.is_constant() {
        return Frac::ZERO;
    }
    let (num, den) = (Frac::from(&f.num().partial(&t())), Frac::from(&f.den().partial(&t())));
    (num - f * den) / Frac::from(f.den())
}

pub(crate) fn number(value: &RBig) -> Frac {
    Frac::from(value)
}

/// A linear combination. No coefficient is zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Linear<K>(pub BTreeMap<K, Frac>);

/// `Σ coefficient(t)·G(word; t)`
pub(crate) type Function = Linear<Word>;

impl<K> Default for Linear<K> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<K: Ord + Clone> Linear<K> {
    pub fn term(key: K, coefficient: Frac) -> Self {
        let mut sum = Self::default();
        sum.add_term(key, coefficient);
        sum
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn add_term(&mut self, key: K, coefficient: Frac) {
        spend(30);
        if self.0.len() > MAX_KEPT_TERMS {
            Stop::Work.raise();
        }
        match self.0.entry(key) {
            _ if coefficient.is_zero() => {}
            Entry::Vacant(place) => _ = place.insert(coefficient),
            Entry::Occupied(mut place) => {
                *place.get_mut() = place.get() + coefficient;
                if place.get().is_zero() {
                    place.remove();
                }
            }
        }
    }

    /// Adds a multiple of another.
    pub fn add(&mut self, other: &Self, factor: &Frac) {
        for (key, coefficient) in &other.0 {
            let product = if factor.is_one() { coefficient.clone() } else { coefficient * factor };
            self.add_term(key.clone(), product);
        }
    }

    pub fn scaled(&self, factor: &Frac) -> Self {
        let mut product = Self::default();
        product.add(self, factor);
        product
    }

    pub fn minus(mut self, other: &Self) -> Self {
        self.add(other, &-Frac::ONE);
        self
    }

    pub fn map(&self, mut change: impl FnMut(&Frac) -> Frac) -> Self {
        let mut changed = Self::default();
        self.0.iter().for_each(|(key, it)| changed.add_term(key.clone(), change(it)));
        changed
    }
}

impl Function {
    pub fn rational(value: Frac) -> Self {
        Self::term(Word::new(), value)
    }

    pub fn word(word: Word) -> Self {
        Self::term(word, Frac::ONE)
    }

    pub fn as_rational(&self) -> Option<Frac> {
        match self.0.iter().next_back() {
            None => Some(Frac::ZERO),
            Some((word, coefficient)) => word.is_empty().then(|| coefficient.clone()),
        }
    }

    pub fn weight(&self) -> usize {
        self.0.keys().map(Word::len).max().unwrap_or(0)
    }

    /// On a piece every word is real, and so is every constant but `i`.
    pub fn is_real(&self) -> bool {
        !self.0.values().any(Frac::has_i)
    }

    pub fn times(&self, other: &Self) -> Result<Self> {
        if self.weight() + other.weight() > MAX_WEIGHT {
            return Err(Limit::Weight.into());
        }
        let mut product = Self::default();
        for (a, x) in &self.0 {
            for (b, y) in &other.0 {
                let coefficient = x * y;
                for (word, count) in shuffle(a, b) {
                    let multiple = || &coefficient * Frac::integer(count);
                    product
                        .add_term(word, if count == 1 { coefficient.clone() } else { multiple() });
                }
            }
        }
        Ok(product)
    }

    pub fn pow(&self, exponent: u32) -> Result<Self> {
        match self.as_rational() {
            Some(rational) => Ok(Self::rational(rational.pow(exponent.into()))),
            None if self.weight().saturating_mul(exponent as usize) > MAX_WEIGHT => {
                Err(Limit::Weight.into())
            }
            None => (0..exponent).try_fold(Self::rational(Frac::ONE), |power, _| power.times(self)),
        }
    }
}
