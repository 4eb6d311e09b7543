//! Tells work in progress from a slip, so that red means wrong.
//!
//! Between two right texts lie many that are wrong only because the writer has not finished. The
//! last edit says where the cursor is. If what stands before it can still become right, the block
//! is a [`Draft`], and an editor shows that in place of its verdict.

mod line;
mod term;

use plog_syntax::{Blocks, Item, Kind, Token, tokens};

use crate::chain::origin::Written;
use crate::chain::search;
use crate::diagnostics::{practice, quick_findings};
use crate::text::{difference, line_end, line_start};
use crate::{Code, Finding, Note, Part, Severity, Span};

/// What to show of the block that is being typed.
pub(crate) enum Draft {
    /// These findings in place of its own: those of all but the unfinished piece.
    Instead { findings: Vec<Finding>, note: Option<Note> },
    /// Its own findings. But those in this span judge something that may still grow.
    Growing(Span),
}

/// The last edit of a text.
#[derive(Clone, Copy)]
pub(crate) struct Keystroke<'a> {
    /// Where the new text stands. The cursor is at its end.
    pub inserted: Span,
    pub removed: &'a str,
}

impl Keystroke<'_> {
    /// Some editors send whole lines, or the whole text, for a single key. This finds the key.
    pub fn narrowed(self, text: &str) -> Self {
        let start = self.inserted.start();
        if self.removed.is_empty()
            || line_start(text, start) < start && !self.removed.contains(['\r', '\n'])
        {
            return self;
        }
        let new = &text[self.inserted.range()];
        let edit = difference(self.removed, new);
        let (mut from, mut to) = (edit.span.start(), edit.span.start() + edit.text.len());
        // A new line among others may stand in several places, and the first is where one types.
        let bytes = new.as_bytes();
        while edit.span.is_empty()
            && from > 0
            && matches!(bytes[from - 1], b'\r' | b'\n')
            && bytes[from - 1] == bytes[to - 1]
        {
            (from, to) = (from - 1, to - 1);
        }
        Self {
            inserted: Span::new(from, to).shifted(start),
            removed: &self.removed[edit.span.range()],
        }
    }
}

/// The block under the cursor.
struct Typing<'a> {
    part: Part<'a>,
    cursor: usize,
    /// Those before the cursor.
    tokens: Vec<Token>,
    /// Whether the edit brought or exchanged something whole, as a paste or a correction does.
    is_deliberate: bool,
    is_practice: bool,
}

/// The draft that a part is after a keystroke, whose span counts from the start of the whole text.
pub(crate) fn draft(part: Part<'_>, key: Keystroke<'_>, is_practice: bool) -> Option<Draft> {
    let [start, end] =
        [key.inserted.start(), key.inserted.end()].map(|at| at.saturating_sub(part.start));
    let inserted = &part.text[start..end];
    let cursor = cursor(part, inserted, end);
    let tokens = tokens(&part.text[..cursor]);
    // A comment or a blank line leaves what was being written.
    let gap = &part.text[tokens.last()?.span.end()..cursor];
    if gap.contains('#') || line_ends(gap) > 1 {
        return None;
    }
    // Completion exchanges a word for a longer one, and a command for its symbol.
    let exchanges = !inserted.is_empty()
        && !inserted.starts_with(key.removed)
        && !key.removed.starts_with('\\')
        && !key.removed.trim().is_empty();
    let pastes = inserted.split_once('=').is_some_and(|(_, side)| !side.trim().is_empty());
    let typing = Typing { part, cursor, tokens, is_deliberate: exchanges || pastes, is_practice };
    let draft = typing.keyword().or_else(|| typing.term()).or_else(|| typing.line());
    draft.or_else(|| typing.new_formula()).or_else(|| {
        let is_due = part.text[cursor..].trim_start_matches(')').trim().is_empty()
            && begins_another_reading(part);
        is_due.then(|| Draft::Instead { findings: typing.findings(part), note: None })
    })
}

/// Whether a chain that reads as finished, but with a warning, also begins one that has none.
fn begins_another_reading(part: Part<'_>) -> bool {
    let Some(((origin, problem), reading)) = part.origin().zip(part.problem()).zip(part.reading())
    else {
        return false;
    };
    let is_clean = || {
        let other = search::read(origin, &Vec::from_iter(Written::all(&problem.chain)), true);
        other.errors() + other.warnings == 0 && other.limit.is_none()
    };
    part.block.error.is_none()
        && problem.results.is_empty()
        && reading.warnings > 0
        && reading.errors() == 0
        && is_clean()
}

/// The cursor is after the new text, but before the brackets that the editor has closed.
fn cursor(part: Part<'_>, inserted: &str, end: usize) -> usize {
    let before = &part.text[..end];
    if inserted.is_empty() {
        end
    } else if ["()", "[]", "{}", "||"].iter().any(|pair| before.ends_with(pair)) {
        end - 1
    } else if inserted.contains('(') && part.block.error.is_some() {
        // Several keys at once, of which one was the bracket.
        let open = inserted.trim_end_matches(')');
        let is_whole = open.ends_with(|c: char| c.is_alphanumeric());
        if is_whole { end } else { end - (inserted.len() - open.len()) }
    } else {
        end
    }
}

fn line_ends(gap: &str) -> usize {
    gap.matches(['\r', '\n']).count() - gap.matches("\r\n").count()
}

impl Typing<'_> {
    /// The first letters of a keyword, alone on their line.
    fn keyword(&self) -> Option<Draft> {
        let text = self.part.text;
        let start = line_start(text, self.cursor);
        let word = text[start..self.cursor].trim_start_matches([' ', '\t', '\u{FEFF}']);
        let begins = |keyword: &&str| {
            word.len() < keyword.len() && keyword[..word.len()].eq_ignore_ascii_case(word)
        };
        ["int", r"\int", "sum", r"\sum", "use", "identity", "moves"].into_iter().find(begins)?;
        if word.is_empty() || !self.rest_of_line().trim().is_empty() {
            return None;
        }
        let blanks = " ".repeat(word.len());
        let without = [&text[..self.cursor - word.len()], &blanks, &text[self.cursor..]].concat();
        // Below an open `=` or sign, an integral or a sum goes on with that formula.
        let has_error = |text: &str| self.part.with_text(text, |part| part.block.error.is_some());
        let whole = [&text[..self.cursor - word.len()], "int 1 dx"].concat();
        let goes_on = has_error(&without) == Some(true) && has_error(&whole) == Some(false);
        (!goes_on).then(|| self.as_if(&without))
    }

    /// A line that has no `=` yet, and would open an equation of its own if it had.
    fn new_formula(&self) -> Option<Draft> {
        let start = line_start(self.part.text, self.cursor);
        self.part.block.error.as_ref().filter(|error| error.span.start() >= start)?;
        let line = &self.part.text[start..self.cursor];
        let is_final = |token: &Token| match token.kind {
            Kind::UnknownWord | Kind::UnknownCommand => token.span.end() < self.cursor,
            Kind::UnknownCharacter => token.text(self.part.text) != "\\",
            kind => kind == Kind::Equals,
        };
        let mut own = self.tokens.iter().filter(|token| token.span.start() >= start);
        if self.is_deliberate || line.trim_start().starts_with(['(', '+', '-']) || own.any(is_final)
        {
            return None;
        }
        let whole = [&self.part.text[..self.cursor], &line::closers(line), " = 1"].concat();
        let (at, block) = Blocks::resume(&whole, 0, self.part.block.setting).last()?;
        let is_new = matches!(block.item, Item::Identity(ref identity) if identity.keyword.is_empty())
            && at + block.span.start() >= start;
        is_new.then(|| self.as_if(&self.part.text[..start]))
    }

    fn rest_of_line(&self) -> &str {
        &self.part.text[self.cursor..line_end(self.part.text, self.cursor)]
    }

    /// The draft that shows what a text with the same offsets would.
    fn as_if(&self, text: &str) -> Draft {
        let shown = self.part.with_text(text, |part| (self.findings(part), Note::of(part)));
        let (findings, note) = shown.unwrap_or_default();
        Draft::Instead { findings, note }
    }

    /// The findings of an imagined part. What it still owes is left to its note.
    fn findings(&self, part: Part<'_>) -> Vec<Finding> {
        let mut findings = quick_findings(part, Severity::Info);
        findings.retain(|finding| !matches!(finding.code, Code::Unfinished | Code::Unsolved));
        if begins_another_reading(part) {
            findings.retain(|finding| !matches!(finding.code, Code::WrongMark | Code::OmittedPair));
        }
        if self.is_practice {
            findings.iter_mut().for_each(|finding| practice::reword(part, finding));
        }
        findings
    }
}
