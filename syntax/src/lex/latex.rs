//! LaTeX commands and braces, turned into the tokens of the plain language.

use super::commands::{Command, command, takes_option};
use super::{Gap, Kind, Lexer};
use crate::{Function, Span};

/// What a pair of braces, or the single token in its place, is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Braces {
    Numerator,
    /// The first argument of `\binom`.
    Upper,
    /// The second of `\frac` or `\binom`.
    Denominator,
    Radicand,
    /// The square brackets of `\sqrt[3]`.
    RootIndex,
    /// A subscript, an exponent or a function's argument.
    Argument,
    /// Braces that give no token, opened when there were this many tokens.
    Unseen(Group, usize),
}

/// Braces that are no argument of a fraction, a script or a function. They give no token, as they
/// mean nothing in a chain; in an expression, the parser makes brackets of them.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Group {
    /// With the braces, and the command that they belong to.
    pub outer: Span,
    pub inner: Span,
    /// Whether they are the argument of `\mathbf` and the like, or the scope of `\rm`.
    pub styled: bool,
    /// How many braces are open around them.
    pub depth: usize,
}

impl Lexer<'_> {
    pub(super) fn command(&mut self, span: Span) {
        let name = &self.raw.slice()[1..];
        if takes_option(name) {
            self.skip_option();
        }
        match command(name) {
            Some(Command::Token(kind)) => self.push(kind, span),
            Some(Command::Character('-')) => self.push(Kind::Minus, span),
            Some(Command::Character('(')) => self.push(Kind::Open, span),
            Some(Command::Character(')')) => self.push(Kind::Close, span),
            Some(Command::Fraction) => {
                self.end_bare_argument(Kind::Open, span);
                self.emit(Kind::Open, span);
                self.argument = Some(Braces::Numerator);
            }
            Some(Command::Binomial) => {
                self.emit(Kind::BINOMIAL, span);
                self.emit(Kind::Open, Span::at(span.end()));
                (self.argument, self.spaced) = (Some(Braces::Upper), false);
            }
            Some(Command::Root) => self.root(span),
            Some(Command::Stack) => self.stack(span),
            Some(Command::Long(kind)) => {
                if self.skip_arguments(1) {
                    self.push(kind, self.raw.span().into());
                }
            }
            Some(Command::Annotation) if self.raw.remainder().starts_with('{') => {
                self.styled = Some(span.start());
                self.annotations.push(self.braces.len());
            }
            Some(Command::Font | Command::Style(0)) => {
                self.skip_prefix("*");
                self.styled = Some(span.start());
            }
            Some(Command::Style(others)) => {
                self.styled = self.skip_arguments(others).then_some(span.start());
            }
            Some(Command::Switch(0)) => self.switch_style(),
            Some(Command::Size) => {
                if self.skip_prefix(".") {
                    let opens = name == "left" || name.ends_with('l');
                    self.blank_lefts.extend(opens.then_some(self.tokens.len()));
                } else if self.raw.remainder().starts_with('(') {
                    self.sized = Some(span);
                }
            }
            Some(
                Command::Switch(arguments) | Command::Nothing(arguments) | Command::Gap(arguments),
            ) => {
                self.layout(arguments);
            }
            Some(Command::ThinSpace | Command::ThickSpace) => self.layout(0),
            Some(Command::Kern) if self.skip_length() => self.layout(0),
            Some(Command::Environment) => self.environment(),
            Some(Command::LineBreak) => self.gap = self.gap.max(Gap::NewLine),
            Some(
                Command::Character(_) | Command::Annotation | Command::Kern | Command::Reference,
            )
            | None => self.push(Kind::UnknownCommand, span),
        }
    }

    fn layout(&mut self, arguments: usize) {
        self.switch_style();
        self.spaced = true;
        self.skip_arguments(arguments);
    }

    /// The index of a root becomes a subscript, like the base of a logarithm.
    fn root(&mut self, span: Span) {
        self.push(Kind::Function(Function::Sqrt), span);
        self.skip_spaces();
        if self.skip_prefix("[") {
            let end = self.raw.span().end;
            self.emit(Kind::Underscore, Span::at(end - 1));
            self.emit(Kind::Open, Span::new(end - 1, end));
            self.braces.push(Braces::RootIndex);
        } else {
            self.argument = Some(Braces::Radicand);
        }
    }

    /// A remark on a sign or a relation is passed over. On anything else it may be an accent.
    fn stack(&mut self, span: Span) {
        const SIGNS: [&str; 8] =
            ["=", "+", "-", "−", r"\to", r"\rightarrow", r"\longrightarrow", "→"];
        let skipped = self.skip_remark();
        let next = self.raw.remainder().trim_start_matches([' ', '{']);
        if !skipped || !SIGNS.iter().any(|sign| next.starts_with(sign)) {
            self.push(Kind::UnknownCommand, span);
        }
    }

    /// Skips an argument that is a group, one character, or a command with its own group if it
    /// takes one, as `\text{one}` does.
    fn skip_remark(&mut self) -> bool {
        self.skip_spaces();
        if self.skip_argument().is_some() {
            return true;
        }
        let rest = self.raw.remainder();
        let Some(after) = rest.strip_prefix('\\') else {
            let is_single = rest.starts_with(|c: char| c.is_ascii_graphic() && c != '{');
            self.raw.bump(usize::from(is_single));
            return is_single;
        };
        let name = &after[..after.bytes().take_while(u8::is_ascii_alphabetic).count()];
        self.raw.bump(1 + name.len());
        !matches!(command(name), Some(Command::Font)) || self.skip_argument().is_some()
    }

    /// Skips `[…]`, which must be short and close on its line.
    fn skip_option(&mut self) {
        const LONGEST: usize = 60;
        let rest = self.raw.remainder();
        let mut line = rest.bytes().take(LONGEST).take_while(|b| !matches!(b, b'\r' | b'\n'));
        let close = line.position(|byte| byte == b']').filter(|_| rest.starts_with('['));
        self.raw.bump(close.map_or(0, |close| close + 1));
    }

    /// Skips a length such as `-3mu`.
    fn skip_length(&mut self) -> bool {
        self.skip_spaces();
        let rest = self.raw.remainder();
        let digits = rest.bytes().take_while(|byte| b"-.0123456789".contains(byte)).count();
        self.raw.bump(digits);
        digits > 0 && ["mu", "pt", "em", "ex", "cm", "mm"].iter().any(|unit| self.skip_prefix(unit))
    }

    /// Environments that only align are layout. Others, a matrix for one, mean something.
    fn environment(&mut self) {
        let opens = self.raw.slice() == r"\begin";
        let name = self.skip_argument().unwrap_or_default();
        match name.trim_end_matches('*') {
            "array" | "alignat" | "alignedat" if opens => {
                self.skip_arguments(1);
            }
            "align" | "aligned" | "alignat" | "alignedat" | "array" | "flalign" | "gather"
            | "gathered" | "multline" | "multlined" | "split" | "equation" | "eqnarray"
            | "displaymath" | "math" | "dmath" | "center" => {}
            _ => self.push(Kind::UnknownCommand, self.raw.span().into()),
        }
    }

    /// In `\ln 2 \, \pi` the space ends the logarithm's argument, as an operator would.
    pub(super) fn end_bare_argument(&mut self, next: Kind, at: Span) {
        use Kind::{Caret, Close, Constant, Function, Number, Open, Symbol, Underscore};
        const LONGEST: usize = 12;
        if !std::mem::take(&mut self.spaced) || !next.starts_operand() {
            return;
        }
        let recent = self.tokens.iter().rev().take(LONGEST).map(|token| token.kind);
        let mut kinds: Vec<Kind> =
            recent.clone().take_while(|kind| !matches!(kind, Function(_))).collect();
        kinds.reverse();
        let argument = match &kinds[..] {
            _ if kinds.len() == recent.count() => return,
            [Caret | Underscore, Open, _, Close, rest @ ..]
            | [Caret | Underscore, _, rest @ ..]
            | rest => rest,
        };
        let is_bare =
            argument.iter().all(|kind| matches!(kind, Number | Symbol(_) | Constant(_) | Caret));
        let goes_on = matches!(argument, [.., Kind::PRIME] | [_, .., Symbol('d')]);
        if is_bare && !goes_on && argument.last().is_some_and(|kind| kind.ends_operand()) {
            self.emit(Kind::Times, Span::at(at.start()));
        }
    }

    fn switch_style(&mut self) {
        if let Some(Braces::Unseen(group, tokens)) = self.braces.last_mut() {
            group.styled |= *tokens == self.tokens.len();
        }
    }

    fn skip_spaces(&mut self) {
        let rest = self.raw.remainder();
        self.raw.bump(rest.len() - rest.trim_start_matches([' ', '\t']).len());
    }

    fn skip_prefix(&mut self, prefix: &str) -> bool {
        let found = self.raw.remainder().starts_with(prefix);
        self.raw.bump(if found { prefix.len() } else { 0 });
        found
    }

    /// A command that lacks its arguments is reported, as what follows it would be misread.
    fn skip_arguments(&mut self, count: usize) -> bool {
        let skipped = (0..count).all(|_| self.skip_argument().is_some());
        if !skipped {
            self.push(Kind::UnknownCommand, self.raw.span().into());
        }
        skipped
    }

    /// Skips `{…}`, which must be short and close on its line, and gives what it holds.
    fn skip_argument(&mut self) -> Option<String> {
        const LONGEST: usize = 200;
        let rest = self.raw.remainder();
        let inside = rest.trim_start_matches(['*', ' ']).strip_prefix('{')?;
        let mut depth = 1;
        let mut line = inside.bytes().take(LONGEST).take_while(|b| !matches!(b, b'\r' | b'\n'));
        let len = line.position(|byte| {
            depth += i32::from(byte == b'{') - i32::from(byte == b'}');
            depth == 0
        })?;
        self.raw.bump(rest.len() - inside.len() + len + 1);
        Some(inside[..len].to_owned())
    }

    /// Adds a token in the place of an argument in braces. Of a number, that is the first digit.
    pub(super) fn push_argument(&mut self, part: Braces, kind: Kind, span: Span) {
        let text = &self.raw.source().as_bytes()[span.range()];
        let is_long = kind == Kind::Number && matches!(text, [b'0'..=b'9', _, ..]);
        let first = if is_long { Span::new(span.start(), span.start() + 1) } else { span };
        if part != Braces::Radicand {
            self.emit(kind, first);
            self.end_argument(part, first);
        } else if kind.is_leaf() {
            self.emit(Kind::Open, Span::at(first.start()));
            self.emit(kind, first);
            self.emit(Kind::Close, Span::at(first.end()));
        } else {
            self.emit(kind, first);
        }
        if is_long {
            self.push(kind, Span::new(first.end(), span.end()));
        }
    }

    /// Follows the last token of an argument.
    fn end_argument(&mut self, part: Braces, at: Span) {
        let at = Span::at(at.end());
        match part {
            Braces::Numerator | Braces::Upper => {
                self.emit(if part == Braces::Upper { Kind::Comma } else { Kind::Slash }, at);
                self.argument = Some(Braces::Denominator);
            }
            Braces::Denominator => self.emit(Kind::Close, at),
            _ => {}
        }
    }

    pub(super) fn open_brace(&mut self, span: Span) {
        let style = self.styled.take();
        let previous = self.tokens.last().map(|token| token.kind);
        let braces = match (self.argument.take(), previous) {
            (Some(part), _) => part,
            (_, Some(Kind::Caret | Kind::Underscore | Kind::OVERBAR)) => Braces::Argument,
            (_, Some(Kind::Function(_))) if style.is_none() => Braces::Argument,
            _ => {
                let group = Group {
                    outer: Span::at(style.unwrap_or(span.start())),
                    inner: Span::at(span.end()),
                    styled: style.is_some(),
                    depth: self.braces.len(),
                };
                return self.braces.push(Braces::Unseen(group, self.tokens.len()));
            }
        };
        self.emit(Kind::Open, span);
        self.braces.push(braces);
    }

    pub(super) fn close_brace(&mut self, span: Span) {
        match self.braces.pop() {
            // The brace may have opened before this block did.
            None | Some(Braces::RootIndex) => {}
            Some(Braces::Unseen(group, _)) => self.groups.push(Group {
                outer: group.outer.to(span),
                inner: group.inner.to(Span::at(span.start())),
                ..group
            }),
            Some(part) => {
                self.emit(Kind::Close, span);
                self.end_argument(part, span);
            }
        }
        if self.annotations.pop_if(|depth| *depth == self.braces.len()).is_some() {
            self.skip_spaces();
            while self.skip_prefix("_") || self.skip_prefix("^") {
                if !self.skip_remark() {
                    return self.push(Kind::UnknownCommand, self.raw.span().into());
                }
            }
        }
    }
}
