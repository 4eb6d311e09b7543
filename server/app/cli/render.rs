//! `plog render`: typesets a file.

use std::path::PathBuf;
use std::sync::atomic::AtomicBool;

use anyhow::{Context, Result, bail};
use clap::ValueEnum;
use plog_analysis::Document;

use super::Exit;
use super::console;
use super::files::{Input, printable};

#[derive(clap::Args)]
pub struct Args {
    /// A .plog or Markdown file, or - for standard input
    file: PathBuf,
    /// What to print
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// The heading of the page [default: the file's name]
    #[arg(long)]
    title: Option<String>,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Format {
    /// A document for pdflatex
    Latex,
    /// One page that needs no other file
    #[default]
    Html,
}

pub fn run(args: &Args) -> Result<Exit> {
    let input = Input::new(&args.file);
    let source = input.read_text()?;
    if !source.holds_plog() {
        bail!("{} has no plog block to typeset", input.name());
    }
    let name =
        input.path().file_name().filter(|_| !input.is_stdin()).map(|it| it.to_string_lossy());
    let title = args.title.as_deref().or(name.as_deref()).unwrap_or("Worked integrals");
    print(title, &source.texts(), args.format)
        .with_context(|| format!("cannot typeset {}", input.name()))?;
    Ok(Exit::Fine)
}

pub fn print(title: &str, texts: &[&str], format: Format) -> Result<()> {
    plog_render::check_size(texts)?;
    let documents: Vec<_> = texts.iter().map(|text| Document::new(printable(text))).collect();
    let format = match format {
        Format::Latex => plog_render::Format::Latex,
        Format::Html => plog_render::Format::Html,
    };
    console::print(&plog_render::render(title, &documents, format, &AtomicBool::new(false))?)
}
