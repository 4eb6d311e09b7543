//! The value of any word, from those of the Lyndon words.

use std::rc::Rc;

use dashu_int::IBig;
use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use crate::basis::{ALTERNATING_WEIGHT, Generator, ZETA_WEIGHT, exponent};
use crate::polynomial::Polynomial;
use crate::table::{SHIPPED, Table};
use crate::words::{Letter, MINUS_ONE, ONE, Splitting, Word, ZERO, splitting};

/// A rational multiple of a product of powers of generators.
pub type Term<'a> = (RBig, Vec<(&'a Generator, u32)>);

/// Remembers the values that it has worked out. Its work is paid from the implicit budget.
pub struct Values<'a> {
    table: &'a Table<'a>,
    known: FxHashMap<Word, Rc<Polynomial>>,
}

impl Default for Values<'static> {
    fn default() -> Self {
        Self::new(&SHIPPED)
    }
}

impl<'a> Values<'a> {
    pub(crate) fn new(table: &'a Table<'a>) -> Self {
        Self { table, known: FxHashMap::default() }
    }

    /// `None` if the word has another letter, or is past the weights of the table.
    pub fn of(&mut self, word: &[Letter]) -> Option<Vec<Term<'a>>> {
        let most = if word.contains(&MINUS_ONE) { ALTERNATING_WEIGHT } else { ZETA_WEIGHT };
        if word.len() > most || !word.iter().all(|letter| [ZERO, MINUS_ONE, ONE].contains(letter)) {
            return None;
        }
        let (value, generators) = (self.polynomial(word), &self.table.generators);
        let term = |(monomial, numerator): &(_, IBig)| {
            let powers = generators
                .iter()
                .enumerate()
                .map(|(k, generator)| (generator, exponent(*monomial, k)));
            let coefficient = RBig::from_parts_signed(numerator.clone(), value.denominator.clone());
            (coefficient, powers.filter(|(_, power)| *power > 0).collect())
        };
        Some(value.terms.iter().map(term).collect())
    }

    pub(crate) fn polynomial(&mut self, word: &[Letter]) -> Rc<Polynomial> {
        let of_lyndon_word = |word: &[Letter]| match word {
            [] => Polynomial::new([(0, IBig::ONE)], IBig::ONE),
            [ZERO | ONE] => Polynomial::new([], IBig::ONE),
            _ => self.table.value(word).expect("the table has every Lyndon word"),
        };
        reduce_to_lyndon_words(word, &mut self.known, of_lyndon_word, |parts, known| {
            let product = known[parts.head].times(&known[parts.tail]);
            let others = parts.smaller.iter().map(|(word, n)| (-(*n as i128), &*known[word]));
            Polynomial::combination(&Vec::from_iter(others.chain([(1, &product)])), parts.multiple)
        })
    }
}

/// Finds the value of a word from those of the Lyndon words and the empty word, and remembers all
/// that it needs on the way. `of_splitting` is called once the parts of a splitting are known.
///
/// It works through a list, not by recursion: a word may need thousands of smaller ones in turn.
pub fn reduce_to_lyndon_words<Value>(
    word: &[Letter],
    known: &mut FxHashMap<Word, Rc<Value>>,
    of_lyndon_word: impl Fn(&[Letter]) -> Value,
    of_splitting: impl Fn(&Splitting, &FxHashMap<Word, Rc<Value>>) -> Value,
) -> Rc<Value> {
    let mut pending = vec![Word::from_slice(word)];
    while let Some(word) = pending.pop() {
        if known.contains_key(&word) {
            continue;
        }
        let Some(parts) = splitting(&word) else {
            known.insert(word.clone(), Rc::new(of_lyndon_word(&word)));
            continue;
        };
        let needed = parts.smaller.iter().rev().map(|(word, _)| &word[..]);
        let needed = needed.chain([parts.head, parts.tail]);
        let missing = Vec::from_iter(needed.filter(|word| !known.contains_key(*word)));
        if missing.is_empty() {
            let value = of_splitting(&parts, known);
            known.insert(word, Rc::new(value));
        } else {
            pending.extend([&word[..]].into_iter().chain(missing).map(Word::from_slice));
        }
    }
    Rc::clone(&known[word])
}
