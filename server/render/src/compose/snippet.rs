//! Writes problems as displays of amsmath with no macros of ours, for pasting into a paper.

use plog_analysis::{Document, Part, Span};
use plog_syntax::{EquationSide, Head, Item, Problem, Question};

use super::lines::Lines;
use super::rows::{Rows, is_shallow};
use super::verdict::Verdict;
use super::{chain, problem};
use crate::Edition;
use crate::math::{Formula, Math, Symbol};

/// A line is broken before it has more characters than this, which fit the width of an article.
const WIDEST_LINE: usize = 55;

/// The lines of one display, before they are broken.
type Display = Vec<Formula>;

/// The problems and identities that a range touches. A comment stands for one that is left out.
pub(crate) fn snippet(document: &Document, range: Span) -> String {
    let lines = Lines::new(document.text());
    let mut displays = Vec::new();
    for part in document.parts_in(range) {
        let span = part.block.span.shifted(part.start);
        if span.end() <= range.start() || range.end() <= span.start() {
            continue;
        }
        match displays_of(part) {
            Some(own) => displays.extend(own.iter().map(latex)),
            None => {
                let line = lines.of(span.start()) + 1;
                displays.push(format!("% Line {line} is left out, for plog cannot typeset it.\n"));
            }
        }
    }
    displays.join("\n")
}

fn displays_of(part: Part<'_>) -> Option<Vec<Display>> {
    match &part.block.item {
        _ if part.block.error.is_some() => None,
        Item::Problem(written) => problem_displays(part, written),
        Item::Identity(identity) => Some(vec![sides(part, &identity.sides)?]),
        Item::Empty | Item::Use(_) => Some(Vec::new()),
    }
}

fn problem_displays(part: Part<'_>, written: &Problem) -> Option<Vec<Display>> {
    let (chain, results) = (terms(part, written), sides(part, &written.results)?);
    if written.head == Head::Bare {
        return Some(vec![chain.into_iter().chain(results).collect()]);
    }
    let integrand = problem::integrand(part, written)?;
    let head = [problem::integral(&integrand)?].into_iter();
    if matches!(integrand.question(), Question::Value(_)) {
        // The chain is that of the antiderivative, so it does not equal the value.
        let chain = chain.map(|chain| vec![chain]);
        return Some([head.chain(results).collect()].into_iter().chain(chain).collect());
    }
    let equated = chain.map(|chain| {
        let mut line = Formula::from(Math::from(Symbol::Equals));
        line.extend(chain);
        line
    });
    Some(vec![head.chain(equated).chain(results).collect()])
}

/// A chain that still owes terms ends in dots, so that the display claims no more than is true.
fn terms(part: Part<'_>, Problem { chain, .. }: &Problem) -> Option<Formula> {
    let pieces = (0..chain.terms.len()).map(|index| chain::signed_term(chain, index).into());
    let mut formula = Formula { pieces: pieces.collect() };
    if chain.dots.is_some() || part.reading().is_some_and(|reading| !reading.debts.is_empty()) {
        formula.open(Math::from(Symbol::ThinSpace).then(Symbol::Dots));
    }
    (!chain.terms.is_empty()).then_some(formula)
}

fn sides(part: Part<'_>, sides: &[EquationSide]) -> Option<Display> {
    let rows = Rows::new(part, Verdict::default(), Edition::Sheet);
    sides.iter().map(|side| is_shallow(&side.expr).then(|| rows.side(side))).collect()
}

fn latex(display: &Display) -> String {
    if display.iter().map(Formula::width).sum::<usize>() <= WIDEST_LINE {
        let whole = display.iter().flat_map(|line| &line.pieces);
        let whole: String = whole.map(|piece| piece.math.latex.as_str()).collect();
        return format!("\\[\n  {}\n\\]\n", tidy(&whole));
    }
    let mut lines = Vec::new();
    for formula in display {
        let (mut line, mut width) = (String::from("& "), 0);
        for piece in &formula.pieces {
            if width > 0 && width + piece.math.width > WIDEST_LINE {
                lines.push(std::mem::replace(&mut line, r"& \quad ".into()));
                width = 0;
            }
            line.push_str(&piece.math.latex);
            width += piece.math.width;
        }
        lines.push(line);
    }
    let lines: Vec<_> = lines.iter().map(|line| tidy(line)).collect();
    format!("\\begin{{align*}}\n  {}\n\\end{{align*}}\n", lines.join(" \\\\\n  "))
}

/// On a page each piece is a formula by itself, and empty groups give its operators their spacing.
/// Within one formula they only make the source harder to read.
fn tidy(latex: &str) -> String {
    let spaced = ["+", "-", "=", "<", ">", r"\le", r"\ge"]
        .into_iter()
        .fold(latex.to_owned(), |text, sign| {
            text.replace(&format!("{{}}{sign}{{}}"), &format!(" {sign} "))
        });
    let words = bare_bases(&spaced).replace(r"{}\cdot ", r" \cdot ");
    words.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Drops the braces around a letter or a name that carries a script: `{x}^{2}` becomes `x^{2}`.
fn bare_bases(latex: &str) -> String {
    let mut bare = String::new();
    let mut open = Vec::new();
    for (at, character) in latex.char_indices() {
        if character == '{' {
            open.push(bare.len());
        } else if character == '}'
            && let Some(start) = open.pop()
            && latex[at + 1..].starts_with(['^', '_'])
            && !bare[..start].ends_with(['^', '_'])
            && is_one_symbol(bare[start + 1..].trim_end())
        {
            bare.remove(start);
            bare.truncate(bare.trim_end().len());
            continue;
        }
        bare.push(character);
    }
    bare
}

fn is_one_symbol(latex: &str) -> bool {
    let name = latex.strip_prefix(r"\mathrm{").and_then(|rest| rest.strip_suffix('}'));
    let letters = name.or(latex.strip_prefix('\\')).or((latex.len() == 1).then_some(latex));
    letters.is_some_and(|letters| letters.chars().all(|letter| letter.is_ascii_alphabetic()))
}
