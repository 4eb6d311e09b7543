//! Inlay hints: each term's product, and the move that gave it.

use crate::{Origin, Part, Span, print};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HintOptions {
    pub products: Option<HintStyle>,
    pub moves: bool,
}

impl Default for HintOptions {
    fn default() -> Self {
        Self { products: Some(HintStyle::Unicode), moves: false }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HintStyle {
    /// `Li₂,₃(x)·Li₅,₁(x)`
    Unicode,
    /// `Li(2,3)(x)*Li(5,1)(x)`
    Ascii,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hint {
    pub offset: usize,
    pub label: String,
    pub kind: HintKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HintKind {
    /// Follows its term.
    Product,
    /// Stands before its term's sign.
    Move,
}

/// The hints of a part that lie in the range. Both count from the start of the whole text.
pub(crate) fn hints(part: Part<'_>, range: Span, options: HintOptions) -> Vec<Hint> {
    let terms = part.problem().map_or(&[][..], |problem| &problem.chain.terms);
    let first = terms.partition_point(|term| part.start + term.span.end() < range.start());
    let mut hints = Vec::new();
    for (index, written) in terms.iter().enumerate().skip(first) {
        let start = part.start + written.sign_span.unwrap_or(written.span).start();
        let Some(term) = part.term(index).filter(|_| start <= range.end()) else { break };
        let given = index == 0 && matches!(part.origin(), Some(Origin::Given(_)));
        let by = part.reading().and_then(|reading| reading.terms[index].by);
        if let Some(by) = by.filter(|_| options.moves && !given) {
            hints.push(Hint { offset: start, label: by.name().to_owned(), kind: HintKind::Move });
        }
        hints.extend(options.products.map(|style| Hint {
            offset: part.start + written.span.end(),
            label: match style {
                HintStyle::Unicode => print::unicode_product(term),
                HintStyle::Ascii => print::product(term),
            },
            kind: HintKind::Product,
        }));
    }
    hints.retain(|hint| range.touches(Span::at(hint.offset)));
    hints
}
