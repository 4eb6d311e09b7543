//! The info on a question whose answer is not written yet.

use plog_syntax::{Head, Operation, Problem, Question};

use crate::chain::standard;
use crate::part::question::ABOUT;
use crate::{Code, Finding, Origin, Part};

const HELP: &str = "`plog complete` looks for one, and so does \"Complete\" in an editor";

#[inline]
pub(super) fn finding(part: Part<'_>) -> Option<Finding> {
    let finding = match part.problem().filter(|_| part.is_exercise()) {
        Some(problem) => of_exercise(part, problem),
        None => {
            let message = "no answer is written after this `=` yet";
            Finding::new(Code::Unsolved, part.open_equals()?, message).with_help(HELP)
        }
    };
    // Of a constant that has no simpler form, the digits are the answer.
    let has_digits =
        part.noted_number().is_some_and(|span| part.text[span.range()].starts_with(ABOUT));
    (!has_digits).then_some(finding)
}

fn of_exercise(part: Part<'_>, problem: &Problem) -> Finding {
    let noun = match &problem.head {
        Head::Integral(head) if let Question::Value(asked) = head.question() => {
            match asked.as_operation() {
                Some(Operation::Integral { .. }) => "integral",
                Some(Operation::Sum { .. }) => "sum",
                _ => "formula",
            }
        }
        _ => "integral",
    };
    let help = match part.origin().and_then(Origin::integral) {
        None => HELP.to_owned(),
        Some(integral) => {
            match integral.standard_row().and_then(|row| Some((row, integral.size(row)?))) {
                Some((row, size)) => {
                    format!("emptying the {} row gives {} terms", row.name(), size.result.brief())
                }
                None => standard::no_row_can_be_emptied(),
            }
        }
    };
    let message = format!("no answer is written for this {noun} yet");
    Finding::new(Code::Unsolved, problem.head_span, message).with_help(help)
}
