//! The integrator and the checker through their public interface.

mod answers;
mod checks;
mod decisions;
mod domains;
mod limits;
mod properties;
mod radicals;
mod random_radicals;

use std::sync::atomic::AtomicBool;

use dashu_ratio::RBig;
use plog_risch::ball::{Complex, Error, Evaluator, Value};
use plog_risch::{Outcome, integrate};
use plog_syntax::{Expr, ExprKind, parse_expression};

static NEVER: AtomicBool = AtomicBool::new(false);

#[track_caller]
fn parse(text: &str) -> Expr {
    parse_expression(text).expect(text)
}

fn outcome(integrand: &str) -> Outcome {
    integrate(&parse(integrand), 'x', &NEVER)
}

#[track_caller]
fn answer(integrand: &str) -> String {
    match outcome(integrand) {
        Outcome::Solved { text, .. } => text,
        other => panic!("{integrand}: {other:?}"),
    }
}

fn ratio(numerator: i64, denominator: i64) -> RBig {
    RBig::from(numerator) / RBig::from(denominator)
}

/// The value with `a = 7/2`, `b = 7/3`, `c = 7/4` and so on, if every step of it is real.
fn real_value(expr: &Expr, x: &RBig, bits: usize) -> Option<Complex> {
    let mut leaf = |leaf: &Expr| match leaf.kind {
        ExprKind::Symbol('x') => Ok(Value::Exact(x.clone())),
        ExprKind::Symbol(name) => Ok(Value::Exact(ratio(7, name as i64 - 'a' as i64 + 2))),
        _ => Err(Error::Undefined),
    };
    let mut evaluator = Evaluator::new(bits, &mut leaf);
    evaluator.ball(expr).ok().filter(|_| !evaluator.left_the_reals())
}
