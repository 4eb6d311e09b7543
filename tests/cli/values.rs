//! Values, sums and derivations on the built command and in the editor's features.

use std::sync::atomic::AtomicBool;

use plog_analysis::{Document, Span, apply_edits, ide};
use serde_json::json;

use crate::harness::{pipe, plog};

static NEVER: AtomicBool = AtomicBool::new(false);

#[track_caller]
fn printed(arguments: &[&str]) -> String {
    let run = plog(arguments);
    assert_eq!(run.status, 0, "{run:?}");
    run.stdout.trim_end().to_owned()
}

#[test]
fn a_value_is_printed_in_the_basis_and_is_proved_again() {
    for (head, value) in [
        ("int_0^1 log(x)*Li(2)", "3 - pi^2/3"),
        ("int_0^1 Li(2)*Li(3)/x", "zeta(3)^2/2"),
        (r"\int_0^\infty \frac{\ln t}{t^2-1}\,dt", "pi^2/4"),
        ("int_0^1 log(x)^3/(2-x)", "-6*Li(4)(1/2)"),
        ("int_0^z -log(1-x)/x dx", "Li(2)(z)"),
        ("sum_(n=1)^oo H(n)/n^2", "2*zeta(3)"),
        ("int_0^1 log(x) dx + int_0^1 x dx", "-1/2"),
    ] {
        assert_eq!(plog(&["solve", head, "--format", "json"]).json()["result"], value, "{head}");
        let problem = printed(&["solve", head]);
        assert_eq!(pipe(&problem, &["check", "-", "--deny-warnings"]).status, 0, "{problem}");
    }
}

#[test]
fn divergence_names_the_point_and_the_leading_term() {
    let run = plog(&["solve", "int_0^1 Li(2)/(1-x)", "--format", "json"]);
    assert_eq!((run.status, &run.json()["status"]), (1, &json!("divergent")));
    let reason = run.json()["reason"].to_string();
    assert!(reason.contains("x = 1") && reason.contains("pi^2/(6*(1 - x))"), "{reason}");
    assert_eq!(plog(&["eval", "int_0^1 1/x dx"]).status, 1);
}

#[test]
fn an_answer_names_its_interval_only_where_it_must() {
    let interval = |head| plog(&["solve", head, "--format", "json"]).json()["interval"].clone();
    assert_eq!(interval("log(x-1)/x"), json!(["1", "oo"]));
    assert_eq!(interval("Li(2)(2*x)"), json!(["0", "1/2"]));
    assert_eq!(interval("log(x^2)/(1-x)"), json!(["0", "oo"]));
    assert_eq!(interval("log(x)/(1+x)"), json!(null));
    assert_eq!(interval("int log(x)*log(x-1) dx for x > 2"), json!(null));
    assert!(printed(&["solve", "log(x-1)/x"]).ends_with("= log(x)^2/2 + Li(2)(1/x) for x > 1"));
}

#[test]
fn completion_adds_the_value_to_the_chain() {
    let (head, chain) = ("int_0^1 Li(2) * Li(3) / x\n", "  (2]4) - (1]5) + (1,5)\n");
    let whole = format!("{head}{chain}  = zeta(3)^2/2\n");
    for start in
        [head.to_owned(), format!("{head}  (2]4)\n"), format!("{head}{chain}"), whole.clone()]
    {
        assert_eq!(pipe(&start, &["complete", "-"]).stdout, whole, "{start}");
    }
    let text = format!("{head}  (2]4) -\n");
    let actions = Document::new(text.clone()).actions(Span::at(text.len() - 1), &NEVER);
    let complete = actions.iter().find(|it| it.title == "Complete the emptying").unwrap();
    let noted = format!("{}  # about 0.7224703992\n", whole.trim_end());
    assert_eq!(apply_edits(&text, &complete.edits), noted);
}

#[test]
fn the_term_that_mends_a_line_is_pointed_at_and_fixed() {
    for (wrong, term, right) in [
        ("int x*exp(x)\n  = x*exp(x) + int exp(x) dx\n", "+ int exp(x) dx", "- int exp(x) dx"),
        ("int_0^1 log(x)*Li(2) dx = 3 - pi^2/6\n", "- pi^2/6", "- pi^2/3"),
        (
            "int_0^1 log(1-x)*log(1+x) dx = 2 - pi^2/6 + log(2) + log(2)^2\n",
            "+ log(2) ",
            "- 2*log(2) ",
        ),
        ("sum_(n=1)^oo H(n)/n^4 = -pi^2*zeta(3)/6 + 5*zeta(5)\n", "+ 5*zeta(5)", "+ 3*zeta(5)"),
    ] {
        let document = Document::new(wrong.to_owned());
        document.prove(&NEVER);
        let [finding] = &document.findings()[..] else { panic!("{wrong}") };
        assert_eq!(&wrong[finding.span.range()], term.trim_end());
        let fix = &document.actions(finding.span, &NEVER)[0];
        assert_eq!(apply_edits(wrong, &fix.edits), wrong.replacen(term, right, 1));
    }
}

#[test]
fn a_result_that_copies_the_slip_of_its_chain_gets_no_second_error() {
    let codes = |result: &str| {
        let text = format!("int Li(2)*Li(3)/x\n  (2]4) + (1]5) + (1,5)\n  = {result}\n");
        pipe(text, &["check", "-", "--format", "json"]).findings()
    };
    assert_eq!(codes("Li(2)*Li(4) + Li(1)*Li(5) + Li(1,5)"), ["<stdin>:2:9 wrong-sign"]);
    assert_eq!(codes("Li(2)*Li(4) + Li(1)*Li(5) - Li(1,5)").len(), 2);
}

#[test]
fn the_calculator() {
    assert_eq!(printed(&["simplify", "zeta(3,1) + zeta(2,2)"]), "pi^4/90");
    assert_eq!(printed(&["simplify", "Li(2)(1/2)"]), "pi^2/12 - log(2)^2/2");
    assert_eq!(printed(&["simplify", "Li(2)^2"]), "4*Li(3,1)(x) + 2*Li(2,2)(x)");
    assert_eq!(printed(&["simplify", "Le(2,1)"]), "Li(3)(x) + Li(2,1)(x)");
    assert_eq!(printed(&["simplify", "Li(3) + Li(2,1)", "--to", "le"]), "Le(2,1)(x)");
    let reflected = printed(&["simplify", "Li(2) + Li(2)(1-x)", "--to", "classical"]);
    assert_eq!(reflected, "pi^2/6 - log(x)*log(1 - x)");
    assert_eq!(printed(&["series", "Li(2)", "--order", "4"]), "x + x^2/4 + x^3/9 + O(x^4)");
    assert_eq!(printed(&["eval", "int_0^1 Li(2) dx", "--digits", "5"]), "0.64493");
    assert_eq!(printed(&["eval", "int_0^z log(x) dx", "--at", "2", "--digits", "4"]), "-0.6137");
    assert_eq!(printed(&["eval", "Li(2)(1/2) - pi^2/12 + log(2)^2/2"]), "0");
    assert_eq!(plog(&["simplify", "Li(2)*sin(x)"]).status, 1);
}

#[test]
fn an_estimate_says_whether_it_agrees_and_decides_nothing() {
    for (value, words) in [("pi^3/32", "estimate agrees"), ("1", "estimate does not agree")] {
        let run = pipe(format!("int_0^1 log(x)^2/(2+2*x^2) dx = {value}\n"), &["check", "-"]);
        assert_eq!(run.status, 0, "{run:?}");
        assert!(run.stdout.contains("unproved") && run.stdout.contains(words), "{run:?}");
    }
}

#[test]
fn an_export_says_where_it_holds() {
    let run = plog(&["solve", "log(x-1)/x", "--format", "ginac"]);
    assert!(run.stderr.contains("between 1 and oo"), "{run:?}");
    assert_eq!(plog(&["solve", "log(x)/(1+x)", "--format", "ginac"]).stderr, "");
}

#[test]
fn the_calculator_and_the_value_in_the_editor() {
    let text = "int_0^1 Li(2)*log(x) dx\n  = 3 - 2*zeta(2)\n";
    let document = Document::new(text.to_owned());
    let actions = ide::calculations(&document, Span::at(text.len() - 3), &NEVER);
    assert_eq!(apply_edits(text, &actions[0].edits), text.replace("2*zeta(2)", "pi^2/3"));
    assert!(ide::hover(&document, 9, &NEVER).unwrap().markdown.contains("= 3 - pi^2/3`"));
}

#[test]
fn what_is_past_a_limit_is_refused() {
    for (head, limit) in [("int_0^1 Li(50)(-x)", "weight"), ("sum_(n=1)^100000 1/n", "terms")] {
        let answer = plog(&["solve", head, "--format", "json"]).json();
        assert_eq!(answer["status"], "unsupported");
        assert!(answer["reason"].as_str().unwrap().contains(limit), "{answer}");
    }
}
