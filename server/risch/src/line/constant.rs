//! Exact constants. They are computed in a tower, which knows that `sin(pi)` is 0 and `atan(1)` is
//! `pi/4`, and travel between towers as trees.
//!
//! A constant is zero only if it is written so in the tower, and has a sign only if a ball shows it.

use std::cmp::Ordering;

use dashu_ratio::RBig;
use plog_syntax::{Expr, ExprKind, Operator, Sign};

use super::outcome::{NoValue, Unsettled};
use crate::ball::{Complex, Error, Evaluator, Value};
use crate::field::Frac;
use crate::print::Printer;
use crate::reason::NoAntiderivative;
use crate::tower::{ReadError, ReadOptions, SamplePoint, Tower, parameters};
use crate::work::spend;

/// The precisions that are tried in turn.
pub(crate) const BITS: [usize; 3] = [128, 1024, 8192];

/// Why a computation in a tower stops.
pub(crate) enum Snag {
    Read(ReadError),
    /// A series has lost its leading term to cancellation.
    TooFewTerms,
    /// A function is taken of something that neither settles nor grows.
    Oscillation,
    /// A logarithm or a root is taken of something negative.
    NotReal,
    Refused(NoValue),
}

pub(crate) type Step<T> = Result<T, Snag>;

impl From<ReadError> for Snag {
    fn from(error: ReadError) -> Self {
        Self::Read(error)
    }
}

impl From<NoValue> for Snag {
    fn from(reason: NoValue) -> Self {
        Self::Refused(reason)
    }
}

impl From<Unsettled> for Snag {
    fn from(step: Unsettled) -> Self {
        Self::Refused(step.into())
    }
}

impl Snag {
    /// The refusal that it is, or else the given one.
    pub fn or(self, reason: Unsettled) -> NoValue {
        match self {
            Self::Refused(reason) => reason,
            Self::Read(ReadError::Unsupported(why)) => NoAntiderivative::from(why).into(),
            _ => reason.into(),
        }
    }
}

/// Runs a task in a tower that has the parameters of the expression and assumes the conditions.
pub(crate) fn in_tower<T>(
    options: &ReadOptions,
    expr: &Expr,
    positive: &[Expr],
    mut task: impl FnMut(&mut Tower) -> Step<T>,
) -> Step<T> {
    let letters = parameters(&Vec::from_iter(positive.iter().chain([expr])), options.variable);
    let outcome = Tower::grow(options, &letters, |tower| {
        tower.assume(positive)?;
        match task(tower) {
            Err(Snag::Read(error)) => Err(error),
            other => Ok(other),
        }
    });
    outcome.map_err(ReadError::from)?
}

/// The sign of a real number.
pub(crate) fn sign(tower: &Tower, number: &Frac) -> Option<Ordering> {
    if let Some(rational) = number.as_rational() {
        return Some(rational.cmp(&RBig::ZERO));
    }
    let ball = |bits| tower.value(number, &SamplePoint::any(), bits).ok();
    let sign = |bits| ball(bits).filter(|ball| ball.im.contains_zero())?.re.sign();
    tower.is_number(number).then(|| BITS.into_iter().find_map(sign))?
}

/// An element as a tree. The printer is not trusted, so the tree is read back.
pub(crate) fn written(tower: &mut Tower, element: &Frac) -> Step<Expr> {
    let expr = Printer::new(tower).expr(element);
    let is_proved = element.as_rational().is_some() || tower.is_written_as(element, &expr)?;
    if is_proved { Ok(expr) } else { Err(Unsettled::Unconfirmed.into()) }
}

/// The value of an expression at a point.
pub(crate) fn ball(
    expr: &Expr,
    variable: char,
    point: &SamplePoint,
    bits: usize,
) -> Result<Complex, Error> {
    spend(4 * bits * size(expr));
    let mut leaf = |leaf: &Expr| match leaf.kind {
        ExprKind::Symbol(name) if name == variable => Ok(Value::Exact(point.x.clone())),
        ExprKind::Symbol(name) => Ok(Value::Exact(point.parameter(name))),
        _ => Err(Error::Undefined),
    };
    Evaluator::new(bits, &mut leaf).ball(expr)
}

/// The value of an expression with no letter.
pub(crate) fn number(expr: &Expr, bits: usize) -> Result<Value, Error> {
    spend(bits * size(expr));
    Evaluator::new(bits, &mut |_| Err(Error::Undefined)).value(expr)
}

/// The value of arithmetic on fractions.
pub(crate) fn rational(expr: &Expr) -> Option<RBig> {
    match number(expr, 64) {
        Ok(Value::Exact(value)) => Some(value),
        _ => None,
    }
}

/// `left − right` as one sum, with the added terms first.
pub(crate) fn minus(left: Expr, right: &Expr) -> Expr {
    let first = match left.kind {
        ExprKind::Sum(terms) => terms,
        _ if left.as_integer() == Some(0) => Vec::new(),
        _ => vec![(Sign::Plus, left)],
    };
    let rest = match &right.kind {
        ExprKind::Sum(terms) => terms.iter().map(|(sign, term)| (-*sign, term.clone())).collect(),
        _ if right.as_integer() == Some(0) => Vec::new(),
        _ => vec![(Sign::Minus, right.clone())],
    };
    let mut terms = [first, rest].concat();
    terms.sort_by_key(|(sign, _)| *sign);
    Expr::sum(terms)
}

/// A term as a sign, the factors above the line and those below it.
pub(crate) fn fraction(expr: &Expr) -> (Sign, Vec<Expr>, Vec<Expr>) {
    match &expr.kind {
        ExprKind::Sum(terms) if terms.len() == 1 => {
            let (sign, above, below) = fraction(&terms[0].1);
            (sign * terms[0].0, above, below)
        }
        ExprKind::Product(factors) => {
            let mut whole = (Sign::Plus, Vec::new(), Vec::new());
            for (how, factor) in factors {
                let (sign, mut above, mut below) = fraction(factor);
                if *how == Operator::Over {
                    std::mem::swap(&mut above, &mut below);
                }
                whole = (whole.0 * sign, [whole.1, above].concat(), [whole.2, below].concat());
            }
            whole
        }
        _ if expr.as_integer() == Some(1) => (Sign::Plus, Vec::new(), Vec::new()),
        _ => (Sign::Plus, vec![expr.clone()], Vec::new()),
    }
}

/// The product of the factors above over that of the factors below, of which numbers come first.
pub(crate) fn quotient(above: Vec<Expr>, mut below: Vec<Expr>) -> Expr {
    below.sort_by_key(|factor| factor.as_integer().is_none());
    plog_contract::quotient(&RBig::ONE, above, below).1
}

pub(crate) fn size(expr: &Expr) -> usize {
    1 + expr.children().map(size).sum::<usize>()
}
