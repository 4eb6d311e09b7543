//! Whether an integral or a sum has a value, where that value itself is not known.

use std::sync::atomic::AtomicBool;

use plog_contract::Domain;
use plog_numerics::internal::admits;
use plog_syntax::{Bound, Expr, Operation, Sign};

use super::failure::{Failure, Part};
use super::numbers::{Point, points};
use super::term::{at_point, has, is_derivative, is_elementary};
use super::words;

/// So many points of a domain are tried.
const POINTS: usize = 6;

/// Proves that a binder with no letter has a value, or fails with what is known.
pub(super) fn of_constant(binder: &Expr, cancel: &AtomicBool) -> Result<(), Failure> {
    match (words::constant(binder, cancel), binder.as_operation()) {
        (Err(open), Some(Operation::Integral { body, variable, limits: Some(limits) }))
            if open.is_open() && binder.children().all(is_elementary) =>
        {
            Ok(plog_risch::internal::convergence(body, *variable, limits, cancel)?)
        }
        (found, _) => found.map(drop),
    }
}

/// Whether it is proved that a binder has a value at some point of a domain. With no `for` clause the
/// domain is where it has one.
pub(super) fn holds_somewhere(binder: &Expr, domain: &Domain, cancel: &AtomicBool) -> bool {
    !has(binder, is_derivative)
        && points(&[binder], domain, POINTS)
            .iter()
            .any(|point| of_constant(&at_point(binder, point), cancel).is_ok())
}

/// Fails if `for` clauses give the values of all letters of a binder, and it diverges at one of a few.
pub(super) fn heed_clauses(
    binder: &Expr,
    domain: &Domain,
    cancel: &AtomicBool,
) -> Result<(), Failure> {
    let letters = binder.free_letters();
    let is_stated = !letters.is_empty() && letters.iter().all(|letter| domain.is_stated(*letter));
    if !is_stated || has(binder, is_derivative) {
        return Ok(());
    }
    for mut point in
        points(&[binder], domain, POINTS).into_iter().chain(outermost(binder, domain, cancel))
    {
        point.retain(|(letter, _)| letters.contains(letter));
        match of_constant(&at_point(binder, &point), cancel) {
            Err(failure @ Failure::Divergent(_)) => {
                return Err(failure.placed(None, Some(Part::Point(point))));
            }
            Err(Failure::Limit(_)) => break,
            _ => {}
        }
    }
    Ok(())
}

/// The points next to the ends of the interval of a binder's only letter. An integral up to such a
/// point passes nearly every singular point that the clause lets it reach.
fn outermost(binder: &Expr, domain: &Domain, cancel: &AtomicBool) -> Vec<Point> {
    let [letter] = Vec::from_iter(binder.free_letters())[..] else { return Vec::new() };
    let far = || Expr::integer(10).pow(Expr::integer(9));
    let near_end = |(bound, inwards): (Bound, Sign)| match bound {
        Bound::At(end) => Expr::sum([(Sign::Plus, end), (inwards, Expr::integer(1) / far())]),
        Bound::Infinity(sign) => Expr::sum([(sign, far())]),
    };
    let ends = domain.bounds(letter).into_iter().zip([Sign::Plus, Sign::Minus]);
    ends.map(|end| vec![(letter, near_end(end))])
        .filter(|point| admits(domain, point, cancel))
        .collect()
}
