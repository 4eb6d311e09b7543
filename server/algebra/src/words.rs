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
use rustc_hash::FxHashMap;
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

/// All ways to interleave two words after a prefix. Equal beginnings are merged as they arise.
pub(crate) fn interleave(
    prefix: &[Letter],
    left: &[Letter],
    right: &[Letter],
    work: &Budget,
) -> Result<Rows> {
    // A beginning, and how many of its letters came from the left word.
    let mut beginnings = FxHashMap::from_iter([((Word::from(prefix), 0), UBig::ONE)]);
    for length in 0..left.len() + right.len() {
        work.spend(beginnings.len() as u64 * (2 + length as u64 / 16))?;
        let mut longer = FxHashMap::<_, UBig>::default();
        for ((beginning, taken), count) in beginnings {
            let choices = [(left.get(taken), taken + 1), (right.get(length - taken), taken)];
            for (letter, taken) in choices {
                if let Some(&letter) = letter {
                    let mut word = beginning.clone();
                    word.push(letter);
                    *longer.entry((word, taken)).or_default() += &count;
                }
            }
        }
        beginnings = longer;
    }
    let mut rows = Rows::default();
    for ((word, _), count) in beginnings {
        rows.add_term(row(&word), count.into());
    }
    Ok(rows)
}

/// The product of two `Li` of one argument, from their iterated integrals. Two ordered lists of
/// variables of integration can be merged into one in as many ways as the words interleave.
pub(crate) fn shuffle(left: &[i64], right: &[i64], work: &Budget) -> Result<Rows> {
    interleave(&[], &word(left, work)?, &word(right, work)?, work)
}

/// The product of two zeta values, from their sums. The largest index is that of the left sum, that
/// of the right one, or both at once, and then the entries add.
pub(crate) fn stuffle(left: &[i64], right: &[i64], work: &Budget) -> Result<Rows> {
    let mut rows = Rows::default();
    let mut open = vec![(Entries::new(), left, right)];
    while let Some((mut beginning, left, right)) = open.pop() {
        work.spend(1 + beginning.len() as u64 / 4)?;
        let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right) else {
            beginning.extend(left.iter().chain(right).copied());
            rows.add_term(beginning, RBig::ONE);
            continue;
        };
        for (entry, left, right) in
            [(*a, left_rest, right), (*b, left, right_rest), (a + b, left_rest, right_rest)]
        {
            open.push((beginning.iter().copied().chain([entry]).collect(), left, right));
        }
    }
    Ok(rows)
}
