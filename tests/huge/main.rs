//! Huge numbers, deep nesting and long derivations get a refusal or a right answer, within a budget.
//!
//! The engines refuse by their own counts of work. These tests look for work that nobody counts, so
//! they keep a count of their own: the bytes that a task allocates.

mod meter;
mod numbers;
mod shapes;
