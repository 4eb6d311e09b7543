//! Elementary expressions, which go to the Risch algorithm.

use std::sync::atomic::AtomicBool;

pub use plog_risch::{Derivation, FormulaPart, NoAntiderivative, Outcome, Piece, Stage, Step};
use plog_syntax::Integrand;

/// What the Risch algorithm makes of an integrand. `None` if that is not an elementary function.
pub fn outcome(integrand: &Integrand, cancel: &AtomicBool) -> Option<Outcome> {
    derivation(integrand, cancel).map(Outcome::from)
}

/// The same as trees and typed reasons, for those who set formulas in their own way.
pub fn derivation(
    integrand: &Integrand,
    cancel: &AtomicBool,
) -> Option<Result<Derivation, NoAntiderivative>> {
    super::answer::derivation(integrand, cancel)
}

/// Whether a stage is worth showing: a part of the answer that is 0 is not.
pub fn is_telling(stage: &Stage) -> bool {
    !matches!(stage.formulas(), [part] if part.as_integer() == Some(0))
}
