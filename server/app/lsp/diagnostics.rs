//! Brings diagnostics to the client: those of the chains at once, and the rest as it comes.
//!
//! Everything is sent under the lock on the documents, which keeps the versions in order.

use std::collections::HashSet;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use lsp_types::request::{CodeLensRefresh, InlayHintRefreshRequest, WorkspaceDiagnosticRefresh};
use lsp_types::*;
use serde_json::{Value, json};
use tokio::sync::watch;

use super::buffer::View;
use super::serialised::Serialised;
use super::state::{CancelOnDrop, Open, Proofs, Proving, State, lock};

/// How long diagnostics wait for proofs, so that most need not be sent twice.
const PATIENCE_AT_A_KEYSTROKE: Duration = Duration::from_millis(4);
const PATIENCE_OTHERWISE: Duration = Duration::from_millis(200);
/// The findings of many quick proofs are sent together, at this interval.
const PAUSE: Duration = Duration::from_millis(100);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Change {
    Opened,
    Edited,
}

/// Starts the proofs of a new version, and pushes its diagnostics.
pub fn after_change(state: &Arc<State>, open: &mut Open, change: Change) {
    let Some(snapshot) = open.buffer.view() else { return };
    let pushes = !state.abilities().pulls_diagnostics;
    open.sent.is_current = false;
    if snapshot.document.has_pending_proofs() {
        let is_urgent = change == Change::Edited && (pushes || snapshot.document.shows_slip());
        let patience = if is_urgent { PATIENCE_AT_A_KEYSTROKE } else { PATIENCE_OTHERWISE };
        let (running, waiter) = mpsc::channel();
        open.proving = Some(start_proofs(state, snapshot.clone(), running, patience));
        if pushes {
            let _ended = waiter.recv_timeout(patience);
        }
    }
    if pushes {
        open.sent.array = open.serialised.array(&snapshot, state.manner());
        publish(state, &snapshot, &open.sent.array);
    }
}

/// Starts the proofs that a new setting calls for.
pub fn prove(state: &Arc<State>, open: &mut Open) {
    let pending = open.buffer.view().filter(|it| it.document.has_pending_proofs());
    open.proving = pending.map(|it| start_proofs(state, it, mpsc::channel().0, PATIENCE_OTHERWISE));
}

pub fn after_close(state: &State, uri: Url, open: Option<Open>) {
    let has_supplement = open.is_some_and(|open| !open.sent.supplement.is_empty());
    if has_supplement || !state.abilities().pulls_diagnostics {
        let params = PublishDiagnosticsParams::new(uri, vec![], None);
        state.client.notify::<notification::PublishDiagnostics>(params);
    }
}

/// Tells the client what has changed with no edit: after a proof, a save or a new setting.
pub fn follow_up(state: &State, open: &mut Open) {
    let (abilities, Some(snapshot)) = (state.abilities(), open.buffer.view()) else { return };
    let sent = &mut open.sent;
    let has_late_lenses = sent.has_early_lenses && !snapshot.document.has_pending_proofs();
    sent.has_early_lenses &= !has_late_lenses;
    if has_late_lenses && abilities.refreshes_lenses {
        state.client.refresh::<CodeLensRefresh>();
    }
    if std::mem::take(&mut sent.has_early_hints) && abilities.refreshes_hints {
        state.client.refresh::<InlayHintRefreshRequest>();
    }
    // A client that cannot be told to ask for lenses does so when diagnostics arrive.
    let must_publish = has_late_lenses && !abilities.refreshes_lenses;

    let array = open.serialised.array(&snapshot, state.manner());
    if !abilities.pulls_diagnostics {
        if array != sent.array || must_publish {
            publish(state, &snapshot, &array);
            sent.array = array;
        }
    } else if !sent.is_current {
        // Its next pull will see all this.
    } else if !abilities.refreshes_diagnostics {
        let supplement = beyond(&array, &sent.array);
        if supplement != sent.supplement || must_publish {
            publish(state, &snapshot, json!(supplement).to_string().as_bytes());
            sent.supplement = supplement;
        }
    } else if array != sent.array {
        sent.is_current = false;
        state.client.refresh::<WorkspaceDiagnosticRefresh>();
    }
}

/// The diagnostics of one array that another lacks.
fn beyond(new: &[u8], old: &[u8]) -> Vec<Value> {
    if new == old {
        return Vec::new();
    }
    let items = |array| serde_json::from_slice::<Vec<Value>>(array).unwrap_or_default().into_iter();
    let old: HashSet<Value> = items(old).collect();
    items(new).filter(|item| !old.contains(item)).collect()
}

fn start_proofs(
    state: &Arc<State>,
    snapshot: View,
    running: mpsc::Sender<()>,
    patience: Duration,
) -> Proving {
    let cancel = CancelOnDrop::default();
    let (cancelled, uri) = (cancel.flag(), snapshot.uri.clone());
    let (found, proofs) = watch::channel(());
    let (state, mut news, is_stale) = (Arc::clone(state), proofs.clone(), cancel.flag());
    tokio::task::spawn_blocking(move || {
        snapshot.document.prove_and_tell(&cancelled, || found.send_replace(()));
        drop((running, snapshot));
    });
    tokio::spawn(async move {
        loop {
            let has_ended = news.changed().await.is_err();
            match lock(&state.documents).get_mut(&uri) {
                Some(open) if !is_stale.load(Ordering::Relaxed) => follow_up(&state, open),
                _ => return,
            }
            if has_ended {
                return;
            }
            tokio::time::sleep(PAUSE).await;
        }
    });
    Proving { _cancel: cancel, proofs: Proofs { running: proofs, patience } }
}

fn publish(state: &State, snapshot: &View, array: &[u8]) {
    let (uri, version) = (json!(snapshot.uri), snapshot.version);
    let head = format!(
        r#"{{"jsonrpc":"2.0","method":"textDocument/publishDiagnostics","params":{{"uri":{uri},"version":{version},"diagnostics":"#
    );
    state.client.send_json(&[head.as_bytes(), array, b"}}"]);
}

/// The JSON of the answer to a pull. It waits for the proofs only briefly.
pub async fn pull(state: &State, uri: &Url, previous: Option<&str>) -> Vec<u8> {
    static RESULTS: AtomicU64 = AtomicU64::new(0);
    let full = |id: &str, array: &[u8]| {
        [br#"{"kind":"full","#, id.as_bytes(), br#""items":"#, array, b"}"].concat()
    };
    let Some(asked) = state.snapshot(uri) else { return full("", b"[]") };
    if let Some(proofs) = state.proofs(uri) {
        proofs.wait(proofs.patience).await;
    }
    let mut documents = lock(&state.documents);
    let current = documents.get_mut(uri).and_then(|open| Some((open.buffer.view()?, open)));
    let Some((snapshot, open)) = current.filter(|(now, _)| now.version == asked.version) else {
        return full("", &Serialised::default().array(&asked, state.manner()));
    };
    let (array, sent) = (open.serialised.array(&snapshot, state.manner()), &mut open.sent);
    sent.is_current = true;
    if !std::mem::take(&mut sent.supplement).is_empty() {
        publish(state, &snapshot, b"[]");
    }
    if array != sent.array {
        sent.result_id = RESULTS.fetch_add(1, Ordering::Relaxed).to_string();
        sent.array = array;
    } else if previous == Some(&sent.result_id) {
        return json!({ "kind": "unchanged", "resultId": sent.result_id }).to_string().into();
    }
    full(&format!(r#""resultId":"{}","#, sent.result_id), &sent.array)
}
