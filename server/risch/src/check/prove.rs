//! Proves an equation by reading both sides into one tower, once for each choice of signs.
//!
//! The choices cover the domain. Within one, equal elements of the tower are equal functions
//! wherever nothing that was divided by is zero, whether or not the tower knows every relation
//! between its generators. One point where no divisor vanishes shows that this says something.

use plog_syntax::Expr;

use super::high_powers::with_high_powers_named;
use super::region::{is_empty, points_between_jumps, points_in};
use super::{Equation, Extent};
use crate::tower::{Branches, ReadOptions, SamplePoint, Sources, Tower};
use crate::work::attempt;

const NAMED_BUDGET: i64 = 20_000_000;
const PRINCIPAL_BUDGET: i64 = 120_000_000;
/// The divisors of a case are tried at so many points of it.
const DIVISOR_POINTS: usize = 8;

/// What the cases of a proof came to.
pub(super) struct Cases {
    /// Whether the sides are equal in every case that is not proved empty.
    pub all_hold: bool,
    pub extent: Extent,
    /// A point of a case in which the sides are not the same element.
    pub suspect: Option<SamplePoint>,
}

impl Cases {
    pub fn is_proof(&self) -> bool {
        self.all_hold && self.extent == Extent::Inhabited
    }
}

impl Equation<'_> {
    /// `Err` holds the cases of the real domain.
    pub(super) fn prove(&self) -> Result<(), Cases> {
        let name = || with_high_powers_named([self.left, self.right], self.domain.variable());
        if let Ok(Some([left, right])) = &attempt(NAMED_BUDGET, name)
            && let named = (Equation { left, right, ..*self })
            && attempt(NAMED_BUDGET, || named.cases(Branches::Real, &[]).is_proof()) == Ok(true)
        {
            return Ok(());
        }
        // What holds on a larger domain holds on this one, and may need fewer cases.
        let mut real = self.cases(Branches::Real, &[]);
        if !real.is_proof() && !self.domain.real.is_empty() {
            real = self.cases(Branches::Real, &self.domain.real);
        }
        let everywhere = || self.cases(Branches::Principal, &[]).is_proof();
        let is_proved = real.is_proof() || attempt(PRINCIPAL_BUDGET, everywhere) == Ok(true);
        if is_proved { Ok(()) } else { Err(real) }
    }

    /// `also_real` is read with the sides, for the sake of what that assumes.
    pub(super) fn cases(&self, branches: Branches, also_real: &[Expr]) -> Cases {
        let under_abs = &self.domain.under_abs;
        let mut exprs = vec![self.right, self.left];
        exprs.extend(under_abs);
        let sides_end = exprs.len();
        exprs.extend(also_real);
        let (binding, bound) = exprs.split_at(if self.is_on_right_side { 1 } else { exprs.len() });
        let sources = Sources { positive: &self.domain.positive, binding, bound };
        let mut cases = Cases { all_hold: true, extent: Extent::Empty, suspect: None };
        let mut pending = vec![Vec::new()];
        while let Some(signs) = pending.pop() {
            let given = signs.len();
            let options = ReadOptions {
                branches,
                signs: Some(signs.clone()),
                on_intervals: self.domain.on_intervals,
                ..ReadOptions::for_integration(self.domain.variable())
            };
            let read = |options: &ReadOptions| {
                let (tower, values) = Tower::build_from(options, sources);
                let holds = values.is_ok_and(|values| {
                    values[0] == values[1]
                        && values[2..sides_end].iter().all(|u| tower.is_real(u))
                        && (also_real.is_empty() || !tower.may_leave_the_reals())
                });
                (tower, holds)
            };
            let (tower, holds) = read(&options);
            // Near a point the offsets are known, and they stay so up to the next jump.
            let fails_near = |point: &SamplePoint| {
                let near = Some(point.clone());
                let (near, holds) = read(&ReadOptions { near, ..options.clone() });
                !holds || near.assumptions() != tower.assumptions()
            };
            let is_open = !holds && branches == Branches::Real;
            let pieces = is_open.then(|| points_between_jumps(&tower)).flatten();
            let pieces = pieces.unwrap_or_default();
            let failure = pieces.iter().find(|point| fails_near(point)).cloned();
            let holds = holds || !pieces.is_empty() && failure.is_none();
            let mut points = points_in(&tower, &exprs);
            if holds && cases.extent != Extent::Inhabited && !tower.is_contradictory() {
                if points.take(DIVISOR_POINTS).any(|point| tower.divides_safely_at(&point)) {
                    cases.extent = Extent::Inhabited;
                } else if !is_empty(&tower) {
                    cases.extent = Extent::Unknown;
                }
            } else if !holds && !is_empty(&tower) {
                let failure = failure.filter(|point| tower.admits(point));
                if let suspect @ Some(_) = failure.or_else(|| points.next()) {
                    return Cases { all_hold: false, extent: Extent::Inhabited, suspect };
                }
                cases.all_hold = false;
                if cases.extent == Extent::Empty {
                    cases.extent = Extent::Unknown;
                }
            }
            for asked in given..tower.signs_asked() {
                pending.push([&signs[..], &vec![true; asked - given], &[false]].concat());
            }
        }
        cases
    }
}
