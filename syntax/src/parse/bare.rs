//! Finds the lines at which an equation or a question starts, though they have no keyword.
//!
//! Such a line ends the block above it only where that block could not go on with it, so text that
//! can be read without these forms keeps its meaning.

use super::shape::{
    Name, ends_in_function, ends_in_operator, may_open_formula, mentions_x, opens_formula,
    opens_head,
};
use crate::lex::Lexer;
use crate::{Gap, Kind, Token, limits};

/// Tokens that are read ahead to tell a list of questions from one long equation.
const LONGEST_LIST: usize = 2_000;

/// How far back an open brace is looked for, or what opens a LaTeX formula.
const NEAR_BYTES: usize = 1_000;

/// What a block starts with.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Opening {
    /// A keyword, a head or a chain.
    #[default]
    Other,
    Formula,
    /// `I = int …`
    NamedHead,
}

/// What is known of the block that is being split off.
#[derive(Default)]
pub(super) struct Watch {
    pub opening: Opening,
    /// The number of tokens of its name.
    name_len: usize,
    /// The fields below tell of this many tokens. They are brought up to date only when needed.
    seen: usize,
    has_equals: bool,
    is_in_moves: bool,
    /// The round brackets, square brackets and braces that are open in the present formula.
    open: [i32; 3],
}

impl Watch {
    /// For a lexer that has read the first token of a block. It may read further.
    #[inline]
    pub fn new(lexer: &mut Lexer<'_>) -> Self {
        let kind = lexer.tokens[0].kind;
        if kind == Kind::SUM || !kind.is_sign() && !may_open_formula(kind) {
            return Self::default();
        }
        let first_end = line_end(lexer, 0);
        if opens_head(&lexer.tokens) || !opens_formula(&lexer.tokens) {
            return Self::default();
        }
        // What a name stands for may be on the next line.
        line_end(lexer, first_end);
        let name_len = Name::of(&lexer.tokens).map_or(0, |name| name.len);
        let is_head = name_len > 0 && opens_head(&lexer.tokens[name_len..]);
        let opening = if is_head { Opening::NamedHead } else { Opening::Formula };
        Self { opening, name_len, ..Self::default() }
    }

    /// Whether the line that opens with the token at this index starts a block. The lexer may read on.
    #[inline]
    pub fn starts_block(&mut self, text: &str, lexer: &mut Lexer<'_>, at: usize) -> bool {
        let (previous, first) = (lexer.tokens[at - 1], lexer.tokens[at]);
        if previous.kind == Kind::Equals {
            return first.kind != Kind::Equals && self.follows_question(text, lexer, at);
        }
        let may_open =
            may_open_formula(first.kind) || first.kind.is_sign() && first.gap == Gap::BlankLine;
        may_open && may_end_block(previous.kind) && self.is_new_formula(text, lexer, at)
    }

    fn is_new_formula(&mut self, text: &str, lexer: &mut Lexer<'_>, at: usize) -> bool {
        let end = line_end(lexer, at);
        let line = &lexer.tokens[at..end];
        if !opens_formula(line) || may_go_on(line) {
            return false;
        }
        self.catch_up(text, &lexer.tokens[..=at]);
        let (before, first) = (&lexer.tokens[..at], line[0]);
        let is_bare = self.opening != Opening::Other;
        let may_add = self.has_equals || before[0].kind == Kind::Identity;
        let is_awaited = first.kind.is_sign() && may_add && !is_bare
            || self.is_in_moves && matches!(before[at - 1].kind, Kind::Comma | Kind::Arrow)
            || self.open[2] > 0
            || ends_in_operator(before)
            || first.kind == Kind::Open
                && first.gap != Gap::BlankLine
                && ends_in_function(text, before)
            || is_wrapped_latex(text, &lexer.tokens, at);
        if is_awaited {
            return false;
        }
        if let Some(equals) = line.iter().position(|token| token.kind == Kind::Equals) {
            // No bracket reaches across an `=`, so one that is open stays open for good.
            return self.open[..2].iter().all(|open| *open <= 0) || closes_nothing(&line[..equals]);
        }
        if self.open.iter().any(|open| *open > 0) {
            return false;
        }
        let is_constant = (is_bare || self.has_equals) && !mentions_x(line);
        first.gap == Gap::BlankLine
            || is_at_margin(text, &lexer.tokens, at)
                && (is_constant || is_equated_below(lexer, end))
    }

    /// Whether the `=` that ends the line before asks a question, and does not lead to this line.
    fn follows_question(&self, text: &str, lexer: &mut Lexer<'_>, at: usize) -> bool {
        let is_bare = self.opening != Opening::Other;
        if is_bare && lexer.tokens[at].gap == Gap::BlankLine {
            return true;
        }
        let mut start = at;
        while at != self.name_len && start < at + LONGEST_LIST {
            let end = line_end(lexer, start);
            let line = &lexer.tokens[start..end];
            if !is_at_margin(text, &lexer.tokens, start)
                || is_wrapped_latex(text, &lexer.tokens, start)
                || !opens_head(line) && !opens_formula(line)
            {
                return false;
            }
            if line[line.len() - 1].kind != Kind::Equals {
                return is_bare && line.iter().any(|token| token.kind == Kind::Equals);
            }
            let is_last = |next: &Token| {
                matches!(next.kind, Kind::Use | Kind::Identity)
                    || next.gap == Gap::BlankLine && (is_bare || next.kind.is_big_operator())
            };
            if lexer.tokens.get(end).is_none_or(is_last) {
                return true;
            }
            start = end;
        }
        is_bare && start > at
    }

    /// Takes note of all these tokens but the last, and of the braces before that one's line.
    fn catch_up(&mut self, text: &str, tokens: &[Token]) {
        for pair in tokens.get(self.seen..).unwrap_or_default().windows(2) {
            match pair[0].kind {
                kind @ (Kind::Equals | Kind::Moves) => {
                    self.has_equals |= kind == Kind::Equals;
                    (self.is_in_moves, self.open) = (kind == Kind::Moves, [0; 3]);
                }
                Kind::Open => self.open[0] += 1,
                Kind::Close => self.open[0] -= 1,
                Kind::OpenSquare => self.open[1] += 1,
                Kind::CloseSquare => self.open[1] -= 1,
                _ => {}
            }
        }
        self.seen = tokens.len() - 1;
        let [.., previous, last] = tokens else { return };
        let closers = gap(text, previous, last).split(['\r', '\n']).next().unwrap_or_default();
        let end = previous.span.end() + closers.len();
        let near = &text[text.floor_char_boundary(end.saturating_sub(NEAR_BYTES))..end];
        let formula = near.rsplit('=').next().unwrap_or(near);
        let lines = formula.split(['\r', '\n']).filter_map(|line| line.split(['#', '%']).next());
        let depth =
            |line: &str| line.matches('{').count() as i32 - line.matches('}').count() as i32;
        self.open[2] = lines.map(depth).sum();
    }
}

/// Reads to the end of the line that opens with the token at this index, and gives the index after it.
fn line_end(lexer: &mut Lexer<'_>, start: usize) -> usize {
    let mut end = start + 1;
    loop {
        match lexer.tokens.get(end).copied() {
            Some(token) if token.opens_line() || end > start + limits::TOKENS => return end,
            Some(_) => end += 1,
            None if lexer.advance() => {}
            None => return lexer.tokens.len(),
        }
    }
}

/// Whether an `=` comes in the lines from this index on that go on with a formula.
fn is_equated_below(lexer: &mut Lexer<'_>, start: usize) -> bool {
    let mut at = start;
    while let Some(token) = lexer.tokens.get(at).filter(|_| at < start + LONGEST_LIST) {
        let goes_on = token.kind.is_sign()
            || matches!(token.kind, Kind::Equals | Kind::Times | Kind::Slash)
            || lexer.tokens[at - 1].kind.leaves_open();
        if token.gap == Gap::BlankLine || !goes_on {
            break;
        }
        let end = line_end(lexer, at);
        if lexer.tokens[at..end].iter().any(|token| token.kind == Kind::Equals) {
            return true;
        }
        at = end;
    }
    false
}

fn may_end_block(kind: Kind) -> bool {
    use Kind::{Arrow, Bar, Comma, Dots, Semicolon, Stop, TwoRows};
    kind.ends_operand()
        || matches!(kind, TwoRows | Dots | Stop | Comma | Semicolon | Bar | Arrow)
        || matches!(kind, Kind::UnknownWord | Kind::UnknownCommand | Kind::UnknownCharacter)
}

/// Whether a line opens with what may close a head or a chain: `dx`, `+ C`, or a bar with limits.
fn may_go_on(line: &[Token]) -> bool {
    match (line[0].kind, line.get(1).map(|token| token.kind)) {
        (Kind::Symbol('d'), next) => !matches!(next, Some(Kind::Slash | Kind::Caret | Kind::Open)),
        (Kind::Plus | Kind::Minus, next) => {
            matches!(next, Some(Kind::Symbol('C' | 'c' | 'K' | 'k')))
        }
        (Kind::Bar, _) => {
            let side = line.iter().take_while(|token| token.kind != Kind::Equals);
            side.filter(|token| token.kind == Kind::Bar).count() % 2 == 1
        }
        _ => false,
    }
}

/// Whether no bracket in it closes one that was opened before it.
fn closes_nothing(side: &[Token]) -> bool {
    let mut depth = 0;
    side.iter().all(|token| {
        depth += i32::from(token.kind.is_opening()) - i32::from(token.kind.is_closing());
        depth >= 0
    })
}

fn gap<'a>(text: &'a str, previous: &Token, next: &Token) -> &'a str {
    text.get(previous.span.end()..next.span.start()).unwrap_or_default()
}

/// Whether the token at this index opens a line that is not indented, and that no `\\` leads to.
fn is_at_margin(text: &str, tokens: &[Token], at: usize) -> bool {
    let gap = gap(text, &tokens[at - 1], &tokens[at]);
    !gap.contains(r"\\")
        && gap.rfind(['\r', '\n']).is_some_and(|end| !gap[end + 1..].starts_with([' ', '\t', '&']))
}

/// Whether the line break before the token at this index stands inside a LaTeX formula, where it is
/// only a space.
fn is_wrapped_latex(text: &str, tokens: &[Token], at: usize) -> bool {
    let has_any = |layout: &str, marks: &[&str]| {
        let mut lines = layout.split(['\r', '\n']).filter_map(|line| line.split(['#', '%']).next());
        lines.any(|line| marks.iter().any(|mark| line.contains(mark)))
    };
    let start = tokens[0].span.start();
    let before = &text[text.floor_char_boundary(start.saturating_sub(NEAR_BYTES))..start];
    tokens[at].gap != Gap::BlankLine
        && has_any(before, &["$", r"\[", r"\(", r"\begin"])
        && !has_any(gap(text, &tokens[at - 1], &tokens[at]), &["$", r"\]", r"\)", r"\end", r"\\"])
}
