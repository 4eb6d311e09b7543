//! Reads an expression as a function on a piece.
//!
//! The reading is recursive: an integral or a sum is read by reading its body, which may hold another.

mod definite;
mod sums;

pub(crate) use definite::has_no_value;

use dashu_ratio::RBig;
use plog_ball::exact_number;
use plog_polynomial::field::Frac;
use plog_polynomial::work::{Stop, spend};
use plog_syntax::{self as syntax, Expr, ExprKind, Family, Operation, Operator, Sign};
use plog_zeta::words::{ONE, Word, ZERO};

use crate::constant::Constant;
use crate::engine::Engine;
use crate::expansion::leading_term;
use crate::function::{Function, coordinate, is_plain, number};
use crate::interval::Piece;
use crate::lower::require_light;
use crate::refusal::{Obstacle, Restriction, Result, Undefined, Unsupported};
use crate::write::PRECISIONS;

/// What the variable stands for while an expression is read. Any other letter is a constant.
#[derive(Clone)]
pub(crate) struct Scope {
    pub variable: Option<char>,
    /// The variable as a function of the coordinate.
    pub x: Frac,
    /// The coordinate runs from 0 to this.
    pub length: Option<RBig>,
}

impl Scope {
    pub const CONSTANT: Self = Self { variable: None, x: Frac::ZERO, length: None };

    pub fn on(piece: &Piece, variable: char) -> Self {
        Self { variable: Some(variable), x: piece.x(), length: piece.length.clone() }
    }

    /// Asks for a cut at the first of the points that lies inside.
    pub fn avoid<'a>(&self, points: impl IntoIterator<Item = &'a RBig>) -> Result<()> {
        let is_inside =
            |t: &&RBig| **t > RBig::ZERO && self.length.as_ref().is_none_or(|it| *t < it);
        points.into_iter().find(is_inside).map_or(Ok(()), |t| Err(Obstacle::Cut(t.clone())))
    }
}

fn beyond<T>(expr: &Expr) -> Result<T> {
    Err(Unsupported::Form(expr.clone().into()).into())
}

impl Engine<'_> {
    /// The expression has been [lowered](crate::lower).
    pub fn read(&mut self, expr: &Expr, scope: &Scope) -> Result<Function> {
        spend(40);
        let rational = |value| Ok(Function::rational(value));
        match &expr.kind {
            ExprKind::Number(literal) => {
                spend(literal.digits.len().pow(2) / 256);
                rational(number(&exact_number(literal).unwrap_or_else(|| Stop::Work.raise())))
            }
            ExprKind::Symbol(name) if scope.variable == Some(*name) => rational(scope.x.clone()),
            ExprKind::Symbol(name) => rational(self.constants.get(Constant::Parameter(*name))),
            ExprKind::Constant(syntax::Constant::Pi) => rational(self.constants.get(Constant::Pi)),
            ExprKind::Constant(syntax::Constant::I) => rational(Frac::I),
            ExprKind::Sum(terms) => {
                terms.iter().try_fold(Function::default(), |mut sum, (sign, it)| {
                    sum.add(
                        &self.read(it, scope)?,
                        &if *sign == Sign::Plus { Frac::ONE } else { -Frac::ONE },
                    );
                    Ok(sum)
                })
            }
            ExprKind::Product(factors) => self.product(factors, scope),
            ExprKind::Zeta(row) if matches!(row[..], [s] if s <= 0 || s % 2 == 0) => {
                rational(self.constants.riemann(row[0]))
            }
            ExprKind::Zeta(row) => {
                let function = self.polylog(Family::Li, row)?;
                self.apply(&function, &Frac::ONE, expr, scope)
            }
            ExprKind::Operation(operation) => self.operation(operation, expr, scope),
            _ => match self.function_call(expr, scope) {
                Err(Obstacle::Refusal(crate::Refusal::Unsupported(reason))) => {
                    self.other_constant(expr).map(Function::rational).ok_or(reason.into())
                }
                outcome => outcome,
            },
        }
    }

    /// A real number that the engine does not understand is still a constant.
    fn other_constant(&mut self, expr: &Expr) -> Option<Frac> {
        expr.free_letters().is_empty().then_some(())?;
        (self.numbers)(expr, PRECISIONS[0]).filter(|value| value.is_real())?;
        Some(self.constants.get(Constant::Other(without_spans(expr))))
    }

    fn product(&mut self, factors: &[(Operator, Expr)], scope: &Scope) -> Result<Function> {
        // Shuffling is cheaper while the coefficients are numbers, so the rational part comes last.
        let (mut rational, mut words) = (Frac::ONE, Function::rational(Frac::ONE));
        for (operator, factor) in factors {
            let value = self.read(factor, scope)?;
            match (operator, value.as_rational()) {
                (Operator::Times, Some(value)) => rational = rational * value,
                (Operator::Times, None) => words = words.times(&value)?,
                (Operator::Over, Some(value)) => rational = rational * self.reciprocal(&value)?,
                (Operator::Over, None) => return beyond(&(Expr::integer(1) / factor.clone())),
            }
        }
        Ok(words.scaled(&rational))
    }

    pub fn reciprocal(&self, divisor: &Frac) -> Result<Frac> {
        match divisor {
            _ if divisor.is_zero() => Err(Undefined::DivisionByZero.into()),
            _ if !self.is_nonzero(divisor) => Err(Unsupported::UnknownConstant.into()),
            _ => Ok(divisor.inverse()),
        }
    }

    fn function_call(&mut self, expr: &Expr, scope: &Scope) -> Result<Function> {
        use syntax::Function::{Abs, Acoth, Atanh, Log};
        let log = Function::word(Word::from_slice(&[ZERO]));
        match &expr.kind {
            ExprKind::Polylog(polylog) => {
                let argument = self.argument(&polylog.argument.to_expr(), scope)?;
                let function = self.polylog(polylog.family, &polylog.row)?;
                self.apply(&function, &argument, expr, scope)
            }
            ExprKind::Call(Log, argument) => {
                let argument = self.argument(argument, scope)?;
                self.apply(&log, &argument, expr, scope)
            }
            ExprKind::Call(Abs, argument) => {
                let argument = self.argument(argument, scope)?;
                let is_positive = argument.is_zero() || self.is_positive(&argument, scope)?;
                Ok(Function::rational(if is_positive { argument } else { -argument }))
            }
            ExprKind::Call(function @ (Atanh | Acoth), argument) => {
                let argument = self.argument(argument, scope)?;
                let u = if *function == Atanh { argument } else { self.reciprocal(&argument)? };
                let above = self.apply(&log, &(Frac::ONE + &u), expr, scope)?;
                let below = self.apply(&log, &(Frac::ONE - &u), expr, scope)?;
                Ok(above.minus(&below).scaled(&Frac::ratio(1, 2)))
            }
            ExprKind::LogBase { base, argument } => {
                let [above, below] = [argument, base].map(|it| Expr::call(Log, Expr::clone(it)));
                self.read(&(above / below), scope)
            }
            ExprKind::Power(base, exponent) => {
                let exponent = self.read(exponent, scope)?.as_rational();
                let Some(whole) = exponent.and_then(|it| it.as_degree()) else {
                    return beyond(expr);
                };
                let base = self.read(base, scope)?;
                match base.as_rational() {
                    _ if whole >= 0 => base.pow(whole as u32),
                    Some(base) => Ok(Function::rational(self.reciprocal(&base)?.pow(-whole))),
                    None => beyond(expr),
                }
            }
            _ => beyond(expr),
        }
    }

    fn operation(&mut self, operation: &Operation, expr: &Expr, scope: &Scope) -> Result<Function> {
        match operation {
            Operation::Iterated { letters, argument } => {
                let mut values = Vec::new();
                for letter in letters {
                    let value = self.argument(letter, scope)?.as_rational();
                    values
                        .push(value.ok_or_else(|| Restriction::ConstantLetters.broken_by(letter))?);
                }
                let (word, argument) = (self.word(&values)?, self.argument(argument, scope)?);
                self.apply(&Function::word(word), &argument, expr, scope)
            }
            Operation::Derivative { body, variable, order }
                if scope.variable == Some(*variable) =>
            {
                let per_x = crate::function::slope(&scope.x).inverse();
                let body = self.read(body, scope)?;
                Ok((0..*order).fold(body, |f, _| {
                    spend(100);
                    self.derivative(&f).scaled(&per_x)
                }))
            }
            Operation::Integral { body, variable, limits: Some(limits) } => {
                self.definite_integral(body, *variable, limits, scope)
            }
            Operation::Difference { body, variable, limits } => {
                self.difference(body, *variable, limits, scope)
            }
            Operation::Sum { body, index, limits } => {
                self.infinite_sum(body, *index, limits, scope)
            }
            _ => beyond(expr),
        }
    }

    /// A rational function of the coordinate with rational coefficients.
    pub fn argument(&mut self, expr: &Expr, scope: &Scope) -> Result<Frac> {
        let value = self.read(expr, scope)?.as_rational().filter(is_plain);
        Ok(value.ok_or_else(|| Unsupported::NotRational(expr.clone().into()))?)
    }

    /// The sign of a plain rational function that is not zero, once the piece is cut where it changes.
    pub fn is_positive(&mut self, f: &Frac, scope: &Scope) -> Result<bool> {
        scope.avoid(self.divisor(f)?.iter().map(|(point, _)| point))?;
        Ok(leading_term(f).1.leans_positive())
    }

    /// Whether one of these is negative on the piece, as far as they are plain rational functions.
    pub fn is_any_negative(&mut self, exprs: &[Expr], scope: &Scope) -> Result<bool> {
        for expr in exprs {
            let value = self.argument(expr, scope);
            match value.and_then(|f| Ok(f.is_zero() || self.is_positive(&f, scope)?)) {
                Ok(false) => return Ok(true),
                Err(cut @ Obstacle::Cut(_)) => return Err(cut),
                Ok(true) | Err(Obstacle::Refusal(_)) => {}
            }
        }
        Ok(false)
    }

    /// A function at a plain argument. At a constant one it is the limit from the side of 0.
    pub fn apply(
        &mut self,
        f: &Function,
        r: &Frac,
        written: &Expr,
        scope: &Scope,
    ) -> Result<Function> {
        if r.is_constant() {
            let approach = if r.is_zero() { coordinate() } else { r * (Frac::ONE - coordinate()) };
            let near = self.substitute(f, &approach)?;
            return match self.limit(&near) {
                Ok(value) => Ok(Function::rational(value)),
                Err((_, term)) if !self.is_nonzero(&term) => {
                    Err(Unsupported::UnknownConstant.into())
                }
                Err(_) => Err(Undefined::Singular(written.clone().into()).into()),
            };
        }
        let value = self.substitute(f, r)?;
        let letters = crate::engine::distinct(&Vec::from_iter(value.0.keys().flatten().copied()));
        scope.avoid(&self.values(&letters))?;
        self.left_the_reals |= !value.is_real();
        Ok(value)
    }

    /// `Li` or `Le` at the coordinate. A row is built from its end: `Li(0,c) = t/(1−t)·Li(c)` and
    /// `Le(0,c) = Le(c)/(1−t)` put a 0 in front, which is then raised or lowered.
    fn polylog(&mut self, family: Family, row: &[i64]) -> Result<Function> {
        require_light(row)?;
        if (family == Family::Li || row.len() == 1) && row.iter().all(|entry| *entry > 0) {
            let word =
                row.iter().flat_map(|&entry| (1..entry).map(|_| ZERO).chain([ONE])).collect();
            return Ok(Function::term(word, (-Frac::ONE).pow(row.len() as i64)));
        }
        let mut function = Function::rational(Frac::ONE);
        for (place, &entry) in row.iter().rev().enumerate() {
            let numerator =
                if family == Family::Li || place == 0 { coordinate() } else { Frac::ONE };
            function = function.scaled(&(numerator / (Frac::ONE - coordinate())));
            for _ in 0..entry.abs() {
                function =
                    if entry > 0 { self.raised(&function)? } else { self.lowered(&function) };
            }
        }
        Ok(function)
    }
}

/// So that two spellings of one constant in different places are equal.
fn without_spans(expr: &Expr) -> Expr {
    expr.map_children(without_spans).kind.into()
}
