//! Answers the head of a problem: with an antiderivative, or with a value.
//!
//! An answer is real and right wherever its question is real, or it says where it holds. The tower's
//! answers are proved on the whole domain already. The algebra's are proved on `0 < x < 1`, and the
//! engine of iterated integrals either proves them on the rest or finds one of its own.

use std::fmt;
use std::sync::atomic::AtomicBool;

use plog_contract::{Domain, Gap, Range, collect_branches};
use plog_iterated::{Calculator, Interval, Style};
use plog_risch::internal::{antiderivative_on, derivation_on, jump, simplified};
use plog_risch::{Derivation, Extent, NoAntiderivative};
use plog_syntax::{Condition, Expr, Integrand, Question};

use super::atoms::has_value_somewhere;
use super::derivative::require_no_complex_number_under_abs;
use super::failure::{Failure, Reason};
use super::judge::is_meromorphic_in_x;
use super::term::{
    Term, binding, has, has_operation, is_binder, is_derivative, is_elementary, is_finite_sum,
    is_special,
};
use super::values::Evaluation;
use super::variable::{has_polylog_of, possible_variables};
use super::{domain, words};

pub(crate) struct Answer {
    pub expr: Expr,
    /// Where it holds, if that is less than a reader would take it to be.
    pub condition: Option<Condition>,
}

impl Answer {
    /// A point at which this elementary antiderivative is proved to jump, though the integrand of the
    /// head stays finite there.
    pub fn jump(&self, head: &Integrand, cancel: &AtomicBool) -> Option<Expr> {
        let Question::Antiderivative(integrand) = head.question() else { return None };
        is_elementary(&self.expr).then_some(())?;
        let domain = domain::collect(&[], head.variable, &Vec::from_iter(head.condition())).ok()?;
        jump(integrand, &self.expr, &plog_risch::Domain(domain), cancel)
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.expr)?;
        self.condition.iter().try_for_each(|condition| write!(out, " {condition}"))
    }
}

impl From<Expr> for Answer {
    fn from(expr: Expr) -> Self {
        Self { expr, condition: None }
    }
}

/// A proved answer. An antiderivative is elementary if one is.
pub(crate) fn answer(head: &Integrand, cancel: &AtomicBool) -> Result<Answer, Failure> {
    let clauses = Vec::from_iter(head.condition());
    match head.question() {
        Question::Value(expr) => rewritten(expr, &clauses, Style::Classical, cancel),
        Question::Antiderivative(expr) => {
            Problem::new(expr, head.variable, &clauses, cancel)?.antiderivative()
        }
    }
}

/// The same number or function in a normal form, with no integral or sum left.
pub(crate) fn rewritten(
    expr: &Expr,
    clauses: &[&Condition],
    style: Style,
    cancel: &AtomicBool,
) -> Result<Answer, Failure> {
    let problem = Problem::new(expr, variable_of(expr, clauses), clauses, cancel)?;
    // An engine's value is in its final form, but the terms of a finite sum are not.
    let is_from_engine =
        binding(expr).is_some_and(|(letter, body)| body.has_letter(letter)) && !is_finite_sum(expr);
    if is_from_engine && problem.expr.free_letters().is_empty() && !has_operation(&problem.expr) {
        return Ok(problem.expr.into());
    }
    let found = match problem.by_words(Some(style)) {
        Ok(whole @ Answer { condition: None, .. }) => return Ok(whole),
        Ok(partial) => {
            return Ok(problem.by_tower().and_then(Result::ok).map_or(partial, Answer::from));
        }
        Err(failure) if failure.is_open() => problem.beyond_words(has(expr, is_binder), failure),
        Err(failure) => return Err(failure),
    };
    // The value may exist for only some values of a letter.
    let letter =
        found.as_ref().err().and_then(Failure::deciding_letter).filter(|_| clauses.is_empty());
    let on_half = |range: Range| {
        let clause = Condition::open(range.letter, range.bounds);
        let value = rewritten(expr, &[&clause], style, cancel)
            .ok()
            .filter(|value| value.condition.is_none())?;
        Some(Answer { expr: value.expr, condition: Some(clause) })
    };
    let mut halves = letter.into_iter().flat_map(domain::halves).flatten();
    halves.find_map(on_half).map_or(found, Ok)
}

/// The failure of a question that is proved to diverge.
pub(crate) fn divergence(
    expr: &Expr,
    clauses: &[&Condition],
    cancel: &AtomicBool,
) -> Option<Failure> {
    let failure = Problem::new(expr, variable_of(expr, clauses), clauses, cancel).err();
    failure.filter(|failure| matches!(failure, Failure::Divergent(_) | Failure::Cancelled))
}

/// What the Risch algorithm makes of an integrand, with the stages of its work. `None` if the integrand
/// is not an elementary function.
pub(super) fn derivation(
    head: &Integrand,
    cancel: &AtomicBool,
) -> Option<Result<Derivation, NoAntiderivative>> {
    let Question::Antiderivative(expr) = head.question() else { return None };
    (!has(expr, |part| is_special(part) && !is_derivative(part))).then_some(())?;
    Some(match Problem::new(expr, head.variable, &Vec::from_iter(head.condition()), cancel) {
        Ok(problem) => derivation_on(&problem.expr, &plog_risch::Domain(problem.domain), cancel),
        Err(Failure::Limit(_)) => Err(NoAntiderivative::Limit(plog_risch::Limit::Work)),
        Err(Failure::Cancelled) => Err(NoAntiderivative::Cancelled),
        Err(Failure::Unsupported(Reason::AbsOfComplexValue)) => {
            Err(plog_risch::Unsupported::Derivative.into())
        }
        Err(_) => return None,
    })
}

/// The variable of an expression that stands by itself. A `for` clause chooses among several.
pub(super) fn variable_of(expr: &Expr, clauses: &[&Condition]) -> char {
    let possible = possible_variables([expr].into_iter());
    clauses
        .iter()
        .map(|clause| clause.variable)
        .find(|letter| possible.contains(letter))
        .unwrap_or(possible[0])
}

/// An expression with all that can be worked out, and the domain of the text that it came from.
struct Problem<'a> {
    expr: Expr,
    domain: Domain,
    /// Why an integral, a sum or a derivative is left in it.
    obstacle: Option<Failure>,
    cancel: &'a AtomicBool,
}

impl<'a> Problem<'a> {
    fn new(
        written: &Expr,
        variable: char,
        clauses: &[&Condition],
        cancel: &'a AtomicBool,
    ) -> Result<Self, Failure> {
        let term = Term::lower(written)?;
        let mut evaluation = Evaluation::new(domain::collect(&[&term], variable, clauses)?, cancel);
        let expr = evaluation.work_out(&term)?;
        let Evaluation { mut domain, obstacle, .. } = evaluation;
        require_no_complex_number_under_abs(&domain)?;
        domain::drop_visible(&mut domain, &[&expr]);
        let obstacle = obstacle.filter(|_| has(&expr, is_binder) || has(&expr, is_derivative));
        Ok(Self { expr, domain, obstacle, cancel })
    }

    fn for_tower(&self) -> plog_risch::Domain {
        plog_risch::Domain(self.domain.clone())
    }

    /// The simplest form of an elementary function.
    fn by_tower(&self) -> Option<Result<Expr, Failure>> {
        is_elementary(&self.expr)
            .then(|| Ok(simplified(&self.expr, &self.for_tower(), self.cancel)?))
    }

    /// The form of what has radicals or sines, say. The value of an integral or a sum is an answer even
    /// if it cannot be simplified.
    fn beyond_words(self, is_value: bool, failure: Failure) -> Result<Answer, Failure> {
        if let Some(obstacle) = self.obstacle {
            return Err(obstacle);
        }
        let form = match self.by_tower() {
            Some(Ok(simpler)) => simpler,
            _ if is_value && !has_operation(&self.expr) => self.expr.clone(),
            by_tower => return Err(by_tower.and_then(Result::err).unwrap_or(failure)),
        };
        // Either may be the text as it was, which no engine has read to its end.
        match has_value_somewhere(&[&form], &self.domain, self.cancel) {
            true => Ok(form.into()),
            false => Err(Reason::Gap(Gap::NoCommonPoint).into()),
        }
    }

    fn antiderivative(&self) -> Result<Answer, Failure> {
        let by_tower = is_elementary(&self.expr)
            .then(|| antiderivative_on(&self.expr, &self.for_tower(), self.cancel));
        let by_algebra = self.by_algebra();
        let tower_failure = match by_tower {
            Some(Ok(found)) => {
                let length = found.to_string().len();
                let is_better = |other: &Expr| {
                    other.to_string().len() < length && self.is_proved_by_tower(other)
                };
                return Ok(by_algebra
                    .and_then(Result::ok)
                    .filter(is_better)
                    .unwrap_or(found)
                    .into());
            }
            Some(Err(why)) => Some(Failure::from(why)),
            None => None,
        };
        let algebra_failure = match by_algebra {
            Some(Ok(found)) if self.holds_everywhere(&found) => return Ok(found.into()),
            Some(Err(failure @ (Failure::Undefined(_) | Failure::Limit(_)))) => Some(failure),
            _ => None,
        };
        self.by_words(None).map_err(|failure| {
            self.obstacle.clone().or(tower_failure).or(algebra_failure).unwrap_or(failure)
        })
    }

    fn by_algebra(&self) -> Option<Result<Expr, Failure>> {
        let applies = self.domain.variable == 'x' && !self.domain.is_stated('x');
        applies.then(|| Ok(plog_algebra::antiderivative(&self.expr, self.cancel)?))
    }

    fn is_proved_by_tower(&self, answer: &Expr) -> bool {
        is_elementary(answer)
            && plog_risch::is_real_antiderivative(
                &self.expr,
                answer,
                &self.for_tower(),
                self.cancel,
            )
    }

    /// For an antiderivative that is proved on `0 < x < 1`, on principal branches.
    fn holds_everywhere(&self, answer: &Expr) -> bool {
        let mut inside = domain::confined(&self.domain, ['x'].into_iter(), &Interval::UNIT);
        collect_branches(&self.expr, &mut inside.real);
        let is_real_inside = inside.real.is_empty()
            || plog_risch::Domain(inside).extent(self.cancel) != Extent::Empty;
        is_real_inside
            && (self.domain.range('x').is_some()
                || [&self.expr, answer].into_iter().all(is_meromorphic_in_x)
                || self.holds_on_real_line(answer, None))
    }

    /// With no style, the answer is an antiderivative.
    fn holds_on_real_line(&self, answer: &Expr, style: Option<Style>) -> bool {
        let holds = |words: Calculator| {
            Ok(match style {
                Some(_) => words.is_real_form(&self.expr, answer, &Interval::REAL_LINE),
                None => words.is_real_antiderivative(&self.expr, answer, &Interval::REAL_LINE),
            })
        };
        matches!(words::ask(self.domain.variable, self.cancel, holds), Ok(true))
    }

    /// The same function in a style, or with none its antiderivative, on as much of the domain as one
    /// formula covers.
    fn by_words(&self, style: Option<Style>) -> Result<Answer, Failure> {
        let variable = self.domain.variable;
        let on = |intervals: &[Interval]| {
            words::ask(variable, self.cancel, |words| match style {
                Some(style) => words.simplify(&self.expr, intervals, style),
                None => words.antiderivative(&self.expr, intervals),
            })
        };
        let wanted = words::interval(&self.domain, variable);
        let mut found = match self.domain.is_stated(variable) {
            true => on(std::slice::from_ref(&wanted))?,
            false => on(&[Interval::UNIT, Interval::ABOVE_ONE, Interval::NEGATIVE])?,
        };
        // An answer with a polylogarithm is read on 0 < x < 1, so it has to reach there. So does the
        // value of an integral or a sum, which does not show where it converges.
        let is_whole = |found: &plog_iterated::Answer| {
            let may_lie_elsewhere =
                !has_polylog_of(&found.expr, variable) && !has(&self.expr, is_binder);
            found.interval.covers(&wanted)
                || (wanted == Interval::REAL_LINE
                    && (may_lie_elsewhere || found.interval.covers(&Interval::UNIT))
                    && self.holds_on_real_line(&found.expr, style))
        };
        if is_whole(&found) || (style.is_some() && !self.expr.has_letter(variable)) {
            return Ok(found.expr.into());
        }
        if wanted == Interval::REAL_LINE {
            if let Some(wide) = on(&[Interval::REAL_LINE]).ok().filter(is_whole) {
                return Ok(wide.expr.into());
            }
            if style.is_none() && !has_polylog_of(&found.expr, variable) {
                return Err(Reason::AnswerOnPartOnly.into());
            }
            if found.interval == Interval::UNIT
                && let Ok(wide) = on(&[Interval::POSITIVE])
                && wide.interval.covers(&Interval::UNIT)
            {
                found = wide;
            }
        }
        Ok(Answer {
            condition: Some(Condition::open(variable, found.interval.bounds())),
            expr: found.expr,
        })
    }
}
