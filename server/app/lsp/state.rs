//! What the server knows: the client, its settings and its open documents.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use lsp_types::notification::ShowMessage;
use lsp_types::request::{InlayHintRefreshRequest, WorkspaceConfiguration};
use lsp_types::*;
use serde_json::Value;
use tokio::sync::watch;

use super::buffer::{Buffer, Snapshot};
use super::capabilities::Abilities;
use super::client::Client;
use super::settings::{self, Settings};

pub struct State {
    pub client: Client,
    pub documents: Mutex<HashMap<Url, Open>>,
    /// The client's abilities, and the settings that it started the server with.
    initial: OnceLock<(Abilities, Settings)>,
    settings: Mutex<Settings>,
    /// How often the settings were sent or asked for.
    configurations: AtomicUsize,
}

pub struct Open {
    pub buffer: Buffer,
    /// The proofs of this version, if it started any.
    pub proving: Option<Proving>,
}

pub struct Proving {
    pub _cancel: CancelOnDrop,
    pub proofs: Proofs,
}

/// The prover holds the other end of this channel for as long as it runs.
#[derive(Clone)]
pub struct Proofs(pub watch::Receiver<()>);

impl Proofs {
    /// Done or cancelled.
    pub async fn ended(&mut self) {
        let _closed = self.0.changed().await;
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

/// A panic in the analysis leaves all that is under these locks usable, so poison means nothing.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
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

    pub fn snapshot(&self, uri: &Url) -> Option<Snapshot> {
        lock(&self.documents).get(uri)?.buffer.snapshot()
    }

    pub fn proofs(&self, uri: &Url) -> Option<Proofs> {
        Some(lock(&self.documents).get(uri)?.proving.as_ref()?.proofs.clone())
    }

    /// A setting that `value` leaves out goes back to what the server started with.
    pub fn configure(&self, value: &Value) {
        self.begin_configuration();
        let initial = self.initial.get().map(|initial| initial.1).unwrap_or_default();
        let new = self.overlay(initial, value);
        let old = std::mem::replace(&mut *lock(&self.settings), new);
        if new != old && self.abilities().refreshes_hints {
            self.client.refresh::<InlayHintRefreshRequest>();
        }
    }

    pub fn fetch_settings(self: &Arc<Self>) {
        let item = ConfigurationItem { scope_uri: None, section: Some(settings::SECTION.into()) };
        let (state, asked) = (Arc::downgrade(self), self.begin_configuration());
        let params = ConfigurationParams { items: vec![item] };
        self.client.ask::<WorkspaceConfiguration>(params, move |sections| {
            // The answer is out of date if the settings have changed again since the question.
            if let Some(state) = state.upgrade()
                && state.configurations.load(Ordering::Relaxed) == asked
            {
                state.configure(sections.first().unwrap_or(&Value::Null));
            }
        });
    }

    fn begin_configuration(&self) -> usize {
        self.configurations.fetch_add(1, Ordering::Relaxed) + 1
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
