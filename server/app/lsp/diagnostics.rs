//! Diagnostics, pushed or pulled but never both, and the proofs that complete them.

use std::sync::atomic::Ordering;
use std::sync::{Arc, mpsc};
use std::time::Duration;

use lsp_types::notification::PublishDiagnostics;
use lsp_types::request::WorkspaceDiagnosticRefresh;
use lsp_types::*;
use plog_analysis::{Finding, Severity};
use tokio::sync::watch;
use tower_lsp::jsonrpc::Result;

use super::buffer::Snapshot;
use super::state::{CancelOnDrop, Open, Proofs, Proving, State, lock};

/// How long diagnostics wait for proofs, so that most need not be sent twice.
pub const PATIENCE_AT_A_KEYSTROKE: Duration = Duration::from_millis(4);
pub const PATIENCE_OTHERWISE: Duration = Duration::from_millis(200);

/// Starts the proofs of a new version, and pushes its diagnostics. The caller holds the lock on the
/// documents, and so does whoever pushes later: that keeps the versions in order.
pub fn after_change(state: &Arc<State>, open: &mut Open, patience: Duration) {
    let Some(snapshot) = open.buffer.snapshot() else { return };
    let pushes = !state.abilities().pulls_diagnostics;
    if snapshot.document.has_pending_proofs() {
        let (in_time, waiter) = mpsc::sync_channel(0);
        open.proving = Some(start_proofs(Arc::clone(state), snapshot.clone(), in_time));
        if pushes {
            let _ = waiter.recv_timeout(patience);
        }
    }
    if pushes {
        push(state, &snapshot);
    }
}

pub fn after_close(state: &State, uri: Url) {
    if !state.abilities().pulls_diagnostics {
        state.client.notify::<PublishDiagnostics>(PublishDiagnosticsParams::new(uri, vec![], None));
    }
}

fn start_proofs(state: Arc<State>, snapshot: Snapshot, in_time: mpsc::SyncSender<()>) -> Proving {
    let cancel = CancelOnDrop::default();
    let cancelled = cancel.flag();
    let (running, receiver) = watch::channel(());
    tokio::task::spawn_blocking(move || {
        snapshot.document.prove(&cancelled);
        drop(running);
        if in_time.send(()).is_err() && !state.abilities().pulls_diagnostics {
            let _documents = lock(&state.documents);
            if !cancelled.load(Ordering::Relaxed) {
                push(&state, &snapshot);
            }
        }
    });
    Proving { _cancel: cancel, proofs: Proofs(receiver) }
}

fn push(state: &State, snapshot: &Snapshot) {
    let (uri, version) = (snapshot.uri.clone(), Some(snapshot.version));
    let params = PublishDiagnosticsParams::new(uri, diagnostics(snapshot), version);
    state.client.notify::<PublishDiagnostics>(params);
}

/// Waits for the proofs, unless they are slow and the client can be told to ask again.
pub async fn pull(state: &State, uri: &Url) -> Result<DocumentDiagnosticReportResult> {
    let snapshot = state.snapshot(uri);
    if let Some(mut proofs) = state.proofs(uri) {
        if !state.abilities().refreshes_diagnostics {
            proofs.ended().await;
        } else if tokio::time::timeout(PATIENCE_OTHERWISE, proofs.ended()).await.is_err() {
            let client = state.client.clone();
            tokio::spawn(async move {
                proofs.ended().await;
                client.refresh::<WorkspaceDiagnosticRefresh>();
            });
        }
    }
    let items = snapshot.as_ref().map(diagnostics).unwrap_or_default();
    let report = RelatedFullDocumentDiagnosticReport {
        full_document_diagnostic_report: FullDocumentDiagnosticReport { result_id: None, items },
        related_documents: None,
    };
    Ok(DocumentDiagnosticReport::Full(report).into())
}

fn diagnostics(snapshot: &Snapshot) -> Vec<Diagnostic> {
    snapshot.document.findings().iter().map(|finding| diagnostic(snapshot, finding)).collect()
}

pub fn diagnostic(snapshot: &Snapshot, finding: &Finding) -> Diagnostic {
    let related = finding.related.iter().map(|related| DiagnosticRelatedInformation {
        location: Location::new(snapshot.uri.clone(), snapshot.range(related.span)),
        message: related.message.clone(),
    });
    Diagnostic {
        range: snapshot.range(finding.span),
        severity: Some(match finding.severity {
            Severity::Error => DiagnosticSeverity::ERROR,
            Severity::Warning => DiagnosticSeverity::WARNING,
            Severity::Info => DiagnosticSeverity::INFORMATION,
        }),
        code: Some(NumberOrString::String(finding.code.name().into())),
        source: Some("plog".into()),
        message: finding.full_message("\n"),
        related_information: (!finding.related.is_empty()).then(|| related.collect()),
        ..Default::default()
    }
}
