//! Typesets checked `.plog` text, as LaTeX or as HTML. Judges nothing itself, and does no I/O.
//!
//! `compose` turns documents into a `Page`, which says what is shown and in which order. `html` and
//! `latex` only spell that page, so the two formats agree.

mod characters;
mod compose;
mod html;
mod latex;
mod math;
mod page;

use std::fmt;
use std::sync::atomic::{AtomicBool, Ordering};

use plog_analysis::Document;
use plog_analysis::isolate::Task;
use plog_syntax::Blocks;

/// The most text that is typeset, in bytes. It makes some hundreds of pages.
const MAX_BYTES: usize = 1 << 20;

/// The most problems, chains, identities and `use` lines that are typeset.
const MAX_BLOCKS: usize = 5000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// A document for pdflatex.
    Latex,
    /// One page that needs no other file.
    Html,
}

/// What the page is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edition {
    /// All that is written, with its findings and with what plog can add.
    #[default]
    Report,
    /// The questions alone, to hand out.
    Sheet,
    /// The questions and their answers, with no findings. A problem that is not right and finished
    /// still says so in its heading.
    Solution,
}

/// A typeset page.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Typeset {
    pub text: String,
    /// The heading of each problem that the page does not vouch for, with the words that say why.
    /// A sheet answers only for its questions.
    pub reservations: Vec<(String, &'static str)>,
}

/// Why there is no page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoPage {
    TooLong,
    TooManyProblems,
    Cancelled,
}

/// The name under which [`NoPage`] was first released.
pub use NoPage as Refusal;

/// Refuses texts that [`render`] would refuse, before any time is spent on checking them.
pub fn check_size(texts: &[&str]) -> Result<(), NoPage> {
    if texts.iter().map(|text| text.len()).sum::<usize>() > MAX_BYTES {
        return Err(NoPage::TooLong);
    }
    // A block that plog fails to read gets its finding on the page.
    let one_too_many = || texts.iter().flat_map(|text| Blocks::new(text)).nth(MAX_BLOCKS);
    match Task::Read.run("", one_too_many).flatten() {
        Some(_) => Err(NoPage::TooManyProblems),
        None => Ok(()),
    }
}

/// The documents one after the other, with their findings in place. Does their pending proofs.
pub fn render(
    title: &str,
    documents: &[Document],
    format: Format,
    cancel: &AtomicBool,
) -> Result<String, NoPage> {
    Ok(render_edition(title, documents, format, Edition::Report, cancel)?.text)
}

/// The documents one after the other, in any edition.
pub fn render_edition(
    title: &str,
    documents: &[Document],
    format: Format,
    edition: Edition,
    cancel: &AtomicBool,
) -> Result<Typeset, NoPage> {
    check_size(&documents.iter().map(Document::text).collect::<Vec<_>>())?;
    let page = compose::page(title, documents, edition, None, format == Format::Html, cancel);
    spell(&page, format, cancel)
}

fn spell(page: &page::Page, format: Format, cancel: &AtomicBool) -> Result<Typeset, NoPage> {
    if cancel.load(Ordering::Relaxed) {
        return Err(NoPage::Cancelled);
    }
    let text = match format {
        Format::Latex => latex::Latex(page).to_string(),
        Format::Html => html::Html(page).to_string(),
    };
    Ok(Typeset { text, reservations: page.reservations() })
}

/// What plog's own front ends need. It is no part of the released interface.
#[doc(hidden)]
pub mod internal {
    use std::sync::atomic::AtomicBool;

    use plog_analysis::{Document, Span, UnfinishedAs};

    use crate::{Edition, Format, NoPage, check_size, compose, spell};

    /// The page of a text that is being written. It shows the faults that the editor shows, so work
    /// that is only unfinished or half typed is not red, and is not called checked either.
    pub fn preview(
        title: &str,
        document: &Document,
        unfinished: UnfinishedAs,
        format: Format,
        cancel: &AtomicBool,
    ) -> Result<String, NoPage> {
        check_size(&[document.text()])?;
        let (documents, can_plot) = (std::slice::from_ref(document), format == Format::Html);
        let page =
            compose::page(title, documents, Edition::Report, Some(unfinished), can_plot, cancel);
        Ok(spell(&page, format, cancel)?.text)
    }

    /// The formulas of the problems that a range touches, as LaTeX that needs only amsmath.
    pub fn snippet(document: &Document, range: Span) -> String {
        compose::snippet(document, range)
    }
}

impl fmt::Display for NoPage {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooLong => {
                write!(
                    out,
                    "the text is longer than the limit of {} MiB for typesetting",
                    MAX_BYTES >> 20
                )
            }
            Self::TooManyProblems => write!(
                out,
                "the text has more than the limit of {MAX_BLOCKS} problems for typesetting"
            ),
            Self::Cancelled => out.write_str("the typesetting was cancelled"),
        }
    }
}

impl std::error::Error for NoPage {}
