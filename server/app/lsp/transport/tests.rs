//! What needs a faulty server to show. The rest of the transport is tested on the real binary.

use std::io::BufReader;

use lsp_types::*;
use serde_json::{Value, json};
use tower_lsp::jsonrpc::Result;

use super::*;

struct Panicking;

#[tower_lsp::async_trait]
impl LanguageServer for Panicking {
    async fn initialize(&self, _: InitializeParams) -> Result<InitializeResult> {
        Ok(InitializeResult::default())
    }

    async fn shutdown(&self) -> Result<()> {
        Ok(())
    }

    async fn did_close(&self, _: DidCloseTextDocumentParams) {
        panic!("in a notification");
    }

    async fn code_lens(&self, _: CodeLensParams) -> Result<Option<Vec<CodeLens>>> {
        panic!("at once");
    }

    async fn folding_range(&self, _: FoldingRangeParams) -> Result<Option<Vec<FoldingRange>>> {
        tokio::time::sleep(Duration::from_millis(1)).await;
        panic!("later");
    }
}

#[test]
fn a_panic_is_answered_with_an_error_and_the_server_goes_on() {
    let params = json!({ "textDocument": { "uri": "untitled:a" } });
    let mut input = Vec::new();
    for message in [
        json!({ "id": 1, "method": "initialize", "params": {} }),
        json!({ "method": "textDocument/didClose", "params": params }),
        json!({ "id": 2, "method": "textDocument/codeLens", "params": params }),
        json!({ "id": 3, "method": "textDocument/foldingRange", "params": params }),
        json!({ "id": 4, "method": "shutdown" }),
    ] {
        frame::write(&mut input, message.to_string().as_bytes()).unwrap();
    }
    let (output, writer) = io::pipe().unwrap();
    let (service, _) = LspService::new(|_| Panicking);
    assert!(run(&input[..], &Client::new(writer), service).unwrap());

    let mut output = BufReader::new(output);
    for (id, code) in [(1, None), (2, Some(-32603)), (3, Some(-32603)), (4, None)] {
        let Some(Frame::Body(body)) = frame::read(&mut output).unwrap() else { panic!("no {id}") };
        let response: Value = serde_json::from_slice(&body).unwrap();
        assert_eq!((&response["id"], response["error"]["code"].as_i64()), (&json!(id), code));
    }
}
