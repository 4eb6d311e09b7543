//! The numbers from which sample points are made.

use dashu_ratio::RBig;
use plog_ball::exact_number;
use plog_syntax::{Expr, ExprKind};

/// Places on the real line, in hundredths: first near 0, then of every size that a domain may need.
#[rustfmt::skip]
const PLACES: [i64; 22] = [
    70, 130, -40, 230, 30, -170, 470, 6, -410, 970, -7, 97, 103, -93, 2110, -1130, 370, -260,
    14_300, -14_500, 1_000_000_030, -1_000_000_070,
];
/// Places in hundredths at which a power of a negative number can be real.
const ROUND_PLACES: [i64; 10] = [-300, 100, -200, 200, -50, 50, 300, -100, 400, 150];
/// Shares of the way through an interval, with no special values: at 1/2, `x` and `1−x` could not
/// be told apart. The last ones are for what holds only near an end. Their number is prime.
#[rustfmt::skip]
pub(super) const SHARES: [(u16, u16); 17] = [
    (1, 3), (3, 5), (1, 7), (9, 11), (6, 13), (12, 13), (1, 17), (5, 7), (3, 13), (7, 13), (2, 5),
    (11, 17), (1, 101), (100, 101), (16, 19), (1, 9973), (9972, 9973),
];
/// Values of a letter that counts terms.
pub(super) const COUNTS: [u8; 7] = [3, 4, 1, 7, 2, 10, 5];
/// So many numbers of an expression are taken as places where its behaviour may change.
const LANDMARKS: usize = 6;

fn hundredths(count: i64) -> RBig {
    RBig::from_parts(count.into(), 100u8.into())
}

pub(super) fn usual_place() -> RBig {
    hundredths(PLACES[0])
}

pub(super) fn round_place(index: usize) -> RBig {
    hundredths(ROUND_PLACES[index % ROUND_PLACES.len()])
}

pub(super) fn share(index: usize) -> RBig {
    let (above, below) = SHARES[index % SHARES.len()];
    RBig::from_parts(above.into(), below.into())
}

/// The shares of the way through an interval at which it is sampled.
pub fn shares() -> impl Iterator<Item = RBig> {
    (0..SHARES.len()).map(share)
}

/// The place that has this share of the way from one end to the other. An end that is `None` is
/// infinite, and the way to it is measured on the scale `t/(1 − t)`.
pub fn between(ends: [Option<&RBig>; 2], share: &RBig) -> RBig {
    let stretched = || share / (RBig::ONE - share);
    match ends {
        [Some(low), Some(high)] => low + (high - low) * share,
        [Some(low), None] => low + stretched(),
        [None, Some(high)] => high - stretched(),
        [None, None] => stretched() - RBig::ONE / stretched(),
    }
}

/// The fixed places, and then those on both sides of each large number in the expressions.
pub(super) fn places_for(exprs: &[&Expr]) -> Vec<RBig> {
    let mut places: Vec<RBig> = PLACES.into_iter().map(hundredths).collect();
    let mut landmarks = Vec::new();
    exprs.iter().for_each(|expr| collect_landmarks(expr, &mut landmarks));
    for landmark in landmarks {
        let beside = [&landmark + hundredths(30), landmark - hundredths(30)];
        places.extend(beside.into_iter().flat_map(|place| [-&place, place]));
    }
    places
}

fn collect_landmarks(expr: &Expr, landmarks: &mut Vec<RBig>) {
    if let ExprKind::Number(number) = &expr.kind
        && landmarks.len() < LANDMARKS
        && number.digits.len() < 40
        && let Some(value) = exact_number(number)
        && value > RBig::from(4)
        && !landmarks.contains(&value)
    {
        landmarks.push(value);
    }
    expr.children().for_each(|child| collect_landmarks(child, landmarks));
}
