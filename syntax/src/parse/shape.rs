//! Tells from its tokens alone what a line is: the head of a problem, a formula, or a chain.
//!
//! A line with no keyword is a formula only if nothing in it looks like a term, so that a mistyped
//! chain is still read as a chain.

use super::run::Run;
use crate::{Kind, Token};

/// A name such as `I_{n,m}(a,b)` has no more tokens than this.
const LONGEST_NAME: usize = 24;
/// Nor have the limits of an integral or a sum.
const LONGEST_LIMITS: usize = 100;

/// Whether the tokens start with the head of a problem: `int` or `sum`, after a factor or not.
#[inline]
pub(super) fn opens_head(tokens: &[Token]) -> bool {
    for (at, token) in tokens.iter().enumerate() {
        match token.kind {
            _ if at > 0 && token.opens_line() => break,
            Kind::Int | Kind::SUM => return true,
            Kind::TwoRows | Kind::Equals | Kind::Arrow | Kind::RightFloor | Kind::LeftFloor => {
                break;
            }
            Kind::OneRow if at == 0 || tokens[at - 1].kind.is_sign() => break,
            _ => {}
        }
    }
    false
}

/// Whether a formula can start with this kind of token, once its sign is taken off.
#[inline]
pub(super) fn may_open_formula(kind: Kind) -> bool {
    kind.starts_operand() || matches!(kind, Kind::Bar | Kind::UnknownWord | Kind::UnknownCommand)
}

/// Whether the line that the tokens start with opens a formula, and not a chain or prose.
#[inline]
pub(super) fn opens_formula(tokens: &[Token]) -> bool {
    let signed = tokens.first().is_some_and(|token| token.kind.is_sign());
    let tokens = &tokens[usize::from(signed)..];
    let Some(first) = tokens.first().filter(|first| may_open_formula(first.kind)) else {
        return false;
    };
    let ends_side = |token: &Token| token.kind == Kind::Equals || token.opens_line();
    let end = tokens[1..].iter().position(ends_side).map_or(tokens.len(), |at| at + 1);
    let is_equated = tokens.get(end).is_some_and(|token| token.kind == Kind::Equals);
    let side = without_punctuation(&tokens[..end]);
    // A number by itself is rather that of a page or of an exercise.
    let is_prose = matches!(first.kind, Kind::UnknownWord | Kind::UnknownCommand)
        || first.kind == Kind::Number && side.len() == 1;
    (is_equated || !is_prose) && !opens_with_row(side) && !has_piece_of_term(side)
}

/// Whether the first bracket holds entries and marks alone and is a whole summand, as in `(4) - …`.
fn opens_with_row(side: &[Token]) -> bool {
    let [open, rest @ ..] = side else { return false };
    let is_inside = |token: &&Token| {
        token.kind.is_in_row()
            || token.kind.is_mark()
            || matches!(token.kind, Kind::Semicolon | Kind::Stop)
    };
    let is_factor = |next: &Token| {
        matches!(next.kind, Kind::Times | Kind::Slash | Kind::Caret | Kind::FACTORIAL)
            || next.kind.starts_operand() && next.kind != Kind::Open
    };
    open.kind == Kind::Open
        && match &rest[rest.iter().take_while(is_inside).count()..] {
            [] => true,
            [close, after @ ..] => {
                close.kind == Kind::Close && !after.first().is_some_and(is_factor)
            }
        }
}

/// Whether it has a term, a row that belongs to no function, or a mark that pairs with nothing.
fn has_piece_of_term(side: &[Token]) -> bool {
    // For each open bracket, whether it opens a summand, as that of a term does.
    let mut opens_summand: Vec<bool> = Vec::new();
    let (mut squares, mut bars) = (0, 0);
    for (at, token) in side.iter().enumerate() {
        let is_first = at == 0 || opens_summand.is_empty() && side[at - 1].kind.is_sign();
        let has_script = |next: &Token| matches!(next.kind, Kind::Underscore | Kind::Caret);
        match token.kind {
            Kind::TwoRows | Kind::LeftFloor | Kind::RightFloor | Kind::Arrow => return true,
            Kind::OneRow if is_first => return true,
            Kind::FOR => break,
            Kind::Comma if squares == 0 && opens_summand.last() != Some(&false) => {
                return side.get(at + 1).is_none_or(|next| next.kind != Kind::FOR);
            }
            Kind::Open => opens_summand.push(is_first),
            Kind::Close => _ = opens_summand.pop(),
            Kind::OpenSquare => squares += 1,
            Kind::CloseSquare if squares == 0 => return true,
            Kind::CloseSquare => squares -= 1,
            Kind::Bar if bars % 2 == 1 || !side.get(at + 1).is_some_and(has_script) => bars += 1,
            _ => {}
        }
    }
    side[0].kind == Kind::Open && (squares > 0 || bars % 2 == 1) && is_closed(side)
}

/// Whether its round brackets match.
fn is_closed(side: &[Token]) -> bool {
    let count = |kind: Kind| side.iter().filter(|token| token.kind == kind).count();
    count(Kind::Open) == count(Kind::Close)
}

/// The name that opens an equation, as `I`, `S_1` or `f(x)` does.
pub(super) struct Name<'t> {
    /// Its letters and its subscript.
    pub symbol: &'t [Token],
    /// The number of its tokens, with its arguments and the `=` after them.
    pub len: usize,
}

impl<'t> Name<'t> {
    /// `None` also for small letters that the next side has too, as in `x = exp(log(x))`.
    pub fn of(tokens: &'t [Token]) -> Option<Self> {
        let equals =
            tokens.iter().take(LONGEST_NAME).position(|token| token.kind == Kind::Equals)?;
        let written = &tokens[..equals];
        let is_letter = |kind: Kind| matches!(kind, Kind::Symbol(sign) if sign.is_alphabetic());
        let first = written.first()?;
        let goes_on =
            |pair: &&[Token]| is_letter(pair[1].kind) && pair[0].span.end() == pair[1].span.start();
        let letters = match first.kind {
            Kind::UnknownWord => 1,
            kind if is_letter(kind) => 1 + written.windows(2).take_while(goes_on).count(),
            _ => return None,
        };
        let subscript = match &written[letters..] {
            [underscore, script @ ..] if underscore.kind == Kind::Underscore => {
                let is_one = script.first()?.kind.is_leaf();
                1 + if is_one { 1 } else { list_len(script)? }
            }
            _ => 0,
        };
        let (symbol, arguments) = written.split_at(letters + subscript);
        if !arguments.is_empty() && list_len(arguments)? < arguments.len() {
            return None;
        }
        let mut next_side = tokens[equals + 1..].iter();
        let next_len = next_side.position(|token| token.kind == Kind::Equals);
        let next_side = &tokens[equals + 1..next_len.map_or(tokens.len(), |len| equals + 1 + len)];
        let recurs = |letter: &Token| match letter.kind {
            Kind::Symbol('x') if mentions_x(next_side) => true,
            Kind::Symbol(small) if small.is_lowercase() => {
                next_side.iter().any(|token| token.kind == letter.kind)
            }
            _ => false,
        };
        let has_meaning = match first.kind {
            _ if subscript == 0 => symbol.iter().all(recurs),
            Kind::Symbol('H') => true,
            Kind::Symbol('D') => !arguments.is_empty(),
            Kind::Symbol('S') => {
                let has_two = |token: &Token| matches!(token.kind, Kind::Comma | Kind::OneRow);
                !arguments.is_empty() && symbol.iter().any(has_two)
            }
            _ => false,
        };
        (!has_meaning).then_some(Self { symbol, len: equals + 1 })
    }
}

/// The length of the bracket of letters, numbers and commas that the tokens start with.
fn list_len(tokens: &[Token]) -> Option<usize> {
    let (open, rest) = tokens.split_first()?;
    if open.kind == Kind::OneRow {
        return Some(1);
    }
    let is_inside = |token: &&Token| token.kind.is_leaf() || token.kind == Kind::Comma;
    let inside = rest.iter().take_while(is_inside).count();
    (open.kind == Kind::Open && rest.get(inside)?.kind == Kind::Close).then_some(inside + 2)
}

/// Whether the tokens have the letter `x`, or a polylogarithm that may stand for one at `x`.
pub(super) fn mentions_x(tokens: &[Token]) -> bool {
    let has_bracket = |at: usize| tokens[at + 1..].iter().take(6).any(|t| t.kind == Kind::Open);
    tokens.iter().enumerate().any(|(at, token)| match token.kind {
        Kind::Symbol('x') | Kind::AppliedPolylog => true,
        Kind::Polylog => tokens.get(at + 1).is_none_or(|next| next.kind != Kind::Open),
        Kind::Family(_) => !has_bracket(at),
        _ => false,
    })
}

/// Whether the tokens are `int_0^1` or the like, and no more.
pub(super) fn ends_in_limits(tokens: &[Token]) -> bool {
    let [_, script, .., last] = tokens else { return false };
    if !matches!(script.kind, Kind::Underscore | Kind::Caret) || tokens.len() > LONGEST_LIMITS {
        return false;
    }
    let run = Run::new("", tokens);
    let end = run.script_end(run.script_end(1));
    end == tokens.len() || end + 1 == tokens.len() && last.kind == Kind::Symbol('o')
}

/// Whether the tokens end in something that acts on what follows: `int_0^1`, `int dx` or `d/dx`.
pub(super) fn ends_in_operator(tokens: &[Token]) -> bool {
    let near = &tokens[tokens.len().saturating_sub(LONGEST_LIMITS)..];
    if let Some(keyword) = near.iter().rposition(|token| token.kind.is_big_operator()) {
        let form = match &near[keyword..] {
            [form @ .., d, _] if d.kind == Kind::Symbol('d') => form,
            form => form,
        };
        let has_one_limit = form.get(1).is_some_and(|script| script.kind == Kind::Underscore)
            && Run::new("", form).script_end(1) >= form.len();
        if form.len() == 1 || has_one_limit || ends_in_limits(form) {
            return true;
        }
    }
    let is_told =
        |kind: &Kind| !matches!(kind, Kind::Open | Kind::Close | Kind::Caret | Kind::Number);
    let last: Vec<Kind> =
        near.iter().rev().map(|token| token.kind).filter(is_told).take(4).collect();
    let is_d = |kind: Kind| matches!(kind, Kind::Symbol('d') | Kind::PARTIAL);
    match last[..] {
        [_, Kind::Underscore, Kind::Symbol('D') | Kind::PARTIAL, ..] => true,
        [_, below, Kind::Slash, above] => is_d(below) && is_d(above),
        _ => false,
    }
}

/// Whether the tokens end in the name of a function, such as `Li_2`, which a bracket would belong to.
pub(super) fn ends_in_function(source: &str, tokens: &[Token]) -> bool {
    let near = &tokens[tokens.len().saturating_sub(LONGEST_NAME)..];
    let run = Run::new(source, near);
    let is_polylog =
        |at: usize| matches!(near[at].kind, Kind::Family(_) | Kind::Function(_) | Kind::Polylog);
    (0..near.len()).any(|at| is_polylog(at) && run.head_end(at) == Some(near.len()))
}

/// Drops the full stop, comma or semicolon that closes a formula in a sentence.
pub(super) fn without_punctuation(tokens: &[Token]) -> &[Token] {
    match tokens {
        [rest @ .., before, last]
            if matches!(last.kind, Kind::Stop | Kind::Comma | Kind::Semicolon) =>
        {
            &tokens[..rest.len() + 1 + usize::from(before.kind == Kind::Stop)]
        }
        _ => tokens,
    }
}
