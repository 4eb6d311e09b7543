//! The decimal value of an expression, raising the precision until every digit is certain.
//!
//! Digits are printed when all numbers of the ball round alike. No ball can show that a value is
//! zero, so that takes a proof. Where a term has no value at 0 or 1, the limit stands in.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::rc::Rc;
use std::sync::atomic::AtomicBool;

use dashu_base::BitTest;
use dashu_int::UBig;
use dashu_ratio::RBig;
use plog_ball::{self as ball, Complex, Real, Value, bits_for_digits};
use plog_numerics::internal::{
    Budget, Letter, Limit, MAX_DIGITS, MAX_NUMERIC_STEPS, MAX_STEPS, Obstacle as NumericObstacle,
    Plan, Polylog, Refusal, SamplePoint, Values, writes_i,
};
use plog_syntax::{Argument, Expr, ExprKind, Function};

use crate::decide::{self, Zero};
use crate::endpoint::Endpoint;
use crate::numeric::PointValues;
use crate::obstacle::{Obstacle, Result};
use crate::read::Domain;
use crate::ring::{Atom, Polynomial, Ring};

/// The bits that are added to make up for cancellation, try after try.
const EXTRA_BITS: [usize; 7] = [0, 64, 256, 1024, 4096, 16_384, 65_536];
/// From this many extra bits on, a value that still straddles a rounding tie is taken to be on it.
const TIE_BITS: usize = 1024;
/// A part that cannot be told from zero is sought until it is this many bits below the other.
const HIDDEN_BITS: usize = 320;

/// The value of an expression on the principal branches, rounded to so many significant digits. One
/// that is not real is written `a + b*i`, with those digits in each part. `at` is the value of `x`,
/// any real or complex number. `progress` is told what fraction of a pass over the series is done.
pub fn evaluate(
    expr: &Expr,
    at: Option<&Expr>,
    digits: usize,
    cancel: &AtomicBool,
    progress: &dyn Fn(f64),
) -> Result<String, Refusal> {
    Ok(decimal(expr, at, Format { digits, is_real: false }, cancel, progress)?)
}

/// Like [`evaluate`], but a value that is not real is refused as [`Refusal::Undefined`].
pub fn evaluate_real(
    expr: &Expr,
    at: Option<&Expr>,
    digits: usize,
    cancel: &AtomicBool,
) -> Result<String, Refusal> {
    Ok(decimal(expr, at, Format { digits, is_real: true }, cancel, &|_| {})?)
}

fn decimal(
    written: &Expr,
    at: Option<&Expr>,
    format: Format,
    cancel: &AtomicBool,
    progress: &dyn Fn(f64),
) -> Result<String> {
    if !(1..=MAX_DIGITS).contains(&format.digits) {
        return Err(Limit::Digits.into());
    }
    let pass = Cell::new(f64::MAX..f64::INFINITY);
    let observer = |spent: u64| {
        let steps = pass.take();
        progress(((spent as f64 - steps.start) / (steps.end - steps.start)).clamp(0.0, 1.0));
        pass.set(steps);
    };
    let mut ring = Ring::new(Budget::new(MAX_NUMERIC_STEPS, cancel).observed_by(&observer));
    let x = at.map(|at| fraction(&mut ring, at)).transpose()?.unwrap_or(Some(RBig::ZERO));
    match written.free_letters().into_iter().find(|&letter| letter != 'x' || at.is_none()) {
        Some('x') => return Err(Obstacle::PointMissing),
        Some(letter) => return Err(NumericObstacle::Parameter(letter).into()),
        None => {}
    }
    // Any other point is computed anew at each precision, as a part of the expression.
    let filled = at.filter(|_| x.is_none()).map(|at| written.substitute('x', at));
    let (expr, x) = (filled.as_ref().unwrap_or(written), x.unwrap_or_default());
    Evaluation { written, expr, x, format, limit: None, ring, pass: &pass }.decimal()
}

/// The point, if it is plainly a fraction.
fn fraction(ring: &mut Ring, at: &Expr) -> Result<Option<RBig>> {
    match Values::new(&mut ring.numerics, 64).value(at) {
        Ok(Value::Exact(x)) => Ok(Some(x)),
        Err(NumericObstacle::Parameter(_) | NumericObstacle::Ball(ball::Error::Undefined)) => {
            Err(Obstacle::BadPoint)
        }
        Ok(_) | Err(NumericObstacle::Ball(ball::Error::Imprecise)) => Ok(None),
        Err(obstacle) => Err(obstacle.into()),
    }
}

#[derive(Clone, Copy)]
struct Format {
    digits: usize,
    /// Whether a value that is not real is refused.
    is_real: bool,
}

struct Evaluation<'a> {
    written: &'a Expr,
    /// The written expression, with the point in the place of `x` unless that is a fraction.
    expr: &'a Expr,
    x: RBig,
    format: Format,
    /// What stands in for the expression at an end of `(0, 1)` where its terms are singular.
    limit: Option<Polynomial>,
    ring: Ring<'a>,
    /// The steps from the start of this pass to its expected end.
    pass: &'a Cell<std::ops::Range<f64>>,
}

impl Evaluation<'_> {
    fn decimal(mut self) -> Result<String> {
        let bits = bits_for_digits(self.format.digits);
        let mut outcome = self.first_value(bits)?;
        // Cancellation may take a few times the work of the first pass, or a second.
        let steps = 16 * self.ring.work.spent() + MAX_STEPS;
        let work = Rc::clone(&self.ring.work);
        let _share = work.share(steps);
        for extra in EXTRA_BITS {
            if extra > 0 {
                match self.value(bits + extra) {
                    Err(Obstacle::Limit(_)) => break,
                    Err(Obstacle::Ball(error)) => outcome = Err(error),
                    Err(obstacle) => return Err(obstacle),
                    Ok(value) => outcome = Ok(value),
                }
            }
            match &outcome {
                Ok(value) => {
                    if let Some(decimal) = self.digits_of(value, extra >= TIE_BITS)? {
                        return Ok(decimal);
                    }
                    if extra == 0 && value.contains_zero() && self.is_zero(value)? {
                        return Ok("0".to_owned());
                    }
                }
                Err(ball::Error::Imprecise) => {}
                Err(error) => return Err((*error).into()),
            }
        }
        let value = outcome?;
        self.digits_of(&value, true)?.ok_or_else(|| {
            if value.contains_zero() {
                Obstacle::NotProvedZero(value.magnitude())
            } else {
                NumericObstacle::TooMuchCancels.into()
            }
        })
    }

    fn first_value(&mut self, bits: usize) -> Result<Result<Complex, ball::Error>> {
        let mut value = self.value(bits);
        if let Err(Obstacle::Ball(ball::Error::Undefined | ball::Error::Imprecise)) = value
            && let Some(end) = Endpoint::at(&self.x)
            && std::ptr::eq(self.expr, self.written)
        {
            match self.find_limit(end) {
                // The algebra knows only the functions of `x` and `1-x`.
                Err(Obstacle::OtherArgument(_) | Obstacle::DerivativeNotCarriedOut) => {
                    if self.expr.has_letter('x')
                        && matches!(value, Err(Obstacle::Ball(ball::Error::Undefined)))
                    {
                        return Err(Obstacle::NoLimitFound(end));
                    }
                }
                Err(obstacle) => return Err(obstacle),
                Ok(()) => value = self.value(bits),
            }
        }
        match value {
            Ok(value) => Ok(Ok(value)),
            Err(Obstacle::Ball(error)) => Ok(Err(error)),
            Err(Obstacle::Limit(Limit::Work)) => Err(Limit::NumericWork.into()),
            Err(obstacle) => Err(obstacle),
        }
    }

    fn find_limit(&mut self, end: Endpoint) -> Result<()> {
        let limit = self.ring.within(MAX_STEPS, |ring| {
            let mut domain = Domain::default();
            let function = domain.read(ring, self.expr)?;
            match domain.doubt_about_proof(ring)? {
                Some(doubt) => Err(Obstacle::Doubt(doubt)),
                None => decide::limit(ring, &function, end),
            }
        })?;
        self.limit = Some(limit);
        Ok(())
    }

    fn is_zero(&mut self, value: &Complex) -> Result<bool> {
        let (written, x) = (self.written, &self.x);
        let is_fraction = std::ptr::eq(self.expr, written);
        let is_past_the_series = |part: &Expr| match &part.kind {
            ExprKind::Polylog(polylog) if polylog.argument == Argument::X => {
                *x <= RBig::NEG_ONE || *x > RBig::ONE
            }
            ExprKind::Polylog(_) => *x < RBig::ZERO || *x > RBig::ONE,
            _ => false,
        };
        let is_within_series = is_fraction && written.find(&is_past_the_series).is_none();
        let vanishes = self.ring.within(MAX_STEPS / 2, |ring| {
            if !is_within_series && !continues_analytically(written) {
                return Ok(false);
            }
            // Elsewhere it is the identity on `(0, 1)` that is proved, and then continued.
            let is_negative =
                |letter: &Letter| is_within_series && letter.denominator().at(x) < RBig::ZERO;
            ring.negative = Letter::ALL.into_iter().find(is_negative);
            let function = Domain::default().read(ring, written)?;
            match is_within_series {
                true => decide::vanishes_at(ring, &function, x),
                false => Ok(decide::is_zero(ring, &function)? == Zero::Yes),
            }
        });
        match vanishes {
            Err(Obstacle::Cancelled) => Err(Obstacle::Cancelled),
            Ok(true) => Ok(true),
            // With `i` written, a proof is about the principal branches.
            _ => Ok((value.is_real() || writes_i(self.expr))
                && is_elementary_zero(self.expr, &self.x, self.ring.work.cancel_flag())),
        }
    }

    fn value(&mut self, bits: usize) -> Result<Complex> {
        let Self { expr, x, ring, pass, .. } = self;
        let work = Rc::clone(&ring.work);
        let announce = |cost: f64| pass.set(work.spent() as f64..work.spent() as f64 + cost + 1.0);
        if let Some(limit) = &self.limit {
            announce(zeta_cost(ring, limit, bits)?);
            return PointValues::new(SamplePoint::any().at(x.clone()), bits).value(ring, limit);
        }
        let mut values = Values::new(&mut ring.numerics, bits);
        values.letters.push(('x', Value::Exact(x.clone())));
        values.announce = Some(&announce);
        Ok(match values.value(expr)? {
            Value::Exact(exact) => away_from_ties(&exact, bits).into(),
            Value::Ball(value) => value,
        })
    }

    /// The text of a value, if all its digits are certain.
    fn digits_of(&self, value: &Complex, on_a_tie: bool) -> Result<Option<String>> {
        let Format { digits, is_real } = self.format;
        if is_real && !value.im.contains_zero() {
            return Err(Obstacle::NotReal(value.clone().into()));
        }
        let depth = (bits_for_digits(digits) - 16).max(if on_a_tie { 0 } else { HIDDEN_BITS });
        let is_hidden = |part: &Real, other: &Real| {
            part.is_zero()
                || (part.contains_zero() && part.magnitude() <= other.magnitude() - depth as i64)
        };
        let print = |part: &Real| {
            if on_a_tie { part.faithful_decimal(digits) } else { part.decimal(digits) }
        };
        let Complex { re, im } = value;
        Ok(if is_hidden(im, re) {
            print(re)
        } else if is_hidden(re, im) {
            print(im).map(|im| format!("{im}*i"))
        } else {
            print(re).zip(print(im)).map(|(re, im)| match im.strip_prefix('-') {
                Some(size) => format!("{re} - {size}*i"),
                None => format!("{re} + {im}*i"),
            })
        })
    }
}

/// The steps for the zeta values in a constant. Work that does not fit is refused.
fn zeta_cost(ring: &mut Ring, constant: &Polynomial, bits: usize) -> Result<f64> {
    let mut cost = 0.0;
    for atom in constant.atoms().collect::<BTreeSet<_>>() {
        if let Atom::Zeta(row) = ring.atom(atom) {
            let series = Polylog::of_zeta(row)?;
            cost += Plan::new(&mut ring.numerics, &series, &RBig::ONE, bits)?.cost;
        }
    }
    ring.work.afford(cost as u64)?;
    Ok(cost)
}

/// Whether its only cuts are those of polylogarithms, `log(x)` and `log(1-x)`. An identity between
/// those on `(0, 1)` holds in all the cut plane. It holds on the cuts too, where all of them take
/// their values from the same side.
fn continues_analytically(expr: &Expr) -> bool {
    let has_other_cut = |part: &Expr| match &part.kind {
        ExprKind::Call(Function::Log, argument) if argument.as_linear().is_some() => false,
        ExprKind::Power(_, exponent) if exponent.as_integer().is_some() => false,
        ExprKind::Call(..) | ExprKind::LogBase { .. } | ExprKind::Power(..) => part.has_letter('x'),
        _ => false,
    };
    expr.find(&has_other_cut).is_none()
}

/// A ball that rounds as the fraction does, with ties going away from zero. The fraction is moved
/// by less than its distance from any tie that it is not on.
fn away_from_ties(exact: &RBig, bits: usize) -> Real {
    let length = bits + exact.numerator().bit_len() + exact.denominator().bit_len();
    Real::rational(&(exact + exact / RBig::from(UBig::ONE << length)), length + 64)
}

/// Whether relations of elementary functions make a real value zero, as they do `sin(pi*x)` at 1.
/// This is the one use that the algebra makes of the Risch crate.
fn is_elementary_zero(expr: &Expr, x: &RBig, cancel: &AtomicBool) -> bool {
    let is_beyond = |inner: &Expr| {
        matches!(inner.kind, ExprKind::Polylog(_) | ExprKind::Zeta(_) | ExprKind::Operation(_))
    };
    let point = plog_contract::fraction(x);
    expr.find(&is_beyond).is_none() && {
        let (value, zero) = (expr.substitute('x', &point), Expr::integer(0));
        plog_risch::check_identity(&value, &zero, 'x', false, cancel) == plog_risch::Verdict::Proved
    }
}
