//! `solve`, `simplify`, `series` and `eval` heed the domain of their question.

use serde_json::{Value, json};

use crate::harness::{pipe, plog};

fn solved(head: &str) -> Value {
    plog(&["solve", head, "--format", "json"]).json()
}

#[track_caller]
fn printed(args: &[&str]) -> String {
    let run = plog(args);
    assert_eq!(run.status, 0, "{args:?}: {run:?}");
    run.stdout.trim().to_owned()
}

#[track_caller]
fn value(expr: &str, at: &str) -> f64 {
    printed(&["eval", "--digits", "15", "--at", at, "--", expr]).parse().expect(expr)
}

#[test]
fn a_derivative_is_taken_before_the_point_is_put_in() {
    for (expr, at, expected) in [
        ("diff(H(0,1;x),x)", "1/2", 4_f64.ln()),
        ("diff(G(2,1;z),z)", "1/2", 0.5_f64.ln() / -1.5),
        ("diff(int_1^x log(t) dt,x)", "2", 2_f64.ln()),
        ("diff(int_0^x exp(t^2) dt,x)", "1", 1_f64.exp()),
        ("diff(sum_(n=1)^oo x^n/n,x)", "-1/2", 2.0 / 3.0),
        ("diff(int_0^1 x^2*t dt,x)", "3", 3.0),
        ("int_0^1 diff(x^2*t,x) dt", "3", 3.0),
        ("int_0^pi cos(x*t) dt", "0", std::f64::consts::PI),
    ] {
        assert!((value(expr, at) - expected).abs() < 1e-13, "{expr} at {at}");
    }
}

#[test]
fn a_value_needs_a_point_inside_the_domain() {
    for args in [
        &["eval", "abs(x)-x"][..],
        &["eval", "abs(a)-a+x", "--at", "0"],
        &["eval", "1/x for x > 1", "--at", "1/2"],
        &["eval", "diff(sum_(n=1)^oo x^n/n,x)", "--at", "2"],
        &["series", "1/(1-x) for x > 1"],
        &["simplify", "sum_(k=0)^1 1/k"],
        &["simplify", "sum_(k=0)^1 sin(x)/k"],
    ] {
        assert_eq!(plog(args).status, 1, "{args:?}");
    }
    assert_eq!(value("1/x for x > 1", "4"), 0.25);
}

#[test]
fn a_value_is_sought_wherever_it_converges() {
    for (head, at, expected) in
        [("sum_(n=0)^oo 1/x^n", "3", 1.5), ("int_2^z 1/(x-1) dx", "3", 2_f64.ln())]
    {
        let answer = solved(head);
        assert_eq!(answer["interval"], json!(["1", "oo"]), "{head}");
        assert!((value(answer["result"].as_str().unwrap(), at) - expected).abs() < 1e-13, "{head}");
    }
    let laplace = solved("int_0^oo exp(-a*x) dx");
    assert_eq!([&laplace["result"], &laplace["interval"]], [&json!("1/a"), &json!(["0", "oo"])]);
    assert_eq!(solved("sum_(n=0)^oo x^n for x > 0")["status"], "divergent");
}

#[test]
fn an_answer_holds_for_negative_values_or_says_that_it_does_not() {
    let log_of_abs = printed(&["simplify", "log(abs(x))"]);
    assert!(log_of_abs.contains(" for ") || (value(&log_of_abs, "-2") - 2_f64.ln()).abs() < 1e-13);
    let integral = solved("int_0^z log(x^2) dx");
    let at_minus_one = || value(integral["result"].as_str().unwrap(), "-1");
    assert!(!integral["interval"].is_null() || (at_minus_one() - 2.0).abs() < 1e-13);
}

#[test]
fn a_clause_reaches_every_engine() {
    assert_eq!(solved("exp(x^2)*(1+abs(x)/x) for x < 0")["result"], "0");
    assert_eq!(solved("int_0^oo exp(-a*x) dx for a > 0")["result"], "1/a");
    assert_eq!(printed(&["simplify", "abs(a)*x/a for a < 0"]), "-x");
}

#[test]
fn elementary_functions_are_simplified_and_expanded() {
    assert_eq!(printed(&["simplify", "sin(x)^2+cos(x)^2"]), "1");
    assert!(printed(&["series", "sin(x)", "--order", "5"]).starts_with("x - x^3/6 + O("));
}

#[test]
fn a_clause_under_which_a_refuted_claim_holds_is_offered() {
    for (claim, clause) in [
        ("identity Li(2)(x)+Li(2)(1/x) = -pi^2/6-log(-x)^2/2", "for x < 0"),
        ("identity exp(x)*abs(x) = x*exp(x)", "for x > 0"),
        ("identity atan(x) + atan(1/x) = pi/2", "for x > 0"),
        ("identity sqrt((t-1)^2) = t-1", "for t > 1"),
    ] {
        let run = pipe(format!("{claim}\n"), &["check", "-"]);
        assert!(
            format!("{}{}", run.stdout, run.stderr).contains(&format!("`{clause}`")),
            "{run:?}"
        );
    }
}
