//! Wrong results are pointed at and mended, and exercises with no chain get closed forms.

use std::sync::atomic::AtomicBool;

use plog_analysis::{
    Action, Code, Document, Finding, Position, Severity, Span, Status, apply_edits, check,
    complete, fix, solve,
};

const CHAIN: &str = "int Li(2) * Li(3) / x\n  (2]4) - (1]5) + (1,5)\n";

fn only_finding(text: &str) -> Finding {
    let [finding] = check(text, Severity::Warning).try_into().expect(text);
    finding
}

fn actions(text: &str, span: Span) -> Vec<Action> {
    Document::new(text.to_owned()).actions(span, &AtomicBool::new(false))
}

/// The error under the chain is on `term`, and its first fix gives `mended`.
#[track_caller]
fn points_and_mends(chain: &str, result: &str, term: &str, mended: &str) {
    let text = format!("{chain}  = {result}\n");
    let finding = only_finding(&text);
    assert_eq!((finding.code, &text[finding.span.range()]), (Code::WrongResult, term));
    let fixed = apply_edits(&text, &actions(&text, finding.span)[0].edits);
    assert_eq!(fixed, format!("{chain}  = {mended}\n"));
}

#[test]
fn a_wrong_term_is_pointed_at_and_changed() {
    let check = |result, term, mended| points_and_mends(CHAIN, result, term, mended);
    check("Li2 Li4 + Li1 Li5 + Li(1,5)", "Li1 Li5", "Li2 Li4 - Li1 Li5 + Li(1,5)");
    check(
        "Li(2)*Li(4) - Li(1)*Li(5) + Li(6) + C",
        "Li(6)",
        "Li(2)*Li(4) - Li(1)*Li(5) + Li(1,5) + C",
    );
    check(
        "2*Li(4)*Li(2) - Li(1)*Li(5) + Li(1,5)",
        "2*Li(4)*Li(2)",
        "Li(4)*Li(2) - Li(1)*Li(5) + Li(1,5)",
    );
    check(
        "Li(1)*Li(5) + Li(2)*Li(4) + Li(1,5)",
        "Li(1)*Li(5)",
        "-Li(1)*Li(5) + Li(2)*Li(4) + Li(1,5)",
    );
    check(
        "Li(2)*Li(4) +  # so far\n  + Li(1)*Li(5) + Li(1,5)",
        "Li(1)*Li(5)",
        "Li(2)*Li(4) -  # so far\n  - Li(1)*Li(5) + Li(1,5)",
    );
}

#[test]
fn missing_and_extra_terms() {
    let check = |result, term, mended| points_and_mends(CHAIN, result, term, mended);
    let (short, right) = ("Li(2)*Li(4) - Li(1)*Li(5)", "Li(2)*Li(4) - Li(1)*Li(5) + Li(1,5)");
    check(short, "Li(1)*Li(5)", "Li(2)*Li(4) - Li(1)*Li(5) + Li(1,5)(x)");
    check("Li(2)*Li(4) - x*Li(7) - Li(1)*Li(5) + Li(1,5)", "x*Li(7)", right);
    check("Li(2)*Li(4) - Li(1)*Li(5) + Li(1,5) + Li_{1,5}", "Li_{1,5}", right);
}

#[test]
fn a_slip_inside_a_bracket_is_mended_there() {
    let chain = solve("Le(2,1)(1-x) * Le(4) / x", Some(Position::First)).unwrap().problem.unwrap();
    let chain = chain.split("  = ").next().unwrap();
    let result = "Le(2,1)(1-x)*Le(5) + Le(1,1)(1-x)*[Le(1,5) - Le(6)] \
        + Le(1)(1-x)*[Le(1,1,5) - Le(1,6)] + Le(2,1,5) - Le(2,6)";
    let right = result.replace("Le(2,1,5) - Le(2,6)", "[Le(2,1,5) - Le(2,6)]");
    points_and_mends(chain, &right.replace("- Le(1,6)", "+ Le(1,6)"), "Le(1,6)", &right);
    points_and_mends(chain, &right.replace("Le(6)]", "Le(7)]"), "Le(7)", &right);
}

#[test]
fn a_result_unlike_the_chain_is_replaced_whole() {
    let sum = "Li(2)(x)*Li(4)(x) - Li(1)(x)*Li(5)(x) + Li(1,5)(x)";
    points_and_mends(CHAIN, "Li(3)^2 + Li(6) + x", "Li(3)^2 + Li(6) + x", sum);
    points_and_mends("int Li(2) / x\n", "Li(4)", "Li(4)", "Li(3)(x)");
}

#[test]
fn only_a_single_slip_is_fixed_unasked() {
    let fixed = |result: &str| {
        let text = format!("{CHAIN}  = {result}\n");
        apply_edits(&text, &fix(&text))[CHAIN.len()..].to_owned()
    };
    assert_eq!(fixed("Li2 Li4 - Li1 Li5 - Li(1,5)"), "  = Li2 Li4 - Li1 Li5 + Li(1,5)\n");
    assert_eq!(fixed("Li(3)^2/3"), "  = Li(3)^2/3\n");
}

#[test]
fn an_identity_that_is_off_by_a_constant_is_offered_one() {
    let text = "identity Li(2) + Li(2)(1-x) = -log(x)*log(1-x)  # Euler\n";
    let fixed = apply_edits(text, &actions(text, only_finding(text).span)[0].edits);
    assert_eq!(fixed, text.replace("  #", " + C  #"));
}

#[test]
fn solve_gives_closed_forms_that_check_accepts() {
    for integrand in ["Li(2)^3/(1-x)", "x^2*Li(2)*log(1-x)", "Li(3)/x^4", "Le(2,1)/(x*(1-x))"] {
        let solution = solve(integrand, None).unwrap();
        assert_eq!(
            (solution.status, solution.chain, solution.reason),
            (Status::Solved, None, None)
        );
        assert_eq!(check(&solution.problem.unwrap(), Severity::Info), []);
    }
    let solution = solve("Li(-2,1)(1-x)*Le(2,0)(x)/x", None).unwrap();
    assert!(solution.reason.unwrap().contains("no chain"));
    assert_eq!(check(&solution.problem.unwrap(), Severity::Info), []);

    let refused = solve("Li(2)/(1+x^2)", None).unwrap();
    assert_eq!((refused.status, refused.result), (Status::Unsupported, None));
    assert!(refused.reason.unwrap().contains("pole"));
}

#[test]
fn exercises_with_no_chain_are_solved_in_place() {
    let text = "int Li(2)/x  # easy\r\n\r\nuse Li(1-x) * Li(x) / x\r\n(0); (0) ->\r\n";
    let first = "int Li(2)/x  # easy\r\n  = Li(3)(x)\r\n";
    let completed = complete(text);
    assert_eq!(completed.refusals, []);
    let whole = format!("{first}\r\nuse Li(1-x) * Li(x) / x\r\n(0); (0) ->\r\n  = log(x)\r\n");
    assert_eq!(apply_edits(text, &completed.edits), whole);
    assert_eq!(check(&whole, Severity::Info), []);
    assert!(apply_edits(text, &actions(text, Span::at(5))[0].edits).starts_with(first));
    assert!(complete("int Li(2)/(1+x^2)").refusals[0].message.contains("pole"));
}

#[test]
fn a_cancelled_proof_stays_pending() {
    let document = Document::new("identity Li(2)^2 = Li(4)".to_owned());
    document.prove(&AtomicBool::new(true));
    assert!(document.has_pending_proofs() && document.findings().is_empty());
    document.prove(&AtomicBool::new(false));
    assert_eq!(document.findings()[0].code, Code::FalseIdentity);
}

#[test]
fn with_no_chain_a_result_is_held_against_either_row() {
    let check =
        |result, term, mended| points_and_mends("int Li(2) * Li(3) / x\n", result, term, mended);
    check("Li2 Li4 - Li1 Li6 + Li(1,5)", "Li1 Li6", "Li2 Li4 - Li1 Li5 + Li(1,5)");
    let second = "Li3^2 - Li2 Li4 + Li1 Li5 - Li(1,5)";
    check("Li3^2 - Li2 Li4 + 2*Li1 Li5 - Li(1,5)", "2*Li1 Li5", second);
    let with_logarithm = "Li2 Li4 + log(1-x) Li5 + Li(1,5)";
    check("Li2 Li4 + log(1-x) Li4 + Li(1,5)", "log(1-x) Li4", with_logarithm);
    check("Li3^2 + Li2 Li4 + Li1 Li5 - Li(1,4)", "Li2 Li4", second);
}

#[test]
fn a_fix_keeps_pasted_latex_whole() {
    let head = "int Li(2) * Li(3) / x\n";
    let rest = r"\text{Li}_2 \text{Li}_4 + \text{Li}_{1,5}";
    let right = format!(r"-\text{{Li}}_1 \text{{Li}}_5 + {rest}");
    let extra = format!(r"{right} + \text{{Li}}_7");
    for wrong in [right[1..].to_owned(), right.replace('-', "-2"), extra] {
        let text = format!("{head}  = {wrong}\n");
        assert_eq!(apply_edits(&text, &fix(&text)), format!("{head}  = {right}\n"));
    }
}

#[test]
fn any_other_result_is_held_against_the_answer() {
    points_and_mends("int x^2*exp(x)\n", "e^x*(x^2 - 2x^3 + 2)", "2x^3", "e^x*(x^2 - 2*x + 2)");
    points_and_mends(
        "int log(x)*Li(2)/x\n",
        "log(x)*Li(3) - Li(5)",
        "Li(5)",
        "log(x)*Li(3) - Li(4)",
    );
    let (wrong, right) = ("3 - zeta(3)", "3 - pi^2/3");
    points_and_mends("int_0^1 log(x)*Li(2) dx\n", wrong, "zeta(3)", right);
}

#[test]
fn practice_names_no_value_and_no_term() {
    for (text, secret) in [
        ("sum_(n=1)^oo H(n)/n^2 = 3", "zeta"),
        ("zeta(2) = 3", "pi"),
        ("int Li(2)*Li(3)/x = Li2 Li4 - Li1 Li5", "1,5"),
    ] {
        let told = |is_practice| {
            let mut document = Document::new(text.to_owned());
            document.set_practice(is_practice);
            let actions = document.actions(Span::at(text.len()), &AtomicBool::new(false));
            let titles = Vec::from_iter(actions.into_iter().map(|action| action.title));
            format!("{:?} {titles:?}", document.findings())
        };
        assert!(told(false).contains(secret) && !told(true).contains(secret), "{}", told(true));
    }
}
