//! The standard way to empty a row: which moves it takes, and the terms that they give.

use crate::{Move, RowRef, Term};

/// A place in a term: left of the mark, or right of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Side {
    D,
    I,
}

impl Side {
    pub fn other(self) -> Self {
        if self == Self::D { Self::I } else { Self::D }
    }

    /// Where a row that stood here stands after the move.
    #[inline]
    pub fn after(self, step: Move) -> Self {
        if step == Move::Swap { self.other() } else { self }
    }
}

impl<'a> Term<RowRef<'a>> {
    fn row(&self, side: Side) -> Option<RowRef<'a>> {
        self.d.map(|d| if side == Side::D { d.row } else { self.i.row })
    }

    /// Whether the standard moves empty this row. An entry ≤ 0 goes by a 0-move, and those need
    /// both functions at one argument.
    pub fn can_empty(&self, side: Side) -> bool {
        let [d, i] = self.functions();
        self.row(side)
            .is_some_and(|row| d.argument == i.argument || row.entries().all(|entry| entry > 0))
    }

    /// The moves that empty a row, each with its number of repeats. Every branch takes the same.
    pub fn plan(&self, side: Side) -> impl Iterator<Item = (Move, u64)> + use<'a> {
        let mut state = self.row(side).map(|row| (row, side));
        std::iter::from_fn(move || {
            let (row, side) = state?;
            let at = |first| Some(RowRef { first, ..row });
            let (step, repeats, row) = match (side, row.first, row.dropped()) {
                (Side::D, first @ 2.., _) => (Move::Std, first.abs_diff(1), at(1)),
                (Side::D, 1, Some(rest)) => (Move::Transfer1, 1, Some(rest)),
                (Side::D, 1, None) => (Move::Empty1, 1, None),
                (Side::I, first @ ..0, _) => (Move::Std, first.unsigned_abs(), at(0)),
                (Side::I, 0, Some(rest)) => (Move::Transfer0, 1, Some(rest.raised())),
                (Side::I, 0, None) => (Move::Empty0, 1, None),
                _ => (Move::Swap, 1, Some(row)),
            };
            state = row.map(|row| (row, side.after(step)));
            Some((step, repeats))
        })
    }

    /// The first move of the [`plan`](Self::plan).
    pub fn standard_move(&self, side: Side) -> Option<Move> {
        self.plan(side).next().map(|(step, _)| step)
    }

    /// The row whose emptying leaves the fewest terms in the result, and then in the chain.
    /// The choice is stable: after a standard move it falls on the same row, or on a better one.
    pub fn best_side(&self) -> Option<Side> {
        let sides = [Side::D, Side::I].into_iter().filter(|side| self.can_empty(*side));
        sides.min_by_key(|side| self.size(*side))
    }
}

/// A term of a standard solution.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    pub term: Term,
    /// The move that gave it.
    pub by: Move,
    /// Where the row that is being emptied stands.
    pub emptied: Side,
}

impl Step {
    /// Whether it is a swap or the term that a swap cancels. Results leave both out.
    pub fn is_cancelled(&self) -> bool {
        self.by == Move::Swap || self.term.view().standard_move(self.emptied) == Some(Move::Swap)
    }

    /// The terms that the standard move gives next.
    pub fn next_steps(&self) -> [Option<Self>; 2] {
        let term = self.term.view();
        let Some(step) = term.standard_move(self.emptied) else { return [None, None] };
        let Some(next) = term.successors(step) else { return [None, None] };
        let emptied = self.emptied.after(step);
        [
            Some(Self { term: next.first.to_term(), by: step, emptied }),
            next.second.map(|term| Self { term: term.to_term(), by: step.of_branch(1), emptied }),
        ]
    }
}

/// Given terms and all that follow them, one branch after the other, made as they are asked for.
pub struct Emptying {
    /// The next on top.
    owed: Vec<Step>,
}

impl Emptying {
    /// The row that each step names must be one that [`can be emptied`](Term::can_empty).
    pub fn new(first: impl IntoIterator<Item = Step>) -> Self {
        let mut owed: Vec<Step> = first.into_iter().collect();
        owed.reverse();
        Self { owed }
    }
}

impl Iterator for Emptying {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        let step = self.owed.pop()?;
        self.owed.extend(step.next_steps().into_iter().rev().flatten());
        Some(step)
    }
}
