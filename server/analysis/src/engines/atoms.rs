//! Brings any statement to the tower, by giving names to the functions that are not elementary.
//!
//! First the statement is differentiated, if it is about derivatives. Each polylogarithm is then
//! written by logarithms and by polylogarithms between which no algebraic relation is known. What is
//! not elementary after that becomes an **atom**: a new letter. An equation that the tower proves for
//! every value of these letters holds for the values of the atoms. One that it refutes may still hold,
//! so a refutation counts only if no atom was needed.

use std::sync::atomic::AtomicBool;

use plog_contract::{Domain, Relation, Statement, collect_branches};
use plog_iterated::Style;
use plog_numerics::internal::writes_i;
use plog_risch::internal::{decide, proves};
use plog_syntax::{
    Constant, Expr, ExprKind, Family, Function, Operation, Operator, Polylog, unused_letter,
};

use super::derivative::as_equation;
use super::failure::{Failure, Reason, Verdict};
use super::numbers::{Point, ball, points};
use super::term::{
    at_point, has, is_binder, is_derivative, is_elementary, is_polylog, is_same, is_special,
};
use super::{convergence, words};

/// The tower has room for about so many atoms beside the other letters.
const MOST_ATOMS: usize = 48;
/// So many times it is asked whether two arguments that are written differently are equal.
const MOST_COMPARISONS: usize = 64;
/// So many points are tried in search of one at which everything has a value.
const POINTS: usize = 12;

pub(super) fn verdict(
    statement: Statement,
    cancel: &AtomicBool,
) -> Option<Result<Verdict, Failure>> {
    let written = [statement.first, statement.second];
    (!written.iter().any(|side| has(side, is_derivative))).then_some(())?;
    if statement.relation != Relation::Antiderivative && is_same(written[0], written[1]) {
        return has_value_somewhere(&written[..1], statement.domain, cancel)
            .then_some(Ok(Verdict::Proved));
    }
    (!written.into_iter().all(is_elementary)).then_some(())?;
    if let Some(failure) = written.into_iter().find_map(|side| undefined_constant(side, cancel)) {
        return Some(Err(failure));
    }
    let by_tower = |equation: Statement| {
        let mut attempts = [false, true].into_iter();
        attempts.find_map(|in_normal_form| attempt(equation, &written, in_normal_form, cancel))
    };
    as_equation(statement, cancel, by_tower).ok()?.map(Ok)
}

/// The failure of a constant part that is proved to have no value. A derivative would lose it.
fn undefined_constant(expr: &Expr, cancel: &AtomicBool) -> Option<Failure> {
    if !expr.free_letters().is_empty() {
        let mut outside_binder = expr.children().filter(|_| !is_binder(expr));
        return outside_binder.find_map(|child| undefined_constant(child, cancel));
    }
    let failure = ball(expr, 64, cancel).is_none().then(|| words::constant(expr, cancel).err())?;
    failure.filter(|failure| matches!(failure, Failure::Undefined(_)))
}

/// `written` are the sides before they were differentiated.
fn attempt(
    equation: Statement,
    written: &[&Expr],
    in_normal_form: bool,
    cancel: &AtomicBool,
) -> Option<Verdict> {
    let domain = equation.domain;
    let sides = [equation.first, equation.second];
    let rewriting = Rewriting { domain, in_normal_form, cancel };
    let rewritten = sides.map(|side| rewriting.with_polar_logarithms(&rewriting.rewrite(side)));
    let mut names = Names { domain, atoms: Vec::new(), real: Vec::new(), comparisons: 0, cancel };
    let (first, second) = (&names.name(&rewritten[0], false)?, &names.name(&rewritten[1], false)?);
    let verdict = if names.atoms.is_empty() && !in_normal_form {
        let verdict = decide(Statement { first, second, ..equation }, cancel).ok();
        verdict.filter(|verdict| !matches!(verdict, plog_contract::Verdict::Open { .. }))?
    } else {
        proves(first, second, domain, cancel).then_some(plog_contract::Verdict::Proved)?
    };
    // The tower has spoken of the points at which its logarithms and roots are real. Those cover the
    // domain only if that has a point at which the polylogarithms are real as well.
    let mut inside = domain.clone();
    [first, second].into_iter().for_each(|side| collect_branches(side, &mut inside.real));
    let has_branches = !inside.real.is_empty();
    inside.real.retain(|branch| !names.atoms.iter().any(|(_, name)| branch.has_letter(*name)));
    if has_branches && !sides.into_iter().any(writes_i) {
        sides.into_iter().for_each(|side| parts(side, is_varying_polylog, &mut names.real));
    }
    let all = [written, &sides[..]].concat();
    let is_real_at = |point: &Point| {
        let is_real =
            |part| ball(&at_point(part, point), 64, cancel).is_some_and(|value| value.is_real());
        names.real.iter().all(is_real)
    };
    let mut candidates = points(&all, &inside, POINTS).into_iter();
    let is_about_something =
        candidates.any(|point| is_real_at(&point) && have_values(&all, &point, cancel));
    is_about_something.then(|| verdict.map_reason(Reason::Gap))
}

fn is_varying_polylog(part: &Expr) -> bool {
    is_polylog(part) && !part.free_letters().is_empty()
}

/// Adds the largest parts that pass a test, outside integrals and sums.
fn parts(expr: &Expr, test: fn(&Expr) -> bool, found: &mut Vec<Expr>) {
    if test(expr) {
        found.push(expr.clone());
    } else if !is_binder(expr) {
        expr.children().for_each(|child| parts(child, test, found));
    }
}

/// Whether it is certain that all of these have values, real or not, at one point of a domain.
pub(super) fn has_value_somewhere(exprs: &[&Expr], domain: &Domain, cancel: &AtomicBool) -> bool {
    let anywhere = Domain { real: Vec::new(), ..domain.clone() };
    points(exprs, &anywhere, POINTS).iter().any(|point| have_values(exprs, point, cancel))
}

fn have_values(exprs: &[&Expr], point: &Point, cancel: &AtomicBool) -> bool {
    /// An integral or a sum may stand where any value would do, and is replaced by 1 if it converges.
    fn without_binders(expr: &Expr, cancel: &AtomicBool) -> Result<Expr, ()> {
        match &expr.kind {
            _ if !has(expr, is_binder) => Ok(expr.clone()),
            _ if is_binder(expr) => {
                convergence::of_constant(expr, cancel).map(|()| Expr::integer(1)).map_err(drop)
            }
            _ if expr
                .children()
                .any(|child| has(child, is_binder) && !is_polynomial_in(expr, child)) =>
            {
                Err(())
            }
            _ => expr.try_map_children(|child| without_binders(child, cancel)),
        }
    }
    exprs.iter().all(|expr| {
        let number = plog_iterated::lower(&at_point(expr, point)).ok();
        let number = number.and_then(|number| without_binders(&number, cancel).ok());
        number.is_some_and(|number| {
            [64, 512].into_iter().any(|bits| ball(&number, bits, cancel).is_some())
        })
    })
}

/// Whether a node only adds or multiplies this child of it.
fn is_polynomial_in(node: &Expr, child: &Expr) -> bool {
    match &node.kind {
        ExprKind::Sum(_) => true,
        ExprKind::Product(factors) => factors
            .iter()
            .any(|(operator, factor)| *operator == Operator::Times && std::ptr::eq(factor, child)),
        ExprKind::Power(_, exponent) => exponent.as_integer().is_some(),
        _ => false,
    }
}

/// Writes polylogarithms by as few independent functions as it can.
#[derive(Clone, Copy)]
struct Rewriting<'a> {
    domain: &'a Domain,
    /// Whether polylogarithms of rational functions of the variable are first brought to one argument.
    in_normal_form: bool,
    cancel: &'a AtomicBool,
}

impl Rewriting<'_> {
    fn rewrite(self, expr: &Expr) -> Expr {
        if is_binder(expr) {
            return expr.clone();
        }
        let normal_form = (is_polylog(expr) || matches!(expr.kind, ExprKind::Zeta(_)))
            .then(|| self.normal_form(expr));
        match normal_form.flatten() {
            Some(normal) => self.written_out(&normal),
            None => self.one_written_out(&expr.map_children(|child| self.rewrite(child))),
        }
    }

    fn normal_form(self, function: &Expr) -> Option<Expr> {
        if function.free_letters().is_empty() {
            return words::constant(function, self.cancel).ok();
        }
        let variable = self.in_normal_form.then_some(self.domain.variable)?;
        let interval = [words::interval(self.domain, variable)];
        let found = words::ask(variable, self.cancel, |words| {
            words.simplify(function, &interval, Style::Li)
        });
        found.ok().filter(|found| found.interval.covers(&interval[0])).map(|found| found.expr)
    }

    fn written_out(self, expr: &Expr) -> Expr {
        self.one_written_out(&expr.map_children(|child| self.written_out(child)))
    }

    fn one_written_out(self, node: &Expr) -> Expr {
        match (&node.kind, node.as_operation()) {
            (ExprKind::Polylog(polylog), _) if !matches!(polylog.row[..], [order] if order >= 2) => {
                let argument = polylog.argument.to_expr();
                let letter = unused_letter(&[&argument]);
                let general = words::ask(letter, self.cancel, |words| {
                    words.in_independent_functions(polylog.family, &polylog.row)
                });
                general
                    .map_or_else(|_| node.clone(), |general| general.substitute(letter, &argument))
            }
            (ExprKind::Polylog(polylog), _) => {
                ExprKind::Polylog(Polylog { family: Family::Li, ..polylog.clone() }).into()
            }
            (_, Some(Operation::Iterated { letters, argument })) => as_classical(letters, argument)
                .map_or_else(|| node.clone(), |form| self.written_out(&form)),
            _ => node.clone(),
        }
    }

    fn with_polar_logarithms(self, expr: &Expr) -> Expr {
        match &expr.kind {
            _ if is_special(expr) || !writes_i(expr) => expr.clone(),
            ExprKind::Call(Function::Log, u) if let Some(polar) = self.in_polar_form(u) => polar,
            _ => expr.map_children(|child| self.with_polar_logarithms(child)),
        }
    }

    /// The logarithm of a complex rational function by its modulus and its angle, if it is proved to
    /// stay in the right half plane. The tower knows such a logarithm only up to its branch.
    fn in_polar_form(self, u: &Expr) -> Option<Expr> {
        fn conjugate(expr: &Expr) -> Result<Expr, ()> {
            match &expr.kind {
                ExprKind::Constant(Constant::I) => Ok(-expr.clone()),
                ExprKind::Power(_, exponent) if exponent.as_integer().is_none() => Err(()),
                ExprKind::Call(..) | ExprKind::LogBase { .. } | ExprKind::RootSum { .. } => Err(()),
                _ if is_special(expr) => Err(()),
                _ => expr.try_map_children(conjugate),
            }
        }
        let (i, mirror) = (Expr::from(ExprKind::Constant(Constant::I)), conjugate(u).ok()?);
        let (twice_real, twice_imaginary) =
            (u.clone() + mirror.clone(), (u.clone() - mirror.clone()) / i.clone());
        let left = plog_risch::Domain(self.domain.clone()).where_positive(-twice_real.clone());
        (left.extent(self.cancel) == plog_risch::Extent::Empty).then(|| {
            Expr::call(Function::Log, u.clone() * mirror) / Expr::integer(2)
                + i * Expr::call(Function::Atan, twice_imaginary / twice_real)
        })
    }
}

/// `G` as a power of a logarithm or as `Li`, if it has at most one letter other than 0, and ends in it.
fn as_classical(letters: &[Expr], argument: &Expr) -> Option<Expr> {
    let is_zero = |letter: &Expr| letter.as_integer() == Some(0);
    if letters.iter().all(is_zero) {
        let power = Expr::call(Function::Log, argument.clone()).pow(Expr::integer(letters.len()));
        return Some(
            (2..=letters.len()).fold(power, |power, factor| power / Expr::integer(factor)),
        );
    }
    let last = letters.last().filter(|last| !is_zero(last))?;
    letters.iter().all(|letter| is_zero(letter) || is_same(letter, last)).then_some(())?;
    let row: plog_syntax::Entries =
        letters.split_inclusive(|letter| !is_zero(letter)).map(|run| run.len() as i64).collect();
    let (is_negative, argument) = (row.len() % 2 == 1, (argument.clone() / last.clone()).into());
    let polylog = Expr::from(ExprKind::Polylog(Polylog {
        family: Family::Li,
        row,
        reversed: false,
        argument,
    }));
    Some(if is_negative { -polylog } else { polylog })
}

/// The atoms of an equation.
struct Names<'a> {
    domain: &'a Domain,
    atoms: Vec<(Expr, char)>,
    /// The tower takes every letter to be real. That matters for an atom inside a function, so these
    /// parts have to be.
    real: Vec<Expr>,
    comparisons: usize,
    cancel: &'a AtomicBool,
}

impl Names<'_> {
    fn name(&mut self, expr: &Expr, is_in_function: bool) -> Option<Expr> {
        if is_elementary(expr) {
            return Some(expr.clone());
        }
        let is_atom = is_special(expr) || matches!(expr.kind, ExprKind::RootSum { .. });
        let is_function = match &expr.kind {
            ExprKind::Power(_, exponent) => exponent.as_integer().is_none(),
            kind => !is_atom && !matches!(kind, ExprKind::Sum(_) | ExprKind::Product(_)),
        };
        self.real.extend((is_in_function || is_function).then(|| expr.clone()));
        match is_atom {
            true => self.atom(expr).map(Expr::letter),
            false => expr
                .try_map_children(|child| self.name(child, is_in_function || is_function).ok_or(()))
                .ok(),
        }
    }

    fn atom(&mut self, atom: &Expr) -> Option<char> {
        let same = self.atoms.iter().position(|(known, _)| is_same(known, atom));
        let place =
            same.or_else(|| (0..self.atoms.len()).find(|place| self.is_equal(*place, atom)));
        if let Some(place) = place {
            return Some(self.atoms[place].1);
        }
        // No text that plog reads has a letter from this private block.
        let name = ('\u{E000}'..).take(MOST_ATOMS).nth(self.atoms.len())?;
        self.atoms.push((atom.clone(), name));
        Some(name)
    }

    /// Whether an atom is the same function as a known one, at arguments that the tower proves equal.
    fn is_equal(&mut self, place: usize, atom: &Expr) -> bool {
        let (ExprKind::Polylog(known), ExprKind::Polylog(polylog)) =
            (&self.atoms[place].0.kind, &atom.kind)
        else {
            return false;
        };
        let (first, second) = (&known.argument.to_expr(), &polylog.argument.to_expr());
        let is_candidate = (known.family, &known.row) == (polylog.family, &polylog.row)
            && is_elementary(first)
            && is_elementary(second)
            && self.comparisons < MOST_COMPARISONS;
        self.comparisons += usize::from(is_candidate);
        let is_equal = is_candidate && proves(first, second, self.domain, self.cancel);
        // They are equal where their logarithms and roots are real.
        if is_equal {
            [first, second]
                .into_iter()
                .for_each(|argument| collect_branches(argument, &mut self.real));
        }
        is_equal
    }
}
