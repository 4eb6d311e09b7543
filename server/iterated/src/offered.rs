//! Decisions as this crate offers them to other programs.

use plog_ball::Complex;
use plog_contract::{self as contract, Domain, Evidence, Statement};
use plog_syntax::Expr;

use crate::interval::Interval;
use crate::refusal::Refusal;
use crate::tasks::Calculator;

/// What a claim says of its second expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Relation {
    Equal,
    /// It has the same derivative as the first.
    UpToConstant,
    /// Its derivative is the first.
    Antiderivative,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Verdict {
    Proved,
    Refuted(Box<Witness>),
    /// The sides differ by constants that neither the known relations nor the digits tell from zero.
    /// They agree to so many digits, if they could be computed.
    Unproved {
        digits: Option<usize>,
    },
}

/// A point at which two functions certainly differ: the sides, or what they are compared by.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Witness {
    /// The values of the letters. It is empty if there are none.
    pub point: Vec<(char, Expr)>,
    /// `None` if it is out of reach.
    pub first: Option<Complex>,
    /// The second less the first.
    pub difference: Complex,
}

impl Calculator<'_> {
    /// Decides a claim on those pieces of the interval where both sides are real, or on all if there
    /// is no such piece. For an antiderivative the sides are the integrand and the derivative.
    pub fn decide(
        self,
        first: &Expr,
        second: &Expr,
        relation: Relation,
        interval: &Interval,
    ) -> Result<Verdict, Refusal> {
        let relation = match relation {
            Relation::Equal => contract::Relation::Equal,
            Relation::UpToConstant => contract::Relation::UpToConstant,
            Relation::Antiderivative => contract::Relation::Antiderivative,
        };
        let domain = &Domain::real_line(self.variable);
        Ok(match self.verdict(Statement { first, second, relation, domain }, interval)? {
            contract::Verdict::Proved => Verdict::Proved,
            contract::Verdict::Open { digits, .. } => Verdict::Unproved { digits },
            contract::Verdict::Refuted(evidence) => {
                let Evidence::Point(contract::Witness { point, values, difference }) = *evidence
                else {
                    unreachable!("this engine refutes at a point")
                };
                let first = values.map(|[first, _]| first);
                Verdict::Refuted(Witness { point, first, difference }.into())
            }
        })
    }
}
