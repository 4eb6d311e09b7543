//! The searches. Each makes a case from bytes and judges plog on it. The seeded tests draw the bytes at
//! random, and the fuzz targets `prover` and `solver` by coverage.

pub mod generate;
mod judge;
pub mod oracle;
pub mod text;

use plog_analysis::Style;

pub use generate::Choices;
pub use judge::{Fault, Outcome};
use judge::{answers, claims, laws, numbers};
use text::{Claim, Question};

pub struct Case {
    /// The formulas that were put to plog.
    pub formulas: Vec<String>,
    pub result: Result<Outcome, Fault>,
}

pub type Search = fn(&mut Choices) -> Case;

/// The searches for wrong verdicts of `check`.
pub const PROVER: [Search; 5] = [elementary_claims, any_claims, near_misses, reflexivity, wrapping];
/// The searches for wrong answers of the other commands.
pub const SOLVER: [Search; 7] =
    [branched_integrands, any_integrands, elementary_derivatives, values, simplify, series, eval];

/// Runs the search that the first byte chooses, and panics at a fault.
pub fn fuzz(searches: &[Search], bytes: &[u8]) {
    let choices = &mut Choices::new(bytes);
    choices.pick(searches)(choices).result.unwrap();
}

fn of_claim(claim: Claim, judge: impl FnOnce(&Claim) -> Result<Outcome, Fault>) -> Case {
    Case { result: judge(&claim), formulas: claim.sides.into() }
}

fn of_question(
    question: Question,
    judge: impl FnOnce(&Question) -> Result<Outcome, Fault>,
) -> Case {
    Case { result: judge(&question), formulas: vec![question.formula] }
}

pub fn elementary_claims(choices: &mut Choices) -> Case {
    of_claim(generate::elementary_claim(choices), claims::judge)
}

pub fn any_claims(choices: &mut Choices) -> Case {
    of_claim(generate::claim(choices), claims::judge)
}

/// Claims that are made from plog's own answers, changed a little and with no clause of their own.
pub fn near_misses(choices: &mut Choices) -> Case {
    let question = choices.pick(&[generate::value, generate::value, generate::integrand])(choices);
    of_question(question, |question| match answers::solution(question)? {
        // The oracle knows no complex numbers, and plog is slow to estimate them.
        Ok(claim) if claim.sides[1].contains("i*pi") => Ok(Outcome::Abstained),
        Ok(claim) => {
            claims::judge(&question.answered(&generate::near_miss(choices, &claim.sides[1])))
        }
        Err(_) => Ok(Outcome::Open),
    })
}

pub fn reflexivity(choices: &mut Choices) -> Case {
    of_question(generate::formula(choices), laws::reflexivity)
}

pub fn wrapping(choices: &mut Choices) -> Case {
    let wrapper = choices.pick(&["int_0^1 (#) dw", "sum_(j=1)^1 (#)"]);
    let claim =
        if choices.one_in(3) { generate::elementary_claim } else { generate::claim }(choices);
    of_claim(claim, |claim| laws::wrapping(claim, wrapper))
}

pub fn branched_integrands(choices: &mut Choices) -> Case {
    of_question(generate::branched_integrand(choices), answers::solve)
}

pub fn any_integrands(choices: &mut Choices) -> Case {
    of_question(generate::integrand(choices), answers::solve)
}

pub fn elementary_derivatives(choices: &mut Choices) -> Case {
    of_question(generate::elementary_derivative(choices), answers::solve)
}

pub fn values(choices: &mut Choices) -> Case {
    of_question(generate::value(choices), answers::solve)
}

pub fn simplify(choices: &mut Choices) -> Case {
    let style = choices.pick(&[Style::Li, Style::Le, Style::Classical]);
    of_question(generate::formula(choices), |question| answers::simplify(question, style))
}

pub fn series(choices: &mut Choices) -> Case {
    let order = choices.pick(&[2, 3, 1]);
    of_question(generate::formula(choices), |question| numbers::series(question, order))
}

pub fn eval(choices: &mut Choices) -> Case {
    let points = ["0.375", "0.625", "0.375", "-0.625", "1.75", "-2.25", "3"];
    let at = Some(choices.pick(&points)).filter(|_| !choices.one_in(5));
    of_question(generate::formula(choices), |question| numbers::eval(question, at))
}
