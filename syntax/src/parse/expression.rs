//! Prepares the tokens of an expression for the grammar, and takes `dx` off an integrand.

use super::grammar::{Grammar, Stop};
use super::{Parsed, explain};
use crate::{Fault, Integrand, Kind, Span, SyntaxError, Token, limits};

impl<'a> Grammar<'a> {
    /// Reads all the tokens as one expression. `after` is what stands before them.
    pub(super) fn expression(
        &self,
        source: &'a str,
        tokens: &[Token],
        after: Span,
    ) -> Parsed<crate::Expr> {
        if tokens.is_empty() {
            let message = match &source[after.range()] {
                "" => "expected an expression".to_owned(),
                before => format!("expected an expression after `{before}`"),
            };
            return Err(SyntaxError::new(after, message));
        }
        if let Some(sum) = self.shortcut(source, tokens) {
            return Ok(sum);
        }
        self.parse(source, prepare(source, tokens)?).or_else(|stop| match stop {
            Stop::At(index) => {
                Err(explain::stuck_expression(source, &prepare(source, tokens)?, index))
            }
            Stop::Error(error) => Err(error),
        })
    }

    pub(super) fn integrand(
        &self,
        source: &'a str,
        tokens: &[Token],
        keyword: Span,
    ) -> Parsed<Integrand> {
        let found = differential(tokens);
        refuse_other_differentials(source, tokens, found.map(|(at, _)| at))?;
        let Some((at, variable)) = found else {
            return Ok(Integrand {
                expr: self.expression(source, tokens, keyword)?,
                variable: 'x',
            });
        };
        let (mut before, after) = (&tokens[..at], &tokens[at + 2..]);
        if let [rest @ .., Token { kind: Kind::Times, .. }] = before
            && rest.last().is_some_and(|token| token.kind.ends_operand())
        {
            before = rest;
        }
        // In `dx/x` the differential leaves a 1 behind, which is a number with no text.
        let alone = !before.last().is_some_and(|token| token.kind.ends_operand())
            && !after.first().is_some_and(|token| token.kind.starts_operand());
        let one =
            Token { kind: Kind::Number, span: Span::at(tokens[at].span.start()), ..tokens[at] };
        let rest = [before, if alone { std::slice::from_ref(&one) } else { &[] }, after].concat();
        Ok(Integrand { expr: self.expression(source, &rest, keyword)?, variable })
    }
}

/// Finds `dx` at the end, at the start, or at the end of a numerator.
fn differential(tokens: &[Token]) -> Option<(usize, char)> {
    let mut depth = 0;
    let mut found = None;
    for (at, pair) in tokens.windows(2).enumerate() {
        depth += i32::from(pair[0].kind == Kind::Open) - i32::from(pair[0].kind == Kind::Close);
        let (Kind::Symbol('d'), Kind::Symbol(variable)) = (pair[0].kind, pair[1].kind) else {
            continue;
        };
        let kind = |index: usize| tokens.get(index).map(|token| token.kind);
        let summand = at > 0 && tokens[at - 1].kind.is_sign();
        let fits = match (kind(at + 2), kind(at + 3)) {
            (None | Some(Kind::Slash), _) => depth == 0,
            (Some(Kind::Close), Some(Kind::Slash)) => tokens[at + 3].span.is_empty(),
            (Some(next), _) => at == 0 && (next.starts_operand() || next == Kind::Times),
        };
        if fits && !summand {
            found = Some((at, variable));
        }
    }
    found
}

/// `A dx + B dx` and `A d(1-x)` would otherwise be read as products with a constant `d`.
fn refuse_other_differentials(source: &str, tokens: &[Token], known: Option<usize>) -> Parsed<()> {
    let mut depth = 0;
    for (before, triple) in tokens.windows(3).enumerate() {
        depth += i32::from(triple[0].kind == Kind::Open) - i32::from(triple[0].kind == Kind::Close);
        let [factor, d, of] = [0, 1, 2].map(|n| triple[n].kind);

        let is_differential = d == Kind::Symbol('d')
            && matches!(of, Kind::Symbol('x') | Kind::Open | Kind::Function(_));
        if depth == 0 && factor.ends_operand() && is_differential && known != Some(before + 1) {
            let span = triple[1].span.to(triple[2].span);
            let message =
                format!("{} looks like a differential", crate::error::quote(&source[span.range()]));
            let help =
                "an integrand has one, such as `dx`, at its end; for a constant d, write `d*`";
            return Err(SyntaxError::new(span, message).help(help));
        }
    }
    Ok(())
}

/// Matches brackets and bars, bounds the nesting, and drops an operator that is repeated across
/// a line break.
fn prepare(source: &str, tokens: &[Token]) -> Parsed<Vec<Token>> {
    let mut prepared: Vec<Token> = Vec::with_capacity(tokens.len());
    // Each open bracket, with the depth outside it.
    let mut open: Vec<(Token, usize)> = Vec::new();
    let (mut floor, mut depth) = (0, 0);
    for (index, mut token) in tokens.iter().copied().enumerate() {
        let previous = prepared.last().copied();
        let after_operand = previous.is_some_and(|previous| previous.kind.ends_operand());
        if token.kind == Kind::Bar {
            let in_bars = open.last().is_some_and(|(bracket, _)| bracket.kind == Kind::OpenBar);
            token.kind = if in_bars && after_operand { Kind::CloseBar } else { Kind::OpenBar };
        }
        if let Some(previous) = previous {
            if token.opens_line() && token.kind.leaves_open() {
                if token.kind == previous.kind {
                    continue;
                } else if token.kind.is_sign() && previous.kind.is_sign() {
                    return Err(explain::two_signs(source, &previous, &token));
                }
            }
            if after_operand && token.kind.starts_operand() {
                check_juxtaposition(source, &prepared, &tokens[index..], !open.is_empty())?;
                depth = floor;
            }
        }
        match token.kind {
            Kind::Open | Kind::OpenSquare | Kind::OpenBar => {
                open.push((token, depth));
                depth += 1;
                floor = depth;
            }
            Kind::Close | Kind::CloseSquare | Kind::CloseBar => {
                depth = close(source, open.pop(), &token)?;
                floor = open.last().map_or(0, |(_, outside)| outside + 1);
            }
            Kind::Plus | Kind::Minus if !after_operand => depth += 1,
            Kind::Caret => depth += 1,
            Kind::Plus | Kind::Minus | Kind::Times | Kind::Slash | Kind::Comma => depth = floor,
            // `log(2,8)` has two arguments, though it looks like a row.
            Kind::OneRow
                if previous
                    .is_some_and(|p| matches!(p.kind, Kind::Function(_) | Kind::Classical)) =>
            {
                let inside = token.span.start() + 1;
                prepared.push(Token {
                    kind: Kind::Open,
                    span: Span::new(inside - 1, inside),
                    ..token
                });
                for piece in crate::tokens(&source[inside..token.span.end()]) {
                    prepared.push(Token { span: piece.span.shifted(inside), ..piece });
                }
                continue;
            }
            Kind::UnknownWord
            | Kind::UnknownCommand
            | Kind::UnknownCharacter
            | Kind::BracedSum
            | Kind::Int
            | Kind::Use
            | Kind::Identity => {
                return Err(explain::expected(source, &[token], 0, "an expression"));
            }
            _ => {}
        }
        if depth > limits::NESTING {
            let limit = limits::NESTING;
            let message = format!("brackets and exponents are nested past the limit of {limit}");
            return Err(SyntaxError::new(token.span, message).fault(Fault::Limit));
        }
        prepared.push(token);
    }
    match open.pop() {
        None => Ok(prepared),
        Some((bracket, _)) => {
            let message = format!("this {} is never closed", explain::name(source, &bracket));
            Err(SyntaxError::new(bracket.span, message))
        }
    }
}

/// Gives the depth outside the bracket that this one closes.
fn close(source: &str, open: Option<(Token, usize)>, close: &Token) -> Parsed<usize> {
    let error = |what: String| {
        Err(SyntaxError::new(close.span, format!("this {} {what}", explain::name(source, close))))
    };
    match open {
        None => error("closes nothing".to_owned()),
        Some((open, depth)) => match (open.kind, close.kind) {
            (Kind::Open, Kind::Close)
            | (Kind::OpenSquare, Kind::CloseSquare)
            | (Kind::OpenBar, Kind::CloseBar) => Ok(depth),
            _ => error(format!("does not match the {} before it", explain::name(source, &open))),
        },
    }
}

/// Refuses the products that are more likely a lost `^` or a lost sign.
fn check_juxtaposition(
    source: &str,
    before: &[Token],
    after: &[Token],
    bracketed: bool,
) -> Parsed<()> {
    let ([earlier @ .., left], [right, later @ ..]) = (before, after) else { return Ok(()) };
    let is_script =
        earlier.last().is_some_and(|token| matches!(token.kind, Kind::Caret | Kind::Underscore));
    let is_label = matches!(later, [number, close, rest @ ..] if number.kind == Kind::Number
        && close.kind == Kind::Close && rest.first().is_none_or(Token::opens_line));
    let help = match (left.kind, right.kind) {
        _ if right.opens_line() && !bracketed => {
            "a line that continues an expression opens with an operator, or follows one"
        }
        (_, Kind::Open) if is_label && right.span.start() > left.span.end() + 1 => {
            "if this is an equation number, put `#` before it"
        }
        (Kind::Number, Kind::Number) if !is_script => {
            "a number has no spaces in it, and a product needs `*`"
        }
        (Kind::Symbol(_) | Kind::Constant(_), Kind::Number)
            if left.span.end() == right.span.start() =>
        {
            "write `^` for a power, or `*` for a product"
        }
        _ => return Ok(()),
    };
    Err(explain::expected(source, &[*right], 0, "an operator").help(help))
}
