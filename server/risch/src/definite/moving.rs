//! Integrals and differences with a letter in a limit.
//!
//! The **hull** is an interval that holds all values of both limits. If an antiderivative is real on
//! it and has no jump, the difference of its values is the integral wherever the limits lie. Where
//! the singular points move with the limits, as in `sqrt(a^2 - x^2)` up to `a`, a linear
//! substitution makes the limits numbers.

use dashu_ratio::RBig;
use plog_syntax::{Bound, Expr, ExprKind, Sign, unused_letter};

use super::fixed::{Integral, VALUE_BUDGET, limit, point};
use super::signs::resolved;
use super::tidy::tidy;
use crate::line::constant::minus;
use crate::line::cuts::smooth_pieces;
use crate::line::outcome::{Found, NoValue, Subject, Unsettled};
use crate::line::piece::{End, Piece, Point};
use crate::line::plain::plain;
use crate::line::range::range;
use crate::print::{rational, width};
use crate::trees::{as_whole_power, divides_by_sum_of_roots};
use crate::work::attempt;

pub(super) fn finite_limits(limits: &[Bound]) -> impl Iterator<Item = &Expr> {
    limits.iter().filter_map(|bound| match bound {
        Bound::At(expr) => Some(expr),
        Bound::Infinity(_) => None,
    })
}

pub(super) fn moving_letter(limits: &[Bound; 2]) -> Option<char> {
    finite_limits(limits).find_map(|limit| limit.free_letters().pop_first())
}

fn as_moving(bound: &Bound) -> Option<&Expr> {
    let Bound::At(expr) = bound else { return None };
    (!expr.free_letters().is_empty()).then_some(expr)
}

/// The ends of an open interval in which a limit lies for all but single values of its letters. For
/// a limit without letters, both are that limit.
fn reach(bound: &Bound, line: &Piece) -> Found<[Point; 2]> {
    let Some(expr) = as_moving(bound) else {
        return point(bound, line.variable).map(|point| [point.clone(), point]);
    };
    if let ExprKind::Symbol(letter) = expr.kind
        && let Some(interval) = line.parameter(letter)
    {
        return Ok([interval.lower.clone(), interval.upper.clone()]);
    }
    let values = range(&plain(expr, line.variable)?, &|letter| line.values_of_parameter(letter));
    // Any other function than a rational one may rest at an end of its range, as `z + abs(z)` does.
    let is_irrational = |node: &Expr| {
        matches!(node.kind, ExprKind::Call(..) | ExprKind::Power(..))
            && as_whole_power(node).is_none()
    };
    let may_rest = expr.find(&is_irrational).is_some() || tidy(expr, &[]).free_letters().is_empty();
    let end = |end: f64, side: Sign, outwards: f64| {
        let is_open = !may_rest || (end == 0.0 && values.avoids_zero);
        let margin = if is_open { 0.0 } else { outwards * (1.0 + end.abs()) / 1024.0 };
        RBig::try_from(end + margin)
            .map_or(Ok(Point::infinity(side)), |end| Point::at(rational(&end)))
    };
    Ok([end(values.low, Sign::Minus, -1.0)?, end(values.high, Sign::Plus, 1.0)?])
}

/// The pieces of the hull, on each of which a function is real and smooth.
struct Hull<'a> {
    function: &'a Expr,
    pieces: Vec<Piece>,
    subject: Subject,
    /// The letter that a refusal names.
    letter: char,
}

impl<'a> Hull<'a> {
    fn new(function: &'a Expr, line: &Piece, limits: &[Bound; 2], letter: char) -> Found<Self> {
        let ([a, b], [c, d]) = (reach(&limits[0], line)?, reach(&limits[1], line)?);
        let lower = if a.compare(&c, line.variable)?.is_le() { a } else { c };
        let upper = if b.compare(&d, line.variable)?.is_ge() { b } else { d };
        match smooth_pieces(function, &Piece { lower, upper, ..line.clone() }) {
            Ok(pieces) => Ok(Self { function, pieces, subject: Subject::Function, letter }),
            Err(NoValue::Unsettled(_)) => Err(Unsettled::MovingEnd(letter).into()),
            Err(other) => Err(other),
        }
    }

    /// The limit at a point, which has to be the same from all sides that lie in the hull.
    fn value_at(&self, point: &Point) -> Found<Expr> {
        let (variable, mut limits) = (self.pieces[0].variable, Vec::new());
        for (piece, end) in self.pieces.iter().flat_map(|p| [(p, End::Lower), (p, End::Upper)]) {
            if piece.end(end).compare(point, variable)?.is_eq() {
                limits.push(limit(&plain(self.function, variable)?, piece, end, self.subject));
            }
        }
        match (&limits[..], &point.bound) {
            ([], Bound::At(point)) => Ok(self.function.substitute(variable, point)),
            ([only], _) => only.clone(),
            ([Ok(left), Ok(right)], _)
                if tidy(&minus(left.clone(), right), &[]).as_integer() == Some(0) =>
            {
                Ok(left.clone())
            }
            _ => Err(Unsettled::MovingEnd(self.letter).into()),
        }
    }

    fn difference(&self, limits: &[Bound; 2]) -> Found<Expr> {
        let piece = &self.pieces[0];
        let value = |bound| match as_moving(bound) {
            Some(limit) => Ok(self.function.substitute(piece.variable, limit)),
            None => self.value_at(&point(bound, piece.variable)?),
        };
        // The limits may hold the letter of the variable, which is a parameter there.
        let (upper, lower) = (value(&limits[1])?, value(&limits[0])?);
        let outside = Piece { variable: unused_letter(&[&upper, &lower]), ..piece.clone() };
        // The tower clears radicals from divisors, which may bring in points with no value.
        let tidied = |value: Expr| {
            let letters = value.free_letters();
            if letters.iter().any(|letter| divides_by_sum_of_roots(&value, *letter)) {
                return value;
            }
            std::cmp::min_by_key(tidy(&value, &outside.conditions(&value)), value, width)
        };
        let apart = minus(tidied(upper), &tidied(lower));
        Ok(std::cmp::min_by_key(apart.clone(), tidied(apart), width))
    }
}

pub(super) fn moving_difference(
    function: &Expr,
    line: &Piece,
    limits: &[Bound; 2],
    letter: char,
) -> Found<Expr> {
    Hull::new(function, line, limits, letter)?.difference(limits)
}

impl Integral<'_> {
    pub fn between_moving_limits(&self, limits: &[Bound; 2], letter: char) -> Found<Expr> {
        finite_limits(limits).try_for_each(|limit| plain(limit, self.line.variable).map(drop))?;
        let failure = match self.over_hull(limits, letter) {
            Err(failure @ (NoValue::Unsettled(_) | NoValue::NoAntiderivative(_))) => failure,
            settled => return settled,
        };
        if let Ok(Some(divergence @ Err(NoValue::Divergent(_)))) =
            attempt(VALUE_BUDGET, || self.over_common_part(limits))
        {
            return divergence;
        }
        let is_moving = |limit: &Expr| {
            limit
                .free_letters()
                .iter()
                .any(|letter| *letter != self.line.variable && self.integrand.has_letter(*letter))
        };
        let rescaled = || attempt(VALUE_BUDGET, || self.rescaled(limits)).ok()?.ok();
        finite_limits(limits).any(is_moving).then(rescaled).flatten().ok_or(failure)
    }

    fn over_hull(&self, limits: &[Bound; 2], letter: char) -> Found<Expr> {
        let function = match &Hull::new(self.integrand, self.line, limits, letter)?.pieces[..] {
            [only] => self.antiderivative(&resolved(self.integrand, only)?)?,
            _ => self.antiderivative(self.integrand)?,
        };
        let hull = Hull::new(&function, self.line, limits, letter)?;
        let hull = Hull { subject: Subject::Antiderivative, ..hull };
        hull.pieces[1..].iter().try_for_each(|piece| hull.value_at(&piece.lower).map(drop))?;
        hull.difference(limits)
    }

    /// The integral over the stretch that lies between the limits whatever their letters are.
    fn over_common_part(&self, limits: &[Bound; 2]) -> Option<Found<Expr>> {
        let [from, to] = [reach(&limits[0], self.line).ok()?, reach(&limits[1], self.line).ok()?];
        let is_before = |a: &Point, b| a.compare(b, self.line.variable).is_ok_and(|o| o.is_lt());
        let stretches = [[&from[1], &to[0]], [&to[1], &from[0]]];
        let stretch = stretches.into_iter().find(|[low, high]| is_before(low, high))?;
        Some(self.between_numbers(&stretch.map(|end| end.bound.clone())))
    }

    /// The same integral in `s`, for `x = start + stretch·s`.
    fn rescaled(&self, limits: &[Bound; 2]) -> Found<Expr> {
        let [zero, one] = [0, 1].map(|end| Bound::At(Expr::integer(end)));
        let (start, stretch, limits) = match limits.clone() {
            [Bound::At(from), Bound::At(to)] => (from.clone(), minus(to, &from), [zero, one]),
            [Bound::At(from), infinity] => (from, Expr::integer(1), [zero, infinity]),
            [infinity, Bound::At(to)] => (to, Expr::integer(1), [infinity, zero]),
            limits => return self.between_numbers(&limits),
        };
        let variable = unused_letter(&[self.integrand, &start, &stretch]);
        let old = start + stretch.clone() * Expr::letter(variable);
        let integrand = &(self.integrand.substitute(self.line.variable, &old) * stretch);
        let line = &Piece { variable, ..self.line.clone() };
        Integral { integrand, plain: plain(integrand, variable)?, line, cancel: self.cancel }
            .between_numbers(&limits)
    }
}
