//! The sum of a slow series from its first terms, by the d-transformation of Levin and Sidi.
//!
//! Terms such as `z^n·n^α·log(n)^k`, and sums of them, satisfy a linear recurrence of some order `m`
//! whose coefficients are series in `1/n`. Summing that by parts shows that what is left after `n`
//! terms is `Σ n^(k+1)·Δ^k(aₙ)·gₖ(n)` over `k < m`, where each `gₖ` is a series in `1/n` too. Cutting
//! those series short leaves linear equations for the sum, one for each `n`. Neither `z` nor `α` has to
//! be known, and rising orders are tried until one settles.

use plog_ball::{Complex, Real};

use super::{centre, with_error};
use crate::functions::ball_product_cost;
use crate::obstacle::Result;
use crate::work::Budget;

/// Orders of the recurrence, each with the most coefficients of one of its series.
const SHAPES: [(usize, usize); 5] = [(1, 18), (2, 15), (3, 15), (4, 13), (6, 11)];

pub(super) fn accelerate(terms: &[Complex], goal: usize, work: &Budget) -> Result<Option<Complex>> {
    let bits = terms.iter().map(Complex::bits).max().unwrap_or(0).max(4 * goal);
    let mut sums = vec![Complex::integer(0, bits)];
    for term in terms {
        sums.push(&sums[sums.len() - 1] + term);
    }
    if !seems_to_converge(&sums) {
        return Ok(None);
    }
    let terms: Vec<Complex> =
        terms.iter().map(|term| centre(term).map(|part| part.with_bits(bits))).collect();
    let mut best: Option<(Complex, i64)> = None;
    for (order, length) in SHAPES {
        let length = length.min((terms.len() * 7 / 8).saturating_sub(order + 2) / order);
        let cost = ((order * length) as u64).pow(3) * ball_product_cost(bits);
        if length < 6 || (best.is_some() && cost + cost / 8 > work.left()) {
            break;
        }
        work.spend(cost)?;
        let estimates = eliminate(equations(&terms, &sums, order, length), order);
        // Slow convergence would pass for none if only neighbours were compared.
        let Some(last) = estimates.last() else { continue };
        let earlier = &estimates[(estimates.len() - 1) * 2 / 3..estimates.len() - 1];
        let Some(error) = earlier.iter().map(|other| (other - last).magnitude()).max() else {
            continue;
        };
        if best.as_ref().is_none_or(|best| error < best.1) {
            best = Some((last.clone(), error));
        }
        if error < sums[terms.len()].magnitude() - 3 * goal as i64 / 4 {
            break;
        }
    }
    let floor = sums[terms.len()].spread().max(sums[terms.len()].magnitude() - 2 * goal as i64);
    Ok(best.map(|(value, error)| with_error(&value, error.max(floor) + 2)))
}

/// The equations would give a value to a divergent series too. So the partial sums have to move
/// less in the second half of the list than in the quarter before it.
fn seems_to_converge(sums: &[Complex]) -> bool {
    let scale = sums.iter().map(Complex::magnitude).max().unwrap_or(0);
    let range = |part: &[Complex]| {
        let moves = part.iter().map(|sum| (sum - &part[0]).map(|axis| axis.shifted(-scale)));
        let moves: Vec<[f64; 2]> = moves.map(|step| [step.re.to_f64(), step.im.to_f64()]).collect();
        let width = |axis: usize| {
            let along = || moves.iter().map(|step| step[axis]);
            along().fold(0.0, f64::max) - along().fold(0.0, f64::min)
        };
        width(0).hypot(width(1))
    };
    let count = sums.len() - 1;
    range(&sums[count / 2..]) <= 0.95 * range(&sums[count / 4..=count / 2])
}

/// Rows that end in 1 and a partial sum, after the factors of the unknown coefficients.
fn equations(
    terms: &[Complex],
    sums: &[Complex],
    order: usize,
    length: usize,
) -> Vec<Vec<Complex>> {
    let (count, last) = (order * length + 1, terms.len() - order);
    // An odd stride lets the rows see a sign that alternates.
    let stride = ((last * 7 / 8 / count).max(1) - 1) | 1;
    let row = |n: usize| {
        let (mut differences, mut factors) = (terms[n..n + order].to_vec(), Vec::new());
        let bits = terms[n].bits();
        let (index, mut power) = (Real::integer(n + 1, bits), Real::integer(1, bits));
        for _ in 0..order {
            power = &power * &index;
            factors.push(differences[0].map(|part| part * &power));
            differences = differences.windows(2).map(|pair| &pair[1] - &pair[0]).collect();
        }
        for earlier in 0..order * (length - 1) {
            factors.push(factors[earlier].map(|part| part.over_integer(n + 1)));
        }
        factors.extend([Complex::integer(1, bits), sums[n].clone()]);
        factors.iter().map(centre).collect()
    };
    (0..count).map(|k| row(last - k * stride)).collect()
}

/// Removes the unknown coefficients one by one, and gives the estimate after each `order` of them.
fn eliminate(mut rows: Vec<Vec<Complex>>, order: usize) -> Vec<Complex> {
    let (unknowns, mut estimates) = (rows.len() - 1, Vec::new());
    for column in 0..unknowns {
        // Only the next few rows may be the pivot, so that each estimate has equations of its own.
        let near = 0..rows.len().min(order + 1);
        let best = near.max_by_key(|&row| rows[row][column].magnitude()).unwrap_or(0);
        let pivot = rows.remove(best);
        for row in &mut rows {
            let Ok(factor) = row[column].over(&pivot[column]) else { continue };
            let factor = centre(&factor);
            for (entry, above) in row.iter_mut().zip(&pivot).skip(column + 1) {
                *entry = centre(&(&*entry - &(above * &factor)));
            }
        }
        if (column + 1) % order == 0 {
            estimates.extend(rows[0][unknowns + 1].over(&rows[0][unknowns]).as_ref().map(centre));
        }
    }
    estimates
}
