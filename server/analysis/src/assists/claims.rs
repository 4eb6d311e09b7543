//! The quick fixes of wrong results and false identities. Each is proved before it is offered.

use std::sync::atomic::AtomicBool;

use plog_syntax::{EquationSide, Head, Item, Span};

use super::solve::{FullSolution, solution};
use crate::diagnostics::ambiguity;
use crate::diagnostics::proof::mismatch::{Mismatch, chain_sum};
use crate::diagnostics::proof::{
    claims, findings, has_claims, is_off_by_constant, known, mend, missing_clause, overview,
    value_asked, variable,
};
use crate::part::integrand;
use crate::text::{line_start, whole_lines};
use crate::{Action, ActionKind, Code, Edit, Finding, Part, apply_edits, print};

/// The title of a fix, and its edits.
type Proposal = (String, Vec<Edit>);

/// The fixes of those of a part's proof findings that the range touches, or else its lines.
pub(crate) fn actions(
    part: Part<'_>,
    found: &[Finding],
    range: Span,
    cancel: &AtomicBool,
) -> Vec<Action> {
    let mut actions = ambiguity::actions(part, found, range);
    let claim_at = |span| claims(part.block).iter().find(|side| side.expr.span.touches(span));
    let all: Vec<_> = found.iter().filter_map(|it| Some((it, claim_at(it.span)?))).collect();
    let touches = |side: &EquationSide, range| side.equals.to(side.expr.span).touches(range);
    let is_on_one = all.iter().any(|(_, side)| touches(side, range));
    let reach = if is_on_one { range } else { whole_lines(part.text, range) };
    for (finding, side) in all.into_iter().filter(|(_, side)| touches(side, reach)) {
        let proposals = proposals(part, side, finding, cancel).into_iter();
        let sound = proposals.filter(|(_, edits)| mends(part, edits, found, cancel));
        actions.extend(sound.enumerate().map(|(place, (title, edits))| Action {
            mends: Some((finding.code, finding.span)),
            preferred: place == 0,
            ..Action::new(ActionKind::QuickFix, title, edits)
        }));
    }
    actions
}

/// The text of the part after mending a result that differs from its chain, or from the emptying of a row, in
/// a single summand.
pub(crate) fn certain_fix(part: Part<'_>) -> Option<String> {
    part.origin().filter(|_| value_asked(part.block).is_none())?;
    let never = AtomicBool::new(false);
    let found =
        findings(part, &never).filter(|found| has_claims(part.block) && !found.is_empty())?;
    claims(part.block).iter().find_map(|side| {
        let mismatch = Mismatch::find(part, side.body()).filter(Mismatch::is_certain)?;
        found.iter().find(|f| f.code == Code::WrongResult && f.span == mismatch.span())?;
        let (_, edits) = mismatch.fix()?;
        mends(part, &edits, &found, &never).then(|| apply_edits(part.text, &edits))
    })
}

fn mends(part: Part<'_>, edits: &[Edit], before: &[Finding], cancel: &AtomicBool) -> bool {
    let is_better = |after: Part<'_>| {
        claims(after.block).len() == claims(part.block).len()
            && findings(after, cancel).is_some_and(|after| after.len() < before.len())
    };
    part.with_text(&apply_edits(part.text, edits), is_better) == Some(true)
}

fn proposals(
    part: Part<'_>,
    side: &EquationSide,
    finding: &Finding,
    cancel: &AtomicBool,
) -> Vec<Proposal> {
    match (&part.block.item, finding.code) {
        (Item::Problem(_), Code::WrongResult) => {
            let mismatch =
                value_asked(part.block).is_none().then(|| Mismatch::find(part, side.body()));
            let one_term = mismatch.flatten().and_then(|mismatch| mismatch.fix());
            let first = one_term
                .or_else(|| differential(part, side, cancel))
                .or_else(|| coefficient(part, side, cancel))
                .or_else(|| known::mismatch(part, side, cancel)?.fix());
            let mut proposals = distinct(part, first, whole_result(part, side, cancel));
            proposals.extend(clause(part, side, cancel));
            proposals
        }
        (Item::Identity(identity), code) => {
            let sides = &identity.sides;
            let variables = &overview(part).variables;
            let before = sides.iter().take_while(|it| it.expr.span != side.expr.span).last();
            let needs_constant = |left| is_off_by_constant(part, left, side, cancel);
            let rename = |letter: &char| {
                (format!("Write `x` for `{letter}`"), variable::renaming(sides, *letter, part.text))
            };
            match code {
                Code::FalseIdentity if before.is_some_and(needs_constant) => {
                    let edit = Edit::new(Span::at(side.expr.span.end()), " + C");
                    let constant = ("Add `+ C`".to_owned(), vec![edit]);
                    [constant].into_iter().chain(clause(part, side, cancel)).collect()
                }
                Code::FalseIdentity => {
                    let value = || {
                        let index = sides.iter().position(|other| other.equals == side.equals)?;
                        let value = known::value_of_side(sides, index.checked_sub(1)?, cancel)?;
                        replaced(
                            part,
                            side.body().span,
                            "Write the right value",
                            &value.to_string(),
                        )
                    };
                    let first =
                        coefficient(part, side, cancel).or_else(|| clause(part, side, cancel));
                    distinct(part, first, value())
                }
                Code::Ambiguous if variables.len() > 1 && finding.span == side.expr.span => {
                    variables.iter().map(rename).collect()
                }
                _ => Vec::new(),
            }
        }
        _ => Vec::new(),
    }
}

/// Both proposals, unless the second gives the text that the first does.
fn distinct(part: Part<'_>, first: Option<Proposal>, second: Option<Proposal>) -> Vec<Proposal> {
    let after = |(_, edits): &Proposal| apply_edits(part.text, edits);
    let second = second.filter(|second| first.as_ref().map(after) != Some(after(second)));
    first.into_iter().chain(second).collect()
}

fn coefficient(part: Part<'_>, side: &EquationSide, cancel: &AtomicBool) -> Option<Proposal> {
    let mend = mend(part, side, cancel)?;
    let title = if mend.is_sign { "Change the sign" } else { "Change the coefficient" };
    Some((title.to_owned(), mend.edits))
}

fn clause(part: Part<'_>, side: &EquationSide, cancel: &AtomicBool) -> Option<Proposal> {
    let clause = missing_clause(part, side, cancel)?;
    let edit = Edit::new(Span::at(side.span().end()), format!(" {clause}"));
    Some((format!("Add `{clause}`"), vec![edit]))
}

fn differential(part: Part<'_>, side: &EquationSide, cancel: &AtomicBool) -> Option<Proposal> {
    let Head::Integral(integrand) = &part.problem()?.head else { return None };
    let letter = variable::meant_in_result(integrand, side, cancel)?;
    let edit = Edit::new(Span::at(integrand.expr.span.end()), format!(" d{letter}"));
    Some((format!("Integrate by `{letter}`"), vec![edit]))
}

fn whole_result(part: Part<'_>, side: &EquationSide, cancel: &AtomicBool) -> Option<Proposal> {
    let of_chain = chain_sum(part, side.expr.is_reversed());
    let (title, sum) = match of_chain.filter(|_| value_asked(part.block).is_none()) {
        Some(sum) => ("Write the sum of the chain", sum),
        None => {
            let FullSolution { solution, interval, .. } =
                solution(&*integrand::of(part)?, None, cancel);
            // One that needs a `for` clause of its own is left to the action that solves the integral.
            ("Write the right result", solution.result.filter(|_| interval.is_none())?)
        }
    };
    replaced(part, side.expr.span, title, &sum)
}

/// The proposal to write a sum in the place of a formula.
fn replaced(part: Part<'_>, span: Span, title: &str, sum: &str) -> Option<Proposal> {
    // Comments always stay, and there is no telling where they would belong.
    if part.text[span.range()].contains('#') {
        return None;
    }
    let line = &part.text[line_start(part.text, span.start())..span.start()];
    let indent = &line[..line.len() - line.trim_start_matches([' ', '\t']).len()];
    let line_break = [part.line_end(), if indent.is_empty() { "  " } else { indent }].concat();
    let text = print::wrap_sum(sum, line.chars().count(), &line_break);
    Some((title.to_owned(), vec![Edit::new(span, text)]))
}
