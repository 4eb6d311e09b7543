//! Estimates of definite integrals, infinite sums and limits. Nothing here is proved.
//!
//! Each such part is approximated in several ways, and gets a ball whose radius is how far those
//! differ. The arithmetic around it is that of any other ball, so the digits of the whole follow.
//! An apparent error can be wrong, as it is if every node misses a narrow peak. That is why no
//! verdict rests on an estimate.

mod acceleration;
mod breaks;
mod limit;
mod quadrature;
mod sum;

use std::f64::consts::LOG10_2;
use std::sync::atomic::AtomicBool;

use plog_ball::{Complex, Error, Value};
use plog_syntax::{Bound, Expr, Operation, Sign};

use crate::functions::Values;
use crate::obstacle::{Obstacle, Refusal, Result};
use crate::work::{Budget, MAX_BALL_STEPS};
use crate::workspace::Workspace;

/// The bits that are sought, and those for an integral or a sum inside another.
const GOAL: usize = 64;
const NESTED_GOAL: usize = 32;
/// An estimate with fewer apparent digits has not settled.
pub(crate) const MIN_DIGITS: usize = 6;

/// The outcome of estimating an expression.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Estimate {
    /// The radius of the value is its apparent error. The digits are significant ones, or decimal
    /// places if the value cannot be told from zero.
    Settled { value: Complex, digits: usize },
    /// The approximations do not come together. It may diverge, or only be hard.
    Unsettled,
}

/// An approximate value of an expression with no free letter, which may hold definite integrals,
/// sums and differences of limits. It takes at most about a second.
pub fn estimate(expr: &Expr, cancel: &AtomicBool) -> Result<Estimate, Refusal> {
    let mut space = Workspace::new(Budget::new(MAX_BALL_STEPS, cancel));
    Ok(match approximate(&mut space, expr, &[])?.map(|(value, _)| value) {
        Some(value) => match digits_within(&value, value.spread()) {
            digits @ MIN_DIGITS.. => Estimate::Settled { value, digits },
            _ => Estimate::Unsettled,
        },
        None => Estimate::Unsettled,
    })
}

/// Counts the decimal digits of a value that are right despite an error of `2^error`.
pub(crate) fn digits_within(value: &Complex, error: i64) -> usize {
    let size = if value.contains_zero() { 0 } else { value.magnitude() - 1 };
    ((size - error).clamp(0, value.bits() as i64) as f64 * LOG10_2) as usize
}

/// How deeply integrals, sums and limits stand inside each other. With 0 there is none.
pub(crate) fn depth(expr: &Expr) -> usize {
    let binds = expr.as_operation().and_then(Operation::binding).is_some();
    expr.children().map(depth).max().unwrap_or(0) + usize::from(binds)
}

/// Estimates an expression where the letters have these values. The flag tells whether a step of it
/// was not real. It gives `None` if the estimate does not settle.
pub(crate) fn approximate(
    space: &mut Workspace,
    expr: &Expr,
    letters: &[(char, Value)],
) -> Result<Option<(Complex, bool)>> {
    let is_nested_integral = |part: &Expr| {
        matches!(part.as_operation(), Some(Operation::Integral { .. })) && depth(part) > 1
    };
    let goal = if expr.find(&is_nested_integral).is_some() { NESTED_GOAL } else { GOAL };
    let fallback = |values: &mut Values, leaf: &Expr, operation: &Operation| {
        let outside = (values.bits, values.precision, values.left_the_reals);
        let value = operate(values, leaf, operation, goal);
        (values.bits, values.precision, values.left_the_reals) = outside;
        let value = value?;
        values.left_the_reals |= !value.im.contains_zero() && !leaf.free_letters().is_empty();
        Ok(Value::Ball(value))
    };
    let mut values = Values::new(space, 2 * GOAL);
    values.letters = letters.to_vec();
    values.fallback = Some(&fallback);
    match values.ball(expr) {
        Ok(value) => Ok(Some((value, values.left_the_reals))),
        Err(Obstacle::Unsettled | Obstacle::Limit(_) | Obstacle::Ball(Error::Imprecise)) => {
            Ok(None)
        }
        Err(obstacle) => Err(obstacle),
    }
}

fn operate(
    values: &mut Values,
    leaf: &Expr,
    operation: &Operation,
    goal: usize,
) -> Result<Complex> {
    let Some((letter, body)) = operation.binding() else {
        return Err(Obstacle::NoMethod(leaf.clone().into()));
    };
    let mut function = Function { values, body, letter, goal };
    let value = match operation {
        Operation::Integral { limits: Some(limits), .. } => {
            let ends = function.ends(limits)?;
            quadrature::integral(&mut function, ends)
        }
        Operation::Difference { limits, .. } => {
            let ends = function.ends(limits)?;
            limit::difference(&mut function, ends)
        }
        Operation::Sum { limits, .. } => sum::sum(&mut function, limits),
        _ => Ok(None),
    };
    value?.ok_or(Obstacle::Unsettled)
}

/// An end of an interval.
#[derive(Clone)]
enum End {
    At(Complex),
    Infinity(Sign),
}

/// The body of an integral, a sum or a limit, as a function of its letter.
struct Function<'f, 'r, 'a> {
    values: &'f mut Values<'r, 'a>,
    body: &'f Expr,
    letter: char,
    /// The bits that are sought.
    goal: usize,
}

impl<'a> Function<'_, '_, 'a> {
    fn work(&self) -> &Budget<'a> {
        &self.values.space.work
    }

    /// A node may lie very near an end, so the ends get many bits.
    fn ends(&mut self, [from, to]: &[Bound; 2]) -> Result<[End; 2]> {
        (self.values.bits, self.values.precision) = (10 * self.goal, 4 * self.goal);
        let mut end = |bound: &Bound| match bound {
            Bound::At(expr) => self.values.ball(expr).map(End::At),
            Bound::Infinity(sign) => Ok(End::Infinity(*sign)),
        };
        Ok([end(from)?, end(to)?])
    }

    /// The value of the body, or of a part of it, if it has one at these precisions.
    fn part_at(
        &mut self,
        part: &Expr,
        x: Value,
        [bits, precision]: [usize; 2],
    ) -> Result<Option<Complex>> {
        (self.values.bits, self.values.precision) = (bits, precision);
        match self.values.with_letter(self.letter, x, |values| values.ball(part)) {
            Ok(value) => Ok(Some(value)),
            Err(Obstacle::Ball(_) | Obstacle::Unsettled) => Ok(None),
            Err(obstacle) => Err(obstacle),
        }
    }

    /// The value at `end + offset`, where the offset may be tiny or huge. It is sought to so many
    /// bits, and found again with more until it is good enough, since its parts may cancel.
    fn near(
        &mut self,
        end: &Complex,
        offset: &Complex,
        precision: usize,
        is_good: impl Fn(&Complex) -> bool,
    ) -> Result<Option<Complex>> {
        let extra = offset.magnitude().unsigned_abs().min(1 << 14) as usize;
        let mut value = None;
        // An estimate inside it does not get better with more bits.
        let tries = if depth(self.body) > 0 { 1 } else { 3 };
        for more in [0, 64 + extra, 256 + 4 * extra].into_iter().take(tries) {
            let bits = self.goal + 32 + extra + more;
            let [end, offset] = [end, offset].map(|ball| ball.map(|part| part.with_bits(bits)));
            let x = Value::Ball(&end + &offset);
            value = self.part_at(self.body, x, [bits, precision + more])?;
            if value.as_ref().is_some_and(&is_good) {
                break;
            }
        }
        Ok(value)
    }
}

/// The value with an apparent error of `2^error`. One that is exactly real stays so.
fn with_error(value: &Complex, error: i64) -> Complex {
    if error < -(1 << 40) {
        return value.clone();
    }
    let im = if value.is_real() { value.im.clone() } else { value.im.widened(error) };
    Complex { re: value.re.widened(error), im }
}

fn signed(sign: Sign, value: Complex) -> Complex {
    if sign == Sign::Plus { value } else { -&value }
}

/// The centre of a ball, with which arithmetic is plain floating point.
fn centre(value: &Complex) -> Complex {
    value.map(plog_ball::Real::centre)
}
