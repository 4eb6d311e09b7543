//! Decides an integral: by the Risch algorithm where that applies, and else by a substitution.

use std::sync::atomic::AtomicBool;

use plog_syntax::Expr;

use crate::check::Domain;
use crate::derivation::{Decision, Derivation};
use crate::reason::NoAntiderivative;
use crate::substitute::Problem;
use crate::work;

const BUDGET: i64 = 240_000_000;

/// An elementary antiderivative, whose printed text has been read back and proved.
pub fn antiderivative(
    integrand: &Expr,
    variable: char,
    cancel: &AtomicBool,
) -> Result<Expr, NoAntiderivative> {
    antiderivative_on(integrand, &Domain::real_line(variable), cancel)
}

/// The same [`antiderivative`], with its stages.
pub fn derivation(
    integrand: &Expr,
    variable: char,
    cancel: &AtomicBool,
) -> Result<Derivation, NoAntiderivative> {
    derivation_on(integrand, &Domain::real_line(variable), cancel)
}

/// An [`antiderivative`] that is proved where the conditions of the domain hold and the integrand is
/// real. `NonElementary` is about an interval of that domain too.
pub fn antiderivative_on(
    integrand: &Expr,
    domain: &Domain,
    cancel: &AtomicBool,
) -> Result<Expr, NoAntiderivative> {
    decide(Problem::new(integrand, domain, false), cancel).map(|found| found.answer)
}

/// The same as [`antiderivative_on`], with its stages.
pub fn derivation_on(integrand: &Expr, domain: &Domain, cancel: &AtomicBool) -> Decision {
    decide(Problem::new(integrand, domain, true), cancel)
}

fn decide(problem: Problem, cancel: &AtomicBool) -> Decision {
    work::run(BUDGET, cancel, || problem.decide()).map_err(NoAntiderivative::stopped)?
}
