//! Turns terms into expression trees, and measures the trees to choose between forms.
//!
//! Signs, operators and brackets are left to the `Display` of [`Expr`].

use std::fmt::{self, Write};

use dashu_base::BitTest;
use plog_contract::quotient;
use plog_syntax::{Constant, Expr, ExprKind, Function, Sign};

use super::summand::{Power, Summand};
use super::{Printer, named};
use crate::field::Frac;
use crate::poly::Poly;
use crate::work::spend;

impl Printer<'_> {
    /// Of two terms with opposite signs, the positive one comes first.
    pub(super) fn join(&mut self, terms: &[Summand]) -> Expr {
        match terms {
            [Summand { coefficient, factors }]
                if coefficient.is_one() && factors.len() == 1 && factors[0].exponent.is_one() =>
            {
                factors[0].base.expr.clone()
            }
            [first, second] if first.is_negative() && !second.is_negative() => {
                Expr::sum([self.signed_tree(second), self.signed_tree(first)])
            }
            _ => Expr::sum(terms.iter().map(|term| self.signed_tree(term))),
        }
    }

    pub(super) fn signed_tree(&mut self, term: &Summand) -> (Sign, Expr) {
        let mut factors = named::tidied(&term.factors);
        let number = &term.coefficient;
        let digits = (number.numerator().bit_len() + number.denominator().bit_len()) * 3 / 10;
        spend(100 + 2 * factors.iter().fold(digits, |sum, factor| sum + factor.base.width() + 1));
        factors.sort_by(|a, b| (a.rank, &a.base).cmp(&(b.rank, &b.base)));
        let (mut above, mut below) = (Vec::new(), Vec::new());
        for factor in &factors {
            let is_negative = factor.exponent.top().is_none()
                && !factor.exponent.has_i()
                && !factor.exponent.leans_positive();
            if is_negative && !factor.base.is_e() {
                below.push(self.power(factor, &-&factor.exponent));
            } else {
                above.push(self.power(factor, &factor.exponent));
            }
        }
        quotient(number, above, below)
    }

    fn power(&mut self, factor: &Power, exponent: &Frac) -> Expr {
        let base = || factor.base.expr.clone();
        let operand = || if factor.is_atom { base() } else { call_in_brackets(base()) };
        if exponent.is_one() {
            operand()
        } else if factor.base.is_e() {
            Expr::call(Function::Exp, self.expr(exponent))
        } else if exponent.num().is_one() && *exponent.den() == Poly::integer(2) {
            Expr::call(Function::Sqrt, base())
        } else {
            operand().pow(call_in_brackets(self.expr(exponent)))
        }
    }

    /// The shortest of some forms of a sum, the earliest on a tie.
    pub(super) fn shortest(&mut self, mut forms: Vec<Vec<Summand>>) -> Vec<Summand> {
        use Function::{Csc, Csch, Sec, Sech};
        if forms.len() == 1 {
            return forms.remove(0);
        }
        // A secant is a little less welcome than a tangent.
        let secants = |node: &Expr| {
            usize::from(matches!(node.kind, ExprKind::Call(Sec | Csc | Sech | Csch, _)))
        };
        let cost = |form: Expr| width(&form) + 4 * total(&form, &secants);
        forms.into_iter().min_by_key(|terms| cost(self.join(terms))).unwrap_or_default()
    }
}

/// For `x^(sin(x))` and `(sqrt(2))^x`. A sum of one summand is how a tree holds such brackets.
fn call_in_brackets(expr: Expr) -> Expr {
    match expr.kind {
        ExprKind::Call(..) | ExprKind::RootSum { .. } => {
            ExprKind::Sum(vec![(Sign::Plus, expr)]).into()
        }
        _ => expr,
    }
}

pub(super) fn constant(name: Constant) -> Expr {
    ExprKind::Constant(name).into()
}

/// The length of the printed text.
pub(crate) fn width(expr: &Expr) -> usize {
    struct Counter(usize);
    impl Write for Counter {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 += text.len();
            Ok(())
        }
    }
    let mut counter = Counter(0);
    write!(counter, "{expr}").map_or(usize::MAX, |()| counter.0)
}

pub(super) fn minus_signs(expr: &Expr) -> usize {
    total(expr, &|node| match &node.kind {
        ExprKind::Sum(terms) => terms.iter().filter(|(sign, _)| *sign == Sign::Minus).count(),
        _ => 0,
    })
}

/// The sum of a count over all nodes of a tree.
fn total(expr: &Expr, count: &impl Fn(&Expr) -> usize) -> usize {
    count(expr) + expr.children().map(|child| total(child, count)).sum::<usize>()
}
