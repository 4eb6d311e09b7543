//! What the page sends, and the pieces that several answers share. Offsets count UTF-16 units.

use std::collections::BTreeSet;

use plog_analysis::{Shown, UnfinishedAs};
use serde::{Deserialize, Serialize};

#[derive(Deserialize)]
pub struct Request {
    pub update: Update,
    pub question: Question,
}

/// What has happened to the text since the last request, in the order of these fields.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Update {
    /// A text to start afresh with.
    pub text: Option<String>,
    /// The language of that text.
    pub language: Language,
    /// Each applies to the text that the one before it left.
    pub edits: Vec<Edit>,
    pub practice: bool,
    pub keystroke: Option<Keystroke>,
    /// The writer has left what was half typed.
    pub settle: bool,
    /// The length that the text has in the page.
    pub length: usize,
}

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Language {
    #[default]
    Plog,
    Latex,
    Markdown,
}

/// The kind of file that the typeset page is wanted as.
#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum PageFormat {
    #[default]
    Html,
    Latex,
}

/// The last thing that the writer did: what it inserted, and what stood there.
#[derive(Deserialize)]
pub struct Keystroke {
    pub inserted: Range,
    pub removed: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Question {
    View {
        visible: Range,
        options: Options,
        verdicts: Vec<Verdict>,
    },
    Completions {
        at: usize,
        key: String,
    },
    Indentation {
        at: usize,
    },
    Highlights {
        at: usize,
    },
    Prove {
        afresh: bool,
    },
    Lenses {},
    Preview {
        title: String,
        #[serde(default)]
        options: Options,
        #[serde(default)]
        format: PageFormat,
    },
    Snippet {
        range: Range,
    },
    Offer {
        range: Range,
        at: usize,
    },
    HasFix {
        range: Range,
        code: String,
    },
    FixAll {},
    Hover {
        at: usize,
    },
    Actions {
        range: Range,
    },
    Complete {
        at: usize,
    },
    Format {},
    Explain {
        code: String,
    },
    Exercises {
        count: usize,
        seed: u64,
        terms: (usize, usize),
        moves: Vec<String>,
        #[serde(default)]
        cases: Vec<String>,
    },
}

/// Which hints are shown, and whether an unfinished chain is underlined.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Options {
    pub products: bool,
    pub moves: bool,
    pub unfinished: bool,
}

impl Options {
    pub fn unfinished_as(&self) -> UnfinishedAs {
        if self.unfinished { UnfinishedAs::Fault } else { UnfinishedAs::Note }
    }
}

#[derive(Clone, Copy, Deserialize, Serialize, PartialEq, Eq, PartialOrd, Ord)]
pub struct Range {
    pub from: usize,
    pub to: usize,
}

#[derive(Deserialize, Serialize)]
pub struct Edit {
    pub range: Range,
    pub text: String,
}

/// Its range counts bytes until it is put into a view.
#[derive(Clone, Deserialize, Serialize, PartialEq, Eq, PartialOrd, Ord)]
pub struct Finding {
    pub range: Range,
    pub code: String,
    /// That of the command, or `hint` for a quiet remark.
    pub severity: String,
    pub message: String,
}

impl From<Shown> for Finding {
    fn from(Shown { finding, is_quiet, .. }: Shown) -> Self {
        Self {
            range: Range { from: finding.span.start(), to: finding.span.end() },
            code: finding.code.name().into(),
            severity: if is_quiet { "hint" } else { finding.severity.name() }.into(),
            message: finding.full_message("\n"),
        }
    }
}

/// What one instance has found, on its way to another that has the same text. The page does not
/// look inside, so it counts bytes.
#[derive(Deserialize, Serialize)]
pub enum Verdict {
    Block(BlockReport),
    Formulas(FormulaReport),
}

/// All that is known so far of a LaTeX or Markdown document.
#[derive(Deserialize, Serialize)]
pub struct FormulaReport {
    pub findings: Vec<Finding>,
    /// The offset of the mark of each formula that holds.
    pub holding: BTreeSet<usize>,
    /// Whether every proof is done.
    pub is_complete: bool,
}

/// The findings of one block of a plog text.
#[derive(Deserialize, Serialize)]
pub struct BlockReport {
    pub start: usize,
    pub findings: Vec<Finding>,
    /// The block is half typed, so this holds only until the next change anywhere.
    pub is_provisional: bool,
}
