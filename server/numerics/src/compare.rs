//! Compares the sides of a claim by their values, where no exact engine applies.
//!
//! Two balls that do not overlap refute a claim, if their point is in its domain. Balls that overlap
//! prove nothing, and only tell how many digits agree. If a side has to be estimated, neither
//! outcome is certain, so those have variants of their own.

use std::sync::atomic::AtomicBool;

use dashu_ratio::RBig;
use plog_ball::{Complex, Error, Value};
use plog_contract::{Domain, Range};
use plog_syntax::{Bound, Expr, ExprKind, Operation};

use crate::conditions::{Conditions, Position, exact, written};
use crate::estimate::{self, MIN_DIGITS, digits_within};
use crate::functions::{Values, writes_i};
use crate::obstacle::{Obstacle, Refusal, Result};
use crate::sample::{Moved, Points, SamplePoint, counts_terms};
use crate::work::{Budget, MAX_BALL_STEPS};
use crate::workspace::Workspace;

/// The precisions that are tried in turn, until so many digits agree.
const BITS: [usize; 3] = [128, 384, 1280];
const DIGITS: usize = 30;
/// A claim with no letter has one point only, and can afford more.
const DIGITS_OF_CONSTANTS: usize = 100;
/// How many points of the domain are compared. A letter that may have any size needs more.
const BOUNDED_POINTS: usize = 16;
const UNBOUNDED_POINTS: usize = 48;
const ESTIMATED_POINTS: usize = 4;
/// The search for a point where both sides are real ends after so many where they are not.
const MOST_POINTS_OUTSIDE: usize = 128;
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
    let mut domain = Domain::real_line(variable);
    domain.confine(Range { letter: variable, bounds: bounds.clone(), is_stated: true });
    for letter in &(&left.free_letters() | &right.free_letters()) - &[variable].into() {
        let occurs = |test: fn(&Expr, char) -> bool| {
            [left, right].iter().any(|side| side.find(&|part| test(part, letter)).is_some())
        };
        if occurs(is_polylog_of) && !occurs(counts_terms) {
            let bounds = [0, 1].map(|end| Bound::At(Expr::integer(end)));
            domain.confine(Range { letter, bounds, is_stated: false });
        }
    }
    compare([left, right], &domain, cancel)
}

fn is_polylog_of(expr: &Expr, letter: char) -> bool {
    let is_iterated = matches!(expr.as_operation(), Some(Operation::Iterated { .. }));
    (is_iterated || matches!(expr.kind, ExprKind::Polylog(_))) && expr.has_letter(letter)
}

/// Compares two sides at those sample points that meet the conditions of a domain, within about a
/// second. A letter with no interval is any real number, or a whole one if it counts terms.
pub fn compare(
    sides: [&Expr; 2],
    domain: &Domain,
    cancel: &AtomicBool,
) -> Result<Comparison, Refusal> {
    let conditions = Conditions::new(&sides, domain);
    let exprs = conditions.beside(&sides);
    let has_no_letter = exprs.iter().all(|expr| expr.free_letters().is_empty());
    let points = Points::new(&exprs, domain);
    let mut claim = Claim {
        space: Workspace::new(Budget::new(MAX_BALL_STEPS, cancel)),
        sides,
        conditions,
        points: &points,
        is_principal: has_no_letter || sides.into_iter().any(writes_i),
        is_estimated: sides.iter().any(|side| estimate::depth(side) > 0),
    };
    Ok(claim.compare()?)
}

struct Claim<'a> {
    space: Workspace<'a>,
    sides: [&'a Expr; 2],
    conditions: Conditions<'a>,
    points: &'a Points,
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
    fn compare(&mut self) -> Result<Comparison> {
        let wanted = match (self.is_estimated, self.points.is_bounded()) {
            (true, _) => ESTIMATED_POINTS,
            (false, true) => BOUNDED_POINTS,
            (false, false) => UNBOUNDED_POINTS,
        };
        // The digits at the points inside the domain, and at those where something is not real.
        let (mut inside, mut outside) = (Vec::new(), Vec::new());
        let (mut seen, mut trouble) = (Vec::new(), None);
        for point in self.points.varied_first() {
            let letters = self.points.letters_at(&point);
            if seen.contains(&letters) {
                continue;
            }
            seen.push(letters.clone());
            match self.judge(&point, &letters) {
                Ok(None) => {}
                Ok(Some(reading)) => match (reading.is_in_domain, reading.digits) {
                    (false, digits) => outside.push(digits),
                    (true, Some(digits)) => inside.push(digits),
                    (true, None) => {
                        return Ok(self.difference(letters, reading, !inside.is_empty()));
                    }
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
            if inside.len() == wanted || outside.len() == MOST_POINTS_OUTSIDE {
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
    fn judge(&mut self, point: &SamplePoint, letters: &[(char, RBig)]) -> Result<Option<Reading>> {
        let Some(reading) = self.read(letters)? else { return Ok(None) };
        if reading.digits.is_some() || !reading.is_in_domain || self.is_estimated {
            return Ok(Some(reading));
        }
        for moved in [Moved::All, Moved::Confined] {
            let Some(nearby) = self.points.beside(point, moved) else { continue };
            let nearby = self.points.letters_at(&nearby);
            if nearby == letters {
                return Ok(Some(reading));
            }
            if let Some(again) = self.read(&nearby)?.filter(|again| again.is_in_domain) {
                return Ok(again.digits.is_none().then_some(reading));
            }
        }
        Ok(None)
    }

    /// The sides at a point, unless it fails a condition that binds on the principal branches too.
    fn read(&mut self, letters: &[(char, RBig)]) -> Result<Option<Reading>> {
        let letters = exact(letters);
        let position = self.conditions.position(&mut self.space, &letters)?;
        let reading = match position {
            Position::Outside => return Ok(None),
            _ if self.is_estimated => self.estimate(&letters)?,
            _ => self.compute(&letters)?,
        };
        let is_real = reading.is_in_domain && position == Position::Inside;
        Ok(Some(Reading { is_in_domain: self.is_principal || is_real, ..reading }))
    }

    fn compute(&mut self, letters: &[(char, Value)]) -> Result<Reading> {
        let wanted = if letters.is_empty() { DIGITS_OF_CONSTANTS } else { DIGITS };
        let mut best = Err(Obstacle::TooMuchCancels);
        for bits in BITS {
            let mut values = Values::new(&mut self.space, bits);
            values.letters = letters.to_vec();
            let found =
                values.ball(self.sides[0]).and_then(|left| Ok([left, values.ball(self.sides[1])?]));
            let is_in_domain = !values.left_the_reals;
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
        let mut estimate = |side| {
            estimate::approximate(&mut self.space, side, letters)?.ok_or(Obstacle::Unsettled)
        };
        let (left, left_is_complex) = estimate(self.sides[0])?;
        let (right, right_is_complex) = estimate(self.sides[1])?;
        let (values, is_in_domain) = ([left, right], !left_is_complex && !right_is_complex);
        let gap = &values[0] - &values[1];
        let differs = !gap.contains_zero() && gap.magnitude() > gap.spread() + MARGIN;
        let digits = (!differs).then(|| agreeing_digits(&values, &gap));
        let own_digits = values.iter().map(|value| digits_within(value, value.spread()));
        if own_digits.chain(digits).any(|digits| digits < MIN_DIGITS) {
            return Err(Obstacle::Unsettled);
        }
        Ok(Reading { values, is_in_domain, digits })
    }

    fn difference(
        &self,
        letters: Vec<(char, RBig)>,
        reading: Reading,
        agrees_elsewhere: bool,
    ) -> Comparison {
        let digits = agreeing_digits(&reading.values, &(&reading.values[0] - &reading.values[1]));
        let [left, right] = reading.values;
        let point = written(letters);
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
