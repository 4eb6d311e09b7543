//! A way from 0 to 1 between the letters, cut into steps that go at most half way to any of them.
//!
//! The way is straight, unless a letter lies on it. Then it goes through a corner below 1/2, so
//! near that no letter lies between the two ways. Passing below a letter `c` is what makes
//! `log(1 − t/c)` gain `+iπ`.

use std::cmp::Ordering::{Equal, Greater, Less};

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use plog_ball::{Error, Real};

use super::place::{Gaussian, Place};
use crate::obstacle::Result;
use crate::work::{Budget, Limit};

/// The precision of distances. They only have to be bounded.
const BITS: usize = 48;
/// No step is shorter than `2^−MAX_HALVINGS`.
const MAX_HALVINGS: i64 = 20_000;

pub(super) struct Step {
    pub centre: Gaussian,
    pub length: Gaussian,
    /// The length is at most `2^−decay` of the distance to any letter but one at the centre. It is
    /// at least 1.
    pub decay: f64,
}

/// Whether a letter is certainly not strictly between 0 and 1 in its real part.
fn is_aside(letter: &Place) -> bool {
    matches!(letter.ball(BITS).re.sign(), Some(Less | Equal))
        || matches!(letter.minus(&Gaussian::ONE, BITS).re.sign(), Some(Greater | Equal))
}

/// Whether a letter is real, and leaves the straight way free.
pub(super) fn keeps_real(letter: &Place) -> bool {
    letter.ball(BITS).is_real() && is_aside(letter)
}

/// The point half way: 1/2, or one below it.
pub(super) fn corner(letters: &[Place]) -> Result<Gaussian> {
    let (mut is_blocked, mut depth) = (false, -1);
    for letter in letters.iter().filter(|letter| !is_aside(letter)) {
        let height = letter.ball(BITS).im;
        match height.sign().ok_or(Error::Imprecise)? {
            Equal => is_blocked = true,
            Less => depth = depth.min(floor_log(&height.abs())? - 1),
            Greater => {}
        }
    }
    let im = if is_blocked { -dyadic(1, depth)? } else { RBig::ZERO };
    Ok(Gaussian { re: dyadic(1, -1)?, im })
}

/// The steps along straight lines from 0 through these points.
pub(super) fn steps(letters: &[Place], through: &[Gaussian], work: &Budget) -> Result<Vec<Step>> {
    let (mut steps, mut centre) = (Vec::new(), Gaussian::default());
    for end in through {
        let line = end - &centre;
        let span = line.ball(BITS).norm();
        let mut left = RBig::ONE;
        while !left.is_zero() {
            work.spend((1 + letters.len() as u64) * (20 + centre.length() as u64 / 32))?;
            // The square of the distance to the nearest letter, in lengths of the line.
            let mut room = None;
            for letter in letters {
                let distance = letter.minus(&centre, BITS);
                if !(steps.is_empty() && distance.is_zero()) {
                    let bound = lower_bound(&distance.norm().over(&span)?)?;
                    room = Some(room.map_or(bound, |room: (i64, u64)| room.min(bound)));
                }
            }
            let (exponent, mantissa) = room.unwrap_or((0, 1 << 15));
            // Half its root, rounded down to three bits, which keeps the centres short.
            let root = (mantissa << (exponent & 1)).isqrt() >> 5;
            let part = dyadic(root, ((exponent >> 1) + 4).min(0))?.min(left.clone());
            let size = Real::rational(&part, BITS);
            let (power, rest) = (size.magnitude(), size.shifted(-size.magnitude()).to_f64());
            let decay =
                (exponent - 2 * power) as f64 / 2.0 + ((mantissa as f64).sqrt() / rest).log2();
            left -= &part;
            let length = &line * &part.into();
            let next = &centre + &length;
            steps.push(Step { centre, length, decay: (decay * (1.0 - 1e-9)).max(1.0) });
            centre = next;
        }
    }
    Ok(steps)
}

/// An exponent and a mantissa of 16 bits that make a number below all of a positive ball. A ball
/// that is not narrow is refused, since steps towards it would shrink without end.
fn lower_bound(size: &Real) -> Result<(i64, u64), Error> {
    let (mid, radius, exponent) = size.parts();
    if *mid <= IBig::from(radius << 4) {
        return Err(Error::Imprecise);
    }
    let low = mid - radius;
    let length = low.bit_len();
    let mantissa = u64::try_from((low << 16) >> length).map_err(|_| Error::Imprecise)?;
    Ok((exponent + length as i64 - 16, mantissa))
}

fn floor_log(size: &Real) -> Result<i64, Error> {
    Ok(lower_bound(size)?.0 + 15)
}

/// `mantissa · 2^exponent`, for an exponent of at most 0.
fn dyadic(mantissa: u64, exponent: i64) -> Result<RBig> {
    if exponent < -MAX_HALVINGS {
        return Err(Limit::Work.into());
    }
    Ok(RBig::from_parts(mantissa.into(), UBig::ONE << exponent.unsigned_abs() as usize))
}
