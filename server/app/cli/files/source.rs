//! A decoded file, and the plog texts in it: the whole file, or the blocks of a Markdown file. A LaTeX
//! file has none, but like Markdown it may have formulas.

use std::ops::Range;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use plog_analysis::markdown::{self, FencedBlock};
use plog_analysis::papers::{Markup, Paper};
use plog_analysis::{Code, Edit, Finding, MAX_TEXT_BYTES, Span, apply_edits};

use super::diff;
use super::encoding::{self, Encoding, Undecodable, byte_behind};
use super::language::{Formulas, Language};

pub struct Source {
    text: String,
    encoding: Encoding,
    content: Content,
}

enum Content {
    Plog,
    Markdown(Vec<FencedBlock>),
    Latex,
    /// The text is only what comes before this finding.
    Unreadable(Finding),
}

impl Source {
    pub(super) fn decode(bytes: Vec<u8>, path: &Path, formulas: Formulas) -> Self {
        match encoding::decode(bytes) {
            Ok((text, encoding)) => {
                let language = Language::of(path, formulas)
                    .unwrap_or_else(|| Language::guess(&text, path, formulas));
                Self::new(text, encoding, language)
            }
            Err(Undecodable::NotText { before, cause }) if before.len() <= MAX_TEXT_BYTES => {
                let message = format!("this file is not text: {cause}");
                let finding = Finding::new(Code::Encoding, Span::at(before.len()), message);
                Self::unreadable(before, finding.with_help("save it as plain text, in UTF-8"))
            }
            Err(_) => Self::too_large(),
        }
    }

    pub(super) fn too_large() -> Self {
        let message = format!("this file is larger than the limit of {} MiB", MAX_TEXT_BYTES >> 20);
        let finding = Finding::new(Code::Limit, Span::at(0), message);
        Self::unreadable(String::new(), finding.with_help("split it into several files"))
    }

    fn new(text: String, encoding: Encoding, language: Language) -> Self {
        let content = match language {
            Language::Plog => Content::Plog,
            Language::Markdown => Content::Markdown(markdown::blocks(&text)),
            Language::Latex => Content::Latex,
        };
        Self { text, encoding, content }
    }

    fn unreadable(text: String, finding: Finding) -> Self {
        Self { text, encoding: Encoding::UTF8, content: Content::Unreadable(finding) }
    }

    /// The whole file, without a byte-order mark. Spans count from its start.
    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn holds_plog(&self) -> bool {
        matches!(self.content, Content::Unreadable(_)) || !self.texts().is_empty()
    }

    /// Its formulas, if it is a document whose formulas are wanted.
    pub fn paper(&self, formulas: Formulas) -> Option<Paper> {
        let markup = match self.content {
            Content::Markdown(_) if formulas == Formulas::Everywhere => Markup::Markdown,
            Content::Latex => Markup::Latex,
            _ => return None,
        };
        Some(Paper::new(&self.text, markup))
    }

    /// Whether it is a document with formulas that `--math` would have something to say about.
    pub fn has_formulas(&self) -> bool {
        !matches!(self.content, Content::Plog)
            && ["$", r"\(", r"\[", r"\begin", "math"]
                .iter()
                .any(|opening| self.text.contains(opening))
            && self.paper(Formulas::Everywhere).is_some_and(|paper| !paper.is_empty())
    }

    /// The document after edits of its formulas, or `None` if there are none.
    pub fn edited(&self, edits: &[Edit]) -> Option<Self> {
        let is_latex = matches!(self.content, Content::Latex);
        let language = if is_latex { Language::Latex } else { Language::Markdown };
        (!edits.is_empty())
            .then(|| Self::new(apply_edits(&self.text, edits), self.encoding, language))
    }

    /// The plog texts, in order.
    pub fn texts(&self) -> Vec<&str> {
        match &self.content {
            Content::Plog => vec![&self.text],
            Content::Markdown(blocks) => blocks.iter().map(FencedBlock::text).collect(),
            Content::Latex | Content::Unreadable(_) => Vec::new(),
        }
    }

    /// Analyses each plog text in order, and moves the findings to their places in the file.
    pub fn findings(&self, mut analyse: impl FnMut(&str) -> Vec<Finding>) -> Vec<Finding> {
        let mut analyse = |text: &str| match analyse(text) {
            findings if self.encoding.is_legacy() => with_stray_bytes(text, findings),
            findings => findings,
        };
        match &self.content {
            Content::Plog => analyse(&self.text),
            Content::Markdown(blocks) => blocks
                .iter()
                .flat_map(|block| {
                    let found = analyse(block.text()).into_iter();
                    found.map(|finding| finding.moved(|span| block.locate(span)))
                })
                .collect(),
            Content::Latex => Vec::new(),
            Content::Unreadable(finding) => vec![finding.clone()],
        }
    }

    /// The file with each plog text rewritten, or `None` if that changes nothing.
    pub fn rewritten(&self, rewrite: impl FnMut(&str) -> String) -> Option<Self> {
        self.with_texts(self.texts().into_iter().map(rewrite).collect())
    }

    /// The file with these in place of its [`texts`](Self::texts), or `None` if they are the same.
    pub fn with_texts(&self, mut texts: Vec<String>) -> Option<Self> {
        if texts == self.texts() {
            return None;
        }
        Some(match &self.content {
            Content::Markdown(blocks) => {
                let edits = blocks.iter().zip(&texts).filter_map(|(block, text)| {
                    block.edit(&self.text, text, Some(Instant::now() + Duration::from_secs(1)))
                });
                let text = apply_edits(&self.text, &edits.collect::<Vec<_>>());
                Self::new(text, self.encoding, Language::Markdown)
            }
            _ => Self::new(texts.pop()?, self.encoding, Language::Plog),
        })
    }

    pub(super) fn require_text(&self) -> Result<()> {
        if let Content::Unreadable(finding) = &self.content {
            bail!("{}", finding.message);
        }
        Ok(())
    }

    /// The file in the encoding that it came in.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        self.require_text()?;
        Ok(self.encoding.encode(&self.text))
    }

    /// A unified diff that `patch -p0` applies. That of a UTF-16 file is in UTF-8, to be read.
    pub fn diff(&self, new: &Self, name: &str) -> Vec<u8> {
        let encoding = if self.encoding.is_wide() { Encoding::UTF8 } else { self.encoding };
        diff::unified(name, &encoding.encode(&self.text), &encoding.encode(&new.text))
    }
}

/// Gives an `encoding` finding to each line that has a legacy byte outside its comment, in place
/// of what the analysis made of that line.
fn with_stray_bytes(text: &str, mut findings: Vec<Finding>) -> Vec<Finding> {
    let (mut spoilt_lines, mut strays) = (Vec::<Range<usize>>::new(), Vec::new());
    for token in plog_syntax::tokens(text) {
        let at = token.span.start();
        if let Some(byte) = token.text(text).chars().find_map(byte_behind)
            && spoilt_lines.last().is_none_or(|line| line.end <= at)
        {
            let start = text[..at].rfind(['\n', '\r']).map_or(0, |end| end + 1);
            let end = text[at..].find(['\n', '\r']).map_or(text.len(), |length| at + length);
            spoilt_lines.push(start..end + 1);
            strays.push(stray_byte(byte, token.span));
        }
    }
    findings.retain(|finding| {
        let next = spoilt_lines.partition_point(|line| line.end <= finding.span.start());
        !spoilt_lines.get(next).is_some_and(|line| line.contains(&finding.span.start()))
    });
    findings.extend(strays);
    findings.sort_by_key(|finding| finding.span.start());
    findings
}

fn stray_byte(byte: u8, span: Span) -> Finding {
    Finding::new(Code::Encoding, span, format!("the byte 0x{byte:02X} is not UTF-8"))
        .with_label("its meaning depends on the code page, which the file does not name")
        .with_help("save the file as UTF-8; other code pages are fine in comments only")
}
