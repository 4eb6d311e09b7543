//! Writes an answer in the old variable as a textbook would.

use dashu_ratio::RBig;
use plog_syntax::{Expr, ExprKind, Function, Operator, Sign};

use super::{Problem, print};
use crate::derivation::{Decision, Derivation};
use crate::print::{Printer, rational, width};
use crate::trees::{as_power, as_root, divides_by_sum_of_roots, is_long_power, summands};
use crate::work::attempt;

const TIDY_BUDGET: i64 = 30_000_000;

impl Problem {
    /// The same answer up to a constant, collected in the integrand's own roots.
    pub(super) fn collected(&self, answer: &Expr) -> Option<Expr> {
        let is_short = self.integrand.find(&is_long_power).is_none();
        let context: Vec<&Expr> = is_short.then_some(&self.integrand).into_iter().collect();
        let collect = || {
            let (tower, values) = self.read_all(&context, &[answer])?;
            Some(Printer::new(&tower).integral(values.last()?, &[]))
        };
        attempt(TIDY_BUDGET, collect).ok().flatten()
    }

    /// Collects the summands in which that makes no new pole and multiplies no high power out, if
    /// they get no longer by it.
    pub(super) fn tidied(&self, answer: &Expr) -> Expr {
        let is_kept = |(_, term): &(Sign, Expr)| {
            let is_root_sum = |it: &Expr| matches!(it.kind, ExprKind::RootSum { .. });
            divides_by_sum_of_roots(term, self.variable)
                || term.find(&|it| is_long_power(it) || is_root_sum(it)).is_some()
        };
        let answer = &self.folded(&self.with_flat_sums(answer));
        let (kept, free): (Vec<_>, Vec<_>) = summands(answer).into_iter().partition(is_kept);
        let free = (!free.is_empty()).then(|| Expr::sum(free));
        let whole = free.and_then(|it| self.collected(&it)).map(|collected| {
            let terms =
                summands(&collected).into_iter().filter(|(_, it)| it.as_integer() != Some(0));
            Expr::sum(terms.chain(kept))
        });
        whole.filter(|it| width(it) <= width(answer)).unwrap_or_else(|| answer.clone())
    }

    /// `x + 4` for `(x + 1) + 3`.
    fn with_flat_sums(&self, expr: &Expr) -> Expr {
        let expr = expr.map_children(|child| self.with_flat_sums(child));
        let is_nested =
            matches!(&expr.kind, ExprKind::Sum(terms) if summands(&expr).len() > terms.len());
        let is_beyond = |it: &Expr| {
            is_long_power(it) || (matches!(it.kind, ExprKind::Call(..)) && as_root(it).is_none())
        };
        let is_plain = is_nested
            && expr.find(&is_beyond).is_none()
            && !divides_by_sum_of_roots(&expr, self.variable);
        is_plain
            .then(|| self.normal(&expr))
            .flatten()
            .filter(|it| width(it) < width(&expr))
            .unwrap_or(expr)
    }

    pub(super) fn tidy(&self, decision: Decision) -> Decision {
        decision.map(|found| Derivation { answer: self.tidied(&found.answer), ..found })
    }

    /// For an answer in which the substitution would show if it were not collected.
    pub(super) fn collect(&self, decision: Decision) -> Decision {
        let collect = |answer: &Expr| self.collected(answer).unwrap_or_else(|| self.tidied(answer));
        decision.map(|found| Derivation { answer: collect(&found.answer), ..found })
    }

    /// An expression in its normal form, where the conditions on the variable hold.
    pub(super) fn normal(&self, expr: &Expr) -> Option<Expr> {
        let (tower, values) = self.read_all(&[expr], &[])?;
        Some(print(&tower, &values[0]))
    }

    /// Takes the roots and absolute values that a substitution has made plain, and nothing else.
    pub(super) fn with_roots_taken(&self, expr: &Expr) -> Expr {
        let expr = expr.map_children(|child| self.with_roots_taken(child));
        if !expr.has_letter(self.variable) {
            return expr;
        }
        let taken = match (&expr.kind, as_root(&expr)) {
            (_, Some((base, exponent))) => {
                let index = RBig::from(exponent.denominator().clone());
                self.normal(&power(base, &(RBig::ONE / &index)))
                    .map(|root| power(&root, &(exponent * index)))
            }
            (ExprKind::Call(Function::Abs, _), _) => self.normal(&expr),
            (ExprKind::Call(function, argument), _)
                if !divides_by_sum_of_roots(argument, self.variable) =>
            {
                self.normal(argument).map(|argument| Expr::call(*function, argument))
            }
            _ => None,
        };
        taken.unwrap_or(expr)
    }
}

pub(super) fn power(base: &Expr, exponent: &RBig) -> Expr {
    match exponent {
        _ if exponent.is_one() => base.clone(),
        _ if (exponent + exponent).is_one() => Expr::call(Function::Sqrt, base.clone()),
        _ => base.clone().pow(rational(exponent)),
    }
}

/// Substitutes, and joins the exponents where the value is a power.
pub(super) fn put_back(expr: &Expr, letter: char, value: &Expr) -> Expr {
    let is_letter = |it: &Expr| it.kind == ExprKind::Symbol(letter);
    let Some((base, inner)) = as_power(value) else { return expr.substitute(letter, value) };
    match &expr.kind {
        _ if let Some((t, outer)) = as_power(expr)
            && is_letter(t)
            && (outer.is_int() || !inner.is_int()) =>
        {
            power(base, &(inner * outer))
        }
        ExprKind::Call(Function::Log, argument)
            if is_letter(argument)
                || matches!(&argument.kind, ExprKind::Call(Function::Abs, t) if is_letter(t)) =>
        {
            let size =
                if inner.is_int() { Expr::call(Function::Abs, base.clone()) } else { base.clone() };
            rational(&inner) * Expr::call(Function::Log, size)
        }
        ExprKind::Symbol(_) | ExprKind::RootSum { .. } => expr.substitute(letter, value),
        _ => expr.map_children(|child| put_back(child, letter, value)),
    }
}

/// `(a + b)/2` for `a/2 + b/2`.
pub(super) fn over_one_denominator(answer: &Expr) -> Expr {
    let split = |(sign, term): (Sign, Expr)| {
        let ExprKind::Product(mut factors) = term.kind else { return None };
        let (Operator::Over, below) = factors.pop()? else { return None };
        Some(((sign, Expr::product(factors)), below.as_integer()?))
    };
    match summands(answer).into_iter().map(split).collect::<Option<(Vec<_>, Vec<_>)>>() {
        Some((above, below)) if below.len() > 1 && below.iter().all(|it| *it == below[0]) => {
            Expr::sum(above) / Expr::integer(below[0])
        }
        _ => answer.clone(),
    }
}
