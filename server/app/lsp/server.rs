//! The methods that the server answers. Notifications do all their work before any `.await`.

use std::sync::Arc;

use lsp_types::notification::{DidChangeConfiguration, Notification};
use lsp_types::request::{CodeLensRefresh, InlayHintRefreshRequest, RegisterCapability};
use lsp_types::*;
use serde_json::{Value, json};
use tower_lsp::LanguageServer;
use tower_lsp::jsonrpc::Result;

use super::abilities::Abilities;
use super::buffer::Buffer;
use super::client::Client;
use super::diagnostics::{self, Change};
use super::requests::{self, answer, explain, preview};
use super::state::{Open, State, lock};
use super::{capabilities, configuration, content, settings, transport};

pub struct Server {
    state: Arc<State>,
}

impl Server {
    pub fn new(client: Client) -> Self {
        Self { state: Arc::new(State::new(client)) }
    }

    pub async fn preview(&self, params: preview::Params) -> Result<Option<preview::Preview>> {
        answer(&self.state, params, preview::handle).await
    }

    pub async fn explain(&self, params: explain::Params) -> Result<explain::Explanation> {
        explain::handle(params)
    }
}

#[tower_lsp::async_trait]
impl LanguageServer for Server {
    async fn initialize(&self, params: InitializeParams) -> Result<InitializeResult> {
        // The transport has put all of the client's parameters there.
        let params = params.initialization_options.unwrap_or_default();
        let abilities = Abilities::of(&params);
        self.state.initialize(abilities, &params["initializationOptions"]);
        let version = Some(env!("CARGO_PKG_VERSION").into());
        Ok(InitializeResult {
            capabilities: capabilities::offered_to(abilities),
            server_info: Some(ServerInfo { name: "plog".into(), version }),
        })
    }

    async fn initialized(&self, _: InitializedParams) {
        let abilities = self.state.abilities();
        if abilities.registers_configuration {
            let registrations = vec![Registration {
                id: "settings".into(),
                method: DidChangeConfiguration::METHOD.into(),
                register_options: Some(json!({ "section": settings::SECTION })),
            }];
            self.state.client.request::<RegisterCapability>(RegistrationParams { registrations });
        }
        if abilities.answers_configuration {
            configuration::fetch(&self.state);
        }
    }

    async fn shutdown(&self) -> Result<()> {
        lock(&self.state.documents).clear();
        Ok(())
    }

    async fn did_change_configuration(&self, params: DidChangeConfigurationParams) {
        if settings::any_in(&params.settings) || !self.state.abilities().answers_configuration {
            configuration::apply(&self.state, &params.settings);
        } else {
            configuration::fetch(&self.state);
        }
    }

    async fn did_open(&self, params: DidOpenTextDocumentParams) {
        let TextDocumentItem { uri, version, text, language_id } = params.text_document;
        let markup = content::markup(&language_id, &transport::uri::spelt(&uri));
        let mut buffer = Buffer::new(uri.clone(), self.state.abilities().unit).in_markup(markup);
        buffer.configure(self.state.settings());
        let mut documents = lock(&self.state.documents);
        let open = documents.entry(uri).insert_entry(Open::new(buffer)).into_mut();
        let all = TextDocumentContentChangeEvent { range: None, range_length: None, text };
        open.buffer.change(version, &[all]);
        diagnostics::after_change(&self.state, open, Change::Opened);
    }

    async fn did_change(&self, params: DidChangeTextDocumentParams) {
        if let Some(open) = lock(&self.state.documents).get_mut(&params.text_document.uri) {
            open.proving = None;
            open.buffer.change(params.text_document.version, &params.content_changes);
            diagnostics::after_change(&self.state, open, Change::Edited);
        }
    }

    async fn did_save(&self, params: DidSaveTextDocumentParams) {
        if let Some(open) = lock(&self.state.documents).get_mut(&params.text_document.uri)
            && open.buffer.settle()
        {
            diagnostics::follow_up(&self.state, open);
            let (abilities, client) = (self.state.abilities(), &self.state.client);
            if abilities.refreshes_hints {
                client.refresh::<InlayHintRefreshRequest>();
            }
            if abilities.refreshes_lenses {
                client.refresh::<CodeLensRefresh>();
            }
        }
    }

    async fn did_close(&self, params: DidCloseTextDocumentParams) {
        let open = lock(&self.state.documents).remove(&params.text_document.uri);
        diagnostics::after_close(&self.state, params.text_document.uri, open);
    }

    async fn diagnostic(
        &self,
        params: DocumentDiagnosticParams,
    ) -> Result<DocumentDiagnosticReportResult> {
        let (uri, previous) = (&params.text_document.uri, params.previous_result_id.as_deref());
        let report = diagnostics::pull(&self.state, uri, previous).await;
        let ticket =
            UnchangedDocumentDiagnosticReport { result_id: self.state.client.prepare(report) };
        Ok(DocumentDiagnosticReport::Unchanged(RelatedUnchangedDocumentDiagnosticReport {
            related_documents: None,
            unchanged_document_diagnostic_report: ticket,
        })
        .into())
    }

    async fn formatting(&self, params: DocumentFormattingParams) -> Result<Option<Vec<TextEdit>>> {
        answer(&self.state, params, requests::formatting::handle).await
    }

    async fn on_type_formatting(
        &self,
        params: DocumentOnTypeFormattingParams,
    ) -> Result<Option<Vec<TextEdit>>> {
        answer(&self.state, params, requests::on_type::handle).await
    }

    async fn inlay_hint(&self, params: InlayHintParams) -> Result<Option<Vec<InlayHint>>> {
        requests::hints(&self.state, params).await
    }

    async fn code_action(&self, params: CodeActionParams) -> Result<Option<CodeActionResponse>> {
        answer(&self.state, params, requests::code_action::handle).await
    }

    async fn hover(&self, params: HoverParams) -> Result<Option<Hover>> {
        answer(&self.state, params, requests::hover::handle).await
    }

    async fn completion(&self, params: CompletionParams) -> Result<Option<CompletionResponse>> {
        answer(&self.state, params, requests::completion::handle).await
    }

    async fn goto_definition(
        &self,
        params: GotoDefinitionParams,
    ) -> Result<Option<GotoDefinitionResponse>> {
        answer(&self.state, params, requests::definition::handle).await
    }

    async fn document_highlight(
        &self,
        params: DocumentHighlightParams,
    ) -> Result<Option<Vec<DocumentHighlight>>> {
        answer(&self.state, params, requests::highlight::handle).await
    }

    async fn document_symbol(
        &self,
        params: DocumentSymbolParams,
    ) -> Result<Option<DocumentSymbolResponse>> {
        answer(&self.state, params, requests::symbols::handle).await
    }

    async fn folding_range(&self, params: FoldingRangeParams) -> Result<Option<Vec<FoldingRange>>> {
        answer(&self.state, params, requests::folding::handle).await
    }

    async fn selection_range(
        &self,
        params: SelectionRangeParams,
    ) -> Result<Option<Vec<SelectionRange>>> {
        answer(&self.state, params, requests::selection::handle).await
    }

    async fn semantic_tokens_full(
        &self,
        params: SemanticTokensParams,
    ) -> Result<Option<SemanticTokensResult>> {
        answer(&self.state, params, requests::semantic_tokens::full).await
    }

    async fn semantic_tokens_range(
        &self,
        params: SemanticTokensRangeParams,
    ) -> Result<Option<SemanticTokensRangeResult>> {
        answer(&self.state, params, requests::semantic_tokens::range).await
    }

    async fn code_lens(&self, params: CodeLensParams) -> Result<Option<Vec<CodeLens>>> {
        requests::lenses(&self.state, params).await
    }

    async fn execute_command(&self, params: ExecuteCommandParams) -> Result<Option<Value>> {
        requests::complete_at::execute(&self.state, params).await.map(|()| None)
    }
}
