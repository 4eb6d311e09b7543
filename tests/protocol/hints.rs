//! Inlay hints, and the settings that govern them.

use serde_json::{Value, json};

use crate::editor::*;
use crate::*;

const UNICODE: [&str; 2] = ["Li₂,₃(x)·Li₅,₁(x)", "Li₁,₃(x)·Li₆,₁(x)"];
const CHANGED: &str = "workspace/didChangeConfiguration";
const REFRESH: &str = "workspace/inlayHint/refresh";

fn labels(editor: &mut Editor) -> Vec<String> {
    field(&editor.hints(), "label").into_iter().map(Into::into).collect()
}

fn products(style: &str) -> Value {
    json!({ "inlayHints": { "products": style } })
}

#[test]
fn each_term_has_its_product_before_any_edit() {
    for mut editor in editors(&UNFINISHED.replace(']', "⌋")) {
        let hints = editor.hints();
        assert_eq!(field(&hints, "label"), UNICODE);
        let ends = ["5,1)", "6,1)"].map(|end| editor.text.position(editor.text.find(end).end));
        assert_eq!([&hints[0]["position"], &hints[1]["position"]], ends.each_ref());
    }
}

#[test]
fn hints_are_for_the_range_that_was_asked() {
    for mut editor in editors(&[RIGHT, "use Li\n", UNFINISHED, "\n", RIGHT].concat()) {
        let range = editor.text.range(editor.text.find(UNFINISHED));
        assert_eq!(
            field(&list(editor.ask("inlayHint", json!({ "range": range }))), "label"),
            UNICODE
        );
    }
}

#[test]
fn no_hint_is_left_past_the_end_of_a_shortened_line() {
    for mut editor in editors(UNFINISHED) {
        let stale_range = editor.text.whole();
        editor.replace(" - (1,3]6,1)\n", "");
        let hints = editor.ask("inlayHint", json!({ "range": stale_range }));
        editor.text.assert_holds_positions_of(&hints);
        assert_eq!(field(&list(hints), "label"), UNICODE[..1]);
    }
}

#[test]
fn settings_apply_live_in_any_nesting() {
    for mut editor in editors(UNFINISHED) {
        for off in [
            products("off"),
            json!({ "plog": products("off") }),
            json!({ "plog.inlayHints.products": "off" }),
            json!({ "plog": { "inlayHints.products": "off" } }),
        ] {
            editor.wire.notify(CHANGED, json!({ "settings": off }));
            assert_eq!(labels(&mut editor), [""; 0]);
            editor.wire.notify(CHANGED, json!({ "settings": products("ascii") }));
            let labels = labels(&mut editor);
            assert!(labels.len() == 2 && labels.concat().is_ascii(), "{labels:?}");
        }
        // Of these clients, those that pull are those that can be told to refresh.
        assert_eq!(editor.has_received(REFRESH), editor.pulls());
    }
}

#[test]
fn settings_are_fetched_at_the_start_and_when_they_change() {
    for client in [vscode(), neovim()] {
        let mut editor = Editor::start(client).with(UNFINISHED);
        let question = editor.expect("workspace/configuration");
        assert_eq!(question["params"]["items"], json!([{ "section": "plog" }]));
        editor.answer(&question, json!([{ "inlayHints": { "products": "off", "moves": true } }]));
        assert!(labels(&mut editor).last().unwrap().contains("std"));
        assert_eq!(editor.expect(REFRESH).get("params"), None);

        editor.wire.notify(CHANGED, json!({ "settings": null }));
        let question = editor.expect("workspace/configuration");
        editor.answer(&question, json!([null]));
        assert_eq!(labels(&mut editor), UNICODE);
    }
}

#[test]
fn initial_options_outlast_an_empty_configuration() {
    let params = json!({ "capabilities": neovim(), "initializationOptions": products("off") });
    let mut editor = Editor::initialize(params).with(UNFINISHED);
    let question = editor.expect("workspace/configuration");
    editor.answer(&question, json!([null]));
    assert_eq!(labels(&mut editor), [""; 0]);
}

#[test]
fn a_late_answer_does_not_undo_newer_settings() {
    let mut editor = Editor::start(vscode()).with(UNFINISHED);
    let question = editor.expect("workspace/configuration");
    editor.wire.notify(CHANGED, json!({ "settings": products("unicode") }));
    editor.answer(&question, json!([products("off")]));
    assert_eq!(labels(&mut editor), UNICODE);
}

#[test]
fn a_setting_that_makes_no_sense_is_named() {
    let mut editor = Editor::start(plain()).with(UNFINISHED);
    editor.wire.notify(CHANGED, json!({ "settings": products("latex") }));
    let message = editor.expect("window/showMessage");
    assert!(
        string(&message["params"]["message"]).contains("plog.inlayHints.products is \"latex\"")
    );
    assert_eq!(labels(&mut editor), UNICODE);
}
