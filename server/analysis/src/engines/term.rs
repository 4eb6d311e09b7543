//! The lowered form of an expression, on which all tasks work.

use std::ops::Deref;

use plog_syntax::{Bound, Expr, ExprKind, Operation, Span};

use super::failure::Failure;

/// An expression without the accidents of its spelling. `H`, `S` and alternating zeta values are
/// written as `Li`, `Le` and `G`, and no row remembers its direction. Only an integral or a sum keeps
/// its place in the text, so that a divergence can be shown there.
///
/// It is made of the nodes of the syntax, since those are what every engine reads.
#[derive(Clone, Debug)]
pub(super) struct Term(Expr);

impl Term {
    pub fn lower(written: &Expr) -> Result<Self, Failure> {
        fn lower(expr: &Expr) -> Result<Expr, Failure> {
            use Operation::{EulerSum, HarmonicPolylog, Nielsen};
            let mut node = expr.try_map_children(lower)?;
            if let ExprKind::Polylog(polylog) = &mut node.kind {
                polylog.reversed = false;
            }
            if let Some(EulerSum { .. } | HarmonicPolylog { .. } | Nielsen { .. }) =
                node.as_operation()
            {
                node = plog_iterated::lower(&node)?;
            }
            let span = if is_binder(&node) { expr.span } else { Span::default() };
            Ok(Expr { span, ..node })
        }
        lower(written).map(Self)
    }
}

impl Deref for Term {
    type Target = Expr;

    fn deref(&self) -> &Expr {
        &self.0
    }
}

/// Whether two terms, or parts of terms, are the same up to the names of their bound letters.
pub(super) fn is_same(first: &Expr, second: &Expr) -> bool {
    fn canonical(expr: &Expr, depth: usize) -> Expr {
        // No text that plog reads has a letter from this private plane.
        let name = ('\u{100000}'..).nth(depth).unwrap_or(char::MAX);
        let renamed = expr.with_bound_letter(name);
        let node = renamed.as_ref().unwrap_or(expr);
        node.map_children(|child| canonical(child, depth + usize::from(renamed.is_some())))
            .kind
            .into()
    }
    std::mem::discriminant(&first.kind) == std::mem::discriminant(&second.kind)
        && canonical(first, 0) == canonical(second, 0)
}

/// The letter that a definite integral, a difference `[F]_a^b` or a sum binds, and its body.
pub(super) fn binding(expr: &Expr) -> Option<(char, &Expr)> {
    expr.as_operation()?.binding()
}

pub(super) fn is_binder(expr: &Expr) -> bool {
    binding(expr).is_some()
}

pub(super) fn is_sum(expr: &Expr) -> bool {
    matches!(expr.as_operation(), Some(Operation::Sum { .. }))
}

pub(super) fn is_finite_sum(expr: &Expr) -> bool {
    matches!(expr.as_operation(), Some(Operation::Sum { limits: [Bound::At(_), Bound::At(_)], .. }))
}

pub(super) fn is_derivative(expr: &Expr) -> bool {
    matches!(expr.as_operation(), Some(Operation::Derivative { .. }))
}

pub(super) fn is_indefinite_integral(expr: &Expr) -> bool {
    matches!(expr.as_operation(), Some(Operation::Integral { limits: None, .. }))
}

pub(super) fn is_polylog(expr: &Expr) -> bool {
    use Operation::{HarmonicPolylog, Iterated, Nielsen};
    matches!(expr.kind, ExprKind::Polylog(_))
        || matches!(
            expr.as_operation(),
            Some(Iterated { .. } | HarmonicPolylog { .. } | Nielsen { .. })
        )
}

/// Whether the node itself is beyond arithmetic and the elementary functions.
pub(super) fn is_special(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Polylog(_) | ExprKind::Zeta(_) | ExprKind::Operation(_))
}

pub(super) fn has(expr: &Expr, test: fn(&Expr) -> bool) -> bool {
    expr.find(&test).is_some()
}

pub(super) fn has_operation(expr: &Expr) -> bool {
    has(expr, |part| part.as_operation().is_some())
}

pub(super) fn is_elementary(expr: &Expr) -> bool {
    !has(expr, is_special)
}

/// The expression with each letter of a point replaced by its value.
pub(super) fn at_point(expr: &Expr, point: &[(char, Expr)]) -> Expr {
    point.iter().fold(expr.clone(), |expr, (letter, value)| expr.substitute(*letter, value))
}

/// The binder with another body.
pub(super) fn with_body(binder: &Expr, body: Expr) -> Expr {
    let mut body = Some(body);
    binder.map_children(|limit| body.take().unwrap_or_else(|| limit.clone()))
}
