//! One block of a text, with what is known of it: the unit of checking and of caching.
//!
//! A [`Part`] joins a block's text and tree to its reading, which is worked out when first asked
//! for. The modules here add what follows from these alone: the integrand, the shape of the chain,
//! its layout, and edits of single terms.
//!
//! Invariant: a part answers questions and judges nothing. Every span counts from the start of its
//! block, so what is known of a block stays true when the text above it changes.

mod borders;
pub(crate) mod branches;
pub(crate) mod editor;
pub(crate) mod integrand;
mod layout;
mod progress;
pub(crate) mod question;

use std::sync::OnceLock;

use plog_calculus::{RowRef, Term};
use plog_syntax::{Block, Blocks, Item, Problem, Setting};

pub use self::layout::Layout;
pub use self::progress::{Note, Progress};
use crate::chain::origin::Written;
use crate::chain::search;
use crate::chain::style::Style;
use crate::findings::allow;
use crate::isolate::{self, BlockReader, Task};
use crate::{Codes, Edit, Finding, MAX_TEXT_BYTES, Origin, Reading, Status, limits};

/// A text that is too long has none.
pub(crate) fn blocks(text: &str) -> BlockReader<'_> {
    BlockReader::new(if text.len() > MAX_TEXT_BYTES { "" } else { text }, 0, Setting::default())
}

/// Visits the parts of a text, keeping none. A text that is too long has none.
pub(crate) fn each_part(text: &str, mut visit: impl FnMut(Part<'_>)) {
    if text.len() <= MAX_TEXT_BYTES {
        for (start, block) in Blocks::new(text) {
            visit(Part::new(text, start, &block, &Cache::default()));
        }
    }
}

/// The same for work that may leave a part out. Gives a finding for each on which plog itself
/// failed.
pub(crate) fn edit_each_part(text: &str, mut visit: impl FnMut(Part<'_>)) -> Vec<Finding> {
    let mut failures = Vec::new();
    for (start, block, is_unread) in blocks(text) {
        let cache = Cache::default();
        let part = Part::new(text, start, &block, &cache);
        let task = if is_unread { Task::Read } else { Task::Edit };
        if is_unread || task.run(part.text, || visit(part)).is_none() {
            failures.push(isolate::failure(task, part.text).shifted(start));
        }
    }
    failures
}

/// What is worked out about a block only when someone asks.
#[derive(Default)]
pub(crate) struct Cache {
    origin: OnceLock<Option<Origin>>,
    reading: OnceLock<Option<Reading>>,
    no_answer: OnceLock<Option<(Status, String)>>,
    overview: OnceLock<Overview>,
}

/// What depends on all the sides of a block. Each claim asks for it, so it is worked out only once.
pub(crate) struct Overview {
    /// The letters that may be the variable.
    pub variables: Vec<char>,
    /// The indices of the sides whose `for` clause no earlier side has.
    pub clauses: Vec<usize>,
    /// Whether an integral, a sum or a difference stands in a side.
    pub is_derivation: bool,
}

/// A block in its text. The spans of the block, and of all that a part gives, count from `start`.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub start: usize,
    /// The text of the block alone.
    pub text: &'a str,
    pub block: &'a Block,
    whole: &'a str,
    cache: &'a Cache,
    /// The codes whose findings the reader will not see. No finding is dropped for one of these.
    pub(crate) hidden: Codes,
}

impl<'a> Part<'a> {
    pub(crate) fn new(whole: &'a str, start: usize, block: &'a Block, cache: &'a Cache) -> Self {
        let text = &whole[start..start + block.len];
        Self { start, text, block, whole, cache, hidden: Codes::default() }
    }

    pub(crate) fn hiding(self, hidden: Codes) -> Self {
        Self { hidden, ..self }
    }

    /// Looks at the text as if it stood in this part's place. `None` unless it is one block.
    pub(crate) fn with_text<T>(
        &self,
        text: &str,
        inspect: impl FnOnce(Part<'_>) -> T,
    ) -> Option<T> {
        self.with_text_under(self.block.setting, text, inspect)
    }

    /// The same, under another `use` line.
    pub(crate) fn with_text_under<T>(
        &self,
        setting: Setting,
        text: &str,
        inspect: impl FnOnce(Part<'_>) -> T,
    ) -> Option<T> {
        let (_, block) = Blocks::resume(text, 0, setting).next()?;
        let cache = Cache::default();
        let part = Part { start: 0, text, block: &block, cache: &cache, ..*self };
        (block.len == text.len()).then(|| inspect(part))
    }

    /// The codes that `# plog: allow` comments allow in it.
    pub fn allowed(&self) -> Codes {
        // A part made by `with_text` is not in the text, and has only its own comments.
        match self.whole.get(self.start..self.start + self.text.len()) {
            Some(text) if std::ptr::eq(text, self.text) => {
                allow::allowed(self.whole, self.start, self.block)
            }
            _ => allow::allowed(self.text, 0, self.block),
        }
    }

    pub fn problem(&self) -> Option<&'a Problem> {
        match &self.block.item {
            Item::Problem(problem) => Some(problem),
            _ => None,
        }
    }

    /// What its chain starts from, if it is a problem that chains solve.
    pub fn origin(&self) -> Option<&'a Origin> {
        self.cache
            .origin
            .get_or_init(|| Origin::of(&self.problem()?.head, self.block.setting))
            .as_ref()
    }

    /// The best reading of its chain; in a block with a syntax error, of the terms that were read.
    pub fn reading(&self) -> Option<&'a Reading> {
        let read = || {
            let (origin, chain) = (self.origin()?, &self.problem()?.chain);
            let terms: Vec<_> =
                (chain.terms.len() <= limits::TERMS).then(|| Written::all(chain).collect())?;
            Some(search::read(origin, &terms, chain.dots.is_some() || self.block.error.is_some()))
        };
        self.cache.reading.get_or_init(read).as_ref()
    }

    /// The product that the written term with this index stands for.
    pub fn term(&self, index: usize) -> Option<Term<RowRef<'a>>> {
        Some(self.written(index)?.with(self.reading()?.terms.get(index)?.functions))
    }

    /// All its terms, if it has a chain that is right and finished. Their sum is then the integral.
    pub(crate) fn finished_terms(&self) -> Option<Vec<Term<RowRef<'a>>>> {
        let reading = self.reading().filter(|it| it.is_sound() && it.debts.is_empty())?;
        let terms = (0..reading.terms.len()).map(|index| self.term(index));
        (!reading.terms.is_empty()).then(|| terms.collect())?
    }

    pub(crate) fn written(&self, index: usize) -> Option<Written<'a>> {
        let chain = &self.problem()?.chain;
        Some(Written::new(chain, chain.terms.get(index)?))
    }

    /// How the writer spells and lays out this problem, which is the part's own.
    pub(crate) fn style(&self, problem: &Problem) -> Style {
        Style::of(problem, self.text, self.line_end())
    }

    /// Whether it is a problem with neither a chain nor a result.
    pub fn is_exercise(&self) -> bool {
        let blank =
            |problem: &Problem| problem.chain.terms.is_empty() && problem.results.is_empty();
        self.block.error.is_none() && self.problem().is_some_and(blank)
    }

    /// Keeps what is added at the end of the part from running into a block on the same line.
    pub(crate) fn kept_apart(&self, mut edits: Vec<Edit>) -> Vec<Edit> {
        if let Some(last) = edits.last_mut().filter(|last| last.span.end() >= self.block.span.end())
            && self.shares_last_line()
            && !self.text[last.span.end()..].contains(['\r', '\n'])
            && !last.text.ends_with(['\r', '\n'])
        {
            last.text.push_str(self.line_end());
        }
        edits
    }

    pub(crate) fn shares_last_line(&self) -> bool {
        !self.ends_text() && !self.text.ends_with(['\r', '\n'])
    }

    pub(crate) fn shares_first_line(&self) -> bool {
        self.start > 0 && !self.whole[..self.start].ends_with(['\r', '\n'])
    }

    /// The text after it. Nothing follows a part made by `with_text`.
    pub(crate) fn following(&self) -> &'a str {
        let end = self.start + self.text.len();
        let is_real = self.whole.get(self.start..end).is_some_and(|it| std::ptr::eq(it, self.text));
        if is_real { &self.whole[end..] } else { "" }
    }

    /// Where to remember that an exercise has no closed form, and why.
    pub(crate) fn no_answer(&self) -> &'a OnceLock<Option<(Status, String)>> {
        &self.cache.no_answer
    }

    pub(crate) fn overview(&self) -> &'a OnceLock<Overview> {
        &self.cache.overview
    }

    pub(crate) fn ends_text(&self) -> bool {
        self.start + self.text.len() == self.whole.len()
    }

    /// The line end that the writer uses here.
    pub fn line_end(&self) -> &'static str {
        let first = |text: &'a str| {
            memchr::memchr2(b'\r', b'\n', text.as_bytes()).map(|at| &text.as_bytes()[at..])
        };
        match first(self.text).or_else(|| first(self.whole)) {
            Some([b'\r', b'\n', ..]) => "\r\n",
            Some([b'\r', ..]) => "\r",
            _ => "\n",
        }
    }
}
