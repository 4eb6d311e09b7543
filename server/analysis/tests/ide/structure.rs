//! The outline, folds, selections and lenses.

use std::sync::atomic::AtomicBool;

use plog_analysis::ide::{folds, lenses, outline, selections};

use crate::*;

#[test]
fn the_outline_names_each_block() {
    let text =
        format!("# a\nuse Le\n-(2]4) ...\nint Li(2) * # b\n  Li(3) / x\n{RIGHT}identity 1 = 1");
    let symbols = outline(&Document::new(text));
    let rows: Vec<_> = symbols.iter().map(|it| (&*it.name, it.detail.as_deref())).collect();
    let expected = [
        ("use Le", None),
        ("-(2]4)", Some("1 term")),
        ("int Li(2) * Li(3) / x", None),
        ("int Li(2) * Li(3) / x", Some("3 terms")),
        ("identity 1 = 1", None),
    ];
    assert_eq!(rows, expected);
    let long = outline(&Document::new(format!("int {}1", "x+".repeat(1000))));
    assert_eq!(long[0].name.chars().count(), 81);
}

#[test]
fn what_has_several_lines_folds() {
    let document = Document::new("# a\r\n # b\n\n# c\nint x\n= x^2\n- x^2/2\n\nuse Le\n".into());
    let texts: Vec<_> = folds(&document).iter().map(|fold| written(&document, fold.span)).collect();
    assert_eq!(texts, ["# a\r\n # b", "int x\n= x^2\n- x^2/2", "= x^2\n- x^2/2"]);
}

fn selected(text: &str) -> Vec<String> {
    let (document, offset) = fixture(text);
    selections(&document, offset).iter().map(|&span| written(&document, span).into()).collect()
}

#[test]
fn a_selection_grows_through_the_tree() {
    let chain = "(2]4) + (1]-15,2)";
    let (problem, file) = (format!("int x\n{chain}"), format!("# a\nint x\n{chain}\n"));
    let expected = ["-15", "-15,2", "(1]-15,2)", "+ (1]-15,2)", chain, &problem, &file];
    assert_eq!(selected(&at(&file, "5,2")), expected);
    let expected = ["x", "x^2", "3*x^2", "1 + 3*x^2", "identity 1 + 3*x^2 = 1"];
    assert_eq!(selected("identity 1 + 3*‸x^2 = 1"), expected);
    assert_eq!(selected("‸"), [""]);
}

#[test]
fn a_lens_gives_the_state_of_its_problem() {
    for (text, title, can_complete) in [
        (RIGHT, "complete, 3 terms", false),
        (
            &format!("{RIGHT}= Li(2)Li(4) - Li(1)Li(5) + Li(1,5)"),
            "complete, 3 terms; result proved",
            false,
        ),
        (&format!("{RIGHT}= Li(2)Li(4)"), "1 error", false),
        ("(2,3]5,1) - (1,3]6,1) ...", "1 branch open, 4 terms owed", true),
        (SPLIT, "2 branches open, 21 terms owed", true),
        ("int Li(2) * Li(3) / x", "unsolved, 3 terms to write", true),
        ("int x", "unsolved", true),
        ("(2]4) + (1]5) + (1,5)", "1 error", false),
        ("(2]4) - (1]5", "1 error", false),
        ("use Li(1-x) * Li(x) / x\n(0]0)", "1 branch open, at a dead end", false),
        ("use Lx\n(2); (3) = 1", "not checked, as its `use` line cannot be read", false),
        ("identity Li(1)^2 = 2*Li(1,1)", "proved", false),
    ] {
        let document = Document::new(text.into());
        document.prove(&AtomicBool::new(false));
        let all = lenses(&document);
        let found: Vec<_> = all.iter().map(|lens| (&*lens.title, lens.can_complete)).collect();
        assert_eq!(found, [(title, can_complete)], "{text}");
    }
}

#[test]
fn a_lens_claims_no_proof_before_it_is_done() {
    assert_eq!(lenses(&Document::new("identity 1 = 2".into()))[0].title, "being proved");
}
