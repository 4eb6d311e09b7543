//! A claim as it is written, and the statement that the engines are asked about.

use std::sync::atomic::AtomicBool;

use plog_contract::{Relation as Stated, Sides, Statement};
use plog_risch::ball::Complex;
use plog_syntax::{Condition, Expr};

use super::derivative::as_equation;
use super::failure::{Failure, Reason, Verdict};
use super::numbers::{ball, points};
use super::term::{Term, at_point, has, is_derivative, is_indefinite_integral};
use super::values::{self, Evaluation};
use super::variable::has_polylog_of;
use super::{domain, judge};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    /// What is claimed is an antiderivative of what is given.
    Antiderivative,
    /// It is the value of the head of a problem.
    Value,
    Equal,
    UpToConstant,
}

#[derive(Clone, Copy)]
pub(crate) struct Claim<'a> {
    pub given: &'a Expr,
    pub claimed: &'a Expr,
    pub relation: Relation,
    pub variable: char,
    pub conditions: &'a [&'a Condition],
}

impl Claim<'_> {
    pub fn judge(self, cancel: &AtomicBool) -> Result<Verdict, Failure> {
        if self.is_sum_of_a_chain() {
            return Ok(Verdict::Proved);
        }
        self.as_statement(cancel, |statement, obstacle| judge::decide(statement, obstacle, cancel))?
    }

    pub fn is_proved(self, cancel: &AtomicBool) -> bool {
        matches!(self.judge(cancel), Ok(Verdict::Proved))
    }

    /// What the evidence against it compares.
    pub fn sides(self) -> Sides {
        fn is_up_to_constant(side: &Expr) -> bool {
            is_indefinite_integral(side)
                || (!is_derivative(side) && side.children().any(is_up_to_constant))
        }
        let are_derivatives = [self.given, self.claimed].into_iter().any(is_up_to_constant);
        match (self.relation, are_derivatives) {
            (Relation::Antiderivative, _) | (Relation::Value, true) => Sides::IntegrandAndResult,
            (Relation::Value, false) => Sides::ValueAndResult,
            (Relation::Equal, false) => Sides::LeftAndRight,
            _ => Sides::Derivatives,
        }
    }

    /// Nearly every claim is such a result, and to prove it takes less time than to lower it. With a
    /// polylogarithm and no `for` clause it is about `0 < x < 1`, as the algebra's proof is.
    fn is_sum_of_a_chain(&self) -> bool {
        (self.relation, self.variable) == (Relation::Antiderivative, 'x')
            && self.conditions.is_empty()
            && has_polylog_of(self.given, 'x')
            && plog_algebra::telescopes(self.given, self.claimed)
    }

    /// Asks about the statement that is left when all that can be is worked out. It comes with the
    /// reason why the rest could not be.
    fn as_statement<T>(
        self,
        cancel: &AtomicBool,
        ask: impl FnOnce(Statement, Option<Failure>) -> T,
    ) -> Result<T, Failure> {
        let (given, claimed) = (Term::lower(self.given)?, Term::lower(self.claimed)?);
        let domain = domain::collect(&[&given, &claimed], self.variable, self.conditions)?;
        let mut evaluation = Evaluation::new(domain, cancel);
        evaluation.may_narrow = true;
        let (mut first, mut second) =
            (evaluation.work_out(&given)?, evaluation.work_out(&claimed)?);
        let mut relation = match self.relation {
            Relation::Antiderivative => Stated::Antiderivative,
            Relation::Value | Relation::Equal => Stated::Equal,
            Relation::UpToConstant => Stated::UpToConstant,
        };
        // An equation with an indefinite integral in it holds up to a constant.
        if [&first, &second].into_iter().any(|side| has(side, is_indefinite_integral)) {
            if relation != Stated::Antiderivative {
                first = evaluation.differentiate(&first, self.variable, 1)?;
            } else if has(&first, is_indefinite_integral) {
                return Err(Reason::ConstantOfIntegration.into());
            }
            second = evaluation.differentiate(&second, self.variable, 1)?;
            relation = Stated::Equal;
        }
        let Evaluation { mut domain, obstacle, .. } = evaluation;
        let real_sides = if relation == Stated::Antiderivative { 1 } else { 2 };
        domain::drop_visible(&mut domain, &[&first, &second][..real_sides]);
        Ok(ask(Statement { first: &first, second: &second, relation, domain: &domain }, obstacle))
    }

    /// By how much the claim is off at one fixed point: what is claimed less what is given, or the same
    /// of their derivatives. It suggests mends, and proves nothing.
    pub fn gap(self, cancel: &AtomicBool) -> Option<Complex> {
        let gap = |Statement { first, second, domain, .. }: Statement| {
            let gap =
                Some(second.clone() - first.clone()).filter(|gap| !has(gap, is_derivative))?;
            // The point must not depend on the summand that a caller has changed.
            let letters = self.given.free_letters().into_iter().chain(self.claimed.free_letters());
            let letters = Vec::from_iter(letters.chain([self.variable]).map(Expr::letter));
            let mut candidates = points(&Vec::from_iter(&letters), domain, 3).into_iter();
            candidates.find_map(|point| {
                ball(&values::of_constant(&at_point(&gap, &point), cancel).ok()?, 128, cancel)
            })
        };
        self.as_statement(cancel, |statement, _| as_equation(statement, cancel, gap).ok()?).ok()?
    }
}
