//! Lets a proof go through without multiplying high powers out.
//!
//! `u^2020` and `u^2021` are `P·u` and `P·u²`, for `P = u^2019`. An equation that holds for a new
//! letter `P` holds for that value of it too. Only powers that are factors or divisors of a summand
//! are named so. Then no sign or branch depends on `P`, and the only new divisor is `P` itself,
//! beside which a `u` is left to be shown non-zero.

use dashu_ratio::RBig;
use plog_syntax::{Expr, ExprKind, Operator};

use crate::field::Frac;
use crate::tower::{Branches, ReadOptions, Sources, Tower};
use crate::trees::{
    as_high_power, as_high_power_or_root, as_whole_power, is_long_power, is_same, placeholder,
};

/// `None` if there is no such power.
pub(super) fn with_high_powers_named(sides: [&Expr; 2], variable: char) -> Option<[Expr; 2]> {
    sides.iter().find_map(|side| side.find(&is_long_power))?;
    let mut lowest: Vec<(Expr, i64)> = Vec::new();
    let family = |lowest: &[(Expr, i64)], base: &Expr| {
        lowest
            .iter()
            .enumerate()
            .find_map(|(index, (known, _))| Some((index, kinship(base, known, variable)?)))
    };
    for side in sides {
        map_powers(side, false, &mut |base, exponent| {
            match family(&lowest, base) {
                Some((index, _)) => lowest[index].1 = exponent.abs().min(lowest[index].1),
                None => lowest.push((base.clone(), exponent.abs())),
            }
            None
        });
    }
    let mut named = |base: &Expr, exponent: i64| {
        let (index, (sign, direction)) = family(&lowest, base)?;
        let named_exponent = lowest[index].1 - 1;
        let sign = Expr::integer(if named_exponent % 2 == 0 { 1 } else { sign });
        let named = Expr::letter(placeholder(index)).pow(Expr::integer(direction));
        let rest = base.clone().pow(Expr::integer(exponent.abs() - named_exponent));
        Some((sign * named * rest).pow(Expr::integer(exponent.signum())))
    };
    Some(sides.map(|side| map_powers(side, false, &mut named)))
}

/// A sign and an exponent, each 1 or −1, with `base = sign·known^exponent` on the whole line.
fn kinship(base: &Expr, known: &Expr, variable: char) -> Option<(i64, i64)> {
    if is_same(base, known) {
        return Some((1, 1));
    }
    let options = ReadOptions {
        branches: Branches::Principal,
        signs: Some(Vec::new()),
        ..ReadOptions::for_integration(variable)
    };
    let (tower, values) =
        Tower::build_from(&options, Sources { binding: &[base, known], ..Sources::default() });
    let values = values.ok().filter(|values| tower.signs_asked() == 0 && !values[1].is_zero())?;
    let ways = [(1, 1), (-1, 1), (1, -1), (-1, -1)];
    ways.into_iter()
        .find(|(sign, exponent)| values[0] == Frac::integer(*sign) * values[1].pow(*exponent))
}

fn map_powers(
    expr: &Expr,
    is_divisor: bool,
    change: &mut impl FnMut(&Expr, i64) -> Option<Expr>,
) -> Expr {
    if let Some((base, exponent)) = as_high_power(expr) {
        let ExprKind::Product(factors) = &base.kind else {
            return change(base, exponent).unwrap_or_else(|| expr.clone());
        };
        let raised = factors
            .iter()
            .map(|(operator, factor)| (*operator, factor.clone().pow(Expr::integer(exponent))));
        return map_powers(&Expr::product(raised), is_divisor, change);
    }
    if let Some((base, exponent)) =
        as_high_power_or_root(expr).filter(|(_, exponent)| !exponent.is_int())
    {
        // The root is left as it is, and with it what it asks of the domain.
        let whole =
            map_powers(&base.clone().pow(Expr::integer(exponent.floor())), is_divisor, change);
        let (above, below) = (&exponent - RBig::from(exponent.floor())).into_parts();
        return whole * base.clone().pow(Expr::integer(above) / Expr::integer(below));
    }
    match &expr.kind {
        ExprKind::Sum(terms) if !is_divisor || terms.len() == 1 => {
            expr.map_children(|term| map_powers(term, is_divisor, change))
        }
        ExprKind::Product(factors) => Expr::product(factors.iter().map(|(operator, factor)| {
            (*operator, map_powers(factor, is_divisor || *operator == Operator::Over, change))
        })),
        _ if let Some((base, n)) = as_whole_power(expr) => {
            map_powers(base, is_divisor || n < 0, change).pow(Expr::integer(n))
        }
        _ => expr.clone(),
    }
}
