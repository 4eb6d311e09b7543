//! Elementary functions on the real line: where they break, and what they tend to there.
//!
//! `plain` writes a function with few kinds of node, and `range` bounds its values. `piece` has exact
//! points and the intervals between them. `limit` expands a function at an end of such an interval,
//! and `cuts` divides an interval until a function is smooth on each part. `constant` computes with
//! exact constants, and `outcome` says why any of this fails.

pub(crate) mod constant;
pub(crate) mod cuts;
pub(crate) mod limit;
pub(crate) mod outcome;
pub(crate) mod piece;
pub(crate) mod plain;
pub(crate) mod range;
