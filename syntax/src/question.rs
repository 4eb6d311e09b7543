//! What the head of a problem asks, and where a claim holds.
//!
//! [`Integrand`] and [`EquationSide`] have a fixed set of fields, so limits and `for` clauses travel inside
//! their expressions, as [`Operation::Value`] and [`Operation::For`]. Those two stand only at the top
//! of such an expression, `For` outermost, and the methods here take them off.

use std::fmt::{self, Display, Formatter};

use crate::{Bound, Condition, EquationSide, Expr, ExprKind, Integrand, Operation, Sign, Span};

/// What a problem asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question<'a> {
    Antiderivative(&'a Expr),
    /// Of a definite integral, a sum, or any other formula whose value is asked for.
    Value(&'a Expr),
}

impl Condition {
    pub fn open(variable: char, bounds: [Bound; 2]) -> Self {
        Self { span: Span::default(), variable, bounds, is_closed: [false; 2] }
    }
}

impl Display for Condition {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (x, [from, to]) = (self.variable, self.is_closed.map(|it| if it { "=" } else { "" }));
        match &self.bounds {
            [low, Bound::Infinity(Sign::Plus)] => write!(f, "for {x} >{from} {low}"),
            [Bound::Infinity(Sign::Minus), high] => write!(f, "for {x} <{to} {high}"),
            [low, high] => write!(f, "for {low} <{from} {x} <{to} {high}"),
        }
    }
}

impl Expr {
    pub fn as_operation(&self) -> Option<&Operation> {
        if let ExprKind::Operation(operation) = &self.kind { Some(operation) } else { None }
    }

    fn and_condition(&self) -> (&Self, Option<&Condition>) {
        match self.as_operation() {
            Some(Operation::For { body, condition }) => (body, Some(condition)),
            _ => (self, None),
        }
    }
}

impl Integrand {
    pub fn question(&self) -> Question<'_> {
        let (expr, _) = self.expr.and_condition();
        match expr.as_operation() {
            Some(Operation::Value(expr)) => Question::Value(expr),
            _ => Question::Antiderivative(expr),
        }
    }

    pub fn condition(&self) -> Option<&Condition> {
        self.expr.and_condition().1
    }

    /// What is integrated, and between which limits, if the head is one integral.
    pub fn integral(&self) -> Option<(&Expr, Option<&[Bound; 2]>)> {
        match self.question() {
            Question::Antiderivative(body) => Some((body, None)),
            Question::Value(expr) => match expr.as_operation()? {
                Operation::Integral { body, limits, .. } => Some((body, limits.as_ref())),
                _ => None,
            },
        }
    }
}

impl EquationSide {
    /// From its `=` to its end, with a closing `+ C` and a `for` clause.
    pub fn span(&self) -> Span {
        let rest = self.constant.into_iter().chain(self.condition().map(|it| it.span));
        rest.fold(self.equals.to(self.expr.span), Span::to)
    }

    /// The expression without its `for` clause.
    pub fn body(&self) -> &Expr {
        self.expr.and_condition().0
    }

    pub fn condition(&self) -> Option<&Condition> {
        self.expr.and_condition().1
    }
}
