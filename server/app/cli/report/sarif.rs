//! `--format sarif`: a SARIF 2.1.0 log with one run.

use std::io::{self, Write};
use std::path::{self, Path};

use lsp_types::Url;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use plog_analysis::{Code, Severity, Span};
use serde_json::{Value, json};

use super::Entry;

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

/// All but RFC 3986's unreserved characters.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

pub fn write<'a>(out: &mut dyn Write, entries: impl Iterator<Item = Entry<'a>>) -> io::Result<()> {
    let rules: Vec<_> = Code::ALL.iter().copied().map(rule).collect();
    let driver = json!({ "name": "plog", "version": env!("CARGO_PKG_VERSION"), "rules": rules });
    // The results are written one by one: as a single tree, many of them would take gigabytes.
    write!(out, r#"{{"$schema":"{SCHEMA}","version":"2.1.0","runs":[{{"#)?;
    write!(out, r#""tool":{{"driver":{driver}}},"columnKind":"unicodeCodePoints","#)?;
    write!(out, r#""newlineSequences":["\r\n","\n","\r"],"results":["#)?;
    for (nth, entry) in entries.enumerate() {
        write!(out, "{}\n{}", if nth == 0 { "" } else { "," }, result(&entry))?;
    }
    writeln!(out, "]}}]}}")
}

fn rule(code: Code) -> Value {
    json!({
        "id": code.name(),
        "shortDescription": { "text": code.summary() },
        "fullDescription": { "text": code.summary() },
        "help": { "text": code.explanation(), "markdown": code.explanation() },
        "defaultConfiguration": { "level": level(code.severity()) },
    })
}

fn result(entry: &Entry) -> Value {
    let finding = entry.finding;
    let related = finding.related.iter().enumerate().map(|(id, related)| {
        let (location, message) = (location(entry, related.span), message(&related.message));
        json!({ "id": id, "physicalLocation": location, "message": message })
    });
    json!({
        "ruleId": finding.code.name(),
        "ruleIndex": Code::ALL.iter().position(|&code| code == finding.code),
        "level": level(finding.severity),
        "message": message(&finding.full_message("\n")),
        "locations": [{ "physicalLocation": location(entry, finding.span) }],
        "relatedLocations": related.collect::<Vec<_>>(),
    })
}

fn level(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Info => "note",
    }
}

/// SARIF reads `{0}` as a placeholder and `[text](target)` as a link. Only a `]` straight before
/// a `(` can make a link, so the marks of terms stay as they are.
fn message(text: &str) -> Value {
    json!({ "text": text.replace('{', "{{").replace('}', "}}").replace("](", "\\](") })
}

fn location(entry: &Entry, span: Span) -> Value {
    let region = entry.region(span);
    json!({
        "artifactLocation": { "uri": uri(entry.path) },
        "region": {
            "startLine": region.line,
            "startColumn": region.column,
            "endLine": region.end_line,
            "endColumn": region.end_column,
        },
    })
}

/// A relative path stays relative, which is how code scanning finds it in the repository.
fn uri(path: &Path) -> String {
    let encode = |part: path::Component| {
        percent_encode(part.as_os_str().as_encoded_bytes(), ESCAPED).to_string()
    };
    match Url::from_file_path(path) {
        // URLs allow these in a path; the URIs of SARIF do not.
        Ok(url) => ['[', ']', '^', '|']
            .iter()
            .fold(url.into(), |uri: String, &c| uri.replace(c, &format!("%{:02X}", u32::from(c)))),
        Err(()) => path.components().map(encode).collect::<Vec<_>>().join("/"),
    }
}
