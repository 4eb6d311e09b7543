//! The value of any formula in floating point, by the real definition of each form. It shares the
//! tree with the engines and nothing else, and abstains where it is unsure.

mod elementary;
mod estimate;
mod limits;
mod polylog;
mod quadrature;
mod roots;
mod sums;
mod work;

use plog_syntax::{Bound, Constant, Expr, ExprKind, Family, Function, Operation, Operator, Sign};

use elementary::call;
pub use estimate::{Estimate, Gap, Value, both};
pub use work::Work;

/// The values of the free letters.
pub type Point = [(char, f64)];

const ZERO: Estimate = Estimate::exact(0.0);
const ONE: Estimate = Estimate::exact(1.0);

#[derive(Clone, Copy)]
pub struct Oracle<'a> {
    point: &'a Point,
    /// The innermost letter that is bound, with its value and the oracle outside its binder.
    binding: Option<(char, Estimate, &'a Self)>,
    work: &'a Work,
}

impl<'a> Oracle<'a> {
    pub fn new(point: &'a Point, work: &'a Work) -> Self {
        Self { point, binding: None, work }
    }

    fn letter(&self, name: char) -> Value {
        match self.binding {
            Some((bound, value, _)) if bound == name => Ok(value),
            Some((_, _, outside)) => outside.letter(name),
            None => {
                let found = self.point.iter().find(|(letter, _)| *letter == name);
                found.map(|(_, value)| Estimate::exact(*value)).ok_or(Gap::Unclear)
            }
        }
    }

    fn curve(&self, body: &Expr, letter: char) -> impl Fn(Estimate) -> Value {
        move |value| Oracle { binding: Some((letter, value, self)), ..*self }.value(body)
    }

    pub fn derivative(&self, body: &Expr, letter: char, order: u32) -> Value {
        limits::derivative(&self.curve(body, letter), self.letter(letter)?, order)
    }

    pub fn value(&self, expr: &Expr) -> Value {
        self.work.spend(1)?;
        match &expr.kind {
            ExprKind::Number(number) => {
                let digits: f64 = number.digits.parse().expect("digits");
                let digits =
                    if digits < 9e15 { Estimate::exact(digits) } else { Estimate::rounded(digits) };
                digits.over(Estimate::exact(10_f64.powi(number.decimals as i32)))
            }
            ExprKind::Symbol(name) => self.letter(*name),
            ExprKind::Constant(Constant::Pi) => Ok(Estimate::rounded(std::f64::consts::PI)),
            ExprKind::Constant(Constant::E) => Ok(Estimate::rounded(std::f64::consts::E)),
            ExprKind::Constant(Constant::I) => Err(Gap::NotReal),
            ExprKind::Zeta(row) => polylog::polylog(Family::Li, row, ONE, self.work),
            ExprKind::Polylog(function) => {
                let argument = self.value(&function.argument.to_expr())?;
                polylog::polylog(function.family, &function.row, argument, self.work)
            }
            ExprKind::Call(function, argument) => call(*function, self.value(argument)?),
            ExprKind::LogBase { base, argument } => {
                let log = |expr| call(Function::Log, self.value(expr)?);
                let (above, below) = both(log(argument), log(base))?;
                above.over(below)
            }
            ExprKind::RootSum { polynomial, variable, body } => {
                self.work.spend(1000)?;
                roots::root_sum(polynomial, *variable, body, &|part| self.value(part))
            }
            ExprKind::Sum(terms) => estimate::total(terms.iter().map(|(sign, term)| {
                self.value(term).map(|term| if *sign == Sign::Plus { term } else { -term })
            })),
            ExprKind::Product(factors) => {
                let mut product = Ok(ONE);
                for (operator, factor) in factors {
                    product =
                        both(product, self.value(factor)).and_then(
                            |(left, right)| match operator {
                                Operator::Times => (left * right).finite(),
                                Operator::Over => left.over(right),
                            },
                        );
                }
                product
            }
            ExprKind::Power(base, exponent) => {
                let (base, exponent) = both(self.value(base), self.value(exponent))?;
                elementary::power(base, exponent)
            }
            ExprKind::Operation(operation) => self.operation(operation),
        }
    }

    fn operation(&self, operation: &Operation) -> Value {
        match operation {
            Operation::Derivative { body, variable, order } => {
                self.derivative(body, *variable, *order)
            }
            Operation::Integral { body, variable, limits: Some(limits) } => {
                self.integral(body, *variable, self.ends(limits)?)
            }
            Operation::Integral { body, variable, limits: None } => {
                // Its constant is chosen so that it is zero at the point. Only its slope means anything.
                let start = Oracle::new(self.point, self.work).letter(*variable)?;
                self.value(body)?;
                self.integral(body, *variable, [start, self.letter(*variable)?])
            }
            Operation::Difference { body, variable, limits } => {
                let ([from, to], curve) = (self.ends(limits)?, self.curve(body, *variable));
                if (to.value - from.value).abs() < 0.01 || from.value == to.value {
                    return Err(Gap::Unclear);
                }
                let side = (to.value - from.value).signum();
                let (start, end) =
                    both(limits::limit(&curve, from, side), limits::limit(&curve, to, -side))?;
                Ok(end - start)
            }
            Operation::Sum { body, index, limits } => {
                let ([first, last], term) = (self.ends(limits)?, self.curve(body, *index));
                match (first.as_whole(), last.as_whole()) {
                    (Some(first), Some(last)) => sums::finite(&term, first, last),
                    (Some(first), _) if last.value == f64::INFINITY => sums::infinite(&term, first),
                    _ => Err(Gap::Unclear),
                }
            }
            Operation::HarmonicNumber { argument, order } => {
                self.work.spend(10)?;
                elementary::harmonic(self.value(argument)?, *order)
            }
            Operation::Iterated { letters, argument } => {
                let letters: Result<Vec<_>, _> = letters.iter().map(|a| self.value(a)).collect();
                polylog::iterated(&letters?, self.value(argument)?, self.work)
            }
            Operation::HarmonicPolylog { entries, argument } => {
                polylog::harmonic(entries, self.value(argument)?, self.work)
            }
            Operation::Nielsen { n, p, argument } => {
                let row = [vec![i64::from(*n) + 1], vec![1; *p as usize - 1]].concat();
                polylog::polylog(Family::Li, &row, self.value(argument)?, self.work)
            }
            Operation::EulerSum { entries, bars, is_starred } => {
                let signs = bars.iter().map(|has_bar| if *has_bar { -1.0 } else { 1.0 });
                let family = if *is_starred { Family::Le } else { Family::Li };
                let row = Vec::from_iter(entries.iter().copied().zip(signs));
                polylog::nested_sum(family, &row, ONE, self.work)
            }
            Operation::Factorial(number) => elementary::factorial(self.value(number)?),
            Operation::Binomial(above, below) => {
                elementary::binomial(self.value(above)?, self.value(below)?)
            }
            Operation::Value(body) | Operation::For { body, .. } => self.value(body),
            other => panic!("the oracle has no definition of {other:?}"),
        }
    }

    pub fn ends(&self, limits: &[Bound; 2]) -> Result<[Estimate; 2], Gap> {
        let [from, to] = limits.each_ref().map(|limit| match limit {
            Bound::At(expr) => self.value(expr),
            Bound::Infinity(Sign::Plus) => Ok(Estimate::exact(f64::INFINITY)),
            Bound::Infinity(Sign::Minus) => Ok(Estimate::exact(f64::NEG_INFINITY)),
        });
        both(from, to).map(Into::into)
    }

    fn integral(&self, body: &Expr, letter: char, [from, to]: [Estimate; 2]) -> Value {
        if from.value > to.value {
            return self.integral(body, letter, [to, from]).map(|value| -value);
        }
        if from.value == to.value {
            return self.curve(body, letter)(from).map(|_| ZERO).map_err(|_| Gap::Unclear);
        }
        let mut parts = Vec::new();
        quadrature::breaking_parts(body, false, &mut parts);
        let cuts = parts.iter().flat_map(|part| {
            quadrature::sign_changes(&self.curve(part, letter), from.value, to.value)
        });
        let found = quadrature::integral(&self.curve(body, letter), [from, to], cuts.collect());
        // A tail that was cut short for lack of work must not pass for a small one.
        self.work.spend(1).and(found)
    }
}
