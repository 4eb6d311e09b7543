//! The steps of the Risch algorithm under an elementary integral, or the reason why it has none.

use std::sync::atomic::AtomicBool;

use plog_analysis::elementary::{
    FormulaPart, NoAntiderivative, Piece, Stage, derivation, is_telling,
};
use plog_syntax::{Expr, Integrand};

use super::expression::{expression, sign_of};
use super::rows::{Rows, fits, is_shallow};
use crate::Edition;
use crate::math::{Formula, Math, SHORT, Symbol};
use crate::page::{Element, Phrase};

/// Each integral that reaches the work limit takes a second, so a page bears only a few.
const MOST_PAST_LIMIT: usize = 2;

pub(super) struct Explainer<'a> {
    cancel: &'a AtomicBool,
    past_limit: usize,
    /// In practice, whether an exercise has an answer is for the learner to find out.
    pub is_practice: bool,
}

impl<'a> Explainer<'a> {
    pub fn new(cancel: &'a AtomicBool) -> Self {
        Self { cancel, past_limit: 0, is_practice: false }
    }

    /// Adds the rows, and tells whether they prove that the integral is not elementary. The steps
    /// add up to the answer, so they stand only under a result that is written and proved.
    pub fn add(&mut self, integrand: &Integrand, is_solved: bool, rows: &mut Rows<'_>) -> bool {
        if self.is_practice && !is_solved {
            return false;
        }
        let found = (self.past_limit < MOST_PAST_LIMIT).then(|| derivation(integrand, self.cancel));
        let Some(found) = found.flatten() else { return false };
        let elements = match &found {
            Ok(_) if !is_solved => Vec::new(),
            Ok(found) => {
                found.stages.iter().filter(|it| is_telling(it)).flat_map(elements).collect()
            }
            Err(why @ NoAntiderivative::NonElementary { .. }) => {
                vec![sentence("The integral is not elementary: ", why)]
            }
            Err(why) => {
                self.past_limit += usize::from(matches!(why, NoAntiderivative::Limit(_)));
                let is_missed = is_solved && rows.edition == Edition::Report;
                Vec::from_iter(is_missed.then(|| sentence("There are none to show: ", why)))
            }
        };
        for (index, element) in elements.into_iter().enumerate() {
            rows.append(if index == 0 { "steps" } else { "" }, element);
        }
        matches!(found, Err(NoAntiderivative::NonElementary { .. }))
    }
}

/// A short formula has the step's name after it, and a long one above it.
fn elements(stage: &Stage) -> Vec<Element> {
    let title = stage.title().to_owned();
    match list(stage.formulas()) {
        Some(short) if short.width() <= SHORT => vec![Element::Captioned(short.joined(), title)],
        Some(long) => vec![Element::Remark(title), Element::Formula(long)],
        None => {
            let texts: Vec<_> = stage.formulas().iter().map(Expr::to_string).collect();
            vec![Element::Remark(title), Element::Source(texts.join(", "))]
        }
    }
}

fn list(exprs: &[Expr]) -> Option<Formula> {
    let mut list = Formula::default();
    for expr in exprs {
        if !list.pieces.is_empty() {
            list.push(Symbol::Comma);
        }
        list.extend(is_shallow(expr).then(|| expression(expr))?);
    }
    fits(&list).then_some(list)
}

fn sentence(opening: &str, why: &NoAntiderivative) -> Element {
    let phrases = why.pieces().into_iter().map(|piece| match &piece {
        Piece::Formula(parts) if let Some(formula) = formula(parts) => Phrase::Formula(formula),
        _ => Phrase::Words(piece.to_string()),
    });
    let [opening, stop] = [opening, "."].map(|words| Phrase::Words(words.to_owned()));
    Element::Sentence([opening].into_iter().chain(phrases).chain([stop]).collect())
}

fn formula(parts: &[FormulaPart]) -> Option<Formula> {
    let mut whole = Formula::default();
    for part in parts {
        match part {
            FormulaPart::Expr(expr) => whole.extend(is_shallow(expr).then(|| expression(expr))?),
            FormulaPart::Primed(letter) => whole.push(Math::letter(*letter).then(Symbol::Prime)),
            FormulaPart::Sign(sign) => whole.open(sign_of(*sign, false)),
            FormulaPart::Times => whole.push(Symbol::Times),
            FormulaPart::Equals => whole.open(Symbol::Equals),
            FormulaPart::Omitted => whole.push(Symbol::Dots),
        }
    }
    fits(&whole).then_some(whole)
}
