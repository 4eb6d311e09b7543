//! The way to the engine of iterated integrals, which works on intervals with rational ends.

use std::sync::atomic::AtomicBool;

use plog_contract::Domain;
use plog_iterated::{Calculator, Interval, Style};
use plog_syntax::{Bound, Expr, Sign, unused_letter};

use super::failure::Failure;
use super::numbers::{ball, elementary_value};

/// An end that is no fraction is moved outwards to a multiple of the reciprocal of this.
const GRID: f64 = 1_048_576.0;

pub(super) fn ask<T>(
    variable: char,
    cancel: &AtomicBool,
    task: impl FnOnce(Calculator) -> Result<T, plog_iterated::Refusal>,
) -> Result<T, Failure> {
    let numbers = |expr: &Expr, bits| ball(expr, bits, cancel);
    Ok(task(Calculator { variable, numbers: &numbers, cancel })?)
}

/// The normal form of an expression whose letters, if it has any, are only coefficients.
pub(super) fn constant(expr: &Expr, cancel: &AtomicBool) -> Result<Expr, Failure> {
    let simplify = |words: Calculator| words.simplify(expr, &[Interval::UNIT], Style::Li);
    Ok(ask(unused_letter(&[expr]), cancel, simplify)?.expr)
}

/// An interval that holds all values of a letter. It is a little larger if its ends are no fractions.
pub(super) fn interval(domain: &Domain, letter: char) -> Interval {
    let bounds = domain.bounds(letter);
    let outer = |bound: &Bound, side: Sign| {
        let Bound::At(end) = bound else { return bound.clone() };
        let steps = elementary_value(end).map(|end| (end.re.to_f64() * GRID).round());
        let outwards = if side == Sign::Plus { 1 } else { -1 };
        steps.filter(|steps| steps.abs() < 1e15).map_or(Bound::Infinity(side), |steps| {
            Bound::At(Expr::integer(steps as i64 + outwards) / Expr::integer(GRID))
        })
    };
    let [low, high] = &bounds;
    let [outer_low, outer_high] = [outer(low, Sign::Minus), outer(high, Sign::Plus)];
    let choices = [[low, high], [low, &outer_high], [&outer_low, high], [&outer_low, &outer_high]];
    let interval = choices.into_iter().find_map(|ends| Interval::new(&ends.map(Bound::clone)));
    interval.unwrap_or(Interval::REAL_LINE)
}
