//! Puts texts to plog, and judges what it says.

pub mod answers;
mod ask;
pub mod claims;
mod domain;
pub mod laws;
pub mod numbers;

use std::fmt::Display;

/// What became of a case that shows no fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    Proved,
    Refuted,
    Divergent,
    Answered,
    /// plog gave no verdict or no answer.
    Open,
    /// plog gave one, but the oracle could neither confirm nor contradict it.
    Abstained,
}

#[derive(Debug)]
pub struct Fault {
    pub kind: &'static str,
    /// The input, and after a `#` what was seen.
    pub text: String,
}

impl Fault {
    fn new(kind: &'static str, text: impl Display) -> Self {
        Self { kind, text: text.to_string() }
    }
}
