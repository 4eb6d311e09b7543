//! The exact test of whether a polynomial is the zero function.
//!
//! With positive rows, a polynomial is a sum of iterated integrals of `dx/x` and `dx/(1−x)`, and
//! those are linearly independent over the rational functions (arXiv:1101.4497). Shuffling products
//! out would show the coefficients, but there are exponentially many. Instead, write
//! `f′ = ∂₀f/x + ∂₁f/(1−x)`, holding the rational parts constant. Each `∂` takes its letter off the
//! front of a word, and at 0 every word but the empty one has the value 0. So each coefficient is
//! the value at 0 of some `∂…∂f`, and `f` is zero exactly when that value vanishes on the span of
//! all of them. The span is small, since it lies among the products of the rows' tails, and a basis
//! of it is enough. The same holds at 1, with words in `1−x`.
//!
//! Parameters and elementary functions are taken as independent too. For the functions that may be
//! untrue, so with them a polynomial can be found zero, but never found not to be.

use dashu_ratio::RBig;
use plog_numerics::internal::{Argument, ByLetter};
use plog_syntax::Family;

use super::{Zero, constant_is_zero};
use crate::combination::Echelon;
use crate::endpoint::Endpoint;
use crate::obstacle::Result;
use crate::ring::{Atom, Polynomial, Ring};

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

    let [at_x, reflected] = Argument::ALL.map(|u| heaviest(ring, &numerator, u));
    // Functions of x and of 1−x are related through zeta values. What cancels without that
    // relation needs none of them.
    if at_x.is_some() && reflected.is_some() {
        let apart = |ring: &mut Ring| walk(ring, numerator.clone(), None);
        if ring.attempt(ring.work.left() / 2, apart)? == Some(Zero::Yes) {
            return Ok(Zero::Yes);
        }
    }
    let independent = !numerator.atoms().any(|atom| ring.is_opaque(atom));
    // Take the end where the zeta values are lighter. At one argument there are none.
    let end = if at_x >= reflected { Endpoint::Lower } else { Endpoint::Upper };
    Ok(match walk(ring, numerator, Some(end))? {
        Zero::No if !independent => Zero::Unknown,
        outcome => outcome,
    })
}

/// The greatest weight among the functions of an argument. Logarithms have no zeta value, and count 0.
fn heaviest(ring: &Ring, polynomial: &Polynomial, u: Argument) -> Option<u64> {
    let functions = polynomial.atoms().filter_map(|atom| ring.as_polylog(atom));
    functions
        .filter(|f| f.argument == u)
        .map(|f| if f.is_log_power() { 0 } else { f.weight() })
        .max()
}

/// Tests the values of a basis of the derivatives, at an end. With no end, `x` and
/// `1−x` are taken as two variables, and both vanish.
fn walk(ring: &mut Ring, function: Polynomial, end: Option<Endpoint>) -> Result<Zero> {
    let mut span = Echelon::default();
    let mut outcome = Zero::Yes;
    let mut open = vec![function];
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
            Zero::No => return Ok(Zero::No),
            Zero::Unknown => outcome = Zero::Unknown,
        }
        match end {
            Some(_) => open.extend(residues(ring, &function, &Argument::ALL)?),
            None => {
                open.extend(residues(ring, &function, &[Argument::X])?);
                open.extend(residues(ring, &function, &[Argument::OneMinusX])?);
            }
        }
    }
    Ok(outcome)
}

/// Replaces the polylogarithms by their values at an end, with `log(0)` taken as 0.
fn value_at_end(
    ring: &mut Ring,
    function: &Polynomial,
    end: Option<Endpoint>,
) -> Result<Polynomial> {
    let vanishes = |atom| {
        ring.as_polylog(atom).is_some_and(|f| end.is_none_or(|end| f.argument == end.distance()))
    };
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

/// `∂₀f` and `∂₁f`, differentiating only the functions of these arguments.
fn residues(
    ring: &mut Ring,
    function: &Polynomial,
    arguments: &[Argument],
) -> Result<ByLetter<Polynomial>> {
    let mut residues = ByLetter::<Polynomial>::default();
    for (monomial, coefficient) in function.terms() {
        for &(atom, exponent) in &monomial.factors {
            let Some(polylog) = ring.as_polylog(atom).filter(|f| arguments.contains(&f.argument))
            else {
                continue;
            };
            ring.work.spend(2 + (polylog.row.len() + monomial.factors.len()) as u64 / 4)?;
            let count = RBig::from(polylog.argument.slope() * i64::from(exponent));
            let poles = polylog.poles();
            let lowered = polylog.lowered().map(|lowered| ring.polylog_id(lowered));
            let lowered = monomial.exchanged(Some(atom), lowered);
            for pole in poles {
                let residue = &mut residues[pole.index()];
                residue.add_product(lowered.clone(), coefficient, &count, &ring.work)?;
            }
        }
    }
    Ok(residues)
}
