//! Brings an integrand with radicals to one that the Risch algorithm can take.
//!
//! Each method turns a [`Problem`] into simpler ones, solves those, and writes the answer in the old
//! variable. They are tried in turn. No answer has to be trusted: the first problem proves it.
//!
//! `non-elementary` has no such proof, so it is carried only by this theorem. Let `t = ψ(x)` have an
//! elementary inverse `φ` on an interval, as every algebraic function has, and let `f(x) dx = g(t) dt`
//! there. If `F` were an elementary integral of `f`, then `F(φ(t))` would be one of `g`. Likewise
//! `f` has none if `f − G′` has none for an elementary `G`.

mod by_parts;
mod change;
mod curve;
mod fold;
mod inner;
mod jumps;
mod powers;
mod quadratic;
mod reduction;
mod signs;
mod summands;
mod tidy;

use std::collections::BTreeSet;

use plog_syntax::Expr;

use crate::check::{Domain, is_proved_equal, points_in, proved, slope};
use crate::derivation::{Decision, Derivation, NEW_VARIABLES, Stage};
use crate::field::Frac;
use crate::print::{Printer, width};
use crate::reason::{NoAntiderivative, Obstruction, Quote, Unsupported};
use crate::tower::{ReadOptions, Sources, Tower};
use crate::transcendental::Task;
use crate::trees::{as_root, divides_by_sum_of_roots, is_long_power, nodes_with};
use crate::work::attempt;

const SEARCH_BUDGET: i64 = 220_000_000;
const METHOD_BUDGET: i64 = 120_000_000;
const ONE_LINE: usize = 80;
const MAX_DEPTH: usize = 7;

/// `None` if the method does not apply, or decides nothing. An error is a proof of non-elementary.
type Attempt = Option<Decision>;
type Method = fn(&Problem) -> Attempt;

#[derive(Clone)]
pub(crate) struct Problem {
    integrand: Expr,
    variable: char,
    /// What is positive for the values of the variable that the first problem gives.
    positive: Vec<Expr>,
    /// Whether the variable takes all the values at which those are positive.
    has_whole_range: bool,
    /// The letters of this problem and of those that it comes from.
    letters: BTreeSet<char>,
    depth: usize,
    wants_stages: bool,
}

impl Problem {
    pub fn new(integrand: &Expr, domain: &Domain, wants_stages: bool) -> Self {
        let (variable, used) = (domain.variable(), integrand.free_letters());
        let letters: BTreeSet<char> = used.into_iter().chain([variable]).collect();
        // Conditions on other letters would only make those parameters of the tower.
        let is_relevant = |condition: &&Expr| condition.free_letters().is_subset(&letters);
        Self {
            integrand: integrand.clone(),
            variable,
            positive: domain.conditions().iter().filter(is_relevant).cloned().collect(),
            has_whole_range: true,
            letters,
            depth: 0,
            wants_stages,
        }
    }

    pub fn decide(&self) -> Decision {
        use Unsupported::{ChangingSign, Radical, RootOfFunction, UnknownBranch};
        if let Some(decision) = self.with_whole_powers() {
            return decision;
        }
        match self.by_risch() {
            Err(NoAntiderivative::Unsupported(
                reason @ (Radical { .. } | RootOfFunction | ChangingSign | UnknownBranch),
            )) => attempt(SEARCH_BUDGET, || self.search_where_real())
                .ok()
                .flatten()
                .unwrap_or(Err(reason.into())),
            decision => decision,
        }
    }

    fn by_risch(&self) -> Decision {
        let Self { ref integrand, variable, ref positive, has_whole_range, wants_stages, .. } =
            *self;
        Task {
            integrand,
            variable,
            wants_stages,
            positive,
            has_whole_range,
            is_step: self.depth > 0,
        }
        .decide()
    }

    /// A step may cancel a logarithm or a root, and so leave an integrand that is real on more of the
    /// line. What fails only there says nothing, so a failure is sought again where this one is real.
    fn search_where_real(&self) -> Attempt {
        let decision = self.search()?;
        if self.depth > 0 || decision.is_ok() {
            return Some(decision);
        }
        let (tower, _) = self.read()?;
        let needed = &tower.assumptions()[self.positive.len()..];
        let mut narrowed = self.clone();
        narrowed.positive.extend(needed.iter().map(|condition| print(&tower, condition)));
        if needed.is_empty() { Some(decision) } else { narrowed.search() }
    }

    fn search(&self) -> Attempt {
        let [components, root, parts, inner]: [Method; 4] =
            [Self::by_components, Self::by_linear_root, Self::by_parts, Self::by_inner_function];
        let radicands: BTreeSet<String> =
            self.nodes().into_iter().filter_map(as_root).map(|it| it.0.to_string()).collect();
        let is_nested = self
            .nodes()
            .into_iter()
            .filter_map(as_root)
            .any(|it| it.0.find(&|it| as_root(it).is_some()).is_some());
        // Splitting by roots multiplies powers out. It also clears roots from denominators, which
        // makes poles that cancel.
        let first = if radicands.len() > 1 && !is_nested {
            [components, parts, root, inner]
        } else if divides_by_sum_of_roots(&self.integrand, self.variable)
            || self.integrand.find(&is_long_power).is_some()
        {
            [root, inner, components, parts]
        } else {
            [components, root, parts, inner]
        };
        let mut methods = [&first[..], &[Self::by_inverse_function, Self::by_euler]].concat();
        if self.abs_argument().is_some() {
            // Each `abs` doubles the cases, so a sum is taken apart first.
            methods.splice(0..0, [Self::by_summands, Self::by_signs] as [Method; 2]);
        } else {
            methods.extend([Self::by_hidden_signs, Self::by_summands] as [Method; 2]);
        }
        methods.into_iter().filter(|_| self.depth < MAX_DEPTH).find_map(|method| {
            attempt(METHOD_BUDGET, || self.finished(method(self)?)).ok().flatten()
        })
    }

    /// The first problem proves an answer, and makes sure that a failure is about some interval.
    fn finished(&self, decision: Decision) -> Attempt {
        match decision {
            _ if self.depth > 0 => Some(decision),
            Ok(Derivation { answer, stages }) => {
                let forms = self.without_jumps(&answer).into_iter().chain([answer]);
                let answer = forms
                    .map(|it| tidy::over_one_denominator(&it))
                    .find_map(|it| self.proved(it))?;
                Some(Ok(Derivation { answer, stages }))
            }
            Err(_) => self.is_inhabited().then_some(decision),
        }
    }

    fn proved(&self, answer: Expr) -> Option<Expr> {
        proved(&self.integrand, answer, &self.domain(), true)
    }

    fn domain(&self) -> Domain {
        self.positive.iter().cloned().fold(Domain::real_line(self.variable), Domain::where_positive)
    }

    fn is_inhabited(&self) -> bool {
        let exprs = Vec::from_iter(self.positive.iter().chain([&self.integrand]));
        self.read().is_some_and(|(tower, _)| points_in(&tower, &exprs).next().is_some())
    }

    fn solve(&self) -> Attempt {
        Some(self.decide())
            .filter(|it| matches!(it, Ok(_) | Err(NoAntiderivative::NonElementary { .. })))
    }

    /// Another integrand in the same variable.
    fn with(&self, integrand: Expr) -> Self {
        Self { integrand, depth: self.depth + 1, ..self.clone() }
    }

    /// Solves a problem to which this one comes down, by [`Self::with`].
    fn solve_rest(&self) -> Attempt {
        let rest = quote(&self.integrand);
        Some(self.solve()?.map_err(|why| {
            explained(why, |obstruction| Obstruction::Reduced { rest, obstruction })
        }))
    }

    fn new_letter(&self) -> Option<char> {
        NEW_VARIABLES.iter().map(|it| it.0).find(|letter| !self.letters.contains(letter))
    }

    fn in_letter(&self, variable: char, integrand: Expr, positive: Vec<Expr>) -> Self {
        let mut problem = Self { variable, positive, ..self.with(integrand) };
        problem.letters.insert(variable);
        problem
    }

    /// Solves `new`, whose variable stands for `value`. The answer is not yet tidy.
    fn substituted(&self, new: &Self, value: &Expr, is_invertible: bool) -> Attempt {
        let letter = new.variable;
        match new.solve()? {
            Ok(Derivation { answer, mut stages }) => {
                stages.insert(0, Stage::Substitution { letter, value: value.clone() });
                Some(Ok(Derivation { answer: tidy::put_back(&answer, letter, value), stages }))
            }
            Err(why) => {
                is_invertible.then_some(())?;
                let again = new.integrand.substitute(letter, value) * slope(value, self.variable)?;
                let value = quote(value);
                let why = explained(why, |obstruction| Obstruction::Substituted {
                    letter,
                    value,
                    obstruction,
                });
                self.carried(Err(why), || Some(again))
            }
        }
    }

    /// The decision for a rewritten integrand. A failure has no answer that will be proved, so it only
    /// counts if the rewriting is.
    fn carried(&self, decision: Decision, rewritten: impl FnOnce() -> Option<Expr>) -> Attempt {
        (decision.is_ok() || is_proved_equal(&rewritten()?, &self.integrand, &self.domain()))
            .then_some(decision)
    }

    /// The integrand, with its roots as they are written.
    fn read(&self) -> Option<(Tower, Frac)> {
        let (tower, mut values) = self.read_all(&[&self.integrand], &[])?;
        Some((tower, values.pop()?))
    }

    fn read_all(&self, binding: &[&Expr], bound: &[&Expr]) -> Option<(Tower, Vec<Frac>)> {
        let options = ReadOptions::for_rewriting(self.variable);
        let sources = Sources { positive: &self.positive, binding, bound };
        let (tower, values) =
            attempt(METHOD_BUDGET, || Tower::build_from(&options, sources)).ok()?;
        Some((tower, values.ok()?))
    }

    /// The nodes of the integrand that hold the variable, the inner ones first.
    fn nodes(&self) -> Vec<&Expr> {
        nodes_with(&self.integrand, self.variable)
    }
}

fn print(tower: &Tower, f: &Frac) -> Expr {
    Printer::new(tower).expr(f)
}

/// Prints a function of the tower's variable as the same function of a letter.
fn print_in(tower: &Tower, f: &Frac, letter: char) -> Expr {
    print(tower, f).substitute(tower.variable(), &Expr::letter(letter))
}

fn quote(expr: &Expr) -> Quote {
    (width(expr) <= ONE_LINE).then(|| expr.clone())
}

fn explained(
    why: NoAntiderivative,
    explain: impl FnOnce(Box<Obstruction>) -> Obstruction,
) -> NoAntiderivative {
    match why {
        NoAntiderivative::NonElementary { obstruction, has_parameters } => {
            NoAntiderivative::NonElementary {
                obstruction: Box::new(explain(obstruction)),
                has_parameters,
            }
        }
        other => other,
    }
}
