//! Closed forms: short, collected, and refused with a reason where there is none.

use plog_algebra::Refusal;

use crate::{integrate, proved};

#[track_caller]
fn gives(integrand: &str, expected: &str) {
    assert_eq!(integrate(integrand).as_deref(), Ok(expected), "{integrand}");
}

#[test]
fn answers_look_as_one_would_write_them() {
    gives("Li(2)", "x*Li(2)(x) - (1 - x)*log(1 - x) - x");
    gives("Le(2,1)/(x*(1-x))", "Le(1,2,1)(x)");
    gives("Li(-2,1)/x", "Li(-1,1)(x)");
    gives("Li(2)^2*Li(1)/x", "Li(2)(x)^3/3");
    gives("log(x)^2/x", "log(x)^3/3");
    gives("log(x)*log(1-x)/x", "-log(x)*Li(2)(x) + Li(3)(x)");
    gives("Li(2)(1-x)/(1-x)", "-Li(3)(1-x)");
    gives("pi*Li(2)/(a*x)", "pi*Li(3)(x)/a");
    gives("x^2*log(1-x)", "(x^3 - 1)*log(1 - x)/3 - x^3/9 - x^2/6 - x/3");
    gives("Li(1)^2 - 2*Li(1,1) + 0*x", "0");
    gives("(1+x)*Li(2)/(x+x^2)", "Li(3)(x)");
}

#[test]
fn any_polynomial_with_poles_at_0_and_1() {
    for integrand in [
        "Li(-2,1)(1-x)*Le(2,0)(x)/x",
        "Li(2)^3/(1-x)",
        "x^2*Li(2)*log(1-x)",
        "Li(3)/x^4",
        "Li(2)(1-x)^2*Le(1,2)*log(x)/(x^2*(1-x)^3)",
        "zeta(3)*log(2*x)*Li(2,-1,3)",
        "Li(200)*x",
    ] {
        let answer =
            integrate(integrand).unwrap_or_else(|refusal| panic!("{integrand}: {refusal}"));
        proved(&format!("int {integrand} = {answer}"));
    }
}

#[test]
fn refusals_name_the_cause() {
    for (integrand, cause) in [
        ("Li(2)/(1+x)", "pole where x + 1 is zero"),
        ("Li(2)/(x-a)", "pole"),
        ("Li(2)(x^2)", "must be x or 1-x"),
        ("Li(2)*exp(x)", "exp(x) is not"),
        ("Li(2)*log(1+x)", "log(x + 1) is not"),
        ("x/Li(2)", "divides by Li(2)(x)"),
    ] {
        match integrate(integrand) {
            Err(Refusal::Unsupported(reason)) => assert!(reason.contains(cause), "{reason}"),
            other => panic!("{integrand}: {other:?}"),
        }
    }
}
