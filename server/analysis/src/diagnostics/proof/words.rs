//! Words the verdict on one claim.

use std::sync::atomic::AtomicBool;

use plog_iterated::Divergence;
use plog_syntax::Expr;

use crate::engines::{Claim, Failure, Relation, Verdict};
use crate::{Code, Finding};

pub(super) struct Cancelled;

/// The finding about a claim, unless it is proved.
pub(super) fn finding(claim: Claim<'_>, cancel: &AtomicBool) -> Result<Option<Finding>, Cancelled> {
    let (code, noun, wrong) = match claim.relation {
        Relation::Antiderivative => {
            (Code::WrongResult, "result", "the derivative of this result is not the integrand")
        }
        Relation::Value => (Code::WrongResult, "result", "this result is not the value"),
        Relation::Equal | Relation::UpToConstant => {
            (Code::FalseIdentity, "identity", "the two sides of this identity differ")
        }
    };
    let at = |code, message: String| Finding::new(code, claim.claimed.span, message);
    let unproved = |label: String| {
        at(Code::Unproved, format!("this {noun} is neither proved nor refuted")).with_label(label)
    };
    let sides = claim.sides();
    Ok(Some(match claim.judge(cancel) {
        Ok(Verdict::Proved) => return Ok(None),
        Ok(Verdict::Refuted(evidence)) => {
            at(code, wrong.to_owned()).with_label(evidence.words(sides))
        }
        Ok(Verdict::Open { digits, reason }) => {
            let reason = reason.words(sides);
            unproved(match digits {
                Some(digits) => {
                    format!("it agrees to {digits} digits at a sample point, but {reason}")
                }
                None => format!("no digits could be compared, and {reason}"),
            })
        }
        Err(Failure::Unsupported(reason) | Failure::NonElementary(reason)) => {
            unproved(reason.words(sides))
        }
        Err(failure @ Failure::Undefined(_)) => {
            at(code, format!("this {noun} has no value")).with_label(failure.to_string())
        }
        Err(failure @ Failure::Limit(_)) => {
            at(Code::Limit, format!("this {noun} is too large to check"))
                .with_label(failure.to_string())
        }
        Err(failure) => of_failure(failure, claim.claimed)?,
    }))
}

/// The finding about an expression that diverges.
pub(super) fn of_failure(failure: Failure, expr: &Expr) -> Result<Finding, Cancelled> {
    let Failure::Divergent(divergent) = &failure else { return Err(Cancelled) };
    let message = match divergent.how {
        Divergence::Integral { .. } | Divergence::Antiderivative { .. } => "this integral diverges",
        Divergence::Difference { .. } => "this function has no finite limit",
        _ => "this sum diverges",
    };
    Ok(Finding::new(Code::Divergent, divergent.span.unwrap_or(expr.span), message)
        .with_label(failure.to_string()))
}
