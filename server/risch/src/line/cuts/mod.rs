//! Cuts an interval into pieces on each of which a function is real and smooth.
//!
//! An elementary function can break only where one of its **critical parts** is zero: a divisor, the
//! argument of `log` or `abs`, the base of a root, or `1 ± u` in `asin(u)`. Inner parts are taken
//! first, so each is smooth on the pieces in which its zeros are sought, and keeps its sign between
//! them. A cut too many does no harm, but none may be missed.

mod exclude;
mod solve;

use plog_syntax::{Constant, Expr, ExprKind, Function, Operator};

use super::constant::Snag;
use super::outcome::{Found, MAX_PIECES, NoValue, Unsettled};
use super::piece::{Piece, Point};
use super::plain::plain;
use super::range::whole;
use crate::work::attempt;

const SOLVING_BUDGET: i64 = 60_000_000;

/// The pieces, from left to right. Refuses a function that is not real on all of them.
pub(crate) fn smooth_pieces(expr: &Expr, interval: &Piece) -> Found<Vec<Piece>> {
    pieces(expr, interval, |function| Err(Unsettled::NotReal(function.clone()).into()))
}

/// The same pieces, without those on which the function is not real.
pub(crate) fn real_pieces(expr: &Expr, interval: &Piece) -> Found<Vec<Piece>> {
    pieces(expr, interval, |_| Ok(()))
}

/// The expressions in parameters alone that must not be negative for a plain function to be real.
pub(crate) fn constant_conditions(expr: &Expr, variable: char) -> Vec<Expr> {
    let mut parts = Vec::new();
    expr.free_letters().into_iter().for_each(|letter| collect(expr, expr, letter, &mut parts));
    parts.retain(|part| part.positive_for.is_some() && !part.expr.has_letter(variable));
    parts.into_iter().map(|part| part.expr).collect()
}

fn pieces(expr: &Expr, interval: &Piece, if_not_real: fn(&Expr) -> Found<()>) -> Found<Vec<Piece>> {
    let mut parts = Vec::new();
    collect_from_written(expr, interval.variable, &mut parts)?;
    let mut pieces = vec![interval.clone()];
    for CriticalPart { expr, positive_for } in parts {
        let mut finer = Vec::new();
        for piece in pieces {
            if piece.range(&expr).sign().is_some_and(|sign| sign.is_gt()) {
                finer.push(piece);
                continue;
            }
            for piece in piece.split(zeros(&expr, &piece)?)? {
                match &positive_for {
                    Some(function) if !piece.is_positive(&expr)? => {
                        if_not_real(function)?;
                        continue;
                    }
                    // A part that is zero throughout has no sign. Parameters are general.
                    None if expr.free_letters().len() == 1 => drop(piece.is_positive(&expr)?),
                    _ => {}
                }
                finer.push(piece);
            }
            if finer.len() > MAX_PIECES {
                return Err(Unsettled::TooManyPieces.into());
            }
        }
        pieces = finer;
    }
    Ok(pieces)
}

struct CriticalPart {
    /// A plain function.
    expr: Expr,
    /// The function, as it was written, that is real only where this is positive.
    positive_for: Option<Expr>,
}

/// Goes through the tree as it was written, so that a refusal can quote it.
fn collect_from_written(expr: &Expr, variable: char, parts: &mut Vec<CriticalPart>) -> Found<()> {
    if !expr.has_letter(variable) {
        return Ok(());
    }
    expr.children().try_for_each(|child| collect_from_written(child, variable, parts))?;
    if !matches!(expr.kind, ExprKind::Sum(_)) {
        collect(&plain(expr, variable)?, expr, variable, parts);
    }
    Ok(())
}

fn collect(expr: &Expr, written: &Expr, variable: char, parts: &mut Vec<CriticalPart>) {
    expr.children().for_each(|child| collect(child, written, variable, parts));
    let mut add = |expr: &Expr, must_be_positive: bool| {
        let covers = |part: &CriticalPart| {
            part.expr == *expr && (part.positive_for.is_some() || !must_be_positive)
        };
        if expr.has_letter(variable) && !parts.iter().any(covers) {
            let positive_for = must_be_positive.then(|| written.clone());
            parts.push(CriticalPart { expr: expr.clone(), positive_for });
        }
    };
    match &expr.kind {
        ExprKind::Product(factors) => {
            factors
                .iter()
                .filter(|(how, _)| *how == Operator::Over)
                .for_each(|(_, it)| add(it, false));
        }
        ExprKind::Power(base, exponent) => match whole(exponent) {
            Some(0..) => {}
            negative => add(base, negative.is_none()),
        },
        ExprKind::Call(Function::Log, u) => add(u, true),
        ExprKind::Call(Function::Abs, u) => add(u, false),
        ExprKind::Call(Function::Asin, u) => {
            add(&(Expr::integer(1) - Expr::clone(u)), true);
            add(&(Expr::integer(1) + Expr::clone(u)), true);
        }
        _ => {}
    }
}

/// Points among which are all zeros of a plain function, whose critical parts have none in the piece.
fn zeros(expr: &Expr, piece: &Piece) -> Found<Vec<Point>> {
    if !expr.has_letter(piece.variable) || piece.range(expr).avoids_zero {
        return Ok(Vec::new());
    }
    match &expr.kind {
        ExprKind::Product(factors) => {
            let above = factors.iter().filter(|(how, _)| *how == Operator::Times);
            Ok(above.map(|(_, it)| zeros(it, piece)).collect::<Found<Vec<_>>>()?.concat())
        }
        ExprKind::Power(base, exponent) if whole(exponent) > Some(0) => zeros(base, piece),
        ExprKind::Power(..) | ExprKind::Call(Function::Abs, _) => Ok(Vec::new()),
        ExprKind::Call(Function::Atan | Function::Asin, u) => zeros(u, piece),
        _ => zeros_of_sum(expr, piece),
    }
}

fn zeros_of_sum(expr: &Expr, piece: &Piece) -> Found<Vec<Point>> {
    let may_be_zero = |point: &Point| {
        let is_inside =
            piece.lower.range.high < point.range.low && point.range.high < piece.upper.range.low;
        !is_inside || !piece.range_between(expr, point.range.low, point.range.high).avoids_zero
    };
    if expr.free_letters().len() > 1 && piece.sign(expr).is_some() {
        return Ok(Vec::new());
    }
    let mut reason = Unsettled::Zeros(expr.clone());
    let mut points = Vec::new();
    match attempt(SOLVING_BUDGET, || solve::candidates(expr, piece)) {
        Ok(Ok(found)) => {
            points.extend(found.points.into_iter().filter(may_be_zero));
            if found.is_complete {
                return Ok(points);
            }
        }
        Ok(Err(Snag::Refused(NoValue::Unsettled(step)))) if *step == Unsettled::TooManyPieces => {
            reason = *step;
        }
        _ => {}
    }
    points.extend(round_points()?.into_iter().filter(may_be_zero));
    if piece.split(points.clone())?.iter().all(|piece| exclude::has_no_zero(expr, piece)) {
        return Ok(points);
    }
    Err(NoValue::blaming_parameter(reason, expr, piece.variable))
}

/// Where an equation such as `x·exp(x) = sin(x)` is worth a try.
fn round_points() -> Found<Vec<Point>> {
    let [pi, e] = [Constant::Pi, Constant::E].map(|name| Expr::from(ExprKind::Constant(name)));
    let n = Expr::integer;
    let sizes = [n(1), n(2), n(3), n(4), n(1) / n(2), pi.clone() / n(2), n(2) * pi.clone(), pi, e];
    let signed = sizes.into_iter().flat_map(|size| [-size.clone(), size]);
    [n(0)].into_iter().chain(signed).map(Point::at).collect()
}
