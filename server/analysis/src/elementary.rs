//! Elementary expressions, which go to the Risch algorithm and hold on the whole real line.

use std::sync::atomic::AtomicBool;

use plog_risch::{Outcome, Step};
use plog_syntax::{Expr, ExprKind, Integrand};

/// Whether it has no polylogarithm and no zeta value.
pub(crate) fn is_elementary(expr: &Expr) -> bool {
    expr.find(&|inner| matches!(inner.kind, ExprKind::Polylog(_) | ExprKind::Zeta(_))).is_none()
}

/// `None` if the integrand is not an elementary function.
pub(crate) fn outcome(integrand: &Integrand, cancel: &AtomicBool) -> Option<Outcome> {
    let Integrand { expr, variable } = integrand;
    is_elementary(expr).then(|| plog_risch::integrate(expr, *variable, cancel))
}

/// How an elementary integral is found: the tower, and the three parts whose sum it is. `Err` is a
/// sentence on why it is not found. `None` if the integrand is not an elementary function.
pub fn elementary_steps(
    integrand: &Integrand,
    cancel: &AtomicBool,
) -> Option<Result<Vec<Step>, String>> {
    Some(match outcome(integrand, cancel)? {
        Outcome::Solved { steps, .. } => Ok(steps),
        Outcome::NonElementary { reason } => {
            Err(format!("The integral is not elementary: {reason}."))
        }
        Outcome::Unsupported { reason, .. } => {
            Err(format!("No elementary integral is sought: {reason}."))
        }
    })
}
