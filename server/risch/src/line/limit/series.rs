//! Series in scales, with a bound on what is left out, and their arithmetic.
//!
//! A coefficient is a constant, or a **wave**: a function such as `sin(x)` at infinity, of which it
//! is only known that it stays bounded. Waves may be added and multiplied, and no more.

use std::cmp::Ordering;

use plog_syntax::Function;

use super::super::constant::{Snag, Step};
use super::scale::{Arithmetic, Growth, Scale};
use crate::field::Frac;

pub(super) type Term = (Scale, Frac);

/// `Σ coefficient·scale + O(error)`. The scales fall, and are all above the error.
#[derive(Clone, Debug)]
pub(super) struct Series {
    pub terms: Vec<Term>,
    /// `None` if nothing is left out.
    pub error: Option<Scale>,
}

impl Series {
    pub fn term(scale: Scale, coefficient: Frac) -> Self {
        let terms = if coefficient.is_zero() { Vec::new() } else { vec![(scale, coefficient)] };
        Self { terms, error: None }
    }

    pub fn constant(value: Frac) -> Self {
        Self::term(Scale::ONE, value)
    }

    pub fn scaled(&self, factor: &Frac) -> Self {
        if factor.is_zero() {
            return Self::constant(Frac::ZERO);
        }
        let terms = self.terms.iter().map(|(scale, c)| (scale.clone(), c * factor)).collect();
        Self { terms, error: self.error.clone() }
    }

    pub fn negated(&self) -> Self {
        self.scaled(&-Frac::ONE)
    }

    /// A scale that bounds the whole series, unless that is zero.
    pub fn size(&self) -> Option<&Scale> {
        self.terms.first().map(|(scale, _)| scale).or(self.error.as_ref())
    }
}

/// The terms that grow, the constant term, and the rest, which tends to zero.
pub(super) struct Parts {
    pub large: Vec<Term>,
    pub constant: Frac,
    pub small: Series,
}

impl Arithmetic<'_> {
    fn collect(&self, terms: Vec<Term>, errors: Vec<Scale>) -> Step<Series> {
        let mut sum = Series::constant(Frac::ZERO);
        for error in errors {
            if self.is_above(&error, &sum.error)? {
                sum.error = Some(error);
            }
        }
        'terms: for (scale, coefficient) in terms {
            if !self.is_above(&scale, &sum.error)? {
                continue;
            }
            let mut place = sum.terms.len();
            while place > 0 {
                match scale.compare(&sum.terms[place - 1].0, self)? {
                    Ordering::Greater => place -= 1,
                    Ordering::Less => break,
                    Ordering::Equal => {
                        sum.terms[place - 1].1 = &sum.terms[place - 1].1 + coefficient;
                        continue 'terms;
                    }
                }
            }
            sum.terms.insert(place, (scale, coefficient));
        }
        sum.terms.retain(|(_, coefficient)| !coefficient.is_zero());
        if sum.terms.len() > self.length {
            sum.error = sum.terms.drain(self.length..).next().map(|(scale, _)| scale);
        }
        Ok(sum)
    }

    fn is_above(&self, scale: &Scale, error: &Option<Scale>) -> Step<bool> {
        error.as_ref().map_or(Ok(true), |error| Ok(scale.compare(error, self)?.is_gt()))
    }

    pub fn sum(&self, summands: &[Series]) -> Step<Series> {
        let terms = summands.iter().flat_map(|summand| summand.terms.clone());
        self.collect(terms.collect(), summands.iter().filter_map(|it| it.error.clone()).collect())
    }

    pub fn plus(&self, series: &Series, constant: Frac) -> Step<Series> {
        self.sum(&[series.clone(), Series::constant(constant)])
    }

    pub fn product(&self, a: &Series, b: &Series) -> Step<Series> {
        let mut errors = Vec::new();
        for (one, other) in [(a, b), (b, a)] {
            if let (Some(error), Some(size)) = (&one.error, other.size()) {
                errors.push(error.times(size, self)?);
            }
        }
        let mut terms = Vec::new();
        for (j, (this, c)) in a.terms.iter().enumerate() {
            for (k, (that, d)) in b.terms.iter().enumerate() {
                let scale = this.times(that, self)?;
                // So many larger products come before it that it would be dropped.
                if j + k >= self.length {
                    errors.push(scale);
                    break;
                }
                terms.push((scale, c * d));
            }
        }
        self.collect(terms, errors)
    }

    pub fn whole_power(&self, base: &Series, exponent: u64) -> Step<Series> {
        if exponent == 0 {
            return Ok(Series::constant(Frac::ONE));
        }
        let half = self.whole_power(base, exponent / 2)?;
        let square = self.product(&half, &half)?;
        if exponent.is_multiple_of(2) { Ok(square) } else { self.product(&square, base) }
    }

    pub fn parts(&self, series: &Series) -> Step<Parts> {
        if !self.is_above(&Scale::ONE, &series.error)? {
            return Err(Snag::TooFewTerms);
        }
        let small = Series { terms: Vec::new(), error: series.error.clone() };
        let mut parts = Parts { large: Vec::new(), constant: Frac::ZERO, small };
        for term in &series.terms {
            match term.0.compare(&Scale::ONE, self)? {
                Ordering::Less => parts.small.terms.push(term.clone()),
                _ if !term.1.is_constant() => return Err(Snag::Oscillation),
                Ordering::Equal => parts.constant = term.1.clone(),
                Ordering::Greater => parts.large.push(term.clone()),
            }
        }
        Ok(parts)
    }

    /// The leading term, which is no wave, and its sign.
    ///
    /// In a tower that is read as written the parameters are general. A coefficient whose sign they
    /// leave open then counts as positive, which it has to be under a root or a logarithm.
    pub fn leading<'s>(&self, series: &'s Series) -> Step<(&'s Term, Ordering)> {
        let term @ (_, coefficient) = series.terms.first().ok_or(Snag::TooFewTerms)?;
        if !coefficient.is_constant() {
            return Err(Snag::Oscillation);
        }
        if self.tower.is_as_written() && !self.tower.is_number(coefficient) {
            let is_positive = self.tower.known_sign(coefficient).is_none_or(|sign| sign.positive);
            return Ok((term, if is_positive { Ordering::Greater } else { Ordering::Less }));
        }
        Ok((term, self.strict_sign(coefficient)?))
    }

    /// The sign of a series, as 1 or −1, or as `|c|/c` for general parameters.
    pub fn signum(&mut self, series: &Series) -> Step<Frac> {
        let ((_, coefficient), sign) = self.leading(series)?;
        if self.tower.is_as_written() {
            return Ok(self.tower.apply(Function::Abs, coefficient)? / coefficient);
        }
        Ok(Frac::integer(sign as i8))
    }

    /// The `r` of `series = leading·(1 + r)`.
    fn relative_rest(&self, series: &Series, (scale, coefficient): &Term) -> Step<Series> {
        let rest = Series { terms: series.terms[1..].to_vec(), error: series.error.clone() };
        self.product(&rest, &Series::term(scale.pow(&-Frac::ONE), coefficient.inverse()))
    }

    /// A power series at an argument that tends to zero. The rule gives each coefficient in turn.
    pub fn taylor(&self, small: &Series, mut rule: impl FnMut(i64) -> Frac) -> Step<Series> {
        let (mut power, mut summands) = (Series::constant(Frac::ONE), Vec::new());
        for k in 0..self.length {
            summands.push(power.scaled(&rule(k as i64)));
            power = self.product(&power, small)?;
        }
        summands.push(Series { terms: Vec::new(), error: power.size().cloned() });
        self.sum(&summands)
    }

    /// The base must be positive, unless the exponent is whole.
    pub fn power(&mut self, base: &Series, exponent: &Frac) -> Step<Series> {
        if base.size().is_none() && self.strict_sign(exponent)?.is_gt() {
            return Ok(base.clone());
        }
        let (leading, sign) = self.leading(base)?;
        let factor = match exponent.as_rational() {
            Some(exponent) if exponent.is_int() || sign.is_gt() => {
                self.tower.raise(&leading.1, &exponent)?
            }
            _ if sign.is_lt() => return Err(Snag::NotReal),
            _ => {
                let log = self.tower.apply(Function::Log, &leading.1)?;
                self.tower.apply(Function::Exp, &(log * exponent))?
            }
        };
        let mut binomial = Frac::ONE;
        let rest = self.taylor(&self.relative_rest(base, leading)?, |k| {
            let next = &binomial * (exponent - Frac::integer(k)) * Frac::ratio(1, k + 1);
            std::mem::replace(&mut binomial, next)
        })?;
        self.product(&rest, &Series::term(leading.0.pow(exponent), factor))
    }

    pub fn exp(&mut self, series: &Series) -> Step<Series> {
        let Parts { large, constant, small } = self.parts(series)?;
        let scale = Scale(large.into_iter().map(|(scale, c)| (Growth::of(&scale), c)).collect());
        let leading = Series::term(scale, self.tower.apply(Function::Exp, &constant)?);
        self.product(&self.taylor(&small, inverse_factorial)?, &leading)
    }

    pub fn log(&mut self, series: &Series) -> Step<Series> {
        let (leading, Ordering::Greater) = self.leading(series)? else {
            return Err(Snag::NotReal);
        };
        let terms = leading.0.0.iter().map(|(growth, c)| (growth.scale(), c.clone())).collect();
        let constant = Series::constant(self.tower.apply(Function::Log, &leading.1)?);
        let rule = |k| if k == 0 { Frac::ZERO } else { Frac::ratio(2 * (k % 2) - 1, k) };
        let rest = self.taylor(&self.relative_rest(series, leading)?, rule)?;
        self.sum(&[Series { terms, error: None }, constant, rest])
    }
}

pub(super) fn inverse_factorial(k: i64) -> Frac {
    (2..=k).fold(Frac::ONE, |product, factor| product * Frac::ratio(1, factor))
}
