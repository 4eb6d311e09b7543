//! The table of the values of Lyndon words, and its text.
//!
//! A line that starts with `=` names the next generator. Any other holds a word (`m` is −1), a
//! denominator, and a numerator for each product of generators of its weight, in the order of
//! [`monomials`]. A line is parsed only when its word is asked for.

use std::sync::LazyLock;

use dashu_int::IBig;
use rustc_hash::FxHashMap;

use crate::basis::{ALTERNATING_WEIGHT, Generator, Monomial, ZETA_WEIGHT, monomials};
use crate::polynomial::Polynomial;
use crate::words::{Letter, MINUS_ONE, ONE, ZERO};

/// The table that ships, as [`derive`](crate::derive) writes it.
pub const TABLE: &str = include_str!("table.txt");

pub(crate) static SHIPPED: LazyLock<Table> = LazyLock::new(|| Table::read(TABLE));

pub(crate) struct Table<'a> {
    pub generators: Vec<Generator>,
    lines: FxHashMap<&'a str, &'a str>,
    /// The products of each weight.
    columns: Vec<Vec<Monomial>>,
}

/// How many constants span the values of a weight.
pub fn dimension(weight: usize, is_alternating: bool) -> usize {
    monomials(&SHIPPED.generators, weight, is_alternating).len()
}

impl<'a> Table<'a> {
    pub fn read(text: &'a str) -> Self {
        let (mut generators, mut lines) = (Vec::new(), FxHashMap::default());
        for (key, rest) in text.lines().filter_map(|line| line.split_once(' ')) {
            match key {
                "#" => {}
                "=" => generators.push(read_generator(rest).expect("the table is well formed")),
                _ => _ = lines.insert(key, rest),
            }
        }
        let of_weight = |weight| monomials(&generators, weight, weight <= ALTERNATING_WEIGHT);
        Self { columns: (0..=ZETA_WEIGHT).map(of_weight).collect(), generators, lines }
    }

    pub fn value(&self, word: &[Letter]) -> Option<Polynomial> {
        let line = self.lines.get(&*spelling(word))?;
        let mut numbers =
            line.split(' ').map(|number| number.parse().expect("the table is well formed"));
        let denominator = numbers.next()?;
        let mut terms: Vec<_> = self.columns[word.len()].iter().copied().zip(numbers).collect();
        terms.sort();
        Some(Polynomial::new(terms, denominator))
    }
}

fn spelling(word: &[Letter]) -> String {
    let spell = |letter: &Letter| match *letter {
        ZERO => '0',
        MINUS_ONE => 'm',
        ONE => '1',
        _ => '?',
    };
    word.iter().map(spell).collect()
}

pub(crate) fn value_line(word: &[Letter], denominator: &IBig, numerators: &[IBig]) -> String {
    let numerators: Vec<_> = numerators.iter().map(IBig::to_string).collect();
    format!("{} {denominator} {}\n", spelling(word), numerators.join(" "))
}

pub(crate) fn generator_line(generator: &Generator) -> String {
    match generator {
        Generator::PiSquared => "= pi^2\n".to_owned(),
        Generator::Log2 => "= log(2)\n".to_owned(),
        Generator::AtHalf(weight) => format!("= Li({weight})(1/2)\n"),
        Generator::Zeta(row) => {
            let entries: Vec<_> =
                row.iter().map(|entry| entry.to_string().replace('-', "~")).collect();
            format!("= zeta({})\n", entries.join(","))
        }
    }
}

fn read_generator(text: &str) -> Option<Generator> {
    let inside = text.split(['(', ')']).nth(1);
    Some(match text.split('(').next()? {
        "pi^2" => Generator::PiSquared,
        "log" => Generator::Log2,
        "Li" => Generator::AtHalf(inside?.parse().ok()?),
        _ => {
            let entries = inside?.split(',').map(|entry| entry.replace('~', "-").parse().ok());
            Generator::Zeta(entries.collect::<Option<_>>()?)
        }
    })
}
