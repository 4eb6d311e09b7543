//! Makes an answer continuous where a root or an absolute value in it changes its sign, or the argument
//! of an inverse tangent passes through infinity.
//!
//! A step function has the derivative 0, so a multiple of it takes a finite jump away and leaves the
//! proof as it was. `|u|/u` is one for a single place, and `w + atan(cot(w))` for a periodic row of
//! places. The size of a jump is the difference of the exact limits from its two sides.

use plog_syntax::{Constant, Expr, ExprKind, Function};

use super::change::{as_rational_function, moebius_inverse, variable};
use super::quadratic::real_zeros;
use super::{Problem, print};
use crate::field::Frac;
use crate::line::limit::general_limit;
use crate::line::plain::plain;
use crate::poly::{Poly, Var};
use crate::tower::{Definition, Tower, TrigFamily};
use crate::trees::{as_root, is_long_power, is_same};
use crate::work::attempt;

const JUMPS_BUDGET: i64 = 30_000_000;
const LIMIT_BUDGET: i64 = 10_000_000;

/// Periodic jumps are looked for at so many angles between 0 and π.
const HALF_TURN: usize = 12;

struct Jumps<'a> {
    problem: &'a Problem,
    answer: &'a Expr,
    tower: Tower,
    /// Polynomials in the tower, at whose zeros the answer may jump.
    factors: Vec<Poly>,
}

impl Problem {
    /// `None` if no jump is found.
    pub(super) fn without_jumps(&self, answer: &Expr) -> Option<Expr> {
        attempt(JUMPS_BUDGET, || self.jumps(answer)?.mended()).ok()?
    }

    /// Whether the answer has a place that is worth a search for a jump.
    pub fn may_jump(&self, answer: &Expr) -> bool {
        self.jumps(answer).is_some()
    }

    fn jumps<'a>(&'a self, answer: &'a Expr) -> Option<Jumps<'a>> {
        let parts = jumping_parts(answer, self.variable);
        (!parts.is_empty() && answer.find(&is_long_power).is_none()).then_some(())?;
        let (tower, values) = self.read_all(&Vec::from_iter(parts.iter().map(|(_, u)| *u)), &[])?;
        let (mut factors, mut borders) = (Vec::new(), Poly::ONE);
        for ((function, _), u) in parts.iter().zip(&values) {
            // The sign of a root can only change at a multiple zero or pole.
            let (poly, least) = match function {
                Function::Atan => (u.den().clone(), 1),
                Function::Sqrt => (u.num() * u.den(), 2),
                _ => (u.num() * u.den(), 1),
            };
            for (factor, multiplicity) in poly.square_free().factors {
                if least == 2 && multiplicity % 2 == 1 && !factor.has_algebraic() {
                    borders = borders.lcm(&factor);
                }
                factors.extend((multiplicity >= least).then_some(factor));
            }
        }
        // Where a radicand changes its sign, the answer is real on one side only.
        for factor in factors.iter_mut().filter(|factor| !factor.has_algebraic()) {
            *factor = factor.over(&factor.gcd(&borders));
        }
        factors.retain(|factor| {
            let is_exponential =
                |var| factor.is_monomial() && tower.exponent_derivative(var).is_some();
            let is_apart = || tower.evident_sign(&factor.into()).is_some_and(|sign| sign.strict);
            !factor.is_constant() && !factor.top().is_some_and(is_exponential) && !is_apart()
        });
        (!factors.is_empty()).then_some(Jumps { problem: self, answer, tower, factors })
    }
}

/// The absolute values, roots and inverse tangents in an expression, with their arguments.
fn jumping_parts(expr: &Expr, variable: char) -> Vec<(Function, &Expr)> {
    use Function::{Abs, Acot, Atan, Log, Sqrt};
    let own = match &expr.kind {
        _ if !expr.has_letter(variable) => return Vec::new(),
        ExprKind::RootSum { .. } => return Vec::new(),
        ExprKind::Call(Log, size) if let ExprKind::Call(Abs, u) = &size.kind => {
            return jumping_parts(u, variable);
        }
        ExprKind::Call(function @ (Abs | Atan | Acot), u) => Some((*function, &**u)),
        _ => as_root(expr).map(|(base, _)| (Sqrt, base)),
    };
    expr.children().flat_map(|child| jumping_parts(child, variable)).chain(own).collect()
}

impl Jumps<'_> {
    fn mended(mut self) -> Option<Expr> {
        let (mut places, mut circle) = (Vec::<Expr>::new(), None);
        for factor in &self.factors {
            let is_circular =
                |var: &&Var| self.tower.trig_family(var) == Some(TrigFamily::Circular);
            circle = circle.or(factor.top().filter(is_circular).cloned());
            let irreducible = if factor.has_i() { Vec::new() } else { factor.factor().factors };
            for place in
                irreducible.iter().flat_map(|(f, _)| zeros(&mut self.tower, &Frac::from(f)))
            {
                if !places.iter().any(|known| is_same(known, &place)) {
                    places.push(place);
                }
            }
        }
        let single = places
            .iter()
            .filter_map(|place| Some(self.jump(self.answer, place)? * self.step(place)?));
        let steps = single.chain(circle.and_then(|var| self.periodic_steps(&var)));
        Some(self.problem.tidied(&(self.answer.clone() - steps.reduce(|a, b| a + b)?)))
    }

    /// A function that rises by 1 at the place, and nowhere else.
    fn step(&self, place: &Expr) -> Option<Expr> {
        let gap = self.problem.normal(&(Expr::letter(self.problem.variable) - place.clone()))?;
        Some(Expr::call(Function::Abs, gap.clone()) / (Expr::integer(2) * gap))
    }

    /// The steps at the multiples of π/12 of the angle of a generator, where they are alike in each turn.
    fn periodic_steps(&self, var: &Var) -> Option<Expr> {
        let (problem, tower) = (self.problem, &self.tower);
        let Definition::Exp { argument, .. } = tower.definition(var)? else { return None };
        let angle = argument / Frac::I;
        let (inverse, angle) = (print(tower, &moebius_inverse(&angle)?), print(tower, &angle));
        let pi = || Expr::from(ExprKind::Constant(Constant::Pi));
        let turn = |k: usize| pi() * Expr::integer(k) / Expr::integer(HALF_TURN);
        let of_angle = self.answer.substitute(problem.variable, &inverse);
        let jump_at = |k| self.jump(&of_angle, &turn(k));
        let jump = |k: usize| {
            let turn = Frac::I * Frac::ratio(k as i64, HALF_TURN as i64);
            let mut tower = tower.clone();
            let turn = tower.element(&pi()).ok()? * turn;
            let value = tower.apply(Function::Exp, &turn).ok()?;
            self.factors
                .iter()
                .any(|factor| Frac::from(factor).with(var, &value).is_zero())
                .then_some(())?;
            let size = jump_at(k)?;
            is_same(&size, &jump_at(k + 2 * HALF_TURN)?).then_some(size)
        };
        let jumps: Vec<_> = (0..2 * HALF_TURN).map(jump).collect();
        let mut steps = Vec::new();
        for (k, jump) in jumps.iter().enumerate() {
            let Some(jump) = jump else { continue };
            let is_twice = jumps[(k + HALF_TURN) % jumps.len()]
                .as_ref()
                .is_some_and(|other| is_same(other, jump));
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

    /// The size of the jump of a function at a place. `None` if it is zero, infinite or not known.
    fn jump(&self, function: &Expr, place: &Expr) -> Option<Expr> {
        let letter = self.problem.new_letter()?;
        let limit = |side: i8| {
            let beside = place.clone() + Expr::integer(side) * Expr::letter(letter);
            let function = function.substitute(self.problem.variable, &beside);
            general_limit(&plain(&function, letter).ok()?, letter)
        };
        let jump = || self.problem.normal(&(limit(1)? - limit(-1)?));
        attempt(LIMIT_BUDGET, jump).ok()?.filter(|size| size.as_integer() != Some(0))
    }
}

/// The real zeros of a linear or quadratic function of `x`, or of one exponential or logarithm of a
/// linear function.
fn zeros(tower: &mut Tower, factor: &Frac) -> Vec<Expr> {
    let moving = Vec::from_iter(factor.vars().into_iter().filter(|var| !var.is_constant()));
    let [var] = &moving[..] else { return Vec::new() };
    let Some((poly, _)) = as_rational_function(&factor.with(var, &variable())) else {
        return Vec::new();
    };
    let values = match poly.degree() {
        1 => vec![-poly.coefficient(0) / poly.leading()],
        2 => real_zeros(tower, &poly).into_iter().flatten().collect(),
        _ => Vec::new(),
    };
    let place = |value: &Frac| {
        let (inverse, argument) = match tower.definition(var)? {
            Definition::Variable => return Some(print(tower, value)),
            Definition::Exp { argument, .. }
                if tower.is_real(argument) && tower.known_sign(value)?.positive =>
            {
                (Function::Log, argument)
            }
            Definition::Primitive(log) if log.function == Function::Log && !log.absolute => {
                (Function::Exp, &log.argument)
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
