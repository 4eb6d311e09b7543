//! The moves: what may follow a term.

use crate::tables::{Derivative, by_parts};
use crate::{Factor, Function, Mix, RowRef, Sign, Spliced, Term};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Move {
    Start,
    Std,
    Transfer1,
    Transfer0,
    Empty1,
    Empty0,
    Swap,
    /// The name of the second term of a split `Empty1` or `Empty0`.
    Pile,
}

impl Move {
    /// The moves that lead from one term to the next.
    pub const STEPS: [Self; 6] =
        [Self::Std, Self::Transfer1, Self::Transfer0, Self::Empty1, Self::Empty0, Self::Swap];

    pub fn name(self) -> &'static str {
        self.names().0
    }

    /// The start has none.
    pub fn symbol(self) -> Option<&'static str> {
        self.names().1
    }

    pub fn hungarian_name(self) -> &'static str {
        self.names().2
    }

    fn names(self) -> (&'static str, Option<&'static str>, &'static str) {
        match self {
            Self::Start => ("start", None, "inicializálás"),
            Self::Std => ("std", Some("D-1>I+1"), "standard lépés"),
            Self::Transfer1 => ("transfer1", Some("D1>I1"), "1-átrakás"),
            Self::Transfer0 => ("transfer0", Some("D0<I0"), "0-átrakás"),
            Self::Empty1 => ("empty1", Some("D1>END"), "1-ürítés"),
            Self::Empty0 => ("empty0", Some("I0>END"), "0-ürítés"),
            Self::Swap => ("swap", Some("D↺I"), "csere"),
            Self::Pile => ("pile", Some("Le>END"), "1-rápakolás"),
        }
    }

    /// Whether it leaves one-row terms.
    pub fn empties(self) -> bool {
        matches!(self, Self::Empty1 | Self::Empty0 | Self::Pile)
    }

    /// The name under which the move gives its first term, numbered 0, or its second.
    pub fn of_branch(self, branch: usize) -> Self {
        if branch > 0 && self.empties() { Self::Pile } else { self }
    }

    /// What a step does to the row that grows, before the alternating sign. The 0-moves are what
    /// is left of a 1-move between two swaps, so there the functions change roles.
    #[inline]
    pub(crate) fn mix(self, [d, i]: [Function; 2]) -> Option<Mix> {
        Some(match self {
            Self::Std => by_parts(d, Derivative::Lower, i),
            Self::Transfer1 => by_parts(d, Derivative::Drop, i),
            Self::Empty1 => by_parts(d, Derivative::Vanish, i),
            Self::Transfer0 => by_parts(i, Derivative::Drop, d),
            Self::Empty0 => by_parts(i, Derivative::Vanish, d),
            Self::Start | Self::Swap | Self::Pile => return None,
        })
    }
}

/// The one or two terms that a move gives; of two, the `⁺b` branch is the first.
#[derive(Clone, Copy, Debug)]
pub struct Successors<'a> {
    pub first: Term<Spliced<'a>>,
    pub second: Option<Term<Spliced<'a>>>,
}

impl<'a> Successors<'a> {
    /// The terms that `mix` takes of the two rows; `build` makes a term of a sign and a row.
    #[inline(always)]
    pub(crate) fn of(
        mix: Mix,
        [prepended, raised]: [Spliced<'a>; 2],
        build: impl Fn(Sign, Spliced<'a>) -> Term<Spliced<'a>>,
    ) -> Self {
        let sign = |coefficient: i8| if coefficient > 0 { Sign::Plus } else { Sign::Minus };
        let raised = || build(sign(mix.raised), raised);
        match mix.prepended {
            0 => Self { first: raised(), second: None },
            _ => Self {
                first: build(sign(mix.prepended), prepended),
                second: mix.splits().then(raised),
            },
        }
    }

    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = &Term<Spliced<'a>>> {
        std::iter::once(&self.first).chain(&self.second)
    }
}

/// `[⁺b, ₊b]`
#[inline]
pub(crate) fn grown(b: RowRef<'_>) -> [Spliced<'_>; 2] {
    [b.prepended(1), b.raised().into()]
}

impl<'a> Term<RowRef<'a>> {
    /// What the move gives, or `None` if this term does not allow it.
    #[inline(always)]
    pub fn successors(&self, step: Move) -> Option<Successors<'a>> {
        let (d, i) = (self.d?, self.i);
        let (a, b) = (d.row, i.row);
        let one_argument = d.function.argument == i.function.argument;
        let keep = |factor: Factor<RowRef<'a>>, row: RowRef<'a>| factor.with(Spliced::from(row));
        // The row that grows, and what stands beside it.
        let (grows, rows, other) = match step {
            Move::Std => (i, grown(b), Some(keep(d, a.lowered()))),
            Move::Transfer1 if a.first == 1 => (i, grown(b), Some(keep(d, a.dropped()?))),
            Move::Empty1 if a.first == 1 && a.rest.is_empty() => (i, grown(b), None),
            // The closing `std` lowers `⁺₋a` to `(0, ₋a)`, and `₊₋a` to `₋a`.
            Move::Transfer0 if b.first == 0 && one_argument => {
                let rows = [a.lowered().prepended(0), a.lowered().into()];
                (d, rows, Some(keep(i, b.dropped()?.raised())))
            }
            Move::Empty0 if b.first == 0 && b.rest.is_empty() && one_argument => {
                (d, grown(a.lowered()), None)
            }
            Move::Swap => {
                let first = Term { sign: -self.sign, d: Some(keep(i, b)), i: keep(d, a) };
                return Some(Successors { first, second: None });
            }
            _ => return None,
        };
        let mix = step.mix([d.function, i.function])? * -self.sign;
        Some(Successors::of(mix, rows, |sign, row| match (step, other) {
            (Move::Transfer0, Some(i)) => Term { sign, d: Some(grows.with(row)), i },
            (_, d) => Term { sign, d, i: grows.with(row) },
        }))
    }

    /// Every legal move, with what it gives.
    #[inline]
    pub fn moves(self) -> impl Iterator<Item = (Move, Successors<'a>)> {
        Move::STEPS.into_iter().filter_map(move |step| Some((step, self.successors(step)?)))
    }
}
