//! From `initialize` to `exit`.

use serde_json::{Value, json};

use crate::editor::*;
use crate::wire::Wire;
use crate::*;

#[test]
fn each_client_gets_the_encoding_and_the_diagnostics_that_it_asks_for() {
    let offers: Vec<_> = editors("").map(|it| (it.text.encoding.clone(), it.pulls())).collect();
    let expected = [("utf-16", true), ("utf-8", true), ("utf-16", false)];
    assert_eq!(offers, expected.map(|(encoding, pulls)| (encoding.to_owned(), pulls)));
    assert_eq!(Editor::start(plain()).offered["textDocumentSync"]["change"], 2);
}

#[test]
fn an_odd_root_does_not_stop_the_start() {
    let folders = json!([{ "uri": "notes", "name": "notes" }]);
    let params = json!({ "rootUri": "", "workspaceFolders": folders, "initializationOptions": [] });
    assert_eq!(Editor::initialize(params).with(WRONG_SIGN).findings(), ["wrong-sign + (1]5)"]);
}

#[test]
fn shutdown_takes_any_empty_params_and_exit_then_gives_0() {
    for params in ["", r#","params":null"#, r#","params":{}"#, r#","params":[]"#] {
        let mut editor = Editor::start(vscode()).with(RIGHT);
        editor
            .wire
            .send_body(format!(r#"{{"jsonrpc":"2.0","id":"s","method":"shutdown"{params}}}"#));
        assert_eq!(editor.response(&json!("s")).get("result"), Some(&Value::Null));
        editor.wire.notify("exit", Value::Null);
        assert_eq!(editor.wire.exit_status(), Some(0));
    }
}

#[test]
fn exit_without_shutdown_gives_1() {
    let mut editor = Editor::start(neovim());
    editor.wire.notify("exit", Value::Null);
    assert_eq!(editor.wire.exit_status(), Some(1));
}

#[test]
fn the_server_ends_with_its_input_even_inside_a_message() {
    for rest in ["", "Content-Le", "Content-Length: 100\r\n\r\n{"] {
        let mut editor = Editor::start(vscode()).with(RIGHT);
        editor.wire.send_bytes(rest.as_bytes());
        editor.wire.close_input();
        assert_eq!(editor.wire.exit_status(), Some(1));
    }
}

#[test]
fn requests_out_of_turn_are_refused() {
    let params = json!({ "textDocument": { "uri": "untitled:a" } });
    let mut wire = Wire::start();
    let mut code = |method, params| {
        wire.send_request(method, params);
        wire.receive()["error"]["code"].as_i64()
    };
    assert_eq!(code("textDocument/diagnostic", params.clone()), Some(-32002));
    assert_eq!(code("initialize", json!({ "capabilities": {} })), None);
    assert_eq!(code("initialize", json!({ "capabilities": {} })), Some(-32600));
    assert_eq!(code("shutdown", Value::Null), None);
    assert_eq!(code("textDocument/diagnostic", params), Some(-32600));
}

#[test]
fn a_session_sent_all_at_once_is_answered_in_full() {
    let mut editor = Editor::start(neovim()).with(FINISHED);
    let params = json!({ "textDocument": { "uri": editor.uri }, "range": editor.text.whole() });
    let hints = editor.wire.send_request("textDocument/inlayHint", params);
    let shutdown = editor.wire.send_request("shutdown", Value::Null);
    editor.wire.notify("exit", Value::Null);
    editor.wire.close_input();
    assert_eq!(list(editor.response(&hints)["result"].take()).len(), 6);
    editor.response(&shutdown);
    assert_eq!(editor.wire.exit_status(), Some(0));
}

#[test]
fn requests_to_the_client_that_go_unanswered_stall_nothing() {
    let mut editor = Editor::start(vscode()).with(WRONG_SIGN);
    for round in 0..50 {
        let moves = json!({ "plog": { "inlayHints": { "moves": round % 2 == 0 } } });
        editor.wire.notify("workspace/didChangeConfiguration", json!({ "settings": moves }));
        editor.wire.notify("workspace/didChangeConfiguration", json!({ "settings": null }));
    }
    assert_eq!(editor.findings(), ["wrong-sign + (1]5)"]);
    assert!(editor.inbox.len() > 100);
}

#[test]
fn a_request_that_computes_can_be_cancelled() {
    let mut editor = Editor::start(neovim()).with(&FINISHED.repeat(5000));
    let params = json!({ "textDocument": { "uri": editor.uri }, "range": editor.text.whole() });
    let request = json!({ "jsonrpc": "2.0", "id": "h", "method": "textDocument/inlayHint", "params": params });
    let cancel = json!({ "jsonrpc": "2.0", "method": "$/cancelRequest", "params": { "id": "h" } });
    // In one write, so that the server has the second before it can finish the first.
    let frames = [request, cancel]
        .map(|it| format!("Content-Length: {}\r\n\r\n{it}", it.to_string().len()))
        .concat();
    editor.wire.send_bytes(frames.as_bytes());
    assert_eq!(editor.response(&json!("h"))["error"]["code"], -32800);
    assert_eq!(editor.findings(), [""; 0]);
}
