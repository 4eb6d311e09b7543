//! Improper integrals by the double exponential rule, in pieces between the points where the
//! integrand may break.

use std::f64::consts::FRAC_PI_2;

use plog_syntax::{Expr, ExprKind, Function, Operation, Operator};

use super::estimate::{Estimate, Gap, Value, total};
use super::limits::{Curve, approach, never_shrink};

/// Collects the parts of an integrand at whose changes of sign it may have a pole, a kink or a jump.
pub fn breaking_parts<'a>(expr: &'a Expr, is_critical: bool, parts: &mut Vec<&'a Expr>) {
    use Function::*;
    match &expr.kind {
        ExprKind::Number(_) | ExprKind::Constant(_) | ExprKind::Zeta(_) => {}
        ExprKind::Product(factors) => {
            for (operator, factor) in factors {
                breaking_parts(factor, is_critical || *operator == Operator::Over, parts);
            }
        }
        ExprKind::Power(base, exponent) => {
            breaking_parts(base, is_critical || exponent.as_integer().is_none(), parts);
            breaking_parts(exponent, false, parts);
        }
        ExprKind::Call(Abs | Sqrt, argument) => breaking_parts(argument, true, parts),
        kind => {
            let is_costly = expr.as_operation().and_then(Operation::binding).is_some();
            if is_critical && !is_costly || matches!(kind, ExprKind::Call(Tan | Cot | Sec | Csc, _))
            {
                parts.push(expr);
            }
            let breaks_at_zero = matches!(
                kind,
                ExprKind::Call(Log | Coth | Csch | Acot | Acsch, _) | ExprKind::LogBase { .. }
            );
            expr.children().for_each(|child| breaking_parts(child, breaks_at_zero, parts));
        }
    }
}

/// Points that are spread over an interval, whose ends may be infinite.
fn grid(low: f64, high: f64) -> impl Iterator<Item = f64> {
    let fractions = (0..24).map(|k| (f64::from(k) + 0.437) / 24.0);
    [1e-3].into_iter().chain(fractions).chain([1.0 - 1e-3]).map(move |fraction| {
        if (high - low).is_finite() {
            low + (high - low) * fraction
        } else {
            (low.atan() + (high.atan() - low.atan()) * fraction).tan()
        }
    })
}

/// The points between two others at which a curve is seen to change its sign.
pub fn sign_changes(curve: Curve, low: f64, high: f64) -> Vec<Estimate> {
    let is_negative = |x: f64| curve(Estimate::exact(x)).ok().map(|y| y.value < 0.0);
    let signs = Vec::from_iter(grid(low, high).filter_map(|x| Some((x, is_negative(x)?))));
    let bisect = |pair: &[(f64, bool)]| {
        let (mut left, mut right) = (pair[0].0, pair[1].0);
        for _ in 0..56 {
            let middle = left.midpoint(right);
            *(if is_negative(middle) == Some(pair[0].1) { &mut left } else { &mut right }) = middle;
        }
        let round = (left * 64.0).round() / 64.0;
        if (left - round).abs() < 1e-13 { Estimate::exact(round) } else { Estimate::rounded(left) }
    };
    signs.windows(2).filter(|pair| pair[0].1 != pair[1].1).map(bisect).collect()
}

/// The integral from the lower end to the higher, with the cuts between them in any order.
pub fn integral(curve: Curve, [low, high]: [Estimate; 2], mut cuts: Vec<Estimate>) -> Value {
    if cuts.is_empty() && low.value.is_infinite() && high.value.is_infinite() {
        cuts.push(Estimate::exact(0.0));
    }
    cuts.sort_by(|a, b| a.value.total_cmp(&b.value));
    cuts.dedup_by(|a, b| (a.value - b.value).abs() < 1e-12);
    let ends = [&[low], &cuts[..], &[high]].concat();
    total(ends.windows(2).map(|pair| piece(curve, pair[0], pair[1])))
}

fn piece(curve: Curve, low: Estimate, high: Estimate) -> Value {
    let found = double_exponential(curve, low, high);
    match found {
        Ok(value) if value.is_accurate() => return found,
        Err(Gap::NotReal) => return found,
        _ if high.value - low.value < 0.01 => return Err(Gap::Unclear),
        _ => {}
    }
    // An integral diverges at an end if the integrand times the distance does not tend to zero.
    for (end, side) in [(low, 1.0), (high, -1.0)] {
        let values = approach(curve, end, side)?;
        let masses = Vec::from_iter(values.iter().map(|(distance, value)| *value * *distance));
        if never_shrink(&masses, 7) {
            return Err(Gap::Divergent);
        }
    }
    Err(Gap::Unclear)
}

fn double_exponential(curve: Curve, low: Estimate, high: Estimate) -> Value {
    let length = high.value - low.value;
    let term = |t: f64| -> Value {
        let (u, speed) = (FRAC_PI_2 * t.sinh(), FRAC_PI_2 * t.cosh());
        let (point, weight) = if length.is_finite() {
            let distance = Estimate::exact(length / (1.0 + (2.0 * u.abs()).exp()));
            let point = if t < 0.0 { low + distance } else { high - distance };
            (point, length * speed / (2.0 * u.cosh().powi(2)))
        } else {
            let distance = Estimate::exact(u.exp());
            (if low.value.is_finite() { low + distance } else { high - distance }, speed * u.exp())
        };
        (curve(point)? * Estimate::rounded(weight).widened(1e-15 * weight)).finite()
    };
    // The first pass walks outwards until the terms vanish or drown in rounding, and so fixes the range.
    let mut step = 0.125;
    let middle = term(0.0)?;
    let (mut sum, mut coarse, mut size) = (middle, middle.value, middle.value.abs());
    let (mut reach, mut tails) = ([0_i32; 2], 0.0);
    for (side, reach) in [-1, 1].into_iter().zip(&mut reach) {
        let mut tail = f64::INFINITY;
        for k in 1..=40 {
            let found = match term(f64::from(side * k) * step) {
                Ok(found) if k < 12 || found.error < tail / 30.0 => found,
                Ok(_) | Err(Gap::Unclear) => break,
                Err(gap) => return Err(gap),
            };
            (sum, size, *reach) = (sum + found, size + found.value.abs(), side * k);
            coarse += if k % 2 == 0 { found.value } else { 0.0 };
            // A term may be small by chance, so the tail is only taken to shrink gradually.
            tail = (found.value.abs() + found.error).max(if k > 1 { tail / 1e3 } else { 0.0 });
            if k >= 20 && tail <= 1e-15 * size {
                break;
            }
        }
        if reach.abs() < 11 {
            return Err(Gap::Unclear);
        }
        tails += tail;
    }
    let mut change = (sum.value - 2.0 * coarse).abs() * step;
    for _ in 0..2 {
        if change <= (1e-9 * size * 0.125).max(tails) {
            break;
        }
        let before = sum.value * step;
        (step, reach) = (step / 2.0, reach.map(|k| 2 * k));
        for k in (reach[0] + 1..reach[1]).step_by(2) {
            sum = sum + term(f64::from(k) * step)?;
        }
        change = (sum.value * step - before).abs();
    }
    (sum * step).widened(change + tails).finite()
}
