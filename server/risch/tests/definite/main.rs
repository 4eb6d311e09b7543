//! Definite integrals and one-sided limits through their public interface.

mod domains;
mod random;
mod random_domains;
mod rewriting;
mod values;

use std::sync::atomic::AtomicBool;

use plog_risch::ball::{Complex, Error, Evaluator};
use plog_risch::{Domain, NoValue, definite_integral, difference_of_limits};
use plog_syntax::{Bound, Expr, Sign, parse_expression};

static NEVER: AtomicBool = AtomicBool::new(false);

#[track_caller]
fn parse(text: &str) -> Expr {
    parse_expression(text).expect(text)
}

/// The domain on which these expressions, with spaces between them, are positive.
fn domain(positive: &str) -> Domain {
    positive.split_whitespace().map(parse).fold(Domain::real_line('x'), Domain::where_positive)
}

fn bound(text: &str) -> Bound {
    match text {
        "oo" => Bound::Infinity(Sign::Plus),
        "-oo" => Bound::Infinity(Sign::Minus),
        _ => Bound::At(parse(text)),
    }
}

fn integral(integrand: &str, from: &str, to: &str) -> Result<Expr, NoValue> {
    definite_integral(&parse(integrand), 'x', &[from, to].map(bound), &NEVER)
}

fn difference(function: &str, from: &str, to: &str) -> Result<Expr, NoValue> {
    difference_of_limits(&parse(function), 'x', &[from, to].map(bound), &NEVER)
}

/// The value of a constant, if it has one.
fn number(expr: &Expr, bits: usize) -> Option<Complex> {
    Evaluator::new(bits, &mut |_| Err(Error::Undefined)).ball(expr).ok()
}
