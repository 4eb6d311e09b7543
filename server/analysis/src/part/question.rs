//! What a part says of the answer that it asks for: a closing `=`, and a number noted in a comment.

use crate::text::line_end;
use crate::{Part, Span};

/// How the comment opens that gives a value to some digits, all of which are certain.
pub(crate) const ABOUT: &str = "# about ";
/// How the comment opens that gives an estimate.
pub(crate) const ESTIMATE: &str = "# estimate, not proved: ";

impl Part<'_> {
    /// The `=` that ends it, with nothing after it.
    pub(crate) fn open_equals(&self) -> Option<Span> {
        let end = self.block.span.end();
        let sign = self.text.get(..end)?.chars().next_back().filter(|c| matches!(c, '=' | '≟'))?;
        self.block.error.is_none().then(|| Span::new(end - sign.len_utf8(), end))
    }

    /// The comment on its last line that plog wrote there to give a number, up to the line's end.
    pub(crate) fn noted_number(&self) -> Option<Span> {
        let start = self.block.span.end();
        let rest = &self.text[start..line_end(self.text, start)];
        let is_number = |text: &str| text.chars().all(|c| "0123456789.e+-*i ".contains(c));
        let at = [ABOUT, ESTIMATE].into_iter().find_map(|opening| {
            rest.rfind(opening).filter(|at| is_number(&rest[at + opening.len()..]))
        })?;
        Some(Span::new(start + at, start + rest.len()))
    }
}
