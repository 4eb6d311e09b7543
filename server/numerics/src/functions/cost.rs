//! What arithmetic costs, in steps of work.

use plog_syntax::{Expr, ExprKind};

/// The steps for one product of balls.
pub fn ball_product_cost(bits: usize) -> u64 {
    4 + (bits as u64 / 64).pow(2) / 128
}

/// The steps for one elementary function of a ball.
pub fn call_cost(bits: usize) -> u64 {
    ball_product_cost(bits) * (50 + 3 * bits.isqrt() as u64)
}

/// The steps for one operation between a number of so many bits and a short one.
pub(super) fn operation_cost(bits: f64, short_bits: f64) -> f64 {
    0.3 + bits / 64.0 * (1.0 + short_bits / 128.0) / 100.0
}

/// The steps for all of an expression but its polylogarithms.
pub fn arithmetic_cost(expr: &Expr, bits: usize) -> u64 {
    let inside =
        expr.children().map(|child| arithmetic_cost(child, bits)).fold(0, u64::saturating_add);
    match &expr.kind {
        ExprKind::Power(_, exponent) if exponent.as_integer().is_some_and(|n| n < 100) => {
            inside.saturating_add(8 * ball_product_cost(bits))
        }
        ExprKind::Call(..) | ExprKind::LogBase { .. } | ExprKind::Power(..) => {
            inside.saturating_add(call_cost(bits))
        }
        // The roots are found together, in about as many rounds as there are roots.
        ExprKind::RootSum { polynomial, .. } => {
            let roots = degree_bound(polynomial).clamp(1, 1000);
            let finding = (roots + 20) * roots * roots * 4 * ball_product_cost(bits);
            inside.saturating_mul(roots).saturating_add(finding)
        }
        _ => inside.saturating_add(ball_product_cost(bits)),
    }
}

/// An upper bound for the degree of a polynomial in all its letters together.
pub fn degree_bound(expr: &Expr) -> u64 {
    match &expr.kind {
        ExprKind::Symbol(_) => 1,
        ExprKind::Product(_) => expr.children().map(degree_bound).fold(0, u64::saturating_add),
        ExprKind::Power(base, exponent) => {
            degree_bound(base).saturating_mul(exponent.as_integer().unwrap_or(u64::MAX))
        }
        _ => expr.children().map(degree_bound).max().unwrap_or(0),
    }
}
