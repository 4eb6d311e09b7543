//! The tree of an expression: an integrand, a result, or a side of an identity.
//!
//! Sums and products are flat lists, so a tree is only as deep as its brackets and exponents,
//! and the parser limits those. Code that walks a tree may therefore recurse.

use std::ops::{Mul, Neg};

use smallvec::SmallVec;

use crate::Span;

/// The entries of a row. Never empty.
pub type Entries = SmallVec<[i64; 4]>;

/// `x` or `1-x`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Linear {
    X,
    OneMinusX,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expr {
    /// Includes the brackets of a bracketed expression.
    pub span: Span,
    pub kind: ExprKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ExprKind {
    Number(Number),
    /// The variable, or any other letter, which is a constant.
    Symbol(char),
    Constant(Constant),
    Polylog(Polylog),
    /// `zeta(2,1)`: the value of `Li(2,1)` at 1.
    Zeta(Entries),
    Call(Function, Box<Expr>),
    /// `log(base, argument)`
    LogBase {
        base: Box<Expr>,
        argument: Box<Expr>,
    },
    /// `rootsum(polynomial, variable, body)`: the sum of the body over the polynomial's roots.
    RootSum {
        polynomial: Box<Expr>,
        variable: char,
        body: Box<Expr>,
    },
    /// One or more signed summands: `-x` is a sum of one.
    Sum(Vec<(Sign, Expr)>),
    /// Two or more factors, taken from left to right. The first is always [`Operator::Times`].
    Product(Vec<(Operator, Expr)>),
    /// Base and exponent.
    Power(Box<Expr>, Box<Expr>),
    Operation(Box<Operation>),
}

/// A form beyond arithmetic and the functions above. New forms of the language are added here, so a
/// `match` outside this crate needs an arm for those that it does not know.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operation {
    /// `diff(body, variable, order)`, with an order of at least one.
    Derivative {
        body: Expr,
        variable: char,
        order: u32,
    },
    /// `int body dx`, or `int_0^1 body dx`, which binds its variable.
    Integral {
        body: Expr,
        variable: char,
        limits: Option<[Bound; 2]>,
    },
    /// `[body]_0^1`: the difference of the limits from inside. It binds its variable.
    Difference {
        body: Expr,
        variable: char,
        limits: [Bound; 2],
    },
    /// `sum_(n=1)^oo body`, which binds its index.
    Sum {
        body: Expr,
        index: char,
        limits: [Bound; 2],
    },
    /// `H(n,2)`: the sum of `1/k^order` for `k` from 1 to the argument.
    HarmonicNumber {
        argument: Expr,
        order: u32,
    },
    /// `G(0,2; x)`, with at least one letter.
    Iterated {
        letters: Vec<Expr>,
        argument: Expr,
    },
    /// `H(2,-1; x)`. An entry `±m` is `m−1` zeros and then `±1`.
    HarmonicPolylog {
        entries: Entries,
        argument: Expr,
    },
    /// Nielsen's `S_{n,p}(x)`, with `p` at least one.
    Nielsen {
        n: u32,
        p: u32,
        argument: Expr,
    },
    /// `zeta(~3,1)` or `zetastar(2,1)`. The entries are positive, and `bars` has a flag for each.
    EulerSum {
        entries: Entries,
        bars: Vec<bool>,
        is_starred: bool,
    },
    Factorial(Expr),
    Binomial(Expr, Expr),
    /// The head of a problem that asks for a value: see [`Integrand::question`](crate::Integrand).
    Value(Expr),
    /// A head or a side with its `for` clause.
    For {
        body: Expr,
        condition: Box<Condition>,
    },
}

/// `for 0 < x < 1`. An end that is not written is infinite.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Condition {
    /// With the keyword.
    pub span: Span,
    pub variable: char,
    pub bounds: [Bound; 2],
    /// For each end, whether it is written with `<=`.
    pub is_closed: [bool; 2],
}

/// A limit of an integral or a sum, or an end of an interval.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Bound {
    At(Expr),
    Infinity(Sign),
}

/// Lists the expressions inside an operation, the body first, by shared or by unique reference.
macro_rules! operands {
    ($operation:expr) => {{
        use Operation::*;
        match $operation {
            Integral { body, limits: Some(limits), .. }
            | Difference { body, limits, .. }
            | Sum { body, limits, .. } => {
                let finite = limits.into_iter().filter_map(|bound| match bound {
                    Bound::At(expr) => Some(expr),
                    Bound::Infinity(_) => None,
                });
                [body].into_iter().chain(finite).collect()
            }
            Derivative { body, .. } | Integral { body, .. } | Factorial(body) => vec![body],
            Value(body) | For { body, .. } => vec![body],
            HarmonicNumber { argument, .. }
            | HarmonicPolylog { argument, .. }
            | Nielsen { argument, .. } => vec![argument],
            Iterated { letters, argument } => letters.into_iter().chain([argument]).collect(),
            EulerSum { .. } => Vec::new(),
            Binomial(above, below) => vec![above, below],
        }
    }};
}

impl Operation {
    /// The expressions directly inside it. A body comes first, before its limits.
    pub fn operands(&self) -> Vec<&Expr> {
        operands!(self)
    }

    pub fn operands_mut(&mut self) -> Vec<&mut Expr> {
        operands!(self)
    }

    /// The letter that it binds in its body, and the body.
    pub fn binding(&self) -> Option<(char, &Expr)> {
        match self {
            Self::Integral { body, variable: letter, limits: Some(_) }
            | Self::Difference { body, variable: letter, .. }
            | Self::Sum { body, index: letter, .. } => Some((*letter, body)),
            _ => None,
        }
    }
}

/// An unsigned exact number, `digits / 10^decimals`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Number {
    /// ASCII digits, without the decimal point.
    pub digits: Box<str>,
    pub decimals: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Constant {
    Pi,
    E,
    I,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polylog {
    pub family: Family,
    /// In forward order, however it was written: `Le[3,2]` has the row `2, 3`.
    pub row: Entries,
    /// Whether it was written with square brackets.
    pub reversed: bool,
    pub argument: Argument,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Family {
    Li,
    Le,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Argument {
    X,
    OneMinusX,
    /// Any other argument, such as `-x` or `1/2`. A polylogarithm with it has no chain.
    Other(Box<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Sign {
    Plus,
    Minus,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Times,
    Over,
}

/// An elementary function of one argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Function {
    Exp,
    Log,
    Sqrt,
    Abs,
    Sin,
    Cos,
    Tan,
    Cot,
    Sec,
    Csc,
    Sinh,
    Cosh,
    Tanh,
    Coth,
    Sech,
    Csch,
    Asin,
    Acos,
    Atan,
    Acot,
    Asec,
    Acsc,
    Asinh,
    Acosh,
    Atanh,
    Acoth,
    Asech,
    Acsch,
}

impl Function {
    /// Every function with its printed name, in the order of the variants.
    pub const NAMES: [(Self, &str); 28] = [
        (Self::Exp, "exp"),
        (Self::Log, "log"),
        (Self::Sqrt, "sqrt"),
        (Self::Abs, "abs"),
        (Self::Sin, "sin"),
        (Self::Cos, "cos"),
        (Self::Tan, "tan"),
        (Self::Cot, "cot"),
        (Self::Sec, "sec"),
        (Self::Csc, "csc"),
        (Self::Sinh, "sinh"),
        (Self::Cosh, "cosh"),
        (Self::Tanh, "tanh"),
        (Self::Coth, "coth"),
        (Self::Sech, "sech"),
        (Self::Csch, "csch"),
        (Self::Asin, "asin"),
        (Self::Acos, "acos"),
        (Self::Atan, "atan"),
        (Self::Acot, "acot"),
        (Self::Asec, "asec"),
        (Self::Acsc, "acsc"),
        (Self::Asinh, "asinh"),
        (Self::Acosh, "acosh"),
        (Self::Atanh, "atanh"),
        (Self::Acoth, "acoth"),
        (Self::Asech, "asech"),
        (Self::Acsch, "acsch"),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].1
    }
}

impl Expr {
    /// The expressions directly inside this one, from left to right.
    pub fn children(&self) -> impl Iterator<Item = &Expr> {
        let mut summands: &[(Sign, Expr)] = &[];
        let mut factors: &[(Operator, Expr)] = &[];
        let mut operands: [Option<&Expr>; 2] = [None, None];
        let mut others = Vec::new();
        match &self.kind {
            ExprKind::Sum(list) => summands = list,
            ExprKind::Product(list) => factors = list,
            ExprKind::Call(_, inner)
            | ExprKind::Polylog(Polylog { argument: Argument::Other(inner), .. }) => {
                operands[0] = Some(inner);
            }
            ExprKind::LogBase { base: first, argument: second }
            | ExprKind::RootSum { polynomial: first, body: second, .. }
            | ExprKind::Power(first, second) => operands = [Some(first), Some(second)],
            ExprKind::Operation(operation) => others = operation.operands(),
            _ => {}
        }
        let summands = summands.iter().map(|(_, summand)| summand);
        let factors = factors.iter().map(|(_, factor)| factor);
        summands.chain(factors).chain(operands.into_iter().flatten()).chain(others)
    }

    /// The first expression, this one included, that passes the test.
    pub fn find(&self, test: &impl Fn(&Expr) -> bool) -> Option<&Expr> {
        if test(self) { Some(self) } else { self.children().find_map(|child| child.find(test)) }
    }

    /// Whether it writes a polylogarithm with square brackets.
    pub fn is_reversed(&self) -> bool {
        self.find(&|expr| matches!(&expr.kind, ExprKind::Polylog(f) if f.reversed)).is_some()
    }

    /// Whether this is `x`, `1-x` or `-x+1`.
    pub fn as_linear(&self) -> Option<Linear> {
        match &self.kind {
            ExprKind::Symbol('x') => Some(Linear::X),
            ExprKind::Sum(summands) => match &summands[..] {
                [(Sign::Plus, one), (Sign::Minus, x)] | [(Sign::Minus, x), (Sign::Plus, one)] => {
                    let linear = one.as_integer() == Some(1) && x.kind == ExprKind::Symbol('x');
                    linear.then_some(Linear::OneMinusX)
                }
                _ => None,
            },
            _ => None,
        }
    }

    /// The value of a whole-number literal that fits in 64 bits.
    pub fn as_integer(&self) -> Option<u64> {
        match &self.kind {
            ExprKind::Number(Number { digits, decimals: 0 }) => digits.parse().ok(),
            _ => None,
        }
    }
}

impl Neg for Sign {
    type Output = Self;

    fn neg(self) -> Self {
        self * Self::Minus
    }
}

impl Mul for Sign {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        if self == other { Self::Plus } else { Self::Minus }
    }
}
