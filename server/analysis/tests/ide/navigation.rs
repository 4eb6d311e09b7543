//! Go to definition, and highlights.

use plog_analysis::ide::{definition, highlights};

use crate::*;

fn defined_by(text: &str) -> Option<String> {
    let (document, offset) = fixture(text);
    Some(written(&document, definition(&document, offset)?).to_owned())
}

fn highlighted(text: &str) -> Vec<String> {
    let (document, offset) = fixture(text);
    let all = highlights(&document, offset).unwrap_or_default();
    all.iter().map(|it| format!("{:?} {}", it.role, written(&document, it.span))).collect()
}

#[test]
fn definition_is_the_term_that_this_one_follows_from() {
    assert_eq!(defined_by(&at(&[RIGHT, SPLIT].concat(), "(3]1,6)")).unwrap(), "(1,3]6)");
    assert_eq!(defined_by(&at(RIGHT, "(2]4)")).unwrap(), "int Li(2) * Li(3) / x");
    assert_eq!(defined_by("‸(2]4) - (1]5)"), None);
    assert_eq!(defined_by(&at(RIGHT, "int")), None);
}

#[test]
fn highlights_are_the_neighbours_on_the_branch() {
    let expected = ["Itself (2,3]5)", "Successor (1,3]6)", "Successor (1,3]1,5)"];
    assert_eq!(highlighted(&at(SPLIT, "(2,3]5)")), expected);
    let expected = ["Predecessor (2,3]5)", "Itself (1,3]6)", "Successor (3]1,6)"];
    assert_eq!(highlighted(&at(SPLIT, "- (1,3]6)")), expected);
    assert_eq!(highlighted(&at(SWAP, "(0,2]")), ["Itself (0,2]6)", "Successor (6[0,2)"]);
}
