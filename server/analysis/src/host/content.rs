//! What an open document is: a .plog text, or Markdown or LaTeX with plog's mathematics in it.
//!
//! The features that both have are named here. The others are for a .plog text alone, since a document's
//! own server formats it, folds it and colours it.

use std::sync::atomic::AtomicBool;

use super::Host;
use crate::ide::{self, Completion, Hover};
use crate::{Action, Document, Edit, Hint, Note, Shown, Span, UnfinishedAs};

#[derive(Clone)]
pub enum Content {
    Plog(Document),
    Host(Host),
}

/// Calls the method that a `Document` and a `Host` both have.
macro_rules! either {
    ($content:expr, $($call:tt)*) => {
        match $content {
            Content::Plog(it) => it.$($call)*,
            Content::Host(it) => it.$($call)*,
        }
    };
}

impl Content {
    pub fn plog(&self) -> Option<&Document> {
        if let Self::Plog(document) = self { Some(document) } else { None }
    }

    pub fn text(&self) -> &str {
        either!(self, text())
    }

    pub fn set_practice(&mut self, is_practice: bool) {
        either!(self, set_practice(is_practice));
    }

    pub fn keystroke(&mut self, inserted: Span, removed: &str) {
        either!(self, keystroke(inserted, removed));
    }

    pub fn settle(&mut self) -> bool {
        either!(self, settle())
    }

    pub fn has_pending_proofs(&self) -> bool {
        either!(self, has_pending_proofs())
    }

    pub fn prove_and_tell(&self, cancel: &AtomicBool, tell: impl Fn()) {
        either!(self, prove_and_tell(cancel, tell));
    }

    pub fn shows_slip(&self) -> bool {
        either!(self, shows_slip())
    }

    pub fn notes(&self, range: Span) -> Vec<Note> {
        either!(self, notes(range))
    }

    pub fn actions(&self, range: Span, cancel: &AtomicBool) -> Vec<Action> {
        either!(self, actions(range, cancel))
    }

    pub fn fixes(&self, cancel: &AtomicBool) -> Vec<Edit> {
        either!(self, fixes(cancel))
    }

    /// At least what is shown of the problem at an offset.
    pub fn shown_at(&self, offset: usize, unfinished: UnfinishedAs) -> Vec<Shown> {
        match self {
            Self::Plog(document) => {
                let parts = document.shown_parts().take_while(|part| part.start() <= offset);
                parts.last().map(|part| part.shown(unfinished)).unwrap_or_default()
            }
            Self::Host(host) => {
                let mut all = host.shown(unfinished);
                all.retain(|shown| shown.finding.span.end() >= offset);
                all
            }
        }
    }

    /// `hints` makes those of a plog text.
    pub fn hints(&self, range: Span, hints: impl Fn(&Document, Span) -> Vec<Hint>) -> Vec<Hint> {
        match self {
            Self::Plog(document) => hints(document, range),
            Self::Host(host) => host.hints(range, hints),
        }
    }

    /// Actions that write plog's own language, and so are not offered in a formula.
    pub fn in_plog(
        &self,
        range: Span,
        actions: impl FnOnce(&Document, Span) -> Vec<Action>,
    ) -> Vec<Action> {
        match self {
            Self::Plog(document) => actions(document, range),
            Self::Host(host) => host.in_fence(range, actions),
        }
    }

    pub fn hover(&self, offset: usize, cancel: &AtomicBool) -> Option<Hover> {
        match self {
            Self::Plog(document) => ide::hover(document, offset, cancel),
            Self::Host(host) => host.hover(offset, cancel),
        }
    }

    pub fn completions(&self, offset: usize, key: &str) -> Vec<Completion> {
        match self {
            Self::Plog(document) => ide::completions_after(document, offset, key),
            Self::Host(host) => host.completions(offset, key),
        }
    }

    pub fn why_nothing_completes(&self, offset: usize, cancel: &AtomicBool) -> String {
        match self {
            Self::Plog(document) => ide::why_nothing_completes(document, offset, cancel),
            Self::Host(host) => host.why_nothing_completes(offset, cancel),
        }
    }
}
