//! `--format github`: the workflow commands that GitHub Actions shows as annotations.

use std::io::{self, Write};

use super::{Entry, Region};

pub fn write(out: &mut dyn Write, entry: &Entry) -> io::Result<()> {
    let Region { line, column, end_line, end_column } = entry.region(entry.finding.span);
    let (severity, code) = (entry.finding.severity.name(), entry.finding.code.name());
    let file = entry.file().replace(std::path::MAIN_SEPARATOR, "/");
    write!(out, "::{severity} file={},line={line},endLine={end_line}", escape_property(&file))?;
    // GitHub takes columns only within one line.
    if line == end_line {
        write!(out, ",col={column},endColumn={end_column}")?;
    }
    // The log shows the message alone, so it names the place again.
    let message = format!("{file}:{line}:{column}: {}", entry.finding.full_message("\n"));
    writeln!(out, ",title=plog ({code})::{}", escape_data(&message))
}

fn escape_data(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn escape_property(text: &str) -> String {
    escape_data(text).replace(':', "%3A").replace(',', "%2C")
}
