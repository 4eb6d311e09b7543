//! Rewrites the forms that are only abbreviations, so that no engine has to know them.

use std::iter;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use plog_ball::{Error, Evaluator, Value};
use plog_contract::fraction;
use plog_syntax::{Argument, Bound, Expr, ExprKind, Family, Operation, Polylog, Sign};

use crate::refusal::{Limit, MAX_TERMS, MAX_WEIGHT, Refusal, Undefined};

/// The same value, with finite sums written out, factorials, binomials and harmonic numbers of
/// whole numbers computed, and the physicists' functions and starred and alternating zeta values
/// written as `Li`, `Le` and `G`.
pub fn lower(expr: &Expr) -> Result<Expr, Refusal> {
    Lowering { terms_left: MAX_TERMS, arithmetic_left: MAX_ARITHMETIC }.lower(expr)
}

/// The value of an expression that is plainly a fraction.
pub(crate) fn exact_value(expr: &Expr) -> Option<RBig> {
    match Evaluator::new(64, &mut |_| Err(Error::Undefined)).value(expr) {
        Ok(Value::Exact(value)) => Some(value),
        _ => None,
    }
}

pub(crate) fn whole_value(expr: &Expr) -> Option<IBig> {
    Some(exact_value(expr).filter(RBig::is_int)?.into_parts().0)
}

/// A number of terms, if so many may be written out.
pub(crate) fn term_count(count: &IBig) -> Result<i64, Limit> {
    i64::try_from(count)
        .ok()
        .filter(|count| count.unsigned_abs() <= MAX_TERMS as u64)
        .ok_or(Limit::Terms)
}

/// Refuses a row whose word would be too long. An entry 0 counts as 1.
pub(crate) fn require_light(row: &[i64]) -> Result<(), Limit> {
    let weight: u128 = row.iter().map(|entry| u128::from(entry.unsigned_abs().max(1))).sum();
    if weight > MAX_WEIGHT as u128 { Err(Limit::Weight) } else { Ok(()) }
}

/// Whether it has a derivative or an indefinite integral by a letter, which then cannot be given a value.
fn needs_letter(expr: &Expr, letter: char) -> bool {
    match expr.as_operation() {
        Some(
            Operation::Derivative { variable, .. }
            | Operation::Integral { variable, limits: None, .. },
        ) if *variable == letter => true,
        _ => expr.has_letter(letter) && expr.children().any(|child| needs_letter(child, letter)),
    }
}

/// The operations on machine words for all the binomials and harmonic numbers of one expression.
const MAX_ARITHMETIC: u64 = 100_000_000;

/// About how many of those it takes to compute one. Each term meets a number as long as the result.
fn arithmetic_cost(expr: &Expr) -> Option<u64> {
    let (count, bits_per_term) = match expr.as_operation()? {
        // The common denominator of `n` terms is about `e^(n·order)`.
        Operation::HarmonicNumber { argument, order } if *order as usize <= MAX_WEIGHT => {
            (argument, u64::from(*order) * 3 / 2)
        }
        Operation::Binomial(above, below) => {
            let top = exact_value(above)?;
            (below, (top.numerator().bit_len() + top.denominator().bit_len()) as u64)
        }
        _ => return None,
    };
    let count = term_count(&whole_value(count)?).ok()?.unsigned_abs();
    Some(count * (count * bits_per_term / 64) * (1 + bits_per_term / 24))
}

struct Lowering {
    terms_left: i64,
    arithmetic_left: u64,
}

impl Lowering {
    fn lower(&mut self, expr: &Expr) -> Result<Expr, Refusal> {
        let ExprKind::Operation(operation) = &expr.kind else {
            return expr.try_map_children(|child| self.lower(child));
        };
        if let Operation::Sum { body, index, limits: [Bound::At(from), Bound::At(to)] } =
            &**operation
            && let Some(from) = whole_value(&self.lower(from)?)
            && let Some(to) = whole_value(&self.lower(to)?)
            && !needs_letter(body, *index)
        {
            let count = term_count(&(to - &from + IBig::ONE).max(IBig::ZERO))?;
            self.terms_left -= count;
            if self.terms_left < 0 {
                return Err(Limit::Terms.into());
            }
            let term = |k: i64| {
                Ok((Sign::Plus, self.lower(&body.substitute(*index, &Expr::integer(&from + k)))?))
            };
            let terms = (0..count).map(term).collect::<Result<Vec<_>, Refusal>>()?;
            return Ok(Expr { span: expr.span, ..Expr::sum(terms) });
        }
        let inner = expr.try_map_children(|child| self.lower(child))?;
        let cost = arithmetic_cost(&inner).unwrap_or(0);
        self.arithmetic_left = self.arithmetic_left.checked_sub(cost).ok_or(Limit::Work)?;
        Ok(spelt_out(&inner)?.map_or(inner, |plain| Expr { span: expr.span, ..plain }))
    }
}

fn spelt_out(expr: &Expr) -> Result<Option<Expr>, Refusal> {
    let ExprKind::Operation(operation) = &expr.kind else { return Ok(None) };
    let count = |of: &Expr| match whole_value(of) {
        Some(count) if count < IBig::ZERO => Err(Undefined::Singular(expr.clone().into()).into()),
        count => count.map(|count| term_count(&count).map_err(Refusal::from)).transpose(),
    };
    Ok(match &**operation {
        Operation::Factorial(of) => {
            count(of)?.map(|n| Expr::integer((1..=n).map(IBig::from).product::<IBig>()))
        }
        Operation::Binomial(above, below) => match (exact_value(above), whole_value(below)) {
            (Some(top), Some(k)) if k < IBig::ZERO => (top >= RBig::ZERO).then(|| Expr::integer(0)),
            (Some(top), Some(_)) => count(below)?.map(|k| {
                let factor =
                    |value: RBig, j: i64| value * (&top - RBig::from(j)) / RBig::from(j + 1);
                fraction(&(0..k).fold(RBig::ONE, factor))
            }),
            _ => None,
        },
        Operation::HarmonicNumber { argument, order } => {
            require_light(&[(*order).into()])?;
            let term =
                |k: i64| RBig::from_parts(1.into(), UBig::from(k as u64).pow(*order as usize));
            count(argument)?.map(|n| fraction(&(1..=n).map(term).fold(RBig::ZERO, |a, b| a + b)))
        }
        Operation::Nielsen { n, p, argument } => {
            require_light(&[i64::from(*n) + i64::from(*p)])?;
            let row = iter::once(i64::from(*n) + 1).chain((1..*p).map(|_| 1)).collect();
            Some(polylog(Family::Li, row, argument.clone()))
        }
        Operation::HarmonicPolylog { entries, argument } => {
            require_light(entries)?;
            let letters = entries.iter().flat_map(|&entry| spelling(entry.abs(), entry.signum()));
            let ones = entries.iter().filter(|entry| **entry > 0).count();
            Some(signed(ones, iterated(letters, argument.clone())))
        }
        Operation::EulerSum { entries, bars, is_starred } if !bars.contains(&true) => {
            Some(match is_starred {
                true => polylog(Family::Le, entries.clone(), Expr::integer(1)),
                false => ExprKind::Zeta(entries.clone()).into(),
            })
        }
        Operation::EulerSum { entries, bars, is_starred } => {
            require_light(entries)?;
            if *is_starred && entries.len() > MAX_TERMS.ilog2() as usize {
                return Err(Limit::Terms.into());
            }
            let row: Vec<_> = entries.iter().copied().zip(bars.iter().copied()).collect();
            let merges = if *is_starred { 1 << (row.len() - 1) } else { 1 };
            Some(Expr::sum((0..merges).map(|merged| (Sign::Plus, euler_sum(&row, merged)))))
        }
        _ => None,
    })
}

/// The strict sum in which each index whose bit is set equals the next one.
fn euler_sum(row: &[(i64, bool)], merged: u64) -> Expr {
    let (mut letters, mut size, mut is_negative, mut depth) = (Vec::new(), 0, false, 0);
    for (place, (entry, bar)) in row.iter().enumerate() {
        (size, is_negative) = (size + entry, is_negative ^ bar);
        if merged >> place & 1 == 0 {
            letters.extend(spelling(size, if is_negative { -1 } else { 1 }));
            (size, depth) = (0, depth + 1);
        }
    }
    signed(depth, iterated(letters, Expr::integer(1)))
}

fn spelling(size: i64, last: i64) -> impl Iterator<Item = i64> {
    (1..size).map(|_| 0).chain([last])
}

fn iterated(letters: impl IntoIterator<Item = i64>, argument: Expr) -> Expr {
    Operation::Iterated { letters: letters.into_iter().map(Expr::integer).collect(), argument }
        .into()
}

fn signed(minus_signs: usize, expr: Expr) -> Expr {
    if minus_signs.is_multiple_of(2) { expr } else { -expr }
}

pub(crate) fn polylog(family: Family, row: plog_syntax::Entries, argument: Expr) -> Expr {
    let argument = Argument::from(argument);
    ExprKind::Polylog(Polylog { family, row, reversed: false, argument }).into()
}
