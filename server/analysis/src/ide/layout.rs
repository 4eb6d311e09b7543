//! What an editor does for the look of a chain: the two layouts, short hints, and indentation
//! while typing.

use plog_syntax::{Kind, tokens};

use super::part_at;
use crate::assists::{hints, is_at_problem};
use crate::print::Arguments;
use crate::text::{difference, line_end, line_start};
use crate::{Action, ActionKind, Document, Edit, Hint, HintOptions, Layout, Part, Span};

/// The action that puts the chain where a range starts into a layout, unless it is just so already.
pub fn lay_out(document: &Document, range: Span, layout: Layout) -> Option<Action> {
    let (part, offset) = part_at(document, range.start())?;
    let terms = part.problem()?.chain.terms.len();
    if !(2..=super::rewrite::MOST_TERMS).contains(&terms) || !is_at_problem(part, Span::at(offset))
    {
        return None;
    }
    let text = part.rewritten(layout).filter(|text| text != part.text)?;
    let title = match layout {
        Layout::Column => "Lay out as a column",
        Layout::Flow => "Lay out as flowing text",
    };
    let action = Action::new(ActionKind::Rewrite, title, vec![difference(part.text, &text)]);
    Some(action.shifted(part.start))
}

/// The [hints](Document::hints) with no `(x)` in their products: `Li₂,₃(1-x)·Le₅`.
pub fn short_hints(document: &Document, range: Span, options: HintOptions) -> Vec<Hint> {
    let parts = document.parts_in(range);
    parts.flat_map(|part| hints::spelt(part, range, options, Arguments::ButX)).collect()
}

/// The edit that indents the cursor's line as it is being typed. A line that opens a block goes to
/// the margin, and an empty line below a column goes to the depth of the next term.
pub fn indentation(document: &Document, offset: usize) -> Option<Edit> {
    let text = document.text();
    let start = line_start(text, offset);
    let line = &text[start..line_end(text, offset)];
    let code = line.trim_start_matches([' ', '\t']);
    let indent = match tokens(code).first().map(|token| token.kind) {
        Some(Kind::Use | Kind::Identity) => String::new(),
        // Below an open `=` or sign it goes on with a formula, and keeps its place.
        Some(kind)
            if (kind.is_big_operator()
                || !kind.is_sign() && !code.starts_with('(') && code.contains('='))
                && part_at(
                    document,
                    text.ceil_char_boundary(start + line.len() - code.len() + 1),
                )
                .is_some_and(|(part, _)| part.start + part.block.span.start() >= start) =>
        {
            String::new()
        }
        None if code.is_empty() => {
            let (part, start) = part_at(document, start)?;
            part.with_text(&part.text[..start], next_indent)??
        }
        _ => return None,
    };
    let old = Span::new(start, start + line.len() - code.len());
    (text[old.range()] != indent).then(|| Edit::new(old, indent))
}

fn next_indent(part: Part<'_>) -> Option<String> {
    let column = part.column()?;
    let Some(debt) = part.reading()?.debts.first() else { return Some(column.indent(0)) };
    let by = debt.next_steps()?.first()?.by;
    Some(column.indent(part.depth_after(&part.depths(), debt, by)))
}
