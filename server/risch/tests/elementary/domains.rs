//! Answers and verdicts are about the domain: the given one, and where the integrand is real.

use plog_risch::internal::{antiderivative_on, jump};
use plog_risch::{Domain, NoAntiderivative, Outcome, Verdict, check_antiderivative};
use plog_syntax::Expr;

use crate::radicals::assert_right_on_both_sides;
use crate::{NEVER, answer, outcome, parse, ratio, real_value};

fn answer_on(integrand: &str, positive: &str) -> Result<String, NoAntiderivative> {
    let domain = Domain::real_line('x').where_positive(parse(positive));
    antiderivative_on(&parse(integrand), &domain, &NEVER).map(|found| found.to_string())
}

#[test]
fn conditions_settle_signs() {
    for [integrand, positive, expected] in [
        ["exp(x^2)*(1+abs(x)/x)", "-x", "0"],
        ["exp(x^2)*(1-abs(x-1)/(x-1))", "x-3", "0"],
        ["exp(x^2)*(a-abs(a))", "a-1", "0"],
        ["exp(x^2)*(atan(x)+atan(1/x)+pi/2)*x", "x", "pi*exp(x^2)/2"],
        ["exp(x^2)*(atan(x)+atan(1/x)+pi/2)", "-x", "0"],
        ["exp(x^2)*(abs(x^2-x)-x^2+x)", "x*(x-1)", "0"],
        ["exp(x^2)*((a*x)^m-a^m*x^m)", "x", "0"],
        ["abs(x)", "-x-1", "-x^2/2"],
    ] {
        let found =
            answer_on(integrand, positive).unwrap_or_else(|why| panic!("{integrand}: {why}"));
        let error = parse(&found) - parse(expected);
        let x = if positive.starts_with('-') { ratio(-7, 2) } else { ratio(7, 2) };
        assert!(real_value(&error, &x, 200).unwrap().magnitude() < -150, "{integrand}: {found}");
    }
    let both_signs = answer_on("exp(x^2)*(1+abs(x)/x)", "x+1");
    assert!(matches!(both_signs, Err(NoAntiderivative::NonElementary { .. })));
}

/// Each is elementary wherever it is real, though not where a part of it is.
#[test]
fn a_failure_outside_the_real_domain_proves_nothing() {
    for integrand in [
        "asec(x)/x + log(x)/(x*sqrt(x^2-1))",
        "acsc(x)/x - log(x)/(x*sqrt(x^2-1))",
        "asec(x)/x - log(-x)/(x*sqrt(x^2-1))",
        "asec(2*x)/x + log(x)/(x*sqrt(4*x^2-1))",
    ] {
        assert_right_on_both_sides(integrand, &answer(integrand));
    }
    for integrand in [
        "acsch(x)/x - log(x)/(x*sqrt(x^2+1))",
        "log(x) + exp(x^2)*(sqrt(x^2+x^4) - x*sqrt(1+x^2))",
        "sqrt(x-1) + exp(x^2)*(abs(x)-x)",
    ] {
        match outcome(integrand) {
            Outcome::Solved { text, .. } => assert_right_on_both_sides(integrand, &text),
            Outcome::NonElementary { reason } => panic!("{integrand}: {reason}"),
            Outcome::Unsupported { .. } => {}
        }
    }
}

/// With whole exponents these are real for negative bases too, and so the answers have to be.
#[test]
fn a_general_power_may_have_a_negative_base() {
    for (integrand, a, x) in [
        ("(a*x)^m*x^m", -2, 3),
        ("(a*x)^m*x^m", -2, -3),
        ("(a*x)^m*x^m*log(x)", -2, 3),
        ("(a*x)^m*x^r", -2, 3),
        ("x^m*log(a*x)", -2, -3),
        ("(a*x+a)^m*log(x+1)", -2, 3),
        ("(a*x^2)^m*x^r", -2, -3),
        ("(x^r+x^(2*r))*log(x^n)", 1, -3),
        ("(x^(3*r)-x^r)*log(x^n)", 1, -3),
    ] {
        let found = parse(&answer(integrand));
        assert_eq!(check_antiderivative(&parse(integrand), &found, 'x', &NEVER), Verdict::Proved);
        let values = [('a', a), ('m', 3), ('r', 1), ('n', 2)];
        let special = values.iter().fold(found.clone(), |expr, (letter, value)| {
            expr.substitute(*letter, &Expr::integer(value))
        });
        assert!(real_value(&special, &ratio(x, 1), 200).is_some(), "{integrand}: {found}");
    }
}

#[test]
fn a_jump_that_is_left_can_be_named() {
    for (integrand, function, positive, place) in [
        ("x*abs(sin(x))", "abs(sin(x))*(1 - x*cot(x))", "1", Some("pi")),
        ("-1/(1+x^2)", "atan(1/x)", "1", Some("0")),
        ("-1/(1+x^2)", "atan(1/x)", "x", None),
        ("1/(1+3*sin(x)^2)", "atan(2*tan(x))/2", "x-100", Some("65*pi/2")),
        ("abs(x)", "x*abs(x)/2", "1", None),
        // Here the integrand is infinite.
        ("1/sqrt(abs(x))", "2*x/sqrt(abs(x)) + abs(x)/x", "1", None),
    ] {
        let domain = Domain::real_line('x').where_positive(parse(positive));
        let found = jump(&parse(integrand), &parse(function), &domain, &NEVER);
        assert_eq!(found.map(|place| place.to_string()).as_deref(), place, "{function}");
    }
}

#[test]
fn a_root_of_an_exponential_may_stand_beside_its_logarithm() {
    // With t = sqrt(±log(x)), these are multiples of t²·exp(±t²/2) dt.
    for integrand in ["sqrt(log(x)/x)", "sqrt(-log(x)/x)", "sqrt(exp(x)*log(exp(x)))"] {
        assert!(!matches!(outcome(integrand), Outcome::Solved { .. }), "{integrand}");
    }
    assert!(matches!(outcome("sqrt(log(x)/x)"), Outcome::NonElementary { .. }));
}

#[test]
fn no_step_is_added_at_a_border_of_the_domain() {
    assert!(!answer("1/(x*log(x)*sqrt(log(x)^2-a^2))").contains("pi"));
}

#[test]
fn a_sign_that_the_real_domain_rules_out_is_left_aside() {
    let integrand = "log(x/(1-x))/sqrt(abs(1-x))";
    let found = answer(integrand);
    assert!(!found.contains('i'), "{found}");
    assert_right_on_both_sides(integrand, &found);
}
