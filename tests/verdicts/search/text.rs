//! The claims and questions that are put to plog.

use std::fmt::{self, Display, Formatter};

use plog_syntax::{Expr, parse_expression};

#[track_caller]
pub fn parse(text: &str) -> Expr {
    parse_expression(text).unwrap_or_else(|error| panic!("{text} cannot be read: {error:?}"))
}

/// Splits a text before its `for` clause, which is empty if there is none.
pub fn split_clause(text: &str) -> (&str, &str) {
    text.split_at(text.find(" for ").unwrap_or(text.len()))
}

#[derive(Clone, Copy, PartialEq)]
pub enum Relation {
    Equal,
    /// The same, but written as a problem and its result.
    Value,
    /// The sides have the same derivative by this letter.
    UpToConstant(char),
    /// The first side is the derivative of the second by this letter.
    Antiderivative(char),
}

impl Relation {
    pub fn variable(self) -> Option<char> {
        match self {
            Self::UpToConstant(letter) | Self::Antiderivative(letter) => Some(letter),
            Self::Equal | Self::Value => None,
        }
    }
}

#[derive(Clone)]
pub struct Claim {
    pub sides: [String; 2],
    pub relation: Relation,
    /// Each side may have a `for` clause, which opens with a space.
    pub clauses: [String; 2],
}

impl Display for Claim {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let ([left, right], [first, second]) = (&self.sides, &self.clauses);
        match self.relation {
            Relation::Equal => write!(out, "identity {left}{first} = {right}{second}"),
            Relation::Value => write!(out, "{left}{first} = {right}{second}"),
            Relation::UpToConstant(_) => {
                write!(out, "identity {left}{first} = {right} + C{second}")
            }
            Relation::Antiderivative(x) => {
                write!(out, "int ({left}) d{x}{first} = {right}{second}")
            }
        }
    }
}

/// The first side of a claim, whose second side plog is to find.
pub struct Question {
    pub formula: String,
    pub relation: Relation,
    pub clause: String,
    /// Whether it is an integrand that is known to have an elementary antiderivative.
    pub is_elementary: bool,
}

impl Question {
    /// The answer may end in a clause of its own.
    pub fn answered(&self, answer: &str) -> Claim {
        let (answer, clause) = split_clause(answer);
        Claim {
            sides: [self.formula.clone(), answer.to_owned()],
            relation: self.relation,
            clauses: [self.clause.clone(), clause.to_owned()],
        }
    }
}

impl Display for Question {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let Self { formula, clause, .. } = self;
        match self.relation {
            Relation::Antiderivative(x) => write!(out, "int ({formula}) d{x}{clause}"),
            _ => write!(out, "{formula}{clause}"),
        }
    }
}
