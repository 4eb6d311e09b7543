//! The inside of the `plog` command. It is a library only so that fuzz targets can reach it, and
//! promises nothing to other crates.

pub mod cli;
pub mod lines;
pub mod lsp;

/// The stack of every thread that runs the analysis, which recurses as deep as its nesting limit
/// allows. Pages that are never touched cost nothing.
const STACK_BYTES: usize = 64 << 20;
