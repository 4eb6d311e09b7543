//! That each editor feature reaches the client. What the features say is tested in the analysis.

use serde_json::{Value, json};

use crate::editor::*;
use crate::*;

/// Wide characters stand before everything that the tests look at.
const TEXT: &str = "# 𝑥\r\n# 𝑦\r\n∫ Li(0,2) · Li(5) / x\r\n  (0,2⌋6) − (6⌊0,2) + (0,5⌊3)\r\n";

fn ask_at(editor: &mut Editor, method: &str, needle: &str) -> Value {
    let position = editor.text.position(editor.text.find(needle).start);
    editor.ask(method, json!({ "position": position }))
}

#[test]
fn hover_is_markdown_only_for_a_client_that_shows_it() {
    for (mut editor, kind) in editors(TEXT).zip(["markdown", "markdown", "plaintext"]) {
        let hover = ask_at(&mut editor, "hover", "5⌊3");
        assert_eq!(editor.text.at(&hover["range"]), "(0,5⌊3)");
        let value = string(&hover["contents"]["value"]);
        assert!(value.contains("0-átrakás"), "{value}");
        assert_eq!(
            (string(&hover["contents"]["kind"]), value.contains('`')),
            (kind, kind == "markdown")
        );
    }
}

#[test]
fn the_first_completion_after_a_sign_writes_the_standard_term() {
    for mut editor in editors("(2,3⌋5,1) + \n") {
        let items = list(ask_at(&mut editor, "completion", "\n")["items"].take());
        assert!(field(&items, "sortText").is_sorted() && items.len() == 2);
        editor.apply(&json!({ "changes": { &editor.uri: [items[0]["textEdit"]] } }));
        assert_eq!(editor.text.string, "(2,3⌋5,1) - (1,3⌋6,1)\n");
    }
}

#[test]
fn snippets_go_only_to_a_client_that_expands_them() {
    for (mut editor, expands) in editors("in\n").zip([true, true, false]) {
        let items = list(ask_at(&mut editor, "completion", "\n")["items"].take());
        assert_eq!(items[0]["label"], "int");
        assert_eq!(items.iter().any(|item| item["insertTextFormat"] == 2), expands);
    }
}

#[test]
fn definition_and_highlights_point_at_terms() {
    for mut editor in editors(TEXT) {
        let location = ask_at(&mut editor, "definition", "5⌊3");
        assert_eq!(
            (string(&location["uri"]), editor.text.at(&location["range"])),
            (&*editor.uri, "(6⌊0,2)")
        );
        let highlights = list(ask_at(&mut editor, "documentHighlight", "6⌊0"));
        let terms: Vec<_> = highlights.iter().map(|it| editor.text.at(&it["range"])).collect();
        assert_eq!(terms, ["(0,2⌋6)", "(6⌊0,2)", "(0,5⌊3)"]);
    }
}

#[test]
fn semantic_tokens_have_standard_types_and_strike_out_what_cancels() {
    let standard = list(neovim()["textDocument"]["semanticTokens"]["tokenTypes"].take());
    for mut editor in editors(TEXT) {
        let legend = editor.offered["semanticTokensProvider"]["legend"].clone();
        assert!(list(legend["tokenTypes"].clone()).iter().all(|name| standard.contains(name)));
        assert_eq!(legend["tokenModifiers"][0], "deprecated");
        let result = editor.ask("semanticTokens/full", json!({}));
        let tokens = editor.text.tokens(&result);
        let struck: String = tokens.iter().filter(|it| it.2 & 1 == 1).map(|it| it.0).collect();
        assert_eq!(struck, "(0,2⌋6)−(6⌊0,2)");

        let range = editor.text.range(editor.text.find("# 𝑦"));
        let result = editor.ask("semanticTokens/range", json!({ "range": range }));
        let [(text, kind, _)] = editor.text.tokens(&result)[..] else { panic!("{result}") };
        assert_eq!((text, string(&legend["tokenTypes"][kind])), ("# 𝑦", "comment"));
    }
}

#[test]
fn the_outline_has_the_form_that_the_client_takes() {
    for (mut editor, place) in editors(TEXT).zip(["selectionRange", "selectionRange", "location"]) {
        let symbols = list(editor.ask("documentSymbol", json!({})));
        assert_eq!(field(&symbols, "name"), ["∫ Li(0,2) · Li(5) / x"]);
        assert!(symbols[0].get(place).is_some(), "{symbols:?}");
    }
}

#[test]
fn folds_are_whole_lines() {
    for mut editor in editors(TEXT) {
        let expected = json!([
            { "startLine": 0, "endLine": 1, "kind": "comment" },
            { "startLine": 2, "endLine": 3 },
        ]);
        assert_eq!(editor.ask("foldingRange", json!({})), expected);
    }
}

#[test]
fn selections_nest_from_the_entry_outwards() {
    for mut editor in editors(TEXT) {
        let positions = ["5⌊3", "𝑦"].map(|it| editor.text.position(editor.text.find(it).start));
        let selections = list(editor.ask("selectionRange", json!({ "positions": positions })));
        assert_eq!(selections.len(), 2);
        let outwards = std::iter::successors(selections.first(), |it| it.get("parent"));
        let texts: Vec<_> = outwards.map(|it| editor.text.at(&it["range"])).take(3).collect();
        assert_eq!(texts, ["5", "0,5", "(0,5⌊3)"]);
    }
}

#[test]
fn a_lens_completes_its_problem_and_then_says_so() {
    for mut editor in editors("") {
        editor.uri = "file:///a b.plog".into();
        editor.open(&format!("{RIGHT}use Li\n  {UNFINISHED}"));
        let lenses = list(editor.ask("codeLens", json!({})));
        assert_eq!(lenses[0]["command"], json!({ "title": "complete, 3 terms", "command": "" }));
        let arguments = json!([editor.uri, { "line": 3, "character": 2 }]);
        assert_eq!(lenses[1]["command"]["arguments"], arguments);
        assert_eq!(
            editor.offered["executeCommandProvider"]["commands"],
            json!(["plog.completeAt"])
        );

        editor.request("workspace/executeCommand", lenses[1]["command"].clone());
        let request = editor.expect("workspace/applyEdit");
        editor.apply(&request["params"]["edit"]);
        editor.answer(&request, json!({ "applied": true }));
        assert!(editor.text.string.ends_with(FINISHED));
        assert_eq!(editor.ask("codeLens", json!({}))[1]["command"]["title"], "complete, 6 terms");

        editor.request("workspace/executeCommand", lenses[1]["command"].clone());
        assert!(
            editor.has_received("window/showMessage")
                && !editor.has_received("workspace/applyEdit")
        );
    }
}

#[test]
fn a_lens_that_cannot_complete_its_problem_says_why() {
    let mut editor = Editor::start(vscode()).with("use Le(1-x) * Le(x) / x\n(60); (61)\n");
    let command = editor.ask("codeLens", json!({}))[0]["command"].take();
    editor.request("workspace/executeCommand", command);
    let message = editor.expect("window/showMessage");
    assert!(string(&message["params"]["message"]).contains("limit"), "{message}");
}

#[test]
fn a_wrong_command_is_refused() {
    let mut editor = Editor::start(vscode());
    for params in [json!({ "command": "plog.noSuch" }), json!({ "command": "plog.completeAt" })] {
        let id = editor.wire.send_request("workspace/executeCommand", params);
        assert_eq!(editor.response(&id)["error"]["code"], -32602);
    }
}

#[test]
fn a_rewrite_is_among_the_actions_of_a_right_problem() {
    for mut editor in editors(RIGHT) {
        let actions = editor.actions("(1]5)", Some(&["refactor.rewrite"]));
        let moves = actions.iter().find(|it| it["title"] == "Write the `moves` line").unwrap();
        editor.apply(&moves["edit"]);
        assert_eq!(editor.text.string, format!("{RIGHT}  moves std -> empty1\n"));
    }
}
