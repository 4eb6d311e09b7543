//! Definite integrals of elementary functions, and differences `[F]_a^b`.
//!
//! `F(b) − F(a)` is the integral only where `F` is continuous. So `cuts` divides the interval at every
//! point where the integrand or its antiderivative may break, `limit` takes the one-sided limits at
//! the ends of each piece, and their differences are added up. An integral diverges if one of those
//! limits does not exist, and the leading term of the integrand often shows that with no `F` at all.
//!
//! A value holds for all values of the parameters at which the integral is real. What depends on
//! their values in a way that one formula does not cover is refused.

mod fixed;
mod jump;
mod moving;
mod quadrature;
mod root_sums;
mod signs;
mod tidy;

use std::rc::Rc;
use std::sync::atomic::AtomicBool;

use plog_syntax::{Bound, Expr, Function, Sign};

use self::fixed::{Integral, LOOK_BUDGET, limit, oriented};
pub use self::jump::jump;
use self::moving::{moving_difference, moving_letter};
pub(crate) use self::tidy::tidy;
use crate::check::Domain;
use crate::line::cuts::{constant_conditions, real_pieces, smooth_pieces};
use crate::line::limit::is_integrable;
use crate::line::outcome::{NoValue, Subject};
use crate::line::piece::{End, Piece};
use crate::line::plain::plain;
use crate::work::{self, attempt};

const BUDGET: i64 = 480_000_000;

/// The exact value of an integral, which is improper at its ends and at the singular points inside.
pub fn definite_integral(
    integrand: &Expr,
    variable: char,
    limits: &[Bound; 2],
    cancel: &AtomicBool,
) -> Result<Expr, NoValue> {
    definite_integral_on(integrand, variable, limits, &Domain::real_line(variable), cancel)
}

/// [`definite_integral`] for the values that a domain gives to the parameters and to the letters in
/// the limits. It is called divergent only if it diverges for all of them.
pub fn definite_integral_on(
    integrand: &Expr,
    variable: char,
    limits: &[Bound; 2],
    domain: &Domain,
    cancel: &AtomicBool,
) -> Result<Expr, NoValue> {
    work::run(BUDGET, cancel, || {
        let plain = plain(integrand, variable)?;
        let line = &line_with_parameters(&plain, variable, limits, domain);
        let integral = Integral { integrand, plain, line, cancel };
        match moving_letter(limits) {
            Some(letter) => integral.between_moving_limits(limits, letter),
            None => integral.between_numbers(limits),
        }
    })?
}

/// Proves that an integral between numbers converges, by the size of its integrand if that is enough.
pub fn convergence(
    integrand: &Expr,
    variable: char,
    limits: &[Bound; 2],
    cancel: &AtomicBool,
) -> Result<(), NoValue> {
    let is_small = || {
        let (plain, mut is_small) = (plain(integrand, variable)?, true);
        oriented(&Piece::real_line(variable), limits, |interval| {
            for piece in &smooth_pieces(integrand, interval)? {
                is_small &= is_integrable(&plain, piece, End::Lower)?
                    && is_integrable(&plain, piece, End::Upper)?;
            }
            Ok(Vec::new())
        })?;
        Ok::<_, NoValue>(is_small)
    };
    match work::run(LOOK_BUDGET, cancel, is_small) {
        Ok(Ok(true)) => Ok(()),
        _ => definite_integral(integrand, variable, limits, cancel).map(drop),
    }
}

/// `[function]_a^b`: the difference of the limits from inside. What lies between does not matter.
pub fn difference_of_limits(
    function: &Expr,
    variable: char,
    limits: &[Bound; 2],
    cancel: &AtomicBool,
) -> Result<Expr, NoValue> {
    difference_of_limits_on(function, variable, limits, &Domain::real_line(variable), cancel)
}

/// [`difference_of_limits`] on a domain, as for [`definite_integral_on`].
pub fn difference_of_limits_on(
    function: &Expr,
    variable: char,
    limits: &[Bound; 2],
    domain: &Domain,
    cancel: &AtomicBool,
) -> Result<Expr, NoValue> {
    work::run(BUDGET, cancel, || {
        let plain = plain(function, variable)?;
        let line = &line_with_parameters(&plain, variable, limits, domain);
        if let Some(letter) = moving_letter(limits) {
            return moving_difference(function, line, limits, letter);
        }
        oriented(line, limits, |interval| {
            let at = |end| limit(&plain, interval, end, Subject::Function);
            Ok(vec![(Sign::Plus, at(End::Upper)?), (Sign::Minus, at(End::Lower)?)])
        })
    })?
}

/// The same constant, written as a value of an integral is. It is `0` only if that is proved.
pub fn tidy_constant(constant: &Expr, cancel: &AtomicBool) -> Result<Expr, NoValue> {
    Ok(work::run(LOOK_BUDGET, cancel, || tidy(constant, &[]))?)
}

/// The real line of the variable. Each parameter gets an interval that holds all its values in the
/// domain at which the limits and the constants of the plain body are real. A condition that is
/// about several letters, or is not understood, is left aside, which only asks for more.
fn line_with_parameters(body: &Expr, variable: char, limits: &[Bound], domain: &Domain) -> Piece {
    let domain = moving::finite_limits(limits).fold(domain.clone(), Domain::where_real);
    let positive = domain.conditions().iter().cloned().chain(constant_conditions(body, variable));
    let logarithms = positive.map(|condition| Expr::call(Function::Log, condition));
    let mut intervals: Vec<Piece> = Vec::new();
    for real in logarithms.chain(domain.branches().iter().cloned()) {
        let [letter] = Vec::from_iter(real.free_letters())[..] else { continue };
        let place = intervals.iter().position(|interval| interval.variable == letter);
        let mut interval = place.map_or_else(|| Piece::real_line(letter), |k| intervals.remove(k));
        if let Ok(Ok(pieces)) = attempt(LOOK_BUDGET, || real_pieces(&real, &interval))
            && let (Some(first), Some(last)) = (pieces.first(), pieces.last())
        {
            (interval.lower, interval.upper) = (first.lower.clone(), last.upper.clone());
        }
        intervals.push(interval);
    }
    Piece { parameters: Rc::from(intervals), ..Piece::real_line(variable) }
}
