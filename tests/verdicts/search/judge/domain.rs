//! The values that the letters of a text take, as the manual defines them, and points among them.

use std::collections::BTreeSet;

use plog_syntax::{Condition, Expr, ExprKind, Operation};

use super::super::oracle::{Oracle, Point, Work};
use super::super::text::parse;

/// None is special, and the first few already lie on all sides of -1, 0 and 1.
const PLACES: [f64; 28] = [
    0.43, -0.47, 1.71, -2.63, 0.73, 3.37, 0.17, -0.83, 1.13, -1.43, 0.57, 2.43, 0.07, -0.13, 0.87,
    6.13, 0.31, -5.21, 1.37, -1.87, 0.47, 4.61, 0.93, 1.91, -13.7, 9.47, -51.3, 27.1,
];
/// The values of `m` and `n`. Whole ones make powers of negative numbers real, and can end a sum.
const EXPONENTS: [f64; 12] = [2.0, 0.37, 3.0, -0.61, 1.0, 0.5, -1.0, 2.23, -2.0, 1.5, 7.3, -4.1];

/// Points, each with what the oracle saw there.
pub type Survey<T> = Vec<(Vec<(char, f64)>, T)>;

pub struct Domain {
    pub letters: Vec<char>,
    conditions: Vec<Condition>,
    /// The letters that are about `0 < x < 1`.
    in_unit: BTreeSet<char>,
    /// Those and the letters for which that is arguable, as it is for a limit over a polylogarithm.
    perhaps_in_unit: BTreeSet<char>,
}

fn is_polylog(expr: &Expr) -> bool {
    use Operation::{HarmonicPolylog, Iterated, Nielsen};
    matches!(expr.kind, ExprKind::Polylog(_))
        || matches!(
            expr.as_operation(),
            Some(Iterated { .. } | HarmonicPolylog { .. } | Nielsen { .. })
        )
}

/// The free letters in polylogarithms. If `widely`, also those in the limits of a binder around one.
fn polylog_letters(expr: &Expr, widely: bool) -> BTreeSet<char> {
    let binding = expr.as_operation().and_then(Operation::binding);
    if is_polylog(expr) {
        return expr.free_letters();
    }
    let mut children = expr.children().map(|child| polylog_letters(child, widely));
    let mut letters = children.next().unwrap_or_default();
    if let Some((bound, _)) = binding
        && letters.remove(&bound)
        && widely
    {
        letters.extend(expr.children().skip(1).flat_map(Expr::free_letters));
    }
    letters.extend(children.flatten());
    letters
}

/// With the letters by which it is differentiated, since the oracle needs their values too.
fn letters(expr: &Expr) -> BTreeSet<char> {
    let mut found = expr.free_letters();
    found.extend("axz".chars().filter(|letter| {
        let is_by_letter = |inner: &Expr| {
            matches!(inner.as_operation(), Some(Operation::Derivative { variable, .. }) if variable == letter)
        };
        expr.find(&is_by_letter).is_some()
    }));
    found
}

impl Domain {
    pub fn new(formulas: &[Expr], variable: Option<char>, clauses: &[String]) -> Self {
        let condition = |clause: &String| match parse(&format!("0{clause}")).as_operation() {
            Some(Operation::For { condition, .. }) => Some((**condition).clone()),
            _ => None,
        };
        let conditions = Vec::from_iter(clauses.iter().filter_map(condition));
        let stated = BTreeSet::from_iter(conditions.iter().map(|condition| condition.variable));
        let letters: BTreeSet<char> =
            formulas.iter().flat_map(letters).chain(variable).chain(stated.clone()).collect();
        let has_x = formulas.iter().any(|formula| formula.has_letter('x'));
        let only_letter = letters.first().copied().filter(|_| letters.len() == 1);
        let variable = variable.or(has_x.then_some('x')).or(only_letter);
        let [in_unit, perhaps_in_unit] = [false, true].map(|widely| {
            let found = formulas.iter().flat_map(|formula| polylog_letters(formula, widely));
            let is_variable =
                |letter: &char| variable.map_or(widely, |variable| variable == *letter);
            found.filter(is_variable).filter(|letter| !stated.contains(letter)).collect()
        });
        Self { letters: letters.into_iter().collect(), conditions, in_unit, perhaps_in_unit }
    }

    /// Adds the clause of an answer, which narrows the domain of its question or names another.
    pub fn narrowed(mut self, clause: &str) -> Self {
        for condition in Self::new(&[], None, &[clause.to_owned()]).conditions {
            self.in_unit.remove(&condition.variable);
            self.perhaps_in_unit.remove(&condition.variable);
            self.conditions.push(condition);
        }
        self
    }

    pub fn has_clause(&self) -> bool {
        !self.conditions.is_empty()
    }

    /// Whether each letter has a clause, which is so too if there is no letter.
    pub fn is_all_stated(&self) -> bool {
        let is_stated =
            |letter| self.conditions.iter().any(|condition| condition.variable == letter);
        self.letters.iter().copied().all(is_stated)
    }

    fn meets(&self, point: &Point, in_unit: &BTreeSet<char>) -> bool {
        let work = Work::new(1000);
        point.iter().all(|&(letter, value)| {
            let mut own = self.conditions.iter().filter(|condition| condition.variable == letter);
            (!in_unit.contains(&letter) || 0.0 < value && value < 1.0)
                && own.all(|condition| {
                    Oracle::new(point, &work).ends(&condition.bounds).is_ok_and(|[low, high]| {
                        (low.value < value || condition.is_closed[0] && low.value == value)
                            && (value < high.value || condition.is_closed[1] && high.value == value)
                    })
                })
        })
    }

    /// Whether the point may be in the domain, if the text is real there.
    pub fn may_contain(&self, point: &Point) -> bool {
        self.meets(point, &self.in_unit)
    }

    /// Whether it is beyond argument that the point counts, if the text is real there.
    pub fn surely_contains(&self, point: &Point) -> bool {
        self.meets(point, &self.perhaps_in_unit)
    }

    /// Points that may be in the domain, with a good spread among the first few.
    pub fn points(&self) -> impl Iterator<Item = Vec<(char, f64)>> {
        let count = [1, PLACES.len(), 150].get(self.letters.len()).copied().unwrap_or(300);
        let point = |number: usize| {
            // The last letter runs through the values in turn, and the others at other speeds.
            let coordinate = |(place, &letter): (usize, &char)| {
                let index = number + place * (number / 2 + number / (5 + place));
                let stretch = 1.0 + 0.0137 * place as f64;
                let is_exponent = "mn".contains(letter);
                (
                    letter,
                    if is_exponent { EXPONENTS[index % 12] } else { PLACES[index % 28] * stretch },
                )
            };
            Vec::from_iter(self.letters.iter().rev().enumerate().map(coordinate))
        };
        (0..count).map(point).filter(|point| self.may_contain(point))
    }

    /// What the oracle sees at as many points as its work allows.
    pub fn survey<T>(&self, look: impl Fn(&Oracle) -> T) -> Survey<T> {
        let work = Work::new(ORACLE_STEPS);
        let visit = |point: Vec<(char, f64)>| {
            let seen = look(&Oracle::new(&point, &work));
            (!work.is_spent()).then_some((point, seen))
        };
        self.points().map_while(visit).collect()
    }
}

/// The work of the oracle for one text.
pub const ORACLE_STEPS: usize = 300_000;

/// Whether no letter has a whole or half value, at which a general answer may fail.
pub fn is_general(point: &Point) -> bool {
    point.iter().all(|(_, value)| (2.0 * value).fract() != 0.0)
}
