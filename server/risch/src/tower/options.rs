//! What a tower is built from, and under which assumptions that is read.

use plog_syntax::Expr;

use super::SamplePoint;

/// Where the expressions are meant to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Branches {
    /// Where every logarithm and root of a real number is real.
    Real,
    /// On the whole real line, with principal branches.
    Principal,
}

/// How expressions are read.
#[derive(Clone, Debug)]
pub(crate) struct ReadOptions {
    pub variable: char,
    pub branches: Branches,
    /// For a proof by cases: the first answers to questions of sign, all later ones being "positive".
    /// Without it, radicals of the variable and such questions are refused.
    pub signs: Option<Vec<bool>>,
    /// A point near which branches are to be read, so that no offset is needed.
    pub near: Option<SamplePoint>,
    /// Whether the open signs of functions are taken as they are at that point, and not chosen.
    pub has_local_signs: bool,
    /// Whether only whole intervals of the variable count, as they do for a derivative. Then `x^x`
    /// is real for positive `x` alone, though it has a real value at −1.
    pub on_intervals: bool,
    /// Whether roots, absolute values and inverse functions become generators as they are written.
    /// That serves to rewrite an expression, but is no field for the Risch algorithm or for a proof.
    pub as_written: bool,
}

impl ReadOptions {
    pub fn for_integration(variable: char) -> Self {
        Self {
            variable,
            branches: Branches::Real,
            signs: None,
            near: None,
            has_local_signs: false,
            on_intervals: true,
            as_written: false,
        }
    }

    pub fn for_rewriting(variable: char) -> Self {
        Self { as_written: true, ..Self::for_integration(variable) }
    }
}

/// What a tower is built from, in the order of reading.
#[derive(Clone, Copy, Default)]
pub(crate) struct Sources<'a> {
    /// Taken to be positive, on any branches.
    pub positive: &'a [Expr],
    /// The domain is where these are real.
    pub binding: &'a [&'a Expr],
    /// Read on that domain, which they may not narrow but by a condition on the parameters.
    pub bound: &'a [&'a Expr],
}
