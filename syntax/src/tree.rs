//! The tree of a block. Every span counts from the start of its block.

use crate::{Entries, Expr, Family, Linear, Sign, Span, SyntaxError};

/// One problem, bare chain, identity or `use` line, with the comments and blank lines after it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    /// Its length in bytes. Blocks cover a text with no gaps.
    pub len: usize,
    /// From its first token to its last.
    pub span: Span,
    /// The setting in force where it starts.
    pub setting: Setting,
    /// As much as could be read.
    pub item: Item,
    pub error: Option<SyntaxError>,
    /// Whether it holds LaTeX, or characters that only a word processor would write.
    pub pasted: bool,
}

impl Block {
    /// The setting in force where the next block starts.
    pub fn setting_after(&self) -> Setting {
        match self.item {
            Item::Use(setting) => setting,
            _ => self.setting,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Item {
    /// Nothing but comments, or nothing that could be read.
    Empty,
    Use(Setting),
    Problem(Problem),
    Identity(Identity),
}

/// What a `use` line says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Setting {
    pub functions: [(Family, Linear); 2],
    pub denominator: Linear,
    pub notation: Notation,
    /// The `use` line could not be read, so the other fields are a guess.
    pub unknown: bool,
}

impl Default for Setting {
    fn default() -> Self {
        Self {
            functions: [(Family::Li, Linear::X); 2],
            denominator: Linear::X,
            notation: Notation::default(),
            unknown: false,
        }
    }
}

/// How the rows of terms are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Notation {
    pub compact: bool,
    pub reversed: bool,
}

/// A problem or a bare chain.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub head: Head,
    /// The `int` line or the rows of the short form; empty for a bare chain.
    pub head_span: Span,
    pub chain: Chain,
    pub moves: Option<MovesLine>,
    /// What follows each `=`.
    pub results: Vec<EquationSide>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Head {
    Bare,
    Integral(Integrand),
    /// `(2,3); (4,1) ->`, with the rows in forward order.
    Short {
        rows: [Entries; 2],
        arrow: bool,
    },
    Unreadable,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Integrand {
    pub expr: Expr,
    /// `x`, unless `dy` names another.
    pub variable: char,
}

/// A result, or one side of an identity.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EquationSide {
    /// The `=` before it; empty for the first side of an identity.
    pub equals: Span,
    pub expr: Expr,
    /// A closing `+ C`, which is not part of `expr`.
    pub constant: Option<Span>,
}

/// The name under which [`EquationSide`] was first released.
pub use EquationSide as Side;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Identity {
    /// Empty for an equation that is written without it.
    pub keyword: Span,
    /// Two or more, unless the block has an error.
    pub sides: Vec<EquationSide>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Chain {
    pub notation: Notation,
    pub terms: Vec<Term>,
    /// A closing `...`, with the sign before it.
    pub dots: Option<Span>,
    /// A closing sign that no term follows. The block then has an error.
    pub dangling: Option<Span>,
    /// The entries of all terms, end to end, each row in forward order.
    pub(crate) entries: Vec<i64>,
}

impl Chain {
    /// The term's D-row and I-row in forward order. A one-row term has an empty D-row.
    #[inline]
    pub fn rows(&self, term: &Term) -> (&[i64], &[i64]) {
        let [start, middle, end] = term.bounds.map(|bound| bound as usize);
        (&self.entries[start..middle], &self.entries[middle..end])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    /// From bracket to bracket, without the sign.
    pub span: Span,
    pub sign: Sign,
    /// Where the sign is written, if it is.
    pub sign_span: Option<Span>,
    /// The same sign once more, at the end of the line before.
    pub echo: Option<Span>,
    /// `None` for a one-row term.
    pub mark: Option<Mark>,
    pub(crate) bounds: [u32; 3],
}

impl Term {
    /// The term with all that is written of its sign.
    pub fn full_span(&self) -> Span {
        self.echo.or(self.sign_span).map_or(self.span, |sign| sign.to(self.span))
    }

    /// Where the mark stands in the text of the block.
    pub fn mark_span(&self, source: &str) -> Option<Span> {
        // Without its closing bracket the term is not one token, and so comes in pieces.
        let inside = source[self.span.range()].trim_end_matches(')');
        let mark = crate::tokens(inside).into_iter().find(|token| token.kind.is_mark())?;
        Some(mark.span.shifted(self.span.start()))
    }
}

/// Which row is being emptied.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mark {
    /// `]`
    DRow,
    /// `[`
    IRow,
    /// `|`
    Unsaid,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MovesLine {
    /// With the keyword.
    pub span: Span,
    pub runs: Vec<MoveRun>,
}

/// `std^2`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MoveRun {
    pub span: Span,
    pub name: MoveName,
    /// At least one.
    pub count: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MoveName {
    Start,
    Swap,
    Std,
    Transfer1,
    Transfer0,
    Empty1,
    Empty0,
    Pile,
}
