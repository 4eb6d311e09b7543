//! Findings about results, values and identities. These can be slow, so they are kept off the typing
//! path.
//!
//! One slip gives one error. A result is held against the head of its problem, and a side of an identity
//! against the side before it. A line that is wrong but follows rightly from a wrong line, or from a wrong
//! chain, gets no error of its own, provided that the first error is shown.

mod changes;
pub(crate) mod clause;
pub(crate) mod coefficient;
mod edits;
pub(crate) mod known;
pub(crate) mod mismatch;
mod products;
pub(crate) mod variable;
mod words;

use std::sync::atomic::AtomicBool;

use plog_syntax::{
    Block, Condition, EquationSide, Expr, ExprKind, Head, Integrand, Item, Operation, Problem,
    Question,
};
use rustc_hash::FxHashSet;

use self::coefficient::Mend;
use self::mismatch::Mismatch;
use self::words::{Cancelled, finding};
use crate::diagnostics::{ambiguity, report};
use crate::engines::{self, Claim, Relation, Verdict, possible_variables};
use crate::part::{Overview, integrand};
use crate::{Code, Finding, Part, Severity};

/// The results of a problem, or each side of an identity but the first.
pub(crate) fn claims(block: &Block) -> &[EquationSide] {
    match &block.item {
        _ if block.error.is_some() => &[],
        Item::Problem(problem) => &problem.results,
        Item::Identity(identity) => &identity.sides[1..],
        Item::Empty | Item::Use(_) => &[],
    }
}

pub(crate) fn has_claims(block: &Block) -> bool {
    !claims(block).is_empty()
}

/// What a problem asks the value of, if it asks for one.
pub(crate) fn value_asked(block: &Block) -> Option<&Expr> {
    match &block.item {
        Item::Problem(Problem { head: Head::Integral(head), .. }) if block.error.is_none() => {
            if let Question::Value(expr) = head.question() {
                Some(expr)
            } else {
                None
            }
        }
        _ => None,
    }
}

/// Whether [`findings`] may have any: an integral can diverge with no result written.
pub(crate) fn has_work(block: &Block) -> bool {
    has_claims(block) || value_asked(block).is_some()
}

/// `None` if the work was cancelled.
pub(crate) fn findings(part: Part<'_>, cancel: &AtomicBool) -> Option<Vec<Finding>> {
    match value_asked(part.block).filter(|_| !has_claims(part.block)) {
        Some(_) if ambiguity::of_integrand(part).is_some() => Some(Vec::new()),
        Some(head) => {
            let clause = integrand::of(part).and_then(|head| head.condition().cloned());
            let failure = engines::divergence(head, &Vec::from_iter(&clause), cancel);
            failure.map_or(Some(Vec::new()), |failure| {
                Some(vec![words::of_failure(failure, head).ok()?])
            })
        }
        None => {
            let found = ambiguity::weigh(part, |part| findings_as_read(part, cancel))?;
            known::enriched(part, found, cancel)
        }
    }
}

fn findings_as_read(part: Part<'_>, cancel: &AtomicBool) -> Option<Vec<Finding>> {
    let findings = match &part.block.item {
        _ if !has_claims(part.block) => Ok(Vec::new()),
        Item::Problem(problem) => of_results(part, problem, cancel),
        Item::Identity(identity) => of_identity(part, &identity.sides, cancel),
        Item::Empty | Item::Use(_) => Ok(Vec::new()),
    };
    findings.ok()
}

/// A claim that owns its list of conditions.
struct Step<'a> {
    given: &'a Expr,
    side: &'a EquationSide,
    relation: Relation,
    variable: char,
    conditions: Vec<&'a Condition>,
}

impl<'a> Step<'a> {
    fn from_head(head: &'a Integrand, result: &'a EquationSide) -> Self {
        let conditions: Vec<_> = head.condition().into_iter().chain(result.condition()).collect();
        let (given, relation, variable) = match head.question() {
            Question::Antiderivative(given) => (given, Relation::Antiderivative, head.variable),
            Question::Value(given) => (
                given,
                Relation::Value,
                variables([given, result.body()].into_iter(), &conditions)[0],
            ),
        };
        Self { given, side: result, relation, variable, conditions }
    }

    /// The same line, held against another answer to the same head.
    fn after(&self, given: &'a Expr, condition: Option<&'a Condition>) -> Self {
        let is_value = self.relation == Relation::Value;
        let relation = if is_value { Relation::Equal } else { Relation::UpToConstant };
        let conditions = self.conditions.iter().copied().chain(condition).collect();
        Self { given, relation, conditions, ..*self }
    }

    /// Two sides of an identity, all of whose `for` clauses hold throughout.
    fn between(part: Part<'a>, left: &'a EquationSide, right: &'a EquationSide) -> Self {
        let Overview { variables, clauses, .. } = overview(part);
        let clause = |&index: &usize| sides(part.block)[index].condition();
        let conditions = clauses.iter().filter_map(clause).collect();
        let has_constant = left.constant.or(right.constant).is_some();
        let relation = if has_constant { Relation::UpToConstant } else { Relation::Equal };
        let variable = variables[0];
        Self { given: left.body(), side: right, relation, variable, conditions }
    }

    fn claim(&self) -> Claim<'_> {
        let Self { given, relation, variable, .. } = *self;
        Claim { given, claimed: self.side.body(), relation, variable, conditions: &self.conditions }
    }

    fn is_proved(&self, cancel: &AtomicBool) -> bool {
        self.claim().is_proved(cancel)
    }
}

/// Asks something of the claim with this index, as it stands against the head or the side before.
fn with_claim<T>(part: Part<'_>, index: usize, ask: impl FnOnce(Claim<'_>) -> T) -> Option<T> {
    let side = claims(part.block).get(index)?;
    Some(match &part.block.item {
        Item::Identity(identity) => ask(Step::between(part, &identity.sides[index], side).claim()),
        _ => ask(Step::from_head(&*integrand::of(part)?, side).claim()),
    })
}

/// Whether a claim is proved, or at least agrees to more digits than chance would give.
pub(crate) fn may_hold(part: Part<'_>, index: usize, cancel: &AtomicBool) -> bool {
    matches!(
        with_claim(part, index, |claim| claim.judge(cancel)),
        Some(Ok(Verdict::Proved | Verdict::Open { digits: Some(15..), .. }))
    )
}

/// By how much a claim is off at one point.
pub(crate) fn gap(part: Part<'_>, index: usize, cancel: &AtomicBool) -> Option<f64> {
    let gap = with_claim(part, index, |claim| claim.gap(cancel))??;
    Some(gap.re.to_f64().hypot(gap.im.to_f64()))
}

/// The letters that may be the variable. A `for` clause chooses among several.
fn variables<'a>(
    exprs: impl Iterator<Item = &'a Expr> + Clone,
    conditions: &[&Condition],
) -> Vec<char> {
    let possible = possible_variables(exprs);
    let named =
        conditions.iter().map(|clause| clause.variable).find(|letter| possible.contains(letter));
    named.map_or(possible, |letter| vec![letter])
}

/// All the sides of an identity, or the results of a problem.
fn sides(block: &Block) -> &[EquationSide] {
    match &block.item {
        Item::Identity(identity) => &identity.sides,
        _ => claims(block),
    }
}

/// The index of one of these sides.
fn index_of(side: &EquationSide, sides: &[EquationSide]) -> Option<usize> {
    sides.binary_search_by_key(&side.expr.span, |other| other.expr.span).ok()
}

pub(crate) fn overview(part: Part<'_>) -> &Overview {
    part.overview().get_or_init(|| {
        let (sides, mut seen) = (sides(part.block), FxHashSet::default());
        let (clauses, conditions): (Vec<usize>, Vec<&Condition>) = (sides.iter().enumerate())
            .filter_map(|(index, side)| Some((index, side.condition()?)))
            .filter(|(_, clause)| seen.insert(clause.to_string()))
            .unzip();
        let is_unfinished = |expr: &Expr| {
            use Operation::{Difference, Integral, Sum};
            matches!(expr.as_operation(), Some(Integral { .. } | Difference { .. } | Sum { .. }))
        };
        Overview {
            variables: variables(sides.iter().map(EquationSide::body), &conditions),
            clauses,
            is_derivation: sides.iter().any(|side| side.expr.find(&is_unfinished).is_some()),
        }
    })
}

fn of_results(
    part: Part<'_>,
    problem: &Problem,
    cancel: &AtomicBool,
) -> Result<Vec<Finding>, Cancelled> {
    let Some(head) = integrand::of(part) else { return Ok(Vec::new()) };
    let (mut findings, mut told) = (Vec::new(), FxHashSet::default());
    // The line before, if it is not right, and how grave that is.
    let mut faulty = None;
    for result in &problem.results {
        let step = Step::from_head(&head, result);
        let Some(found) = finding(step.claim(), cancel)? else {
            faulty = None;
            continue;
        };
        let follows = |(line, severity): (&EquationSide, _)| {
            severity >= found.severity
                && step.after(line.body(), line.condition()).is_proved(cancel)
        };
        let copies_chain = || {
            slipped_chain(part, &head).is_some_and(|sum| step.after(&sum, None).is_proved(cancel))
        };
        let is_told = !told.insert((found.code.name(), found.span))
            || faulty.is_some_and(follows)
            || (found.code == Code::WrongResult && copies_chain());
        // The other readings of a refuted line may yet turn its finding into `ambiguous`.
        let is_hidden =
            [found.code, Code::Ambiguous].iter().any(|code| part.hidden.contains(*code));
        faulty = (!is_hidden).then_some((result, found.severity));
        if is_told {
            continue;
        }
        let is_wrong = found.code == Code::WrongResult;
        let mismatch = (is_wrong && step.relation == Relation::Antiderivative)
            .then(|| Mismatch::find(part, result.body()));
        findings.push(if let Some(mismatch) = mismatch.flatten() {
            mismatch.explain(found)
        } else if let Some(letter) = variable::meant_in_result(&head, result, cancel) {
            found.with_help(format!("the variable is `x` unless the integrand ends in `d{letter}`"))
        } else {
            with_mend(part, result, found, cancel)
        });
    }
    Ok(findings)
}

/// What a chain comes to as it is written, if it has a slip that the reader is shown.
fn slipped_chain(part: Part<'_>, head: &Integrand) -> Option<Expr> {
    part.reading().filter(|reading| !reading.is_sound())?;
    let mut errors = Vec::new();
    report::add_findings(part, Severity::Error, &mut errors);
    errors.iter().find(|error| {
        error.severity == Severity::Error
            && error.code != Code::Unfinished
            && !part.hidden.contains(error.code)
    })?;
    let body = integrand::of_chain(part)?;
    Some(match head.integral()? {
        (_, Some(limits)) => {
            Operation::Difference { body, variable: 'x', limits: limits.clone() }.into()
        }
        (_, None) => body,
    })
}

/// A side that is right again after a wrong one is not blamed for that.
fn of_identity(
    part: Part<'_>,
    sides: &[EquationSide],
    cancel: &AtomicBool,
) -> Result<Vec<Finding>, Cancelled> {
    let (mut findings, mut told) = (Vec::new(), FxHashSet::default());
    let mut before_slip = None;
    for (left, right) in sides.iter().zip(&sides[1..]) {
        let against = |left| by_each_variable(part, Step::between(part, left, right), cancel);
        let found = match (against(left)?, before_slip.take()) {
            (None, _) => continue,
            (Some(_), Some(earlier)) if against(earlier)?.is_none() => continue,
            (Some(found), _) => found,
        };
        before_slip = Some(left);
        if !told.insert((found.code.name(), found.span)) {
            continue;
        }
        // A constant that is 0 on one interval is better explained by a `for` clause.
        let lacks_constant = found.code == Code::FalseIdentity
            && is_off_by_constant(part, left, right, cancel)
            && missing_clause(part, right, cancel).is_none();
        findings.push(if lacks_constant {
            found.with_help("the sides differ only by a constant; a closing `+ C` allows that")
        } else {
            with_mend(part, right, found, cancel)
        });
    }
    Ok(findings)
}

/// An exact identity treats all letters alike. One up to a constant depends on which is the variable.
fn by_each_variable(
    part: Part<'_>,
    step: Step<'_>,
    cancel: &AtomicBool,
) -> Result<Option<Finding>, Cancelled> {
    let letters = &overview(part).variables;
    let under = |variable| finding(Claim { variable, ..step.claim() }, cancel);
    if step.relation == Relation::UpToConstant && letters.len() > 1 {
        variable::by_each(letters, step.side.expr.span, under)
    } else {
        under(step.variable)
    }
}

/// Whether two sides that differ are functions with the same derivative.
pub(crate) fn is_off_by_constant(
    part: Part<'_>,
    left: &EquationSide,
    right: &EquationSide,
    cancel: &AtomicBool,
) -> bool {
    let step = Step::between(part, left, right);
    let letters = &overview(part).variables;
    let varies = |side: &EquationSide| letters.iter().any(|letter| side.body().has_letter(*letter));
    // Such a power of a negative base is real at single points, of which a derivative says nothing.
    let is_pointwise = |expr: &Expr| {
        matches!(&expr.kind, ExprKind::Power(base, exponent)
            if letters.iter().any(|&letter| base.has_letter(letter) && exponent.has_letter(letter)))
    };
    step.relation == Relation::Equal
        && [left, right].iter().all(|side| side.body().find(&is_pointwise).is_none())
        && (varies(left) || varies(right))
        && matches!(
            by_each_variable(part, Step { relation: Relation::UpToConstant, ..step }, cancel),
            Ok(None)
        )
}

/// The one sign or coefficient that makes a wrong line right, or makes it follow from the line before.
pub(crate) fn mend(part: Part<'_>, side: &EquationSide, cancel: &AtomicBool) -> Option<Mend> {
    let before = |sides: &'_ [EquationSide]| index_of(side, sides)?.checked_sub(1);
    let find = |step: &Step<'_>| coefficient::find(part.text, step.claim(), cancel);
    match &part.block.item {
        Item::Identity(identity) => {
            let sides = &identity.sides;
            find(&Step::between(part, &sides[before(sides)?], side))
        }
        _ => {
            let (head, results) = (integrand::of(part)?, &part.problem()?.results);
            let step = Step::from_head(&head, side);
            find(&step).or_else(|| {
                let line = &results[before(results)?];
                find(&step.after(line.body(), line.condition()))
            })
        }
    }
}

/// The `for` clause that makes a wrong line right, if the line has none yet.
pub(crate) fn missing_clause(
    part: Part<'_>,
    side: &EquationSide,
    cancel: &AtomicBool,
) -> Option<Condition> {
    let index = index_of(side, claims(part.block))?;
    side.condition().is_none().then_some(())?;
    with_claim(part, index, |claim| clause::find(claim, cancel))?
}

/// In a derivation the finding moves to the term. A plain result or identity keeps its place, on which
/// programs rely, and names the term beside it.
fn with_mend(part: Part<'_>, side: &EquationSide, found: Finding, cancel: &AtomicBool) -> Finding {
    let is_wrong = matches!(found.code, Code::WrongResult | Code::FalseIdentity);
    if !is_wrong {
        return found;
    }
    let Some(mend) = mend(part, side, cancel) else {
        return match missing_clause(part, side, cancel) {
            Some(clause) => found.with_help(format!("it holds if it ends in `{clause}`")),
            None => found,
        };
    };
    let is_derivation = value_asked(part.block).is_some() || overview(part).is_derivation;
    let what = if mend.is_sign { "sign" } else { "coefficient" };
    let help = format!("the {what} of this term is wrong, and the rest is right");
    match is_derivation {
        true => Finding { span: mend.span, ..found }.with_help(help),
        false if mend.span.range().len() >= side.expr.span.range().len() => found,
        false => found.with_related(mend.span, help),
    }
}
