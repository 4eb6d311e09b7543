//! Which signs a function may take on `(0, 1)`, for any real values of its parameters.
//!
//! With `y = 1−x`, every term is multiplied by a power of `x + y` so that all have one degree. Each
//! `x^i·y^j` is positive, so the function is a positive combination of their coefficients (for a
//! polynomial these are its Bernstein coefficients, up to positive factors). A coefficient that is
//! a number is computed; any other gets the signs of its terms by the rules of signs. The answer
//! may hold signs that do not occur, but never lacks one that does.

use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::collections::BTreeMap;

use dashu_base::Abs;
use dashu_ratio::RBig;
use plog_numerics::internal::{Argument, MAX_STEPS};
use plog_syntax::Function;
use rustc_hash::FxHashMap;

use crate::numeric;
use crate::obstacle::Result;
use crate::ring::{Atom, AtomId, Dependence, Partial, Polynomial, Ring, binomial_series};

/// The values that are possible, where there is a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Signs {
    /// The least and the greatest sign.
    Between(Ordering, Ordering),
    MayBeComplex,
}

use Signs::{Between, MayBeComplex};

const POSITIVE: Signs = Between(Greater, Greater);
const REAL: Signs = Between(Less, Greater);

impl Signs {
    pub fn is_real(self) -> bool {
        self != MayBeComplex
    }

    pub fn is_negative(self) -> bool {
        self == Between(Less, Less)
    }

    pub fn is_never_negative(self) -> bool {
        matches!(self, Between(Equal | Greater, _))
    }

    fn plus(self, other: Self) -> Self {
        let (Between(a, b), Between(c, d)) = (self, other) else { return MayBeComplex };
        let least = if a.is_lt() || c.is_lt() { Less } else { a.max(c) };
        Between(least, if b.is_gt() || d.is_gt() { Greater } else { b.min(d) })
    }

    fn times(self, other: Self) -> Self {
        let (Between(a, b), Between(c, d)) = (self, other) else { return MayBeComplex };
        let mut corners =
            [(a, c), (a, d), (b, c), (b, d)].map(|(p, q)| (p as i8 * q as i8).cmp(&0));
        corners.sort();
        Between(corners[0], corners[3])
    }

    /// The signs of the absolute value.
    fn size(self) -> Self {
        if self == POSITIVE || self.is_negative() { POSITIVE } else { Between(Equal, Greater) }
    }
}

/// What must not be negative for a function of the real `u` to be real. `None` if it always is.
pub(crate) fn margin(
    ring: &Ring,
    function: Function,
    u: &Polynomial,
) -> Result<Option<Polynomial>> {
    use Function::*;
    // The coefficients of 1, u and u².
    let coefficients: &[i32] = match function {
        Log | Sqrt => return Ok(Some(u.clone())),
        Acosh => &[-1, 1],
        Asin | Acos | Atanh => &[1, 0, -1],
        Asec | Acsc | Acoth => &[-1, 0, 1],
        Asech => &[0, 1, -1],
        _ => return Ok(None),
    };
    let mut sum = Polynomial::default();
    for (exponent, &coefficient) in (0..).zip(coefficients) {
        sum.add_multiple(&u.power(exponent, &ring.work)?, &coefficient.into(), &ring.work)?;
    }
    Ok(Some(sum))
}

pub(crate) fn signs(ring: &mut Ring, function: &Polynomial) -> Result<Signs> {
    let task = |ring: &mut Ring| Known::default().of_function(ring, function);
    Ok(ring.attempt(MAX_STEPS / 64, task)?.unwrap_or(MayBeComplex))
}

#[derive(Default)]
struct Known(FxHashMap<AtomId, Signs>);

impl Known {
    fn of_function(&mut self, ring: &mut Ring, function: &Polynomial) -> Result<Signs> {
        let exponents = |partial: Partial| partial.exponents(Argument::X);
        let degrees = function.keys().map(|term| exponents(term.partial)).map(|(i, j)| i + j);
        let degree = degrees.max().unwrap_or(0);
        let mut by_power_of_x = BTreeMap::<i32, Polynomial>::new();
        for (monomial, coefficient) in function.terms() {
            let (i, j) = exponents(monomial.partial);
            for (power, count) in (i..).zip(binomial_series(degree - i - j)) {
                let (term, count) = (monomial.with_partial(Partial::ONE), count.abs().into());
                let sum = by_power_of_x.entry(power).or_default();
                sum.add_product(term, coefficient, &count, &ring.work)?;
            }
        }
        let mut sum = Between(Equal, Equal);
        for coefficient in by_power_of_x.values() {
            sum = sum.plus(self.of_coefficient(ring, coefficient)?);
        }
        Ok(sum)
    }

    fn of_coefficient(&mut self, ring: &mut Ring, coefficient: &Polynomial) -> Result<Signs> {
        if coefficient.as_constant().is_none()
            && let Some(signs) = of_number(ring, coefficient)?
        {
            return Ok(signs);
        }
        let mut sum = Between(Equal, Equal);
        for (monomial, number) in coefficient.terms() {
            let sign = number.cmp(&RBig::ZERO);
            let mut product = Between(sign, sign);
            for &(atom, exponent) in &monomial.factors {
                let own = self.of_atom(ring, atom)?;
                let is_square = exponent % 2 == 0 && own.is_real();
                product = product.times(if is_square { own.size() } else { own });
            }
            sum = sum.plus(product);
        }
        Ok(sum)
    }

    fn of_atom(&mut self, ring: &mut Ring, id: AtomId) -> Result<Signs> {
        if let Some(&known) = self.0.get(&id) {
            return Ok(known);
        }
        let signs = match ring.atom(id).clone() {
            // Their series have positive terms.
            Atom::Polylog(_) | Atom::Zeta(_) | Atom::Pi => POSITIVE,
            Atom::Parameter(_) => REAL,
            Atom::Reciprocal(inner) => self.of_function(ring, &inner)?,
            Atom::Call(function, inner) => match of_number(ring, &Polynomial::atom(id))? {
                Some(signs) => signs,
                None => self.of_call(ring, function, &inner)?,
            },
        };
        self.0.insert(id, signs);
        Ok(signs)
    }

    fn of_call(&mut self, ring: &mut Ring, function: Function, u: &Polynomial) -> Result<Signs> {
        use Function::*;
        let inner = self.of_function(ring, u)?;
        let is_real = match margin(ring, function, u)? {
            Some(margin) => inner.is_real() && self.of_function(ring, &margin)?.is_never_negative(),
            None => inner.is_real(),
        };
        Ok(match function {
            Abs => inner.size(),
            _ if !is_real => MayBeComplex,
            Exp | Cosh | Sech => POSITIVE,
            Sqrt | Sinh | Tanh | Asin | Atan | Asinh | Atanh => inner,
            Log => {
                let mut excess = u.clone();
                excess.subtract(&Polynomial::one(), &ring.work)?;
                self.of_function(ring, &excess)?
            }
            _ => REAL,
        })
    }
}

/// The sign of a real number, if the polynomial is one and a ball shows it.
fn of_number(ring: &mut Ring, number: &Polynomial) -> Result<Option<Signs>> {
    if ring.dependence_of(number) != Dependence::Nothing {
        return Ok(None);
    }
    let value = numeric::constant_value(ring, number, 80, u64::MAX)?;
    let sign = value.filter(|value| value.is_real()).and_then(|value| value.re.sign());
    Ok(sign.map(|sign| Between(sign, sign)))
}
