//! Completion.

use plog_analysis::apply_edits;
use plog_analysis::ide::{CompletionKind, completions};

use crate::*;

fn labels(text: &str, kind: CompletionKind) -> Vec<String> {
    let (document, offset) = fixture(text);
    let items = completions(&document, offset).into_iter().filter(|item| item.kind == kind);
    items.map(|item| item.label).collect()
}

fn terms(text: &str) -> Vec<String> {
    labels(text, CompletionKind::Term)
}

/// The text after the first completion whose filter starts with what is typed.
fn accepted(text: &str) -> String {
    let (document, offset) = fixture(text);
    let mut items = completions(&document, offset).into_iter();
    let item =
        items.find(|it| it.filter.starts_with(&document.text()[it.edit.span.start()..offset]));
    apply_edits(document.text(), &[item.expect(text).edit])
}

#[test]
fn after_a_sign_come_the_legal_terms_with_the_standard_one_first() {
    for typed in ["+‸", "+ ‸", "- ‸", "+ (‸", "+ (3]‸)", "‸"] {
        let text = format!("(2,3]5,1) - (1,3]6,1) {typed}");
        assert_eq!(terms(&text), ["+ (3]1,6,1)", "+ (0,3]7,1)", "+ (6,1[1,3)"], "{typed}");
        assert_eq!(accepted(&text), "(2,3]5,1) - (1,3]6,1) + (3]1,6,1)");
    }
}

#[test]
fn a_term_is_written_in_the_writers_style() {
    assert_eq!(accepted("(2, 3⌋5, 1) − (1, 3⌋6, 1) +‸"), "(2, 3⌋5, 1) − (1, 3⌋6, 1) + (3⌋1, 6, 1)");
    assert_eq!(
        accepted("use reversed compact\n(31|16) - ‸"),
        "use reversed compact\n(31|16) - (3|161)"
    );
}

#[test]
fn a_term_in_the_middle_follows_the_terms_before_it() {
    assert_eq!(accepted("(2]4) - ‸(1]7) + (1,5)"), "(2]4) - (1]5) + (1,5)");
}

#[test]
fn a_sign_on_the_line_before_stays() {
    assert_eq!(accepted("(2]4) -\n  ‸"), "(2]4) -\n  (1]5)");
    assert_eq!(accepted("(2]4) -\n  - ‸"), "(2]4) -\n  - (1]5)");
    assert_eq!(terms("(2]4) +\n  ‸"), [""; 0]);
}

#[test]
fn every_open_branch_and_the_pile_are_offered() {
    let offered = terms(&format!("{SPLIT} - ‸"));
    for standard in ["- (2]1,1,6)", "+ (2]2,6)", "+ (3]1,1,5)"] {
        assert!(offered[..3].contains(&standard.to_owned()), "{offered:?}");
    }
    assert_eq!(terms("use Le\n(1]3) - (1,3) + ‸"), ["+ (4)"]);
}

#[test]
fn an_exercise_is_offered_its_starts() {
    assert_eq!(terms("int Li(3) * Li(2) / x\n  ‸"), ["(2]4)", "(3]3)"]);
    assert_eq!(terms("(3); (2) -> ‸"), ["(2]4)", "(3]3)"]);
}

#[test]
fn no_term_is_offered_where_none_can_stand() {
    for text in [
        "(1]3) - (1,3) + ‸",
        "(2]4)‸",
        "(2]4)\n\n‸",
        "(2]4) # -‸",
        "int Li(2) * Li(3) / x -‸",
        "int Li(2) * Li(3) / x\n  (2]4)\n  = Li(2) - ‸",
    ] {
        assert_eq!(terms(text), [""; 0], "{text}");
    }
}

#[test]
fn words_fit_their_line() {
    assert_eq!(accepted("id‸"), "identity");
    assert_eq!(accepted("use Le rev‸"), "use Le reversed");
    assert_eq!(accepted("(1,2]4)\nmoves std -> tr‸"), "(1,2]4)\nmoves std -> transfer1");
    assert_eq!(accepted("int 2ze‸"), "int 2zeta");
    assert_eq!(labels("‸", CompletionKind::Snippet).len(), 4);
    assert_eq!(labels("int Li(2)(1-‸", CompletionKind::Function), [""; 0]);
}

#[test]
fn a_command_becomes_its_symbol() {
    assert_eq!(accepted("\\in‸"), "∫");
    assert_eq!(accepted("(2\\rf‸4)"), "(2⌋4)");
    assert_eq!(labels("(2]4) \\\\‸", CompletionKind::Symbol), [""; 0]);
}

#[test]
fn each_symbol_means_what_its_command_means() {
    let (document, offset) = fixture("\\‸");
    let kinds = |text| plog_syntax::tokens(text).iter().map(|token| token.kind).collect::<Vec<_>>();
    let items = completions(&document, offset);
    assert!(items.len() > 10);
    for item in items.iter().filter(|item| item.edit.text != "↺") {
        assert_eq!(kinds(&item.edit.text), kinds(&item.label), "{}", item.label);
    }
}
