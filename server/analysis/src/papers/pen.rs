//! Changes single pieces of a quotation in the document, and leaves all between them as it is.

use std::ops::Range;

use super::quote::{Piece, Quote};
use crate::{Edit, Span};

pub(super) struct Pen<'q> {
    text: &'q str,
    quote: &'q Quote,
    /// Whether any piece lies in a macro or a style, which it may share with others.
    has_macros: bool,
    edits: Vec<Edit>,
}

impl<'q> Pen<'q> {
    pub fn new(text: &'q str, quote: &'q Quote) -> Self {
        let has_macros =
            quote.pieces.iter().any(|it| !it.place.is_written || it.place.outer != it.place.span);
        Self { text, quote, has_macros, edits: Vec::new() }
    }

    /// Does some writing, and takes it back if it fails.
    pub fn attempt(&mut self, write: impl FnOnce(&mut Self) -> Option<()>) -> Option<()> {
        let done = std::mem::take(&mut self.edits);
        let written = write(self);
        let new = std::mem::replace(&mut self.edits, done);
        written.map(|()| self.edits.extend(new))
    }

    /// The stretch of the document that holds these pieces and nothing else, if there is one.
    fn stretch(&self, range: Range<usize>, span_of: fn(&Piece) -> Span) -> Option<Span> {
        let (all, own) = (&self.quote.pieces, &self.quote.pieces[range.clone()]);
        let span = own.iter().map(span_of).reduce(Span::to)?;
        let is_apart = |other: &Piece| {
            let at = other.place.span;
            // The arguments of a macro lie inside its call, and can still be changed.
            let is_call_around = !other.place.is_written
                && at.start() < span.start()
                && span.end() < at.end()
                && own.iter().all(|it| it.place.is_written);
            at.end() <= span.start() || span.end() <= at.start() || is_call_around
        };
        let mut others = all[..range.start].iter().chain(&all[range.end..]);
        let is_bare_argument = |it: &Piece| {
            !it.place.is_written
                && it.place.span == span
                && !self.text[span.range()].starts_with('\\')
        };
        (is_self_contained(&self.text[span.range()])
            && (!self.has_macros || others.all(is_apart) && !own.iter().any(is_bare_argument)))
        .then_some(span)
    }

    /// Writes text in the place of some pieces. A style around them stays, unless it would be empty.
    pub fn replace(&mut self, range: Range<usize>, text: &str) -> Option<()> {
        let echoes = self.quote.pieces[range.clone()].iter().filter_map(|it| it.echo);
        let [inner, outer]: [fn(&Piece) -> Span; 2] = [|it| it.place.span, |it| it.place.outer];
        let order = if text.is_empty() { [outer, inner] } else { [inner, outer] };
        if let Some(span) = order.into_iter().find_map(|it| self.stretch(range.clone(), it)) {
            let is_sign = matches!(text, "+" | "-");
            self.edits.extend(echoes.map(|echo| Edit::new(echo, if is_sign { text } else { "" })));
            let spaces =
                self.text[..span.start()].bytes().rev().take_while(|it| *it == b' ').count();
            let takes_spaces = text.is_empty()
                && !self.text[span.end()..].starts_with(|c: char| c.is_alphanumeric() || c == '(');
            let start = span.start() - if takes_spaces { spaces } else { 0 };
            self.edits.push(Edit::new(Span::new(start, span.end()), text));
            return Some(());
        }
        // A line may break between them.
        let pieces = &self.quote.pieces[range.clone()];
        (range.len() > 1 && pieces.iter().all(|it| it.depth == 0)).then_some(())?;
        self.attempt(|pen| {
            range.clone().try_for_each(|at| {
                pen.replace(at..at + 1, if at == range.start { text } else { "" })
            })
        })
    }

    fn insert(&mut self, offset: usize, text: &str) -> Option<()> {
        // Inside a call, only its arguments can be written in.
        let is_in = |it: &Piece| it.place.span.start() < offset && offset < it.place.span.end();
        let is_beside = |it: &Piece| it.place.is_written && it.place.span.touches(Span::at(offset));
        let all = || self.quote.pieces.iter();
        (!self.has_macros || !all().any(is_in) || all().any(is_beside)).then_some(())?;
        self.edits.push(Edit::new(Span::at(offset), text));
        Some(())
    }

    /// Writes after a piece, and outside the styles that end with it.
    pub fn after(&mut self, index: usize, text: &str) -> Option<()> {
        let (place, next) = (self.quote.pieces[index].place, self.quote.pieces.get(index + 1));
        let offset = self.quote.after(index);
        let is_last_of_call =
            next.is_none_or(|it| !place.span.range().contains(&it.place.span.start()));
        (place.is_written || is_last_of_call).then_some(())?;
        self.insert(offset, text)
    }

    pub fn before(&mut self, index: usize, text: &str) -> Option<()> {
        let (place, previous) =
            (self.quote.pieces[index].place, index.checked_sub(1).map(|it| &self.quote.pieces[it]));
        let offset = self.quote.before(index);
        let is_first_of_call =
            previous.is_none_or(|it| !place.span.range().contains(&it.place.span.start()));
        (place.is_written || is_first_of_call).then_some(())?;
        self.insert(offset, text)
    }

    /// Writes in the place where the document awaits an answer.
    pub fn fill(&mut self, blank: Span, text: &str) {
        let space = if self.text[..blank.start()].ends_with(' ') { "" } else { " " };
        self.edits.push(Edit::new(blank, format!("{space}{text}")));
    }

    /// The same as `before`, but in front of all else that is written at that place.
    pub fn ahead(&mut self, index: usize, text: &str) -> Option<()> {
        self.before(index, text)?;
        self.edits.rotate_right(1);
        Some(())
    }

    /// In order. `None` if two of them collide.
    pub fn finish(mut self) -> Option<Vec<Edit>> {
        self.edits.sort_by_key(|edit| edit.span);
        let mut merged: Vec<Edit> = Vec::new();
        for edit in self.edits {
            match merged.last_mut() {
                Some(last) if last.span.end() >= edit.span.start() => {
                    let shared =
                        self.text.get(edit.span.start()..last.span.end().min(edit.span.end()))?;
                    shared.trim().is_empty().then_some(())?;
                    *last =
                        Edit::new(last.span.to(edit.span), format!("{}{}", last.text, edit.text));
                }
                _ => merged.push(edit),
            }
        }
        // A letter must not run into the name of a command.
        for edit in &mut merged {
            let before =
                self.text[..edit.span.start()].trim_end_matches(|c: char| c.is_ascii_alphabetic());
            let follows_command = before.ends_with('\\') && before.len() < edit.span.start();
            let after = &self.text[edit.span.end()..];
            if follows_command
                && edit.text.chars().chain(after.chars()).next().is_some_and(char::is_alphabetic)
            {
                edit.text.insert(0, ' ');
            }
            if edit.text.ends_with(char::is_alphabetic) && after.starts_with(char::is_alphabetic) {
                edit.text.push(' ');
            }
        }
        Some(merged)
    }
}

/// Whether some LaTeX can be taken out with no harm to what is around it.
fn is_self_contained(latex: &str) -> bool {
    let mut depth = 0;
    let is_balanced = latex.bytes().all(|byte| {
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        depth >= 0
    });
    let structure =
        ["$", "&", "%", r"\\", r"\label", r"\tag", r"\begin", r"\end", r"\]", r"\)", "\n>"];
    is_balanced && depth == 0 && !structure.iter().any(|it| latex.contains(it))
}
