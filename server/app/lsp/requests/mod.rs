//! The requests about one document. Each has a file, with a plain function from a snapshot and the
//! parameters to the result.

pub mod code_action;
pub mod code_lens;
pub mod complete_at;
pub mod completion;
pub mod definition;
pub mod explain;
pub mod folding;
pub mod formatting;
pub mod highlight;
pub mod hover;
pub mod inlay_hint;
pub mod on_type;
pub mod preview;
pub mod selection;
pub mod semantic_tokens;
pub mod symbols;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use lsp_types::*;
use plog_analysis::isolate::{self, Task};
use tower_lsp::jsonrpc::Result;

use super::abilities::Abilities;
use super::buffer::View;
use super::serialised::Manner;
use super::settings::Settings;
use super::state::{State, lock};
use super::{diagnostics, transport};

/// How long lenses wait for proofs, unless there is a slip to tell of.
const PATIENCE_OF_LENSES: Duration = Duration::from_secs(1);

/// All else that a handler may need.
pub struct Context {
    pub abilities: Abilities,
    pub settings: Settings,
    pub manner: Manner,
    /// Set once the client has cancelled the request, or closed the document.
    pub cancel: Arc<AtomicBool>,
}

/// Runs a handler away from the thread that reads messages, on the document as it is now. A
/// document that is not open gets `null`.
pub async fn answer<P: AboutDocument, R: Send + 'static>(
    state: &State,
    params: P,
    handler: fn(&View, P, &Context) -> Option<R>,
) -> Result<Option<R>> {
    let Some(snapshot) = state.snapshot(params.uri()) else { return Ok(None) };
    compute(state, snapshot, params, handler).await
}

/// Lenses wait a little for the proofs. If those take longer, the client is told when they end.
pub async fn lenses(state: &State, params: CodeLensParams) -> Result<Option<Vec<CodeLens>>> {
    let Some(snapshot) = state.snapshot(params.uri()) else { return Ok(None) };
    if let Some(proofs) = snapshot.document.plog().and(state.proofs(params.uri())) {
        let has_slip = snapshot.document.shows_slip();
        proofs.wait(if has_slip { proofs.patience } else { PATIENCE_OF_LENSES }).await;
        if let Some(open) = lock(&state.documents).get_mut(params.uri()) {
            open.sent.has_early_lenses |= snapshot.document.has_pending_proofs();
        }
    }
    compute(state, snapshot, params, code_lens::handle).await
}

/// The hints of a Markdown or LaTeX document mark what is proved, so they wait for the proofs as long as
/// diagnostics do. If those take longer, the client is told to ask again.
pub async fn hints(state: &State, params: InlayHintParams) -> Result<Option<Vec<InlayHint>>> {
    let Some(snapshot) = state.snapshot(params.uri()) else { return Ok(None) };
    let has_marks = snapshot.document.plog().is_none() && state.settings().progress_hints;
    if let Some(proofs) = state.proofs(params.uri()).filter(|_| has_marks) {
        proofs.wait(proofs.patience).await;
        if let Some(open) = lock(&state.documents).get_mut(params.uri()) {
            open.sent.has_early_hints |= snapshot.document.has_pending_proofs();
        }
    }
    compute(state, snapshot, params, inlay_hint::handle).await
}

async fn compute<P: Send + 'static, R: Send + 'static>(
    state: &State,
    snapshot: View,
    params: P,
    handler: fn(&View, P, &Context) -> Option<R>,
) -> Result<Option<R>> {
    // tower-lsp drops this future at `$/cancelRequest`.
    let cancel = state.begin_request(&snapshot.uri);
    let (abilities, settings, manner) = (state.abilities(), state.settings(), state.manner());
    let context = Context { abilities, settings, manner, cancel: cancel.flag() };
    let (uri, failures) = (snapshot.uri.clone(), isolate::failures());
    let result = tokio::task::spawn_blocking(move || {
        let result = Task::Describe.run("", || handler(&snapshot, params, &context));
        if result.is_none() {
            snapshot.document.plog().into_iter().for_each(|it| it.find_failures());
        }
        result
    });
    let result = result.await.ok().flatten();
    if isolate::failures() != failures
        && let Some(open) = lock(&state.documents).get_mut(&uri)
    {
        diagnostics::follow_up(state, open);
    }
    result.ok_or_else(transport::failure)
}

pub trait AboutDocument: Send + 'static {
    fn uri(&self) -> &Url;
}

macro_rules! about_document {
    ($($params:ty => $($field:ident).+,)*) => {
        $(impl AboutDocument for $params {
            fn uri(&self) -> &Url {
                &self.$($field).+.uri
            }
        })*
    };
}

about_document! {
    CodeActionParams => text_document,
    CodeLensParams => text_document,
    CompletionParams => text_document_position.text_document,
    DocumentFormattingParams => text_document,
    DocumentHighlightParams => text_document_position_params.text_document,
    DocumentOnTypeFormattingParams => text_document_position.text_document,
    DocumentSymbolParams => text_document,
    FoldingRangeParams => text_document,
    GotoDefinitionParams => text_document_position_params.text_document,
    HoverParams => text_document_position_params.text_document,
    InlayHintParams => text_document,
    SelectionRangeParams => text_document,
    SemanticTokensParams => text_document,
    SemanticTokensRangeParams => text_document,
    preview::Params => text_document,
}
