//! A statement to prove, and the choice of who judges it.

use std::sync::atomic::AtomicBool;

use plog_algebra::{Equality, Refusal, Verdict};
use plog_syntax::{Expr, Integrand};

#[derive(Clone, Copy)]
pub(super) enum Claim<'a> {
    Antiderivative { integrand: &'a Integrand, result: &'a Expr },
    Identity { left: &'a Expr, right: &'a Expr, equality: Equality },
}

impl<'a> Claim<'a> {
    /// What is given, and what is claimed of it.
    pub fn expressions(self) -> [&'a Expr; 2] {
        match self {
            Self::Antiderivative { integrand, result } => [&integrand.expr, result],
            Self::Identity { left, right, .. } => [left, right],
        }
    }

    pub fn judge(self, cancel: &AtomicBool) -> Result<Verdict, Refusal> {
        match self {
            Self::Antiderivative { integrand, .. } if integrand.variable != 'x' => {
                Err(Refusal::Unsupported(crate::closed_form::NOT_IN_X.to_owned()))
            }
            Self::Antiderivative { integrand, result } => {
                plog_algebra::check_antiderivative(&integrand.expr, result, cancel)
            }
            Self::Identity { left, right, equality } => {
                plog_algebra::check_identity(left, right, equality, cancel)
            }
        }
    }
}
