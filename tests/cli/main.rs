//! The commands, run as a user runs them.

mod answers;
mod calculator;
mod check;
mod commands;
mod definite;
mod documents;
mod domains;
mod editions;
mod encodings;
mod exercises;
mod fences;
mod fix;
mod fmt;
mod formats;
mod harness;
mod levels;
mod markdown;
mod numbers;
mod questions;
mod reading;
mod render;
#[cfg(target_os = "linux")]
mod rewriting;
mod services;
#[cfg(unix)]
mod unix;
mod values;
mod walk;
