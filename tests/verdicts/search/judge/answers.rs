//! What `solve` and `simplify` print is real and right wherever the question is real, or on the interval
//! that it names, and `check` proves it. What they refuse for a reason has that reason.

use plog_analysis::{Expression, Refusal, Status, Style, solve_fully};
use plog_syntax::{Expr, ExprKind, Function};

use super::super::oracle::{Gap, Oracle, Point};
use super::super::text::{Claim, Question, Relation, parse};
use super::ask::{Verdict, ruling, without_panic};
use super::domain::{Domain, is_general};
use super::{Fault, Outcome};

pub fn domain(question: &Question) -> Domain {
    let clauses = std::slice::from_ref(&question.clause);
    Domain::new(&[parse(&question.formula)], question.relation.variable(), clauses)
}

pub fn expression(text: &str) -> Result<Expression, Fault> {
    Expression::parse(text)
        .map_err(|error| Fault::new("not read", format!("{text}  # {}", error.message)))
}

/// The question with the answer of `solve`, or else what became of it.
pub fn solution(question: &Question) -> Result<Result<Claim, Outcome>, Fault> {
    let text = question.to_string();
    let full = without_panic(&format!("solve {text}"), || solve_fully(&text, None))?
        .map_err(|error| Fault::new("not read", format!("{text}  # {}", error.message)))?;
    let reason = full.solution.reason.as_deref().unwrap_or_default();
    if full.is_divergent {
        return without_value(question, &format!("solve {text}  # {reason}")).map(Err);
    }
    if question.is_elementary && full.solution.status == Status::NonElementary {
        let formula = parse(&question.formula);
        let seen = domain(question).survey(|oracle| oracle.value(&formula));
        if seen.iter().any(|(_, value)| value.is_ok()) {
            return Err(Fault::new("non-elementary, but elementary", format!("solve {text}")));
        }
    }
    let (Some(problem), Some(result)) = (full.solution.problem, full.solution.result) else {
        return Ok(Err(Outcome::Open));
    };
    must_be_proved(&problem)?;
    // The clause is taken from the printed problem, which names its letter too.
    let (_, last_side) = problem.rsplit_once("  = ").expect("a result");
    let clause = last_side.split_once("for ").map(|(_, clause)| format!(" for {}", clause.trim()));
    Ok(Ok(question.answered(&(result + &clause.unwrap_or_default()))))
}

pub fn solve(question: &Question) -> Result<Outcome, Fault> {
    solution(question)?.map_or_else(Ok, |claim| answer("solve", question, &claim))
}

pub fn simplify(question: &Question, style: Style) -> Result<Outcome, Fault> {
    let (text, expression) = (format!("simplify {question}"), expression(&question.to_string())?);
    match without_panic(&text, || expression.simplify(style))? {
        Ok(printed) => {
            let claim = question.answered(&printed);
            let outcome = answer("simplify", question, &claim)?;
            must_be_proved(&claim.to_string()).map(|()| outcome)
        }
        Err(Refusal::Undefined(reason)) => without_value(question, &format!("{text}  # {reason}")),
        Err(_) => Ok(Outcome::Open),
    }
}

fn must_be_proved(printed: &str) -> Result<(), Fault> {
    let ruling = ruling(&printed)?;
    let text = format!("{}  # {:?}: {}", printed.replace('\n', " "), ruling.verdict, ruling.label);
    if ruling.verdict == Verdict::Proved {
        Ok(())
    } else {
        Err(Fault::new("printed, but not proved", text))
    }
}

/// Judges the statement that a question has no value. In a stated interval, a part is enough for that.
fn without_value(question: &Question, text: &str) -> Result<Outcome, Fault> {
    let (formula, domain) = (parse(&question.formula), domain(question));
    let seen = domain.survey(|oracle| oracle.value(&formula));
    let has = |gap: Gap| seen.iter().any(|(_, value)| value.err() == Some(gap));
    let is_complete = seen.len() == domain.points().count() && !has(Gap::Unclear);
    let may_diverge_in_part = domain.has_clause() && (has(Gap::Divergent) || !is_complete);
    let counts = |point: &Point| domain.surely_contains(point) && is_general(point);
    match seen.iter().find(|(point, value)| value.is_ok() && counts(point)) {
        Some((point, _)) if !may_diverge_in_part => {
            Err(Fault::new("said to have no value, but has one", format!("{text} {point:?}")))
        }
        _ => Ok(if has(Gap::Divergent) { Outcome::Divergent } else { Outcome::Abstained }),
    }
}

/// Whether the answer has a root of its parameters that is not real here. Such an answer is meant for
/// the values that make the root real.
fn has_unreal_root(answer: &Expr, variable: char, oracle: &Oracle) -> bool {
    let is_unreal_root = |part: &Expr| {
        matches!(part.kind, ExprKind::Call(Function::Sqrt, _) | ExprKind::Power(..))
            && !part.has_letter(variable)
            && !part.free_letters().is_empty()
            && oracle.value(part).is_err()
    };
    answer.find(&is_unreal_root).is_some()
}

fn answer(command: &str, question: &Question, claim: &Claim) -> Result<Outcome, Fault> {
    let [formula, answer] = claim.sides.each_ref().map(|side| parse(side));
    let domain = domain(question).narrowed(&claim.clauses[1]);
    let is_all_stated = domain.is_all_stated();
    let look = |oracle: &Oracle| -> Option<Result<(), &'static str>> {
        let wanted = match oracle.value(&formula) {
            Err(Gap::Divergent) if is_all_stated => return Some(Err("answered, but divergent")),
            wanted => wanted.ok()?,
        };
        let found = match question.relation {
            Relation::Antiderivative(x) if has_unreal_root(&answer, x, oracle) => return None,
            Relation::Antiderivative(x) => oracle.derivative(&answer, x, 1),
            _ => oracle.value(&answer),
        };
        match found {
            Ok(found) => Some(if found.equals(wanted)? { Ok(()) } else { Err("a wrong answer") }),
            Err(Gap::Unclear) => None,
            Err(Gap::NotReal | Gap::Divergent) => Some(Err(NOT_REAL)),
        }
    };
    const NOT_REAL: &str = "an answer that is not real";
    let mut outcome = Outcome::Abstained;
    for (point, seen) in domain.survey(look) {
        match seen {
            Some(Ok(())) => outcome = Outcome::Answered,
            // An answer is real for general parameters, which a whole exponent is not.
            Some(Err(NOT_REAL)) if !is_general(&point) => {}
            Some(Err(kind)) if domain.surely_contains(&point) => {
                let text =
                    format!("{command} {question}  # {}{} at {point:?}", answer, claim.clauses[1]);
                return Err(Fault::new(kind, text));
            }
            _ => {}
        }
    }
    Ok(outcome)
}
