//! Says why reading stopped at a token: "expected X, found Y", and the remedy apart.

use super::span_of;
use crate::error::quote;
use crate::lex::{characters, words};
use crate::{Fault, Kind, SyntaxError, Token};

/// The error for a token that is wrong wherever it stands.
pub(super) fn unknown(source: &str, token: &Token) -> Option<SyntaxError> {
    let text = token.text(source);
    let error = |what: &str| SyntaxError::new(token.span, format!("{what} {}", quote(text)));
    Some(match token.kind {
        Kind::UnknownWord => match words::nearest(text) {
            Some(word) => error("unknown word")
                .help(format!("did you mean `{word}`?"))
                .fault(Fault::Replace(word.to_owned())),
            None => error("unknown word")
                .help("a comment starts with `#`, and a product of letters needs `*` between them"),
        },
        Kind::UnknownCommand if text == r"\sqrt[" => error("plog does not read the LaTeX root")
            .help("write the root as a power, such as `x^(1/3)`"),
        Kind::UnknownCommand => error("unknown or incomplete LaTeX command")
            .help("plog does not guess what it means: say that in plain `.plog`"),
        Kind::Int | Kind::Use | Kind::Identity if !token.opens_line() => {
            SyntaxError::new(token.span, format!("{} stands inside a formula", quote(text))).help(
                "it opens a statement of its own, so it starts a line; a factor goes after `int`",
            )
        }
        Kind::BracedSum => SyntaxError::new(token.span, "a sum stands in bare braces").help(
            "LaTeX does not print them, so it is unclear whether they group: use `(` and `)`",
        ),
        Kind::UnknownCharacter => {
            let c = text.chars().next()?;
            let code = format!("U+{:04X}", u32::from(c));
            let shown = c.is_ascii_graphic() || c.escape_debug().len() == 1;
            let name = if shown { format!("`{c}` ({code})") } else { code };
            let error = SyntaxError::new(token.span, format!("unexpected character {name}"));
            match characters::look_alike(c) {
                Some((meant, what)) => error
                    .help(format!("it looks like `{meant}`, but is {what}"))
                    .fault(Fault::Replace(meant.to_string())),
                None if c == '%' => error.help("a comment starts with `#`"),
                None => error,
            }
        }
        _ => return None,
    })
}

/// "expected …, found …" at the token with this index, or after the last token.
pub(super) fn expected(source: &str, tokens: &[Token], index: usize, what: &str) -> SyntaxError {
    match (tokens.get(index), tokens.last()) {
        (Some(found), _) => unknown(source, found).unwrap_or_else(|| {
            SyntaxError::new(found.span, format!("expected {what}, found {}", name(source, found)))
        }),
        (None, Some(last)) => {
            SyntaxError::new(last.span, format!("expected {what} after {}", name(source, last)))
        }
        (None, None) => SyntaxError::new(span_of(tokens), format!("expected {what}")),
    }
}

pub(super) fn name(source: &str, token: &Token) -> String {
    let text = token.text(source);
    quote(if text.is_empty() { token.kind.spelling().unwrap_or_default() } else { text })
}

pub(super) fn two_signs(source: &str, first: &Token, second: &Token) -> SyntaxError {
    let (a, b) = (name(source, first), name(source, second));
    if second.opens_line() && first.kind != second.kind {
        let message = format!("this line opens with {b}, but the line before ends with {a}");
        SyntaxError::new(second.span, message)
            .help("a sign that is repeated across a line break is one sign, so the two must agree")
    } else {
        SyntaxError::new(second.span, format!("expected a term after {a}, found {b}"))
    }
}

/// Explains tokens that stand where a term should.
pub(super) fn broken_term(source: &str, tokens: &[Token]) -> SyntaxError {
    let first = &tokens[0];
    if let Some(error) =
        tokens.iter().find(|token| token.kind == Kind::Int).and_then(|int| unknown(source, int))
    {
        return error;
    }
    if first.kind != Kind::Open {
        let error = expected(source, tokens, 0, "a term such as `(2,3]5,1)`");
        return match first.kind {
            Kind::Times | Kind::Slash | Kind::Symbol('d') if first.opens_line() => {
                error.help("an integrand ends with its line, unless the line ends with an operator")
            }
            kind if kind.starts_operand() && kind != Kind::OpenSquare => {
                error.help("an integrand follows `int`, and a result follows `=`")
            }
            _ => error,
        };
    }
    let inside = |token: &&Token| token.kind.is_in_row() || token.kind.is_mark();
    let read = 1 + tokens[1..].iter().take_while(inside).count();
    match tokens.get(read) {
        Some(next) if !next.opens_line() && !matches!(next.kind, Kind::Dots | Kind::Plus) => {
            expected(source, tokens, read, "an entry, a comma, a mark or `)`")
        }
        _ => {
            let line = 1 + tokens[1..read].iter().take_while(|token| !token.opens_line()).count();
            let span = span_of(&tokens[..line]);
            let term = &source[span.range()];
            let error = SyntaxError::new(span, format!("the term {} is not closed", quote(term)))
                .help("end it with `)`");
            let whole = tokens[line - 1].kind == Kind::Number;
            if whole { error.fault(Fault::Replace(format!("{term})"))) } else { error }
        }
    }
}

/// Explains why an expression cannot go on at the token with this index.
pub(super) fn stuck_expression(source: &str, tokens: &[Token], index: usize) -> SyntaxError {
    let before = &tokens[..index.min(tokens.len())];
    let previous = before.last().map(|token| token.kind);
    let found = tokens.get(index).map(|token| token.kind);
    let expected = |what| expected(source, tokens, index, what);
    let in_row = |kind: Kind| {
        kind.is_in_row() || matches!(kind, Kind::Open | Kind::OpenSquare | Kind::Underscore)
    };
    let owner = before.iter().rev().map(|token| token.kind).find(|kind| !in_row(*kind));
    match (previous, found) {
        (None, Some(Kind::Underscore | Kind::Caret)) => expected("an expression")
            .help("plog works with indefinite integrals: leave out the limits"),
        _ if matches!(owner, Some(Kind::Family(_) | Kind::Zeta | Kind::Classical)) => {
            expected("a row of integers").help("write it as `Li(2,3)(x)`, `Li_2(x)` or `zeta(3)`")
        }
        (_, Some(Kind::TwoRows | Kind::OneRow)) => expected("an expression")
            .help("a result is written in functions, `Li(2,3)*Li(5,1)`, and a chain in terms"),
        (Some(Kind::Function(_)), _) => expected("an argument in brackets"),
        (Some(previous), Some(Kind::Open)) if previous.ends_operand() => {
            expected("an operator").help("put the function's whole argument in brackets")
        }
        (Some(previous), _) if previous.ends_operand() => expected("an operator"),
        _ => expected("an expression"),
    }
}
