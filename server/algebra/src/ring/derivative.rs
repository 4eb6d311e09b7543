//! Differentiation with respect to `x`.

use std::rc::Rc;

use dashu_ratio::RBig;
use plog_syntax::Function;
use smallvec::smallvec;

use super::{Atom, AtomId, Condition, Dependence, Monomial, Partial, Polynomial, Ring};
use crate::obstacle::Result;

impl Ring<'_> {
    pub fn derivative(&mut self, polynomial: &Polynomial) -> Result<Polynomial> {
        let mut sum = Polynomial::default();
        for (monomial, coefficient) in polynomial.terms() {
            let (partial, count) = monomial.partial.derivative();
            if count != 0 {
                let term = monomial.with_partial(partial);
                sum.add_product(term, coefficient, &count.into(), &self.work)?;
            }
            self.add_derivative_of_factors(&mut sum, monomial, coefficient)?;
        }
        Ok(sum)
    }

    /// Adds the derivative of a term whose rational part is held constant.
    pub fn add_derivative_of_factors(
        &mut self,
        sum: &mut Polynomial,
        monomial: &Monomial,
        coefficient: &RBig,
    ) -> Result<()> {
        for &(atom, exponent) in &monomial.factors {
            if self.dependence(atom) == Dependence::Variable {
                let derivative = self.atom_derivative(atom)?;
                let others = monomial.exchanged(Some(atom), None);
                let coefficient = coefficient * RBig::from(exponent);
                sum.add_times_term(&derivative, &others, &coefficient, &self.work)?;
            }
        }
        Ok(())
    }

    fn atom_derivative(&mut self, id: AtomId) -> Result<Rc<Polynomial>> {
        if let Some(known) = self.derivatives.get(&id) {
            return Ok(Rc::clone(known));
        }
        let (outer, inner) = match self.atom(id).clone() {
            Atom::Polylog(polylog) => {
                self.work.spend(3 + polylog.row.len() as u64 / 4)?;
                let lowered = polylog.lowered().map(|lowered| self.polylog_id(lowered));
                let lowered = Monomial::default().exchanged(None, lowered);
                let mut sum = Polynomial::default();
                for pole in polylog.poles() {
                    let term = lowered.with_partial(Partial::over(pole));
                    sum.add_term(term, polylog.argument.slope().into());
                }
                // Not worth keeping: it is quick to make, and there may be very many.
                return Ok(Rc::new(sum));
            }
            Atom::Reciprocal(inner) => {
                let square = Monomial::new(smallvec![(id, 2)], Partial::ONE);
                (Polynomial::term(square, RBig::NEG_ONE), inner)
            }
            Atom::Call(function, inner) => (self.outer_derivative(function, &inner)?, inner),
            Atom::Zeta(_) | Atom::Pi | Atom::Parameter(_) => return Ok(Rc::default()),
        };
        let derivative = Rc::new(self.derivative(&inner)?.times(&outer, &self.work)?);
        self.derivatives.insert(id, Rc::clone(&derivative));
        Ok(derivative)
    }

    /// `function′(u)`, on the principal branch.
    fn outer_derivative(&mut self, function: Function, u: &Polynomial) -> Result<Polynomial> {
        use Function::*;
        let work = &*Rc::clone(&self.work);
        // `constant + sign·u^exponent`
        let binomial = |constant: i32, sign: i32, exponent| -> Result<Polynomial> {
            let mut sum = Polynomial::constant(constant);
            sum.add_multiple(&u.power(exponent, work)?, &sign.into(), work)?;
            Ok(sum)
        };
        let mut of = |function| self.call(function, u.clone());
        let one = Polynomial::one();
        // The size of the derivative is `above` over the product of `below`.
        let (above, below) = match function {
            Exp => (of(Exp)?, vec![]),
            Log => (one, vec![u.clone()]),
            Sqrt => (one, vec![Polynomial::constant(2), of(Sqrt)?]),
            Abs => (u.clone(), vec![of(Abs)?]),
            Sin => (of(Cos)?, vec![]),
            Cos => (of(Sin)?, vec![]),
            Sinh => (of(Cosh)?, vec![]),
            Cosh => (of(Sinh)?, vec![]),
            Tan => (one, vec![of(Cos)?; 2]),
            Cot => (one, vec![of(Sin)?; 2]),
            Tanh => (one, vec![of(Cosh)?; 2]),
            Coth => (one, vec![of(Sinh)?; 2]),
            Sec => (of(Sin)?, vec![of(Cos)?; 2]),
            Csc => (of(Cos)?, vec![of(Sin)?; 2]),
            Sech => (of(Sinh)?, vec![of(Cosh)?; 2]),
            Csch => (of(Cosh)?, vec![of(Sinh)?; 2]),
            Atan | Acot => (one, vec![binomial(1, 1, 2)?]),
            Atanh | Acoth => (one, vec![binomial(1, -1, 2)?]),
            Asin | Acos => (one, vec![self.call(Sqrt, binomial(1, -1, 2)?)?]),
            Asinh => (one, vec![self.call(Sqrt, binomial(1, 1, 2)?)?]),
            Acosh => {
                let [lower, upper] = [binomial(-1, 1, 1)?, binomial(1, 1, 1)?];
                (one, vec![self.call(Sqrt, lower)?, self.call(Sqrt, upper)?])
            }
            // These are functions of 1/u.
            Asec | Acsc | Asech | Acsch => {
                let plain = match function {
                    Asec | Acsc => Asin,
                    Asech => Acosh,
                    _ => Asinh,
                };
                let reciprocal = self.reciprocal(u)?;
                (self.outer_derivative(plain, &reciprocal)?, vec![u.clone(); 2])
            }
        };
        if function == Abs {
            self.presume(Condition::Real(Rc::new(u.clone())));
        }
        let is_negated = matches!(
            function,
            Cos | Cot | Csc | Coth | Sech | Csch | Acos | Acot | Acsc | Asech | Acsch
        );
        let signed = if is_negated { above.scaled(&RBig::NEG_ONE, work)? } else { above };
        below
            .iter()
            .try_fold(signed, |product, factor| product.times(&self.reciprocal(factor)?, work))
    }
}
