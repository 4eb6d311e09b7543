//! What an editor asks about a document. Each answer is that of a plog text, moved to its place.

use std::sync::atomic::AtomicBool;

use super::Host;
use super::excerpt::{Excerpt, Fence};
use crate::diagnostics::proof::has_claims;
use crate::ide::{self, Completion, Hover};
use crate::text::whole_lines;
use crate::{
    Action, ActionKind, Document, Edit, Hint, HintKind, Levels, Note, Part, Progress, Span,
    apply_edits,
};

/// All of a document's text.
fn whole(document: &Document) -> Span {
    Span::new(0, document.text().len())
}

impl Host {
    fn excerpts_in(&self, range: Span) -> impl Iterator<Item = Excerpt<'_>> {
        self.excerpts().filter(move |it| it.span().touches(range))
    }

    /// The hints in a range, given how those of a plog text are made.
    pub fn hints(&self, range: Span, hints: impl Fn(&Document, Span) -> Vec<Hint>) -> Vec<Hint> {
        let of = |excerpt: Excerpt<'_>| {
            let place = |hint: Hint| {
                let offset = match (excerpt, hint.kind) {
                    (Excerpt::Formula(_, quoted), HintKind::Move) => {
                        quoted.locate_before(hint.offset)
                    }
                    _ => excerpt.locate(Span::at(hint.offset)).start(),
                };
                range.touches(Span::at(offset)).then_some(Hint { offset, ..hint })
            };
            let all = hints(excerpt.document(), whole(excerpt.document()));
            all.into_iter().filter_map(place).collect::<Vec<_>>()
        };
        self.excerpts_in(range).flat_map(of).collect()
    }

    /// As [`Document::notes`], and a ✓ after each formula that has been [proved](Self::proved).
    pub fn notes(&self, range: Span) -> Vec<Note> {
        let of_chains = self.excerpts_in(range).flat_map(|excerpt| {
            let notes = excerpt.document().notes(whole(excerpt.document())).into_iter();
            // A finished chain may be only one side of a formula, so it gets no ✓ of its own there.
            let is_shown = move |note: &Note| match excerpt {
                Excerpt::Fence(_) => true,
                Excerpt::Formula(_, quoted) => quoted.is_whole() && note.is_owing(),
            };
            let place = move |note: Note| Note {
                offset: excerpt.locate(Span::at(note.offset)).start(),
                ..note
            };
            notes.filter(is_shown).map(place)
        });
        let marks = self.proved(range).into_iter().map(|formula| Note {
            offset: formula.end(),
            progress: Progress::Finished,
            detail: Some("proved".to_owned()),
        });
        let mut notes: Vec<_> =
            of_chains.chain(marks).filter(|note| range.touches(Span::at(note.offset))).collect();
        notes.sort_by_key(|note| note.offset);
        notes
    }

    /// The formulas in a range, and the results and identities of its fences, all of whose claims have
    /// been proved so far. They are in order.
    #[doc(hidden)]
    pub fn proved(&self, range: Span) -> Vec<Span> {
        let near = self.fences.iter().filter(|fence| Excerpt::Fence(fence).span().touches(range));
        let formulas = self.paper.iter().flat_map(|paper| paper.proved(range));
        let mut all: Vec<_> = near.flat_map(Fence::proved).chain(formulas).collect();
        all.sort();
        all
    }

    /// As [`ide::hover`].
    pub fn hover(&self, offset: usize, cancel: &AtomicBool) -> Option<Hover> {
        let excerpt = self.excerpt_at(offset).filter(|it| it.span().touches(Span::at(offset)))?;
        let hover =
            ide::hover(excerpt.document(), excerpt.inside(Span::at(offset)).start(), cancel)?;
        Some(Hover { span: excerpt.locate(hover.span), ..hover })
    }

    /// As [`ide::completions_after`], in fences only: in a formula, LaTeX's own are wanted.
    pub fn completions(&self, offset: usize, key: &str) -> Vec<Completion> {
        let Some(excerpt @ Excerpt::Fence(fence)) = self.excerpt_at(offset) else {
            return Vec::new();
        };
        let place = |it: Completion| Completion {
            edit: Edit { span: excerpt.locate(it.edit.span), ..it.edit },
            ..it
        };
        let all = ide::completions_after(&fence.document, fence.block.in_block(offset), key)
            .into_iter()
            .map(place);
        // A new line would lack the margin of a quote or a list, and a margin is no place to write in.
        let has_margin = fence.block.locate(Span::at(0)).start() > excerpt.span().start();
        all.filter(|it| {
            it.edit.span.touches(Span::at(offset)) && !(has_margin && it.edit.text.contains('\n'))
        })
        .collect()
    }

    /// As [`Document::actions`].
    pub fn actions(&self, range: Span, cancel: &AtomicBool) -> Vec<Action> {
        const MOST_EXCERPTS: usize = 8;
        let mut near: Vec<_> = self.excerpt_at(range.start()).into_iter().collect();
        if !range.is_empty() && self.excerpts_in(range).next().is_some() {
            near = self.excerpts_in(range).take(MOST_EXCERPTS).collect();
        }
        let of = |excerpt: Excerpt<'_>| match excerpt {
            Excerpt::Formula(paper, quoted) => {
                // A quotation has other lines than the document, and a fix is offered all along its line.
                let (found, lines) = (quoted.findings(), whole_lines(&self.text, range));
                let on = |range| found.iter().map(|it| it.span).find(|it| it.touches(range));
                let range = if on(range).is_some() { range } else { on(lines).unwrap_or(range) };
                paper.actions(quoted, excerpt.inside(range), cancel)
            }
            Excerpt::Fence(fence) => {
                let actions = fence.document.actions(excerpt.inside(range), cancel).into_iter();
                actions.filter_map(|action| fence.carry(&self.text, action)).collect()
            }
        };
        near.into_iter().flat_map(of).collect()
    }

    /// Actions that make sense only in plog's own language, for a range that starts in a fence.
    pub fn in_fence(
        &self,
        range: Span,
        actions: impl FnOnce(&Document, Span) -> Vec<Action>,
    ) -> Vec<Action> {
        let Some(excerpt @ Excerpt::Fence(fence)) = self.excerpt_at(range.start()) else {
            return Vec::new();
        };
        let actions = actions(&fence.document, excerpt.inside(range)).into_iter();
        actions.filter_map(|action| fence.carry(&self.text, action)).collect()
    }

    /// As [`Document::fixes`].
    pub fn fixes(&self, cancel: &AtomicBool) -> Vec<Edit> {
        let fences = self
            .fences
            .iter()
            .filter_map(|it| it.translate(&self.text, &it.document.fixes(cancel)));
        let formulas = self.paper.iter().flat_map(|paper| paper.fixes(&Levels::default(), cancel));
        let mut edits: Vec<_> = fences.flatten().chain(formulas).collect();
        edits.sort_by_key(|edit| edit.span);
        edits
    }

    /// As [`ide::why_nothing_completes`].
    pub fn why_nothing_completes(&self, offset: usize, cancel: &AtomicBool) -> String {
        let Some(excerpt) = self.excerpt_at(offset) else {
            let is_here = |it: &&crate::Finding| it.span.touches(Span::at(offset));
            return match self.paper.as_ref().map(|paper| paper.own_findings().find(is_here)) {
                Some(Some(finding)) => finding.full_message("; "),
                Some(None) => {
                    "there is nothing to complete here: no chain, integral or sum is at the cursor"
                        .to_owned()
                }
                None => {
                    "there is no `plog` fence at the cursor, and the setting `plog.math` is off"
                        .to_owned()
                }
            };
        };
        let (document, at) = (excerpt.document(), excerpt.inside(Span::at(offset)));
        let actions = match excerpt {
            Excerpt::Formula(..) => document.actions(at, cancel),
            Excerpt::Fence(_) => Vec::new(),
        };
        let completed = (actions.iter().find(|action| action.kind == ActionKind::Complete))
            .map(|action| Document::new(apply_edits(document.text(), &action.edits)));
        let has_terms =
            |part: Part<'_>| part.problem().is_some_and(|new| !new.chain.terms.is_empty());
        match completed.as_ref().and_then(|completed| completed.parts().next_back()) {
            Some(part) if has_terms(part) => "plog cannot write the rest here: the chain ends in a macro, in a drawing, or in text that it does not read".to_owned(),
            Some(part) if has_claims(part.block) => "plog has an answer, but cannot write it here: the formula may mean something else in this document, or ends in a macro".to_owned(),
            _ => ide::why_nothing_completes(document, at.start(), cancel),
        }
    }
}
