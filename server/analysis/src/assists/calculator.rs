//! Questions about an expression or an integral that is given by itself.

use std::sync::atomic::AtomicBool;

use plog_algebra::{Refusal, System};
use plog_calculus::Integral;
use plog_syntax::Expr;

use crate::chain::identity::identity_line;
use crate::chain::origin;
use crate::chain::standard::NOT_A_CHAIN_PROBLEM;
use crate::diagnostics::ambiguity;
use crate::engines::{self, Failure};
use crate::{Finding, Phases, Style};

/// An expression that has been read.
pub struct Expression(Expr);

impl Expression {
    pub fn parse(text: &str) -> Result<Self, Finding> {
        ambiguity::expression(text).map(Self)
    }

    /// The value at a real or complex point, rounded to so many significant digits. `progress` is told
    /// what fraction of a pass over the series is done.
    pub fn evaluate(
        &self,
        at: Option<&Self>,
        digits: usize,
        progress: &dyn Fn(f64),
    ) -> Result<String, Refusal> {
        let (at, never) = (at.map(|at| &at.0), &AtomicBool::new(false));
        Ok(engines::evaluate(&self.0, at, digits, progress, never)?)
    }

    /// The same number or function in a normal form, with its constants in the customary basis. It ends
    /// in a `for` clause if it holds on less than a reader would take it to.
    pub fn simplify(&self, style: Style) -> Result<String, Refusal> {
        Ok(engines::simplify(&self.0, style, &AtomicBool::new(false))?.to_string())
    }

    /// The series just right of 0, up to the power before this one.
    pub fn series(&self, order: i64) -> Result<String, Refusal> {
        Ok(series_text(&self.0, order, &AtomicBool::new(false))?)
    }

    pub fn export(&self, system: System) -> Result<String, Refusal> {
        let never = &AtomicBool::new(false);
        plog_algebra::export(&engines::without_derivatives(&self.0, never)?, system, never)
    }
}

pub(crate) fn series_text(expr: &Expr, order: i64, cancel: &AtomicBool) -> Result<String, Failure> {
    let [terms, rest] = engines::series(expr, order, cancel)?;
    Ok(if terms.as_integer() == Some(0) {
        format!("O({rest})")
    } else {
        format!("{terms} + O({rest})")
    })
}

/// An integral of the kind that chains solve.
pub struct ChainProblem {
    integral: Integral,
    reversed: bool,
}

impl ChainProblem {
    /// Fails with a finding if the text cannot be read, and with a reason if it is another integral.
    pub fn parse(text: &str) -> Result<Result<Self, String>, Finding> {
        let integrand = ambiguity::integrand(text)?;
        let problem = origin::integral(&integrand)
            .map(|integral| Self { integral, reversed: integrand.expr.is_reversed() });
        Ok(problem.ok_or_else(|| NOT_A_CHAIN_PROBLEM.to_owned()))
    }

    pub fn phases(&self) -> Phases {
        Phases::of(&self.integral, self.reversed)
    }

    /// The `identity` line from emptying each row, or the reason why there is none.
    pub fn identity(&self) -> Result<String, String> {
        identity_line(&self.integral, "\n").map_err(|refusal| refusal.to_string())
    }
}
