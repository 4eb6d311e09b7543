//! Compares the two sides of a claim at sample points, in ball arithmetic.

use std::collections::BTreeMap;
use std::f64::consts::LOG10_2;

use plog_contract::{Witness, fraction};
use plog_numerics::internal::degree_bound;
use plog_syntax::{Expr, ExprKind};

use super::Equation;
use crate::ball::{Complex, Error, Evaluator, Value};
use crate::tower::{SamplePoint, parameters};
use crate::work::spend;

pub(super) enum Comparison {
    Differ(Box<Witness>),
    /// To so many digits. It is 0 if no point was found where both sides have a value.
    Agree(usize),
}

/// Which points may refute if the sides are real together at none.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fallback {
    None,
    /// Those of the integrand's domain.
    RightSideReal,
    /// The claim is about the principal branches.
    Anywhere,
}

impl Equation<'_> {
    /// Looks at up to `count` of the best points that there are.
    pub(super) fn compare(
        &self,
        points: impl Iterator<Item = SamplePoint>,
        bits: usize,
        count: usize,
        fallback: Fallback,
    ) -> Comparison {
        let mut tiers = BTreeMap::<_, Vec<(SamplePoint, [Complex; 2])>>::new();
        let best = (Fallback::None, false);
        for point in points {
            // Tables of integrals take parameters to be positive wherever they can be.
            let is_unusual = point.signed && self.is_result;
            match tiers.get(&best) {
                Some(tier) if tier.len() == count => break,
                Some(_) if is_unusual => continue,
                _ => {}
            }
            if let Some((needs, values)) =
                self.values(&point, bits).filter(|(needs, _)| *needs <= fallback)
            {
                let refutes =
                    (needs, is_unusual) == best && !(&values[0] - &values[1]).contains_zero();
                tiers.entry((needs, is_unusual)).or_default().push((point, values));
                if refutes {
                    break;
                }
            }
        }
        let samples = tiers.into_values().next().unwrap_or_default();
        let mut agreed = Vec::new();
        for (point, [left, right]) in samples {
            let difference = &left - &right;
            let size = left.magnitude().max(right.magnitude());
            let digits = |size: i64| {
                let close = (size - difference.magnitude()).clamp(0, bits as i64);
                (close as f64 * LOG10_2) as usize
            };
            if !difference.contains_zero() {
                return Comparison::Differ(self.witness(&point, [left, right]).into());
            }
            agreed.push(digits(if right.contains_zero() { size.max(0) } else { size }));
        }
        // Cancellation spoils some points, so the middle one speaks for all.
        agreed.sort_unstable();
        Comparison::Agree(agreed.get(agreed.len() / 2).copied().unwrap_or(0))
    }

    pub(super) fn is_in_domain(&self, point: &SamplePoint) -> bool {
        self.values(point, super::QUICK_BITS).is_some_and(|(needs, _)| needs == Fallback::None)
    }

    /// The fallback that the point needs, and both sides there. `None` where one has no value, or
    /// a condition that holds on any branches fails.
    fn values(&self, point: &SamplePoint, bits: usize) -> Option<(Fallback, [Complex; 2])> {
        let value = |expr| self.value(expr, point, bits).ok();
        for condition in &self.domain.positive {
            let (value, stayed_real) = value(condition)?;
            (stayed_real && value.is_real() && value.re.sign()?.is_gt()).then_some(())?;
        }
        for argument in &self.domain.under_abs {
            value(argument).filter(|(value, _)| value.is_real())?;
        }
        let mut others_are_real = true;
        for branch in &self.domain.real {
            others_are_real &= value(branch)?.1;
        }
        let (right, right_is_real) = value(self.right)?;
        let (left, left_is_real) = value(self.left)?;
        let needs = match (others_are_real && right_is_real, left_is_real) {
            (true, true) => Fallback::None,
            (true, false) if self.is_on_right_side => Fallback::None,
            (true, false) => Fallback::RightSideReal,
            (false, _) => Fallback::Anywhere,
        };
        Some((needs, [left, right]))
    }

    pub(super) fn value(
        &self,
        expr: &Expr,
        point: &SamplePoint,
        bits: usize,
    ) -> Result<(Complex, bool), Error> {
        spend(cost(expr).saturating_mul(1 + (bits / 128).pow(2).isqrt() * (bits / 512 + 1)));
        let mut leaf = |leaf: &Expr| match leaf.kind {
            ExprKind::Symbol(name) => Ok(Value::Exact(point.value(name, self.domain.variable))),
            _ => Err(Error::Undefined),
        };
        let mut evaluator = Evaluator::new(bits, &mut leaf);
        let value = evaluator.ball(expr)?;
        Ok((value, !evaluator.left_the_reals()))
    }

    fn witness(&self, point: &SamplePoint, [left, right]: [Complex; 2]) -> Witness {
        let (exprs, variable) = (self.exprs(), self.domain.variable());
        let parameters =
            parameters(&exprs, variable).into_iter().map(|name| (name, point.parameter(name)));
        let varies = exprs.iter().any(|expr| expr.has_letter(variable));
        let letters = varies.then(|| (variable, point.x.clone())).into_iter().chain(parameters);
        let [first, second] = if self.is_result { [right, left] } else { [left, right] };
        Witness {
            point: letters.map(|(name, value)| (name, fraction(&value))).collect(),
            difference: &second - &first,
            values: Some([first, second]),
        }
    }
}

/// The work of one evaluation at a low precision.
fn cost(expr: &Expr) -> usize {
    let inner = expr.children().map(cost).fold(0, usize::saturating_add);
    match &expr.kind {
        ExprKind::Call(..) | ExprKind::LogBase { .. } => inner.saturating_add(8000),
        ExprKind::Power(_, exponent) if exponent.as_integer().is_none() => {
            inner.saturating_add(12_000)
        }
        ExprKind::RootSum { polynomial, .. } => {
            let degree = degree_bound(polynomial).min(64) as usize;
            inner.saturating_mul(degree).saturating_add(degree.pow(2) * (degree + 30) * 300)
        }
        ExprKind::Number(number) => 60 + number.digits.len().pow(2) / 256,
        _ => inner.saturating_add(150),
    }
}
