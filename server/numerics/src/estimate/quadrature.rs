//! Definite integrals by the double-exponential rule.
//!
//! With `E = exp(3·sinh t)`, the substitution `x = a + (b−a)/(1 + E)` spreads an interval over all
//! real `t`, and `x = a + √E` does so for an infinite one. The new integrand falls doubly
//! exponentially, even if the old one is singular at an end. For such a function the trapezoid rule
//! doubles its digits each time that its step is halved, and each step keeps the nodes of the last.
//!
//! An integrand that oscillates all the way to infinity defeats that. Its integral is taken as the
//! sum of those over panels of one length.

use std::collections::hash_map::Entry;
use std::rc::Rc;

use plog_ball::{Complex, Real};
use plog_syntax::{Expr, ExprKind, Function as Elementary, Sign};
use rustc_hash::FxHashMap;

use super::acceleration::accelerate;
use super::{End, Function, breaks, centre, signed, with_error};
use crate::functions::{call_cost, writes_i};
use crate::obstacle::{Obstacle, Result};

/// The steps in `t` are `2^−level`.
const LEVELS: std::ops::RangeInclusive<i64> = 1..=8;
/// At this `t`, a node is within `2^−1400` of its end.
const LAST_T: f64 = 6.5;
/// How many panels an oscillating integral gets. Their length is 15/8, which is no usual period.
const PANELS: usize = 44;

pub(super) fn integral(function: &mut Function, ends: [End; 2]) -> Result<Option<Complex>> {
    let zero = || Complex::integer(0, 10 * function.goal);
    let rays = match ends {
        [End::At(from), to] => vec![(Sign::Plus, from, to)],
        [from, End::At(to)] => vec![(Sign::Minus, to, from)],
        [from, to] => vec![(Sign::Minus, zero(), from), (Sign::Plus, zero(), to)],
    };
    let mut total = zero();
    let mut rule = Rule::default();
    for (sign, from, to) in rays {
        let value = match &to {
            End::Infinity(towards) if oscillates(function.body, function.letter) => {
                rule.oscillating(function, &from, *towards)?
            }
            _ => rule.in_pieces(function, &from, &to)?,
        };
        let Some(value) = value else { return Ok(None) };
        total = &total + &signed(sign, value);
    }
    Ok(Some(total))
}

/// Whether it takes a sine, a cosine or an imaginary exponential of the letter.
fn oscillates(body: &Expr, letter: char) -> bool {
    let is_wave = |part: &Expr| match &part.kind {
        ExprKind::Call(Elementary::Sin | Elementary::Cos, angle) => angle.has_letter(letter),
        ExprKind::Call(Elementary::Exp, exponent) | ExprKind::Power(_, exponent) => {
            exponent.has_letter(letter) && writes_i(exponent)
        }
        _ => false,
    };
    body.find(&is_wave).is_some()
}

/// `√E` and `d(log E)/dt` at each `t ≥ 0` that has been used, in units of the finest step.
#[derive(Default)]
struct Rule(FxHashMap<usize, (Real, Real)>);

/// The terms of the trapezoid rule on one side of `t = 0`, outwards from there.
type Side = Vec<Complex>;

impl Rule {
    fn in_pieces(
        &mut self,
        function: &mut Function,
        from: &Complex,
        to: &End,
    ) -> Result<Option<Complex>> {
        let mut total = Complex::integer(0, function.goal);
        for pair in breaks::cut(function, from, to)?.windows(2) {
            let [End::At(from), to] = pair else { return Ok(None) };
            let Some(piece) = self.piece(function, from, to, *LEVELS.end())? else {
                return Ok(None);
            };
            total = &total + &piece;
        }
        Ok(Some(total))
    }

    fn oscillating(
        &mut self,
        function: &mut Function,
        from: &Complex,
        towards: Sign,
    ) -> Result<Option<Complex>> {
        // The waves may die out fast, or never come, as in `sin(1/x)`.
        let plain = self.piece(function, from, &End::Infinity(towards), 6)?;
        let goal = function.goal as i64;
        if plain.as_ref().is_some_and(|value| value.spread() < value.magnitude() - goal / 2) {
            return Ok(plain);
        }
        let length = signed(towards, Real::integer(15, from.bits()).shifted(-3).into());
        let (mut panels, mut start) = (Vec::new(), from.clone());
        for index in 0..PANELS {
            let next = &start + &length;
            let end = End::At(next.clone());
            let panel = match index {
                ..4 => self.in_pieces(function, &start, &end)?,
                _ => self.piece(function, &start, &end, 5)?,
            };
            let Some(panel) = panel else { return Ok(plain) };
            panels.push(panel);
            start = next;
        }
        Ok(accelerate(&panels, function.goal, function.work())?.or(plain))
    }

    /// An integral with nothing singular between its ends.
    fn piece(
        &mut self,
        function: &mut Function,
        from: &Complex,
        to: &End,
        finest: i64,
    ) -> Result<Option<Complex>> {
        if matches!(to, End::At(to) if (to - from).is_zero()) {
            return Ok(Some(Complex::integer(0, function.goal)));
        }
        // If the work runs out, the last sum is the answer, and some is left to use it.
        let work = Rc::clone(&function.values.space.work);
        let _share = work.share(work.left() - work.left() / 16);
        let mut piece = SmoothIntegral { rule: self, from, to, scale: i64::MIN / 4 };
        let (mut sides, mut last, mut last_change) = ([Side::new(), Side::new()], None, None);
        let mut best = None;
        for level in *LEVELS.start()..=finest {
            let (sum, tail) = match piece.trapezoid(function, &mut sides, level) {
                Ok(Some(found)) => found,
                Ok(None) => return Ok(None),
                Err(Obstacle::Limit(_)) if best.is_some() => break,
                Err(obstacle) => return Err(obstacle),
            };
            let change = last.as_ref().map(|last| (&centre(&sum) - last).magnitude());
            if let Some((change, before)) = change.zip(last_change) {
                let floor = tail.max(sum.spread() + 2);
                if change <= floor.max(piece.scale - 7 * function.goal as i64 / 8) {
                    return Ok(Some(with_error(&sum, change.max(tail))));
                }
                best = Some(with_error(&sum, change.max(before).max(tail)));
            }
            (last, last_change) = (Some(centre(&sum)), change);
        }
        Ok(best)
    }

    fn node(&mut self, function: &Function, k: usize, level: i64) -> Result<&(Real, Real)> {
        let key = k << (LEVELS.end() - level);
        if let Entry::Vacant(place) = self.0.entry(key) {
            let bits = function.goal + 32;
            function.work().spend(2 * call_cost(bits))?;
            let up = Real::integer(k, bits).shifted(-level).exp()?;
            let (down, three) = (Real::integer(1, bits).over(&up)?, Real::integer(3, bits));
            let root = (&three * &(&up - &down)).shifted(-2).exp()?;
            place.insert((root.centre(), (&three * &(&up + &down)).shifted(-1)));
        }
        Ok(&self.0[&key])
    }
}

struct SmoothIntegral<'p> {
    rule: &'p mut Rule,
    from: &'p Complex,
    to: &'p End,
    /// The largest term so far is below `2^scale`.
    scale: i64,
}

impl SmoothIntegral<'_> {
    /// The sum with the step `2^−level`, and the binary size of what it leaves out at the ends. The
    /// sides hold the terms of the level before, and get those of this one.
    fn trapezoid(
        &mut self,
        function: &mut Function,
        sides: &mut [Side; 2],
        level: i64,
    ) -> Result<Option<(Complex, i64)>> {
        let negligible = function.goal as i64 + 4;
        let (mut sum, mut tail) = (Complex::integer(0, function.goal + 32), i64::MIN / 4);
        for (side, is_upper) in sides.iter_mut().zip([false, true]) {
            let mut coarse = std::mem::take(side).into_iter();
            for k in 0.. {
                let t = k as f64 / (1 << level) as f64;
                let known = if k % 2 == 0 { coarse.next() } else { None };
                let before = side.last().map(Complex::magnitude);
                let term = match known {
                    Some(term) => Some(term),
                    None if t > LAST_T => None,
                    None => {
                        self.term(function, is_upper, (k, level), before.filter(|_| t > 1.0))?
                    }
                };
                // Very near an end there may be no value to be had. The last term stands for the rest.
                let Some(term) = term else {
                    if t < 1.5 || coarse.len() > 0 {
                        return Ok(None);
                    }
                    break;
                };
                if !term.contains_zero() {
                    self.scale = self.scale.max(term.magnitude());
                }
                sum = &sum + &if k == 0 { term.map(|part| part.shifted(-1)) } else { term.clone() };
                let is_small = |term: &Complex| {
                    term.contains_zero() || term.magnitude() < self.scale - negligible
                };
                let is_last = t >= 2.0 && is_small(&term) && coarse.as_slice().iter().all(is_small);
                side.push(term);
                if is_last {
                    break;
                }
            }
            tail = tail.max(side.last().map_or(tail, Complex::magnitude) + 2);
        }
        Ok(Some((sum.map(|part| part.shifted(-level)), tail)))
    }

    /// The new integrand at `t = ±k·2^−level`. It is expected to be below `2^before`, if that is given.
    fn term(
        &mut self,
        function: &mut Function,
        is_upper: bool,
        (k, level): (usize, i64),
        before: Option<i64>,
    ) -> Result<Option<Complex>> {
        let (root, slope) = self.rule.node(function, k, level)?;
        let one = Real::integer(1, root.bits());
        let (end, offset, weight) = match self.to {
            End::At(to) => {
                let (length, square) = (to - self.from, root * root);
                let share = one.over(&(&one + &square))?.centre();
                let weight = &length * &(&(slope * &square) * &(&share * &share)).into();
                let offset = &length * &share.into();
                if is_upper { (to, -&offset, weight) } else { (self.from, offset, weight) }
            }
            End::Infinity(sign) => {
                let distance = if is_upper { root.clone() } else { one.over(root)?.centre() };
                let weight = (slope * &distance).shifted(-1);
                (self.from, signed(*sign, distance.into()), signed(*sign, weight.into()))
            }
        };
        // A small term needs few bits.
        let goal = function.goal as i64;
        let spare = before.map_or(0, |before| (self.scale - before).clamp(0, goal - 16) / 16 * 16);
        let is_good = |value: &Complex| {
            let size = (value.magnitude() + weight.magnitude()).max(self.scale);
            value.spread() + weight.magnitude() < size - goal
        };
        let value = function.near(end, &offset, (goal + 16 - spare) as usize, is_good)?;
        Ok(value.map(|value| (&value * &weight).map(|part| part.with_bits(root.bits()))))
    }
}
