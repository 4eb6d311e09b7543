//! A statement to prove, and the choice of who judges it.

use std::sync::atomic::{AtomicBool, Ordering};

use plog_algebra::{Equality, Refusal, Verdict};
use plog_risch::Counterexample;
use plog_syntax::{Expr, ExprKind, Function, Integrand};

use crate::elementary::is_elementary;

/// Why there is no verdict.
pub(super) enum Unjudged {
    Undefined(String),
    Unsupported(String),
    Limit(String),
    Cancelled,
}

impl From<Refusal> for Unjudged {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Undefined(reason) => Self::Undefined(reason),
            Refusal::Unsupported(reason) => Self::Unsupported(reason),
            Refusal::Limit(limit) => Self::Limit(limit.to_string()),
            Refusal::Cancelled => Self::Cancelled,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Claim<'a> {
    Antiderivative { integrand: &'a Integrand, result: &'a Expr },
    Identity { left: &'a Expr, right: &'a Expr, equality: Equality },
}

impl<'a> Claim<'a> {
    /// What is given, and what is claimed of it.
    pub fn expressions(self) -> [&'a Expr; 2] {
        match self {
            Self::Antiderivative { integrand, result } => [&integrand.expr, result],
            Self::Identity { left, right, .. } => [left, right],
        }
    }

    /// An elementary claim is about the whole real line, and one with polylogarithms about 0 < x < 1.
    pub fn judge(self, cancel: &AtomicBool) -> Result<Verdict, Unjudged> {
        if !self.expressions().into_iter().all(is_elementary) {
            return Ok(self.by_algebra(cancel)?);
        }
        let open = match self.by_tower(cancel) {
            _ if cancel.load(Ordering::Relaxed) => return Err(Unjudged::Cancelled),
            decided @ Ok(Verdict::Proved | Verdict::Refuted { .. }) => return decided,
            open => open,
        };
        // The algebra has other limits, and can tell what has no value.
        match self.by_algebra(cancel) {
            Ok(decided @ (Verdict::Proved | Verdict::Refuted { .. }))
                if self.expressions().into_iter().all(has_no_root) =>
            {
                Ok(decided)
            }
            Err(refusal @ (Refusal::Undefined(_) | Refusal::Cancelled)) => Err(refusal.into()),
            _ => open,
        }
    }

    fn by_tower(self, cancel: &AtomicBool) -> Result<Verdict, Unjudged> {
        let (verdict, names) = match self {
            Self::Antiderivative { integrand: Integrand { expr, variable }, result } => (
                plog_risch::check_antiderivative(expr, result, *variable, cancel),
                ["the derivative", "the integrand"],
            ),
            Self::Identity { left, right, equality: Equality::Exact } => (
                plog_risch::check_identity(left, right, 'x', false, cancel),
                ["the left side", "the right side"],
            ),
            Self::Identity { left, right, equality: Equality::UpToConstant } => (
                plog_risch::check_identity(left, right, 'x', true, cancel),
                ["the derivative of the left side", "that of the right side"],
            ),
        };
        match verdict {
            plog_risch::Verdict::Proved => Ok(Verdict::Proved),
            plog_risch::Verdict::Refuted(point) => {
                Ok(Verdict::Refuted { evidence: evidence(point, names) })
            }
            plog_risch::Verdict::Unproved { digits } => Ok(Verdict::Unproved {
                digits: (digits > 0).then_some(digits),
                reason: "no exact proof was found".to_owned(),
            }),
            plog_risch::Verdict::Limit { reason } => Err(Unjudged::Limit(reason)),
        }
    }

    fn by_algebra(self, cancel: &AtomicBool) -> Result<Verdict, Refusal> {
        match self {
            Self::Antiderivative { integrand, .. } if integrand.variable != 'x' => {
                Err(Refusal::Unsupported(crate::closed_form::NOT_IN_X.to_owned()))
            }
            Self::Antiderivative { integrand, result } => {
                plog_algebra::check_antiderivative(&integrand.expr, result, cancel)
            }
            Self::Identity { left, right, equality } => {
                plog_algebra::check_identity(left, right, equality, cancel)
            }
        }
    }
}

/// Whether it is made of rational functions and logarithms, so that what holds on an interval
/// holds wherever it is real.
fn has_no_root(expr: &Expr) -> bool {
    let is_other = |inner: &Expr| match &inner.kind {
        ExprKind::Call(function, _) => *function != Function::Log,
        ExprKind::Power(_, exponent) => exponent.as_integer().is_none(),
        _ => false,
    };
    expr.find(&is_other).is_none()
}

fn evidence(counterexample: Counterexample, [first, second]: [&str; 2]) -> String {
    let Counterexample { point, left, right, difference } = counterexample;
    let place = if point.is_empty() { point } else { format!("at {point} ") };
    if left == right {
        format!("{place}{first} and {second} differ by {difference}")
    } else {
        format!("{place}{first} is {left}, but {second} is {right}")
    }
}
