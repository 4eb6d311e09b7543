//! Answers look as textbooks print them, are real, and do not jump.

use plog_risch::{Outcome, Step};

use crate::{answer, outcome, parse, ratio, real_value};

#[track_caller]
fn answers(cases: &[(&str, &str)]) {
    let wrong = cases.iter().map(|&(integrand, wanted)| (integrand, answer(integrand), wanted));
    let wrong: Vec<_> = wrong.filter(|(_, found, wanted)| found != wanted).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn rational_functions() {
    answers(&[
        ("0", "0"),
        ("3*x^2 - 4*x + 1/2", "x^3 - 2*x^2 + x/2"),
        ("(2*x + 1)^7", "(2*x + 1)^8/16"),
        ("3/(x + 2)", "3*log(abs(x + 2))"),
        ("1/(x^2 + x + 1)", "2*atan((2*x + 1)/sqrt(3))/sqrt(3)"),
        ("(2*x + 1)/(x^2 + x + 5)", "log(x^2 + x + 5)"),
        ("1/(x^2 + 4)^2", "x/(8*(x^2 + 4)) + atan(x/2)/16"),
        ("x^2/(x^6 + 9)", "atan(x^3/3)/9"),
        (
            "1/(x^3 + x + 1) + 1/(x^2 + 1)",
            "atan(x) + rootsum(t^3 + t + 1, t, log(x - t)/(3*t^2 + 1))",
        ),
        ("x^29/(x^60 + 1)", "atan(x^30)/30"),
        ("1/(x^5 + t*x + 3)", "rootsum(z^5 + t*z + 3, z, log(x - z)/(5*z^4 + t))"),
    ]);
}

#[test]
fn exponentials_and_logarithms() {
    answers(&[
        ("x*exp(3*x)", "(3*x - 1)*exp(3*x)/9"),
        ("x^4*log(x)", "x^5*log(x)/5 - x^5/25"),
        ("(log(x) + 1)*x^x", "x^x"),
        ("log(2 - x)/(2 - x) + 1/(x - 2)", "log(2 - x) - log(2 - x)^2/2"),
        ("exp(x/2)/(1 + exp(x))", "2*atan(exp(x/2))"),
        ("log(x^2)/x + log(x)/x", "3*log(x)^2/2"),
        ("exp(x + exp(x) + exp(exp(x)))", "exp(exp(exp(x)))"),
        ("atanh(x)", "x*atanh(x) + log(1 - x^2)/2"),
        ("log(abs(x))", "x*log(abs(x)) - x"),
    ]);
}

#[test]
fn circular_and_hyperbolic_functions() {
    answers(&[
        ("tan(x)^2", "tan(x) - x"),
        ("tan(2*x + 3)", "-log(abs(cos(2*x + 3)))/2"),
        ("sec(x)", "log(abs(tan(x) + sec(x)))"),
        ("-sec(x)", "-log(abs(tan(x) + sec(x)))"),
        ("tan(x)^3*sec(x)^2 + tan(x)", "tan(x)^4/4 - log(abs(cos(x)))"),
        ("csc(2*x)", "log(abs(tan(x)))/2"),
        ("sec(3*x)*tan(3*x)", "sec(3*x)/3"),
        ("sin(x)^6*cos(x)", "sin(x)^7/7"),
        ("sin(2*x)^2", "x/2 - sin(4*x)/8"),
        ("1/(1 + cos(4*x))", "tan(2*x)/4"),
        ("exp(2*x)*sin(x)", "exp(2*x)*(2*sin(x) - cos(x))/5"),
        ("sin(x)*tan(cos(x))", "log(abs(cos(cos(x))))"),
        ("sin(x)/(1 + cos(x)^2)", "-atan(cos(x))"),
        ("tanh(x)", "log(cosh(x))"),
        ("tan(atan(x))", "x^2/2"),
    ]);
}

#[test]
fn parameters_and_other_constants() {
    answers(&[
        ("m^x", "m^x/log(m)"),
        ("x^n", "x^(n + 1)/(n + 1)"),
        ("1/(x^2 + a^2)", "atan(x/a)/a"),
        ("1/(a*x^2 + b*x + c)", "2*atan((2*a*x + b)/sqrt(4*a*c - b^2))/sqrt(4*a*c - b^2)"),
        ("exp(a*x)*sin(b*x)", "exp(a*x)*(a*sin(b*x) - b*cos(b*x))/(a^2 + b^2)"),
        ("4^x/(2^x + 1)", "2^x/log(2) - log(2^x + 1)/log(2)"),
        ("1/(x + sqrt(2))^2", "-1/(x + sqrt(2))"),
        ("1/(x^2 + pi)", "atan(x/sqrt(pi))/sqrt(pi)"),
        ("1/(x + i)", "log(x + i)"),
    ]);
}

#[test]
fn the_steps_add_up_to_the_answer() {
    let Outcome::Solved { steps, .. } = outcome("x*exp(x) + 1/(exp(x) + 1)^2") else { panic!() };
    let line = |step: &Step| format!("{}: {}", step.title, step.formulas.join(", "));
    assert_eq!(
        steps.iter().map(line).collect::<Vec<_>>(),
        [
            "Tower: x, exp(x)",
            "Hermite part: 1/(exp(x) + 1)",
            "Logarithmic part: -log(exp(x) + 1)",
            "Polynomial part: (x - 1)*exp(x) + x",
        ]
    );
}

/// Each integrand is smooth and below 3 in size, so a step of 1/20 moves its integral by less than
/// 3/20. The grid holds 0, where a careless `atan` or `cot` would have no value.
#[test]
fn the_integral_of_a_smooth_function_is_real_and_continuous() {
    for integrand in [
        "1/(2 + cos(x))",
        "1/(a + b*sin(x))",
        "1/(4 + 2*sin(x) - cos(x))^2",
        "1/(1 + sin(x)^2)",
        "1/(1 + sin(x)^4)",
        "1/(sin(x)^4 + cos(x)^4)",
        "(cos(x) + sin(x))/(2 - sin(2*x))",
        "(1 + 4*cos(2*x) + 2*cos(x))/(6 + 4*cos(x) + 2*cos(3*x) + 4*cos(2*x) + 3)",
        "(x^2 + 1)/(x^4 - x^2 + 1)",
        "(x^2 + 2)/(x^4 + 4)",
        "1/(x^4 + x^2 + 2)",
        "1/(x^8 + 1)",
        "1/(2 + cosh(x))",
        "cosh(x)/(3 + sinh(x)^2 + sinh(x))",
    ] {
        let text = answer(integrand);
        let integral = parse(&text);
        let value = |k| real_value(&integral, &ratio(k, 20), 64).expect(&text);
        let values: Vec<_> = (-70..=70).map(value).collect();
        assert!(values.iter().all(|value| value.im.contains_zero()), "{text}");
        assert!(
            values.windows(2).all(|pair| (&pair[1] - &pair[0]).re.to_f64().abs() < 0.15),
            "{text}"
        );
    }
}
