//! Rewrites polylogarithms as `Li` of positive entries, with rational coefficients.

use dashu_ratio::RBig;
use plog_numerics::internal::{Argument, Polylog};
use plog_syntax::Family;

use super::{Atom, Monomial, Partial, Polynomial, Ring};
use crate::obstacle::Result;
use crate::zeta;

impl Ring<'_> {
    /// Expands every polylogarithm that passes the test.
    pub fn expand_where(
        &mut self,
        polynomial: &Polynomial,
        test: impl Fn(&Polylog) -> bool,
    ) -> Result<Polynomial> {
        self.substitute(polynomial, |ring, atom| match atom {
            Atom::Polylog(polylog) if test(polylog) => ring.expand(polylog).map(Some),
            _ => Ok(None),
        })
    }

    /// Leaves only rows of positive entries.
    pub fn make_positive(&mut self, polynomial: &Polynomial) -> Result<Polynomial> {
        self.expand_where(polynomial, |polylog| !polylog.is_positive())
    }

    /// Turns the zeros in front of rows into rational factors, which never adds a function.
    pub fn strip_zeros(&mut self, polynomial: &Polynomial) -> Result<Polynomial> {
        self.substitute(polynomial, |ring, atom| {
            let Atom::Polylog(Polylog { family, row, argument }) = atom else { return Ok(None) };
            let zeros = row.iter().take_while(|&&entry| entry == 0).count();
            if zeros == 0 {
                return Ok(None);
            }
            let rest = &row[zeros..];
            let numerators = if *family == Family::Li { zeros } else { rest.is_empty().into() };
            let factor =
                Polynomial::powers_of(*argument, numerators as i32, -(zeros as i32), &ring.work)?;
            if rest.is_empty() {
                return Ok(Some(factor));
            }
            let rest = ring.polylog(Polylog::new(*family, rest.into(), *argument));
            factor.times(&rest, &ring.work).map(Some)
        })
    }

    /// Writes `Li(1,…,1)` with `n` ones as `Li(1)^n / n!`.
    pub fn with_logs(&mut self, polynomial: &Polynomial) -> Result<Polynomial> {
        self.substitute(polynomial, |ring, atom| match atom {
            Atom::Polylog(polylog) if polylog.is_log_power() => {
                let log = ring.polylog(Polylog::minus_log(polylog.argument.complement().root()));
                let mut power = Polynomial::one();
                for n in 1..=polylog.row.len() {
                    let factor = log.scaled(&(RBig::ONE / RBig::from(n)), &ring.work)?;
                    power = power.times(&factor, &ring.work)?;
                }
                Ok(Some(power))
            }
            _ => Ok(None),
        })
    }

    /// A polylogarithm as a sum of `Li` with positive entries, at the same argument.
    pub fn expand(&mut self, polylog: &Polylog) -> Result<Polynomial> {
        if polylog.family == Family::Li && polylog.is_positive() {
            return Ok(self.polylog(polylog.clone()));
        }
        let mut sum = Polynomial::default();
        for (term, coefficient) in self.numerics.expand(polylog, u64::MAX)?.terms() {
            let function = Polylog::new(Family::Li, term.row.clone(), polylog.argument);
            let atom = (!term.row.is_empty()).then(|| self.polylog_id(function));
            let partial = match (term.pole, polylog.argument) {
                (1.., Argument::X) => Partial::Pole(term.pole),
                _ => Partial::Power(-term.pole),
            };
            let monomial = Monomial::new(atom.map(|atom| (atom, 1)).into_iter().collect(), partial);
            sum.add_product(monomial, coefficient, &RBig::ONE, &self.work)?;
        }
        Ok(sum)
    }

    /// The value where the argument is 1, in zeta values, with `log(0)` taken as 0. The row must
    /// be positive or convergent: then its expansion has no rational parts.
    pub fn value_at_one(&mut self, polylog: &Polylog) -> Result<Polynomial> {
        let expansion = self.expand(polylog)?;
        self.substitute(&expansion, |ring, atom| {
            let Atom::Polylog(polylog) = atom else { return Ok(None) };
            let mut sum = Polynomial::default();
            for (row, count) in zeta::regularised(&polylog.row, &ring.work)?.terms() {
                let zeta = Polynomial::atom(ring.id(Atom::Zeta(zeta::up_to_duality(row))));
                sum.add_multiple(&zeta, count, &ring.work)?;
            }
            Ok(Some(sum))
        })
    }
}
