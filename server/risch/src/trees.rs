//! Questions about expression trees that need no tower.

use dashu_base::Abs;
use dashu_ratio::RBig;
use plog_syntax::{Expr, ExprKind, Function, Operator, Sign};

use crate::ball::exact_number;

/// From this exponent on, a power is worth keeping whole.
const HIGH_EXPONENT: i64 = 24;

/// The value of a number, or of a sum, product or quotient of numbers.
pub(crate) fn as_rational(expr: &Expr) -> Option<RBig> {
    match &expr.kind {
        ExprKind::Number(number) if number.digits.len() < 40 => exact_number(number),
        ExprKind::Sum(terms) => terms.iter().try_fold(RBig::ZERO, |sum, (sign, term)| {
            Some(if *sign == Sign::Plus {
                sum + as_rational(term)?
            } else {
                sum - as_rational(term)?
            })
        }),
        ExprKind::Product(factors) => {
            factors.iter().try_fold(RBig::ONE, |product, (operator, factor)| {
                let factor = as_rational(factor)?;
                match operator {
                    Operator::Times => Some(product * factor),
                    Operator::Over => (!factor.is_zero()).then(|| product / factor),
                }
            })
        }
        _ => None,
    }
}

/// The base and the exponent of a square root, or of a power with a rational exponent.
pub(crate) fn as_power(expr: &Expr) -> Option<(&Expr, RBig)> {
    match &expr.kind {
        ExprKind::Call(Function::Sqrt, base) => Some((base, RBig::ONE / RBig::from(2))),
        ExprKind::Power(base, exponent) => Some((base, as_rational(exponent)?)),
        _ => None,
    }
}

/// A power whose exponent is not whole.
pub(crate) fn as_root(expr: &Expr) -> Option<(&Expr, RBig)> {
    as_power(expr).filter(|(_, exponent)| !exponent.is_int())
}

pub(crate) fn as_whole_power(expr: &Expr) -> Option<(&Expr, i64)> {
    let (base, exponent) = as_power(expr).filter(|(_, exponent)| exponent.is_int())?;
    Some((base, i32::try_from(exponent.numerator()).ok()?.into()))
}

pub(crate) fn as_high_power_or_root(expr: &Expr) -> Option<(&Expr, RBig)> {
    let is_large = |exponent: &RBig| exponent.clone().abs() >= RBig::from(HIGH_EXPONENT);
    as_power(expr).filter(|(base, exponent)| is_large(exponent) && !base.free_letters().is_empty())
}

pub(crate) fn as_high_power(expr: &Expr) -> Option<(&Expr, i64)> {
    as_high_power_or_root(expr).and_then(|_| as_whole_power(expr))
}

/// A high power that has many terms when it is multiplied out.
pub(crate) fn is_long_power(expr: &Expr) -> bool {
    as_high_power_or_root(expr).is_some_and(|(base, _)| !matches!(base.kind, ExprKind::Symbol(_)))
}

/// Whether two trees are written alike, wherever in a text they stand.
pub(crate) fn is_same(a: &Expr, b: &Expr) -> bool {
    std::mem::discriminant(&a.kind) == std::mem::discriminant(&b.kind)
        && a.to_string() == b.to_string()
}

/// The nodes that hold the letter, each after its children.
pub(crate) fn nodes_with(expr: &Expr, letter: char) -> Vec<&Expr> {
    if !expr.has_letter(letter) {
        return Vec::new();
    }
    expr.children().flat_map(|child| nodes_with(child, letter)).chain([expr]).collect()
}

pub(crate) fn replaced(expr: &Expr, old: &Expr, new: &Expr) -> Expr {
    if is_same(expr, old) {
        new.clone()
    } else {
        expr.map_children(|child| replaced(child, old, new))
    }
}

/// The summands of a sum, with those of the sums in it.
pub(crate) fn summands(expr: &Expr) -> Vec<(Sign, Expr)> {
    let ExprKind::Sum(terms) = &expr.kind else { return vec![(Sign::Plus, expr.clone())] };
    let signed = |(outer, term): &(Sign, Expr)| {
        let outer = *outer;
        summands(term)
            .into_iter()
            .map(move |(inner, term)| (if inner == outer { Sign::Plus } else { Sign::Minus }, term))
    };
    terms.iter().flat_map(signed).collect()
}

/// Letters that stand for parts of a tree for a while. No text that plog reads has them.
pub(crate) fn placeholder(index: usize) -> char {
    ('\u{F0000}'..).nth(index).unwrap_or(char::MAX)
}

/// Whether a divisor is a sum with a root in it, as `1 + sqrt(x)` is.
pub(crate) fn divides_by_sum_of_roots(expr: &Expr, variable: char) -> bool {
    let is_root = |it: &Expr| {
        (as_root(it).is_some() || matches!(it.kind, ExprKind::Call(Function::Abs, _)))
            && it.has_letter(variable)
    };
    let is_sum = |it: &Expr| {
        matches!(&it.kind, ExprKind::Sum(terms) if terms.len() > 1) && it.find(&is_root).is_some()
    };
    let divides = |it: &Expr| match &it.kind {
        ExprKind::Product(factors) => factors.iter().any(|(operator, factor)| {
            *operator == Operator::Over && factor.find(&is_sum).is_some()
        }),
        _ => as_whole_power(it).is_some_and(|(base, n)| n < 0 && base.find(&is_sum).is_some()),
    };
    expr.find(&divides).is_some()
}
