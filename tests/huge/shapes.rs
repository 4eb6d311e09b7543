//! Formulas that are very deep or very long.

use plog_analysis::papers::{Markup, Paper};
use plog_analysis::{Code, Levels, Severity, check};

use crate::meter::{MEGABYTE, Meter};

/// What stands before and after a formula, to make it one level deeper.
const NESTINGS: &[(&str, &str)] = &[
    (r"\int ", r"\,dx"),
    ("int_0^1 ", " dx"),
    ("int dx ", ""),
    ("int x + ", " dx"),
    ("int (", ") dx"),
    ("int_0^(", ") x dx"),
    ("int sum_(n=1)^2 ", " dx"),
    ("sum_(n=1)^2 ", ""),
    ("sum_(n=1)^2 -", ""),
    ("sum_(n=1)^(", ") n"),
    ("(", ")"),
    ("[", "]_0^1"),
    ("", "|_0^1"),
    (r"\left.", r"\right|_0^1"),
    (r"\left|", r"\right|"),
    (r"\frac{", "}{2}"),
    (r"{1\over ", "}"),
    (r"\sqrt[", "]{x}"),
    (r"\binom{", "}{1}"),
    ("-", ""),
    ("x^", ""),
    ("sin(", ")"),
    ("log_(", ")(x)"),
    ("(", ")!"),
    ("(", "*x)'"),
    ("d/dx ", ""),
    (r"\frac{d}{dx}", ""),
    ("d(", ")/dx"),
    ("diff(", ",x)"),
    ("Li(2)(", ")"),
    ("PolyLog[2,", "]"),
    ("H(1;", ")"),
    ("H_{", "}"),
    ("G(", ";x)"),
    ("S_(1,1)(", ")"),
    ("zeta({", "}^1)"),
    ("rootsum(t,t,", ")"),
];

#[test]
fn deep_nesting_is_refused_in_a_few_passes() {
    const DEPTH: usize = 2000;
    let meter = Meter::take();
    for (before, after) in NESTINGS {
        let formula = [&before.repeat(DEPTH), "2", &after.repeat(DEPTH)].concat();
        let name = format!("{before}…{after}");
        for text in [format!("identity {formula} = 1\n"), format!("int {formula}\n")] {
            // One pass over the tokens takes about 50 bytes for each byte of the text.
            let budget = MEGABYTE + 1000 * text.len();
            let (found, _) = meter.run(&name, budget, || check(&text, Severity::Info));
            let codes: Vec<_> = found.iter().map(|finding| finding.code).collect();
            assert_eq!(codes, [Code::Limit], "{name}: {}", found[0].message);
        }
        let text = format!(r"\[ \zeta(2) = {formula} \]");
        let read = || Paper::new(&text, Markup::Latex).check(Severity::Info, &Levels::default());
        let (tally, _) = meter.run(&name, MEGABYTE + 4000 * text.len(), read);
        assert_eq!((tally.checked, tally.passed_over > 0), (0, true), "{name}");
    }
}

#[test]
fn a_hundred_thousand_nested_integrals_are_refused() {
    let text = format!("{}x{}", r"\int ".repeat(100_000), r"\,dx".repeat(100_000));
    let (found, _) =
        Meter::take().run("integrals", 200 * MEGABYTE, || check(&text, Severity::Info));
    assert_eq!(Vec::from_iter(found.iter().map(|finding| finding.code)), [Code::Limit]);
}

#[test]
fn the_work_of_a_derivation_is_linear_in_its_sides() {
    let meter = Meter::take();
    // Each `#` is the number of the side. The last two kinds are wrong at every side.
    for (head, side, has_errors) in [
        ("identity x", "\n  = x + # - #", false),
        ("identity x", "\n  = x + # - # for x > 0", false),
        ("identity x", "\n  = x + # + C", false),
        ("int 2*x", "\n  = x^2 + #", false),
        ("int_0^1 2*x dx", " = #/#", false),
        ("identity 0", "\n  = #", true),
        ("identity x", " = #0/2x", true),
    ] {
        let [short, long] = [50, 500].map(|count| {
            let sides = (1..=count).map(|number: usize| side.replace('#', &number.to_string()));
            let text: String = [head.to_owned()].into_iter().chain(sides).collect();
            let (found, bytes) = meter.run(side, usize::MAX, || check(&text, Severity::Warning));
            assert_eq!(found.len(), if has_errors { count } else { 0 }, "{side}");
            bytes
        });
        assert!(long < 15 * short, "{side}: {short} bytes for 50 sides, and {long} for 500");
    }
}
