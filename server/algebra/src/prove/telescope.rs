//! The fast path: sums of products of two functions with small whole coefficients.
//!
//! The result of a chain is such a sum, and its derivative telescopes. Terms borrow their rows from
//! the tree and are dropped as they cancel, so a long result takes almost no memory. Each method
//! gives `None` for an expression of any other shape.

use std::collections::hash_map::Entry;
use std::hash::{Hash, Hasher};

use dashu_ratio::RBig;
use plog_numerics::internal::{Argument, ByLetter, Letter, Polylog, derivative_forms};
use plog_syntax::{Expr, ExprKind, Family, Function, Linear, Operator, Sign};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::endpoint::Endpoint;
use crate::obstacle::Result;
use crate::ring::{Monomial, Partial, Polynomial, Ring, partial_fractions};

/// Keeps the binomial coefficients of partial fractions small.
const MAX_POWER: i32 = 24;
/// Terms that wait to cancel. The longest chain, written level by level, stays below this.
const MAX_OPEN_TERMS: usize = 450_000;
/// A row before a bracket is compared once for each term inside, and this path counts no work.
const MAX_SHARED_ROW: usize = 100;

#[derive(Clone, Copy, Eq, PartialOrd, Ord)]
struct Factor<'a> {
    first: i64,
    argument: Argument,
    family: Family,
    rest: &'a [i64],
}

impl PartialEq for Factor<'_> {
    /// Rows are short, so a loop is quicker than the call to `memcmp` that `==` would make.
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        (self.first, self.rest.len(), self.argument, self.family)
            == (other.first, other.rest.len(), other.argument, other.family)
            && self.rest.iter().zip(other.rest).all(|(a, b)| a == b)
    }
}

impl Hash for Factor<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.first, self.argument, self.family).hash(state);
        self.rest.iter().for_each(|entry| entry.hash(state));
    }
}

impl<'a> Factor<'a> {
    fn new(family: Family, row: &'a [i64], argument: Argument) -> Option<Self> {
        let (&first, rest) = row.split_first()?;
        Some(Self {
            first,
            argument,
            family: if rest.is_empty() { Family::Li } else { family },
            rest,
        })
    }

    fn without_first(self) -> Option<Self> {
        Self::new(self.family, self.rest, self.argument)
    }
}

/// `coefficient · x^powers[0] · (1−x)^powers[1] · factors`
#[derive(Clone, Copy)]
struct Term<'a> {
    coefficient: i64,
    powers: ByLetter<i32>,
    factors: [Option<Factor<'a>>; 2],
}

impl<'a> Term<'a> {
    fn unit(sign: Sign) -> Self {
        let coefficient = if sign == Sign::Plus { 1 } else { -1 };
        Self { coefficient, powers: Default::default(), factors: [None; 2] }
    }

    fn scale(&mut self, by: i64) -> Option<()> {
        self.coefficient = self.coefficient.checked_mul(by)?;
        Some(())
    }

    fn raise(&mut self, letter: Letter, by: i32) -> Option<()> {
        self.powers[letter.index()] += by;
        (self.powers[letter.index()].abs() <= MAX_POWER).then_some(())
    }

    fn push(&mut self, factor: Factor<'a>) -> Option<()> {
        *self.factors.iter_mut().find(|place| place.is_none())? = Some(factor);
        Some(())
    }

    #[inline]
    fn multiply(&mut self, expr: &'a Expr) -> Option<()> {
        match &expr.kind {
            ExprKind::Polylog(polylog) => self.push(Factor::new(
                polylog.family,
                &polylog.row,
                Argument::of(&polylog.argument)?,
            )?),
            ExprKind::Number(_) => self.scale(expr.as_integer()?.try_into().ok()?),
            ExprKind::Power(base, exponent)
                if exponent.as_integer() == Some(2)
                    && matches!(base.kind, ExprKind::Polylog(_)) =>
            {
                self.multiply(base)?;
                self.multiply(base)
            }
            ExprKind::Call(Function::Log, argument) => {
                self.scale(-1)?;
                self.push(Factor::new(Family::Li, &[1], as_linear(argument)?.complement())?)
            }
            _ => self.raise(as_linear(expr)?.root(), 1),
        }
    }
}

fn as_linear(expr: &Expr) -> Option<Argument> {
    expr.as_linear()
        .map(|linear| if linear == Linear::X { Argument::X } else { Argument::OneMinusX })
}

/// Visits the terms of `term · expr`. A product may hold one bracketed sum.
fn each_term<'a>(
    expr: &'a Expr,
    mut term: Term<'a>,
    visit: &mut impl FnMut(Term<'a>) -> Option<()>,
) -> Option<()> {
    match &expr.kind {
        ExprKind::Sum(summands) => summands.iter().try_for_each(|(sign, summand)| {
            let mut term = term;
            term.scale(Term::unit(*sign).coefficient)?;
            each_term(summand, term, visit)
        }),
        ExprKind::Product(factors) => {
            let mut bracket = None;
            for (operator, factor) in factors {
                match (operator, &factor.kind) {
                    (Operator::Over, _) => term.raise(as_linear(factor)?.root(), -1)?,
                    (_, ExprKind::Sum(_) | ExprKind::Product(_)) if bracket.is_none() => {
                        bracket = Some(factor);
                    }
                    _ => term.multiply(factor)?,
                }
            }
            match bracket {
                Some(_) if term.factors.iter().flatten().any(|f| f.rest.len() > MAX_SHARED_ROW) => {
                    None
                }
                Some(bracket) => each_term(bracket, term, visit),
                None => visit(term),
            }
        }
        _ => {
            term.multiply(expr)?;
            visit(term)
        }
    }
}

type Key<'a> = (Partial, [Option<Factor<'a>>; 2]);

/// A sum of terms. A short list holds those that are likely to cancel next; a map holds the
/// overflow. No key is in both.
#[derive(Default)]
pub(super) struct Telescope<'a> {
    recent: SmallVec<[(Key<'a>, i128); 8]>,
    others: FxHashMap<Key<'a>, i128>,
    /// For each end, whether some differentiated term may not vanish there.
    stays: [bool; 2],
}

impl<'a> Telescope<'a> {
    pub fn is_zero(&self) -> bool {
        self.recent.is_empty() && self.others.is_empty()
    }

    /// Whether all that was differentiated vanishes at 0, or all of it at 1.
    pub fn vanishes_at_an_end(&self) -> bool {
        self.stays != [true; 2]
    }

    /// Adds the derivative of the result, less the integrand.
    pub fn add_gap(&mut self, integrand: &'a Expr, result: &'a Expr) -> Option<&Self> {
        each_term(integrand, Term::unit(Sign::Minus), &mut |term| self.add_term(term))?;
        self.add_derivative(result, Sign::Plus)?;
        Some(self)
    }

    pub fn add_derivative(&mut self, expr: &'a Expr, sign: Sign) -> Option<()> {
        each_term(expr, Term::unit(sign), &mut |term| self.add_derivative_of_term(term))
    }

    fn add_derivative_of_term(&mut self, term: Term<'a>) -> Option<()> {
        for end in Endpoint::BOTH {
            let t = end.distance();
            let all_vanish = term.factors.iter().flatten().all(|factor| factor.argument == t);
            let has_pole = term.powers[t.root().index()] < 0;
            self.stays[end as usize] |= !all_vanish || term.factors[0].is_none() || has_pole;
        }
        for letter in Letter::ALL {
            let power = term.powers[letter.index()];
            if power != 0 {
                let mut derivative = term;
                derivative.scale(i64::from(power) * letter.denominator().slope())?;
                derivative.raise(letter, -1)?;
                self.add_term(derivative)?;
            }
        }
        for (place, factor) in term.factors.into_iter().enumerate() {
            let Some(factor) = factor else { continue };
            let Factor { first, argument, family, rest } = factor;
            let mut lowered = term;
            lowered.scale(argument.slope())?;
            lowered.factors[place] = match first {
                1 => factor.without_first(),
                _ => Some(Factor { first: first.checked_sub(1)?, ..factor }),
            };
            for &letter in derivative_forms(family, first, rest.is_empty()) {
                let mut derivative = lowered;
                derivative.raise(argument.preimage(letter), -1)?;
                self.add_term(derivative)?;
            }
        }
        Some(())
    }

    fn add_term(&mut self, mut term: Term<'a>) -> Option<()> {
        for place in 0..2 {
            // Li(0,c)(u) = u/(1−u) · Li(c)(u), and Le(0,c)(u) = Le(c)(u)/(1−u).
            while let Some(factor @ Factor { first: 0, .. }) = term.factors[place] {
                term.raise(factor.argument.root(), (factor.family == Family::Li).into())?;
                term.raise(factor.argument.preimage(Letter::One), -1)?;
                term.factors[place] = factor.without_first();
            }
        }
        let [a, b] = term.factors;
        let factors = if a < b { [b, a] } else { [a, b] };
        let coefficient = i128::from(term.coefficient);
        match term.powers {
            [i, 0] => self.add_key((Partial::Power(i), factors), coefficient),
            [0, j @ ..0] => self.add_key((Partial::Pole(-j), factors), coefficient),
            [i, j] => {
                for (partial, count) in partial_fractions(i, j) {
                    let product = term.coefficient.checked_mul(count.try_into().ok()?)?;
                    self.add_key((partial, factors), product.into());
                }
            }
        }
        (self.others.len() <= MAX_OPEN_TERMS).then_some(())
    }

    #[inline(always)]
    fn add_key(&mut self, key: Key<'a>, coefficient: i128) {
        let is_same = |((partial, [a, b]), _): &(Key<'a>, i128)| {
            *a == key.1[0] && *b == key.1[1] && *partial == key.0
        };
        if let Some(place) = self.recent.iter().rposition(is_same) {
            self.recent[place].1 += coefficient;
            if self.recent[place].1 == 0 {
                self.recent.swap_remove(place);
            }
        } else if self.others.is_empty() && self.recent.len() < self.recent.inline_size() {
            self.recent.push((key, coefficient));
        } else {
            self.add_to_others(key, coefficient);
        }
    }

    #[inline(never)]
    fn add_to_others(&mut self, key: Key<'a>, coefficient: i128) {
        match self.others.entry(key) {
            Entry::Occupied(known) if *known.get() == -coefficient => _ = known.remove(),
            place => *place.or_default() += coefficient,
        }
    }

    pub fn into_polynomial(self, ring: &mut Ring) -> Result<Polynomial> {
        ring.work.spend(8 * self.others.len() as u64)?;
        let mut sum = Polynomial::default();
        for ((partial, factors), coefficient) in self.recent.into_iter().chain(self.others) {
            let mut monomial = Monomial::default().with_partial(partial);
            for Factor { first, argument, family, rest } in factors.into_iter().flatten() {
                let row = [first].into_iter().chain(rest.iter().copied()).collect();
                let atom = ring.polylog_id(Polylog::new(family, row, argument));
                monomial = monomial.exchanged(None, Some(atom));
            }
            sum.add_term(monomial, RBig::from(coefficient));
        }
        Ok(sum)
    }
}
