//! Rewrites pasted text as plain `.plog`, keeping its lines and comments.

use super::{lines, reads_as};
use crate::lex::Lexer;
use crate::print::{Binding, Operand};
use crate::{Block, Doubt, EquationSide, Expr, ExprKind, Head, Item, Kind, Span, Token};

/// The block without LaTeX and typographic characters. `None` if it cannot be read, or if
/// rewriting it would choose one of two readings.
pub fn to_plain(source: &str, block: &Block, line_end: &str) -> Option<String> {
    if Doubt::in_block(source, block.setting).iter().any(Doubt::is_open) {
        return None;
    }
    let mut lexer = Lexer::new(source, Vec::new());
    lexer.comments = Some(Vec::new());
    while lexer.advance() {}
    let comments = lexer.comments.unwrap_or_default();
    let mut writer = Writer { source, line_end, comments: &comments, read: 0, text: String::new() };
    writer.text.extend(source.starts_with('\u{FEFF}').then_some('\u{FEFF}'));

    let mut reprinted = reprinted(&block.item);
    let start = reprinted.first().map_or(0, |(span, _)| span.start());
    reprinted.splice(..0, name(source, &lexer.tokens, start));
    let (mut reprinted, mut rest) = (reprinted.iter().peekable(), &lexer.tokens[..]);
    let mut spacing = Spacing::default();
    while let [token, ..] = rest {
        let whole = reprinted.next_if(|(span, _)| span.start() <= token.span.start());
        let span = whole.map_or(token.span, |(span, _)| *span);
        let count = 1 + rest[1..]
            .iter()
            .take_while(|next| whole.is_some() && next.span.end() <= span.end())
            .count();
        let ends_formula = rest.get(1).is_some_and(|next| next.kind == Kind::FOR);
        if token.kind != Kind::Stop && !(token.kind == Kind::Comma && ends_formula) {
            let spaced = spacing.before(token, whole.is_some(), writer.read < span.start());
            writer.go_to(span.start(), Some((token, spaced)));
            match whole {
                Some((_, text)) => writer.text.push_str(text),
                None if token.kind == Kind::TwoRows => {
                    writer.text += &token.text(source).replace('⌋', "]").replace('⌊', "[")
                }
                None => token.spell(source, &mut writer.text),
            }
            writer.read = span.end();
        }
        rest = &rest[count..];
    }
    writer.go_to(source.len(), None);
    Some(writer.text).filter(|text| block.error.is_none() && reads_as(text, block))
}

/// The name and its plain text, if one stands before the first formula, which starts at this offset.
fn name(source: &str, tokens: &[Token], start: usize) -> Option<(Span, String)> {
    let equals = tokens.iter().position(|token| token.kind == Kind::Equals)?;
    let [first, ..] = &tokens[..equals] else { return None };
    let is_named = matches!(first.kind, Kind::Symbol(letter) if letter.is_alphabetic())
        && tokens[equals].span.end() <= start;
    is_named.then(|| {
        let mut text = String::new();
        tokens[..equals].iter().for_each(|token| token.spell(source, &mut text));
        (first.span.to(tokens[equals - 1].span), text)
    })
}

/// The pieces that are printed anew from the tree, in order: heads, summands and `for` clauses.
fn reprinted(item: &Item) -> Vec<(Span, String)> {
    let summands = |side: &EquationSide| -> Vec<(Span, String)> {
        let piece = |expr: &Expr| (expr.span, Operand(expr, Binding::Product).to_string());
        let mut pieces = match &side.body().kind {
            _ if side.expr.span.is_empty() => Vec::new(),
            ExprKind::Sum(summands) => summands.iter().map(|(_, summand)| piece(summand)).collect(),
            _ => vec![piece(side.body())],
        };
        pieces.extend(side.condition().map(|condition| (condition.span, condition.to_string())));
        pieces
    };
    match item {
        Item::Identity(identity) => identity.sides.iter().flat_map(summands).collect(),
        Item::Problem(problem) => {
            let head = match &problem.head {
                Head::Integral(integrand) => Some((problem.head_span, integrand.head_line())),
                _ => None,
            };
            head.into_iter().chain(problem.results.iter().flat_map(summands)).collect()
        }
        Item::Empty | Item::Use(_) => Vec::new(),
    }
}

#[derive(Default)]
struct Spacing {
    depth: usize,
    /// In `use` and `moves` lines, where signs are parts of names, the writer's spaces decide.
    as_written: bool,
}

impl Spacing {
    fn before(&mut self, token: &Token, reprinted: bool, apart: bool) -> bool {
        let inside = self.depth > 0 || matches!(token.kind, Kind::Comma | Kind::Semicolon);
        let spaced = !inside && (apart || !self.as_written || token.kind == Kind::Equals);
        match token.kind {
            _ if reprinted => {}
            Kind::Open => self.depth += 1,
            Kind::Close => self.depth = self.depth.saturating_sub(1),
            Kind::Use | Kind::Moves => self.as_written = true,
            Kind::Equals => self.as_written = false,
            _ => {}
        }
        spaced
    }
}

struct Writer<'a> {
    source: &'a str,
    line_end: &'a str,
    /// Those that are not yet written.
    comments: &'a [Span],
    read: usize,
    text: String,
}

impl Writer<'_> {
    fn at_line_start(&self) -> bool {
        self.text.trim_start_matches('\u{FEFF}').is_empty() || self.text.ends_with(['\r', '\n'])
    }

    /// Writes the comments and line ends up to an offset, and the space before the token there.
    fn go_to(&mut self, offset: usize, next: Option<(&Token, bool)>) {
        let first = self.read == 0;
        let mut at = self.read.min(offset);
        for (index, (line, end)) in lines(&self.source[at..offset]).enumerate() {
            at += line.len() + end.len();
            // A line of layout alone goes: left blank, it would end a bare chain.
            let blank = line.trim().is_empty() && (index > 0 || first);
            if !end.is_empty() || next.is_none() {
                self.write_comments(at);
            }
            if !end.is_empty() && (blank || !self.at_line_start()) {
                self.text.push_str(end);
            }
        }
        let Some((token, spaced)) = next else { return self.write_comments(offset) };
        if token.opens_line() && !self.at_line_start() {
            self.text.push_str(self.line_end);
        }
        self.text.push_str(match self.at_line_start() {
            true if first => "",
            true => "  ",
            false if spaced => " ",
            false => "",
        });
    }

    fn write_comments(&mut self, before: usize) {
        let count = self.comments.partition_point(|comment| comment.start() < before);
        for comment in self.comments.split_off(..count).unwrap_or_default() {
            let space = if self.at_line_start() { "" } else { "  " };
            self.text.extend([space, "#", &self.source[comment.start() + 1..comment.end()]]);
        }
    }
}
