//! LaTeX commands and braces, turned into the tokens of the plain language.

use super::{Gap, Kind, Lexer, Token, words};
use crate::Span;

/// What a pair of braces, or the single token in its place, is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Braces {
    Numerator,
    Denominator,
    /// A subscript, an exponent or a function's argument.
    Group,
    /// The argument of `\mathbf` and the like, or the scope of `\rm`.
    Style,
    /// Bare braces, opened when there were this many tokens.
    Bare(usize),
}

enum Command {
    Token(Kind),
    Fraction,
    /// Styles its argument.
    Wrapper,
    /// Styles its second argument.
    Colour,
    /// Styles what follows.
    Switch,
    /// Sizes the bracket that follows.
    Size,
    /// Lays out the page, and has this many arguments that say how.
    Layout(usize),
    Environment,
    LineBreak,
}

fn command(name: &str) -> Option<Command> {
    Some(Command::Token(match name {
        "frac" | "dfrac" | "tfrac" | "cfrac" => return Some(Command::Fraction),
        "operatorname" | "mathop" | "mathbin" | "mathrel" | "text" | "textrm" | "textbf"
        | "textit" | "textsf" | "texttt" | "textup" | "textnormal" | "mathrm" | "mathbf"
        | "mathit" | "mathsf" | "mathtt" | "boldsymbol" | "bm" | "pmb" | "mbox" | "hbox"
        | "emph" | "underline" | "boxed" | "cancel" | "bcancel" | "xcancel" | "sout"
        | "ensuremath" | "lefteqn" => return Some(Command::Wrapper),
        "textcolor" | "colorbox" | "mathcolor" => return Some(Command::Colour),
        "rm" | "bf" | "it" | "sf" | "tt" | "displaystyle" | "textstyle" | "scriptstyle"
        | "small" | "footnotesize" | "normalsize" | "large" | "Large" => {
            return Some(Command::Switch);
        }
        "left" | "right" | "middle" | "big" | "Big" | "bigg" | "Bigg" | "bigl" | "Bigl"
        | "biggl" | "Biggl" | "bigr" | "Bigr" | "biggr" | "Biggr" | "bigm" | "Bigm" => {
            return Some(Command::Size);
        }
        "quad" | "qquad" | "enspace" | "thinspace" | "medspace" | "thickspace" | "space"
        | "negthinspace" | "hfill" | "nonumber" | "notag" | "limits" | "nolimits" | "noindent"
        | "allowbreak" | "displaybreak" | "strut" | "qedhere" | "qed" => {
            return Some(Command::Layout(0));
        }
        "color" | "hspace" | "vspace" | "mspace" | "phantom" | "hphantom" | "vphantom"
        | "label" | "tag" => return Some(Command::Layout(1)),
        "begin" | "end" => return Some(Command::Environment),
        "newline" | "cr" => return Some(Command::LineBreak),
        "rfloor" => Kind::RightFloor,
        "lfloor" => Kind::LeftFloor,
        "rbrack" => Kind::CloseSquare,
        "lbrack" => Kind::OpenSquare,
        "mid" | "vert" | "lvert" | "rvert" | "textbar" => Kind::Bar,
        "cdot" | "times" | "ast" => Kind::Times,
        "div" => Kind::Slash,
        "to" | "rightarrow" | "longrightarrow" => Kind::Arrow,
        "dots" | "ldots" | "cdots" | "dotsb" | "dotsc" | "textellipsis" => Kind::Dots,
        "textminus" | "textendash" => Kind::Minus,
        "circlearrowleft" => Kind::Symbol('↺'),
        "d" | "dd" => Kind::Symbol('d'),
        // `\le` is ≤, and `\i` a dotless i.
        "le" | "i" => return None,
        _ => match greek(name) {
            Some(letter) => Kind::Symbol(letter),
            None if name.len() > 1 => {
                words::word(name).filter(|kind| *kind == Kind::Int || kind.starts_operand())?
            }
            None => return None,
        },
    }))
}

fn greek(name: &str) -> Option<char> {
    const NAMES: &str =
        "alpha beta gamma delta epsilon eta theta kappa lambda mu xi rho sigma tau phi psi omega";
    let mut letters = NAMES.split(' ').zip("αβγδεηθκλμξρστφψω".chars());
    letters.find(|letter| letter.0 == name).map(|letter| letter.1)
}

impl Lexer<'_> {
    pub(super) fn command(&mut self, span: Span) {
        match command(&self.raw.slice()[1..]) {
            // `\sqrt[3]{x}` would otherwise be read as sqrt(3)*x.
            Some(Command::Token(Kind::Function(crate::Function::Sqrt)))
                if self.raw.remainder().starts_with('[') =>
            {
                self.raw.bump(1);
                self.push(Kind::UnknownCommand, self.raw.span().into());
            }
            Some(Command::Token(kind)) => self.push(kind, span),
            Some(Command::Fraction) => {
                self.end_bare_argument(Kind::Open, span);
                self.emit(Kind::Open, span);
                self.expect_argument(Braces::Numerator);
            }
            Some(Command::Wrapper) => {
                self.skip_prefix("*");
                self.styled = true;
            }
            Some(Command::Colour) => self.styled = self.skip_arguments(1),
            Some(Command::Switch) => self.switch_style(),
            Some(Command::Size) => {
                if !self.skip_prefix(".") && self.raw.remainder().starts_with('(') {
                    self.sized = Some(span);
                }
            }
            Some(Command::Layout(arguments)) => {
                self.switch_style();
                self.spaced = true;
                if self.raw.slice() == r"\displaybreak" {
                    ["[0]", "[1]", "[2]", "[3]", "[4]"].iter().any(|level| self.skip_prefix(level));
                }
                self.skip_arguments(arguments);
            }
            Some(Command::Environment) => self.environment(),
            Some(Command::LineBreak) => self.gap = self.gap.max(Gap::NewLine),
            None => self.push(Kind::UnknownCommand, span),
        }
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
        if is_bare && argument.last().is_some_and(|kind| kind.ends_operand()) {
            self.emit(Kind::Times, Span::at(at.start()));
        }
    }

    fn switch_style(&mut self) {
        if let Some(braces @ Braces::Bare(_)) = self.braces.last_mut()
            && *braces == Braces::Bare(self.tokens.len())
        {
            *braces = Braces::Style;
        }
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

    /// An argument with no braces is one character, as in `\frac12`, or one command.
    fn expect_argument(&mut self, part: Braces) {
        self.argument = Some(part);
        let rest = self.raw.remainder();
        let next = rest.trim_start_matches(' ');
        if next.starts_with(|c: char| c.is_ascii_alphanumeric()) {
            self.raw.bump(rest.len() - next.len() + 1);
            let end = self.raw.span().end;
            let digit = next.as_bytes()[0].is_ascii_digit();
            let kind = words::word(&next[..1]).filter(|_| !digit).unwrap_or(Kind::Number);
            self.push(kind, Span::new(end - 1, end));
        }
    }

    /// Follows the last token of a numerator or denominator.
    pub(super) fn end_argument(&mut self, part: Braces, at: Span) {
        let at = Span::at(at.end());
        if part == Braces::Numerator {
            self.emit(Kind::Slash, at);
            self.expect_argument(Braces::Denominator);
        } else {
            self.emit(Kind::Close, at);
        }
    }

    pub(super) fn open_brace(&mut self, span: Span) {
        let styled = std::mem::take(&mut self.styled);
        let previous = self.tokens.last().map(|token| token.kind);
        let braces = match (self.argument.take(), previous) {
            (Some(part), _) => part,
            (_, Some(Kind::Caret | Kind::Underscore)) => Braces::Group,
            _ if styled => Braces::Style,
            (_, Some(Kind::Function(_))) => Braces::Group,
            _ => Braces::Bare(self.tokens.len()),
        };
        if !matches!(braces, Braces::Style | Braces::Bare(_)) {
            self.emit(Kind::Open, span);
        }
        self.braces.push(braces);
    }

    pub(super) fn close_brace(&mut self, span: Span) {
        match self.braces.pop() {
            // The brace may have opened before this block did.
            None | Some(Braces::Style) => {}
            Some(Braces::Bare(start)) => {
                let inside = self.tokens.get(start.max(self.searched)..).unwrap_or_default();
                if is_sum(inside) {
                    self.push(Kind::BracedSum, inside[0].span.to(span));
                }
                self.searched = self.tokens.len();
            }
            Some(part) => {
                self.emit(Kind::Close, span);
                if part != Braces::Group {
                    self.end_argument(part, span);
                }
            }
        }
    }
}

/// Whether the tokens are a sum of expressions; a row or a piece of a chain is not.
fn is_sum(tokens: &[Token]) -> bool {
    let mut depth = 0;
    let adds = tokens.windows(2).any(|pair| {
        depth += i32::from(pair[0].kind == Kind::Open) - i32::from(pair[0].kind == Kind::Close);
        depth == 0 && pair[0].kind.ends_operand() && pair[1].kind.is_sign()
    });
    adds && !tokens.iter().any(|token| token.kind == Kind::TwoRows || token.kind.is_mark())
}
