//! Finds a `for` clause under which a refuted claim is proved.

use std::sync::atomic::AtomicBool;

use plog_syntax::{Argument, Bound, Condition, Expr, ExprKind, Sign};

use crate::engines::Claim;

/// The intervals into which the usual branch points cut the line, the longest first. `None` is infinite.
const INTERVALS: [[Option<i8>; 2]; 9] = [
    [Some(-1), None],
    [None, Some(1)],
    [Some(0), None],
    [None, Some(0)],
    [Some(1), None],
    [None, Some(-1)],
    [Some(-1), Some(1)],
    [Some(0), Some(1)],
    [Some(-1), Some(0)],
];

pub(super) fn find(claim: Claim<'_>, cancel: &AtomicBool) -> Option<Condition> {
    let sides = [claim.given, claim.claimed];
    let has_cut = |part: &Expr| may_break(part) && part.has_letter(claim.variable);
    let is_open = claim.conditions.iter().all(|clause| clause.variable != claim.variable);
    (is_open && sides.iter().any(|side| side.find(&has_cut).is_some())).then_some(())?;
    let bound = |end: Option<i8>, side| {
        end.map_or(Bound::Infinity(side), |end| Bound::At(Expr::integer(end)))
    };
    let clause = |[low, high]: [Option<i8>; 2]| {
        Condition::open(claim.variable, [bound(low, Sign::Minus), bound(high, Sign::Plus)])
    };
    INTERVALS.into_iter().map(clause).find(|clause| {
        let conditions = &[claim.conditions, &[clause]].concat();
        let narrower = Claim { conditions, ..claim };
        // One number rules out most intervals, and an estimate would be slow to do so.
        narrower.gap(cancel).is_some_and(|gap| gap.contains_zero()) && narrower.is_proved(cancel)
    })
}

/// Whether a node can make a claim that is false on one interval true on another. Rational functions
/// and the polylogarithms of `x` and `1-x` cannot, since what they satisfy anywhere continues everywhere.
pub(crate) fn may_break(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Polylog(polylog) => matches!(polylog.argument, Argument::Other(_)),
        ExprKind::Power(_, exponent) => exponent.as_integer().is_none(),
        ExprKind::Call(..) | ExprKind::LogBase { .. } | ExprKind::Operation(_) => true,
        _ => false,
    }
}
