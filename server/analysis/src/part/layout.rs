//! The chain of a part as a column, or as flowing text.

use plog_calculus::Move;
use plog_syntax::{Column, in_column, in_flow};

use crate::Part;

/// How the terms of a chain are placed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// One term a line, with the branches indented as a tree and the marks aligned.
    Column,
    /// As many terms on a line as fit.
    Flow,
}

impl Part<'_> {
    /// The measures of its chain, if that is written as a column.
    pub(crate) fn column(&self) -> Option<Column> {
        Column::of(self.text, self.problem()?)
    }

    /// Its text in a layout that the writer asks for. Pasted text has a layout of its own.
    pub(crate) fn rewritten(&self, layout: Layout) -> Option<String> {
        let is_free = !self.block.pasted && !self.shares_last_line() && !self.shares_first_line();
        self.laid_out(is_free.then_some(layout)?)
    }

    pub(crate) fn laid_out(&self, layout: Layout) -> Option<String> {
        match layout {
            Layout::Column => in_column(self.text, self.block, &self.depths(), self.line_end()),
            Layout::Flow => in_flow(self.text, self.block, self.line_end()),
        }
    }

    /// Whether its chain has several branches, or takes several lines.
    pub(crate) fn wants_column(&self) -> bool {
        self.reading().is_some() && (self.has_several_lines() || self.splits())
    }

    pub(crate) fn has_several_lines(&self) -> bool {
        let terms = self.problem().map_or(&[][..], |problem| &problem.chain.terms);
        let [first, .., last] = terms else { return false };
        self.text[first.span.to(last.span).range()].contains(['\r', '\n'])
    }

    pub(crate) fn splits(&self) -> bool {
        let terms = self.reading().map_or(&[][..], |reading| &reading.terms);
        terms.iter().any(|term| term.branch == 1 && term.by != Some(Move::Pile))
    }
}
