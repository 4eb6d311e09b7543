//! Looks for a reading of the document under which a refuted claim is no slip.
//!
//! A .plog file means what its language says. A paper leans on its prose and on the conventions of its
//! field, so a refutation is reported only if none of the usual ones explains it.

use std::sync::atomic::AtomicBool;

use plog_syntax::{
    Argument, Block, Constant, Expr, ExprKind, Function, Head, Item, Operation, Operator,
};

use super::quotation::Doubts;
use super::reason::Reason;
use crate::diagnostics::proof::clause::may_break;
use crate::diagnostics::proof::{self, claims};
use crate::part::Cache;
use crate::{Finding, Part};

/// The pieces into which the usual singular points cut the line, the likeliest first.
const INTERVALS: [&str; 7] =
    ["x > 1", "0 < x < 1", "x < 0", "x < -1", "-1 < x < 0", "0 < x < 1/2", "1/2 < x < 1"];

pub(super) fn excuse(
    part: Part<'_>,
    finding: &Finding,
    doubts: &Doubts,
    cancel: &AtomicBool,
) -> Option<Reason> {
    let sides = claims(part.block);
    let index = sides.iter().position(|it| it.span().touches(finding.span)).unwrap_or(0);
    let side = sides.get(index)?;
    let mut block = part.block.clone();
    let exprs = exprs(&mut block);
    let has = |test: &dyn Fn(&Expr) -> bool| exprs.iter().any(|it| it.find(&test).is_some());
    let caution = |is_firm| doubts.cautions.iter().find(|it| it.is_firm == is_firm);

    if let Some(caution) = caution(true) {
        return Some(caution.reason.clone());
    }
    let is_i = |it: &Expr| it.kind == ExprKind::Constant(Constant::I);
    let has_branches = |it: &Expr| {
        matches!(it.kind, ExprKind::Symbol(_))
            || may_break(it) && !matches!(it.kind, ExprKind::Polylog(_))
    };
    let varies = exprs.iter().any(|it| !it.free_letters().is_empty());
    if has(&is_i) && (varies || has(&has_branches)) || has(&is_on_cut) {
        return Some(Reason::Branch);
    }
    if has(&|it| decimals(it).is_some()) && may_be_rounded(part, index, side.body(), cancel) {
        return Some(Reason::Rounded);
    }
    let has_pieces = has(&may_break);
    let (has_divergent_zeta, has_rows) = (has(&is_divergent_zeta), has(&has_long_row));
    let has_power_of_log = has(&|it| power_inside(it).is_some());
    let holds_after = |change: fn(&Expr) -> Expr| {
        let mut block = part.block.clone();
        self::exprs(&mut block).into_iter().for_each(|expr| *expr = change(expr));
        proof::may_hold(Part::new(part.text, 0, &block, &Cache::default()), index, cancel)
    };
    if has_rows && (has_divergent_zeta || !doubts.is_forward) && holds_after(backwards) {
        return Some(Reason::HoldsReversed);
    }
    if has_power_of_log && holds_after(powers_inside) {
        return Some(Reason::OtherMeaning("if the power is that of the logarithm's argument"));
    }
    if has_divergent_zeta {
        return Some(Reason::ZetaConvention);
    }
    if let Some((variable, clause)) = doubts.interval.filter(|it| has_pieces || !it.1.is_empty()) {
        let (before, after) =
            (&part.text[..clause.start() - part.start], &part.text[clause.end() - part.start..]);
        let holds_on = |interval: &String| {
            let text = format!("{before} for {interval}{after}");
            part.with_text(&text, |part| proof::may_hold(part, index, cancel)) == Some(true)
        };
        let mut intervals = INTERVALS.iter().map(|it| it.replace('x', &variable.to_string()));
        if let Some(interval) = intervals.find(holds_on) {
            return Some(Reason::HoldsOn(interval));
        }
    }
    let is_off_by_constant = || match &part.block.item {
        Item::Identity(it) => proof::is_off_by_constant(part, &it.sides[index], side, cancel),
        _ => false,
    };
    let mild = match caution(false) {
        _ if doubts.is_up_to_constant && is_off_by_constant() => return Some(Reason::UpToConstant),
        Some(caution) => caution.reason.clone(),
        None if doubts.may_be_question && !is_off_by_constant() => Reason::ToBeSolved,
        None => return None,
    };
    // It is no accident if one sign or coefficient makes it hold for all values of its letters.
    proof::mend(part, side, cancel).is_none().then_some(mild)
}

fn exprs(block: &mut Block) -> Vec<&mut Expr> {
    match &mut block.item {
        Item::Identity(identity) => identity.sides.iter_mut().map(|it| &mut it.expr).collect(),
        Item::Problem(problem) => {
            let head = match &mut problem.head {
                Head::Integral(head) => Some(&mut head.expr),
                _ => None,
            };
            head.into_iter().chain(problem.results.iter_mut().map(|it| &mut it.expr)).collect()
        }
        Item::Empty | Item::Use(_) => Vec::new(),
    }
}

/// Whether it is a polylogarithm at a number above 1.
fn is_on_cut(expr: &Expr) -> bool {
    let ExprKind::Polylog(plog_syntax::Polylog { argument: Argument::Other(at), .. }) = &expr.kind
    else {
        return false;
    };
    match &at.kind {
        ExprKind::Product(factors) if let [(_, above), (Operator::Over, below)] = &factors[..] => {
            above.as_integer().zip(below.as_integer()).is_some_and(|(above, below)| above > below)
        }
        _ => at.as_integer().is_some_and(|value| value > 1),
    }
}

/// `zeta(-1)` is continued analytically, `zeta(1)` regularised, and `zeta(-2,1)` often alternating.
fn is_divergent_zeta(expr: &Expr) -> bool {
    matches!(&expr.kind, ExprKind::Zeta(row) if row[0] < 2 || row.iter().any(|entry| *entry < 1))
}

fn has_long_row(expr: &Expr) -> bool {
    backwards_here(expr).is_some_and(|turned| turned != expr.kind)
}

fn backwards_here(expr: &Expr) -> Option<ExprKind> {
    let mut kind = match &expr.kind {
        ExprKind::Zeta(_) | ExprKind::Polylog(_) => expr.kind.clone(),
        _ => {
            matches!(expr.as_operation()?, Operation::EulerSum { .. }).then(|| expr.kind.clone())?
        }
    };
    match &mut kind {
        ExprKind::Zeta(row) => row.reverse(),
        ExprKind::Polylog(polylog) => polylog.row.reverse(),
        ExprKind::Operation(operation) => {
            if let Operation::EulerSum { entries, bars, .. } = &mut **operation {
                entries.reverse();
                bars.reverse();
            }
        }
        _ => {}
    }
    Some(kind)
}

fn backwards(expr: &Expr) -> Expr {
    backwards_here(expr)
        .map_or_else(|| expr.map_children(backwards), |kind| Expr { kind, span: expr.span })
}

/// `log(u^n)` for `log(u)^n`, where the exponent is written after the argument.
fn power_inside(expr: &Expr) -> Option<Expr> {
    let ExprKind::Power(base, exponent) = &expr.kind else { return None };
    let ExprKind::Call(Function::Log, argument) = &base.kind else { return None };
    let inside = || Expr::call(Function::Log, Expr::clone(argument).pow(Expr::clone(exponent)));
    (argument.span < exponent.span).then(inside)
}

fn powers_inside(expr: &Expr) -> Expr {
    power_inside(expr).unwrap_or_else(|| expr.map_children(powers_inside))
}

fn decimals(expr: &Expr) -> Option<u32> {
    match &expr.kind {
        ExprKind::Number(number) => Some(number.decimals).filter(|it| *it > 0),
        ExprKind::Sum(summands) if let [(_, only)] = &summands[..] => decimals(only),
        _ => None,
    }
}

/// A side that is one decimal number has to be right up to its last place. Of a decimal inside a formula,
/// the error is not known.
fn may_be_rounded(part: Part<'_>, index: usize, side: &Expr, cancel: &AtomicBool) -> bool {
    let Some(places) = decimals(side) else { return true };
    let last_place = 10_f64.powi(-(places.min(30) as i32));
    proof::gap(part, index, cancel).is_none_or(|gap| gap <= last_place)
}
