//! Orders of growth in a variable `X` that tends to infinity, such as `X²·log(X)·exp(−X)`.
//!
//! A scale is kept as its logarithm: a sum of constant multiples of things that tend to infinity,
//! each infinitely larger than the next. In the example that is `−X + 2·log X + log log X`. Of two
//! scales, the first place in which these sums differ tells which is infinitely larger.

use std::cmp::Ordering;

use super::super::constant::{Step, sign, written};
use super::super::outcome::{NoValue, Unsettled};
use super::super::piece::Piece;
use super::super::plain::plain;
use crate::field::Frac;
use crate::tower::Tower;
use crate::work::spend;

/// Something that tends to infinity.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Growth {
    /// The logarithm of `X`, taken so many times, and at least once.
    Log(usize),
    /// Any other scale above 1.
    Of(Scale),
}

/// `exp(Σ multiple·growth)`, the largest growth first.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Scale(pub Vec<(Growth, Frac)>);

impl Growth {
    pub fn of(scale: &Scale) -> Self {
        match &scale.0[..] {
            [(Self::Log(times @ 2..), power)] if power.is_one() => Self::Log(times - 1),
            _ => Self::Of(scale.clone()),
        }
    }

    pub fn scale(&self) -> Scale {
        match self {
            Self::Log(times) => Scale(vec![(Self::Log(times + 1), Frac::ONE)]),
            Self::Of(scale) => scale.clone(),
        }
    }

    fn compare(&self, other: &Self, arithmetic: &Arithmetic) -> Step<Ordering> {
        match (self, other) {
            (Self::Log(these), Self::Log(those)) => Ok(those.cmp(these)),
            _ if self == other => Ok(Ordering::Equal),
            _ => self.scale().compare(&other.scale(), arithmetic),
        }
    }
}

impl Scale {
    pub const ONE: Self = Self(Vec::new());

    pub fn power_of_x(exponent: i64) -> Self {
        Self(vec![(Growth::Log(1), Frac::ONE)]).pow(&Frac::integer(exponent))
    }

    pub fn pow(&self, exponent: &Frac) -> Self {
        let parts = self.0.iter().filter(|_| !exponent.is_zero());
        Self(parts.map(|(growth, multiple)| (growth.clone(), multiple * exponent)).collect())
    }

    pub fn times(&self, other: &Self, arithmetic: &Arithmetic) -> Step<Self> {
        spend(60);
        let (mut these, mut those, mut parts) = (&self.0[..], &other.0[..], Vec::new());
        while let ([this, ..], [that, ..]) = (these, those) {
            let order = this.0.compare(&that.0, arithmetic)?;
            parts.push(match order {
                Ordering::Greater => this.clone(),
                Ordering::Less => that.clone(),
                Ordering::Equal => (this.0.clone(), &this.1 + &that.1),
            });
            these = &these[usize::from(order.is_ge())..];
            those = &those[usize::from(order.is_le())..];
        }
        parts.retain(|(_, multiple)| !multiple.is_zero());
        Ok(Self([&parts, these, those].concat()))
    }

    pub fn compare(&self, other: &Self, arithmetic: &Arithmetic) -> Step<Ordering> {
        spend(30);
        let common = self.0.iter().zip(&other.0).take_while(|(this, that)| this == that).count();
        let lead = match (self.0.get(common), other.0.get(common)) {
            (None, None) => return Ok(Ordering::Equal),
            (Some(this), None) => this.1.clone(),
            (None, Some(that)) => -&that.1,
            (Some(this), Some(that)) => match this.0.compare(&that.0, arithmetic)? {
                Ordering::Greater => this.1.clone(),
                Ordering::Less => -&that.1,
                Ordering::Equal => &this.1 - &that.1,
            },
        };
        arithmetic.strict_sign(&lead)
    }
}

/// The setting in which series are computed.
pub(super) struct Arithmetic<'a> {
    pub tower: &'a mut Tower,
    /// It says which values the parameters take.
    pub piece: &'a Piece,
    /// So many terms of a series are kept.
    pub length: usize,
}

impl Arithmetic<'_> {
    /// The sign of a constant that is not zero, and that has this sign whatever its parameters are.
    pub fn strict_sign(&self, constant: &Frac) -> Step<Ordering> {
        if self.tower.is_number(constant) {
            let sign = sign(self.tower, constant).filter(|sign| sign.is_ne());
            return Ok(sign.ok_or(Unsettled::Constant)?);
        }
        let variable = self.piece.variable;
        let expr = written(&mut self.tower.clone(), constant).or(Err(Unsettled::Constant))?;
        let unknown = || NoValue::blaming_parameter(Unsettled::Constant, &expr, variable);
        Ok(self.piece.sign(&plain(&expr, variable)?).ok_or_else(unknown)?)
    }
}
