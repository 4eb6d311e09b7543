//! A tower for a computation that does not know beforehand which functions it will take.
//!
//! Any new exponential may ask for a finer generator. Then all elements so far are void, and the
//! whole computation starts again, as the reading of an expression does.

use std::collections::BTreeSet;

use dashu_ratio::RBig;
use plog_syntax::{Expr, Function};
use rustc_hash::FxHashMap;

use super::{ReadError, ReadOptions, Reading, Sources, Tower};
use crate::field::Frac;
use crate::reason::Unsupported;

impl Tower {
    /// Runs the task on a new tower, as often as it asks for a finer one.
    pub fn grow<T>(
        options: &ReadOptions,
        parameters: &BTreeSet<char>,
        mut task: impl FnMut(&mut Self) -> Result<T, ReadError>,
    ) -> Result<T, Unsupported> {
        let mut refinements = FxHashMap::default();
        loop {
            let mut tower = Self::new(options.clone(), refinements, parameters);
            match task(&mut tower) {
                Ok(value) => return Ok(value),
                Err(ReadError::Unsupported(reason)) => return Err(reason),
                Err(ReadError::Rescaled) => refinements = tower.refinements,
            }
        }
    }

    /// The letters of the expression must be the variable and the parameters of the tower.
    pub fn element(&mut self, expr: &Expr) -> Reading {
        Ok(self.read_sources(Sources { binding: &[expr], ..Sources::default() })?.remove(0))
    }

    /// Narrows the domain to where the conditions are positive.
    pub fn assume(&mut self, positive: &[Expr]) -> Result<(), ReadError> {
        self.read_sources(Sources { positive, ..Sources::default() }).map(drop)
    }

    /// Whether the expression reads as this element, and needs no further assumption to be real.
    pub fn is_written_as(&mut self, element: &Frac, expr: &Expr) -> Result<bool, ReadError> {
        let (assumed, asked) = (self.positive.len(), self.signs_asked);
        let value = match self.element(expr) {
            Err(ReadError::Unsupported(_)) => return Ok(false),
            value => value?,
        };
        let needed = self.positive.split_off(assumed);
        let follows = |u: &Frac| self.known_sign(u).is_some_and(|sign| sign.positive);
        Ok(value == *element && self.signs_asked == asked && needed.iter().all(follows))
    }

    pub fn apply(&mut self, function: Function, argument: &Frac) -> Reading {
        self.call(function, argument)
    }

    /// The principal value of a power.
    pub fn raise(&mut self, base: &Frac, exponent: &RBig) -> Reading {
        self.rational_power(base, exponent)
    }

    /// Whether it is one definite number, free of the variable and of parameters.
    pub fn is_number(&self, f: &Frac) -> bool {
        self.is_numeric(f)
    }
}
