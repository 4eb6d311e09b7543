//! Iterated integrals from 0 to 1, with any complex letters. Scaling brings any other end to 1.
//!
//! The words and their inner parts form a triangular system, `f₀ = 1` and `fⱼ′ = formⱼ · fᵢ` with
//! `i < j`, in which words that end alike share their functions. It is carried along a path by Taylor
//! steps. If 1 is itself a letter, no step can reach it. Then the path is cut half way, and its
//! second half is turned round by `t → 1−t`: an iterated integral over both halves is the sum, over
//! the ways to cut its word, of their products.
//!
//! # The error
//!
//! Let the longest word have `w` forms, and let there be `k` steps of at most `N` terms.
//!
//! **One step.** Let `s` run from 0 to 1 over the step, and let `ρ ≤ 1/2` bound its ratios. A form has
//! at most two poles, so the system is majorised by `gⱼ′ = 2ρ·gⱼ₋₁/(1 − ρs)`. From values below `M`,
//! that gives at most `M·Σ L^m/m!` over `m ≤ w`, where `L = −2·ln(1 − ρs)`. This is majorised by
//! `M/(1 − ρs)²`, so the `n`-th coefficients are below `M·(n+1)·ρ^n`, and the terms after the `N`-th
//! sum to at most `2M·(N+3)·ρ^(N+1)`. In the first step `dt/t` only divides the `n`-th coefficient by
//! `n`, and the same bound follows by induction on `j`, since `1/n + 1/2 ≤ 1` for `n ≥ 2` and the
//! coefficients of `s` are at most `2ρ`.
//!
//! **Many steps.** The system is linear, so errors grow as values do. `L` is at most `ln 4` at the end
//! of a step, and over `k` steps these add. So nothing grows by more than `4^k`, nor by more than
//! `(1 + k·ln 4)^w`. The smaller of the two is at most `2^growth`, and `M` is too.
//!
//! **Truncation** thus costs at most `k · 2^(2·growth) · 2(N+3)·ρ^(N+1)`, and each step takes an `N`
//! that makes this less than `2^−places`.
//!
//! **Rounding.** What is multiplied by a ratio is at most `M·ρ^n·(n+1)(n+2)/2 < 2M`, and below `4M` as
//! computed while the errors are below 1, which is checked at the end. So if a ratio is known
//! within `δ`, a product is off by less than `4Mδ` and 3 units, and a division by `n` by less than 2.
//! Let `ε` be the larger of one unit and `4Mδ`. A term of one function has one division and two
//! products. Those are in running sums that are at least halved at each term, so each reaches the
//! coefficients with at most `8ε` in all. That makes `18ε`, and the later functions of the step
//! multiply it by at most 4. In all that is `72·w·N·k·2^growth·ε`, which is below `2^guard·ε`.

use std::iter;

use dashu_base::{BitTest, EstimatedLog2};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use plog_ball::{Complex, Error, Real};
use rustc_hash::FxHashMap;

use super::path::{self, Step};
use super::place::{Gaussian, Place};
use super::taylor::{self, Fixed, Form, Node, Ratio, Size};
use super::{ball_product_cost, spigot};
use crate::alphabet::Letter;
use crate::obstacle::Result;
use crate::polylog::Polylog;
use crate::work::{Budget, Limit};

/// The most forms in all the words together. Each is a function that has to be kept.
const MAX_FORMS: u64 = 1 << 20;

/// Words that are to be found together. The outermost form of each is the first.
#[derive(Default)]
pub(super) struct Words {
    letters: Vec<Place>,
    words: Vec<Vec<Form>>,
    forms: u64,
}

impl Words {
    /// Adds `G(letters; 1)`, whose last letter is not 0, and gives its index.
    pub fn add(&mut self, letters: &[&Place], work: &Budget) -> Result<usize> {
        self.make_room(letters.len() as u64, work)?;
        work.spend((letters.len() * self.letters.len() / 8) as u64)?;
        let word = letters.iter().map(|letter| [Some(self.index(letter)), None]).collect();
        self.push(word)
    }

    /// Adds a polylogarithm with a positive row, at the argument whose reciprocal is given.
    pub fn add_polylog(&mut self, polylog: &Polylog, pole: &Place, work: &Budget) -> Result<usize> {
        self.make_room(polylog.weight(), work)?;
        let places = [&Place::ZERO, pole];
        let functions = iter::successors(Some(polylog.clone()), Polylog::lowered);
        let form = |function: Polylog| {
            Letter::ALL.map(|letter| {
                function.letters().contains(&letter).then(|| self.index(places[letter.index()]))
            })
        };
        let word = functions.map(form).collect();
        self.push(word)
    }

    /// How many forms the words have together.
    pub fn forms(&self) -> u64 {
        self.forms
    }

    fn make_room(&mut self, forms: u64, work: &Budget) -> Result<()> {
        self.forms = self.forms.saturating_add(forms);
        if self.forms > MAX_FORMS {
            return Err(Limit::Work.into());
        }
        Ok(work.spend(forms)?)
    }

    fn index(&mut self, letter: &Place) -> usize {
        self.letters.iter().position(|known| known == letter).unwrap_or_else(|| {
            self.letters.push(letter.clone());
            self.letters.len() - 1
        })
    }

    fn push(&mut self, word: Vec<Form>) -> Result<usize> {
        if word[0].iter().flatten().any(|&letter| self.letters[letter] == Place::ONE) {
            return Err(Error::Undefined.into());
        }
        self.words.push(word);
        Ok(self.words.len() - 1)
    }

    /// How to find all the words, with errors of about `2^−places` if the letters are exact.
    pub fn plan(self, places: usize, work: &Budget) -> Result<Continuation> {
        let Self { letters, words, .. } = self;
        let keeps_real: Vec<bool> = letters.iter().map(path::keeps_real).collect();
        let is_real =
            |word: &Vec<Form>| word.iter().flatten().flatten().all(|&letter| keeps_real[letter]);
        let is_real = words.iter().map(is_real).collect();
        let corner = path::corner(&letters)?;
        let inside_out = words.iter().map(|word| word.iter().rev().copied());
        if !letters.contains(&Place::ONE) {
            let through = [corner, Gaussian::ONE];
            let through = &through[usize::from(through[0].im.is_zero())..];
            let inner = Walk::plan(letters, inside_out, through, places, work)?;
            return Ok(Continuation { inner, outer: None, is_real });
        }
        // Going backwards changes the sign of each form.
        let turned = words.iter().map(|word| word.iter().map(|&[plus, minus]| [minus, plus]));
        let reflected = letters.iter().map(Place::reflected).collect();
        let outer = Walk::plan(reflected, turned, &[&Gaussian::ONE - &corner], places, work)?;
        let inner = Walk::plan(letters, inside_out, &[corner], places, work)?;
        Ok(Continuation { inner, outer: Some(outer), is_real })
    }
}

pub(super) struct Continuation {
    inner: Walk,
    /// From 1 backwards, if the path is cut.
    outer: Option<Walk>,
    /// For each word, whether it is real along the straight path.
    is_real: Vec<bool>,
}

impl Continuation {
    /// The cost is counted in steps of work.
    pub fn cost(&self) -> f64 {
        self.inner.cost() + self.outer.as_ref().map_or(0.0, Walk::cost)
    }

    /// The value of each word.
    pub fn run(&self, bits: usize, work: &Budget) -> Result<Vec<Complex>> {
        work.afford(self.cost() as u64)?;
        let inner = self.inner.run(bits, work)?;
        let outer = self.outer.as_ref().map(|walk| walk.run(bits, work)).transpose()?;
        let mut values = Vec::new();
        for (word, functions) in self.inner.words.iter().enumerate() {
            let value = match self.outer.as_ref().zip(outer.as_ref()) {
                None => inner[functions[functions.len() - 1]].clone(),
                Some((walk, outer)) => {
                    work.spend(functions.len() as u64 * ball_product_cost(bits))?;
                    let cuts = functions.iter().zip(walk.words[word].iter().rev());
                    let products = cuts.map(|(&first, &second)| &inner[first] * &outer[second]);
                    products.fold(Complex::integer(0, bits), |sum, product| &sum + &product)
                }
            };
            values.push(if self.is_real[word] { value.re.into() } else { value });
        }
        Ok(values)
    }
}

/// A system of functions, and the steps that carry it from 0 to a point that is no letter.
struct Walk {
    letters: Vec<Place>,
    nodes: Vec<Node>,
    /// For each word, its functions by rising length, from the constant 1 on.
    words: Vec<Vec<usize>>,
    steps: Vec<(Step, Size)>,
    places: usize,
    growth: usize,
    guard: usize,
}

impl Walk {
    /// The words are given with the innermost form first.
    fn plan(
        letters: Vec<Place>,
        spellings: impl Iterator<Item = impl Iterator<Item = Form>>,
        through: &[Gaussian],
        places: usize,
        work: &Budget,
    ) -> Result<Self> {
        let (mut nodes, mut words, mut known) = (Vec::new(), Vec::new(), FxHashMap::default());
        for spelling in spellings {
            let mut functions = vec![0];
            for form in spelling {
                let node = Node { form, inner: functions[functions.len() - 1] };
                functions.push(*known.entry(node).or_insert_with(|| {
                    nodes.push(node);
                    nodes.len()
                }));
            }
            words.push(functions);
        }
        let steps = path::steps(&letters, through, work)?;
        let weight = words.iter().map(|word| word.len() - 1).max().unwrap_or(1) as f64;
        let count = steps.len() as f64;
        let growth = (2.0 * count).min(weight * (1.0 + 1.4 * count).log2()).ceil();
        let wanted = places as f64 + 2.0 * growth + count.log2() + 1.0;
        // This is more than any `N + 3`, and so the second term is more than `log₂(N + 3)`.
        let most_terms = wanted + 70.0;
        let wanted = wanted + most_terms.log2();
        let guard = (growth + (73.0 * weight * most_terms * count).log2()).ceil() as usize;
        let bits = places + guard;
        let is_real = through.iter().all(|point| point.im.is_zero())
            && letters.iter().all(|letter| letter.ball(8).is_real());
        let priced = |step: Step| {
            let lengths = letters.iter().map(|letter| ratio_length(letter, &step, bits));
            let ratio_bits = lengths.map(|length| length.unwrap_or(bits)).max().unwrap_or(0);
            let terms = (wanted / step.decay).ceil();
            let cost = step_cost(terms, nodes.len(), bits, ratio_bits, is_real);
            let size = Size { terms: terms as usize, decay: step.decay, cost };
            (step, size)
        };
        let steps = steps.into_iter().map(priced).collect();
        Ok(Self { letters, nodes, words, steps, places, growth: growth as usize, guard })
    }

    fn cost(&self) -> f64 {
        self.steps.iter().map(|(_, size)| size.cost).sum()
    }

    /// The value of each function at the end.
    fn run(&self, bits: usize, work: &Budget) -> Result<Vec<Complex>> {
        let point = self.places + self.guard;
        let mut values = vec![Fixed::default(); self.nodes.len() + 1];
        values[0][0] = IBig::ONE << point;
        // `ε` is at most `2^slack` units.
        let mut slack = 0;
        for (step, size) in &self.steps {
            let ratios = self.letters.iter().map(|letter| self.ratio(letter, step, &mut slack));
            let ratios = ratios.collect::<Result<Vec<_>>>()?;
            if slack + 2 > self.places as i64 {
                return Err(Error::Imprecise.into());
            }
            values = spigot::step(&self.nodes, &ratios, &values, *size, work)
                .unwrap_or_else(|| taylor::step(&self.nodes, &ratios, values, *size, work))?;
        }
        let radius = UBig::ONE << (self.guard + slack as usize + 1);
        let ball = |mid| Real::new(mid, radius.clone(), -(point as i64), bits);
        Ok(values.into_iter().map(|[re, im]| Complex { re: ball(re), im: ball(im) }).collect())
    }

    fn ratio(&self, letter: &Place, step: &Step, slack: &mut i64) -> Result<Ratio> {
        let point = self.places + self.guard;
        if let Place::Exact(exact) = letter {
            if *exact == step.centre {
                return Ok(Ratio::Infinite);
            }
            if ratio_length(letter, step, point).is_some()
                && let Some(ratio) = step.length.over(&(exact - &step.centre))
            {
                return Ok(Ratio::short(&ratio));
            }
        }
        // `δ` is below four times the larger of the radius and the rounding of a part.
        let places = point + self.growth + 4;
        let ball = step.length.ball(places + 8).over(&letter.minus(&step.centre, places + 8))?;
        *slack = (*slack).max(ball.spread() + places as i64);
        Ok(Ratio::long(&ball, places))
    }
}

/// About the length of a ratio as a fraction, if that is the cheaper way to write it.
fn ratio_length(letter: &Place, step: &Step, bits: usize) -> Option<usize> {
    let Place::Exact(exact) = letter else { return None };
    Some((exact.length() + step.centre.length()) / 2).filter(|&length| length <= 32 + bits / 8)
}

/// The steps of work for one Taylor step, with finding its ratios.
fn step_cost(terms: f64, nodes: usize, bits: usize, ratio_bits: usize, is_real: bool) -> f64 {
    let in_words = spigot::term_cost(bits, ratio_bits, nodes).filter(|_| is_real);
    let term = in_words.unwrap_or_else(|| taylor::term_cost(bits, ratio_bits, is_real));
    40.0 + nodes as f64 * (10.0 + terms * term)
}

/// About the steps of work for one polylogarithm at `−1 ≤ u ≤ 1`, found with no planning.
pub(super) fn rough_cost(weight: u64, u: &RBig, places: usize) -> f64 {
    let weight = weight as f64;
    let steps = if u.is_one() {
        2.0
    } else if *u > RBig::ZERO {
        1.0 - f64::from((RBig::ONE - u).log2_bounds().0)
    } else {
        3.0
    };
    let growth = (2.0 * steps).min(weight * (1.0 + 1.4 * steps).log2());
    let bits = places as f64 + 2.0 * growth + 24.0;
    // Finding the path, and the balls at its end, adds to each step.
    let ratio_bits = u.denominator().bit_len() + steps as usize;
    steps * (150.0 + step_cost(bits, weight as usize, bits as usize, ratio_bits, true))
}
