//! The answer to a keystroke: the findings, and the colours and hints of what is visible.

use std::collections::BTreeSet;

use plog_analysis::host::internal::Content;
use plog_analysis::ide::{self, TokenKind};
use plog_analysis::isolate::Task;
use plog_analysis::{Document, HintKind, HintOptions, Note, Shown, Span};
use serde_json::{Value, json};

use crate::offsets::Offsets;
use crate::protocol::{Finding, Options, Range};

/// What another instance has proved of the text.
pub struct Proved<'a> {
    pub findings: Vec<&'a Finding>,
    /// In a document, the offset of the mark of each formula that holds.
    pub holding: &'a BTreeSet<usize>,
}

pub fn view(
    content: &Content,
    offsets: &Offsets<'_>,
    visible: Span,
    options: &Options,
    proved: Proved<'_>,
) -> Value {
    let products = HintOptions::default().products.filter(|_| options.products);
    let wanted = HintOptions { products, moves: options.moves };
    let paint = || {
        let tokens = content.plog().map(|document| tokens(document, offsets, visible));
        (hints(content, offsets, visible, wanted, proved.holding), tokens.unwrap_or_default())
    };
    // A block on which this fails gets a finding, so the findings come last.
    let (hints, tokens) = Task::Describe.run("", paint).unwrap_or_else(|| {
        content.plog().into_iter().for_each(Document::find_failures);
        Default::default()
    });
    let shown = match content {
        Content::Plog(document) => document.shown(options.unfinished_as()),
        Content::Host(host) => host.shown(options.unfinished_as()),
    };
    let findings = findings(shown, offsets, proved.findings);
    json!({ "findings": findings, "hints": hints, "tokens": tokens, "holding": proved.holding.len() })
}

fn findings(shown: Vec<Shown>, offsets: &Offsets<'_>, proved: Vec<&Finding>) -> Vec<Finding> {
    let mut all: Vec<_> = shown.into_iter().map(Finding::from).collect();
    let own: BTreeSet<_> = all.iter().collect();
    let proved: Vec<_> = proved.into_iter().filter(|found| !own.contains(found)).cloned().collect();
    all.extend(proved);
    all.sort_by_key(|finding| finding.range);
    for Finding { range: Range { from, to }, .. } in &mut all {
        (*from, *to) = (offsets.unit(*from), offsets.unit(*to));
    }
    all
}

/// Each as `[from, to, kind, is_cancelled]`, for there are many.
fn tokens(document: &Document, offsets: &Offsets<'_>, visible: Span) -> Vec<Value> {
    let tokens = ide::semantic_tokens(document, visible).into_iter().map(|token| {
        let kind = match token.kind {
            TokenKind::DRow => "d-row",
            TokenKind::IRow => "i-row",
            TokenKind::Changed => "changed",
            TokenKind::Punctuation => "punctuation",
            TokenKind::Keyword => "keyword",
            TokenKind::Function => "function",
            TokenKind::Move => "move",
            TokenKind::Comment => "comment",
        };
        let Range { from, to } = offsets.range(token.span);
        json!([from, to, kind, token.cancelled])
    });
    tokens.collect()
}

/// The products and moves, the notes at the ends of the chains, and the marks of a document's formulas.
fn hints(
    content: &Content,
    offsets: &Offsets<'_>,
    visible: Span,
    options: HintOptions,
    holding: &BTreeSet<usize>,
) -> Vec<Value> {
    let hints =
        content.hints(visible, |document, range| ide::short_hints(document, range, options));
    let hints = hints.into_iter().map(|hint| {
        let kind = if hint.kind == HintKind::Product { "product" } else { "move" };
        json!({ "at": offsets.unit(hint.offset), "kind": kind, "label": hint.label })
    });
    // In a document a mark vouches for a whole formula, so only the prover gives it.
    let is_own = |note: &Note| note.is_owing() || content.plog().is_some();
    let notes = content.notes(visible).into_iter().filter(is_own).map(|note| {
        let (at, kind) =
            (offsets.unit(note.offset), if note.is_owing() { "owing" } else { "done" });
        json!({ "at": at, "kind": kind, "label": note.label(), "detail": note.detail })
    });
    let marks = holding.range(visible.start()..=visible.end()).map(|at| {
        json!({ "at": offsets.unit(*at), "kind": "done", "label": "✓", "detail": "This holds." })
    });
    hints.chain(notes).chain(marks).collect()
}
