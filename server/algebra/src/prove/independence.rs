//! The exact test of whether a polynomial is the zero function.
//!
//! With positive rows, a polynomial is a sum of iterated integrals of `dx/x` and `dx/(1−x)`, and
//! those are linearly independent over the rational functions. Shuffling products out would show
//! the coefficients, but there are exponentially many. Instead, write `f′ = ∂₀f/x + ∂₁f/(1−x)`,
//! holding the rational parts constant. Each coefficient is the value at 0 of some `∂…∂f`, so `f`
//! is zero exactly when that value vanishes on the span of all of them. The span is small, since
//! it lies among the products of the rows' tails, and a basis of it is enough.

use dashu::rational::RBig;
use plog_syntax::Family;

use super::{Zero, constant_is_zero};
use crate::combination::Echelon;
use crate::polylog::Side;
use crate::ring::{Atom, Polynomial, Ring};
use crate::work::Result;

/// Steps for writing `Le` as `Li`, which settles linear identities however large their entries.
const STEPS_FOR_LINEAR: u64 = 20_000;

pub(crate) fn is_zero(ring: &mut Ring, polynomial: &Polynomial) -> Result<Zero> {
    let (numerator, _) = ring.fraction(polynomial)?;
    // No polylogarithm is the zero function, so one that divides every term does not matter.
    let (_, numerator) = numerator.without_common_factor(|atom| ring.as_polylog(atom).is_some());
    let numerator = ring.make_positive(&numerator)?;
    let as_li = |ring: &mut Ring| ring.expand_where(&numerator, |f| f.family == Family::Le);
    let shorter = ring.attempt(STEPS_FOR_LINEAR, as_li)?.filter(|li| li.len() < numerator.len());
    let numerator = shorter.unwrap_or(numerator);

    let independent = !numerator.atoms().any(|atom| ring.is_opaque(atom));
    let end = simpler_end(ring, &numerator);
    let mut span = Echelon::default();
    let mut outcome = Zero::Yes;
    let mut open = vec![numerator];
    while let Some(function) = open.pop() {
        ring.work.spend(function.len() as u64)?;
        let new = span.reduce(function.clone(), &ring.work)?;
        if new.is_zero() {
            continue;
        }
        span.insert(new, &ring.work)?;
        let value = value_at_end(ring, &function, end)?;
        match constant_is_zero(ring, &value)? {
            Zero::Yes => {}
            Zero::No if independent => return Ok(Zero::No),
            Zero::No => return Ok(Zero::Unknown),
            Zero::Unknown => outcome = Zero::Unknown,
        }
        open.extend(residues(ring, &function)?);
    }
    Ok(outcome)
}

/// The end of `(0, 1)` where the zeta values are lighter. At one argument there are none.
fn simpler_end(ring: &Ring, polynomial: &Polynomial) -> Side {
    let heaviest = |side| {
        let functions = polynomial.atoms().filter_map(|atom| ring.as_polylog(atom));
        functions.filter(|f| f.side == side && !f.is_log_power()).map(|f| f.weight()).max()
    };
    if heaviest(Side::X) >= heaviest(Side::OneMinusX) { Side::X } else { Side::OneMinusX }
}

/// Replaces the polylogarithms by their values where `end` vanishes, with `log(0)` taken as 0.
fn value_at_end(ring: &mut Ring, function: &Polynomial, end: Side) -> Result<Polynomial> {
    let vanishes = |atom| ring.as_polylog(atom).is_some_and(|polylog| polylog.side == end);
    let mut others = Polynomial::default();
    for (monomial, coefficient) in function.terms() {
        if !monomial.factors.iter().any(|factor| vanishes(factor.0)) {
            others.add_term(monomial.clone(), coefficient.clone());
        }
    }
    ring.substitute(&others, |ring, atom| match atom {
        Atom::Polylog(polylog) => ring.value_at_one(polylog).map(Some),
        _ => Ok(None),
    })
}

/// `∂₀f` and `∂₁f`
fn residues(ring: &mut Ring, function: &Polynomial) -> Result<[Polynomial; 2]> {
    let mut residues = [Polynomial::default(), Polynomial::default()];
    for (monomial, coefficient) in function.terms() {
        for &(atom, exponent) in &monomial.factors {
            let Some(polylog) = ring.as_polylog(atom) else { continue };
            ring.work.spend(2 + (polylog.row.len() + monomial.factors.len()) as u64 / 4)?;
            let count = RBig::from(polylog.side.slope() * i64::from(exponent));
            let denominators = polylog.denominators();
            let lowered = polylog.lowered().map(|lowered| ring.polylog_id(lowered));
            let lowered = monomial.exchanged(Some(atom), lowered);
            for &side in denominators {
                let residue = &mut residues[side as usize];
                residue.add_product(lowered.clone(), coefficient, &count, &ring.work)?;
            }
        }
    }
    Ok(residues)
}
