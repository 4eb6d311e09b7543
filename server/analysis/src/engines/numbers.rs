//! What the front end asks of numbers. They refute, and show that a point lies in a domain or that
//! something has a value there. They never prove an equation.

use std::cmp::Ordering;
use std::sync::atomic::AtomicBool;

use plog_contract::{Domain, Statement, Witness};
use plog_numerics::internal::{Comparison, ball_value, compare};
use plog_risch::ball::{self, Complex, Evaluator};
use plog_syntax::{Bound, Expr, Sign};

use super::failure::{Estimate, Failure, Reason, Verdict};

pub(super) type Point = Vec<(char, Expr)>;

/// The value of an elementary expression with no letter.
pub(super) fn elementary_value(expr: &Expr) -> Option<Complex> {
    Evaluator::new(256, &mut |_| Err(ball::Error::Undefined)).ball(expr).ok()
}

/// The value of an expression with no letter, no integral and no infinite sum.
pub(super) fn ball(expr: &Expr, bits: usize, cancel: &AtomicBool) -> Option<Complex> {
    ball_value(&plog_iterated::lower(expr).ok()?, bits, cancel)
}

/// How two real ends compare, if that is certain.
pub(super) fn order(first: &Bound, second: &Bound) -> Option<Ordering> {
    match (first, second) {
        (Bound::At(first), Bound::At(second)) => {
            let gap = elementary_value(&(first.clone() - second.clone()))?;
            gap.re.sign().filter(|_| gap.is_real())
        }
        _ if first == second => Some(Ordering::Equal),
        (Bound::Infinity(Sign::Plus), _) | (_, Bound::Infinity(Sign::Minus)) => {
            Some(Ordering::Greater)
        }
        _ => Some(Ordering::Less),
    }
}

/// Some points that certainly lie in a domain. They are always the same ones.
pub(super) fn points(exprs: &[&Expr], domain: &Domain, count: usize) -> Vec<Point> {
    plog_numerics::internal::points(exprs, domain, count)
}

/// Compares the two sides of an equation at points of its domain. `why` says what kept the exact
/// engines from deciding it.
pub(super) fn verdict(
    statement: Statement,
    why: &Reason,
    cancel: &AtomicBool,
) -> Option<Result<Verdict, Failure>> {
    let Statement { first, second, domain, .. } = statement;
    let witness = |found: plog_numerics::internal::Witness| Witness {
        point: found.point,
        difference: &found.right - &found.left,
        values: Some([found.left, found.right]),
    };
    let estimate = match compare([first, second], domain, cancel).ok()? {
        Comparison::Differs(found) => return Some(Ok(Verdict::refuted_at(witness(found)))),
        Comparison::Agrees { digits, .. }
        | Comparison::NoRealPoint { principal_digits: Some(digits) } => {
            return Some(Ok(Verdict::Open { digits: Some(digits), reason: why.clone() }));
        }
        Comparison::EstimateAgrees { digits, .. } => Estimate::Agrees { digits },
        Comparison::EstimateDiffers(found) => Estimate::Differs {
            agrees_elsewhere: found.agrees_elsewhere,
            witness: witness(found).into(),
        },
        Comparison::EstimateUnsettled => Estimate::Unsettled,
        _ => return None,
    };
    Some(Err(Reason::Estimated(Box::new((estimate, why.clone()))).into()))
}
