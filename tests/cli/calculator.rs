//! `plog phases` and `plog identity`.

use serde_json::json;

use crate::harness::{pipe, plog};

#[test]
fn phases_names_the_case_and_counts_each_row() {
    let phases = plog(&["phases", "Li(2,3)(1-x) * Le(4)(x) / x", "--format", "json"]).json();
    assert_eq!(phases["base_case"], 9);
    assert_eq!(phases["forms"]["both"], "Le(4)(1-x) * Li(2,3)(x) / (1-x)");
    let [first, second] = [&phases["rows"][0], &phases["rows"][1]];
    assert_eq!(first["matrix"], json!(["₊b", "₊b − ⁺b", "−₊b", "−₊b"]));
    assert_eq!(first["moves"], json!(["std -> transfer1 -> std^2 -> empty1"]));
    assert_eq!([&first["result_terms"], &second["result_terms"]], ["25", "5"]);
    assert_eq!(second["standard"], true);
}

#[test]
fn phases_reduces_by_reflection_and_counts_without_expanding() {
    let run = plog(&["phases", "Le(200)(x) * Le(-1)(1-x) / (1-x)"]);
    // 1 + 2 + … + 2^199 terms of two rows, and 2^199 of one: 3·2^199 − 1.
    let count = "2410407066388485413312943138511743903783304490674189252952063";
    for expected in ["base case 6", "by reflection", count, "cannot be emptied"] {
        assert!(run.stdout.contains(expected), "{expected}: {}", run.stdout);
    }
}

#[test]
fn check_proves_the_identity_of_every_case() {
    let mut text = String::new();
    for case in plog_calculus::Case::all() {
        let integrand = plog_analysis::print::case(case)
            .replacen('(', "(2,1)(", 1)
            .replace("* Li(", "* Li(1,3)(")
            .replace("* Le(", "* Le(1,3)(");
        let identity = plog(&["identity", &integrand]).stdout;
        let [first, second] = case.functions;
        assert_eq!(identity.ends_with("+ C\n"), first.argument != second.argument, "{identity}");
        text += &identity;
    }
    assert_eq!(text.matches("identity").count(), 32);
    assert_eq!(pipe(text, &["check", "-", "--format", "json"]).json(), json!([]));
}

#[test]
fn other_integrals_are_refused_with_the_reason() {
    let run = plog(&["identity", "Li(0)(1-x) * Li(2) / x"]);
    assert!(run.status == 1 && run.stderr.contains("first row has an entry ≤ 0"), "{run:?}");
    let run = plog(&["phases", "Li(2) / x"]);
    assert!(run.status == 1 && run.stderr.contains("two polylogarithms"), "{run:?}");
    assert_eq!(plog(&["phases", "Li(2"]).status, 2);
}
