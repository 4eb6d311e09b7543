//! `--format short`: one line a finding, as compilers print them.

use std::io::{self, Write};

use super::{Entry, Region};
use crate::cli::console::one_line;

pub fn write(out: &mut dyn Write, entry: &Entry) -> io::Result<()> {
    let Region { line, column, .. } = entry.region(entry.finding.span);
    let (severity, code) = (entry.finding.severity.name(), entry.finding.code.name());
    let (file, message) = (entry.file(), entry.finding.full_message("; "));
    writeln!(out, "{}:{line}:{column}: {severity}[{code}]: {}", one_line(&file), one_line(&message))
}
