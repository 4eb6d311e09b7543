//! What is known about zeta values: `zeta(a1,…,ak) = Σ 1/(n1^a1 ⋯ nk^ak)` over `n1 > … > nk ≥ 1`.
//!
//! Every rewriting here is a theorem, and none is fitted to digits. So whatever they reduce to
//! zero is zero. That they find all relations is only conjectured, and nothing rests on it.

mod relations;

use std::iter;

use dashu_ratio::RBig;
use plog_numerics::internal::{Budget, Letter};
use plog_syntax::Entries;

pub(crate) use relations::Relations;

use crate::obstacle::Result;
use crate::words::{Rows, Word, interleave, row, word};

/// Of a convergent row of positive entries and its dual, the shorter or smaller.
///
/// They have the same zeta value: `x → 1−x` in the iterated integral from 0 to 1 reverses the word
/// and reflects its letters.
pub(crate) fn up_to_duality(original: &Entries) -> Entries {
    let weight: i128 = original.iter().map(|&entry| i128::from(entry)).sum();
    // The lengths of a row and its dual add up to the weight.
    if weight > 2 * original.len() as i128 {
        return original.clone();
    }
    let letters = |&entry: &i64| {
        iter::once(Letter::Zero).chain(iter::repeat_n(Letter::One, entry as usize - 1))
    };
    let dual = row(&original.iter().rev().flat_map(letters).collect::<Word>());
    if (dual.len(), &dual) < (original.len(), original) { dual } else { original.clone() }
}

/// The value of `Li_row` at 1 with `log(0)` taken as 0, in convergent rows. The entries must be
/// positive.
///
/// Near 1 each `Li` is a polynomial in `log(1−x)` plus terms that vanish, and the value is the
/// constant term. Taking it respects products, and sends `1^k` to 0 for `k > 0`. In
/// `Σ_j (−1)^j · 1^(k−j) ш 0(1^j ш w)`, each word with fewer than `k` leading ones has the factor
/// `(1 − 1)^m` with `m > 0`, so the sum is `1^k 0 w`. Only `j = k` has a value, and so that word has
/// the value of `(−1)^k · 0(1^k ш w)`.
pub(crate) fn regularised(row: &Entries, work: &Budget) -> Result<Rows> {
    match row.iter().position(|&entry| entry > 1) {
        None => Ok(Rows::default()),
        Some(0) => Ok(Rows::term(row.clone(), RBig::ONE)),
        Some(ones) => {
            let word = word(row, work)?;
            let rows = interleave(&[Letter::Zero], &word[..ones], &word[ones + 1..], work)?;
            if ones % 2 == 0 { Ok(rows) } else { rows.scaled(&RBig::NEG_ONE, work) }
        }
    }
}
