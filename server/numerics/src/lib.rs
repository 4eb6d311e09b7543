//! The numbers that every engine uses: certain values, estimates, and the comparison of two sides.
//!
//! This crate stands below the engines, and uses none of them. It can refute a claim, and never
//! proves one. It offers nothing by itself: `plog_algebra` re-exports the items that programs may use.
//!
//! Each module uses only those above it in this list.
//!
//! | layer | knows |
//! |---|---|
//! | `work`, `obstacle` | the limits, and why a task gives no number |
//! | `alphabet`, `polylog`, `expansion`, `riemann` | one polylogarithm, and its exact rewritings |
//! | `workspace` | the budget and the memory of one task |
//! | `functions` | the value of a tree, as a ball that is certain to hold it |
//! | `estimate` | integrals, sums and limits, with an error that is not proved |
//! | `sample`, `conditions` | the sample points, and which of them lie in a domain |
//! | `compare`, `plot` | two sides at sample points, and one function at many |

mod alphabet;
mod compare;
mod conditions;
mod estimate;
mod expansion;
mod functions;
mod obstacle;
mod plot;
mod polylog;
mod riemann;
mod sample;
mod work;
mod workspace;

/// What the other crates of plog use. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::alphabet::{Argument, ByLetter, Letter};
    pub use crate::compare::{Comparison, Witness, compare, compare_numerically};
    pub use crate::conditions::{admits, points};
    pub use crate::estimate::{Estimate, estimate};
    pub use crate::functions::{
        Plan, Values, ball_product_cost, ball_value, call_cost, degree_bound, writes_i,
    };
    pub use crate::obstacle::{Obstacle, Refusal, abridged, row_text};
    pub use crate::plot::Sampler;
    pub use crate::polylog::{Polylog, derivative_forms};
    pub use crate::riemann::{
        at_even as zeta_at_even, at_negative as zeta_at_negative, negated_entry,
    };
    pub use crate::sample::{Points, SamplePoint, between, shares};
    pub use crate::work::*;
    pub use crate::workspace::Workspace;
}
