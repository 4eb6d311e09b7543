//! Collects where a text is meant to hold, before anything in it is evaluated.
//!
//! Every letter is a real number. A `for` clause gives the interval of its letter. With none, a
//! variable in a polylogarithm lies between 0 and 1, and any other letter anywhere. Of those values,
//! the ones count at which the text is real at every step. An engine sees that for itself in what it
//! is given. But the value of an integral, a sum or a derivative no longer shows what its body asked
//! for, so those conditions are noted here.

use std::cmp::Ordering;

use plog_contract::{Domain, Range, collect_branches, margin};
use plog_iterated::Interval;
use plog_syntax::{Bound, Condition, Expr, ExprKind, Function, Operation, Sign};

use super::failure::{Failure, Reason};
use super::numbers::{elementary_value, order};
use super::term::{Term, binding, has, has_operation, is_binder, is_elementary, is_same, is_sum};
use super::variable::has_polylog_of;

pub(super) fn collect(
    terms: &[&Term],
    variable: char,
    clauses: &[&Condition],
) -> Result<Domain, Failure> {
    let mut domain = Domain::real_line(variable);
    for clause in clauses {
        add_clause(&mut domain, clause)?;
    }
    if !domain.is_stated(variable) && terms.iter().any(|term| has_polylog_of(term, variable)) {
        domain.confine(Range {
            letter: variable,
            bounds: Interval::UNIT.bounds(),
            is_stated: false,
        });
    }
    for term in terms.iter().filter(|term| has_operation(term)) {
        hidden_conditions(term, &mut domain.real);
    }
    Ok(domain)
}

fn add_clause(domain: &mut Domain, clause: &Condition) -> Result<(), Failure> {
    let letter = clause.variable;
    let mut bounds = clause.bounds.clone();
    for bound in &mut bounds {
        let Bound::At(end) = bound else { continue };
        *end = Expr::clone(&*Term::lower(end)?);
        if end.free_letters().is_empty() && !elementary_value(end).is_some_and(|end| end.is_real())
        {
            return Err(Reason::ClauseNotReal.into());
        }
    }
    let mut range = Range { letter, bounds, is_stated: true };
    domain.positive.extend(range.distances());
    if let Some(place) = domain.intervals.iter().position(|known| known.letter == letter) {
        let known = domain.intervals.remove(place).bounds;
        for (side, inward) in [Ordering::Greater, Ordering::Less].into_iter().enumerate() {
            let is_open = matches!(range.bounds[side], Bound::Infinity(_));
            if is_open || order(&known[side], &range.bounds[side]) == Some(inward) {
                range.bounds[side] = known[side].clone();
            }
        }
    }
    if order(&range.bounds[0], &range.bounds[1]).is_some_and(Ordering::is_ge) {
        return Err(Failure::Undefined(Reason::EmptyClause(letter)));
    }
    domain.intervals.push(range);
    Ok(())
}

/// Adds what has to be real inside the integrals, sums and derivatives of an expression.
fn hidden_conditions(expr: &Expr, real: &mut Vec<Expr>) {
    match expr.as_operation() {
        Some(Operation::Integral { limits: None, .. } | Operation::Iterated { .. }) | None => {
            expr.children().for_each(|child| hidden_conditions(child, real));
        }
        Some(_) => conditions(expr, real),
    }
}

/// Adds what has to be real for an expression to be real at every step.
pub(super) fn conditions(expr: &Expr, real: &mut Vec<Expr>) {
    if is_elementary(expr) {
        return collect_branches(expr, real);
    }
    let Some((letter, body)) = binding(expr) else {
        cuts(expr).iter().for_each(|root| collect_branches(root, real));
        return expr.children().for_each(|child| conditions(child, real));
    };
    expr.children().skip(1).for_each(|limit| conditions(limit, real));
    let (places, mut inside) = (places(expr), Vec::new());
    conditions(body, &mut inside);
    for branch in &inside {
        if !branch.has_letter(letter) && !places.is_empty() {
            collect_branches(branch, real);
            continue;
        }
        let instances = places.iter().map(|place| branch.substitute(letter, place));
        instances.filter(says_something).for_each(|instance| collect_branches(&instance, real));
    }
}

/// Square roots that are real exactly where a polylogarithm of a real argument is.
fn cuts(expr: &Expr) -> Vec<Expr> {
    let root = |radicand| Expr::call(Function::Sqrt, radicand);
    match (&expr.kind, expr.as_operation()) {
        (ExprKind::Polylog(polylog), _) if polylog.row.iter().all(|entry| *entry > 0) => {
            vec![root(Expr::integer(1) - polylog.argument.to_expr())]
        }
        (_, Some(Operation::Iterated { letters, argument })) => {
            let is_zero = |letter: &&Expr| letter.as_integer() == Some(0);
            let at_letters = letters.iter().filter(|letter| !is_zero(letter));
            let at_letters =
                at_letters.map(|letter| Expr::integer(1) - argument.clone() / letter.clone());
            at_letters
                .chain(letters.last().filter(is_zero).map(|_| argument.clone()))
                .map(root)
                .collect()
        }
        _ => Vec::new(),
    }
}

/// Values of a bound letter at which the body has to be real, or to be so nearby. They give all
/// conditions on a radicand that is monotonic, and some on any other.
fn places(binder: &Expr) -> Vec<Expr> {
    let Some(
        Operation::Integral { limits: Some(limits), .. }
        | Operation::Difference { limits, .. }
        | Operation::Sum { limits, .. },
    ) = binder.as_operation()
    else {
        return Vec::new();
    };
    if is_sum(binder) && !order(&limits[0], &limits[1]).is_some_and(Ordering::is_le) {
        return Vec::new();
    }
    let ends = binder.children().skip(1).cloned();
    let share = Expr::integer(37) / Expr::integer(101);
    let inside = match limits.clone() {
        [Bound::At(from), Bound::At(to)] => from.clone() + (to - from) * share,
        [Bound::At(end), Bound::Infinity(sign)] | [Bound::Infinity(sign), Bound::At(end)] => {
            Expr::sum([(Sign::Plus, end), (sign, share)])
        }
        _ => share,
    };
    let is_integral = matches!(binder.as_operation(), Some(Operation::Integral { .. }));
    ends.chain(is_integral.then_some(inside)).collect()
}

/// Whether a branch is not taken at its branch point for all values of its letters, as `log(a*t)` is
/// at `t = 0`. If that is misjudged, the domain is only taken too large.
fn says_something(branch: &Expr) -> bool {
    let general = |expr: Expr, letter: char| {
        expr.substitute(letter, &(Expr::integer(u32::from(letter) % 29 + 11) / Expr::integer(43)))
    };
    let size = margin(branch).unwrap_or_else(|| branch.clone());
    elementary_value(&size.free_letters().into_iter().fold(size, general))
        .is_some_and(|size| !size.contains_zero())
}

/// Drops the conditions that an engine will see for itself in these sides.
pub(super) fn drop_visible(domain: &mut Domain, sides: &[&Expr]) {
    fn collect(expr: &Expr, visible: &mut Vec<Expr>) {
        if !has(expr, is_binder) {
            conditions(expr, visible);
        } else if !is_binder(expr) {
            expr.children().for_each(|child| collect(child, visible));
        }
    }
    let mut visible = Vec::new();
    if !domain.real.is_empty() {
        sides.iter().for_each(|side| collect(side, &mut visible));
    }
    domain.real.retain(|condition| !visible.iter().any(|branch| is_same(branch, condition)));
}

/// The domain of the body of a binder.
pub(super) fn under(domain: &Domain, binder: &Expr, letter: char) -> Domain {
    let mut inner = Domain::real_line(letter);
    let is_free = |expr: &&Expr| !expr.has_letter(letter);
    let has_letter = |bound: &Bound| matches!(bound, Bound::At(end) if end.has_letter(letter));
    let outer = domain.intervals.iter().filter(|range| range.letter != letter);
    inner.intervals.extend(outer.filter(|range| !range.bounds.iter().any(has_letter)).cloned());
    inner.positive.extend(domain.positive.iter().filter(is_free).cloned());
    inner.real.extend(domain.real.iter().filter(is_free).cloned());
    if let Some(Operation::Integral { limits: Some([from, to]), .. }) = binder.as_operation()
        && let Some(order) = order(from, to).filter(|order| order.is_ne())
    {
        let bounds = if order.is_lt() { [from, to] } else { [to, from] }.map(Bound::clone);
        inner.confine(Range { letter, bounds, is_stated: false });
    }
    inner
}

/// The two sides of each point at which an integral often begins to converge.
pub(super) fn halves(letter: char) -> [[Range; 2]; 3] {
    [-1, 0, 1].map(|point| {
        let end = || Bound::At(Expr::integer(point));
        [[end(), Bound::Infinity(Sign::Plus)], [Bound::Infinity(Sign::Minus), end()]]
            .map(|bounds| Range { letter, bounds, is_stated: false })
    })
}

/// The domain with those of these letters that have no interval confined to one.
pub(super) fn confined(
    domain: &Domain,
    letters: impl Iterator<Item = char>,
    to: &Interval,
) -> Domain {
    let mut narrower = domain.clone();
    for letter in letters.filter(|letter| domain.range(*letter).is_none()) {
        narrower.confine(Range { letter, bounds: to.bounds(), is_stated: false });
    }
    narrower
}
