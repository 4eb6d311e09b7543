//! Proves that a value is exactly zero, which no precision can show.

use dashu_ratio::RBig;
use plog_numerics::internal::{Argument, Polylog};
use plog_syntax::Function;

use super::{Zero, is_zero, limit};
use crate::endpoint::Endpoint;
use crate::obstacle::Result;
use crate::ring::{Atom, Partial, Polynomial, Ring};

/// Whether a function is known to vanish at a point where each of its terms has a value.
pub(crate) fn vanishes_at(ring: &mut Ring, function: &Polynomial, x: &RBig) -> Result<bool> {
    if is_zero(ring, function)? == Zero::Yes {
        return Ok(true);
    }
    if let Some(end) = Endpoint::at(x) {
        return Ok(limit(ring, function, end)?.is_zero());
    }
    let positive = ring.make_positive(function)?;
    let special = specialised(ring, &positive, x)?;
    Ok(is_zero(ring, &special)? == Zero::Yes)
}

/// A function with the same value at `x`, in which rational parts and logarithms are numbers.
fn specialised(ring: &mut Ring, function: &Polynomial, x: &RBig) -> Result<Polynomial> {
    let rest = RBig::ONE - x;
    let mut frozen = Polynomial::default();
    for (monomial, coefficient) in function.terms() {
        let (base, exponent) = match monomial.partial {
            Partial::Power(k @ 0..) => (x.clone(), k),
            Partial::Power(k) => (RBig::ONE / x, k),
            Partial::Pole(k) => (RBig::ONE / &rest, k),
        };
        let power = Polynomial::constant(base).power(exponent.unsigned_abs(), &ring.work)?;
        frozen.add_times_term(
            &power,
            &monomial.with_partial(Partial::ONE),
            coefficient,
            &ring.work,
        )?;
    }
    let frozen = ring.with_logs(&frozen)?;
    ring.substitute(&frozen, |ring, atom| match atom {
        Atom::Polylog(polylog) if polylog.is_log_power() => {
            let of = polylog.argument.complement().at(x);
            ring.call(Function::Log, Polynomial::constant(RBig::ONE / of)).map(Some)
        }
        Atom::Polylog(polylog) if rest == *x => {
            Ok(Some(ring.polylog(Polylog { argument: Argument::X, ..polylog.clone() })))
        }
        Atom::Reciprocal(inner) => {
            let inner = specialised(ring, inner, x)?;
            ring.reciprocal(&inner).map(Some)
        }
        Atom::Call(function, inner) => {
            let inner = specialised(ring, inner, x)?;
            ring.call(*function, inner).map(Some)
        }
        _ => Ok(None),
    })
}
