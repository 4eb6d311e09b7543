//! Differentiates terms. The tower's checker has the rules of the elementary functions, and is given
//! those of polylogarithms, integrals and sums here.

use std::sync::atomic::AtomicBool;

use plog_algebra::{Limit, Refusal};
use plog_contract::{Domain, Relation, Statement};
use plog_risch::{Extent, NoDerivative, carry_out_derivatives};
use plog_syntax::{Bound, Constant, Expr, ExprKind, Operation, Operator, Polylog, Sign};

use super::convergence;
use super::domain::conditions;
use super::failure::{Failure, Reason};
use super::numbers::elementary_value;
use super::term::{binding, has, is_binder, is_indefinite_integral, with_body};

/// A derivative of a function that holds none itself. It exists only where the function does, so the
/// domain is narrowed to that.
pub(super) fn derivative(
    body: &Expr,
    variable: char,
    order: u32,
    domain: &mut Domain,
    cancel: &AtomicBool,
) -> Result<Expr, Failure> {
    let rule = |part: &Expr| rule(part, variable, domain, cancel);
    let written = Operation::Derivative { body: body.clone(), variable, order }.into();
    let mut narrowed = plog_risch::Domain(domain.clone());
    let slope = carry_out_derivatives(&written, &mut narrowed, &rule, cancel);
    let slope = slope.map_err(|why| match why {
        NoDerivative::Cancelled => Failure::Cancelled,
        NoDerivative::TooLarge => Refusal::from(Limit::Work).into(),
        _ => Reason::NoRuleForDerivative.into(),
    })?;
    *domain = narrowed.0;
    Ok(slope)
}

/// For a function `F(u)` that is not elementary, `u` and `F′(u)`.
fn rule(part: &Expr, variable: char, domain: &Domain, cancel: &AtomicBool) -> Option<(Expr, Expr)> {
    // The rule for `abs` has a condition, which could not be passed on from here.
    let slope = |function: &Expr| {
        let domain = &mut Domain::real_line(variable);
        let slope = derivative(function, variable, 1, domain, cancel).ok();
        slope.filter(|_| domain.under_abs.is_empty())
    };
    let has_value = || !is_binder(part) || convergence::holds_somewhere(part, domain, cancel);
    let is_fixed = |operand: &Expr| !operand.has_letter(variable);
    match (&part.kind, part.as_operation()) {
        _ if is_fixed(part) => has_value().then(|| (Expr::integer(0), Expr::integer(0))),
        // Term by term in the series, `u·d/du` lowers the first entry, whatever that is.
        (ExprKind::Polylog(polylog), _) => {
            let (mut lowered, argument) = (Polylog::clone(polylog), polylog.argument.to_expr());
            lowered.row[0] = lowered.row[0].checked_sub(1)?;
            Some((argument.clone(), Expr::from(ExprKind::Polylog(lowered)) / argument))
        }
        (_, Some(Operation::Iterated { letters, argument })) if letters.iter().all(is_fixed) => {
            let rest =
                Operation::Iterated { letters: letters[1..].to_vec(), argument: argument.clone() };
            let rest = if letters.len() == 1 { Expr::integer(1) } else { rest.into() };
            Some((argument.clone(), rest / (argument.clone() - letters[0].clone())))
        }
        (_, Some(Operation::Sum { body, limits: [Bound::At(from), Bound::At(to)], .. }))
            if is_fixed(from) && is_fixed(to) =>
        {
            Some((Expr::letter(variable), with_body(part, slope(body)?)))
        }
        // The fundamental theorem of calculus holds wherever the integrand is continuous.
        (_, Some(Operation::Integral { limits: Some(limits), .. })) => {
            let (bound, body) =
                binding(part).filter(|(bound, body)| *bound == variable || is_fixed(body))?;
            let mut terms = Vec::new();
            for (sign, limit) in [Sign::Minus, Sign::Plus].into_iter().zip(limits) {
                if let Bound::At(end) = limit
                    && !is_fixed(end)
                {
                    terms.push((sign, body.substitute(bound, end) * slope(end)?));
                }
            }
            has_value().then(|| (Expr::letter(variable), Expr::sum(terms)))
        }
        _ => None,
    }
}

/// The derivative of a line in which indefinite integrals remain. Each may be added or have a constant
/// factor. Anything else would depend on its constant of integration.
pub(super) fn of_line(
    line: &Expr,
    variable: char,
    differentiate: &mut impl FnMut(&Expr) -> Result<Expr, Failure>,
) -> Result<Expr, Failure> {
    let is_open = |part: &Expr| has(part, is_indefinite_integral);
    match (&line.kind, line.as_operation()) {
        _ if !is_open(line) => differentiate(line),
        (ExprKind::Sum(_), _) => {
            line.try_map_children(|term| of_line(term, variable, differentiate))
        }
        (ExprKind::Product(factors), _)
            if let [(Operator::Times, _)] = Vec::from_iter(
                factors.iter().filter(|(_, factor)| factor.has_letter(variable) || is_open(factor)),
            )[..] =>
        {
            line.try_map_children(|factor| match is_open(factor) {
                true => of_line(factor, variable, differentiate),
                false => Ok(factor.clone()),
            })
        }
        (_, Some(&Operation::Integral { variable: inner, limits: None, .. }))
            if inner != variable =>
        {
            Err(Reason::UnrelatedVariables { inner, outer: variable }.into())
        }
        (_, Some(Operation::Integral { body, limits: None, .. })) if !is_open(body) => {
            Ok(body.clone())
        }
        _ => Err(Reason::ConstantOfIntegration.into()),
    }
}

/// Asks about the two functions that a statement makes equal: its sides, or their derivatives.
pub(super) fn as_equation<T>(
    statement: Statement,
    cancel: &AtomicBool,
    ask: impl FnOnce(Statement) -> T,
) -> Result<T, Failure> {
    let Statement { first, second, .. } = statement;
    let (domain, variable) = (&mut statement.domain.clone(), statement.domain.variable);
    let (first, second, relation) = match statement.relation {
        Relation::Antiderivative => {
            let slope = derivative(second, variable, 1, domain, cancel)?;
            // A result need not be real itself.
            domain.real.clone_from(&statement.domain.real);
            (first.clone(), slope, Relation::DerivativeOfResult)
        }
        Relation::UpToConstant => {
            conditions(first, &mut domain.real);
            conditions(second, &mut domain.real);
            let first = derivative(first, variable, 1, domain, cancel)?;
            (first, derivative(second, variable, 1, domain, cancel)?, Relation::Equal)
        }
        _ => return Ok(ask(statement)),
    };
    require_no_complex_number_under_abs(domain)?;
    Ok(ask(Statement { first: &first, second: &second, relation, domain }))
}

/// `|u|′ = u·u′/|u|` holds for real `u` alone. The tower tests that for itself. For other engines it
/// is enough that the domain has a point at which everything is real.
pub(super) fn require_real_under_abs(domain: &Domain, cancel: &AtomicBool) -> Result<(), Failure> {
    require_no_complex_number_under_abs(domain)?;
    let mut inside = plog_risch::Domain(domain.clone());
    domain.under_abs.iter().for_each(|argument| conditions(argument, &mut inside.real));
    let may_be_complex = !domain.under_abs.is_empty() && !inside.real.is_empty();
    if may_be_complex && inside.extent(cancel) != Extent::Inhabited {
        return Err(Reason::AbsOfComplexValue.into());
    }
    Ok(())
}

pub(super) fn require_no_complex_number_under_abs(domain: &Domain) -> Result<(), Failure> {
    let is_complex = |part: &Expr| match &part.kind {
        ExprKind::Constant(constant) => *constant == Constant::I,
        ExprKind::Call(..) | ExprKind::LogBase { .. } | ExprKind::Power(..) => {
            part.free_letters().is_empty()
                && !elementary_value(part).is_some_and(|value| value.is_real())
        }
        kind => matches!(kind, ExprKind::RootSum { .. }),
    };
    match domain.under_abs.iter().any(|argument| has(argument, is_complex)) {
        true => Err(Reason::AbsOfComplexValue.into()),
        false => Ok(()),
    }
}
