//! Decides whether two expressions are the same function, trying the cheapest ways first.
//!
//! 1. Equal products cancel, in machine integers if they can (`telescope`).
//! 2. What is left may be refuted by its series, or by its value at a point (`evidence`).
//! 3. Else it is tested exactly (`decide`), down to relations of zeta values.

mod evidence;
mod telescope;
mod wording;

use std::sync::atomic::AtomicBool;

use plog_numerics::internal::{Budget, Limit, MAX_STEPS, Refusal};
use plog_syntax::{Expr, Sign};

use evidence::{Comparison, Effort, Evidence};
use telescope::Telescope;

use crate::decide::{Zero, is_zero};
use crate::obstacle::{Doubt, Result};
use crate::read::Domain;
use crate::ring::Ring;
use crate::series::power::sole_argument;

/// Steps kept back from the exact test, for the evidence or the count of digits after it.
const STEPS_FOR_EVIDENCE: u64 = MAX_STEPS / 5;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Proved,
    /// The evidence is a clause, such as "the coefficient of x^2 is 1 on the left but 2 on the
    /// right".
    Refuted {
        evidence: String,
    },
    /// Neither proved nor refuted. The sides agree to so many digits, if they could be computed.
    Unproved {
        digits: Option<usize>,
        reason: String,
    },
}

/// What an identity claims.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Equality {
    Exact,
    UpToConstant,
}

/// A [`Verdict`] before it is put in words.
enum Judgement {
    Proved,
    Refuted(Box<Evidence>),
    Unproved { digits: Option<usize>, gap: Gap },
}

/// What stands between a claim and a decision.
enum Gap {
    Doubt(Doubt),
    NoRealPoint,
    ElementaryRelation,
    ZetaRelation,
    Work,
}

/// What the two things are that were compared.
#[derive(Clone, Copy)]
enum Sides {
    LeftAndRight,
    Derivatives,
    IntegrandAndResult,
}

/// Whether the derivative of `result` cancels against `integrand` term by term, as that of a chain's
/// result does. If so, [`check_antiderivative`] proves it; if not, nothing follows.
pub fn telescopes(integrand: &Expr, result: &Expr) -> bool {
    Telescope::default().add_gap(integrand, result).is_some_and(Telescope::is_zero)
}

/// Checks that the derivative of `result` is `integrand`.
pub fn check_antiderivative(
    integrand: &Expr,
    result: &Expr,
    cancel: &AtomicBool,
) -> Result<Verdict, Refusal> {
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
    Ok(judge(ring, Comparison { reference, difference, domain })?
        .verdict(Sides::IntegrandAndResult))
}

pub fn check_identity(
    left: &Expr,
    right: &Expr,
    equality: Equality,
    cancel: &AtomicBool,
) -> Result<Verdict, Refusal> {
    let mut telescope = Telescope::default();
    if telescope.add_derivative(left, Sign::Minus).is_some()
        && telescope.add_derivative(right, Sign::Plus).is_some()
        && telescope.is_zero()
        && (equality == Equality::UpToConstant || telescope.vanishes_at_an_end())
    {
        return Ok(Verdict::Proved);
    }
    let ring = &mut Ring::new(Budget::new(MAX_STEPS, cancel));
    let mut domain = Domain::default();
    let (mut reference, mut difference) = (domain.read(ring, left)?, domain.read(ring, right)?);
    difference.subtract(&reference, &ring.work)?;
    let mut sides = Sides::LeftAndRight;
    if equality == Equality::UpToConstant {
        (reference, difference) =
            (domain.derivative(ring, &reference)?, domain.derivative(ring, &difference)?);
        sides = Sides::Derivatives;
    }
    Ok(judge(ring, Comparison { reference, difference, domain })?.verdict(sides))
}

fn judge(ring: &mut Ring, mut claim: Comparison) -> Result<Judgement> {
    claim.difference = ring.strip_zeros(&claim.difference)?;
    let outcome = if claim.difference.is_zero() {
        Some(Zero::Yes)
    } else if let Some(evidence) = claim.refutation(ring, Effort::Glance)? {
        return Ok(Judgement::Refuted(evidence.into()));
    } else {
        let steps = ring.work.left().saturating_sub(STEPS_FOR_EVIDENCE);
        ring.attempt(steps, |ring| is_zero(ring, &claim.difference))?
    };
    let gap = match (outcome, claim.domain.doubt) {
        (Some(Zero::Yes), _) => {
            return Ok(match claim.domain.doubt_about_proof(ring)? {
                None => Judgement::Proved,
                Some(doubt) => Judgement::Unproved { digits: None, gap: Gap::Doubt(doubt) },
            });
        }
        (None, _) => Gap::Work,
        (Some(Zero::Unknown), Some(doubt)) => Gap::Doubt(doubt),
        _ if !claim.domain.has_interior(ring)? => Gap::NoRealPoint,
        (Some(Zero::No), _) => return Ok(Judgement::Refuted(claim.explanation(ring)?.into())),
        _ if ring.has_calls() => Gap::ElementaryRelation,
        _ => Gap::ZetaRelation,
    };
    let digits = claim.digits_that_agree(ring)?;
    if let Some(evidence) = claim.refutation(ring, Effort::Search)? {
        return Ok(Judgement::Refuted(evidence.into()));
    }
    // At one argument only the limit stands between us and a decision.
    if outcome.is_none() && (digits.is_none() || sole_argument(ring, &claim.difference).is_some()) {
        return Err(Limit::Work.into());
    }
    Ok(Judgement::Unproved { digits, gap })
}
