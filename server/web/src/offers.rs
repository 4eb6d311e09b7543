//! What plog offers to write, and what the buttons say of that before they are pressed.

use plog_analysis::{Action, ActionKind, Code, Layout, Span, ide};
use serde_json::{Value, json};

use crate::answers::{Answers, NEVER};
use crate::protocol::Range;

impl Answers<'_> {
    fn action(&self, action: Action) -> Value {
        json!({ "title": action.title, "edits": self.edits(action.edits) })
    }

    fn completion(&self, offset: usize) -> Option<Action> {
        let mut actions = self.content.actions(Span::at(offset), &NEVER).into_iter();
        actions.find(|action| action.kind == ActionKind::Complete)
    }

    fn is_at_question(&self, offset: usize) -> bool {
        self.content.plog().is_some_and(|document| document.asks_for_answer(offset))
    }

    /// What the main button would do at a place, and whether the selection has a fix. An exercise
    /// is not solved for this: that may take long, and in practice it would tell if it has an answer.
    pub fn offer(&self, selection: Range, at: usize) -> Value {
        let (selection, at) = (self.offsets.span(selection), self.offsets.byte(at));
        let main = match self.is_at_question(at) {
            true => Some("Solve".to_owned()),
            false => self.completion(at).map(|action| action.title),
        };
        let is_fix = |action: &Action| action.kind == ActionKind::QuickFix;
        let has_fix = !self.is_at_question(selection.start())
            && self.content.actions(selection, &NEVER).iter().any(is_fix);
        json!({ "main": main, "hasFix": has_fix })
    }

    /// Whether [`actions`](Self::actions) has something that mends the finding of this range and code.
    pub fn has_fix(&self, range: Range, code: &str) -> Value {
        // Neither an exercise nor a formula that is passed over has a fault to mend.
        let code =
            Code::from_name(code).filter(|code| ![Code::Unsolved, Code::PassedOver].contains(code));
        let mends = |action: &Action| action.mends.map(|(mended, _)| mended) == code;
        json!(
            code.is_some()
                && self.content.actions(self.offsets.span(range), &NEVER).iter().any(mends)
        )
    }

    pub fn actions(&self, range: Range) -> Value {
        let range = self.offsets.span(range);
        let mut actions = self.content.actions(range, &NEVER);
        actions.sort_by_key(|action| !action.preferred);
        actions.extend(self.content.in_plog(range, |document, range| {
            let mut rewrites = ide::rewrites(document, range);
            rewrites.extend(ide::calculations(document, range, &NEVER));
            let layouts = [Layout::Column, Layout::Flow].into_iter();
            rewrites.extend(layouts.filter_map(|layout| ide::lay_out(document, range, layout)));
            rewrites
        }));
        actions.into_iter().map(|action| self.action(action)).collect()
    }

    pub fn complete(&self, at: usize) -> Value {
        let offset = self.offsets.byte(at);
        match self.completion(offset) {
            Some(action) => self.action(action),
            None => json!({ "refusal": self.content.why_nothing_completes(offset, &NEVER) }),
        }
    }

    /// The edits of `plog check --fix`.
    pub fn fix_all(&self) -> Value {
        json!(self.edits(self.content.fixes(&NEVER)))
    }
}
