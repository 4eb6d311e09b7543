//! Proves that a function has no zero in a piece, by interval arithmetic on smaller and smaller cells.
//!
//! Bounds alone fail beside an end at which the function tends to zero, as `x − sin(x)` does at 0.
//! There the derivative helps: what rises on a cell and is positive at its left end is positive on
//! all of it. The sign of the derivative is found in the same way.

use std::cmp::Ordering;

use plog_syntax::Expr;

use super::super::limit::sign_near;
use super::super::piece::{End, Piece};
use super::super::plain::plain;
use crate::check::slope;

const MAX_CELLS: usize = 400;
const MAX_ORDER: usize = 3;

/// For a plain function that is real and smooth on the piece.
pub(super) fn has_no_zero(expr: &Expr, piece: &Piece) -> bool {
    let mut search = Search { piece, derivatives: vec![Derivative::new(expr.clone())] };
    let mut cells = vec![(piece.lower.range.low, piece.upper.range.high)];
    let mut common = None;
    for _ in 0..MAX_CELLS {
        let Some((low, high)) = cells.pop() else { return true };
        if search.sign(0, low, high).is_some() {
            continue;
        }
        let Some(middle) = piece.number_between(low, high) else { return false };
        if let Some(sign) = piece.range_between(expr, middle, middle).sign()
            && *common.get_or_insert(sign) != sign
        {
            return false;
        }
        cells.extend([(middle, high), (low, middle)]);
    }
    false
}

struct Derivative {
    expr: Expr,
    /// Its sign near each end of the piece, once that has been looked for.
    near_ends: [Option<Option<Ordering>>; 2],
}

impl Derivative {
    fn new(expr: Expr) -> Self {
        Self { expr, near_ends: [None; 2] }
    }
}

struct Search<'a> {
    piece: &'a Piece,
    /// The function itself comes first.
    derivatives: Vec<Derivative>,
}

impl Search<'_> {
    /// The sign of a derivative on the part of the piece from `low` to `high`, if it has no zero there.
    fn sign(&mut self, order: usize, low: f64, high: f64) -> Option<Ordering> {
        if order == self.derivatives.len() {
            let slope = self.slope(&self.derivatives[order - 1].expr)?;
            self.derivatives.push(Derivative::new(slope));
        }
        let direct = self.piece.range_between(&self.derivatives[order].expr, low, high).sign();
        if direct.is_some() || order == MAX_ORDER {
            return direct;
        }
        let slope = self.sign(order + 1, low, high)?;
        if self.sign_at(order, low, End::Lower) == Some(slope) {
            return Some(slope);
        }
        self.sign_at(order, high, End::Upper).filter(|sign| *sign != slope)
    }

    fn sign_at(&mut self, order: usize, x: f64, end: End) -> Option<Ordering> {
        let (piece, Derivative { expr, near_ends }) = (self.piece, &mut self.derivatives[order]);
        if piece.lower.range.high < x && x < piece.upper.range.low {
            return piece.range_between(expr, x, x).sign();
        }
        *near_ends[end as usize].get_or_insert_with(|| sign_near(expr, piece, end).ok())
    }

    fn slope(&self, expr: &Expr) -> Option<Expr> {
        let variable = self.piece.variable;
        plain(&slope(expr, variable)?, variable).ok()
    }
}
