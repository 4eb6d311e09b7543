//! Random integrals, and random ways to work and write them.

use fastrand::Rng;
use plog_analysis::print::{self, Spelling};
use plog_calculus::{Case, Factor, Integral, Move, Position, Row, Side, Sign, Step, Term};
use plog_syntax::Notation;

/// A chain as a tree: each term comes after its parent.
#[derive(Clone)]
pub struct Worked {
    pub integral: Integral,
    pub terms: Vec<Node>,
}

#[derive(Clone)]
pub struct Node {
    pub term: Term,
    pub mark: Side,
    pub parent: Option<usize>,
}

/// Solvable integrals, `each` in every case, each with a row whose chain has at most `most` terms.
pub fn integrals(rng: &mut Rng, each: usize, most: usize) -> Vec<(Integral, Position)> {
    let mut integral = |case: Case| loop {
        let lowest = if rng.bool() { 1 } else { -2 };
        let factors = case.functions.map(|function| {
            let row: Vec<i64> = (0..rng.usize(1..4)).map(|_| rng.i64(lowest..5)).collect();
            Factor { function, row: Row::new(&row).unwrap() }
        });
        let integral = Integral { sign: Sign::Plus, factors, denominator: case.denominator };
        let row = Position::BOTH[rng.usize(..2)];
        if integral.size(row).is_some_and(|size| size.chain.within(most).is_some()) {
            return (integral, row);
        }
    };
    Case::all().flat_map(|case| vec![case; each]).map(&mut integral).collect()
}

impl Worked {
    /// The standard solution, but for up to `detours` moves that are merely legal.
    pub fn new(rng: &mut Rng, integral: Integral, row: Position, mut detours: usize) -> Self {
        let first = integral.first_steps(row).unwrap();
        let mut worked = Self { integral, terms: Vec::new() };
        first.into_iter().for_each(|step| worked.grow(rng, step, None, &mut detours));
        worked
    }

    /// Adds a term and all that follow it.
    pub fn grow(&mut self, rng: &mut Rng, step: Step, parent: Option<usize>, detours: &mut usize) {
        self.terms.push(Node { term: step.term.clone(), mark: step.emptied, parent });
        let parent = Some(self.terms.len() - 1);
        let detour = (*detours > 0 && rng.usize(..4) == 0).then(|| detour(rng, &step)).flatten();
        *detours -= detour.iter().len();
        for next in detour.unwrap_or_else(|| step.next_steps().into_iter().flatten().collect()) {
            self.grow(rng, next, parent, detours);
        }
    }

    /// The same chain with its terms one branch after the other, level by level, or mixed.
    pub fn reordered(&self, rng: &mut Rng) -> Self {
        let children =
            |parent| (0..self.terms.len()).filter(move |n| self.terms[*n].parent == parent);
        let mut ready: Vec<usize> = children(None).collect();
        let mut places = vec![0; self.terms.len()];
        let (mut terms, way) = (Vec::new(), rng.usize(..3));
        while !ready.is_empty() {
            let old = ready.remove([ready.len() - 1, 0, rng.usize(..ready.len())][way]);
            places[old] = terms.len();
            let parent = self.terms[old].parent.map(|parent| places[parent]);
            terms.push(Node { parent, ..self.terms[old].clone() });
            let mut next: Vec<usize> = children(Some(old)).collect();
            rng.shuffle(&mut next);
            ready.extend(next);
        }
        Self { integral: self.integral.clone(), terms }
    }
}

fn detour(rng: &mut Rng, step: &Step) -> Option<Vec<Step>> {
    let by = *rng.choice(&Move::STEPS)?;
    let (term, emptied) = (step.term.view(), step.emptied.after(by));
    let successors = term.successors(by)?;
    let steps: Vec<_> =
        successors.iter().map(|term| Step { term: term.to_term(), by, emptied }).collect();
    steps
        .iter()
        .all(|step| step.term.d.is_none() || step.term.view().can_empty(emptied))
        .then_some(steps)
}

/// A way to write a problem: two lines of head, and then a line for each term.
pub struct Hand {
    notation: Notation,
    marked: bool,
    short_form: bool,
}

impl Hand {
    pub fn random(rng: &mut Rng) -> Self {
        let notation = Notation { compact: rng.usize(..4) == 0, reversed: rng.usize(..4) == 0 };
        Self { notation, marked: rng.usize(..4) > 0, short_form: rng.usize(..4) == 0 }
    }

    pub fn write(&self, integral: &Integral, terms: &[Node]) -> String {
        let spelling = Spelling::from(self.notation);
        let word = |on: bool, word| if on { word } else { "" };
        let words =
            [word(self.notation.reversed, " reversed"), word(self.notation.compact, " compact")];
        let mut text = format!("use {}{}\n", print::case(integral.case()), words.concat());
        text += &if self.short_form {
            let [a, b] =
                integral.factors.each_ref().map(|f| spelling.term((&[], f.row.entries()), None));
            format!("{a}; {b} ->\n")
        } else {
            format!("int {}\n", print::integrand(integral, self.notation.reversed))
        };
        for node in terms {
            text += &format!(
                "  {}\n",
                spelling.signed_term(&node.term, self.marked.then_some(node.mark))
            );
        }
        text
    }

    /// The index of the term on whose line the offset lies.
    pub fn term_at(text: &str, offset: usize) -> usize {
        text[..offset].matches('\n').count() - 2
    }
}
