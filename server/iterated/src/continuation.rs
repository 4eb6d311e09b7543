//! Words at another argument, and their values at rational points.
//!
//! `G(a, w; r(t))` has the derivative `G(w; r(t))·d log(r − a)`, so integrating brings it to words
//! in `t`, up to its regularised value at `t = 0`. That is the value of `G` near the point `r(0)`,
//! which is found by going there from 0 along the real line, from letter to letter. Each stretch is
//! an integral from 0 to 1 with other letters, and those are the constants of the engine.
//!
//! The recursion is real: a constant with two letters is brought to a standard point by a change of
//! argument. That change needs only zeta values, so it ends.
//!
//! The path passes a letter `c` so that `log(1 − z/c)` gains `+iπ`. This is the principal branch of
//! each logarithm, and makes `Li` continuous from below on its cut.

use dashu_base::Abs;
use dashu_ratio::RBig;
use plog_polynomial::field::Frac;
use plog_zeta::words::{Letter, ONE, Word, ZERO};

use crate::constant::Constant;
use crate::engine::{Engine, distinct};
use crate::expansion::leading_term;
use crate::function::{Function, coordinate, number, t};
use crate::refusal::Result;

/// The integrals of all tails of a word along a path so far: `values[j]` is that of `letters[j..]`.
struct Path {
    letters: Vec<RBig>,
    values: Vec<Frac>,
}

impl Path {
    fn new(letters: Vec<RBig>) -> Self {
        let mut values = vec![Frac::ZERO; letters.len()];
        values.push(Frac::ONE);
        Self { letters, values }
    }

    /// Goes on by a stretch, given the integral of each part of the word along it (Chen's formula).
    fn extend(&mut self, mut integral: impl FnMut(&[RBig]) -> Result<Frac>) -> Result<()> {
        for j in 0..self.letters.len() {
            for k in j + 1..=self.letters.len() {
                if !self.values[k].is_zero() {
                    let part = integral(&self.letters[j..k])?;
                    self.values[j] = &self.values[j] + part * &self.values[k];
                }
            }
        }
        Ok(())
    }

    /// Goes on by a stretch infinitely near a point, or infinity, along which the logarithm of the
    /// distance changes by so much. Only letters that are singular there notice it.
    fn turn(&mut self, point: Option<&RBig>, change: &Frac) -> Result<()> {
        if change.is_zero() {
            return Ok(());
        }
        self.extend(|part| {
            let is_singular = part.iter().all(|letter| point.is_none_or(|point| letter == point));
            let power = |power, k| power * change / Frac::integer(k);
            Ok(if is_singular { (1..=part.len()).fold(Frac::ONE, power) } else { Frac::ZERO })
        })
    }
}

impl Engine<'_> {
    /// `f(r(t))` for small `t`, where `r` is a rational function that is not constant.
    pub fn substitute(&mut self, function: &Function, r: &Frac) -> Result<Function> {
        if *r == coordinate() {
            return Ok(function.clone());
        }
        let mut sum = Function::default();
        for (word, coefficient) in &function.0 {
            sum.add(&self.compose(word, r)?, &coefficient.with(&t(), r));
        }
        Ok(sum)
    }

    fn compose(&mut self, word: &[Letter], r: &Frac) -> Result<Function> {
        let Some((first, rest)) = word.split_first() else {
            return Ok(Function::rational(Frac::ONE));
        };
        let key = (Word::from_slice(word), r.clone());
        if let Some(known) = self.compositions.get(&key) {
            return Ok(known.scaled(&Frac::ONE));
        }
        let (inner, mut sum) = (self.compose(rest, r)?, Function::default());
        for (point, order) in self.divisor(&(r - number(&self.value(*first))))? {
            for (tail, coefficient) in &inner.0 {
                sum.add_term(self.longer(&point, tail)?, coefficient * Frac::integer(order));
            }
        }
        sum.add_term(Word::new(), self.value_near(word, r)?);
        self.compositions.insert(key, sum.clone());
        Ok(sum)
    }

    /// The limit of `G(word; r(t))` at `t = 0`, with `log(t)` taken as 0.
    fn value_near(&mut self, word: &[Letter], r: &Frac) -> Result<Frac> {
        let leading = |f: &Frac| {
            let (order, scale) = leading_term(f);
            (order, scale.as_rational().expect("the argument has rational coefficients"))
        };
        // r is `point + scale·t^m + …`, or `scale/t^m + …` if there is no point.
        let (point, scale) = match leading(r) {
            (..0, scale) => (None, scale),
            (1.., scale) => (Some(RBig::ZERO), scale),
            (0, point) => (Some(point.clone()), leading(&(r - number(&point))).1),
        };
        // Mirrored if need be, the path goes to the right.
        let is_mirrored = *point.as_ref().filter(|it| !it.is_zero()).unwrap_or(&scale) < RBig::ZERO;
        let mirror = |value: RBig| if is_mirrored { -value } else { value };
        let (point, scale) = (point.map(mirror), mirror(scale));
        let mut path = Path::new(self.values(word).into_iter().map(mirror).collect());
        let (half_turn, mut here) = (self.constants.i_pi(), RBig::ZERO);
        if is_mirrored {
            path.turn(Some(&here), &half_turn)?;
        }
        for letter in distinct(&path.letters) {
            if letter > here && point.as_ref().is_none_or(|point| letter < *point) {
                self.go(&mut path, &here, &letter)?;
                path.turn(Some(&letter), &half_turn)?;
                here = letter;
            }
        }
        match &point {
            None => self.go_to_infinity(&mut path, &here)?,
            Some(point) if point.is_zero() => {}
            Some(point) => {
                self.go(&mut path, &here, point)?;
                if scale > RBig::ZERO {
                    path.turn(Some(point), &half_turn)?;
                }
            }
        }
        path.turn(point.as_ref(), &self.constants.log(&scale))?;
        Ok(path.values.swap_remove(0))
    }

    /// Goes from one point to another with no letter between. At both, the logarithm of the distance
    /// is regularised to 0, and so it is `∓log(length)` in the coordinate from 0 to 1.
    fn go(&mut self, path: &mut Path, from: &RBig, to: &RBig) -> Result<()> {
        let length = to - from;
        let log = self.constants.log(&length);
        path.turn(Some(from), &log)?;
        path.extend(|part| {
            let word = self.word(&Vec::from_iter(part.iter().map(|it| (it - from) / &length)))?;
            self.unit_value(&word)
        })?;
        path.turn(Some(to), &-log)
    }

    /// With `z = from + scale·s/(1 − s)`, the form `dz/(z − c)` is `ds/(s − s(c)) − ds/(s − 1)`. The
    /// scale sends the nearest letter behind to infinity, which keeps zeta values zeta values.
    fn go_to_infinity(&mut self, path: &mut Path, from: &RBig) -> Result<()> {
        let behind = path.letters.iter().filter(|letter| *letter < from).max();
        let scale = behind.map_or(RBig::ONE, |letter| from - letter);
        let log = self.constants.log(&scale);
        path.turn(Some(from), &log)?;
        path.extend(|part| {
            let mut words = Function::rational(Frac::ONE);
            for letter in part.iter().rev() {
                let (distance, tails) = (letter - from, std::mem::take(&mut words));
                let below = &distance + &scale;
                for (tail, count) in tails.0 {
                    if !below.is_zero() {
                        words.add_term(self.longer(&(&distance / &below), &tail)?, count.clone());
                    }
                    words.add_term(self.longer(&RBig::ONE, &tail)?, -count);
                }
            }
            words.0.iter().map(|(word, count)| Ok(self.unit_value(word)? * count)).sum()
        })?;
        path.turn(None, &-log)
    }

    /// `G(word; 1)`, regularised at both ends, for letters that are not between 0 and 1.
    fn unit_value(&mut self, word: &[Letter]) -> Result<Frac> {
        if let Some(known) = self.unit_values.get(word) {
            return Ok(known.clone());
        }
        let letters = self.values(word);
        let reversed = Vec::from_iter(letters.iter().rev().map(|letter| RBig::ONE - letter));
        let reversed = self.word(&reversed)?;
        let value = if let Some(terms) = self.zeta.of(word) {
            self.constants.of_terms(terms)
        } else if let Some(terms) = self.zeta.of(&reversed) {
            self.constants.of_terms(terms) * sign(word.len())
        } else if let Some(value) = self.riemann_value(word) {
            value
        } else {
            let mut sum = Frac::ZERO;
            for (factors, coefficient) in self.in_lyndon_words(word).iter() {
                let mut product = number(coefficient);
                for factor in factors {
                    let value = match &factor[..] == word {
                        true => self.lyndon_value(&letters, &reversed)?,
                        false => self.unit_value(factor)?,
                    };
                    product = product * value;
                }
                sum = sum + product;
            }
            sum
        };
        self.unit_values.insert(Word::from_slice(word), value.clone());
        Ok(value)
    }

    /// `−Li(n)(±1)` past the table, where `Li(n)(−1) = (2^(1−n) − 1)·ζ(n)`.
    fn riemann_value(&mut self, word: &[Letter]) -> Option<Frac> {
        let (last, zeros) = word.split_last()?;
        let n = word.len() as i64;
        (self.value(*last).abs().is_one() && zeros.iter().all(|it| *it == ZERO)).then_some(())?;
        let zeta = match n % 2 {
            0 => self.constants.riemann(n),
            _ => self.constants.get(Constant::Basis(plog_zeta::Generator::Zeta(vec![n as i16]))),
        };
        Some(if *last == ONE { -zeta } else { zeta * (Frac::ONE - Frac::integer(2).pow(1 - n)) })
    }

    /// A value that the table does not have. With two letters it is a polylogarithm at a point.
    fn lyndon_value(&mut self, letters: &[RBig], reversed: &Word) -> Result<Frac> {
        let opaque = Constant::Word(letters.to_vec());
        match &distinct(letters)[..] {
            [a] => Ok(self.constants.log(&(RBig::ONE - RBig::ONE / a))),
            [a, b] if a.is_zero() || b.is_zero() => {
                let other = a + b;
                let plain =
                    letters.iter().map(|it| if it.is_zero() { ZERO } else { ONE }).collect();
                match standard_point(RBig::ONE / other) {
                    Some((point, r)) => {
                        let moved = self.substitute(&Function::word(plain), &r)?;
                        self.at(&moved, &point)
                    }
                    None => Ok(self.constants.get(opaque)),
                }
            }
            [a, b] if a.is_one() || b.is_one() => {
                Ok(self.unit_value(reversed)? * sign(letters.len()))
            }
            [a, b] => {
                // With the letters moved to 0 and 1, the path is one from 0 after the inverse of another.
                let plain: Word =
                    letters.iter().map(|it| if it == a { ZERO } else { ONE }).collect();
                let (start, end) = (-a / (b - a), (RBig::ONE - a) / (b - a));
                let mut sum = Frac::ZERO;
                for k in 0..=plain.len() {
                    let back = Function::word(plain[k..].iter().rev().copied().collect());
                    let forth = self.at(&Function::word(plain[..k].into()), &end)?;
                    sum = sum + forth * self.at(&back, &start)? * sign(plain.len() - k);
                }
                Ok(sum)
            }
            _ => Ok(self.constants.get(opaque)),
        }
    }

    /// The value at a point that is neither 0, nor a letter, nor a pole.
    fn at(&mut self, function: &Function, point: &RBig) -> Result<Frac> {
        let approach = number(point) * (Frac::ONE - coordinate());
        let mut sum = Frac::ZERO;
        for (word, coefficient) in &function.0 {
            sum = sum + self.value_near(word, &approach)? * coefficient.with(&t(), &number(point));
        }
        Ok(sum)
    }
}

fn sign(minus_signs: usize) -> Frac {
    if minus_signs.is_multiple_of(2) { Frac::ONE } else { -Frac::ONE }
}

/// For `z < 1`, the point between 0 and 1/2 and the map that permutes 0, 1 and ∞ and takes it to
/// `z`. `None` if `z` is there already, or is one of the points of the table.
fn standard_point(z: RBig) -> Option<(RBig, Frac)> {
    let (t, one) = (coordinate(), RBig::ONE);
    if z < RBig::NEG_ONE {
        Some((&one / (&one - z), Frac::ONE - t.inverse()))
    } else if RBig::NEG_ONE < z && z < RBig::ZERO {
        Some((&z / (&z - one), &t / (&t - Frac::ONE)))
    } else if &z + &z > one && z < one {
        Some((one - z, Frac::ONE - t))
    } else {
        None
    }
}
