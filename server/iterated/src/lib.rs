//! Exact iterated integrals with rational letters: identities, integrals, sums and series.
//!
//! With `G(a1,…,an; t) = ∫₀ᵗ G(a2,…,an; s) ds/(s − a1)`, every function here is a sum of words
//! `a1 … an` with rational functions as coefficients. Words multiply by the shuffle product, are
//! closed under integration, and are linearly independent over the rational functions. So this one
//! normal form decides equality, up to relations between constants.
//!
//! An interval is cut into [`interval::Piece`]s at the singular points, and each piece has its own
//! coordinate `t`. From the bottom up: `function` has the arithmetic, `integral` and `expansion`
//! the calculus, `continuation` the change of argument and the constants, `read` turns expressions
//! into functions, `write`, `classical` and `style` turn them back, and `tasks` and `decide` are
//! what callers use.
//!
//! Invariant: a proof is exact algebra alone. Numbers only refute, or show that a constant is not
//! zero, and they come from the caller as balls that are certain to hold the true value.

mod classical;
mod constant;
mod continuation;
mod decide;
mod engine;
mod expansion;
mod function;
mod integral;
mod interval;
mod lower;
mod offered;
mod read;
mod refusal;
mod style;
mod tasks;
mod write;

pub use engine::Numbers;
pub use interval::Interval;
pub use lower::lower;
pub use offered::{Relation, Verdict, Witness};
pub use refusal::{Divergence, Limit, Refusal, Undefined, Unsupported};
pub use style::Style;
#[doc(hidden)]
pub use tasks::Stretch;
pub use tasks::{Answer, Calculator, Series};
