//! Elementary expressions, which go to the Risch algorithm and hold on the whole real line.

use std::sync::atomic::AtomicBool;

pub use plog_risch::{Outcome, Step};
use plog_syntax::{Expr, ExprKind, Integrand};

/// Whether it has no polylogarithm and no zeta value.
pub(crate) fn is_elementary(expr: &Expr) -> bool {
    expr.find(&|inner| matches!(inner.kind, ExprKind::Polylog(_) | ExprKind::Zeta(_))).is_none()
}

/// What the Risch algorithm makes of an integrand. `None` if that is not an elementary function.
pub fn outcome(integrand: &Integrand, cancel: &AtomicBool) -> Option<Outcome> {
    let Integrand { expr, variable } = integrand;
    is_elementary(expr).then(|| plog_risch::integrate(expr, *variable, cancel))
}
