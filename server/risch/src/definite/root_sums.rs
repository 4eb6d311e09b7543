//! The summands `rootsum(p, t, c·log(x − t))` of an antiderivative.
//!
//! For real `x`, `x − t` crosses no cut unless `t` is real, so such a summand is continuous wherever
//! `p(x)` is not zero. Far out to the right it is `Σc·log(x)` and something that tends to zero.
//! Far out to the left the same holds of the form with `log(t − x)`, which differs by a constant.

use plog_syntax::{Bound, Expr, ExprKind, Function, Operator, Sign};

use crate::line::constant::minus;
use crate::line::cuts::smooth_pieces;
use crate::line::limit::{Behaviour, behaviour};
use crate::line::outcome::{Found, Unsettled};
use crate::line::piece::{End, Piece};
use crate::line::plain::plain;

type Factors = Vec<(Operator, Expr)>;

pub(super) struct RootSum {
    polynomial: Expr,
    root: char,
    /// The factors of `c`.
    factors: Factors,
}

/// The summands that are not of this form, and those that are.
pub(super) fn separated(expr: &Expr, variable: char) -> (Expr, Vec<(Sign, RootSum)>) {
    let summands = match &expr.kind {
        ExprKind::Sum(summands) => summands.clone(),
        _ => vec![(Sign::Plus, expr.clone())],
    };
    let (mut rest, mut sums) = (Vec::new(), Vec::new());
    for (sign, summand) in summands {
        match RootSum::of(&summand, variable) {
            Some((inner, sum)) => sums.push((sign * inner, sum)),
            None => rest.push((sign, summand)),
        }
    }
    (Expr::sum(rest), sums)
}

/// A sign, the one factor that holds the variable, and the other factors.
fn factored(expr: &Expr, variable: char) -> Option<(Sign, &Expr, Factors)> {
    match &expr.kind {
        ExprKind::Sum(terms) if terms.len() == 1 => {
            factored(&terms[0].1, variable).map(|(sign, it, rest)| (sign * terms[0].0, it, rest))
        }
        ExprKind::Product(factors) => {
            let (moving, rest): (Vec<_>, Vec<_>) =
                factors.iter().partition(|(_, factor)| factor.has_letter(variable));
            let [(Operator::Times, factor)] = moving[..] else { return None };
            Some((Sign::Plus, factor, rest.into_iter().cloned().collect()))
        }
        _ => Some((Sign::Plus, expr, Vec::new())),
    }
}

impl RootSum {
    fn of(summand: &Expr, variable: char) -> Option<(Sign, Self)> {
        let (outer, sum, outside) = factored(summand, variable)?;
        let ExprKind::RootSum { polynomial, variable: root, body } = &sum.kind else { return None };
        let (inner, log, inside) = factored(body, variable)?;
        let wanted = Expr::call(Function::Log, Expr::letter(variable) - Expr::letter(*root));
        let is_it = log.to_string() == wanted.to_string()
            && polynomial.free_letters() == [*root].into()
            && !outside.iter().any(|(_, factor)| factor.has_letter(*root));
        let (polynomial, factors) = (Expr::clone(polynomial), [outside, inside].concat());
        is_it.then_some((outer * inner, Self { polynomial, root: *root, factors }))
    }

    fn with_factor(&self, factor: Option<Expr>) -> Expr {
        let factor = factor.map(|factor| (Operator::Times, factor));
        let mut factors = self.factors.clone();
        let place = factors.iter().take_while(|(how, _)| *how == Operator::Times).count();
        factors.splice(place..place, factor);
        let (polynomial, body) = (self.polynomial.clone().into(), Expr::product(factors).into());
        ExprKind::RootSum { polynomial, variable: self.root, body }.into()
    }

    /// `Σc·log|x|`. The tower reads its constant factor as a trace.
    pub fn far_part(&self, variable: char) -> Expr {
        let size = Expr::call(Function::Abs, Expr::letter(variable));
        self.with_factor(None) * Expr::call(Function::Log, size)
    }

    /// The difference of the values at the ends of a piece with at least one finite end. At an
    /// infinite end the [far part](Self::far_part) is left out.
    pub fn difference(&self, piece: &Piece) -> Found<(Sign, Expr)> {
        let (t, x) = (|| Expr::letter(self.root), Expr::letter(piece.variable));
        let polynomial = self.polynomial.substitute(self.root, &x);
        let reciprocal = plain(&(Expr::integer(1) / polynomial.clone()), piece.variable)?;
        let mut is_clear = smooth_pieces(&reciprocal, piece)?.len() == 1;
        let mut logs = Vec::new();
        for (end, sign) in [(End::Upper, Sign::Plus), (End::Lower, Sign::Minus)] {
            let Bound::At(point) = &piece.end(end).bound else { continue };
            is_clear &= matches!(behaviour(&reciprocal, piece, end)?, Behaviour::TendsTo(_));
            let argument = match piece.lower.bound {
                Bound::At(_) => minus(point.clone(), &t()),
                Bound::Infinity(_) => minus(t(), point),
            };
            logs.push((sign, Expr::call(Function::Log, argument)));
        }
        match &logs[..] {
            _ if !is_clear => Err(Unsettled::Zeros(polynomial).into()),
            [(sign, log)] => Ok((*sign, self.with_factor(Some(log.clone())))),
            _ => Ok((Sign::Plus, self.with_factor(Some(Expr::sum(logs))))),
        }
    }
}
