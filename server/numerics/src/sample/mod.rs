//! The points at which every engine looks at a formula. They are fixed, so a verdict never changes.
//!
//! Points never prove an equation. They refute one, or show that a domain is not empty, so a poor
//! choice costs a verdict but cannot make one wrong.
//!
//! The variable goes through a list of places, round after round. In the first rounds the
//! parameters are small and positive, and in the next one they have either sign. Then they are as
//! large and as small as the variable. Last come round numbers, if an exponent may have to be
//! whole. A letter that has an interval is brought into it.

mod places;
mod point;

use std::collections::BTreeSet;

use dashu_base::Abs;
use dashu_ratio::RBig;
use fastrand::Rng;
use plog_ball::Value;
use plog_contract::Domain;
use plog_syntax::{Bound, Expr, ExprKind, Operation};

use self::places::{COUNTS, SHARES, places_for, round_place, share};
pub use self::places::{between, shares};
pub use self::point::SamplePoint;
use crate::functions::Values;
use crate::work::Budget;
use crate::workspace::Workspace;

/// The rounds with small parameters. They are positive in all but the last of these.
const SMALL_ROUNDS: usize = 4;
/// The rounds in which each parameter goes through all the places.
const WIDE_ROUNDS: usize = 2;
/// So many points are made of round numbers, for each letter.
const ROUND_POINTS: usize = 30;
/// The precision and the steps for the value of one end of an interval.
const END_BITS: usize = 256;
const END_STEPS: u64 = 50_000;

/// Which letters are moved a little, to get a neighbour of a point.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Moved {
    None,
    /// The variable and the letters that have an interval. The domain may need the others whole.
    Confined,
    All,
}

/// A letter that gets a value.
struct Coordinate {
    letter: char,
    /// The ends of its interval. `None` is infinite.
    ends: [Option<Expr>; 2],
    is_whole: bool,
}

impl Coordinate {
    fn is_bounded(&self) -> bool {
        self.ends.iter().all(Option::is_some)
    }

    fn depends_on(&self, letter: char) -> bool {
        self.ends.iter().flatten().any(|end| end.has_letter(letter))
    }
}

/// The sample points for some expressions, with each letter aimed at its interval. Nothing is
/// tested here: a caller that refutes has to show that its point meets the domain's conditions.
pub struct Points {
    variable: char,
    /// Each comes after the letters in its ends, unless those form a circle.
    coordinates: Vec<Coordinate>,
    /// The letters whose values are not to be chosen.
    fixed: Vec<(char, Value)>,
    places: Vec<RBig>,
    /// The number of points in one round.
    round_length: usize,
    round_points: usize,
}

impl Points {
    pub fn new(exprs: &[&Expr], domain: &Domain) -> Self {
        let occurs =
            |test: &dyn Fn(&Expr) -> bool| exprs.iter().any(|expr| expr.find(&test).is_some());
        let letters = exprs.iter().flat_map(|expr| expr.free_letters()).collect();
        let has_exponent = occurs(&may_have_whole_exponent);
        let mut points = Self::of_letters(letters, domain, places_for(exprs), has_exponent);
        for coordinate in &mut points.coordinates {
            coordinate.is_whole = occurs(&|part| counts_terms(part, coordinate.letter));
        }
        points
    }

    /// The points for a function of these letters whose tree is not at hand.
    pub fn for_letters(letters: BTreeSet<char>, domain: &Domain) -> Self {
        let has_parameter = letters.iter().any(|letter| *letter != domain.variable);
        Self::of_letters(letters, domain, places_for(&[]), has_parameter)
    }

    fn of_letters(
        letters: BTreeSet<char>,
        domain: &Domain,
        places: Vec<RBig>,
        has_exponent: bool,
    ) -> Self {
        let variable = domain.variable;
        let coordinate = |letter: char| {
            let ends = domain.bounds(letter).map(|bound| match bound {
                Bound::At(end) => Some(end),
                Bound::Infinity(_) => None,
            });
            Coordinate { letter, ends, is_whole: false }
        };
        let mut pending: Vec<Coordinate> = letters.into_iter().map(coordinate).collect();
        pending.sort_by_key(|coordinate| coordinate.letter != variable);
        let parameters = pending.iter().filter(|other| other.letter != variable).count();
        let is_bounded = pending.iter().any(|own| own.letter == variable && own.is_bounded());
        let mut coordinates = Vec::new();
        while !pending.is_empty() {
            let is_ready =
                |own: &Coordinate| !pending.iter().any(|other| own.depends_on(other.letter));
            let next = pending.iter().position(is_ready).unwrap_or(0);
            coordinates.push(pending.remove(next));
        }
        let round_length = places.len() + if is_bounded { SHARES.len() } else { 0 };
        let round_points = if has_exponent { ROUND_POINTS * (1 + parameters.min(3)) } else { 0 };
        Self { variable, coordinates, fixed: Vec::new(), places, round_length, round_points }
    }

    /// Gives some letters a value of the caller's, so that only the others are sampled.
    pub(crate) fn with_fixed(mut self, fixed: &[(char, Value)]) -> Self {
        self.coordinates.retain(|own| fixed.iter().all(|(letter, _)| *letter != own.letter));
        Self { fixed: fixed.to_vec(), ..self }
    }

    /// All the points, those with small positive parameters first. Tables of integrals take
    /// parameters to be positive wherever they can be.
    pub fn usual_first(self) -> impl Iterator<Item = SamplePoint> {
        let count = self.wide_seeds().end + self.round_points;
        (0..count).filter_map(move |seed| self.draw(seed, Moved::None))
    }

    /// The same points for a caller that can afford few: after the first come those whose
    /// parameters have every sign and size.
    pub fn varied_first(&self) -> impl Iterator<Item = SamplePoint> {
        let wide = self.wide_seeds();
        let early = if wide.is_empty() { wide.start } else { 1 };
        let seeds = (0..early).chain(wide.start..wide.end + self.round_points);
        let count = if self.coordinates.is_empty() { 1 } else { usize::MAX };
        seeds.chain(early..wide.start).take(count).filter_map(|seed| self.draw(seed, Moved::None))
    }

    /// The point with some of its letters moved a little.
    pub(crate) fn beside(&self, point: &SamplePoint, moved: Moved) -> Option<SamplePoint> {
        self.draw(point.seed, moved)
    }

    /// The letters with their values at a point, the variable first.
    pub fn letters_at(&self, point: &SamplePoint) -> Vec<(char, RBig)> {
        let mut letters = Vec::from_iter(self.coordinates.iter().map(|own| own.letter));
        letters.sort_by_key(|letter| (*letter != self.variable, *letter));
        letters.into_iter().map(|letter| (letter, point.value(letter, self.variable))).collect()
    }

    /// Whether every letter lies between two finite ends.
    pub(crate) fn is_bounded(&self) -> bool {
        self.coordinates.iter().all(Coordinate::is_bounded)
    }

    fn wide_seeds(&self) -> std::ops::Range<usize> {
        let length = self.round_length;
        match self.coordinates.iter().any(|own| own.letter != self.variable) {
            true => length * SMALL_ROUNDS..length * (SMALL_ROUNDS + WIDE_ROUNDS),
            false => length..length,
        }
    }

    /// The point with this number, unless its variable would only repeat an earlier value.
    fn draw(&self, seed: usize, moved: Moved) -> Option<SamplePoint> {
        let (round, step) = (seed / self.round_length, seed % self.round_length);
        let (wide, mut random) = (self.wide_seeds(), Rng::with_seed(seed as u64));
        let is_round = seed >= wide.end;
        // A bounded variable has its shares at the start of each round, and then the places.
        let place = step.checked_sub(self.round_length - self.places.len());
        let mut point = SamplePoint::with_seed(seed).at(match is_round {
            true => round_place(seed - wide.end),
            false => self.places[place.unwrap_or(step)].clone(),
        });
        point.signed = !is_round && round == SMALL_ROUNDS - 1;
        let mut parameters = 0;
        for coordinate in &self.coordinates {
            let is_variable = coordinate.letter == self.variable;
            parameters += usize::from(!is_variable);
            // Each letter goes through a list at a pace of its own, and differently in each round.
            let pace = if is_variable { 0 } else { parameters };
            let index = step * (pace + 1) + pace * (1 + 3 * round);
            let unconfined = if coordinate.is_whole {
                COUNTS[index % COUNTS.len()].into()
            } else if is_variable {
                point.x.clone()
            } else if is_round {
                round_place(random.u16(..).into())
            } else if wide.contains(&seed) {
                self.wide_place(coordinate.letter, round, step)
            } else {
                point.parameter(coordinate.letter)
            };
            let is_moved = moved == Moved::All
                || moved == Moved::Confined && (is_variable || coordinate.is_bounded());
            let nudge = RBig::from_parts(u8::from(is_moved).into(), (20_011 + 10 * pace).into());
            let ends = coordinate.ends.each_ref().map(|end| self.end(end.as_ref()?, &point));
            let is_inside = ends[0].as_ref().is_none_or(|low| *low < unconfined)
                && ends[1].as_ref().is_none_or(|high| unconfined < *high);
            let wants_share = !is_round && step < SHARES.len() && !coordinate.is_whole;
            let value = match &ends {
                [Some(low), Some(high)] if wants_share || !is_inside => {
                    if is_variable && !is_round && place.is_some() {
                        return None;
                    }
                    between([Some(low), Some(high)], &(share(index) + nudge))
                }
                [Some(low), None] if !is_inside => low + unconfined.abs() + nudge,
                [None, Some(high)] if !is_inside => high - unconfined.abs() + nudge,
                _ => unconfined + nudge,
            };
            let value = if coordinate.is_whole { value.floor().into() } else { value };
            if is_variable {
                point.x = value;
            } else {
                point.set_parameter(coordinate.letter, value);
            }
        }
        Some(point)
    }

    /// Each parameter goes through all the places in an order of its own. In the first wide round
    /// only neighbours in the list change places, so that moderate values come first.
    fn wide_place(&self, letter: char, round: usize, step: usize) -> RBig {
        let mut order = Vec::from_iter(&self.places);
        let mut random = Rng::with_seed((round as u64) << 32 | u64::from(letter));
        let group_length = if round == SMALL_ROUNDS { 3 } else { order.len() };
        for group in order.chunks_mut(group_length) {
            group.sort_by_cached_key(|_| random.u32(..));
        }
        order[step % order.len()].clone()
    }

    /// The value of an end at a point. An irrational end is moved to a short fraction close by.
    fn end(&self, end: &Expr, point: &SamplePoint) -> Option<RBig> {
        if let Some(whole) = end.as_integer() {
            return Some(whole.into());
        }
        let mut space = Workspace::new(Budget::uncancellable(END_STEPS));
        let mut values = Values::new(&mut space, END_BITS);
        let at_point = |letter| (letter, Value::Exact(point.value(letter, self.variable)));
        values.letters.extend(end.free_letters().into_iter().map(at_point));
        values.letters.extend_from_slice(&self.fixed);
        Some(match values.value(end).ok()? {
            Value::Exact(exact) => exact,
            Value::Ball(ball) => {
                let near = RBig::try_from(ball.re.to_f64()).ok()?;
                let room = &near / RBig::from(100_000);
                RBig::simplest_in(&near - &room, &near + &room)
            }
        })
    }
}

fn may_have_whole_exponent(expr: &Expr) -> bool {
    matches!(&expr.kind, ExprKind::Power(base, exponent)
        if !matches!(base.kind, ExprKind::Number(_) | ExprKind::Constant(_))
            && !exponent.free_letters().is_empty())
}

/// Whether the letter stands where only a whole number has a meaning.
pub(crate) fn counts_terms(expr: &Expr, letter: char) -> bool {
    let ExprKind::Operation(operation) = &expr.kind else { return false };
    match &**operation {
        Operation::Sum { .. } => expr.children().skip(1).any(|limit| limit.has_letter(letter)),
        Operation::HarmonicNumber { argument: count, .. }
        | Operation::Factorial(count)
        | Operation::Binomial(_, count) => count.has_letter(letter),
        _ => false,
    }
}
