//! Where a claim is meant to hold: where every part of it has a value, and that value is real.
//!
//! The ring computes on principal branches, so what it proves holds wherever the parts have values,
//! real or not. A refutation needs more: a point inside the domain, or, for an argument about the
//! whole function such as a coefficient of its series, an open piece of the domain.
//!
//! The sides of a result are its derivative and the integrand, so the result itself need not be
//! real. If its derivative is not found real anywhere, the integrand alone sets the domain.

use std::cmp::Ordering;
use std::rc::Rc;

use dashu_ratio::RBig;
use plog_ball::{Complex, Real};
use plog_numerics::internal::MAX_STEPS;
use plog_syntax::{Expr, Function};
use rustc_hash::FxHashSet;

use super::Reader;
use crate::decide::{self, Zero};
use crate::numeric::{self, PointValues, sample_points};
use crate::obstacle::{Doubt, Obstacle, Result};
use crate::ring::{Condition, Dependence, Polynomial, Ring};

/// Steps for the value of one condition at one point.
const STEPS: u64 = MAX_STEPS / 64;

/// Where a point lies.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Position {
    NotKnownInside,
    /// Inside, though its neighbours may not be, as for `a^n` at `a = −1`, `n = 2`.
    Inside,
    Interior,
}

/// Something that must not be negative, unless there is an exponent and that is whole.
struct Margin {
    value: Polynomial,
    exponent: Option<Rc<Polynomial>>,
}

#[derive(Default)]
pub(crate) struct Domain {
    pub doubt: Option<Doubt>,
    pub(super) writes_i: bool,
    conditions: Vec<Condition>,
    seen: FxHashSet<Condition>,
    /// For a result: how many of the conditions are the integrand's, and whether it writes `i`.
    integrand: Option<(usize, bool)>,
    /// Found when first needed, after all reading. Most true claims never need it.
    shape: Option<Rc<Shape>>,
}

struct Shape {
    /// Those that are not proved to hold throughout.
    margins: Vec<Margin>,
    /// Whether every part is real inside it. On principal branches that is not asked.
    is_real: bool,
    has_interior: bool,
}

impl Domain {
    pub fn read(&mut self, ring: &mut Ring, expr: &Expr) -> Result<Polynomial> {
        Reader { ring, domain: self }.read(expr)
    }

    /// Differentiates, once everything has been read. The rules have conditions of their own.
    pub fn derivative(&mut self, ring: &mut Ring, function: &Polynomial) -> Result<Polynomial> {
        let derivative = ring.derivative(function)?;
        self.settle(ring)?;
        Ok(derivative)
    }

    /// Reads a result, after its integrand, and gives its derivative.
    pub fn derivative_of_result(&mut self, ring: &mut Ring, result: &Expr) -> Result<Polynomial> {
        let count = self.conditions.len();
        self.integrand = Some((count, self.writes_i));
        let result = self.read(ring, result)?;
        let derivative = ring.derivative(&result)?;
        // These have rational derivatives, and count only if they are still there.
        let calls = ring.calls_in(&derivative);
        let is_complex = calls.contains(&(Function::Sqrt, &Polynomial::constant(-1)));
        let is_gone = |condition: &mut Condition| match condition {
            Condition::RealCall(f @ (Function::Log | Function::Atanh | Function::Acoth), u) => {
                !is_complex && !calls.contains(&(*f, &**u))
            }
            _ => false,
        };
        self.conditions.extract_if(count.., is_gone).for_each(drop);
        self.settle(ring)?;
        Ok(derivative)
    }

    /// Whether a difference at this point may refute. Tables of integrals take parameters to be
    /// positive, so a result is not called wrong for negative ones.
    pub fn may_refute_at(&mut self, ring: &mut Ring, point: &mut PointValues) -> Result<bool> {
        let is_negative = |name| point.sample.parameter(name) < RBig::ZERO;
        let is_excused = self.integrand.is_some() && ring.parameters().any(is_negative);
        let shape = self.shape(ring)?;
        Ok(!is_excused && self.position(ring, &shape.margins, point)? >= Position::Inside)
    }

    /// Takes over what the ring has presumed, and tests that each can be met.
    pub(super) fn settle(&mut self, ring: &mut Ring) -> Result<()> {
        for condition in ring.take_conditions() {
            if !self.seen.insert(condition.clone()) {
                continue;
            }
            match &condition {
                Condition::Nonzero(divisor) => match decide::divisor_is_zero(ring, divisor)? {
                    Zero::Yes => return Err(Obstacle::DivisionByZero),
                    Zero::Unknown => self.doubt = Some(Doubt::DivisorMayBeZero),
                    Zero::No => {}
                },
                Condition::HasValue(call) if !numeric::at_some_point(ring, call, |_| true)? => {
                    self.doubt = Some(Doubt::CallMayHaveNoValue);
                }
                // Inside a domain of real values, every part is real.
                Condition::Real(part) if !decide::signs(ring, part)?.is_real() => {
                    let shape = self.shape(ring)?;
                    if !shape.is_real || !shape.has_interior {
                        return Err(Obstacle::AbsOfComplexValue);
                    }
                }
                _ => {}
            }
            self.conditions.push(condition);
        }
        Ok(())
    }

    /// Why a proof may be about nothing. Each condition can be met by itself, and for analytic
    /// functions that means nearly everywhere. But `abs(u) − u` and `abs(u) + u` are each not zero
    /// somewhere, and never both.
    pub fn doubt_about_proof(&self, ring: &mut Ring) -> Result<Option<Doubt>> {
        let is_piecewise = |condition: &&Condition| match condition {
            Condition::Nonzero(part) | Condition::HasValue(part) => ring.has_opaque(part),
            _ => false,
        };
        let conditions: Vec<_> = self.conditions.iter().filter(is_piecewise).collect();
        if self.doubt.is_some() || conditions.len() < 2 {
            return Ok(self.doubt);
        }
        for sample in sample_points(ring) {
            if has_values(ring, &mut PointValues::new(sample, 80), conditions.iter().copied())? {
                return Ok(None);
            }
        }
        Ok(Some(Doubt::NoCommonPoint))
    }

    /// Whether an open piece of the domain is known. An analytic function that vanishes on it
    /// vanishes everywhere.
    pub fn has_interior(&mut self, ring: &mut Ring) -> Result<bool> {
        Ok(self.shape(ring)?.has_interior)
    }

    fn position(
        &self,
        ring: &mut Ring,
        margins: &[Margin],
        point: &mut PointValues,
    ) -> Result<Position> {
        let mut position = Position::Interior;
        // Inner parts come first, so each margin is known to be real when its turn comes.
        for Margin { value, exponent } in margins {
            let sign = point.try_value(ring, value, STEPS)?.and_then(|value| value.re.sign());
            position = match (sign, exponent) {
                (Some(Ordering::Greater), _) => position,
                (Some(Ordering::Equal), _) => Position::Inside,
                (Some(Ordering::Less), Some(exponent))
                    if point.try_value(ring, exponent, STEPS)?.is_some_and(is_whole) =>
                {
                    Position::Inside
                }
                _ => return Ok(Position::NotKnownInside),
            };
        }
        let has_values = has_values(ring, point, self.conditions.iter())?;
        Ok(if has_values { position } else { Position::NotKnownInside })
    }

    fn shape(&mut self, ring: &mut Ring) -> Result<Rc<Shape>> {
        if let Some(known) = &self.shape {
            return Ok(Rc::clone(known));
        }
        let mut shape = self.shape_by(ring, &self.conditions, self.writes_i)?;
        if let Some((count, writes_i)) = self.integrand
            && !(shape.is_real && shape.has_interior)
        {
            shape = Shape {
                is_real: false,
                ..self.shape_by(ring, &self.conditions[..count], writes_i)?
            };
        }
        Ok(Rc::clone(self.shape.insert(Rc::new(shape))))
    }

    fn shape_by(&self, ring: &mut Ring, conditions: &[Condition], writes_i: bool) -> Result<Shape> {
        let principal = Shape { margins: Vec::new(), is_real: false, has_interior: true };
        if writes_i {
            return Ok(principal);
        }
        let mut margins = Vec::new();
        for condition in conditions {
            let (value, mut exponent) = match condition {
                Condition::RealCall(function, u) => (decide::margin(ring, *function, u)?, None),
                Condition::RealPower(base, exponent) => {
                    (Some(Polynomial::clone(base)), Some(Rc::clone(exponent)))
                }
                _ => continue,
            };
            let Some(value) = value else { continue };
            if let Some(number) = &exponent
                && ring.dependence_of(number) == Dependence::Nothing
                && numeric::constant_value(ring, number, 80, STEPS)?
                    .is_some_and(|number| !fractional_part(&number).contains_zero())
            {
                exponent = None;
            }
            let signs = decide::signs(ring, &value)?;
            if signs.is_negative() && exponent.is_none() {
                return Ok(principal);
            } else if !signs.is_never_negative() {
                margins.push(Margin { value, exponent });
            }
        }
        let mut has_interior = margins.is_empty();
        let mut samples = sample_points(ring);
        while !has_interior && let Some(sample) = samples.next() {
            let point = &mut PointValues::new(sample, 80);
            has_interior = self.position(ring, &margins, point)? == Position::Interior;
        }
        Ok(Shape { margins, is_real: true, has_interior })
    }
}

/// Whether the divisors are not zero at a point, and the calls have values. Numbers among them are
/// the same at every point, and were tested when they were read.
fn has_values<'c>(
    ring: &mut Ring,
    point: &mut PointValues,
    conditions: impl Iterator<Item = &'c Condition>,
) -> Result<bool> {
    for condition in conditions {
        let (Condition::Nonzero(part) | Condition::HasValue(part)) = condition else { continue };
        let is_divisor = matches!(condition, Condition::Nonzero(_));
        let fails = |value: Complex| is_divisor && value.contains_zero();
        if ring.dependence_of(part) > Dependence::Nothing
            && point.try_value(ring, part, STEPS)?.is_none_or(fails)
        {
            return Ok(false);
        }
    }
    Ok(true)
}

fn is_whole(number: Complex) -> bool {
    fractional_part(&number).is_zero()
}

/// The difference from the nearest whole number. For a huge number it is only a ball around 0.
fn fractional_part(number: &Complex) -> Complex {
    if number.magnitude() > 64 {
        return Real::integer(0, 64).widened(0).into();
    }
    number - &Complex::integer(number.re.nearest_integer(), number.bits())
}
