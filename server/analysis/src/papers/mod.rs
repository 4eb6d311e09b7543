//! The mathematics of a LaTeX or Markdown document, checked where it stands.
//!
//! `text` finds the formulas and expands their macros. Here [`layout`] reads through what only arranges
//! them, [`pieces`] and [`statements`] find where an equation or a chain starts and ends, and [`reader`]
//! makes a short plog text of each: a quotation, which remembers where each of its characters came from.
//! Quotations are checked as any plog text is. [`verdict`] moves their findings back, and [`rewrite`] their
//! fixes.
//!
//! Invariant: a proof is always trusted, and a refutation only if nothing in the document can explain it.
//! What gets no verdict gets the finding `passed-over`, with the reason.

mod chains;
mod conventions;
mod directive;
mod equations;
mod excuse;
mod item;
mod latex;
mod layout;
mod memory;
mod pen;
mod pieces;
mod proved;
mod quotation;
mod quote;
mod reader;
mod readings;
mod reason;
mod rewrite;
mod sides;
mod statements;
mod surroundings;
mod terms;
mod verdict;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use rustc_hash::FxHashMap;

use self::memory::{Kept, Memory};
pub(crate) use self::proved::is_proved;
use self::rewrite::Answer;
pub(crate) use self::verdict::Quoted;
use self::verdict::is_refutation;
use crate::diagnostics::{Findings, too_long};
use crate::isolate::{self, Task};
pub use crate::text::tex::is_latex_document;
use crate::text::{markdown, tex};
use crate::{
    Action, ActionKind, Code, Codes, Edit, Finding, Levels, Severity, Span, apply_edits, assists,
};

/// The language of a document.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Markup {
    Markdown,
    Latex,
}

/// The formulas of one version of a document. A clone is cheap, and shares the proofs.
#[derive(Clone)]
pub struct Paper {
    text: Arc<str>,
    markup: Markup,
    pub(crate) quoted: Vec<Quoted>,
    /// What is known with no proof, each with the codes that comments allow there.
    findings: Arc<Vec<(Finding, Codes)>>,
    parses: Kept<Arc<sides::Parsed>>,
    ratings: Kept<Arc<readings::Rated>>,
}

/// What [`Paper::check`] finds.
#[derive(Default)]
#[non_exhaustive]
pub struct Tally {
    pub findings: Vec<Finding>,
    /// The number of errors and warnings that were left out because they are allowed.
    pub allowed: usize,
    /// The equations and chains that got a verdict.
    pub checked: usize,
    /// The formulas, and the parts of formulas, that got none.
    pub passed_over: usize,
}

impl Paper {
    pub fn new(text: &str, markup: Markup) -> Self {
        let (quoted, findings, parses, ratings) = Default::default();
        Self { text: "".into(), markup, quoted, findings, parses, ratings }.with_text(text)
    }

    /// Another version of the document. What was worked out for this one is not worked out again.
    pub fn with_text(&self, text: &str) -> Self {
        let read = || {
            let outline = match self.markup {
                Markup::Markdown => markdown::math::outline(text),
                Markup::Latex => tex::outline(text),
            };
            reader::read(text, &outline, Memory::new(&self.parses), Memory::new(&self.ratings))
        };
        let mut new = Self { text: text.into(), quoted: Vec::new(), ..self.clone() };
        match too_long(text).map_or_else(
            || Task::Read.run("", read).ok_or_else(|| isolate::failure(Task::Read, text)),
            Err,
        ) {
            Ok(read) => {
                let known: FxHashMap<_, _> =
                    self.quoted.iter().map(|it| (it.document.text(), it)).collect();
                let quoted = |quotation: quotation::Quotation| {
                    let known = known.get(&*quotation.quote.text).copied();
                    Quoted::new(quotation, known)
                };
                new.quoted = read.quotations.into_iter().map(quoted).collect();
                (new.findings, new.parses, new.ratings) =
                    (read.findings.into(), read.parses.kept(), read.ratings.kept());
            }
            Err(finding) => new.findings = vec![(finding, Codes::default())].into(),
        }
        new
    }

    /// Whether it has no formula that is worth a word.
    pub fn is_empty(&self) -> bool {
        let is_mention =
            |quoted: &Quoted| quoted.quotation.is_exercise && !quoted.quotation.awaits_chain;
        self.quoted.iter().all(is_mention) && self.findings.is_empty()
    }

    /// The findings that are not those of a quotation, but for what comments allow.
    pub(crate) fn own_findings(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|(it, allowed)| !allowed.contains(it.code)).map(|it| &it.0)
    }

    /// Every finding of at least this severity, in order, proofs included.
    pub fn check(&self, least: Severity, levels: &Levels) -> Tally {
        let (mut tally, mut all) = (Tally::default(), Vec::new());
        let mut add = |mut found: Vec<Finding>, allowed: Codes, tally: &mut Tally| {
            tally.passed_over += found.iter().filter(|it| it.code == Code::PassedOver).count();
            tally.allowed += levels.sift(&mut found, allowed, least);
            all.extend(found);
        };
        for quoted in &self.quoted {
            let quoted = quoted.with_hidden(levels.hidden(quoted.quotation.allowed));
            quoted.prove(&AtomicBool::new(false));
            let found = quoted.findings();
            tally.checked += usize::from(quoted.is_checked(&found));
            add(found, quoted.quotation.allowed, &mut tally);
        }
        self.findings.iter().for_each(|(it, allowed)| add(vec![it.clone()], *allowed, &mut tally));
        let mut findings = Findings::new("");
        findings.add(0, &mut all);
        Tally { findings: findings.all, ..tally }
    }

    /// The edits that mend every finding that has one reading, and that these levels do not hide.
    pub fn fixes(&self, levels: &Levels, cancel: &AtomicBool) -> Vec<Edit> {
        let fix = |quoted: &Quoted| {
            quoted.prove(cancel);
            let found = quoted.findings();
            let is_due = |code| {
                found.iter().any(|it| {
                    it.code == code
                        && it.severity > Severity::Info
                        && !levels.hides(code, it.severity, quoted.quotation.allowed)
                })
            };
            let allow = Code::every().filter(|code| !is_due(*code)).collect();
            let levels = Levels { allow, ..Levels::default() };
            let part = quoted.part().filter(|_| Code::every().any(is_due))?;
            let edit = quoted
                .document
                .isolated(part.start, Task::Edit, || assists::fix_part(part, &levels))??;
            self.translate(quoted, &[edit], is_due(Code::WrongResult).then_some(cancel), true)
        };
        let mut edits: Vec<Edit> = self.quoted.iter().filter_map(fix).flatten().collect();
        edits.sort_by_key(|edit| edit.span);
        // One macro's argument may stand in two statements.
        edits
            .dedup_by(|later, earlier| later.span.start() < earlier.span.end() || later == earlier);
        edits
    }

    /// The fixes and completions for a range of a quotation, as they are in the document.
    pub(crate) fn actions(&self, quoted: &Quoted, range: Span, cancel: &AtomicBool) -> Vec<Action> {
        let carry = |action: Action| {
            let mended = action.mends.filter(|_| action.kind == ActionKind::QuickFix);
            let proves = mended.is_some_and(|(code, _)| is_refutation(code));
            if proves {
                quoted.prove(cancel);
            }
            let weighed = |(code, span)| {
                let found = quoted
                    .document
                    .findings()
                    .into_iter()
                    .find(|it| (it.code, it.span) == (code, span));
                quoted.weigh(found?).filter(|it| it.code == code)
            };
            let mends = action.mends.and_then(weighed).map(|it| (it.code, it.span));
            (action.kind != ActionKind::Rewrite && (mended.is_none() || mends.is_some()))
                .then_some(())?;
            let must_mend = mended.is_some_and(|(code, _)| code != Code::Unfinished);
            let answered = (action.kind == ActionKind::Complete)
                .then(|| self.answered(quoted, &action.edits, cancel));
            let edits = answered.flatten().or_else(|| {
                self.translate(quoted, &action.edits, proves.then_some(cancel), must_mend)
            })?;
            Some(Action { edits, mends, ..action })
        };
        quoted.document.actions(range, cancel).into_iter().filter_map(carry).collect()
    }

    /// Edits that give a quotation its first result, as edits of the document. The LaTeX is read back
    /// from a copy of the document and proved, because that text is what the writer gets.
    fn answered(&self, quoted: &Quoted, edits: &[Edit], cancel: &AtomicBool) -> Option<Vec<Edit>> {
        let edits = rewrite::in_document(&self.text, &quoted.quotation, edits, Answer::Wanted)?;
        let (changed, [span, new_span]) = self.edited(quoted, &edits);
        let written = changed.quoted.iter().find(|new| {
            new.quotation.statement.start() == quoted.quotation.statement.start()
                && new.claims() > 0
        })?;
        written.prove(cancel);
        let [.., passed] = self.faults(span, None);
        let [slips, _, new_passed] = changed.faults(new_span, None);
        (written.holds() && slips == 0 && new_passed <= passed).then_some(edits)
    }

    /// Edits of a quotation as edits of the document, if on a copy of that they do no harm, and with
    /// `must_mend` some good. Claims count only with `proves`.
    fn translate(
        &self,
        quoted: &Quoted,
        edits: &[Edit],
        proves: Option<&AtomicBool>,
        must_mend: bool,
    ) -> Option<Vec<Edit>> {
        let edits = rewrite::in_document(&self.text, &quoted.quotation, edits, Answer::LeftOut)?;
        let (changed, [span, new_span]) = self.edited(quoted, &edits);
        let ([faults, owed, passed], [new_faults, new_owed, new_passed]) =
            (self.faults(span, proves), changed.faults(new_span, proves));
        let is_read = changed.quoted.iter().any(|it| it.span().touches(new_span));
        let is_better =
            new_faults < faults || new_faults == faults && (!must_mend || new_owed < owed);
        (is_read && is_better && new_passed <= passed).then_some(edits)
    }

    /// The document after edits of one formula, and where that formula stands before them and after.
    fn edited(&self, quoted: &Quoted, edits: &[Edit]) -> (Self, [Span; 2]) {
        let changed = self.with_text(&apply_edits(&self.text, edits));
        let span = edits.iter().fold(quoted.span(), |span, edit| span.to(edit.span));
        let new_span = Span::new(span.start(), span.end() + changed.text.len() - self.text.len());
        (changed, [span, new_span])
    }

    /// How many slips, unfinished chains and things passed over there are in a span.
    fn faults(&self, span: Span, proves: Option<&AtomicBool>) -> [usize; 3] {
        let mut found: Vec<Finding> = self
            .findings
            .iter()
            .map(|it| &it.0)
            .filter(|it| it.span.touches(span))
            .cloned()
            .collect();
        for quoted in self.quoted.iter().filter(|it| it.span().touches(span)) {
            match proves {
                Some(cancel) => {
                    quoted.prove(cancel);
                    found.extend(quoted.findings());
                }
                None => {
                    let quick = quoted.part().map(|part| {
                        let found = crate::diagnostics::quick_findings(part, Severity::Info);
                        found.into_iter().filter_map(move |it| quoted.weigh(it.shifted(part.start)))
                    });
                    found.extend(quick.into_iter().flatten());
                }
            }
        }
        let count = |code| found.iter().filter(|it| it.code == code).count();
        let is_slip = |it: &&Finding| it.severity > Severity::Info && it.code != Code::Unfinished;
        [found.iter().filter(is_slip).count(), count(Code::Unfinished), count(Code::PassedOver)]
    }
}
