//! A text that is being edited, with the findings of each of its blocks.
//!
//! Invariant: after any edits, a document says what `check` says of its text. It only saves work, by
//! keeping each block that an edit did not touch. This is the one layer with state that lasts.

mod view;

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};

use plog_syntax::{Block, Setting};

pub use self::view::{Shown, ShownPart, Stamp, UnfinishedAs};
use crate::assists::{self, hints};
use crate::diagnostics::typing::Draft;
use crate::diagnostics::{Findings, practice, proof, report};
use crate::findings::allow;
use crate::isolate::{self, BlockReader, Task};
use crate::part::{self, Cache};
use crate::{
    Action, ActionKind, Code, Codes, Edit, Finding, Hint, HintOptions, Levels, MAX_TEXT_BYTES,
    Part, Severity, Span,
};

/// A clone is a cheap snapshot, which shares all that has been worked out.
#[derive(Clone)]
pub struct Document {
    text: Arc<String>,
    blocks: Arc<Vec<PlacedBlock>>,
    /// Where the last keystroke left the cursor.
    cursor: usize,
    /// The block that is half typed, by its id.
    draft: Option<(u64, Arc<Draft>)>,
    is_practice: bool,
    /// The codes that whoever shows the findings leaves out, besides those that comments allow.
    pub(crate) hidden: Codes,
}

/// A block, with the offset where it starts.
type PlacedBlock = (usize, Arc<Checked>);

// Each keystroke reads the first four fields of every block, so they stay side by side in memory.
#[repr(C)]
struct Checked {
    /// No other block of any document has the same.
    id: u64,
    findings: Vec<Finding>,
    /// The findings of its results or identity, once they are proved or refuted.
    proofs: OnceLock<Vec<Finding>>,
    /// What plog itself has failed at here, and the block that from then on stands for this one.
    failure: OnceLock<Box<(Task, Block)>>,
    /// What comments allow. Such findings are kept, for their actions, but not reported.
    allowed: Codes,
    block: Block,
    cache: Cache,
}

impl Checked {
    fn new(text: &str, (start, block, is_unread): (usize, Block, bool)) -> PlacedBlock {
        static IDS: AtomicU64 = AtomicU64::new(0);
        let (cache, mut findings, mut allowed) = (Cache::default(), Vec::new(), Codes::default());
        let part = Part::new(text, start, &block, &cache);
        let check = || {
            report::add_findings(part, Severity::Info, &mut findings);
            allow::add_mistakes(text, start, &block, &mut findings);
            allowed = part.allowed();
        };
        let failed = match is_unread {
            true => Some(Task::Read),
            false => Task::Check.run(part.text, check).is_none().then_some(Task::Check),
        };
        let proofs = if proof::has_work(&block) { OnceLock::new() } else { Vec::new().into() };
        let (id, own) = (IDS.fetch_add(1, Ordering::Relaxed), part.text.len());
        let checked =
            Self { id, block, cache, findings, allowed, proofs, failure: OnceLock::new() };
        failed.into_iter().for_each(|task| checked.fail(task, &text[start..start + own]));
        (start, Arc::new(checked))
    }

    fn fail(&self, task: Task, text: &str) {
        let spoiled = || (task, isolate::spoiled(text, self.block.setting, &self.block.item));
        self.failure.get_or_init(|| Box::new(spoiled()));
        self.proofs.get_or_init(Vec::new);
    }

    /// Whether its comments mean what they did, now that the text around it has changed.
    fn keeps_comments(&self, text: &str, start: usize) -> bool {
        let (part, mut mistakes) = (Part::new(text, start, &self.block, &self.cache), Vec::new());
        allow::add_mistakes(text, start, &self.block, &mut mistakes);
        part.allowed() == self.allowed
            && self.findings.iter().filter(|it| it.code == Code::WrongAllow).eq(&mistakes)
    }

    /// The findings of its proofs, which are done now if need be. `None` if that was cancelled.
    fn proofs(&self, part: Part<'_>, cancel: &AtomicBool) -> Option<&[Finding]> {
        if self.proofs.get().is_none() {
            match Task::Prove.run(part.text, || proof::findings(part, cancel)) {
                Some(findings) => _ = self.proofs.set(findings?),
                None => self.fail(Task::Prove, part.text),
            }
        }
        self.proofs.get().map(Vec::as_slice)
    }
}

impl Document {
    pub fn new(text: String) -> Self {
        let blocks = part::blocks(&text).map(|read| Checked::new(&text, read)).collect();
        let blocks = Arc::new(blocks);
        let hidden = Codes::default();
        Self { text: text.into(), blocks, cursor: 0, draft: None, is_practice: false, hidden }
    }

    /// In practice, findings, hovers, completions and the titles of actions give no term away.
    pub fn set_practice(&mut self, is_practice: bool) {
        if std::mem::replace(&mut self.is_practice, is_practice) != is_practice {
            self.draft = None;
        }
    }

    pub fn is_practice(&self) -> bool {
        self.is_practice
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Replaces a span, which must lie on character boundaries, and rechecks what that touches.
    pub fn edit(&mut self, span: Span, new: &str) {
        self.draft = None;
        let text = Arc::make_mut(&mut self.text);
        text.replace_range(span.range(), new);
        if self.blocks.is_empty() || text.len() > MAX_TEXT_BYTES {
            *self = Self { is_practice: self.is_practice, ..Self::new(std::mem::take(text)) };
            return;
        }
        let (text, blocks) = (&*text, Arc::make_mut(&mut self.blocks));
        let moved = |old: usize| (old + new.len()).wrapping_sub(span.range().len());

        // See `Blocks::resume` for why reading starts two blocks early.
        let mut first =
            blocks.partition_point(|(start, _)| *start < span.start()).saturating_sub(3);
        let ends_in_equals =
            |(start, old): &PlacedBlock| text[..start + old.block.span.end()].ends_with(['=', '≟']);
        first -= blocks[..first].iter().rev().take_while(|entry| ends_in_equals(entry)).count();
        let mut kept = blocks.partition_point(|(start, _)| *start < span.end());
        let (mut offset, mut setting): (usize, Setting) =
            (blocks[first].0, blocks[first].1.block.setting);
        let mut reader = BlockReader::new(text, offset, setting);
        let mut fresh = Vec::new();
        loop {
            kept += blocks[kept..].iter().take_while(|(start, _)| moved(*start) < offset).count();
            let in_step = |(start, old): &PlacedBlock| {
                moved(*start) == offset
                    && old.block.setting == setting
                    && old.keeps_comments(text, offset)
            };
            if blocks.get(kept).is_some_and(in_step) {
                break;
            }
            let Some((start, block, is_unread)) = reader.next() else { break };
            (offset, setting) = (start + block.len, block.setting_after());
            let same = blocks.get(first + fresh.len()).filter(|(old_start, old)| {
                // What is said of an unfinished chain depends on the line after it.
                let looks_ahead = old.findings.iter().any(|it| it.code == Code::Unfinished);
                offset <= span.start()
                    && *old_start == start
                    && old.block == block
                    && !looks_ahead
                    && old.keeps_comments(text, start)
            });
            fresh.push(
                same.cloned().unwrap_or_else(|| Checked::new(text, (start, block, is_unread))),
            );
        }
        blocks[kept..].iter_mut().for_each(|(start, _)| *start = moved(*start));
        blocks.splice(first..kept, fresh);
    }

    fn part<'a>(&'a self, (start, checked): &'a PlacedBlock) -> Part<'a> {
        let block = checked.failure.get().map_or(&checked.block, |failure| &failure.1);
        Part::new(&self.text, *start, block, &checked.cache)
            .hiding(self.hidden.with(checked.allowed))
    }

    /// Does some work on a block. If plog fails at it, the block gets an `internal` finding, and
    /// every feature leaves it alone until it is edited.
    fn attempt<T>(&self, entry: &PlacedBlock, task: Task, work: impl FnOnce() -> T) -> Option<T> {
        let text = self.part(entry).text;
        let result = task.run(text, work);
        if result.is_none() {
            entry.1.fail(task, text);
        }
        result
    }

    /// Does some work on the part at an offset, and gives the part an `internal` finding if that
    /// fails.
    pub fn isolated<T>(&self, offset: usize, task: Task, work: impl FnOnce() -> T) -> Option<T> {
        match self.blocks_in(Span::at(offset)).first() {
            Some(entry) => self.attempt(entry, task, work),
            None => task.run("", work),
        }
    }

    /// After work on the whole text has failed, finds the chains whose reading is to blame.
    pub fn find_failures(&self) {
        for entry in self.blocks.iter() {
            self.attempt(entry, Task::Describe, || self.part(entry).reading());
        }
    }

    /// Those of a block's chain and of its finished proofs, allowed or not.
    fn own_findings(&self, entry: &PlacedBlock) -> Vec<Finding> {
        let (part, checked) = (self.part(entry), &entry.1);
        let proved = checked.proofs.get().map_or(&[][..], Vec::as_slice);
        let mut found = [&checked.findings, proved].concat();
        if self.is_practice && !found.is_empty() {
            let reword = || found.iter_mut().for_each(|it| practice::reword(part, it));
            // Findings that could not be reworded might give a term away.
            if checked.failure.get().is_some()
                || self.attempt(entry, Task::Describe, reword).is_none()
            {
                found.clear();
            }
        }
        found.extend(checked.failure.get().map(|it| isolate::failure(it.0, part.text)));
        found
    }

    pub fn parts(&self) -> impl DoubleEndedIterator<Item = Part<'_>> {
        self.blocks.iter().map(|entry| self.part(entry))
    }

    fn blocks_in(&self, range: Span) -> &[PlacedBlock] {
        let after = |offset| self.blocks.partition_point(|(start, _)| *start <= offset);
        &self.blocks[after(range.start()).saturating_sub(1)..after(range.end())]
    }

    /// The parts that a range touches.
    pub fn parts_in(&self, range: Span) -> impl DoubleEndedIterator<Item = Part<'_>> {
        self.blocks_in(range).iter().map(|entry| self.part(entry))
    }

    /// All findings in order: those of the chains, and of the proofs that are done. Those that a
    /// comment allows are left out.
    pub fn findings(&self) -> Vec<Finding> {
        self.gathered(false)
    }

    /// The same, with those that a comment [allows](Part::allowed).
    pub fn findings_with_allowed(&self) -> Vec<Finding> {
        self.gathered(true)
    }

    fn gathered(&self, with_allowed: bool) -> Vec<Finding> {
        let mut findings = Findings::new(&self.text);
        for entry @ (start, checked) in self.blocks.iter() {
            let mut found = self.own_findings(entry);
            found.retain(|finding| with_allowed || !checked.allowed.contains(finding.code));
            findings.add(*start, &mut found);
        }
        findings.all
    }

    pub fn has_pending_proofs(&self) -> bool {
        self.blocks.iter().any(|(_, checked)| checked.proofs.get().is_none())
    }

    /// Does the pending proofs, until `cancel` is set. Every snapshot that has the block gains.
    pub fn prove(&self, cancel: &AtomicBool) {
        self.prove_and_tell(cancel, || {});
    }

    /// The same, with a call after each block that gets a finding. The one last typed in is first.
    pub fn prove_and_tell(&self, cancel: &AtomicBool, tell: impl Fn()) {
        let all = self.blocks_in(Span::at(self.cursor)).iter().chain(self.blocks.iter());
        for entry in all.filter(|(_, checked)| checked.proofs.get().is_none()) {
            if cancel.load(Ordering::Relaxed) {
                return;
            }
            let Some(found) = entry.1.proofs(self.part(entry), cancel) else { return };
            if !found.is_empty() || entry.1.failure.get().is_some() {
                tell();
            }
        }
    }

    pub fn hints(&self, range: Span, options: HintOptions) -> Vec<Hint> {
        let hints = self.blocks_in(range).iter().filter_map(|entry| {
            self.attempt(entry, Task::Describe, || hints::hints(self.part(entry), range, options))
        });
        hints.flatten().collect()
    }

    /// What [`fix`](crate::fix) gives, but looking only at the blocks that have a fault.
    pub fn fixes(&self, cancel: &AtomicBool) -> Vec<Edit> {
        let blocks = self.blocks.iter().take_while(|_| !cancel.load(Ordering::Relaxed));
        let faulty = blocks.filter(|entry| {
            // Only a chain, written or not, can tell how to mend a claim, so no other proof is waited for.
            let part = self.part(entry);
            let has_chain = part.origin().is_some();
            let is_fault = |finding: &Finding| finding.severity > Severity::Info;
            let proofs = || entry.1.proofs(part, cancel).into_iter().flatten();
            entry.1.findings.iter().any(is_fault) || has_chain && proofs().any(is_fault)
        });
        let fix = |entry| {
            self.attempt(entry, Task::Edit, || {
                assists::fix_part(self.part(entry), &Levels::default())
            })?
        };
        faulty.filter_map(fix).collect()
    }

    /// The changes on offer for a range. A pending proof is done only if the range touches its
    /// claim, and no slip in the range has a fix to offer at once.
    pub fn actions(&self, range: Span, cancel: &AtomicBool) -> Vec<Action> {
        // A selection of a whole file is not a wish for an action on each of its problems.
        const MOST_PARTS: usize = 8;
        let busy = self.blocks_in(range).iter().filter(|(_, checked)| {
            checked.failure.get().is_none()
                && (!checked.findings.is_empty() || proof::has_work(&checked.block))
        });
        let within = |part: Part<'_>| {
            let within = |offset: usize| offset.saturating_sub(part.start).min(part.text.len());
            Span::new(within(range.start()), within(range.end()))
        };
        let of_chain = |entry| {
            let part = self.part(entry);
            let actions = || assists::actions(part, &entry.1.findings, within(part), cancel);
            (entry, self.attempt(entry, Task::Edit, actions).unwrap_or_default())
        };
        let quick: Vec<_> = busy.take(MOST_PARTS).map(of_chain).collect();
        let is_fix = |action: &Action| {
            action.kind == ActionKind::QuickFix
                && action.mends.is_some_and(|(code, _)| code.severity() > Severity::Info)
        };
        let has_fix = quick.iter().any(|(_, actions)| actions.iter().any(is_fix));

        let finish = |(entry, mut actions): (&PlacedBlock, Vec<Action>)| {
            let (part, checked) = (self.part(entry), &entry.1);
            let proves = !has_fix && within(part).end() >= claims_start(part);
            let found = match proves {
                true => checked.proofs(part, cancel),
                false => checked.proofs.get().map(Vec::as_slice),
            };
            self.attempt(entry, Task::Edit, || {
                actions.extend(
                    found
                        .into_iter()
                        .flat_map(|it| assists::claims::actions(part, it, within(part), cancel)),
                );
                if self.is_practice {
                    practice::retitle(part, &mut actions);
                }
                let place = |action: Action| {
                    Action { edits: part.kept_apart(action.edits), ..action }.shifted(part.start)
                };
                actions.into_iter().map(place).collect::<Vec<_>>()
            })
        };
        quick.into_iter().filter_map(finish).flatten().collect()
    }
}

/// Where the results of a problem start, if it has a chain. All else is about its claims.
fn claims_start(part: Part<'_>) -> usize {
    let problem = part.problem().filter(|problem| !problem.chain.terms.is_empty());
    problem.and_then(|problem| problem.results.first()).map_or(0, |first| first.equals.start())
}
