//! Digits, series and normal forms of an expression that is given by itself.

use std::cmp::Ordering;
use std::sync::atomic::AtomicBool;

use plog_algebra::Refusal;
use plog_contract::{Domain, Range};
use plog_iterated::{Interval, Style};
use plog_syntax::{Bound, Condition, Expr, Operation};

use super::answer::{Answer, rewritten, variable_of};
use super::derivative::require_no_complex_number_under_abs;
use super::failure::{Failure, Reason};
use super::numbers::{elementary_value, order};
use super::term::{
    Term, has, has_operation, is_binder, is_derivative, is_elementary, is_indefinite_integral,
};
use super::values::{self, Evaluation};
use super::variable::possible_variables;
use super::{domain, words};

fn split_clause(expr: &Expr) -> (&Expr, Vec<&Condition>) {
    match expr.as_operation() {
        Some(Operation::For { body, condition }) => (body, vec![condition]),
        _ => (expr, Vec::new()),
    }
}

pub(crate) fn simplify(expr: &Expr, style: Style, cancel: &AtomicBool) -> Result<Answer, Failure> {
    let (body, clauses) = split_clause(expr);
    rewritten(body, &clauses, style, cancel)
}

/// The series just right of 0 in its powers below this one, and the size of what it leaves out.
pub(crate) fn series(
    expr: &Expr,
    next_power: i64,
    cancel: &AtomicBool,
) -> Result<[Expr; 2], Failure> {
    let (body, clauses) = split_clause(expr);
    let (term, variable) = (Term::lower(body)?, variable_of(body, &clauses));
    let domain = domain::collect(&[&term], variable, &clauses)?;
    if possible_variables([body].into_iter()).len() > 1 && !domain.is_stated(variable) {
        return Err(Reason::SeveralLetters.into());
    }
    let ([low, high], zero) = (domain.bounds(variable), Bound::At(Expr::integer(0)));
    if !order(&low, &zero).is_some_and(Ordering::is_le)
        || order(&high, &zero) != Some(Ordering::Greater)
    {
        return Err(Reason::SeriesOutsideClause(variable).into());
    }
    let near_zero = domain::confined(&domain, [variable].into_iter(), &Interval::UNIT);
    let mut evaluation = Evaluation::new(near_zero, cancel);
    let function = evaluation.work_out(&term)?;
    require_no_complex_number_under_abs(&evaluation.domain)?;
    match words::ask(variable, cancel, |words| words.series(&function, next_power)) {
        Ok(series) => Ok([series.terms, series.rest]),
        Err(Failure::Unsupported(_)) if is_elementary(&function) => {
            let series = plog_risch::internal::series(&function, variable, next_power, cancel)?;
            Ok([series.terms, series.rest])
        }
        Err(failure) => Err(evaluation.obstacle.filter(|_| failure.is_open()).unwrap_or(failure)),
    }
}

/// The value at a real or complex point, rounded to so many significant digits. The point is that of
/// `x`, or of the only letter.
pub(crate) fn evaluate(
    expr: &Expr,
    at: Option<&Expr>,
    digits: usize,
    progress: &dyn Fn(f64),
    cancel: &AtomicBool,
) -> Result<String, Failure> {
    let at = at.map(|at| values::of_constant(&*Term::lower(at)?, cancel)).transpose()?;
    let (at, (body, clauses)) = (at.as_ref(), split_clause(expr));
    let letter = match Vec::from_iter(body.free_letters())[..] {
        [only] => only,
        _ => 'x',
    };
    for clause in clauses.iter().filter(|clause| clause.variable == letter) {
        at.map_or(Ok(()), |at| require_inside(at, clause))?;
    }
    let (function, under_abs) = near_point(&Term::lower(body)?, letter, at, cancel)?;
    // The algebra gives the point to `x`.
    let in_x = |expr: &Expr| {
        if at.is_some() { expr.substitute(letter, &Expr::letter('x')) } else { expr.clone() }
    };
    for argument in under_abs {
        // The rule for `abs` holds where its argument is real, and not zero.
        match plog_algebra::evaluate_real(&(Expr::integer(1) / in_x(&argument)), at, 1, cancel) {
            Err(Refusal::Undefined(_)) => {
                return Err(Failure::Undefined(Reason::AbsAtKink(argument)));
            }
            other => other?,
        };
    }
    let function = in_x(&function);
    plog_algebra::evaluate(&function, at, digits, cancel, progress).or_else(|refusal| {
        // No precision tells 0 from a tiny number, but an exact engine may.
        let number = at.map_or(function.clone(), |at| function.substitute('x', at));
        let is_zero = matches!(refusal, Refusal::Unsupported(_))
            && number.free_letters().is_empty()
            && words::constant(&number, cancel).is_ok_and(|value| value.as_integer() == Some(0));
        if is_zero { Ok("0".to_owned()) } else { Err(refusal.into()) }
    })
}

fn require_inside(point: &Expr, clause: &Condition) -> Result<(), Failure> {
    let (point, [low, high]) = (Bound::At(point.clone()), &clause.bounds);
    let is_before = |first: &Bound, second: &Bound, is_closed: bool| {
        order(first, second)
            .map_or(is_closed, |order| order.is_lt() || (is_closed && order.is_eq()))
    };
    let is_inside =
        is_before(low, &point, clause.is_closed[0]) && is_before(&point, high, clause.is_closed[1]);
    is_inside.then_some(()).ok_or(Failure::Undefined(Reason::PointOutsideClause(clause.variable)))
}

/// A function that has the value of a term at a point, and no integral, sum or derivative. It comes
/// with the arguments of `abs` that were differentiated.
fn near_point(
    term: &Term,
    letter: char,
    at: Option<&Expr>,
    cancel: &AtomicBool,
) -> Result<(Expr, Vec<Expr>), Failure> {
    fn fill_in(
        expr: &Expr,
        letter: char,
        at: Option<&Expr>,
        cancel: &AtomicBool,
    ) -> Result<Expr, Failure> {
        match expr.as_operation() {
            None | Some(Operation::Iterated { .. }) => {
                expr.try_map_children(|child| fill_in(child, letter, at, cancel))
            }
            Some(_) => {
                let number = at.map_or(expr.clone(), |at| expr.substitute(letter, at));
                match number.free_letters().pop_first() {
                    Some(free) => Err(Reason::LetterWithoutValue(free).into()),
                    None => values::of_constant(&number, cancel),
                }
            }
        }
    }
    if !has_operation(term) {
        return Ok((Expr::clone(term), Vec::new()));
    }
    let mut evaluation = Evaluation::new(Domain::real_line(letter), cancel);
    evaluation.waiting.push(letter);
    let is_differentiated =
        |part: &Expr| is_derivative(part) && has(part, is_binder) && part.has_letter(letter);
    if let (Some(at), Some(_)) = (at, term.find(&is_differentiated)) {
        evaluation.domain.confine(neighbourhood(letter, at)?);
    }
    let function = evaluation.work_out(term)?;
    require_no_complex_number_under_abs(&evaluation.domain)?;
    if has(&function, is_indefinite_integral) {
        return Err(Reason::IndefiniteIntegral.into());
    } else if has(&function, is_derivative) {
        return Err(evaluation.obstacle.unwrap_or(Reason::NoRuleForDerivative.into()));
    }
    Ok((fill_in(&function, letter, at, cancel)?, evaluation.domain.under_abs))
}

/// An interval around a real point that is too short to reach a singular point with a simpler spelling.
fn neighbourhood(letter: char, at: &Expr) -> Result<Range, Failure> {
    elementary_value(at).filter(|at| at.is_real()).ok_or(Reason::NoRuleForDerivative)?;
    let radius = Expr::integer(1) / Expr::integer(10).pow(Expr::integer(20 + at.to_string().len()));
    let bounds = [at.clone() - radius.clone(), at.clone() + radius].map(Bound::At);
    Ok(Range { letter, bounds, is_stated: true })
}

/// The same function with its derivatives carried out, and every other form as it is written.
pub(crate) fn without_derivatives(expr: &Expr, cancel: &AtomicBool) -> Result<Expr, Failure> {
    if !is_derivative(expr) {
        return expr.try_map_children(|child| without_derivatives(child, cancel));
    }
    let mut evaluation = Evaluation::new(Domain::real_line('x'), cancel);
    let slope = evaluation.work_out(&*Term::lower(expr)?)?;
    require_no_complex_number_under_abs(&evaluation.domain).map(|()| slope)
}
