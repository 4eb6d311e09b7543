//! The constants of a computation. Each is a variable of the coefficients, and each is real.

use dashu_base::Abs;
use dashu_int::UBig;
use dashu_ratio::RBig;
use plog_numerics::internal::{Budget, zeta_at_even, zeta_at_negative};
use plog_polynomial::field::Frac;
use plog_polynomial::poly::Var;
use plog_polynomial::work::spend;
use plog_syntax::Expr;
use plog_zeta::{Generator, Term};

/// Logarithms of numbers are split at the prime factors below this.
const TRIAL_DIVISORS: u32 = 5000;

/// In the order of printing. No relation between them is known to the engine.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Constant {
    Parameter(char),
    Pi,
    /// Of a prime, or of what trial division leaves.
    Log(UBig),
    /// `Li(k)(1/2)`, or a zeta value of the basis.
    Basis(Generator),
    /// `G(letters; 1)` for a Lyndon word that the table does not have.
    Word(Vec<RBig>),
    /// Any other real number, such as `sqrt(2)`.
    Other(Expr),
}

#[derive(Default)]
pub(crate) struct Constants(Vec<Constant>);

impl Constants {
    pub fn var(&mut self, constant: Constant) -> Var {
        spend(4 * self.0.len());
        let place = self.0.iter().position(|known| *known == constant).unwrap_or_else(|| {
            self.0.push(constant);
            self.0.len() - 1
        });
        Var::constant(place as u32)
    }

    pub fn get(&mut self, constant: Constant) -> Frac {
        Frac::from(&self.var(constant))
    }

    pub fn meaning(&self, var: &Var) -> Option<&Constant> {
        self.0.get(var.serial() as usize).filter(|_| var.is_constant())
    }

    pub fn i_pi(&mut self) -> Frac {
        Frac::I * self.get(Constant::Pi)
    }

    /// `log|value|`, for a value that is not zero.
    pub fn log(&mut self, value: &RBig) -> Frac {
        let size = value.clone().abs();
        let (above, below) = size.into_parts();
        self.log_of_whole(above.into_parts().1) - self.log_of_whole(below)
    }

    fn log_of_whole(&mut self, mut number: UBig) -> Frac {
        let mut sum = Frac::ZERO;
        for divisor in (2..TRIAL_DIVISORS).map(UBig::from) {
            if &divisor * &divisor > number {
                break;
            }
            spend(4 + number.as_words().len());
            if (&number % &divisor).is_zero() {
                let count = number.remove(&divisor).unwrap_or(0);
                sum = sum + self.get(Constant::Log(divisor)) * Frac::integer(count);
            }
        }
        if number.is_one() { sum } else { sum + self.get(Constant::Log(number)) }
    }

    pub fn of_terms(&mut self, terms: Vec<Term>) -> Frac {
        let mut sum = Frac::ZERO;
        for (coefficient, powers) in terms {
            let mut product = Frac::from(&coefficient);
            for (generator, exponent) in powers {
                let base = match generator {
                    Generator::PiSquared => self.get(Constant::Pi).pow(2),
                    Generator::Log2 => self.get(Constant::Log(2u8.into())),
                    other => self.get(Constant::Basis(other.clone())),
                };
                product = product * base.pow(exponent.into());
            }
            sum = sum + product;
        }
        sum
    }

    /// Riemann's function at a whole number that is even or not positive.
    pub fn riemann(&mut self, s: i64) -> Frac {
        spend((s.unsigned_abs() as usize).saturating_pow(3).saturating_mul(8));
        let paid = &Budget::uncancellable(u64::MAX);
        let fraction = match s {
            ..=0 => zeta_at_negative(s.unsigned_abs(), paid),
            _ => zeta_at_even(s.unsigned_abs(), paid),
        };
        let fraction = Frac::from(&fraction.expect("the work has been paid for"));
        if s <= 0 { fraction } else { fraction * self.get(Constant::Pi).pow(s) }
    }
}
