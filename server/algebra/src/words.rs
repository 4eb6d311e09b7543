//! Rows of positive entries as words, and the two products on them.
//!
//! `Li` of such a row is an iterated integral from 0, and its word lists the forms that are
//! integrated, the outermost first. The entry `a` is the word `0^(a−1) 1`: the letter 1 opens a new
//! index of the sum, and each 0 divides the term by that index.

use std::iter;

use dashu_int::UBig;
use dashu_ratio::RBig;
use plog_numerics::internal::{Budget, Letter};
use plog_syntax::Entries;
use plog_zeta::internal as products;
use smallvec::SmallVec;

use crate::combination::Combination;
use crate::obstacle::Result;

pub(crate) type Word = SmallVec<[Letter; 24]>;
pub(crate) type Rows = Combination<Entries>;

pub(crate) fn word(row: &[i64], work: &Budget) -> Result<Word> {
    work.spend(row.iter().map(|&entry| entry as u64 / 8).sum())?;
    let letters =
        |&entry: &i64| iter::repeat_n(Letter::Zero, entry as usize - 1).chain([Letter::One]);
    Ok(row.iter().flat_map(letters).collect())
}

pub(crate) fn row(word: &[Letter]) -> Entries {
    word.split_inclusive(|&letter| letter != Letter::Zero).map(|entry| entry.len() as i64).collect()
}

/// The rows of all ways to interleave two words after a prefix.
pub(crate) fn interleave(
    prefix: &[Letter],
    left: &[Letter],
    right: &[Letter],
    work: &Budget,
) -> Result<Rows> {
    let pay = |count: u64, length: u64| work.spend(count * (2 + length / 16) / 2);
    let words: Vec<(Word, UBig)> = products::interleave(prefix, [left, right], pay)?;
    let mut rows = Rows::default();
    for (word, count) in words {
        rows.add_term(row(&word), count.into());
    }
    Ok(rows)
}

/// The product of two `Li` of one argument, from their iterated integrals. Two ordered lists of
/// variables of integration can be merged into one in as many ways as the words interleave.
pub(crate) fn shuffle(left: &[i64], right: &[i64], work: &Budget) -> Result<Rows> {
    interleave(&[], &word(left, work)?, &word(right, work)?, work)
}

/// The product of two zeta values, from their sums.
pub(crate) fn stuffle(left: &[i64], right: &[i64], work: &Budget) -> Result<Rows> {
    let mut rows = Rows::default();
    products::each_stuffle([left, right], i64::saturating_add, |row| {
        rows.add_term(row.into(), RBig::ONE);
        work.spend(1 + row.len() as u64 / 4)
    })?;
    Ok(rows)
}
