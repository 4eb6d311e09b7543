//! Judges a written antiderivative or identity: algebra proves, and only certain numbers refute.

mod answer;
mod compare;
mod derivative;
mod domain;
mod high_powers;
mod offered;
mod prove;
mod region;

use std::sync::atomic::AtomicBool;

use plog_contract::{Gap, Relation, Statement, Verdict};
use plog_numerics::internal::Points;
use plog_syntax::Expr;

pub use self::answer::is_real_antiderivative;
pub(crate) use self::answer::{is_proved_equal, proved};
use self::compare::{Comparison, Fallback};
use self::derivative::differentiate;
pub(crate) use self::derivative::slope;
pub use self::derivative::{NoDerivative, OtherFunctions, carry_out_derivatives};
pub use self::domain::{Domain, Extent};
pub use self::offered::{
    Counterexample, ElementaryVerdict, check_antiderivative, check_antiderivative_on,
    check_identity, check_identity_on,
};
pub(crate) use self::region::points_in;
use crate::ball::Error;
use crate::reason::NoAntiderivative;
use crate::tower::{Branches, SamplePoint};
use crate::work::{self, Stop, attempt};

const BUDGET: i64 = 240_000_000;
const SPOT_CHECK_BUDGET: i64 = 20_000_000;
const PROOF_BUDGET: i64 = 160_000_000;

/// Precisions in bits, and how many points are tried at each, once a proof has failed.
const SEARCH: [(usize, usize); 3] = [(200, usize::MAX), (1400, 3), (14_000, 1)];
const QUICK_BITS: usize = 96;

/// Decides a statement about elementary functions. It fails if a limit is reached before anything is
/// known, or if it is cancelled.
pub fn decide(statement: Statement, cancel: &AtomicBool) -> Result<Verdict, NoAntiderivative> {
    let Statement { first, second, relation, domain } = statement;
    let judge = || {
        let domain = &mut Domain(domain.clone());
        Some(match relation {
            Relation::Equal => Equation::new(first, second, domain).verdict(),
            Relation::DerivativeOfResult => Equation::of_result(second, first, domain).verdict(),
            Relation::Antiderivative => {
                let slope = &differentiate(second, domain)?;
                Equation { sources: &[second], ..Equation::of_result(slope, first, domain) }
                    .verdict()
            }
            Relation::UpToConstant => {
                domain.require_real(first);
                domain.require_real(second);
                let (left, right) =
                    (&differentiate(first, domain)?, &differentiate(second, domain)?);
                Equation { sources: &[first, second], ..Equation::new(left, right, domain) }
                    .verdict()
            }
        })
    };
    let verdict = work::run(BUDGET, cancel, judge).and_then(|found| found.unwrap_or(Ok(open(0))));
    verdict.map_err(NoAntiderivative::stopped)
}

/// Whether two elementary functions are proved equal. If not, no evidence is sought.
pub fn proves(
    first: &Expr,
    second: &Expr,
    domain: &plog_contract::Domain,
    cancel: &AtomicBool,
) -> bool {
    let domain = &Domain(domain.clone());
    let equation = Equation::new(first, second, domain);
    let glance = || equation.compare(equation.points(), QUICK_BITS, 1, Fallback::None);
    let prove = || {
        !matches!(attempt(SPOT_CHECK_BUDGET, glance), Ok(Comparison::Differ(_)))
            && equation.prove().is_ok()
    };
    work::run(PROOF_BUDGET, cancel, prove) == Ok(true)
}

fn open(digits: usize) -> Verdict {
    Verdict::Open { digits: (digits > 0).then_some(digits), reason: Gap::NoProof }
}

impl Domain {
    /// Whether any point meets all the conditions.
    pub fn extent(&self, cancel: &AtomicBool) -> Extent {
        let zero = Expr::integer(0);
        let cases = || Equation::new(&zero, &zero, self).cases(Branches::Real, &self.real);
        match work::run(SPOT_CHECK_BUDGET, cancel, cases) {
            Ok(cases) if cases.all_hold => cases.extent,
            _ => Extent::Unknown,
        }
    }
}

/// `left = right` on a domain.
#[derive(Clone, Copy)]
struct Equation<'a> {
    left: &'a Expr,
    right: &'a Expr,
    domain: &'a Domain,
    /// The expressions that were differentiated to get the sides.
    sources: &'a [&'a Expr],
    /// Whether the right side is an integrand, and the left one the derivative of a result.
    is_result: bool,
    /// Whether it has to hold wherever the right side is real, whatever the left one is there.
    is_on_right_side: bool,
}

impl<'a> Equation<'a> {
    fn new(left: &'a Expr, right: &'a Expr, domain: &'a Domain) -> Self {
        Self { left, right, domain, sources: &[], is_result: false, is_on_right_side: false }
    }

    fn of_result(slope: &'a Expr, integrand: &'a Expr, domain: &'a Domain) -> Self {
        Self { is_result: true, ..Self::new(slope, integrand, domain) }
    }

    /// The sides and the conditions.
    fn exprs(&self) -> Vec<&'a Expr> {
        let conditions = self.domain.positive.iter().chain(&self.domain.real);
        [self.right, self.left].into_iter().chain(conditions).collect()
    }

    fn points(&self) -> impl Iterator<Item = SamplePoint> + use<> {
        Points::new(&self.exprs(), self.domain).usual_first()
    }

    fn verdict(&self) -> Result<Verdict, Stop> {
        let glance = || self.compare(self.points(), QUICK_BITS, 3, Fallback::None);
        let mut digits = match attempt(SPOT_CHECK_BUDGET, glance) {
            Ok(Comparison::Differ(witness)) => return Ok(Verdict::refuted_at(*witness)),
            Ok(Comparison::Agree(digits)) => digits,
            Err(_) => 0,
        };
        let (fallback, suspect, stop) = match attempt(PROOF_BUDGET, || self.prove()) {
            Ok(Ok(())) => {
                // Differentiation loses a summand such as `1/0`.
                let has_value = |source| self.points().any(|p| self.may_have_value_at(source, &p));
                let have_values = || self.sources.iter().copied().all(has_value);
                let has_value = attempt(SPOT_CHECK_BUDGET, have_values) != Ok(false);
                return Ok(if has_value { Verdict::Proved } else { open(0) });
            }
            Ok(Err(cases)) => {
                let fallback = match cases.extent {
                    Extent::Empty => Fallback::Anywhere,
                    Extent::Unknown if self.is_result && !cases.all_hold => Fallback::RightSideReal,
                    _ => Fallback::None,
                };
                (fallback, cases.suspect, None)
            }
            Err(stop) => (Fallback::None, None, Some(stop)),
        };
        for (bits, count) in SEARCH {
            // At few points, the one where the proof failed must be among them.
            let (first, last) = if count > 3 { (None, &suspect) } else { (suspect.clone(), &None) };
            let points = first.into_iter().chain(self.points()).chain(last.clone());
            match attempt(BUDGET, || self.compare(points, bits, count, fallback)) {
                Ok(Comparison::Differ(witness)) => return Ok(Verdict::refuted_at(*witness)),
                Ok(Comparison::Agree(more)) if count > 3 => digits = digits.max(more),
                Ok(Comparison::Agree(_)) => {}
                Err(_) => break,
            }
        }
        match stop {
            Some(stop) if digits == 0 && stop != Stop::DivisionByZero => Err(stop),
            _ => Ok(open(digits)),
        }
    }

    fn may_have_value_at(&self, expr: &Expr, point: &SamplePoint) -> bool {
        [QUICK_BITS, 8 * QUICK_BITS]
            .into_iter()
            .any(|bits| matches!(self.value(expr, point, bits), Ok(_) | Err(Error::TooLarge)))
    }
}
