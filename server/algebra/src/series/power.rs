//! Power series of polynomials at one argument, modulo a prime or exactly.
//!
//! A coefficient that is not zero modulo the prime is not zero. The converse is never used.
//! The series converge for `0 < u < 1`, and distinct `u^k·log(u)^m` have distinct sizes near 0, so
//! one coefficient that is not zero shows that the function is not.

use std::collections::BTreeMap;
use std::collections::hash_map::Entry;

use dashu_int::UBig;
use dashu_ratio::RBig;
use plog_numerics::internal::{Argument, Budget, Limit, Polylog, product_cost};
use plog_syntax::Family;
use rustc_hash::FxHashMap;

use crate::obstacle::Result;
use crate::ring::{Monomial, Polynomial, Ring, binomial_series};

pub(crate) trait Coefficient: Clone + Default + PartialEq {
    fn from_rational(value: &RBig) -> Result<Self>;
    /// `k^(−entry)`
    fn inverse_power(k: u64, entry: i64, work: &Budget) -> Result<Self>;
    /// Adds a product. The caller pays a step for every 32 calls.
    fn add_product(&mut self, left: &Self, right: &Self, work: &Budget) -> Result<()>;
}

impl Coefficient for RBig {
    fn from_rational(value: &RBig) -> Result<Self> {
        Ok(value.clone())
    }

    fn inverse_power(k: u64, entry: i64, work: &Budget) -> Result<Self> {
        let words = entry.unsigned_abs().saturating_mul(k.ilog2().into()) / 64;
        work.spend(words.saturating_mul(words))?;
        let power = RBig::from(UBig::from(k).pow(entry.unsigned_abs() as usize));
        Ok(if entry < 0 { power } else { RBig::ONE / power })
    }

    fn add_product(&mut self, left: &Self, right: &Self, work: &Budget) -> Result<()> {
        work.spend(product_cost(left, right) + product_cost(self, left))?;
        *self += left * right;
        Ok(())
    }
}

const PRIME: u64 = (1 << 61) - 1;

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Residue(u64);

impl Residue {
    fn times_plus(self, factor: Self, summand: Self) -> Self {
        let wide = u128::from(self.0) * u128::from(factor.0) + u128::from(summand.0);
        // 2^61 is 1.
        let folded = (wide as u64 & PRIME) + (wide >> 61) as u64;
        Self(if folded >= PRIME { folded - PRIME } else { folded })
    }

    fn power(self, exponent: u64) -> Self {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(Self(1), |power, bit| {
            let square = power.times_plus(power, Self(0));
            if exponent >> bit & 1 == 1 { square.times_plus(self, Self(0)) } else { square }
        })
    }

    /// From `p = (p div k)·k + (p mod k)`, which is quick for small `k`.
    fn inverse(self) -> Self {
        match self.0 {
            1 => self,
            2..1000 => {
                Self(PRIME % self.0).inverse().times_plus(Self(PRIME - PRIME / self.0), Self(0))
            }
            _ => self.power(PRIME - 2),
        }
    }
}

impl Coefficient for Residue {
    fn from_rational(value: &RBig) -> Result<Self> {
        let numerator = (value.numerator() % PRIME as i64).rem_euclid(PRIME as i64) as u64;
        match value.denominator() % PRIME {
            0 => Err(Limit::Number.into()),
            denominator => Ok(Self(denominator).inverse().times_plus(Self(numerator), Self(0))),
        }
    }

    fn inverse_power(k: u64, entry: i64, _: &Budget) -> Result<Self> {
        Ok(if entry < 0 { Self(k) } else { Self(k).inverse() }.power(entry.unsigned_abs()))
    }

    fn add_product(&mut self, left: &Self, right: &Self, _: &Budget) -> Result<()> {
        *self = left.times_plus(*right, *self);
        Ok(())
    }
}

/// The term `u^power · log(u)^logs` of a series.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Order {
    pub power: i64,
    pub logs: u32,
}

/// The `u` such that the polynomial has only functions of `u`, and `log(u)`.
pub(crate) fn sole_argument(ring: &Ring, polynomial: &Polynomial) -> Option<Argument> {
    Argument::ALL.into_iter().find(|&u| has_series(ring, polynomial, u))
}

pub(crate) fn has_series(ring: &Ring, polynomial: &Polynomial, u: Argument) -> bool {
    let fits = |polylog: &Polylog| polylog.argument == u || polylog.row[..] == [1];
    polynomial.atoms().all(|atom| ring.as_polylog(atom).is_some_and(fits))
}

/// The lowest power of `u` in any term.
pub(crate) fn lowest_power(ring: &Ring, polynomial: &Polynomial, u: Argument) -> i64 {
    polynomial.keys().map(|monomial| valuation(ring, monomial, u)).min().unwrap_or(0)
}

fn valuation(ring: &Ring, monomial: &Monomial, u: Argument) -> i64 {
    let powers = monomial.factors.iter().filter_map(|&(atom, exponent)| {
        let polylog = ring.as_polylog(atom).filter(|polylog| polylog.argument == u)?;
        Some(polylog.valuation() as i64 * i64::from(exponent))
    });
    i64::from(monomial.partial.exponents(u).0) + powers.sum::<i64>()
}

/// The coefficients that are not zero, for the powers of `u` below `end`.
pub(crate) fn expand<C: Coefficient>(
    ring: &Ring,
    polynomial: &Polynomial,
    u: Argument,
    end: i64,
) -> Result<BTreeMap<Order, C>> {
    let work = &ring.work;
    let longest = (end - lowest_power(ring, polynomial, u)).max(0) as usize;
    work.afford(longest as u64)?;
    let mut known = FxHashMap::<_, Vec<C>>::default();
    let mut sum = BTreeMap::<Order, C>::new();
    for (monomial, coefficient) in polynomial.terms() {
        let start = valuation(ring, monomial, u);
        let Ok(length @ 1..) = usize::try_from(end - start) else { continue };
        work.spend(length as u64)?;
        let binomials = binomial_series(monomial.partial.exponents(u).1).take(length);
        let mut series: Vec<C> =
            binomials.map(|count| C::from_rational(&count.into())).collect::<Result<_>>()?;
        let mut logs = 0;
        for &(atom, exponent) in &monomial.factors {
            let Some(polylog) = ring.as_polylog(atom).filter(|polylog| polylog.argument == u)
            else {
                logs = exponent;
                continue;
            };
            let factor = match known.entry(atom) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(place) => place.insert(polylog_series(polylog, longest, work)?),
            };
            series = times_power(series, &factor[..length], exponent, work)?;
        }
        // The other argument's Li(1) is −log(u).
        let signed = if logs % 2 == 0 { coefficient.clone() } else { -coefficient };
        let coefficient = C::from_rational(&signed)?;
        for (power, term) in (start..).zip(&series) {
            sum.entry(Order { power, logs }).or_default().add_product(&coefficient, term, work)?;
        }
    }
    sum.retain(|_, coefficient| *coefficient != C::default());
    Ok(sum)
}

/// So many coefficients of the defining series, from its lowest power on.
fn polylog_series<C: Coefficient>(
    polylog: &Polylog,
    length: usize,
    work: &Budget,
) -> Result<Vec<C>> {
    work.spend((length * polylog.row.len()) as u64 / 2)?;
    let one = C::from_rational(&RBig::ONE)?;
    let mut series = vec![C::default(); length];
    series[0] = one.clone();
    for (depth, &entry) in (1..).zip(polylog.row.iter().rev()) {
        let lowest = if polylog.family == Family::Li { depth } else { 1 };
        let mut inner_sum = C::default();
        for (k, coefficient) in (lowest..).zip(&mut series) {
            inner_sum.add_product(&std::mem::take(coefficient), &one, work)?;
            coefficient.add_product(&inner_sum, &C::inverse_power(k, entry, work)?, work)?;
        }
    }
    Ok(series)
}

/// `series · factor^exponent`, to the length of the factor.
fn times_power<C: Coefficient>(
    mut series: Vec<C>,
    factor: &[C],
    exponent: u32,
    work: &Budget,
) -> Result<Vec<C>> {
    let product = |left: &[C]| -> Result<Vec<C>> {
        work.spend((left.len() * factor.len()) as u64 / 32)?;
        let mut product = vec![C::default(); factor.len()];
        for (shift, left) in left.iter().enumerate() {
            for (sum, right) in product[shift..].iter_mut().zip(factor) {
                sum.add_product(left, right, work)?;
            }
        }
        Ok(product)
    };
    if exponent % 2 == 1 {
        series = product(&series)?;
    }
    if exponent < 2 {
        Ok(series)
    } else {
        times_power(series, &product(factor)?, exponent / 2, work)
    }
}
