//! `--format json`: one array, with one finding on each line.

use std::borrow::Cow;
use std::io::{self, Write};

use serde::Serialize;

use super::{Entry, Region};

#[derive(Serialize)]
struct Object<'a> {
    file: Cow<'a, str>,
    #[serde(flatten)]
    region: Region,
    severity: &'a str,
    code: &'a str,
    message: String,
}

pub fn write<'a>(out: &mut dyn Write, entries: impl Iterator<Item = Entry<'a>>) -> io::Result<()> {
    out.write_all(b"[")?;
    for (nth, entry) in entries.enumerate() {
        if nth > 0 {
            out.write_all(b",\n ")?;
        }
        let object = Object {
            file: entry.file(),
            region: entry.region(entry.finding.span),
            severity: entry.finding.severity.name(),
            code: entry.finding.code.name(),
            message: entry.finding.full_message("; "),
        };
        serde_json::to_writer(&mut *out, &object)?;
    }
    out.write_all(b"]\n")
}
