//! Only a point inside the domain refutes, nothing is proved of what has no value, and a limit is
//! never taken across a jump.

use std::sync::atomic::AtomicBool;

use plog_algebra::{Equality, Limit, Refusal, Sampler, System, Verdict};
use plog_syntax::Expr;

static RUN: AtomicBool = AtomicBool::new(false);

fn parse(text: &str) -> Expr {
    plog_syntax::parse_expression(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// The verdict on `LEFT = RIGHT`, or on `int INTEGRAND = RESULT`.
fn judge(claim: &str) -> Result<Verdict, Refusal> {
    let (left, right) = claim.split_once(" = ").unwrap();
    match left.strip_prefix("int ") {
        Some(left) => plog_algebra::check_antiderivative(&parse(left), &parse(right), &RUN),
        None => plog_algebra::check_identity(&parse(left), &parse(right), Equality::Exact, &RUN),
    }
}

#[track_caller]
fn all(claims: &[&str], test: impl Fn(&Verdict) -> bool) {
    let verdicts = claims.iter().map(|claim| (claim, judge(claim)));
    let wrong: Vec<_> = verdicts.filter(|(_, it)| !it.as_ref().is_ok_and(&test)).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

fn is_refuted(verdict: &Verdict) -> bool {
    matches!(verdict, Verdict::Refuted { .. })
}

fn evaluate(expr: &str, at: &str, digits: usize) -> Result<String, Refusal> {
    plog_algebra::evaluate(&parse(expr), Some(&parse(at)), digits, &RUN, &|_| {})
}

#[test]
fn what_is_true_wherever_it_is_real_is_not_refuted() {
    let claims = [
        "Li(2)*2*log(2*x-1) = Li(2)*log((2*x-1)^2)",
        "Li(2)*2*log(a-5) = Li(2)*log((a-5)^2)",
        "Li(2)*2*log(-a) = Li(2)*log(a^2)",
        "Li(2)*2*log(a) = Li(2)*log(a^2)",
        "2*log(Li(2)-1) = log((Li(2)-1)^2)",
        "Li(2)*2*log(x-0.99999) = Li(2)*log((x-0.99999)^2)",
        "Li(2)*sqrt(2*x-1)*sqrt(3*x-2) = Li(2)*sqrt((2*x-1)*(3*x-2))",
        "Li(2)*sqrt(2*x-1)^2 = Li(2)*abs(2*x-1)",
        "Li(2)*((2*x-1)^3)^(1/3) = Li(2)*(2*x-1)",
        "Li(2)*abs(2*x-1) + 0*log(2*x-1) = Li(2)*(2*x-1)",
        "Li(2)*abs(x-2/3) + 0*asin(3*x-3) = Li(2)*(x-2/3)",
        "Li(2)*a + sqrt(-a^2) = sqrt(-a^2)",
        "Li(2)*(2*x-1) + sqrt(-(2*x-1)^2) = sqrt(-(2*x-1)^2)",
        "Li(2)*(a^2)^n = Li(2)*abs(a)^(2*n)",
        "Li(2)*(-1)^(2*n) + 0*(-1)^n = Li(2)",
        "Li(2)*abs(2*x-1) + 0/(abs(2*x-1) + 2*x-1) = Li(2)*(2*x-1)",
        "int Li(2)/x + 1/sqrt(2*x-1) = Li(3) + abs(sqrt(2*x-1))",
    ];
    all(&claims, |verdict| !is_refuted(verdict));
}

#[test]
fn what_is_false_at_a_real_point_is_refuted() {
    let claims = [
        "Li(2)*abs(a)^n = Li(2)*a^n",
        "Li(2)*abs(a) = Li(2)*a",
        "Li(2)*sqrt(a^2) = Li(2)*a",
        "Li(2)*abs(a*b) = Li(2)*abs(a)*b",
        "Li(2)*abs(2*x-1) = Li(2)*(1-2*x)",
        "Li(2)*abs(10*x-9) = Li(2)*(9-10*x)",
        "Li(2)*log(10*x-9) = Li(3)*log(10*x-9)",
        "Li(2) + log(a-20) = Li(3) + log(a-20)",
        "Li(2)*log(-a) = Li(2)*log(a^2)",
        "Li(2)*sqrt(1-x^2) + asin(x) = Li(2) + asin(x)",
    ];
    all(&claims, is_refuted);
    all(&["Li(2)*(a^b)^c = Li(2)*a^(b*c)"], |verdict| *verdict != Verdict::Proved);
    let Ok(Verdict::Refuted { evidence }) = judge("Li(2)*sqrt(2*x-1) = Li(3)") else { panic!() };
    assert!(evidence.starts_with("at x = 3/5 ") && !evidence.contains("*i"), "{evidence}");
}

#[test]
fn what_is_nowhere_real_is_about_principal_branches() {
    let claims = [
        "Li(2)*2*log(x-5) = Li(2)*log((x-5)^2)",
        "Li(2)*2*log(x-pi) = Li(2)*log((x-pi)^2)",
        "sqrt(-Li(2)) = sqrt(Li(2))",
        "Li(2)*sqrt(-1-a^2) = Li(2)",
        "Li(2)*asin(2+x) = Li(3)",
        "Li(2)*(-1-x)^(1/3) = Li(3)",
        "i*Li(2)*2*log(2*x-1) = i*Li(2)*log((2*x-1)^2)",
    ];
    all(&claims, is_refuted);
    all(&["log(x-1) = i*pi - Li(1)", "Li(2)*sqrt(x-5)^2 = Li(2)*(x-5)"], |it| {
        *it == Verdict::Proved
    });
}

#[test]
fn a_result_need_not_be_real_but_its_integrand_must() {
    let wrong = [
        "int Li(2)/x + 2/abs(2*x-1) = Li(3) + log(2*x-1)",
        "int Li(2)/x = Li(4) + sqrt(x-0.99999)",
        "int Li(2)*log(2*x-1) = Li(3) + log(x-5)",
    ];
    all(&wrong, is_refuted);
    let right = [
        "int Li(2)/x + 2*log(2*x-1) + 1/(x-5) = Li(3) + (x-1/2)*log((2*x-1)^2) - 2*x + log(x-5)",
        "int Li(2)/x + 2*log(2*x-1) = Li(3) + (x-1/2)*log((2*x-1)^2) - 2*x + i",
        "int Li(2)/x + 1/sqrt(abs(2*x-1)) = Li(3) + sqrt(2*x-1)",
        "int Li(2)/x + 1/sqrt(a^2-x^2) = Li(3) + asin(x/a)",
    ];
    all(&right, |verdict| !is_refuted(verdict));
}

#[test]
fn hidden_zeros_are_not_divided_by() {
    for zero in [
        "(cos(pi/5) - (1+sqrt(5))/4)",
        "(sin(x)^2 + cos(x)^2 - 1)",
        "(abs(1+x) - 1 - x)",
        "(exp(a)*exp(-a) - 1)",
        "((abs(2*x-1) - 2*x + 1)*(abs(2*x-1) + 2*x - 1))",
    ] {
        let claims = [format!("Li(2)*{zero}/{zero} = Li(2)"), format!("Li(2) + 0/{zero} = Li(2)")];
        all(&claims.each_ref().map(String::as_str), |it| matches!(it, Verdict::Unproved { .. }));
    }
    let claim = "Li(2)*(abs(2*x-1) - 2*x + 1)/(abs(2*x-1) - 2*x + 1) = Li(2)";
    assert_eq!(judge(claim), Ok(Verdict::Proved));
}

#[test]
fn abs_has_a_derivative_only_of_what_is_real() {
    let verdict = judge("int Li(2)/x + 0*i + abs(sqrt(2*x-1))^0 = Li(3) + abs(sqrt(2*x-1))^2/2");
    assert!(matches!(verdict, Err(Refusal::Unsupported(_))), "{verdict:?}");
}

/// The table of derivatives against the balls, which do not know it.
#[test]
fn each_function_has_the_slope_of_its_values() {
    for (_, name) in plog_syntax::Function::NAMES {
        let u = if ["acosh", "asec", "acsc", "acoth"].contains(&name) { "(1+x)" } else { "x" };
        let quotient = format!("({name}({u} + 1/10^20) - {name}({u}))*10^20");
        let slope: f64 = evaluate(&quotient, "1/3", 12).unwrap().parse().unwrap();
        let claim = format!("int pi = {name}({u})");
        let Ok(Verdict::Refuted { evidence }) = judge(&claim) else { panic!("{claim}") };
        let shown = evidence.rsplit(' ').next().unwrap();
        assert!((shown.parse::<f64>().unwrap() / slope - 1.0).abs() < 1e-4, "{name}: {evidence}");
    }
}

#[test]
fn a_limit_is_not_taken_across_a_jump_or_a_cut() {
    for (expr, at) in [
        ("x*acot(-x)/x", "0"),
        ("(1-x)*acot(x-1)/(1-x)", "1"),
        ("x*exp(acot(-Li(2)))/x", "0"),
        ("acot(log(x)*x)", "0"),
        ("x*i*log(-1 - i*x)/x", "0"),
        ("x*i*log(-1 - sqrt(-x))/x", "0"),
        ("x*i*sqrt(-1 - i*x)/x", "0"),
        ("x*i*(asin(2 + i*x) - pi/2)/x", "0"),
    ] {
        let refusal = evaluate(expr, at, 6).expect_err(expr);
        assert!(refusal.to_string().contains("no limit was found"), "{expr}: {refusal}");
    }
    for (expr, at, value) in [
        ("x*acot(x)/x", "0", "1.57080"),
        ("x*acot(x-1)/x", "0", "-0.785398"),
        ("x*i*log(-1-x)/x", "0", "-3.14159"),
        ("x*asin(1-x)/x", "0", "1.57080"),
        ("x*exp(sqrt(sin(x)))/x", "0", "1.00000"),
        ("x*log(2 + i*x)/x", "0", "0.693147"),
        ("sqrt(x)*cos(x*log(x))", "0", "0"),
    ] {
        assert_eq!(evaluate(expr, at, 6).as_deref(), Ok(value), "{expr}");
    }
}

/// The values are `−B(n+1)/(n+1)`. The long ones are from PARI/GP.
#[test]
fn zeta_of_one_entry_is_riemanns_function() {
    let claims = [
        "zeta(0) = -1/2",
        "zeta(-1) = -1/12",
        "zeta(-3) = 1/120",
        "zeta(-11) = 691/32760",
        "zeta(-13) = -1/12",
        "zeta(-2) + zeta(-1000000000) = 0",
        "int zeta(-1)*Li(2)/x = -Li(3)/12",
        "zeta(-5)*pi^6 = -15/4*zeta(6)",
    ];
    all(&claims, |verdict| *verdict == Verdict::Proved);
    all(&["zeta(0) = 1/2", "zeta(-1) = 0", "zeta(-999) = 1"], is_refuted);
    for claim in ["zeta(1) = 0", "zeta(0,0) = 1/3", "zeta(-1,2) = 0", "1/zeta(-2) = 0"] {
        assert!(matches!(judge(claim), Err(Refusal::Undefined(_))), "{claim}");
    }
    assert_eq!(judge("zeta(-999999999) = 1"), Err(Limit::Work.into()));
    for (expr, value) in [
        ("zeta(-1)", "-0.0833333333333"),
        ("zeta(-4)", "0"),
        ("zeta(-199)", "1.82353863226e213"),
        ("zeta(-201)", "-1.85686908101e216"),
        ("zeta(-10003)", "5.80981104879e27686"),
    ] {
        assert_eq!(evaluate(expr, "0", 12).as_deref(), Ok(value), "{expr}");
    }
    let export = |system| plog_algebra::export(&parse("zeta(-1)^zeta(0)"), system, &RUN).unwrap();
    assert_eq!(export(System::Ginac), "zeta(-1)^zeta(0)");
    assert_eq!(export(System::Mathematica), "Zeta[-1]^Zeta[0]");
    let plotted = Sampler::new(&RUN).sample(&parse("zeta(0)*x"), 'x', &[1], 2);
    assert_eq!(plotted, Ok(vec![Some(-0.25)]));
}

#[test]
fn a_value_just_below_the_last_tie_of_a_decade_is_rounded_down() {
    for tie in ["9.5", "9.95", "99.95", "0.99995", "9999.995", "0.0995"] {
        let nines = tie.matches('9').count();
        for one in ["sqrt(2)^2/2", "2*cos(pi/3)", "(100 - 99*sqrt(5)^2/5)", "Li(1)/log(2)"] {
            let value = evaluate(&format!("{tie}*{one} - 1/10^60"), "1/2", nines).unwrap();
            assert_eq!(value, tie.trim_end_matches('5').trim_end_matches('.'), "{one}");
        }
    }
}
