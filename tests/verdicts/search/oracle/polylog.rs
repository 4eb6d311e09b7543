//! Polylogarithms and zeta values. Nearly all are written as `G`, whose differential equation is
//! solved by Taylor series in steps along the real axis.

use plog_syntax::{Family, Function};

use super::elementary::{call, power};
use super::estimate::{Estimate, Gap, Value};
use super::work::Work;

const ZERO: Estimate = Estimate::exact(0.0);
const ONE: Estimate = Estimate::exact(1.0);
/// A step goes at most this part of the way to the nearest singular point.
const REACH: f64 = 0.4;

/// `G(letters; z)`.
pub fn iterated(letters: &[Estimate], z: Estimate, work: &Work) -> Value {
    let zeros = letters.iter().rev().take_while(|letter| is_zero(**letter)).count();
    if letters.is_empty() {
        return Ok(ONE);
    }
    if zeros == 0 {
        return without_trailing_zero(letters, z, work);
    }
    // The shuffle product with `G(0; z)` has this word once for each of its trailing zeros.
    let shorter = &letters[..letters.len() - 1];
    let mut sum = call(Function::Log, z)? * iterated(shorter, z, work)?;
    for place in 0..letters.len() - zeros {
        let word = [&shorter[..place], &[ZERO], &shorter[place..]].concat();
        sum = sum - iterated(&word, z, work)?;
    }
    sum.over(Estimate::exact(zeros as f64))
}

fn is_zero(number: Estimate) -> bool {
    number.value == 0.0 && number.error == 0.0
}

fn without_trailing_zero(letters: &[Estimate], z: Estimate, work: &Work) -> Value {
    if z.value < 0.0 {
        return without_trailing_zero(&Vec::from_iter(letters.iter().map(|a| -*a)), -z, work);
    }
    if letters.iter().any(|letter| !is_zero(*letter) && !letter.is_nonzero()) {
        return Err(Gap::Unclear);
    }
    let is_at_end = |letter: Estimate| letter.value > 0.0 && !(letter - z).is_nonzero();
    if letters
        .iter()
        .any(|&letter| 0.0 < letter.value && letter.value < z.value && !is_at_end(letter))
    {
        return Err(Gap::NotReal);
    }
    if !letters.iter().copied().any(is_at_end) {
        return along_the_axis(letters, z, work);
    }
    let blur = z.error + letters.iter().map(|letter| letter.error).sum::<f64>();
    if is_at_end(letters[0]) || blur > 1e-14 * z.value {
        return Err(Gap::Unclear);
    }
    // The path is cut in the middle, and its second half is walked backwards from the singular end.
    let mirror = |&letter: &Estimate| if is_at_end(letter) { ZERO } else { z - letter };
    let mut sum = ZERO;
    for cut in 0..=letters.len() {
        let back = Vec::from_iter(letters[..cut].iter().rev().map(mirror));
        let halves = iterated(&back, z * 0.5, work)? * iterated(&letters[cut..], z * 0.5, work)?;
        sum = if cut % 2 == 0 { sum + halves } else { sum - halves };
    }
    Ok(sum.widened(1e4 * blur / z.value))
}

/// No letter lies on the path from 0 to `z`, which is not negative.
fn along_the_axis(letters: &[Estimate], z: Estimate, work: &Work) -> Value {
    // `values[j]` is `G` of the letters from place `j` on, at the point `center`.
    let mut values = vec![0.0; letters.len()];
    let (mut center, mut error) = (0.0, 0.0);
    while center < z.value {
        let distances = letters.iter().map(|letter| (letter.value - center).abs());
        let radius = distances.filter(|distance| *distance > 0.0).fold(f64::INFINITY, f64::min);
        let next = z.value.min(center + REACH * radius);
        let step = next - center;
        if step == 0.0 {
            return Err(Gap::Unclear);
        }
        let count = (-38.0 / (step / radius).ln()) as usize + letters.len() + 1;
        work.spend(count * letters.len() / 8 + 1)?;
        // The coefficient at place `k` is multiplied by `step^k`.
        let mut series = vec![0.0; count + 1];
        series[0] = 1.0;
        let mut size = 0.0;
        for (letter, value) in letters.iter().zip(&mut values).rev() {
            let (ratio, mut own, mut k) = (step / (center - letter.value), *value, 0);
            let is_at_pole = center == letter.value;
            (*value, size) = (0.0, 0.0);
            // A `while` loop is several times as fast as an iterator in a debug build.
            while k <= count {
                let (inner, order) = (series[k], k as f64);
                if is_at_pole {
                    own = if k == 0 { 0.0 } else { inner / order };
                }
                (series[k], *value, size) = (own, *value + own, size + own.abs());
                own = (inner - order * own) * ratio / (order + 1.0);
                k += 1;
            }
        }
        error += 8.0 * f64::EPSILON * size;
        center = next;
    }
    let rest = values.get(1).map_or(1.0, |rest| rest.abs());
    let largest = values.iter().fold(1.0, |largest: f64, value| largest.max(value.abs()));
    for letter in letters.iter().filter(|letter| letter.error > 0.0) {
        let distance = letter.value.abs().min((letter.value - z.value).abs());
        error += 4.0 * largest * letter.error / distance;
    }
    if z.error > 0.0 {
        error += z.error * rest / (z.value - letters[0].value).abs();
    }
    Estimate { value: values[0], error: error + f64::MIN_POSITIVE }.finite()
}

/// `H(entries; z)`, where an entry `±m` is `m - 1` zeros and then `±1`.
pub fn harmonic(entries: &[i64], z: Estimate, work: &Work) -> Value {
    let mut letters = Vec::new();
    for entry in entries {
        letters.extend((1..entry.abs()).map(|_| ZERO));
        letters.push(Estimate::exact(entry.signum() as f64));
    }
    let ones = entries.iter().filter(|entry| **entry > 0).count();
    Ok(iterated(&letters, z, work)? * if ones % 2 == 0 { 1.0 } else { -1.0 })
}

/// The sum over falling indices of `z^k1` times the product of `sign^k / k^entry`, where the entries are
/// positive. In the family `Le`, indices may be equal.
pub fn nested_sum(family: Family, row: &[(i64, f64)], z: Estimate, work: &Work) -> Value {
    let merges = if family == Family::Le { row.len().saturating_sub(1) } else { 0 };
    let mut sum = ZERO;
    for merged in 0..1_u64 << merges.min(40) {
        let (mut letters, mut sign, mut factor) = (Vec::new(), 1.0, 1.0);
        for (place, (entry, own_sign)) in row.iter().enumerate() {
            sign *= own_sign;
            letters.extend((1..*entry).map(|_| ZERO));
            let joins_next = place < merges && merged >> place & 1 == 1;
            letters.push(if joins_next { ZERO } else { Estimate::exact(sign) });
            factor *= if joins_next { 1.0 } else { -1.0 };
        }
        sum = sum + iterated(&letters, z, work)? * factor;
    }
    Ok(sum)
}

/// `Li` or `Le`, with entries of either sign.
pub fn polylog(family: Family, row: &[i64], z: Estimate, work: &Work) -> Value {
    if row.iter().all(|entry| *entry > 0) {
        return nested_sum(family, &Vec::from_iter(row.iter().map(|entry| (*entry, 1.0))), z, work);
    }
    if z.value.abs() > 0.9 {
        return Err(Gap::Unclear);
    }
    // `inner[j]` sums over the entries from place `j` on, with the index at most `k`.
    let mut inner = vec![ZERO; row.len()];
    inner.push(ONE);
    let (mut sum, mut z_power) = (ZERO, ONE);
    for k in 1_u32.. {
        work.spend(4 * row.len())?;
        let weight = |j: usize| power(Estimate::exact(k.into()), Estimate::exact(-row[j] as f64));
        let before = inner.clone();
        for j in (1..row.len()).rev() {
            let below = if family == Family::Le { inner[j + 1] } else { before[j + 1] };
            inner[j] = inner[j] + weight(j)? * below;
        }
        z_power = z_power * z;
        let term = z_power * weight(0)? * if family == Family::Le { inner[1] } else { before[1] };
        sum = sum + term;
        if k > 8 && term.value.abs() <= 1e-18 * sum.value.abs() {
            break;
        }
    }
    sum.widened(1e-16 * sum.value.abs()).finite()
}
