//! Typesets the terms of a chain and its `moves` line.

use plog_analysis::Part;
use plog_syntax::{Chain, Mark, MovesLine, Term};

use super::expression::{entries, sign_of};
use super::rows::Rows;
use crate::math::{Bracket, Formula, Math, Piece, Symbol};

/// A term without its sign. Rows keep the writer's direction, and always get commas.
pub(super) fn term(chain: &Chain, term: &Term) -> Math {
    let (d, i) = chain.rows(term);
    let mark = match term.mark {
        Some(Mark::DRow) => Symbol::DRowMark.into(),
        Some(Mark::IRow) => Symbol::IRowMark.into(),
        Some(Mark::Unsaid) => Symbol::Bar.into(),
        None => Math::default(),
    };
    let reversed = chain.notation.reversed;
    entries(d, reversed).then(mark).then(entries(i, reversed)).within(Bracket::Round)
}

/// The term with this index, and its sign.
pub(super) fn signed_term(chain: &Chain, index: usize) -> Math {
    let written = &chain.terms[index];
    sign_of(written.sign, index == 0).then(term(chain, written))
}

/// For each term, whether a swap cancels it.
pub(super) fn cancelled(part: Part<'_>, chain: &Chain) -> Vec<bool> {
    let partners = part.reading().map(|reading| reading.partners()).unwrap_or_default();
    (0..chain.terms.len()).map(|at| matches!(partners.get(at), Some(Some(_)))).collect()
}

/// Adds the first terms of a chain: one for each entry of `cancelled`.
pub(super) fn add(chain: &Chain, cancelled: &[bool], rows: &mut Rows<'_>) {
    let span = |term: &Term| term.sign_span.map_or(term.span, |sign| sign.to(term.span));
    let terms = &chain.terms[..cancelled.len()];
    let runs: Vec<_> = terms.chunk_by(|a, b| !rows.interrupted(span(a), span(b))).collect();
    let mut index = 0;
    for run in runs {
        let label = if index == 0 { "chain" } else { "" };
        let mut formula = Formula::default();
        for written in run {
            formula.pieces.push(Piece {
                math: signed_term(chain, index),
                cancelled: cancelled[index],
                flag: rows.flag(written.full_span()),
            });
            index += 1;
        }
        if index == chain.terms.len() && chain.dots.is_some() {
            formula.open(Math::from(Symbol::ThinSpace).then(Symbol::Dots));
        }
        rows.formula(label, span(&run[0]).to(run[run.len() - 1].span), Some(formula));
    }
}

pub(super) fn add_moves(moves: &MovesLine, rows: &mut Rows<'_>) {
    let pieces = moves.runs.iter().enumerate().map(|(index, run)| {
        let name = Math::name(plog_analysis::named_move(run.name).name());
        let name = if run.count > 1 { name.superscript(&Math::number(run.count)) } else { name };
        let arrow = if index > 0 { Symbol::Arrow.into() } else { Math::default() };
        Piece { math: arrow.then(name), cancelled: false, flag: rows.flag(run.span) }
    });
    let formula = Formula { pieces: pieces.collect() };
    rows.formula("moves", moves.span, Some(formula));
}
