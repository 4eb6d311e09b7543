//! The checks as this crate offers them to other programs, with their evidence as text.

use std::sync::atomic::AtomicBool;

use plog_contract::{self as contract, Relation, Sides};
use plog_numerics::internal::Refusal;
use plog_syntax::Expr;

use super::decide;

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

/// Checks that the derivative of `result` is `integrand`.
pub fn check_antiderivative(
    integrand: &Expr,
    result: &Expr,
    cancel: &AtomicBool,
) -> Result<Verdict, Refusal> {
    let verdict = decide(integrand, result, Relation::Antiderivative, cancel)?;
    Ok(in_words(verdict, Sides::IntegrandAndResult))
}

pub fn check_identity(
    left: &Expr,
    right: &Expr,
    equality: Equality,
    cancel: &AtomicBool,
) -> Result<Verdict, Refusal> {
    let (relation, sides) = match equality {
        Equality::Exact => (Relation::Equal, Sides::LeftAndRight),
        Equality::UpToConstant => (Relation::UpToConstant, Sides::Derivatives),
    };
    Ok(in_words(decide(left, right, relation, cancel)?, sides))
}

fn in_words(verdict: contract::Verdict, sides: Sides) -> Verdict {
    match verdict {
        contract::Verdict::Proved => Verdict::Proved,
        contract::Verdict::Refuted(evidence) => {
            Verdict::Refuted { evidence: evidence.words(sides) }
        }
        contract::Verdict::Open { digits, reason } => {
            Verdict::Unproved { digits, reason: reason.to_string() }
        }
    }
}
