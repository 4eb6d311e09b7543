//! Whether a polynomial in zeta values, `pi` and other constants is zero.
//!
//! No one has proved these constants independent. So `Yes` comes only from known relations, and
//! `No` only from a ball that excludes zero. The relations go first: what they leave has no large
//! parts that cancel, so even a tiny remainder shows at a modest precision.

use dashu_ratio::RBig;
use smallvec::smallvec;

use super::Zero;
use crate::numeric;
use crate::obstacle::Result;
use crate::ring::{Atom, AtomId, Dependence, Factors, Monomial, Partial, Polynomial, Ring};
use crate::words::{self, Rows};

const PRECISIONS: [usize; 4] = [80, 320, 1280, 5120];

/// Whether the coefficient of every rational part, parameter and function of `x` is zero.
pub(crate) fn constant_is_zero(ring: &mut Ring, polynomial: &Polynomial) -> Result<Zero> {
    let coefficients = polynomial.grouped(|monomial| {
        let (constants, rest) = monomial.split(|atom| ring.dependence(atom) == Dependence::Nothing);
        (rest, Monomial::new(constants, Partial::ONE))
    });
    if coefficients.values().any(|coefficient| coefficient.as_constant().is_some()) {
        return Ok(Zero::No);
    }
    let mut outcome = Zero::Yes;
    for coefficient in coefficients.values() {
        match number_is_zero(ring, coefficient)? {
            Zero::Yes => {}
            Zero::No => return Ok(Zero::No),
            Zero::Unknown => outcome = Zero::Unknown,
        }
    }
    Ok(outcome)
}

fn number_is_zero(ring: &mut Ring, number: &Polynomial) -> Result<Zero> {
    let steps = ring.work.left() / 8 * 7;
    let remainder = ring.attempt(steps, |ring| remainder(ring, number))?;
    let number = remainder.as_ref().unwrap_or(number);
    let is_positive = |atom| matches!(ring.atom(atom), Atom::Zeta(_) | Atom::Pi);
    match number.len() {
        0 => return Ok(Zero::Yes),
        1 if number.atoms().all(is_positive) => return Ok(Zero::No),
        _ => {}
    }
    for bits in PRECISIONS {
        let steps = ring.work.left() / 4;
        match numeric::constant_value(ring, number, bits, steps)? {
            Some(value) if !value.contains_zero() => return Ok(Zero::No),
            Some(_) => {}
            None => break,
        }
    }
    Ok(Zero::Unknown)
}

/// The same number, reduced by Euler's formula, duality and the double shuffle relations.
fn remainder(ring: &mut Ring, number: &Polynomial) -> Result<Polynomial> {
    let pi = ring.id(Atom::Pi);
    let number = ring.substitute(number, |ring, atom| match atom {
        Atom::Zeta(row) if row.len() == 1 && row[0] % 2 == 0 => {
            let ratio = ring.numerics.even_zeta(row[0] as u64)?;
            let power = Monomial::new(smallvec![(pi, row[0] as u32)], Partial::ONE);
            Ok(Some(Polynomial::term(power, ratio)))
        }
        _ => Ok(None),
    })?;
    // Relations keep the weight, and do not touch other constants or an odd pi.
    let parts = number.grouped(|monomial| {
        let (zetas, mut rest) = monomial.split(|atom| matches!(ring.atom(atom), Atom::Zeta(_)));
        let mut zetas = Monomial::new(zetas, Partial::ONE);
        zetas.set_exponent(pi, rest.exponent(pi) / 2 * 2);
        rest.set_exponent(pi, rest.exponent(pi) % 2);
        ((zeta_weight(ring, &zetas.factors), rest), zetas)
    });
    let mut sum = Polynomial::default();
    for ((_, rest), part) in parts {
        // Relations of a lower weight are far cheaper.
        let (common, part) = part.without_common_factor(|_| true);
        let part = if part.len() == 1 { part } else { reduce(ring, &part, pi)? };
        let mut factor = Polynomial::default();
        factor.add_times_term(
            &Polynomial::term(common, RBig::ONE),
            &rest,
            &RBig::ONE,
            &ring.work,
        )?;
        sum.add(&part.times(&factor, &ring.work)?, &ring.work)?;
    }
    Ok(sum)
}

/// The total weight of the zeta values and powers of `pi` in a product.
pub(crate) fn zeta_weight(ring: &Ring, factors: &Factors) -> u64 {
    let weight = |atom| match ring.atom(atom) {
        Atom::Zeta(row) => row.iter().fold(0u64, |sum, &entry| sum.saturating_add(entry as u64)),
        other => u64::from(*other == Atom::Pi),
    };
    let weights = factors.iter().map(|&(atom, count)| weight(atom).saturating_mul(count.into()));
    weights.fold(0, u64::saturating_add)
}

/// Reduces a polynomial of one weight in zeta values and `pi^2`.
fn reduce(ring: &mut Ring, part: &Polynomial, pi: AtomId) -> Result<Polynomial> {
    let weight = part.keys().next().map_or(0, |first| zeta_weight(ring, &first.factors));
    ring.work.afford(weight)?;
    let mut rows = Rows::default();
    for (monomial, coefficient) in part.terms() {
        let mut product = match i64::from(monomial.exponent(pi)) {
            0 => Rows::term(smallvec![], RBig::ONE),
            even => Rows::term(smallvec![even], RBig::ONE / ring.numerics.even_zeta(even as u64)?),
        };
        for &(atom, exponent) in &monomial.factors {
            let Atom::Zeta(factor) = ring.atom(atom) else { continue };
            for _ in 0..exponent {
                for (row, count) in std::mem::take(&mut product).terms() {
                    let stuffled = words::stuffle(row, factor, &ring.work)?;
                    product.add_multiple(&stuffled, count, &ring.work)?;
                }
            }
        }
        rows.add_multiple(&product, coefficient, &ring.work)?;
    }
    let mut sum = Polynomial::default();
    for (row, coefficient) in ring.relations.reduce(rows, weight as i64, &ring.work)?.into_terms() {
        let zeta = Polynomial::atom(ring.id(Atom::Zeta(row)));
        sum.add_multiple(&zeta, &coefficient, &ring.work)?;
    }
    Ok(sum)
}
