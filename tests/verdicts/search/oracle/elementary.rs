//! The elementary functions and those of whole numbers, each by its real definition.

use plog_syntax::Function;

use super::estimate::{Estimate, Gap, Value};

const ONE: Estimate = Estimate::exact(1.0);

pub fn call(function: Function, u: Estimate) -> Value {
    use Function::*;
    match function {
        Sin | Cos if u.error > 1e-3 || u.value.abs() > 1e12 => Err(Gap::Unclear),
        Abs => Ok(u.abs()),
        Exp if u.value + u.error < -800.0 => Ok(Estimate::rounded(0.0)),
        Exp => u.map(f64::exp),
        Log => u.map(f64::ln),
        Sqrt => u.map(f64::sqrt),
        Sin => u.map(f64::sin),
        Cos => u.map(f64::cos),
        Sinh => u.map(f64::sinh),
        Cosh => u.map(f64::cosh),
        Tanh => u.map(f64::tanh),
        Asin => u.map(f64::asin),
        Acos => u.map(f64::acos),
        Atan => u.map(f64::atan),
        Asinh => u.map(f64::asinh),
        Acosh => u.map(f64::acosh),
        Atanh => u.map(f64::atanh),
        Tan => call(Sin, u)?.over(call(Cos, u)?),
        Cot => call(Cos, u)?.over(call(Sin, u)?),
        Coth => ONE.over(call(Tanh, u)?),
        Sec => ONE.over(call(Cos, u)?),
        Csc => ONE.over(call(Sin, u)?),
        Sech => ONE.over(call(Cosh, u)?),
        Csch => ONE.over(call(Sinh, u)?),
        Acot => call(Atan, ONE.over(u)?),
        Asec => call(Acos, ONE.over(u)?),
        Acsc => call(Asin, ONE.over(u)?),
        Acoth => call(Atanh, ONE.over(u)?),
        Asech => call(Acosh, ONE.over(u)?),
        Acsch => call(Asinh, ONE.over(u)?),
    }
}

pub fn power(base: Estimate, exponent: Estimate) -> Value {
    match exponent.as_whole() {
        Some(0.0) => base.over(base).map(|_| ONE),
        Some(whole @ ..0.0) => power(ONE.over(base)?, Estimate::exact(-whole)),
        Some(whole @ ..1e18) => {
            let (mut result, mut square, mut rest) = (ONE, base, whole as u64);
            while rest > 0 {
                if rest % 2 == 1 {
                    result = result * square;
                }
                (square, rest) = (square * square, rest / 2);
            }
            result.finite()
        }
        _ if base.value == 0.0 && base.error == 0.0 && exponent.value > exponent.error => Ok(base),
        _ if base.value < 0.0
            && !(exponent - Estimate::exact(exponent.value.round())).is_nonzero() =>
        {
            Err(Gap::Unclear)
        }
        _ => call(Function::Exp, call(Function::Log, base)? * exponent),
    }
}

fn small_natural(number: Estimate) -> Result<u32, Gap> {
    let whole = number.as_whole().filter(|whole| (0.0..=1000.0).contains(whole));
    whole.map(|whole| whole as u32).ok_or(Gap::Unclear)
}

pub fn factorial(number: Estimate) -> Value {
    (1..=small_natural(number)?).fold(ONE, |product, k| product * f64::from(k)).finite()
}

pub fn binomial(above: Estimate, below: Estimate) -> Value {
    let above = f64::from(small_natural(above)?);
    (0..small_natural(below)?)
        .map(f64::from)
        .try_fold(ONE, |product, k| (product * (above - k)).over(Estimate::exact(k + 1.0)))
}

/// `1 + 1/2^order + … + 1/u^order`. It is continued to real `u` by the formula of Euler and Maclaurin,
/// since the tail of a sum is found as an integral.
pub fn harmonic(u: Estimate, order: u32) -> Value {
    const DIRECT: u32 = 40;
    let s = f64::from(order);
    let term = |k: f64| k.powf(-s);
    let first = |count: u32| (1..=count).map(f64::from).map(term).sum::<f64>();
    // This is the sum up to `y`, but for a constant.
    let asymptotic = |y: f64| {
        let rising = s * (s + 1.0) * (s + 2.0);
        let corrections = 0.5 - s / (12.0 * y) + rising / (720.0 * y.powi(3))
            - rising * (s + 3.0) * (s + 4.0) / (30240.0 * y.powi(5));
        term(y) * corrections + if order == 1 { y.ln() } else { y * term(y) / (1.0 - s) }
    };
    let value = match small_natural(u) {
        Ok(count @ ..=DIRECT) => first(count),
        _ if u.value < f64::from(DIRECT) => return Err(Gap::Unclear),
        _ => first(DIRECT) + asymptotic(u.value) - asymptotic(f64::from(DIRECT)),
    };
    Estimate { value, error: 1e-14 * value + u.error * term(u.value.max(1.0)) }.finite()
}
