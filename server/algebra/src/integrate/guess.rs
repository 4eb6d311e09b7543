//! Recognises derivatives of single products, such as `Li(2)^2·Li(1)/x` of `Li(2)^3/3`.
//!
//! Integration by parts would find these too, but in a longer form.

use plog_numerics::internal::Polylog;
use plog_syntax::Family;

use crate::obstacle::Result;
use crate::ring::{Monomial, Partial, Polynomial, Ring};

/// Takes out each derivative that leaves fewer terms. Gives their primitive, and what is left.
pub(super) fn take_derivatives(
    ring: &mut Ring,
    mut owed: Polynomial,
) -> Result<(Polynomial, Polynomial)> {
    let mut answer = Polynomial::default();
    for monomial in owed.keys().cloned().collect::<Vec<_>>() {
        for candidate in candidates(ring, &monomial) {
            let Some(wanted) = owed.coefficient(&monomial) else { break };
            let candidate = Polynomial::term(candidate, 1.into());
            let derivative = ring.derivative(&candidate)?;
            let Some(factor) = derivative.coefficient(&monomial).map(|own| wanted / own) else {
                continue;
            };
            let derivative = derivative.scaled(&factor, &ring.work)?;
            let growth = derivative.terms().map(|(term, own)| match owed.coefficient(term) {
                None => 1,
                Some(other) => -i64::from(other == own),
            });
            if growth.sum::<i64>() < 0 {
                owed.subtract(&derivative, &ring.work)?;
                answer.add_multiple(&candidate, &factor, &ring.work)?;
            }
        }
    }
    Ok((answer, owed))
}

/// The products whose derivative has this term: one function is integrated, or a log is added.
fn candidates(ring: &mut Ring, monomial: &Monomial) -> Vec<Monomial> {
    let Some(over) = monomial.partial.simple_pole() else { return Vec::new() };
    let product = monomial.with_partial(Partial::ONE);
    let log = ring.polylog_id(Polylog::minus_log(over));
    let mut candidates = vec![product.exchanged(None, Some(log))];
    for &(atom, _) in &monomial.factors {
        let Some(function) = ring.as_polylog(atom) else { continue };
        let mut primitives = vec![function.raised(1), function.prepended(function.family)];
        if function.row.len() == 1 {
            primitives.push(function.prepended(Family::Le));
        }
        for primitive in primitives {
            candidates.push(product.exchanged(Some(atom), Some(ring.polylog_id(primitive))));
        }
    }
    candidates
}
