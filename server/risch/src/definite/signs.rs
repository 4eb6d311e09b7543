//! Takes `abs` and the roots of squares out of an integrand, on a piece where their signs are fixed.
//!
//! Between 0 and `π/2`, `sqrt(1 + cos(2*x))` is `sqrt(2)*cos(x)`. The square shows in the tower once
//! that has the half of each angle.

use plog_syntax::{Expr, ExprKind, Function};

use crate::field::Frac;
use crate::line::constant::{Step, rational, written};
use crate::line::outcome::Found;
use crate::line::piece::Piece;
use crate::line::plain::plain;
use crate::poly::Poly;
use crate::work::attempt;

const ROOT_BUDGET: i64 = 10_000_000;

/// The same function, but for single points, on a piece where it is real and smooth.
pub(super) fn resolved(expr: &Expr, piece: &Piece) -> Found<Expr> {
    if !expr.has_letter(piece.variable) {
        return Ok(expr.clone());
    }
    let expr = expr.try_map_children(|child| resolved(child, piece))?;
    let root = |u| attempt(ROOT_BUDGET, || square_root(u, piece).ok()?).ok().flatten();
    let simpler = match &expr.kind {
        ExprKind::Call(Function::Abs, u) => {
            let is_positive = piece.is_positive(&plain(u, piece.variable)?)?;
            Some(if is_positive { Expr::clone(u) } else { -Expr::clone(u) })
        }
        ExprKind::Call(Function::Sqrt, u) => root(u),
        ExprKind::Power(u, exponent) => rational(exponent)
            .filter(|exponent| *exponent.denominator() == 2u8.into())
            .and_then(|exponent| Some(root(u)?.pow(Expr::integer(exponent.numerator())))),
        _ => None,
    };
    Ok(simpler.unwrap_or(expr))
}

/// The positive root of a function that is a constant times a square.
fn square_root(u: &Expr, piece: &Piece) -> Step<Option<Expr>> {
    if u.free_letters().len() > 1 {
        return Ok(None);
    }
    let (point, mut halves) = (piece.sample()?, Vec::new());
    collect_half_angles(u, piece.variable, &mut halves);
    piece.with_element(u, &halves, |tower, u| {
        if u.is_zero() {
            return Ok(None);
        }
        let factors = (u.num() * u.den()).square_free().factors;
        let moving = factors.iter().filter(|(factor, _)| !factor.is_constant());
        let root = moving.fold(Poly::ONE, |root, (factor, times)| root * factor.pow(times / 2));
        let root = Frac::new(&root, u.den());
        let rest = u / root.pow(2);
        if !rest.is_constant() {
            return Ok(None);
        }
        let root = root * tower.any_square_root(&rest, false);
        let is_positive = tower.is_positive_at(&root, &point).filter(|_| tower.is_real(&root));
        let size = is_positive.map(|is_positive| if is_positive { root } else { -root });
        size.map(|size| written(tower, &size)).transpose()
    })
}

fn collect_half_angles(expr: &Expr, variable: char, halves: &mut Vec<Expr>) {
    use Function::{Cos, Cosh, Sin, Sinh};
    if let ExprKind::Call(function @ (Sin | Cos | Sinh | Cosh), angle) = &expr.kind
        && angle.has_letter(variable)
    {
        halves.push(Expr::call(*function, Expr::clone(angle) / Expr::integer(2)));
    }
    expr.children().for_each(|child| collect_half_angles(child, variable, halves));
}
