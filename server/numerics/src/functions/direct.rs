//! Sums the defining series in fixed point, for entries of any sign.
//!
//! The nested sums are kept as running sums, one for each entry, so a term costs a few operations
//! whatever the depth `d`. The error is below `2^(1−places)`: [`Tail`] bounds the terms left out by
//! `2^−(places+2)`, which leaves room for its own floating point, and rounding costs `2^−places`.
//!
//! **Rounding.** Let `Eⱼ ≥ 1` bound the error of the `j`-th running sum, in units, over `N` terms. The
//! innermost is only a power of `u`, and gains one unit a block, so `E_d ≤ N`. Each term adds to the
//! `j`-th sum the error of the next times `k^(−aⱼ) ≤ Gⱼ = N^max(0, −aⱼ)`, and at most two roundings.
//! Multiplying by a power of `u` enlarges no error. So `Eⱼ ≤ 3·N·Gⱼ·Eⱼ₊₁`, and the total is below
//! `(4N)^(d+1) · Π Gⱼ`, which is below `2^guard`.

use std::f64::consts::LN_2;

use dashu_base::{Abs, BitTest, EstimatedLog2};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use plog_ball::Real;
use plog_syntax::Family;

use super::cost::operation_cost;
use crate::obstacle::Result;
use crate::polylog::Polylog;
use crate::work::Budget;

const MAX_TERMS: u64 = 1 << 36;

/// How to sum one series to an error below `2^(1−places)`.
pub(super) struct Direct {
    terms: u64,
    places: usize,
    /// Further bits, which absorb the rounding errors.
    guard: f64,
    pub cost: f64,
}

impl Direct {
    /// `None` if no practical number of terms is known to be enough. Needs `0 < |u| ≤ 1`.
    pub fn plan(row: &[i64], u: &RBig, places: usize) -> Option<Self> {
        let tail = Tail::new(row, u);
        let enough = |terms: u64| tail.log_bound(terms as f64) <= -(places as f64 + 2.0) * LN_2;
        let mut terms = row.len() as u64 + 1;
        while !enough(terms) {
            terms = Some(terms + 1 + terms / 32).filter(|&terms| terms < MAX_TERMS)?;
        }
        let growth: f64 = row.iter().map(|&entry| (-entry).max(0) as f64).sum();
        let levels = row.len() as f64;
        let length = (terms as f64).log2();
        let guard = (levels + 1.0) * (length + 2.0) + growth * length + 2.0;
        let bits = places as f64 + guard;
        let point_bits = u.denominator().bit_len() as f64;
        let per_entry = |&entry: &i64| {
            let power_bits = (entry.unsigned_abs() as f64 * length).min(bits);
            let scaling = 2.0 * operation_cost(bits, point_bits) / block_length(u) as f64;
            scaling + 2.0 * operation_cost(bits, power_bits)
        };
        let cost = terms as f64 * row.iter().map(per_entry).sum::<f64>();
        Some(Self { terms, places, guard, cost })
    }

    pub fn sum(&self, polylog: &Polylog, u: &RBig, bits: usize, work: &Budget) -> Result<Real> {
        work.afford(self.cost as u64)?;
        let guard = self.guard as usize;
        let depth = polylog.row.len();
        // Terms go in blocks, so that few operations involve `u = p/q`. In a block of `n` terms
        // after the `m`-th, the term of `u^(m+i)` has the whole weight `p^i·q^(n−i)`.
        let (p, q, n) = (u.numerator(), u.denominator().as_ibig(), block_length(u));
        let weights: Vec<IBig> = (1..=n).map(|i| p.pow(i) * q.pow(n - i)).collect();
        let block_factor = RBig::from_parts(p.pow(n), u.denominator().pow(n));
        // For j > 0, sums[j] is u^m times the sum over the indices from the j-th on, up to k.
        // sums[0] is the weighted sum of the block.
        let mut sums = vec![IBig::ZERO; depth + 1];
        sums[depth] = IBig::ONE << (self.places + guard);
        let (mut total, mut term) = (IBig::ZERO, IBig::ZERO);
        let cost_of_block = (self.cost / self.terms as f64 * n as f64) as u64 + 1;
        for m in (0..self.terms).step_by(n) {
            work.advance(cost_of_block)?;
            for (k, weight) in (m + 1..=self.terms).zip(&weights) {
                for step in 0..depth {
                    // Li needs the inner sum before this k is in it, Le after.
                    let j = if polylog.family == Family::Li { step } else { depth - 1 - step };
                    term.clone_from(&sums[j + 1]);
                    divide_by_power(&mut term, k, polylog.row[j]);
                    if j == 0 {
                        term *= weight;
                    }
                    sums[j] += &term;
                }
            }
            total += std::mem::take(&mut sums[0]) / block_factor.denominator();
            sums[1..].iter_mut().for_each(|sum| scale(sum, &block_factor));
        }
        let exponent = -((self.places + guard) as i64);
        Ok(Real::new(total, UBig::ONE << (guard + 1), exponent, bits))
    }
}

/// Multiplies a fixed-point number by a fraction, with an error below one unit.
fn scale(value: &mut IBig, by: &RBig) {
    if *by.numerator() != IBig::ONE {
        *value *= by.numerator();
    }
    match by.denominator().trailing_zeros() {
        Some(shift) if dashu_base::PowerOfTwo::is_power_of_two(by.denominator()) => {
            *value >>= shift;
        }
        _ => *value /= by.denominator().as_ibig(),
    }
}

/// As many terms as keep their weights within a machine word.
fn block_length(u: &RBig) -> usize {
    (64 / u.denominator().bit_len()).max(1)
}

/// Divides by `k^entry`, with an error below one unit.
fn divide_by_power(value: &mut IBig, k: u64, entry: i64) {
    let count = entry.unsigned_abs();
    let power = match u32::try_from(count).ok().and_then(|count| k.checked_pow(count)) {
        Some(power) => IBig::from(power),
        None if k == 1 => return,
        None if entry > 0 && count.saturating_mul(k.ilog2().into()) > value.bit_len() as u64 => {
            return *value = IBig::ZERO;
        }
        None => IBig::from(k).pow(count as usize),
    };
    if entry > 0 { *value /= power } else { *value *= power }
}

/// The `k`-th term is at most `k^power · (1 + ln k)^logs · |u|^k`: an inner index with a positive
/// entry sums to at most `1 + ln k`, and any other to at most `k^(1−entry)`.
struct Tail {
    power: f64,
    logs: f64,
    /// At least `ln |u|`.
    log_size: f64,
}

impl Tail {
    fn new(row: &[i64], u: &RBig) -> Self {
        let inner = row[1..].iter().map(|&entry| (1 - entry).max(0) as f64);
        let logs = row[1..].iter().filter(|&&entry| entry > 0).count() as f64;
        let gap = (RBig::ONE - u.clone().abs()).to_f64().value();
        let log_size = if gap < 0.9 { (-gap).ln_1p() } else { f64::from(u.log2_bounds().1) * LN_2 };
        Self { power: inner.sum::<f64>() - row[0] as f64, logs, log_size: log_size * (1.0 - 1e-6) }
    }

    /// At least the logarithm of the sum of the terms after the `n`-th.
    fn log_bound(&self, n: f64) -> f64 {
        let last = self.power * n.ln() + self.logs * n.ln().ln_1p() + n * self.log_size;
        // A later term is at most the last times `(k/n)^growth · |u|^(k−n)`, because
        // `ln(1 + ln k)` is concave in `ln k`. And `k/n ≤ exp((k−n)/n)`, so the terms fall at least
        // as `exp(−decay·(k−n))`, which sums to less than `1/decay`.
        let growth = self.power + self.logs / (1.0 + n.ln());
        let decay = -(growth.max(0.0) / n + self.log_size);
        let geometric = if decay > 0.0 { 1.0 / decay } else { f64::INFINITY };
        // Or, for any `|u| ≤ 1`, they sum to less than the integral of `(k/n)^−2` from `n` on.
        let by_integral = if growth <= -2.0 { n } else { f64::INFINITY };
        last + geometric.min(by_integral).ln()
    }
}
