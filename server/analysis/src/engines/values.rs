//! Works out the integrals, sums and derivatives of a term, as far as an engine can.
//!
//! A value replaces its integral only if it is right on the whole domain. What has no such value
//! stays in place, and may still be compared piece by piece, differentiated or estimated.

use std::sync::atomic::AtomicBool;

use plog_contract::{Domain, Range, margin};
use plog_iterated::{Interval, Stretch, Style, lower};
use plog_risch::internal::{definite_integral_on, difference_of_limits_on};
use plog_syntax::{Bound, Condition, Expr, ExprKind, Operation, Operator};

use super::derivative::{derivative, of_line, require_no_complex_number_under_abs};
use super::failure::{Failure, Part, Reason};
use super::numbers::elementary_value;
use super::term::{
    binding, has, has_operation, is_derivative, is_elementary, is_indefinite_integral, is_sum,
    with_body,
};
use super::{convergence, domain, words};

/// An integrand is taken apart into at most so many integrals.
const MOST_PARTS: usize = 24;
/// So many letters of an integral or a sum are tried as the one on which it depends.
const MOST_LETTERS: usize = 4;

pub(super) struct Evaluation<'a> {
    pub domain: Domain,
    /// Whether the domain may shrink to where the integrals and sums have real values. That of a claim
    /// may, but an answer would have to say so.
    pub may_narrow: bool,
    /// The letters of which single values will be taken. A value that holds for a general `n`, as
    /// `sin(n*pi)/n` does, may fail at one, so an integral with such a letter has to wait.
    pub waiting: Vec<char>,
    /// Why the first integral, sum or derivative that stays was not worked out.
    pub obstacle: Option<Failure>,
    cancel: &'a AtomicBool,
}

type Found = Result<Expr, Failure>;

impl<'a> Evaluation<'a> {
    pub fn new(domain: Domain, cancel: &'a AtomicBool) -> Self {
        Self { domain, may_narrow: false, waiting: Vec::new(), obstacle: None, cancel }
    }

    pub fn work_out(&mut self, term: &Expr) -> Found {
        if !has_operation(term) {
            return Ok(term.clone());
        }
        // An index cannot be given its values under a derivative by it.
        let is_early = |part: &Expr| is_sum(part) && has(part, is_derivative);
        let term = match term.find(&is_early) {
            Some(_) => &self.visit(term)?,
            None => term,
        };
        self.obstacle = self.obstacle.take().filter(|why| matches!(why, Failure::Limit(_)));
        let worked_out = self.visit(&lower(term)?)?;
        Ok(lower(&worked_out)?)
    }

    /// The derivative of a line, which may hold indefinite integrals.
    pub fn differentiate(&mut self, line: &Expr, variable: char, order: u32) -> Found {
        if has(line, is_indefinite_integral) {
            let slope = of_line(line, variable, &mut |part| self.differentiate(part, variable, 1))?;
            return if order == 1 {
                Ok(slope)
            } else {
                self.differentiate(&slope, variable, order - 1)
            };
        }
        match derivative(line, variable, order, &mut self.domain, self.cancel) {
            // The engine of iterated integrals differentiates what it can read.
            Err(why @ Failure::Unsupported(_)) => {
                self.obstacle.get_or_insert(why);
                Ok(Operation::Derivative { body: line.clone(), variable, order }.into())
            }
            slope => slope,
        }
    }

    fn visit(&mut self, expr: &Expr) -> Found {
        match expr.as_operation() {
            Some(Operation::Derivative { body, variable, order }) => {
                // A derivative is about the neighbours of a value anyway.
                let waiting = self.waiting.clone();
                self.waiting.retain(|letter| letter != variable);
                let body = self.visit(body);
                self.waiting = waiting;
                self.differentiate(&body?, *variable, *order)
            }
            Some(operation) if operation.binding().is_some() => {
                self.binder(expr).map_err(|failure| failure.placed(Some(expr.span), None))
            }
            _ => expr.try_map_children(|child| self.visit(child)),
        }
    }

    /// The value of a binder, or else the binder with its parts worked out.
    fn binder(&mut self, binder: &Expr) -> Found {
        if let Some(product) = of_constant_integrand(binder) {
            return self.visit(&product);
        } else if matches!(self.obstacle, Some(Failure::Limit(_))) {
            return Ok(binder.clone());
        } else if self.waiting.iter().any(|letter| binder.has_letter(*letter)) {
            return self.with_parts_worked_out(binder);
        }
        let mut why = match self.by_words(binder) {
            Err(why) if why.is_open() => why,
            settled => return settled,
        };
        let plain = self.with_parts_worked_out(binder)?;
        let is_new = plain != *binder && !matches!(why, Failure::Limit(_));
        let by_words = is_new.then(|| self.by_words(&plain));
        for found in
            by_words.into_iter().chain(std::iter::once_with(|| self.by_tower(&plain)).flatten())
        {
            match found {
                Err(later) if later.is_open() => {
                    why = if matches!(why, Failure::Limit(_)) { why } else { later };
                }
                settled => return settled,
            }
        }
        if matches!(why, Failure::Limit(_)) {
            self.obstacle = Some(why);
            return Ok(plain);
        }
        if let Some(value) =
            why.deciding_letter().and_then(|letter| self.where_it_converges(&plain, letter))
        {
            return Ok(value);
        }
        convergence::heed_clauses(&plain, &self.domain, self.cancel)?;
        self.obstacle.get_or_insert(why);
        Ok(self.by_linearity(&plain, &mut (0..MOST_PARTS)).unwrap_or(plain))
    }

    fn with_parts_worked_out(&mut self, binder: &Expr) -> Found {
        let Some((letter, body)) = binding(binder) else { return self.visit(binder) };
        let mut inner = Self::new(domain::under(&self.domain, binder, letter), self.cancel);
        inner.waiting.extend(self.waiting.iter().filter(|waiting| **waiting != letter));
        inner.waiting.extend(is_sum(binder).then_some(letter));
        let body = inner.visit(body)?;
        require_no_complex_number_under_abs(&inner.domain)?;
        self.obstacle = self.obstacle.take().or(inner.obstacle);
        let emptied = with_body(binder, Expr::integer(0));
        Ok(with_body(&emptied.try_map_children(|limit| self.visit(limit))?, body))
    }

    fn by_tower(&self, binder: &Expr) -> Option<Found> {
        let (domain, cancel) = (&plog_risch::Domain(self.domain.clone()), self.cancel);
        let found = match binder.as_operation().filter(|_| binder.children().all(is_elementary))? {
            Operation::Integral { body, variable, limits: Some(limits) } => {
                definite_integral_on(body, *variable, limits, domain, cancel)
            }
            Operation::Difference { body, variable, limits } => {
                difference_of_limits_on(body, *variable, limits, domain, cancel)
            }
            _ => return None,
        };
        Some(found.map_err(Failure::from))
    }

    /// The value on one side of a point, if it is proved that there is none on the other. The domain
    /// is narrowed to that side.
    fn where_it_converges(&mut self, binder: &Expr, letter: char) -> Option<Expr> {
        (self.may_narrow && self.domain.range(letter).is_none()).then_some(())?;
        let (side, value) = domain::halves(letter).into_iter().find_map(|[above, below]| {
            let on = |side: &Range| {
                let mut domain = self.domain.clone();
                domain.confine(side.clone());
                Self::new(domain, self.cancel).by_tower(binder)
            };
            match (on(&above)?, on(&below)?) {
                (Ok(value), Err(Failure::Divergent(_))) => Some((above, value)),
                (Err(Failure::Divergent(_)), Ok(value)) => Some((below, value)),
                _ => None,
            }
        })?;
        self.domain.positive.extend(side.distances());
        Some(value)
    }

    fn by_words(&mut self, binder: &Expr) -> Found {
        let mut letters = Vec::from_iter(binder.free_letters());
        letters.sort_by_key(|letter| *letter != self.domain.variable);
        let mut found = words::constant(binder, self.cancel);
        for letter in letters.into_iter().take(MOST_LETTERS) {
            if matches!(found, Err(Failure::Unsupported(_))) {
                found = self.as_function(binder, letter);
            }
        }
        found
    }

    /// The value of a binder that depends on a letter in its limits or in a power.
    fn as_function(&mut self, binder: &Expr, letter: char) -> Found {
        let stretches = self.stretches(binder, letter)?;
        let has_real_part = stretches.iter().any(|stretch| stretch.is_real == Ok(true));
        let (kept, lost): (Vec<_>, Vec<_>) = stretches.into_iter().partition(|stretch| {
            stretch.is_real.as_ref().is_ok_and(|is_real| *is_real || !has_real_part)
        });
        let is_stated =
            self.domain.is_stated(letter) && Interval::new(&self.domain.bounds(letter)).is_some();
        for Stretch { interval, is_real } in &lost {
            match is_real.clone().map_err(Failure::from) {
                Err(failure) if kept.is_empty() => return Err(failure),
                Err(failure @ Failure::Divergent(_)) if is_stated => {
                    let part = Part::Interval(Condition::open(letter, interval.bounds()));
                    return Err(failure.placed(None, Some(part)));
                }
                _ => {}
            }
        }
        let (Some(first), Some(last)) = (kept.first(), kept.last()) else {
            return Ok(binder.clone());
        };
        if !self.may_narrow && !lost.is_empty() {
            return Ok(binder.clone());
        }
        self.domain.positive.extend(lost.iter().map(|stretch| outside(letter, &stretch.interval)));
        let ([low, _], [_, high]) = (first.interval.bounds(), last.interval.bounds());
        let hull = Interval::new(&[low, high]).unwrap_or(Interval::REAL_LINE);
        let value = words::ask(letter, self.cancel, |words| {
            words.simplify(binder, std::slice::from_ref(&hull), Style::Li)
        });
        // With no one formula for all pieces, the tower may still know one with `abs`.
        let value = value.ok().filter(|value| value.interval.covers(&hull)).map(|value| value.expr);
        Ok(value.or_else(|| self.by_tower(binder)?.ok()).unwrap_or_else(|| binder.clone()))
    }

    /// The pieces of a letter's interval on which the conditions are real, or all if there are none.
    fn stretches(&self, binder: &Expr, letter: char) -> Result<Vec<Stretch>, Failure> {
        let (interval, mut strict) = (&words::interval(&self.domain, letter), self.domain.clone());
        strict.positive.extend(self.domain.real.iter().filter_map(margin));
        words::ask(letter, self.cancel, |words| {
            match words.stretches(binder, interval, &strict)? {
                none if none.is_empty() => words.stretches(binder, interval, &self.domain),
                stretches => Ok(stretches),
            }
        })
    }

    /// The binder with its constant factors in front and its summands apart, if each part converges.
    fn by_linearity(&self, binder: &Expr, allowance: &mut std::ops::Range<usize>) -> Option<Expr> {
        let (letter, body) = binding(binder)?;
        let mut part = |body: Expr| {
            allowance.next()?;
            let part = with_body(binder, body);
            let constant = || words::constant(&part, self.cancel).ok();
            let value = of_constant_integrand(&part)
                .or_else(constant)
                .or_else(|| self.by_tower(&part)?.ok());
            value.or_else(|| self.by_linearity(&part, allowance)).or_else(|| {
                convergence::holds_somewhere(&part, &self.domain, self.cancel).then_some(part)
            })
        };
        match &body.kind {
            ExprKind::Sum(_) => body.try_map_children(|term| part(term.clone()).ok_or(())).ok(),
            ExprKind::Product(factors) => {
                let (inside, mut outside): (Vec<_>, Vec<_>) =
                    factors.iter().cloned().partition(|(_, factor)| factor.has_letter(letter));
                outside.retain(|(_, factor)| factor.as_integer() != Some(1));
                if outside.is_empty() {
                    return part(multiplied_out(factors, letter)?);
                }
                outside.push((Operator::Times, part(Expr::product(inside))?));
                Some(Expr::product(outside))
            }
            _ => None,
        }
    }
}

/// The integral between finite limits of what does not depend on its variable.
fn of_constant_integrand(binder: &Expr) -> Option<Expr> {
    let Operation::Integral { body, variable, limits: Some([Bound::At(from), Bound::At(to)]) } =
        binder.as_operation()?
    else {
        return None;
    };
    (!body.has_letter(*variable)).then_some(())?;
    let length = to.clone() - from.clone();
    let is_one =
        elementary_value(&(length.clone() - Expr::integer(1))).is_some_and(|gap| gap.is_zero());
    Some(if is_one { body.clone() } else { length * body.clone() })
}

/// A product as a sum, by the first factor that is a sum of the bound letter and others.
fn multiplied_out(factors: &[(Operator, Expr)], letter: char) -> Option<Expr> {
    let place = factors.iter().position(|(operator, factor)| {
        *operator == Operator::Times
            && matches!(factor.kind, ExprKind::Sum(_))
            && factor.free_letters().iter().any(|other| *other != letter)
    })?;
    Some(factors[place].1.map_children(|summand| {
        let mut product = factors.to_vec();
        product[place].1 = summand.clone();
        Expr::product(product)
    }))
}

/// An expression that is positive exactly where a letter lies outside an interval.
fn outside(letter: char, interval: &Interval) -> Expr {
    let range = Range { letter, bounds: interval.bounds(), is_stated: false };
    -Expr::product(range.distances().map(|distance| (Operator::Times, distance)))
}

/// The value of a term with no letter, in which nothing is left to work out.
pub(super) fn of_constant(term: &Expr, cancel: &AtomicBool) -> Found {
    if has(term, is_indefinite_integral) {
        return Err(Reason::IndefiniteIntegral.into());
    }
    let mut evaluation = Evaluation::new(Domain::real_line('x'), cancel);
    let value = evaluation.work_out(term)?;
    evaluation.obstacle.filter(|_| has(&value, super::term::is_binder)).map_or(Ok(value), Err)
}
