//! Definite integrals of elementary functions on the built command.

use serde_json::{Value, json};

use crate::harness::{pipe, plog};

fn solved(head: &str) -> Value {
    plog(&["solve", head, "--format", "json"]).json()
}

#[track_caller]
fn assert_checks(text: &str) {
    let run = pipe(text, &["check", "-", "--deny-warnings"]);
    assert_eq!(run.status, 0, "{text}: {run:?}");
}

#[track_caller]
fn assert_finds(text: &str, code: &str) {
    let run = pipe(text, &["check", "-"]);
    assert!(
        format!("{}{}", run.stdout, run.stderr).contains(&format!("[{code}]")),
        "{text}: {run:?}"
    );
}

#[test]
fn the_traps_of_a_jumping_antiderivative_are_avoided() {
    for (head, value) in [
        ("int_0^(2*pi) 1/(2+cos(x)) dx", "2*pi/sqrt(3)"),
        ("int_(-oo)^oo 1/(x^4+1) dx", "pi/sqrt(2)"),
        ("int_0^pi sqrt(1+cos(2*x)) dx", "2*sqrt(2)"),
        ("int_0^oo x^2*exp(-x) dx", "2"),
        (r"\int_{-1}^{2} |t|\,dt", "5/2"),
        ("int_0^z cos(x) dx", "sin(z)"),
        ("int_0^pi sin(x) dx * int_0^1 exp(x) dx", "2*e - 2"),
    ] {
        assert_eq!(solved(head)["result"], value, "{head}");
        assert_checks(&format!("{head} = {value}\n"));
        assert_finds(&format!("{head} = 0\n"), "wrong-result");
        let completed = pipe(format!("{head}\n"), &["complete", "-"]).stdout;
        assert_eq!(completed, format!("{head}\n  = {value}\n"));
    }
}

#[test]
fn a_divergence_is_told_from_a_refusal() {
    for (head, status, reason) in [
        ("int_(-1)^1 1/x^2 dx", "divergent", "near x = 0 the integrand is like 1/x^2"),
        ("int_0^pi sec(x)^2 dx", "divergent", "near x = pi/2 the integrand is like 1/(x - pi/2)^2"),
        ("int_0^oo cos(x) dx", "divergent", "near x = oo the antiderivative is like sin(x)"),
        ("int_0^oo exp(-x^2) dx", "unsupported", "no elementary antiderivative"),
        ("int_0^1 1/(1+a*sin(9*x)) dx", "unsupported", "the value of `a`"),
        ("int_0^z sec(x)^2 dx", "unsupported", "the value of `z`"),
    ] {
        let answer = solved(head);
        assert_eq!(answer["status"], json!(status), "{head}");
        assert!(answer["reason"].to_string().contains(reason), "{head}: {answer}");
    }
    assert_finds("int_(-1)^1 1/x^2 dx = -2\n", "divergent");
    assert_finds("int_0^pi sec(x)^2 dx = 0\n", "divergent");
    assert_finds("int_0^z sec(x)^2 dx = tan(z)\n", "unproved");
}

#[test]
fn a_value_is_proved_in_other_spellings_too() {
    assert_checks("int_0^1 1/(x^4+1) dx = (pi + log(3+2*sqrt(2)))/(4*sqrt(2))\n");
    assert_checks("int_0^(pi/4) sec(x) dx = log((2+sqrt(2))/(2-sqrt(2)))/2 = asinh(1)\n");
    assert_checks(&plog(&["solve", "int_0^1 1/(x^5+x+3) dx"]).stdout);
    assert_checks("identity [sin(x)/x]_0^oo = -1\n");
    assert_checks("int_0^pi x*sin(x) dx = [-x*cos(x)]_0^pi + int_0^pi cos(x) dx = pi\n");
    assert_finds("int_0^(2*pi) 1/(2+cos(x)) dx = 2*pi/sqrt(3) + 10^(-40)\n", "wrong-result");
}

#[test]
fn eval_gives_the_digits_of_the_exact_value() {
    let run = plog(&["eval", "int_0^pi sqrt(1+cos(2*x)) dx", "--digits", "15"]);
    assert_eq!(run.stdout.trim_end(), "2.82842712474619");
}
