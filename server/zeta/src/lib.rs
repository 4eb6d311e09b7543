//! Multiple zeta values and alternating ones, in the customary basis.
//!
//! The value of a word `a1 … an` is the iterated integral `G(a1,…,an; 1)`, regularised so that the
//! words `0` and `1` have the value 0. With the letters 0 and 1 these are the zeta values, and with
//! −1 too the alternating ones. [`Values`] writes each as a polynomial in a few [`Generator`]s.
//!
//! Invariant: every such equation is a theorem. The table behind it is the output of [`derive`],
//! which uses proved relations and exact arithmetic only. That the generators are independent is a
//! conjecture, and nothing here relies on it.

mod basis;
mod derive;
mod modular;
mod polynomial;
mod products;
mod relations;
pub mod rows;
mod table;
mod values;
pub mod words;

pub use basis::{ALTERNATING_WEIGHT, Generator, ZETA_WEIGHT};
pub use derive::derive;
pub use table::{TABLE, dimension};
pub use values::{Term, Values};

/// What the other crates of plog use. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::products::{each_stuffle, interleave};
    pub use crate::values::reduce_to_lyndon_words;
}
