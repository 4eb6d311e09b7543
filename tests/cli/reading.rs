//! How text is read: LaTeX, differentials, and text with two readings.

use std::sync::atomic::AtomicBool;

use plog_analysis::{ActionKind, Document, Span, apply_edits, ide};

use crate::harness::{Folder, pipe, plog};

const SUITE: &str = include_str!("../suites/reading.plog");

/// The code and the whole message of the one finding.
#[track_caller]
fn finding(text: &str) -> (String, String) {
    let json = pipe(text, &["check", "--format", "json", "-"]).json();
    let [only] = &json.as_array().unwrap()[..] else { panic!("{text}: {json}") };
    (only["code"].as_str().unwrap().to_owned(), only["message"].as_str().unwrap().to_owned())
}

#[track_caller]
fn assert_passes(text: &str) {
    let run = pipe(text, &["check", "--format", "short", "-"]);
    assert_eq!((run.status, run.stdout.as_str()), (0, ""), "{text}");
}

/// The text after each action of a kind that is offered on any of it.
fn after_actions(text: &str, kind: ActionKind) -> Vec<String> {
    let actions =
        Document::new(text.to_owned()).actions(Span::new(0, text.len()), &AtomicBool::new(false));
    actions.iter().filter(|it| it.kind == kind).map(|it| apply_edits(text, &it.edits)).collect()
}

#[test]
fn the_suite_gives_its_findings_on_the_command_line() {
    let lines = SUITE.lines().zip(1..);
    let expected: Vec<_> = lines
        .filter_map(|(line, n)| Some(format!("{n} {}", line.split_once("# expect ")?.1)))
        .collect();
    let json = pipe(SUITE, &["check", "--format", "json", "-"]).json();
    let found = json.as_array().unwrap().iter().filter(|it| it["severity"] != "info");
    let found: Vec<_> =
        found.map(|it| format!("{} {}", it["line"], it["code"].as_str().unwrap())).collect();
    assert_eq!(found, expected);
}

#[test]
fn solve_integrates_what_was_meant() {
    for (integrand, antiderivative) in [
        ("(dx)/(1+x^2)", "atan(x)"),
        ("-dx/x", "-log(abs(x))"),
        ("-dr/r", "-log(abs(r))"),
        (r"\frac{dx}{x}+\frac{dx}{1-x}", "log(abs(x)) - log(abs(1-x))"),
        (r"-\frac{2\,\mathrm{d}x}{x^2}", "2/x"),
        (r"\sqrt [3]{8}x", "x^2"),
        ("1/{2x}", "log(abs(x))/2"),
        ("1/(c+d*x)", "log(abs(c+d*x))/d"),
        ("a+d x", "a*x + d*x^2/2"),
        ("x^22", "x^23/23"),
        ("1/2x", "x^2/4"),
        ("a(x+1)", "a*x^2/2 + a*x"),
        (r"\sin 2\pi x", "-cos(2*pi*x)/(2*pi)"),
    ] {
        let answer = plog(&["solve", "--format", "json", integrand]).json();
        let result = answer["result"].as_str().unwrap_or_else(|| panic!("{integrand}: {answer}"));
        assert_passes(&format!("identity {result} = {antiderivative} + C"));
    }
}

#[test]
fn the_index_of_a_root_is_no_factor() {
    assert_eq!(plog(&["solve", r"\sqrt [3]{x}"]).stdout, plog(&["solve", "x^(1/3)"]).stdout);
    let value = plog(&["eval", r"\sqrt [3]{x}", "--at", "1/8"]).stdout;
    assert_eq!(value.trim().parse(), Ok(0.5));
}

#[test]
fn check_solve_eval_and_complete_spell_out_both_readings_in_the_same_words() {
    for (text, words) in [
        (r"\cos x e^{\sin x}", r"`\cos(x e^{\sin x})`, or `\cos(x) e^{\sin x}`"),
        ("1e-3", "`1*e - 3` with the letter, or `(1*10^(-3))` with a power of ten"),
        ("ln(2,5)", "`log_2(5)` with a base, or `ln(2.5)` with a decimal comma"),
        (r"\pi^12", r"`\pi^{12}` with all the digits, or `\pi^{1} 2` with one"),
        ("lg x", "`l*g` as a product, or `log_(10)`"),
        ("f(x)", "`f*(x)` as a product, or a function that plog does not know"),
        ("d(1-x)/x", "`d*(1-x)` as a product, or a differential"),
        ("1/(c+dx)", "`d*x` as a product, or a differential"),
    ] {
        let (code, message) = finding(&format!("identity {text} = x + 7"));
        assert!(code == "ambiguous" && message.contains(words), "{message}");
        let complete = pipe(format!("int {text}\n"), &["complete", "-"]);
        for run in [plog(&["solve", text]), plog(&["eval", text]), complete] {
            let said = run.stdout.clone() + &run.stderr;
            assert!(
                run.status != 0 && said.contains("ambiguous") && said.contains(words),
                "{said}"
            );
        }
    }
}

#[test]
fn each_reading_has_a_quick_fix_and_none_is_applied_unasked() {
    let lines = SUITE.lines().filter_map(|line| line.strip_suffix("# expect ambiguous"));
    for text in lines.map(str::trim_end) {
        let fixed = after_actions(text, ActionKind::QuickFix);
        let has_unknown_function = text.contains("f(x)") || text.contains("g(1)");
        assert_eq!(fixed.len(), if has_unknown_function { 1 } else { 2 }, "{text}: {fixed:?}");
        for fixed in fixed {
            let run = pipe(&fixed, &["check", "--format", "short", "-"]);
            assert!(
                !run.stdout.contains("ambiguous") && !run.stdout.contains("syntax"),
                "{fixed}: {run:?}"
            );
        }
        let folder = Folder::new().with("a.plog", text);
        assert_eq!(folder.run(&["check", "--fix", "a.plog"]).status, 1);
        assert_eq!(folder.text("a.plog"), text);
    }
    let [first, second] = &after_actions(r"identity \eta(2) = pi^2/12", ActionKind::QuickFix)[..]
    else {
        panic!("two fixes")
    };
    assert_eq!(finding(first).0, "false-identity");
    assert_passes(second);
}

#[test]
fn an_editor_answers_no_exercise_with_two_readings() {
    let text = "int cos x e^(sin x)";
    assert_eq!(after_actions(text, ActionKind::Complete), [""; 0]);
    assert_eq!(
        after_actions(text, ActionKind::QuickFix),
        ["int cos(x e^(sin x))", "int cos(x) e^(sin x)"]
    );
    let hover = ide::hover(&Document::new(text.to_owned()), 5, &AtomicBool::new(false)).unwrap();
    assert!(
        hover.markdown.contains("two readings") && !hover.markdown.contains("elementary"),
        "{hover:?}"
    );
}

#[test]
fn neither_fmt_nor_rewriting_chooses_a_reading() {
    let text = "identity 2e-3 = 0.002\nidentity (x^2)'' = d/dx (2x)\n";
    assert_eq!(pipe(text, &["fmt", "-"]).stdout, text);
    let plain = |text: &str| {
        let (_, block) = plog_syntax::Blocks::new(text).next().unwrap();
        plog_syntax::to_plain(text, &block, "\n")
    };
    assert_eq!(plain(r"identity \frac{\pi^22}{12} = \zeta(2)"), None);
    for (pasted, expected) in [
        (
            r"identity \frac{d^2}{dx^2} x^3 \stackrel{?}{=} {12x \over 2}",
            "identity diff(x^3, x, 2) = 12*x/2",
        ),
        (r"identity (x^2)^{\prime} + ½ = \sqrt[3]{x}", "identity diff(x^2, x) + 1/2 = x^(1/3)"),
        (r"\int_{}^{} 1/{2x} = L{{i}_2}(x) - Li()", "int 1/(2*x) = Li(2)(x) - 1"),
    ] {
        assert_eq!(plain(pasted).as_deref(), Some(expected));
    }
}

#[test]
fn an_answer_is_written_after_the_closing_brace() {
    let run = pipe("int 1/{2x}\nint {x \\over 2}\n", &["complete", "-"]);
    assert!(run.stdout.starts_with("int 1/{2x}\n  = "), "{run:?}");
    assert_passes(&run.stdout);
}

#[test]
fn slips_of_notation_are_named_and_mended() {
    let chain = "\n  (2]1,3) - (1]2,3) + (1,2,3)";
    let compact = "use compact\nint Li(23)*Li(41)/x\n  (23]51) ...";
    for (text, code, words, mended) in [
        ("(1.3]6,1) ...", "syntax", "decimal point", "(1,3]6,1) ..."),
        ("(2;3]5;1) ...", "syntax", "`;` between its entries", "(2,3]5,1) ..."),
        ("int Li(2.3)", "syntax", "decimal point", "int Li(2,3)"),
        ("int Li(2;3)", "syntax", "`;` between its entries", "int Li(2,3)"),
        (
            "(3]4) - (2]5) = (1]6) - (1,6)",
            "syntax",
            "between the terms",
            "(3]4) - (2]5) + (1]6) - (1,6)",
        ),
        (
            &format!("int Li(2)*Li(3)/1-x{chain}"),
            "wrong-start",
            "lacks its brackets",
            &format!("int Li(2)*Li(3)/(1-x){chain}"),
        ),
        (
            compact,
            "wrong-start",
            "never compact",
            "use compact\nint Li(2,3)*Li(4,1)/x\n  (23]51) ...",
        ),
    ] {
        let (found, message) = finding(text);
        assert!(found == code && message.contains(words), "{text}: {found} {message}");
        assert_eq!(after_actions(text, ActionKind::QuickFix), [mended]);
        assert_passes(mended);
    }
}

#[test]
fn a_difference_by_itself_asks_for_its_value() {
    for (question, value) in [
        ("[x^2/2]_0^1", "1/2"),
        ("[x^2/2]^1_0", "1/2"),
        ("x^3|_1^2", "7"),
        (r"\left.\frac{t^2}{2}\right|_{0}^{2}", "2"),
        ("1 + 2*[x^2]_0^3", "19"),
        ("[t^2]_0^z", "z^2"),
        // With a differential or a keyword it is still an integrand.
        ("[t^2]_0^1 dx", "x"),
        ("int [t^2]_0^1", "x"),
        ("[x+1]^2*0 + |2|^2", "4*x"),
    ] {
        let answer = plog(&["solve", "--format", "json", question]).json();
        assert_passes(&format!("identity {} = {value}", answer["result"].as_str().unwrap()));
    }
}

#[test]
fn a_harmonic_number_is_the_second_reading_of_its_letter() {
    let (code, message) = finding("sum_(k=1)^3 1/k = H(3)");
    assert_eq!(code, "ambiguous");
    assert!(message.contains("`H_(3)`") && message.contains("holds with the second"), "{message}");
    let (_, message) = finding("sum_(k=1)^n H(k) = (n+1)*H(n)-n");
    assert!(message.contains("`(sum_(k=1)^(n) 1/k)`") && !message.contains("H = "), "{message}");
}

#[test]
fn pasted_text_and_documents_know_the_same_commands() {
    for side in [
        r"\nicefrac{1}{6}\pi^2",
        r"\sfrac{\pi^2}{6}",
        r"\underbrace{\frac{\pi^2}{12}}_{\text{half}} + \overbrace{\pi^2/12}^\text{rest}",
        r"\underbracket{\overbrace{\pi^2}^a / 6}_{2}",
        r"\smash[b]{\frac{\pi^2}{6}}\relax",
        r"\MoveEqLeft[3] \mathclap{\pi^2}\mkern-2mu/6",
        r"\mathopen{}\biggl(\pi^2\biggr)\kern1.5pt\big/\colorbox{red}{6}",
        r"\pi^2/6 \xlongequal[a]{b} \lparen\pi^2\rparen/6",
    ] {
        for (left, status) in [(r"\zeta(2)", 0), (r"\zeta(4)", 1)] {
            let pasted = pipe(format!("identity {left} = {side}\n"), &["check", "-"]);
            let flags = ["--math", "--deny", "passed-over", "--stdin-filename", "a.tex"];
            let paper =
                pipe(format!("\\[ {left} = {side} \\]\n"), &[&["check", "-"], &flags[..]].concat());
            for run in [pasted, paper] {
                assert_eq!(run.status, status, "{run:?}");
                assert_eq!(run.stdout.contains("false-identity"), status == 1, "{run:?}");
            }
        }
    }
}
