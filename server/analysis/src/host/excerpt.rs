//! A plog text inside a document, and the way between its places and the document's.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use crate::diagnostics::proof::claims;
use crate::papers::{Paper, Quoted, is_proved};
use crate::text::difference;
use crate::text::markdown::FencedBlock;
use crate::{Action, Document, Edit, Part, Shown, Span, UnfinishedAs, apply_edits, limits};

#[derive(Clone)]
pub(super) struct Fence {
    pub block: Arc<FencedBlock>,
    pub document: Document,
}

impl Fence {
    /// Edits of its text as one edit of the file, in which new lines get their margins.
    pub fn translate(&self, file: &str, edits: &[Edit]) -> Option<Vec<Edit>> {
        let whole = self.block.edit(file, &apply_edits(self.block.text(), edits), None)?;
        Some(vec![difference(&file[whole.span.range()], &whole.text).shifted(whole.span.start())])
    }

    /// Its problems with results and its identities that have been proved, as spans of the file.
    pub fn proved(&self) -> Vec<Span> {
        // Findings that are missing from the list, because they are still to come or are too many, might
        // be those of any part.
        if self.document.has_pending_proofs() {
            return Vec::new();
        }
        let findings = self.document.findings_with_allowed();
        if findings.len() >= limits::FINDINGS {
            return Vec::new();
        }
        let proved = |part: Part<'_>| {
            let end = claims(part.block).last()?.span().end();
            let text = Span::new(0, part.text.len()).shifted(part.start);
            let own =
                findings.iter().filter(|finding| text.range().contains(&finding.span.start()));
            let span = Span::new(part.block.span.start(), end).shifted(part.start);
            is_proved(part, own.map(|finding| finding.code)).then(|| self.block.locate(span))
        };
        self.document.parts().filter_map(proved).collect()
    }

    pub fn carry(&self, file: &str, action: Action) -> Option<Action> {
        let mends = action.mends.map(|(code, span)| (code, self.block.locate(span)));
        Some(Action { edits: self.translate(file, &action.edits)?, mends, ..action })
    }
}

#[derive(Clone, Copy)]
pub(super) enum Excerpt<'h> {
    Fence(&'h Fence),
    Formula(&'h Paper, &'h Quoted),
}

impl<'h> Excerpt<'h> {
    pub fn document(self) -> &'h Document {
        match self {
            Self::Fence(fence) => &fence.document,
            Self::Formula(_, quoted) => &quoted.document,
        }
    }

    pub fn span(self) -> Span {
        match self {
            Self::Fence(fence) => fence.block.span().unwrap_or_default(),
            Self::Formula(_, quoted) => quoted.span(),
        }
    }

    /// Whether a cursor on this line is at it. The lines of a fence's backticks are not its own.
    pub fn is_at(self, offset: usize, line: Span) -> bool {
        match self {
            Self::Fence(fence) => {
                let is_open = !fence.block.text().ends_with(['\r', '\n']);
                fence
                    .block
                    .span()
                    .is_some_and(|it| it.range().contains(&offset) || is_open && it.end() == offset)
            }
            Self::Formula(_, quoted) => quoted.span().touches(line),
        }
    }

    /// Moves a span from its text to the file.
    pub fn locate(self, span: Span) -> Span {
        match self {
            Self::Fence(fence) => fence.block.locate(span),
            Self::Formula(_, quoted) => quoted.locate(span),
        }
    }

    /// Moves a span from the file to its text.
    pub fn inside(self, span: Span) -> Span {
        let [start, end] = [span.start(), span.end()].map(|offset| match self {
            Self::Fence(fence) => fence.block.in_block(offset),
            Self::Formula(_, quoted) => quoted.offset_of(offset),
        });
        Span::new(start.min(end), start.max(end))
    }

    pub fn is_pending(self) -> bool {
        match self {
            Self::Fence(fence) => fence.document.has_pending_proofs(),
            Self::Formula(_, quoted) => quoted.is_pending(),
        }
    }

    /// Does its proofs, and tells if there may be something new to show.
    pub fn prove(self, cancel: &AtomicBool, tell: &impl Fn()) {
        match self {
            Self::Fence(fence) => fence.document.prove_and_tell(cancel, tell),
            Self::Formula(_, quoted) if quoted.is_pending() => {
                quoted.prove(cancel);
                tell();
            }
            Self::Formula(..) => {}
        }
    }

    pub fn shown(self, unfinished: UnfinishedAs) -> impl Iterator<Item = Shown> + 'h {
        self.document().shown(unfinished).into_iter().filter_map(move |shown| {
            let finding = match self {
                Self::Fence(fence) => shown.finding.moved(|span| fence.block.locate(span)),
                Self::Formula(_, quoted) => {
                    quoted.weigh(shown.finding).filter(|it| !quoted.allows(it.code))?
                }
            };
            Some(Shown { finding, ..shown })
        })
    }
}
