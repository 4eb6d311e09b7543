//! One polylogarithm, `Li` or `Le` at `x` or `1−x`, and its derivative.
//!
//! `Li(a1,…,ak)(u) = Σ u^n1/(n1^a1 ⋯ nk^ak)` over `n1 > … > nk ≥ 1`, and `Le` has `≥` for `>`. The
//! entries are whole numbers of either sign.

use plog_syntax::{Entries, Family};
use smallvec::smallvec;

use crate::alphabet::{Argument, Letter};
use crate::obstacle::{Obstacle, Result};

/// The forms in `dF_a(u) = F_b(u) · Σ form(u)`, where `b` is `a` with its first entry lowered, or
/// dropped if that is 1.
///
/// Term by term, `u·d/du` lowers the first entry. If that leaves 0, the sum over `n1` is geometric:
/// `u^(n2−1)` times `u/(1−u)` for `Li`, and times `1/(1−u)` for `Le`. Last, `1/(u·(1−u))` is
/// `1/u + 1/(1−u)`.
pub fn derivative_forms(family: Family, first: i64, alone: bool) -> &'static [Letter] {
    match family {
        _ if first != 1 => &[Letter::Zero],
        Family::Le if !alone => &[Letter::Zero, Letter::One],
        _ => &[Letter::One],
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Polylog {
    pub argument: Argument,
    pub family: Family,
    pub row: Entries,
}

impl Polylog {
    /// With one entry, `Le` is `Li`, and is kept as that.
    pub fn new(family: Family, row: Entries, argument: Argument) -> Self {
        Self { family: if row.len() == 1 { Family::Li } else { family }, row, argument }
    }

    /// `Li` of this row at `x`.
    pub fn li(row: Entries) -> Self {
        Self::new(Family::Li, row, Argument::X)
    }

    /// The written function, if its argument is `x` or `1−x`.
    pub fn read(written: &plog_syntax::Polylog) -> Option<Self> {
        Some(Self::new(written.family, written.row.clone(), Argument::of(&written.argument)?))
    }

    /// The function whose value at 1 is `zeta(row)`.
    pub fn of_zeta(row: &Entries) -> Result<Self> {
        let polylog = Self::li(row.clone());
        if !polylog.converges_at_one() {
            return Err(Obstacle::DivergentZeta(row.clone().into()));
        }
        Ok(polylog)
    }

    /// Minus the logarithm of the letter's denominator, as an `Li(1)`.
    pub fn minus_log(letter: Letter) -> Self {
        Self::new(Family::Li, smallvec![1], letter.denominator().complement())
    }

    pub fn is_positive(&self) -> bool {
        self.row.iter().all(|&entry| entry > 0)
    }

    /// Whether this is a power of a logarithm, up to a factor.
    pub fn is_log_power(&self) -> bool {
        self.family == Family::Li && self.row.iter().all(|&entry| entry == 1)
    }

    pub fn weight(&self) -> u64 {
        self.row.iter().fold(0, |sum, entry| sum.saturating_add(entry.unsigned_abs()))
    }

    /// The lowest power in the series.
    pub fn valuation(&self) -> usize {
        if self.family == Family::Li { self.row.len() } else { 1 }
    }

    /// Whether the series converges where the argument is 1: `a1 + … + ak > k` for every `k`.
    /// The first `k` indices may all be about `n`, in about `n^k` ways, and the terms are positive.
    pub fn converges_at_one(&self) -> bool {
        let mut excess = 0i128;
        self.row.iter().all(|&entry| {
            excess += i128::from(entry) - 1;
            excess > 0
        })
    }

    /// The forms in its derivative, as forms in its argument.
    pub fn letters(&self) -> &'static [Letter] {
        derivative_forms(self.family, self.row[0], self.row.len() == 1)
    }

    /// The same as forms in `x`, each to be taken times the slope of the argument.
    pub fn poles(&self) -> impl Iterator<Item = Letter> + use<> {
        let argument = self.argument;
        self.letters().iter().map(move |&letter| argument.preimage(letter))
    }

    /// The function in the derivative. `Li(1)` has none.
    pub fn lowered(&self) -> Option<Self> {
        if self.row[0] == 1 { self.without_first() } else { Some(self.raised(-1)) }
    }

    pub fn without_first(&self) -> Option<Self> {
        (self.row.len() > 1).then(|| Self::new(self.family, self.row[1..].into(), self.argument))
    }

    pub fn raised(&self, by: i64) -> Self {
        let mut raised = self.clone();
        raised.row[0] += by;
        raised
    }

    /// The function of a family whose row is this one with a 1 in front.
    pub fn prepended(&self, family: Family) -> Self {
        let mut row = self.row.clone();
        row.insert(0, 1);
        Self::new(family, row, self.argument)
    }
}
