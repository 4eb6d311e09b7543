//! Holds an answer that plog has found itself to a higher standard than a written result.
//!
//! A written result has to be right where it and the integrand are both real. An answer has to be
//! right wherever the integrand is: `log(x)^2` will not do for `log(x^2)/x`.

use std::cmp::Ordering;
use std::sync::atomic::AtomicBool;

use plog_contract::collect_branches;
use plog_syntax::{Expr, ExprKind, Function, parse_expression};

use super::compare::{Comparison, Fallback};
use super::derivative::differentiate;
use super::{BUDGET, Domain, Equation, Extent, QUICK_BITS, SPOT_CHECK_BUDGET};
use crate::tower::{Branches, SamplePoint};
use crate::work::{self, attempt};

const DEFINED_POINTS: usize = 6;

/// Whether it is proved that the result is real, and has the integrand as its derivative, wherever
/// in the domain the integrand is real.
pub fn is_real_antiderivative(
    integrand: &Expr,
    result: &Expr,
    domain: &Domain,
    cancel: &AtomicBool,
) -> bool {
    let mut branches = Vec::new();
    collect_branches(result, &mut branches);
    let prove = |equation: Equation| equation.cases(Branches::Real, &branches).is_proof();
    work::run(BUDGET, cancel, || on_integrand(integrand, result, domain, prove)) == Ok(true)
}

/// What is proved is the text that the user will see, so a fault of printing cannot pass.
pub(crate) fn proved(
    integrand: &Expr,
    printed: Expr,
    domain: &Domain,
    has_doubtful_constant: bool,
) -> Option<Expr> {
    let read = parse_expression(&printed.to_string()).ok()?;
    let answer = confirmed(integrand, &read, domain, has_doubtful_constant)?;
    Some(if answer == read { printed } else { answer })
}

/// Whether it is proved that a rewritten function equals the given one wherever that is real.
pub(crate) fn is_proved_equal(rewritten: &Expr, given: &Expr, domain: &Domain) -> bool {
    let domain = &mut domain.clone();
    domain.on_intervals = true;
    let equation = Equation::of_result(rewritten, given, domain);
    Equation { is_on_right_side: true, ..equation }.prove().is_ok()
}

/// The integrator's answer as it is to be shown, if that is proved on the integrand's domain and
/// also agrees at a point. The work is the caller's.
fn confirmed(
    integrand: &Expr,
    found: &Expr,
    domain: &Domain,
    has_doubtful_constant: bool,
) -> Option<Expr> {
    let answer = with_signed_bases(integrand, found, domain);
    let confirm = |equation: Equation| {
        let glance = || equation.compare(equation.points(), QUICK_BITS, 1, Fallback::None);
        !matches!(attempt(SPOT_CHECK_BUDGET, glance), Ok(Comparison::Differ(_)))
            && equation.prove().is_ok()
            && (!has_doubtful_constant || is_defined_alike(equation, &answer))
            && attempt(SPOT_CHECK_BUDGET, || leaves_the_reals(equation, &answer)) != Ok(true)
    };
    on_integrand(integrand, &answer, domain, confirm).then_some(answer)
}

fn on_integrand(
    integrand: &Expr,
    result: &Expr,
    domain: &Domain,
    test: impl FnOnce(Equation) -> bool,
) -> bool {
    let domain = &mut domain.clone();
    differentiate(result, domain).is_some_and(|slope| {
        test(Equation { is_on_right_side: true, ..Equation::of_result(&slope, integrand, domain) })
    })
}

/// Whether the result has a value at each sample point where the integrand has one. A constant
/// that is zero, though the tower cannot see it, would break that.
fn is_defined_alike(equation: Equation, result: &Expr) -> bool {
    equation.points().take(DEFINED_POINTS).all(|point| {
        equation.value(equation.right, &point, QUICK_BITS).is_err()
            || equation.may_have_value_at(result, &point)
    })
}

/// Whether some step of the answer is seen not to be real at a point where the integrand is. That does
/// not show in the derivative. Parameters are positive, and such that the answer's constants are real.
fn leaves_the_reals(equation: Equation, answer: &Expr) -> bool {
    let (variable, mut branches) = (equation.domain.variable(), Vec::new());
    collect_branches(answer, &mut branches);
    branches.retain(|branch| branch.has_letter(variable));
    let fails_at = |point: SamplePoint| {
        let is_complex =
            |expr: &Expr| equation.value(expr, &point, QUICK_BITS).is_ok_and(|(_, real)| !real);
        let is_complex_constant = |part: &Expr| !part.has_letter(variable) && is_complex(part);
        branches.iter().any(is_complex)
            && equation.is_in_domain(&point)
            && answer.find(&is_complex_constant).is_none()
    };
    !branches.is_empty()
        && equation.points().filter(|point| !point.signed).take(DEFINED_POINTS).any(fails_at)
}

/// The integrator takes parameters, and the base of `x^n`, to be positive, and so may write `log(x)`.
/// At a negative parameter or a whole `n`, such a logarithm may need `abs`.
fn with_signed_bases(integrand: &Expr, answer: &Expr, domain: &Domain) -> Expr {
    if matches!(answer.kind, ExprKind::RootSum { .. }) {
        return answer.clone();
    }
    let answer = answer.map_children(|child| with_signed_bases(integrand, child, domain));
    let ExprKind::Call(Function::Log, argument) = &answer.kind else { return answer };
    let variable = domain.variable();
    let has_letters = |expr: &Expr| !expr.free_letters().is_empty();
    let is_signed_power = |expr: &Expr| {
        matches!(&expr.kind, ExprKind::Power(base, exponent)
            if base.has_letter(variable) && has_letters(exponent) && !exponent.has_letter(variable))
    };
    let may_be_negative = || {
        let zero = Expr::integer(0);
        let negative = domain.clone().where_real(integrand).where_positive(-Expr::clone(argument));
        let cases = Equation::new(&zero, &zero, &negative).cases(Branches::Real, &negative.real);
        cases.all_hold && cases.extent == Extent::Inhabited
    };
    let is_plain = argument.has_letter(variable)
        && argument.find(&is_signed_power).is_none()
        && !matches!(argument.kind, ExprKind::Call(Function::Abs, _));
    let is_seen_negative = || {
        let equation = Equation::new(integrand, integrand, domain);
        equation.points().filter(|point| point.signed).take(2 * DEFINED_POINTS).any(|point| {
            let value = equation.value(argument, &point, QUICK_BITS);
            value.is_ok_and(|(value, is_real)| {
                is_real && value.re.sign().is_some_and(Ordering::is_lt)
            }) && equation.is_in_domain(&point)
        })
    };
    let has_parameter = argument.free_letters().iter().any(|letter| *letter != variable);
    if is_plain
        && (has_parameter && attempt(SPOT_CHECK_BUDGET, is_seen_negative) == Ok(true)
            || integrand.find(&is_signed_power).is_some()
                && attempt(SPOT_CHECK_BUDGET, may_be_negative) == Ok(true))
    {
        return Expr::call(Function::Log, Expr::call(Function::Abs, Expr::clone(argument)));
    }
    answer
}
