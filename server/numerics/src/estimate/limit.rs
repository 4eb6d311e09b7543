//! The limit of a function at an end of an interval, from its values ever nearer to that end.

use plog_ball::Complex;

use super::{End, Function, signed, with_error};
use crate::obstacle::Result;

/// The distances from the end are these powers of 1/2. The first are for infinity, where an
/// exponential soon grows too large to be computed.
const HALVINGS: [i64; 8] = [8, 14, 27, 29, 80, 112, 192, 320];

/// The limit at the second end less that at the first, each from inside.
pub(super) fn difference(function: &mut Function, [from, to]: [End; 2]) -> Result<Option<Complex>> {
    let (upper, lower) = (limit(function, &to, &from)?, limit(function, &from, &to)?);
    Ok(upper.zip(lower).map(|(upper, lower)| &upper - &lower))
}

fn limit(function: &mut Function, end: &End, other: &End) -> Result<Option<Complex>> {
    let goal = function.goal;
    let unit = |sign| signed(sign, Complex::integer(1, goal));
    let (base, direction, outwards) = match (end, other) {
        (End::At(end), End::At(other)) => (end.clone(), other - end, -1),
        (End::At(end), End::Infinity(sign)) => (end.clone(), unit(*sign), -1),
        (End::Infinity(sign), _) => (Complex::integer(0, goal), unit(*sign), 1),
    };
    let is_small = |error: i64, value: &Complex| error < value.magnitude().max(0) - goal as i64;
    let (mut last, mut best) = (None::<Complex>, None);
    for halvings in HALVINGS {
        let offset = direction.map(|part| part.shifted(outwards * halvings));
        let is_good = |value: &Complex| is_small(value.spread() + 2, value);
        let Some(value) = function.near(&base, &offset, goal + 32, is_good)? else { break };
        if let Some(last) = last {
            let error = (&value - &last).magnitude();
            best = Some(with_error(&value, error + 2));
            if halvings > 32 && is_small(error, &value) {
                break;
            }
        }
        last = Some(value);
    }
    Ok(best)
}
