//! The theorems from which the table follows.
//!
//! The shuffle relations are not listed, since the reduction to Lyndon words builds them in.

use crate::rows::{self, Row};
use crate::words::Word;

/// `Σ count·value(word)` is the product of the values of two words, or else zero.
pub(crate) struct Relation {
    pub terms: Vec<(Word, i64)>,
    pub product: Option<[Word; 2]>,
}

pub(crate) fn of_weight(weight: usize, is_alternating: bool) -> Vec<Relation> {
    let convergent = |weight| {
        let rows = rows::all(weight, is_alternating);
        rows.into_iter().filter(|row| row[0] != 1).collect::<Vec<_>>()
    };
    let mut relations = Vec::new();
    for light in 1..=weight / 2 {
        let heavy = convergent(weight - light);
        for a in convergent(light).into_iter().chain((light == 1).then(|| vec![1])) {
            relations.extend(heavy.iter().map(|b| stuffle(&a, b)));
        }
    }
    if is_alternating {
        let rows = rows::all(weight, false);
        relations.extend(rows.iter().filter(|row| row[0] != 1).map(distribution));
    }
    relations
}

/// Convergent nested sums multiply by the stuffle product.
///
/// It also holds for `a = (1)`, which is Hoffman's relation. Both the stuffle and the shuffle of 1
/// with `b` hold the one divergent row `(1,b)`, once, and their difference has the value 0. The
/// regularised value of the shuffle is `0·value(b)`, so that of the stuffle is the same.
fn stuffle(a: &Row, b: &Row) -> Relation {
    let ((first, x), (second, y)) = (rows::word(a), rows::word(b));
    let term = |(row, count): (Row, u64)| {
        let (word, sign) = rows::word(&row);
        (word, sign * x * y * count as i64)
    };
    let terms = rows::stuffle(a, b).into_iter().map(term).collect();
    Relation { terms, product: Some([first, second]) }
}

/// The sum over all choices of signs keeps the even indices only, each `2^depth` times. With
/// `k = 2j` that is `2^(depth − weight)` times the sum without signs.
fn distribution(row: &Row) -> Relation {
    let scale = 1 << (rows::weight(row) - row.len());
    let signed = |signs: u32| {
        let entries = row.iter().enumerate();
        let row: Row =
            entries.map(|(k, entry)| if signs >> k & 1 == 1 { -entry } else { *entry }).collect();
        (rows::word(&row).0, scale)
    };
    let terms = (0..1 << row.len()).map(signed).chain([(rows::word(row).0, -1)]).collect();
    Relation { terms, product: None }
}
