//! Decides whether two expressions are the same function, trying the cheapest ways first.
//!
//! 1. Equal products cancel, in machine integers if they can (`telescope`).
//! 2. What is left may be refuted by its series, or by its value at a point (`evidence`).
//! 3. Else it is tested exactly (`decide`), down to relations of zeta values.

mod evidence;
mod offered;
mod telescope;

use std::sync::atomic::AtomicBool;

use plog_contract::{Gap, Relation, Verdict};
use plog_numerics::internal::{Budget, Limit, MAX_STEPS, Refusal};
use plog_syntax::{Expr, Sign};

use evidence::{Comparison, Effort};
pub use offered::{Equality, Verdict as WordedVerdict, check_antiderivative, check_identity};
use telescope::Telescope;

use crate::decide::{Zero, is_zero};
use crate::obstacle::{Doubt, Result};
use crate::read::Domain;
use crate::ring::Ring;
use crate::series::power::sole_argument;

/// Steps kept back from the exact test, for the evidence or the count of digits after it.
const STEPS_FOR_EVIDENCE: u64 = MAX_STEPS / 5;

/// Whether the derivative of `result` cancels against `integrand` term by term, as that of a chain's
/// result does. If so, [`check_antiderivative`] proves it; if not, nothing follows.
pub fn telescopes(integrand: &Expr, result: &Expr) -> bool {
    Telescope::default().add_gap(integrand, result).is_some_and(Telescope::is_zero)
}

/// Decides a relation on `0 < x < 1`, for all real values of the other letters.
pub fn decide(
    first: &Expr,
    second: &Expr,
    relation: Relation,
    cancel: &AtomicBool,
) -> Result<Verdict, Refusal> {
    Ok(match relation {
        Relation::Antiderivative => antiderivative(first, second, cancel),
        _ => identity(first, second, relation == Relation::UpToConstant, cancel),
    }?)
}

fn antiderivative(integrand: &Expr, result: &Expr, cancel: &AtomicBool) -> Result<Verdict> {
    let mut telescope = Telescope::default();
    let in_integers = telescope.add_gap(integrand, result).is_some();
    if in_integers && telescope.is_zero() {
        return Ok(Verdict::Proved);
    }
    let ring = &mut Ring::new(Budget::new(MAX_STEPS, cancel));
    let mut domain = Domain::default();
    let reference = domain.read(ring, integrand)?;
    let difference = if in_integers {
        telescope.into_polynomial(ring)?
    } else {
        let mut difference = domain.derivative_of_result(ring, result)?;
        difference.subtract(&reference, &ring.work)?;
        difference
    };
    judge(ring, Comparison { reference, difference, domain })
}

fn identity(
    left: &Expr,
    right: &Expr,
    up_to_constant: bool,
    cancel: &AtomicBool,
) -> Result<Verdict> {
    let mut telescope = Telescope::default();
    if telescope.add_derivative(left, Sign::Minus).is_some()
        && telescope.add_derivative(right, Sign::Plus).is_some()
        && telescope.is_zero()
        && (up_to_constant || telescope.vanishes_at_an_end())
    {
        return Ok(Verdict::Proved);
    }
    let ring = &mut Ring::new(Budget::new(MAX_STEPS, cancel));
    let mut domain = Domain::default();
    let (mut reference, mut difference) = (domain.read(ring, left)?, domain.read(ring, right)?);
    difference.subtract(&reference, &ring.work)?;
    if up_to_constant {
        (reference, difference) =
            (domain.derivative(ring, &reference)?, domain.derivative(ring, &difference)?);
    }
    judge(ring, Comparison { reference, difference, domain })
}

fn judge(ring: &mut Ring, mut claim: Comparison) -> Result<Verdict> {
    claim.difference = ring.strip_zeros(&claim.difference)?;
    let outcome = if claim.difference.is_zero() {
        Some(Zero::Yes)
    } else if let Some(evidence) = claim.refutation(ring, Effort::Glance)? {
        return Ok(Verdict::Refuted(evidence.into()));
    } else {
        let steps = ring.work.left().saturating_sub(STEPS_FOR_EVIDENCE);
        ring.attempt(steps, |ring| is_zero(ring, &claim.difference))?
    };
    let gap = match (outcome, claim.domain.doubt) {
        (Some(Zero::Yes), _) => {
            return Ok(match claim.domain.doubt_about_proof(ring)? {
                None => Verdict::Proved,
                Some(doubt) => Verdict::Open { digits: None, reason: gap_of(doubt) },
            });
        }
        (None, _) => Gap::Work,
        (Some(Zero::Unknown), Some(doubt)) => gap_of(doubt),
        _ if !claim.domain.has_interior(ring)? => Gap::NoRealPoint,
        (Some(Zero::No), _) => return Ok(Verdict::Refuted(claim.explanation(ring)?.into())),
        _ if ring.has_calls() => Gap::ElementaryRelation,
        _ => Gap::ConstantRelation,
    };
    let digits = claim.digits_that_agree(ring)?;
    if let Some(evidence) = claim.refutation(ring, Effort::Search)? {
        return Ok(Verdict::Refuted(evidence.into()));
    }
    // At one argument only the limit stands between us and a decision.
    if outcome.is_none() && (digits.is_none() || sole_argument(ring, &claim.difference).is_some()) {
        return Err(Limit::Work.into());
    }
    Ok(Verdict::Open { digits, reason: gap })
}

fn gap_of(doubt: Doubt) -> Gap {
    match doubt {
        Doubt::DivisorMayBeZero => Gap::DivisorMayBeZero,
        Doubt::CallMayHaveNoValue => Gap::CallMayHaveNoValue,
        Doubt::NoCommonPoint => Gap::NoCommonPoint,
    }
}
