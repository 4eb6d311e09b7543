//! Typesets checked `.plog` text, as LaTeX or as HTML. Judges nothing itself, and does no I/O.
//!
//! `build` turns documents into a `Page`, which says what is shown and in which order. `html` and
//! `latex` only spell that page, so the two formats agree.

mod build;
mod html;
mod latex;
mod math;
mod page;

use std::fmt;
use std::sync::atomic::{AtomicBool, Ordering};

use plog_analysis::Document;

/// The most text that is typeset, in bytes. It makes some hundreds of pages.
pub const MAX_BYTES: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// A document for pdflatex.
    Latex,
    /// One page that needs no other file.
    Html,
}

/// Why there is no page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    TooLong,
    Cancelled,
}

/// The documents one after the other, with their findings in place. Does their pending proofs.
pub fn render(
    title: &str,
    documents: &[Document],
    format: Format,
    cancel: &AtomicBool,
) -> Result<String, Refusal> {
    if documents.iter().map(|document| document.text().len()).sum::<usize>() > MAX_BYTES {
        return Err(Refusal::TooLong);
    }
    let page = build::page(title, documents, format == Format::Html, cancel);
    if cancel.load(Ordering::Relaxed) {
        return Err(Refusal::Cancelled);
    }
    Ok(match format {
        Format::Latex => latex::Latex(&page).to_string(),
        Format::Html => html::Html(&page).to_string(),
    })
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooLong => {
                write!(
                    out,
                    "the text is longer than the limit of {} MiB for typesetting",
                    MAX_BYTES >> 20
                )
            }
            Self::Cancelled => out.write_str("the typesetting was cancelled"),
        }
    }
}

impl std::error::Error for Refusal {}
