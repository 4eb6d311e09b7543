//! The head of a problem: one integral, with or without limits, or a formula that asks for a value.
//!
//! In a head the differential is optional, so `int f dx + g` could be one integral or a formula
//! that opens with one. Without limits it is one integral wherever it can be read so.

use super::forms::{self, Extents};
use super::grammar::Grammar;
use super::run::Run;
use super::{Parsed, condition, scripts};
use crate::{Expr, Integrand, Kind, Operation, Span, Token};

impl<'a> Grammar<'a> {
    /// Reads a head with its keyword and its `for` clause. One that `is_alone`, and not in a file,
    /// may be an integrand with no keyword.
    #[inline]
    pub(super) fn head(
        &self,
        source: &'a str,
        tokens: &[Token],
        is_alone: bool,
    ) -> Parsed<Integrand> {
        let (tokens, clause) = condition::split_off(tokens);
        let Integrand { expr, variable } = match tokens {
            [keyword, rest @ ..] if keyword.kind == Kind::Int => {
                self.after_int(source, *keyword, &self.grouped(source, rest)?)?
            }
            _ => {
                let tokens = self.grouped(source, tokens)?;
                let integrand = || self.integrand(source, &tokens, Span::at(0));
                let is_closed = matches!(tokens[..], [.., d, _] if d.kind == Kind::Symbol('d'));
                if tokens.iter().any(|token| token.kind.is_big_operator()) {
                    // With a differential to spare, it is an integrand.
                    self.context.attempt(|| self.value(source, &tokens)).or_else(|error| {
                        if is_closed && is_alone {
                            integrand().map_err(|_| error)
                        } else {
                            Err(error)
                        }
                    })?
                } else if !is_closed && has_difference(source, &tokens) {
                    self.context.attempt(|| self.value(source, &tokens)).or_else(|_| integrand())?
                } else {
                    integrand()?
                }
            }
        };
        Ok(Integrand { expr: self.with_condition(source, expr, clause)?, variable })
    }

    /// Reads a formula whose value is asked for, with its `for` clause.
    pub(super) fn question(&self, source: &'a str, tokens: &[Token]) -> Parsed<Integrand> {
        let (tokens, clause) = condition::split_off(tokens);
        let Integrand { expr, variable } = self.value(source, &self.grouped(source, tokens)?)?;
        Ok(Integrand { expr: self.with_condition(source, expr, clause)?, variable })
    }

    #[inline]
    fn after_int(&self, source: &'a str, keyword: Token, rest: &[Token]) -> Parsed<Integrand> {
        let has_limits =
            rest.first().is_some_and(|it| matches!(it.kind, Kind::Underscore | Kind::Caret));
        let indefinite = || self.context.attempt(|| self.integrand(source, rest, keyword.span));
        let is_simple = !has_limits && !rest.iter().any(|token| token.kind.is_big_operator());
        if is_simple && let Ok(integrand) = indefinite() {
            return Ok(integrand);
        }
        let tokens = scripts::tidy(source, &[&[keyword], rest].concat());
        let run = Run::new(source, &tokens);
        let whole = || match has_limits {
            true => {
                self.context.attempt(|| Ok(self.asking(forms::whole_integral(self, source, &run)?)))
            }
            false => indefinite(),
        };
        let Some(end) = Extents::of(&run)?.integral(0).filter(|&end| end < run.len()) else {
            return whole();
        };
        let value = || self.context.attempt(|| self.value(source, &tokens));
        if tokens[end..].iter().any(|token| token.kind.is_big_operator()) {
            value()
        } else if has_limits {
            value().or_else(|error| whole().map_err(|_| error))
        } else {
            whole().or_else(|error| value().map_err(|_| error))
        }
    }

    fn value(&self, source: &'a str, tokens: &[Token]) -> Parsed<Integrand> {
        self.context.variable.set('x');
        Ok(self.asking(self.expression(source, tokens, Span::at(0))?))
    }

    /// The head that asks for the value of an expression. Its first integral or sum names the variable.
    fn asking(&self, expr: Expr) -> Integrand {
        let is_big = |expr: &Expr| {
            matches!(expr.as_operation(), Some(Operation::Integral { .. } | Operation::Sum { .. }))
        };
        let variable = match expr.find(&is_big).and_then(Expr::as_operation) {
            Some(Operation::Integral { variable, .. }) => {
                self.context.variable.set(*variable);
                *variable
            }
            Some(Operation::Sum { index, .. }) => *index,
            _ => 'x',
        };
        Integrand { expr: Expr { span: expr.span, ..Operation::Value(expr).into() }, variable }
    }
}

/// Whether a formula holds `[F]_0^1` or `F|_0^1`. Like one with an integral, it then asks for its value.
fn has_difference(source: &str, tokens: &[Token]) -> bool {
    let run = Run::new(source, tokens);
    (0..run.len()).any(|at| {
        matches!(run.kind(at), Some(Kind::CloseSquare | Kind::Bar | Kind::LIMITS_BAR))
            && run.limits_end(at + 1) > run.limit_end(at + 1)
    })
}
