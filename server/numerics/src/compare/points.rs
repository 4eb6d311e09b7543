//! The points at which a claim is compared. They are fixed, so that a verdict never changes.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use dashu_ratio::RBig;
use plog_ball::{Real, Value};
use plog_syntax::{Bound, Expr, ExprKind, Operation};

use crate::functions::Values;
use crate::obstacle::Result;
use crate::workspace::Workspace;

/// Places in an interval, with no special values. The last are for what holds near an end only.
#[rustfmt::skip]
const SHARES: [(u16, u16); 17] = [
    (1, 3), (3, 5), (1, 7), (9, 11), (6, 13), (12, 13), (1, 17), (5, 7), (3, 13), (7, 13), (2, 5),
    (11, 17), (1, 101), (100, 101), (16, 19), (1, 9973), (9972, 9973),
];
/// Values of a letter that may be any real number. Whole ones make powers of negative bases real.
#[rustfmt::skip]
const PARAMETERS: [(i16, u16); 11] = [
    (2, 1), (3, 7), (-3, 1), (7, 3), (-2, 5), (3, 1), (-2, 1), (1, 11), (-9, 4), (23, 1), (-20, 1),
];
const COUNTS: [u8; 7] = [3, 4, 1, 7, 2, 10, 5];
const BITS: usize = 256;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Range {
    Bounds,
    Unit,
    Real,
    Whole,
}

pub(super) struct Points<'a> {
    /// The variable is the first, if it occurs.
    letters: Vec<(char, Range)>,
    variable: char,
    bounds: &'a [Bound; 2],
}

pub(super) struct Point {
    pub letters: Vec<(char, RBig)>,
    /// The same with its letters moved a little, and then with the parameters left in place, since
    /// the domain may need them whole.
    pub nearby: Vec<Vec<(char, RBig)>>,
}

impl<'a> Points<'a> {
    pub fn new(sides: [&Expr; 2], variable: char, bounds: &'a [Bound; 2]) -> Self {
        let mut free: BTreeSet<char> = sides.iter().flat_map(|it| it.free_letters()).collect();
        let has_variable = free.remove(&variable);
        for bound in bounds {
            if let (Bound::At(end), true) = (bound, has_variable) {
                free.extend(end.free_letters().into_iter().filter(|&it| it != variable));
            }
        }
        let range = |letter: char| {
            let occurs = |test: fn(&Expr, char) -> bool| {
                sides.iter().any(|side| side.find(&|it| test(it, letter)).is_some())
            };
            match letter {
                _ if occurs(counts_by) => Range::Whole,
                _ if letter == variable => Range::Bounds,
                _ if occurs(is_function_of) => Range::Unit,
                _ => Range::Real,
            }
        };
        let letters = has_variable.then_some(variable).into_iter().chain(free);
        Self { letters: letters.map(|it| (it, range(it))).collect(), variable, bounds }
    }

    pub fn has_no_letter(&self) -> bool {
        self.letters.is_empty()
    }

    /// How many draws there are. With several letters, most may fall outside the domain.
    pub fn count(&self) -> usize {
        match self.letters[..] {
            [] => 1,
            [(_, Range::Whole)] => COUNTS.len(),
            [_] => SHARES.len(),
            _ => 4 * SHARES.len(),
        }
    }

    /// A point, unless this draw does not lie between the bounds.
    pub fn draw(&self, space: &mut Workspace, draw: usize) -> Result<Option<Point>> {
        let Some(letters) = self.place(space, draw, &[])? else { return Ok(None) };
        let mut nearby = Vec::new();
        for moved in [&[Range::Bounds, Range::Unit, Range::Real][..], &[Range::Bounds, Range::Unit]]
        {
            nearby.extend(self.place(space, draw, moved)?);
        }
        Ok(Some(Point { letters, nearby }))
    }

    fn place(
        &self,
        space: &mut Workspace,
        draw: usize,
        moved: &[Range],
    ) -> Result<Option<Vec<(char, RBig)>>> {
        let mut letters = Vec::new();
        for (place, &(letter, range)) in self.letters.iter().enumerate() {
            // Each letter goes through its list at a pace of its own, and differently in each round.
            let index = draw * (place + 1) + place * (1 + 3 * (draw / SHARES.len()));
            let (above, below) = SHARES[index % SHARES.len()];
            let nudge = RBig::from_parts(
                u8::from(moved.contains(&range)).into(),
                (20_011 + 10 * place).into(),
            );
            let (numerator, denominator) =
                PARAMETERS[(draw + 4 * place + place * draw / 3) % PARAMETERS.len()];
            letters.push((
                letter,
                match range {
                    Range::Bounds | Range::Unit => {
                        RBig::from_parts(above.into(), below.into()) + nudge
                    }
                    Range::Real => RBig::from_parts(numerator.into(), denominator.into()) + nudge,
                    Range::Whole => COUNTS[index % COUNTS.len()].into(),
                },
            ));
        }
        let Some(&(_, range)) = self.letters.first().filter(|it| it.0 == self.variable) else {
            return Ok(Some(letters));
        };
        let mut values = Values::new(space, BITS);
        values.letters = letters[1..].iter().map(|it| (it.0, Value::Exact(it.1.clone()))).collect();
        let mut end = |bound: &Bound| match bound {
            Bound::At(expr) => values.value(expr).map(Some),
            Bound::Infinity(_) => Ok(None),
        };
        let ends = [end(&self.bounds[0])?, end(&self.bounds[1])?];
        if range == Range::Bounds {
            letters[0].1 = between(&ends, &letters[0].1, draw);
        }
        let x = Real::rational(&letters[0].1, BITS);
        let is_inside = ends.iter().zip([Ordering::Less, Ordering::Greater]).all(|(end, side)| {
            end.as_ref()
                .map(|it| it.ball(BITS))
                .is_none_or(|it| it.is_real() && (&it.re - &x).sign() == Some(side))
        });
        Ok(is_inside.then_some(letters))
    }
}

/// The fraction that has this share of the way from one end to the other. `None` is infinite. An
/// irrational end is first moved to a short fraction close by.
fn between(ends: &[Option<Value>; 2], share: &RBig, draw: usize) -> RBig {
    let fraction = |end: &Value| match end {
        Value::Exact(exact) => exact.clone(),
        Value::Ball(ball) => {
            let near = RBig::try_from(ball.re.to_f64()).unwrap_or_default();
            let room = &near / RBig::from(1000);
            RBig::simplest_in(&near - &room, &near + &room)
        }
    };
    let stretched = share / (RBig::ONE - share);
    match ends.each_ref().map(|end| end.as_ref().map(fraction)) {
        [Some(low), Some(high)] => (high - &low) * share + low,
        [Some(low), None] => low + stretched,
        [None, Some(high)] => high - stretched,
        [None, None] if draw % 4 < 2 => stretched,
        [None, None] => -stretched,
    }
}

fn is_function_of(expr: &Expr, letter: char) -> bool {
    match &expr.kind {
        ExprKind::Polylog(_) => expr.has_letter(letter),
        ExprKind::Operation(it) => {
            matches!(**it, Operation::Iterated { .. }) && expr.has_letter(letter)
        }
        _ => false,
    }
}

/// Whether the letter stands where only a whole number has a meaning.
fn counts_by(expr: &Expr, letter: char) -> bool {
    let ExprKind::Operation(operation) = &expr.kind else { return false };
    match &**operation {
        Operation::Sum { .. } => expr.children().skip(1).any(|limit| limit.has_letter(letter)),
        Operation::HarmonicNumber { argument: count, .. }
        | Operation::Factorial(count)
        | Operation::Binomial(_, count) => count.has_letter(letter),
        _ => false,
    }
}
