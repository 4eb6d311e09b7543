//! Lowers the power of a logarithm or an inverse function by integration by parts.

use super::{Attempt, Problem, print};
use crate::check::slope;
use crate::derivation::{Derivation, Stage};
use crate::field::Frac;
use crate::poly::Var;
use crate::tower::{Definition, Tower};

impl Problem {
    /// The last function is tried first. Another is only worth lowering if that removes the last too,
    /// as it does from `u′·v + u·v′`.
    pub(super) fn by_parts(&self) -> Attempt {
        let (tower, f) = self.read()?;
        let candidates = Vec::from_iter(functions(&tower, &f));
        let lowered = |var: &Var| self.lowered(&tower, &f, var, Some(var) == candidates.last());
        candidates.iter().rev().find_map(lowered)
    }

    /// If the highest term is `a·vᵏ`, and `∫a = b + c·v` with a constant `c`, then the derivative of
    /// `b·vᵏ + c·vᵏ⁺¹/(k + 1)` has the same highest term.
    fn lowered(&self, tower: &Tower, f: &Frac, var: &Var, is_last: bool) -> Attempt {
        (f.den().degree(var) == 0).then_some(())?;
        let (v, k) = (Frac::from(var), f.num().degree(var) as i64);
        let a = Frac::new(f.num().coefficients_in(var).last()?, f.den());
        let (ratio, function) = (&a / tower.derivative(&v), print(tower, &v));
        let integral = if tower.derivative(&ratio).is_zero() {
            print(tower, &ratio) * function.clone()
        } else {
            self.with(print(tower, &a)).solve()?.ok()?.answer
        };
        let (tower, values) = self.read_all(&[&self.integrand], &[&function, &integral])?;
        let [f, v, integral] = &values[..] else { return None };
        let var = v.top().filter(|var| integral.den().degree(var) == 0)?;
        let b = integral.with(var, &Frac::ZERO);
        let c = (integral - &b) / v;
        if !tower.derivative(&c).is_zero()
            || (is_last && functions(&tower, &b).any(|other| other > *var))
        {
            return None;
        }
        let part = (b + c * v * Frac::ratio(1, k + 1)) * v.pow(k);
        let rest = f - tower.derivative(&part);
        let has_later = functions(&tower, &rest).any(|other| other > *var);
        (rest.num().degree(var) < k as usize && (is_last || !has_later)).then_some(())?;
        let part = print(&tower, &part);
        // The power has fallen, so this step need not count towards the depth.
        let rest = Self { depth: self.depth.max(1), ..self.with(print(&tower, &rest)) };
        let again = || Some(slope(&part, self.variable)? + rest.integrand.clone());
        Some(self.collect(self.carried(rest.solve_rest()?, again)?.map(|found| Derivation {
            answer: part.clone() + found.answer,
            stages: [vec![Stage::ByParts(part)], found.stages].concat(),
        })))
    }
}

fn functions(tower: &Tower, f: &Frac) -> impl Iterator<Item = Var> {
    let is_function = |var: &Var| {
        !var.is_constant() && matches!(tower.definition(var), Some(Definition::Primitive(_)))
    };
    f.vars().into_iter().filter(is_function)
}
