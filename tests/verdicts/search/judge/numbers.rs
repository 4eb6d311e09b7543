//! Holds what `eval` and `series` print against the oracle.

use plog_analysis::Refusal;
use plog_syntax::Expr;

use super::super::oracle::{Estimate, Gap, Oracle, Work, both};
use super::super::text::{Question, parse, split_clause};
use super::answers::{domain, expression};
use super::ask::without_panic;
use super::domain::ORACLE_STEPS;
use super::{Fault, Outcome};

/// With a point, the letter `x` or the only letter gets that value. A number that is printed while a
/// letter has none must be the value wherever the formula is real.
pub fn eval(question: &Question, at: Option<&str>) -> Result<Outcome, Fault> {
    let text = format!("eval {question} --at {}", at.unwrap_or("nothing"));
    let (asked, point) = (expression(&question.to_string())?, at.map(expression).transpose()?);
    let printed = without_panic(&text, || asked.evaluate(point.as_ref(), 14, &|_| {}))?;
    let (formula, domain) = (parse(&question.formula), domain(question));
    let letters = Vec::from_iter(formula.free_letters());
    let letter = if let [only] = letters[..] { only } else { 'x' };
    let work = Work::new(ORACLE_STEPS);
    let given = at.map(|at| Oracle::new(&[], &work).value(&parse(at)).expect("a number").value);
    let points = domain.points().filter(|point| domain.surely_contains(point));
    let is_constant = letters.iter().all(|free| given.is_some() && *free == letter);
    let values =
        Vec::from_iter(points.take(if is_constant { 1 } else { 40 }).filter_map(|mut point| {
            point.splice(0..0, given.map(|value| (letter, value)));
            let is_meant = !domain.has_clause() || domain.may_contain(&point);
            Oracle::new(&point, &work).value(&formula).ok().filter(|_| is_meant)
        }));
    let printed = match printed {
        Ok(printed) => printed,
        Err(Refusal::Undefined(reason))
            if is_constant && domain.letters.len() <= 1 && !values.is_empty() =>
        {
            return Err(Fault::new(
                "said to have no value, but has one",
                format!("{text}  # {reason}"),
            ));
        }
        Err(_) => return Ok(Outcome::Open),
    };
    // A number that is not real is not read, and so differs from every value.
    let number = printed
        .parse()
        .ok()
        .map(|value: f64| Estimate::rounded(value).widened(1e-13 * value.abs()));
    let agrees = |value: &Estimate| number.map_or(Some(false), |number| number.equals(*value));
    match values.iter().find(|value| agrees(value) == Some(false)) {
        Some(value) => {
            Err(Fault::new("a wrong number", format!("{text}  # {printed}, not {value:?}")))
        }
        None if values.iter().any(|value| agrees(value).is_some()) => Ok(Outcome::Answered),
        None => Ok(Outcome::Abstained),
    }
}

/// What a series leaves out, divided by the order that it names, has to stay bounded towards 0.
pub fn series(question: &Question, order: i64) -> Result<Outcome, Fault> {
    let text = format!("series {question} --order {order}");
    let asked = expression(&question.to_string())?;
    let Ok(printed) = without_panic(&text, || asked.series(order))? else {
        return Ok(Outcome::Open);
    };
    let (terms, rest) = split_clause(&printed).0.split_once("O(").expect("an order");
    let [terms, rest] = [format!("{terms}0"), format!("({rest}")].map(|text| parse(&text));
    let (formula, domain) = (parse(&question.formula), domain(question));
    let Some(variable) = rest.free_letters().first().copied() else {
        return Ok(Outcome::Abstained);
    };
    let work = Work::new(ORACLE_STEPS);
    let mut outcome = Outcome::Abstained;
    for mut point in domain.points().filter(|point| domain.surely_contains(point)).take(6) {
        point.insert(0, (variable, 0.0));
        let ratios = [4, 7, 10, 13, 16].map(|halvings| {
            point[0].1 = 0.5_f64.powi(halvings);
            let is_meant = domain.may_contain(&point);
            ratio([&formula, &terms, &rest], &Oracle::new(&point, &work)).ok().filter(|_| is_meant)
        });
        let clear =
            Vec::from_iter(ratios.iter().map_while(|ratio| ratio.filter(|r| r.is_nonzero())));
        match clear[..] {
            [.., first, second, third]
                if second.value / first.value > 2.5 && third.value / second.value > 2.5 =>
            {
                return Err(Fault::new(
                    "a wrong series",
                    format!("{text}  # {printed} at {point:?}"),
                ));
            }
            _ if ratios[2].is_some_and(|ratio| ratio.error < 0.1) => outcome = Outcome::Answered,
            _ => {}
        }
    }
    Ok(outcome)
}

fn ratio([formula, terms, rest]: [&Expr; 3], oracle: &Oracle) -> Result<Estimate, Gap> {
    let (exact, approximate) = both(oracle.value(formula), oracle.value(terms))?;
    (exact - approximate).over(oracle.value(rest)?)
}
