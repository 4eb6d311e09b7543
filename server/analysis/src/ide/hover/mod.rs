//! Hover: what a term, an integral or a move means.
//!
//! Every formula is printed from the tree, inside a code span, so none of the writer's own text
//! is ever read as Markdown.

mod elementary;
mod integral;
mod term;

use std::sync::atomic::AtomicBool;

use plog_calculus::Move;
use plog_syntax::Head;

use super::part_at;
use super::term::term_at;
use crate::chain::named_move;
use crate::{Document, Origin, Span};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hover {
    pub span: Span,
    pub markdown: String,
}

pub fn hover(document: &Document, offset: usize, cancel: &AtomicBool) -> Option<Hover> {
    let (part, offset) = part_at(document, offset)?;
    let (problem, cursor) = (part.problem()?, Span::at(offset));
    let (span, paragraphs) = if let Some(index) = term_at(part, offset) {
        (problem.chain.terms[index].span.to(cursor), term::describe(part, index)?)
    } else if problem.head_span.touches(cursor) {
        let paragraphs = match (&problem.head, part.origin().and_then(Origin::integral)) {
            (_, Some(integral)) => integral::describe(integral, problem.chain.notation),
            (Head::Integral(integrand), None) => elementary::describe(integrand, cancel)?,
            _ => return None,
        };
        (problem.head_span, paragraphs)
    } else {
        let run = problem.moves.as_ref()?.runs.iter().find(|run| run.span.touches(cursor))?;
        let step = named_move(run.name);
        (run.span, vec![format!("{}: {}.", names(step), rule(step))])
    };
    Some(Hover { span: span.shifted(part.start), markdown: paragraphs.join("\n\n") })
}

/// `**std** (standard lépés, D-1>I+1)`
fn names(step: Move) -> String {
    let symbol = step.symbol().map(|symbol| format!(", `{symbol}`")).unwrap_or_default();
    format!("**{}** ({}{symbol})", step.name(), step.hungarian_name())
}

fn rule(step: Move) -> &'static str {
    match step {
        Move::Start => {
            "one factor becomes the D-row, and the other is integrated with the denominator"
        }
        Move::Std => {
            "the D-row is differentiated by lowering its leading entry, and the I-row is integrated"
        }
        Move::Transfer1 => {
            "the D-row is differentiated by dropping its leading 1, and the I-row is integrated"
        }
        Move::Transfer0 => {
            "the I-row's leading 0 passes to the D-row; it is short for std, swap, transfer1, swap, std"
        }
        Move::Empty1 => "the D-row is a lone 1 and vanishes, and the I-row is integrated once more",
        Move::Empty0 => "the I-row is a lone 0 and vanishes; it is short for std, swap, empty1",
        Move::Swap => "the rows change places and the sign flips, which cancels the term before",
        Move::Pile => {
            "the second term of Le's last move, with the leading 1 added to the entry after it"
        }
    }
}
