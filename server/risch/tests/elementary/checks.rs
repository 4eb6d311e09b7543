//! Written results and identities: proved in any form, and never proved on a wrong branch.

use plog_risch::{Counterexample, Verdict, check_antiderivative, check_identity};

use crate::{NEVER, parse};

/// `f -> F` claims an antiderivative, and `a = b` an identity.
fn verdict(claim: &str) -> Verdict {
    if let Some((integrand, result)) = claim.split_once(" -> ") {
        return check_antiderivative(&parse(integrand), &parse(result), 'x', &NEVER);
    }
    let (left, right) = claim.split_once(" = ").unwrap();
    check_identity(&parse(left), &parse(right), 'x', false, &NEVER)
}

#[track_caller]
fn all(claims: &[&str], is_wanted: impl Fn(&Verdict) -> bool) {
    let verdicts = claims.iter().map(|claim| (claim, verdict(claim)));
    let others: Vec<_> = verdicts.filter(|(_, verdict)| !is_wanted(verdict)).collect();
    assert!(others.is_empty(), "{others:#?}");
}

#[test]
fn right_results_are_proved_in_any_form() {
    let claims = [
        "sin(x)*cos(x) -> sin(x)^2/2",
        "sin(x)*cos(x) -> -cos(2x)/4",
        "1/x -> log(x)",
        "1/x -> log(abs(3*x))",
        "1/x -> log(x^2)/2",
        "sec(x) -> log(tan(x/2 + pi/4))",
        "sec(x) -> atanh(sin(x))",
        "1/(2 + cos(x)) -> 2/sqrt(3)*atan(tan(x/2)/sqrt(3))",
        "1/(x^2 + 1) -> i/2*log((i + x)/(i - x))",
        "1/(x^2 + 1) -> rootsum(t^2 + 1, t, log(x - t)/(2*t))",
        "1/(a + b*x^2) -> atan(sqrt(b)*x/sqrt(a))/(sqrt(a)*sqrt(b))",
        "abs(x) -> x*sqrt(x^2)/2",
        "sqrt(1 - x^2) -> (x*sqrt(1 - x^2) - acos(x))/2",
        "1/sqrt(1 - x^2) -> 2*atan(sqrt((1 + x)/(1 - x)))",
        "asin(x)^2 -> x*asin(x)^2 + 2*sqrt(1 - x^2)*asin(x) - 2*x",
        "1/(x*sqrt(x^2 - 1)) -> asec(abs(x))",
        "1/(sqrt(x) + x^(1/3)) -> 2*sqrt(x) - 3*x^(1/3) + 6*x^(1/6) - 6*log(1 + x^(1/6))",
        "sqrt(1 + cos(x)) -> 2*sin(x)/sqrt(1 + cos(x))",
        "sqrt(tan(x))/cos(x)^2 -> 2*tan(x)^(3/2)/3",
    ];
    all(&claims, |verdict| *verdict == Verdict::Proved);
}

#[test]
fn true_identities_are_proved() {
    let claims = [
        "sin(3*x) = 3*sin(x) - 4*sin(x)^3",
        "log(x^2) = 2*log(abs(x))",
        "sqrt(1 - sin(x)^2) = abs(cos(x))",
        "abs(x*(x - 1)) = abs(x)*abs(x - 1)",
        "sqrt(x - 1)*sqrt(x + 1) = sqrt(x^2 - 1)",
        "sin(atan(x)) = x/sqrt(1 + x^2)",
        "asin(x) = atan(x/sqrt(1 - x^2))",
        "asinh(x) = log(x + sqrt(x^2 + 1))",
        "sqrt(2) + sqrt(3) = sqrt(5 + 2*sqrt(6))",
        "asin(1/2) = pi/6",
        "log(-1) = i*pi",
    ];
    all(&claims, |verdict| *verdict == Verdict::Proved);
}

#[test]
fn a_wrong_branch_or_a_tiny_error_is_refuted() {
    let claims = [
        "sqrt(x^2) -> x^2/2",
        "1/(x*sqrt(x^2 - 1)) -> asec(x)",
        "sqrt(1 + cos(x)) -> 2*sqrt(2)*sin(x/2)",
        "log(x)/x -> log(-x)^2/2",
        "-1 -> sqrt((x - 100)^2)",
        "1/(x^5 + x + 3) -> rootsum(t^5 + t + 3, t, log(x - t)/(5*t^4 + 2))",
        "cos(x) -> sin(x) + x/10^1000",
        "sqrt(x^2) = x",
        "sqrt(a^2) = a",
        "log(-x) = log(x)",
        "atan(tan(x)) = x",
        "atan(x) + atan(1/x) = pi/2",
        "2*atan(x) = atan(2*x/(1 - x^2))",
        "sqrt(1 - x)*sqrt(x - 2) = sqrt((1 - x)*(x - 2))",
        "log(exp(i*x)) = i*x",
        "exp(pi*sqrt(163)) = 262537412640768744",
    ];
    all(&claims, |verdict| matches!(verdict, Verdict::Refuted(_)));
}

#[test]
fn a_refutation_shows_a_point_and_both_values() {
    let counterexample = Counterexample {
        point: "x = 7/10".to_owned(),
        left: "1.4000000".to_owned(),
        right: "0.70000000".to_owned(),
        difference: "0.700".to_owned(),
    };
    assert_eq!(verdict("x -> x^2"), Verdict::Refuted(counterexample));
}

#[test]
fn agreement_is_not_proof() {
    let claims = [
        "cos(pi/5) = (1 + sqrt(5))/4",
        // False for a negative parameter.
        "1/sqrt(a^2 - x^2) -> asin(x/a)",
        // False on an interval that no sample meets.
        "abs((x - pi)^2 - exp(-40)) = (x - pi)^2 - exp(-40)",
    ];
    all(&claims, |verdict| matches!(verdict, Verdict::Unproved { digits: 50.. }));
}

#[test]
fn what_cannot_be_differentiated_is_not_proved() {
    let claims = [
        "exp(x) -> exp(x) + 1/0",
        "exp(x) -> exp(x) + log(sin(pi))",
        "1/(x^3 - 2) -> rootsum(t^3 - 2, t, t*log(abs(x - t))/6)",
        "1/(x + i) -> log(abs(x + i))",
        "0 -> rootsum(t^2 - x, t, t^2)",
    ];
    all(&claims, |verdict| matches!(verdict, Verdict::Unproved { digits: 0 }));
}
