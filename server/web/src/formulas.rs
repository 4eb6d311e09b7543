//! Brings the verdicts on a LaTeX or Markdown document from the instance that proves to the one
//! that answers keystrokes.
//!
//! A formula's meaning may depend on macros and prose anywhere, so after each change the prover
//! reports on the whole document again. Until then the old verdicts stay, but for those in the
//! paragraph that has changed.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicBool, Ordering};

use plog_analysis::host::Host;
use plog_analysis::{Span, UnfinishedAs};

use crate::protocol::{Finding, FormulaReport, Range};

/// Proves until a formula gets a finding, so that no longer proof holds that back.
pub fn prove_some(host: &Host) -> FormulaReport {
    let has_news = AtomicBool::new(false);
    host.prove_and_tell(&has_news, || has_news.store(true, Ordering::Relaxed));
    FormulaReport {
        findings: host.shown(UnfinishedAs::Note).into_iter().map(Finding::from).collect(),
        holding: holding(host),
        is_complete: !host.has_pending_proofs(),
    }
}

/// The offset of the mark of each formula that is known to hold.
fn holding(host: &Host) -> BTreeSet<usize> {
    let notes = host.notes(Span::new(0, host.text().len())).into_iter();
    notes.filter(|note| !note.is_owing()).map(|note| note.offset).collect()
}

/// What the prover has reported, at the places that it has in the present text.
#[derive(Default)]
pub struct Formulas {
    pub findings: BTreeSet<Finding>,
    pub holding: BTreeSet<usize>,
}

impl Formulas {
    pub fn learn(&mut self, report: FormulaReport) {
        if report.is_complete {
            *self = Self::default();
        }
        self.findings.extend(report.findings);
        self.holding.extend(report.holding);
    }

    /// Follows an edit that is about to put so many bytes in place of a span of this text.
    pub fn follow(&mut self, text: &str, span: Span, inserted: usize) {
        let changed = paragraphs(text, span);
        let moved = |offset: usize| match offset < span.end() {
            true => offset,
            false => offset + inserted - span.range().len(),
        };
        let findings = std::mem::take(&mut self.findings).into_iter();
        self.findings = findings
            .filter(|finding| !changed.touches(Span::new(finding.range.from, finding.range.to)))
            .map(|finding| {
                let range = Range { from: moved(finding.range.from), to: moved(finding.range.to) };
                Finding { range, ..finding }
            })
            .collect();
        let holding = std::mem::take(&mut self.holding).into_iter();
        self.holding = holding.filter(|at| !changed.touches(Span::at(*at))).map(moved).collect();
    }
}

/// Widens a span to the blank lines around it. A `plog` fence with blank lines counts as several.
fn paragraphs(text: &str, span: Span) -> Span {
    let start = text[..span.start()].rfind("\n\n").map_or(0, |at| at + 1);
    let end = text[span.end()..].find("\n\n").map_or(text.len(), |at| span.end() + at);
    Span::new(start, end)
}
