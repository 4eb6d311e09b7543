//! Collects the rows of a section, so that comments and findings stand where they were in the text.

use std::collections::BTreeSet;

use plog_analysis::{Part, Severity, Span};
use plog_syntax::{Bound, EquationSide, Expr, ExprKind, Operation};

use super::expression::{add, expression, operand};
use super::forms;
use super::lines::Lines;
use super::verdict::Verdict;
use crate::Edition;
use crate::math::{Formula, Math, Symbol};
use crate::page::{Badge, Element, Row};

/// A formula with a wider piece would run far off the page, and is shown as written.
const WIDEST_PIECE: usize = 200;
/// So is an expression with more levels. TeX allows 255 groups, and a level may take three.
const DEEPEST: usize = 50;

pub(super) struct Rows<'a> {
    text: &'a str,
    /// Each with the offset in the block at which it belongs.
    rows: Vec<(usize, &'static str, Element)>,
    pub edition: Edition,
    /// Those that mark their terms.
    findings: Vec<(Span, Severity)>,
    /// The worst finding that a comment allows.
    excused: Option<Severity>,
    /// Whether it has a fault that a preview does not show, as the writer has not finished.
    holds_fault_back: bool,
    /// The offsets of the comments and findings, at which a chain is interrupted.
    interruptions: BTreeSet<usize>,
}

impl<'a> Rows<'a> {
    pub fn new(part: Part<'a>, verdict: Verdict, edition: Edition) -> Self {
        let Verdict { findings, remarks, holds_fault_back } = verdict;
        let (rows, interruptions) = Default::default();
        let mut new = Self {
            text: part.text,
            rows,
            edition,
            findings: Vec::new(),
            excused: None,
            holds_fault_back,
            interruptions,
        };
        let allowed = part.allowed();
        for finding in findings.into_iter().filter(|_| edition != Edition::Sheet) {
            if allowed.contains(finding.code) {
                new.excused = new.excused.max(Some(finding.severity));
                continue;
            }
            let span =
                Span::new(finding.span.start() - part.start, finding.span.end() - part.start);
            new.findings.push((span, finding.severity));
            if edition == Edition::Report {
                new.insert(span.end(), "", Element::Finding(Box::new(finding)));
            }
        }
        for (offset, words) in remarks {
            new.insert(offset - part.start, "", Element::Remark(words));
        }
        new
    }

    /// Adds a row that belongs just before the text at an offset.
    pub fn insert(&mut self, offset: usize, label: &'static str, element: Element) {
        self.interruptions.insert(offset);
        self.rows.push((offset, label, element));
    }

    /// Adds a row after all that was written.
    pub fn append(&mut self, label: &'static str, element: Element) {
        self.rows.push((usize::MAX, label, element));
    }

    /// Whether a comment or a finding stands after the start of one span, up to that of the next.
    pub fn interrupted(&self, first: Span, next: Span) -> bool {
        self.interruptions.range(first.start() + 1..).next().is_some_and(|at| *at <= next.start())
    }

    fn worst(&self) -> Option<Severity> {
        self.findings.iter().map(|(_, severity)| *severity).max()
    }

    /// Whether there is no error and no warning, be it shown, allowed or held back.
    pub fn is_faultless(&self) -> bool {
        !self.holds_fault_back && self.worst().max(self.excused) < Some(Severity::Warning)
    }

    /// Whether all that is wrong with it is that the writer has not finished.
    pub fn is_in_progress(&self) -> bool {
        self.holds_fault_back && self.worst() < Some(Severity::Warning)
    }

    pub fn badge(&self, finished: bool) -> Badge {
        match Badge::of(self.worst(), finished) {
            _ if self.is_in_progress() => Badge::Open,
            Badge::Right | Badge::Open if !self.is_faultless() => Badge::Excused,
            badge => badge,
        }
    }

    /// The worst error or warning that lies wholly in a span.
    pub fn flag(&self, span: Span) -> Option<Severity> {
        let before = |offset| self.findings.partition_point(|(at, _)| at.start() < offset);
        let starting = &self.findings[before(span.start())..before(span.end())];
        let inside = starting.iter().filter(|(at, _)| at.end() <= span.end());
        inside.map(|(_, severity)| *severity).max().filter(|worst| *worst > Severity::Info)
    }

    pub fn source(&mut self, label: &'static str, span: Span) {
        let text = self.text[span.range()].replace("\r\n", "\n").replace('\r', "\n");
        self.place(span, label, Element::Source(text));
    }

    /// Adds the formula for a span, or the text of the span if there is none that fits.
    pub fn formula(&mut self, label: &'static str, span: Span, formula: Option<Formula>) {
        match formula.filter(fits) {
            Some(formula) => self.place(span, label, Element::Formula(formula)),
            None => self.source(label, span),
        }
    }

    /// Results, or the sides of an identity, which share a row until something comes between them.
    pub fn sides(&mut self, label: &'static str, sides: &[EquationSide]) {
        let shares_row = |a: &EquationSide, b: &EquationSide| {
            a.equals.is_empty() && !self.interrupted(a.span(), b.span())
        };
        let runs: Vec<_> = sides.chunk_by(shares_row).collect();
        for (index, run) in runs.into_iter().enumerate() {
            let formula = run.iter().all(|side| is_shallow(&side.expr)).then(|| Formula {
                pieces: run.iter().flat_map(|side| self.side(side).pieces).collect(),
            });
            let whole = run[0].span().to(run[run.len() - 1].span());
            self.formula(if index == 0 { label } else { "" }, whole, formula);
        }
    }

    /// The first side of an identity and its last, in one row if both can be typeset.
    pub fn ends(&mut self, label: &'static str, sides: &[EquationSide]) {
        let [first, .., last] = sides else { return self.sides(label, sides) };
        // A constant that comes in on the way is still there at the end.
        let constant = sides[1..].iter().find_map(|side| side.constant);
        let ends = [first.clone(), EquationSide { constant, ..last.clone() }];
        let formula = ends.iter().all(|side| is_shallow(&side.expr)).then(|| Formula {
            pieces: ends.iter().flat_map(|side| self.side(side).pieces).collect(),
        });
        match formula.filter(fits) {
            Some(formula) => self.place(first.expr.span, label, Element::Formula(formula)),
            None => {
                self.sides(label, std::slice::from_ref(first));
                self.sides("", std::slice::from_ref(last));
            }
        }
    }

    pub fn side(&self, side: &EquationSide) -> Formula {
        let mut sum = Formula::default();
        if let ExprKind::Sum(summands) = &side.body().kind {
            let mut start = side.equals.end();
            for (sign, summand) in summands {
                let first = sum.pieces.len();
                add(&mut sum, *sign, operand(summand));
                let flag =
                    self.flag(Span::new(start.min(summand.span.start()), summand.span.end()));
                sum.pieces[first..].iter_mut().for_each(|piece| piece.flag = flag);
                start = summand.span.end();
            }
        } else {
            sum = expression(side.body());
        }
        if let Some(first) = sum.pieces.first_mut().filter(|_| !side.equals.is_empty()) {
            first.math = Math::from(Symbol::Equals).then(std::mem::take(&mut first.math));
        }
        if side.constant.is_some() {
            sum.open(Math::from(Symbol::Plus).then(Math::letter('C')));
        }
        if let Some(condition) = side.condition() {
            sum.open(forms::clause(condition));
        }
        sum
    }

    /// What stands for a span comes before every finding that ends in it.
    fn place(&mut self, span: Span, label: &'static str, element: Element) {
        self.rows.push((span.start(), label, element));
    }

    /// The rows in order. `start` is the offset of the block in the text that has these lines.
    pub fn finish(mut self, lines: &Lines, start: usize) -> Vec<Row> {
        self.rows.sort_by_key(|(offset, ..)| *offset);
        let line = |offset| (offset != usize::MAX).then(|| lines.of(start + offset));
        let rows = self.rows.into_iter();
        rows.map(|(offset, label, element)| Row { label, element, line: line(offset) }).collect()
    }
}

pub(super) fn fits(formula: &Formula) -> bool {
    formula.pieces.iter().all(|piece| piece.math.width <= WIDEST_PIECE)
}

pub(super) fn is_shallow(expr: &Expr) -> bool {
    fn within(expr: &Expr, levels: usize) -> bool {
        let ends = match expr.as_operation() {
            Some(Operation::For { condition, .. }) => &condition.bounds[..],
            _ => &[],
        };
        let ends =
            ends.iter().filter_map(|end| if let Bound::At(end) = end { Some(end) } else { None });
        levels > 0 && expr.children().chain(ends).all(|child| within(child, levels - 1))
    }
    within(expr, DEEPEST)
}
