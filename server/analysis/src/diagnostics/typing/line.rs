//! A half-typed `int`, `use` or `moves` line, result or identity.

use plog_syntax::{Fault, Head, Item, Kind, SyntaxError, Token};

use super::{Draft, Typing};
use crate::diagnostics::quick_findings;
use crate::{Code, Severity, Span};

/// What an editor adds after the cursor.
const CLOSERS: [char; 6] = [')', ']', '}', '|', '$', ' '];

impl Typing<'_> {
    pub(super) fn line(&self) -> Option<Draft> {
        use Kind::{Equals, Identity, Int, Moves, Use};
        // The `=` after a name belongs to the head.
        let head_start = self.part.problem().map_or(0, |problem| problem.head_span.start());
        let own =
            &self.tokens[self.tokens.partition_point(|token| token.span.start() < head_start)..];
        let own = if own.iter().any(|token| token.kind.is_big_operator()) {
            own
        } else {
            &self.tokens[..]
        };
        let opens = |token: &&Token| matches!(token.kind, Use | Identity | Moves | Equals);
        // Any later `int` or `sum` stands inside a formula.
        let head = own.first().filter(|token| token.kind.is_big_operator());
        let keyword = own.iter().rfind(opens).or(head);
        let kind = keyword.filter(opens).map_or(Int, |token| token.kind);
        let start = keyword.map_or(0, |token| token.span.start());
        if let Some(problem) = self.part.problem() {
            let mut terms = problem.chain.terms.iter();
            let is_in_chain = terms.any(|term| (start..self.cursor).contains(&term.span.start()));
            if is_in_chain || keyword.is_none() && problem.head == Head::Bare {
                return None;
            }
        }
        let nothing = || Draft::Instead { findings: Vec::new(), note: None };
        match (&self.part.block.error, kind) {
            (Some(error), _) if !self.may_go_away(error, start, kind == Moves) => None,
            (Some(_), Moves | Equals) if self.part.problem().is_some() => {
                Some(self.as_if(&self.part.text[..start]))
            }
            (Some(_), _) => Some(nothing()),
            (None, _) if self.is_deliberate => None,
            (None, Int) => self.is_growing_integrand().then(nothing),
            (None, Moves) => self.growing_moves(),
            (None, _) => self.growing_side(),
        }
    }

    /// Whether more keys could mend the error, in the statement that starts at this offset.
    fn may_go_away(&self, error: &SyntaxError, start: usize, is_moves: bool) -> bool {
        let Some(last) = self.tokens.last() else { return false };
        let is_typed = last.span.end() == self.cursor;
        let is_final = match last.kind {
            // The names of moves are read from their letters, whatever tokens those make.
            _ if is_moves => false,
            Kind::UnknownWord => !is_typed,
            Kind::UnknownCharacter => !last.text(self.part.text).starts_with(['\\', '{', '}', '.']),
            _ => false,
        };
        // A formula with no keyword is still to get its `=`, and a name does not count as a side.
        let is_bare = matches!(&self.part.block.item,
            Item::Identity(identity) if identity.keyword.is_empty() && identity.sides.is_empty());
        if is_final || error.fault == Fault::Limit || error.span.end() < start && !is_bare {
            return false;
        }
        let line_end = self.cursor + self.rest_of_line().len();
        let has_error = |text: &str| {
            let text = &[text, if is_bare { " = 1" } else { "" }].concat();
            self.part.with_text(text, |part| part.block.error.as_ref().map(|error| error.span))
        };
        if error.span.start() > line_end {
            // An open bracket or operator draws the next lines in.
            return has_error(&self.part.text[..line_end]).flatten().is_some();
        }
        if error.span.end() > last.span.start() {
            return true;
        }
        if self.waits_for_differential(error) {
            return true;
        }
        // The error may be laid at the start of what is open, such as a `\frac`.
        let typed = &self.part.text[..self.cursor];
        let word = typed.trim_end_matches(char::is_alphabetic).trim_end_matches('\\');
        // Limits and lists are judged whole, so their errors start before what is still to come.
        let has_form =
            self.tokens.iter().any(|token| token.span.start() >= start && opens_form(token.kind));
        let ends = |typed: &str| {
            let closers = closers(&typed[start.min(typed.len())..]);
            let mut endings = ["", "x", "1", "(x)", "(1)", "{x}", "{x}{x}", "-x"]
                .into_iter()
                .flat_map(|operand| {
                    ["", "{x}", "(x)", "|"].map(|tail| [operand, &closers, tail].concat())
                });
            endings.any(|ending| {
                let is_ahead = |span: Span| {
                    span.start() >= typed.len()
                        || has_form && (span.end() > typed.len() || self.is_integral_sign(span))
                };
                has_error(&[typed, &ending].concat())
                    .is_some_and(|error| error.is_none_or(is_ahead))
            })
        };
        ends(typed) || word.len() < typed.len() && ends(word)
    }

    /// Whether the error is that an integral has no `dx`, or not yet the `dt` that its limits name.
    fn waits_for_differential(&self, error: &SyntaxError) -> bool {
        let mut inside = self.tokens.iter().filter(|it| error.span.to(it.span) == error.span);
        inside.next().is_some_and(|it| it.kind == Kind::Int)
            && (self.is_integral_sign(error.span) || inside.any(|it| it.kind == Kind::BINDS))
    }

    fn is_integral_sign(&self, span: Span) -> bool {
        let is_in_formula =
            self.tokens.iter().any(|it| matches!(it.kind, Kind::Equals | Kind::Identity))
                || self.part.problem().is_some_and(|problem| problem.head != Head::Bare);
        is_in_formula && self.tokens.iter().any(|it| it.kind == Kind::Int && it.span == span)
    }

    /// Only a product over `x` or `1-x` is known to be whole. An integrand that is not one is still
    /// growing if the cursor is at its end, or if a chain waits below it.
    fn is_growing_integrand(&self) -> bool {
        self.part.problem().is_some_and(|problem| {
            let waits = !problem.chain.terms.is_empty() || self.is_at_end_of(problem.head_span);
            let is_on_it = self.tokens.last().is_some_and(|it| it.span.touches(problem.head_span));
            self.part.origin().is_none() && waits && is_on_it
        })
    }

    /// A list that only stops too early has the whole line as the place of its finding.
    fn growing_moves(&self) -> Option<Draft> {
        let line = self.part.problem()?.moves.as_ref()?.span;
        let findings = quick_findings(self.part, Severity::Error);
        let stops = findings.iter().any(|it| it.code == Code::WrongMoves && it.span == line);
        stops.then_some(Draft::Growing(line))
    }

    fn growing_side(&self) -> Option<Draft> {
        let sides = match &self.part.block.item {
            Item::Problem(problem) => &problem.results,
            Item::Identity(identity) => &identity.sides,
            Item::Empty | Item::Use(_) => return None,
        };
        let side = sides.iter().rfind(|side| side.equals.start() < self.cursor)?;
        let span = side.span();
        self.is_at_end_of(span).then_some(Draft::Growing(span))
    }

    fn is_at_end_of(&self, span: Span) -> bool {
        self.part.text[self.cursor.min(span.end())..span.end()]
            .chars()
            .all(|c| CLOSERS.contains(&c))
    }
}

fn opens_form(kind: Kind) -> bool {
    use Kind::{Family, Int, Symbol, Underscore, Zeta};
    matches!(kind, Int | Underscore | Zeta | Family(_) | Symbol('H' | 'G' | 'S'))
        || matches!(kind, Kind::SUM | Kind::FOR | Kind::ZETA_STAR | Kind::BINOMIAL | Kind::HPL)
}

/// What closes the brackets that are open in a text.
pub(super) fn closers(text: &str) -> String {
    let mut open = Vec::new();
    for c in text.chars() {
        match c {
            '(' => open.push(')'),
            '[' => open.push(']'),
            '{' => open.push('}'),
            _ if open.last() == Some(&c) => _ = open.pop(),
            _ => {}
        }
    }
    open.into_iter().rev().collect()
}
