//! Infinite sums of harmonic numbers times a rational function and a power.
//!
//! A product of harmonic numbers is a sum of nested sums `Z(row; N)`, by the stuffle product, and
//! `Σ Z(row; N)·t^N = ±G(word; t)/(1 − t)`. A factor `N` acts on this generating function as
//! `t·d/dt`, and a factor `1/(N − ρ)` as an integration. The sum is its value at the ratio of the
//! power. On the unit circle that is a limit, which is the sum by Abel's theorem if the sum converges.
//!
//! The terms have expansions in `(±1)^N·log(N)^m/N^k`, and these match the terms of the generating
//! function at ±1. So the sum at 1 converges exactly when the function is bounded at 1 and has no
//! pole at −1.
//!
//! With `H(2n)` or `1/(2n + 1)` the sum is taken over `N = 2n`, as the even part of the one over all `N`.

use dashu_base::Abs;
use dashu_int::IBig;
use dashu_ratio::RBig;
use plog_polynomial::field::{Frac, UPoly, root_in};
use plog_syntax::{Bound, Expr, ExprKind, Operation, Operator, Sign};
use plog_zeta::rows::{self, Row};

use super::Scope;
use crate::engine::Engine;
use crate::expansion::laurent;
use crate::function::{Function, Linear, coordinate, is_plain, number, t};
use crate::lower::{lower, term_count, whole_value};
use crate::refusal::{
    Divergence, Limit, MAX_WEIGHT, Obstacle, Refusal, Restriction, Result, Unsupported,
};

/// `Σ coefficient(N)·ratio^N·Z(row; N)`, for ratios by their places. The coordinate stands for `N`.
type Summand = Linear<(usize, Row)>;

struct Summation<'a> {
    body: &'a Expr,
    index: char,
    /// `N = stride·n`
    stride: i64,
    /// The first is 1.
    ratios: Vec<Frac>,
    /// The least `n` from which on the summand has no pole and no harmonic number a negative argument.
    regular_from: IBig,
}

impl Summation<'_> {
    fn refuse<T>(&self) -> Result<T> {
        Err(Unsupported::Sum(self.body.clone().into()).into())
    }

    fn place_of(&mut self, ratio: Frac) -> usize {
        self.ratios.iter().position(|known| *known == ratio).unwrap_or_else(|| {
            self.ratios.push(ratio);
            self.ratios.len() - 1
        })
    }

    fn times(&mut self, a: &Summand, b: &Summand) -> Result<Summand> {
        let mut product = Summand::default();
        for ((j, u), x) in &a.0 {
            for ((k, v), y) in &b.0 {
                if rows::weight(u) + rows::weight(v) > MAX_WEIGHT {
                    return Err(Limit::Weight.into());
                }
                let place = self.place_of(&self.ratios[*j] * &self.ratios[*k]);
                for (row, count) in rows::stuffle(u, v) {
                    product.add_term((place, row), x * y * Frac::integer(count));
                }
            }
        }
        Ok(product)
    }

    fn starts_after(&mut self, last: &RBig) {
        let n = (last / RBig::from(self.stride)).floor() + 1;
        self.regular_from = self.regular_from.clone().max(n);
    }
}

fn plain(coefficient: Frac) -> Summand {
    Summand::term((0, Row::new()), coefficient)
}

impl Engine<'_> {
    pub fn infinite_sum(
        &mut self,
        body: &Expr,
        index: char,
        limits: &[Bound; 2],
        scope: &Scope,
    ) -> Result<Function> {
        let new = |stride| Summation {
            body,
            index,
            stride,
            ratios: vec![Frac::ONE],
            regular_from: IBig::ZERO,
        };
        let mut sum = new(1);
        let first = match limits {
            [Bound::At(first), Bound::Infinity(Sign::Plus)] => whole_value(first),
            _ => None,
        };
        let first = term_count(&first.ok_or_else(|| Restriction::SumLimits.broken_by(body))?)?;
        let summand = match self.summand(body, &mut sum) {
            Err(Obstacle::Refusal(Refusal::Unsupported(Unsupported::Restricted(..)))) => {
                sum = new(2);
                self.summand(body, &mut sum)?
            }
            summand => summand?,
        };
        let start = term_count(&sum.regular_from)?.max(first);
        term_count(&(start - first).into())?;
        let mut total = Function::default();
        for n in first..start {
            let term = lower(&body.substitute(index, &Expr::integer(n)))?;
            total.add(&self.read(&term, scope)?, &Frac::ONE);
        }
        let mut on_circle = Function::default();
        for (place, ratio) in sum.ratios.clone().iter().enumerate() {
            let mut series = Function::default();
            for ((_, row), coefficient) in summand.0.iter().filter(|((it, _), _)| *it == place) {
                series.add(&self.generating(row, coefficient, start * sum.stride)?, &Frac::ONE);
            }
            if series.is_zero() {
                continue;
            }
            if sum.stride == 2 {
                let mirrored = self.substitute(&series, &-coordinate())?;
                series.add(&mirrored, &Frac::ONE);
                series = series.scaled(&Frac::ratio(1, 2));
            }
            let ratio = self.in_scope(ratio, scope);
            if !is_plain(&ratio) {
                return Err(Restriction::RationalBase.broken_by(body).into());
            }
            if ratio.as_rational().is_some_and(|ratio| ratio.abs().is_one()) {
                on_circle.add(&self.substitute(&series, &(ratio * coordinate()))?, &Frac::ONE);
            } else if self.is_positive(&(Frac::ONE - ratio.pow(2)), scope)? {
                let value = self.apply(&series, &ratio, body, scope)?;
                total.add(&value.map(|it| self.in_scope(it, scope)), &Frac::ONE);
            } else {
                return self.diverges(series.0.values(), Divergence::TermsStay);
            }
        }
        let value = self.abel_limit(&on_circle)?;
        total.add_term(Default::default(), self.in_scope(&value, scope));
        Ok(total)
    }

    fn diverges<'a, T>(
        &self,
        witnesses: impl IntoIterator<Item = &'a Frac>,
        how: Divergence,
    ) -> Result<T> {
        match witnesses.into_iter().any(|it| self.is_nonzero(it)) {
            true => Err(how.into()),
            false => Err(Unsupported::UnknownConstant.into()),
        }
    }

    fn abel_limit(&mut self, series: &Function) -> Result<Frac> {
        let opposite = self.substitute(series, &(coordinate() - Frac::ONE))?;
        let poles = self.series(&opposite, -1);
        if !poles.is_zero() {
            return self.diverges(poles.0.values(), Divergence::TermsStay);
        }
        let near = self.substitute(series, &(Frac::ONE - coordinate()))?;
        self.limit(&near).or_else(|((power, _), term)| {
            let how = if power < 0 { Divergence::TermsStay } else { Divergence::TermsFallSlowly };
            self.diverges([&term], how)
        })
    }

    /// `Σ coefficient(N)·Z(row; N)·t^N` from `N = start` on, which is past every pole.
    fn generating(&mut self, row: &Row, coefficient: &Frac, start: i64) -> Result<Function> {
        let (word, sign) = rows::word(row);
        let mut base = Function::term(word, Frac::integer(sign) / (Frac::ONE - coordinate()));
        let head = self.series(&base, start - 1).0.into_iter();
        base.add_term(
            Default::default(),
            -head.map(|((k, _), it)| it * coordinate().pow(k)).sum::<Frac>(),
        );
        let (num, den) = UPoly::fraction(coefficient, &t());
        let mut sum = Function::default();
        for factor in num.quotient(&den).coefficients().iter().rev() {
            sum = self.lowered(&sum);
            sum.add(&base, factor);
        }
        for (pole, _) in self.roots(coefficient.den())?.iter() {
            let shift = number(pole).as_degree().expect("a pole is at a whole number");
            let mut shifted = base.scaled(&coordinate().pow(-shift));
            for factor in laurent(coefficient, pole, -1).1.iter().rev() {
                shifted = self.raised(&shifted)?;
                sum.add(&shifted, &(factor * coordinate().pow(shift)));
            }
        }
        Ok(sum)
    }

    fn summand(&mut self, expr: &Expr, sum: &mut Summation) -> Result<Summand> {
        let n = coordinate() / Frac::integer(sum.stride);
        match &expr.kind {
            _ if !expr.has_letter(sum.index) => Ok(plain(self.constant_factor(expr)?)),
            ExprKind::Symbol(_) => Ok(plain(n)),
            ExprKind::Sum(terms) => {
                terms.iter().try_fold(Summand::default(), |mut total, (sign, it)| {
                    total.add(
                        &self.summand(it, sum)?,
                        &if *sign == Sign::Plus { Frac::ONE } else { -Frac::ONE },
                    );
                    Ok(total)
                })
            }
            ExprKind::Product(factors) => {
                factors.iter().try_fold(plain(Frac::ONE), |product, (operator, it)| {
                    let factor = self.summand(it, sum)?;
                    let factor = if *operator == Operator::Over {
                        self.inverted(&factor, sum)?
                    } else {
                        factor
                    };
                    sum.times(&product, &factor)
                })
            }
            ExprKind::Power(base, exponent) if let Some(whole) = whole_value(exponent) => {
                let base = self.summand(base, sum)?;
                let whole = term_count(&whole).or(Err(Limit::Degree))?;
                let base = if whole < 0 { self.inverted(&base, sum)? } else { base };
                (0..whole.abs()).try_fold(plain(Frac::ONE), |power, _| sum.times(&power, &base))
            }
            ExprKind::Power(base, exponent) if !base.has_letter(sum.index) => {
                let line = self.linear(exponent, sum)?;
                let (slope, offset) =
                    line.ok_or_else(|| Restriction::LinearExponent.broken_by(expr))?;
                let base = self.constant_factor(base)?;
                if base.is_zero() {
                    return Err(Restriction::RationalBase.broken_by(expr).into());
                }
                let ratio = match sum.stride {
                    1 => Some(base.pow(slope)),
                    _ => root_in(&base.pow(slope), 2, &[]).ok().filter(|root| !root.has_i()),
                };
                let ratio = ratio.ok_or_else(|| Restriction::SquareBase.broken_by(expr))?;
                self.reciprocal(&base)?;
                Ok(Summand::term((sum.place_of(ratio), Row::new()), base.pow(offset)))
            }
            ExprKind::Operation(operation)
                if let Operation::HarmonicNumber { argument, order } = &**operation =>
            {
                let line = self.linear(argument, sum)?;
                let line = line.filter(|(slope, _)| (1..=sum.stride).contains(slope));
                let (slope, offset) =
                    line.ok_or_else(|| Restriction::HarmonicArgument.broken_by(expr))?;
                let m = i16::try_from(*order).or(Err(Limit::Weight))?;
                let top = n * Frac::integer(slope);
                let mut value = Summand::term((0, vec![m]), Frac::ONE);
                if slope == 1 && sum.stride == 2 {
                    // The sum up to n is that over the even k up to 2n.
                    value.add_term((0, vec![-m]), Frac::ONE);
                    value = value.scaled(&Frac::integer(2).pow(i64::from(m) - 1));
                }
                term_count(&offset.into())?;
                let term = |j: i64| (&top + Frac::integer(j)).pow(-i64::from(m));
                let (more, fewer) = ((1..=offset).map(term), (offset + 1..=0).map(term));
                value.add(&plain(more.sum::<Frac>() - fewer.sum::<Frac>()), &Frac::ONE);
                sum.starts_after(&RBig::from((-offset - 1) * sum.stride / slope));
                Ok(value)
            }
            _ => sum.refuse(),
        }
    }

    fn constant_factor(&mut self, expr: &Expr) -> Result<Frac> {
        match self.read(expr, &Scope::CONSTANT) {
            Err(Obstacle::Refusal(Refusal::Unsupported(_))) if !expr.free_letters().is_empty() => {
                Err(Restriction::RationalFactor.broken_by(expr).into())
            }
            value => Ok(value?.as_rational().expect("only a function of the variable has words")),
        }
    }

    /// The whole numbers `a` and `b`, if the expression is `a·n + b`.
    fn linear(&mut self, expr: &Expr, sum: &mut Summation) -> Result<Option<(i64, i64)>> {
        let value = self.summand(expr, sum)?;
        let line = value.0.get(&(0, Row::new())).filter(|_| value.0.len() == 1);
        Ok(line.filter(|line| line.den().is_constant()).and_then(|line| {
            let line = UPoly::of_frac(line, &t());
            let slope = line.coefficient(1) * Frac::integer(sum.stride);
            (line.degree() == 1).then_some((slope.as_degree()?, line.coefficient(0).as_degree()?))
        }))
    }

    fn inverted(&mut self, divisor: &Summand, sum: &mut Summation) -> Result<Summand> {
        let (place, coefficient) = match Vec::from_iter(&divisor.0)[..] {
            [] => return self.reciprocal(&Frac::ZERO).map(plain),
            [((place, row), coefficient)] if row.is_empty() => (*place, coefficient),
            _ => return sum.refuse(),
        };
        for (root, _) in self.roots(coefficient.num())?.iter() {
            if !root.is_int() {
                return Err(Restriction::WholePoles.broken_by(sum.body).into());
            }
            sum.starts_after(root);
        }
        let place = sum.place_of(sum.ratios[place].inverse());
        Ok(Summand::term((place, Row::new()), self.reciprocal(coefficient)?))
    }
}
