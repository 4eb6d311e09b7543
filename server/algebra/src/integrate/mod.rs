//! Closed forms for polynomials in polylogarithms whose coefficients have poles only at 0 and 1.
//!
//! An integral has many right answers. A few ways are tried, and the shortest text is taken.

mod guess;

use std::sync::atomic::AtomicBool;

use plog_numerics::internal::{Argument, Budget, Limit, MAX_STEPS, Polylog, Refusal};
use plog_syntax::{Expr, Family};

use crate::obstacle::{Obstacle, Result};
use crate::print::{Printed, print};
use crate::prove::{WordedVerdict as Verdict, check_antiderivative};
use crate::read::Domain;
use crate::ring::{Atom, Dependence, FactoredRational, Monomial, Partial, Polynomial, Ring, parts};
use crate::words::{self, Rows};

/// An antiderivative on `0 < x < 1`, on principal branches. Its text has been read back and proved.
pub fn antiderivative(integrand: &Expr, cancel: &AtomicBool) -> Result<Expr, Refusal> {
    proved_answer(integrand, cancel).map(|(answer, _)| answer)
}

/// The [`antiderivative`] as `.plog` text.
pub fn integrate(integrand: &Expr, cancel: &AtomicBool) -> Result<String, Refusal> {
    proved_answer(integrand, cancel).map(|(_, text)| text)
}

fn proved_answer(integrand: &Expr, cancel: &AtomicBool) -> Result<(Expr, String), Refusal> {
    let ring = &mut Ring::new(Budget::new(MAX_STEPS, cancel));
    let written = Domain::default().read(ring, integrand)?;
    let answer = shortest_answer(ring, &written)?;
    let text = answer.to_string();
    let unproved = |reason| Refusal::Unsupported(format!("no answer could be proved: {reason}"));
    let reread = plog_syntax::parse_expression(&text).map_err(|error| unproved(error.message))?;
    match check_antiderivative(integrand, &reread, cancel)? {
        Verdict::Proved => Ok((answer, text)),
        Verdict::Refuted { evidence: reason } | Verdict::Unproved { reason, .. } => {
            Err(unproved(reason))
        }
    }
}

fn shortest_answer(ring: &mut Ring, written: &Polynomial) -> Result<Expr> {
    let integrand = without_other_poles(ring, written)?;
    // Rows are kept as they are written if that is enough, as it is for `Li(-2,1)/x`.
    let as_written = |ring: &mut Ring| {
        let (answer, left) = guess::take_derivatives(ring, integrand.clone())?;
        left.is_zero().then(|| without_constants(ring, &answer)).transpose()
    };
    let as_written = ring.attempt(MAX_STEPS / 8, as_written)?.flatten();
    let steps = if as_written.is_some() { MAX_STEPS / 64 } else { MAX_STEPS / 2 };
    let as_products = ring.attempt(steps, |ring| {
        let positive = ring.make_positive(&integrand)?;
        let (mut answer, simple) = parts::remove_rational_parts(ring, positive)?;
        let (guessed, left) = guess::take_derivatives(ring, simple)?;
        answer.add(&guessed, &ring.work)?;
        answer.add(&parts::over_simple_poles(ring, left)?, &ring.work)?;
        without_constants(ring, &answer)
    })?;
    let found = as_written.is_some() || as_products.is_some();
    let shuffled = ring.attempt(if found { MAX_STEPS / 64 } else { MAX_STEPS / 4 }, |ring| {
        let linear = shuffled_out(ring, &integrand)?;
        let answer = parts::primitive(ring, linear)?;
        without_constants(ring, &answer)
    })?;
    let answers = [as_written, as_products, shuffled].into_iter().flatten();
    Ok(answers.min_by_key(|answer| answer.length).ok_or(Limit::Work)?.expr)
}

fn without_constants(ring: &mut Ring, answer: &Polynomial) -> Result<Printed> {
    let mut varying = Polynomial::default();
    for (monomial, coefficient) in ring.with_logs(answer)?.into_terms() {
        let varies = |factor: &(_, u32)| ring.dependence(factor.0) == Dependence::Variable;
        if monomial.partial != Partial::ONE || monomial.factors.iter().any(varies) {
            varying.add_term(monomial, coefficient);
        }
    }
    print(ring, &varying)
}

/// The same function with polylogarithms as its only atoms that depend on `x`.
fn without_other_poles(ring: &mut Ring, integrand: &Polynomial) -> Result<Polynomial> {
    let is_foreign = |ring: &Ring, atom| {
        ring.dependence(atom) == Dependence::Variable && ring.as_polylog(atom).is_none()
    };
    let mut pole = None;
    for atom in integrand.atoms().filter(|&atom| is_foreign(ring, atom)) {
        let tree = |inner| print(ring, inner).map(|printed| Box::new(printed.expr));
        match ring.atom(atom) {
            Atom::Reciprocal(inner)
                if inner.atoms().all(|a| ring.dependence(a) < Dependence::Variable) =>
            {
                pole = pole.or(Some(tree(inner)?));
            }
            Atom::Reciprocal(inner) => return Err(Obstacle::IrrationalDivisor(tree(inner)?)),
            _ => return Err(Obstacle::OtherFunction(tree(&Polynomial::atom(atom))?)),
        }
    }
    let Some(pole) = pole else { return Ok(integrand.clone()) };
    cancelled(ring, integrand)?.ok_or(Obstacle::OtherPole(pole))
}

/// The integrand without its denominators, if they divide the numerator.
fn cancelled(ring: &mut Ring, integrand: &Polynomial) -> Result<Option<Polynomial>> {
    let (numerator, denominator) = ring.fraction(integrand)?;
    let Some((constants, divisor)) = FactoredRational::with_factors(&denominator, &ring.work)?
    else {
        return Ok(None);
    };
    let mut sum = Polynomial::default();
    for (factors, rational) in numerator.grouped(|monomial| monomial.split(|_| true)) {
        let Some(quotient) =
            FactoredRational::new(&rational, &ring.work)?.over(&divisor, &ring.work)?
        else {
            return Ok(None);
        };
        let factors = Monomial::new(factors, Partial::ONE);
        sum.add_times_term(&quotient.expanded(&ring.work)?, &factors, &1.into(), &ring.work)?;
    }
    let constants = ring.reciprocal(&Polynomial::monomial(constants, Partial::ONE))?;
    sum.times(&constants, &ring.work).map(Some)
}

/// The same function with at most one `Li` of each argument in a term.
fn shuffled_out(ring: &mut Ring, polynomial: &Polynomial) -> Result<Polynomial> {
    let mut sum = Polynomial::default();
    for (monomial, coefficient) in ring.expand_where(polynomial, |_| true)?.terms() {
        let (functions, rest) = monomial.split(|atom| ring.as_polylog(atom).is_some());
        let mut product = Polynomial::term(rest, coefficient.clone());
        for u in Argument::ALL {
            let mut rows = Rows::term(Default::default(), 1.into());
            for &(atom, exponent) in &functions {
                let Some(factor) = ring.as_polylog(atom).filter(|f| f.argument == u) else {
                    continue;
                };
                for _ in 0..exponent {
                    for (row, count) in std::mem::take(&mut rows).terms() {
                        let shuffles = words::shuffle(row, &factor.row, &ring.work)?;
                        rows.add_multiple(&shuffles, count, &ring.work)?;
                    }
                }
            }
            let mut linear = Polynomial::default();
            for (row, count) in rows.into_terms() {
                let atom =
                    (!row.is_empty()).then(|| ring.polylog_id(Polylog::new(Family::Li, row, u)));
                linear.add_term(Monomial::default().exchanged(None, atom), count);
            }
            product = product.times(&linear, &ring.work)?;
        }
        sum.add(&product, &ring.work)?;
    }
    Ok(sum)
}
