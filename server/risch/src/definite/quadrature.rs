//! The last guard: a numerical integral, which shares nothing with the way to the exact value.
//!
//! It is the double exponential rule in floating point. It proves nothing, and speaks only where it
//! has plainly converged, so a slow singularity or a long oscillation silences it.

use std::f64::consts::{E, FRAC_PI_2, PI};

use plog_syntax::{Constant, Expr, ExprKind, Function, Operator, Sign};

use crate::ball::Complex;
use crate::line::constant::{BITS, ball, size};
use crate::line::piece::Piece;
use crate::tower::SamplePoint;
use crate::work::spend;

/// The step of the rule is halved so often.
const LEVELS: i32 = 7;
/// The substituted variable runs from minus this to this.
const REACH: f64 = 3.25;
/// As shares of the integral of the size: a change that counts as none, and a clear disagreement.
const SETTLED: f64 = 1e-6;
const CLEAR: f64 = 1e-3;

/// Whether the value is clearly not the integral over the pieces, on which the integrand is smooth.
pub(super) fn contradicts(value: &Expr, integrand: &Expr, pieces: &[Piece]) -> bool {
    let point = SamplePoint::any();
    let (mut sum, mut mass) = (0.0, 0.0);
    for piece in pieces {
        let Some((part, size)) = integral(integrand, piece, &point) else { return false };
        (sum, mass) = (sum + part, mass + size);
    }
    let is_narrow =
        |it: &Complex| ((&it.re - &it.re.centre()).magnitude() as f64).exp2() < SETTLED * mass;
    let mut balls =
        BITS.into_iter().filter_map(|bits| ball(value, pieces[0].variable, &point, bits).ok());
    balls
        .find(is_narrow)
        .is_some_and(|it| (it.re.to_f64() - sum).hypot(it.im.to_f64()) > CLEAR * mass)
}

/// The integrals of the function and of its size.
fn integral(integrand: &Expr, piece: &Piece, point: &SamplePoint) -> Option<(f64, f64)> {
    let (low, high) = (piece.lower.range.high, piece.upper.range.low);
    let cost = 10 * size(integrand);
    let term = |t: f64| {
        spend(cost);
        let (u, slope) = (FRAC_PI_2 * t.sinh(), FRAC_PI_2 * t.cosh());
        let (x, weight) = match (low.is_finite(), high.is_finite()) {
            (true, true) => {
                let gap = (high - low) / (1.0 + (2.0 * u.abs()).exp());
                (
                    if t < 0.0 { low + gap } else { high - gap },
                    (high - low) / 2.0 / u.cosh().powi(2),
                )
            }
            (true, false) => (low + (2.0 * u).exp(), 2.0 * (2.0 * u).exp()),
            (false, true) => (high - (2.0 * u).exp(), 2.0 * (2.0 * u).exp()),
            (false, false) => ((2.0 * u).sinh(), 2.0 * (2.0 * u).cosh()),
        };
        let letter =
            |name| if name == piece.variable { x } else { point.parameter(name).to_f64().value() };
        Some(value(integrand, &letter) * weight * slope)
            .filter(|it| low < x && x < high && it.is_finite())
    };
    let mut sums: Vec<f64> = Vec::new();
    for level in 2..=LEVELS {
        let step = 0.5f64.powi(level);
        let (mut sum, mut mass, mut edge) = (0.0, 0.0, 0.0f64);
        for (direction, first) in [(1.0, 0), (-1.0, 1)] {
            let places = (first..=(REACH / step) as i32).map(|k| direction * f64::from(k) * step);
            let terms = Vec::from_iter(places.map_while(term));
            sum += step * terms.iter().sum::<f64>();
            mass += step * terms.iter().map(|term| term.abs()).sum::<f64>();
            edge = edge.max(terms.last()?.abs());
        }
        let is_settled = |earlier: &f64| (earlier - sum).abs() < SETTLED * mass;
        if sums.len() > 2 && sums.iter().rev().take(2).all(is_settled) {
            return (edge < 10.0 * SETTLED * mass).then_some((sum, mass));
        }
        sums.push(sum);
    }
    None
}

fn value(expr: &Expr, letter: &impl Fn(char) -> f64) -> f64 {
    let of = |expr| value(expr, letter);
    match &expr.kind {
        ExprKind::Number(number) => {
            number.digits.parse().unwrap_or(f64::NAN) / 10f64.powf(number.decimals.into())
        }
        ExprKind::Symbol(name) => letter(*name),
        ExprKind::Constant(Constant::Pi) => PI,
        ExprKind::Constant(Constant::E) => E,
        ExprKind::Call(function, argument) => call(*function, of(argument)),
        ExprKind::LogBase { base, argument } => of(argument).log(of(base)),
        ExprKind::Sum(terms) => {
            terms.iter().map(|(sign, it)| if *sign == Sign::Plus { of(it) } else { -of(it) }).sum()
        }
        ExprKind::Product(factors) => factors.iter().fold(1.0, |product, (how, it)| {
            if *how == Operator::Times { product * of(it) } else { product / of(it) }
        }),
        ExprKind::Power(base, exponent) => of(base).powf(of(exponent)),
        _ => f64::NAN,
    }
}

fn call(function: Function, u: f64) -> f64 {
    use Function::*;
    match function {
        Exp => u.exp(),
        Log => u.ln(),
        Sqrt => u.sqrt(),
        Abs => u.abs(),
        Sin => u.sin(),
        Cos => u.cos(),
        Tan => u.tan(),
        Cot => u.tan().recip(),
        Sec => u.cos().recip(),
        Csc => u.sin().recip(),
        Sinh => u.sinh(),
        Cosh => u.cosh(),
        Tanh => u.tanh(),
        Coth => u.tanh().recip(),
        Sech => u.cosh().recip(),
        Csch => u.sinh().recip(),
        Asin => u.asin(),
        Acos => u.acos(),
        Atan => u.atan(),
        Acot => u.recip().atan(),
        Asec => u.recip().acos(),
        Acsc => u.recip().asin(),
        Asinh => u.asinh(),
        Acosh => u.acosh(),
        Atanh => u.atanh(),
        Acoth => u.recip().atanh(),
        Asech => u.recip().acosh(),
        Acsch => u.recip().asinh(),
    }
}
