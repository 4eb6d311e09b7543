//! The problem, its start, and its standard solution.

use crate::moves::grown;
use crate::tables::primitive;
use crate::{Argument, Case, Emptying, Factor, Move, Side, Sign, Size, Step, Successors, Term};

/// One of the two factors of an integrand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Position {
    First,
    Second,
}

impl Position {
    pub const BOTH: [Self; 2] = [Self::First, Self::Second];

    pub fn other(self) -> Self {
        if self == Self::First { Self::Second } else { Self::First }
    }

    pub fn name(self) -> &'static str {
        if self == Self::First { "first" } else { "second" }
    }
}

/// `±∫ F_a(u)·G_b(v)/w dx`
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Integral {
    pub sign: Sign,
    pub factors: [Factor; 2],
    pub denominator: Argument,
}

impl Integral {
    #[inline]
    pub fn factor(&self, position: Position) -> &Factor {
        &self.factors[position as usize]
    }

    pub fn case(&self) -> Case {
        let functions = self.factors.each_ref().map(|factor| factor.function);
        Case { functions, denominator: self.denominator }
    }

    /// The first term or terms, with this factor as the D-row.
    #[inline]
    pub fn start(&self, d_row: Position) -> Successors<'_> {
        let (d, i) = (self.factor(d_row).view(), self.factor(d_row.other()).view());
        let mix = primitive(i.function, self.denominator) * self.sign;
        let d = Some(d.with(d.row.into()));
        Successors::of(mix, grown(i.row), |sign, row| Term { sign, d, i: i.with(row) })
    }

    /// At opposite arguments, only a row of positive entries can be emptied.
    pub fn can_empty(&self, row: Position) -> bool {
        let [first, second] = self.case().functions;
        first.argument == second.argument || self.factor(row).row.entries().iter().all(|e| *e > 0)
    }

    /// How the standard solution that empties this row starts, if the row can be emptied.
    pub fn first_steps(&self, row: Position) -> Option<Vec<Step>> {
        let (d_row, emptied) = match self.factor(row).row.view().first {
            _ if !self.can_empty(row) => return None,
            0.. => (row, Side::D),
            _ => (row.other(), Side::I),
        };
        let start = self.start(d_row);
        Some(
            start
                .iter()
                .map(|term| Step { term: term.to_term(), by: Move::Start, emptied })
                .collect(),
        )
    }

    /// The chain of the standard solution. Ask for its [`size`](Self::size) first: it may be vast.
    pub fn emptying(&self, row: Position) -> Option<Emptying> {
        self.first_steps(row).map(Emptying::new)
    }

    pub fn size(&self, row: Position) -> Option<Size> {
        Some(self.first_steps(row)?.iter().map(|step| step.term.view().size(step.emptied)).sum())
    }

    /// The row that leaves fewer terms in the result; on a tie the shorter row, then the first.
    pub fn standard_row(&self) -> Option<Position> {
        let rank = |row| Some((self.size(row)?.result, self.factor(row).row.entries().len(), row));
        Position::BOTH.into_iter().filter_map(rank).min().map(|(.., row)| row)
    }
}
