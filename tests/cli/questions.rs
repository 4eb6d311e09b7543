//! What a newcomer types: equations with no keyword, questions, and chapters of a book.

use crate::harness::{Folder, pipe, plog};

/// The completed text, which has to pass the check and to need no more completing.
#[track_caller]
fn completed(text: &str, status: i32) -> String {
    let run = pipe(text, &["complete", "-"]);
    assert_eq!(run.status, status, "{run:?}");
    let checked = pipe(&run.stdout, &["check", "-", "--deny-warnings"]);
    assert_eq!(checked.status, 0, "{}{checked:?}", run.stdout);
    assert_eq!(pipe(&run.stdout, &["complete", "-"]).stdout, run.stdout);
    run.stdout
}

fn messages(text: &str) -> String {
    pipe(text, &["check", "-", "--format", "short", "--infos"]).stdout
}

#[test]
fn an_equation_needs_no_keyword() {
    assert_eq!(messages("zeta(2) = pi^2/6\nI = \\int_0^1 \\log x\\,dx = -1\n"), "");
    assert!(messages("zeta(2) = pi^2/7").contains("error[false-identity]"));
    assert!(messages(r"I = \int_0^1 \log x\,dx = 1").contains("error[wrong-result]"));
}

#[test]
fn a_question_gets_its_answer_and_its_digits() {
    for (question, answer) in [
        ("zeta(2)", "zeta(2) = pi^2/6  # about 1.644934067"),
        (
            "zeta(2) =\nzeta(2,1) =",
            "zeta(2) = pi^2/6  # about 1.644934067\nzeta(2,1) = zeta(3)  # about 1.202056903",
        ),
        ("zeta(3)", "zeta(3)  # about 1.202056903"),
        ("2 + 3 =  # easy", "2 + 3 = 5  # easy"),
        (r"$\frac12 + \frac14 =$", r"$\frac12 + \frac14 = 3/4$  # about 0.75"),
        ("I = int_0^1 x^2 dx =", "I = int_0^1 x^2 dx = 1/3  # about 0.3333333333"),
        ("S = sum_(n=1)^oo 1/n^2", "S = sum_(n=1)^oo 1/n^2\n  = pi^2/6  # about 1.644934067"),
        ("zeta(2) = 2*zeta(2)/2 =", "zeta(2) = 2*zeta(2)/2 = pi^2/6  # about 1.644934067"),
        ("sin(pi/6)", "sin(pi/6) = 1/2  # about 0.5"),
        ("d/dx sin(x) =", "d/dx sin(x) = cos(x)"),
        ("int Li(2)/x =", "int Li(2)/x = Li(3)(x)"),
        ("(1]2) - (1,2) =", "(1]2) - (1,2) = Li(1)(x)*Li(2)(x) - Li(1,2)(x)"),
        (
            "int Li(1)*Li(1)/x =",
            "int Li(1)*Li(1)/x =\n  (1]2) - (1,2)\n  = Li(1)(x)*Li(2)(x) - Li(1,2)(x)",
        ),
    ] {
        assert_eq!(completed(&format!("{question}\n"), 0), format!("{answer}\n"));
    }
    let run = pipe("\nsum_(n=1)^oo 1/n^2\n", &["complete", "-"]);
    assert_eq!(run.stdout, "\nsum_(n=1)^oo 1/n^2\n  = pi^2/6\n");
    assert_eq!(run.stderr, "note: <stdin>:2: its value is about 1.644934067\n");
    assert!(messages("sum_(n=1)^oo 1/n^2").contains("no answer is written for this sum"));
}

#[test]
fn what_has_no_exact_value_is_estimated_and_called_so() {
    // The sum of (-1)^(n+1)/n^n is 0.78343051071.
    let noted = "int_0^1 x^x dx =  # estimate, not proved: 0.7834305107\n";
    assert_eq!(completed("int_0^1 x^x dx =\n", 1), noted);
    // Left standing, the `=` would equate the two integrals.
    let both = noted.replace(" =", "") + "int_0^1 1 dx = 1\n";
    assert_eq!(completed("int_0^1 x^x dx =\nint_0^1 1 dx =\n", 1), both);
    let run = pipe("int_0^1 x^x dx\n", &["complete", "-"]);
    assert_eq!((run.status, &run.stdout[..]), (1, "int_0^1 x^x dx\n"));
    assert!(run.stderr.contains("an estimate, which is not proved, is 0.7834305107"), "{run:?}");

    let solved = |head| plog(&["solve", head, "--format", "json"]).json();
    let (open, exact) = (solved("int_0^1 x^x dx"), solved("sum_(n=1)^oo 1/n^3"));
    assert_eq!([&open["estimate"], &exact["decimal"]], ["0.7834305107", "1.202056903"]);
    assert!(open["result"].is_null() && open["decimal"].is_null() && exact["estimate"].is_null());
    assert!(solved("sum_(n=1)^oo 1/n")["estimate"].is_null());
}

#[test]
fn a_question_with_two_readings_is_not_answered() {
    for text in ["2e-3 =\n", "2*e - 3 = 2e-3 =\n"] {
        let run = pipe(text, &["complete", "-"]);
        assert!(run.stdout == text && run.stderr.contains("[ambiguous]"), "{run:?}");
    }
}

#[test]
fn a_wrong_value_names_the_right_one() {
    assert!(messages("sum_(n=1)^oo H(n)/n^2 = pi^2/4").contains("`2*zeta(3)`"));
    assert!(messages("zeta(2) = pi^2/7").contains("the left side is `pi^2/6`"));
    assert!(messages("pi^2/7 = zeta(2)").contains("the right side is `pi^2/6`"));
}

const CHAPTER: &str =
    "We know that $\\zeta(2) = \\pi^2/6$, and\n\\[ \\zeta(2,1) = 2\\zeta(3). \\]\n";

#[test]
fn a_chapter_is_read_as_latex() {
    let pasted = "\\[ \\int \\frac{\\text{Li}_2(x)}{x} dx = x \\]\n(2]4) + (1]5) + (1,5)\n";
    let folder = Folder::new().with("chapter.tex", CHAPTER).with("pasted.tex", pasted);
    let run = folder.run(&["check", "chapter.tex", "--format", "short"]);
    assert!(run.stdout.starts_with("chapter.tex:2:") && run.stdout.lines().count() == 1, "{run:?}");
    assert!(run.stdout.contains("false-identity"), "{run:?}");
    assert!(!messages(&format!("\\section{{Sums}}\n{CHAPTER}")).contains("syntax"));
    // What can be read as plog still is.
    assert!(folder.run(&["check", "pasted.tex"]).stdout.contains("wrong-start"));
}

#[test]
fn a_run_says_which_formulas_it_has_not_read() {
    for name in ["chapter.tex", "notes.md"] {
        let text = CHAPTER.replace("\\[", "$$").replace("\\]", "$$");
        let folder = Folder::new().with("a.plog", "int x\n").with(name, text);
        let run = folder.run(&["check"]);
        assert!(run.stderr.contains(name) && run.stderr.contains("--math"), "{run:?}");
        assert_eq!((run.status, &run.stdout[..]), (0, ""));
        for args in [&["check", "--math"][..], &["check", "a.plog"]] {
            assert!(!folder.run(args).stderr.contains("--math"));
        }
    }
    let folder = Folder::new().with("a.plog", "int x\n").with("prices.md", "It costs $5.\n");
    assert!(!folder.run(&["check"]).stderr.contains("--math"));
}

#[test]
fn a_wrong_factor_in_a_document_is_placed_and_mended_in_its_spelling() {
    let right = r"$$\int \frac{\mathrm{Le}_{2,1}(1-x)\,\mathrm{Le}_4(x)}{x}\,dx
        = \mathrm{Le}_{2,1}(1-x)\mathrm{Le}_5(x)
        + \mathrm{Le}_{1,1}(1-x)\left[\mathrm{Le}_{1,5}(x) - \mathrm{Le}_6(x)\right]
        + \mathrm{Le}_{1}(1-x)\left[\mathrm{Le}_{1,1,5}(x) - \mathrm{Le}_{1,6}(x)\right]
        + \mathrm{Le}_{2,1,5}(x) - \mathrm{Le}_{2,6}(x)$$";
    for name in ["notes.md", "notes.plog"] {
        let folder = Folder::new().with(name, right.replace("_{1,1}(1-x)", "_{1,2}(1-x)"));
        let run = folder.run(&["check", "--math", "--format", "short", name]);
        assert!(run.stdout.starts_with(&format!("{name}:3:")), "{run:?}");
        assert_eq!(folder.run(&["check", "--math", "--fix", name]).status, 0);
        assert_eq!(folder.text(name), right);
    }
}
