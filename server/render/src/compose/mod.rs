//! From checked documents to a page: a section for each problem, and the comments between them.

mod chain;
mod comments;
mod expression;
mod forms;
mod lines;
mod plot;
mod problem;
mod question;
mod result;
mod rows;
mod snippet;
mod splits;
mod steps;
mod verdict;

use std::sync::atomic::AtomicBool;

use plog_analysis::isolate::Task;
use plog_analysis::{self as analysis, Document, Span, UnfinishedAs};
use plog_syntax::{Head, Item};

use self::lines::Lines;
use self::plot::Plotter;
use self::rows::Rows;
pub(crate) use self::snippet::snippet;
use self::steps::Explainer;
use self::verdict::{Verdict, Verdicts};
use crate::Edition;
use crate::page::{Badge, Element, Page, Passage, Section};

/// With `preview`, the page shows what an editor with that setting shows.
pub(crate) fn page(
    title: &str,
    documents: &[Document],
    edition: Edition,
    preview: Option<UnfinishedAs>,
    can_plot: bool,
    cancel: &AtomicBool,
) -> Page {
    let plotter = (can_plot && edition == Edition::Report).then(|| Plotter::new(cancel));
    let explainer = Explainer::new(cancel);
    let mut composer = Composer { edition, parts: Vec::new(), sections: 0, explainer, plotter };
    for document in documents {
        if edition != Edition::Sheet {
            document.prove(cancel);
        }
        composer.explainer.is_practice = preview.is_some() && document.is_practice();
        let lines = Lines::new(document.text());
        let mut verdicts = Verdicts::new(document, preview);
        for part in document.parts() {
            let verdict = verdicts.next(part);
            let has_failed =
                verdict.findings.iter().any(|finding| finding.code == analysis::Code::Internal);
            let (parts, sections) = (composer.parts.len(), composer.sections);
            let add = || composer.add(part, &lines, verdict);
            if document.isolated(part.start, Task::Typeset, add).is_none() && !has_failed {
                // The document now gives this part as mere text.
                composer.parts.truncate(parts);
                composer.sections = sections;
                let failure = Task::Typeset.finding(part.block.span.shifted(part.start));
                let spoiled = document.parts_in(Span::at(part.start)).next().unwrap_or(part);
                let verdict = Verdict { findings: vec![failure], ..Verdict::default() };
                composer.add(spoiled, &lines, verdict);
            }
        }
    }
    Page { title: title.to_owned(), parts: composer.parts }
}

struct Composer<'a> {
    edition: Edition,
    parts: Vec<Passage>,
    sections: usize,
    explainer: Explainer<'a>,
    plotter: Option<Plotter<'a>>,
}

impl Composer<'_> {
    fn add(&mut self, part: analysis::Part<'_>, lines: &Lines, mut verdict: Verdict) {
        if self.edition != Edition::Report {
            // It says nothing about the mathematics.
            verdict.findings.retain(|finding| finding.code != analysis::Code::WrongAllow);
        }
        let comments = comments::of(part);
        self.parts.extend(comments.before.into_iter().map(Passage::Prose));
        let is_problem = !matches!(part.block.item, Item::Empty | Item::Use(_));
        if is_problem || !verdict.findings.is_empty() || verdict.holds_fault_back {
            // Only what can be a question is counted, so that all editions have the same numbers.
            self.sections += usize::from(is_problem || part.block.error.is_some());
            let mut rows = Rows::new(part, verdict, self.edition);
            let badge = match self.edition {
                Edition::Sheet => question::add(part, comments.inside, &mut rows),
                _ => self.worked(part, comments.inside, &mut rows),
            };
            let title = match &part.block.item {
                Item::Problem(it) if it.head != Head::Bare => format!("Problem {}", self.sections),
                Item::Problem(it) if !it.chain.terms.is_empty() => {
                    format!("Chain {}", self.sections)
                }
                Item::Identity(_) => format!("Identity {}", self.sections),
                _ if is_problem || part.block.error.is_some() => format!("Text {}", self.sections),
                _ => "Text".to_owned(),
            };
            self.parts.push(Passage::Section(Section {
                title,
                badge: Some(badge)
                    .filter(|it| self.edition == Edition::Report || *it != Badge::Right),
                line: lines.of(part.start + part.block.span.start()),
                rows: rows.finish(lines, part.start),
            }));
        } else {
            self.parts.extend(comments.inside.into_iter().map(|(_, text)| Passage::Prose(text)));
        }
        self.parts.extend(comments.after.into_iter().map(Passage::Prose));
    }

    /// Adds the rows of all that is written in a block.
    fn worked(
        &mut self,
        part: analysis::Part<'_>,
        comments: Vec<(usize, String)>,
        rows: &mut Rows<'_>,
    ) -> Badge {
        let block = part.block;
        let begun = part.problem().filter(|_| rows.is_in_progress());
        let begun =
            begun.and_then(|written| Some((written, problem::beginning_end(part, written)?)));
        // Text that is shown as written has its comments in it.
        let mut as_written = Span::default();
        if block.error.is_some() {
            let start = begun.map_or(block.span.start(), |(_, end)| end);
            let end = line_end(part, block.span.end().max(start));
            as_written = Span::new(end - part.text[start..end].trim_start().len(), end);
        }
        for (offset, text) in comments {
            if !as_written.range().contains(&offset) {
                rows.insert(offset, "", Element::Comment(text));
            }
        }
        let finished = match &block.item {
            _ if block.error.is_some() => {
                if let Some((written, end)) = begun {
                    problem::add_beginning(part, written, end, rows);
                }
                if begun.is_none() || !as_written.is_empty() {
                    rows.source("as written", as_written);
                }
                false
            }
            Item::Problem(written) => {
                problem::add(part, written, rows, &mut self.explainer, self.plotter.as_mut())
            }
            Item::Identity(identity) => {
                rows.sides("identity", &identity.sides);
                // One side and an `=` is a question, and claims nothing yet.
                identity.sides.len() > 1
            }
            Item::Empty | Item::Use(_) => true,
        };
        rows.badge(finished)
    }
}

/// The end of the line of a part that holds this offset.
fn line_end(part: analysis::Part<'_>, offset: usize) -> usize {
    part.text[offset..].find(['\n', '\r']).map_or(part.text.len(), |length| offset + length)
}
