//! Integrates once for each sign of what stands under `abs`, and joins the two answers.

use std::collections::BTreeSet;

use dashu_base::Abs;
use plog_syntax::{Expr, ExprKind, Function};

use super::change::as_rational_function;
use super::{Attempt, Problem, print};
use crate::derivation::{Derivation, Stage};
use crate::field::Frac;
use crate::print::width;
use crate::tower::Definition;
use crate::trees::{as_rational, as_whole_power, is_same, replaced};

impl Problem {
    /// The innermost one, but for that of `log(abs(u))`, which the tower reads as it is.
    pub(super) fn abs_argument(&self) -> Option<&Expr> {
        abs_argument(&self.integrand, self.variable)
    }

    /// For roots such as `sqrt(x^2)`, whose normal form has an `abs`.
    pub(super) fn by_hidden_signs(&self) -> Attempt {
        let by_signs =
            |form: Expr| self.carried(self.with(form.clone()).by_signs()?, || Some(form));
        by_signs(self.with_roots_taken(&self.integrand))
            .or_else(|| by_signs(self.normal(&self.integrand)?))
    }

    pub(super) fn by_signs(&self) -> Attempt {
        let u = self.abs_argument()?;
        let size = Expr::call(Function::Abs, u.clone());
        let mut found = Vec::new();
        for signed in [u.clone(), -u.clone()] {
            let free = self.with(self.folded(&replaced(&self.integrand, &size, &signed)));
            let mut side = free.clone();
            side.positive.push(signed);
            if side.read().is_some_and(|(tower, _)| tower.is_contradictory()) {
                continue;
            }
            // An answer that needs no condition is real on the other side too.
            match free.solve() {
                Some(Ok(answer)) => found.push(answer),
                _ if !side.is_inhabited() => {}
                _ => match side.solve_rest()? {
                    Ok(answer) => found.push(answer),
                    failure => return self.has_whole_range.then_some(failure),
                },
            }
        }
        let (right, left) = (&found.first()?.answer, &found.last()?.answer);
        let answer = self.joined(u, right, left).into_iter().find_map(|it| self.proved(it))?;
        // The other side's answer may be made of this one, so its jumps cannot wait.
        let answer =
            (self.depth > 0).then(|| self.without_jumps(&answer)).flatten().unwrap_or(answer);
        let stages = [vec![Stage::Cases(u.clone())], found.swap_remove(0).stages].concat();
        Some(Ok(Derivation { answer, stages }))
    }

    /// Forms that may be `right` where `u` is positive, and `left` elsewhere, up to constants.
    fn joined(&self, u: &Expr, right: &Expr, left: &Expr) -> Vec<Expr> {
        let abs = |it: &Expr| Expr::call(Function::Abs, it.clone());
        let (x, two) = (Expr::letter(self.variable), || Expr::integer(2));
        let sign = || abs(u) / u.clone();
        let mix = |[right, left]: [Expr; 2]| {
            if is_same(&right, &left) {
                return right;
            }
            let mixed = (right.clone() + left.clone() + sign() * (right - left)) / two();
            self.collected(&mixed).unwrap_or(mixed)
        };
        // The mixed form takes each answer on the other side too, where it must have a value.
        let is_safe = |[right, left]: &[Expr; 2]| {
            self.hazards(right).is_some_and(|it| Some(it) == self.hazards(left))
        };
        let sides = [right, left].map(Expr::clone);
        let guarded = [(right, left), (left, right)]
            .map(|(it, other)| self.with_bases_under_abs(&self.with_own_logs_of_abs(it, other), u));
        let Some((zero, is_rising)) = self.zero_of_linear(u) else {
            let guarded =
                (!is_safe(&sides) && guarded != sides).then(|| self.tidied(&mix(guarded)));
            return guarded.into_iter().chain([mix(sides)]).collect();
        };
        let normal = |it: Expr| self.normal(&it).unwrap_or(it);
        let tidy = |it: Expr| self.tidied(&self.with_roots_taken(&it));
        let (above, below) = if is_rising { (right, left) } else { (left, right) };
        let gap = normal(x.clone() - zero.clone());
        // For an integrand that is odd or even about the zero, one side tells the other.
        let mirrored = above.substitute(self.variable, &normal(zero.clone() + abs(&gap)));
        let mut forms = [abs(&gap) / gap.clone() * mirrored.clone(), mirrored].map(tidy).to_vec();
        if is_safe(&sides) {
            forms.insert(0, mix(sides));
        } else if guarded != sides {
            forms.push(tidy(mix(guarded)));
        }
        forms.sort_by_key(width);
        // Here each side's answer stands still on the other side.
        let ends = [x.clone() + zero.clone() + abs(&gap), x + zero - abs(&gap)];
        let [high, low] = ends.map(|it| normal(it / two()));
        forms.push(tidy(
            above.substitute(self.variable, &high) + below.substitute(self.variable, &low),
        ));
        forms
    }

    /// A logarithm that only one side's answer has may have a negative argument on the other side.
    fn with_own_logs_of_abs(&self, answer: &Expr, other: &Expr) -> Expr {
        let is_bare = |it: &Expr| {
            it.has_letter(self.variable) && !matches!(it.kind, ExprKind::Call(Function::Abs, _))
        };
        match &answer.kind {
            ExprKind::RootSum { .. } => answer.clone(),
            ExprKind::Call(Function::Log, argument)
                if is_bare(argument) && other.find(&|it| is_same(it, answer)).is_none() =>
            {
                let argument = self.with_own_logs_of_abs(argument, other);
                Expr::call(Function::Log, Expr::call(Function::Abs, argument))
            }
            _ => answer.map_children(|child| self.with_own_logs_of_abs(child, other)),
        }
    }

    /// Writes `abs(u)` for `±u` under a root, a logarithm or a general power. Where the answer is real
    /// that changes nothing, and it makes the answer real on the other side too.
    fn with_bases_under_abs(&self, answer: &Expr, u: &Expr) -> Expr {
        let answer = answer.map_children(|child| self.with_bases_under_abs(child, u));
        let guarded = |base: &Expr| {
            let ratio = self.normal(&(base.clone() / u.clone()))?;
            as_rational(&ratio).filter(|it| it.clone().abs().is_one())?;
            Some(Expr::call(Function::Abs, u.clone()))
        };
        match &answer.kind {
            ExprKind::Call(function @ (Function::Sqrt | Function::Log), base) => {
                guarded(base).map(|base| Expr::call(*function, base))
            }
            ExprKind::Power(base, exponent) if as_whole_power(&answer).is_none() => {
                guarded(base).map(|base| base.pow(Expr::clone(exponent)))
            }
            _ => None,
        }
        .unwrap_or(answer)
    }

    /// What has to be positive, or not zero, for an answer to have a value.
    fn hazards(&self, answer: &Expr) -> Option<BTreeSet<String>> {
        let (tower, values) = self.read_all(&[answer], &[])?;
        let under_logs =
            values[0].vars().into_iter().filter_map(|var| match tower.definition(&var)? {
                Definition::Primitive(it) if it.absolute => Some(it.argument.clone()),
                _ => None,
            });
        let poles = values[0].den().square_free().factors.into_iter().map(|it| Frac::from(&it.0));
        let all = under_logs.chain(poles).chain(tower.assumptions().iter().cloned());
        let hazards = all.filter(|it| {
            !it.is_constant() && !tower.evident_sign(it).is_some_and(|sign| sign.strict)
        });
        Some(hazards.map(|it| print(&tower, &it).to_string()).collect())
    }

    /// The zero of a linear function, and whether it is positive to the right of that.
    fn zero_of_linear(&self, u: &Expr) -> Option<(Expr, bool)> {
        let (tower, values) = self.read_all(&[u], &[])?;
        let (line, below) =
            as_rational_function(&values[0]).filter(|(a, b)| a.degree() == 1 && b.degree() == 0)?;
        let is_rising = tower.known_sign(&(line.leading() / below.leading()))?.positive;
        Some((print(&tower, &(-line.coefficient(0) / line.leading())), is_rising))
    }
}

fn abs_argument(expr: &Expr, variable: char) -> Option<&Expr> {
    match &expr.kind {
        ExprKind::Call(Function::Log, argument)
            if let ExprKind::Call(Function::Abs, inner) = &argument.kind =>
        {
            abs_argument(inner, variable)
        }
        ExprKind::Call(Function::Abs, inner) if inner.has_letter(variable) => {
            abs_argument(inner, variable).or(Some(inner))
        }
        _ => expr.children().find_map(|child| abs_argument(child, variable)),
    }
}
