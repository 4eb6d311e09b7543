//! Laws between plog's own verdicts, which need no oracle.

use plog_analysis::Expression;

use super::super::text::{Claim, Question, Relation, parse};
use super::answers::{domain, expression};
use super::ask::{Verdict, ruling, without_panic};
use super::{Fault, Outcome};

/// `A = A` is never refuted, and is proved if `eval` finds a real value of `A` in the domain.
pub fn reflexivity(question: &Question) -> Result<Outcome, Fault> {
    let claim = question.answered(&question.formula);
    let ruling = ruling(&claim)?;
    let fault = |kind| Err(Fault::new(kind, format!("{claim}  # {}", ruling.label)));
    match ruling.verdict {
        Verdict::Proved => Ok(Outcome::Proved),
        Verdict::Refuted => fault("A = A is refuted"),
        Verdict::Divergent => Ok(Outcome::Divergent),
        Verdict::Undefined | Verdict::Open if has_value(question)? => fault("A = A is not proved"),
        Verdict::Undefined | Verdict::Open => Ok(Outcome::Open),
    }
}

fn has_value(question: &Question) -> Result<bool, Fault> {
    let (formula, domain) = (parse(&question.formula), domain(question));
    for point in domain.points().filter(|point| domain.surely_contains(point)).take(3) {
        // `eval` takes the value of one letter, so the others are written out as numbers.
        let number = |value: f64| format!("({value:.4})");
        let others = point.iter().skip(1);
        let text = others
            .fold(formula.clone(), |formula, (letter, value)| {
                formula.substitute(*letter, &parse(&number(*value)))
            })
            .to_string();
        let at = point.first().map(|(_, value)| expression(&number(*value))).transpose()?;
        let Ok(asked) = Expression::parse(&text) else { continue };
        let value =
            without_panic(&format!("eval {text}"), || asked.evaluate(at.as_ref(), 5, &|_| {}))?;
        if value.is_ok_and(|printed| printed.parse::<f64>().is_ok()) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// A claim keeps its verdict when both sides are integrated over, or summed over, a letter that they lack.
pub fn wrapping(claim: &Claim, wrapper: &str) -> Result<Outcome, Fault> {
    if claim.relation.variable().is_some() {
        return Ok(Outcome::Abstained);
    }
    let plain = ruling(claim)?.verdict;
    let outcome = match plain {
        Verdict::Proved => Outcome::Proved,
        Verdict::Refuted => Outcome::Refuted,
        Verdict::Divergent => Outcome::Divergent,
        Verdict::Undefined => Outcome::Abstained,
        Verdict::Open => return Ok(Outcome::Open),
    };
    let sides = claim.sides.each_ref().map(|side| wrapper.replace('#', side));
    let wrapped = Claim { sides, relation: Relation::Equal, ..claim.clone() };
    let ruling = ruling(&wrapped)?;
    let text = format!("{wrapped}  # {plain:?} becomes {:?}: {}", ruling.verdict, ruling.label);
    match ruling.verdict {
        verdict if verdict == plain => Ok(outcome),
        Verdict::Open => Err(Fault::new("wrapping loses a verdict", text)),
        _ => Err(Fault::new("wrapping changes a verdict", text)),
    }
}
