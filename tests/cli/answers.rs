//! Answers of the engine of iterated integrals at the edges: huge numbers, `i`, and true reasons.

use crate::harness::plog;

#[track_caller]
fn printed(arguments: &[&str]) -> String {
    let run = plog(arguments);
    assert_eq!(run.status, 0, "{run:?}");
    run.stdout.trim_end().to_owned()
}

#[track_caller]
fn value(head: &str) -> String {
    let answer = plog(&["solve", head, "--format", "json"]).json();
    answer["result"].as_str().unwrap_or_else(|| panic!("{head}: {answer}")).to_owned()
}

#[test]
fn a_huge_whole_number_is_never_taken_for_a_smaller_one() {
    for (head, expected) in [
        ("sum_(k=3000000000)^(3000000001) k", "6000000001"),
        ("sum_(k=-3000000001)^(-3000000000) k", "-6000000001"),
        ("sum_(k=10^30)^(10^30+2) (k-10^30)^2", "5"),
        ("sum_(k=2147483646)^(2147483649) 1", "4"),
        ("sum_(k=3000000001)^(3000000000) k", "0"),
    ] {
        assert_eq!(value(head), expected, "{head}");
    }
    for head in ["sum_(k=3000000000)^(4000000000) k", "sum_(k=2^64+1)^oo 1/k^2"] {
        let answer = plog(&["solve", head, "--format", "json"]).json();
        assert!(answer["reason"].to_string().contains("1000 terms"), "{head}: {answer}");
    }
}

#[test]
fn coefficients_may_hold_i() {
    // (πx + i)·(x + π) multiplied out.
    let found = printed(&["simplify", "(x*pi+i)*(x+pi)*log(x)"]);
    let found = found.split(" for ").next().unwrap();
    let error = format!("{found} - (pi*x^2 + pi^2*x + i*x + i*pi)*log(x)");
    assert_eq!(printed(&["simplify", &error]), "0");
    // The first has a pole that is not rational. In the second, the factor with i is constant.
    assert_eq!(plog(&["solve", "Li(2)(x)/((x*pi+i)*(x+pi))"]).status, 1);
    let error =
        format!("({})*(pi^2+i*pi+1) - zeta(3)", value("int_0^1 Li(2)(x)/(x*(pi^2+i*pi+1)) dx"));
    assert_eq!(printed(&["simplify", &error]), "0");
    // The leading term at −1 has Li(2)(1/2)·Li(2)(2), which is complex.
    let head = "int_(-1)^0 Li(2)(1/(1-x))*Li(2)(-2*x)/(1+x) dx";
    assert_eq!(plog(&["solve", head, "--format", "json"]).json()["status"], "divergent");
}

#[test]
fn a_constant_is_written_at_the_point_that_needs_fewest_terms() {
    // By the geometric series, the integral of log(x)^k/(x + c) is −(−1)^k·k!·Li(k+1)(−1/c).
    for (head, expected) in [
        ("int_0^1 log(x)^2/(x+2) dx", "-2*Li(3)(-1/2)"),
        ("int_0^1 log(x)^3/(x+3) dx", "6*Li(4)(-1/3)"),
        ("int_0^1 log(x)^2/(2*x+1) dx", "-Li(3)(-2)"),
        ("int_0^1 log(x)^2/(x-4/3) dx", "-2*Li(3)(3/4)"),
        ("sum_(n=1)^oo (-2/3)^n/n^3", "Li(3)(-2/3)"),
    ] {
        assert_eq!(value(head), expected, "{head}");
    }
    // A zeta value past the table has no other point.
    assert!(printed(&["simplify", "zeta(2,2,2,2,2,2,2)"]).contains("zeta"));
}

#[test]
fn a_function_keeps_its_name_away_from_zero() {
    for (text, expected) in [
        ("Li(2)(-x) for x > 1", "Li(2)(-x)"),
        ("Li(3)(x) for 1/2 < x < 1", "Li(3)(x)"),
        ("log(x) for x > 2", "log(x)"),
    ] {
        let found = printed(&["simplify", text]);
        assert_eq!(found.split(" for ").next(), Some(expected), "{text}");
    }
}

#[test]
fn a_refusal_names_the_rule_that_is_broken() {
    for (head, reason) in [
        ("sum_(n=0)^oo (-1)^n/(2*n+1)", "has to be a square"),
        ("sum_(n=0)^oo 1/(3*n+1)^2", "whole numbers or halves"),
        ("sum_(n=1)^oo H(3*n)/n^2", "argument of a harmonic number"),
        ("sum_(n=1)^oo 1/2^(n^2)", "linear in the index"),
        ("sum_(n=1)^oo 1/(n*pi^n)", "base of a power"),
        ("sum_(k=1)^n k", "from a whole number"),
        ("int_x^(2*x) Li(2)(t) dt", "only one limit"),
        ("sum_(n=1)^oo sin(n)/n^2", "is not written as a product"),
    ] {
        let answer = plog(&["solve", head, "--format", "json"]).json();
        assert!(answer["reason"].to_string().contains(reason), "{head}: {answer}");
    }
}

#[test]
fn a_jump_that_stays_is_named() {
    // On either side of π the answer is ±(sin(x) − x·cos(x)), which is ±π there.
    assert!(printed(&["solve", "x*abs(sin(x))"]).contains("jumps at x = pi,"));
    for head in ["int x*abs(sin(x)) dx for 0 < x < 3", "abs(x-1)", "sqrt(csc(x)-sin(x))"] {
        assert!(!printed(&["solve", head]).contains("jumps"), "{head}");
    }
}
