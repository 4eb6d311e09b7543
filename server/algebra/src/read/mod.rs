//! Reads an expression tree as a polynomial in atoms, and notes where it has a real value.
//!
//! Much of what is written leaves no trace in the polynomial: `0*sqrt(2*x − 1)` is 0, and `u/u` may
//! become 1. So the conditions of each part are collected in a [`Domain`] as the part is read. A
//! divisor that is zero is an error, and one that may be zero leaves a doubt.

mod domain;

use std::rc::Rc;

use dashu_ratio::RBig;
use plog_ball::exact_number;
use plog_numerics::internal::{
    Limit, MAX_NUMBER_DIGITS, Polylog, negated_entry, product_cost, zeta_at_negative,
};
use plog_syntax::{Constant, Expr, ExprKind, Function, Number, Operator, Sign};

pub(crate) use domain::Domain;

use crate::obstacle::{Obstacle, Result};
use crate::ring::{Atom, Condition, Factors, Partial, Polynomial, Ring, exponent_size};

/// About the least that a summand costs in the end, so that a hopeless sum is refused at once.
const STEPS_FOR_A_SUMMAND: u64 = 10;

struct Reader<'r, 'a> {
    ring: &'r mut Ring<'a>,
    domain: &'r mut Domain,
}

impl Reader<'_, '_> {
    fn read(&mut self, expr: &Expr) -> Result<Polynomial> {
        let polynomial = self.node(expr)?;
        self.domain.settle(self.ring)?;
        Ok(polynomial)
    }

    fn call(&mut self, function: Function, argument: Polynomial) -> Result<Polynomial> {
        self.ring.presume(Condition::RealCall(function, Rc::new(argument.clone())));
        self.ring.call(function, argument)
    }

    fn node(&mut self, expr: &Expr) -> Result<Polynomial> {
        self.ring.work.spend(2)?;
        Ok(match &expr.kind {
            ExprKind::Number(number) => self.number(number)?,
            ExprKind::Symbol('x') => Polynomial::monomial(Factors::new(), Partial::Power(1)),
            ExprKind::Symbol(name) => Polynomial::atom(self.ring.id(Atom::Parameter(*name))),
            ExprKind::Constant(Constant::Pi) => Polynomial::atom(self.ring.id(Atom::Pi)),
            ExprKind::Constant(Constant::E) => self.call(Function::Exp, Polynomial::one())?,
            ExprKind::Constant(Constant::I) => {
                self.domain.writes_i = true;
                self.ring.imaginary_unit()?
            }
            ExprKind::Polylog(written) => {
                let other_argument = || Obstacle::OtherArgument(written.clone().into());
                self.ring.polylog(Polylog::read(written).ok_or_else(other_argument)?)
            }
            ExprKind::Zeta(row) => match negated_entry(row) {
                Some(n) => Polynomial::constant(zeta_at_negative(n, &self.ring.work)?),
                None => self.ring.value_at_one(&Polylog::of_zeta(row)?)?,
            },
            ExprKind::Call(function, argument) => {
                let argument = self.read(argument)?;
                self.call(*function, argument)?
            }
            ExprKind::LogBase { base, argument } => {
                let (base, argument) = (self.read(base)?, self.read(argument)?);
                let base = self.call(Function::Log, base)?;
                self.call(Function::Log, argument)?
                    .times(&self.ring.reciprocal(&base)?, &self.ring.work)?
            }
            ExprKind::RootSum { .. } => return Err(Obstacle::RootSumBesidePolylogs),
            ExprKind::Operation(_) => return Err(Obstacle::DerivativeNotCarriedOut),
            ExprKind::Sum(summands) => {
                self.ring.work.afford(summands.len() as u64 * STEPS_FOR_A_SUMMAND)?;
                let mut sum = Polynomial::default();
                for (sign, summand) in summands {
                    let summand = self.read(summand)?;
                    match sign {
                        Sign::Plus => sum.add(&summand, &self.ring.work)?,
                        Sign::Minus => sum.subtract(&summand, &self.ring.work)?,
                    }
                }
                sum
            }
            ExprKind::Product(factors) => self.product(factors, Operator::Times)?,
            ExprKind::Power(base, exponent) => self.power(base, exponent, Operator::Times)?,
        })
    }

    /// An expression or its reciprocal. Products and powers are inverted before they are
    /// multiplied out, which keeps denominators small.
    fn factor(&mut self, expr: &Expr, operator: Operator) -> Result<Polynomial> {
        match (&expr.kind, operator) {
            (_, Operator::Times) => self.read(expr),
            (ExprKind::Power(base, exponent), _) => self.power(base, exponent, operator),
            (ExprKind::Product(factors), _) => self.product(factors, operator),
            _ => {
                let divisor = self.read(expr)?;
                self.ring.reciprocal(&divisor)
            }
        }
    }

    fn product(&mut self, factors: &[(Operator, Expr)], outer: Operator) -> Result<Polynomial> {
        let mut product: Option<Polynomial> = None;
        for (operator, factor) in factors {
            let factor = match (outer, operator) {
                (Operator::Times, _) => self.factor(factor, *operator)?,
                (Operator::Over, Operator::Times) => self.factor(factor, Operator::Over)?,
                (Operator::Over, Operator::Over) => self.nonzero_factor(factor)?,
            };
            product = Some(match product {
                Some(product) => product.times(&factor, &self.ring.work)?,
                None => factor,
            });
        }
        Ok(product.unwrap_or_else(Polynomial::one))
    }

    /// The `b` of `1/(a/b)`, which still must not be zero.
    fn nonzero_factor(&mut self, expr: &Expr) -> Result<Polynomial> {
        let factor = self.read(expr)?;
        self.ring.presume(Condition::Nonzero(Rc::new(factor.clone())));
        self.domain.settle(self.ring)?;
        Ok(factor)
    }

    fn power(&mut self, base: &Expr, exponent: &Expr, operator: Operator) -> Result<Polynomial> {
        let exponent = self.read(exponent)?;
        let Some(whole) = exponent.as_constant().filter(RBig::is_int) else {
            let base = self.read(base)?;
            self.ring.presume(Condition::RealPower(base.clone().into(), exponent.clone().into()));
            let power = self.ring.general_power(base, &exponent)?;
            return if operator == Operator::Over {
                self.ring.reciprocal(&power)
            } else {
                Ok(power)
            };
        };
        let count = exponent_size(whole.numerator())?;
        let base = match (operator, whole < RBig::ZERO) {
            _ if count == 0 => self.read(base)?,
            (Operator::Over, true) => self.nonzero_factor(base)?,
            (_, true) => self.factor(base, Operator::Over)?,
            (_, false) => self.factor(base, operator)?,
        };
        base.power(count, &self.ring.work)
    }

    fn number(&self, number: &Number) -> Result<Polynomial> {
        if number.digits.len().max(number.decimals as usize) > MAX_NUMBER_DIGITS {
            return Err(Limit::Number.into());
        }
        let value = exact_number(number).ok_or(Limit::Number)?;
        self.ring.work.spend(product_cost(&value, &value))?;
        Ok(Polynomial::constant(value))
    }
}
