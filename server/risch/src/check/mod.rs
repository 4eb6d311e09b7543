//! Judges a written antiderivative or identity: algebra proves, and only certain numbers refute.

mod compare;
mod derivative;
mod prove;

use std::collections::BTreeSet;
use std::sync::atomic::AtomicBool;

use plog_syntax::Expr;

use self::compare::Comparison;
use self::derivative::differentiate;
use self::prove::Attempt;
pub(crate) use self::prove::point_in;
use crate::ball::Error;
use crate::tower::{Point, parameters};
use crate::work::{self, Stop, attempt};

const BUDGET: i64 = 240_000_000;
const SPOT_CHECK_BUDGET: i64 = 20_000_000;
const PROOF_BUDGET: i64 = 160_000_000;

/// Precisions in bits, and how many points are tried at each, once a proof has failed.
const SEARCH: [(usize, usize); 3] = [(200, usize::MAX), (1400, 3), (14_000, 1)];
const QUICK_BITS: usize = 96;
const DEFINED_POINTS: usize = 6;

/// What is known about an equation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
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
) -> Verdict {
    judged(cancel, || with_derivative(integrand, result, variable, |claim| claim.verdict()))
}

/// Checks that two expressions are equal, or differ by a constant on each interval of their domain.
pub fn check_identity(
    left: &Expr,
    right: &Expr,
    variable: char,
    up_to_constant: bool,
    cancel: &AtomicBool,
) -> Verdict {
    judged(cancel, || {
        if !up_to_constant {
            return Some(Claim::new([left, right], &[], &[], variable, true).verdict());
        }
        let (a, b) = (differentiate(left, variable)?, differentiate(right, variable)?);
        let real_arguments = [a.real_arguments, b.real_arguments].concat();
        Some(
            Claim::new([&a.expr, &b.expr], &[left, right], &real_arguments, variable, true)
                .verdict(),
        )
    })
}

/// Whether the result is proved, and also agrees at a point. The work is the caller's.
pub(crate) fn confirms(integrand: &Expr, result: &Expr, variable: char) -> bool {
    let confirm = |claim: &Claim| {
        let comparison = attempt(SPOT_CHECK_BUDGET, || claim.compare(QUICK_BITS, 1, false));
        !matches!(comparison, Ok(Comparison::Differ(_))) && claim.prove() == Attempt::Proved
    };
    with_derivative(integrand, result, variable, confirm).unwrap_or(false)
}

/// Whether the result has a value at each sample point where the integrand has one. A constant
/// that is zero, though the tower cannot see it, would break that.
pub(crate) fn is_defined_alike(integrand: &Expr, result: &Expr, variable: char) -> bool {
    let claim = Claim::new([result, integrand], &[], &[], variable, false);
    claim.points().take(DEFINED_POINTS).all(|point| {
        claim.value(integrand, &point, QUICK_BITS).is_err()
            || claim.may_have_value_at(result, &point)
    })
}

fn with_derivative<T>(
    integrand: &Expr,
    result: &Expr,
    variable: char,
    judge: impl Fn(&Claim) -> T,
) -> Option<T> {
    let slope = differentiate(result, variable)?;
    Some(judge(&Claim::new(
        [&slope.expr, integrand],
        &[result],
        &slope.real_arguments,
        variable,
        false,
    )))
}

fn judged(cancel: &AtomicBool, judge: impl FnOnce() -> Option<Verdict>) -> Verdict {
    match work::run(BUDGET, cancel, judge) {
        Ok(verdict) => verdict.unwrap_or(Verdict::Unproved { digits: 0 }),
        Err(stop) => Verdict::Limit { reason: stop.reason() },
    }
}

/// `left = right`
struct Claim<'a> {
    left: &'a Expr,
    right: &'a Expr,
    /// The expressions that were differentiated to get the sides.
    sources: &'a [&'a Expr],
    /// What has to be real for those derivatives to be right.
    real_arguments: &'a [Expr],
    variable: char,
    parameters: BTreeSet<char>,
    /// Tables of integrals take parameters to be positive, so only an identity is refuted with
    /// negative ones.
    is_identity: bool,
}

impl<'a> Claim<'a> {
    fn new(
        [left, right]: [&'a Expr; 2],
        sources: &'a [&'a Expr],
        real_arguments: &'a [Expr],
        variable: char,
        is_identity: bool,
    ) -> Self {
        let parameters = parameters(&[left, right], variable);
        Self { left, right, sources, real_arguments, variable, parameters, is_identity }
    }

    fn exprs(&self) -> Vec<&'a Expr> {
        [self.left, self.right].into_iter().chain(self.real_arguments).collect()
    }

    fn points(&self) -> impl Iterator<Item = Point> + use<> {
        Point::samples(&[self.right, self.left], !self.parameters.is_empty())
    }

    fn verdict(&self) -> Verdict {
        let mut digits = match attempt(SPOT_CHECK_BUDGET, || self.compare(QUICK_BITS, 3, false)) {
            Ok(Comparison::Differ(counterexample)) => return Verdict::Refuted(counterexample),
            Ok(Comparison::Agree(digits)) => digits,
            Err(_) => 0,
        };
        let proof = attempt(PROOF_BUDGET, || self.prove());
        if proof == Ok(Attempt::Proved) {
            // Differentiation loses a summand such as `1/0`.
            let have_values = || {
                self.sources
                    .iter()
                    .all(|source| self.points().any(|p| self.may_have_value_at(source, &p)))
            };
            let has_value = attempt(SPOT_CHECK_BUDGET, have_values) != Ok(false);
            return if has_value { Verdict::Proved } else { Verdict::Unproved { digits: 0 } };
        }
        for (bits, count) in SEARCH {
            match attempt(BUDGET, || self.compare(bits, count, proof == Ok(Attempt::NoDomain))) {
                Ok(Comparison::Differ(counterexample)) => return Verdict::Refuted(counterexample),
                Ok(Comparison::Agree(more)) if count > 3 => digits = digits.max(more),
                Ok(Comparison::Agree(_)) => {}
                Err(_) => break,
            }
        }
        match proof {
            Err(stop) if digits == 0 && stop != Stop::DivisionByZero => {
                Verdict::Limit { reason: stop.reason() }
            }
            _ => Verdict::Unproved { digits },
        }
    }

    fn may_have_value_at(&self, expr: &Expr, point: &Point) -> bool {
        [QUICK_BITS, 8 * QUICK_BITS]
            .into_iter()
            .any(|bits| matches!(self.value(expr, point, bits), Ok(_) | Err(Error::TooLarge)))
    }
}
