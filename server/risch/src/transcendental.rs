//! Decides an integral without radicals: reads the integrand into a tower, integrates it there, prints the answer,
//! and proves what was printed.
//!
//! The two verdicts rest on different things. An answer rests on its proof alone, which starts
//! from the printed text and shares no rule of integration. `NonElementary` rests on the
//! integrator and on the independence of the tower's constants, so it is never given where those
//! are in doubt.

use plog_syntax::Expr;

use crate::check::{Domain, points_in, proved};
use crate::derivation::{Decision, Derivation, Stage};
use crate::field::Frac;
use crate::integrate::{FailedStep, IntegralParts, Integrator, IntegratorError};
use crate::print::Printer;
use crate::reason::{NoAntiderivative, Unsupported};
use crate::tower::{Branches, ReadOptions, Sources, Tower};
use crate::work::attempt;

/// Roots of polynomials up to this degree are first tried in radicals, within a share of the budget.
const RADICAL_DEGREE: usize = 8;
const RADICAL_BUDGET: i64 = 160_000_000;
const STAGES_BUDGET: i64 = 20_000_000;

pub(crate) struct Task<'a> {
    pub integrand: &'a Expr,
    pub variable: char,
    pub wants_stages: bool,
    /// What is positive for all values of the variable that count.
    pub positive: &'a [Expr],
    /// Whether all such values count, so that a failure on any interval of them is a proof.
    pub has_whole_range: bool,
    /// Whether the answer is only a step of a substitution, whose own answer will be proved.
    pub is_step: bool,
}

impl Task<'_> {
    fn read(&self, options: &ReadOptions) -> (Tower, Result<Vec<Frac>, Unsupported>) {
        let sources = Sources { positive: self.positive, binding: &[self.integrand], bound: &[] };
        Tower::build_from(options, sources)
    }

    pub fn decide(&self) -> Decision {
        let mut options = ReadOptions::for_integration(self.variable);
        let (mut tower, mut values) = self.read(&options);
        let exprs = Vec::from_iter(self.positive.iter().chain([self.integrand]));
        let mut point = points_in(&tower, &exprs).next();
        if point.is_none() {
            options.branches = Branches::Principal;
            (tower, values) = self.read(&options);
            point = points_in(&tower, &exprs).next();
        }
        let f = &values?[0];
        let decision = match attempt(RADICAL_BUDGET, || self.decide_in(&tower, f, RADICAL_DEGREE)) {
            Err(_) | Ok(Err(NoAntiderivative::Unsupported(_))) => self.decide_in(&tower, f, 2),
            Ok(decision) => decision,
        };
        if !tower.has_doubtful_constant()
            || !matches!(decision, Err(NoAntiderivative::NonElementary { .. }))
        {
            return decision;
        }
        // With the branches of one interval an offset is a known number, and what has no elementary
        // integral on an interval has none at all. An answer for it may hold on the whole domain.
        let is_inside = self.has_whole_range && point.is_some();
        let (tower, values) = self.read(&ReadOptions { near: point, ..options });
        match values.map(|values| self.decide_in(&tower, &values[0], 2)) {
            Ok(found @ Ok(_)) => found,
            Ok(failure @ Err(NoAntiderivative::NonElementary { .. }))
                if is_inside && !tower.has_doubtful_constant() =>
            {
                failure
            }
            _ => Err(Unsupported::DoubtfulConstants.into()),
        }
    }

    fn decide_in(&self, tower: &Tower, f: &Frac, radical_degree: usize) -> Decision {
        let (ref tower, parts) = integrate(tower, f, radical_degree);
        let parts = parts.map_err(|error| match error {
            IntegratorError::Unsupported(reason) => reason.into(),
            IntegratorError::NonElementary(step) => non_elementary(tower, &step),
        })?;
        let mut printer = Printer::new(tower);
        let printed = printer.integral(&(&parts.hermite + &parts.polynomial), &parts.logarithmic);
        let answer = if self.is_step {
            printed
        } else {
            let domain = self
                .positive
                .iter()
                .cloned()
                .fold(Domain::real_line(self.variable), Domain::where_positive);
            proved(self.integrand, printed, &domain, tower.has_doubtful_constant())
                .ok_or(Unsupported::UnprovedAnswer)?
        };
        let stages = || attempt(STAGES_BUDGET, || stages(&mut printer, tower, &parts)).ok();
        let stages = self.wants_stages.then(stages).flatten().unwrap_or_default();
        Ok(Derivation { answer, stages })
    }
}

/// Also gives the tower with the roots that the logarithms needed.
///
/// If it is not certain that such a root is new, the constants may no longer be a field, and a step
/// that fails among them proves nothing. With degree 1 no radical is adjoined.
fn integrate(
    given: &Tower,
    f: &Frac,
    radical_degree: usize,
) -> (Tower, Result<IntegralParts, IntegratorError>) {
    let mut tower = given.clone();
    let is_real = tower.has_conjugation() && tower.is_self_conjugate(f);
    let parts = Integrator { tower: &mut tower, is_real, radical_degree }.integrate(f);
    let has_new_doubt = tower.has_doubtful_constant() && !given.has_doubtful_constant();
    if radical_degree > 1
        && has_new_doubt
        && matches!(parts, Err(IntegratorError::NonElementary(_)))
    {
        return integrate(given, f, 1);
    }
    (tower, parts)
}

fn stages(printer: &mut Printer, tower: &Tower, parts: &IntegralParts) -> Vec<Stage> {
    vec![
        Stage::Tower(tower.levels().iter().map(|var| printer.expr(&var.into())).collect()),
        Stage::HermitePart(printer.integral(&parts.hermite, &[])),
        Stage::LogarithmicPart(printer.integral(&Frac::ZERO, &parts.logarithmic)),
        Stage::PolynomialPart(printer.integral(&parts.polynomial, &[])),
    ]
}

fn non_elementary(tower: &Tower, step: &FailedStep) -> NoAntiderivative {
    NoAntiderivative::NonElementary {
        obstruction: Box::new(Printer::new(tower).obstruction(step)),
        has_parameters: tower.parameters().next().is_some(),
    }
}
