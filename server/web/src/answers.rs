//! The answers that need nothing but the document. Each is a function of the analysis, as JSON.

use std::sync::atomic::AtomicBool;

use plog_analysis::Code;
use plog_analysis::exercises::{self, Choice};
use plog_analysis::host::internal::Content;
use plog_analysis::ide::{self, CompletionKind, Role};
use plog_render::{Format, internal};
use serde_json::{Value, json};

use crate::offsets::Offsets;
use crate::prose;
use crate::protocol::{Edit, Options, PageFormat, Range};

/// Nothing can set a flag while an instance works. The page ends the instance instead.
pub static NEVER: AtomicBool = AtomicBool::new(false);

const NO_PAGE: &str = "only a plog text is typeset, and this is a LaTeX or Markdown document";

pub struct Answers<'a> {
    pub content: &'a Content,
    pub offsets: &'a Offsets<'a>,
}

impl Answers<'_> {
    fn edit(&self, edit: plog_analysis::Edit) -> Edit {
        Edit { range: self.offsets.range(edit.span), text: edit.text }
    }

    pub fn edits(&self, edits: Vec<plog_analysis::Edit>) -> Vec<Edit> {
        edits.into_iter().map(|edit| self.edit(edit)).collect()
    }

    pub fn completions(&self, at: usize, key: &str) -> Value {
        let completions = self.content.completions(self.offsets.byte(at), key);
        let convert = |it: ide::Completion| {
            let kind = match it.kind {
                CompletionKind::Term => "term",
                CompletionKind::Snippet => "snippet",
                _ => "word",
            };
            let (label, detail, edit) = (it.label, it.detail, self.edit(it.edit));
            json!({ "label": label, "kind": kind, "detail": detail, "edit": edit, "filter": it.filter })
        };
        completions.into_iter().map(convert).collect()
    }

    pub fn indentation(&self, at: usize) -> Value {
        let indent = |document| ide::indentation(document, self.offsets.byte(at));
        json!(self.content.plog().and_then(indent).map(|edit| self.edit(edit)))
    }

    /// The terms that the one at the cursor comes from, and those that it gives.
    pub fn highlights(&self, at: usize) -> Value {
        let related = |document| ide::highlights(document, self.offsets.byte(at));
        let all = self.content.plog().and_then(related).into_iter().flatten();
        let others = all.filter(|highlight| highlight.role != Role::Itself);
        others.map(|highlight| json!(self.offsets.range(highlight.span))).collect()
    }

    pub fn lenses(&self) -> Value {
        let Some(document) = self.content.plog() else { return json!([]) };
        let lenses = ide::lenses(document).into_iter().map(|lens| {
            let title = document.draft_state(lens.offset).unwrap_or(lens.title);
            let verb = if document.asks_for_answer(lens.offset) { "Solve" } else { "Complete" };
            let at = self.offsets.unit(lens.offset);
            json!({ "at": at, "title": title, "action": lens.can_complete.then_some(verb) })
        });
        lenses.collect()
    }

    pub fn preview(&self, title: &str, options: &Options, format: PageFormat) -> Value {
        let Some(document) = self.content.plog() else { return json!({ "refusal": NO_PAGE }) };
        let format = match format {
            PageFormat::Html => Format::Html,
            PageFormat::Latex => Format::Latex,
        };
        match internal::preview(title, document, options.unfinished_as(), format, &NEVER) {
            Ok(page) => json!({ "page": page }),
            Err(refusal) => json!({ "refusal": refusal.to_string() }),
        }
    }

    pub fn snippet(&self, range: Range) -> Value {
        let snippet = |document| internal::snippet(document, self.offsets.span(range));
        json!(self.content.plog().map(snippet).unwrap_or_default())
    }

    pub fn hover(&self, at: usize) -> Value {
        json!(self.content.hover(self.offsets.byte(at), &NEVER).map(|hover| {
            json!({ "range": self.offsets.range(hover.span), "prose": prose::read(&hover.markdown) })
        }))
    }

    pub fn format(&self) -> Value {
        let edits = self.content.plog().map(|document| ide::formatting(document.text()));
        json!(self.edits(edits.unwrap_or_default()))
    }
}

pub fn explain(code: &str) -> Result<Value, String> {
    let code = Code::from_name(code).ok_or_else(|| format!("there is no code `{code}`"))?;
    Ok(json!(prose::read(code.explanation())))
}

pub fn exercises(
    count: usize,
    seed: u64,
    (fewest, most): (usize, usize),
    moves: &[String],
    cases: &[String],
) -> Result<Value, String> {
    let mut choice = Choice::default();
    (choice.count, choice.seed, choice.terms) = (count, seed, fewest..=most);
    let moves = moves.iter().map(|name| exercises::move_named(name).map_err(|it| it.to_string()));
    choice.moves = moves.collect::<Result<_, _>>()?;
    choice.cases = cases.iter().map(|name| name.parse()).collect::<Result<_, &str>>()?;
    exercises::sheet(&choice).map(Value::from).map_err(|unmet| unmet.to_string())
}
