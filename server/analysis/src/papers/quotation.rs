//! A statement of a document as a plog text, with what the document adds to that text.

use super::quote::Quote;
use super::reason::Caution;
use crate::{Codes, Severity, Span};

/// All but the text that decides which of its refutations are trusted.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Doubts {
    pub cautions: Vec<Caution>,
    /// The variable, and the place of a `for` clause in the text, if another interval may be meant.
    pub interval: Option<(char, Span)>,
    /// Whether its sides may differ by a constant of integration.
    pub is_up_to_constant: bool,
    /// Whether it has the look of an equation that holds for some values only.
    pub may_be_question: bool,
    /// Whether the document shows that its rows start with the largest index, as plog's do.
    pub is_forward: bool,
}

/// How the terms of a chain stand in the document.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Extent {
    /// In order, and nothing follows them.
    Whole,
    /// In order, but what follows them is not read.
    Cut,
    /// As a drawing.
    Tree,
}

#[derive(Clone, Debug)]
pub(super) struct Quotation {
    /// One problem, chain or identity, after a `use` line or not.
    pub quote: Quote,
    /// Where it stands. The integral that a chain belongs to may stand elsewhere.
    pub span: Span,
    /// The statement that it is a part of, or all of.
    pub statement: Span,
    /// Whether the quotations of that statement leave none of its claims out.
    pub is_all_read: bool,
    /// Where an answer is awaited: the end of a closing `=`, or the `?` after it.
    pub blank: Option<Span>,
    pub doubts: Doubts,
    pub extent: Extent,
    /// How grave it is at most if its chain is unfinished.
    pub unfinished: Severity,
    /// Whether it is an integral or a sum by itself, which is only there to be described and completed.
    pub is_exercise: bool,
    /// Whether it is an exercise that is passed over only if no chain follows it.
    pub awaits_chain: bool,
    /// Whether its chain is a later side of an equation, where cancelling pairs are left out on purpose.
    pub is_restated: bool,
    pub allowed: Codes,
    /// What breaks a line of its formula, if a long chain may be broken there.
    pub line_break: Option<&'static str>,
}

impl Quotation {
    pub fn new(quote: Quote, span: Span) -> Self {
        Self {
            quote,
            span,
            statement: span,
            is_all_read: false,
            blank: None,
            doubts: Doubts::default(),
            extent: Extent::Whole,
            unfinished: Severity::Info,
            is_exercise: false,
            awaits_chain: false,
            is_restated: false,
            allowed: Codes::default(),
            line_break: None,
        }
    }
}
