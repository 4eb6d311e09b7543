//! The checks as this crate offers them to other programs, with their evidence as text.

use std::sync::atomic::AtomicBool;

use plog_contract::{Evidence, Relation, Statement, Verdict};
use plog_syntax::Expr;

use super::{Domain, decide};

/// What is known about an equation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ElementaryVerdict {
    /// The sides are equal wherever both are real.
    Proved,
    Refuted(Counterexample),
    /// No proof was found. The sides agree to so many digits at the points that were tried, which
    /// is 0 if they have a value at none.
    Unproved {
        digits: usize,
    },
    /// A limit was reached before anything was known, or the check was cancelled.
    Limit {
        reason: String,
    },
}

/// A point at which the sides certainly differ. For an antiderivative, `left` is its derivative and
/// `right` the integrand. For an identity up to a constant, both are derivatives.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Counterexample {
    /// As in `x = 7/10, a = 3/2`. Empty if both values are constants.
    pub point: String,
    pub left: String,
    pub right: String,
    /// `left − right`, which shows even a difference too small for the digits of the two.
    pub difference: String,
}

/// Checks that the derivative of `result` is `integrand`.
pub fn check_antiderivative(
    integrand: &Expr,
    result: &Expr,
    variable: char,
    cancel: &AtomicBool,
) -> ElementaryVerdict {
    check_antiderivative_on(integrand, result, &Domain::real_line(variable), cancel)
}

/// Checks that two expressions are equal, or differ by a constant on each interval of their domain.
pub fn check_identity(
    left: &Expr,
    right: &Expr,
    variable: char,
    up_to_constant: bool,
    cancel: &AtomicBool,
) -> ElementaryVerdict {
    check_identity_on(left, right, &Domain::real_line(variable), up_to_constant, cancel)
}

/// [`check_antiderivative`] on a domain. The sides are the derivative and the integrand, so the
/// result itself need not be real: `log(x)` is an antiderivative of `1/x`.
pub fn check_antiderivative_on(
    integrand: &Expr,
    result: &Expr,
    domain: &Domain,
    cancel: &AtomicBool,
) -> ElementaryVerdict {
    let relation = Relation::Antiderivative;
    in_words(Statement { first: integrand, second: result, relation, domain }, cancel)
}

/// [`check_identity`] on a domain.
pub fn check_identity_on(
    left: &Expr,
    right: &Expr,
    domain: &Domain,
    up_to_constant: bool,
    cancel: &AtomicBool,
) -> ElementaryVerdict {
    let relation = if up_to_constant { Relation::UpToConstant } else { Relation::Equal };
    in_words(Statement { first: left, second: right, relation, domain }, cancel)
}

fn in_words(statement: Statement, cancel: &AtomicBool) -> ElementaryVerdict {
    match decide(statement, cancel) {
        Ok(Verdict::Proved) => ElementaryVerdict::Proved,
        Ok(Verdict::Refuted(evidence)) => {
            let Evidence::Point(witness) = *evidence else {
                unreachable!("the tower refutes at a point")
            };
            let [first, second] = witness.shown_values().unwrap_or_default();
            let (left, right, difference) = match statement.relation {
                Relation::Antiderivative => (second, first, witness.difference.clone()),
                _ => (first, second, -&witness.difference),
            };
            let (point, difference) = (witness.place(), difference.approximate(3));
            ElementaryVerdict::Refuted(Counterexample { point, left, right, difference })
        }
        Ok(Verdict::Open { digits, .. }) => {
            ElementaryVerdict::Unproved { digits: digits.unwrap_or(0) }
        }
        Err(stop) => ElementaryVerdict::Limit { reason: stop.to_string() },
    }
}
