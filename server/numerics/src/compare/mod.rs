//! Compares the sides of a claim by their values, where no exact engine applies.
//!
//! Two balls that do not overlap refute a claim, if their point is in its domain. Balls that overlap
//! prove nothing, and only tell how many digits agree. If a side has to be estimated, neither
//! outcome is certain, so those have variants of their own.

mod points;

use std::sync::atomic::AtomicBool;

use dashu_base::UnsignedAbs;
use dashu_ratio::RBig;
use plog_ball::{Complex, Error, Value};
use plog_syntax::{Bound, Expr};

use self::points::{Point, Points};
use crate::estimate::{self, MIN_DIGITS, digits_within};
use crate::functions::{Values, writes_i};
use crate::obstacle::{Obstacle, Refusal, Result};
use crate::work::{Budget, MAX_BALL_STEPS};
use crate::workspace::Workspace;

/// The precisions that are tried in turn, until so many digits agree.
const BITS: [usize; 3] = [128, 384, 1280];
const DIGITS: usize = 30;
/// A claim with no letter has one point only, and can afford more.
const DIGITS_OF_CONSTANTS: usize = 100;
/// How many points of the domain are compared.
const POINTS: usize = 16;
const ESTIMATED_POINTS: usize = 4;
/// Estimates differ if they are this many bits further apart than their apparent errors.
const MARGIN: i64 = 8;

/// What the values of two sides say. Digits are significant ones, or decimal places where the sides
/// cannot be told from zero, and are the fewest at any of the points.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Comparison {
    /// The claim is false: its sides differ at a point of its domain.
    Differs(Witness),
    /// The sides agree at every point of the domain that was tried.
    Agrees {
        digits: usize,
        points: usize,
    },
    /// No point was found at which both sides are real at every step. If they agree on the
    /// principal branches wherever they were tried, it is to so many digits.
    NoRealPoint {
        principal_digits: Option<usize>,
    },
    EstimateAgrees {
        digits: usize,
        points: usize,
    },
    /// This refutes nothing.
    EstimateDiffers(Witness),
    EstimateUnsettled,
}

/// A point at which two sides have different values.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Witness {
    /// Each letter with its value, the variable first. It is empty if there is no letter.
    pub point: Vec<(char, Expr)>,
    pub left: Complex,
    pub right: Complex,
    /// Enough digits for [`Complex::approximate`] to show that they differ.
    pub digits: usize,
    /// Whether the sides agreed at some other point.
    pub agrees_elsewhere: bool,
}

/// Compares two sides at fixed points, within about a second.
///
/// The variable lies between the bounds. Any other letter lies between 0 and 1 if it is in the
/// argument of a polylogarithm, and is any real number if not. A letter that counts terms is whole.
/// A point is in the domain if both sides are real there at every step. A claim that writes `i`, or
/// has no letter, is about the principal branches.
pub fn compare_numerically(
    left: &Expr,
    right: &Expr,
    variable: char,
    bounds: &[Bound; 2],
    cancel: &AtomicBool,
) -> Result<Comparison, Refusal> {
    let sides = [left, right];
    let points = Points::new(sides, variable, bounds);
    let mut claim = Claim {
        space: Workspace::new(Budget::new(MAX_BALL_STEPS, cancel)),
        sides,
        is_principal: points.has_no_letter() || sides.into_iter().any(writes_i),
        is_estimated: sides.iter().any(|side| estimate::depth(side) > 0),
    };
    Ok(claim.compare(&points)?)
}

struct Claim<'a> {
    space: Workspace<'a>,
    sides: [&'a Expr; 2],
    is_principal: bool,
    is_estimated: bool,
}

/// The sides at one point.
struct Reading {
    values: [Complex; 2],
    is_in_domain: bool,
    /// `None` if they differ.
    digits: Option<usize>,
}

impl Claim<'_> {
    fn compare(&mut self, points: &Points) -> Result<Comparison> {
        let wanted = if self.is_estimated { ESTIMATED_POINTS } else { POINTS };
        // The digits at the points inside the domain, and at those outside.
        let (mut inside, mut outside) = (Vec::new(), Vec::new());
        let mut trouble = None;
        for draw in 0..points.count() {
            let outcome = points.draw(&mut self.space, draw).and_then(|point| match point {
                Some(point) => self.judge(point),
                None => Ok(None),
            });
            match outcome {
                Ok(None) => {}
                Ok(Some((point, reading))) => match (reading.is_in_domain, reading.digits) {
                    (false, digits) => outside.push(digits),
                    (true, Some(digits)) => inside.push(digits),
                    (true, None) => return Ok(self.difference(point, reading, !inside.is_empty())),
                },
                Err(
                    obstacle @ (Obstacle::Ball(_) | Obstacle::Unsettled | Obstacle::TooMuchCancels),
                ) => {
                    trouble = Some(obstacle);
                }
                Err(obstacle @ Obstacle::Limit(_)) => {
                    trouble = Some(obstacle);
                    break;
                }
                Err(obstacle) => return Err(obstacle),
            }
            if inside.len() == wanted {
                break;
            }
        }
        let points = inside.len();
        Ok(match (inside.into_iter().min(), trouble) {
            (Some(digits), _) if self.is_estimated => Comparison::EstimateAgrees { digits, points },
            (Some(digits), _) => Comparison::Agrees { digits, points },
            (None, Some(Obstacle::Unsettled | Obstacle::Limit(_))) if self.is_estimated => {
                Comparison::EstimateUnsettled
            }
            (None, Some(obstacle)) if outside.is_empty() => return Err(obstacle),
            (None, _) => {
                Comparison::NoRealPoint { principal_digits: outside.into_iter().min().flatten() }
            }
        })
    }

    /// Single points are left aside, so a difference counts only if it is there a little further too.
    fn judge(&mut self, point: Point) -> Result<Option<(Point, Reading)>> {
        let reading = self.read(&point.letters)?;
        if reading.digits.is_some() || !reading.is_in_domain || self.is_estimated {
            return Ok(Some((point, reading)));
        }
        for nearby in &point.nearby {
            if *nearby == point.letters {
                return Ok(Some((point, reading)));
            }
            let again = self.read(nearby)?;
            if again.is_in_domain {
                return Ok(again.digits.is_none().then_some((point, reading)));
            }
        }
        Ok(None)
    }

    fn read(&mut self, letters: &[(char, RBig)]) -> Result<Reading> {
        let wanted = if letters.is_empty() { DIGITS_OF_CONSTANTS } else { DIGITS };
        let letters: Vec<_> = letters.iter().map(|it| (it.0, Value::Exact(it.1.clone()))).collect();
        if self.is_estimated {
            return self.estimate(&letters);
        }
        let mut best = Err(Obstacle::TooMuchCancels);
        for bits in BITS {
            let mut values = Values::new(&mut self.space, bits);
            values.letters.clone_from(&letters);
            let found =
                values.ball(self.sides[0]).and_then(|it| Ok([it, values.ball(self.sides[1])?]));
            let is_in_domain = self.is_principal || !values.left_the_reals;
            let values = match found {
                Ok(values) => values,
                Err(Obstacle::Limit(_)) if best.is_ok() => break,
                Err(obstacle @ Obstacle::Ball(Error::Imprecise)) => {
                    best = best.or(Err(obstacle));
                    continue;
                }
                Err(obstacle) => return Err(obstacle),
            };
            let gap = &values[0] - &values[1];
            let digits = gap.contains_zero().then(|| agreeing_digits(&values, &gap));
            if digits.is_none_or(|digits| digits >= MIN_DIGITS) {
                best = Ok(Reading { values, is_in_domain, digits });
            }
            if digits.is_none_or(|digits| digits >= wanted) {
                break;
            }
        }
        best
    }

    fn estimate(&mut self, letters: &[(char, Value)]) -> Result<Reading> {
        let mut side =
            |it| estimate::approximate(&mut self.space, it, letters)?.ok_or(Obstacle::Unsettled);
        let (left, right) = (side(self.sides[0])?, side(self.sides[1])?);
        let is_in_domain = self.is_principal || !(left.1 || right.1);
        let values = [left.0, right.0];
        let gap = &values[0] - &values[1];
        let differs = !gap.contains_zero() && gap.magnitude() > gap.spread() + MARGIN;
        let digits = (!differs).then(|| agreeing_digits(&values, &gap));
        let own_digits = values.iter().map(|it| digits_within(it, it.spread()));
        if own_digits.chain(digits).any(|digits| digits < MIN_DIGITS) {
            return Err(Obstacle::Unsettled);
        }
        Ok(Reading { values, is_in_domain, digits })
    }

    fn difference(&self, point: Point, reading: Reading, agrees_elsewhere: bool) -> Comparison {
        let digits = agreeing_digits(&reading.values, &(&reading.values[0] - &reading.values[1]));
        let [left, right] = reading.values;
        let written = |(letter, value): (char, RBig)| {
            let whole = Expr::integer(value.numerator().unsigned_abs());
            let size =
                if value.is_int() { whole } else { whole / Expr::integer(value.denominator()) };
            (letter, if value < RBig::ZERO { -size } else { size })
        };
        let point = point.letters.into_iter().map(written).collect();
        let witness = Witness { point, left, right, digits: (digits + 4).max(6), agrees_elsewhere };
        if self.is_estimated {
            Comparison::EstimateDiffers(witness)
        } else {
            Comparison::Differs(witness)
        }
    }
}

fn agreeing_digits([left, right]: &[Complex; 2], gap: &Complex) -> usize {
    digits_within(if left.contains_zero() { right } else { left }, gap.magnitude())
}
