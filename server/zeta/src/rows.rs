//! Nested sums with signs, and the stuffle product by which they multiply.
//!
//! The row `s1,…,sd` stands for the sum over `k1 > … > kd ≥ 1` of `Π 1/kj^|sj|`, with a factor
//! `(−1)^kj` for each negative `sj`.

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::iter;

use plog_budget::implicit::spend;

use crate::products::each_stuffle;
use crate::words::{MINUS_ONE, ONE, Word, ZERO};

pub type Row = Vec<i16>;

pub fn weight(row: &[i16]) -> usize {
    row.iter().map(|entry| usize::from(entry.unsigned_abs())).sum()
}

/// The word `w` and the sign with which the sum, with a further factor `t^k1`, is `±G(w; t)`.
pub fn word(row: &[i16]) -> (Word, i64) {
    let (mut word, mut is_negative) = (Word::new(), false);
    for entry in row {
        is_negative ^= *entry < 0;
        word.extend(iter::repeat_n(ZERO, usize::from(entry.unsigned_abs()) - 1));
        word.push(if is_negative { MINUS_ONE } else { ONE });
    }
    (word, if row.len().is_multiple_of(2) { 1 } else { -1 })
}

/// The product of two nested sums with one upper bound: the larger first index is that of one or
/// of the other, or they are equal.
pub fn stuffle(a: &[i16], b: &[i16]) -> BTreeMap<Row, u64> {
    let merge = |x: i16, y: i16| (x.abs() + y.abs()) * x.signum() * y.signum();
    let mut product = BTreeMap::new();
    let Ok(()) = each_stuffle([a, b], merge, |row| {
        spend(30 * row.len() as u64);
        *product.entry(row.to_vec()).or_default() += 1;
        Ok::<(), Infallible>(())
    });
    product
}

/// Every row of a weight.
pub fn all(weight: usize, with_signs: bool) -> Vec<Row> {
    if weight == 0 {
        return vec![Row::new()];
    }
    let mut rows = Vec::new();
    for size in 1..=weight {
        for rest in all(weight - size, with_signs) {
            for sign in [1, -1].into_iter().take(1 + usize::from(with_signs)) {
                rows.push([&[sign * size as i16], &rest[..]].concat());
            }
        }
    }
    rows
}
