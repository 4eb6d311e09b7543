//! Sums over the roots of a polynomial, which alone need complex numbers.

use std::f64::consts::TAU;

use plog_syntax::{Expr, ExprKind, Function, Operator, Sign};

use super::estimate::{Estimate, Gap, Value};

#[derive(Clone, Copy)]
struct Complex {
    re: f64,
    im: f64,
}

impl Complex {
    fn real(re: f64) -> Self {
        Self { re, im: 0.0 }
    }

    fn polar(norm: f64, angle: f64) -> Self {
        Self { re: norm * angle.cos(), im: norm * angle.sin() }
    }

    fn norm(self) -> f64 {
        self.re.hypot(self.im)
    }

    fn plus(self, factor: f64, other: Self) -> Self {
        Self { re: self.re + factor * other.re, im: self.im + factor * other.im }
    }

    fn times(self, other: Self) -> Self {
        let re = self.re * other.re - self.im * other.im;
        Self { re, im: self.re * other.im + self.im * other.re }
    }

    fn power(self, exponent: f64) -> Self {
        Self::polar(self.norm().powf(exponent), self.im.atan2(self.re) * exponent)
    }
}

/// An expression as a function of the letter for the root. Its other parts are real.
struct Formula<'a> {
    letter: char,
    real_value: &'a dyn Fn(&Expr) -> Value,
}

impl Formula<'_> {
    fn real(&self, expr: &Expr) -> Result<f64, Gap> {
        let found = (self.real_value)(expr).map_err(|_| Gap::Unclear)?;
        if found.error > 1e-13 * found.value.abs() { Err(Gap::Unclear) } else { Ok(found.value) }
    }

    fn at(&self, expr: &Expr, root: Complex) -> Result<Complex, Gap> {
        Ok(match &expr.kind {
            ExprKind::Symbol(name) if *name == self.letter => root,
            ExprKind::Sum(terms) => {
                terms.iter().try_fold(Complex::real(0.0), |sum, (sign, term)| {
                    Ok(sum.plus(if *sign == Sign::Plus { 1.0 } else { -1.0 }, self.at(term, root)?))
                })?
            }
            ExprKind::Product(factors) => {
                factors.iter().try_fold(Complex::real(1.0), |product, (operator, factor)| {
                    let exponent = if *operator == Operator::Over { -1.0 } else { 1.0 };
                    Ok(product.times(self.at(factor, root)?.power(exponent)))
                })?
            }
            _ if !expr.has_letter(self.letter) => Complex::real(self.real(expr)?),
            ExprKind::Power(base, exponent) if let Some(whole) = exponent.as_integer() => {
                self.at(base, root)?.power(whole as f64)
            }
            ExprKind::Call(Function::Log, argument) => {
                let z = self.at(argument, root)?;
                if z.re < 0.0 && z.im.abs() < 1e-6 {
                    return Err(Gap::Unclear);
                }
                Complex { re: z.norm().ln(), im: z.im.atan2(z.re) }
            }
            _ => return Err(Gap::Unclear),
        })
    }

    /// By the discrete Fourier transform, from the constant one up to the leading one.
    fn coefficients(&self, polynomial: &Expr) -> Result<Vec<f64>, Gap> {
        const POINTS: u32 = 24;
        let unit = |k: u32| Complex::polar(1.0, TAU * f64::from(k % POINTS) / f64::from(POINTS));
        let values: Vec<Complex> =
            (0..POINTS).map(|k| self.at(polynomial, unit(k))).collect::<Result<_, _>>()?;
        let coefficient = |degree: u32| {
            let terms = (0..).zip(&values).map(|(k, y)| y.times(unit((POINTS - k) * degree)).re);
            terms.sum::<f64>() / f64::from(POINTS)
        };
        let mut coefficients = Vec::from_iter((0..POINTS).map(coefficient));
        let size = coefficients.iter().map(|coefficient| coefficient.abs()).sum::<f64>();
        while coefficients.last().is_some_and(|leading| leading.abs() <= 1e-13 * size) {
            coefficients.pop();
        }
        let is_clear = coefficients.last().is_some_and(|leading| leading.abs() > 1e-4 * size);
        if is_clear { Ok(coefficients) } else { Err(Gap::Unclear) }
    }
}

/// By the iteration of Weierstrass, Durand and Kerner. It abstains if two roots are close.
fn roots(coefficients: &[f64]) -> Result<Vec<Complex>, Gap> {
    let degree = coefficients.len() - 1;
    let mut roots = Vec::from_iter((0..degree).map(|k| Complex::polar(1.3, 0.4 + 1.9 * k as f64)));
    for _ in 0..100 {
        let (mut movement, mut separation) = (0.0, f64::INFINITY);
        for k in 0..degree {
            let value = coefficients.iter().rev().fold(Complex::real(0.0), |sum, coefficient| {
                sum.times(roots[k]).plus(1.0, Complex::real(*coefficient))
            });
            let mut slope = Complex::real(coefficients[degree]);
            for gap in (0..degree).filter(|j| *j != k).map(|j| roots[k].plus(-1.0, roots[j])) {
                (slope, separation) = (slope.times(gap), separation.min(gap.norm()));
            }
            let correction = value.times(slope.power(-1.0));
            (roots[k], movement) = (roots[k].plus(-1.0, correction), movement + correction.norm());
        }
        if movement < 1e-12 && separation > 0.05 {
            return Ok(roots);
        }
    }
    Err(Gap::Unclear)
}

pub fn root_sum(
    polynomial: &Expr,
    letter: char,
    body: &Expr,
    real_value: &dyn Fn(&Expr) -> Value,
) -> Value {
    let formula = Formula { letter, real_value };
    let (mut sum, mut error) = (Complex::real(0.0), 0.0);
    for root in roots(&formula.coefficients(polynomial)?)? {
        let term = formula.at(body, root)?;
        let moved = formula.at(body, root.plus(1e-12, Complex::polar(1.0 + root.norm(), 1.0)))?;
        sum = sum.plus(1.0, term);
        error += moved.plus(-1.0, term).norm() + 1e-13 * (1.0 + term.norm());
    }
    if sum.im.abs() <= error {
        Estimate { value: sum.re, error }.finite()
    } else {
        Err(Gap::Unclear)
    }
}
