//! Finds the summand in which a wrong result differs from an answer that is known to be right: the chain
//! above it, the emptying of either row, or what an engine finds.

use dashu_ratio::RBig;
use plog_calculus::{Position, RowRef, Term};
use plog_syntax::{Expr, ExprKind, Function, Operator, Span};

use super::changes::{self, Change, Changes, Reference};
use super::edits;
use super::products::{self, Expansion, Product, Spelling, Summand, plain};
use crate::chain::standard::standard_steps;
use crate::formula::{Collected, collect_by, in_either_order};
use crate::part::editor::ChainEditor;
use crate::{Edit, Finding, Origin, Part, Related, text};

/// How many other places a finding points to.
const MOST_RELATED: usize = 3;
/// A row is not emptied if that gives so many times more terms than the result has.
const MOST_TIMES_LONGER: usize = 8;
/// With no chain, a slip is mended unasked only beside so many terms that are right. Beside fewer, the
/// slip may as well be in the integrand.
const LEAST_RIGHT_TERMS: usize = 2;

/// Where the right answer comes from.
#[derive(Clone, Copy, PartialEq)]
enum Source {
    Chain,
    Row(Position),
    Engine,
}

pub(crate) struct Mismatch<'a> {
    part: Part<'a>,
    written: Expansion<'a>,
    source: Source,
    changes: Vec<Change>,
    /// The terms of the chain that the result lacks.
    chain_terms: Vec<Span>,
    spelling: Spelling,
}

/// The products that terms add up to, each with the index of its first term.
fn collected<'t>(
    terms: impl IntoIterator<Item = Term<RowRef<'t>>>,
) -> impl Iterator<Item = (Product, usize)> {
    let key =
        |term: Term<_>| in_either_order(Term { d: term.d.map(plain), i: plain(term.i), ..term });
    let sum = collect_by(terms, key).into_iter().filter(|summand| summand.coefficient != 0);
    sum.map(|Collected { coefficient, term, index }| {
        (Product::of_functions(coefficient, term.d.into_iter().chain([term.i])), index)
    })
}

/// The sum of a chain that is right and finished, as a result is written.
pub(crate) fn chain_sum(part: Part<'_>, reversed: bool) -> Option<String> {
    let sum = Vec::from_iter(collected(part.finished_terms()?).map(|(product, _)| product));
    let text = products::sum_text(&sum, true, Spelling { reversed, has_logarithms: false });
    Some(if text.is_empty() { "0".to_owned() } else { text })
}

impl<'a> Mismatch<'a> {
    /// Holds an antiderivative against the right chain above it, or else against the emptying of each row.
    /// `None` if the result is mostly unlike them.
    pub fn find(part: Part<'a>, result: &'a Expr) -> Option<Self> {
        let written = Expansion::of(result, Some('x'));
        let (products, indices): (Vec<_>, Vec<_>) =
            collected(part.finished_terms().unwrap_or_default()).unzip();
        let chain = Reference::from_iter(products);
        let by_chain = (!indices.is_empty()).then(|| changes::find(&written, &chain)).flatten();
        let by_row = |row: Position| {
            let integral = part.origin().and_then(Origin::integral)?;
            integral.size(row)?.result.within(MOST_TIMES_LONGER * written.terms.len())?;
            let steps = standard_steps(integral, Some(row)).ok()?;
            let terms =
                steps.iter().filter(|step| !step.is_cancelled()).map(|step| step.term.view());
            let reference = collected(terms).map(|(product, _)| product).collect();
            let changes = changes::find(&written, &reference)?;
            // Nothing says that the writer has emptied this row, unless most of the result agrees.
            let is_alike = changes.list.len() <= (written.terms.len() / 2).max(1);
            is_alike.then_some((Source::Row(row), changes))
        };
        let (source, changes) = by_chain.map(|changes| (Source::Chain, changes)).or_else(|| {
            let by_rows = [Position::First, Position::Second].into_iter().filter_map(by_row);
            by_rows.min_by_key(|(_, changes)| changes.cost)
        })?;
        let mut mismatch = Self::new(part, result, written, source, changes);
        if source == Source::Chain {
            let terms = &part.problem()?.chain.terms;
            let places = mismatch
                .changes
                .iter()
                .filter_map(|change| chain.place(&mismatch.due(change)?.key()));
            mismatch.chain_terms = places.map(|place| terms[indices[place]].span).collect();
        }
        Some(mismatch)
    }

    /// Holds a result against answers of the engines. Those have many forms, so only a difference in one
    /// summand among several tells of a slip. Terms that are free of the variable do not count.
    pub fn against(
        part: Part<'a>,
        result: &'a Expr,
        answers: &[Expr],
        variable: Option<char>,
    ) -> Option<Self> {
        let written = Expansion::of(result, variable);
        let by_answer = |answer: &Expr| {
            let terms = Expansion::of(answer, variable).terms.into_iter();
            let changes = changes::find(&written, &terms.map(|term| term.product).collect())?;
            let is_beside_others =
                written.terms.len() > 1 || matches!(changes.list[0], Change::Add(..));
            (changes.list.len() == 1 && is_beside_others).then_some(changes)
        };
        let changes = answers.iter().filter_map(by_answer).min_by_key(|changes| changes.cost)?;
        let mut mismatch = Self::new(part, result, written, Source::Engine, changes);
        mismatch.spelling.has_logarithms = !has_polylog_of_1(result);
        Some(mismatch)
    }

    fn new(
        part: Part<'a>,
        result: &Expr,
        written: Expansion<'a>,
        source: Source,
        changes: Changes,
    ) -> Self {
        let is_logarithm = |expr: &Expr| matches!(expr.kind, ExprKind::Call(Function::Log, _));
        let has_logarithms = result.find(&is_logarithm).is_some() && !has_polylog_of_1(result);
        let spelling = Spelling { reversed: result.is_reversed(), has_logarithms };
        Self { part, written, source, changes: changes.list, chain_terms: Vec::new(), spelling }
    }

    fn summand(&self, change: &Change) -> &Summand<'a> {
        &self.written.summands[change.summand()]
    }

    /// The first term that a change brings in.
    fn due(&self, change: &Change) -> Option<Product> {
        let summand = self.summand(change);
        match change {
            Change::Replace(_, new) => {
                Some(self.written.terms[summand.terms.start].product.times(&new.over(&summand.own)))
            }
            Change::Add(_, new) => Some(summand.outer.times(new)),
            Change::Delete(_) => None,
        }
    }

    /// The place of the finding.
    pub fn span(&self) -> Span {
        self.place(&self.changes[0])
    }

    /// The summand without its sign. Of one with a bracket, it is the factors at fault.
    fn place(&self, change: &Change) -> Span {
        let summand = self.summand(change);
        let (Change::Replace(_, new), Some(bracket)) = (change, summand.bracket) else {
            return summand.expr.span;
        };
        let is_before = |(operator, factor): &(Operator, &Expr)| {
            *operator == Operator::Times && factor.span.end() <= bracket.span.start()
        };
        let before = summand
            .factors
            .iter()
            .all(is_before)
            .then(|| summand.factors.iter().map(|(_, factor)| factor.span).reduce(Span::to));
        let ratio = new.over(&summand.own);
        let exchanged = edits::exchanged(summand, &ratio).map(|(factor, _)| factor.span);
        exchanged.or(before.flatten()).unwrap_or(summand.expr.span)
    }

    /// Whether a single summand is at fault, and there is no doubt that the slip is there.
    pub fn is_certain(&self) -> bool {
        let [change] = &self.changes[..] else { return false };
        let right_terms = match change {
            Change::Replace(..) if self.summand(change).bracket.is_some() => {
                self.written.terms.len()
            }
            Change::Add(..) => self.written.terms.len(),
            _ => self.written.terms.len() - self.summand(change).terms.len(),
        };
        self.source == Source::Chain
            || self.source != Source::Engine && right_terms >= LEAST_RIGHT_TERMS
    }

    /// A product with its sign, for a message.
    fn name(&self, product: &Product) -> String {
        text::brief(products::sum_text([product], false, self.spelling).trim_start().to_owned())
    }

    fn is_sign(&self, change: &Change) -> bool {
        let Change::Replace(_, new) = change else { return false };
        let ratio = new.over(&self.summand(change).own);
        ratio.powers.is_empty() && ratio.coefficient == RBig::NEG_ONE
    }

    fn describe(&self, change: &Change) -> String {
        let source = match self.source {
            Source::Chain => "the chain above".to_owned(),
            Source::Row(row) => format!("emptying the {} row", row.name()),
            Source::Engine => "plog's answer".to_owned(),
        };
        let verb = if self.source == Source::Engine { "has" } else { "gives" };
        match (change, self.summand(change).bracket) {
            (Change::Replace(..), Some(_)) if self.is_sign(change) => {
                format!("{source} {verb} this bracket with the other sign")
            }
            (Change::Replace(..), None) if self.is_sign(change) => {
                format!("{source} {verb} this term with the other sign")
            }
            (Change::Replace(_, new), Some(_)) => {
                format!("as the factor of this bracket, {source} {verb} {}", self.name(new))
            }
            (Change::Replace(_, new), None) => {
                format!("in place of this term, {source} {verb} {}", self.name(new))
            }
            (Change::Delete(_), _) => format!("{source} {verb} no such term"),
            (Change::Add(_, new), _) => {
                format!("a term is missing after this one: {source} also {verb} {}", self.name(new))
            }
        }
    }

    pub fn explain(&self, finding: Finding) -> Finding {
        let rest = match self.changes.len() - 1 {
            0 if self.written.summands.len() == 1 => String::new(),
            0 => "; the rest is right".to_owned(),
            more => format!("; the result differs in {}", text::plural(more, "more place")),
        };
        let sources =
            self.chain_terms.iter().map(|span| (*span, "the result does not match this term"));
        let others = self.changes[1..].iter().map(|change| match change {
            Change::Add(..) => (self.place(change), "a term is missing after this one"),
            _ => (self.place(change), "this differs too"),
        });
        let mut others = Vec::from_iter(others.filter(|(span, _)| *span != self.span()));
        others.dedup_by_key(|(span, _)| *span);
        let related = sources.take(MOST_RELATED).chain(others.into_iter().take(MOST_RELATED));
        let related = related.map(|(span, message)| Related { span, message: message.to_owned() });
        let help = self.describe(&self.changes[0]) + &rest;
        Finding { span: self.span(), related: related.collect(), ..finding.with_help(help) }
    }

    /// A title, and the edits that make the result right.
    pub fn fix(&self) -> Option<(String, Vec<Edit>)> {
        let (text, mut all, mut deleted) = (self.part.text, Vec::new(), Vec::new());
        for change in &self.changes {
            let summand = self.summand(change);
            match change {
                Change::Replace(_, new) => {
                    all.extend(edits::replace(text, summand, new, self.spelling))
                }
                Change::Add(_, new) => {
                    let addition = products::sum_text([new], false, self.spelling);
                    all.push(Edit::new(Span::at(summand.expr.span.end()), addition));
                }
                Change::Delete(_) => {
                    deleted.extend(
                        edits::signs(text, summand)
                            .into_iter()
                            .chain([edits::whole(text, summand.expr.span)]),
                    );
                }
            }
        }
        all.extend(ChainEditor::new(self.part)?.delete_spans(deleted.into_iter()));
        all.sort_by_key(|edit| edit.span);
        let mut edits: Vec<Edit> = Vec::new();
        for edit in all {
            match edits.last_mut() {
                Some(last) if last.span.end() > edit.span.start() => return None,
                Some(last) if last.span.end() == edit.span.start() => {
                    last.span = last.span.to(edit.span);
                    last.text += &edit.text;
                }
                _ => edits.push(edit),
            }
        }
        let title = match &self.changes[..] {
            [change] if self.is_sign(change) => "Change the sign".to_owned(),
            [Change::Replace(_, new)] => format!("Change to {}", self.name(new)),
            [Change::Add(_, new)] => format!("Add {}", self.name(new)),
            [Change::Delete(_)] => "Delete the term".to_owned(),
            several => format!("Mend the {} places that differ", several.len()),
        };
        Some((title, edits))
    }
}

fn has_polylog_of_1(formula: &Expr) -> bool {
    formula
        .find(&|expr| matches!(&expr.kind, ExprKind::Polylog(polylog) if polylog.row[..] == [1]))
        .is_some()
}
