//! Positions, in every encoding and with every line end.

use serde_json::{Value, json};

use crate::editor::*;
use crate::text::Text;
use crate::*;

/// Every request about a document, at a position where it takes one.
pub fn requests(text: &Text, position: Value) -> Vec<(&'static str, Value)> {
    let range = json!({ "start": position, "end": position });
    let rest = json!({ "start": position, "end": text.position(text.string.len()) });
    vec![
        ("inlayHint", json!({ "range": rest })),
        ("codeAction", json!({ "range": range, "context": { "diagnostics": [] } })),
        ("hover", json!({ "position": position })),
        ("completion", json!({ "position": position })),
        ("definition", json!({ "position": position })),
        ("documentHighlight", json!({ "position": position })),
        ("selectionRange", json!({ "positions": [position] })),
        ("semanticTokens/range", json!({ "range": rest })),
        ("semanticTokens/full", json!({})),
        ("documentSymbol", json!({})),
        ("foldingRange", json!({})),
        ("codeLens", json!({})),
        ("formatting", json!({ "options": { "tabSize": 2, "insertSpaces": true } })),
    ]
}

fn utf32() -> Value {
    json!({ "general": { "positionEncodings": ["utf-32"] } })
}

#[test]
fn every_request_at_every_column_answers_with_places_in_the_text() {
    let text = "\u{FEFF}# 𝑥\u{2028}ő\r\n∫ Li₂(𝑥) · Li₃(x) / x\r∫ Le₂·Le₃/x\n (2⌋4) + (1⌋5) − \n\
                use compact\r\n(02⌋6) − (6⌊02) … # 𝑥\n\n(1⌋𝑥\n\\rf";
    for client in [vscode(), neovim()] {
        let mut editor = Editor::start(client).with(text);
        // Also inside characters, past the ends of the lines, and past the last line.
        for (line, width) in editor.text.widths().into_iter().chain([0]).enumerate() {
            for character in (0..width + 2).chain([u32::MAX as usize]) {
                let position = json!({ "line": line, "character": character });
                for (method, params) in requests(&editor.text, position) {
                    let result = editor.ask(method, params);
                    editor.text.assert_holds_positions_of(&result);
                }
            }
        }
    }
}

#[test]
fn ranges_are_right_after_wide_characters_and_any_line_end() {
    for client in [vscode(), neovim(), utf32()] {
        let mut editor = Editor::start(client);
        for end in ["\n", "\r\n", "\r"] {
            let text = "\u{FEFF}# 𝑥\u{2028}\u{c}\u{85}\n∫ Li₂·Li₃/x\n(2⌋4)\u{A0}+ (1⌋5) + (1,5)\n";
            editor.open(&text.replace('\n', end));
            assert_eq!(editor.findings(), ["wrong-sign + (1⌋5)"]);
        }
    }
}

#[test]
fn an_edit_after_an_astral_character_lands_in_its_place() {
    for client in [vscode(), neovim(), utf32()] {
        let mut editor = Editor::start(client).with("#𝑥𝑥(2]4) + (1]5) + (1,5)");
        editor.replace("(2]", "\n(2]");
        assert_eq!(editor.findings(), ["wrong-sign + (1]5)"]);
    }
}

#[test]
fn an_edit_past_the_end_of_a_line_or_of_the_text_means_that_end() {
    for mut editor in editors("(2]4)\r\n") {
        let at = |line| json!({ "line": line, "character": 99 });
        let insert =
            |line, text| json!({ "range": { "start": at(line), "end": at(line) }, "text": text });
        editor.send_changes(vec![insert(0, " + (1]5)"), insert(7, "+ (1,5)")]);
        editor.text.string = "(2]4) + (1]5)\r\n+ (1,5)".into();
        assert_eq!(editor.findings(), ["wrong-sign + (1]5)"]);
    }
}

#[test]
fn a_request_about_a_document_that_is_not_open_gets_null() {
    let mut editor = Editor::start(vscode()).with(RIGHT);
    editor.close();
    for (method, params) in requests(&editor.text, json!({ "line": 1, "character": 3 })) {
        assert_eq!(editor.ask(method, params), Value::Null);
    }
}
