//! Goes through the statements of a document in order, and quotes each or passes it over.

mod chain;
mod statement;

use rustc_hash::FxHashMap;

use super::chains::Chains;
use super::conventions::Conventions;
use super::directive::{self, Directive, Order};
use super::item::{Item, Relation, Sign, after_polylogs, is_subject, printed, relations};
use super::quotation::Quotation;
use super::readings::Ratings;
use super::reason::Reason;
use super::sides::{Parses, Side};
use super::statements::{Statement, statements};
use super::terms::Terms;
use crate::isolate::Task;
use crate::text::tex::{Lexeme, Outline};
use crate::{Codes, Finding, Span};

/// What a document comes to before anything is judged.
pub(super) struct Read {
    pub quotations: Vec<Quotation>,
    /// What is passed over, and what is wrong with comments, each with the codes that are allowed there.
    pub findings: Vec<(Finding, Codes)>,
    pub parses: Parses,
    pub ratings: Ratings,
}

struct Reader<'r, 'a> {
    outline: &'r Outline<'a>,
    statements: &'r [Statement<'a>],
    /// The index of the present statement, and what comments allow in it.
    index: usize,
    allowed: Codes,
    /// Whether all of the present statement has been quoted so far.
    is_all_read: bool,
    parses: Parses,
    chains: Chains,
    /// Each with the index of its statement.
    quotations: Vec<(usize, Quotation)>,
    findings: Vec<(Finding, Codes)>,
    /// The quotation of the last chain since the last integral.
    last_chain: Option<usize>,
    conventions: Conventions,
    /// The integrals and sums that have been given a name since the last heading.
    named: FxHashMap<String, Side>,
}

/// Whether it is worth a word if it is not checked. `x` and `n > 1` in a sentence are not.
fn matters(statement: &Statement<'_>, outline: &Outline<'_>) -> bool {
    let relations = relations(&statement.items);
    let is_display = outline.formulas[*statement.formulas.start()].is_display;
    relations.iter().any(|it| matches!(it.1, Relation::Equal | Relation::Defines))
        || is_subject(&statement.items) && (is_display || !relations.is_empty())
        || is_display && statement.items.iter().any(|it| matches!(it.sign, Sign::Unreadable(_)))
}

/// Whether a side is only a `?` or dots, which stand for an answer.
fn is_blank(side: &[Item<'_>]) -> bool {
    printed(side).count() == 1 && printed(side).all(|item| item.is('?') || item.is_dots())
}

/// Where a statement that ends in `=`, `= ?` or `= \dots` awaits its answer.
fn blank(items: &[Item<'_>]) -> Option<Span> {
    let (equals, _) =
        relations(items).pop().filter(|(_, relation)| *relation == Relation::Equal)?;
    let side = &items[equals + 1..];
    match printed(side).next() {
        None => Some(Span::at(items[equals].place.outer.end())),
        Some(item) => (is_blank(side) && item.place.is_written).then_some(item.place.span),
    }
}

pub(super) fn read<'a>(
    text: &'a str,
    outline: &Outline<'a>,
    parses: Parses,
    ratings: Ratings,
) -> Read {
    let statements = &statements(text, outline);
    let has_polylogs = statements.iter().any(|it| after_polylogs(&it.items).next().is_some());
    let mut reader = Reader {
        outline,
        statements,
        index: 0,
        allowed: Codes::default(),
        is_all_read: true,
        parses,
        chains: Chains::new(ratings, has_polylogs),
        quotations: Vec::new(),
        findings: Vec::new(),
        last_chain: None,
        conventions: Conventions::of(outline, statements),
        named: FxHashMap::default(),
    };
    let mut directives = Vec::new();
    for comment in outline.comments.iter().filter_map(|span| directive::read(text, *span)) {
        match comment {
            Ok(directive) => directives.push(directive),
            Err(mistake) => reader.findings.push((mistake, Codes::default())),
        }
    }
    let orders = orders(text, outline, statements, &directives);
    let (mut directives, mut formula) = (directives.into_iter().peekable(), 0);
    for (index, (statement, (is_ignored, allowed))) in statements.iter().zip(orders).enumerate() {
        let span = statement.span();
        while let Some(directive) = directives.next_if(|it| it.span.start() < span.start()) {
            if let Order::Use(setting) = directive.order {
                reader.chains.obey(setting);
            }
        }
        let next = formula.max(statement.formulas.start() + 1);
        let prose = &outline.prose[std::mem::replace(&mut formula, next)..next];
        // A heading with no text under it, such as "Solution", goes on with what stands above it.
        let is_brief = matches!(prose, [only] if only.text.trim().len() <= 24);
        if prose.iter().any(|it| it.has_heading) && !is_brief {
            reader.chains.move_away();
            reader.named.clear();
        }
        reader.chains.is_displayed = outline.formulas[*statement.formulas.start()].is_display;
        (reader.index, reader.allowed, reader.is_all_read) = (index, allowed, true);
        if is_ignored {
            reader.pass_statement(Reason::Ignored);
        } else if Task::Read.run(&text[span.range()], || reader.statement()).is_none() {
            reader.findings.push((Task::Read.finding(span), Codes::default()));
            continue;
        }
        for (_, quotation) in reader.quotations.iter_mut().rev().take_while(|own| own.0 == index) {
            quotation.is_all_read = reader.is_all_read;
        }
    }
    reader.finish()
}

/// For each statement, whether a comment has it ignored, and which codes comments allow in it.
fn orders(
    text: &str,
    outline: &Outline<'_>,
    statements: &[Statement<'_>],
    directives: &[Directive],
) -> Vec<(bool, Codes)> {
    let mut orders = vec![(false, Codes::default()); statements.len()];
    if directives.is_empty() {
        return orders;
    }
    let place = |statement: &Statement| {
        let [first, last] = [statement.formulas.start(), statement.formulas.end()]
            .map(|it| outline.formulas[*it].span);
        (
            first.to(last),
            is_subject(&statement.items)
                && (matters(statement, outline) || Terms::of(&statement.items).is_some()),
        )
    };
    let places: Vec<_> = statements.iter().map(place).collect();
    for directive in directives {
        for index in directive::reach(text, directive.span, &places) {
            match directive.order {
                Order::Ignore => orders[index].0 = true,
                Order::Allow(codes) => orders[index].1 = orders[index].1.with(codes),
                Order::Use(_) => {}
            }
        }
    }
    orders
}

impl<'r, 'a> Reader<'r, 'a> {
    fn present(&self) -> &'r Statement<'a> {
        &self.statements[self.index]
    }

    fn pass(&mut self, span: Span, reason: &Reason) {
        self.is_all_read = false;
        self.findings.push((reason.finding(span), self.allowed));
    }

    fn pass_statement(&mut self, reason: Reason) {
        let statement = self.present();
        let is_chain = || Terms::of(&statement.items).is_some_and(|it| it.terms.len() > 1);
        if matters(statement, self.outline) || is_chain() {
            self.pass(statement.span(), &reason);
        }
    }

    fn quote(&mut self, quotation: Quotation) {
        let formula = &self.outline.formulas[*self.present().formulas.end()];
        let environment = formula.tokens.iter().rev().find_map(|token| match token.lexeme {
            Lexeme::Begin(name) => Some(name.trim_end_matches('*')),
            _ => None,
        });
        let line_break = match environment {
            Some("align" | "aligned" | "flalign" | "split") => Some(r"\\ &\quad"),
            Some("gather" | "gathered" | "multline" | "multlined") => Some(r"\\"),
            _ => None,
        };
        let items = &self.present().items;
        let (statement, blank) = (self.present().span(), blank(items));
        let quotation =
            Quotation { allowed: self.allowed, line_break, statement, blank, ..quotation };
        self.quotations.push((self.index, quotation));
    }

    fn finish(self) -> Read {
        let (is_forward, mut findings) = (self.conventions.has_forward_rows(), self.findings);
        let quotations = self.quotations.into_iter().map(|(index, mut quotation)| {
            quotation.doubts.is_forward = is_forward;
            if quotation.awaits_chain && matters(&self.statements[index], self.outline) {
                findings.push((Reason::NoValue.finding(quotation.span), quotation.allowed));
            }
            quotation
        });
        let quotations = quotations.collect();
        Read { quotations, findings, parses: self.parses, ratings: self.chains.ratings }
    }
}
