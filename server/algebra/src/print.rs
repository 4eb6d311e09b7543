//! Writes a polynomial as a tree, with its terms collected: one fraction for each product of
//! functions, the heaviest first.

use std::cmp::Reverse;

use dashu_base::{Abs, Gcd, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;
use plog_numerics::internal::{Argument, Polylog, product_cost};
use plog_syntax::{Constant, Expr, ExprKind, Function, Operator, Sign};

use crate::obstacle::Result;
use crate::ring::{
    Atom, AtomId, Dependence, FactoredRational, Factors, Monomial, Polynomial, Ring,
};

/// A power, unless the exponent is 0.
pub(crate) fn power(base: Expr, exponent: i64) -> Option<Expr> {
    match exponent {
        0 => None,
        1 => Some(base),
        _ => Some(base.pow(Expr::integer(exponent))),
    }
}

/// A signed product over a product.
struct Fraction {
    sign: Sign,
    above: Vec<Expr>,
    below: Vec<Expr>,
}

impl Fraction {
    fn new(coefficient: &RBig) -> Self {
        let shown = |number: &UBig| (!number.is_one()).then(|| Expr::integer(number));
        Self {
            sign: if *coefficient < RBig::ZERO { Sign::Minus } else { Sign::Plus },
            above: shown(&coefficient.numerator().unsigned_abs()).into_iter().collect(),
            below: shown(coefficient.denominator()).into_iter().collect(),
        }
    }

    fn push(&mut self, base: Expr, exponent: i64) {
        let place = if exponent < 0 { &mut self.below } else { &mut self.above };
        place.extend(power(base, exponent.abs()));
    }

    fn push_powers(&mut self, (i, j): (i32, i32)) {
        for (u, exponent) in [(Argument::X, i), (Argument::OneMinusX, j)] {
            if exponent != 0 {
                self.push(u.to_expr(), exponent.into());
            }
        }
    }

    fn into_summand(self) -> (Sign, Expr) {
        let times =
            |factors: Vec<Expr>| factors.into_iter().map(|factor| (Operator::Times, factor));
        let below = (!self.below.is_empty()).then(|| Expr::product(times(self.below)));
        (
            self.sign,
            Expr::product(times(self.above).chain(below.map(|divisor| (Operator::Over, divisor)))),
        )
    }
}

/// A tree, and the length of its text.
pub(crate) struct Printed {
    pub expr: Expr,
    pub length: usize,
}

pub(crate) fn print(ring: &Ring, polynomial: &Polynomial) -> Result<Printed> {
    let printer = Printer { ring };
    let mut groups: Vec<_> =
        polynomial.grouped(|monomial| monomial.split(|_| true)).into_iter().collect();
    ring.work.spend(groups.iter().map(|(factors, _)| printer.entries(factors) / 16).sum())?;
    groups.sort_by_cached_key(|(factors, _)| printer.rank(factors));
    let (mut summands, mut length) = (Vec::new(), 0);
    for (factors, rational) in groups {
        let (first, before) = (summands.len(), length);
        if factors.is_empty() {
            summands.extend(partial_fractions(&rational));
        } else {
            summands.push(printer.fraction(&factors, &rational)?.into_summand());
        }
        for (place, (sign, summand)) in summands.iter().enumerate().skip(first) {
            let sign = if place > 0 { " + ".len() } else { usize::from(*sign == Sign::Minus) };
            length += sign + summand.to_string().len();
        }
        ring.work.spend(8 + (length - before) as u64 / 8)?;
    }
    Ok(Printed { expr: Expr::sum(summands), length: length.max(1) })
}

/// The terms of a rational function, the highest power first.
fn partial_fractions(rational: &Polynomial) -> impl Iterator<Item = (Sign, Expr)> {
    rational.terms().rev().map(|(monomial, coefficient)| {
        let mut term = Fraction::new(coefficient);
        term.push_powers(monomial.partial.exponents(Argument::X));
        term.into_summand()
    })
}

#[derive(Clone, Copy)]
struct Printer<'a> {
    ring: &'a Ring<'a>,
}

impl<'a> Printer<'a> {
    fn entries(self, factors: &Factors) -> u64 {
        let functions = factors.iter().filter_map(|&(atom, _)| self.ring.as_polylog(atom));
        functions.map(|function| function.row.len() as u64).sum()
    }

    /// Heavy terms come first, and of those the longer products.
    fn rank(self, factors: &Factors) -> impl Ord + use<'a> {
        let functions = factors.iter().filter_map(|&(atom, _)| self.ring.as_polylog(atom));
        let mut functions: Vec<_> = functions.map(|f| (f.weight(), Reverse(f))).collect();
        functions.sort();
        Reverse((self.ring.weight(factors), functions.len().min(2), functions, factors.len()))
    }

    fn fraction(self, factors: &Factors, rational: &Polynomial) -> Result<Fraction> {
        let work = &self.ring.work;
        let mut factored = FactoredRational::new(rational, work)?;
        // `x^3 - 1` reads better than `(1 - x)*(x^2 + x + 1)`.
        if factored.j > 0 && factored.constant().is_none() {
            let i = std::mem::take(&mut factored.i);
            let whole = factored.expanded(work)?;
            let degree = |monomial: &Monomial| monomial.partial.exponents(Argument::X).0 as usize;
            let mut rest = vec![RBig::ZERO; factored.rest.len() + factored.j as usize];
            whole.into_terms().for_each(|(monomial, value)| rest[degree(&monomial)] = value);
            factored = FactoredRational { i, j: 0, rest };
        }
        let content = self.content(&factored.rest)?;
        let mut fraction = Fraction::new(&content);
        let mut factors = factors.to_vec();
        factors.sort_by_key(|&(atom, _)| {
            let is_log = self.ring.as_polylog(atom).map(Polylog::is_log_power);
            (self.ring.dependence(atom), is_log.map(Reverse), self.ring.as_polylog(atom))
        });
        let constants =
            factors.partition_point(|f| self.ring.dependence(f.0) < Dependence::Variable);
        for &(atom, exponent) in &factors[..constants] {
            self.push_atom(&mut fraction, atom, exponent)?;
        }
        fraction.push_powers((factored.i, factored.j));
        if factored.constant().is_none() {
            let rest = factored.rest_polynomial().scaled(&(RBig::ONE / content), work)?;
            fraction.push(Expr::sum(partial_fractions(&rest)), 1);
        }
        for &(atom, exponent) in &factors[constants..] {
            self.push_atom(&mut fraction, atom, exponent)?;
        }
        Ok(fraction)
    }

    /// The factor that leaves coprime whole coefficients, the last of them positive.
    fn content(self, coefficients: &[RBig]) -> Result<RBig> {
        let mut content = RBig::ZERO;
        for coefficient in coefficients.iter().filter(|coefficient| !coefficient.is_zero()) {
            self.ring.work.spend(product_cost(&content, coefficient))?;
            let (own, other) = (content.denominator(), coefficient.denominator());
            let common = content.numerator().gcd(coefficient.numerator());
            let size = RBig::from_parts(common.into(), own / own.gcd(other) * other).abs();
            content = if *coefficient < RBig::ZERO { -size } else { size };
        }
        Ok(content)
    }

    fn push_atom(self, fraction: &mut Fraction, atom: AtomId, exponent: u32) -> Result<()> {
        let mut exponent = i64::from(exponent);
        let base = match self.ring.atom(atom) {
            Atom::Polylog(Polylog { argument, row, .. }) if row[..] == [1] => {
                if exponent % 2 == 1 {
                    fraction.sign = -fraction.sign;
                }
                Expr::call(Function::Log, argument.complement().to_expr())
            }
            Atom::Polylog(Polylog { argument, family, row }) => {
                let (family, row, argument) = (*family, row.clone(), argument.written());
                ExprKind::Polylog(plog_syntax::Polylog { family, row, reversed: false, argument })
                    .into()
            }
            Atom::Zeta(row) => ExprKind::Zeta(row.clone()).into(),
            Atom::Pi => ExprKind::Constant(Constant::Pi).into(),
            Atom::Parameter(name) => Expr::letter(*name),
            Atom::Reciprocal(divisor) => {
                exponent = -exponent;
                print(self.ring, divisor)?.expr
            }
            Atom::Call(function, argument) => match (function, argument.as_constant()) {
                (Function::Exp, Some(number)) if number.is_one() => {
                    ExprKind::Constant(Constant::E).into()
                }
                (Function::Sqrt, Some(number)) if number == RBig::NEG_ONE => {
                    ExprKind::Constant(Constant::I).into()
                }
                _ => Expr::call(*function, print(self.ring, argument)?.expr),
            },
        };
        fraction.push(base, exponent);
        Ok(())
    }
}
