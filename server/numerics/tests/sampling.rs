//! The sampler heeds every part of a domain, and reaches the corners in which a claim may fail.

use std::sync::atomic::AtomicBool;

use plog_contract::{Domain, Range};
use plog_numerics::internal::{Comparison, admits, ball_value, compare, points};
use plog_syntax::{Bound, Expr, Sign};

static RUN: AtomicBool = AtomicBool::new(false);

fn parse(text: &str) -> Expr {
    plog_syntax::parse_expression(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// Each condition is `low < letter < high`, `positive u` or `real u`.
fn domain(conditions: &[&str]) -> Domain {
    let mut domain = Domain::real_line('x');
    let bound = |end: &str| match end {
        "oo" => Bound::Infinity(Sign::Plus),
        "-oo" => Bound::Infinity(Sign::Minus),
        _ => Bound::At(parse(end)),
    };
    for condition in conditions {
        match Vec::from_iter(condition.split(' '))[..] {
            ["positive", text] => domain.positive.push(parse(text)),
            ["real", text] => domain.require_real(&parse(text)),
            [low, "<", letter, "<", high] => domain.confine(Range {
                letter: letter.parse().unwrap(),
                bounds: [low, high].map(bound),
                is_stated: true,
            }),
            _ => panic!("{condition} is no condition"),
        }
    }
    domain
}

fn compared(claim: &str, conditions: &[&str]) -> Comparison {
    let (left, right) = claim.split_once(" = ").unwrap();
    compare([&parse(left), &parse(right)], &domain(conditions), &RUN).unwrap()
}

#[test]
fn a_claim_is_refuted_only_where_its_conditions_hold() {
    for (claim, condition) in [
        ("abs(a) = a", "0 < a < oo"),
        ("abs(a) = -a", "-oo < a < 0"),
        ("abs(a-100) = 100-a", "-oo < a < 100"),
        ("abs(a-pi) = a-pi", "pi < a < 22/7"),
        ("abs(x-a) = a-x", "-oo < x < a"),
        ("abs(a-x) = a-x", "x < a < x+1"),
        ("abs(a*b) = a*b", "positive a*b"),
        ("abs(a+b) = a+b", "real sqrt(a+b)"),
        ("abs(1-x) = 1-x", "real asin(x)"),
        ("abs(n-5)*H(n) = (n-5)*H(n)", "40 < n < oo"),
    ] {
        assert!(matches!(compared(claim, &[]), Comparison::Differs(_)), "{claim}");
        let within = compared(claim, &[condition]);
        assert!(matches!(within, Comparison::Agrees { points: 3.., .. }), "{claim}: {within:?}");
        let Comparison::Differs(witness) = compared(&format!("{claim} + 1/10^9"), &[condition])
        else {
            panic!("{claim} hides a slip")
        };
        assert!(admits(&domain(&[condition]), &witness.point, &RUN), "{claim}: {witness:?}");
    }
}

#[test]
fn a_free_letter_takes_every_sign_and_size() {
    for claim in [
        "abs(a+50)*Li(2)(1/3) = (a+50)*Li(2)(1/3)",
        "abs(10^5-a)*x = (10^5-a)*x",
        "abs(abs(a-700)-1) = abs(a-700)-1",
        "(abs(a)-a)*(abs(b)-b) = 0",
        "(abs(a)-a)*(abs(b)+b)*(abs(x)-x) = 0",
        "(-2)^n = 2^n",
    ] {
        assert!(matches!(compared(claim, &[]), Comparison::Differs(_)), "{claim}");
    }
}

#[test]
fn a_condition_on_other_letters_leaves_a_claim_about_numbers_alone() {
    let agreed = compared("Li(2)(1/2) = pi^2/12 - log(2)^2/2", &["0 < x < 1"]);
    assert!(matches!(agreed, Comparison::Agrees { digits: 100.., points: 1 }), "{agreed:?}");
    assert!(matches!(compared("Li(2)(2) = pi^2/4", &["0 < x < 1"]), Comparison::Differs(_)));
}

#[test]
fn the_letters_that_a_point_lacks_take_any_fitting_value() {
    let nested = domain(&["0 < a < 1", "a < x < 2*a", "real log(b-x)"]);
    let is_admitted = |letter: char, value: &str| admits(&nested, &[(letter, parse(value))], &RUN);
    assert!(is_admitted('x', "3/2") && is_admitted('a', "1/pi") && is_admitted('b', "1/2"));
    assert!(!is_admitted('x', "2") && !is_admitted('a', "1") && !is_admitted('b', "-1"));
    assert!(admits(&nested, &[], &RUN) && !admits(&domain(&["real sqrt(-1-a^2)"]), &[], &RUN));
}

#[test]
fn every_point_meets_the_conditions() {
    let conditions = ["b < a < oo", "-3 < b < -2", "a < x < a+1/1000", "positive 1-a*x"];
    let found = points(&[&parse("x")], &domain(&conditions), 10);
    assert_eq!(found.len(), 10);
    for point in found {
        let [('x', x), ('a', a), ('b', b)] = &point[..] else { panic!("{point:?}") };
        let [x, a, b] = [x, a, b].map(|value| ball_value(value, 64, &RUN).unwrap().re.to_f64());
        assert!(b < a && -3.0 < b && b < -2.0 && a < x && x < a + 0.001 && a * x < 1.0);
    }
}
