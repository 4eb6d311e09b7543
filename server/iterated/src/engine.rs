//! The state of one task: the names of its letters and constants, and what it has worked out.
//! The modules above add their methods to it.

use std::collections::BTreeMap;
use std::rc::Rc;

use dashu_ratio::RBig;
use plog_ball::Complex;
use plog_polynomial::field::Frac;
use plog_polynomial::poly::{Poly, Var};
use plog_polynomial::work::spend;
use plog_syntax::Expr;
use plog_zeta::Values;
use plog_zeta::internal::reduce_to_lyndon_words;
use plog_zeta::words::{Letter, MINUS_ONE, ONE, Word};
use rustc_hash::FxHashMap;

use crate::constant::Constants;
use crate::function::{Function, is_plain};
use crate::refusal::{Limit, MAX_LETTERS, MAX_WEIGHT, Result, Unsupported};

/// The value of an expression with no letter, at so many bits, if it has one and that is in reach.
/// The expression may hold `Li`, `Le`, `G` and zeta values at rational points, and alternating zeta
/// values.
pub type Numbers<'a> = &'a dyn Fn(&Expr, usize) -> Option<Complex>;

/// Each root with its multiplicity.
type Roots = Rc<Vec<(RBig, i64)>>;
/// `Σ coefficient·Π Lyndon word`, with the factors in order.
type LyndonPolynomial = Rc<BTreeMap<Vec<Word>, RBig>>;

pub(crate) struct Engine<'a> {
    pub numbers: Numbers<'a>,
    pub constants: Constants,
    pub zeta: Values<'static>,
    /// The numbers that the letters below [`ONE`] name.
    letters: Vec<RBig>,
    roots: FxHashMap<Poly, Roots>,
    lyndon: FxHashMap<Word, LyndonPolynomial>,
    pub unit_values: FxHashMap<Word, Frac>,
    pub compositions: FxHashMap<(Word, Frac), Function>,
    /// Set when a function of a real argument that varies is not real.
    pub left_the_reals: bool,
}

impl<'a> Engine<'a> {
    pub fn new(numbers: Numbers<'a>) -> Self {
        let mut letters = vec![RBig::ZERO; 2];
        letters[usize::from(MINUS_ONE)] = RBig::NEG_ONE;
        Self {
            numbers,
            constants: Constants::default(),
            zeta: Values::default(),
            letters,
            roots: FxHashMap::default(),
            lyndon: FxHashMap::default(),
            unit_values: FxHashMap::default(),
            compositions: FxHashMap::default(),
            left_the_reals: false,
        }
    }

    pub fn letter(&mut self, value: &RBig) -> Result<Letter> {
        if value.is_one() {
            return Ok(ONE);
        }
        let place = self.letters.iter().position(|known| known == value).unwrap_or_else(|| {
            self.letters.push(value.clone());
            self.letters.len() - 1
        });
        Ok(Letter::try_from(place).ok().filter(|letter| *letter < ONE).ok_or(Limit::Letters)?)
    }

    pub fn value(&self, letter: Letter) -> RBig {
        if letter == ONE { RBig::ONE } else { self.letters[usize::from(letter)].clone() }
    }

    pub fn values(&self, word: &[Letter]) -> Vec<RBig> {
        word.iter().map(|letter| self.value(*letter)).collect()
    }

    pub fn word(&mut self, values: &[RBig]) -> Result<Word> {
        if values.len() > MAX_WEIGHT {
            return Err(Limit::Weight.into());
        }
        let word = values.iter().map(|value| self.letter(value)).collect::<Result<Word>>()?;
        if distinct(&word).len() > MAX_LETTERS { Err(Limit::Letters.into()) } else { Ok(word) }
    }

    /// The roots of a polynomial in its highest variable, all of which have to be rational. Factors
    /// that are constant are left aside.
    pub fn roots(&mut self, poly: &Poly) -> Result<Roots> {
        let Some(var) = poly.top().filter(|var| !var.is_constant()) else {
            return Ok(Roots::default());
        };
        if !self.roots.contains_key(poly) {
            // With rational roots, all that is not rational is in the leading coefficient.
            let monic = Frac::new(poly, poly.coefficients(var).last().expect("it is not zero"));
            if !is_plain(&monic) {
                return Err(Unsupported::IrrationalSingularity.into());
            }
            let factors = monic.num().factor().factors;
            let roots =
                factors.iter().map(|(factor, count)| Some((root(factor, var)?, *count as i64)));
            let roots = roots.collect::<Option<_>>().ok_or(Unsupported::IrrationalSingularity)?;
            self.roots.insert(poly.clone(), Rc::new(roots));
        }
        Ok(Rc::clone(&self.roots[poly]))
    }

    /// The zeros of a rational function with their orders, and its poles with negative ones. So its
    /// logarithmic derivative is `Σ order/(t − point)`.
    pub fn divisor(&mut self, f: &Frac) -> Result<Vec<(RBig, i64)>> {
        let (zeros, poles) = (self.roots(f.num())?, self.roots(f.den())?);
        let poles = poles.iter().map(|(pole, order)| (pole.clone(), -order));
        Ok(zeros.iter().cloned().chain(poles).collect())
    }

    /// A word as a shuffle polynomial in Lyndon words.
    pub fn in_lyndon_words(&mut self, word: &[Letter]) -> LyndonPolynomial {
        let of_lyndon_word = |word: &[Letter]| {
            let factors = Vec::from_iter((!word.is_empty()).then(|| Word::from_slice(word)));
            BTreeMap::from([(factors, RBig::ONE)])
        };
        reduce_to_lyndon_words(word, &mut self.lyndon, of_lyndon_word, |parts, known| {
            let mut sum = BTreeMap::<Vec<Word>, RBig>::new();
            for (factors, coefficient) in known[parts.tail].iter() {
                let mut factors = [&factors[..], &[Word::from_slice(parts.head)]].concat();
                factors.sort();
                sum.insert(factors, coefficient.clone());
            }
            for (other, count) in &parts.smaller {
                spend(60 * known[other].len());
                for (factors, coefficient) in known[other].iter() {
                    *sum.entry(factors.clone()).or_default() -= coefficient * RBig::from(*count);
                }
            }
            sum.retain(|_, coefficient| !coefficient.is_zero());
            sum.values_mut().for_each(|coefficient| *coefficient /= RBig::from(parts.multiple));
            sum
        })
    }
}

pub(crate) fn distinct<T: Ord + Clone>(items: &[T]) -> Vec<T> {
    let mut items = items.to_vec();
    items.sort();
    items.dedup();
    items
}

/// The root of a linear polynomial, if it is rational.
fn root(factor: &Poly, var: &Var) -> Option<RBig> {
    let [constant, slope] = factor.coefficients(var) else { return None };
    (-Frac::new(constant, slope)).as_rational()
}
