//! The one place that says what a claim or a question means, and that asks the engines about it.
//!
//! Every task takes the same three steps. [`term`] lowers the written tree. [`domain`] collects where
//! it is meant to hold, before anything is evaluated. [`values`] then works out its integrals, sums
//! and derivatives on that domain. After that, [`judge`] asks the engines about a claim in turn,
//! [`answer`] solves a problem, and [`calculate`] gives digits and series.
//!
//! The tower of `plog_risch` knows elementary functions. `plog_iterated` knows polylogarithms at any
//! rational argument, integrals and sums, in a normal form of words. `plog_algebra` knows only
//! polylogarithms of `x` and `1−x`, but does not multiply them out, so it reaches the large rows of
//! chains. [`atoms`] brings everything else to the tower, and [`numbers`] can still refute the rest.
//!
//! Invariant: nothing outside this module calls an engine to prove or to integrate, and no verdict
//! or answer leaves it that rests on a smaller domain than that of its text, unless it says so.

mod answer;
mod atoms;
mod calculate;
mod claim;
mod convergence;
mod derivative;
mod domain;
pub mod elementary;
mod failure;
mod judge;
mod numbers;
mod term;
mod values;
mod variable;
mod words;

pub(crate) use answer::{Answer, answer, divergence, rewritten};
pub(crate) use calculate::{evaluate, series, simplify, without_derivatives};
pub(crate) use claim::{Claim, Relation};
pub(crate) use failure::{Failure, Reason, Verdict};
pub(crate) use variable::possible_variables;
