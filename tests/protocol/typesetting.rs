//! Formatting, and the preview.

use serde_json::json;

use crate::editor::*;
use crate::*;

#[test]
fn formatting_sends_edits_of_the_gaps_alone() {
    let options = json!({ "options": { "tabSize": 8, "insertSpaces": false } });
    for mut editor in editors("# 𝑥\r\n∫ Li₂(x) · Li₃(x) / x\r(2⌋ 4)−(1⌋5) \r\nint  (")
    {
        let edits = editor.ask("formatting", options.clone());
        assert_eq!(field(&list(edits.clone()), "newText"), ["\r  ", "", " ", " ", "\r\n"]);
        editor.apply(&json!({ "changes": { &editor.uri: edits } }));
        assert_eq!(editor.text.string, "# 𝑥\r\n∫ Li₂(x) · Li₃(x) / x\r  (2⌋4) − (1⌋5)\r\nint  (");
        assert_eq!(editor.ask("formatting", options.clone()), json!([]));
    }
}

#[test]
fn the_preview_shows_the_text_as_it_is_now() {
    for mut editor in editors(WRONG_SIGN) {
        let params = json!({ "textDocument": { "uri": editor.uri } });
        let page = editor.request("plog/preview", params.clone());
        assert!(string(&page["html"]).contains("wrong-sign"));
        editor.replace("+ (1]5)", "- (1]5)");
        let page = editor.request("plog/preview", params.clone());
        assert!(string(&page["html"]).contains(">checked<"));
        editor.close();
        assert!(editor.request("plog/preview", params).is_null());
    }
}

#[test]
fn the_preview_holds_back_what_the_editor_holds_back() {
    let page = |editor: &mut Editor| {
        let params = json!({ "textDocument": { "uri": editor.uri } });
        string(&editor.request("plog/preview", params)["html"]).to_owned()
    };
    let text = "int Li(2) * Li(3) / x\n  (2]4)";
    for mut editor in editors(text) {
        let html = page(&mut editor);
        assert!(html.contains("2 to go") && !html.contains("finding error"), "{html}");
        editor.replace("(2]4)", "(2]4) - (1]");
        let html = page(&mut editor);
        assert!(html.contains(">not finished<") && !html.contains("finding error"), "{html}");
        editor.save();
        assert!(page(&mut editor).contains("error: syntax"));
    }
    let mut editor = Editor::set(vscode(), json!({ "unfinished": "diagnostic" })).with(text);
    assert!(page(&mut editor).contains("error: unfinished"));
}
