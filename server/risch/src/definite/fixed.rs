//! Integrals whose limits are numbers or infinite.

use std::cmp::Ordering;
use std::sync::atomic::AtomicBool;

use plog_syntax::{Bound, Expr, ExprKind, Sign};

use super::tidy::tidy;
use super::{quadrature, root_sums, signs};
use crate::check::Domain;
use crate::decide::antiderivative_on;
use crate::line::constant::in_tower;
use crate::line::cuts::{constant_conditions, smooth_pieces};
use crate::line::limit::{Behaviour, behaviour, infinite_part};
use crate::line::outcome::{Divergence, Found, NoValue, Subject, Unsettled};
use crate::line::piece::{End, Piece, Point};
use crate::line::plain::plain;
use crate::print::rational;
use crate::tower::ReadOptions;
use crate::work::{self, attempt};

/// The shares of the value and of one look at the integrand, so that the one leaves room for the other.
pub(super) const VALUE_BUDGET: i64 = 300_000_000;
pub(super) const LOOK_BUDGET: i64 = 20_000_000;
/// So many different antiderivatives are sought for one integral. Each has a budget of its own.
const MAX_ANTIDERIVATIVES: usize = 16;
/// Of an interval with too many singular points, a stretch of this length is searched for a pole.
const WINDOW: u8 = 16;

pub(super) type Summands = Vec<(Sign, Expr)>;

/// Puts the limits in order, and adds up what the task finds between them.
pub(super) fn oriented(
    line: &Piece,
    [from, to]: &[Bound; 2],
    task: impl FnOnce(&Piece) -> Found<Summands>,
) -> Found<Expr> {
    let variable = line.variable;
    let (from, to) = (point(from, variable)?, point(to, variable)?);
    let (sign, lower, upper) = match from.compare(&to, variable)? {
        Ordering::Equal => return Ok(Expr::integer(0)),
        Ordering::Less => (Sign::Plus, from, to),
        Ordering::Greater => (Sign::Minus, to, from),
    };
    let summands = task(&Piece { lower, upper, ..line.clone() })?;
    Ok(total(summands.into_iter().map(|(own, term)| (own * sign, term)).collect(), line))
}

pub(super) fn point(bound: &Bound, variable: char) -> Found<Point> {
    match bound {
        Bound::Infinity(sign) => Ok(Point::infinity(*sign)),
        Bound::At(expr) => plain(expr, variable).and_then(|_| Point::at(tidy(expr, &[]))),
    }
}

/// The tidy sum. The tower cannot read logarithms of the roots in a rootsum, so those come last.
fn total(summands: Summands, line: &Piece) -> Expr {
    let is_root_sum = |it: &Expr| matches!(it.kind, ExprKind::RootSum { .. });
    let (root_sums, rest): (Summands, Summands) =
        summands.into_iter().partition(|(_, it)| is_root_sum(it));
    let rest = Expr::sum(rest);
    let rest = tidy(&rest, &line.conditions(&rest));
    let first = match rest.kind {
        _ if root_sums.is_empty() => return rest,
        _ if rest.as_integer() == Some(0) => Vec::new(),
        ExprKind::Sum(terms) => terms,
        _ => vec![(Sign::Plus, rest)],
    };
    Expr::sum(first.into_iter().chain(root_sums))
}

pub(super) fn limit(function: &Expr, piece: &Piece, end: End, subject: Subject) -> Found<Expr> {
    match behaviour(function, piece, end)? {
        Behaviour::TendsTo(value) => Ok(value),
        Behaviour::Diverges(leading) => Err(divergent(subject, piece, end, leading)),
    }
}

fn divergent(subject: Subject, piece: &Piece, end: End, leading: Expr) -> NoValue {
    let (variable, point) = (piece.variable, piece.end(end).bound.clone());
    NoValue::Divergent(Divergence { subject, variable, point, leading }.into())
}

pub(super) struct Integral<'a> {
    pub integrand: &'a Expr,
    pub plain: Expr,
    /// The real line of the variable, with the intervals of the parameters.
    pub line: &'a Piece,
    pub cancel: &'a AtomicBool,
}

impl Integral<'_> {
    pub fn between_numbers(&self, limits: &[Bound; 2]) -> Found<Expr> {
        oriented(self.line, limits, |interval| self.over(interval))
    }

    /// An antiderivative of a form of the integrand. It may not be one for some values of the
    /// parameters only, as `atan(sqrt(a)*x)/sqrt(a)` is for `1/(1 + a*x^2)`.
    pub fn antiderivative(&self, integrand: &Expr) -> Found<Expr> {
        let (variable, mut known) = (self.line.variable, self.line.conditions(integrand));
        let domain =
            known.iter().cloned().fold(Domain::real_line(variable), Domain::where_positive);
        let function = antiderivative_on(integrand, &domain, self.cancel)?;
        known.extend(constant_conditions(&self.plain, variable));
        let (without_root_sums, _) = root_sums::separated(&function, variable);
        for condition in constant_conditions(&plain(&without_root_sums, variable)?, variable) {
            let follows = || {
                in_tower(&ReadOptions::for_rewriting(variable), &condition, &known, |tower| {
                    let condition = tower.element(&condition)?;
                    Ok(tower.known_sign(&condition).is_some_and(|sign| sign.positive))
                })
            };
            if self.line.sign(&condition) != Some(Ordering::Greater)
                && !matches!(follows(), Ok(true))
            {
                return Err(NoValue::blaming_parameter(Unsettled::Constant, &condition, variable));
            }
        }
        Ok(function)
    }

    fn over(&self, interval: &Piece) -> Found<Summands> {
        let mut pieces = None;
        let value = attempt(VALUE_BUDGET, || {
            self.by_antiderivatives(pieces.insert(smooth_pieces(self.integrand, interval)?))
        });
        let failure = match value.unwrap_or_else(|stop| Err(stop.into())) {
            Ok(summands) => return Ok(summands),
            Err(failure) => failure,
        };
        let pieces = match (&failure, pieces) {
            (NoValue::Cancelled, _) => return Err(failure),
            (NoValue::Unsettled(step), None) if matches!(**step, Unsettled::NotReal(_)) => {
                return Err(failure);
            }
            (_, Some(pieces)) => pieces,
            (_, None) => {
                [interval.clone()].into_iter().chain(self.first_pieces(interval)).collect()
            }
        };
        let mut ends = [End::Lower, End::Upper]
            .into_iter()
            .flat_map(|end| pieces.iter().map(move |it| (it, end)));
        let pole = ends.find_map(|(piece, end)| {
            let leading = attempt(LOOK_BUDGET, || infinite_part(&self.plain, piece, end));
            Some(divergent(Subject::Integrand, piece, end, leading.ok()?.ok()??))
        });
        Err(pole.unwrap_or(failure))
    }

    /// The pieces of a short stretch of the interval.
    fn first_pieces(&self, interval: &Piece) -> Vec<Piece> {
        let centre = match (&interval.lower.bound, &interval.upper.bound) {
            (Bound::At(end), _) | (_, Bound::At(end)) => end.clone(),
            _ => Expr::integer(0),
        };
        let pieces = || {
            let ends = [centre.clone() - Expr::integer(WINDOW), centre + Expr::integer(WINDOW)];
            let ends = ends.into_iter().map(Point::at).collect::<Found<_>>().ok()?;
            let parts = interval.split(ends).ok()?;
            let window = parts
                .iter()
                .find(|it| it.lower.range.is_bounded() && it.upper.range.is_bounded())?;
            smooth_pieces(self.integrand, window).ok()
        };
        attempt(LOOK_BUDGET, pieces).ok().flatten().unwrap_or_default()
    }

    fn by_antiderivatives(&self, pieces: &[Piece]) -> Found<Summands> {
        let (mut known, mut summands) = (Vec::<(Expr, Expr)>::new(), Vec::new());
        for piece in pieces {
            let integrand = signs::resolved(self.integrand, piece)?;
            let place =
                known.iter().position(|(other, _)| *other == integrand).unwrap_or(known.len());
            if place == MAX_ANTIDERIVATIVES {
                return Err(work::Stop::Work.into());
            } else if place == known.len() {
                let function = self.antiderivative(&integrand)?;
                known.push((integrand, function));
            }
            summands.extend(increase(&known[place].1, piece)?);
        }
        let point = self.line.sample()?;
        let at_sample = |expr: Expr| {
            let letters = self.line.parameters.iter().map(|interval| interval.variable);
            letters.filter(|letter| *letter != self.line.variable).fold(expr, |expr, letter| {
                expr.substitute(letter, &rational(&point.parameter(letter)))
            })
        };
        let [value, integrand] =
            [Expr::sum(summands.clone()), self.integrand.clone()].map(at_sample);
        if quadrature::contradicts(&value, &integrand, pieces) {
            return Err(Unsettled::Unconfirmed.into());
        }
        Ok(summands)
    }
}

/// The integral of the derivative of a function over an interval: its increase without its jumps.
fn increase(function: &Expr, interval: &Piece) -> Found<Summands> {
    let variable = interval.variable;
    let (rest, root_sums) = root_sums::separated(function, variable);
    let near = plain(&rest, variable)?;
    let far_parts = root_sums.iter().map(|(sign, sum)| (*sign, sum.far_part(variable)));
    let far = Expr::sum([(Sign::Plus, near.clone())].into_iter().chain(far_parts));
    let mut pieces = smooth_pieces(&rest, interval)?;
    if let ([only], [_, ..]) = (&pieces[..], &root_sums[..])
        && !only.lower.range.is_bounded()
        && !only.upper.range.is_bounded()
    {
        pieces = only.split(vec![Point::at(Expr::integer(0))?])?;
    }
    let mut summands = Vec::new();
    for piece in &pieces {
        for (sign, sum) in &root_sums {
            let (own, difference) = sum.difference(piece)?;
            summands.push((own * *sign, difference));
        }
        for (end, sign) in [(End::Upper, Sign::Plus), (End::Lower, Sign::Minus)] {
            let function = if piece.end(end).range.is_bounded() { &near } else { &far };
            summands.push((sign, limit(function, piece, end, Subject::Antiderivative)?));
        }
    }
    Ok(summands)
}
