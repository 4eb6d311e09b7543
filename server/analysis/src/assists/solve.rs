//! Solves an integral that is given by itself, and says why where it cannot.

use std::sync::atomic::AtomicBool;

use plog_calculus::{Integral, Position, Step};
use plog_syntax::{Integrand, Notation, Question};

use super::closed_form::wrapped;
use crate::chain::origin;
use crate::chain::standard::{no_row_can_be_emptied, result, standard_steps};
use crate::chain::style::Style;
use crate::diagnostics::ambiguity;
use crate::engines::{self, Failure};
use crate::{Finding, Status, print};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    pub status: Status,
    /// A whole problem that `check` accepts, ending in a line end.
    pub problem: Option<String>,
    /// The chain on one line, in the direction in which the integrand writes its rows.
    pub chain: Option<String>,
    pub result: Option<String>,
    /// Why there is no result, or no chain.
    pub reason: Option<String>,
}

/// A [`Solution`] with what is known of limits and intervals.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FullSolution {
    pub solution: Solution,
    /// Whether it is proved that the integral or the sum has no value. The status of the solution is
    /// then `Unsupported`, and its reason says where it diverges.
    pub is_divergent: bool,
    /// The ends of the interval on which the result holds, if the problem has to name them.
    pub interval: Option<[String; 2]>,
}

impl FullSolution {
    /// `solved`, `non-elementary`, `divergent` or `unsupported`.
    pub fn status_name(&self) -> &'static str {
        if self.is_divergent { "divergent" } else { self.solution.status.name() }
    }

    fn none(status: Status, reason: &impl ToString) -> Self {
        let reason = Some(reason.to_string());
        let solution = Solution { status, problem: None, chain: None, result: None, reason };
        Self { solution, is_divergent: false, interval: None }
    }
}

/// Solves an integrand, by emptying the given row or else the standard one. Where there is no
/// chain, it looks for a closed form.
pub fn solve(integrand: &str, empty: Option<Position>) -> Result<Solution, Finding> {
    solve_fully(integrand, empty).map(|full| full.solution)
}

/// The same for any head of a problem: also for a definite integral or a sum.
pub fn solve_fully(head: &str, empty: Option<Position>) -> Result<FullSolution, Finding> {
    Ok(solution(&ambiguity::integrand(head)?, empty, &AtomicBool::new(false)))
}

pub(crate) fn solution(
    head: &Integrand,
    empty: Option<Position>,
    cancel: &AtomicBool,
) -> FullSolution {
    let integral = origin::integral(head).filter(|_| head.condition().is_none());
    let no_chain = integral.as_ref().is_some_and(|integral| integral.standard_row().is_none());
    let mut chain = None;
    if let Some(integral) = integral.filter(|_| !no_chain) {
        let steps = match standard_steps(&integral, empty) {
            Ok(steps) => steps,
            Err(refusal) => return FullSolution::none(Status::Unsupported, &refusal),
        };
        let reversed = head.expr.is_reversed();
        let terms = steps.iter().map(|step| (&step.term, Some(step.emptied)));
        let text = Style::plain(Notation { compact: false, reversed }).on_one_line(terms);
        if let Question::Antiderivative(_) = head.question() {
            return by_chain(&integral, reversed, text, &steps);
        }
        chain = Some(text);
    }
    let answer = match engines::answer(head, cancel) {
        Ok(answer) => answer,
        Err(failure) => {
            let is_divergent = matches!(failure, Failure::Divergent(_));
            return FullSolution { is_divergent, ..FullSolution::none(failure.status(), &failure) };
        }
    };
    let middle = match &chain {
        Some(chain) => format!("  {}\n", print::wrap_sum(chain, 2, "\n  ")),
        None if no_chain => {
            "  # There is no chain: the arguments differ, and both rows have an entry <= 0.\n"
                .to_owned()
        }
        None => answer.jump(head, cancel).map_or(String::new(), |place| {
            format!(
                "  # The result jumps at {} = {place}, and may do so elsewhere.\n",
                head.variable
            )
        }),
    };
    let problem = format!("{}\n{middle}  = {}\n", head.head_line(), wrapped(&answer, 4, "\n  "));
    let solution = Solution {
        status: Status::Solved,
        problem: Some(problem),
        chain,
        result: Some(answer.expr.to_string()),
        reason: no_chain.then(no_row_can_be_emptied),
    };
    let interval = answer.condition.map(|clause| clause.bounds.map(|bound| bound.to_string()));
    FullSolution { solution, is_divergent: false, interval }
}

fn by_chain(integral: &Integral, reversed: bool, chain: String, steps: &[Step]) -> FullSolution {
    let result = result(steps).text();
    let problem = [
        "int ",
        &print::integrand(integral, reversed),
        "\n  ",
        &print::wrap_sum(&chain, 2, "\n  "),
        "\n  = ",
        &print::wrap_sum(&result, 4, "\n  "),
        "\n",
    ];
    let solution = Solution {
        status: Status::Solved,
        problem: Some(problem.concat()),
        chain: Some(chain),
        result: Some(result),
        reason: None,
    };
    FullSolution { solution, is_divergent: false, interval: None }
}
