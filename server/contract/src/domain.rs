//! Where a claim is meant to hold.

use plog_syntax::{Bound, Expr, ExprKind, Function, Sign};

/// The real values of the letters at which the conditions below hold and both sides of a statement
/// are real. Real means real at every step: `sqrt(x)^2` is not real at −1. Isolated values of the
/// variable do not count, but for those that make an exponent whole.
///
/// If it is proved that nothing is real there, the statement is about the principal branches, and
/// only `positive` still binds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Domain {
    pub variable: char,
    /// The letters that lie in an interval. `positive` says the same, so an engine may read either.
    pub intervals: Vec<Range>,
    pub positive: Vec<Expr>,
    /// The logarithms, roots and inverse functions that have to be real beside those of the sides.
    pub real: Vec<Expr>,
    /// The arguments of `abs` under a derivative, whose rule holds where they are real.
    pub under_abs: Vec<Expr>,
    /// Whether the statement is about derivatives, which an isolated point does not have.
    pub on_intervals: bool,
}

/// The open interval in which one letter lies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Range {
    pub letter: char,
    pub bounds: [Bound; 2],
    /// Whether a `for` clause gives it, and not a convention.
    pub is_stated: bool,
}

impl Domain {
    pub fn real_line(variable: char) -> Self {
        let (intervals, positive, real, under_abs) = Default::default();
        Self { variable, intervals, positive, real, under_abs, on_intervals: false }
    }

    /// Confines a letter that has no interval yet.
    pub fn confine(&mut self, range: Range) {
        self.positive.extend(range.distances());
        self.intervals.push(range);
    }

    pub fn range(&self, letter: char) -> Option<&Range> {
        self.intervals.iter().find(|range| range.letter == letter)
    }

    /// The ends of a letter's interval, which are infinite if it has none.
    pub fn bounds(&self, letter: char) -> [Bound; 2] {
        let whole_line = [Bound::Infinity(Sign::Minus), Bound::Infinity(Sign::Plus)];
        self.range(letter).map_or(whole_line, |range| range.bounds.clone())
    }

    pub fn is_stated(&self, letter: char) -> bool {
        self.range(letter).is_some_and(|range| range.is_stated)
    }

    /// Narrows it to where an expression is real. Functions that are not elementary are taken to be.
    pub fn require_real(&mut self, expr: &Expr) {
        collect_branches(expr, &mut self.real);
    }
}

impl Range {
    /// The distances of the letter from the finite ends, which are positive inside.
    pub fn distances(&self) -> impl Iterator<Item = Expr> + use<> {
        let letter = || Expr::letter(self.letter);
        let [low, high] = self.bounds.clone().map(|bound| match bound {
            Bound::At(end) => Some(end),
            Bound::Infinity(_) => None,
        });
        [low.map(|low| letter() - low), high.map(|high| high - letter())].into_iter().flatten()
    }
}

/// Adds the largest elementary parts that have a letter and may fail to be real, each once. It does
/// not look under an integral or a sum, whose letter means something else there.
pub fn collect_branches(expr: &Expr, found: &mut Vec<Expr>) {
    use Function::*;
    let is_branch = match &expr.kind {
        ExprKind::RootSum { .. } => return,
        ExprKind::Operation(operation) if operation.binding().is_some() => return,
        ExprKind::Call(function, _) => matches!(
            function,
            Log | Sqrt | Asin | Acos | Asec | Acsc | Acosh | Atanh | Acoth | Asech
        ),
        ExprKind::LogBase { .. } => true,
        ExprKind::Power(base, exponent) => {
            !is_whole_literal(exponent)
                && !matches!(base.kind, ExprKind::Number(_) | ExprKind::Constant(_))
        }
        _ => false,
    };
    let is_not_elementary = |inner: &Expr| {
        matches!(inner.kind, ExprKind::Polylog(_) | ExprKind::Zeta(_) | ExprKind::Operation(_))
    };
    if !is_branch || expr.find(&is_not_elementary).is_some() {
        expr.children().for_each(|child| collect_branches(child, found));
    } else if !expr.free_letters().is_empty() && !found.contains(expr) {
        found.push(expr.clone());
    }
}

/// An expression that is negative exactly where a branch of a real argument is not real. There is
/// none for a power with a letter in its exponent, which is real at a negative base if that is whole.
pub fn margin(branch: &Expr) -> Option<Expr> {
    use Function::*;
    let one = || Expr::integer(1);
    let square = |u: &Expr| u.clone().pow(Expr::integer(2));
    Some(match &branch.kind {
        ExprKind::Call(Log | Sqrt, u) => Expr::clone(u),
        ExprKind::Call(Asin | Acos | Atanh, u) => one() - square(u),
        ExprKind::Call(Asec | Acsc | Acoth, u) => square(u) - one(),
        ExprKind::Call(Acosh, u) => Expr::clone(u) - one(),
        ExprKind::Call(Asech, u) => one() / Expr::clone(u) - one(),
        ExprKind::LogBase { argument, .. } => Expr::clone(argument),
        ExprKind::Power(base, exponent) if is_proper_fraction(exponent) => Expr::clone(base),
        _ => return None,
    })
}

fn is_whole_literal(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Sum(terms) if let [(Sign::Minus, size)] = &terms[..] => is_whole_literal(size),
        _ => expr.as_integer().is_some(),
    }
}

fn is_proper_fraction(expr: &Expr) -> bool {
    use plog_ball::{Error, Evaluator, Value};
    let value = Evaluator::new(64, &mut |_| Err(Error::Undefined)).value(expr);
    matches!(value, Ok(Value::Exact(fraction)) if !fraction.is_int())
}
