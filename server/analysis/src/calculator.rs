//! Numbers and export, for expressions that are given by themselves.

use std::sync::atomic::AtomicBool;

use plog_algebra::{Refusal, System};
use plog_syntax::Expr;

use crate::{Finding, report};

/// An expression that has been read.
pub struct Expression(Expr);

impl Expression {
    pub fn parse(text: &str) -> Result<Self, Finding> {
        plog_syntax::parse_expression(text)
            .map(Self)
            .map_err(|error| report::syntax_finding(&error))
    }

    /// The value at a rational point, rounded to so many significant digits. `progress` is told
    /// what fraction of a pass over the series is done.
    pub fn evaluate(
        &self,
        at: Option<&Self>,
        digits: usize,
        progress: &dyn Fn(f64),
    ) -> Result<String, Refusal> {
        plog_algebra::evaluate(
            &self.0,
            at.map(|at| &at.0),
            digits,
            &AtomicBool::new(false),
            progress,
        )
    }

    pub fn export(&self, system: System) -> Result<String, Refusal> {
        plog_algebra::export(&self.0, system, &AtomicBool::new(false))
    }
}
