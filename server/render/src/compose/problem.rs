//! The rows of a problem or a bare chain: what was written, and then what follows from it.

use plog_analysis::{Origin, Part, formula, print};
use plog_calculus::{Case, Mix};
use plog_syntax::{Bound, Expr, ExprKind, Head, Integrand, Operation, Problem, Question, Sign};

use super::expression::{expression, polylog, sign_of};
use super::plot::Plotter;
use super::rows::{Rows, fits, is_shallow};
use super::steps::Explainer;
use super::{chain, forms, result, splits};
use crate::Edition;
use crate::math::{Formula, Math, Symbol};
use crate::page::Element;

/// Adds the rows, and tells whether the problem has been worked to its end.
pub(super) fn add(
    part: Part<'_>,
    problem: &Problem,
    rows: &mut Rows<'_>,
    explainer: &mut Explainer<'_>,
    plotter: Option<&mut Plotter<'_>>,
) -> bool {
    let (terms, reversed) = (&problem.chain, problem.chain.notation.reversed);
    let integrand = integrand(part, problem);
    if problem.head != Head::Bare {
        add_integral(problem, integrand.as_ref(), rows);
    }
    add_opening(part, problem, rows);

    let cancelled = chain::cancelled(part, terms);
    chain::add(terms, &cancelled, rows);
    if let Some(moves) = &problem.moves {
        chain::add_moves(moves, rows);
    }
    rows.sides("result", &problem.results);

    let reading = part.reading().filter(|_| !terms.terms.is_empty());
    let groups = result::groups(part, &cancelled);
    if let Some(reading) = reading {
        splits::add(terms, reading, &cancelled, &groups, rows);
    }
    // A sum is shown only where it is the integral.
    let is_complete = reading.is_some_and(|it| it.is_sound() && it.debts.is_empty());
    let sum = is_complete.then(|| result::sum(&groups, reversed));
    let written = problem.results.last().filter(|_| rows.is_faultless()).map(|side| &side.expr);
    if let Some(head) = integrand.as_ref().filter(|it| matches!(it.question(), Question::Value(_)))
    {
        let sum = sum.filter(|_| written.is_none() || rows.edition == Edition::Report);
        add_under_value(head, sum, rows, plotter);
        return written.is_some();
    }
    let is_grouped = groups.iter().any(|group| group.d_row.is_some() && group.i_rows.len() > 1);
    let says_more = written.is_none() || is_grouped && rows.edition == Edition::Report;
    if let Some(sum) = sum.as_ref().filter(|_| says_more) {
        let own_lines =
            if is_grouped { groups.iter().filter(|it| it.d_row.is_some()).count() } else { 0 };
        add_sum(sum, own_lines, rows);
    }
    // A plot is of 0 < x < 1, which a clause may have left.
    let has_clause = integrand.as_ref().is_some_and(|it| it.condition().is_some())
        || problem.results.iter().any(|side| side.condition().is_some());
    let plotter = plotter.filter(|_| !has_clause);
    let has_no_answer = integrand.as_ref().is_some_and(|it| {
        let body = it.integral().map_or(&it.expr, |(body, _)| body);
        let plain = Integrand { expr: body.clone(), variable: it.variable };
        explainer.add(&plain, written.is_some(), rows)
    });
    let antiderivative = sum.as_ref().or(written);
    if let (Some(plotter), Some(integrand)) = (plotter, &integrand) {
        plotter.add(integrand, antiderivative, rows);
    }
    // In a solution, the reason why there is no answer stands for one.
    antiderivative.is_some() || has_no_answer && rows.edition == Edition::Solution
}

/// The end of the head and the terms that stand whole before a problem's syntax error, if any do.
pub(super) fn beginning_end(part: Part<'_>, problem: &Problem) -> Option<usize> {
    let error = part.block.error.as_ref()?.span.start();
    let has_head = !matches!(problem.head, Head::Bare | Head::Unreadable);
    let head = has_head.then(|| problem.head_span.end());
    let terms = problem.chain.terms.iter().map(|term| term.span.end());
    let ends = head.into_iter().chain(terms).take_while(|end| *end <= error);
    ends.last().filter(|_| problem.head != Head::Unreadable)
}

/// Adds the rows for a half-typed problem up to that offset, so that they stay while it is typed.
pub(super) fn add_beginning(part: Part<'_>, problem: &Problem, end: usize, rows: &mut Rows<'_>) {
    if problem.head != Head::Bare {
        add_integral(problem, integrand(part, problem).as_ref(), rows);
    }
    add_opening(part, problem, rows);
    let whole = problem.chain.terms.partition_point(|term| term.span.end() <= end);
    chain::add(&problem.chain, &chain::cancelled(part, &problem.chain)[..whole], rows);
}

/// Adds the phase matrix of an integral, or the product that a bare chain starts with.
fn add_opening(part: Part<'_>, problem: &Problem, rows: &mut Rows<'_>) {
    let opening = match part.origin() {
        Some(Origin::Integral(_)) if rows.edition != Edition::Report => None,
        Some(Origin::Integral(integral)) => {
            Some(("phases", phases(part, integral.case(), problem.chain.notation.reversed)))
        }
        _ => first_product(part, problem).map(|product| ("given", product)),
    };
    if let Some((label, element)) = opening {
        rows.insert(problem.head_span.end(), label, element);
    }
}

/// What follows from a definite integral: the sum of its chain between its limits, and the
/// integrand's plot if the limits are those of the picture.
fn add_under_value(
    head: &Integrand,
    sum: Option<Expr>,
    rows: &mut Rows<'_>,
    plotter: Option<&mut Plotter<'_>>,
) {
    let Some((body, Some(limits))) = head.integral() else { return };
    let variable = head.variable;
    if let Some(sum) = sum {
        let difference = Operation::Difference { body: sum, variable, limits: limits.clone() };
        add_sum(&difference.into(), 0, rows);
    }
    let is_unit = matches!(limits, [Bound::At(from), Bound::At(to)]
        if (from.as_integer(), to.as_integer()) == (Some(0), Some(1)));
    if let Some(plotter) = plotter.filter(|_| is_unit) {
        plotter.add(&Integrand { expr: body.clone(), variable }, None, rows);
    }
}

/// What stands under the integral sign. A bare chain has none.
pub(super) fn integrand(part: Part<'_>, problem: &Problem) -> Option<Integrand> {
    match (&problem.head, part.origin()) {
        (Head::Integral(integrand), _) => Some(integrand.clone()),
        (_, Some(Origin::Integral(integral))) => {
            let expr = formula::integrand(integral, problem.chain.notation.reversed);
            Some(Integrand { expr, variable: 'x' })
        }
        _ => None,
    }
}

pub(super) fn add_integral(problem: &Problem, integrand: Option<&Integrand>, rows: &mut Rows<'_>) {
    let label =
        if integrand.is_none_or(|it| it.integral().is_some()) { "integral" } else { "evaluate" };
    rows.formula(label, problem.head_span, integrand.and_then(integral));
}

/// The first summands get a line each, and the rest share one.
fn add_sum(sum: &Expr, own_lines: usize, rows: &mut Rows<'_>) {
    let ExprKind::Sum(summands) = &sum.kind else {
        let formula = Some(sum).filter(|sum| is_shallow(sum)).map(expression).filter(fits);
        return rows.append(
            "sum",
            formula.map_or_else(|| Element::Source(sum.to_string()), Element::Formula),
        );
    };
    let (first, rest) = summands.split_at(own_lines);
    let lines = first.chunks(1).chain([rest]).filter(|line| !line.is_empty());
    let lines = lines.enumerate().map(|(line, summands)| {
        let mut formula = Formula::default();
        for (index, (sign, summand)) in summands.iter().enumerate() {
            formula.open(sign_of(*sign, line + index == 0));
            formula.extend(expression(summand));
        }
        formula
    });
    let lines: Vec<_> = lines.collect();
    if !lines.iter().all(fits) {
        return rows.append("sum", Element::Source(sum.to_string()));
    }
    for (index, line) in lines.into_iter().enumerate() {
        rows.append(if index == 0 { "sum" } else { "" }, Element::Formula(line));
    }
}

pub(super) fn integral(integrand: &Integrand) -> Option<Formula> {
    is_shallow(&integrand.expr).then(|| {
        let mut formula = match integrand.question() {
            Question::Antiderivative(body) => forms::integral(body, integrand.variable, None),
            Question::Value(expr) => expression(expr),
        };
        if let Some(condition) = integrand.condition() {
            formula.open(forms::clause(condition));
        }
        formula
    })
}

/// Says which functions the rows of a bare chain belong to.
pub(super) fn first_product(part: Part<'_>, problem: &Problem) -> Option<Element> {
    let term = part.term(0)?;
    let function = |factor| polylog(&formula::polylog(factor, problem.chain.notation.reversed));
    let d_row = term.d.map(|d_row| function(d_row).then(Symbol::Times)).unwrap_or_default();
    let mut formula = Formula::from(chain::term(&problem.chain, problem.chain.terms.first()?));
    formula.open(Math::from(Symbol::Equals).then(d_row).then(function(term.i)));
    fits(&formula).then_some(Element::Formula(formula))
}

/// The phase matrix, for the D-row that the chain starts with.
fn phases(part: Part<'_>, case: Case, reversed: bool) -> Element {
    let base = case.base().number;
    let exchanged = part.term(0).is_some_and(|first| first.functions() != case.functions);
    let case = if exchanged { case.exchanged() } else { case };
    let phases = case.phases();
    let cells = [[phases.start, phases.std], [phases.transfer1, phases.empty1]];
    let matrix = Math::matrix(&cells.map(|row| row.map(|cell| mix(cell, reversed))));
    let [d_row, _] = case.functions;
    let (family, argument) = (print::family(d_row.family), print::argument(d_row.argument));
    let argument = argument.replace('-', "−");
    Element::Captioned(matrix, format!("base case {base}, with {family}({argument}) as the D-row"))
}

/// `₊b` is the row raised and `⁺b` the row prepended. A reversed row has them at its end.
fn mix(mix: Mix, reversed: bool) -> Math {
    let (b, plus) = (Math::letter('b'), Math::from(Symbol::Positive));
    let marked = |script: fn(&Math, &Math) -> Math| {
        if reversed { script(&b, &plus) } else { script(&Math::default(), &plus).then(b.clone()) }
    };
    let mut terms =
        [(mix.prepended, marked(Math::superscript)), (mix.raised, marked(Math::subscript))];
    terms.sort_by_key(|(coefficient, _)| -coefficient);
    let terms = terms.into_iter().filter(|(coefficient, _)| *coefficient != 0).enumerate();
    terms.fold(Math::default(), |sum, (index, (coefficient, row))| {
        let sign = if coefficient > 0 { Sign::Plus } else { Sign::Minus };
        sum.then(sign_of(sign, index == 0)).then(row)
    })
}
