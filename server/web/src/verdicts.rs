//! Brings the findings of proofs from the instance that proves to the one that answers keystrokes.
//!
//! The second keeps them for as long as their block stays as it is. So they neither flicker while
//! the writer types elsewhere, nor get lost when the first instance is ended.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicBool, Ordering};

use plog_analysis::{Codes, Document, Part, Span, Stamp, UnfinishedAs};
use plog_syntax::Setting;

use crate::protocol::{BlockReport, Finding, Range};

/// Proves until a block gets a finding, so that no longer proof holds that back. Returns the
/// verdicts on the blocks that have not been told of.
pub fn prove_some(document: &Document, told: &mut BTreeSet<Stamp>) -> Vec<BlockReport> {
    let has_news = AtomicBool::new(false);
    document.prove_and_tell(&has_news, || has_news.store(true, Ordering::Relaxed));
    let new = document.shown_parts().filter(|part| part.stamp().is_none_or(|it| told.insert(it)));
    new.map(|part| BlockReport {
        start: part.start(),
        findings: part.shown(UnfinishedAs::Note).into_iter().map(Finding::from).collect(),
        is_provisional: part.stamp().is_none(),
    })
    .collect()
}

/// All but its text that the findings of a block depend on.
#[derive(PartialEq)]
struct Surroundings {
    start: usize,
    length: usize,
    setting: Setting,
    allowed: Codes,
}

impl Surroundings {
    fn at(document: &Document, start: usize) -> Option<Self> {
        let part: Part<'_> = document.parts_in(Span::at(start)).next()?;
        let (length, setting) = (part.text.len(), part.block.setting);
        Some(Self { start: part.start, length, setting, allowed: part.allowed() })
    }
}

struct Kept {
    block: Surroundings,
    findings: BTreeSet<Finding>,
    is_provisional: bool,
}

/// The verdicts that still hold, in the order of their blocks.
#[derive(Default)]
pub struct Verdicts(Vec<Kept>);

impl Verdicts {
    pub fn learn(&mut self, document: &Document, report: BlockReport) {
        let BlockReport { start, findings, is_provisional } = report;
        let Some(block) = Surroundings::at(document, start) else { return };
        let index = self.0.binary_search_by_key(&start, |it| it.block.start).unwrap_or_else(|at| {
            self.0.insert(at, Kept { block, findings: BTreeSet::new(), is_provisional });
            at
        });
        // Findings are only added: an instance that has started again knows fewer than the last.
        self.0[index].findings.extend(findings);
        self.0[index].is_provisional |= is_provisional;
    }

    /// Follows an edit that puts so many bytes in place of a span.
    pub fn follow(&mut self, span: Span, inserted: usize) {
        let moved = |offset: usize| offset + inserted - span.range().len();
        self.0.retain_mut(|Kept { block, findings, .. }| {
            if block.start < span.end() {
                return block.start + block.length <= span.start();
            }
            block.start = moved(block.start);
            let shifted = std::mem::take(findings).into_iter().map(|it| Finding {
                range: Range { from: moved(it.range.from), to: moved(it.range.to) },
                ..it
            });
            *findings = shifted.collect();
            true
        });
    }

    /// After a change, forgets what was provisional, and the blocks that are now read differently.
    pub fn review(&mut self, document: &Document) {
        self.0.retain(|Kept { block, is_provisional, .. }| {
            !is_provisional && Surroundings::at(document, block.start).as_ref() == Some(block)
        });
    }

    pub fn findings(&self) -> impl Iterator<Item = &Finding> {
        self.0.iter().flat_map(|kept| &kept.findings)
    }
}
