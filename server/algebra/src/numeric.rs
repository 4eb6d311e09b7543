//! The value of a polynomial of the ring at a sample point.

use dashu_ratio::RBig;
use plog_ball::{Complex, Real};
use plog_contract::{Domain, Range};
use plog_numerics::internal::{
    MAX_STEPS, Plan, Points, Polylog, SamplePoint, ball_product_cost, call_cost, shares,
};
use plog_syntax::{Bound, Expr};
use rustc_hash::FxHashMap;

use crate::obstacle::{Obstacle, Result};
use crate::ring::{Atom, AtomId, Partial, Polynomial, Ring};

/// How many points are tried for any polynomial, and how many more if it has elementary functions.
const USUAL_POINTS: usize = 4;
const FURTHER_POINTS: usize = 100;

fn usual_points() -> impl Iterator<Item = SamplePoint> {
    shares().zip(0..USUAL_POINTS).map(|(x, seed)| SamplePoint::with_seed(seed).at(x))
}

/// The usual points of `(0, 1)`, and more if the ring has elementary functions: those may be
/// different analytic functions on different parts of the domain.
pub(crate) fn sample_points(ring: &Ring) -> impl Iterator<Item = SamplePoint> + use<> {
    let letters = ring.has_calls().then(|| ring.parameters().chain(['x']).collect());
    let further = letters.into_iter().flat_map(|letters| {
        let mut domain = Domain::real_line('x');
        let bounds = [0, 1].map(|end| Bound::At(Expr::integer(end)));
        domain.confine(Range { letter: 'x', bounds, is_stated: false });
        Vec::from_iter(Points::for_letters(letters, &domain).varied_first().take(FURTHER_POINTS))
    });
    usual_points().chain(further)
}

/// A point and a precision, with the values that are known there.
pub(crate) struct PointValues {
    pub sample: SamplePoint,
    bits: usize,
    known: FxHashMap<AtomId, Complex>,
}

impl PointValues {
    pub fn new(sample: SamplePoint, bits: usize) -> Self {
        Self { sample, bits, known: FxHashMap::default() }
    }

    /// The value, if there is one and so many steps find it.
    pub fn try_value(
        &mut self,
        ring: &mut Ring,
        polynomial: &Polynomial,
        steps: u64,
    ) -> Result<Option<Complex>> {
        match ring.attempt(steps, |ring| self.value(ring, polynomial)) {
            Err(Obstacle::Ball(_)) => Ok(None),
            outcome => outcome,
        }
    }

    pub fn value(&mut self, ring: &mut Ring, polynomial: &Polynomial) -> Result<Complex> {
        let mut sum = Complex::integer(0, self.bits);
        for (monomial, coefficient) in polynomial.terms() {
            ring.work
                .spend(ball_product_cost(self.bits) * (4 + 2 * monomial.factors.len() as u64))?;
            let mut product = self.rational(coefficient);
            let (base, exponent) = match monomial.partial {
                Partial::Power(k) => (self.sample.x.clone(), k),
                Partial::Pole(k) => (RBig::ONE - &self.sample.x, -k),
            };
            if exponent != 0 {
                product = &product * &self.rational(&base).pow_integer(&exponent.into())?;
            }
            for &(atom, exponent) in &monomial.factors {
                product = &product * &self.atom(ring, atom)?.pow_integer(&exponent.into())?;
            }
            sum = &sum + &product;
        }
        Ok(sum)
    }

    fn rational(&self, value: &RBig) -> Complex {
        Real::rational(value, self.bits).into()
    }

    fn atom(&mut self, ring: &mut Ring, id: AtomId) -> Result<Complex> {
        if let Some(known) = self.known.get(&id) {
            return Ok(known.clone());
        }
        let value = match ring.atom(id).clone() {
            Atom::Polylog(polylog) => {
                Plan::new(&mut ring.numerics, &polylog, &self.sample.x, self.bits)?
                    .run(&mut ring.numerics)?
            }
            Atom::Zeta(row) => {
                let polylog = Polylog::li(row);
                Plan::new(&mut ring.numerics, &polylog, &RBig::ONE, self.bits)?
                    .run(&mut ring.numerics)?
            }
            Atom::Pi => Real::pi(self.bits).into(),
            Atom::Parameter(name) => self.rational(&self.sample.parameter(name)),
            Atom::Reciprocal(inner) => {
                Complex::integer(1, self.bits).over(&self.value(ring, &inner)?)?
            }
            Atom::Call(function, inner) => {
                ring.work.spend(call_cost(self.bits))?;
                self.value(ring, &inner)?.apply(function)?
            }
        };
        self.known.insert(id, value.clone());
        Ok(value)
    }
}

/// The value of a polynomial in constants, if there is one and so many steps find it.
pub(crate) fn constant_value(
    ring: &mut Ring,
    number: &Polynomial,
    bits: usize,
    steps: u64,
) -> Result<Option<Complex>> {
    PointValues::new(SamplePoint::any().at(RBig::ZERO), bits).try_value(ring, number, steps)
}

/// Whether a little work finds a sample point at which there is a value that passes the test.
pub(crate) fn at_some_point(
    ring: &mut Ring,
    polynomial: &Polynomial,
    test: impl Fn(&Complex) -> bool,
) -> Result<bool> {
    for sample in usual_points() {
        let value = PointValues::new(sample, 80).try_value(ring, polynomial, MAX_STEPS / 64)?;
        if value.is_some_and(|value| test(&value)) {
            return Ok(true);
        }
    }
    Ok(false)
}
