//! `plog complete`: finishes every chain and solves every exercise of a file.

use std::path::PathBuf;

use anyhow::Result;
use plog_analysis::internal::complete_and_tell;
use plog_analysis::{Code, Finding, Severity, apply_edits};

use super::Exit;
use super::console::{self, Stream, one_line};
use super::files::Input;
use super::report::{Format, Report};
use crate::lines::{Lines, Unit};

#[derive(clap::Args)]
pub struct Args {
    /// A .plog or Markdown file, or - for standard input
    file: PathBuf,
    /// Change the file instead of printing it
    #[arg(long)]
    write: bool,
}

pub fn run(args: &Args) -> Result<Exit> {
    let input = Input::new(&args.file);
    let source = input.read()?;
    let mut texts = Vec::new();
    let mut refusals = source.findings(|text| {
        let (completed, values) = complete_and_tell(text);
        texts.push(apply_edits(text, &completed.edits));
        // The values travel as infos, so that their places in a Markdown file are found.
        let values = values
            .iter()
            .map(|(span, value)| Finding::new(Code::Unsolved, *span, value.in_words()));
        completed.refusals.into_iter().chain(values).collect()
    });
    let values =
        Vec::from_iter(refusals.extract_if(.., |finding| finding.severity == Severity::Info));
    if !values.is_empty() {
        let lines = Lines::new(source.text(), Unit::Char);
        for value in values {
            let (name, line) = (one_line(input.name()), lines.place(value.span.start()).line + 1);
            console::note(format_args!("note: {name}:{line}: {}", value.message));
        }
    }
    let completed = source.with_texts(texts);

    let exit = Exit::fine_if(refusals.is_empty());
    Format::Text.print(&[Report::new(&input, source.text(), refusals)], Stream::Stderr)?;
    if !args.write || input.is_stdin() {
        let bytes = completed.as_ref().unwrap_or(&source).to_bytes()?;
        Stream::Stdout.write(|out| out.write_all(&bytes))?;
    } else if let Some(completed) = &completed {
        input.write(&source, completed)?;
    }
    Ok(exit)
}
