//! Nothing about a slip waits for a proof. No clock is read: each answer has to come while the last
//! proof, which fails, has not ended.

use serde_json::{Value, json};

use crate::editor::*;
use crate::*;

const PUBLISH: &str = "textDocument/publishDiagnostics";

/// A slip, and proofs for far longer than any answer waits.
fn slow_text() -> String {
    let slow = "identity (Li(2,1) + Li(3) - Le(2,1) + Li(1,2))^3 = Li(1,2)^3\n";
    [WRONG_SIGN, &slow.repeat(if cfg!(debug_assertions) { 4000 } else { 40_000 }), FALSE].concat()
}

const FALSE: &str = "identity Li(1)^2 = 3*Li(1,1)\n";

#[test]
fn a_slip_its_fixes_its_hover_and_its_lens_come_before_the_proofs_end() {
    for mut editor in editors(&slow_text()) {
        assert_eq!(editor.findings(), ["wrong-sign + (1]5)"]);
        assert_eq!(editor.ask("codeLens", json!({}))[0]["command"]["title"], "1 error");
        let position = editor.text.position(editor.text.find("(1]5)").start);
        assert!(editor.ask("hover", json!({ "position": position })).is_object());
        assert_eq!(editor.actions("(1]5)", Some(&["source.fixAll"])).len(), 1);
        let fix = editor.actions("(1]5)", None).remove(0);
        editor.apply(&fix["edit"]);
        assert_eq!(editor.findings(), [""; 0]);
    }
}

#[test]
fn a_client_that_cannot_pull_again_is_pushed_what_it_lacks_until_it_does() {
    let mut editor = Editor::start(neovim()).with(&slow_text());
    assert_eq!(field(&editor.diagnostics(), "code"), ["wrong-sign"]);
    let pushed = list(editor.expect(PUBLISH)["params"]["diagnostics"].take());
    assert_eq!(field(&pushed, "code"), ["false-identity"]);
    assert_eq!(field(&editor.diagnostics(), "code"), ["wrong-sign", "false-identity"]);
    assert_eq!(editor.expect(PUBLISH)["params"]["diagnostics"], json!([]));
}

#[test]
fn shutdown_cancels_a_request_that_still_proves() {
    let mut editor =
        Editor::start(neovim()).with(&slow_text().replace("\n  (2]4) +", "\n  (2]4) -"));
    let params = json!({ "textDocument": { "uri": editor.uri } });
    let lenses = editor.wire.send_request("textDocument/codeLens", params);
    let shutdown = editor.wire.send_request("shutdown", Value::Null);
    assert_eq!(editor.response(&lenses)["error"]["code"], -32800);
    assert_eq!(editor.response(&shutdown).get("result"), Some(&Value::Null));
}

#[test]
fn closing_a_document_cancels_the_work_on_it() {
    const EXERCISES: usize = 5000;
    let text: String = (1..=EXERCISES).map(|factor| format!("int exp({factor}*x^2)\n")).collect();
    let mut editor = Editor::start(neovim()).with(&text);
    let params = json!({ "textDocument": { "uri": editor.uri } });
    let request = editor.wire.send_request("textDocument/codeLens", params);
    editor.close();
    let integrated = |lenses: Value| lenses.to_string().matches("not elementary").count();
    assert!(integrated(editor.response(&request)) < EXERCISES);
    editor.open("int exp(x^2)\n");
    assert_eq!(integrated(editor.ask("codeLens", json!({}))), 1);
}
