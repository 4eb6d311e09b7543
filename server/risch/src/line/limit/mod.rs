//! One-sided limits, by series in powers, logarithms and exponentials.
//!
//! Every series carries a bound on what it leaves out, so a limit that is read from it is certain.
//! If cancellation eats the terms that would decide, the work is done again with twice as many.

mod expand;
mod leading;
mod scale;
mod series;

use std::cmp::Ordering;

use plog_syntax::Expr;

use self::expand::Expansion;
use self::scale::{Arithmetic, Growth, Scale};
use self::series::Series;
use super::constant::{Snag, Step, fraction, in_tower, quotient, written};
use super::outcome::{Found, NoValue, Unsettled};
use super::piece::{End, Piece};
use super::plain::plain;
use crate::field::Frac;
use crate::tower::{Definition, ReadOptions, TrigFamily};
use crate::trees::summands;

/// A limit is sought with at most so many terms.
const MAX_LENGTH: usize = 32;
/// The integral of `1/(X·log X·log log X·…)` is infinite with any number of factors, and so with these.
const BORDERLINE_FACTORS: usize = 8;

pub(crate) enum Behaviour {
    TendsTo(Expr),
    /// It is proved that there is no finite limit. This is the leading term.
    Diverges(Expr),
}

/// What a plain function does at an end of a piece on which it is real and continuous.
pub(crate) fn behaviour(expr: &Expr, piece: &Piece, end: End) -> Found<Behaviour> {
    let whole = with_series(expr, piece, end, |expansion, series| expansion.behaviour(series));
    // The parameters may leave it open which of two summands is the larger, though both have limits.
    let by_summands = || {
        let terms = summands(expr);
        (terms.len() > 1 && expr.free_letters().len() > 1).then_some(())?;
        let limit = |(sign, term)| match behaviour(&term, piece, end) {
            Ok(Behaviour::TendsTo(value)) => Some((sign, value)),
            _ => None,
        };
        Some(Expr::sum(terms.into_iter().map(limit).collect::<Option<Vec<_>>>()?))
    };
    whole.or_else(|failure| by_summands().map(Behaviour::TendsTo).ok_or(failure))
}

/// The finite limit of a plain function just right of 0, for general values of its parameters.
pub(crate) fn general_limit(expr: &Expr, variable: char) -> Option<Expr> {
    let (options, piece) = (ReadOptions::for_rewriting(variable), Piece::unit(variable));
    let limit = |expansion: &mut Expansion, series: &Series| expansion.behaviour(series);
    match expanded(expr, &options, &piece, End::Lower, MAX_LENGTH, limit) {
        Ok(Behaviour::TendsTo(value)) => Some(value),
        _ => None,
    }
}

/// The terms of a plain function just right of 0 whose powers of the variable are below this one, and
/// a bound on the rest, up to a factor. The parameters are general.
pub(crate) fn series_at_zero(expr: &Expr, variable: char, next_power: i64) -> Found<[Expr; 2]> {
    let (options, piece) = (ReadOptions::for_rewriting(variable), Piece::unit(variable));
    let max_length =
        MAX_LENGTH.saturating_add(next_power.unsigned_abs() as usize).saturating_mul(2);
    let truncate =
        |expansion: &mut Expansion, series: &Series| expansion.truncated(series, next_power);
    expanded(expr, &options, &piece, End::Lower, max_length, truncate)
}

/// The sign that a plain function keeps near an end.
pub(crate) fn sign_near(expr: &Expr, piece: &Piece, end: End) -> Found<Ordering> {
    with_series(expr, piece, end, |expansion, series| Ok(expansion.arithmetic.leading(series)?.1))
}

/// The leading term of a plain integrand, if that proves its integral to be infinite at this end.
pub(crate) fn infinite_part(expr: &Expr, piece: &Piece, end: End) -> Found<Option<Expr>> {
    with_series(expr, piece, end, |expansion, series| {
        let arithmetic = &expansion.arithmetic;
        let factors = (1..=BORDERLINE_FACTORS).map(|times| (Growth::Log(times), -Frac::ONE));
        // At a finite point, dx is dX/X².
        let stretch = Scale::power_of_x(if expansion.is_finite() { 2 } else { 0 });
        let borderline = Scale(factors.collect()).times(&stretch, arithmetic)?;
        match series.size() {
            Some(size) if size.compare(&borderline, arithmetic)?.is_ge() => {
                let ((scale, coefficient), _) = arithmetic.leading(series)?;
                Ok(Some(expansion.written_term(scale, coefficient)?))
            }
            _ => Ok(None),
        }
    })
}

/// Whether a plain integrand is so small at an end that its integral converges absolutely there.
pub(crate) fn is_integrable(expr: &Expr, piece: &Piece, end: End) -> Found<bool> {
    with_series(expr, piece, end, |expansion, series| {
        let arithmetic = &expansion.arithmetic;
        let factors = [(Growth::Log(1), -Frac::ONE), (Growth::Log(2), Frac::integer(-2))];
        let stretch = Scale::power_of_x(if expansion.is_finite() { 2 } else { 0 });
        let bound = Scale(factors.into_iter().collect()).times(&stretch, arithmetic)?;
        match series.size() {
            // This asks for more terms if all have cancelled.
            Some(size) if size.compare(&bound, arithmetic)?.is_gt() => {
                arithmetic.leading(series).map(|_| false)
            }
            _ => Ok(true),
        }
    })
}

/// Runs a task on a series that holds for all values of the parameters.
fn with_series<T>(
    expr: &Expr,
    piece: &Piece,
    end: End,
    task: impl Fn(&mut Expansion, &Series) -> Step<T>,
) -> Found<T> {
    let options =
        ReadOptions { signs: Some(Vec::new()), ..ReadOptions::for_integration(piece.variable) };
    expanded(expr, &options, piece, end, MAX_LENGTH, task)
}

/// Runs a task on longer and longer series, until it has enough terms.
fn expanded<T>(
    expr: &Expr,
    options: &ReadOptions,
    piece: &Piece,
    end: End,
    max_length: usize,
    task: impl Fn(&mut Expansion, &Series) -> Step<T>,
) -> Found<T> {
    let (variable, conditions) = (piece.variable, piece.conditions(expr));
    let mut attempts = (0..=max_length.ilog2()).map(|doublings| {
        in_tower(options, expr, &conditions, |tower| {
            let arithmetic = Arithmetic { tower, piece, length: 1 << doublings };
            let mut expansion = Expansion { arithmetic, piece, end };
            let series = expansion.series(expr)?;
            task(&mut expansion, &series)
        })
    });
    let outcome = attempts.find(|outcome| !matches!(outcome, Err(Snag::TooFewTerms)));
    outcome.unwrap_or(Err(Snag::TooFewTerms)).map_err(|snag| match snag {
        Snag::Refused(reason) => reason,
        Snag::NotReal => Unsettled::NotReal(expr.clone()).into(),
        _ => {
            let point = piece.end(end).bound.clone();
            NoValue::blaming_parameter(Unsettled::LimitAt { variable, point }, expr, variable)
        }
    })
}

impl Expansion<'_> {
    fn behaviour(&mut self, series: &Series) -> Step<Behaviour> {
        if let Some((scale, coefficient)) = series.terms.first() {
            let size = scale.compare(&Scale::ONE, &self.arithmetic)?;
            if size.is_gt() || (size.is_eq() && !coefficient.is_constant()) {
                if coefficient.is_constant() {
                    self.arithmetic.strict_sign(coefficient)?;
                } else {
                    self.require_periodic(coefficient)?;
                }
                return Ok(Behaviour::Diverges(self.written_term(scale, coefficient)?));
            }
        }
        let limit = self.arithmetic.parts(series)?.constant;
        Ok(Behaviour::TendsTo(written(self.arithmetic.tower, &limit)?))
    }

    fn truncated(&mut self, series: &Series, next_power: i64) -> Step<[Expr; 2]> {
        let (mut terms, border) = (Vec::new(), Scale::power_of_x(-next_power));
        let known = series.terms.iter().map(|(scale, coefficient)| (scale, Some(coefficient)));
        let mut rest = &border;
        for (scale, coefficient) in known.chain(series.error.iter().map(|scale| (scale, None))) {
            let excess = scale.times(&Scale::power_of_x(next_power), &self.arithmetic)?;
            if excess.compare(&Scale::ONE, &self.arithmetic)?.is_le() {
                break;
            } else if let [(Growth::Log(2..), _), ..] = excess.0[..] {
                // Only logarithms make it larger than the next power.
                rest = scale;
                break;
            }
            let term = self.written_term(scale, coefficient.ok_or(Snag::TooFewTerms)?)?;
            terms.extend(summands(&term));
        }
        let (_, above, below) = fraction(&self.written_term(rest, &Frac::ONE)?);
        Ok([Expr::sum(terms), quotient(above, below)])
    }

    /// Shows that a wave takes two different values again and again. It does if it is a rational
    /// function of `exp(i·angle)` alone, and the angle grows without bound.
    fn require_periodic(&mut self, wave: &Frac) -> Step<()> {
        let tower = &*self.arithmetic.tower;
        let moving =
            Vec::from_iter(wave.vars().into_iter().filter(|it| !tower.is_number(&it.into())));
        let angle = match (&moving[..], moving.first().and_then(|var| tower.definition(var))) {
            ([_], Some(Definition::Exp { argument, trig_family: Some(TrigFamily::Circular) }))
                if !tower.has_doubtful_constant() =>
            {
                argument / Frac::I
            }
            _ => return Err(Snag::Oscillation),
        };
        let angle = written(self.arithmetic.tower, &angle)?;
        let angle = self.series(&plain(&angle, self.piece.variable)?)?;
        let ((scale, _), _) = self.arithmetic.leading(&angle)?;
        let grows = scale.compare(&Scale::ONE, &self.arithmetic)?.is_gt();
        if grows { Ok(()) } else { Err(Snag::Oscillation) }
    }
}
