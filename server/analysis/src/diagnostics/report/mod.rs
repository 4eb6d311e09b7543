//! The findings of one part, but for its proofs.

pub(crate) mod head;
mod moves_line;
pub(crate) mod notation;
mod owed;
mod slips;
mod unanswered;
mod wrong_term;

use plog_calculus::{Count, Move, Side, Term};
use plog_syntax::{Fault, Problem, Span};

use crate::chain::origin::Written;
use crate::chain::standard::NOT_A_CHAIN_PROBLEM;
use crate::chain::{Script, quick};
use crate::findings::syntax_finding;
use crate::print::{self, Spelling};
use crate::text::brief;
use crate::{Code, Finding, Origin, Part, Reading, Severity, limits};

/// Adds the findings of a part. Infos are only worked out if they are wanted.
pub(crate) fn add_findings(part: Part<'_>, least: Severity, out: &mut Vec<Finding>) {
    if let Some(error) = &part.block.error {
        // Under a `use` line that cannot be read, a term may be unreadable for that reason alone.
        if !(part.block.setting.unknown && error.fault == Fault::Compact) {
            out.push(syntax_finding(error));
        }
        return;
    }
    let infos = least == Severity::Info;
    out.extend(infos.then(|| unanswered::finding(part)).flatten());
    let Some(problem) = part.problem() else { return };
    let chain = &problem.chain;
    let Some(first) = chain.terms.first() else {
        out.extend(moves_line::without_chain(part, problem));
        return;
    };
    if let Some(term) = chain.terms.get(limits::TERMS) {
        let message = format!(
            "this chain has {} terms, and the limit is {}",
            chain.terms.len(),
            limits::TERMS
        );
        return out.push(Finding::new(Code::Limit, term.span, message));
    }
    let Some(origin) = part.origin() else {
        let finding = || match head::head_slip(part) {
            Some(slip) => slip.finding,
            None => Finding::new(Code::WrongStart, first.span, "no chain starts this integral")
                .with_help(NOT_A_CHAIN_PROBLEM),
        };
        let is_integral = matches!(problem.head, plog_syntax::Head::Integral(_));
        return out.extend(is_integral.then(finding));
    };
    let script = problem.moves.as_ref().map(Script::new);
    if let Some(swaps) = quick::swaps_if_right(origin, Written::all(chain), script.as_ref()) {
        let terms = chain.terms.len().saturating_sub(2 * swaps);
        return out.extend(infos.then(|| shorter(origin, problem, terms.into())).flatten());
    }
    if let Some(slip) = head::head_slip(part) {
        return out.push(slip.finding);
    }
    let Some(reading) = part.reading() else { return };
    let reporter = Reporter { part, problem, origin, reading, spelling: chain.notation.into() };
    reporter.report(script.as_ref(), infos, out);
}

/// Points to the better row, if the result has as many terms as the worse row gives.
fn shorter(origin: &Origin, problem: &Problem, terms: Count) -> Option<Finding> {
    let integral = origin.integral()?;
    let row = integral.standard_row()?;
    let (best, other) = (integral.size(row)?.result, integral.size(row.other())?.result);
    (best < other && other <= terms).then(|| {
        let (row, best, terms) = (row.name(), best.brief(), terms.brief());
        let message = format!("emptying the {row} row would give {best} terms instead of {terms}");
        Finding::new(Code::Shorter, problem.head_span, message)
    })
}

/// Words the findings of a chain that is not plainly right.
struct Reporter<'a> {
    part: Part<'a>,
    problem: &'a Problem,
    origin: &'a Origin,
    reading: &'a Reading,
    spelling: Spelling,
}

impl<'a> Reporter<'a> {
    fn report(&self, script: Option<&Script>, infos: bool, out: &mut Vec<Finding>) {
        let slips = (0..self.reading.terms.len()).filter_map(|index| self.slip(index));
        if let Some(notation) = notation::other_notation(self.part) {
            let first = slips.into_iter().find(|finding| finding.severity == Severity::Error);
            let unknown = self.part.block.setting.unknown;
            return out.extend(first.filter(|_| !unknown).map(|first| notation.explain(first)));
        }
        out.extend(slips);
        if let Some(limit) = &self.reading.limit {
            let span = self.span(self.reading.terms.len().min(self.problem.chain.terms.len() - 1));
            let message = format!("{limit}, so it is not checked from here on");
            return out.push(Finding::new(Code::Limit, span, message));
        }
        out.extend(self.unfinished());
        if self.reading.is_sound() {
            out.extend(script.and_then(|script| self.wrong_moves(script)));
            out.extend(
                infos.then(|| shorter(self.origin, self.problem, self.result_terms()?)).flatten(),
            );
        }
    }

    /// The terms that the result will have once the chain is finished.
    fn result_terms(&self) -> Option<Count> {
        let mut count =
            Count::from(self.reading.partners().iter().filter(|partner| partner.is_none()).count());
        let mut cancelled = 0;
        for debt in &self.reading.debts {
            let size = debt.term.view().size(debt.side()?);
            count = count + size.result;
            cancelled += usize::from(debt.unwritten.is_none());
        }
        // An open term is counted among the written terms and in the size of its debt.
        Some(match count {
            Count::Exact(count) if count >= cancelled.into() => Count::Exact(count - cancelled),
            count => count,
        })
    }

    fn span(&self, index: usize) -> Span {
        self.problem.chain.terms[index].span
    }

    fn written(&self, index: usize) -> Written<'a> {
        Written::new(&self.problem.chain, &self.problem.chain.terms[index])
    }

    /// A written term without its sign, for a message.
    fn name(&self, index: usize) -> String {
        let written = self.written(index);
        brief(self.spelling.term(written.rows, written.mark))
    }

    /// A term with its sign, for a message.
    fn signed(&self, term: &Term, mark: Option<Side>) -> String {
        format!("{} {}", print::sign(term.sign), brief(self.spelling.term(term.rows(), mark)))
    }
}

/// A move as a sentence names it.
fn phrase(step: Move) -> &'static str {
    match step {
        Move::Start => "the start",
        Move::Std => "the standard step (`std`)",
        Move::Transfer1 => "a 1-transfer (`transfer1`)",
        Move::Transfer0 => "a 0-transfer (`transfer0`)",
        Move::Empty1 => "emptying the last 1 (`empty1`)",
        Move::Empty0 => "emptying the last 0 (`empty0`)",
        Move::Swap => "a `swap`",
        Move::Pile => "the `pile`",
    }
}
