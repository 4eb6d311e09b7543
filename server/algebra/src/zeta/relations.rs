//! The linear relations between zeta values of one weight.
//!
//! A product of two zeta values can be expanded by shuffle and by stuffle, and the two must agree.
//! That holds with the divergent `zeta(1)` as one factor too: both expansions have the one
//! divergent row `(1, v)` once, and their difference is a relation (Hoffman's). It is a case of the
//! extended double shuffle relations, proved in Ihara, Kaneko and Zagier, "Derivation and double
//! shuffle relations for multiple zeta values", Compositio Mathematica, 2006.
//!
//! Relations are made on demand, the shortest rows first, until the question is settled.

use std::iter::{self, Peekable};

use plog_numerics::internal::Budget;
use plog_syntax::Entries;
use rustc_hash::FxHashMap;

use super::up_to_duality;
use crate::combination::{Combination, Echelon};
use crate::obstacle::Result;
use crate::words::{self, Rows};

/// Ordered by length, so that long rows are rewritten in short ones.
type Key = (usize, Entries);

/// The relations of one weight that are made, and the pairs of factors that are left.
struct OfOneWeight {
    known: Echelon<Key>,
    pairs: Peekable<Box<dyn Iterator<Item = (Entries, Entries)>>>,
}

#[derive(Default)]
pub(crate) struct Relations {
    systems: FxHashMap<i64, OfOneWeight>,
}

impl Relations {
    /// What is left of a sum of zeta values of this weight, modulo the relations.
    pub fn reduce(&mut self, rows: Rows, weight: i64, work: &Budget) -> Result<Rows> {
        let OfOneWeight { known, pairs } = self.systems.entry(weight).or_insert_with(|| {
            let pairs: Box<dyn Iterator<Item = _>> = Box::new(pairs(weight));
            OfOneWeight { known: Echelon::default(), pairs: pairs.peekable() }
        });
        let mut left = known.reduce(keyed(rows), work)?;
        // A single zeta value is positive: no relation can cancel it.
        while let Some((u, v)) = pairs.peek().filter(|_| left.len() > 1) {
            let mut relation = words::shuffle(u, v, work)?;
            relation.subtract(&words::stuffle(u, v, work)?, work)?;
            let relation = known.reduce(keyed(relation), work)?;
            if !relation.is_zero() {
                known.insert_and_simplify(relation, work)?;
                work.spend(left.len() as u64)?;
                left = known.reduce(left, work)?;
            }
            pairs.next();
        }
        let mut rows = Rows::default();
        left.into_terms().for_each(|((_, row), coefficient)| rows.add_term(row, coefficient));
        Ok(rows)
    }
}

fn keyed(rows: Rows) -> Combination<Key> {
    let mut keyed = Combination::default();
    for (row, coefficient) in rows.into_terms() {
        let row = up_to_duality(&row);
        keyed.add_term((row.len(), row), coefficient);
    }
    keyed
}

/// The pairs of factors with this total weight, by their total length.
fn pairs(weight: i64) -> impl Iterator<Item = (Entries, Entries)> {
    let shapes = (2..weight).flat_map(move |length| {
        // For long rows, only light first factors are tried. Leaving out a relation can cost a
        // proof, but never makes a wrong one.
        let heaviest = if length <= 3 { weight / 2 } else { (weight / 2).min(3) };
        (1..=heaviest).flat_map(move |own_weight| {
            (1..length.min(own_weight + 1)).map(move |own_length| (length, own_weight, own_length))
        })
    });
    shapes.flat_map(move |(length, own_weight, own_length)| {
        let first_entry = own_weight.min(2);
        rows(own_weight, own_length, first_entry).flat_map(move |u| {
            rows(weight - own_weight, length - own_length, 2).map(move |v| (u.clone(), v))
        })
    })
}

/// The rows of positive entries with this weight and length that begin with at least `first`.
fn rows(weight: i64, length: i64, first: i64) -> impl Iterator<Item = Entries> {
    let start = (weight - length + 1 >= first).then(|| {
        iter::once(weight - length + 1).chain(iter::repeat_n(1, length as usize - 1)).collect()
    });
    // In descending order: lower the last entry that can be, and gather all that follows it.
    let next = |row: &Entries| {
        let place = row[..row.len() - 1].iter().rposition(|&entry| entry > 1)?;
        let mut next = row.clone();
        next[place] -= 1;
        let last = std::mem::replace(&mut next[row.len() - 1], 1);
        next[place + 1] = last + 1;
        Some(next)
    };
    iter::successors(start, next).take_while(move |row| row[0] >= first)
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::AtomicBool;

    use super::*;

    /// The dimensions are Zagier's, `d(n) = d(n−2) + d(n−3)`. A false relation would give less.
    #[test]
    fn the_relations_leave_the_known_dimensions() {
        let cancel = AtomicBool::new(false);
        let work = Budget::new(u64::MAX, &cancel);
        for (weight, dimension) in (2..).zip([1, 1, 1, 2, 2, 3, 4, 5, 7]) {
            let (mut relations, mut span) =
                (Relations::default(), std::collections::BTreeSet::new());
            // The first round makes the relations, and the second sees what they leave.
            for _ in 0..2 {
                span.clear();
                for row in (1..weight).flat_map(|length| rows(weight, length, 2)) {
                    let mut sum = Rows::term(row, 1.into());
                    sum.add_term([weight][..].into(), 1000.into());
                    span.extend(relations.reduce(sum, weight, &work).unwrap().keys().cloned());
                }
            }
            assert_eq!(span.len(), dimension, "weight {weight}");
        }
    }
}
