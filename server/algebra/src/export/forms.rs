//! Writes integrals, sums, limits and the functions with lists.

use plog_numerics::internal::{Limit, Obstacle as NumericObstacle, row_text};
use plog_syntax::{Bound, Condition, Expr, Function, Operation, Sign};

use super::{Exporter, System};
use crate::obstacle::{Obstacle, Result};

/// A starred value of this many entries is a sum of 2,048 plain ones.
const MOST_STARRED: usize = 12;

impl Exporter<'_> {
    /// The text is one operand, wherever it is put.
    pub(super) fn operation(&mut self, operation: &Operation) -> Result<String> {
        use Operation::*;
        use System::{Ginac, Mathematica};
        let system = self.system;
        let lacks = |what| Err(Obstacle::NotInGinac(what));
        Ok(match (operation, system) {
            (Value(expr), _) => self.text(expr)?,
            (For { .. }, Ginac) => return lacks("way to say where a formula holds"),
            (For { body, condition }, Mathematica) => {
                format!(
                    "ConditionalExpression[{}, {}]",
                    self.text(body)?,
                    self.condition(condition)?
                )
            }
            (Integral { limits: None, .. }, Ginac) => return lacks("indefinite integral"),
            (Integral { body, variable, limits: None }, Mathematica) => {
                format!("Integrate[{}, {}]", self.text(body)?, system.symbol(*variable))
            }
            (Integral { body, variable, limits: Some(limits) }, _) => {
                let (range, body) = (self.range(*variable, limits)?, self.text(body)?);
                match system {
                    Mathematica => format!("Integrate[{body}, {{{range}}}]"),
                    Ginac => format!("integral({range}, {body})"),
                }
            }
            (Sum { .. }, Ginac) => return lacks("sum over an index"),
            (Sum { body, index, limits }, Mathematica) => {
                format!("Sum[{}, {{{}}}]", self.text(body)?, self.range(*index, limits)?)
            }
            (Difference { .. }, Ginac) => {
                return lacks("limits, of which `[…]_a^b` is a difference");
            }
            (Difference { body, variable, limits: [from, to] }, Mathematica) => {
                let (body, name) = (self.text(body)?, system.symbol(*variable));
                let (from, to) = (self.bound(from)?, self.bound(to)?);
                // The direction 1 is from below.
                let limit = |end: &str, other: &str| {
                    format!(
                        "Limit[{body}, {name} -> {end}, Direction -> Sign[({end}) - ({other})]]"
                    )
                };
                format!("({} - {})", limit(&to, &from), limit(&from, &to))
            }
            (HarmonicNumber { argument, order }, _) => {
                match (self.text(argument)?, order, system) {
                    (n, 1, Mathematica) => format!("HarmonicNumber[{n}]"),
                    (n, _, Mathematica) => format!("HarmonicNumber[{n}, {order}]"),
                    (n, 1, Ginac) => format!("(psi({n} + 1) + Euler)"),
                    (n, _, Ginac) => {
                        let (k, sign) = (order - 1, if order % 2 == 0 { '-' } else { '+' });
                        format!("(zeta({order}) {sign} psi({k}, {n} + 1)/factorial({k}))")
                    }
                }
            }
            (Iterated { letters, argument }, _) => {
                let letters =
                    letters.iter().map(|letter| self.text(letter)).collect::<Result<Vec<_>>>()?;
                let (letters, argument) = (letters.join(","), self.text(argument)?);
                match system {
                    Mathematica => format!("G[{letters}, {argument}]"),
                    Ginac => format!("G({{{letters}}}, {argument})"),
                }
            }
            (HarmonicPolylog { entries, argument }, _) => {
                system.harmonic_polylog(entries, &self.text(argument)?)
            }
            (Nielsen { n: 0, p, argument }, _) => {
                let log = system.call(Function::Log, &format!("1 - ({})", self.text(argument)?));
                format!("((-{log})^{p}/{})", system.named("factorial", &p.to_string()))
            }
            (Nielsen { n, p, argument }, Mathematica) => {
                format!("PolyLog[{n}, {p}, {}]", self.text(argument)?)
            }
            (Nielsen { n, p, argument }, Ginac) => format!("S({n}, {p}, {})", self.text(argument)?),
            (EulerSum { entries, bars, .. }, _) if entries[0] == 1 && !bars[0] => {
                return Err(NumericObstacle::DivergentZeta(entries.clone().into()).into());
            }
            (EulerSum { entries, bars, is_starred }, _) => {
                let row: Vec<_> = entries.iter().copied().zip(bars.iter().copied()).collect();
                let rows = if *is_starred { merged(&row)? } else { vec![row] };
                let values: Vec<_> = rows.iter().map(|row| system.euler_sum(row)).collect();
                if let [only] = &values[..] {
                    only.clone()
                } else {
                    format!("({})", values.join(" + "))
                }
            }
            (Factorial(number), _) => system.named("factorial", &self.text(number)?),
            (Binomial(above, below), _) => {
                system.named("binomial", &format!("{}, {}", self.text(above)?, self.text(below)?))
            }
            (Derivative { .. }, _) => return Err(Obstacle::DerivativeNotCarriedOut),
            (other, _) => {
                return Err(Obstacle::OtherFunction(Expr::from(other.clone()).into()));
            }
        })
    }

    fn bound(&mut self, bound: &Bound) -> Result<String> {
        match (bound, self.system) {
            (Bound::At(expr), _) => self.text(expr),
            (_, System::Ginac) => Err(Obstacle::NotInGinac("infinite limit")),
            (Bound::Infinity(Sign::Plus), _) => Ok("Infinity".to_owned()),
            (Bound::Infinity(Sign::Minus), _) => Ok("-Infinity".to_owned()),
        }
    }

    /// `x, 0, 1`
    fn range(&mut self, letter: char, [from, to]: &[Bound; 2]) -> Result<String> {
        Ok(format!("{}, {}, {}", self.system.symbol(letter), self.bound(from)?, self.bound(to)?))
    }

    fn condition(&mut self, condition: &Condition) -> Result<String> {
        let [low, high] = condition.is_closed.map(|is_closed| if is_closed { "<=" } else { "<" });
        let name = self.system.symbol(condition.variable);
        Ok(match &condition.bounds {
            [from, Bound::Infinity(_)] => format!("{} {low} {name}", self.bound(from)?),
            [Bound::Infinity(_), to] => format!("{name} {high} {}", self.bound(to)?),
            [from, to] => format!("{} {low} {name} {high} {}", self.bound(from)?, self.bound(to)?),
        })
    }
}

impl System {
    /// A function that both systems have, by its name in lower case.
    fn named(self, name: &str, arguments: &str) -> String {
        match self {
            Self::Mathematica => format!("{}{}[{arguments}]", name[..1].to_uppercase(), &name[1..]),
            Self::Ginac => format!("{name}({arguments})"),
        }
    }

    pub(super) fn harmonic_polylog(self, row: &[i64], argument: &str) -> String {
        match self {
            Self::Mathematica => format!("HPL[{{{}}}, {argument}]", row_text(row)),
            Self::Ginac => format!("H({{{}}}, {argument})", row_text(row)),
        }
    }

    /// Each entry comes with whether it has a bar.
    fn euler_sum(self, row: &[(i64, bool)]) -> String {
        let sizes: Vec<_> = row.iter().map(|entry| entry.0).collect();
        let signs: Vec<_> = row.iter().map(|entry| if entry.1 { -1 } else { 1 }).collect();
        if !signs.contains(&-1) {
            return self.zeta(&sizes);
        } else if self == Self::Ginac {
            return format!("zeta({{{}}}, {{{}}})", row_text(&sizes), row_text(&signs));
        }
        // An entry of HPL has the product of the signs up to it, and each negative one negates it.
        let (mut sign, mut factor) = (1, 1);
        let mut entry = |(size, own): (&i64, &i64)| {
            sign *= own;
            factor *= sign;
            sign * size
        };
        let entries: Vec<_> = sizes.iter().zip(&signs).map(&mut entry).collect();
        let value = self.harmonic_polylog(&entries, "1");
        if factor < 0 { format!("(-{value})") } else { value }
    }
}

/// The rows whose plain values add up to a starred one. Where two indices are equal, their entries
/// add and their signs multiply.
fn merged(row: &[(i64, bool)]) -> Result<Vec<Vec<(i64, bool)>>> {
    if row.len() > MOST_STARRED {
        return Err(Limit::Work.into());
    }
    let with_joins = |joins: usize| {
        let mut merged: Vec<(i64, bool)> = Vec::new();
        for (at, &(size, has_bar)) in row.iter().enumerate() {
            match merged.last_mut() {
                Some(last) if (joins >> (at - 1)) & 1 == 1 => {
                    *last = (last.0 + size, last.1 != has_bar)
                }
                _ => merged.push((size, has_bar)),
            }
        }
        merged
    };
    Ok((0..1 << (row.len() - 1)).map(with_joins).collect())
}
