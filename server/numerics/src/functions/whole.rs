//! Factorials, binomials and harmonic numbers of whole numbers, as the terms of a sum need them.
//!
//! A sum asks for one after another, so each sequence is kept as far as it has been computed.

use dashu_ratio::RBig;
use plog_ball::{Complex, Error, Real, Value};
use rustc_hash::FxHashMap;

use super::ball_product_cost;
use super::place::Place;
use crate::obstacle::Result;
use crate::work::{Budget, Limit};

/// The last entry of a sequence that is kept.
const MAX_INDEX: i64 = 100_000;

/// The value as a whole number, if it is plainly one and fits.
pub(crate) fn whole_number(value: &Value) -> Option<i64> {
    let place = Place::from(value.clone());
    let fraction = place.fraction().filter(|fraction| fraction.is_int())?;
    i32::try_from(fraction.numerator()).ok().map(i64::from)
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Sequence {
    Factorial,
    Harmonic { order: u32 },
}

/// The beginnings of sequences, for each precision.
#[derive(Default)]
pub(super) struct Tables(FxHashMap<(Sequence, usize), Vec<Real>>);

impl Tables {
    pub fn entry(&mut self, of: Sequence, n: i64, bits: usize, work: &Budget) -> Result<Value> {
        if n > MAX_INDEX {
            return Err(Limit::Work.into());
        }
        let n = usize::try_from(n).map_err(|_| Error::Undefined)?;
        let first = || vec![Real::integer(u8::from(of == Sequence::Factorial), bits)];
        let table = self.0.entry((of, bits)).or_insert_with(first);
        for k in table.len()..=n {
            work.spend(8 * ball_product_cost(bits))?;
            let index = Complex::integer(k, bits);
            table.push(match of {
                Sequence::Factorial => &table[k - 1] * &index.re,
                Sequence::Harmonic { order } => {
                    &table[k - 1] + &index.pow_integer(&(-i64::from(order)).into())?.re
                }
            });
        }
        Ok(exact_if_possible(table[n].clone().into()))
    }

    pub fn binomial(&mut self, above: &Value, k: i64, bits: usize, work: &Budget) -> Result<Value> {
        if let Some(n @ 0..) = whole_number(above) {
            if !(0..=n).contains(&k) {
                return Ok(Value::Exact(RBig::ZERO));
            }
            let mut factorial = |n| self.entry(Sequence::Factorial, n, bits, work);
            let [all, some, rest] = [factorial(n)?, factorial(k)?, factorial(n - k)?];
            let quotient = all.ball(bits).over(&(&some.ball(bits) * &rest.ball(bits)))?;
            return Ok(exact_if_possible(quotient));
        }
        work.spend(u64::try_from(k).map_err(|_| Error::Undefined)? * 3 * ball_product_cost(bits))?;
        let above = above.ball(bits);
        Ok(Value::Ball((0..k).fold(Complex::integer(1, bits), |product, j| {
            (&product * &(&above - &Complex::integer(j, bits))).map(|part| part.over_integer(j + 1))
        })))
    }
}

/// An exponent has to be a fraction, for the power of a negative number to be real.
fn exact_if_possible(ball: Complex) -> Value {
    let value = Value::Ball(ball);
    whole_number(&value).map_or(value, |whole| Value::Exact(whole.into()))
}
