//! Makes an answer continuous where a root or an absolute value in it changes its sign.
//!
//! A step function has the derivative 0, so a multiple of it takes a finite jump away and leaves the
//! proof as it was. `|u|/u` is one for a single place, and `w + atan(cot(w))` for a periodic row of
//! places. The size of a jump is the difference of the exact limits from its two sides.

use dashu_ratio::RBig;
use plog_syntax::{Constant, Expr, ExprKind, Function};

use super::change::{as_rational_function, moebius_inverse, variable};
use super::quadratic::real_zeros;
use super::{Problem, print};
use crate::field::Frac;
use crate::line::limit::general_limit;
use crate::line::plain::plain;
use crate::poly::Var;
use crate::tower::{Definition, Tower, TrigFamily};
use crate::trees::{as_root, is_long_power, is_same, nodes_with};
use crate::work::attempt;

const JUMPS_BUDGET: i64 = 30_000_000;
const LIMIT_BUDGET: i64 = 10_000_000;

/// Periodic jumps are looked for at so many angles between 0 and π.
const HALF_TURN: usize = 12;

/// An answer, with what stands under its absolute values and roots.
struct Jumps<'a> {
    problem: &'a Problem,
    answer: &'a Expr,
    /// Each with the least multiplicity of a zero at which the sign can change.
    inner: Vec<(&'a Expr, usize)>,
}

impl Problem {
    /// `None` if no jump is found.
    pub(super) fn without_jumps(&self, answer: &Expr) -> Option<Expr> {
        let nodes = nodes_with(answer, self.variable);
        let is_under_log = |node: &Expr| {
            nodes.iter().any(|it| matches!(&it.kind, ExprKind::Call(Function::Log, inner) if std::ptr::eq(&**inner, node)))
        };
        let mut inner: Vec<(&Expr, usize)> = Vec::new();
        for node in &nodes {
            let found = match (&node.kind, as_root(node)) {
                (ExprKind::Call(Function::Abs, inner), _) if !is_under_log(node) => (&**inner, 1),
                (_, Some((base, _))) => (base, 2),
                _ => continue,
            };
            if !inner.iter().any(|it| it.1 == found.1 && is_same(it.0, found.0)) {
                inner.push(found);
            }
        }
        let jumps = Jumps { problem: self, answer, inner };
        answer
            .find(&is_long_power)
            .is_none()
            .then(|| attempt(JUMPS_BUDGET, || jumps.mended()).ok())??
    }
}

impl Jumps<'_> {
    fn mended(&self) -> Option<Expr> {
        let (mut places, mut is_periodic) = (Vec::<Expr>::new(), false);
        for (inner, least) in &self.inner {
            let Some((mut tower, values)) = self.problem.read_all(&[inner], &[]) else { continue };
            let repeated = (values[0].num() * values[0].den()).square_free().factors.into_iter();
            for (factor, _) in repeated.filter(|(it, m)| m >= least && !it.is_constant()) {
                is_periodic |= factor
                    .top()
                    .is_some_and(|var| tower.trig_family(var) == Some(TrigFamily::Circular))
                    && !factor.is_monomial();
                let factors = if factor.has_i() { Vec::new() } else { factor.factor().factors };
                for place in
                    factors.iter().flat_map(|(factor, _)| zeros(&mut tower, &Frac::from(factor)))
                {
                    if !places.iter().any(|it| is_same(it, &place)) {
                        places.push(place);
                    }
                }
            }
        }
        let single = places.iter().filter_map(|place| Some(self.jump(place)? * self.step(place)?));
        let steps = single.chain(is_periodic.then(|| self.periodic_steps()).flatten());
        Some(self.problem.tidied(&(self.answer.clone() - steps.reduce(|a, b| a + b)?)))
    }

    /// A function that rises by 1 at the place, and nowhere else.
    fn step(&self, place: &Expr) -> Option<Expr> {
        let gap = self.problem.normal(&(Expr::letter(self.problem.variable) - place.clone()))?;
        Some(Expr::call(Function::Abs, gap.clone()) / (Expr::integer(2) * gap))
    }

    /// The steps at the multiples of π/12, for an answer that is a function of one angle.
    fn periodic_steps(&self) -> Option<Expr> {
        let problem = self.problem;
        let (tower, values) = problem.read_all(&[self.answer], &[])?;
        let var = only_function(&tower, &values[0])
            .filter(|var| tower.trig_family(var) == Some(TrigFamily::Circular))?;
        let Definition::Exp { argument, .. } = tower.definition(&var)? else { return None };
        let angle = argument / Frac::I;
        tower.derivative(&angle).as_rational().filter(|rate| *rate > RBig::ZERO)?;
        let (inverse, angle) = (print(&tower, &moebius_inverse(&angle)?), print(&tower, &angle));
        let pi = || Expr::from(ExprKind::Constant(Constant::Pi));
        let turn = |k: usize| pi() * Expr::integer(k) / Expr::integer(HALF_TURN);
        let jump = |k| {
            let place = inverse.substitute(problem.variable, &turn(k));
            let is_zero = |inner: &Expr| {
                let value = problem.read_all(&[&inner.substitute(problem.variable, &place)], &[]);
                value.is_none_or(|(_, values)| values[0].is_zero())
            };
            self.inner.iter().any(|it| is_zero(it.0)).then(|| self.jump(&place))?
        };
        let jumps: Vec<_> = (0..2 * HALF_TURN).map(jump).collect();
        let mut steps = Vec::new();
        for (k, jump) in jumps.iter().enumerate() {
            let Some(jump) = jump else { continue };
            let is_twice =
                jumps[(k + HALF_TURN) % jumps.len()].as_ref().is_some_and(|it| is_same(it, jump));
            let (function, w) = match is_twice {
                true if k >= HALF_TURN => continue,
                true if 2 * k == HALF_TURN => (Function::Tan, angle.clone()),
                true => (Function::Cot, angle.clone() - turn(k)),
                false if k == HALF_TURN => (Function::Tan, angle.clone() / Expr::integer(2)),
                false => (Function::Cot, (angle.clone() - turn(k)) / Expr::integer(2)),
            };
            let w = problem.normal(&w)?;
            let saw = Expr::call(Function::Atan, Expr::call(function, w.clone()));
            steps.push(
                jump.clone() * if function == Function::Cot { w + saw } else { w - saw } / pi(),
            );
        }
        steps.into_iter().reduce(|a, b| a + b)
    }

    /// The size of the jump at a place. `None` if it is zero, infinite or not known.
    fn jump(&self, place: &Expr) -> Option<Expr> {
        let letter = self.problem.new_letter()?;
        let limit = |side: i8| {
            let beside = place.clone() + Expr::integer(side) * Expr::letter(letter);
            let function = self.answer.substitute(self.problem.variable, &beside);
            general_limit(&plain(&function, letter).ok()?, letter)
        };
        let jump = || self.problem.normal(&(limit(1)? - limit(-1)?));
        attempt(LIMIT_BUDGET, jump).ok()?.filter(|size| size.as_integer() != Some(0))
    }
}

/// The one generator that is neither constant nor a root.
fn only_function(tower: &Tower, f: &Frac) -> Option<Var> {
    let mut vars = f.vars();
    vars.extend(tower.levels().iter().skip(1).cloned());
    vars.retain(|var| !var.is_constant() && !var.is_algebraic());
    vars.pop_last().filter(|_| vars.is_empty())
}

/// The real zeros of a linear or quadratic function of `x`, or of one exponential or logarithm of a
/// linear function.
fn zeros(tower: &mut Tower, factor: &Frac) -> Vec<Expr> {
    let Some(var) = only_function(tower, factor) else { return Vec::new() };
    let Some((poly, _)) = as_rational_function(&factor.with(&var, &variable())) else {
        return Vec::new();
    };
    let values = match poly.degree() {
        1 => vec![-poly.coefficient(0) / poly.leading()],
        2 => real_zeros(tower, &poly).into_iter().flatten().collect(),
        _ => Vec::new(),
    };
    let place = |value: &Frac| {
        let (inverse, argument) = match tower.definition(&var)? {
            Definition::Variable => return Some(print(tower, value)),
            Definition::Exp { argument, .. }
                if tower.is_real(argument) && tower.known_sign(value)?.positive =>
            {
                (Function::Log, argument)
            }
            Definition::Primitive(it) if it.function == Function::Log && !it.absolute => {
                (Function::Exp, &it.argument)
            }
            _ => return None,
        };
        Some(
            print(tower, &moebius_inverse(argument)?)
                .substitute(tower.variable(), &Expr::call(inverse, print(tower, value))),
        )
    };
    values.iter().filter_map(place).collect()
}
