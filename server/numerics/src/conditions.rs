//! Tests whether a point certainly lies in a domain, and finds points that do.

use std::collections::BTreeSet;
use std::sync::atomic::AtomicBool;

use dashu_ratio::RBig;
use plog_ball::Value;
use plog_contract::{Domain, fraction};
use plog_syntax::Expr;

use crate::functions::Values;
use crate::obstacle::{Obstacle, Result};
use crate::sample::Points;
use crate::work::{Budget, MAX_BALL_STEPS};
use crate::workspace::Workspace;

const BITS: usize = 192;

/// Where a point lies.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Position {
    /// It fails a condition that binds on any branches, or is not known to meet it.
    Outside,
    /// It meets those conditions, but something that has to be real is not.
    NotReal,
    Inside,
}

/// The conditions of a domain that concern some letters.
pub(crate) struct Conditions<'a> {
    domain: &'a Domain,
    positive: Vec<&'a Expr>,
}

impl<'a> Conditions<'a> {
    /// Leaves out the inequalities that are not linked to a letter of the expressions or of what
    /// has to be real, such as `0 < x < 1` for a claim about numbers.
    pub fn new(exprs: &[&Expr], domain: &'a Domain) -> Self {
        let mut linked = Self { domain, positive: Vec::new() };
        let mut unlinked = Vec::from_iter(&domain.positive);
        loop {
            let letters = letters_of(&linked.beside(exprs));
            let is_linked = |condition: &mut &Expr| !condition.free_letters().is_disjoint(&letters);
            let known = linked.positive.len();
            linked.positive.extend(unlinked.extract_if(.., is_linked));
            if linked.positive.len() == known {
                return linked;
            }
        }
    }

    /// The expressions, and then the conditions.
    pub fn beside<'e>(&self, exprs: &[&'e Expr]) -> Vec<&'e Expr>
    where
        'a: 'e,
    {
        let Domain { real, under_abs, .. } = self.domain;
        exprs.iter().chain(&self.positive).copied().chain(real).chain(under_abs).collect()
    }

    pub fn position(&self, space: &mut Workspace, letters: &[(char, Value)]) -> Result<Position> {
        let mut values = Values::new(space, BITS);
        values.letters = letters.to_vec();
        let mut position = || {
            for condition in &self.positive {
                let value = values.ball(condition)?;
                let is_positive = value.re.sign().is_some_and(|sign| sign.is_gt());
                if values.left_the_reals || !value.is_real() || !is_positive {
                    return Ok(Position::Outside);
                }
            }
            for argument in &self.domain.under_abs {
                if !values.ball(argument)?.is_real() {
                    return Ok(Position::Outside);
                }
            }
            self.domain.real.iter().try_for_each(|branch| values.ball(branch).map(drop))?;
            Ok(if values.left_the_reals { Position::NotReal } else { Position::Inside })
        };
        match position() {
            Err(Obstacle::Ball(_)) => Ok(Position::Outside),
            outcome => outcome,
        }
    }
}

/// Points that certainly meet the conditions of the domain, with a value for each letter of the
/// expressions and for each letter that a condition links to those. The variable comes first. The
/// expressions themselves are not evaluated, and may have no real value there.
pub fn points(exprs: &[&Expr], domain: &Domain, count: usize) -> Vec<Vec<(char, Expr)>> {
    let conditions = Conditions::new(exprs, domain);
    let points = Points::new(&conditions.beside(exprs), domain);
    let space = &mut Workspace::new(Budget::uncancellable(MAX_BALL_STEPS / 8));
    let inside = points.varied_first().map(|point| points.letters_at(&point)).filter(|letters| {
        matches!(conditions.position(space, &exact(letters)), Ok(Position::Inside))
    });
    inside.take(count).map(written).collect()
}

/// Whether a point certainly meets all the conditions of the domain. The letters that it gives no
/// value may take any that fit.
pub fn admits(domain: &Domain, point: &[(char, Expr)], cancel: &AtomicBool) -> bool {
    let space = &mut Workspace::new(Budget::new(MAX_BALL_STEPS / 8, cancel));
    let value =
        |(letter, expr): &(char, Expr)| Ok((*letter, Values::new(space, BITS).value(expr)?));
    let Ok(fixed) = point.iter().map(value).collect::<Result<Vec<_>>>() else { return false };
    let conditions = Conditions { domain, positive: domain.positive.iter().collect() };
    let points = Points::new(&conditions.beside(&[]), domain).with_fixed(&fixed);
    points.varied_first().any(|point| {
        let letters = [&exact(&points.letters_at(&point))[..], &fixed].concat();
        matches!(conditions.position(space, &letters), Ok(Position::Inside))
    })
}

fn letters_of(exprs: &[&Expr]) -> BTreeSet<char> {
    exprs.iter().flat_map(|expr| expr.free_letters()).collect()
}

pub(crate) fn exact(letters: &[(char, RBig)]) -> Vec<(char, Value)> {
    letters.iter().map(|(letter, value)| (*letter, Value::Exact(value.clone()))).collect()
}

pub(crate) fn written(letters: Vec<(char, RBig)>) -> Vec<(char, Expr)> {
    letters.into_iter().map(|(letter, value)| (letter, fraction(&value))).collect()
}
