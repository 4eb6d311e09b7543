//! Tree and mathematics to findings, hints and edits. Byte offsets only: no LSP types, no I/O.

mod code;
mod finding;

pub use code::Code;
pub use finding::{Action, ActionKind, Edit, Finding, Related, Severity, apply_edits};
pub use plog_syntax::Span;
