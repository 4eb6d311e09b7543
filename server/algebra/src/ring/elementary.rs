//! Quotients and elementary functions: simplified where `0 < x < 1` allows it, and else atoms.
//!
//! No rule here takes a base as positive without proof. The only things known to be positive are
//! `x`, `1−x` and positive numbers, so `log(a^2)`, `sqrt(u*v)` and `(a^b)^c` stay as they are.

use std::collections::BTreeSet;
use std::rc::Rc;

use dashu_base::{Abs, BitTest, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;
use plog_numerics::internal::{Argument, Letter, Polylog};
use plog_syntax::Function;
use rustc_hash::FxHashSet;

use super::{
    Atom, AtomId, Condition, Dependence, FactoredRational, Polynomial, Ring, exponent_size,
};
use crate::obstacle::{Obstacle, Result};

/// Logarithms of numbers are split at the prime factors below this.
const TRIAL_DIVISORS: u32 = 1000;

impl Ring<'_> {
    pub fn reciprocal(&mut self, divisor: &Polynomial) -> Result<Polynomial> {
        if divisor.is_zero() {
            return Err(Obstacle::DivisionByZero);
        }
        self.presume(Condition::Nonzero(Rc::new(divisor.clone())));
        let Some((factors, rational)) = FactoredRational::with_factors(divisor, &self.work)? else {
            return Ok(self.reciprocal_atom(divisor.clone()));
        };
        let scale = RBig::ONE / &rational.rest[0];
        let mut inverse = Polynomial::powers_of(Argument::X, -rational.i, -rational.j, &self.work)?
            .scaled(&scale, &self.work)?;
        if rational.constant().is_none() {
            let rest = rational.rest_polynomial().scaled(&scale, &self.work)?;
            inverse = inverse.times(&self.reciprocal_atom(rest), &self.work)?;
        }
        for (atom, exponent) in factors {
            let factor = match self.atom(atom) {
                Atom::Reciprocal(inner) => Polynomial::clone(inner),
                _ => self.reciprocal_atom(Polynomial::atom(atom)),
            };
            inverse = inverse.times(&factor.power(exponent, &self.work)?, &self.work)?;
        }
        Ok(inverse)
    }

    fn reciprocal_atom(&mut self, divisor: Polynomial) -> Polynomial {
        Polynomial::atom(self.id(Atom::Reciprocal(Rc::new(divisor))))
    }

    pub fn call(&mut self, function: Function, argument: Polynomial) -> Result<Polynomial> {
        if argument.is_zero() {
            match function {
                Function::Log => return Err(Obstacle::LogOfZero),
                Function::Exp => return Ok(Polynomial::one()),
                Function::Sqrt | Function::Abs => return Ok(argument),
                _ => {}
            }
        }
        // On (0, 1), c · x^i · (1−x)^j has the sign of c.
        if matches!(function, Function::Log | Function::Abs)
            && let Some((factors, rational)) =
                FactoredRational::with_factors(&argument, &self.work)?
            && let (true, Some(constant)) = (factors.is_empty(), rational.constant())
            && self.negative.is_none_or(|letter| [rational.i, rational.j][letter.index()] == 0)
        {
            return match function {
                Function::Abs => argument.scaled(&(constant.clone().abs() / constant), &self.work),
                _ => self.log_of_product(constant, rational.i, rational.j),
            };
        }
        if function == Function::Log
            && let Some(atom) = argument.atoms().next()
            && argument == Polynomial::atom(atom)
            && *self.atom(atom) == Atom::Call(Function::Exp, Rc::new(Polynomial::one()))
        {
            return Ok(Polynomial::one());
        }
        self.work.spend(argument.len() as u64)?;
        let value = Polynomial::atom(self.id(Atom::Call(function, Rc::new(argument))));
        self.presume(Condition::HasValue(Rc::new(value.clone())));
        Ok(value)
    }

    pub fn imaginary_unit(&mut self) -> Result<Polynomial> {
        self.call(Function::Sqrt, Polynomial::constant(-1))
    }

    /// `log(constant · x^i · (1−x)^j)`
    fn log_of_product(&mut self, constant: &RBig, i: i32, j: i32) -> Result<Polynomial> {
        let mut sum = self.log_of_whole(constant.numerator().unsigned_abs())?;
        sum.subtract(&self.log_of_whole(constant.denominator().clone())?, &self.work)?;
        for (letter, exponent) in [(Letter::Zero, i), (Letter::One, j)] {
            let minus_log = self.polylog(Polylog::minus_log(letter));
            sum.add_multiple(&minus_log, &RBig::from(-exponent), &self.work)?;
        }
        if *constant < RBig::ZERO {
            let pi = Polynomial::atom(self.id(Atom::Pi));
            sum.add(&self.imaginary_unit()?.times(&pi, &self.work)?, &self.work)?;
        }
        Ok(sum)
    }

    fn log_of_whole(&mut self, mut number: UBig) -> Result<Polynomial> {
        let mut factors = Vec::new();
        for divisor in 2..TRIAL_DIVISORS {
            if number.is_one() {
                break;
            }
            let length = number.bit_len() as u64 / 64;
            self.work.spend(1 + length / 16)?;
            if &number % divisor == 0 {
                self.work.spend(length * length / 16)?;
                let divisor = UBig::from(divisor);
                factors.push((number.remove(&divisor).unwrap_or(0), divisor));
            }
        }
        factors.extend((!number.is_one()).then_some((1, number)));
        let mut sum = Polynomial::default();
        for (count, factor) in factors {
            let log = self.id(Atom::Call(Function::Log, Rc::new(Polynomial::constant(factor))));
            sum.add_multiple(&Polynomial::atom(log), &count.into(), &self.work)?;
        }
        Ok(sum)
    }

    /// A power whose exponent is not a whole number. It is `exp(exponent·log(base))`, which for a
    /// half-integer is a power of the principal square root.
    pub fn general_power(&mut self, base: Polynomial, exponent: &Polynomial) -> Result<Polynomial> {
        match exponent.as_constant() {
            Some(exponent) if base.is_zero() && exponent > RBig::ZERO => Ok(base),
            Some(exponent) if *exponent.denominator() == UBig::from(2u8) => {
                let root = self.call(Function::Sqrt, base)?;
                let root = if exponent < RBig::ZERO { self.reciprocal(&root)? } else { root };
                root.power(exponent_size(exponent.numerator())?, &self.work)
            }
            _ if base.is_zero() => Err(Obstacle::PowerOfZero),
            _ => {
                let log = self.call(Function::Log, base)?;
                self.call(Function::Exp, log.times(exponent, &self.work)?)
            }
        }
    }

    /// Whether anything that was read needed an atom for an elementary function.
    pub fn has_calls(&self) -> bool {
        self.atoms.iter().any(|(atom, _)| matches!(atom, Atom::Call(..)))
    }

    /// Whether an atom is a function of `x` or of a parameter that may be related to others.
    pub fn is_opaque(&self, atom: AtomId) -> bool {
        matches!(self.atom(atom), Atom::Call(..)) && self.dependence(atom) > Dependence::Nothing
    }

    /// Whether there is such an atom in it, in a divisor or outside.
    pub fn has_opaque(&self, polynomial: &Polynomial) -> bool {
        polynomial.atoms().any(|id| match self.atom(id) {
            Atom::Reciprocal(inner) => self.has_opaque(inner),
            _ => self.is_opaque(id),
        })
    }

    /// The calls in it, however deep, each with its argument.
    pub fn calls_in(&self, polynomial: &Polynomial) -> FxHashSet<(Function, &Polynomial)> {
        let (mut calls, mut open) = (FxHashSet::default(), BTreeSet::from_iter(polynomial.atoms()));
        while let Some(id) = open.pop_last() {
            if let Atom::Call(function, inner) = self.atom(id) {
                calls.insert((*function, &**inner));
            }
            if let Atom::Call(_, inner) | Atom::Reciprocal(inner) = self.atom(id) {
                open.extend(inner.atoms());
            }
        }
        calls
    }

    pub fn parameters(&self) -> impl Iterator<Item = char> {
        self.atoms.iter().filter_map(|(atom, _)| match atom {
            Atom::Parameter(name) => Some(*name),
            _ => None,
        })
    }
}
