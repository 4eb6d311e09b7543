//! Exact proofs, closed forms and numerics. Never calls the moves: it is their judge.
//!
//! Expressions are functions of `x` on `0 < x < 1`; any other letter is a constant. Every task
//! counts its work against a fixed limit, and stops early when its cancel flag is set.

mod combination;
mod export;
mod integrate;
mod numeric;
mod polylog;
mod print;
mod prove;
mod ring;
mod words;
mod work;

pub use export::{System, export};
pub use integrate::integrate;
pub use numeric::{Sampler, evaluate};
pub use prove::{Equality, Verdict, check_antiderivative, check_identity};
pub use work::{Limit, MAX_DIGITS, Refusal};
