//! The styles in which a function is written.

use plog_polynomial::field::Frac;
use plog_syntax::{Entries, Expr, Family, Operation};
use plog_zeta::words::{ONE, Word, ZERO, prepended};

use crate::classical::{Factor, Form, Setting};
use crate::engine::Engine;
use crate::function::Function;
use crate::lower::polylog;

/// How a function is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Style {
    /// With `log` and `Li(k)` where those suffice.
    Classical,
    /// Products are shuffled out, and leave `Li` or `G` times a power of the logarithm at the base.
    Li,
    /// The same, with `Le` for `Li`.
    Le,
}

pub(crate) fn in_style(
    engine: &mut Engine,
    function: &Function,
    style: Style,
    setting: &Setting,
) -> Expr {
    if style == Style::Classical {
        return engine.classical(function, setting);
    }
    let shuffled = linear(engine, function, style, setting);
    if setting.piece.base.is_zero() {
        return shuffled;
    }
    // Words that start at an arbitrary end of an interval hide a function's own name.
    let is_word = |node: &Expr| matches!(node.as_operation(), Some(Operation::Iterated { .. }));
    let cost = |expr: &Expr| {
        let length = if style == Style::Li { expr.to_string().len() } else { 0 };
        (expr.find(&is_word).is_some(), length)
    };
    std::cmp::min_by_key(shuffled, engine.classical(function, setting), cost)
}

/// Each term with one word that does not end in 0, times a power of the logarithm at the base.
fn linear(engine: &mut Engine, function: &Function, style: Style, setting: &Setting) -> Expr {
    let (mut rest, mut form, mut names) = (function.clone(), Form::default(), Vec::new());
    let zeros = |word: &Word| word.iter().rev().take_while(|letter| **letter == ZERO).count();
    let is_row =
        |word: &Word| style == Style::Le && word.iter().all(|letter| [ZERO, ONE].contains(letter));
    // Each step takes a word away and brings in only words with fewer closing zeros, or fewer ones.
    let rank = |word: &&Word| (zeros(word), word.iter().filter(|letter| **letter == ONE).count());
    while let Some(word) = rest.0.keys().max_by_key(rank).cloned() {
        let head = Word::from_slice(&word[..word.len() - zeros(&word)]);
        let mut factors = vec![Factor::Word(Word::from_slice(&[ZERO])); zeros(&word)];
        let mut value = Function::word(head.clone());
        if is_row(&head) && head.iter().filter(|letter| **letter == ONE).count() > 1 {
            let row = row_of(&head);
            value = le(&head);
            factors.push(Factor::Named(head.len(), names.len()));
            names.push(polylog(
                Family::Le,
                row,
                engine.writer(setting.variable).whole(&setting.piece.t()),
            ));
        } else if !head.is_empty() {
            factors.push(Factor::Word(head));
        }
        let log = Function::word(Word::from_slice(&[ZERO])).pow(zeros(&word) as u32);
        let value = log.and_then(|log| value.times(&log)).expect("it is no heavier than the word");
        let coefficient = &rest.0[&word] / &value.0[&word];
        rest.add(&value, &-&coefficient);
        form.add_term(factors, coefficient);
    }
    let form = engine.with_short_constants(form);
    engine.written(&form, &names, setting)
}

/// The row that a word of zeros and ones spells, if it ends in a one.
pub(crate) fn row_of(word: &Word) -> Entries {
    word.split_inclusive(|letter| *letter == ONE).map(|run| run.len() as i64).collect()
}

/// `Le` of the row that a word spells: each comma of the row may become a plus, which turns a letter
/// 1 into 0, and `Li` is its word with a sign for each 1.
fn le(word: &Word) -> Function {
    let mut sum = Function::rational(Frac::ONE);
    for (place, letter) in word.iter().rev().enumerate() {
        for (tail, coefficient) in std::mem::take(&mut sum).0 {
            if place > 0 {
                sum.add_term(prepended(ZERO, &tail), coefficient.clone());
            }
            if *letter == ONE {
                sum.add_term(prepended(ONE, &tail), -coefficient);
            }
        }
    }
    sum
}
