//! The column layout in an editor, and completing where that is not plain.

use serde_json::{Value, json};

use crate::editor::*;
use crate::*;

const COMPLETE: &str = "quickfix.plog.complete";
const HEAD: &str = "int Li(2)(1-x) * Le(4)(x) / x\n";
const FLOW: &str = "  (2]5) + (1]1,5) + (2,5) - (1]6) - (7)\n";
const COLUMN: &str = "      (2]5)\n    + (1]1,5)\n    +   (2,5)\n    - (1]6)\n    -   (7)\n";

fn open(text: &str) -> Editor {
    Editor::start(vscode()).with(text)
}

/// Applies the first action of a kind, and gives its title.
#[track_caller]
fn take(editor: &mut Editor, needle: &str, kind: &str) -> String {
    let action = editor.actions(needle, Some(&[kind])).remove(0);
    editor.apply(&action["edit"]);
    string(&action["title"]).to_owned()
}

fn position(editor: &Editor, offset: usize) -> Value {
    editor.text.range(offset..offset)["start"].take()
}

fn apply(editor: &mut Editor, edits: Vec<Value>) {
    let edit = json!({ "changes": { &editor.uri: edits } });
    editor.apply(&edit);
}

#[test]
fn the_layout_is_an_action_both_ways() {
    let mut editor = open(&[HEAD, FLOW].concat());
    assert_eq!(editor.actions("int", Some(&["refactor.rewrite.plog.flow"])).len(), 0);
    assert_eq!(take(&mut editor, "int", "refactor.rewrite.plog.column"), "Lay out as a column");
    assert_eq!(editor.text.string, [HEAD, COLUMN].concat());
    assert_eq!(take(&mut editor, "(7)", "refactor.rewrite.plog.flow"), "Lay out as flowing text");
    assert_eq!(editor.text.string, [HEAD, FLOW].concat());
}

#[test]
fn a_new_chain_is_a_column_if_it_splits_or_would_wrap() {
    let by_title = |text: &str, title: &str| {
        let mut editor = open(text);
        let actions = editor.actions("int", None);
        let action = actions.iter().find(|it| string(&it["title"]).starts_with(title)).unwrap();
        editor.apply(&action["edit"]);
        editor.text.string
    };
    assert_eq!(by_title(HEAD, "Complete"), [HEAD, COLUMN].concat());
    assert_eq!(by_title("int Li(2) * Li(3) / x\n", "Complete"), RIGHT);
    let long = "int Li(12) * Li(13) / x\n";
    let column = by_title(long, "Complete");
    assert_eq!(column.lines().count(), 14);

    let mut editor = open(long);
    (0..13).for_each(|_| drop(take(&mut editor, "int", "refactor.rewrite.plog.nextStep")));
    assert_eq!(editor.text.string, column);
}

#[test]
fn a_chain_of_one_line_is_completed_as_a_column_if_it_splits() {
    let after = |chain: &str, kind: &str| {
        let mut editor = open(&[HEAD, chain].concat());
        take(&mut editor, "int", kind);
        editor.text.string[HEAD.len()..].to_owned()
    };
    for begun in ["  (2]5)\n", "  (2]5) + (1]1,5) + ...\n", "  (2]5) - (1]1,5)\n"] {
        assert_eq!(after(begun, COMPLETE), COLUMN, "{begun}");
    }
    // A writer who has broken the line has chosen a layout, and one step changes none.
    assert!(after("  (2]5) + (1]1,5)\n  + (2,5)\n", COMPLETE).starts_with("  (2]5) + (1]1,5)\n"));
    assert_eq!(after("  (2]5) + (1]1,5)\n", "refactor.rewrite.plog.nextStep").lines().count(), 1);
}

#[test]
fn other_actions_keep_the_column() {
    let mut editor = open("    (2,1]4)\n-   (1,1]5)\n+     (1]1,5)\n-       (1,1,5)\n");
    let actions = editor.actions("(2,1]4)", Some(&["refactor.rewrite"]));
    let compact = actions.iter().find(|it| string(&it["title"]).contains("compact")).unwrap();
    editor.apply(&compact["edit"]);
    assert_eq!(editor.text.string, "use compact\n  (21]4)\n- (11]5)\n+  (1]15)\n-    (115)\n");
}

#[test]
fn a_completed_term_takes_its_place_in_the_column() {
    let begun = [HEAD, &COLUMN[..COLUMN.find("\n    - (1]6)").unwrap()]].concat();
    for typed in [" -", "\n-", "\n  - ", "\n        - (1"] {
        let mut editor = open(&[&begun, typed].concat());
        let position = position(&editor, editor.text.string.len());
        let item = editor.ask("completion", json!({ "position": position }))["items"][0].take();
        let mut edits = item["additionalTextEdits"].as_array().cloned().unwrap_or_default();
        edits.push(item["textEdit"].clone());
        apply(&mut editor, edits);
        assert_eq!(editor.text.string, format!("{begun}\n    - (1]6)"));
    }
}

#[test]
fn hints_form_a_column_and_can_be_short() {
    for settings in [json!({ "short": true }), json!({ "products": "short" })] {
        let options = json!({ "inlayHints": settings });
        let params = json!({ "capabilities": {}, "initializationOptions": options });
        let hints = Editor::initialize(params).with(&[HEAD, COLUMN].concat()).hints();
        let labels = ["  Li₂(1-x)·Le₅", "Li₁(1-x)·Le₁,₅", "Le₂,₅", "  Li₁(1-x)·Le₆", "  Le₇"];
        assert_eq!(field(&hints, "label"), labels);
    }
}

#[test]
fn typing_indents_a_column_and_takes_a_second_int_to_the_margin() {
    let begun = [HEAD, "      (2]5)\n    + (1]1,5)\n"].concat();
    for (before, typed, key, after) in
        [(RIGHT, "  int ", " ", "int "), (&begun, "  ", "\n", "    "), (&begun, "  ", " ", "  ")]
    {
        let mut editor = open(&[before, typed].concat());
        let position = position(&editor, editor.text.string.len());
        let options = json!({ "tabSize": 2, "insertSpaces": true });
        let params = json!({ "position": position, "ch": key, "options": options });
        let edits = list(editor.ask("onTypeFormatting", params));
        apply(&mut editor, edits);
        assert_eq!(editor.text.string, [before, after].concat());
    }
    assert_eq!(plog_syntax::format(&format!("{RIGHT}  {RIGHT}")), RIGHT.repeat(2));
}

#[test]
fn completing_mends_the_slips_first() {
    for slipped in ["(2,3]5,1) + (1,3]6,1)\n", "(2,3]5,1) - (1,3]7,1) +\n"] {
        let mut editor = open(slipped);
        assert_eq!(take(&mut editor, "(2,3", COMPLETE), "Mend the slip and complete the emptying");
        assert_eq!(editor.text.string, FINISHED);
    }
    let mut editor = open(WRONG_SIGN);
    assert_eq!(take(&mut editor, "int", COMPLETE), "Mend the slip");
    assert_eq!(editor.text.string, RIGHT);

    let mut editor = open("(2,3]5,1) + (1,3]6,1)\n");
    let command = editor.ask("codeLens", json!({}))[0]["command"].take();
    assert_eq!(command["title"], "1 error; mend and complete");
    editor.request("workspace/executeCommand", command);
    let request = editor.expect("workspace/applyEdit");
    editor.apply(&request["params"]["edit"]);
    assert_eq!(editor.text.string, FINISHED);
}

#[test]
fn the_fix_of_a_slip_after_a_detour_goes_back() {
    for (slipped, finished) in [
        ("(1,2]4) - (0,2]5) + (2]1,5)", "(1,2]4) - (2]1,4) + (1]2,4) - (1,2,4)"),
        ("(1,3]3) - (0,3]4) + (3]1,4)", "(1,3]3) - (3]1,3) + (2]2,3) - (1]3,3) + (1,3,3)"),
    ] {
        let mut editor = open(slipped);
        let title = take(&mut editor, &slipped[20..], "quickfix");
        assert!(title.starts_with("Go back and take `transfer1`"), "{title}");
        if editor.text.string != finished {
            take(&mut editor, &slipped[..7], COMPLETE);
        }
        assert_eq!(editor.text.string, finished);
    }
}

#[test]
fn where_nothing_can_be_completed_the_reason_is_given() {
    assert_eq!(
        open("int exp(x^2)").ask("codeLens", json!({}))[0]["command"]["title"],
        "not elementary"
    );
    for (text, reason) in [
        ("int exp(x^2)", "not elementary"),
        (RIGHT, "already complete"),
        ("int x\n= x^2/2", "already has a result"),
        ("identity 1 = 1", "an identity"),
        ("use Le", "`use` line"),
        ("use Lx\n(2); (3)", "cannot be read"),
        ("use Li(1-x) * Li(x) / x\n(0]0)", "≤ 0 in both rows"),
        ("int x +", "expected"),
        ("# nothing", "no unfinished chain or exercise"),
    ] {
        let mut editor = open(text);
        let arguments = json!([editor.uri, position(&editor, text.len())]);
        let command = json!({ "command": "plog.completeAt", "arguments": arguments });
        editor.request("workspace/executeCommand", command);
        let message = editor.expect("window/showMessage");
        assert!(string(&message["params"]["message"]).contains(reason), "{text}: {message}");
    }
}

#[test]
fn a_chain_is_parted_from_the_problem_above_or_joined_to_the_line_below() {
    let le = "int Le(1) * Le(2) / x\n  (1]3) - (1,3) + (4)\n";
    for (before, needle, after) in [
        (
            format!("{RIGHT}\n# next\n(1]7) - (1,7)\n"),
            "(1]7)",
            format!("{RIGHT}\nuse Li\n# next\n(1]7) - (1,7)\n"),
        ),
        (
            format!("{le}(1]7) - (1,7) + (8)\n{RIGHT}"),
            "(1]7)",
            format!("{le}use Le\n(1]7) - (1,7) + (8)\nuse Li\n{RIGHT}"),
        ),
        ("(3]4)\n(2]5) + (1]6) - (1,6)".into(), "(3]4)", "(3]4)\n- (2]5) + (1]6) - (1,6)".into()),
    ] {
        let mut editor = open(&before);
        take(&mut editor, needle, "quickfix");
        assert_eq!(editor.text.string, after);
        assert_eq!(editor.findings(), [""; 0]);
    }
}
