//! Decides a statement by asking the engines in turn, from the quickest to the most general.

use std::sync::atomic::{AtomicBool, Ordering};

use plog_contract::{Domain, Evidence, Gap, Relation, Statement};
use plog_iterated::Interval;
use plog_numerics::internal::admits;
use plog_syntax::{Argument, Expr, ExprKind, Function};

use super::derivative::{as_equation, require_real_under_abs};
use super::domain::confined;
use super::failure::{Failure, Reason, Verdict};
use super::term::{has, has_operation, is_binder, is_elementary, is_polylog};
use super::variable::has_polylog_of;
use super::{atoms, numbers, words};

type Judged = Result<Verdict, Failure>;

/// An engine gives `None` for a statement that is not of its kind.
type Engine = fn(Statement, &AtomicBool) -> Option<Judged>;

const ENGINES: [Engine; 6] = [
    tower,
    algebra_of_polylogs,
    iterated_integrals,
    algebra_of_constants,
    merged_constants,
    atoms::verdict,
];

/// `obstacle` says why an integral or a sum in the statement has no value in its place.
pub(super) fn decide(
    statement: Statement,
    obstacle: Option<Failure>,
    cancel: &AtomicBool,
) -> Judged {
    let has_binder = sides(statement).any(|side| has(side, is_binder));
    let mut best = obstacle.filter(|_| has_binder).map(Err);
    for engine in ENGINES {
        let judged = engine(statement, cancel);
        if cancel.load(Ordering::Relaxed) {
            return Err(Failure::Cancelled);
        }
        match judged {
            Some(judged) if is_settled(&judged) => return judged,
            Some(open) if best.as_ref().is_none_or(|best| worth(&open) > worth(best)) => {
                best = Some(open)
            }
            _ => {}
        }
    }
    let best = best.unwrap_or(Err(Reason::Gap(Gap::NoProof).into()));
    let judged = by_numbers(statement, &best, cancel).unwrap_or(best);
    match judged {
        _ if cancel.load(Ordering::Relaxed) => Err(Failure::Cancelled),
        Ok(Verdict::Open { .. }) if sides(statement).any(|side| has(side, is_huge_zeta)) => {
            Err(plog_iterated::Refusal::from(plog_iterated::Limit::Weight).into())
        }
        judged => judged,
    }
}

/// Such a value differs from its first term by less than any precision shows, so digits that agree say
/// nothing about it.
fn is_huge_zeta(part: &Expr) -> bool {
    const LARGEST_ENTRY: i64 = 100_000;
    matches!(&part.kind, ExprKind::Zeta(row) if row.iter().any(|entry| *entry > LARGEST_ENTRY))
}

fn is_settled(judged: &Judged) -> bool {
    match judged {
        Ok(verdict) => !matches!(verdict, Verdict::Open { .. }),
        Err(failure) => !failure.is_open(),
    }
}

/// How much an open outcome tells the reader. Of two that tell as much, the first is shown.
fn worth(open: &Judged) -> u8 {
    match open {
        Ok(Verdict::Open { digits: Some(_), .. }) => 3,
        Ok(Verdict::Open { reason: Reason::Gap(Gap::NoProof), .. }) | Err(Failure::Limit(_)) => 1,
        Ok(_) => 2,
        Err(_) => 0,
    }
}

fn sides(statement: Statement<'_>) -> impl Iterator<Item = &Expr> {
    [statement.first, statement.second].into_iter()
}

fn tower(statement: Statement, cancel: &AtomicBool) -> Option<Judged> {
    sides(statement)
        .all(is_elementary)
        .then(|| Ok(plog_risch::internal::decide(statement, cancel)?.map_reason(Reason::Gap)))
}

fn algebra_of_polylogs(statement: Statement, cancel: &AtomicBool) -> Option<Judged> {
    let is_other = |part: &Expr| matches!(&part.kind, ExprKind::Polylog(polylog) if matches!(polylog.argument, Argument::Other(_)));
    let is_of_x = statement.domain.variable == 'x'
        && sides(statement).any(|side| has(side, is_polylog))
        && !sides(statement).any(|side| has(side, is_other) || has_operation(side))
        && Interval::UNIT.covers(&words::interval(statement.domain, 'x'));
    is_of_x.then(|| algebra(statement, cancel))?
}

/// It knows relations between zeta values beyond the table, and has other limits than the tower.
fn algebra_of_constants(statement: Statement, cancel: &AtomicBool) -> Option<Judged> {
    let Statement { first, second, relation, domain } = statement;
    let is_by_x = domain.variable == 'x' || relation == Relation::Equal;
    (is_by_x && !sides(statement).any(|side| has(side, is_polylog) || has_operation(side)))
        .then_some(())?;
    let judged = algebra(statement, cancel)?;
    // It speaks of 0 < x < 1. For a function with a branch point, that says nothing of the rest.
    let speaks_of_all = sides(statement).all(is_meromorphic_in_x);
    let has_no_value = || !atoms::has_value_somewhere(&[first, second], domain, cancel);
    match &judged {
        _ if speaks_of_all => Some(judged),
        Err(Failure::Undefined(_)) => (!domain.is_stated('x') && has_no_value()).then_some(judged),
        Ok(Verdict::Open { digits: None, .. }) => Some(judged),
        _ => None,
    }
}

fn algebra(statement: Statement, cancel: &AtomicBool) -> Option<Judged> {
    let Statement { first, second, relation, domain } = statement;
    let decide = || {
        require_real_under_abs(domain, cancel)?;
        Ok(plog_algebra::internal::decide(first, second, relation, cancel)?.map_reason(Reason::Gap))
    };
    in_domain(decide(), domain, cancel)
}

fn iterated_integrals(statement: Statement, cancel: &AtomicBool) -> Option<Judged> {
    let domain = statement.domain;
    let decide = || {
        require_real_under_abs(domain, cancel)?;
        let interval = &words::interval(domain, domain.variable);
        let verdict =
            words::ask(domain.variable, cancel, |words| words.verdict(statement, interval))?;
        Ok(verdict.map_reason(Reason::Gap))
    };
    in_domain(decide(), domain, cancel)
}

/// An engine that cannot heed every condition proves on a larger domain. Its refutation counts only if
/// the evidence lies in the true one.
fn in_domain(judged: Judged, domain: &Domain, cancel: &AtomicBool) -> Option<Judged> {
    let Ok(Verdict::Refuted(evidence)) = &judged else { return Some(judged) };
    let conventions = domain.intervals.iter().filter(|range| !range.is_stated);
    let is_plain = domain.real.is_empty()
        && domain.positive.len() == conventions.map(|range| range.distances().count()).sum();
    let is_inside = is_plain
        || matches!(&**evidence, Evidence::Point(witness) if admits(domain, &witness.point, cancel));
    is_inside.then_some(judged)
}

/// A value is written with its logarithms and angles merged, by relations that the tower lacks.
fn merged_constants(statement: Statement, cancel: &AtomicBool) -> Option<Judged> {
    let gap = statement.first.clone() - statement.second.clone();
    let is_zero = statement.relation == Relation::Equal
        && is_elementary(&gap)
        && gap.free_letters().is_empty()
        && numbers::ball(&gap, 128, cancel).is_some_and(|gap| gap.contains_zero())
        && plog_risch::tidy_constant(&gap, cancel).is_ok_and(|gap| gap.as_integer() == Some(0));
    is_zero.then_some(Ok(Verdict::Proved))
}

/// What the exact engines leave open can still be refuted, or compared.
fn by_numbers(statement: Statement, best: &Judged, cancel: &AtomicBool) -> Option<Judged> {
    let why = match best {
        Ok(Verdict::Open { digits: None, reason }) => reason,
        // The tower and the algebra look at numbers themselves before they give up.
        Ok(_) | Err(Failure::Limit(Reason::Tower(_) | Reason::Algebra(_))) => return None,
        Err(failure) => failure.open_reason()?,
    };
    let compare = |equation: Statement| {
        require_real_under_abs(equation.domain, cancel).ok()?;
        numbers::verdict(Statement { domain: &usual_values(equation), ..equation }, why, cancel)
    };
    as_equation(statement, cancel, compare).ok()?
}

/// The part of a domain in which a difference refutes. Tables of integrals take the parameters of a
/// result to be positive, and those in a polylogarithm are often meant to lie between 0 and 1.
fn usual_values(equation: Statement) -> Domain {
    let letters = || sides(equation).flat_map(Expr::free_letters);
    let parameters = std::collections::BTreeSet::from_iter(letters());
    let parameters = parameters.into_iter().filter(|letter| *letter != equation.domain.variable);
    let (in_polylogs, others): (Vec<_>, Vec<_>) =
        parameters.partition(|letter| sides(equation).any(|side| has_polylog_of(side, *letter)));
    let domain = confined(equation.domain, in_polylogs.into_iter(), &Interval::UNIT);
    let is_result = equation.relation == Relation::DerivativeOfResult;
    confined(&domain, others.into_iter().filter(|_| is_result), &Interval::POSITIVE)
}

/// Whether it has no branch point and no jump, so that its values on one interval fix all others.
pub(super) fn is_meromorphic_in_x(expr: &Expr) -> bool {
    use Function::*;
    let branches = |part: &Expr| match &part.kind {
        ExprKind::Call(Exp | Sin | Cos | Tan | Cot | Sec | Csc, _)
        | ExprKind::Call(Sinh | Cosh | Tanh | Coth | Sech | Csch, _) => false,
        ExprKind::Call(..) | ExprKind::LogBase { .. } | ExprKind::Polylog(_) => {
            part.has_letter('x')
        }
        ExprKind::Power(base, exponent) => {
            let is_whole = |number: &Expr| number.as_integer().is_some();
            let is_negated =
                matches!(exponent.kind, ExprKind::Sum(_)) && exponent.children().all(is_whole);
            base.has_letter('x') && !is_whole(exponent) && !is_negated
        }
        _ => false,
    };
    !has(expr, branches)
}
