//! Rough values of functions at many points, for plots.

use std::rc::Rc;
use std::sync::atomic::AtomicBool;

use dashu_ratio::RBig;
use plog_ball::{self as ball, Complex, Evaluator, Value};
use plog_syntax::{Argument, Expr, ExprKind};
use rustc_hash::FxHashMap;

use crate::functions::{Plan, Values, arithmetic_cost, zeta_at_negative};
use crate::obstacle::{Obstacle, Refusal, Result};
use crate::polylog::Polylog;
use crate::riemann;
use crate::work::{Budget, Limit};
use crate::workspace::Workspace;

/// Steps for all that one sampler does, and for one function.
const STEPS: u64 = 8_000_000;
const STEPS_EACH: u64 = 4_000_000;
/// The precisions that are tried in turn, since terms may cancel.
const BITS: [usize; 3] = [32, 96, 256];
const DIGITS: usize = 4;

/// Samples any number of functions within one limit of work, sharing their polylogarithms.
pub struct Sampler<'a> {
    space: Workspace<'a>,
    known: FxHashMap<(Polylog, RBig, usize), Complex>,
}

impl<'a> Sampler<'a> {
    pub fn new(cancel: &'a AtomicBool) -> Self {
        Self { space: Workspace::new(Budget::new(STEPS, cancel)), known: FxHashMap::default() }
    }

    /// The values at fractions between 0 and 1, each right to four digits. Where there is no real
    /// value, or none that an `f64` holds, there is `None`.
    pub fn sample(
        &mut self,
        expr: &Expr,
        variable: char,
        numerators: &[u32],
        denominator: u32,
    ) -> Result<Vec<Option<f64>>, Refusal> {
        if !numerators.iter().all(|numerator| (1..denominator).contains(numerator)) {
            return Err(Obstacle::PointsOutsideTheInterval.into());
        }
        let work = Rc::clone(&self.space.work);
        let _share = work.share(STEPS_EACH);
        let points = numerators.iter().map(|&n| RBig::from_parts(n.into(), denominator.into()));
        points.map(|point| Ok(self.rough_value(expr, variable, &point)?)).collect()
    }

    fn rough_value(&mut self, expr: &Expr, variable: char, point: &RBig) -> Result<Option<f64>> {
        let mut vanishes = false;
        for bits in BITS {
            let value = match self.value(expr, variable, point, bits) {
                Ok(value) if value.im.contains_zero() => value.re,
                Err(Obstacle::Ball(ball::Error::Imprecise)) => continue,
                Err(Obstacle::Ball(ball::Error::TooLarge)) => return Err(Limit::Number.into()),
                Ok(_) | Err(Obstacle::Ball(_)) => return Ok(None),
                Err(obstacle) => return Err(obstacle),
            };
            if value.faithful_decimal(DIGITS).is_some() {
                return Ok(Some(value.to_f64()).filter(|value| value.is_finite()));
            }
            vanishes = value.contains_zero() && value.magnitude() < -(bits as i64) / 2;
        }
        Ok(vanishes.then_some(0.0))
    }

    fn value(&mut self, expr: &Expr, variable: char, point: &RBig, bits: usize) -> Result<Complex> {
        let Self { space, known } = self;
        // Only functions of `x` and `1-x` recur often enough on a page to be kept.
        let is_rare = |part: &Expr| match &part.kind {
            ExprKind::Polylog(polylog) => matches!(polylog.argument, Argument::Other(_)),
            kind => matches!(kind, ExprKind::Operation(_)),
        };
        if expr.find(&is_rare).is_some() {
            let point = Value::Exact(point.clone());
            return Values::new(space, bits)
                .with_letter(variable, point, |values| values.ball(expr));
        }
        space.work.spend(arithmetic_cost(expr, bits))?;
        let mut leaf = |leaf: &Expr| -> Result<Value> {
            let valueless = |name| Err(Obstacle::ParameterInPlot(name));
            let key = match &leaf.kind {
                ExprKind::Polylog(_) if variable != 'x' => return valueless('x'),
                ExprKind::Polylog(written) if let Some(polylog) = Polylog::read(written) => {
                    (polylog, point.clone(), bits)
                }
                ExprKind::Zeta(row) => match riemann::negated_entry(row) {
                    Some(n) => return zeta_at_negative(space, n, bits),
                    None => (Polylog::of_zeta(row)?, RBig::ONE, bits),
                },
                ExprKind::Symbol(name) if *name != variable => return valueless(*name),
                _ => return Ok(Value::Exact(point.clone())),
            };
            if let Some(value) = known.get(&key) {
                return Ok(Value::Ball(value.clone()));
            }
            let plan = Plan::new(space, &key.0, &key.1, bits)?;
            space.work.afford(plan.cost as u64)?;
            let value = plan.run(space)?;
            known.insert(key, value.clone());
            Ok(Value::Ball(value))
        };
        Evaluator::new(bits, &mut leaf).ball(expr)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sample(text: &str, numerators: &[u32]) -> Result<Vec<Option<f64>>, Refusal> {
        let expr = plog_syntax::parse_expression(text).unwrap();
        Sampler::new(&AtomicBool::new(false)).sample(&expr, 'x', numerators, 100)
    }

    #[test]
    fn values_agree_with_closed_forms() {
        for (text, expected) in [
            ("Li(1,1)", (|x| (1.0 - x).ln().powi(2) / 2.0) as fn(f64) -> f64),
            ("Li(2) + Li(2)(1-x) - zeta(2)", |x| -x.ln() * (1.0 - x).ln()),
            ("Li(1,1)(-x) + G(2; x)", |x| (1.0 + x).ln().powi(2) / 2.0 + (1.0 - x / 2.0).ln()),
            ("10^20*Li(1) + 10^20*log(1-x) + x", |x| x),
        ] {
            for (n, value) in [1, 40, 99].into_iter().zip(sample(text, &[1, 40, 99]).unwrap()) {
                let ratio = value.unwrap() / expected(f64::from(n) / 100.0);
                assert!((ratio - 1.0).abs() < 1e-3, "{text} at {n}/100");
            }
        }
    }

    #[test]
    fn gaps_and_refusals() {
        assert_eq!(sample("1/sqrt(2x-1)", &[25, 50]), Ok(vec![None, None]));
        assert_eq!(sample("Li(1) + log(1-x)", &[30]), Ok(vec![Some(0.0)]));
        assert_eq!(sample("a*x", &[1]), Err(Refusal::Unsupported("a has no value".into())));
        assert!(matches!(sample("rootsum(t^60+t+3, t, log(x-t))", &[9]), Err(Refusal::Limit(_))));
        assert!(matches!(sample("Li(-100000,100000)", &[99]), Err(Refusal::Limit(_))));
    }
}
