//! Carries a change of a quotation over to the document, and keeps the writer's LaTeX.
//!
//! The old text and the new are compared as trees, and only what differs is written: a sign, a digit of a
//! row, a coefficient. A term that is new is spelt as its neighbours are.

use std::ops::Range;

use plog_syntax::{Block, Blocks, Chain, EquationSide, Expr, ExprKind, Head, Item, Operator, Sign};
use similar::{Algorithm, DiffTag, capture_diff_slices};

use super::latex::Speller;
use super::pen::Pen;
use super::quotation::{Extent, Quotation};
use super::quote::Quote;
use crate::diagnostics::proof::value_asked;
use crate::{Edit, Span, apply_edits};

/// Characters of plain terms that are written on one line of an aligned formula.
const LINE: usize = 72;

/// A term of a chain or a summand of a sum, without its sign.
struct Summand<T> {
    sign: Sign,
    /// What tells it from others.
    key: String,
    span: Span,
    tree: T,
}

/// Breaks the lines of what is added to a formula, if its environment has lines.
struct Lines {
    line_break: Option<&'static str>,
    /// About how many characters of plain text the present line holds.
    width: usize,
}

impl Lines {
    fn new(line_break: Option<&'static str>, chain: &[Summand<()>]) -> Self {
        let width = chain.iter().rev().take(4).map(|term| term.key.len() + 3).sum();
        Self { line_break, width }
    }

    /// What to write before a summand of this width: a line break, or nothing.
    fn break_before(&mut self, width: usize) -> String {
        self.width += width + 3;
        match self.line_break.filter(|_| self.width > LINE) {
            Some(line_break) => {
                self.width = width;
                format!(" {line_break}")
            }
            None => String::new(),
        }
    }
}

struct Rewriter<'q> {
    quote: &'q Quote,
    speller: Speller<'q>,
}

/// What becomes of a result that the edits add to a problem that had none.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Answer {
    /// It is written, and edits that add none are refused.
    Wanted,
    LeftOut,
}

/// The edits of the document that do what these edits of the quotation do. `None` if there are none, as
/// where the place is in the body of a macro.
pub(super) fn in_document(
    text: &str,
    quotation: &Quotation,
    edits: &[Edit],
    answer: Answer,
) -> Option<Vec<Edit>> {
    let (quote, new_text) = (&quotation.quote, &apply_edits(&quotation.quote.text, edits));
    let last = |text| Blocks::new(text).last().filter(|(_, block)| block.error.is_none());
    let ((start, old), (new_start, new)) = (last(&quote.text)?, last(new_text)?);
    let head = |block: &Block| match &block.item {
        Item::Problem(it) => Some(match &it.head {
            Head::Integral(head) => head.expr.to_string(),
            other => format!("{other:?}"),
        }),
        _ => None,
    };
    (Blocks::new(new_text).count() == Blocks::new(&quote.text).count()
        && old.setting == new.setting)
        .then_some(())?;
    (head(&old) == head(&new)).then_some(())?;

    let chain_of = |block: &Block| {
        if let Item::Problem(it) = &block.item { Some(it.chain.clone()) } else { None }
    };
    let (old_chain, new_chain) =
        (chain_of(&old).unwrap_or_default(), chain_of(&new).unwrap_or_default());
    let spans = old_chain.terms.iter().map(|term| term.full_span().shifted(start));
    let speller = Speller { text, quote, chain: spans.reduce(Span::to).unwrap_or_default() };
    let (rewriter, mut pen) = (Rewriter { quote, speller }, Pen::new(text, quote));

    let (was, is) = (terms(&old_chain, &quote.text, start), terms(&new_chain, new_text, new_start));
    (was.len() == is.len() || quotation.extent == Extent::Whole).then_some(())?;
    if let Some(dots) =
        old_chain.dots.map(|it| quote.pieces_in(it.shifted(start))).filter(|it| !it.is_empty())
    {
        let is_dangling = !quote.text[quote.pieces[dots.end - 1].at.range()].starts_with('.');
        if new_chain.dots.is_none() || is_dangling && is.len() > was.len() {
            pen.replace(dots, "")?;
        }
    }
    let mut lines = Lines::new(quotation.line_break, &was);
    let mut new_sides = Vec::new();
    if was.is_empty() && !is.is_empty() {
        new_sides.push(rewriter.terms(&is, true, &mut lines));
    } else {
        rewriter.chain(&mut pen, &was, &is, &mut lines)?;
    }
    if answer == Answer::Wanted {
        let ([], [result]) = (sides(&old), sides(&new)) else { return None };
        (quotation.extent == Extent::Whole).then_some(())?;
        new_sides.push(rewriter.answer(&new, result, &mut lines)?);
    }
    match (quotation.blank, new_sides.join(" = ")) {
        _ if new_sides.is_empty() => {}
        (Some(blank), text) => pen.fill(blank, &text),
        (None, text) => pen.after(quote.pieces.len().checked_sub(1)?, &format!(" = {text}"))?,
    }
    for (old, new) in sides(&old).iter().zip(sides(&new)) {
        rewriter.formula(&mut pen, old.body(), new.body(), start, true)?;
        if new.constant.is_some() && old.constant.is_none() {
            pen.after(quote.pieces_in(old.body().span.shifted(start)).end.checked_sub(1)?, " + C")?;
        }
    }
    pen.finish().filter(|edits| !edits.is_empty())
}

fn sides(block: &Block) -> &[EquationSide] {
    match &block.item {
        Item::Problem(problem) => &problem.results,
        Item::Identity(identity) => &identity.sides,
        Item::Empty | Item::Use(_) => &[],
    }
}

fn terms(chain: &Chain, text: &str, start: usize) -> Vec<Summand<()>> {
    let term = |term: &plog_syntax::Term| {
        let span = term.span.shifted(start);
        Summand { sign: term.sign, key: text[span.range()].replace(' ', ""), span, tree: () }
    };
    chain.terms.iter().map(term).collect()
}

fn summands(expr: &Expr, start: usize) -> Vec<Summand<&Expr>> {
    let summand = |sign, tree| Summand {
        sign,
        key: Expr::to_string(tree),
        span: tree.span.shifted(start),
        tree,
    };
    match &expr.kind {
        ExprKind::Sum(all) => all.iter().map(|(sign, it)| summand(*sign, it)).collect(),
        _ => vec![summand(Sign::Plus, expr)],
    }
}

fn sign_text(sign: Sign) -> &'static str {
    if sign == Sign::Plus { "+" } else { "-" }
}

impl Rewriter<'_> {
    fn text_of(&self, piece: usize) -> &str {
        &self.quote.text[self.quote.pieces[piece].at.range()]
    }

    /// The piece that is the sign of what starts with this piece.
    fn sign_before(&self, first: usize) -> Option<usize> {
        let (sign, pieces) = (first.checked_sub(1)?, &self.quote.pieces);
        let between = &self.quote.text[pieces[sign].at.end()..pieces[first].at.start()];
        (matches!(self.text_of(sign), "+" | "-") && !between.contains('\n')).then_some(sign)
    }

    /// Turns one list of summands into another. `change` makes an old one a new one, and `spell` writes a
    /// new one.
    fn sum<T>(
        &self,
        pen: &mut Pen<'_>,
        (old, new): (&[Summand<T>], &[Summand<T>]),
        change: impl Fn(&mut Pen<'_>, &Summand<T>, &Summand<T>) -> Option<()>,
        mut spell: impl FnMut(&[Summand<T>], bool) -> Option<String>,
    ) -> Option<()> {
        let keys = |all: &[Summand<T>]| Vec::from_iter(all.iter().map(|it| it.key.clone()));
        for step in capture_diff_slices(Algorithm::Myers, &keys(old), &keys(new)) {
            let (was, is) = (step.old_range(), step.new_range());
            let paired = was.len().min(is.len());
            for (at, new_at) in was.clone().zip(is.clone()) {
                let first = self.quote.pieces_in(old[at].span).start;
                let (sign, wanted) = (self.sign_before(first), new[new_at].sign);
                match sign {
                    Some(sign)
                        if new_at == 0
                            && wanted == Sign::Plus
                            && (at > 0 || old[at].sign != wanted) =>
                    {
                        pen.replace(sign..sign + 1, "")?;
                    }
                    Some(sign) if old[at].sign != wanted => {
                        pen.replace(sign..sign + 1, sign_text(wanted))?
                    }
                    None if new_at > 0 && at == 0 => {
                        pen.before(first, &format!(" {} ", sign_text(wanted)))?
                    }
                    None if wanted != old[at].sign => pen.before(first, sign_text(wanted))?,
                    _ => {}
                }
                if step.tag() != DiffTag::Equal {
                    change(pen, &old[at], &new[new_at])?;
                }
            }
            for gone in &old[was.start + paired..was.end] {
                let body = self.quote.pieces_in(gone.span);
                let whole = self.sign_before(body.start).unwrap_or(body.start)..body.end;
                pen.replace(whole.clone(), "").or_else(|| {
                    pen.replace(whole.start..body.start, "").and_then(|()| pen.replace(body, ""))
                })?;
            }
            let added = &new[is.start + paired..is.end];
            match (was.start + paired).checked_sub(1) {
                _ if added.is_empty() => {}
                Some(before) => {
                    let last = self.quote.pieces_in(old[before].span).end.checked_sub(1)?;
                    pen.after(last, &spell(added, false)?)?;
                }
                None => {
                    let first = self.quote.pieces_in(old.first()?.span).start;
                    pen.ahead(self.sign_before(first).unwrap_or(first), &spell(added, true)?)?;
                }
            }
        }
        Some(())
    }

    /// New terms of a chain. With `opens`, the first of them is the chain's first.
    fn terms(&self, terms: &[Summand<()>], opens: bool, lines: &mut Lines) -> String {
        let mut text = String::new();
        for (index, term) in terms.iter().enumerate() {
            text += &lines.break_before(term.key.len());
            text += term.sign.before_summand(opens && index == 0);
            text += &self.speller.term(&term.key);
        }
        text
    }

    /// A new result of a problem, with its constant of integration and the interval where it holds.
    fn answer(&self, problem: &Block, result: &EquationSide, lines: &mut Lines) -> Option<String> {
        let mut text = String::new();
        for (index, summand) in summands(result.body(), 0).iter().enumerate() {
            let line_break = lines.break_before(summand.key.len());
            text += if index == 0 { "" } else { &line_break };
            text += summand.sign.before_summand(index == 0);
            text += &self.speller.operand(summand.tree)?;
        }
        if value_asked(problem).is_none() && !result.body().has_letter('C') {
            text += " + C";
        }
        if let Some(condition) = result.condition() {
            text += &format!(r" \quad ({})", self.speller.interval(condition)?);
        }
        Some(text)
    }

    fn chain(
        &self,
        pen: &mut Pen<'_>,
        old: &[Summand<()>],
        new: &[Summand<()>],
        lines: &mut Lines,
    ) -> Option<()> {
        let spell = |terms: &[Summand<()>], opens: bool| Some(self.terms(terms, opens, lines));
        let change = |pen: &mut Pen<'_>, old: &Summand<()>, new: &Summand<()>| {
            let pieces = self.quote.pieces_in(old.span);
            (pen.attempt(|pen| self.characters(pen, pieces.clone(), &new.key)))
                .or_else(|| pen.replace(pieces, &self.speller.term(&new.key)))
        };
        self.sum(pen, (old, new), change, spell)
    }

    /// Changes those of some pieces, which are one character each, that differ from a text.
    fn characters(&self, pen: &mut Pen<'_>, pieces: Range<usize>, new: &str) -> Option<()> {
        let old: Vec<&str> = pieces.clone().map(|at| self.text_of(at)).collect();
        let new: Vec<&str> = new.split_inclusive(|_| true).collect();
        for step in capture_diff_slices(Algorithm::Myers, &old, &new) {
            let (was, text) =
                (step.old_range(), self.speller.term(&new[step.new_range()].concat()));
            let was = pieces.start + was.start..pieces.start + was.end;
            match step.tag() {
                DiffTag::Equal => {}
                DiffTag::Insert => {
                    let before = was.start.checked_sub(1).filter(|it| pieces.contains(it));
                    (pieces.contains(&was.start).then(|| pen.before(was.start, &text)).flatten())
                        .or_else(|| pen.after(before?, &text))?;
                }
                DiffTag::Delete | DiffTag::Replace => pen.replace(was, &text)?,
            }
        }
        Some(())
    }

    /// With `is_whole`, a sum in its place needs no brackets.
    fn formula(
        &self,
        pen: &mut Pen<'_>,
        old: &Expr,
        new: &Expr,
        start: usize,
        is_whole: bool,
    ) -> Option<()> {
        if old.to_string() == new.to_string() {
            return Some(());
        }
        let pieces = self.quote.pieces_in(old.span.shifted(start));
        let is_sum = |it: &Expr| matches!(it.kind, ExprKind::Sum(_));
        let inside = |pen: &mut Pen<'_>| match (&old.kind, &new.kind) {
            _ if is_sum(old) && is_sum(new) || is_whole && (is_sum(old) || is_sum(new)) => {
                let change = |pen: &mut Pen<'_>, old: &Summand<&Expr>, new: &Summand<&Expr>| {
                    self.formula(pen, old.tree, new.tree, start, false)
                };
                let spell = |all: &[Summand<&Expr>], opens: bool| {
                    let one = |(index, it): (usize, &Summand<&Expr>)| {
                        Some(
                            it.sign.before_summand(opens && index == 0).to_owned()
                                + &self.speller.operand(it.tree)?,
                        )
                    };
                    all.iter().enumerate().map(one).collect()
                };
                self.sum(pen, (&summands(old, start), &summands(new, 0)), change, spell)
            }
            (ExprKind::Number(_), ExprKind::Number(_)) => {
                self.number(pen, pieces.clone(), &new.to_string())
            }
            (ExprKind::Polylog(was), ExprKind::Polylog(is))
                if was.family == is.family && was.reversed == is.reversed =>
            {
                (was.argument.to_expr().to_string() == is.argument.to_expr().to_string())
                    .then_some(())?;
                let mut row = Vec::from_iter(is.row.iter().map(i64::to_string));
                if is.reversed {
                    row.reverse();
                }
                self.row(pen, pieces.clone(), &row.join(","))
            }
            _ if let Some(factor) = new_factor(old, new) => {
                let factor = self.speller.operand(&factor)?;
                let next = &self.quote.text[self.quote.pieces[pieces.start].at.start()..];
                pen.before(pieces.start, &(factor.clone() + self.speller.times(&factor, next)))
            }
            _ => {
                let shape = |it: &Expr| it.map_children(|_| Expr::letter('q')).to_string();
                (shape(old) == shape(new) && old.children().next().is_some()).then_some(())?;
                old.children()
                    .zip(new.children())
                    .try_for_each(|(old, new)| self.formula(pen, old, new, start, false))
            }
        };
        pen.attempt(inside).or_else(|| {
            let text = if is_whole { self.speller.formula(new) } else { self.speller.operand(new) };
            pen.replace(pieces.clone(), &text?)
        })
    }

    /// One digit may be an argument by itself, as in `\frac12`, and several then need braces.
    fn number(&self, pen: &mut Pen<'_>, pieces: Range<usize>, new: &str) -> Option<()> {
        let mut digits = pieces
            .filter(|at| self.text_of(*at).starts_with(|c: char| c.is_ascii_digit() || c == '.'));
        let first = digits.next()?;
        let before = first.checked_sub(1).map_or("", |it| self.text_of(it));
        let is_bare = before.ends_with(|c: char| c.is_ascii_digit() || "^_}".contains(c))
            || before.ends_with("frac")
            || before == r"\sqrt";
        let text = if is_bare && new.len() > 1 { format!("{{{new}}}") } else { new.to_owned() };
        pen.replace(first..digits.next_back().unwrap_or(first) + 1, &text)
    }

    /// Changes the entries in the subscript of a function.
    fn row(&self, pen: &mut Pen<'_>, pieces: Range<usize>, new: &str) -> Option<()> {
        let is_entry = |at: &usize| {
            self.text_of(*at).starts_with(|c: char| c.is_ascii_digit() || c == ',' || c == '-')
        };
        let script = pieces.clone().find(|at| self.text_of(*at) == "_")?;
        if is_entry(&(script + 1)) {
            return self.number(pen, script + 1..script + 2, new);
        }
        let first = (script..pieces.end).find(is_entry)?;
        self.characters(pen, first..(first..pieces.end).find(|at| !is_entry(at))?, new)
    }
}

/// What stands before the old factors, if they are all still there behind it.
fn new_factor(old: &Expr, new: &Expr) -> Option<Expr> {
    let ExprKind::Product(factors) = &new.kind else { return None };
    let wanted = old.to_string();
    let is_old = |at: &usize| {
        factors[*at].0 == Operator::Times
            && Expr::product(factors[*at..].iter().cloned()).to_string() == wanted
    };
    let at = (1..factors.len()).take(3).find(is_old)?;
    Some(Expr::product(factors[..at].iter().cloned()))
}
