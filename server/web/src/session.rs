//! One copy of the page's text: keeps it up to date, and hands each question to its answer.

use std::collections::BTreeSet;

use plog_analysis::host::Host;
use plog_analysis::host::internal::Content;
use plog_analysis::isolate::Task;
use plog_analysis::papers::Markup;
use plog_analysis::{Document, Stamp};
use serde_json::{Value, json};

use crate::answers::{self, Answers};
use crate::formulas::{self, Formulas};
use crate::offsets::Offsets;
use crate::protocol::{Edit, Language, Question, Request, Update, Verdict};
use crate::verdicts::{self, Verdicts};
use crate::view::{self, Proved};

pub struct Session {
    content: Content,
    is_practice: bool,
    /// What another instance has proved of this text, if it is a plog text.
    verdicts: Verdicts,
    /// The same for a LaTeX or Markdown document.
    formulas: Formulas,
    /// The blocks whose verdicts this one has given since it was last asked afresh.
    told: BTreeSet<Stamp>,
}

impl Default for Session {
    fn default() -> Self {
        Self::new(String::new(), Language::Plog)
    }
}

impl Session {
    fn new(text: String, language: Language) -> Self {
        let content = match language {
            Language::Plog => Content::Plog(Document::new(text)),
            Language::Latex => Content::Host(Host::new(&text, Markup::Latex, true)),
            Language::Markdown => Content::Host(Host::new(&text, Markup::Markdown, true)),
        };
        let (verdicts, formulas, told) = Default::default();
        Self { content, is_practice: false, verdicts, formulas, told }
    }

    /// Gives `{"answer": …}` or `{"error": "…"}`. After an error, the session may have another
    /// text than the page, and must be sent the whole of it.
    pub fn answer(&mut self, request: &[u8]) -> String {
        let work = || {
            let Request { update, question } = serde_json::from_slice(request)
                .map_err(|error| format!("the request cannot be read: {error}"))?;
            self.update(update)?;
            self.ask(question)
        };
        let outcome = Task::Describe.run("", work);
        match outcome.unwrap_or_else(|| Err("it has met a bug of its own".into())) {
            Ok(answer) => format!(r#"{{"answer":{answer}}}"#),
            Err(error) => json!({ "error": error }).to_string(),
        }
    }

    fn update(&mut self, update: Update) -> Result<(), String> {
        if let Some(text) = update.text {
            *self = Self::new(text, update.language);
        }
        self.edit(&update.edits);
        if update.practice != self.is_practice {
            self.is_practice = update.practice;
            self.content.set_practice(update.practice);
            (self.verdicts, self.formulas) = Default::default();
        }
        let offsets = Offsets::new(self.content.text());
        if offsets.unit(self.content.text().len()) != update.length {
            return Err("its copy of the text differs from the page's".into());
        }
        if let Some(key) = &update.keystroke {
            self.content.keystroke(offsets.span(key.inserted), &key.removed);
        }
        if update.settle {
            self.content.settle();
        }
        if let Some(document) = self.content.plog()
            && (update.settle || update.keystroke.is_some() || !update.edits.is_empty())
        {
            self.verdicts.review(document);
        }
        Ok(())
    }

    fn edit(&mut self, edits: &[Edit]) {
        match &mut self.content {
            Content::Plog(document) => {
                for edit in edits {
                    let span = Offsets::new(document.text()).span(edit.range);
                    document.edit(span, &edit.text);
                    self.verdicts.follow(span, edit.text.len());
                }
            }
            Content::Host(host) if !edits.is_empty() => {
                let mut text = host.text().to_owned();
                for edit in edits {
                    let span = Offsets::new(&text).span(edit.range);
                    self.formulas.follow(&text, span, edit.text.len());
                    text.replace_range(span.range(), &edit.text);
                }
                host.set_text(&text);
            }
            Content::Host(_) => {}
        }
    }

    fn ask(&mut self, question: Question) -> Result<Value, String> {
        let (content, offsets) = (&self.content, &Offsets::new(self.content.text()));
        let answers = Answers { content, offsets };
        Ok(match question {
            Question::View { visible, options, verdicts } => {
                for verdict in verdicts {
                    match (verdict, content.plog()) {
                        (Verdict::Block(report), Some(document)) => {
                            self.verdicts.learn(document, report);
                        }
                        (Verdict::Formulas(report), None) => self.formulas.learn(report),
                        _ => return Err("a verdict is about another kind of text".into()),
                    }
                }
                let findings = self.verdicts.findings().chain(&self.formulas.findings).collect();
                let proved = Proved { findings, holding: &self.formulas.holding };
                view::view(content, offsets, offsets.span(visible), &options, proved)
            }
            Question::Prove { afresh } => {
                if afresh {
                    self.told.clear();
                }
                let verdicts: Vec<_> = match content {
                    Content::Plog(document) => {
                        let reports = verdicts::prove_some(document, &mut self.told);
                        reports.into_iter().map(Verdict::Block).collect()
                    }
                    Content::Host(host) => vec![Verdict::Formulas(formulas::prove_some(host))],
                };
                json!({ "verdicts": verdicts, "isDone": !content.has_pending_proofs() })
            }
            Question::Completions { at, key } => answers.completions(at, &key),
            Question::Indentation { at } => answers.indentation(at),
            Question::Highlights { at } => answers.highlights(at),
            Question::Lenses {} => answers.lenses(),
            Question::Preview { title, options, format } => {
                answers.preview(&title, &options, format)
            }
            Question::Snippet { range } => answers.snippet(range),
            Question::Hover { at } => answers.hover(at),
            Question::Offer { range, at } => answers.offer(range, at),
            Question::HasFix { range, code } => answers.has_fix(range, &code),
            Question::Actions { range } => answers.actions(range),
            Question::Complete { at } => answers.complete(at),
            Question::FixAll {} => answers.fix_all(),
            Question::Format {} => answers.format(),
            Question::Explain { code } => answers::explain(&code)?,
            Question::Exercises { count, seed, terms, moves, cases } => {
                answers::exercises(count, seed, terms, &moves, &cases)?
            }
        })
    }
}
