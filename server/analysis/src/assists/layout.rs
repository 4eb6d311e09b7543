//! Lays chains out as columns or as flowing text, and keeps a column one through an edit.

use plog_syntax::format;

use crate::part::each_part;
use crate::print::WIDTH;
use crate::text::difference;
use crate::{Edit, Layout, MAX_TEXT_BYTES, Part, Span, apply_edits};

/// The formatted text, with every chain in this layout. What the formatter leaves as it is stays.
pub fn format_as(text: &str, layout: Layout) -> String {
    let text = format(text);
    if text.len() > MAX_TEXT_BYTES {
        return text;
    }
    let mut new = String::with_capacity(text.len());
    each_part(&text, |part| new += part.rewritten(layout).as_deref().unwrap_or(part.text));
    if new.len() > MAX_TEXT_BYTES { text } else { format(&new) }
}

/// The edits, and whatever it takes for a chain that is a column to be one after them.
pub(crate) fn kept(part: Part<'_>, edits: Vec<Edit>) -> Vec<Edit> {
    if part.column().is_some() { as_column(part, edits) } else { edits }
}

/// The edits with the chain then laid out as a column, where that can be done.
pub(super) fn as_column(part: Part<'_>, edits: Vec<Edit>) -> Vec<Edit> {
    if edits.iter().any(|edit| edit.span.end() > part.text.len()) {
        return edits;
    }
    let text = apply_edits(part.text, &edits);
    match part.with_text(&text, |new| new.laid_out(Layout::Column)).flatten() {
        Some(column) if column != text => vec![difference(part.text, &column)],
        _ => edits,
    }
}

/// Whether the edits, which write a whole new chain, give one that reads better as a column.
pub(super) fn wants_column(part: Part<'_>, edits: &[Edit]) -> bool {
    part.with_text(&apply_edits(part.text, edits), |new| new.wants_column()) == Some(true)
}

/// Whether the edits finish a chain of one line, whose writer has not chosen a layout yet, and give one
/// that splits or is too long for a line.
pub(super) fn grows_into_column(part: Part<'_>, edits: &[Edit]) -> bool {
    let is_large = |new: Part<'_>| {
        let terms = new.problem().map_or(&[][..], |problem| &problem.chain.terms);
        let widths = terms.iter().map(|term| new.text[term.span.range()].chars().count() + 3);
        new.splits() || widths.sum::<usize>() > WIDTH
    };
    !part.has_several_lines()
        && part.with_text(&apply_edits(part.text, edits), is_large) == Some(true)
}

/// Whether the chain is the one first term of a column, which is too little to tell by its look.
pub(super) fn opens_column(part: Part<'_>) -> bool {
    part.problem().is_some_and(|it| it.chain.terms.len() == 1 && !it.head_span.is_empty())
        && part.laid_out(Layout::Column).is_some_and(|column| column == part.text)
}

/// What [`kept`] does, for edits of a whole text that leave its problems in their order.
pub(crate) fn kept_in_text<'a>(
    text: &str,
    parts: impl Iterator<Item = Part<'a>>,
    edits: Vec<Edit>,
) -> Vec<Edit> {
    let (Some(first), Some(last)) = (edits.first(), edits.last()) else { return edits };
    let touched = first.span.to(last.span);
    let is_kept = |part: Part<'_>| {
        part.block.span.shifted(part.start).touches(touched) && part.column().is_some()
    };
    let columns: Vec<_> = parts.filter(|part| part.problem().is_some()).map(is_kept).collect();
    if !columns.contains(&true) {
        return edits;
    }
    let (edited, mut columns) = (apply_edits(text, &edits), columns.into_iter());
    let mut aligned = Vec::new();
    each_part(&edited, |part| {
        if part.problem().is_some() && columns.next() == Some(true) {
            let span = Span::new(part.start, part.start + part.text.len());
            aligned.extend(part.laid_out(Layout::Column).map(|column| Edit::new(span, column)));
        }
    });
    vec![difference(text, &apply_edits(&edited, &aligned))]
}
