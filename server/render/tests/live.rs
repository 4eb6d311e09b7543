//! The preview of a text that is being written, and the LaTeX that is copied from it.

use std::sync::atomic::AtomicBool;

use plog_analysis::papers::{Markup, Paper};
use plog_analysis::{Code, Document, Levels, Severity, Shown, Span, UnfinishedAs};
use plog_render::internal::{preview, snippet};
use plog_render::{Format, render};

static NEVER: AtomicBool = AtomicBool::new(false);

fn previewed(document: &Document) -> String {
    preview("title", document, UnfinishedAs::Note, Format::Html, &NEVER).unwrap()
}

fn rendered(document: &Document) -> String {
    render("title", std::slice::from_ref(document), Format::Html, &NEVER).unwrap()
}

fn is_red(html: &str) -> bool {
    ["<mark", "finding error", "finding warning", "verdict error", "verdict warning"]
        .iter()
        .any(|sign| html.contains(sign))
}

#[test]
fn while_text_is_typed_the_page_is_red_just_when_the_editor_is_and_vouches_for_no_fault() {
    for (text, is_right) in [
        ("int Li(2) * Li(3) / x # one\n  (2]4) - (1]5) + (1,5)\n  moves std -> empty1\n", true),
        ("(1]4) - (1,4)\n\nint 2*x = 3*x^2/3\nidentity Li(1)^2 = 4*Li(1,1)/2", true),
        (
            "int Li(2) * Li(3) / x\n  (2]4) + (1]7) - (1,5)\nint 2*x = x^3\nidentity 1 = 2\n\n",
            false,
        ),
    ] {
        let (mut document, mut red_keys) = (Document::new(String::new()), 0);
        for end in 1..=text.len() {
            document.edit(Span::at(end - 1), &text[end - 1..end]);
            document.keystroke(Span::new(end - 1, end), "");
            let (html, typed) = (previewed(&document), &text[..end]);
            let shows_fault = document.shown(UnfinishedAs::Note).iter().any(Shown::is_fault);
            assert_eq!(is_red(&html), shows_fault, "{typed}");
            let checked = |html: &str| html.matches(">checked<").count();
            assert_eq!(checked(&html), checked(&rendered(&document)), "{typed}");
            red_keys += usize::from(shows_fault);
        }
        assert_eq!(red_keys == 0, is_right, "{text}");
    }
}

#[test]
fn an_unfinished_chain_has_a_quiet_note_in_a_preview_and_an_error_in_a_report() {
    let document = Document::new("int Li(2) * Li(3) / x\n  (2]4) - (1]5)".into());
    let html = previewed(&document);
    assert!(html.contains(">1 to go<") && html.contains(">not finished<") && !is_red(&html));
    assert!(rendered(&document).contains("error: unfinished"));
    let underlined = preview("title", &document, UnfinishedAs::Fault, Format::Html, &NEVER);
    assert_eq!(underlined.unwrap(), rendered(&document));
}

#[test]
fn what_stands_before_a_half_typed_term_stays_typeset() {
    let text = "int Li(2) * Li(3) / x # mine\n  (2]4) - (1]";
    let mut document = Document::new(text.into());
    document.keystroke(Span::new(text.len() - 1, text.len()), "");
    let html = previewed(&document);
    for piece in [">integral<", ">mine<", ">chain<", "<pre>- (1]</pre>"] {
        assert!(html.contains(piece), "{piece} in {html}");
    }
}

#[test]
fn finished_work_has_the_same_page_as_in_a_report() {
    let text = "(2]4) + (1]5) - (1,5)\nint x = x # plog: allow wrong-result\nint (\n\nint x\n";
    let document = Document::new(text.into());
    assert_eq!(previewed(&document), rendered(&document));
}

#[test]
fn a_bare_equation_is_checked_and_a_question_is_not() {
    let is_checked = |text: &str| previewed(&Document::new(text.into())).contains(">checked<");
    assert!(is_checked("zeta(2) = pi^2/6"));
    for question in ["zeta(2) =", "zeta(2)", "Li(1)^2 =", "identity Li(1)^2 ="] {
        assert!(!is_checked(question), "{question}");
    }
}

#[test]
fn in_practice_the_page_does_not_tell_that_an_exercise_has_no_answer() {
    let mut document = Document::new("int exp(x^2)".into());
    assert!(previewed(&document).contains("not elementary"));
    document.set_practice(true);
    assert!(!previewed(&document).contains("not elementary"));
}

fn copied(text: &str) -> String {
    snippet(&Document::new(text.into()), Span::new(0, text.len()))
}

#[test]
fn copied_latex_gets_the_verdict_of_its_text() {
    const CHAIN: &str = "(2,3]5,1) - (1,3]6,1) + (3]1,6,1) - (2]2,6,1) + (1]3,6,1) - (1,3,6,1)";
    let cases: [(&str, &[Code]); 8] = [
        (&format!("int Li(2,3) * Li(4,1) / x\n{CHAIN}"), &[]),
        (CHAIN, &[]),
        ("int Li(2) * Li(3) / x\n(2]4) - (1]5)", &[]),
        ("int Li(2) * Li(3) / x\n(2]4) - (1]5) - (1,5)", &[Code::WrongSign]),
        ("int_0^1 Li(2) * Li(3) / x\n(2]4) - (1]5) + (1,5)\n= zeta(3)^2/2", &[]),
        ("int x*exp(x) = x*exp(x) - exp(x) + C", &[]),
        ("identity zeta(4) = pi^4/90 = 2/5*zeta(2)^2", &[]),
        ("identity zeta(2) = pi^2/5", &[Code::FalseIdentity]),
    ];
    for (text, expected) in cases {
        let latex = copied(text);
        let tally = Paper::new(&latex, Markup::Latex).check(Severity::Warning, &Levels::default());
        let codes: Vec<_> = tally.findings.iter().map(|finding| finding.code).collect();
        assert_eq!(codes, expected, "{latex}");
        assert!(tally.checked > 0 && !latex.contains("plog"), "{latex}");
    }
}

#[test]
fn only_the_selected_problems_are_copied_and_an_unreadable_one_is_named() {
    let text = "identity Li(2)(x^2) + pi^2 = 3\nint (\n\nidentity 4 = 4\n";
    let selected = snippet(&Document::new(text.into()), Span::new(3, text.find("\n\n").unwrap()));
    let expected = r"\[
  \mathrm{Li}_{2}(x^{2}) + \pi^{2} = 3
\]

% Line 2 is left out, for plog cannot typeset it.
";
    assert_eq!(selected, expected);
}
