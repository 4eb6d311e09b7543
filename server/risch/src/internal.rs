//! What the other crates of plog need of this one. None of it is offered to other programs.

pub use crate::check::{decide, proves};
pub use crate::decide::{antiderivative_on, derivation_on};
pub use crate::definite::{convergence, definite_integral_on, difference_of_limits_on, jump};
pub use crate::rewrite::{Series, series, simplified};
