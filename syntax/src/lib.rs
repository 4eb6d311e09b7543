//! Text to tree and errors, and the formatter. Knows no mathematics.
//!
//! A text is a sequence of [`Block`]s: problems, bare chains, identities and `use` lines. Each is
//! read by itself, from its own text and the [`Setting`] in force, so an error spoils one block
//! and an edit rereads few. Reading always gives a tree, and at most one error beside it.

mod construct;
mod doubt;
mod error;
mod expr;
mod format;
mod letters;
mod lex;
pub mod limits;
mod parse;
mod print;
mod question;
mod span;
mod tree;

pub use doubt::{Doubt, DoubtKind, Standing};
pub use error::{Fault, SyntaxError};
pub use expr::*;
pub use format::{Column, format, in_column, in_flow, to_plain};
pub use letters::unused_letter;
pub use lex::{Gap, Kind, Token, tokens};
pub use parse::{Blocks, parse_expression, parse_integrand};
pub use question::Question;
pub use span::Span;
pub use tree::*;

/// What the other crates of plog need. It is not offered, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::lex::commands::{Command, command, takes_option};
}
