//! The series of a polynomial at 0 or at 1, in functions of either argument.
//!
//! Near the end where `t` (which is `x` or `1−x`) vanishes, everything is a series in `t` and
//! `log(t)` with zeta values in its coefficients. Here `Partial::Power(k)` stands for `t^k`.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::iter;

use dashu_ratio::RBig;
use plog_numerics::internal::{Argument, Polylog};

use crate::endpoint::Endpoint;
use crate::obstacle::Result;
use crate::ring::{AtomId, Monomial, Partial, Polynomial, Ring, binomial_series};

/// The `k` and `m` of `t^k · (−log t)^m`. Larger terms come first.
pub(crate) type Size = (i32, Reverse<u32>);

#[derive(Clone, Copy)]
pub(crate) struct Near {
    t: Argument,
    /// The atom `−log(t)`.
    log: AtomId,
}

fn power_of_t(monomial: &Monomial) -> i32 {
    monomial.partial.exponents(Argument::X).0
}

fn truncated(series: Polynomial, order: i32) -> Polynomial {
    let mut kept = Polynomial::default();
    for (monomial, coefficient) in series.into_terms() {
        if power_of_t(&monomial) <= order {
            kept.add_term(monomial, coefficient);
        }
    }
    kept
}

impl Near {
    pub fn new(ring: &mut Ring, end: Endpoint) -> Self {
        let t = end.distance();
        Self { t, log: ring.polylog_id(Polylog::minus_log(t.root())) }
    }

    /// The coefficients up to `t^order`.
    pub fn series(
        self,
        ring: &mut Ring,
        function: &Polynomial,
        order: i32,
    ) -> Result<BTreeMap<Size, Polynomial>> {
        let mut sum = Polynomial::default();
        for (monomial, coefficient) in function.terms() {
            let shift = monomial.partial.exponents(self.t).0;
            let order = order - shift;
            if order < 0 {
                continue;
            }
            let (polylogs, rest) = monomial.split(|atom| ring.as_polylog(atom).is_some());
            let mut product = self.unit(ring, monomial.partial, order)?;
            for (atom, exponent) in polylogs {
                let Some(polylog) = ring.as_polylog(atom).cloned() else { continue };
                let factor = self.polylog(ring, polylog, order)?;
                for _ in 0..exponent {
                    product = truncated(product.times(&factor, &ring.work)?, order);
                }
            }
            let rest = rest.with_partial(Partial::Power(shift));
            sum.add_times_term(&product, &rest, coefficient, &ring.work)?;
        }
        Ok(sum.grouped(|monomial| {
            let mut constant = monomial.with_partial(Partial::ONE);
            constant.set_exponent(self.log, 0);
            ((power_of_t(monomial), Reverse(monomial.exponent(self.log))), constant)
        }))
    }

    /// The series of a rational part without its power of `t`.
    fn unit(self, ring: &Ring, partial: Partial, order: i32) -> Result<Polynomial> {
        let mut series = Polynomial::default();
        for (k, count) in (0..=order).zip(binomial_series(partial.exponents(self.t).1)) {
            let power = Monomial::default().with_partial(Partial::Power(k));
            series.add_product(power, &count.into(), &RBig::ONE, &ring.work)?;
        }
        Ok(series)
    }

    /// Integrates the function's derivatives from the last to the first. The constant of each
    /// integration is the value at the end, with `log(0)` taken as 0.
    fn polylog(self, ring: &mut Ring, polylog: Polylog, order: i32) -> Result<Polynomial> {
        if order == 0 && polylog.argument == self.t {
            return Ok(Polynomial::default());
        }
        if order == 0 && polylog.converges_at_one() {
            return ring.value_at_one(&polylog);
        }
        ring.work.spend(polylog.weight().saturating_mul(polylog.row.len() as u64))?;
        let derivatives: Vec<Polylog> = iter::successors(Some(polylog), Polylog::lowered).collect();
        let mut series = Polynomial::one();
        for function in derivatives.iter().rev() {
            let sign = RBig::from(function.argument.slope() * self.t.slope());
            let mut derivative = Polynomial::default();
            for pole in function.poles() {
                let over = Partial::over(pole);
                let shift =
                    Monomial::default().with_partial(Partial::Power(over.exponents(self.t).0));
                let product = series.times(&self.unit(ring, over, order)?, &ring.work)?;
                derivative.add_times_term(&product, &shift, &sign, &ring.work)?;
            }
            series = self.integral(ring, &truncated(derivative, order - 1))?;
            if function.argument != self.t {
                series.add(&ring.value_at_one(function)?, &ring.work)?;
            }
        }
        Ok(series)
    }

    /// With `L = −log t`: `∫ L^m/t = −L^(m+1)/(m+1)`, and `∫ t^(k−1)·L^m` is
    /// `t^k·L^m/k + (m/k)·∫ t^(k−1)·L^(m−1)`.
    fn integral(self, ring: &Ring, series: &Polynomial) -> Result<Polynomial> {
        let mut sum = Polynomial::default();
        for (monomial, coefficient) in series.terms() {
            let (k, logs) = (power_of_t(monomial) + 1, monomial.exponent(self.log));
            let mut term = monomial.with_partial(Partial::Power(k));
            if k == 0 {
                term.set_exponent(self.log, logs + 1);
                sum.add_term(term, -coefficient / RBig::from(logs + 1));
                continue;
            }
            let mut factor = RBig::ONE / RBig::from(k);
            for m in (0..=logs).rev() {
                term.set_exponent(self.log, m);
                sum.add_product(term.clone(), coefficient, &factor, &ring.work)?;
                factor *= RBig::from(m) / RBig::from(k);
            }
        }
        Ok(sum)
    }
}
