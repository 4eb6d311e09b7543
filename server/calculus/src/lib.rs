//! Rows, moves, chains and the solver. Knows no text and no I/O.
//!
//! Two small tables, the primitive and the derivative of a polylogarithm, generate every move in
//! all 32 cases. [`Term::successors`] applies them, and all else is built on that one function.

mod case;
mod count;
mod emptying;
mod integral;
mod moves;
mod row;
mod tables;
mod term;

pub use case::{BaseCase, Case, PhaseMatrix};
pub use count::{Count, Size};
pub use emptying::{Emptying, Side, Step};
pub use integral::{Integral, Position};
pub use moves::{Move, Successors};
pub use row::{Row, RowRef, Spliced};
pub use tables::Mix;
pub use term::{Argument, Factor, Family, Function, Sign, Term};
