//! The domain of a claim, as this crate offers it to other programs.

use std::ops::{Deref, DerefMut};

use plog_syntax::Expr;

/// The real values of the variable and the parameters at which the conditions below hold and both
/// sides of the claim are real. Real means real at every step: `sqrt(x)^2` is not real at −1.
/// Isolated values of the variable do not count, but for those that make an exponent whole.
///
/// If it is proved that there are no such values, the claim is about the principal branches.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Domain(#[doc(hidden)] pub plog_contract::Domain);

/// What is known of the size of a domain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// A point of it is known.
    Inhabited,
    /// It is proved to have no point.
    Empty,
    Unknown,
}

impl Domain {
    pub fn real_line(variable: char) -> Self {
        Self(plog_contract::Domain::real_line(variable))
    }

    pub fn variable(&self) -> char {
        self.0.variable
    }

    /// The part where an expression is positive.
    pub fn where_positive(mut self, condition: Expr) -> Self {
        self.0.positive.push(condition);
        self
    }

    /// The part where an expression is real. Functions that are not elementary are taken to be.
    pub fn where_real(mut self, expr: &Expr) -> Self {
        self.0.require_real(expr);
        self
    }

    /// The logarithms, roots and inverse functions that have to be real, beside those of the sides.
    pub fn branches(&self) -> &[Expr] {
        &self.0.real
    }

    /// What has to be real for the derivatives that were carried out to be right.
    pub fn under_abs(&self) -> &[Expr] {
        &self.0.under_abs
    }

    pub(crate) fn conditions(&self) -> &[Expr] {
        &self.0.positive
    }
}

#[doc(hidden)]
impl Deref for Domain {
    type Target = plog_contract::Domain;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

#[doc(hidden)]
impl DerefMut for Domain {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}
