//! The contract between plog's engines: each is asked a [`Statement`] on a [`Domain`], and answers
//! with a [`Verdict`]. This crate knows no way to reach a verdict, and nothing in it is offered to
//! other programs.

mod domain;
mod trees;
mod verdict;
mod wording;

#[doc(hidden)]
pub use domain::{Domain, Range, collect_branches, margin};
#[doc(hidden)]
pub use trees::{quoted, quotient};
#[doc(hidden)]
pub use verdict::{Evidence, Gap, Relation, Statement, Verdict, Witness, fraction};
#[doc(hidden)]
pub use wording::Sides;
