//! The step of `taylor` in machine words, for real ratios that are short fractions.
//!
//! That step only adds, multiplies by short numbers and divides by them, and all of those can go
//! from the leading digit down. So the loops are turned inside out: one digit of every coefficient
//! is found, and then the next. Each division keeps its remainder for the next digit. Digits are
//! signed and may exceed the base `B`, so nothing is carried, and a quotient need only be nearly
//! right. The divisions for different terms do not wait for each other, which is where the speed is.
//!
//! **Errors.** A remainder stays below 3/2 of its divisor, so after any number of digits the result is
//! that of `taylor` at this precision, with roundings below 3/2 units.
//!
//! **No word overflows.** If the coefficients of a function are off by at most `E`, its running sums
//! are off by `E + 3`, and the `n`-th coefficient of the next function by `(2E + 6)/n + 3/2`. That starts
//! from 1 for `n = 0` and stays below 11. With a letter at the centre, the coefficient for `n = 1` is
//! copied exactly, and the same bound holds. A digit is the difference between two such results at
//! successive precisions, so it is below `16B`. Terms are left out only while they are below one
//! unit. Hence what is divided by `d` is below `64·d·B`, and the base is chosen for that to fit.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::IBig;

use super::taylor::{Fixed, Node, Ratio, Size};
use crate::obstacle::Result;
use crate::work::Budget;

/// The most bits of a denominator.
const MAX_BITS: usize = 24;
/// The most coefficients, since all of them are kept.
const MAX_COEFFICIENTS: usize = 1 << 22;

/// A numerator and a denominator, or `None` for a letter at the centre.
type Fraction = Option<(i64, i64)>;

/// The steps of work for one term of one function, if this method is likely to apply.
pub(super) fn term_cost(bits: usize, ratio_bits: usize, nodes: usize) -> Option<f64> {
    let applies =
        ratio_bits <= 2 * MAX_BITS / 3 && nodes.saturating_mul(bits) <= MAX_COEFFICIENTS / 2;
    applies.then_some(0.05 + bits as f64 / 4000.0)
}

/// The values of the functions after a step, from those before it, if this method applies.
pub(super) fn step(
    nodes: &[Node],
    ratios: &[Ratio],
    values: &[Fixed],
    size: Size,
    work: &Budget,
) -> Option<Result<Vec<Fixed>>> {
    let fraction = |ratio: &Ratio| match ratio {
        Ratio::Infinite => Some(None),
        Ratio::Short([re, im], denominator)
            if im.is_zero() && denominator.bit_len() <= MAX_BITS =>
        {
            Some(Some((re.try_into().ok()?, denominator.try_into().ok()?)))
        }
        _ => None,
    };
    let ratios: Vec<Fraction> = ratios.iter().map(fraction).collect::<Option<_>>()?;
    let values: Vec<&IBig> =
        values.iter().map(|[re, im]| im.is_zero().then_some(re)).collect::<Option<_>>()?;
    (nodes.len().saturating_mul(size.terms) <= MAX_COEFFICIENTS).then(|| {
        let sums = real_step(nodes, &ratios, &values, size, work)?;
        Ok(sums.into_iter().map(|re| [re, IBig::ZERO]).collect())
    })
}

fn real_step(
    nodes: &[Node],
    ratios: &[Fraction],
    values: &[&IBig],
    size: Size,
    work: &Budget,
) -> Result<Vec<IBig>> {
    let divisors = ratios.iter().flatten().map(|&(_, denominator)| denominator);
    let base = 56 - divisors.fold(size.terms as i64, i64::max).ilog2();
    let levels =
        values.iter().map(|value| value.bit_len() + 1).fold(1, usize::max).div_ceil(base as usize);
    let inverses: Vec<i64> = (0..=size.terms as i64).map(inverse).collect();
    let blank = || vec![0; size.terms + 2];
    // One digit of each coefficient of each function.
    let mut digits: Vec<Vec<i64>> = values.iter().map(|_| blank()).collect();
    let mut remainders: Vec<[Vec<i64>; 3]> = nodes.iter().map(|_| Default::default()).collect();
    let mut sums = vec![IBig::ZERO; values.len()];
    let mut terms = 0;
    for level in 1..=levels {
        work.advance((size.cost * (2 * level - 1) as f64 / (levels * levels) as f64) as u64 + 1)?;
        // The `n`-th coefficient is below `(n+1)·2^(−n·decay)` times the largest value.
        let bits = level * base as usize + size.terms.ilog2() as usize + 3;
        terms = ((bits as f64 / size.decay) as usize + 1).max(terms + 1).min(size.terms);
        terms = if level == levels { size.terms } else { terms };
        for (digits, value) in digits.iter_mut().zip(values) {
            digits[0] = digit(value, (levels - level) * base as usize, base);
        }
        for (j, (node, [first, second, last])) in nodes.iter().zip(&mut remainders).enumerate() {
            let (earlier, later) = digits.split_at_mut(j + 1);
            let (inner, own) = (&earlier[node.inner][..=terms], &mut later[0][..=terms]);
            last.resize(terms, 0);
            let division = Division { own, remainders: last, inverses: &inverses, base };
            let poles = node.form.map(|letter| letter.map(|letter| ratios[letter]));
            let sum = integrate(poles, inner, [first, second], division);
            sums[j + 1] <<= base as usize;
            sums[j + 1] += sum;
        }
    }
    sums[0].clone_from(values[0]);
    Ok(sums)
}

/// So many bits of a number from a place upwards, with its sign.
fn digit(value: &IBig, place: usize, bits: u32) -> i64 {
    let mut size = value.unsigned_abs() >> place;
    size.clear_high_bits(bits as usize);
    let size = i64::try_from(size).expect("the base fits in a word");
    if *value < IBig::ZERO { -size } else { size }
}

/// About `2^64/divisor`, for a divisor of at least 2.
fn inverse(divisor: i64) -> i64 {
    (u64::MAX / divisor.max(2) as u64) as i64
}

/// A quotient that is less than 1/2 too large, and less than 3/2 too small.
#[inline]
fn quotient(dividend: i64, inverse: i64) -> i64 {
    ((i128::from(dividend) * i128::from(inverse)) >> 64) as i64
}

/// The last stage of one digit of one function: the `n`-th coefficient is divided by `n`.
struct Division<'a> {
    own: &'a mut [i64],
    remainders: &'a mut [i64],
    inverses: &'a [i64],
    base: u32,
}

impl Division<'_> {
    /// Takes the digits of the dividends from `n = 1` on, and gives the sum of all the own digits.
    #[inline]
    fn run(self, mut dividends: impl Iterator<Item = i64>) -> i64 {
        let Self { own, remainders, inverses, base } = self;
        own[1] = dividends.next().unwrap_or(0);
        let (mut sum, mut n) = (own[0] + own[1], 2);
        let places = own[2..].iter_mut().zip(&mut remainders[1..]).zip(&inverses[2..]);
        for (((own, remainder), &inverse), digit) in places.zip(dividends) {
            let dividend = (*remainder << base) + digit;
            *own = quotient(dividend, inverse);
            *remainder = dividend - *own * n;
            sum += *own;
            n += 1;
        }
        sum
    }
}

/// Finds the digits of a function from those of the inner one, and gives their sum. The two forms
/// of which zeta values are made take one pass.
fn integrate(
    poles: [Option<Fraction>; 2],
    inner: &[i64],
    remainders: [&mut Vec<i64>; 2],
    division: Division,
) -> i64 {
    let (terms, base) = (inner.len() - 1, division.base);
    let mut poles = poles
        .into_iter()
        .zip(remainders)
        .zip([1, -1])
        .filter_map(|((pole, remainders), sign)| Some((pole?, remainders, sign)));
    let (first, second) = (poles.next(), poles.next());
    let (first, second) = match (first, second) {
        (Some((None, _, sign)), None) => {
            return division.run(inner[1..].iter().map(|digit| sign * digit));
        }
        (Some((Some((1, 2)), remainders, sign)), None) => {
            remainders.resize(terms + 1, 0);
            let mut running = 0;
            let sum = division.run(inner[..terms].iter().zip(&mut remainders[..terms]).map(
                |(inner, remainder)| {
                    let dividend = running + ((*remainder << base) + inner);
                    (running, *remainder) = (dividend >> 1, dividend & 1);
                    -sign * running
                },
            ));
            remainders[terms] = running + inner[terms];
            return sum;
        }
        poles => poles,
    };
    let mut dividends = vec![0; terms];
    for (ratio, remainders, sign) in first.into_iter().chain(second) {
        let Some((numerator, denominator)) = ratio else {
            dividends.iter_mut().zip(&inner[1..]).for_each(|(sum, inner)| *sum += sign * inner);
            continue;
        };
        remainders.resize(terms + 1, 0);
        let (inverse, mut running) = (inverse(denominator), 0);
        for ((sum, inner), remainder) in dividends.iter_mut().zip(inner).zip(remainders.iter_mut())
        {
            let dividend = numerator * running + ((*remainder << base) + numerator * inner);
            running = quotient(dividend, inverse);
            *remainder = dividend - running * denominator;
            *sum -= sign * running;
        }
        // The first term that is left out gets the digit 0, so all of its dividend remains.
        remainders[terms] = numerator * (running + inner[terms]);
    }
    division.run(dividends.into_iter())
}

#[cfg(test)]
mod tests {
    use super::super::taylor;
    use super::*;

    #[test]
    fn random_steps_agree_with_those_in_long_numbers() {
        let (mut random, work) = (fastrand::Rng::with_seed(1), Budget::uncancellable(u64::MAX));
        for round in 0..300 {
            let (bits, is_first) = (random.usize(20..400), round % 2 == 0);
            let mut decay = f64::INFINITY;
            let mut ratio = || {
                let length = random.usize(2..=MAX_BITS);
                let below = random.i64(2..1 << length);
                let above =
                    [1, below / 2, -below / 2, random.i64(1..=below / 2)][random.usize(..4)];
                decay = decay.min((below as f64 / above.abs() as f64).log2());
                Ratio::Short([above.into(), IBig::ZERO], (below as u64).into())
            };
            let ratios = [ratio(), ratio(), if is_first { Ratio::Infinite } else { ratio() }];
            let mut nodes = vec![Node { form: [Some(0), Some(1)], inner: 0 }];
            for j in 1..8 {
                let (a, b) = (Some(random.usize(..3)), Some(random.usize(..2)));
                let form = [[a, None], [None, a], [a, b], [b, a]][random.usize(..4)];
                nodes.push(Node { form, inner: random.usize(1..=j) });
            }
            let mut values = vec![Fixed::default(); nodes.len() + 1];
            for value in values.iter_mut().filter(|_| !is_first) {
                value[0] = IBig::from(random.i8(..)) * IBig::from(3).pow(bits * 5 / 8);
            }
            values[0][0] = IBig::ONE << bits;
            let size = Size { terms: (bits as f64 / decay) as usize + 1, decay, cost: 0.0 };
            let fast = step(&nodes, &ratios, &values, size, &work).unwrap().unwrap();
            let plain = taylor::step(&nodes, &ratios, values, size, &work).unwrap();
            for (fast, plain) in fast.iter().zip(&plain) {
                let gap = (&fast[0] - &plain[0]).unsigned_abs();
                assert!(gap <= (22 * size.terms).into(), "round {round}: {gap}");
            }
        }
    }
}
