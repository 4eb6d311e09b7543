//! What an editor shows of a document: its findings, but with work in progress left in peace, and
//! with a quiet note where a chain is only unfinished.

use std::sync::Arc;

use super::{Document, PlacedBlock};
use crate::diagnostics::typing::{self, Draft, Keystroke};
use crate::isolate::Task;
use crate::{Code, Finding, Note, Origin, Severity, Span, assists, limits};

/// How to show that a chain is unfinished.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum UnfinishedAs {
    /// As `plog check` does.
    Fault,
    /// As a quiet finding at the chain's end.
    Remark,
    /// Not among the findings, for the editor shows the [notes](Document::notes).
    Note,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shown {
    pub finding: Finding,
    /// It is less than an info: nothing is to be underlined.
    pub is_quiet: bool,
}

impl Shown {
    fn quiet(code: Code, offset: usize, message: String) -> Self {
        let finding = Finding::new(code, Span::at(offset), message);
        Self { finding: Finding { severity: Severity::Info, ..finding }, is_quiet: true }
    }

    pub fn is_fault(&self) -> bool {
        self.finding.severity > Severity::Info
    }
}

/// A block that may have something to show.
pub struct ShownPart<'a> {
    document: &'a Document,
    entry: &'a PlacedBlock,
}

/// Under the same settings, parts with the same stamp show the same, each from its own start.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Stamp(u64, bool);

impl ShownPart<'_> {
    pub fn start(&self) -> usize {
        self.entry.0
    }

    /// `None` while it is being typed, and after plog has failed on it.
    pub fn stamp(&self) -> Option<Stamp> {
        let checked = &self.entry.1;
        (self.document.draft_of(self.entry).is_none() && checked.failure.get().is_none())
            .then(|| Stamp(checked.id, checked.proofs.get().is_some()))
    }

    /// In order, with spans that count from the start of the whole text.
    pub fn shown(&self, unfinished: UnfinishedAs) -> Vec<Shown> {
        let (document, (start, checked)) = (self.document, self.entry);
        let draft = document.draft_of(self.entry);
        let mut findings = match draft {
            Some(Draft::Instead { findings, .. }) => findings.clone(),
            _ => document.own_findings(self.entry),
        };
        findings.retain(|finding| !checked.allowed.contains(finding.code));
        let is_noted = match draft {
            Some(Draft::Instead { .. }) => true,
            _ => unfinished != UnfinishedAs::Fault && findings.iter().any(is_unfinished),
        };
        let note = is_noted.then(|| document.note(self.entry)).flatten().filter(Note::is_owing);
        findings.retain(|finding| note.is_none() || !is_unfinished(finding));

        let show = |finding: Finding| match draft {
            Some(Draft::Growing(span)) if is_judged(&finding, *span) => {
                Shown::quiet(finding.code, span.end(), format!("so far, {}", finding.message))
            }
            _ => Shown { finding, is_quiet: false },
        };
        let remark = note.filter(|_| unfinished != UnfinishedAs::Note).map(|note| {
            let words = [note.label()].into_iter().chain(note.detail).collect::<Vec<_>>();
            Shown::quiet(Code::Unfinished, note.offset, words.join("\n"))
        });
        let all = findings.into_iter().map(show).chain(remark);
        let mut all: Vec<_> =
            all.map(|shown| Shown { finding: shown.finding.shifted(*start), ..shown }).collect();
        all.sort_by_key(|shown| shown.finding.span);
        all
    }
}

fn is_unfinished(finding: &Finding) -> bool {
    finding.code == Code::Unfinished
}

/// Whether a finding is a verdict on what stands in this span.
fn is_judged(finding: &Finding, span: Span) -> bool {
    let lies_within = span.start() <= finding.span.start() && finding.span.end() <= span.end();
    lies_within && !matches!(finding.code, Code::Internal | Code::Limit)
}

impl Document {
    /// Says that the last edit was the writer's, and put the text in `inserted` for `removed`. If
    /// that leaves a term or a line half typed, its faults are not shown until the next edit or
    /// [`settle`](Self::settle).
    pub fn keystroke(&mut self, inserted: Span, removed: &str) {
        let key = Keystroke { inserted, removed }.narrowed(&self.text);
        self.cursor = key.inserted.end();
        let entry = self.blocks_in(Span::at(self.cursor)).first().filter(|(_, checked)| {
            let is_fault = |it: &Finding| it.severity > Severity::Info && !is_unfinished(it);
            let is_in_doubt = checked.proofs.get().is_none_or(|found| !found.is_empty());
            checked.failure.get().is_none()
                && (is_in_doubt || checked.findings.iter().any(is_fault))
        });
        self.draft = entry.and_then(|entry| {
            let draft = || typing::draft(self.part(entry), key, self.is_practice);
            Some((entry.1.id, Arc::new(self.attempt(entry, Task::Describe, draft)??)))
        });
    }

    /// Brings the full verdict back. Returns whether any was held back.
    pub fn settle(&mut self) -> bool {
        self.draft.take().is_some()
    }

    fn draft_of(&self, (_, checked): &PlacedBlock) -> Option<&Draft> {
        let (id, draft) = self.draft.as_ref()?;
        (*id == checked.id && checked.failure.get().is_none()).then_some(draft)
    }

    /// If the part at this offset is half typed and shows no fault, its state in a few words.
    pub fn draft_state(&self, offset: usize) -> Option<String> {
        let entry = self.blocks_in(Span::at(offset)).first()?;
        self.draft_of(entry)?;
        let shown = ShownPart { document: self, entry }.shown(UnfinishedAs::Note);
        let has_grown = matches!(self.draft_of(entry)?, Draft::Growing(_))
            && !shown.iter().any(|shown| shown.is_quiet);
        if has_grown || shown.iter().any(Shown::is_fault) {
            return None;
        }
        Some(
            self.note(entry).filter(Note::is_owing).map_or("being written".into(), |it| it.label()),
        )
    }

    /// Whether an unanswered exercise that no chain solves stands at an offset. It is not solved for this.
    #[doc(hidden)]
    pub fn asks_for_answer(&self, offset: usize) -> bool {
        self.parts_in(Span::at(offset)).next().is_some_and(|part| {
            let integral = part.origin().and_then(Origin::integral);
            let inside = Span::at((offset - part.start).min(part.text.len()));
            part.is_exercise()
                && part.noted_number().is_none()
                && integral.and_then(|integral| integral.standard_row()).is_none()
                && assists::is_at_problem(part, inside)
        })
    }

    /// The parts that show something, in order.
    pub fn shown_parts(&self) -> impl Iterator<Item = ShownPart<'_>> {
        let busy = self.blocks.iter().filter(|entry| {
            let checked = &entry.1;
            !checked.findings.is_empty()
                || checked.proofs.get().is_some_and(|found| !found.is_empty())
                || checked.failure.get().is_some()
                || self.draft_of(entry).is_some()
        });
        busy.map(|entry| ShownPart { document: self, entry })
    }

    /// All that an editor shows, in order. Past the limits of a text, that is its plain findings.
    pub fn shown(&self, unfinished: UnfinishedAs) -> Vec<Shown> {
        let all: Vec<_> = self.shown_parts().flat_map(|part| part.shown(unfinished)).collect();
        if self.is_past_limits(all.iter().filter(|shown| shown.is_fault()).count()) {
            let plain = self.findings().into_iter();
            return plain.map(|finding| Shown { finding, is_quiet: false }).collect();
        }
        all
    }

    /// Whether a text whose parts show so many errors and warnings cannot be shown part by part.
    pub fn is_past_limits(&self, faults: usize) -> bool {
        self.blocks.is_empty() || faults > limits::FINDINGS
    }

    /// Whether a chain, or text that cannot be read, shows an error.
    pub fn shows_slip(&self) -> bool {
        let is_slip = |it: &Finding| it.severity == Severity::Error && !is_unfinished(it);
        self.blocks.iter().any(|entry| match self.draft_of(entry) {
            Some(Draft::Instead { findings, .. }) => findings.iter().any(is_slip),
            _ => entry.1.findings.iter().any(is_slip),
        })
    }

    /// The notes at the ends of the chains in a range.
    pub fn notes(&self, range: Span) -> Vec<Note> {
        let notes = self.blocks_in(range).iter().filter_map(|entry| {
            self.note(entry).map(|note| Note { offset: entry.0 + note.offset, ..note })
        });
        notes.filter(|note| range.touches(Span::at(note.offset))).collect()
    }

    fn note(&self, entry: &PlacedBlock) -> Option<Note> {
        if let Some(Draft::Instead { note, .. }) = self.draft_of(entry) {
            return note.clone();
        }
        let note = self.attempt(entry, Task::Describe, || Note::of(self.part(entry)))??;
        if !note.is_owing() {
            return Some(note);
        }
        // A chain in the wrong notation owes nothing that is worth counting.
        let finding = self.own_findings(entry).into_iter().find(is_unfinished)?;
        Some(Note { detail: Some(finding.full_message("\n")), ..note })
    }
}
