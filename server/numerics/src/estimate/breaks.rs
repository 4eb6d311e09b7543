//! The points inside an interval at which an integrand may not be smooth.
//!
//! Quadrature copes with anything at an end, and with nothing inside, so the interval is cut at
//! these. Each is a zero of some part: of a divisor, of the argument of a logarithm or a root, of
//! one minus the argument of a polylogarithm. The size of each such part is taken on a grid, and
//! every dip is followed down by halving, for as long as it keeps falling. A sharp dip that stops
//! short of zero makes a narrow peak, and the interval is cut there too.

use plog_ball::{Complex, Real, Value};
use plog_syntax::{Expr, ExprKind, Function as Elementary, Operation, Operator};

use super::{End, Function, depth, signed};
use crate::obstacle::Result;

/// The grid has `2^GRID_BITS` cells.
const GRID_BITS: i64 = 5;

/// The ends of the pieces, in order, from the first end to the second. At most one is infinite,
/// and it is the second.
pub(super) fn cut(function: &mut Function, from: &Complex, to: &End) -> Result<Vec<End>> {
    let mut parts = Vec::new();
    critical_parts(function.body, &mut parts);
    parts.retain(|part| part.has_letter(function.letter) && depth(part) == 0);
    // A part under a binder may hold a letter that has no value here.
    let has_value = |letter: &char| {
        *letter == function.letter
            || function.values.letters.iter().any(|(known, _)| known == letter)
    };
    parts.retain(|part| part.free_letters().iter().all(has_value));
    parts.sort_by_cached_key(Expr::to_string);
    parts.dedup_by_key(|part| part.to_string());
    let halvings = 5 * function.goal as i64 / 2;
    let line = Line { from, to };
    let mut zeros: Vec<Real> = Vec::new();
    for part in &parts {
        let mut search = Search { function, part, line: &line };
        let point = |k: i64| Real::integer(k, 4 * halvings as usize).shifted(-GRID_BITS);
        let sizes = (0..=1 << GRID_BITS).map(|k| search.size(&point(k), GRID_BITS));
        let sizes = sizes.collect::<Result<Vec<_>>>()?;
        for (k, size) in sizes.iter().enumerate() {
            let before = k.checked_sub(1).map_or(f64::INFINITY, |k| sizes[k]);
            let after = sizes.get(k + 1).copied().unwrap_or(f64::INFINITY);
            if *size < before
                && *size <= after
                && let Some(zero) = search.descend(point(k as i64), *size, halvings)?
                && zeros.iter().all(|known| !(known - &zero).contains_zero())
            {
                zeros.push(zero);
            }
        }
    }
    zeros.sort_by(|a, b| (&a.centre() - &b.centre()).parts().0.cmp(&0.into()));
    let inside = zeros.iter().filter_map(|zero| line.at(zero)).map(End::At);
    Ok([End::At(from.clone())].into_iter().chain(inside).chain([to.clone()]).collect())
}

/// The parts that are zero where the expression is singular.
fn critical_parts(expr: &Expr, parts: &mut Vec<Expr>) {
    use Elementary::*;
    let one = || Expr::integer(1);
    match &expr.kind {
        ExprKind::Call(function, inner) => {
            let inner = || (**inner).clone();
            match function {
                Exp | Sin | Cos | Sinh | Cosh | Tanh | Sech | Atan | Asinh => {}
                Log | Sqrt | Abs | Coth | Csch | Acot | Acsch => parts.push(inner()),
                Tan | Sec => parts.push(Expr::call(Cos, inner())),
                Cot | Csc => parts.push(Expr::call(Sin, inner())),
                Asin | Acos | Acosh | Atanh => parts.extend([inner() - one(), inner() + one()]),
                Asec | Acsc | Acoth | Asech => {
                    parts.extend([inner(), inner() - one(), inner() + one()]);
                }
            }
        }
        ExprKind::LogBase { base, argument } => {
            parts.extend([(**base).clone(), (**base).clone() - one(), (**argument).clone()]);
        }
        ExprKind::Product(factors) => {
            let divisors = factors.iter().filter(|(operator, _)| *operator == Operator::Over);
            parts.extend(divisors.map(|(_, divisor)| divisor.clone()));
        }
        ExprKind::Power(base, exponent) if exponent.as_integer().is_none() => {
            parts.push((**base).clone());
        }
        ExprKind::Polylog(polylog) => parts.push(polylog.argument.to_expr() - one()),
        _ if let Some(Operation::Iterated { letters, argument }) = expr.as_operation() => {
            parts.extend(letters.iter().map(|letter| argument.clone() - letter.clone()));
        }
        _ => {}
    }
    expr.children().for_each(|child| critical_parts(child, parts));
}

/// An interval, as the image of `0 < s < 1`.
struct Line<'l> {
    from: &'l Complex,
    to: &'l End,
}

impl Line<'_> {
    fn at(&self, s: &Real) -> Option<Complex> {
        let offset = match self.to {
            End::At(to) => &(to - self.from) * &s.clone().into(),
            End::Infinity(sign) => {
                signed(*sign, s.over(&(&Real::integer(1, s.bits()) - s)).ok()?.into())
            }
        };
        Some(self.from + &offset)
    }
}

struct Search<'s, 'f, 'r, 'a> {
    function: &'s mut Function<'f, 'r, 'a>,
    part: &'s Expr,
    line: &'s Line<'s>,
}

impl Search<'_, '_, '_, '_> {
    /// The binary logarithm of the size at a multiple of `2^−level`. It is `−∞` at a zero, and `+∞`
    /// where there is no value.
    fn size(&mut self, s: &Real, level: i64) -> Result<f64> {
        let bits = 48 + 2 * level as usize;
        let Some(x) = self.line.at(s) else { return Ok(f64::INFINITY) };
        let x = Value::Ball(x.map(|part| part.with_bits(bits)));
        Ok(match self.function.part_at(self.part, x, [bits, bits])? {
            None => f64::INFINITY,
            Some(value) if value.contains_zero() => f64::NEG_INFINITY,
            Some(value) => {
                let power = value.magnitude();
                value.map(|part| part.shifted(-power)).norm().to_f64().log2() / 2.0 + power as f64
            }
        })
    }

    /// The bottom of a dip, if it is strictly inside the interval, and is a zero or is sharp.
    fn descend(&mut self, mut s: Real, mut size: f64, halvings: i64) -> Result<Option<Real>> {
        let one = Real::integer(1, s.bits());
        let is_inside = |s: &Real| {
            [s, &(&one - s)].iter().all(|gap| gap.sign().is_some_and(|sign| sign.is_gt()))
        };
        // The size of the neighbours, level by level. Near a zero it keeps falling.
        let mut rims = Vec::new();
        for level in GRID_BITS + 1..=halvings {
            if size == f64::NEG_INFINITY {
                // The precision may hide a zero that is only very near.
                size = self.size(&s, halvings)?;
                if size == f64::NEG_INFINITY {
                    break;
                }
            }
            let (step, mut rim) = (one.shifted(-level), f64::NEG_INFINITY);
            for next in [&s - &step, &s + &step].into_iter().filter(is_inside) {
                let found = self.size(&next, level)?;
                rim = rim.max(found);
                if found < size {
                    (s, size) = (next, found);
                }
            }
            rims.push(rim);
            let has_stalled = rims.len().checked_sub(7).is_some_and(|old| rims[old] - rim < 0.5);
            if level > 16 && (!is_inside(&s) || (&one - &s).magnitude() < -20) {
                return Ok(None);
            }
            if has_stalled {
                return Ok(Some(s).filter(|s| is_inside(s) && rims[0] - rim > 0.5));
            }
        }
        let zero = if size == f64::NEG_INFINITY { s } else { s.widened(-halvings) };
        Ok(Some(zero).filter(is_inside))
    }
}
