//! The letters of an expression: which are free, and substitution for them.
//!
//! A `rootsum`, a sum and a definite integral bind their letters. `Li(2)` holds the letter `x`, though it is not written.

use std::collections::BTreeSet;

use crate::{Argument, Expr, ExprKind, Operation, Polylog};

impl Expr {
    pub fn free_letters(&self) -> BTreeSet<char> {
        let mut letters = match &self.kind {
            ExprKind::Symbol(name) => BTreeSet::from([*name]),
            _ if self.is_polylog_of_x() => BTreeSet::from(['x']),
            ExprKind::Operation(operation) if let Some((bound, body)) = operation.binding() => {
                let inside = body.free_letters().into_iter().filter(|letter| *letter != bound);
                inside.chain(self.children().skip(1).flat_map(Self::free_letters)).collect()
            }
            ExprKind::Operation(operation)
                if let Operation::Integral { body, variable, .. } = &**operation =>
            {
                body.free_letters().into_iter().chain([*variable]).collect()
            }
            _ => self.children().flat_map(Self::free_letters).collect(),
        };
        if let ExprKind::RootSum { variable, .. } = &self.kind {
            letters.remove(variable);
        }
        letters
    }

    /// Whether the letter is free in it.
    pub fn has_letter(&self, letter: char) -> bool {
        match &self.kind {
            ExprKind::Symbol(name) => *name == letter,
            ExprKind::RootSum { variable, .. } if *variable == letter => false,
            _ if self.is_polylog_of_x() => letter == 'x',
            ExprKind::Operation(_) => self.free_letters().contains(&letter),
            _ => self.children().any(|child| child.has_letter(letter)),
        }
    }

    /// Puts a value in the place of a free letter. A bound letter that is free in the value is
    /// renamed. No derivative or indefinite integral by the letter may be left, unless the value is a
    /// new name for it.
    pub fn substitute(&self, letter: char, value: &Self) -> Self {
        let kind = match (&self.kind, self.scope()) {
            (ExprKind::Symbol(name), _) if *name == letter => value.kind.clone(),
            (ExprKind::Polylog(polylog), _) if self.is_polylog_of_x() => {
                ExprKind::Polylog(polylog.at(polylog.argument.to_expr().substitute(letter, value)))
            }
            (_, Some((bound, count)))
                if bound != letter
                    && value.has_letter(bound)
                    && self.children().take(count).any(|child| child.has_letter(letter)) =>
            {
                let taken = Vec::from_iter(self.children().take(count).chain([value]));
                let renamed = self.with_bound_letter(unused_letter(&taken));
                return renamed.expect("it binds a letter").substitute(letter, value);
            }
            (_, scope) => {
                let mut hidden =
                    scope.filter(|(bound, _)| *bound == letter).map_or(0..0, |(_, count)| 0..count);
                let mut node = self.map_children(|child| match hidden.next() {
                    Some(_) => child.clone(),
                    None => child.substitute(letter, value),
                });
                if let (ExprKind::Operation(operation), ExprKind::Symbol(name)) =
                    (&mut node.kind, &value.kind)
                    && let Operation::Derivative { variable, .. }
                    | Operation::Integral { variable, limits: None, .. } = &mut **operation
                    && *variable == letter
                {
                    *variable = *name;
                }
                node.kind
            }
        };
        Self { span: self.span, kind }
    }

    /// The same `rootsum`, sum or definite integral with a new name for its letter.
    #[doc(hidden)]
    pub fn with_bound_letter(&self, name: char) -> Option<Self> {
        let (bound, count) = self.scope()?;
        let mut inside = 0..count;
        let mut node = self.map_children(|child| match inside.next() {
            Some(_) => child.substitute(bound, &Self::letter(name)),
            None => child.clone(),
        });
        match &mut node.kind {
            ExprKind::RootSum { variable, .. } => *variable = name,
            ExprKind::Operation(operation) => {
                if let Operation::Integral { variable: letter, .. }
                | Operation::Difference { variable: letter, .. }
                | Operation::Sum { index: letter, .. } = &mut **operation
                {
                    *letter = name;
                }
            }
            _ => {}
        }
        Some(node)
    }

    /// The letter that this node binds, and in how many of its first children.
    fn scope(&self) -> Option<(char, usize)> {
        match &self.kind {
            ExprKind::RootSum { variable, .. } => Some((*variable, 2)),
            _ => Some((self.as_operation()?.binding()?.0, 1)),
        }
    }

    fn is_polylog_of_x(&self) -> bool {
        use Argument::{OneMinusX, X};
        matches!(self.kind, ExprKind::Polylog(Polylog { argument: X | OneMinusX, .. }))
    }
}

/// A letter that is free in none of the expressions, and that the language gives no meaning.
pub fn unused_letter(exprs: &[&Expr]) -> char {
    let used: BTreeSet<char> = exprs.iter().flat_map(|expr| expr.free_letters()).collect();
    let mut letters = "tuvwsrqpzy".chars().chain('\u{4E00}'..);
    letters.find(|letter| !used.contains(letter)).expect("a text has fewer letters than Unicode")
}
