//! Which language a file is in, by its name and by what is asked of it.

use std::path::Path;

use plog_analysis::internal::{has_latex_heading, is_latex_chapter};
use plog_analysis::papers::is_latex_document;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    Plog,
    Markdown,
    Latex,
}

/// In which files formulas are looked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Formulas {
    Nowhere,
    /// In a LaTeX document or a chapter of one, which is hardly a .plog text with a few pasted formulas.
    InDocuments,
    Everywhere,
}

impl Language {
    /// That of a file which the walk of a folder takes.
    pub fn of(path: &Path, formulas: Formulas) -> Option<Self> {
        match path.extension()?.to_ascii_lowercase().to_str()? {
            "plog" => Some(Self::Plog),
            "md" | "markdown" => Some(Self::Markdown),
            _ if formulas != Formulas::Everywhere => None,
            "qmd" | "rmd" => Some(Self::Markdown),
            "tex" | "ltx" | "latex" => Some(Self::Latex),
            _ => None,
        }
    }

    /// That of a text whose name does not settle it.
    pub fn guess(text: &str, path: &Path, formulas: Formulas) -> Self {
        let has_line = |starts: &[&str]| {
            text.lines().any(|line| starts.iter().any(|it| line.trim_start().starts_with(it)))
        };
        let has_math = || ["$", r"\[", r"\(", r"\begin"].iter().any(|it| text.contains(it));
        match formulas {
            Formulas::Nowhere => Self::Plog,
            Formulas::Everywhere if has_line(&["```", "~~~", "<!--"]) => Self::Markdown,
            _ if is_latex_document(text) => Self::Latex,
            _ if has_latex_heading(text) => Self::Latex,
            _ if Self::of(path, Formulas::Everywhere) == Some(Self::Latex)
                && is_latex_chapter(text) =>
            {
                Self::Latex
            }
            Formulas::Everywhere if has_math() && has_line(&["# ", "## "]) => Self::Markdown,
            Formulas::Everywhere if has_math() => Self::Latex,
            _ => Self::Plog,
        }
    }
}
