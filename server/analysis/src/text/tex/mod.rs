//! LaTeX as a document: its tokens, its macros, and where its formulas stand.

mod define;
mod document;
mod expand;
mod input;
mod macros;
mod outline;

pub(crate) use self::document::outline;
pub use self::document::{has_latex_heading, is_latex_chapter, is_latex_document};
pub(crate) use self::expand::Expander;
pub(crate) use self::input::{Lexeme, Place, Token};
pub(crate) use self::outline::{AFTER_HEADING, Formula, Outline, math_environment, takes_text};
