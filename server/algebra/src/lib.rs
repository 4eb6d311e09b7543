//! Exact proofs, closed forms and numbers for polylogarithms. It never calls the moves, so a chain
//! and its result each judge the other.
//!
//! A claim is about those `0 < x < 1`, and those real values of its other letters, at which every
//! part of it is real. If it is proved that there are none, or the claim writes `i`, it is about
//! the principal branches. Every task counts its work against a fixed limit, and stops early when
//! its cancel flag is set.
//!
//! The modules stand in layers, and each uses only those above it in this list. Below the last
//! two, a formula is a tree or a polynomial and a reason is an enum: nothing is text.
//!
//! | layer | knows |
//! |---|---|
//! | `endpoint`, `obstacle`, `combination` | the ends of `(0, 1)`, why a task fails, linear algebra |
//! | `words` | the two products of rows |
//! | `zeta` | the relations between zeta values |
//! | `ring` | polynomials in functions, as formal objects |
//! | `series`, `numeric` | their expansions, and their values as balls |
//! | `decide` | whether one is zero, its sign, its limit |
//! | `read` | a tree as a polynomial, and where it has a real value |
//! | `print` | a polynomial as a tree |
//! | `refusal` | the words for an obstacle |
//! | `prove`, `integrate`, `evaluate`, `export` | the public tasks |

mod combination;
mod decide;
mod endpoint;
mod evaluate;
mod export;
mod integrate;
mod numeric;
mod obstacle;
mod print;
mod prove;
mod read;
mod refusal;
mod ring;
mod series;
mod words;
mod zeta;

pub use evaluate::{evaluate, evaluate_real};
pub use export::{System, export};
pub use integrate::{antiderivative, integrate};
/// The ball in which values are given.
pub use plog_ball::Complex;
#[doc(inline)]
pub use plog_numerics::internal::{
    Comparison, Estimate, Limit, MAX_DIGITS, Refusal, Sampler, Witness, ball_value,
    compare_numerically, estimate,
};
pub use prove::{
    Equality, WordedVerdict as Verdict, check_antiderivative, check_identity, telescopes,
};

/// What plog's other crates need beyond the above. It may change with any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::prove::decide;
}
