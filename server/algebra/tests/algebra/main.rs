//! Tests of the algebra through its public functions, on expressions as text.

mod closed_forms;
mod export;
mod limits;
mod numbers;
mod proofs;
mod random;

use std::sync::atomic::AtomicBool;

use plog_algebra::{Equality, Refusal, Verdict};
use plog_syntax::Expr;

static RUN: AtomicBool = AtomicBool::new(false);

fn parse(text: &str) -> Expr {
    plog_syntax::parse_expression(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// The verdict on `LEFT = RIGHT`, on `LEFT = RIGHT + C`, or on `int INTEGRAND = RESULT`.
fn judge(claim: &str) -> Result<Verdict, Refusal> {
    let (left, right) = claim.split_once(" = ").expect("a claim has two sides");
    match (left.strip_prefix("int "), right.strip_suffix(" + C")) {
        (Some(integrand), _) => {
            plog_algebra::check_antiderivative(&parse(integrand), &parse(right), &RUN)
        }
        (None, Some(right)) => {
            plog_algebra::check_identity(&parse(left), &parse(right), Equality::UpToConstant, &RUN)
        }
        (None, None) => {
            plog_algebra::check_identity(&parse(left), &parse(right), Equality::Exact, &RUN)
        }
    }
}

#[track_caller]
fn proved(claim: &str) {
    assert_eq!(judge(claim), Ok(Verdict::Proved), "{claim}");
}

/// The evidence against a claim.
#[track_caller]
fn refuted(claim: &str) -> String {
    match judge(claim) {
        Ok(Verdict::Refuted { evidence }) => evidence,
        other => panic!("{claim}: {other:?}"),
    }
}

fn integrate(integrand: &str) -> Result<String, Refusal> {
    plog_algebra::integrate(&parse(integrand), &RUN)
}

fn evaluate(expr: &str, at: &str, digits: usize) -> Result<String, Refusal> {
    let at = (!at.is_empty()).then(|| parse(at));
    plog_algebra::evaluate(&parse(expr), at.as_ref(), digits, &RUN, &|_| {})
}
