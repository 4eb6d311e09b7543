//! A formula as a sum of products, so that two formulas can be held side by side.
//!
//! Only brackets that hold a sum are multiplied out. Any other factor counts as one function, so two
//! formulas that are equal here are equal, and two that differ here may be equal all the same.

use std::ops::Range;

use dashu_ratio::RBig;
use plog_calculus::{Argument, Factor, Family, Function, Row, RowRef};
use plog_syntax::{self as syntax, Constant, Expr, ExprKind, Linear, Operator, Sign, Span};
use smallvec::SmallVec;

use crate::chain::{formula, origin};

/// What stands before a bracket is copied for each term inside it, so it has at most so many functions,
/// and a function in it at most so many entries or characters.
const MOST_OUTER_FUNCTIONS: usize = 8;
const LONGEST_OUTER_FUNCTION: usize = 200;
/// A larger power counts as a function of its own.
const MOST_EXPONENT: u64 = 64;

/// With one entry, `Le` and `Li` are the same function.
pub(crate) fn plain(mut factor: Factor<RowRef<'_>>) -> Factor<RowRef<'_>> {
    if factor.row.rest.is_empty() {
        factor.function.family = Family::Li;
    }
    factor
}

fn owned(Factor { function, row }: Factor<RowRef<'_>>) -> Factor {
    Factor { function, row: row.to_row() }
}

/// A factor that is not taken apart.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Atom {
    /// At `x` or `1-x`. The logarithm of either is kept as `-Li(1)` of the other.
    Polylog(Factor),
    /// As it is printed, with its free letters.
    Other(String, Vec<char>),
}

impl Atom {
    fn plain(&self) -> Self {
        match self {
            Self::Polylog(factor) => Self::Polylog(owned(plain(factor.view()))),
            other => other.clone(),
        }
    }

    /// The function that an expression is, and the sign that it then has.
    pub fn of(expr: &Expr) -> (Self, Sign) {
        let other = |text: String| Self::Other(text, Vec::from_iter(expr.free_letters()));
        match &expr.kind {
            ExprKind::Polylog(polylog) if let Some(factor) = origin::factor(polylog) => {
                (Self::Polylog(factor), Sign::Plus)
            }
            ExprKind::Call(syntax::Function::Log, inside)
                if let Some((linear, row)) = inside.as_linear().zip(Row::new(&[1])) =>
            {
                let argument = if linear == Linear::X { Argument::OneMinusX } else { Argument::X };
                let function = Function { family: Family::Li, argument };
                (Self::Polylog(Factor { function, row }), Sign::Minus)
            }
            ExprKind::Power(base, exponent) if base.kind == ExprKind::Constant(Constant::E) => {
                (other(format!("exp({exponent})")), Sign::Plus)
            }
            ExprKind::Sum(_) | ExprKind::Product(_) => (other(format!("({expr})")), Sign::Plus),
            _ => (other(expr.to_string()), Sign::Plus),
        }
    }

    /// The argument of the logarithm whose negative this is, if it is to be spelt so.
    fn logarithm_of(&self, spelling: Spelling) -> Option<&'static str> {
        let Self::Polylog(factor) = self else { return None };
        let argument = if factor.function.argument == Argument::X { "1-x" } else { "x" };
        (spelling.has_logarithms && factor.row.entries() == [1]).then_some(argument)
    }

    pub fn text(&self, spelling: Spelling) -> String {
        match self {
            _ if let Some(argument) = self.logarithm_of(spelling) => format!("log({argument})"),
            Self::Polylog(factor) => formula::polylog(factor.view(), spelling.reversed).to_string(),
            Self::Other(text, _) => text.clone(),
        }
    }

    fn len(&self) -> usize {
        match self {
            Self::Polylog(factor) => factor.row.entries().len(),
            Self::Other(text, _) => text.len(),
        }
    }
}

/// How the writer spells functions.
#[derive(Clone, Copy, Default)]
pub(crate) struct Spelling {
    pub reversed: bool,
    /// Whether `Li(1)` is written as a logarithm.
    pub has_logarithms: bool,
}

/// Functions with their exponents, none of which is 0.
pub(crate) type Powers = SmallVec<[(Atom, i64); 2]>;

#[derive(Clone, Debug)]
pub(crate) struct Product {
    pub coefficient: RBig,
    pub powers: Powers,
}

impl Product {
    pub fn number(coefficient: impl Into<RBig>) -> Self {
        Self { coefficient: coefficient.into(), powers: Powers::new() }
    }

    pub fn of_functions<'a>(
        coefficient: i64,
        functions: impl Iterator<Item = Factor<RowRef<'a>>>,
    ) -> Self {
        let mut product = Self::number(coefficient);
        functions.for_each(|function| product.raise(Atom::Polylog(owned(function)), 1));
        product
    }

    /// The same for all spellings of the product of functions.
    pub fn key(&self) -> Powers {
        let mut key: Powers =
            self.powers.iter().map(|(atom, power)| (atom.plain(), *power)).collect();
        key.sort();
        key
    }

    fn position(&self, atom: &Atom) -> Option<usize> {
        let is_same = |(own, _): &(Atom, i64)| match (own, atom) {
            (Atom::Polylog(own), Atom::Polylog(other)) => plain(own.view()) == plain(other.view()),
            _ => own == atom,
        };
        self.powers.iter().position(is_same)
    }

    pub fn exponent(&self, atom: &Atom) -> i64 {
        self.position(atom).map_or(0, |at| self.powers[at].1)
    }

    fn raise(&mut self, atom: Atom, power: i64) {
        match self.position(&atom) {
            Some(at) if self.powers[at].1 == -power => _ = self.powers.remove(at),
            Some(at) => self.powers[at].1 += power,
            None => self.powers.push((atom, power)),
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut product = self.clone();
        product.coefficient *= &other.coefficient;
        other.powers.iter().for_each(|(atom, power)| product.raise(atom.clone(), *power));
        product
    }

    /// No coefficient is 0.
    pub fn over(&self, divisor: &Self) -> Self {
        let powers = divisor.powers.iter().map(|(atom, power)| (atom.clone(), -power)).collect();
        self.times(&Self { coefficient: RBig::ONE / &divisor.coefficient, powers })
    }

    /// Whether each function that multiplies it also multiplies the other.
    pub fn divides(&self, multiple: &Self) -> bool {
        self.powers.iter().all(|(atom, power)| *power < 0 || multiple.exponent(atom) >= *power)
    }

    pub fn has_letter(&self, letter: char) -> bool {
        self.powers.iter().any(|(atom, _)| match atom {
            Atom::Polylog(_) => letter == 'x',
            Atom::Other(_, letters) => letters.contains(&letter),
        })
    }

    /// The sign that is written before its [text](Self::text).
    pub fn sign(&self, spelling: Spelling) -> Sign {
        let logarithms =
            self.powers.iter().filter(|(atom, _)| atom.logarithm_of(spelling).is_some());
        let flips = logarithms.map(|(_, power)| power).sum::<i64>() % 2 != 0;
        if (self.coefficient < RBig::ZERO) != flips { Sign::Minus } else { Sign::Plus }
    }

    /// Without the sign.
    pub fn text(&self, spelling: Spelling) -> String {
        let factors = |number: String, direction: i64| {
            let powers = self.powers.iter().filter(move |(_, power)| power.signum() == direction);
            let powers = powers.map(|(atom, power)| match (atom.text(spelling), power.abs()) {
                (text, 1) => text,
                (text, power) if text.contains(['^', '!']) => format!("({text})^{power}"),
                (text, power) => format!("{text}^{power}"),
            });
            Vec::from_iter((number != "1").then_some(number).into_iter().chain(powers))
        };
        let numerator = self.coefficient.numerator().to_string();
        let above = factors(numerator.trim_start_matches('-').to_owned(), 1);
        let above = if above.is_empty() { "1".to_owned() } else { above.join("*") };
        match &factors(self.coefficient.denominator().to_string(), -1)[..] {
            [] => above,
            [only] => format!("{above}/{only}"),
            several => format!("{above}/({})", several.join("*")),
        }
    }

    fn multiply(&mut self, factor: &Expr, power: i64) {
        let is_small = |number: &u64| (1..=MOST_EXPONENT).contains(number);
        match &factor.kind {
            ExprKind::Number(number)
                if let Some(digits) = number.digits.parse::<u64>().ok().filter(|n| *n > 0)
                    && let Some(scale) = 10_u64.checked_pow(number.decimals) =>
            {
                let value = RBig::from(digits) / RBig::from(scale);
                let value = if power < 0 { RBig::ONE / value } else { value };
                (0..power.abs()).for_each(|_| self.coefficient *= &value);
            }
            ExprKind::Power(base, exponent)
                if let Some(exponent) = exponent.as_integer().filter(is_small)
                    && power.abs() == 1
                    && base.kind != ExprKind::Constant(Constant::E) =>
            {
                self.multiply(base, power * exponent as i64);
            }
            _ => {
                let (atom, sign) = Atom::of(factor);
                if sign == Sign::Minus && power % 2 != 0 {
                    self.coefficient *= RBig::NEG_ONE;
                }
                self.raise(atom, power);
            }
        }
    }
}

/// A sum of products, which either opens a formula or goes on with one.
pub(crate) fn sum_text<'p>(
    products: impl IntoIterator<Item = &'p Product>,
    opens: bool,
    spelling: Spelling,
) -> String {
    let signed = |(index, product): (usize, &Product)| {
        let sign = product.sign(spelling).before_summand(opens && index == 0);
        [sign, &product.text(spelling)].concat()
    };
    products.into_iter().enumerate().map(signed).collect()
}

/// A summand of a formula, or of a bracket in it.
pub(crate) struct Summand<'a> {
    /// Without its sign.
    pub expr: &'a Expr,
    pub sign: Sign,
    /// Where its sign stands, if it has one: from the end of what comes before it.
    pub gap: Span,
    pub is_first: bool,
    /// The summand in whose bracket it stands.
    pub parent: Option<usize>,
    /// What multiplies the bracket that it stands in.
    pub outer: Product,
    /// Its sign and its factors, but for its own bracket.
    pub own: Product,
    pub factors: Vec<(Operator, &'a Expr)>,
    pub bracket: Option<&'a Expr>,
    /// The terms that it gives.
    pub terms: Range<usize>,
}

/// A summand that has no bracket, multiplied by all that stands around it.
pub(crate) struct Term {
    pub product: Product,
    pub key: Powers,
}

/// A formula with its brackets multiplied out. A summand comes before those in its bracket.
pub(crate) struct Expansion<'a> {
    pub summands: Vec<Summand<'a>>,
    pub terms: Vec<Term>,
    /// Terms that are free of this letter are left out.
    variable: Option<char>,
}

impl<'a> Expansion<'a> {
    pub fn of(formula: &'a Expr, variable: Option<char>) -> Self {
        let mut expansion = Self { summands: Vec::new(), terms: Vec::new(), variable };
        expansion.add_sum(formula, None, &Product::number(1));
        expansion
    }

    fn add_sum(&mut self, sum: &'a Expr, parent: Option<usize>, outer: &Product) {
        let summands = match &sum.kind {
            ExprKind::Sum(summands) => summands.iter().map(|(sign, expr)| (*sign, expr)).collect(),
            _ => vec![(Sign::Plus, sum)],
        };
        let mut end = sum.span.start();
        for (place, (sign, expr)) in summands.into_iter().enumerate() {
            let gap = Span::new(end.min(expr.span.start()), expr.span.start());
            end = expr.span.end();
            if expr.as_integer() == Some(0) {
                continue;
            }
            let (own, factors, bracket) = take_apart(expr, sign, outer);
            let (product, index) = (outer.times(&own), self.summands.len());
            let (is_first, outer, start) = (place == 0, outer.clone(), self.terms.len());
            let terms = start..start;
            self.summands.push(Summand {
                expr,
                sign,
                gap,
                is_first,
                parent,
                outer,
                own,
                factors,
                bracket,
                terms,
            });
            match bracket {
                Some(bracket) => self.add_sum(bracket, Some(index), &product),
                None if self.variable.is_some_and(|letter| !product.has_letter(letter)) => {}
                None => self.terms.push(Term { key: product.key(), product }),
            }
            self.summands[index].terms.end = self.terms.len();
        }
    }
}

/// The product of all but the longest bracket, the factors of that product, and the bracket.
fn take_apart<'a>(
    summand: &'a Expr,
    sign: Sign,
    outer: &Product,
) -> (Product, Vec<(Operator, &'a Expr)>, Option<&'a Expr>) {
    fn flatten<'a>(expr: &'a Expr, operator: Operator, found: &mut Vec<(Operator, &'a Expr)>) {
        let ExprKind::Product(factors) = &expr.kind else { return found.push((operator, expr)) };
        for (inner, factor) in factors {
            flatten(
                factor,
                if *inner == operator { Operator::Times } else { Operator::Over },
                found,
            );
        }
    }
    let mut factors = Vec::new();
    flatten(summand, Operator::Times, &mut factors);
    let mut own = Product::number(if sign == Sign::Plus { 1 } else { -1 });
    if factors.len() > MOST_EXPONENT as usize {
        own.multiply(summand, 1);
        return (own, vec![(Operator::Times, summand)], None);
    }
    let length = |at: usize| match factors[at] {
        (Operator::Times, Expr { kind: ExprKind::Sum(summands), .. }) => Some((summands.len(), at)),
        _ => None,
    };
    let longest = (0..factors.len()).filter_map(length).max();
    let mut bracket = longest.map(|(_, at)| factors.remove(at).1);
    for (operator, factor) in &factors {
        own.multiply(factor, if *operator == Operator::Times { 1 } else { -1 });
    }
    let is_large = outer.powers.len() + own.powers.len() > MOST_OUTER_FUNCTIONS
        || own.powers.iter().any(|(atom, _)| atom.len() > LONGEST_OUTER_FUNCTION);
    if let Some(whole) = bracket.take_if(|_| is_large) {
        own.multiply(whole, 1);
        factors.push((Operator::Times, whole));
    }
    (own, factors, bracket)
}
