//! Decides whether two expressions are the same function, trying the cheapest ways first.
//!
//! 1. Equal products cancel, in machine integers if they can (`telescope`).
//! 2. What is left is refuted by its series (`series`) or its value at a point (`evidence`).
//! 3. Else it is tested exactly (`independence`), down to relations of zeta values (`constants`).

mod constants;
mod evidence;
mod independence;
mod relations;
mod series;
mod telescope;

use std::sync::atomic::AtomicBool;

use plog_syntax::{Expr, Sign};

pub(crate) use constants::constant_is_zero;
use evidence::{Claim, Effort};
pub(crate) use independence::is_zero;
pub(crate) use relations::Relations;
use telescope::Telescope;

use crate::numeric;
use crate::ring::{Atom, Polynomial, Ring};
use crate::work::{Limit, MAX_STEPS, Result, Work};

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

/// Whether something is zero. `Yes` and `No` are both certain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Zero {
    Yes,
    No,
    Unknown,
}

/// Checks that the derivative of `result` is `integrand`.
pub fn check_antiderivative(
    integrand: &Expr,
    result: &Expr,
    cancel: &AtomicBool,
) -> Result<Verdict> {
    let mut telescope = Telescope::default();
    let in_integers = telescope.add(integrand, Sign::Minus).is_some()
        && telescope.add_derivative(result, Sign::Plus).is_some();
    if in_integers && telescope.is_zero() {
        return Ok(Verdict::Proved);
    }
    let ring = &mut Ring::new(Work::new(MAX_STEPS, cancel));
    let reference = ring.read(integrand)?;
    let difference = if in_integers {
        telescope.into_polynomial(ring)?
    } else {
        let result = ring.read(result)?;
        let mut difference = ring.derivative(&result)?;
        difference.subtract(&reference, &ring.work)?;
        difference
    };
    let places = ["in the integrand", "in the derivative of the result"];
    decide(ring, Claim { reference, difference, places })
}

pub fn check_identity(
    left: &Expr,
    right: &Expr,
    equality: Equality,
    cancel: &AtomicBool,
) -> Result<Verdict> {
    let mut telescope = Telescope::default();
    if telescope.add_derivative(left, Sign::Minus).is_some()
        && telescope.add_derivative(right, Sign::Plus).is_some()
        && telescope.is_zero()
        && (equality == Equality::UpToConstant || telescope.vanishes_at_an_end())
    {
        return Ok(Verdict::Proved);
    }
    let ring = &mut Ring::new(Work::new(MAX_STEPS, cancel));
    let (mut reference, mut difference) = (ring.read(left)?, ring.read(right)?);
    difference.subtract(&reference, &ring.work)?;
    let mut places = ["on the left", "on the right"];
    if equality == Equality::UpToConstant {
        (reference, difference) = (ring.derivative(&reference)?, ring.derivative(&difference)?);
        places = ["in the derivative of the left side", "in that of the right"];
    }
    decide(ring, Claim { reference, difference, places })
}

fn decide(ring: &mut Ring, mut claim: Claim) -> Result<Verdict> {
    claim.difference = ring.strip_zeros(&claim.difference)?;
    let outcome = if claim.difference.is_zero() {
        Some(Zero::Yes)
    } else if let Some(evidence) = claim.refutation(ring, Effort::Glance)? {
        return Ok(Verdict::Refuted { evidence });
    } else {
        let steps = ring.work.left().saturating_sub(STEPS_FOR_EVIDENCE);
        ring.attempt(steps, |ring| is_zero(ring, &claim.difference))?
    };
    let reason = match (outcome, ring.doubt) {
        (Some(Zero::Yes), None) => return Ok(Verdict::Proved),
        (Some(Zero::Yes), Some(doubt)) => {
            return Ok(Verdict::Unproved { digits: None, reason: doubt.to_owned() });
        }
        (Some(Zero::No), _) => return Ok(Verdict::Refuted { evidence: claim.explanation(ring)? }),
        (Some(Zero::Unknown), Some(doubt)) => doubt.to_owned(),
        (Some(Zero::Unknown), _) if ring.has_calls() => {
            "it may rest on a relation of elementary functions that the algebra does not know"
                .to_owned()
        }
        (Some(Zero::Unknown), _) => {
            "it rests on a relation of zeta values that the algebra could not derive".to_owned()
        }
        (None, _) => Limit::Work.to_string(),
    };
    let digits = claim.digits_that_agree(ring)?;
    if let Some(evidence) = claim.refutation(ring, Effort::Search)? {
        return Ok(Verdict::Refuted { evidence });
    }
    // At one argument only the limit stands between us and a decision.
    if outcome.is_none() && (digits.is_none() || series::side(ring, &claim.difference).is_some()) {
        return Err(Limit::Work.into());
    }
    Ok(Verdict::Unproved { digits, reason })
}

/// Like [`is_zero`], for something that is expected not to be.
pub(crate) fn divisor_is_zero(ring: &mut Ring, divisor: &Polynomial) -> Result<Zero> {
    let is_call = |atom| matches!(ring.atom(atom), Atom::Call(..));
    let is_product = divisor.len() == 1 && !divisor.atoms().any(is_call);
    if divisor.is_zero() {
        Ok(Zero::Yes)
    } else if is_product || divisor.atoms().next().is_none() || numeric::is_nonzero(ring, divisor)?
    {
        Ok(Zero::No)
    } else {
        is_zero(ring, divisor)
    }
}
