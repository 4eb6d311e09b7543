//! Writes constants, rational functions and words as expressions, and asks for their values.

use std::cmp::Reverse;

use dashu_int::IBig;
use dashu_ratio::RBig;
use plog_ball::Complex;
use plog_contract::quotient;
use plog_numerics::internal::{SamplePoint, shares};
use plog_polynomial::field::Frac;
use plog_polynomial::poly::{Poly, Var};
use plog_polynomial::work::attempt;
use plog_syntax::{Expr, ExprKind, Family, Function, Operation, Sign};
use plog_zeta::Generator;

use crate::constant::Constant;
use crate::engine::{Engine, distinct};
use crate::function::{number, t};
use crate::interval::fraction;
use crate::lower::polylog;

/// The work allowed for factoring that only improves the looks.
const OPTIONAL_FACTORING: i64 = 2_000_000;
/// The precisions at which a constant is told from zero.
pub(crate) const PRECISIONS: [usize; 3] = [96, 400, 2000];

pub(crate) type Terms = Vec<(Sign, Expr)>;

/// A whole number times a product of powers. The variable `None` is `i`.
type Monomial = (IBig, Vec<(Option<Var>, usize)>);

/// A sum that starts with a positive term if it has one.
pub(crate) fn joined(mut terms: Terms) -> Expr {
    if let Some(first) = terms.iter().position(|(sign, _)| *sign == Sign::Plus) {
        terms[..=first].rotate_right(1);
    }
    Expr::sum(terms)
}

pub(crate) fn power(base: Expr, exponent: usize) -> Expr {
    if exponent == 1 { base } else { base.pow(Expr::integer(exponent)) }
}

fn monomials(poly: &Poly) -> Vec<Monomial> {
    match poly {
        Poly::Number(number) => {
            let parts = [(number.re.clone(), Vec::new()), (number.im.clone(), vec![(None, 1)])];
            parts.into_iter().filter(|(whole, _)| !whole.is_zero()).collect()
        }
        Poly::Node(node) => {
            let with_power = |(k, inner): (usize, &Poly)| {
                monomials(inner).into_iter().map(move |(whole, mut powers)| {
                    powers.extend((k > 0).then(|| (Some(node.var.clone()), k)));
                    (whole, powers)
                })
            };
            node.coefficients.iter().enumerate().rev().flat_map(with_power).collect()
        }
    }
}

/// `G(letters; argument)` as `±Li(row)(argument/a)`, if its letters are 0 and `a` and the last is `a`.
pub(crate) fn as_row(letters: &[RBig]) -> Option<(Sign, plog_syntax::Entries, &RBig)> {
    let last = letters.last().filter(|last| !last.is_zero())?;
    letters.iter().all(|letter| letter.is_zero() || letter == last).then_some(())?;
    let runs = letters.split_inclusive(|letter| letter == last);
    let row: plog_syntax::Entries = runs.map(|run| run.len() as i64).collect();
    Some((if row.len().is_multiple_of(2) { Sign::Plus } else { Sign::Minus }, row, last))
}

fn euler_sum(row: &[i16]) -> Expr {
    let entries = row.iter().map(|entry| i64::from(entry.abs())).collect();
    let bars: Vec<bool> = row.iter().map(|entry| *entry < 0).collect();
    match bars.contains(&true) {
        true => Operation::EulerSum { entries, bars, is_starred: false }.into(),
        false => ExprKind::Zeta(entries).into(),
    }
}

/// Writes with a letter for the coordinate.
#[derive(Clone, Copy)]
pub(crate) struct Writer<'a> {
    pub engine: &'a Engine<'a>,
    pub variable: char,
}

impl Writer<'_> {
    /// `±G(letters; argument)`, by the most usual name that it has.
    pub fn word(self, letters: &[RBig], argument: &Frac) -> (Sign, Expr) {
        let zero_and_signs = [RBig::NEG_ONE, RBig::ZERO, RBig::ONE];
        match as_row(letters) {
            _ if letters == [RBig::ZERO] => {
                (Sign::Plus, Expr::call(Function::Log, self.whole(argument)))
            }
            Some((sign, row, last)) => match argument / number(last) {
                one if one.is_one() => (sign, ExprKind::Zeta(row).into()),
                argument if letters.len() == 1 => {
                    (Sign::Plus, Expr::call(Function::Log, self.whole(&(Frac::ONE - argument))))
                }
                argument => (sign, polylog(Family::Li, row, self.whole(&argument))),
            },
            None if argument.is_one()
                && distinct(letters).iter().all(|it| zero_and_signs.contains(it)) =>
            {
                let (mut row, mut before) = (Vec::new(), &RBig::ONE);
                for run in letters.split_inclusive(|letter| !letter.is_zero()) {
                    let last = &run[run.len() - 1];
                    row.push(run.len() as i16 * if last == before { 1 } else { -1 });
                    before = last;
                }
                (
                    if row.len().is_multiple_of(2) { Sign::Plus } else { Sign::Minus },
                    euler_sum(&row),
                )
            }
            None => {
                let (letters, argument) =
                    (letters.iter().map(fraction).collect(), self.whole(argument));
                (Sign::Plus, Operation::Iterated { letters, argument }.into())
            }
        }
    }

    /// A variable's place in a product, and its value up to a sign.
    fn var(self, var: Option<&Var>) -> ((u8, usize), Sign, Expr) {
        use plog_syntax::Constant::{I, Pi};
        let Some(var) = var else { return ((0, 0), Sign::Plus, ExprKind::Constant(I).into()) };
        let (place, expr) = match self.engine.constants.meaning(var) {
            Some(Constant::Parameter(name)) => ((1, *name as usize), Expr::letter(*name)),
            Some(Constant::Other(expr)) => ((2, 0), expr.clone()),
            Some(Constant::Pi) => ((3, 0), ExprKind::Constant(Pi).into()),
            Some(Constant::Log(of)) => {
                let size = usize::try_from(of).unwrap_or(usize::MAX);
                ((4, size), Expr::call(Function::Log, Expr::integer(of)))
            }
            Some(Constant::Basis(Generator::Zeta(row))) => {
                ((if row.len() == 1 { 5 } else { 7 }, plog_zeta::rows::weight(row)), euler_sum(row))
            }
            Some(Constant::Basis(other)) => {
                let (k, half) = (other.weight(), Expr::integer(1) / Expr::integer(2));
                ((6, k), polylog(Family::Li, [k as i64].into_iter().collect(), half))
            }
            Some(Constant::Word(letters)) => {
                let (sign, expr) = self.word(letters, &Frac::ONE);
                return ((8, letters.len()), sign, expr);
            }
            None => ((9, 0), Expr::letter(self.variable)),
        };
        (place, Sign::Plus, expr)
    }

    /// The terms of `scale·poly`: higher powers of the variable first, and simpler constants.
    fn expanded(self, poly: &Poly, scale: &RBig) -> Terms {
        let mut terms = Vec::new();
        for (whole, powers) in monomials(poly) {
            let (mut coefficient, mut factors) = (RBig::from(whole) * scale, Vec::new());
            let degree = powers.iter().find(|(var, _)| *var == Some(t())).map_or(0, |it| it.1);
            for (var, exponent) in &powers {
                let (place, sign, base) = self.var(var.as_ref());
                if sign == Sign::Minus && exponent % 2 == 1 {
                    coefficient = -coefficient;
                }
                factors.push((place, *exponent, base));
            }
            factors.sort_by_key(|(place, ..)| *place);
            let rank: Vec<_> = factors.iter().rev().map(|(place, k, _)| (*place, *k)).collect();
            let is_imaginary = powers.iter().any(|(var, _)| var.is_none());
            let factors = factors.into_iter().map(|(_, k, base)| power(base, k)).collect();
            terms.push((
                (Reverse(degree), is_imaginary, rank),
                quotient(&coefficient, factors, Vec::new()),
            ));
        }
        terms.sort_by(|a, b| a.0.cmp(&b.0));
        terms.into_iter().map(|(_, term)| term).collect()
    }

    /// A rational function or a constant, multiplied out if it is a polynomial.
    pub fn terms(self, f: &Frac) -> Terms {
        match Frac::from(f.den()).as_rational() {
            Some(denominator) => self.expanded(f.num(), &(RBig::ONE / denominator)),
            None => vec![self.multiple(f, Vec::new())],
        }
    }

    /// As the argument of a function: in the shorter of the two forms.
    pub fn whole(self, f: &Frac) -> Expr {
        let expanded = joined(self.terms(f));
        if f.is_constant() {
            return expanded;
        }
        let factored = Expr::sum([self.multiple(f, Vec::new())]);
        if factored.to_string().len() <= expanded.to_string().len() { factored } else { expanded }
    }

    /// One fraction, with the coefficient in factors and the functions after it.
    pub fn multiple(self, coefficient: &Frac, functions: Vec<Expr>) -> (Sign, Expr) {
        let (above_number, mut above) = self.factors(coefficient.num());
        let (below_number, below) = self.factors(coefficient.den());
        let mut number = above_number / below_number;
        // `1 - x` is better than `-(x - 1)`.
        let is_difference = |it: &&mut Expr| matches!(&it.kind, ExprKind::Sum(terms) if matches!(terms[..], [(Sign::Plus, _), (Sign::Minus, _)]));
        let mut below = below;
        if number < RBig::ZERO
            && let Some(factor) = above.iter_mut().chain(&mut below).find(is_difference)
            && let ExprKind::Sum(terms) = &mut factor.kind
        {
            terms.reverse();
            (terms[0].0, terms[1].0, number) = (Sign::Plus, Sign::Minus, -number);
        }
        above.extend(functions);
        quotient(&number, above, below)
    }

    fn factors(self, poly: &Poly) -> (RBig, Vec<Expr>) {
        let factor = || attempt(OPTIONAL_FACTORING, || poly.factor()).ok();
        let (mut number, mut parts) = match (!poly.has_i()).then(factor).flatten() {
            Some(factored) => (RBig::from(factored.number.re), factored.factors),
            None => (RBig::ONE, vec![(poly.clone(), 1)]),
        };
        parts.sort_by_key(|(part, _)| {
            (!part.is_constant(), part.numbers().count(), part.degree(&t()))
        });
        let mut factors = Vec::new();
        for (part, exponent) in parts {
            let mut terms = self.expanded(&part, &RBig::ONE);
            if terms.first().is_some_and(|(sign, _)| *sign == Sign::Minus) {
                terms.iter_mut().for_each(|(sign, _)| *sign = -*sign);
                number = if exponent % 2 == 1 { -number } else { number };
            }
            factors.push(power(Expr::sum(terms), exponent));
        }
        (number, factors)
    }

    /// `coefficient·distance^k·log(distance)^m`
    pub fn leading(self, coefficient: &Frac, distance: &Frac, k: i64, logs: usize) -> Expr {
        // The logarithm of 1/x is written as that of x.
        let is_far = !distance.den().is_constant();
        let inside = if is_far { distance.inverse() } else { distance.clone() };
        let log = (logs > 0).then(|| power(Expr::call(Function::Log, self.whole(&inside)), logs));
        let sign = if is_far && logs % 2 == 1 { -Frac::ONE } else { Frac::ONE };
        Expr::sum([self.multiple(&(coefficient * sign * distance.pow(k)), Vec::from_iter(log))])
    }
}

impl Engine<'_> {
    pub fn writer(&self, variable: char) -> Writer<'_> {
        Writer { engine: self, variable }
    }

    /// The value of an expression whose letters are parameters, at a sample point.
    pub fn number_at(&self, expr: &Expr, point: &SamplePoint, bits: usize) -> Option<Complex> {
        let fill = |expr: Expr, name| expr.substitute(name, &fraction(&point.parameter(name)));
        (self.numbers)(&expr.free_letters().into_iter().fold(expr.clone(), fill), bits)
    }

    /// Whether it is certain that a rational function is not zero, for general parameters.
    pub fn is_nonzero(&self, f: &Frac) -> bool {
        // A polynomial in letters and π, which is transcendental, is zero only if it is written so.
        let is_free = |var: &Var| {
            matches!(
                self.constants.meaning(var),
                None | Some(Constant::Parameter(_) | Constant::Pi)
            )
        };
        let is_positive = |var: &Var| matches!(self.constants.meaning(var), Some(Constant::Log(_)));
        let vars = f.num().vars();
        if vars.iter().all(|var| is_free(var) || (f.num().is_monomial() && is_positive(var))) {
            return !f.is_zero();
        }
        PRECISIONS.into_iter().zip(shares()).zip(0..).any(|((bits, share), seed)| {
            let numerator = Frac::from(f.num()).with(&t(), &Frac::from(&share));
            let expr = joined(self.writer('x').terms(&numerator));
            let value = self.number_at(&expr, &SamplePoint::with_seed(seed), bits);
            value.is_some_and(|value| !value.contains_zero())
        })
    }
}
