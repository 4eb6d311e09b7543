//! Integration by parts, for polynomials in polylogarithms with positive rows.
//!
//! It always succeeds. A rational part with a rational primitive is integrated, and the functions
//! beside it are differentiated, which lowers their weight. What is left stands over `x` or `1−x`.
//! There one function is integrated again and again, which only lengthens its word, while the
//! weight of the others falls to 0.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use dashu_ratio::RBig;
use plog_numerics::internal::{Letter, Polylog};
use plog_syntax::Family;

use super::{AtomId, Monomial, Partial, Polynomial, Ring};
use crate::combination::Combination;
use crate::obstacle::Result;

/// How many of a term's functions are tried as the one to integrate.
const CHOICES: usize = 3;

pub(crate) fn primitive(ring: &mut Ring, integrand: Polynomial) -> Result<Polynomial> {
    let (mut answer, simple) = remove_rational_parts(ring, integrand)?;
    answer.add(&over_simple_poles(ring, simple)?, &ring.work)?;
    Ok(answer)
}

/// Integrates each rational part that has a rational primitive, and differentiates the functions
/// beside it. Gives that part of the answer, and the terms over `x` and `1−x` that are left.
pub(crate) fn remove_rational_parts(
    ring: &mut Ring,
    mut owed: Polynomial,
) -> Result<(Polynomial, Polynomial)> {
    let (mut answer, mut simple) = (Polynomial::default(), Polynomial::default());
    // The heaviest terms go first, so that all that they hand down is collected before its turn.
    let mut by_weight = BTreeMap::<u64, Polynomial>::new();
    loop {
        for (monomial, coefficient) in std::mem::take(&mut owed).into_terms() {
            by_weight
                .entry(ring.weight(&monomial.factors))
                .or_default()
                .add_term(monomial, coefficient);
        }
        let Some((_, heaviest)) = by_weight.pop_last() else { return Ok((answer, simple)) };
        for (monomial, coefficient) in heaviest.into_terms() {
            ring.work.spend(4)?;
            let (partial, divisor) = match monomial.partial {
                Partial::Power(-1) | Partial::Pole(1) => {
                    simple.add_term(monomial, coefficient);
                    continue;
                }
                Partial::Power(k) => (Partial::Power(k + 1), k + 1),
                Partial::Pole(k) => (Partial::Pole(k - 1), k - 1),
            };
            let (term, coefficient) =
                (monomial.with_partial(partial), coefficient / RBig::from(divisor));
            ring.add_derivative_of_factors(&mut owed, &term, &-&coefficient)?;
            answer.add_term(term, coefficient);
        }
    }
}

/// Integrates terms over `x` and `1−x`, each in the shortest of a few ways.
pub(crate) fn over_simple_poles(ring: &mut Ring, integrand: Polynomial) -> Result<Polynomial> {
    let mut answer = Polynomial::default();
    for (monomial, coefficient) in integrand.terms() {
        let mut best: Option<Polynomial> = None;
        let mut steps = u64::MAX;
        for choice in choices(ring, monomial) {
            let spent = ring.work.spent();
            let task = |ring: &mut Ring| by_parts(ring, monomial, choice);
            let found = if best.is_none() { Some(task(ring)?) } else { ring.attempt(steps, task)? };
            steps = steps.min(2 * (ring.work.spent() - spent));
            best = best.into_iter().chain(found).min_by_key(Polynomial::len);
        }
        answer.add_multiple(&best.unwrap_or_default(), coefficient, &ring.work)?;
    }
    Ok(answer)
}

/// The functions that may be integrated while the others are differentiated away, the most
/// promising first. A term with no function has the one choice `None`.
fn choices(ring: &Ring, monomial: &Monomial) -> Vec<Option<AtomId>> {
    let functions = monomial.factors.iter().filter_map(|&(atom, _)| {
        let polylog = ring.as_polylog(atom)?;
        let is_raised = Some(polylog.argument.root()) == monomial.partial.simple_pole();
        Some((Reverse((polylog.weight(), is_raised)), atom))
    });
    let mut functions: Vec<_> = functions.collect();
    functions.sort();
    let choices: Vec<_> = functions.into_iter().take(CHOICES).map(|(_, atom)| Some(atom)).collect();
    if choices.is_empty() { vec![None] } else { choices }
}

/// `∫ R·g/w = R·G − ∫ R′·G`, where `G = ∫ g/w`, until nothing is left of `R`.
fn by_parts(ring: &mut Ring, monomial: &Monomial, chosen: Option<AtomId>) -> Result<Polynomial> {
    let mut answer = Polynomial::default();
    let mut owed = Combination::term((monomial.exchanged(chosen, None), chosen), RBig::ONE);
    while !owed.is_zero() {
        for ((rest, function), coefficient) in std::mem::take(&mut owed).into_terms() {
            let over = rest.partial.simple_pole().expect("a derivative has only simple poles");
            let rest = rest.with_partial(Partial::ONE);
            let mut derivative = Polynomial::default();
            ring.add_derivative_of_factors(&mut derivative, &rest, &RBig::NEG_ONE)?;
            let function = function.and_then(|atom| ring.as_polylog(atom));
            for (primitive, sign) in simple_primitive(function, over) {
                ring.work.spend(4 + primitive.row.len() as u64 / 2)?;
                let (primitive, coefficient) =
                    (Some(ring.polylog_id(primitive)), &coefficient * RBig::from(sign));
                for (lighter, count) in derivative.terms() {
                    owed.add_product(
                        (lighter.clone(), primitive),
                        count,
                        &coefficient,
                        &ring.work,
                    )?;
                }
                answer.add_term(rest.exchanged(None, primitive), coefficient);
            }
        }
    }
    Ok(answer)
}

/// `∫ function/over` as signed functions. With no function it is a logarithm.
fn simple_primitive(function: Option<&Polylog>, over: Letter) -> Vec<(Polylog, i64)> {
    let Some(function) = function else {
        return vec![(Polylog::minus_log(over), -over.denominator().slope())];
    };
    let sign = function.argument.slope();
    match function.family {
        _ if over == function.argument.root() => vec![(function.raised(1), sign)],
        Family::Li => vec![(function.prepended(Family::Li), sign)],
        Family::Le => vec![(function.prepended(Family::Le), sign), (function.raised(1), -sign)],
    }
}
