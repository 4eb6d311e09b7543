//! Every form of the language, with a huge number in each of its slots, for each command.

use plog_analysis::{Code, Expression, Severity, Style, check, solve};

use crate::meter::{MEGABYTE, Meter};

/// About what an engine allocates when it spends its whole allowance.
const BUDGET: usize = 8000 * MEGABYTE;

const FORMS: &str = include_str!("forms.txt");

/// The first is the largest entry of a row, and the second is past 128 bits.
const HUGE: [&str; 2] = ["1000000000000000", "10000000000000000000000000000000000000000"];
/// Each is just within some limit, so that many tasks spend their whole allowance.
const LARGE: [&str; 3] = ["40", "1000", "1000000000"];

fn codes(text: &str) -> Vec<Code> {
    check(text, Severity::Warning).iter().map(|finding| finding.code).collect()
}

/// Asks every command about a form, and holds each answer against the known value.
fn ask_all(meter: &Meter, form: &str, known: &str) {
    let verdict = |claim: String| meter.run(&claim, BUDGET, || codes(&claim)).0;
    let assert_not_refuted = |claim: String| {
        let found = verdict(claim.clone());
        let is_refusal = |code: &Code| matches!(code, Code::Limit | Code::Unproved | Code::Syntax);
        assert!(found.iter().all(is_refusal), "{claim}: {found:?}");
    };
    assert_not_refuted(format!("identity {form} = {known}"));
    assert_ne!(verdict(format!("identity {form} = {known} + 1")), [], "{form} is not {known} + 1");

    let (solution, _) = meter.run(&format!("solve {form}"), BUDGET, || solve(form, None));
    // A chain may have half a million terms, and other tests judge those.
    let closed_form = solution.ok().filter(|solution| solution.chain.is_none());
    closed_form.and_then(|solution| solution.problem).map(assert_not_refuted);

    let Ok(expression) = Expression::parse(form) else { return };
    let simplify = || expression.simplify(Style::Li);
    if let (Ok(simple), _) = meter.run(&format!("simplify {form}"), BUDGET, simplify) {
        assert_not_refuted(format!("identity {known} = {simple}"));
    }
    let series = |expression: &Expression| {
        meter.run(&format!("series {form}"), BUDGET, || expression.series(3).ok()).0
    };
    let point = Expression::parse("1/3").unwrap();
    let value = |expression: &Expression| {
        let evaluate = || expression.evaluate(Some(&point), 15, &|_| {}).ok();
        meter.run(&format!("eval {form}"), BUDGET, evaluate).0
    };
    let (terms, digits) = (series(&expression), value(&expression));
    let Some(known) = Expression::parse(known).ok().filter(|_| known != form) else { return };
    if let Some(both) = terms.zip(series(&known)) {
        let [found, expected] = [&both.0, &both.1].map(|series| match series.split_once("O(") {
            Some((terms, _)) => format!("{terms} 0"),
            None => series.clone(),
        });
        assert_not_refuted(format!("identity {found} = {expected}"));
    }
    if let Some((found, expected)) = digits.zip(value(&known)) {
        assert_eq!(found, expected, "{form}");
    }
}

fn ask_with(numbers: &[&str]) {
    let meter = Meter::take();
    let only = std::env::var("PLOG_FORM").unwrap_or_default();
    for line in FORMS.lines().filter(|line| !line.starts_with('#') && line.contains(&only)) {
        for number in numbers {
            let line = line.replace('N', number);
            let (form, known) = line.split_once(" = ").unwrap_or((&line, &line));
            ask_all(&meter, form, known);
        }
    }
}

#[test]
fn every_form_takes_huge_numbers() {
    ask_with(&HUGE);
}

#[test]
#[ignore = "it is for a release build: cargo test --release --test huge -- --ignored"]
fn every_form_takes_numbers_just_within_the_limits() {
    ask_with(&LARGE);
}

#[test]
fn work_that_is_large_with_small_numbers_ends_within_the_budget() {
    let meter = Meter::take();
    for claim in [
        "sum_(n=1)^1000 H(1000,40) = 1",
        "identity binomial(10^4000,1000) = 1",
        "int_0^1 log(x)^20*log(1-x)^19/x dx = 1",
        "identity zeta(1000000) = 1",
    ] {
        let (found, _) = meter.run(claim, BUDGET, || codes(claim));
        assert!(
            matches!(found[..], [Code::Limit | Code::Unproved | Code::FalseIdentity]),
            "{claim}: {found:?}"
        );
    }
}

#[test]
fn huge_orders_digits_and_points_are_refused() {
    let meter = Meter::take();
    let dilogarithm = Expression::parse("Li(2)(1-x)").unwrap();
    for count in [1_000_000, i64::from(u32::MAX) + 2, i64::MAX] {
        let series = meter.run("series --order", BUDGET, || dilogarithm.series(count)).0;
        let point = Expression::parse("1/3").unwrap();
        let evaluate = || dilogarithm.evaluate(Some(&point), count as usize, &|_| {});
        let value = meter.run("eval --digits", BUDGET, evaluate).0;
        assert!(series.is_err() && value.is_err(), "{count}: {series:?} {value:?}");
    }
    // Near 0 this function is pi^2/6.
    for point in HUGE.map(|exponent| Expression::parse(&format!("10^(-{exponent})")).unwrap()) {
        let evaluate = || dilogarithm.evaluate(Some(&point), 5, &|_| {});
        let value = meter.run("eval --at", BUDGET, evaluate).0;
        assert!(value.as_ref().map_or(true, |digits| digits == "1.6449"), "{value:?}");
    }
}
