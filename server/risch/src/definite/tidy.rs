//! Writes a value as a textbook would, in the shortest of several forms.
//!
//! The tower collects terms and knows the special values. It keeps the logarithms that it meets
//! first, so those of primes are offered to it, and logarithms of surds are merged where that helps.

use std::collections::BTreeSet;

use dashu_ratio::RBig;
use plog_syntax::{Constant, Expr, ExprKind, Function, Sign, unused_letter};

use crate::field::Frac;
use crate::line::constant::{Step, fraction, in_tower, quotient, rational, sign, written};
use crate::poly::{Poly, Var};
use crate::print::width;
use crate::tower::{Definition, Primitive, ReadOptions, SamplePoint, Tower};
use crate::work::attempt;

const BUDGET: i64 = 20_000_000;
/// A value of more terms is not tried term by term.
const MAX_TERMS: usize = 12;
const MAX_ANGLE_DIVISOR: i32 = 60;
const PRIMES: [u64; 10] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29];

/// The same constant, for the values of its parameters at which the conditions are positive.
pub(crate) fn tidy(value: &Expr, positive: &[Expr]) -> Expr {
    let unused = unused_letter(&Vec::from_iter(positive.iter().chain([value])));
    let has_letters = !value.free_letters().is_empty();
    let options = ReadOptions { as_written: has_letters, ..ReadOptions::for_integration(unused) };
    let forms =
        |value: &Expr, primes: &BTreeSet<u64>, make: fn(&mut Tower, &Frac) -> Step<Vec<Expr>>| {
            let task = |tower: &mut Tower| {
                for &prime in primes {
                    tower.apply(Function::Log, &Frac::integer(prime))?;
                }
                let element = tower.element(value)?;
                make(tower, &element)
            };
            let forms = attempt(BUDGET, || in_tower(&options, value, positive, task).ok());
            forms.ok().flatten().unwrap_or_default()
        };
    let collected = |value: &Expr| {
        let mut primes = BTreeSet::new();
        collect_primes(value, false, &mut primes);
        let choices = BTreeSet::from([BTreeSet::new(), primes]);
        choices.iter().rev().flat_map(|primes| forms(value, primes, layouts)).min_by_key(width)
    };
    let Some(mut best) = collected(value) else { return value.clone() };
    while best.find(&|it| matches!(it.kind, ExprKind::Call(Function::Log, _))).is_some() {
        let merged = forms(&best, &BTreeSet::new(), with_merged_logs);
        match merged.iter().filter_map(collected).min_by_key(width) {
            Some(form) if width(&form) < width(&best) => best = form,
            _ => break,
        }
    }
    best
}

/// The value as the printer has it, term by term, and with hyperbolic functions.
fn layouts(tower: &mut Tower, value: &Frac) -> Step<Vec<Expr>> {
    let value = without_known_angles(tower, value)?;
    let mut forms = vec![with_divisors(&written(tower, &value)?)];
    let monomials = monomials(value.num());
    if value.den().is_monomial() && (2..=MAX_TERMS).contains(&monomials.len()) {
        let mut terms = Vec::new();
        for monomial in monomials {
            let (sign, above, below) =
                fraction(&written(tower, &Frac::new(&monomial, value.den()))?);
            terms.push((sign, with_divisors(&quotient(above, below))));
        }
        terms.sort_by_key(|(sign, _)| *sign);
        forms.push(Expr::sum(terms));
    }
    if let Some(var) = value.den().top().filter(|var| value.num().degree(var) > 1)
        && let Some(Definition::Exp { argument, trig_family: None }) =
            tower.definition(var).cloned()
    {
        // The printer uses the family of functions that the tower has met.
        tower.apply(Function::Cosh, &argument)?;
        forms.extend(written(&mut tower.clone(), &value).ok());
    }
    Ok(forms)
}

fn monomials(poly: &Poly) -> Vec<Poly> {
    let Some(var) = poly.top() else {
        return Vec::from_iter((!poly.is_zero()).then(|| poly.clone()));
    };
    let of_power = |(k, c)| monomials(c).into_iter().map(move |it| it * Poly::power_of(var, k));
    poly.coefficients(var).iter().enumerate().rev().flat_map(of_power).collect()
}

/// Writes `sqrt(3)*pi/3` as `pi/sqrt(3)`, and `2*exp(-1)` as `2/e`, where that is shorter.
fn with_divisors(expr: &Expr) -> Expr {
    let expr = expr.map_children(with_divisors);
    let (sign, factors, mut below) = fraction(&expr);
    let mut above = Vec::new();
    for factor in factors {
        let divisor = below.first().and_then(Expr::as_integer);
        match &factor.kind {
            ExprKind::Call(Function::Sqrt, radicand)
                if let (Some(n @ 2..), Some(divisor)) = (radicand.as_integer(), divisor)
                    && divisor % n == 0 =>
            {
                below.splice(
                    ..1,
                    (divisor > n).then(|| Expr::integer(divisor / n)).into_iter().chain([factor]),
                );
            }
            ExprKind::Call(Function::Exp, exponent)
                if rational(exponent) == Some(RBig::NEG_ONE) =>
            {
                below.push(ExprKind::Constant(Constant::E).into());
            }
            _ => above.push(factor),
        }
    }
    let other = Expr::sum([(sign, quotient(above, below))]);
    let is_alike = sign == Sign::Plus || matches!(expr.kind, ExprKind::Sum(_));
    if is_alike && width(&other) < width(&expr) { other } else { expr }
}

/// Replaces each inverse tangent or sine that is a rational multiple of `π`, or is that together with
/// a small multiple of another. Digits suggest the multiple, and `exp(2·i·angle)` proves it.
fn without_known_angles(tower: &mut Tower, value: &Frac) -> Step<Frac> {
    let is_angle = |var: &Var| {
        matches!(tower.definition(var), Some(Definition::Primitive(Primitive { function, argument, .. }))
            if matches!(function, Function::Atan | Function::Asin)
                && argument.vars().iter().all(|it| it.is_algebraic() && tower.is_number(&it.into())))
            && tower.is_real(&var.into())
    };
    let angles = Vec::from_iter(value.vars().into_iter().filter(is_angle));
    let (pi, mut value) = (tower.element(&ExprKind::Constant(Constant::Pi).into())?, value.clone());
    for (place, var) in angles.iter().enumerate().rev() {
        let multiples = angles[..place]
            .iter()
            .flat_map(|other| [1, -1, 2, -2].map(|k| Frac::from(other) * Frac::integer(k)));
        for other in [Frac::ZERO].into_iter().chain(multiples) {
            let angle = Frac::from(var) + &other;
            let Ok(turns) = tower.value(&(&angle / &pi), &SamplePoint::any(), 96) else { continue };
            let turns = turns.re.to_f64();
            let is_whole =
                |q: &i32| (turns * f64::from(*q) - (turns * f64::from(*q)).round()).abs() < 1e-12;
            let Some(q) = (1..=MAX_ANGLE_DIVISOR).find(is_whole) else { continue };
            let multiple = angle * Frac::integer(q);
            if tower.apply(Function::Exp, &(&multiple * Frac::I * Frac::integer(2)))?.is_one()
                && let Some(p) = tower.whole_value(&(multiple / &pi), &SamplePoint::any())
            {
                value = value.with(var, &(&pi * Frac::integer(p) / Frac::integer(q) - other));
                break;
            }
        }
    }
    Ok(value)
}

fn collect_primes(expr: &Expr, is_in_log: bool, primes: &mut BTreeSet<u64>) {
    if let Some(number @ 1..) = expr.as_integer().filter(|_| is_in_log) {
        primes.extend(PRIMES.into_iter().filter(|prime| number % prime == 0));
    }
    let is_in_log = is_in_log || matches!(expr.kind, ExprKind::Call(Function::Log, _));
    expr.children().for_each(|child| collect_primes(child, is_in_log, primes));
}

/// Forms in which a logarithm of a surd has taken in another logarithm, or has a simpler argument.
fn with_merged_logs(tower: &mut Tower, value: &Frac) -> Step<Vec<Expr>> {
    let log = |var: Var| match tower.definition(&var)? {
        Definition::Primitive(Primitive { function: Function::Log, argument, .. })
            if argument.vars().iter().all(Var::is_algebraic)
                && sign(tower, argument)?.is_gt()
                && (value.num().degree(&var), value.den().degree(&var)) == (1, 0) =>
        {
            let coefficient = Frac::new(&value.num().partial(&var), value.den());
            Some((&coefficient * Frac::from(&var), coefficient, argument.clone()))
        }
        _ => None,
    };
    let logs = Vec::from_iter(value.vars().into_iter().filter_map(log));
    let mut forms = Vec::new();
    for (term, coefficient, argument) in logs.iter().filter(|(_, _, it)| it.top().is_some()) {
        forms.push(with_log(tower, &(value - term), coefficient, argument)?);
        for (other, multiple, factor) in logs.iter().filter(|(other, ..)| other != term) {
            let ratio = multiple / coefficient;
            let Some(halves @ -4..=4) = (-4..=4).find(|&n| ratio == Frac::ratio(n, 2)) else {
                continue;
            };
            let (coefficient, argument) = match halves % 2 {
                0 => (coefficient.clone(), argument * factor.pow(halves / 2)),
                _ => (coefficient * Frac::ratio(1, 2), argument.pow(2) * factor.pow(halves)),
            };
            forms.push(with_log(tower, &(value - term - other), &coefficient, &argument)?);
        }
    }
    Ok(forms)
}

/// `rest + coefficient·log(argument)`, with an argument above 1 that is no square of a simpler one.
fn with_log(tower: &mut Tower, rest: &Frac, coefficient: &Frac, argument: &Frac) -> Step<Expr> {
    let (mut coefficient, mut argument) = (coefficient.clone(), argument.clone());
    if sign(tower, &(&argument - Frac::ONE)).is_some_and(|sign| sign.is_lt()) {
        (coefficient, argument) = (-coefficient, argument.inverse());
    }
    while argument.top().is_some() {
        let root = tower.clone().raise(&argument, &(RBig::ONE / RBig::from(2)))?;
        if !root.vars().is_subset(&argument.vars()) {
            break;
        }
        (coefficient, argument) = (&coefficient + &coefficient, root);
    }
    let log = Expr::call(Function::Log, written(tower, &argument)?);
    Ok(written(tower, rest)? + written(tower, &coefficient)? * log)
}
