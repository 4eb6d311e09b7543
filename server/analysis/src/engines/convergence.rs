//! Whether an integral or a sum has a value, where that value itself is not known.

use std::sync::atomic::AtomicBool;

use plog_contract::Domain;
use plog_syntax::{Expr, Operation};

use super::failure::{Failure, Part};
use super::numbers::points;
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
    for mut point in points(&[binder], domain, POINTS) {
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
