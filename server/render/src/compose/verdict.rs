//! Chooses what a page says of each block: all that `plog check` finds, or what an editor shows.

use std::collections::VecDeque;

use plog_analysis::{Code, Document, Finding, Part, Severity, Shown, UnfinishedAs};

/// What the page says of one block. Offsets count from the start of the document.
#[derive(Default)]
pub(super) struct Verdict {
    /// In order, with those that a comment allows.
    pub findings: Vec<Finding>,
    /// Quiet words on work in progress, such as "3 to go", each with its offset.
    pub remarks: Vec<(usize, String)>,
    /// Whether `plog check` finds an error or a warning here that the page does not show.
    pub holds_fault_back: bool,
}

/// Hands out the verdicts of a document's blocks, which must be asked for in order.
pub(super) struct Verdicts {
    checked: VecDeque<Finding>,
    /// What an editor shows, if the page is its preview.
    shown: Option<VecDeque<Shown>>,
    text_length: usize,
}

impl Verdicts {
    pub fn new(document: &Document, preview: Option<UnfinishedAs>) -> Self {
        // A page has no inlay hints, so the note of an unfinished chain comes as a remark.
        let shown = preview.map(|unfinished| match unfinished {
            UnfinishedAs::Fault => document.shown(UnfinishedAs::Fault).into(),
            _ => document.shown(UnfinishedAs::Remark).into(),
        });
        let checked = document.findings_with_allowed().into();
        Self { checked, shown, text_length: document.text().len() }
    }

    pub fn next(&mut self, part: Part<'_>) -> Verdict {
        let end = part.start + part.text.len();
        let is_own = |finding: &Finding| finding.span.start() < end || end == self.text_length;
        let checked = std::iter::from_fn(|| self.checked.pop_front_if(|next| is_own(next)));
        let Some(shown) = &mut self.shown else {
            return Verdict { findings: checked.collect(), ..Verdict::default() };
        };
        // A remark stands at the end of what it is about, where the next block may start.
        let is_due = |next: &mut Shown| {
            is_own(&next.finding) || next.is_quiet && next.finding.span.start() == end
        };
        let (quiet, plain): (Vec<_>, Vec<_>) =
            std::iter::from_fn(|| shown.pop_front_if(is_due)).partition(|shown| shown.is_quiet);
        let allowed = part.allowed();
        let (mut findings, due): (Vec<_>, Vec<_>) =
            checked.partition(|finding| allowed.contains(finding.code));
        findings.extend(plain.into_iter().map(|shown| shown.finding));
        findings.sort_by_key(|finding| finding.span);
        let is_held_back =
            |finding: &Finding| finding.severity > Severity::Info && !findings.contains(finding);
        let holds_fault_back = due.iter().any(is_held_back);
        Verdict { findings, remarks: quiet.into_iter().map(remark).collect(), holds_fault_back }
    }
}

fn remark(Shown { finding, .. }: Shown) -> (usize, String) {
    // The further lines of a note name the next term, which an editor keeps in a tooltip.
    let words = match finding.code {
        Code::Unfinished => finding.message.lines().next().unwrap_or_default(),
        _ => &finding.message,
    };
    (finding.span.end(), words.replace('`', ""))
}
