//! Tree and mathematics to findings, hints and edits. Byte offsets only: no LSP types, no I/O.
//!
//! The unit of all work is a [`Part`]: one block of the text. [`check`] streams through the parts
//! of a text, and a [`Document`] keeps them, so that an edit rechecks only those that it touched.
//!
//! The modules stand in layers, and each uses only those before it: `limits`, `text`, `findings`,
//! `chain`, `part`, `engines`, `diagnostics`, `assists`, `document`, `ide`, `papers`, `host`. Each opens
//! with what it promises. `exercises` stands beside them, on `chain`.

mod assists;
mod chain;
mod diagnostics;
mod document;
mod engines;
pub mod exercises;
mod findings;
pub mod host;
pub mod ide;
pub mod limits;
pub mod papers;
mod part;
mod text;

/// What the other crates of plog need, and no one else may rely on.
#[doc(hidden)]
pub mod internal {
    pub use crate::assists::complete_and_tell;
    pub use crate::assists::decimal::Decimal;
    pub use crate::assists::question::decimal_value;
    pub use crate::text::tex::{has_latex_heading, is_latex_chapter};
}

pub use assists::hints::{Hint, HintKind, HintOptions, HintStyle};
pub use assists::{
    ChainProblem, Completed, Expression, FullSolution, Solution, complete, fix, fix_or_fail,
    fix_with, format_as, solve, solve_fully,
};
pub use chain::origin::Origin;
pub use chain::{Debt, Phases, ReadTerm, Reading, RowPhases, Slip, formula, named_move, print};
pub use diagnostics::{Judged, check, check_with};
pub use document::{Document, Shown, ShownPart, Stamp, UnfinishedAs};
pub use engines::elementary;
pub use findings::allow::is_allow_comment;
pub use findings::{
    Action, ActionKind, Code, Codes, Finding, Levels, Related, Severity, Status, isolate,
};
pub use part::{Layout, Note, Part, Progress};
pub use plog_algebra::{MAX_DIGITS, Refusal, System};
pub use plog_calculus::Position;
pub use plog_iterated::Style;
pub use plog_syntax::Span;
pub use plog_syntax::limits::TEXT_BYTES as MAX_TEXT_BYTES;
pub use text::{Edit, apply_edits, markdown};
