//! A file to work on, or standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use plog_analysis::MAX_TEXT_BYTES;

use super::arguments::expand;
use super::language::{Formulas, Language};
use super::replace::replace;
use super::source::Source;

#[derive(Debug)]
pub struct Input {
    path: PathBuf,
    name: String,
    origin: InputKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum InputKind {
    Stdin,
    Named,
    Walked,
}

impl Input {
    /// `-` is standard input. On Windows, a pattern with one match is that file.
    pub fn new(path: &Path) -> Self {
        match &expand(path)[..] {
            _ if path == Path::new("-") => Self::stdin(None),
            [only] => Self::at(only, InputKind::Named),
            _ => Self::at(path, InputKind::Named),
        }
    }

    pub(super) fn at(path: &Path, origin: InputKind) -> Self {
        let path = path.strip_prefix(".").ok().filter(|rest| *rest != "").unwrap_or(path);
        Self { path: path.into(), name: path.display().to_string(), origin }
    }

    pub(super) fn stdin(name: Option<&Path>) -> Self {
        Self::at(name.unwrap_or(Path::new("<stdin>")), InputKind::Stdin)
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn is_stdin(&self) -> bool {
        self.origin == InputKind::Stdin
    }

    pub fn is_named(&self) -> bool {
        self.origin != InputKind::Walked
    }

    /// Whether it is a document that the walk of a folder takes only if formulas are looked for.
    pub fn needs_math(&self) -> bool {
        !self.is_named() && Language::of(&self.path, Formulas::InDocuments).is_none()
    }

    /// What is not Markdown by its name is read as plog.
    pub fn read(&self) -> Result<Source> {
        self.read_for(Formulas::Nowhere)
    }

    /// The same, but LaTeX is read as a document where formulas are looked for.
    pub fn read_for(&self, formulas: Formulas) -> Result<Source> {
        let bytes = self.read_bytes().with_context(|| format!("cannot read {}", self.name))?;
        Ok(bytes
            .map_or_else(Source::too_large, |bytes| Source::decode(bytes, &self.path, formulas)))
    }

    /// For a command that has no findings in which to say that a file is not text.
    pub fn read_text(&self) -> Result<Source> {
        let source = self.read()?;
        source.require_text().with_context(|| format!("cannot read {}", self.name))?;
        Ok(source)
    }

    /// `None` past the size limit.
    fn read_bytes(&self) -> Result<Option<Vec<u8>>> {
        const LIMIT: u64 = MAX_TEXT_BYTES as u64;
        let mut bytes = Vec::new();
        if self.is_stdin() {
            io::stdin().lock().take(LIMIT + 1).read_to_end(&mut bytes)?;
        } else {
            let file = File::open(&self.path)?;
            let metadata = file.metadata()?;
            if metadata.is_dir() {
                bail!("it is a folder, and this command takes one file");
            }
            if metadata.len() > LIMIT {
                return Ok(None);
            }
            // One byte more lets the read that finds the end do so without growing the buffer.
            bytes.reserve_exact(metadata.len() as usize + 1);
            file.take(LIMIT + 1).read_to_end(&mut bytes)?;
        }
        Ok((bytes.len() <= MAX_TEXT_BYTES).then_some(bytes))
    }

    /// Replaces the file, provided that it still holds `old`.
    pub fn write(&self, old: &Source, new: &Source) -> Result<()> {
        replace(&self.path, &old.to_bytes()?, &new.to_bytes()?)
            .with_context(|| format!("cannot write {}", self.name))
    }
}
