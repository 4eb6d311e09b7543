//! Integrands with radicals, absolute values and high powers.

use plog_risch::ball::Complex;
use plog_risch::{Outcome, Verdict, check_antiderivative, check_identity};

use crate::{NEVER, answer, outcome, parse, ratio, real_value};

#[test]
fn answers_are_those_of_a_textbook() {
    for (integrand, expected) in [
        ("sqrt(x)", "2*x^(3/2)/3"),
        ("exp(log(x)/2)", "2*x^(3/2)/3"),
        ("1/(1 + sqrt(x))", "2*sqrt(x) - 2*log(sqrt(x) + 1)"),
        ("sqrt(1 - x^2)", "(x*sqrt(1 - x^2) + asin(x))/2"),
        ("1/(x^2*sqrt(x^2 - 1))", "sqrt(x^2 - 1)/x"),
        ("1/sqrt(x^2 + 9)", "asinh(x/3)"),
        ("1/sqrt(x^2 + a^2)", "log(x + sqrt(x^2 + a^2))"),
        ("1/sqrt(2*x - x^2)", "asin(x - 1)"),
        ("x/sqrt(1 - x^4)", "asin(x^2)/2"),
        ("asin(x)", "x*asin(x) + sqrt(1 - x^2)"),
        ("acos(x)", "x*acos(x) - sqrt(1 - x^2)"),
        ("asinh(x)", "x*asinh(x) - sqrt(x^2 + 1)"),
        ("acosh(x)", "x*acosh(x) - sqrt(x^2 - 1)"),
        ("cos(x)*sqrt(sin(x))", "2*sin(x)^(3/2)/3"),
        ("1/(x*sqrt(log(x)))", "2*sqrt(log(x))"),
        ("abs(x)", "x*abs(x)/2"),
        ("sqrt(x^2)", "x*abs(x)/2"),
        ("(1 - x)^2020", "-(1 - x)^2021/2021"),
        ("1/(1 - x)^2020", "1/(2019*(1 - x)^2019)"),
        ("csc(x)^2*tan(x)^2024", "tan(x)^2023/2023"),
        ("(2*x + 3)^10000", "(2*x + 3)^10001/20002"),
    ] {
        assert_eq!(answer(integrand), expected);
    }
}

fn value(text: &str, numerator: i64, denominator: i64) -> Option<Complex> {
    real_value(&parse(text), &ratio(numerator, denominator), 300)
}

/// Holds the difference quotient of the answer against the integrand, wherever on a grid that is
/// real. It shares nothing with the proof.
#[track_caller]
pub fn assert_right_on_both_sides(integrand: &str, found: &str) {
    const STEP: i64 = 1_000_000_000_000;
    let mut count = 0;
    for hundredths in [-731, -293, -171, -83, -37, 13, 59, 91, 131, 263, 443, 917] {
        let Some(wanted) = value(integrand, hundredths, 100) else { continue };
        let [before, after] = [-1, 1].map(|side| {
            value(found, hundredths * STEP / 100 + side, STEP)
                .unwrap_or_else(|| panic!("{integrand}: {found} is not real at {hundredths}/100"))
        });
        let error = &(&(&after - &before) * &Complex::integer(STEP / 2, 300)) - &wanted;
        assert!(
            error.magnitude() < wanted.magnitude().max(0) - 40,
            "{integrand}: {found} at {hundredths}/100"
        );
        count += 1;
    }
    assert!(count > 0, "{integrand} is real at no point of the grid");
}

#[test]
fn answers_hold_wherever_the_integrand_is_real() {
    for integrand in [
        "1/(x^(1/2) + x^(1/3))",
        "sqrt(1 + sqrt(2 + sqrt(x + 3)))",
        "x*sqrt((x - 1)/(x + 2))",
        "((2 - x)/(2 + x))^(1/3)",
        "1/(sqrt(1 + x) + sqrt(1 - x))",
        "sqrt(2*x)/(1 + sqrt(3*x))",
        "1/sqrt(5 + 3*x - 2*x^2)",
        "1/(x*sqrt(x^2 - 2))",
        "(x + 3)/((x^2 + x + 2)*sqrt(x^2 - 1))",
        "1/((x^4 + 1)*sqrt(x^2 + 1))",
        "x^2*sqrt(a*x^2 + b*x + c)",
        "sqrt(x + sqrt(x^2 + 4))",
        "exp(x)*(1 - x - x^2)/sqrt(1 - x^2)",
        "asec(x)",
        "x^2*acsc(x)",
        "x*asec(x)/sqrt(x^2 - 1)",
        "asech(x)",
        "acosh(x)^2",
        "x*asin(x/a)",
        "exp(acos(x))",
        "log(x)/(x^2*sqrt(x^2 - 1))",
        "1/(1 + x^3)^(1/3)",
        "(1 + x^(1/4))^(1/3)/sqrt(x)",
        "1/((x - 2)^2*(x + 1)^4)^(1/3)",
        "(x^2 - 1)/((x^2 + 1)*sqrt(x^4 + 1))",
        "sqrt(exp(x) + 2)",
        "sqrt(cot(x))",
        "cos(x)/sqrt(3 - 7*sin(x)^2)",
        "sin(x)/sqrt(sin(2*x))",
        "(3*x + 2*log(x) + 1)/sqrt(x + log(x))",
        "1/(2 + abs(x))",
        "1/sqrt(1 - cos(2*x))",
        "exp(sqrt(x)) + sin((x + 1)^(1/3))",
        "x/(1 + abs(x - 1))",
        "abs(x)*log(abs(x))",
    ] {
        assert_right_on_both_sides(integrand, &answer(integrand));
    }
}

#[test]
fn an_answer_does_not_jump_where_a_sign_changes() {
    // The places are in millionths.
    for (integrand, places) in [
        ("abs(x - 1)*exp(x)", &[1_000_000][..]),
        ("abs(x^2 - 1)", &[-1_000_000, 1_000_000]),
        ("abs(x^2 - 2)", &[-1_414_214, 1_414_214]),
        ("abs(abs(x) - 1)", &[-1_000_000, 0, 1_000_000]),
        ("exp(-abs(x))", &[0]),
        ("1/((x^4 + 1)*sqrt(x^2 + 1))", &[0]),
        ("abs(x) - x*abs(x - 1) + abs(x + 2)", &[-2_000_000, 0, 1_000_000]),
        ("abs(log(x))", &[1_000_000]),
        ("abs(exp(x) - 2)", &[693_147]),
        ("sqrt(x^2 + x^4)", &[0]),
        ("abs(sin(x))", &[-3_141_593, 0, 3_141_593, 6_283_185]),
        ("abs(sin(x) - cos(x))", &[785_398, 3_926_991]),
        ("sqrt(1 + cos(2*x))", &[-1_570_796, 1_570_796, 4_712_389]),
        ("sqrt(a + a*sin(x))", &[-1_570_796, 4_712_389]),
        ("sqrt(1 - sin(x))", &[1_570_796, 7_853_982]),
        ("sqrt(csc(x) - sin(x))", &[1_570_796, 7_853_982]),
        ("sqrt(sec(x) - cos(x))", &[0, 6_283_185]),
        ("sqrt(sin(x) - sin(x)^3)", &[1_570_796]),
        ("abs(a*x - b)", &[666_667]),
        ("sqrt(1 - cos(a*x))", &[0, 1_795_196]),
        ("abs(sin(x))/(2 + cos(x))", &[0, 3_141_593]),
    ] {
        let found = answer(integrand);
        assert_right_on_both_sides(integrand, &found);
        for place in places {
            let [before, after] =
                [-2, 2].map(|side| value(&found, place + side, 1_000_000).expect(&found));
            assert!((&after - &before).magnitude() < -12, "{integrand}: {found} at {place}");
        }
    }
}

#[test]
fn high_powers_stay_whole_in_the_answer_and_in_its_check() {
    for integrand in [
        "(1 - x)^2020",
        "(1 + 2*x^222)/(x + x^223)",
        "csc(x)^2*tan(x)^2024",
        "x*(x + 2)^999",
        "exp(x)*(1 + exp(x))^3000",
        "x^2019/(1 + x)^2021",
        "(1 - x)^2020 + (1 + x)^2020",
        "(1 + sqrt(x))^1000",
        "x*(1 + x^2)^(2021/2)",
    ] {
        let found = answer(integrand);
        assert!(found.len() < 70, "{integrand}: {found}");
        let verdict =
            |result: &str| check_antiderivative(&parse(integrand), &parse(result), 'x', &NEVER);
        assert_eq!(verdict(&found), Verdict::Proved, "{integrand}: {found}");
        assert_ne!(verdict(&format!("-({found})")), Verdict::Proved, "{integrand}");
    }
}

#[track_caller]
fn assert_proved_if(is_true: bool, left: &str, right: &str) {
    let verdict = check_identity(&parse(left), &parse(right), 'x', false, &NEVER);
    assert_eq!(verdict == Verdict::Proved, is_true, "{left} = {right}: {verdict:?}");
}

#[test]
fn a_proof_with_whole_powers_minds_signs_and_reciprocals() {
    for (left, right, is_true) in [
        ("(1 - x)^5000", "(x - 1)^5000", true),
        ("(1 - x)^5001", "(x - 1)^5001", false),
        ("(1 - x)^5001", "-(x - 1)^5001", true),
        ("(1 - x)^5000", "(x - 1)^5001", false),
        ("tan(x)^5000*cot(x)^4999", "tan(x)", true),
        ("tan(x)^5000", "cot(x)^5000", false),
        ("(x/(x + 1))^5000", "x^5000/(1 + x)^5000", true),
        ("(x + 1)^(5001/2)", "(x + 1)^2500*sqrt(1 + x)", true),
        ("(x + 1)^(-5001/2)", "sqrt(1 + x)/(x + 1)^2500", false),
        ("sqrt(x^2)^5001", "x^5001", false),
        ("(x - x)^5000/(x - x)^5000", "1", false),
    ] {
        assert_proved_if(is_true, left, right);
    }
}

#[test]
fn roots_that_differ_by_a_constant_are_related() {
    for (left, right, is_true) in [
        ("sqrt(2*x)", "sqrt(2)*sqrt(x)", true),
        ("sqrt(x)*sqrt(3*x)", "sqrt(3)*x", true),
        ("sqrt(2*x^2)", "sqrt(2)*x", false),
        ("sqrt(a*x^2)", "sqrt(a)*abs(x)", true),
        ("sqrt(a*x)*sqrt(-x)", "-sqrt(-a)*x", true),
        ("sqrt(a*x)*sqrt(-x)", "sqrt(-a)*x", false),
        ("sqrt(a - a*cos(2*x))", "sqrt(2*a)*abs(sin(x))", true),
        ("sqrt(a*cos(2*x) - a)", "sqrt(-2*a)*abs(sin(x))", true),
        ("sqrt(a*cos(2*x) - a)", "sqrt(-2*a)*sin(x)", false),
        ("abs(sqrt(tan(x)) + 3)", "sqrt(tan(x)) + 3", true),
        ("abs(sqrt(tan(x)) - 3)", "sqrt(tan(x)) - 3", false),
        ("abs(cos(x)*sqrt(tan(x)))", "cos(x)*sqrt(tan(x))", false),
        ("(2*x)^(1/3)/x^(1/3)", "2^(1/3)", true),
        ("sqrt(x - 1)*abs(x + 2)", "sqrt(x - 1)*(x + 2)", true),
        ("sqrt(x + 2)*abs(x - 1)", "sqrt(x + 2)*(x - 1)", false),
    ] {
        assert_proved_if(is_true, left, right);
    }
}

/// Chebyshev: `x^m·(1 + x^n)^p` has an elementary integral exactly if one of `p`, `(m + 1)/n` and
/// their sum is whole.
#[test]
fn binomial_differentials_are_decided_as_chebyshev_says() {
    for (m, n) in (-3..4i32).flat_map(|m| [2, 3, 4].map(|n| (m, n))) {
        for (p, q) in [(1, 2), (-3, 2), (-1, 3), (2, 3), (-1, 4)] {
            let integrand = format!("x^({m})*(1 + x^{n})^({p}/{q})");
            let is_elementary = (m + 1) % n == 0 || ((m + 1) * q + p * n) % (n * q) == 0;
            match outcome(&integrand) {
                Outcome::Solved { text, .. } if is_elementary => {
                    assert_right_on_both_sides(&integrand, &text)
                }
                Outcome::NonElementary { reason }
                    if !is_elementary && reason.contains("Chebyshev") => {}
                other => panic!("{integrand}: {other:?}"),
            }
        }
    }
}

#[test]
fn non_elementary_carries_over_a_substitution() {
    // The error function, a dilogarithm, a cosine integral, and elliptic integrals.
    for integrand in [
        "exp(x)/sqrt(x)",
        "sqrt(log(x))",
        "asin(x)/x",
        "1/asin(x)",
        "sqrt(sin(x))",
        "1/sqrt(x^3 + x + 1)",
        "sqrt(x) + 1/sqrt(1 - x^4)",
        "abs(x)*exp(x^3)",
    ] {
        let found = outcome(integrand);
        assert!(matches!(found, Outcome::NonElementary { .. }), "{integrand}: {found:?}");
    }
}

#[test]
fn a_zero_in_disguise_is_never_called_non_elementary() {
    for integrand in [
        "(asin(x) + acos(x) - pi/2)*sqrt(1 + x^3)",
        "(log(x^2) - 2*log(x))*sqrt(1 + x^3)",
        "(cos(pi/5) - (1 + sqrt(5))/4)*sqrt(1 + x^3)",
        "sqrt(x^3 + 1) - sqrt(x + 1)*sqrt(x^2 - x + 1)",
        "(abs(x - 2) + x - 2)*exp(x^2)*sqrt(1 - x)",
        "(abs(x) - x)*exp(x^3)*sqrt(x)",
        "(abs(x) - x)*exp(x^3) + log(x)",
        "cos(x)*(abs(sin(x) - 2) + sin(x) - 2)*exp(sin(x)^2)",
        "(atan(sqrt(x)) + atan(1/sqrt(x)) - pi/2)*exp(x^2)",
    ] {
        let found = outcome(integrand);
        assert!(!matches!(found, Outcome::NonElementary { .. }), "{integrand}: {found:?}");
    }
}

#[test]
fn the_substitution_is_a_step() {
    let Outcome::Solved { steps, .. } = outcome("exp(sqrt(x))") else { panic!() };
    assert_eq!(
        (steps[0].title, &steps[0].formulas[..]),
        ("Substitution of t for", &["sqrt(x)".to_owned()][..])
    );
}
