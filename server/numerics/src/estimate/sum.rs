//! Sums: term by term while that is enough, and then by acceleration.

use plog_ball::{Complex, Value};
use plog_syntax::{Bound, Sign};

use super::acceleration::accelerate;
use super::{Function, depth, with_error};
use crate::functions::whole_number;
use crate::obstacle::Result;

/// The terms from which an infinite sum is extrapolated.
const TERMS: usize = 256;
/// Extrapolation cancels many digits.
const ACCELERATION_BITS: usize = 640;
/// So many negligible terms in a row end a sum.
const RUN: usize = 12;

pub(super) fn sum(function: &mut Function, limits: &[Bound; 2]) -> Result<Option<Complex>> {
    let mut ends = [None, None];
    for (end, (bound, outwards)) in
        ends.iter_mut().zip(limits.iter().zip([Sign::Minus, Sign::Plus]))
    {
        match bound {
            Bound::At(expr) if let Some(n) = whole_number(&function.values.value(expr)?) => {
                *end = Some(n)
            }
            Bound::Infinity(sign) if *sign == outwards => {}
            _ => return Ok(None),
        }
    }
    match ends {
        [Some(from), Some(to)] => {
            let precisions = [function.values.bits, function.values.precision];
            let mut total = Complex::integer(0, precisions[0]);
            for n in from..=to {
                let Some(term) = term(function, n, precisions)? else { return Ok(None) };
                total = &total + &term;
            }
            Ok(Some(total))
        }
        [Some(from), None] => infinite(function, from, 1),
        [None, Some(to)] => infinite(function, to, -1),
        [None, None] => {
            let (up, down) = (infinite(function, 0, 1)?, infinite(function, -1, -1)?);
            Ok(up.zip(down).map(|(up, down)| &up + &down))
        }
    }
}

fn term(function: &mut Function, n: i64, precisions: [usize; 2]) -> Result<Option<Complex>> {
    function.part_at(function.body, Value::Exact(n.into()), precisions)
}

fn infinite(function: &mut Function, first: i64, step: i64) -> Result<Option<Complex>> {
    // Cheap terms get all their bits at once. Others get them only if the sum does not end soon.
    let bits = if depth(function.body) > 0 { ACCELERATION_BITS } else { 2 * function.goal };
    let (mut terms, mut total, mut scale) = (Vec::new(), Complex::integer(0, bits), None);
    for n in (0..TERMS as i64).map(|k| first + k * step) {
        let Some(term) = term(function, n, [bits, bits])? else { return Ok(None) };
        scale = scale.max((!term.contains_zero()).then(|| term.magnitude()));
        total = &total + &term;
        terms.push(term);
        let recent = terms.iter().rev().take(RUN).map(Complex::magnitude).fold(i64::MIN, i64::max);
        let is_negligible = scale.map(|scale| recent < scale - function.goal as i64 - 16);
        if is_negligible.unwrap_or(terms.len() == TERMS) {
            return Ok(Some(with_error(&total, recent + 8)));
        }
    }
    if bits < ACCELERATION_BITS {
        for (k, place) in (0..).zip(&mut terms) {
            let Some(term) = term(function, first + k * step, [ACCELERATION_BITS; 2])? else {
                return Ok(None);
            };
            *place = term;
        }
    }
    accelerate(&terms, function.goal, function.work())
}
