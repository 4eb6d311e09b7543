//! Fields of rational functions with algebraic elements, and polynomials over them.

mod algebraic;
mod frac;
mod linear;
mod substitute;
mod upoly;

pub(crate) use algebraic::{Extension, root_in};
pub(crate) use frac::Frac;
pub(crate) use linear::{Kernel, Scalars, combine, rational_combination};
pub(crate) use upoly::UPoly;
