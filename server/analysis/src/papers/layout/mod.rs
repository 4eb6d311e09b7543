//! Reads through the layout of a formula: labels, styles, sizes, annotations and environments.

mod rest;
mod roles;

use plog_syntax::Kind;
use plog_syntax::internal::{Command, takes_option};
use plog_syntax::limits::NESTING;

use self::rest::Rest;
use self::roles::{is_font, is_remark, role};
use super::item::{Item, Sign, Space, outermost, printed};
use super::reason::Reason;
use crate::text::tex::{Lexeme, Place, Token, math_environment, takes_text};

#[derive(Default)]
struct Reader<'a> {
    text: &'a str,
    items: Vec<Item<'a>>,
    space: Space,
    depth: usize,
}

pub(super) fn items<'a>(text: &'a str, tokens: &[Token<'a>]) -> Vec<Item<'a>> {
    let mut reader = Reader { text, ..Reader::default() };
    reader.read(Rest(tokens));
    reader.items
}

impl<'a> Reader<'a> {
    fn push(&mut self, sign: Sign<'a>, place: Place) {
        let space = std::mem::take(&mut self.space);
        let merged = match (&self.items[..], &sign) {
            ([.., colon], Sign::Char('=')) if colon.is(':') => Some((1, "coloneqq")),
            ([.., equals], Sign::Char(':')) if equals.is('=') => Some((1, "eqqcolon")),
            ([.., minus], Sign::Char('>')) if minus.is('-') => Some((1, "to")),
            ([.., not], _) if not.is_command("not") => Some((1, "ne")),
            ([.., first, second], Sign::Char('.')) if first.is('.') && second.is('.') => {
                Some((2, "dots"))
            }
            _ => None,
        };
        let mut item = Item { sign, place, space, echo: None };
        if let Some((count, name)) = merged {
            let first = self.items.drain(self.items.len() - count..).next().unwrap_or(item);
            item = Item { sign: Sign::Command(name), place: first.place.to(place), ..first };
        }
        self.items.push(item);
    }

    fn read(&mut self, mut rest: Rest<'_, 'a>) {
        self.depth += 1;
        while let Some(token) = rest.next() {
            if self.depth > NESTING || self.token(token, &mut rest).is_none() {
                self.push(Sign::Unreadable(Reason::Unbalanced), token.place);
                break;
            }
        }
        self.depth -= 1;
    }

    /// `None` if a brace is not closed, or an argument is missing.
    fn token(&mut self, token: Token<'a>, rest: &mut Rest<'_, 'a>) -> Option<()> {
        let sign = match token.lexeme {
            Lexeme::Space | Lexeme::Paragraph => {
                let onward = self.text[token.place.span.start()..].trim_start_matches([' ', '\t']);
                let is_line = onward.starts_with(['\r', '\n', '%']);
                self.space = self.space.max(if is_line { Space::Line } else { Space::Typed });
                return Some(());
            }
            Lexeme::Char('~') => return self.command(Command::ThickSpace, token, rest),
            Lexeme::Char('&') => Sign::Column,
            Lexeme::Char('−' | '–') => Sign::Char('-'),
            Lexeme::Char('。') => Sign::Char('.'),
            Lexeme::Char('，') => Sign::Char(','),
            Lexeme::Char('…' | '⋯') => Sign::Command("dots"),
            Lexeme::Char(c @ ('#' | '$' | '%')) => Sign::Unreadable(Reason::Unknown(c.into())),
            Lexeme::Char(c) => Sign::Char(c),
            Lexeme::Open => return self.group(token.place, rest),
            Lexeme::Close => Sign::Unreadable(Reason::Unbalanced),
            Lexeme::Begin(name) => return self.environment(name, token.place, rest),
            Lexeme::End(_) => return Some(()),
            Lexeme::Opaque(name) => Sign::Unreadable(Reason::Opaque(format!("\\{name}"))),
            Lexeme::Runaway(name) => Sign::Unreadable(Reason::Runaway(format!("\\{name}"))),
            Lexeme::Command(name) if let Some(role) = role(name) => {
                return self.command(role, token, rest);
            }
            // With no definition in sight, there is no telling what its arguments are.
            Lexeme::Command(name @ ("Li" | "Le")) if rest.unspaced().eat("_^").is_none() => {
                Sign::Unreadable(Reason::Unknown(format!("\\{name}")))
            }
            Lexeme::Command(name) => Sign::Command(name),
        };
        self.push(sign, token.place);
        Some(())
    }

    /// Braces that only shield a sign, or hold a whole equation, are no more than a style.
    fn group(&mut self, open: Place, rest: &mut Rest<'_, 'a>) -> Option<()> {
        let (inside, close) = rest.group()?;
        let before = self.items.last();
        let is_argument = before.is_some_and(|it| it.is_script() || it.is_command("substack"));
        let start = self.items.len();
        self.push(Sign::Open, open);
        self.read(inside);
        let inside = &self.items[start + 1..];
        let parts = |at: usize| {
            inside[at].relation().is_some() || matches!(inside[at].sign, Sign::Break | Sign::Column)
        };
        let is_style = !is_argument
            && (printed(inside).all(Item::is_operator) || outermost(inside).any(parts));
        match (is_style, inside.is_empty()) {
            (true, true) => self.space = self.items.pop()?.space,
            (true, false) => {
                self.items[start].sign = Sign::StyleOpen;
                self.push(Sign::StyleClose, close.place);
            }
            (false, _) => self.push(Sign::Close, close.place),
        }
        Some(())
    }

    /// Environments that only align are layout. Others, a matrix for one, mean something.
    fn environment(&mut self, name: &str, place: Place, rest: &mut Rest<'_, 'a>) -> Option<()> {
        let is_inner = |name: &str| {
            matches!(name, "aligned" | "alignedat" | "gathered" | "multlined" | "split" | "array")
        };
        // With nothing before it, its brace only gathers several equations.
        let is_list = name.ends_with("cases") && printed(&self.items).next().is_none();
        if math_environment(name).is_none() && !is_inner(name) && !is_list {
            let opens = |it: Lexeme| {
                i32::from(it == Lexeme::Begin(name)) - i32::from(it == Lexeme::End(name))
            };
            let (_, end) = rest.until_closed(opens)?;
            let reason = Reason::Unknown(format!("\\begin{{{name}}}"));
            self.push(Sign::Unreadable(reason), place.to(end.place));
            return Some(());
        }
        let name = name.trim_end_matches('*');
        let position = Rest(rest.0.get(..3).unwrap_or_default()).words();
        if matches!(&*position, "[t]" | "[b]" | "[c]") || matches!(name, "empheq" | "dmath") {
            rest.skip_option();
        }
        if name.ends_with("at") || matches!(name, "array" | "IEEEeqnarray" | "empheq") {
            rest.argument()?;
        }
        Some(())
    }

    fn command(&mut self, role: Command, token: Token<'a>, rest: &mut Rest<'_, 'a>) -> Option<()> {
        let place = token.place;
        let skip = |rest: &mut Rest<'_, 'a>, count: usize| {
            (0..count).try_for_each(|_| {
                rest.eat("*");
                rest.skip_option();
                rest.argument().map(drop)
            })
        };
        if matches!(token.lexeme, Lexeme::Command(name) if takes_option(name)) {
            rest.skip_option();
        }
        match role {
            Command::Nothing(count) => skip(rest, count)?,
            Command::ThickSpace if self.space == Space::Thick => self.push(Sign::Gap, place),
            Command::ThickSpace => self.space = Space::Thick,
            Command::ThinSpace => self.space = self.space.max(Space::Thin),
            Command::Gap(count) => {
                skip(rest, count)?;
                self.push(Sign::Gap, place);
            }
            Command::Kern => {
                while rest.eat("-.0123456789").is_some() {}
                rest.eat("mpec").and(rest.eat("umtx"))?;
                self.space = Space::Thick;
            }
            Command::LineBreak => {
                rest.eat("*");
                rest.skip_option();
                self.push(Sign::Break, place);
            }
            Command::Switch(count) => {
                skip(rest, count)?;
                if self.items.last().is_some_and(|it| it.sign == Sign::Open) {
                    self.push(Sign::Hint(r"\rm "), place);
                }
            }
            Command::Size => self.sized(token, rest)?,
            Command::Style(count) => {
                skip(rest, count)?;
                let start = self.items.len();
                self.styled(place, rest)?;
                let is_frame = matches!(token.lexeme, Lexeme::Command("underline" | "boxed"));
                if is_frame && printed(&self.items[start..]).next().is_none() {
                    self.push(Sign::Unreadable(Reason::Blank), place);
                }
            }
            Command::Font => self.font(token, rest)?,
            Command::Annotation => {
                self.styled(place, rest)?;
                while rest.eat("_^").is_some() {
                    // In `_\text{one}` the command brings its own argument.
                    let (script, [_, mut end]) = rest.argument()?;
                    if matches!(script.0, [it] if it.place == end && is_font(it.lexeme)) {
                        end = rest.argument()?.1[1];
                    }
                    let close = self.items.last_mut()?;
                    close.place = close.place.to(end);
                }
            }
            Command::Stack => self.stacked(token, rest)?,
            Command::Long(kind) => {
                let end = rest.argument()?.1[1];
                let sign = if kind == Kind::Equals { Sign::Char('=') } else { Sign::Command("to") };
                self.push(sign, place.to(end));
            }
            Command::Reference => {
                rest.skip_option();
                let end = rest.argument()?.1[1];
                self.push(Sign::Remark("(reference)".into()), place.to(end));
            }
            Command::Character(character) => self.push(Sign::Char(character), place),
            Command::Fraction => self.push(Sign::Command("frac"), place),
            Command::Token(Kind::Dots) => self.push(Sign::Command("dots"), place),
            Command::Token(_) | Command::Binomial | Command::Root | Command::Environment => {
                return None;
            }
        }
        Some(())
    }

    fn sized(&mut self, size: Token<'a>, rest: &mut Rest<'_, 'a>) -> Option<()> {
        let (bracket, [_, end]) = rest.argument()?;
        let place = size.place.to(end);
        match (size.lexeme, bracket.0) {
            (Lexeme::Command("left"), [it]) if it.lexeme == Lexeme::Char('.') => {
                self.push(Sign::Hint(r"\left."), place);
            }
            (_, [it]) if it.lexeme == Lexeme::Char('.') => {}
            (_, [it]) if it.lexeme != Lexeme::Space => {
                self.token(Token { place, ..*it }, &mut Rest(&[]))?;
            }
            _ => self.read(bracket),
        }
        Some(())
    }

    fn styled(&mut self, command: Place, rest: &mut Rest<'_, 'a>) -> Option<()> {
        let (inside, [open, close]) = rest.argument()?;
        let is_bare = matches!(inside.0, [it] if it.place.span == open.span && open.is_written);
        let nothing = |at: usize| Place { span: crate::Span::at(at), ..close };
        self.push(Sign::StyleOpen, if is_bare { command } else { command.to(open) });
        self.read(inside);
        self.push(Sign::StyleClose, if is_bare { nothing(close.span.end()) } else { close });
        Some(())
    }

    fn font(&mut self, command: Token<'a>, rest: &mut Rest<'_, 'a>) -> Option<()> {
        let Lexeme::Command(name) = command.lexeme else { return None };
        rest.eat("*");
        let mut ahead = Rest(rest.0);
        let (inside, [_, end]) = ahead.argument()?;
        let (words, place) = (inside.words(), command.place.to(end));
        if !is_remark(&words, takes_text(name)) && !name.ends_with("intertext") {
            if words.trim().is_empty() && takes_text(name) {
                (self.space, *rest) = (Space::Thick, ahead);
                return Some(());
            }
            return self.styled(command.place, rest);
        }
        *rest = ahead;
        if name == "operatorname" {
            self.push(Sign::Unreadable(Reason::Unknown(words)), place);
        } else if name.ends_with("intertext") {
            // It only parts two lines, as prose parts two displays.
            self.push(Sign::Break, place);
        } else {
            self.push(Sign::Remark(words.into()), place);
        }
        Some(())
    }

    /// On a sign, a relation or a term it is a remark. On anything else it may be an accent.
    fn stacked(&mut self, command: Token<'a>, rest: &mut Rest<'_, 'a>) -> Option<()> {
        let (remark, [_, end]) = rest.argument()?;
        let start = self.items.len();
        self.styled(command.place.to(end), rest)?;
        let mut below = self.items[start..].iter_mut().filter(|it| !it.is_layout());
        match (below.next(), below.next()) {
            (Some(only), None) if only.is('=') && remark.words().to_lowercase().contains("def") => {
                only.sign = Sign::Command("coloneqq");
            }
            (Some(only), None) if !only.leaves_open() && !only.is_digit() => {
                only.sign = Sign::Unreadable(Reason::Unknown(r"\overset".to_owned()));
            }
            _ => {}
        }
        Some(())
    }
}
