//! The commands, run as a user runs them.

mod check;
mod commands;
mod encodings;
mod fix;
mod formats;
mod harness;
mod markdown;
#[cfg(unix)]
mod unix;
mod walk;
