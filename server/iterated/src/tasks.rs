//! What the engine does for its callers: read, integrate, simplify and expand.

use std::sync::atomic::AtomicBool;

use dashu_ratio::RBig;
use plog_contract::{Domain, margin};
use plog_polynomial::field::Frac;
use plog_polynomial::work;
use plog_syntax::{Expr, Family, Sign};
use plog_zeta::words::{ONE, Word};

use crate::classical::Setting;
use crate::engine::{Engine, Numbers};
use crate::function::{Function, coordinate, number};
use crate::interval::{Interval, Piece};
use crate::lower::{lower, polylog};
use crate::read::{Scope, has_no_value};
use crate::refusal::{Limit, MAX_TERMS, MAX_WORK, Obstacle, Refusal, Result, Unsupported};
use crate::style::{Style, in_style, row_of};
use crate::write::Terms;

/// An answer is sought on so many pieces of an interval, in the hope that it holds on all.
const PIECES_TRIED: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    pub expr: Expr,
    /// Where it is proved. It is real there, unless what it answers is real nowhere.
    pub interval: Interval,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Series {
    /// The largest first.
    pub terms: Expr,
    /// What is left out is at most a multiple of this.
    pub rest: Expr,
}

/// The way in. Every task is about one variable, and any other letter is a real constant. Its
/// expressions may hold any form of the language but indefinite integrals.
#[derive(Clone, Copy)]
pub struct Calculator<'a> {
    pub variable: char,
    pub numbers: Numbers<'a>,
    pub cancel: &'a AtomicBool,
}

/// Expressions on a piece.
pub(crate) struct Reading<const N: usize> {
    pub piece: Piece,
    pub functions: [Function; N],
    /// Whether each is real at every step. The first answers for the domain's conditions too.
    pub are_real: [bool; N],
}

/// What an expression is like on one piece of an interval.
#[doc(hidden)]
pub struct Stretch {
    pub interval: Interval,
    /// Whether it is real at every step, or why it has no value.
    pub is_real: Outcome<bool>,
}

/// The functions on a piece, and whether each is real.
type OnPiece<const N: usize> = ([Function; N], [bool; N]);

pub(crate) type Outcome<T> = std::result::Result<T, Refusal>;

impl Calculator<'_> {
    pub(crate) fn run<T>(self, task: impl FnOnce(&mut Engine) -> Result<T>) -> Outcome<T> {
        match work::run(MAX_WORK, self.cancel, || task(&mut Engine::new(self.numbers)))? {
            Ok(outcome) => Ok(outcome),
            Err(Obstacle::Refusal(refusal)) => Err(refusal),
            Err(Obstacle::Cut(_)) => unreachable!("whoever makes a piece also cuts it"),
        }
    }

    fn read<const N: usize>(
        self,
        engine: &mut Engine,
        exprs: [&Expr; N],
        interval: &Interval,
    ) -> Result<Vec<Reading<N>>> {
        self.read_within(engine, exprs, interval, &Domain::real_line(self.variable))
    }

    /// The pieces that meet the domain's signs, and on which all the expressions have values. It fails
    /// if they have none on any.
    pub(crate) fn read_within<const N: usize>(
        self,
        engine: &mut Engine,
        exprs: [&Expr; N],
        interval: &Interval,
        domain: &Domain,
    ) -> Result<Vec<Reading<N>>> {
        let (mut readings, mut first_failure) = (Vec::new(), None);
        for (piece, read) in self.pieces(engine, exprs, interval, domain)? {
            match read {
                Ok((functions, are_real)) => readings.push(Reading { piece, functions, are_real }),
                Err(refusal) => _ = first_failure.get_or_insert(refusal),
            }
        }
        first_failure.filter(|_| readings.is_empty()).map_or(Ok(readings), |why| Err(why.into()))
    }

    /// Each piece that meets the domain's signs, with the expressions on it or the reason why one has
    /// no value. An expression by itself is to be written anew, and is cut at its poles too.
    fn pieces<const N: usize>(
        self,
        engine: &mut Engine,
        exprs: [&Expr; N],
        interval: &Interval,
        domain: &Domain,
    ) -> Result<Vec<(Piece, Outcome<OnPiece<N>>)>> {
        let lowered = exprs.iter().map(|expr| lower(expr)).collect::<Outcome<Vec<_>>>()?;
        let margins = Vec::from_iter(domain.real.iter().filter_map(margin));
        let pieces = interval.on_pieces(|piece| {
            let scope = &Scope::on(piece, self.variable);
            if engine.is_any_negative(&domain.positive, scope)? {
                return Ok(None);
            }
            let (mut functions, mut are_real) = (exprs.map(|_| Function::default()), [true; N]);
            let is_outside = engine.is_any_negative(&margins, scope)?;
            for (k, expr) in lowered.iter().enumerate() {
                engine.left_the_reals = is_outside && k == 0;
                let function = match engine.read(expr, scope) {
                    Err(obstacle) if !has_no_value(&obstacle) => return Err(obstacle),
                    Err(Obstacle::Refusal(refusal)) => return Ok(Some(Err(refusal))),
                    function => function?,
                };
                // A pole becomes a letter of the antiderivative. Others do no harm.
                for coefficient in function.0.values().filter(|_| N == 1) {
                    if let Ok(poles) = engine.roots(coefficient.den()) {
                        scope.avoid(poles.iter().map(|(pole, _)| pole))?;
                    }
                }
                (functions[k], are_real[k]) = (function, !engine.left_the_reals);
            }
            Ok(Some(Ok((functions, are_real))))
        })?;
        Ok(pieces.into_iter().filter_map(|(piece, read)| Some((piece, read?))).collect())
    }

    /// Where in the domain an expression has a value, from left to right.
    #[doc(hidden)]
    pub fn stretches(
        self,
        expr: &Expr,
        interval: &Interval,
        domain: &Domain,
    ) -> Outcome<Vec<Stretch>> {
        let stretch = |(piece, read): (Piece, Outcome<OnPiece<1>>)| Stretch {
            interval: piece.interval,
            is_real: read.map(|(_, [is_real])| is_real),
        };
        self.run(|engine| {
            Ok(self.pieces(engine, [expr], interval, domain)?.into_iter().map(stretch).collect())
        })
    }

    /// Whether the result is real, and has the integrand as its derivative, on every piece of the
    /// interval where the integrand is real.
    pub fn is_real_antiderivative(
        self,
        integrand: &Expr,
        result: &Expr,
        interval: &Interval,
    ) -> bool {
        let task =
            |engine: &mut Engine| self.holds(engine, integrand, result, interval, true, false);
        self.run(task) == Ok(true)
    }

    /// Whether the answer is real and equal to what is given, on every piece where that is real.
    #[doc(hidden)]
    pub fn is_real_form(self, given: &Expr, answer: &Expr, interval: &Interval) -> bool {
        self.run(|engine| self.holds(engine, given, answer, interval, false, false)) == Ok(true)
    }

    /// A polylogarithm of the variable as a polynomial in `log(1 − x)` and in those `Li` between which
    /// there is no algebraic relation: the Lyndon words. None of them has another cut than the
    /// polylogarithm itself, so this holds at any complex argument.
    #[doc(hidden)]
    pub fn in_independent_functions(self, family: Family, row: &[i64]) -> Outcome<Expr> {
        let x = || Expr::letter(self.variable);
        let function_of = |word: &Word| match &word[..] {
            [ONE] => Expr::call(plog_syntax::Function::Log, Expr::integer(1) - x()),
            _ => {
                let row = row_of(word);
                let sign = if row.len().is_multiple_of(2) { Sign::Plus } else { Sign::Minus };
                Expr::sum([(sign, polylog(Family::Li, row, x()))])
            }
        };
        self.run(|engine| {
            let scope =
                Scope { variable: Some(self.variable), x: coordinate(), length: Some(RBig::ONE) };
            let mut terms = Terms::new();
            for (word, coefficient) in engine.read(&polylog(family, row.into(), x()), &scope)?.0 {
                for (factors, multiple) in engine.in_lyndon_words(&word).iter() {
                    let functions = factors.iter().map(function_of).collect();
                    let coefficient = &coefficient * number(multiple);
                    terms.push(engine.writer(self.variable).multiple(&coefficient, functions));
                }
            }
            Ok(Expr::sum(terms))
        })
    }

    fn holds(
        self,
        engine: &mut Engine,
        given: &Expr,
        answer: &Expr,
        interval: &Interval,
        is_integral: bool,
        is_principal: bool,
    ) -> Result<bool> {
        let line = &Domain::real_line(self.variable);
        let mut readings = Vec::new();
        for (piece, read) in self.pieces(engine, [given, answer], interval, line)? {
            match read {
                Ok((functions, are_real)) => readings.push(Reading { piece, functions, are_real }),
                Err(_) if self.read(engine, [given], &piece.interval).is_ok() => return Ok(false),
                Err(_) => {}
            }
        }
        Ok(readings.iter().filter(|reading| is_principal || reading.are_real[0]).all(|reading| {
            let Reading { piece, functions: [given, answer], are_real } = reading;
            (is_principal || are_real[1])
                && match is_integral {
                    true => engine.derivative(answer).scaled(&piece.direction()) == *given,
                    false => answer == given,
                }
        }))
    }

    /// An antiderivative on the first of the intervals where the integrand is real somewhere: on the
    /// longest stretch of it that one formula is proved for. If the integrand is real nowhere, the
    /// answer is for the first interval, on principal branches.
    pub fn antiderivative(self, integrand: &Expr, intervals: &[Interval]) -> Outcome<Answer> {
        self.answer(integrand, intervals, None)
    }

    /// The same function, or number, in a normal form with its constants in the customary basis.
    /// The intervals are taken as for [`Self::antiderivative`].
    pub fn simplify(self, expr: &Expr, intervals: &[Interval], style: Style) -> Outcome<Answer> {
        self.answer(expr, intervals, Some(style))
    }

    /// With no style it integrates.
    fn answer(self, given: &Expr, intervals: &[Interval], style: Option<Style>) -> Outcome<Answer> {
        self.run(|engine| {
            let (mut readings, is_principal) = self.real_stretch(engine, given, intervals)?;
            let (low, high) = (&readings[0].piece, &readings[readings.len() - 1].piece);
            let whole =
                Interval { low: low.interval.low.clone(), high: high.interval.high.clone() };
            readings.sort_by_key(|reading| !reading.piece.base.is_zero());
            let (model, mut partial) = (lower(given)?, None);
            for Reading { piece, functions: [function], .. } in readings.iter().take(PIECES_TRIED) {
                let (variable, up_to_constant) = (self.variable, style.is_none());
                let mut setting =
                    Setting { piece, variable, interval: &whole, model: &model, up_to_constant };
                let function = match style {
                    None => engine.primitive(function)?.scaled(&piece.direction()),
                    Some(_) => function.clone(),
                };
                let mut write = |setting: &Setting| {
                    let expr =
                        in_style(engine, &function, style.unwrap_or(Style::Classical), setting);
                    let holds = self.holds(
                        engine,
                        given,
                        &expr,
                        setting.interval,
                        up_to_constant,
                        is_principal,
                    )?;
                    Ok::<_, Obstacle>(
                        holds.then(|| Answer { expr, interval: setting.interval.clone() }),
                    )
                };
                if let Some(answer) = write(&setting)? {
                    return Ok(answer);
                }
                if partial.is_none() && readings.len() > 1 {
                    setting.interval = &piece.interval;
                    partial = write(&setting)?;
                }
            }
            Ok(partial.ok_or(Unsupported::Unconfirmed)?)
        })
    }

    /// Neighbouring pieces on which the expression is real; or, with a flag, all of the first interval.
    fn real_stretch(
        self,
        engine: &mut Engine,
        expr: &Expr,
        intervals: &[Interval],
    ) -> Result<(Vec<Reading<1>>, bool)> {
        let (mut principal, mut first_failure) = (None, None);
        for interval in intervals {
            let mut readings = match self.read(engine, [expr], interval) {
                Err(obstacle) if has_no_value(&obstacle) => {
                    first_failure.get_or_insert(obstacle);
                    continue;
                }
                readings => readings?,
            };
            // Left of 0 the stretch that is nearest to 0 is taken.
            let is_left = interval.high.as_ref().is_some_and(|high| *high <= RBig::ZERO);
            if is_left {
                readings.reverse();
            }
            let is_real = |reading: &Reading<1>| reading.are_real[0];
            let start = readings.iter().position(is_real);
            let mut stretch: Vec<Reading<1>> = Vec::new();
            for reading in readings.into_iter().skip(start.unwrap_or(0)) {
                let touches = |last: &Reading<1>| {
                    let (a, b) = (&last.piece.interval, &reading.piece.interval);
                    if is_left { a.low == b.high } else { a.high == b.low }
                };
                if (start.is_some() && !is_real(&reading)) || !stretch.last().is_none_or(touches) {
                    break;
                }
                stretch.push(reading);
            }
            if is_left {
                stretch.reverse();
            }
            match start {
                Some(_) => return Ok((stretch, false)),
                None => principal = principal.or(Some(stretch)),
            }
        }
        let no_value = || first_failure.expect("there is an interval");
        Ok((principal.ok_or_else(no_value)?, true))
    }

    /// The series just right of 0, in powers of the variable below this one and of its logarithm.
    pub fn series(self, expr: &Expr, next_power: i64) -> Outcome<Series> {
        if next_power.abs() > MAX_TERMS {
            return Err(Limit::Terms.into());
        }
        self.run(|engine| {
            let lowered = lower(expr)?;
            // Only the first piece matters, so a cut shortens it.
            let mut scope =
                Scope { variable: Some(self.variable), x: coordinate(), length: Some(RBig::ONE) };
            let function = loop {
                match engine.read(&lowered, &scope) {
                    Err(Obstacle::Cut(length)) => scope.length = Some(length),
                    function => break function?,
                }
            };
            let writer = engine.writer(self.variable);
            let (mut terms, mut rest_logs) = (Terms::new(), 0);
            for ((k, logs), coefficient) in engine.series(&function, next_power).0 {
                if k == next_power {
                    rest_logs = rest_logs.max(logs.0);
                    continue;
                }
                match writer.leading(&coefficient, &coordinate(), k, logs.0) {
                    Expr { kind: plog_syntax::ExprKind::Sum(signed), .. } => terms.extend(signed),
                    term => terms.push((Sign::Plus, term)),
                }
            }
            let rest = writer.leading(&Frac::ONE, &coordinate(), next_power, rest_logs);
            Ok(Series { terms: Expr::sum(terms), rest })
        })
    }
}
