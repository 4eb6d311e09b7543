//! A Markdown or LaTeX document that is being edited: its `plog` fences, and its formulas if those are
//! wanted. Each is a [`Document`] of its own, and here their features get the places of the whole file.
//!
//! Invariant: once its proofs are done, a host shows the faults that `plog check` finds in the same text.

mod content;
mod excerpt;
mod features;

/// What plog's own front ends share. It is no part of the released interface.
#[doc(hidden)]
pub mod internal {
    pub use super::content::Content;
}

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use self::excerpt::{Excerpt, Fence};
use crate::papers::{Markup, Paper};
use crate::text::{difference, markdown, whole_lines};
use crate::{Code, Document, Shown, Span, UnfinishedAs};

/// A clone is a cheap snapshot, which shares all that has been worked out.
#[derive(Clone)]
pub struct Host {
    text: Arc<str>,
    markup: Markup,
    fences: Vec<Fence>,
    paper: Option<Paper>,
    is_practice: bool,
    /// Where the last keystroke left the cursor.
    cursor: usize,
}

impl Host {
    /// With `reads_math`, its formulas are checked too.
    pub fn new(text: &str, markup: Markup, reads_math: bool) -> Self {
        let paper = reads_math.then(|| Paper::new("", markup));
        let mut host = Self {
            text: "".into(),
            markup,
            fences: Vec::new(),
            paper,
            is_practice: false,
            cursor: 0,
        };
        host.set_text(text);
        host
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Says whether that changes anything.
    pub fn set_reads_math(&mut self, reads_math: bool) -> bool {
        let changes = reads_math != self.paper.is_some();
        if changes {
            self.paper = reads_math.then(|| Paper::new(&self.text, self.markup));
            self.set_practice(self.is_practice);
        }
        changes
    }

    /// Takes a new version of the text. Fences and formulas that are as they were keep their proofs.
    pub fn set_text(&mut self, text: &str) {
        let blocks =
            if self.markup == Markup::Markdown { markdown::blocks(text) } else { Vec::new() };
        let mut old: Vec<_> =
            std::mem::take(&mut self.fences).into_iter().map(|it| Some(it.document)).collect();
        let mut take = |is_it: &dyn Fn(&Document) -> bool| {
            old.iter_mut().find_map(|it| it.take_if(|it| is_it(it)))
        };
        let kept: Vec<_> =
            blocks.iter().map(|block| take(&|it| it.text() == block.text())).collect();
        for (block, kept) in blocks.into_iter().zip(kept) {
            let mut document =
                kept.or_else(|| take(&|_| true)).unwrap_or_else(|| Document::new(String::new()));
            if document.text() != block.text() {
                let edit = difference(document.text(), block.text());
                document.edit(edit.span, &edit.text);
            }
            document.settle();
            self.fences.push(Fence { block: block.into(), document });
        }
        self.paper = self.paper.as_ref().map(|paper| paper.with_text(text));
        self.text = text.into();
        self.set_practice(self.is_practice);
    }

    fn documents_mut(&mut self) -> impl Iterator<Item = &mut Document> {
        let quoted = self.paper.iter_mut().flat_map(|paper| &mut paper.quoted);
        self.fences.iter_mut().map(|it| &mut it.document).chain(quoted.map(|it| &mut it.document))
    }

    /// In the order of [`documents_mut`](Self::documents_mut).
    fn excerpts(&self) -> impl Iterator<Item = Excerpt<'_>> + Clone {
        let quoted = self
            .paper
            .iter()
            .flat_map(|paper| paper.quoted.iter().map(move |it| Excerpt::Formula(paper, it)));
        self.fences.iter().map(Excerpt::Fence).chain(quoted)
    }

    /// The index of the excerpt that holds an offset, or else of the nearest on its line.
    fn index_at(&self, offset: usize) -> Option<usize> {
        let line = whole_lines(&self.text, Span::at(offset));
        let near = self.excerpts().enumerate().filter(|(_, it)| it.is_at(offset, line));
        let distance =
            |span: Span| span.start().saturating_sub(offset).max(offset.saturating_sub(span.end()));
        near.min_by_key(|(_, it)| (distance(it.span()), it.span().range().len())).map(|it| it.0)
    }

    fn excerpt_at(&self, offset: usize) -> Option<Excerpt<'_>> {
        self.excerpts().nth(self.index_at(offset)?)
    }

    /// As [`Document::set_practice`].
    pub fn set_practice(&mut self, is_practice: bool) {
        self.is_practice = is_practice;
        self.documents_mut().for_each(|document| document.set_practice(is_practice));
    }

    /// As [`Document::keystroke`].
    pub fn keystroke(&mut self, inserted: Span, removed: &str) {
        let key = crate::diagnostics::typing::Keystroke { inserted, removed }.narrowed(&self.text);
        self.cursor = key.inserted.end();
        if let Some(index) = self.index_at(self.cursor)
            && let Some(inserted) = self.excerpt_at(self.cursor).map(|it| it.inside(key.inserted))
            && let Some(document) = self.documents_mut().nth(index)
        {
            document.keystroke(inserted, key.removed);
        }
    }

    /// As [`Document::settle`].
    pub fn settle(&mut self) -> bool {
        self.documents_mut().map(Document::settle).filter(|was_held| *was_held).count() > 0
    }

    pub fn has_pending_proofs(&self) -> bool {
        self.excerpts().any(Excerpt::is_pending)
    }

    /// As [`Document::prove_and_tell`].
    pub fn prove_and_tell(&self, cancel: &AtomicBool, tell: impl Fn()) {
        for excerpt in self.excerpt_at(self.cursor).into_iter().chain(self.excerpts()) {
            if cancel.load(Ordering::Relaxed) {
                return;
            }
            excerpt.prove(cancel, &tell);
        }
    }

    /// As [`Document::shows_slip`].
    pub fn shows_slip(&self) -> bool {
        self.excerpts().any(|it| it.document().shows_slip())
    }

    /// All that an editor shows, in order. What is passed over is quiet, for a paper has much of that.
    pub fn shown(&self, unfinished: UnfinishedAs) -> Vec<Shown> {
        let own = self.paper.iter().flat_map(Paper::own_findings);
        let own = own.map(|finding| Shown { finding: finding.clone(), is_quiet: false });
        let mut all: Vec<_> =
            self.excerpts().flat_map(|it| it.shown(unfinished)).chain(own).collect();
        all.iter_mut().for_each(|it| it.is_quiet |= it.finding.code == Code::PassedOver);
        all.sort_by_key(|shown| shown.finding.span);
        all
    }
}
