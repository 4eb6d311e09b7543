//! Input past a limit is refused, and work can be cancelled.

use std::sync::atomic::AtomicBool;

use plog_algebra::{Equality, Limit, Refusal, check_identity};

use crate::{evaluate, integrate, judge, parse, proved, refuted};

#[test]
fn each_limit_is_named() {
    for (claim, limit) in [
        ("Li(2) = 9^9^9^9", Limit::Exponent),
        ("Li(2) = (x^1000)^1000", Limit::Exponent),
        ("Li(2) = 99999^99999", Limit::Number),
        ("Li(2) = (Li(1) + Li(2) + Li(3) + Li(4) + x)^1000", Limit::Work),
        ("Li(2) = (1-x)^100000", Limit::Work),
        ("Le(-1000000000,2) = Li(-1000000000,2) + Li(-999999998)", Limit::Work),
    ] {
        assert_eq!(judge(claim), Err(Refusal::Limit(limit)), "{claim}");
    }
    assert_eq!(judge(&format!("Li(2) = {}", "7".repeat(20_001))), Err(Limit::Number.into()));
    assert_eq!(integrate("Le(60,2)(1-x)*Le(61,2)(x)*x"), Err(Limit::Work.into()));
    assert_eq!(integrate("Li(1000000000)"), Err(Limit::Work.into()));
    assert_eq!(evaluate("9^9^9^9", "", 10), Err(Limit::Number.into()));
    assert_eq!(evaluate("Li(-1000000000)", "1/2", 10), Err(Limit::NumericWork.into()));
    assert_eq!(evaluate("pi", "", 10_001), Err(Limit::Digits.into()));
}

#[test]
fn long_numbers_are_exact() {
    let long = "123456789".repeat(556);
    proved(&format!("{long}*Li(1)^2 = 2*{long}*Li(1,1)"));
    refuted(&format!("{long}1*Li(1)^2 = 2*{long}2*Li(1,1)"));
}

/// `∫ Li(n)·Li(2)/x` by emptying the first row.
fn long_result(n: usize) -> String {
    let sign = |k: usize| if k.is_multiple_of(2) { '+' } else { '-' };
    let products: String =
        (0..n).map(|k| format!("{} Li({})*Li({}) ", sign(k), n - k, 3 + k)).collect();
    format!("int Li({n})*Li(2)/x = {products}{} Li(1,{})", sign(n), n + 2)
}

#[test]
fn a_result_of_100000_products() {
    let claim = long_result(100_000);
    proved(&claim);
    refuted(&claim.replace("+ Li(500)*", "+ 2*Li(500)*"));
}

#[test]
fn work_can_be_cancelled() {
    let (left, right) = (parse("Li(2)^3"), parse("Li(6)"));
    let outcome = check_identity(&left, &right, Equality::Exact, &AtomicBool::new(true));
    assert_eq!(outcome, Err(Refusal::Cancelled));
}
