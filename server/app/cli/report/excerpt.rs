//! Cuts out the text around some spans, so that a drawing stays small however long the lines are.

use std::collections::BTreeSet;
use std::ops::Range;

use plog_analysis::Span;

use crate::cli::files::printable;
use crate::lines::{Lines, Place};

/// A line of up to this many characters is shown whole.
const WHOLE_LINE: usize = 140;
/// Of a longer one, this many characters on either side of each end of a span.
const CONTEXT: usize = 32;
/// A span is underlined on its first lines only.
const MAX_SPAN_LINES: usize = 4;

pub struct Excerpt {
    pub first_line: usize,
    /// Lines far from every span are empty here. The drawing leaves them out.
    pub text: String,
    /// The place of each span in `text`.
    pub spans: Vec<Range<usize>>,
}

impl Excerpt {
    /// The columns of `lines` must count characters.
    pub fn new(lines: &Lines, spans: &[Span]) -> Self {
        let spans: Vec<_> = spans.iter().map(|&span| shown_part(lines, span)).collect();
        let ends: BTreeSet<_> = spans.iter().flat_map(|&(start, end)| [start, end]).collect();
        let (first_line, last_line) =
            (ends.first().map_or(0, |it| it.line), ends.last().map_or(0, |it| it.line));
        let mut text = String::new();
        // Where each piece starts, in the file and in `text`.
        let mut pieces = Vec::new();
        for line in first_line..=last_line {
            if ends.iter().any(|end| end.line.abs_diff(line) < MAX_SPAN_LINES) {
                let columns = ends.iter().filter(|end| end.line == line).map(|end| end.column);
                let length = lines.place(lines.line(line).end).column;
                let offset = |column| lines.offset(Place { line, column });
                let mut shown = 0;
                for window in windows(columns.collect(), length) {
                    text += if shown < window.start { "…" } else { "" };
                    pieces.push((offset(window.start), text.len()));
                    text += &printable(&lines.slice(offset(window.start)..offset(window.end)));
                    shown = window.end;
                }
                text += if shown < length { "…" } else { "" };
            }
            text.push('\n');
        }
        let in_text = |place| {
            let offset = lines.offset(place);
            let (in_file, in_text) = pieces[pieces.partition_point(|piece| piece.0 <= offset) - 1];
            in_text + offset - in_file
        };
        let spans = spans.iter().map(|&(start, end)| in_text(start)..in_text(end)).collect();
        Self { first_line, text, spans }
    }

    /// The column, from 1, where the first span starts in its shortened line.
    pub fn first_column(&self) -> usize {
        self.text[..self.spans[0].start].chars().rev().take_while(|&c| c != '\n').count() + 1
    }
}

fn shown_part(lines: &Lines, span: Span) -> (Place, Place) {
    let start = lines.place(span.start());
    let last_line = lines.line_of(span.end()).min(start.line + MAX_SPAN_LINES - 1);
    (start, lines.place(span.end().min(lines.line(last_line).end)).max(start))
}

/// The columns to show of a line, given those where spans start or end, in order.
fn windows(mut columns: Vec<usize>, length: usize) -> Vec<Range<usize>> {
    let context = if length <= WHOLE_LINE { WHOLE_LINE } else { CONTEXT };
    if columns.is_empty() {
        columns.push(0);
    }
    let groups = columns.chunk_by(|left, right| right - left <= 2 * context);
    groups
        .map(|near| near[0].saturating_sub(context)..length.min(near[near.len() - 1] + context))
        .collect()
}
