//! One Taylor step of a system of iterated integrals, in fixed point.
//!
//! Let `t = c + h·s`, where `s` runs from 0 to 1. Then `dt/(t − b)` is `−r·ds/(1 − r·s)` with the
//! ratio `r = h/(b − c)`. If `f` has the coefficients `fₙ`, those of `r·f/(1 − r·s)` are the running
//! sums `uₙ = r·(uₙ₋₁ + fₙ)`, and the integral has `uₙ₋₁/n`. A letter at the centre gives `ds/s`, and
//! so `fₙ/n`. Thus a term of a function takes a product by each ratio, and one short division.

use dashu_base::{BitTest, Gcd, PowerOfTwo};
use dashu_int::{IBig, UBig};
use plog_ball::Complex;

use super::cost::operation_cost;
use super::place::Gaussian;
use crate::obstacle::Result;
use crate::work::Budget;

/// The real and the imaginary part of a number, in units of the last place.
pub(super) type Fixed = [IBig; 2];

/// The form `dt/(t − b) − dt/(t − c)`, by the indices of `b` and `c`. Either term may be absent.
pub(super) type Form = [Option<usize>; 2];

/// A function: the integral of a form times an earlier function. Function 0 is the constant 1, and
/// node `j` is function `j + 1`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Node {
    pub form: Form,
    pub inner: usize,
}

/// How long the series of a step is.
#[derive(Clone, Copy)]
pub(super) struct Size {
    pub terms: usize,
    /// Every ratio is at most `2^−decay`.
    pub decay: f64,
    /// The cost is counted in steps of work.
    pub cost: f64,
}

pub(super) enum Ratio {
    /// The letter is the centre of the step.
    Infinite,
    /// Two numerators and their denominator.
    Short(Fixed, UBig),
    /// A number with so many binary places.
    Long(Fixed, usize),
}

impl Ratio {
    pub fn short(Gaussian { re, im }: &Gaussian) -> Self {
        let (first, second) = (re.denominator(), im.denominator());
        let common = first / first.gcd(second) * second;
        let parts = [re.numerator() * (&common / first), im.numerator() * (&common / second)];
        Self::Short(parts, common)
    }

    /// The centre of a ball, with each part rounded by at most `2^−places`.
    pub fn long(ball: &Complex, places: usize) -> Self {
        let fixed = [&ball.re, &ball.im].map(|part| part.shifted(places as i64).nearest_integer());
        Self::Long(fixed, places)
    }

    /// Multiplies, with an error below 2 units in each part.
    fn scale(&self, value: &mut Fixed, parts: usize) {
        match self {
            Self::Infinite => {}
            Self::Short(numerator, denominator) => {
                multiply(value, numerator, parts);
                for part in &mut value[..parts] {
                    match denominator.trailing_zeros() {
                        Some(shift) if denominator.is_power_of_two() => *part >>= shift,
                        _ => *part /= denominator.as_ibig(),
                    }
                }
            }
            Self::Long(ratio, places) => {
                // What is cut off the ratio changes each product by less than half a unit.
                let needed = value[0].bit_len().max(value[1].bit_len()) + 1;
                let cut = if *places > needed + 256 { places - needed } else { 0 };
                match cut {
                    0 => multiply(value, ratio, parts),
                    _ => multiply(value, &[&ratio[0] >> cut, &ratio[1] >> cut], parts),
                }
                value[..parts].iter_mut().for_each(|part| *part >>= places - cut);
            }
        }
    }
}

fn multiply(value: &mut Fixed, [re, im]: &Fixed, parts: usize) {
    if !im.is_zero() {
        *value = [&value[0] * re - &value[1] * im, &value[0] * im + &value[1] * re];
    } else if !re.is_one() {
        value[..parts].iter_mut().for_each(|part| *part *= re);
    }
}

/// The steps of work for one term of one function, whose ratio has so many bits. The coefficients
/// shrink as they go, to half their length on average.
pub(super) fn term_cost(bits: usize, ratio_bits: usize, is_real: bool) -> f64 {
    let half = bits as f64 / 2.0;
    let product = operation_cost(half, (ratio_bits as f64).min(half));
    let rest = 3.0 * operation_cost(half, 0.0);
    if is_real { 2.0 * product + rest } else { 7.0 * product + 2.0 * rest }
}

/// The values of the functions after a step, from those before it.
pub(super) fn step(
    nodes: &[Node],
    ratios: &[Ratio],
    mut coefficients: Vec<Fixed>,
    Size { terms, cost, .. }: Size,
    work: &Budget,
) -> Result<Vec<Fixed>> {
    let is_real = |number: &Fixed| number[1].is_zero();
    let stays_real = |ratio: &Ratio| match ratio {
        Ratio::Infinite => true,
        Ratio::Short(number, _) | Ratio::Long(number, _) => is_real(number),
    };
    let parts =
        if coefficients.iter().all(is_real) && ratios.iter().all(stays_real) { 1 } else { 2 };
    let mut sums = coefficients.clone();
    let mut running = vec![<[Fixed; 2]>::default(); nodes.len()];
    for n in 1..=terms {
        work.advance((cost / terms as f64) as u64 + 1)?;
        for (node, running) in nodes.iter().zip(&mut running) {
            for (letter, sum) in node.form.iter().zip(running) {
                if let Some(ratio @ (Ratio::Short(..) | Ratio::Long(..))) =
                    letter.map(|letter| &ratios[letter])
                {
                    (0..parts).for_each(|part| sum[part] += &coefficients[node.inner][part]);
                    ratio.scale(sum, parts);
                }
            }
        }
        coefficients[0] = Fixed::default();
        for (j, (node, [first, second])) in nodes.iter().zip(&running).enumerate() {
            let at_centre = node
                .form
                .map(|pole| pole.is_some_and(|letter| matches!(ratios[letter], Ratio::Infinite)));
            for part in 0..parts {
                let mut next = &second[part] - &first[part];
                match at_centre {
                    [true, false] => next += &coefficients[node.inner][part],
                    [false, true] => next -= &coefficients[node.inner][part],
                    _ => {}
                }
                next /= n;
                sums[j + 1][part] += &next;
                coefficients[j + 1][part] = next;
            }
        }
    }
    Ok(sums)
}
