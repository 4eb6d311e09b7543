//! Code actions.

use serde_json::json;

use crate::editor::*;
use crate::*;

const COMPLETE: &[&str] = &["quickfix.plog.complete"];

#[test]
fn completing_finishes_the_chain_and_the_finding_goes() {
    for mut editor in editors(UNFINISHED) {
        let actions = editor.actions("5,1", Some(COMPLETE));
        assert!(string(&actions[0]["title"]).starts_with("Complete the emptying"));
        editor.apply(&actions[0]["edit"]);
        assert_eq!(editor.text.string, FINISHED);
        assert_eq!(editor.findings(), [""; 0]);
    }
}

#[test]
fn completing_keeps_the_mark_the_comment_the_line_ends_and_the_byte_order_mark() {
    let dressed =
        |text: &str| format!("\u{FEFF}# 𝑥\n{text}").replace(']', "⌋").replace('\n', "\r\n");
    for mut editor in editors(&dressed(UNFINISHED)) {
        let actions = editor.actions("6,1", Some(COMPLETE));
        editor.apply(&actions[0]["edit"]);
        assert_eq!(editor.text.string, dressed(FINISHED));
    }
}

#[test]
fn an_exercise_can_be_solved_by_either_row() {
    for mut editor in editors("int Li(2) * Li(3) / x\n") {
        let actions = editor.actions("Li(3)", None);
        let writes = |term| actions.iter().any(|it| it["edit"].to_string().contains(term));
        assert!(writes("(2]4)") && writes("(3]3)"), "{actions:?}");
    }
}

#[test]
fn next_step_writes_one_term() {
    for mut editor in editors(UNFINISHED) {
        let actions = editor.actions("6,1", Some(&["refactor.rewrite.plog.nextStep"]));
        editor.apply(&actions[0]["edit"]);
        assert_eq!(editor.text.string, "(2,3]5,1) - (1,3]6,1) + (3]1,6,1)\n");
    }
}

#[test]
fn a_quick_fix_names_its_diagnostic() {
    for mut editor in editors(WRONG_SIGN) {
        let actions = editor.actions("(1]5)", Some(&["quickfix"]));
        assert_eq!(actions[0]["diagnostics"], json!(editor.diagnostics()));
        editor.apply(&actions[0]["edit"]);
        assert_eq!(editor.text.string, RIGHT);
    }
}

#[test]
fn fix_all_mends_every_problem() {
    for mut editor in editors(&WRONG_SIGN.repeat(3)) {
        let actions = editor.actions("int", Some(&["source.fixAll"]));
        assert_eq!(field(&actions, "kind"), ["source.fixAll.plog"]);
        editor.apply(&actions[0]["edit"]);
        assert_eq!(editor.text.string, RIGHT.repeat(3));
        assert_eq!(editor.actions("int", Some(&["source.fixAll"])).len(), 0);
    }
}

#[test]
fn only_is_honoured_level_by_level() {
    let mut editor = Editor::start(vscode()).with(UNFINISHED);
    for only in ["quickfix", "quickfix.plog", "refactor", "refactor.rewrite.plog.nextStep"] {
        let actions = editor.actions("6,1", Some(&[only]));
        let kinds = field(&actions, "kind");
        assert!(!kinds.is_empty() && kinds.iter().all(|kind| kind.starts_with(only)), "{kinds:?}");
    }
    for only in ["quick", "refactor.extract"] {
        assert_eq!(editor.actions("6,1", Some(&[only])).len(), 0);
    }
}

#[test]
fn an_edit_names_the_version_that_it_was_made_for() {
    for client in [vscode(), neovim()] {
        let mut editor = Editor::start(client).with(UNFINISHED);
        editor.replace("\n", "\n\n");
        let edit = editor.actions("6,1", Some(COMPLETE))[0]["edit"].take();
        assert_eq!(edit["documentChanges"][0]["textDocument"]["version"], 2);
        assert_eq!(edit.get("changes"), None);
    }
}
