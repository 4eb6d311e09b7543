//! Text to tokens. Spaces, comments and the layout of pasted LaTeX go no further than here.

pub(crate) mod characters;
pub(crate) mod commands;
mod latex;
mod raw;
mod rows;
mod shortcut;
mod token;
pub(crate) mod words;

use logos::Logos;

use self::latex::Braces;
pub(crate) use self::latex::Group;
use self::raw::Raw;
pub use self::token::{Gap, Kind, Token};
use crate::{Constant, Span};

/// All tokens of a text. What lies between them is space, comments and LaTeX layout.
pub fn tokens(text: &str) -> Vec<Token> {
    let mut lexer = Lexer::new(text, Vec::new());
    while lexer.advance() {}
    lexer.tokens
}

pub(crate) struct Lexer<'a> {
    raw: logos::Lexer<'a, Raw>,
    pub tokens: Vec<Token>,
    /// Where the first piece of pasted text stands.
    pub first_pasted: Option<usize>,
    /// Collects the comments, if it is set.
    pub comments: Option<Vec<Span>>,
    /// The braces that gave no token, in the order in which they close.
    pub groups: Vec<Group>,
    /// The indices of the tokens that follow a `\left.`.
    blank_lefts: Vec<usize>,
    /// The row of a function that is being read, or was last.
    row: rows::Row,
    /// The gap before the next token.
    gap: Gap,
    /// Whether the present line holds anything, be it only a comment.
    line_used: bool,

    braces: Vec<Braces>,
    /// The argument of a fraction or a root that comes next.
    argument: Option<Braces>,
    /// Where the `\mathbf` or the like starts that the next brace belongs to.
    styled: Option<usize>,
    /// For each open `\underbrace` or the like, how many braces are open around it.
    annotations: Vec<usize>,
    /// Whether LaTeX has set a space before the next token.
    spaced: bool,
    /// A `\left` that belongs to the next bracket.
    sized: Option<Span>,
}

impl<'a> Lexer<'a> {
    /// A lexer that fills `buffer`, whose memory is reused from block to block.
    pub fn new(text: &'a str, mut buffer: Vec<Token>) -> Self {
        buffer.clear();
        Self {
            raw: Raw::lexer(text),
            tokens: buffer,
            first_pasted: None,
            comments: None,
            groups: Vec::new(),
            blank_lefts: Vec::new(),
            row: rows::Row::default(),
            gap: Gap::NewLine,
            line_used: false,
            braces: Vec::new(),
            argument: None,
            styled: None,
            annotations: Vec::new(),
            spaced: false,
            sized: None,
        }
    }

    /// Reads one raw token, which adds any number of tokens. False at the end of the text.
    #[inline]
    pub fn advance(&mut self) -> bool {
        let Some(raw) = self.raw.next() else { return false };
        let span = Span::from(self.raw.span());
        match raw {
            Ok(Raw::Plain(kind)) => self.push(kind, span),
            Ok(Raw::Equals) => {
                self.push(if self.names_index() { Kind::BINDS } else { Kind::Equals }, span);
            }
            Ok(Raw::LineEnd) => {
                self.gap = self.gap.max(if self.line_used { Gap::NewLine } else { Gap::BlankLine });
                self.line_used = false;
            }
            Ok(Raw::Word) => self.word(span),
            Ok(Raw::Hash) => self.skip_comment(),
            other => self.rare(other.ok(), span),
        }
        true
    }

    /// Where the tokens start that follow a `\left.`, in order.
    pub fn blank_lefts(&self) -> Vec<usize> {
        self.blank_lefts.iter().filter_map(|&at| Some(self.tokens.get(at)?.span.start())).collect()
    }

    /// Whether the last tokens are those of `_(n` or `^(t`.
    #[inline]
    fn names_index(&self) -> bool {
        matches!(&self.tokens[..], [.., script, open, letter] if open.kind == Kind::Open
            && matches!(script.kind, Kind::Underscore | Kind::Caret)
            && matches!(letter.kind, Kind::Symbol(_) | Kind::Constant(_)))
    }

    #[cold]
    fn rare(&mut self, raw: Option<Raw>, span: Span) {
        let text = self.raw.slice();
        if let Some(kind) = self.sign_in_row(span) {
            return self.push(kind, span);
        }
        match raw {
            None => return self.unknown_character(span.start()),
            Some(Raw::Greek) => {
                let kind = match text.chars().next().unwrap_or_default() {
                    'π' => Kind::Constant(Constant::Pi),
                    'ζ' => Kind::Zeta,
                    letter => Kind::Symbol(letter),
                };
                self.note_row(kind, span);
                return self.push(kind, span);
            }
            Some(Raw::Barred) => {
                let digits = text.trim_end_matches(|c: char| !c.is_ascii_digit()).len();
                self.emit(Kind::OVERBAR, Span::at(span.start()));
                return self.emit(Kind::Number, Span::new(span.start(), span.start() + digits));
            }
            Some(Raw::Subscript) => return self.script(Kind::Underscore, span),
            Some(Raw::Superscript) => return self.script(Kind::Caret, span),
            Some(Raw::OddSpace) if text == "\u{FEFF}" && span.start() == 0 => return,
            // In the middle of a line, `x % 2` is more likely a slip than a LaTeX comment.
            Some(Raw::Percent) if self.may_be_modulo() => {
                return self.push(Kind::UnknownCharacter, span);
            }
            Some(Raw::Percent) => self.skip_comment(),
            Some(Raw::LatexSpace) => self.spaced = true,
            Some(Raw::Pasted(kind)) => self.push(kind, span),
            Some(Raw::Primes(count)) => {
                self.push(Kind::PRIME, span);
                (1..count).for_each(|_| self.emit(Kind::PRIME, Span::at(span.end())));
            }
            Some(Raw::Command) => self.command(span),
            Some(Raw::LatexBreak) => self.gap = self.gap.max(Gap::NewLine),
            Some(Raw::OpenBrace) => self.open_brace(span),
            Some(Raw::CloseBrace) => self.close_brace(span),
            Some(_) => {}
        }
        self.first_pasted.get_or_insert(span.start());
        self.line_used |= raw != Some(Raw::OddSpace);
    }

    /// logos may have read past the first character, in the hope of a longer token.
    fn unknown_character(&mut self, start: usize) {
        let source = self.raw.source();
        let end = source.ceil_char_boundary(start + 1);
        self.raw = Raw::lexer(source);
        self.raw.bump(end);
        self.push(Kind::UnknownCharacter, Span::new(start, end));
    }

    fn may_be_modulo(&self) -> bool {
        let after_term = self
            .tokens
            .last()
            .is_some_and(|token| matches!(token.kind, Kind::TwoRows | Kind::OneRow | Kind::Dots));
        self.line_used
            && !after_term
            && self.first_pasted.is_none()
            && !starts_prose(self.raw.remainder())
    }

    fn skip_comment(&mut self) {
        let rest = self.raw.remainder().as_bytes();
        self.raw.bump(memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len()));
        self.line_used = true;
        if let Some(comments) = &mut self.comments {
            comments.push(self.raw.span().into());
        }
    }

    fn word(&mut self, span: Span) {
        let written = &self.raw.source()[span.range()];
        let known = written.is_ascii().then(|| words::word(written)).flatten();
        // An argument with no braces is one letter, as in `\frac ab`; `\sqrt pi` is forgiven.
        let takes_letter =
            self.argument.is_some_and(|it| it != Braces::Radicand || known.is_none());
        if takes_letter && written.len() > 1 && written.is_char_boundary(1) {
            self.word(Span::new(span.start(), span.start() + 1));
            return self.word(Span::new(span.start() + 1, span.end()));
        }
        if let Some(kind) = known {
            self.note_row(kind, span);
            return self.push(kind, span);
        }
        if !written.is_ascii() {
            self.first_pasted.get_or_insert(span.start());
        }
        let text: String =
            written.chars().take(words::LONGEST + 1).map(characters::plain).collect();
        if let Some(kind) = words::word(&text) {
            return self.push(kind, span);
        }
        // The `dt` of `d/dt(…)` is no function.
        let under_d = matches!(text.as_bytes(), [b'd', _])
            && self.tokens.last().is_some_and(|token| token.kind == Kind::Slash);
        let before_bracket = self.raw.remainder().starts_with('(') && !under_d;
        match words::split(&text, before_bracket).filter(|_| text.len() <= words::LONGEST) {
            None => self.push(Kind::UnknownWord, span),
            Some(pieces) => {
                let (mut letters, mut start) = (written.chars(), span.start());
                for (kind, len) in pieces {
                    let end = start + letters.by_ref().take(len).map(char::len_utf8).sum::<usize>();
                    self.push(kind, Span::new(start, end));
                    start = end;
                }
            }
        }
    }

    /// Reads `₂,₃` as `_(2,3)` and `⁻¹` as `^(-1)`.
    fn script(&mut self, kind: Kind, span: Span) {
        self.emit(kind, Span::at(span.start()));
        self.emit(Kind::Open, Span::at(span.start()));
        for (offset, c) in self.raw.slice().char_indices() {
            let at = Span::new(offset, offset + c.len_utf8()).shifted(span.start());
            match (c, self.tokens.last_mut()) {
                ('₋' | '⁻', _) => self.emit(Kind::Minus, at),
                (',', _) => self.emit(Kind::Comma, at),
                ('₊' | '⁺', _) => self.emit(Kind::Plus, at),
                ('₌', _) => self.emit(Kind::BINDS, at),
                ('⁽', _) => self.emit(Kind::Open, at),
                ('⁾', _) => self.emit(Kind::Close, at),
                ('₍' | '₎' | ' ', _) => {}
                ('ᵢ', _) => self.emit(Kind::Constant(Constant::I), at),
                _ if c.is_alphabetic() => self.emit(Kind::Symbol(characters::plain(c)), at),
                (_, Some(last)) if last.kind == Kind::Number => last.span = last.span.to(at),
                _ => self.emit(Kind::Number, at),
            }
        }
        self.emit(Kind::Close, Span::at(span.end()));
    }

    /// Adds a token that was written, and so may be an argument of `\frac`.
    #[inline]
    fn push(&mut self, kind: Kind, span: Span) {
        if self.first_pasted.is_none() && self.argument.is_none() {
            return self.emit(kind, span);
        }
        self.end_bare_argument(kind, self.sized.unwrap_or(span));
        let sized = self.sized.take().filter(|_| kind == Kind::Open);
        let span = sized.map_or(span, |left| left.to(span));
        self.styled = None;
        if let Some(part) = self.argument.take() {
            self.push_argument(part, kind, span);
        } else if kind == Kind::CloseSquare && self.braces.last() == Some(&Braces::RootIndex) {
            self.braces.pop();
            self.emit(Kind::Close, span);
            self.argument = Some(Braces::Radicand);
        } else {
            self.emit(kind, span);
        }
    }

    #[inline]
    fn emit(&mut self, kind: Kind, span: Span) {
        self.tokens.push(Token { kind, gap: self.gap, span });
        self.gap = Gap::SameLine;
        self.line_used = true;
    }
}

/// Whether the rest of a line is empty or starts with a word.
fn starts_prose(rest: &str) -> bool {
    let mut letters = rest.trim_start_matches([' ', '\t', '%']).chars();
    match letters.next() {
        None | Some('\r' | '\n' | '\\') => true,
        Some(first) => first.is_alphabetic() && letters.next().is_some_and(char::is_alphabetic),
    }
}
