//! Messages that are wrong get an error, and the session goes on.

use serde_json::{Value, json};

use crate::editor::*;
use crate::*;

fn assert_alive(editor: &mut Editor) {
    assert_eq!(editor.findings(), ["wrong-sign + (1]5)"]);
}

#[test]
fn a_malformed_body_gets_its_error() {
    let mut editor = Editor::start(vscode()).with(WRONG_SIGN);
    let deep = "[".repeat(200_000);
    for (body, id, code) in [
        (&b"{"[..], Value::Null, -32700),
        (b"", Value::Null, -32700),
        (b"\xFF\xFE", Value::Null, -32700),
        (deep.as_bytes(), Value::Null, -32700),
        (b"[]", Value::Null, -32600),
        (br#"{"id":{},"method":"shutdown"}"#, Value::Null, -32600),
        (br#"{"id":7}"#, json!(7), -32600),
        (br#"{"id":7,"method":1}"#, json!(7), -32600),
        (br#"{"id":7,"method":"no/such"}"#, json!(7), -32601),
        (br#"{"id":7,"method":"$/noSuch"}"#, json!(7), -32601),
        (br#"{"id":7,"method":"textDocument/inlayHint"}"#, json!(7), -32602),
        (br#"{"id":7,"method":"textDocument/inlayHint","params":[1]}"#, json!(7), -32602),
    ] {
        editor.wire.send_body(body);
        assert_eq!(editor.response(&id)["error"]["code"], code, "{}", body.escape_ascii());
        assert_alive(&mut editor);
    }
}

#[test]
fn what_needs_no_answer_gets_none() {
    let mut editor = Editor::start(vscode()).with(WRONG_SIGN);
    let unknown = json!({ "uri": "file:///never-opened.plog", "version": 2 });
    let changes = json!([{ "text": "" }]);
    editor.wire.notify("$/noSuch", json!({}));
    editor.wire.notify("$/cancelRequest", json!({ "id": 999 }));
    editor.wire.notify("textDocument/didChange", json!(1));
    editor.wire.notify(
        "textDocument/didChange",
        json!({ "textDocument": unknown, "contentChanges": changes }),
    );
    editor.wire.notify("textDocument/didClose", json!({ "textDocument": unknown }));
    editor.wire.send_body(r#"{"jsonrpc":"2.0","id":999,"result":null}"#);
    editor.wire.send_body(r#"{"jsonrpc":"2.0","id":null,"error":{"code":1,"message":""}}"#);
    assert_alive(&mut editor);
}

#[test]
fn the_next_message_is_found_after_a_wrong_header() {
    let mut editor = Editor::start(vscode()).with(WRONG_SIGN);
    for bytes in [
        "Content-Length: many\r\n\r\n{}",
        "Content-Type: text/plain\r\n\r\n{}",
        "Content-Length: 99999999999999\r\n\r\n{}",
        "Content-Length: 3\r\n\r\n{\"too\":\"short\"}",
    ] {
        editor.wire.send_bytes(bytes.as_bytes());
        assert_eq!(editor.response(&Value::Null)["error"]["code"], -32700, "{bytes}");
        assert_alive(&mut editor);
    }
}

#[test]
fn headers_may_vary_and_arrive_byte_by_byte() {
    let mut editor = Editor::start(plain());
    let body = r#"{"jsonrpc":"2.0","id":"x","method":"shutdown"}"#;
    let kind = "Content-Type: application/vscode-jsonrpc; charset=utf-8";
    for byte in format!("\r\ncontent-length:{}\n{kind}\r\n\r\n{body}", body.len()).bytes() {
        editor.wire.send_bytes(&[byte]);
    }
    assert_eq!(editor.response(&json!("x")).get("result"), Some(&Value::Null));
}

#[test]
fn a_lone_surrogate_keeps_the_edit_and_its_one_column() {
    let mut editor = Editor::start(vscode()).with("");
    let change = json!({
        "jsonrpc": "2.0",
        "method": "textDocument/didChange",
        "params": {
            "textDocument": { "uri": editor.uri, "version": 2 },
            "contentChanges": [{ "text": "#LONE PAIR \\ud800|" }],
        },
    });
    let escaped = change.to_string().replace("LONE", r"\udc00\ud835");
    editor.wire.send_body(escaped.replace("PAIR", r"\ud835\udc65"));
    editor.text.string = "#\u{FFFD}\u{FFFD} 𝑥 \\ud800|".into();
    editor.replace("|", &format!("\n{WRONG_SIGN}#"));
    editor.replace("ud800\n", "\n");
    assert_alive(&mut editor);
}

#[test]
fn deep_nesting_is_a_finding_in_every_request() {
    let deep = format!("int {}x{}\n", "(".repeat(200_000), ")".repeat(200_000));
    let mut editor = Editor::start(neovim()).with(&(deep + WRONG_SIGN));
    assert_eq!(field(&editor.diagnostics(), "code"), ["limit", "wrong-sign"]);
    for (method, params) in positions::requests(&editor.text, json!({ "line": 0, "character": 99 }))
    {
        editor.ask(method, params);
    }
}
