//! Differentiates an expression tree by the rules of calculus, with no use of the tower.

use std::sync::atomic::AtomicBool;

use plog_syntax::{Constant, Expr, ExprKind, Function, Operation, Operator, Sign};

use super::Domain;
use crate::work::{self, Stop, spend};

const BUDGET: i64 = 60_000_000;
/// Each derivative may make a tree a few levels deeper, and all that walks a tree recurses.
const MAX_DEPTH: usize = 150;

/// Differentiates the functions that are not elementary. For `F(u)` it gives `u` and `F′(u)`.
pub type OtherFunctions<'a> = &'a dyn Fn(&Expr) -> Option<(Expr, Expr)>;

/// Why a derivative was not carried out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NoDerivative {
    /// There is a rootsum whose roots move, `abs` of a root, or a function with no rule.
    NoRule,
    TooLarge,
    Cancelled,
}

/// The same function with no derivative left in it. A derivative exists only where its body does,
/// so the domain is narrowed to that.
pub fn carry_out_derivatives(
    expr: &Expr,
    domain: &mut Domain,
    others: OtherFunctions,
    cancel: &AtomicBool,
) -> Result<Expr, NoDerivative> {
    work::run(BUDGET, cancel, || carry_out(expr, domain, others)).unwrap_or_else(|stop| {
        Err(if stop == Stop::Cancelled { NoDerivative::Cancelled } else { NoDerivative::TooLarge })
    })
}

fn carry_out(
    expr: &Expr,
    domain: &mut Domain,
    others: OtherFunctions,
) -> Result<Expr, NoDerivative> {
    let ExprKind::Operation(operation) = &expr.kind else {
        return expr.try_map_children(|child| carry_out(child, domain, others));
    };
    let Operation::Derivative { body, variable, order } = &**operation else {
        let is_derivative =
            |part: &Expr| matches!(part.as_operation(), Some(Operation::Derivative { .. }));
        return expr
            .find(&is_derivative)
            .map_or_else(|| Ok(expr.clone()), |_| Err(NoDerivative::NoRule));
    };
    let mut value = carry_out(body, domain, others)?;
    domain.require_real(&value);
    domain.on_intervals |= *variable == domain.0.variable;
    for _ in 0..*order {
        let mut differentiator = Differentiator::new(*variable, others);
        let slope = differentiator.derivative(&value);
        domain.under_abs.append(&mut differentiator.real_arguments);
        match slope {
            _ if differentiator.is_beyond => return Err(NoDerivative::NoRule),
            Some(slope) if depth(&slope) > MAX_DEPTH => return Err(NoDerivative::TooLarge),
            Some(slope) => value = slope,
            // What is constant may still have no value.
            None => return Ok(Expr { span: expr.span, ..Expr::integer(0) * value }),
        }
    }
    Ok(Expr { span: expr.span, ..value })
}

/// The derivative by the variable of the domain, which is narrowed to where the rules hold.
pub(super) fn differentiate(expr: &Expr, domain: &mut Domain) -> Option<Expr> {
    let mut differentiator = Differentiator::new(domain.variable(), &|_| None);
    let slope = differentiator.derivative(expr).unwrap_or_else(|| Expr::integer(0));
    domain.under_abs.append(&mut differentiator.real_arguments);
    domain.on_intervals = true;
    (!differentiator.is_beyond).then_some(slope)
}

/// The derivative of an elementary function, wherever the arguments of `abs` are real.
pub(crate) fn slope(expr: &Expr, variable: char) -> Option<Expr> {
    differentiate(expr, &mut Domain::real_line(variable))
}

struct Differentiator<'a> {
    variable: char,
    others: OtherFunctions<'a>,
    /// The arguments of `abs`. The rule for it holds where they are real.
    real_arguments: Vec<Expr>,
    is_beyond: bool,
}

impl<'a> Differentiator<'a> {
    fn new(variable: char, others: OtherFunctions<'a>) -> Self {
        Self { variable, others, real_arguments: Vec::new(), is_beyond: false }
    }

    /// `None` stands for zero.
    fn derivative(&mut self, expr: &Expr) -> Option<Expr> {
        match &expr.kind {
            ExprKind::Number(_) | ExprKind::Constant(_) | ExprKind::Zeta(_) => None,
            ExprKind::Symbol(name) => (*name == self.variable).then(|| number(1)),
            ExprKind::Polylog(_) | ExprKind::Operation(_) => {
                let rule = (self.others)(expr);
                self.is_beyond |= rule.is_none();
                let (argument, outer) = rule?;
                Some(times(self.derivative(&argument)?, copy(&outer)))
            }
            ExprKind::Call(function, u) => self.of_call(*function, u),
            ExprKind::LogBase { base, argument } => {
                let [above, below] = [argument, base].map(|u| Expr::call(Function::Log, copy(u)));
                self.derivative(&(above / below))
            }
            ExprKind::RootSum { variable, .. } if *variable == self.variable => None,
            ExprKind::RootSum { polynomial, variable, body } => {
                let moves = self.derivative(polynomial).is_some();
                self.is_beyond |= moves;
                let outside = self.real_arguments.len();
                let (polynomial, body) =
                    (Box::new(copy(polynomial)), Box::new(self.derivative(body)?));
                let is_root = |inner: &Expr| inner.kind == ExprKind::Symbol(*variable);
                self.is_beyond |=
                    self.real_arguments[outside..].iter().any(|u| u.find(&is_root).is_some());
                Some(ExprKind::RootSum { polynomial, variable: *variable, body }.into())
            }
            ExprKind::Sum(summands) => sum(summands
                .iter()
                .filter_map(|(sign, term)| Some((*sign, self.derivative(term)?)))),
            ExprKind::Product(factors) => sum((0..factors.len()).filter_map(|k| {
                let (operator, factor) = &factors[k];
                let mut product = vec![(Operator::Times, self.derivative(factor)?)];
                let others = factors[..k].iter().chain(&factors[k + 1..]);
                product.extend(others.map(|(operator, factor)| (*operator, copy(factor))));
                if *operator == Operator::Over {
                    product.push((Operator::Over, square(copy(factor))));
                }
                let sign = if *operator == Operator::Over { Sign::Minus } else { Sign::Plus };
                Some((sign, Expr::product(product)))
            })),
            ExprKind::Power(base, exponent) => {
                let by_base = self.derivative(base).map(|slope| {
                    let lower = match exponent.as_integer() {
                        Some(whole @ 1..) => Expr::integer(whole - 1),
                        _ => copy(exponent) - number(1),
                    };
                    let lower = copy(base).pow(lower);
                    times(times(copy(exponent), lower), slope)
                });
                let by_exponent = self.derivative(exponent).map(|slope| match base.kind {
                    ExprKind::Constant(Constant::E) => times(copy(expr), slope),
                    _ => times(times(copy(expr), Expr::call(Function::Log, copy(base))), slope),
                });
                sum(by_base.into_iter().chain(by_exponent).map(|term| (Sign::Plus, term)))
            }
        }
    }

    fn of_call(&mut self, function: Function, argument: &Expr) -> Option<Expr> {
        use Function::*;
        if let (Log, ExprKind::Call(Abs, inner)) = (function, &argument.kind) {
            let slope = self.derivative(inner)?;
            self.real_arguments.push(copy(inner));
            return Some(slope / copy(inner));
        }
        let u = || copy(argument);
        if let Some(plain) = of_reciprocal(function) {
            return self.of_call(plain, &(number(1) / u()));
        }
        let slope = self.derivative(argument)?;
        let of = |function| Expr::call(function, u());
        let one = || number(1);
        let root = |radicand| Expr::call(Sqrt, radicand);
        Some(match function {
            Log => slope / u(),
            Sqrt => slope / (number(2) * of(Sqrt)),
            Abs => {
                self.real_arguments.push(u());
                times(slope, u()) / of(Abs)
            }
            Sin => times(slope, of(Cos)),
            Cos => -times(slope, of(Sin)),
            Tan => slope / square(of(Cos)),
            Cot => -(slope / square(of(Sin))),
            Sec => times(slope, of(Sec) * of(Tan)),
            Csc => -times(slope, of(Csc) * of(Cot)),
            Sinh => times(slope, of(Cosh)),
            Cosh => times(slope, of(Sinh)),
            Tanh => slope / square(of(Cosh)),
            Coth => -(slope / square(of(Sinh))),
            Sech => -times(slope, of(Sech) * of(Tanh)),
            Csch => -times(slope, of(Csch) * of(Coth)),
            Asin => slope / root(one() - square(u())),
            Acos => -(slope / root(one() - square(u()))),
            Atan => slope / (one() + square(u())),
            Asinh => slope / root(square(u()) + one()),
            Acosh => slope / (root(u() - one()) * root(u() + one())),
            Atanh => slope / (one() - square(u())),
            Exp | Acot | Asec | Acsc | Acoth | Asech | Acsch => times(slope, of(Exp)),
        })
    }
}

/// `g` with `function(u) = g(1/u)`.
fn of_reciprocal(function: Function) -> Option<Function> {
    use Function::*;
    let pairs =
        [(Acot, Atan), (Asec, Acos), (Acsc, Asin), (Acoth, Atanh), (Asech, Acosh), (Acsch, Asinh)];
    pairs.into_iter().find(|&(reciprocal, _)| reciprocal == function).map(|(_, plain)| plain)
}

fn copy(expr: &Expr) -> Expr {
    spend(60 * size(expr));
    expr.clone()
}

fn size(expr: &Expr) -> usize {
    let digits = if let ExprKind::Number(number) = &expr.kind { number.digits.len() } else { 0 };
    1 + digits / 64 + expr.children().map(size).sum::<usize>()
}

fn depth(expr: &Expr) -> usize {
    1 + expr.children().map(depth).max().unwrap_or(0)
}

fn number(value: u8) -> Expr {
    Expr::integer(value)
}

/// `None` if there is no term.
fn sum(terms: impl Iterator<Item = (Sign, Expr)>) -> Option<Expr> {
    let mut terms = terms.peekable();
    terms.peek().is_some().then(|| Expr::sum(terms))
}

fn times(a: Expr, b: Expr) -> Expr {
    match (a.as_integer(), b.as_integer()) {
        (Some(1), _) => b,
        (_, Some(1)) => a,
        _ => a * b,
    }
}

fn square(base: Expr) -> Expr {
    base.pow(number(2))
}
