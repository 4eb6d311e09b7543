//! `plog complete`: finishes every chain and solves every exercise of a file.

use std::path::PathBuf;

use anyhow::Result;
use plog_analysis::apply_edits;

use super::Exit;
use super::console::Stream;
use super::files::Input;
use super::report::{Format, Report};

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
    let refusals = source.findings(|text| {
        let completed = plog_analysis::complete(text);
        texts.push(apply_edits(text, &completed.edits));
        completed.refusals
    });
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
