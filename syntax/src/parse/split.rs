//! Finds where a block ends.

use super::bare::{Opening, Watch};
use super::shape::opens_head;
use crate::lex::Lexer;
use crate::{Gap, Kind, Token, limits};

pub(super) struct Extent {
    pub len: usize,
    /// It has more tokens than the limit, and the lexer has not kept them all.
    pub too_long: bool,
}

/// Lexes until the next block starts, and leaves the lexer with the tokens of this one.
pub(super) fn read_block(text: &str, lexer: &mut Lexer<'_>) -> Extent {
    let mut too_long = false;
    let mut next = 0;
    // The token that opens the present line.
    let mut line = 0;
    let mut short_form = false;
    // Whether the first line has an `int` or a `sum` after a factor.
    let mut has_head = false;
    let mut watch = Watch::default();
    // Whether it is an identity, with its keyword or without.
    let mut is_equation = false;
    while lexer.advance() {
        while let Some(&token) = lexer.tokens.get(next) {
            if next == 0 {
                watch = Watch::new(lexer);
                has_head = watch.opening == Opening::NamedHead;
                is_equation = token.kind == Kind::Identity || watch.opening == Opening::Formula;
            }
            if token.opens_line() {
                line = next;
            }
            short_form |=
                line == 0 && token.kind == Kind::Semicolon && is_row(&lexer.tokens[..next]);
            has_head |= line == 0 && token.kind.is_big_operator() && opens_head(&lexer.tokens);
            let tokens = &lexer.tokens[..=next];
            let first =
                next_block(text, tokens, line, is_equation, short_form, has_head).or_else(|| {
                    (line == next && next > 0 && watch.starts_block(text, lexer, next))
                        .then_some(next)
                });
            if let Some(first) = first {
                let len = block_start(text, &lexer.tokens[first - 1], &lexer.tokens[first]);
                lexer.tokens.truncate(first);
                return Extent { len, too_long };
            }
            next += 1;
        }
        // Only in an identity can a term in mid-line start the next block.
        if !is_equation && next > 0 {
            lexer.take_plain_tokens();
            next = lexer.tokens.len();
        }
        if next > limits::TOKENS {
            too_long = true;
            lexer.tokens.drain(1..next - 1);
            (next, line) = (2, 0);
        }
    }
    Extent { len: text.len(), too_long }
}

/// The index of the token that opens the next block, if the last token shows that one does.
#[inline]
fn next_block(
    text: &str,
    tokens: &[Token],
    line: usize,
    is_equation: bool,
    short_form: bool,
    has_head: bool,
) -> Option<usize> {
    let [first, ..] = tokens else { return None };
    let [.., previous, last] = tokens else { return None };
    let here = tokens.len() - 1;
    match last.kind {
        Kind::Int | Kind::SUM => return next_problem(text, tokens, line),
        Kind::Use | Kind::Identity => {
            return (last.opens_line() || ends_formula(text, previous, last)).then_some(here);
        }
        Kind::Semicolon if line > 0 && is_row(&tokens[line..here]) => return Some(line),
        _ => {}
    }
    let ends = match first.kind {
        Kind::Int | Kind::SUM => false,
        Kind::Use => last.opens_line(),
        // Its lines may open with signs, so it is the first term of a chain that ends it.
        _ if is_equation => {
            let before = &tokens[..line];
            let term = match &tokens[line..] {
                [sign, term @ ..] if sign.kind.is_sign() => term,
                term => term,
            };
            let is_term = match term {
                [only] => matches!(only.kind, Kind::TwoRows | Kind::OneRow),
                [open, row @ .., mark] if mark.kind.is_mark() => opens_row(open, row),
                _ => false,
            };
            let closed = before.last().is_some_and(|token| !token.kind.leaves_open());
            let parted = last.gap == Gap::BlankLine && !last.kind.leaves_open();
            return (closed && (is_term || parted)).then_some(line);
        }
        _ if has_head || !last.opens_line() || previous.kind.leaves_open() => false,
        _ => (last.gap == Gap::BlankLine || last.kind.opens_term()) && !short_form,
    };
    ends.then_some(here)
}

/// The same, where the last token is `int` or `sum`, which may as well stand inside a formula.
#[inline]
fn next_problem(text: &str, tokens: &[Token], line: usize) -> Option<usize> {
    let [before @ .., previous, keyword] = tokens else { return None };
    let here = tokens.len() - 1;
    if keyword.opens_line() {
        return (!awaits_formula(&tokens[..here], keyword)).then_some(here);
    }
    if ends_formula(text, previous, keyword) && !is_operand(text, &tokens[line..]) {
        return Some(here);
    }
    // A line that opens with a factor, as `\frac12\int` does, continues no formula.
    let first = &tokens[line];
    let is_apart =
        first.kind.starts_operand() || first.kind.is_sign() && first.gap == Gap::BlankLine;
    (line > 0
        && is_apart
        && before.len() < line + LONGEST_FACTOR
        && !awaits_formula(&tokens[..line], first)
        && opens_head(&tokens[line..]))
    .then_some(line)
}

/// Tokens that are searched for what stands before an `int`.
const LONGEST_FACTOR: usize = 500;

/// Whether the tokens leave a formula open, for the line that starts with `next` to go on with.
#[inline]
fn awaits_formula(tokens: &[Token], next: &Token) -> bool {
    let [before @ .., last] = tokens else { return false };
    let is_open = match last.kind {
        Kind::Equals | Kind::Identity => true,
        Kind::Times | Kind::Slash | Kind::Caret => {
            before.last().is_some_and(|it| it.kind.ends_operand())
        }
        Kind::Plus | Kind::Minus | Kind::Open | Kind::OpenSquare => !ends_in_term(before),
        _ => false,
    };
    is_open && next.gap != Gap::BlankLine && tokens[0].kind != Kind::Use
}

/// Whether the tokens end in a term of a chain, or in the start of one.
fn ends_in_term(tokens: &[Token]) -> bool {
    let [before @ .., last] = tokens else { return true };
    let inside = |token: &Token| token.kind.is_in_row() || token.kind.is_mark();
    let start = match last.kind {
        Kind::TwoRows => return true,
        Kind::OneRow => Some(before.len()),
        Kind::Close | Kind::Number => before.iter().rposition(|token| !inside(token)),
        kind => return kind.is_sign() && ends_in_term(&before[before.len().saturating_sub(1)..]),
    };
    start.is_some_and(|at| {
        tokens[at].kind.opens_term()
            && (at == 0
                || tokens[at].opens_line()
                || tokens[at - 1].kind.is_sign()
                || tokens[at - 1].kind == Kind::Arrow)
    })
}

/// Whether the keyword that ends these tokens of a line is an operand, though it follows what may
/// be a whole formula. It is in an open bracket; or it follows a factor, and has limits or
/// shares its line with another integral or sum that is no plain head.
fn is_operand(text: &str, line: &[Token]) -> bool {
    let [before @ .., keyword] = line else { return false };
    let [.., previous] = before else { return false };
    let mut depth = 0;
    let is_bracketed = before.iter().rev().take(LONGEST_FACTOR).any(|token| {
        depth += i32::from(token.kind == Kind::Open) - i32::from(token.kind == Kind::Close);
        depth > 0
    });
    let after = text[keyword.span.end()..].trim_start_matches(' ');
    let after = after
        .trim_start_matches(r"\limits")
        .trim_start_matches(r"\nolimits")
        .trim_start_matches(' ');
    let is_script = |c| matches!(c, '_' | '^' | '₀'..='₉' | '₋');
    let has_limits = keyword.kind == Kind::SUM
        || after.starts_with(is_script) && !after.starts_with("_{}") && !after.starts_with("^{}");
    let follows_form = before.iter().enumerate().rev().take(LONGEST_FACTOR).any(|(at, token)| {
        let has_script = matches!(line[at + 1].kind, Kind::Underscore | Kind::Caret);
        token.kind.is_big_operator()
            && (at > 0 || has_script && line.get(at + 3).is_some_and(|it| it.kind != Kind::Close))
    });
    !closes_math(text, previous, keyword)
        && (is_bracketed
            || (has_limits || follows_form)
                && previous.kind.ends_operand()
                && !ends_in_term(before))
}

fn closes_math(text: &str, previous: &Token, next: &Token) -> bool {
    let between = text.get(previous.span.end()..next.span.start()).unwrap_or_default();
    ["$", r"\]", r"\)"].iter().any(|end| between.contains(end))
}

/// Whether a keyword in mid-line follows a whole formula, and is not part of one as in `2\int`.
fn ends_formula(text: &str, previous: &Token, keyword: &Token) -> bool {
    let closed = closes_math(text, previous, keyword);
    let ends = matches!(previous.kind, Kind::Dots | Kind::Stop | Kind::Comma | Kind::Semicolon)
        || previous.text(text).ends_with(')');
    !previous.kind.leaves_open() && (closed || ends)
}

fn opens_row(open: &Token, row: &[Token]) -> bool {
    open.kind == Kind::Open && row.iter().rev().all(|token| token.kind.is_in_row())
}

fn is_row(tokens: &[Token]) -> bool {
    match tokens {
        [only] => only.kind == Kind::OneRow,
        [open, row @ .., close] => close.kind == Kind::Close && opens_row(open, row),
        _ => false,
    }
}

/// Whether the tokens start `(2,3);`.
pub(super) fn is_short_form(tokens: &[Token]) -> bool {
    let inside = tokens.iter().skip(1).take_while(|token| token.kind.is_in_row()).count();
    let row = if tokens[0].kind == Kind::OneRow { 1 } else { inside + 2 };
    tokens.get(row).is_some_and(|token| token.kind == Kind::Semicolon && !token.opens_line())
        && is_row(&tokens[..row])
}

/// A block takes its whole first line, unless it shares that line with the block before.
fn block_start(text: &str, previous: &Token, first: &Token) -> usize {
    let start = first.span.start().max(previous.span.end());
    let between = &text.as_bytes()[previous.span.end()..start];
    let line_end = between.iter().rposition(|byte| matches!(byte, b'\n' | b'\r'));
    line_end.map_or(start, |at| previous.span.end() + at + 1)
}
