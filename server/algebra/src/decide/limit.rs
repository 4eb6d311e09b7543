//! Limits at 0 and 1, where logarithms and poles of single terms may cancel.
//!
//! Numerator and denominator are expanded at the end, and the first term of the denominator sets
//! the scale. Larger terms of the numerator must vanish, and smaller ones tend to zero. Elementary
//! functions of `x` are not expanded. They stay in the coefficients, which is sound if each of
//! them has a finite limit, and they are replaced by those limits last.

use std::collections::BTreeSet;

use plog_ball::Complex;
use plog_syntax::Function;
use rustc_hash::FxHashMap;

use super::{Zero, constant_is_zero, signs};
use crate::endpoint::Endpoint;
use crate::numeric;
use crate::obstacle::{Obstacle, Result};
use crate::ring::{Atom, Dependence, Polynomial, Ring};
use crate::series::endpoint::{Near, Size};

/// How far the first term of a denominator is looked for.
const ORDERS: [i32; 6] = [0, 1, 2, 4, 16, 64];

/// The limit from inside `(0, 1)`, as a polynomial in constants.
pub(crate) fn limit(ring: &mut Ring, function: &Polynomial, end: Endpoint) -> Result<Polynomial> {
    let undecided = Obstacle::NoLimitFound(end);
    let (numerator, denominator) = ring.fraction(function)?;
    let (numerator, denominator) =
        (ring.make_positive(&numerator)?, ring.make_positive(&denominator)?);
    if ring.has_opaque(&denominator) {
        return Err(undecided);
    }
    let near = Near::new(ring, end);
    let Some((size, denominator)) = first_term(ring, near, &denominator)? else {
        return Err(undecided);
    };
    let mut terms = near.series(ring, &numerator, size.0)?;
    for (_, coefficient) in terms.range(..size) {
        match constant_is_zero(ring, coefficient)? {
            Zero::Yes => {}
            Zero::No if !ring.has_opaque(&numerator) => return Err(Obstacle::InfiniteAt(end)),
            _ => return Err(undecided),
        }
    }
    // The terms that are dropped vanish only if the functions in them stay finite too.
    let mut limits = FxHashMap::default();
    for id in numerator.atoms().collect::<BTreeSet<_>>() {
        let atom = ring.atom(id).clone();
        if let (Atom::Call(function, inner), Dependence::Variable) = (&atom, ring.dependence(id)) {
            let value = limit_of_call(ring, *function, inner, end)?;
            limits.insert(atom, value);
        }
    }
    let numerator = terms.remove(&size).unwrap_or_default();
    let numerator = ring.substitute(&numerator, |_, atom| Ok(limits.get(atom).cloned()))?;
    if constant_is_zero(ring, &numerator)? == Zero::Yes {
        return Ok(Polynomial::default());
    }
    numerator.times(&ring.reciprocal(&denominator)?, &ring.work)
}

fn first_term(
    ring: &mut Ring,
    near: Near,
    function: &Polynomial,
) -> Result<Option<(Size, Polynomial)>> {
    for order in ORDERS {
        for (size, coefficient) in near.series(ring, function, order)? {
            match constant_is_zero(ring, &coefficient)? {
                Zero::Yes => {}
                Zero::No => return Ok(Some((size, coefficient))),
                Zero::Unknown => return Ok(None),
            }
        }
    }
    Ok(None)
}

/// The limit of `function(inner)`. It is the value at the limit of `inner` only if the function is
/// continuous along the way that `inner` takes:
///
/// - Along the real line every function is continuous where it has a value, but for `acot` at 0,
///   which is so only from the right.
/// - Otherwise the limit must be off the cuts. Ball arithmetic refuses a ball that lies across a
///   cut or holds a pole, so a value on a box around the limit shows that.
/// - `abs` is continuous everywhere, and `sqrt` is at 0.
fn limit_of_call(
    ring: &mut Ring,
    function: Function,
    inner: &Polynomial,
    end: Endpoint,
) -> Result<Polynomial> {
    let undecided = Obstacle::NoLimitFound(end);
    let target = match limit(ring, inner, end) {
        // An infinite argument does not make the function infinite.
        Err(Obstacle::InfiniteAt(_)) => return Err(undecided),
        target => target?,
    };
    if function == Function::Abs || (function == Function::Sqrt && target.is_zero()) {
        return ring.call(function, target);
    }
    let signs = signs(ring, inner)?;
    let jumps = function == Function::Acot && !signs.is_never_negative();
    let Some(mut ball) = numeric::constant_value(ring, &target, 160, u64::MAX)? else {
        return Err(undecided);
    };
    if !signs.is_real() || jumps {
        let reach = if ball.contains_zero() { 0 } else { ball.magnitude() } - 120;
        ball = Complex { re: ball.re.widened(reach), im: ball.im.widened(reach) };
    }
    if ball.apply(function).is_ok() { ring.call(function, target) } else { Err(undecided) }
}
