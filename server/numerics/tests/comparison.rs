//! Claims that are compared by their values, and estimates of integrals, sums and limits.

use std::sync::atomic::AtomicBool;

use plog_numerics::internal::{
    Comparison, Estimate, Refusal, ball_value, compare_numerically, estimate,
};
use plog_syntax::{Bound, Expr, Sign};

static RUN: AtomicBool = AtomicBool::new(false);

fn parse(text: &str) -> Expr {
    plog_syntax::parse_expression(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn compare_between(claim: &str, ends: [&str; 2]) -> Result<Comparison, Refusal> {
    let (left, right) = claim.split_once(" = ").unwrap();
    let bound = |end| match end {
        "oo" => Bound::Infinity(Sign::Plus),
        "-oo" => Bound::Infinity(Sign::Minus),
        _ => Bound::At(parse(end)),
    };
    compare_numerically(&parse(left), &parse(right), 'x', &ends.map(bound), &RUN)
}

fn compare(claim: &str) -> Comparison {
    compare_between(claim, ["0", "1"]).unwrap_or_else(|refusal| panic!("{claim}: {refusal}"))
}

#[test]
fn a_true_claim_agrees_and_a_slightly_false_one_is_refuted() {
    for claim in [
        "Li(2)(1/3) - Li(2)(1/9)/6 = pi^2/18 - log(3)^2/6",
        "Li(2)(2) = pi^2/4 - i*pi*log(2)",
        "Li(2)(exp(-2*i*x)) + Li(2)(exp(2*i*x)) = 2*x^2 - 2*pi*x + pi^2/3",
        "Li(2)(1/x) + Li(2) = pi^2/3 - log(x)^2/2 + i*pi*log(x)",
        "Li(2)(x*y) = Li(2) + Li(2)(y) - Li(2)(x*(1-y)/(1-x*y)) - Li(2)(y*(1-x)/(1-x*y)) \
         - log((1-x)/(1-x*y))*log((1-y)/(1-x*y))",
        // These fail where a step is not real, and at one single point.
        "Li(2) + log((2*x-1)^2) = Li(2) + 2*log(2*x-1)",
        "Li(2) + acot(3*x-1) = Li(2) - acot(1-3*x)",
        "Li(2) + acot(a-2) = Li(2) - acot(2-a)",
    ] {
        let outcome = compare(claim);
        assert!(matches!(outcome, Comparison::Agrees { digits: 30.., .. }), "{claim}: {outcome:?}");
        let Comparison::Differs(witness) = compare(&format!("{claim} + 1/10^25")) else {
            panic!("{claim} hides a slip")
        };
        let [left, right] = [witness.left, witness.right].map(|it| it.approximate(witness.digits));
        assert_ne!(left, right);
    }
}

#[test]
fn only_a_point_of_the_domain_refutes() {
    let inversion = "Li(2)(1/x) + Li(2) = pi^2/3 - log(x)^2/2";
    assert!(matches!(compare(inversion), Comparison::NoRealPoint { principal_digits: None }));
    let doubling = compare("Li(2)(1/x) + Li(2)(-1/x) = Li(2)(1/x^2)/2");
    assert!(matches!(doubling, Comparison::NoRealPoint { principal_digits: Some(30..) }));
    assert!(matches!(compare("Li(2)(2) = pi^2/4"), Comparison::Differs(_)));
    let claim = "Li(2)(-abs(x)) = Li(2)(-x)";
    for ends in [["0", "oo"], ["sqrt(2)", "pi"], ["a^2", "a^2+1"]] {
        assert!(matches!(compare_between(claim, ends), Ok(Comparison::Agrees { .. })), "{ends:?}");
    }
    for ends in [["-oo", "oo"], ["-oo", "0"], ["-1/9", "1"]] {
        assert!(matches!(compare_between(claim, ends), Ok(Comparison::Differs(_))), "{ends:?}");
    }
    // A letter in an argument is between 0 and 1, and any other is any real number.
    assert!(matches!(compare("Li(2)(x*abs(y)) = Li(2)(x*y)"), Comparison::Agrees { .. }));
    assert!(matches!(compare("abs(y)*Li(2) = y*Li(2)"), Comparison::Differs(_)));
    assert!(matches!(compare("(-x)^n*Li(2) = x^n*Li(2)"), Comparison::Differs(_)));
    assert!(matches!(compare_between("Li(1)(1) = 0", ["0", "1"]), Err(Refusal::Undefined(_))));
}

/// The estimate must claim so many digits, and have all that it claims.
fn settles(claims: &[&str], at_least: usize) {
    for claim in claims {
        let (left, right) = claim.split_once(" = ").unwrap();
        let Ok(Estimate::Settled { value, digits }) = estimate(&parse(left), &RUN) else {
            panic!("{claim} does not settle")
        };
        let gap = &value - &ball_value(&parse(right), 200, &RUN).unwrap();
        assert!(
            digits >= at_least && gap.contains_zero(),
            "{claim}: {}",
            value.approximate(digits)
        );
    }
}

#[test]
fn integrals_with_singular_or_infinite_ends() {
    let claims = [
        "int_0^1 log(x)*Li(2) dx = 3 - pi^2/3",
        "int_0^1 x^(-9/10) dx = 10",
        "int_0^(pi/2) sqrt(tan(x)) dx = pi/sqrt(2)",
        "int_1^0 (x - Li(2))/x^2 dx = 2 - zeta(2)",
        "int_(-oo)^oo exp(-x^2) dx = sqrt(pi)",
        "int_0^oo x^3/(exp(x)-1) dx = pi^4/15",
        "int_0^pi exp(i*x) dx = 2*i",
        "int_(-1)^1 sin(x) dx = 0",
    ];
    settles(&claims, 15);
}

#[test]
fn integrals_with_trouble_inside() {
    let claims = [
        "int_0^1 log(abs(x-1/3)) dx = log(4/27)/3 - 1",
        "int_0^(2*pi) log(1+cos(x)) dx = -2*pi*log(2)",
        "int_0^oo log(x)/(x^2-1) dx = pi^2/4",
        "int_0^1 1000/(1+10^6*(x-1/3)^2) dx = atan(2000/3) + atan(1000/3)",
        "int_0^oo sin(x)/x dx = pi/2",
    ];
    settles(&claims, 15);
    settles(&["int_0^1 (int_0^1 1/(1-x*y) dy) dx = zeta(2)"], 7);
}

#[test]
fn sums_and_limits() {
    let claims = [
        "sum_(n=0)^oo 1/n! = e",
        "sum_(n=1)^oo H(n)^2/n^2 = 17/4*zeta(4)",
        "sum_(n=1)^oo H(2*n)/n^2 = 11/4*zeta(3)",
        "sum_(n=1)^oo (-1)^n*H(n)/n^2 = -5/8*zeta(3)",
        "sum_(n=1)^oo binomial(2*n,n)/(4^n*n) = log(4)",
        "sum_(n=0)^oo binomial(1/2,n)/3^n = sqrt(4/3)",
        "sum_(n=1)^oo sin(n)/n = (pi-1)/2",
        "sum_(n=-oo)^oo 1/(n^2+1) = pi*coth(pi)",
        "[log(x)*Li(3) - Li(4)]_0^1 = -pi^4/90",
    ];
    settles(&claims, 15);
    settles(&["[atan(x) + x*exp(-x)]_0^oo = pi/2"], 6);
}

#[test]
fn what_diverges_does_not_settle() {
    for text in [
        "int_0^1 1/x dx",
        "int_(-1)^1 1/x dx",
        "int_0^1 1/(x-1/3) dx",
        "int_1^oo 1/x dx",
        "sum_(n=1)^oo 1/n",
        "sum_(n=1)^oo (-1)^n",
        "sum_(n=1)^oo 2^n",
        "[log(x)]_0^1",
        "[sin(x)]_0^oo",
    ] {
        assert!(matches!(estimate(&parse(text), &RUN), Ok(Estimate::Unsettled)), "{text}");
    }
}

#[test]
fn an_estimate_has_outcomes_of_its_own() {
    let agrees = |claim| matches!(compare(claim), Comparison::EstimateAgrees { digits: 15.., .. });
    assert!(agrees("int_0^x log(1-t)/t dt = -Li(2)"));
    assert!(agrees("sum_(n=1)^m n = m*(m+1)/2"));
    assert!(matches!(compare("int_0^1 sin(x) dx = cos(1)"), Comparison::EstimateDiffers(_)));
    assert!(matches!(compare("int_0^1 1/x dx = 1"), Comparison::EstimateUnsettled));
}

#[test]
fn work_can_be_cancelled() {
    let outcome = estimate(&parse("int_0^1 Li(2) dx"), &AtomicBool::new(true));
    assert!(matches!(outcome, Err(Refusal::Cancelled)));
}
