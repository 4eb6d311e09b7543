//! Inputs that tempt a wrong branch, on the built command.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;

use crate::search::oracle::{Gap, Oracle, Work};

fn plog(arguments: &[&str], input: &str) -> (Option<i32>, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_plog"));
    let command = command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.stderr(Stdio::null()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    (output.status.code(), String::from_utf8(output.stdout).unwrap())
}

fn findings(text: &str) -> Vec<Value> {
    serde_json::from_str(&plog(&["check", "-", "--format", "json"], text).1).expect(text)
}

#[track_caller]
fn all(wanted: &[&str], claims: &[&str]) {
    let codes = |claim: &str| -> Vec<String> {
        let text =
            if claim.starts_with("int ") { claim.into() } else { format!("identity {claim}") };
        findings(&text).iter().map(|finding| finding["code"].as_str().unwrap().into()).collect()
    };
    let found = claims.iter().map(|claim| (claim, codes(claim)));
    let others: Vec<_> = found.filter(|(_, codes)| codes != wanted).collect();
    assert!(others.is_empty(), "{others:#?}");
}

fn solution(integrand: &str) -> Value {
    serde_json::from_str(&plog(&["solve", integrand, "--format", "json"], "").1).expect(integrand)
}

#[test]
fn an_answer_holds_on_the_whole_domain_of_its_integrand() {
    for (integrand, answer) in [
        ("log(x^2)/x", "log(x^2)^2/4"),
        ("log((x-1)^2)", "(x - 1)*log((x - 1)^2) - 2*x"),
        ("zeta(3)/x", "zeta(3)*log(abs(x))"),
        ("log(1-x)/x + 1/x", "log(abs(x)) - Li(2)(x)"),
        ("x^n + 1/x", "x^(n + 1)/(n + 1) + log(abs(x))"),
        ("abs(x)", "x*abs(x)/2"),
        ("1/abs(x)", "abs(x)*log(abs(x))/x"),
        ("sqrt(abs(a*x))", "2*x*sqrt(abs(a*x))/3"),
        ("abs(sin(x))^n*cos(x)", "abs(sin(x))^n*sin(x)/(n + 1)"),
    ] {
        assert_eq!(solution(integrand)["result"], answer);
    }
}

#[test]
fn a_logarithm_that_a_parameter_makes_negative_has_an_abs() {
    let answer = solution("x^(1/3)/(x^2 + a)")["result"].as_str().unwrap().to_owned();
    assert_eq!(answer.matches("log(").count(), answer.matches("log(abs(").count(), "{answer}");
}

#[test]
fn a_logarithm_from_one_side_of_an_abs_is_real_on_the_other() {
    for integrand in [
        "1/(sqrt(abs(x))*(x^2 + a)*(x - 1))",
        "sqrt(abs(x))/((x^2 + 1)*(x - 1))",
        "1/(sqrt(abs(x))*(x^2 + 10000)*(x - 1))",
    ] {
        let answer = solution(integrand)["result"].as_str().expect(integrand).to_owned();
        let answer = plog_syntax::parse_expression(&answer).unwrap();
        for x in [-5000.0, -2.9, 0.2, 2.9, 5000.0] {
            let value = Oracle::new(&[('x', x), ('a', 0.43)], &Work::new(100_000)).value(&answer);
            assert!(!matches!(value, Err(Gap::NotReal)), "{answer} at {x}");
        }
    }
}

#[test]
fn no_answer_is_given_that_holds_on_a_part_only() {
    for integrand in ["zeta(2)*abs(x)", "zeta(2)*abs(1-x)"] {
        assert_eq!(solution(integrand)["result"], Value::Null, "{integrand}");
    }
    let exercise = "int zeta(2)*abs(x)\n";
    assert_eq!(plog(&["complete", "-"], exercise), (Some(1), exercise.to_owned()));
}

#[test]
fn what_holds_wherever_it_is_real_is_proved() {
    all(
        &[],
        &[
            "e^(-ln|x|) = 1/|x|",
            "exp(-3*log(abs(x - 1))) = 1/abs(x - 1)^3",
            "2*log(t-5) = log((t-5)^2)",
            "2*log(t-500) + x = log((t-500)^2) + x",
            "2*log(asin(2x)-1) = log((asin(2x)-1)^2)",
            "x^a*x^b = x^(a+b)",
            "(x*y)^n = x^n*y^n",
            "log(x^n) = n*log(abs(x))",
            "((-1)^n)^2 = 1",
            "sqrt(x^2) + log(x) = x + log(x) + C",
            "zeta(2)*sqrt(x)^2 = pi^2/6*x",
            "int zeta(2)*log(x^2)/x = zeta(2)*log(x)^2",
            "int zeta(3)*t dt = zeta(3)*t^2/2",
            "int x^n = x^(n+1)/(n+1)",
        ],
    );
}

#[test]
fn a_base_is_not_taken_to_be_positive() {
    let claims = [
        "abs(x)^n = x^n",
        "(x^a)^b = x^(a*b)",
        "(x^2)^n = x^(2*n)",
        "abs(a)^n*x = a^n*x",
        "abs(x)^x = x^x",
        "zeta(2)*abs(x) = zeta(2)*x",
    ];
    all(&["false-identity"], &claims);
    all(&["wrong-result"], &["int abs(x)^n = x^(n+1)/(n+1)"]);
}

#[test]
fn a_result_that_is_real_nowhere_is_wrong() {
    let claims = ["int 1 = sqrt(-1-x^2)", "int 1 = sqrt(x - exp(x))", "int x = x*log(-1-x^2)"];
    all(&["wrong-result"], &claims);
}

#[test]
fn a_zero_in_disguise_is_not_divided_by() {
    for zero in ["(cos(pi/5)-(1+sqrt(5))/4)", "(log(3+2*sqrt(2))-2*log(1+sqrt(2)))"] {
        for claim in ["Z/Z = 1", "x*Z*Z^(-1) = x", "log(Z) = log(Z)", "0*cot(Z) = 0"] {
            let text = format!("identity {}", claim.replace('Z', zero));
            assert_eq!(findings(&text).len(), 1, "{text}");
        }
        assert_eq!(solution(&format!("{zero}/{zero}"))["result"], Value::Null);
    }
}

#[test]
fn with_no_x_the_one_letter_is_the_variable() {
    all(&["false-identity"], &["sin(t) = cos(t) + C", "zeta(2)*t = t^2 + C"]);
    all(&[], &["sin(t)^2 = -cos(t)^2 + C", "sin(a+b)^2 = -cos(a+b)^2 + C"]);
    let suggests_constant = |text| findings(text)[0]["message"].as_str().unwrap().contains("+ C");
    assert!(suggests_constant("identity sin(t)^2 = -cos(t)^2"));
    for text in [
        "identity sin(t) = cos(t)",
        "identity a = b",
        "identity pi = 22/7",
        "identity abs(t - 1)^t = (t - 1)^t",
    ] {
        assert!(!suggests_constant(text), "{text}");
    }
}

#[test]
fn of_several_letters_none_is_guessed_to_be_the_variable() {
    all(&["ambiguous"], &["t + a = t + C"]);
    all(&["false-identity"], &["sin(a*t) = cos(a*t) + C"]);
}

#[test]
fn derivatives_are_checked() {
    all(
        &[],
        &[
            r"\frac{d}{dx} Li_2(x) = Li_1(x)/x",
            "diff(Li(1,2)(1-x), x) = -Li(2)(1-x)/x",
            "diff(Le(1,2), x) = Le(2)/(x*(1-x))",
            "diff(sin(t), t, 2) = -sin(t)",
            "diff(log(x), x) = 1/abs(x)",
            "diff(log(abs(x)), x) = 1/x",
            "diff(a^2*x, a) = 2*a*x",
            "int diff(x*Li(2), x) = x*Li(2)",
        ],
    );
    let claims = [
        r"\frac{d}{dx} Li_2(x) = Li_2(x)/x",
        "diff(log(abs(x)), x) = 1/abs(x)",
        "diff(sqrt(x^2), x) = 1",
        "diff(1/0, x) = 0",
    ];
    all(&["false-identity"], &claims);
    assert_eq!(solution("diff(x^3, x, 2)")["result"], "3*x^2");
    assert_eq!(plog(&["eval", "diff(x^3, x)", "--at", "2", "--digits", "2"], "").1, "12\n");
    for (expression, at) in [("diff(abs(x), x)", "0"), ("diff(abs(log(x)), x)", "-1")] {
        assert_eq!(plog(&["eval", expression, "--at", at], ""), (Some(1), String::new()));
    }
}

#[test]
fn a_root_of_the_sine_of_a_parameter_gets_a_verdict() {
    all(&[], &["zeta(3)*sqrt((y + a)^2*sin(y)) = zeta(3)*abs(y + a)*sqrt(sin(y))"]);
    // The library runs on this thread, whose stack is small.
    let claim = "identity zeta(3)*sqrt((y + a)^2*sin(y)) = zeta(3)*(y + a)*sqrt(sin(y))";
    let found = plog_analysis::check(claim, plog_analysis::Severity::Warning);
    assert_eq!(Vec::from_iter(found.iter().map(|finding| finding.code.name())), ["false-identity"]);
}

#[test]
fn a_counterexample_names_only_letters_of_the_claim() {
    let (_, printed) = plog(&["check", "-"], "identity zeta(3)*(a + y)^2 = zeta(3)*(a^2 + y^2)");
    assert!(printed.contains(" at a = ") && !printed.contains("x = "), "{printed}");
}

#[test]
fn a_finite_sum_with_a_term_that_has_no_value_has_none() {
    for sum in
        ["sum_(n=0)^2 1/(n*(n + 2))", "sum_(k=1)^3 log((2 - k)^2)", "sum_(n=1)^1 Li(1,1)(n^2)"]
    {
        assert_eq!(solution(sum)["result"], Value::Null, "{sum}");
        assert_eq!(plog(&["simplify", sum], ""), (Some(1), String::new()), "{sum}");
    }
}

#[test]
fn a_root_of_a_logarithm_over_its_argument_is_not_elementary() {
    for integrand in ["sqrt(log(x)/x)", "sqrt(log(2*x)/(-x))"] {
        assert_eq!(solution(integrand)["status"], "non-elementary", "{integrand}");
    }
}

#[test]
fn a_claim_that_is_real_nowhere_keeps_its_verdict_in_a_sum() {
    let claims = ["Li(2)(1+x) = log(x)", "sum_(j=1)^1 Li(2)(1+x) = sum_(j=1)^1 log(x)"];
    all(&["false-identity"], &claims);
}
