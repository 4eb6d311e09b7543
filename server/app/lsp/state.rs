//! What the server knows: the client, its settings and its open documents.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::Duration;

use lsp_types::notification::ShowMessage;
use lsp_types::*;
use serde_json::Value;
use tokio::sync::watch;

use super::abilities::Abilities;
use super::buffer::{Buffer, View};
use super::client::Client;
pub use super::client::lock;
use super::serialised::{Manner, Serialised};
use super::settings::Settings;

pub struct State {
    pub client: Client,
    pub documents: Mutex<HashMap<Url, Open>>,
    /// The client's abilities, and the settings that it started the server with.
    initial: OnceLock<(Abilities, Settings)>,
    settings: Mutex<Settings>,
    /// How often the settings were sent or asked for.
    pub configurations: AtomicUsize,
}

pub struct Open {
    pub buffer: Buffer,
    /// The proofs of this version, if it started any.
    pub proving: Option<Proving>,
    /// The requests about it that may still be computing. Closing it cancels them, as it does the proofs.
    requests: Vec<CancelOnDrop>,
    pub serialised: Serialised,
    pub sent: Sent,
}

impl Open {
    pub fn new(buffer: Buffer) -> Self {
        let (requests, serialised, sent) = Default::default();
        Self { buffer, proving: None, requests, serialised, sent }
    }
}

/// What the client has been told of a document.
#[derive(Default)]
pub struct Sent {
    /// The diagnostics that were last pushed or pulled, as JSON.
    pub array: Vec<u8>,
    pub result_id: String,
    /// Whether the client has pulled this version, and has no reason to pull again.
    pub is_current: bool,
    /// What was pushed since then, to a client that cannot be asked to pull again.
    pub supplement: Vec<Value>,
    /// Whether it has lenses that say "being proved".
    pub has_early_lenses: bool,
    /// Whether it has hints that lack the ✓ of formulas that were still being proved.
    pub has_early_hints: bool,
}

pub struct Proving {
    pub _cancel: CancelOnDrop,
    pub proofs: Proofs,
}

#[derive(Clone)]
pub struct Proofs {
    /// The prover holds the other end of this channel for as long as it runs.
    pub running: watch::Receiver<()>,
    /// How long the diagnostics of this version may wait.
    pub patience: Duration,
}

impl Proofs {
    /// Until they are done or cancelled, but no longer than this.
    pub async fn wait(&self, longest: Duration) {
        let mut running = self.running.clone();
        let ended = async { while running.changed().await.is_ok() {} };
        let _ = tokio::time::timeout(longest, ended).await;
    }
}

/// Tells a computation to stop as soon as nobody wants its result.
#[derive(Default)]
pub struct CancelOnDrop(Arc<AtomicBool>);

impl CancelOnDrop {
    pub fn flag(&self) -> Arc<AtomicBool> {
        Arc::clone(&self.0)
    }
}

impl Drop for CancelOnDrop {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

impl State {
    pub fn new(client: Client) -> Self {
        Self {
            client,
            documents: Mutex::default(),
            initial: OnceLock::new(),
            settings: Mutex::default(),
            configurations: AtomicUsize::new(0),
        }
    }

    pub fn initialize(&self, abilities: Abilities, options: &Value) {
        let settings = self.overlay(Settings::default(), options);
        *lock(&self.settings) = settings;
        self.initial.get_or_init(|| (abilities, settings));
    }

    pub fn abilities(&self) -> Abilities {
        self.initial.get().expect("tower-lsp routes nothing before `initialize`").0
    }

    pub fn settings(&self) -> Settings {
        *lock(&self.settings)
    }

    pub fn snapshot(&self, uri: &Url) -> Option<View> {
        lock(&self.documents).get(uri)?.buffer.view()
    }

    /// The flag of a request about a document. It is set when the result is dropped, or the document closed.
    pub fn begin_request(&self, uri: &Url) -> CancelOnDrop {
        let cancel = CancelOnDrop::default();
        let on_close = CancelOnDrop(cancel.flag());
        if let Some(open) = lock(&self.documents).get_mut(uri) {
            open.requests.retain(|request| !request.0.load(Ordering::Relaxed));
            open.requests.push(on_close);
        }
        cancel
    }

    pub fn proofs(&self, uri: &Url) -> Option<Proofs> {
        Some(lock(&self.documents).get(uri)?.proving.as_ref()?.proofs.clone())
    }

    pub fn manner(&self) -> Manner {
        let unfinished = self.settings().unfinished_as();
        Manner { unfinished, links_codes: self.abilities().links_codes }
    }

    /// Lays `value` over the settings that the server started with. Gives the old and the new.
    pub fn replace_settings(&self, value: &Value) -> [Settings; 2] {
        let initial = self.initial.get().map(|initial| initial.1).unwrap_or_default();
        let new = self.overlay(initial, value);
        [std::mem::replace(&mut *lock(&self.settings), new), new]
    }

    fn overlay(&self, settings: Settings, value: &Value) -> Settings {
        let (settings, complaints) = settings.overlaid(value);
        for message in complaints {
            let params = ShowMessageParams { typ: MessageType::WARNING, message };
            self.client.notify::<ShowMessage>(params);
        }
        settings
    }
}
