//! The ring operations on polynomials, and exact division.

use std::ops::{Add, Mul, Neg, Sub};

use super::{Gauss, Poly};
use crate::operators::owned_operators;
use crate::work::{Stop, check_degree, spend};

impl Poly {
    pub fn pow(&self, exponent: usize) -> Self {
        match exponent {
            0 => Self::ONE,
            1 => self.clone(),
            _ => {
                // The lower powers could take all the work that is allowed before the degree is met.
                if let Some(var) = self.top() {
                    check_degree(self.degree(var).saturating_mul(exponent));
                }
                let half = self.pow(exponent / 2);
                if exponent % 2 == 1 { &half * &half * self } else { &half * &half }
            }
        }
    }

    /// The quotient, if there is no remainder.
    pub fn divided(&self, divisor: &Self) -> Option<Self> {
        if divisor.is_zero() {
            Stop::DivisionByZero.raise();
        }
        if self.is_zero() || divisor.is_one() {
            return Some(self.clone());
        }
        match (self, divisor) {
            (Self::Number(a), Self::Number(b)) => a.divided(b).map(Self::Number),
            (Self::Node(node), _) if self.top() > divisor.top() => {
                let quotients = node.coefficients.iter().map(|c| c.divided(divisor));
                Some(Self::node(&node.var, quotients.collect::<Option<_>>()?))
            }
            (Self::Node(a), Self::Node(b)) if a.var == b.var => {
                let (leading, lower) = b.coefficients.split_last()?;
                let steps = a.coefficients.len().checked_sub(lower.len()).filter(|&n| n > 0)?;
                let mut rest = a.coefficients.clone();
                let mut quotient = vec![Self::ZERO; steps];
                for k in (0..steps).rev() {
                    quotient[k] = rest.pop()?.divided(leading)?;
                    add_multiple(&mut rest[k..], &-&quotient[k], lower);
                }
                rest.iter().all(Self::is_zero).then(|| Self::node(&a.var, quotient))
            }
            _ => None,
        }
    }

    /// The quotient by a known divisor.
    pub fn over(&self, divisor: &Self) -> Self {
        self.divided(divisor).expect("the divisor is a factor")
    }

    fn accumulate(&mut self, other: Self) {
        if self.is_zero() {
            *self = other;
        } else if !other.is_zero() {
            *self = &*self + &other;
        }
    }
}

/// `sums[k] += factor·terms[k]`
fn add_multiple(sums: &mut [Poly], factor: &Poly, terms: &[Poly]) {
    if factor.is_zero() {
        return;
    }
    spend(terms.len());
    for (sum, term) in sums.iter_mut().zip(terms).filter(|(_, term)| !term.is_zero()) {
        sum.accumulate(factor * term);
    }
}

impl Add for &Poly {
    type Output = Poly;

    fn add(self, other: Self) -> Poly {
        match (self, other) {
            (zero, sum) | (sum, zero) if zero.is_zero() => sum.clone(),
            (Poly::Number(a), Poly::Number(b)) => Poly::Number(a + b),
            (Poly::Node(node), _) if self.top() >= other.top() => {
                let (mut long, mut short) =
                    (self.coefficients(&node.var), other.coefficients(&node.var));
                if long.len() < short.len() {
                    (long, short) = (short, long);
                }
                let sums = long.iter().zip(short).map(|(a, b)| a + b);
                Poly::node(&node.var, sums.chain(long[short.len()..].iter().cloned()).collect())
            }
            _ => other + self,
        }
    }
}

impl Neg for &Poly {
    type Output = Poly;

    fn neg(self) -> Poly {
        self.map_numbers(&|number: &Gauss| -number)
    }
}

impl Sub for &Poly {
    type Output = Poly;

    fn sub(self, other: Self) -> Poly {
        self + &-other
    }
}

impl Mul for &Poly {
    type Output = Poly;

    fn mul(self, other: Self) -> Poly {
        match (self, other) {
            _ if self.is_zero() || other.is_zero() => Poly::ZERO,
            (one, product) | (product, one) if one.is_one() => product.clone(),
            (Poly::Number(a), Poly::Number(b)) => Poly::Number(a * b),
            (Poly::Node(node), _) if self.top() > other.top() => node.map(|c| c * other),
            (Poly::Node(a), Poly::Node(b)) if a.var == b.var => {
                let degree = a.coefficients.len() + b.coefficients.len() - 2;
                check_degree(degree);
                let mut product = vec![Poly::ZERO; degree + 1];
                for (k, factor) in a.coefficients.iter().enumerate() {
                    add_multiple(&mut product[k..], factor, &b.coefficients);
                }
                Poly::node(&a.var, product)
            }
            _ => other * self,
        }
    }
}

owned_operators!(Poly);
