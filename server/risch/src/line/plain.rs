//! Writes a function with few kinds of node, so that the other modules need few rules.
//!
//! A **plain** tree has sums, products, powers with a constant exponent, `exp`, `log`, `abs`, `sin`,
//! `cos`, `atan` and `asin`. It has the same value as the original wherever that is real, but for
//! single points, and it is real nowhere else.

use plog_syntax::{Constant, Expr, ExprKind, Function};

use super::constant::{BITS, number, size};
use super::outcome::{Found, Unsettled};
use crate::ball::Error;
use crate::work::{Stop, spend};

pub(crate) fn plain(expr: &Expr, variable: char) -> Found<Expr> {
    let inner = |expr| plain(expr, variable);
    let log = |u| Expr::call(Function::Log, u);
    let tree = match &expr.kind {
        ExprKind::Constant(Constant::I) => return Err(Unsettled::NotReal(expr.clone()).into()),
        ExprKind::Number(_) | ExprKind::Symbol(_) | ExprKind::Constant(_) => expr.clone(),
        ExprKind::Sum(_) => return expr.try_map_children(|child| plain(child, variable)),
        ExprKind::Product(_) => expr.try_map_children(|child| plain(child, variable))?,
        ExprKind::Call(function, argument) => call(*function, inner(argument)?),
        ExprKind::LogBase { base, argument } => log(inner(argument)?) / log(inner(base)?),
        ExprKind::Power(base, exponent) if base.kind == ExprKind::Constant(Constant::E) => {
            Expr::call(Function::Exp, inner(exponent)?)
        }
        ExprKind::Power(base, exponent) if exponent.has_letter(variable) => {
            let log = log(inner(base)?);
            require_real(&log, expr)?;
            Expr::call(Function::Exp, inner(exponent)? * log)
        }
        ExprKind::Power(base, exponent) => inner(base)?.pow(inner(exponent)?),
        _ => return Err(Unsettled::Form(expr.clone()).into()),
    };
    spend(40 * size(&tree));
    if expr.children().next().is_some() {
        require_real(expr, expr)?;
    }
    Ok(tree)
}

/// Looks at numbers only. What holds a letter is looked at piece by piece.
fn require_real(part: &Expr, whole: &Expr) -> Found<()> {
    if !part.free_letters().is_empty() {
        return Ok(());
    }
    let mut values = BITS.into_iter().map(|bits| Ok(number(part, bits)?.ball(bits)));
    match values.find(|value| !matches!(value, Err(Error::Imprecise))) {
        Some(Ok(value)) if value.is_real() => Ok(()),
        Some(Err(Error::TooLarge)) => Err(Stop::Work.into()),
        Some(_) => Err(Unsettled::NotReal(whole.clone()).into()),
        None => Err(Unsettled::Constant.into()),
    }
}

fn call(function: Function, argument: Expr) -> Expr {
    use Function::*;
    let u = || argument.clone();
    let of = |function| call(function, u());
    let of_reciprocal = |function| call(function, Expr::integer(1) / u());
    let (one, two) = (|| Expr::integer(1), || Expr::integer(2));
    match function {
        Exp | Log | Abs | Sin | Cos | Atan | Asin => Expr::call(function, argument),
        Sqrt => argument.pow(one() / two()),
        Tan => of(Sin) / of(Cos),
        Cot => of(Cos) / of(Sin),
        Sec => one() / of(Cos),
        Csc => one() / of(Sin),
        Sinh => (of(Exp) - call(Exp, -u())) / two(),
        Cosh => (of(Exp) + call(Exp, -u())) / two(),
        Tanh => one() - two() / (call(Exp, two() * u()) + one()),
        Coth => one() + two() / (call(Exp, two() * u()) - one()),
        Sech => one() / of(Cosh),
        Csch => one() / of(Sinh),
        Acos => Expr::from(ExprKind::Constant(Constant::Pi)) / two() - of(Asin),
        Asinh => call(Log, u() + call(Sqrt, u().pow(two()) + one())),
        Acosh => call(Log, u() + call(Sqrt, u().pow(two()) - one())),
        Atanh => (call(Log, one() + u()) - call(Log, one() - u())) / two(),
        Acot => of_reciprocal(Atan),
        Asec => of_reciprocal(Acos),
        Acsc => of_reciprocal(Asin),
        Acoth => of_reciprocal(Atanh),
        Asech => of_reciprocal(Acosh),
        Acsch => of_reciprocal(Asinh),
    }
}
