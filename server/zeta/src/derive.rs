//! Derives the table from the relations, one weight after another.
//!
//! The unknowns of a weight are its Lyndon words. Products of lighter generators are known, and the
//! first candidates that the relations leave free become the new generators. The system is solved
//! modulo primes, and the solution is lifted to fractions.
//!
//! The result is a theorem for two reasons. Modulo a prime the relations and the definitions of the
//! generators have full rank in the unknowns, so over the rationals they have at most one solution.
//! And the lifted table is checked to satisfy every one of them in exact arithmetic.

use dashu_base::Gcd;
use dashu_int::IBig;
use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use crate::basis::{ALTERNATING_WEIGHT, Generator, Monomial, ZETA_WEIGHT, monomials, single};
use crate::modular::{Echelon, Lift, Prime};
use crate::polynomial::Polynomial;
use crate::relations::{self, Relation};
use crate::table::{Table, generator_line, value_line};
use crate::values::Values;
use crate::words::{MINUS_ONE, ONE, Word, ZERO, splitting};

/// Columns are kept for so many new generators of one weight.
const MOST_NEW: usize = 8;
const MOST_PRIMES: usize = 40;

/// The text of the table.
pub fn derive() -> String {
    let mut text = "# Written by `cargo run -p plog-zeta --example table`.\n".to_owned();
    for weight in 1..=ZETA_WEIGHT {
        text += &System::new(&text, weight).solve();
    }
    text
}

/// `Σ count·value(word) + sign·product`, for words by their places.
struct Form {
    terms: Vec<(usize, i64)>,
    product: Option<(Polynomial, i64)>,
}

enum Rule {
    Unknown(usize),
    /// The value is the form over this number.
    Reduces(Form, u32),
}

struct System<'a> {
    /// The table of the lighter weights.
    lighter: &'a str,
    is_alternating: bool,
    generators: Vec<Generator>,
    weight: usize,
    unknowns: Vec<Word>,
    /// For every word of the weight, in ascending order.
    rules: Vec<Rule>,
    places: FxHashMap<Word, usize>,
    relations: Vec<(Relation, Form)>,
    products: Vec<Monomial>,
}

impl<'a> System<'a> {
    fn new(lighter: &'a str, weight: usize) -> Self {
        let is_alternating = weight <= ALTERNATING_WEIGHT;
        let letters = if is_alternating { &[ZERO, MINUS_ONE, ONE][..] } else { &[ZERO, ONE] };
        let words = (0..weight).fold(vec![Word::new()], |words, _| {
            let longer =
                |word: Word| letters.iter().map(move |letter| [&word[..], &[*letter]].concat());
            words.into_iter().flat_map(longer).map(Word::from_vec).collect()
        });
        let places: FxHashMap<_, _> = words.iter().cloned().zip(0..).collect();
        let table = Table::read(lighter);
        let mut values = Values::new(&table);
        let mut product = |a: &[u8], b: &[u8]| values.polynomial(a).times(&values.polynomial(b));
        let (mut unknowns, mut rules) = (Vec::new(), Vec::new());
        for word in &words {
            rules.push(match splitting(word) {
                Some(parts) => {
                    let terms = parts.smaller.iter().map(|(word, n)| (places[word], -(*n as i64)));
                    let product = Some((product(parts.head, parts.tail), 1));
                    Rule::Reduces(Form { terms: terms.collect(), product }, parts.multiple as u32)
                }
                None if matches!(word[..], [ZERO | ONE]) => {
                    Rule::Reduces(Form { terms: Vec::new(), product: None }, 1)
                }
                None => {
                    unknowns.push(word.clone());
                    Rule::Unknown(unknowns.len() - 1)
                }
            });
        }
        let with_form = |relation: Relation| {
            let terms = relation.terms.iter().map(|(word, count)| (places[word], *count)).collect();
            let product = relation.product.as_ref().map(|[a, b]| (product(a, b), -1));
            (relation, Form { terms, product })
        };
        let relations =
            relations::of_weight(weight, is_alternating).into_iter().map(with_form).collect();
        let generators = table.generators.clone();
        let products = monomials(&generators, weight, is_alternating);
        Self {
            lighter,
            is_alternating,
            generators,
            weight,
            unknowns,
            rules,
            places,
            relations,
            products,
        }
    }

    /// The lines of this weight.
    fn solve(&self) -> String {
        let mut lift = Lift::new(self.unknowns.len() * (self.products.len() + MOST_NEW));
        let mut useful: Vec<&Form> = self.relations.iter().map(|(_, form)| form).collect();
        for prime in Prime::descending().take(MOST_PRIMES) {
            let (new, residues) = self.solve_modulo(prime, &mut useful);
            lift.include(prime, &residues);
            let lines = lift.fractions().map(|fractions| self.lines(&new, &fractions));
            if let Some(lines) = lines.filter(|lines| self.holds(lines)) {
                return lines;
            }
        }
        panic!("the relations of weight {} have no solution", self.weight)
    }

    /// The new generators, and each unknown in the products and in those. Relations that tell
    /// nothing new are dropped, so the next prime is quicker.
    fn solve_modulo(&self, prime: Prime, useful: &mut Vec<&Form>) -> (Vec<Generator>, Vec<u32>) {
        let first_new = self.unknowns.len() + self.products.len();
        let width = first_new + MOST_NEW;
        let unit = |column| Vec::from_iter((0..width).map(|other| u32::from(other == column)));
        let vector_of = |form: &Form, vectors: &[Vec<u32>]| {
            let mut sum = vec![0_i64; width];
            for (place, count) in &form.terms {
                sum.iter_mut().zip(&vectors[*place]).for_each(|(a, b)| *a += count * i64::from(*b));
            }
            if let Some((product, sign)) = &form.product {
                let scale = prime.inverse(prime.residue(&product.denominator));
                for (monomial, numerator) in &product.terms {
                    let place = self.products.iter().position(|known| known == monomial);
                    sum[self.unknowns.len() + place.expect("it has this weight")] +=
                        sign * i64::from(prime.times(prime.residue(numerator), scale));
                }
            }
            Vec::from_iter(sum.into_iter().map(|entry| entry.rem_euclid(prime.0.into()) as u32))
        };
        let mut vectors: Vec<Vec<u32>> = Vec::new();
        for rule in &self.rules {
            vectors.push(match rule {
                Rule::Unknown(column) => unit(*column),
                Rule::Reduces(form, multiple) => {
                    let mut vector = vector_of(form, &vectors);
                    prime.scale(&mut vector, prime.inverse(*multiple));
                    vector
                }
            });
        }
        let mut echelon = Echelon::new(prime, self.unknowns.len(), width);
        useful.retain(|form| echelon.insert(&vector_of(form, &vectors)));
        let mut new = Vec::new();
        for candidate in Generator::candidates(self.weight, self.is_alternating) {
            if echelon.is_solved() {
                break;
            }
            let (word, multiple) = candidate.definition();
            let form = Form { terms: vec![(self.places[&word], multiple)], product: None };
            let mut definition = vector_of(&form, &vectors);
            definition[first_new + new.len()] = prime.0 - 1;
            if echelon.insert(&definition) {
                new.push(candidate);
            }
        }
        assert!(echelon.is_solved(), "the candidates span all values");
        (new, (0..self.unknowns.len()).flat_map(|column| echelon.reduce(&unit(column))).collect())
    }

    fn lines(&self, new: &[Generator], fractions: &[RBig]) -> String {
        let all = [&self.generators[..], new].concat();
        let solved =
            self.products.iter().copied().chain((self.generators.len()..all.len()).map(single));
        let places: FxHashMap<Monomial, usize> = solved.zip(0..).collect();
        let columns = monomials(&all, self.weight, self.is_alternating);
        let mut lines: String = new.iter().map(generator_line).collect();
        for (word, row) in
            self.unknowns.iter().zip(fractions.chunks(self.products.len() + MOST_NEW))
        {
            let denominator = row.iter().fold(IBig::ONE, |lcm, fraction| {
                let own = IBig::from(fraction.denominator().clone());
                &own / IBig::from((&lcm).gcd(&own)) * lcm
            });
            let numerator = |column: &Monomial| {
                (&row[places[column]] * RBig::from(denominator.clone())).numerator().clone()
            };
            lines +=
                &value_line(word, &denominator, &Vec::from_iter(columns.iter().map(numerator)));
        }
        lines
    }

    /// Whether a table with these lines meets every relation and every definition exactly.
    fn holds(&self, lines: &str) -> bool {
        let text = [self.lighter, lines].concat();
        let table = Table::read(&text);
        let mut values = Values::new(&table);
        let mut is_equal = |terms: &[(Word, i64)], other: Option<&Polynomial>| {
            let values: Vec<_> =
                terms.iter().map(|(word, n)| (i128::from(*n), values.polynomial(word))).collect();
            let parts = values
                .iter()
                .map(|(n, value)| (*n, &**value))
                .chain(other.map(|value| (-1, value)));
            Polynomial::combination(&Vec::from_iter(parts), 1).terms.is_empty()
        };
        let are_defined = table.generators.iter().enumerate().all(|(place, generator)| {
            let itself = Polynomial::new([(single(place), IBig::ONE)], IBig::ONE);
            is_equal(&[generator.definition()], Some(&itself))
        });
        are_defined
            && self.relations.iter().all(|(relation, form)| {
                is_equal(&relation.terms, form.product.as_ref().map(|(product, _)| product))
            })
    }
}
