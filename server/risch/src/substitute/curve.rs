//! Integrates summand by summand, where each is a product of roots times a function without any.
//!
//! Such a summand is `R(u)·Y·u′` for a suitable `u`, where a power of `Y` is rational in `u`. Its
//! logarithmic derivative is free of roots, and shows `R` and the exponents in `Y`. `Y` itself is
//! then taken as the quotient that is left, in the roots as they are written. No root is ever split,
//! so the answer holds for every sign of the factors under it.

use dashu_ratio::RBig;
use plog_syntax::{Expr, ExprKind, Function, Operator, Sign};

use super::change::{moebius_inverse, variable};
use super::inner::{as_function_of, has_elementary_inverse, natural_variables};
use super::quadratic::{Conic, primitive};
use super::reduction::{Branching, degree};
use super::tidy::power;
use super::{Attempt, Problem, print, print_in, quote};
use crate::derivation::{Derivation, Stage};
use crate::field::{Frac, UPoly};
use crate::integrate::particular;
use crate::poly::Var;
use crate::print::{rational, width};
use crate::reason::{NoAntiderivative, Obstruction};
use crate::tower::{Component, Definition, ReadOptions, Sources, Tower};
use crate::work::attempt;

const CURVE_BUDGET: i64 = 40_000_000;

/// `r(u)·y·du`, with the tower's variable for `u` in `r` and in the branching of `y`.
struct Differential {
    u: Frac,
    r: Frac,
    y: Frac,
    branching: Branching,
}

impl Problem {
    pub(super) fn by_components(&self) -> Attempt {
        let (mut tower, f) = self.read()?;
        let mut components = tower.components(&f);
        if tower.roots_in(&f).is_empty() {
            // The roots may have cancelled.
            let is_plain = f.vars().iter().all(|var| radicands(&tower, var).is_empty());
            let plain = is_plain.then(|| self.with(print(&tower, &f)))?;
            return self.carried(plain.solve()?, || Some(plain.integrand));
        }
        let product = |tower: &Tower, powers: &[(Var, i64)]| {
            powers.iter().fold(Frac::ONE, |it, (var, k)| it * tower.root(var).pow(*k))
        };
        let written = |it: &Component| {
            (Sign::Plus, print(&tower, &(&it.coefficient * product(&tower, &it.powers))))
        };
        let terms = Vec::from_iter(components.iter().rev().map(written));
        let decision = self.added(terms.clone(), |term| {
            let Component { coefficient, powers } = components.pop()?;
            if powers.is_empty() {
                return self.with(term.clone()).solve();
            }
            let roots = product(&tower, &powers);
            let under: Vec<Frac> =
                powers.iter().flat_map(|(var, _)| radicands(&tower, var)).collect();
            self.with_sign_outside(&tower, &coefficient, &powers)
                .or_else(|| self.of_symmetric_parts(&mut tower, &coefficient, &roots, &under))
                .or_else(|| self.as_multiple_of_roots(&tower, &coefficient, &roots).map(Ok))
        })?;
        Some(self.collect(self.carried(decision, || Some(Expr::sum(terms)))?))
    }

    /// Where all roots are absolute values, their signs are constant on intervals.
    fn with_sign_outside(
        &self,
        tower: &Tower,
        coefficient: &Frac,
        powers: &[(Var, i64)],
    ) -> Attempt {
        let (mut sign, mut rest) = (Frac::ONE, coefficient.clone());
        for (var, _) in powers {
            let u = tower.under_abs(var).filter(|u| tower.roots_in(u).is_empty())?;
            (sign, rest) = (sign * tower.root(var) / u, rest * u);
        }
        let found = self.with(print(tower, &rest)).solve()?.ok()?;
        Some(Ok(Derivation { answer: print(tower, &sign) * found.answer, ..found }))
    }

    /// An integral `y·roots`, where `y` has no root. It solves `y′ + y·roots′/roots = coefficient`,
    /// which is a Risch differential equation in whatever functions those two hold.
    fn as_multiple_of_roots(
        &self,
        tower: &Tower,
        coefficient: &Frac,
        roots: &Frac,
    ) -> Option<Derivation> {
        let (growth, coefficient) =
            (print(tower, &(tower.derivative(roots) / roots)), print(tower, coefficient));
        let sources =
            Sources { positive: &self.positive, binding: &[&coefficient, &growth], bound: &[] };
        let (plain, values) =
            Tower::build_from(&ReadOptions::for_integration(self.variable), sources);
        let values = values.ok()?;
        let y = particular(&plain, plain.levels(), &values[1], &values[0])?;
        let answer = print(&plain, &y) * print(tower, roots);
        Some(Derivation { stages: vec![Stage::AlgebraicPart(answer.clone())], answer })
    }

    /// The even and the odd part of a coefficient may need different substitutions.
    fn of_symmetric_parts(
        &self,
        tower: &mut Tower,
        coefficient: &Frac,
        roots: &Frac,
        under: &[Frac],
    ) -> Attempt {
        if let Some(decision) = self.of_summand(tower, &(coefficient * roots), under) {
            return Some(decision);
        }
        let var = coefficient.top().filter(|var| !var.is_constant())?;
        let t = Frac::from(var);
        let mirrors = if tower.trig_family(var).is_some() {
            vec![-&t, t.inverse(), -t.inverse()]
        } else {
            vec![-t]
        };
        let mut mirrors =
            mirrors.iter().filter(|mirror| under.iter().all(|it| it.with(var, mirror) == *it));
        let even = mirrors.find_map(|mirror| {
            let even = (coefficient + coefficient.with(var, mirror)) * Frac::ratio(1, 2);
            (!even.is_zero() && even != *coefficient).then_some(even)
        })?;
        let first = self.of_symmetric_parts(tower, &even, roots, under)?.ok()?;
        let second = self.of_symmetric_parts(tower, &(coefficient - even), roots, under)?.ok()?;
        Some(Ok(Derivation {
            answer: first.answer + second.answer,
            stages: [first.stages, second.stages].concat(),
        }))
    }

    fn of_summand(&self, tower: &mut Tower, term: &Frac, under: &[Frac]) -> Attempt {
        let growth =
            Some(tower.derivative(term) / term).filter(|it| tower.roots_in(it).is_empty())?;
        let mut candidates = natural_variables(tower, under);
        candidates.extend(
            under.iter().filter(|u| !u.is_constant() && moebius_inverse(u).is_none()).cloned(),
        );
        let is_power = |u: &Frac| u.num().is_monomial() && u.den().is_one();
        let highest_power = candidates.iter().rfind(|u| is_power(u)).cloned();
        let mut in_terms_of = |u: Frac| {
            let integrate = || {
                let slope = Some(tower.derivative(&u)).filter(|it| !it.is_zero())?;
                let growth = (&growth - tower.derivative(&slope) / &slope) / &slope;
                let (branching, r) = Branching::of(&as_function_of(&growth, &u)?)?;
                let y = term / (slope * r.with(&Tower::x(), &u));
                self.of_differential(tower, Differential { u, r, y, branching })
            };
            attempt(CURVE_BUDGET, integrate).ok().flatten()
        };
        let decision = candidates.into_iter().find_map(&mut in_terms_of)?;
        // For a binomial differential, Chebyshev's theorem is the reason that a reader expects.
        let is_binomial = matches!(under, [.., it] if it.num().coefficients_in(it.top()?).iter().filter(|c| !c.is_zero()).count() == 2);
        let again =
            highest_power.filter(|_| decision.is_err() && is_binomial).and_then(in_terms_of);
        again.filter(Result::is_err).or(Some(decision))
    }

    fn of_differential(&self, tower: &mut Tower, given: Differential) -> Attempt {
        let letter = self.new_letter()?;
        if given.branching.factors.is_empty() {
            return self.of_rational(tower, &given.r, &given.u, &given.y);
        }
        let (rho, r) = given.branching.reduce(tower, &given.r);
        let rest = Differential { r, ..given };
        let value = (rest.u != variable()).then(|| print(tower, &rest.u));
        if !rest.r.is_zero() && rest.branching.has_no_residue(&rest.r) {
            // Any other function in the factor `y` is constant, and may be zero in disguise.
            let is_plain =
                |var: &Var| var.is_constant() || var.is_algebraic() || rest.u.contains(var);
            let is_sure = has_elementary_inverse(tower, &rest.u)
                && !tower.has_doubtful_constant()
                && rest.y.vars().iter().all(is_plain);
            let mut obstruction = Box::new(
                rest.obstruction(tower, if value.is_some() { letter } else { self.variable }),
            );
            if let Some(value) = &value {
                obstruction =
                    Box::new(Obstruction::Substituted { letter, value: quote(value), obstruction });
            }
            let has_parameters = tower.parameters().next().is_some();
            return is_sure
                .then_some(Err(NoAntiderivative::NonElementary { obstruction, has_parameters }));
        }
        let algebraic = print(tower, &(rho.with(&Tower::x(), &rest.u) * &rest.y));
        let mut stages =
            Vec::from_iter((!rho.is_zero()).then(|| Stage::AlgebraicPart(algebraic.clone())));
        let substitution = value.map(|value| Stage::Substitution { letter, value });
        let is_conic =
            degree(&rest.branching.product()) == 2 && rest.branching.degree() == -RBig::ONE;
        let is_square_root =
            is_conic && rest.branching.factors.iter().all(|(_, e)| (e + e).is_int());
        if rest.r.is_zero() {
            stages.splice(0..0, substitution);
            return Some(Ok(Derivation { answer: algebraic, stages }));
        }
        let on_conic = is_square_root.then(|| rest.on_conic(tower)).flatten().map(|answer| {
            let part = self.wants_stages.then(|| Stage::LogarithmicPart(self.tidied(&answer)));
            Derivation { answer, stages: substitution.into_iter().chain(part).collect() }
        });
        // Where the root changes its sign, an `atan` on the conic jumps, and one on the line need not.
        let is_settled = on_conic.is_some() && tower.known_sign(&rest.y.inverse()).is_some();
        let on_line =
            if is_settled { None } else { self.on_line(tower, &rest).and_then(Result::ok) };
        let is_angle = |it: &Expr| matches!(it.kind, ExprKind::Call(Function::Atan, _));
        let on_conic =
            on_conic.filter(|it| on_line.is_none() || it.answer.find(&is_angle).is_none());
        let found = on_conic.into_iter().chain(on_line).min_by_key(|it| width(&it.answer))?;
        let answer = algebraic + found.answer;
        stages.extend(found.stages);
        Some(Ok(Derivation { answer, stages }))
    }

    /// `∫ factor·r(t) dt`, where the factor is constant on intervals.
    fn of_rational(&self, tower: &Tower, r: &Frac, t: &Frac, factor: &Frac) -> Attempt {
        let letter = self.new_letter()?;
        let is_positive = tower.known_sign(t).is_some_and(|sign| sign.positive);
        let positive = is_positive.then(|| Expr::letter(letter)).into_iter().collect();
        let new = self.in_letter(letter, print_in(tower, r, letter), positive);
        let found = self.substituted(&new, &print(tower, t), false)?.ok()?;
        let answer =
            if factor.is_one() { found.answer } else { print(tower, factor) * found.answer };
        Some(Ok(Derivation { answer, ..found }))
    }

    /// Where `y` branches at two places, a root `t` of a Möbius function `m` makes all rational.
    ///
    /// With `m = above/below`, `z = y·below` is a multiple of `m^(−a/n)`. If `a·j + 1` is `k·n`, then
    /// `t = zʲ·mᵏ` is a multiple of `m^(1/n)`.
    fn on_line(&self, tower: &Tower, rest: &Differential) -> Attempt {
        let x = Tower::x();
        let at_u = |f: &Frac| f.with(&x, &rest.u);
        let ways = match &rest.branching.factors[..] {
            [(p, e)] => vec![(p, Frac::ONE, e)],
            [(p, e), (q, f)] if (e + f).is_int() => vec![(p, q.clone(), e), (q, p.clone(), f)],
            _ => return None,
        };
        let with_root = |(above, below, exponent): (&Frac, Frac, &RBig)| {
            let m = above / &below;
            let inverse = moebius_inverse(&m)?;
            let (a, n) = (
                -i64::try_from(exponent.numerator()).ok()?,
                i64::try_from(exponent.denominator()).ok()?,
            );
            let (j, z) = ((1..n).find(|j| (a * j + 1) % n == 0)?, &rest.y * at_u(&below));
            let t = primitive(tower, &(z.pow(j) * at_u(&m).pow((a * j + 1) / n)));
            let scale = Some(t.pow(n) / at_u(&m)).filter(Frac::is_constant)?;
            let u = inverse.with(&x, &(variable().pow(n) / scale));
            let r = (&rest.r / below).with(&x, &u) * tower.derivative(&u) / variable().pow(a);
            Some((r, z * t.pow(a), t))
        };
        let ways = ways.into_iter().filter_map(with_root);
        let may_have_pole =
            |t: &Frac| !tower.known_sign(&Frac::from(t.den())).is_some_and(|it| it.strict);
        let (r, factor, t) =
            ways.min_by_key(|(.., t)| (may_have_pole(t), width(&print(tower, t))))?;
        self.of_rational(tower, &r, &t, &factor)
    }
}

impl Differential {
    fn on_conic(&self, tower: &mut Tower) -> Option<Expr> {
        let (x, v) = (Tower::x(), self.branching.product());
        let y = primitive(tower, &self.y.inverse());
        let scale = Some(y.pow(2) / v.with(&x, &self.u)).filter(Frac::is_constant)?;
        let r = &self.r * (&self.y * &y);
        Conic { tower, q: UPoly::of_frac(&(v * scale), &x), u: self.u.clone(), y }.integral(&r)
    }

    fn obstruction(&self, tower: &Tower, letter: char) -> Obstruction {
        match &self.branching.factors[..] {
            [(p, e), (q, f)] if degree(p) + degree(q) == 2 => {
                Obstruction::Chebyshev { exponents: [e, f].map(rational) }
            }
            _ => {
                let term = (self.u == variable()).then(|| print(tower, &(&self.r * &self.y)));
                let root = |(p, e): &(Frac, RBig)| {
                    (Operator::Times, power(&print_in(tower, p, letter), &-e))
                };
                let formal = || {
                    let roots = self.branching.factors.iter().map(root);
                    print_in(tower, &self.r, letter) / Expr::product(roots)
                };
                Obstruction::NoResidues { integrand: quote(&term.unwrap_or_else(formal)) }
            }
        }
    }
}

/// The innermost radicands that a generator is made from.
fn radicands(tower: &Tower, var: &Var) -> Vec<Frac> {
    let inside = |f: &Frac| f.vars().iter().flat_map(|it| radicands(tower, it)).collect::<Vec<_>>();
    match tower.definition(var).filter(|_| !var.is_constant()) {
        Some(Definition::Radical { radicand, .. }) => {
            let radicand = tower.under_abs(var).unwrap_or(radicand);
            if tower.roots_in(radicand).is_empty() {
                vec![radicand.clone()]
            } else {
                inside(radicand)
            }
        }
        Some(Definition::Exp { argument, .. }) => inside(argument),
        Some(Definition::Primitive(primitive)) => {
            let derivative = tower.derivative(&Frac::from(var));
            [inside(&primitive.argument), inside(&derivative)].concat()
        }
        _ => Vec::new(),
    }
}
