//! The `for` clause of a claim, and the comparison under `\sum_{n \ge 1}`.

use super::grammar::Grammar;
use super::run::{Run, pieces_of_row};
use super::shape::without_punctuation;
use super::{Parsed, scripts, span_of};
use crate::{Bound, Condition, Constant, Expr, Kind, Operation, Sign, Span, SyntaxError, Token};

/// The tokens of a formula, and those of its clause with the keyword, if it has one.
#[inline]
pub(super) fn split_off(tokens: &[Token]) -> (&[Token], &[Token]) {
    match tokens.iter().position(|token| token.kind == Kind::FOR) {
        Some(at) => (without_punctuation(&tokens[..at]), &tokens[at..]),
        None => (tokens, &[]),
    }
}

/// The letter that the tokens are, if they are one. `i` is a letter where it is bound.
pub(super) fn lone_letter(tokens: &[Token]) -> Option<char> {
    match tokens {
        [Token { kind: Kind::Symbol(letter), .. }] if letter.is_alphabetic() => Some(*letter),
        [Token { kind: Kind::Constant(Constant::I), .. }] => Some('i'),
        _ => None,
    }
}

impl<'a> Grammar<'a> {
    #[inline]
    pub(super) fn with_condition(
        &self,
        source: &'a str,
        body: Expr,
        clause: &[Token],
    ) -> Parsed<Expr> {
        let [keyword, rest @ ..] = clause else { return Ok(body) };
        let tokens = scripts::tidy(source, &self.grouped(source, rest)?);
        let span = tokens.iter().fold(span_of(clause), |span, token| span.to(token.span));
        if let Some(second) = rest.iter().find(|token| token.kind == Kind::FOR) {
            return Err(SyntaxError::new(second.span, "a second `for` clause")
                .help("one clause gives both ends, as in `for 0 < x < 1`"));
        }
        let tokens = as_comparison(source, &tokens).unwrap_or(tokens);
        let condition = self.comparison(source, &tokens, span)?;
        if condition.variable == 'i' {
            return Err(SyntaxError::new(
                keyword.span.to(span),
                "`i` is a number, and cannot vary",
            ));
        }
        Ok(Expr { span: body.span, ..Operation::For { body, condition: condition.into() }.into() })
    }

    /// Reads `x > 1`, `0 < x <= 1` or `|x| < 1`.
    pub(super) fn comparison(
        &self,
        source: &'a str,
        tokens: &[Token],
        span: Span,
    ) -> Parsed<Condition> {
        let refuse = |message: &str| {
            SyntaxError::new(span, message)
                .help("write it as `for x > 1`, `for -1 < x <= 1` or `for |x| < 1`")
        };
        let run = Run::new(source, tokens);
        let mut signs: Vec<_> = run.level(0..run.len()).map(|at| tokens[at]).collect();
        signs.retain(|token| token.kind.is_comparison());
        let mut parts: Vec<_> = tokens.split(|token| signs.contains(token)).take(4).collect();
        let rises = |sign: &Token| matches!(sign.kind, Kind::LESS | Kind::AT_MOST);
        match signs[..] {
            [] => return Err(refuse("expected a comparison of a letter with a number")),
            [_] => {}
            [first, second] if rises(&first) == rises(&second) => {}
            [_, _] => return Err(refuse("these two comparisons point in opposite ways")),
            _ => return Err(refuse("an interval has at most two ends")),
        }
        // Of `x < z`, the variable is the problem's if that is one of the two, and else the first.
        let usual = Some(self.context.variable.get());
        let mut place = match parts[..] {
            [first, second] => usize::from(
                lone_letter(first).is_none() && in_bars(first).is_none()
                    || lone_letter(second) == usual,
            ),
            _ => 1,
        };
        if !rises(&signs[0]) {
            parts.reverse();
            signs.reverse();
            place = parts.len() - 1 - place;
        }
        let end = |part: usize, sign: usize| -> Parsed<_> {
            let is_closed = matches!(signs[sign].kind, Kind::AT_MOST | Kind::AT_LEAST);
            let bound = self.bound(source, parts[part], signs[sign].span)?;
            Ok((bound, is_closed))
        };
        let low = if place == 0 { (Bound::Infinity(Sign::Minus), false) } else { end(0, 0)? };
        let is_last = place + 1 == parts.len();
        let high =
            if is_last { (Bound::Infinity(Sign::Plus), false) } else { end(place + 1, place)? };
        let (variable, low) = match (lone_letter(parts[place]), in_bars(parts[place]), &high) {
            (Some(letter), ..) => (letter, low),
            (_, Some(letter), (Bound::At(size), is_closed)) if place == 0 => {
                (letter, (Bound::At(Expr { span: size.span, ..-size.clone() }), *is_closed))
            }
            (_, Some(_), _) => return Err(refuse("this is not one interval")),
            _ => return Err(refuse("expected one letter between the ends of the interval")),
        };
        let (bounds, is_closed) = ([low.0, high.0], [low.1, high.1]);
        if bounds.iter().any(|bound| matches!(bound, Bound::At(end) if end.has_letter(variable))) {
            return Err(refuse(&format!("an end of the interval holds `{variable}` itself")));
        }
        if bounds[0] == Bound::Infinity(Sign::Plus) || bounds[1] == Bound::Infinity(Sign::Minus) {
            return Err(refuse("no number lies beyond infinity"));
        }
        let is_closed = [0, 1].map(|end| is_closed[end] && matches!(bounds[end], Bound::At(_)));
        Ok(Condition { span, variable, bounds, is_closed })
    }

    /// Reads an infinity or an expression. `after` is what stands before it.
    pub(super) fn bound(&self, source: &'a str, tokens: &[Token], after: Span) -> Parsed<Bound> {
        let (sign, size) = match tokens {
            [sign, size @ ..] if sign.kind == Kind::Minus => (Sign::Minus, size),
            [sign, size @ ..] if sign.kind == Kind::Plus => (Sign::Plus, size),
            size => (Sign::Plus, size),
        };
        if matches!(size, [only] if only.kind == Kind::INFINITY)
            || &source[span_of(size).range()] == "oo"
        {
            return Ok(Bound::Infinity(sign));
        }
        self.inner(source, tokens, after).map(Bound::At)
    }
}

/// The tokens of `0 < x <= 1` for those of `x in (0,1]`.
fn as_comparison(source: &str, tokens: &[Token]) -> Option<Vec<Token>> {
    let (letter, rest) = tokens.split_first()?;
    let is_in = |len: &usize| {
        rest.get(..*len)
            .is_some_and(|word| matches!(&source[span_of(word).range()], "in" | r"\in" | "∈"))
    };
    let (open, inside, close) = match &rest[(1..=2).find(is_in)?..] {
        [row] if row.kind == Kind::OneRow => (Kind::Open, pieces_of_row(source, row), Kind::Close),
        [open, inside @ .., close] => (open.kind, inside.to_vec(), close.kind),
        _ => return None,
    };
    let sign = |bracket, open, closed| {
        let kind = (bracket == open)
            .then_some(Kind::LESS)
            .or((bracket == closed).then_some(Kind::AT_MOST));
        Some(Token { kind: kind?, ..rest[0] })
    };
    let above = sign(open, Kind::Open, Kind::OpenSquare)?;
    let below = sign(close, Kind::Close, Kind::CloseSquare)?;
    let run = Run::new(source, &inside);
    let comma = run.level(0..run.len()).find(|&at| run.kind(at) == Some(Kind::Comma))?;
    Some([&inside[..comma], &[above, *letter, below], &inside[comma + 1..]].concat())
}

/// The letter of `|x|`.
fn in_bars(tokens: &[Token]) -> Option<char> {
    match tokens {
        [open, inside @ .., close]
            if (open.kind, close.kind) == (Kind::OpenBar, Kind::CloseBar) =>
        {
            lone_letter(inside)
        }
        _ => None,
    }
}
