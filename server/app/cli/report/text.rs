//! `--format text`: each finding with its lines, underlined.

use std::io::{self, Write};
use std::iter::once;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use plog_analysis::Severity;

use super::excerpt::Excerpt;
use super::{Entry, short};
use crate::cli::console::{Stream, one_line};

/// Nobody reads more drawings than this, and they take a hundred times as long as a short line.
const MAX_DRAWN: usize = 1000;
/// A drawing takes time for each line that it skips, so places further off are not drawn.
const MAX_RELATED_DISTANCE: usize = 2000;

pub fn write<'a>(
    out: &mut dyn Write,
    entries: impl Iterator<Item = Entry<'a>>,
    stream: Stream,
) -> io::Result<()> {
    let renderer = if stream.has_colour() { Renderer::styled() } else { Renderer::plain() };
    // The excerpts are already cut to size.
    let renderer = renderer.term_width(10_000);
    for (nth, entry) in entries.enumerate() {
        if nth < MAX_DRAWN {
            writeln!(out, "{}\n", draw(&renderer, &entry))?;
        } else {
            short::write(out, &entry)?;
        }
    }
    Ok(())
}

fn draw(renderer: &Renderer, entry: &Entry) -> String {
    let (finding, region) = (entry.finding, entry.region(entry.finding.span));
    let is_near = |span| entry.region(span).line.abs_diff(region.line) <= MAX_RELATED_DISTANCE;
    let related: Vec<_> = finding.related.iter().filter(|it| is_near(it.span)).collect();
    let spans: Vec<_> = once(finding.span).chain(related.iter().map(|it| it.span)).collect();
    let excerpt = Excerpt::new(entry.lines, &spans);

    let label = finding.label.as_deref().map(one_line);
    let contexts = related.iter().zip(&excerpt.spans[1..]).map(|(related, span)| {
        AnnotationKind::Context.span(span.clone()).label(one_line(&related.message))
    });
    let file = one_line(&entry.file()).into_owned();
    let snippet = Snippet::source(&excerpt.text)
        .path(&file)
        .line_start(excerpt.first_line + 1)
        .annotation(AnnotationKind::Primary.span(excerpt.spans[0].clone()).label(label))
        .annotations(contexts);
    let help = finding
        .help
        .iter()
        .map(|help| Level::HELP.message(help.lines().map(one_line).collect::<Vec<_>>().join("\n")));
    let level = match finding.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Info => Level::INFO,
    };
    let title = level.primary_title(one_line(&finding.message)).id(finding.code.name());
    let drawing = renderer.render(&[title.element(snippet).elements(help)]);

    // The renderer counts the column in the shortened line.
    let place = |column| format!("{file}:{}:{column}", region.line);
    drawing.replacen(&place(excerpt.first_column()), &place(region.column), 1)
}
