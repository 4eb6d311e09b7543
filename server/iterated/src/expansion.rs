//! Series at the base of a piece, in powers of `t` and of `log(t)`.

use std::cmp::Reverse;

use dashu_ratio::RBig;
use plog_polynomial::field::{Frac, UPoly};
use plog_polynomial::work::spend;
use plog_zeta::words::{Letter, ZERO};

use crate::engine::Engine;
use crate::function::{Function, Linear, number, t};

/// The `k` and `m` of `t^k·log(t)^m`. What is larger near 0 comes first.
pub(crate) type Size = (i64, Reverse<usize>);

pub(crate) const CONSTANT: Size = (0, Reverse(0));

/// The order of a rational function at a point, and its coefficients from there up to `t^last`.
pub(crate) fn laurent(f: &Frac, point: &RBig, last: i64) -> (i64, Vec<Frac>) {
    let (mut num, mut den) = UPoly::fraction(f, &t());
    if !point.is_zero() {
        (num, den) = (num.translated(&number(point)), den.translated(&number(point)));
    }
    let (above, below) = (num.order().unwrap_or(0), den.order().unwrap_or(0));
    let (order, den) = (above as i64 - below as i64, &den.coefficients()[below..]);
    let mut series: Vec<Frac> = Vec::new();
    for k in 0..(last - order + 1).max(0) as usize {
        let known: Frac = den[1..].iter().zip(series.iter().rev()).map(|(a, b)| a * b).sum();
        series.push((num.coefficient(above + k) - known) / &den[0]);
    }
    (order, series)
}

/// The order of a rational function at 0, and its first coefficient there. It must not be zero.
pub(crate) fn leading_term(f: &Frac) -> (i64, Frac) {
    let order = f.num().order(&t()) as i64 - f.den().order(&t()) as i64;
    (order, laurent(f, &RBig::ZERO, order).1.swap_remove(0))
}

impl Engine<'_> {
    /// All terms up to `t^last`, with constant coefficients.
    pub fn series(&self, function: &Function, last: i64) -> Linear<Size> {
        let mut sum = Linear::default();
        for (word, coefficient) in &function.0 {
            // Each letter but 0 brings a factor of t.
            let least = word.iter().filter(|letter| **letter != ZERO).count() as i64;
            let (order, rational) = laurent(coefficient, &RBig::ZERO, last - least);
            if rational.is_empty() {
                continue;
            }
            for (k, row) in (order..).zip(self.word_series(word, (last - order) as usize)) {
                for (logs, value) in row.iter().enumerate().filter(|(_, it)| !it.is_zero()) {
                    for (power, factor) in (k..=last).zip(&rational) {
                        sum.add_term((power, Reverse(logs)), factor * number(value));
                    }
                }
            }
        }
        sum
    }

    /// The coefficient of `t^k·log(t)^m` at `[k][m]`, by integrating letter after letter.
    fn word_series(&self, word: &[Letter], last: usize) -> Vec<Vec<RBig>> {
        let width = 1 + word.iter().rev().take_while(|letter| **letter == ZERO).count();
        spend(40 * word.len() * (last + 1) * width * (1 + last / 8));
        let mut rows = vec![vec![RBig::ZERO; width]; last + 1];
        rows[0][0] = RBig::ONE;
        for &letter in word.iter().rev() {
            // Now `rows` is to be `t` times the integrand. For `q = c·t/(t − a)`, that is
            // `q[k] = (q[k−1] − c[k−1])/a`.
            if letter != ZERO {
                let (a, mut next) = (self.value(letter), vec![RBig::ZERO; width]);
                for row in &mut rows {
                    let after = next.iter().zip(&*row).map(|(q, c)| (q - c) / &a).collect();
                    *row = std::mem::replace(&mut next, after);
                }
            }
            // ∫ L^m dt/t = L^(m+1)/(m+1), and for k > 0, t·d/dt takes t^k·L^m to t^k·(k·L^m + m·L^(m−1)).
            rows[0].rotate_right(1);
            (1..width).for_each(|m| rows[0][m] /= RBig::from(m));
            for (k, row) in rows.iter_mut().enumerate().skip(1) {
                for m in (0..width).rev() {
                    let above = row.get(m + 1).map_or(RBig::ZERO, |it| it * RBig::from(m + 1));
                    row[m] = (&row[m] - above) / RBig::from(k);
                }
            }
        }
        rows
    }

    /// The limit at the base. `Err` holds the largest term, which is not bounded.
    pub fn limit(&self, function: &Function) -> Result<Frac, (Size, Frac)> {
        match self.series(function, 0).0.pop_first() {
            None => Ok(Frac::ZERO),
            Some((CONSTANT, value)) => Ok(value),
            Some(largest) => Err(largest),
        }
    }
}
