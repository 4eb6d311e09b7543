//! From a term to the terms that it follows from and leads to.

use super::part_at;
use super::term::term_at;
use crate::{Document, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Highlight {
    pub span: Span,
    pub role: Role,
}

/// How a term is related to the one at the cursor. A swap cancels the term before it, so a
/// cancelling partner is always the predecessor or a successor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Predecessor,
    Itself,
    Successor,
}

/// The term that the one at the cursor follows from. A term of the start follows from the integral.
pub fn definition(document: &Document, offset: usize) -> Option<Span> {
    let (part, offset) = part_at(document, offset)?;
    let (problem, read) = (part.problem()?, part.reading()?.terms.get(term_at(part, offset)?)?);
    let span = match read.parent {
        Some(parent) => problem.chain.terms[parent].span,
        None => read.by.map(|_| problem.head_span).filter(|head| !head.is_empty())?,
    };
    Some(span.shifted(part.start))
}

/// The term at the cursor with its predecessor and its successors, in the order written.
pub fn highlights(document: &Document, offset: usize) -> Option<Vec<Highlight>> {
    let (part, offset) = part_at(document, offset)?;
    let (index, reading) = (term_at(part, offset)?, part.reading()?);
    let parent = reading.terms.get(index)?.parent;
    let terms = part.problem()?.chain.terms.iter().zip(&reading.terms).enumerate();
    let highlights = terms.filter_map(|(other, (written, read))| {
        let role = match Some(other) {
            _ if other == index => Role::Itself,
            other if other == parent => Role::Predecessor,
            _ if read.parent == Some(index) => Role::Successor,
            _ => return None,
        };
        Some(Highlight { span: written.span.shifted(part.start), role })
    });
    Some(highlights.collect())
}
