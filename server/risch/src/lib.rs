//! Elementary functions: integrates them, and judges equations between them. Knows no polylogarithms.
//!
//! Each module uses only those before it. `reason` says as data why there is no answer. `tower`
//! reads expressions into a differential field, `integrate` is the Risch algorithm in that field,
//! and `print` turns its results into trees. `check` proves equations, and knows nothing of the
//! integrator whose answers it judges. `transcendental` runs all of these on one integral.
//! `line` finds singular points and limits. `substitute` brings integrands with radicals to the
//! transcendental case, `decide` sets the budget, and `outcome` gives the result as text. On top,
//! `definite` finds integrals between limits, and `rewrite` finds shorter forms and series.

mod check;
mod decide;
mod definite;
mod derivation;
mod integrate;
mod line;
mod outcome;
mod print;
mod reason;
mod rewrite;
mod substitute;
mod tower;
mod transcendental;
mod trees;

pub use plog_ball as ball;
use plog_polynomial::{field, poly, work};

/// The earlier name of [`ElementaryVerdict`].
pub use check::ElementaryVerdict as Verdict;
pub use check::{
    Counterexample, Domain, ElementaryVerdict, Extent, NoDerivative, OtherFunctions,
    carry_out_derivatives, check_antiderivative, check_antiderivative_on, check_identity,
    check_identity_on, is_real_antiderivative,
};
pub use decide::{antiderivative, derivation};
pub use definite::{definite_integral, difference_of_limits, tidy_constant};
pub use derivation::{Derivation, Stage};
pub use line::outcome::{Divergence, NoValue, Subject, Unsettled};
pub use outcome::{Outcome, Step, integrate};
pub use reason::{FormulaPart, Limit, NoAntiderivative, Obstruction, Piece, Quote, Unsupported};

/// What plog's other crates need beyond the above. It may change with any release.
#[doc(hidden)]
pub mod internal;
