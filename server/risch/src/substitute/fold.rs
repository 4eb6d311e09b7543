//! Tidies a tree without a tower, for the parts of an answer that must not be multiplied out.

use dashu_ratio::RBig;
use plog_contract::quotient;
use plog_syntax::{Expr, ExprKind, Operator, Sign};

use super::Problem;
use super::tidy::power;
use crate::field::Frac;
use crate::print::rational;
use crate::trees::{as_rational, as_whole_power, is_long_power, summands};

/// A number times whole powers.
struct Factors {
    number: RBig,
    powers: Vec<(Expr, i64)>,
}

impl Problem {
    /// With the arithmetic of numbers carried out, no sum in a sum, and one line in each quotient.
    pub(super) fn folded(&self, expr: &Expr) -> Expr {
        let expr = expr.map_children(|child| self.folded(child));
        match (&expr.kind, as_rational(&expr)) {
            (ExprKind::Number(_), _) => expr,
            (_, Some(number)) => rational(&number),
            (ExprKind::Sum(_), _) => {
                let terms = summands(&expr);
                let (numbers, rest): (Vec<_>, Vec<_>) =
                    terms.iter().cloned().partition(|it| as_rational(&it.1).is_some());
                match (numbers.len(), as_rational(&Expr::sum(numbers))) {
                    (2.., Some(total)) if total.is_zero() => Expr::sum(rest),
                    (2.., Some(total)) => Expr::sum([rest, summands(&rational(&total))].concat()),
                    _ => Expr::sum(terms),
                }
            }
            (ExprKind::Product(_), _) => {
                let mut factors = Factors { number: RBig::ONE, powers: Vec::new() };
                factors.include(&expr, 1);
                self.join_with_long_powers(&mut factors);
                factors.into_tree()
            }
            _ => expr,
        }
    }

    /// `−(1 − x)^2021` for `(x − 1)·(1 − x)^2020`.
    fn join_with_long_powers(&self, factors: &mut Factors) {
        let is_long = |(base, n): &(Expr, i64)| is_long_power(&base.clone().pow(Expr::integer(n)));
        let (mut long, short): (Vec<_>, Vec<_>) = factors.powers.drain(..).partition(is_long);
        for (base, k) in short {
            let ratio = |other: &Expr| {
                let (_, values) = self
                    .read_all(&[&base, other], &[])
                    .filter(|_| base.find(&is_long_power).is_none())?;
                (&values[0] / &values[1])
                    .as_rational()
                    .and_then(|it| Frac::from(&it).pow(k).as_rational())
            };
            match long.iter_mut().find_map(|(other, n)| Some((ratio(other)?, n))) {
                Some((ratio, n)) => {
                    factors.number *= ratio;
                    *n += k;
                }
                None => factors.powers.push((base, k)),
            }
        }
        factors.powers.append(&mut long);
    }
}

impl Factors {
    /// The direction is 1 for a factor, and −1 for a divisor.
    fn include(&mut self, expr: &Expr, direction: i64) {
        match &expr.kind {
            _ if let Some(value) = as_rational(expr).filter(|it| !it.is_zero()) => {
                self.number *= if direction < 0 { RBig::ONE / value } else { value };
            }
            ExprKind::Sum(terms) if let [(Sign::Minus, size)] = &terms[..] => {
                self.number *= -RBig::ONE;
                self.include(size, direction);
            }
            ExprKind::Product(factors) => {
                for (operator, factor) in factors {
                    self.include(
                        factor,
                        if *operator == Operator::Over { -direction } else { direction },
                    );
                }
            }
            _ => {
                let (base, n) = as_whole_power(expr).unwrap_or((expr, 1));
                self.powers.push((base.clone(), n * direction));
            }
        }
    }

    fn into_tree(self) -> Expr {
        let [above, below] = [1, -1].map(|side| {
            let powers = self.powers.iter().filter(|(_, n)| n.signum() == side);
            Vec::from_iter(powers.map(|(base, n)| power(base, &n.abs().into())))
        });
        Expr::sum([quotient(&self.number, above, below)])
    }
}
