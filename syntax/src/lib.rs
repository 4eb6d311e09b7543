//! Text to tree and errors, and the formatter. Knows no mathematics.

mod expr;
mod span;

pub use expr::*;
pub use span::Span;
