//! Numbers whose every digit is right: each is a ball that is certain to hold the true value.
//!
//! Two methods compute functions, each in fixed point with a bound on its error that is derived
//! beside it. `direct` sums the defining series of one polylogarithm. `continuation` finds any
//! iterated integrals, by the steps of `taylor` or `spigot` along a `path`. Where both apply, `plan`
//! takes the cheaper. `batch` brings the written functions to these methods. In `values`, ball
//! arithmetic, which carries its own errors, puts the results together.

mod batch;
mod continuation;
mod cost;
mod direct;
mod path;
mod place;
mod plan;
mod spigot;
mod taylor;
mod values;
mod whole;

pub(crate) use cost::arithmetic_cost;
pub use cost::{ball_product_cost, call_cost, degree_bound};
pub use plan::Plan;
pub(crate) use plan::zeta_at_negative;
pub use values::{Values, ball_value, writes_i};
pub(crate) use whole::whole_number;
