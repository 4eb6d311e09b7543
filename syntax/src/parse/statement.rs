//! Cuts a block into its statements, which is where line breaks matter, and builds its item.

use chumsky::prelude::*;

use super::chain::{read_chain, read_tokens, term};
use super::grammar::Grammar;
use super::moves::read_moves;
use super::setting::{notation, read_setting};
use super::shape::{Name, ends_in_limits, opens_formula, opens_head, without_punctuation};
use super::split::is_short_form;
use super::{Parsed, condition, explain, span_of, token};
use crate::error::quote;
use crate::{
    Chain, Entries, EquationSide, Expr, ExprKind, Head, Identity, Item, Kind, Problem, Setting,
    Span, SyntaxError, Token,
};

pub(super) struct BlockParser<'a, 'g> {
    source: &'a str,
    setting: Setting,
    grammar: &'g Grammar<'a>,
    error: Option<SyntaxError>,
}

impl<'a, 'g> BlockParser<'a, 'g> {
    pub fn new(source: &'a str, setting: Setting, grammar: &'g Grammar<'a>) -> Self {
        Self { source, setting, grammar, error: None }
    }

    pub fn block(mut self, tokens: &[Token]) -> (Item, Option<SyntaxError>) {
        let item = match tokens.first().map(|token| token.kind) {
            None => Item::Empty,
            Some(Kind::Use) => {
                let guess =
                    Setting { notation: notation(tokens), unknown: true, ..Setting::default() };
                let setting = read_setting(self.source, without_punctuation(tokens));
                Item::Use(self.keep(setting).unwrap_or(guess))
            }
            Some(Kind::Identity) => self.equation(tokens[0].span, &tokens[1..]),
            Some(_) if opens_head(tokens) || !opens_formula(tokens) => {
                Item::Problem(self.problem(tokens))
            }
            Some(_) => self.bare_formula(tokens),
        };
        (item, self.error)
    }

    /// Remembers the first error, and goes on.
    fn keep<T>(&mut self, parsed: Parsed<T>) -> Option<T> {
        parsed.map_err(|error| self.error.get_or_insert(error)).ok()
    }

    /// An equation or a question with no keyword, after its name if it has one.
    fn bare_formula(&mut self, tokens: &[Token]) -> Item {
        let name = Name::of(tokens).filter(|name| name.len < tokens.len());
        let formula = &tokens[name.as_ref().map_or(0, |name| name.len)..];
        let formula = match formula {
            [again, rest @ ..] if again.kind == Kind::Equals && !rest.is_empty() => rest,
            _ => formula,
        };
        self.error = match &name {
            Some(name) => self.name_in_use(name, formula),
            None => explain::unknown(self.source, &tokens[0]),
        };
        if opens_head(formula) {
            return Item::Problem(self.problem(formula));
        }
        let keyword = Span::at(formula[0].span.start());
        if formula.iter().any(|token| token.kind == Kind::Equals) {
            return self.equation(keyword, formula);
        }
        let question = self.question(formula).and_then(|question| match (&name, &question.head) {
            (Some(name), _) => {
                let span = span_of(name.symbol);
                let message = format!("{} is only a name, so nothing is claimed", self.quoted(span));
                Err(SyntaxError::new(span, message).help(
                    "plog keeps no definitions: go on with `= …`, or end with `=` to ask for the value",
                ))
            }
            (None, Head::Integral(head)) if head.expr.free_letters().is_empty() => Ok(question),
            (None, _) => {
                let message = "this formula is neither an equation nor a question";
                Err(SyntaxError::new(tokens[0].span, message).help(
                    "an integrand follows `int`, and a result follows `=`; a closing `=` asks for a \
                     simpler form",
                ))
            }
        });
        self.keep(question)
            .map_or(Item::Identity(Identity { keyword, sides: Vec::new() }), Item::Problem)
    }

    fn quoted(&self, span: Span) -> String {
        quote(&self.source[span.range()])
    }

    /// The error for a name that stands in its own formula, where it would be taken for any number.
    fn name_in_use(&self, name: &Name<'_>, formula: &[Token]) -> Option<SyntaxError> {
        let len = name.symbol.len();
        let is_same = |(own, other): (&Token, &Token)| {
            own.kind == other.kind && own.text(self.source) == other.text(self.source)
        };
        let is_use = |&at: &usize| {
            let is_function = matches!(formula[at].kind, Kind::Symbol('H' | 'G'));
            let next = formula.get(at + len).map(|token| token.kind);
            name.symbol.iter().zip(&formula[at..]).all(is_same)
                && next != Some(Kind::Underscore)
                && !(is_function && next == Some(Kind::Open))
        };
        let at = (0..(formula.len() + 1).saturating_sub(len)).find(is_use)?;
        let span = span_of(&formula[at..at + len]);
        let message =
            format!("{} is only a name, and cannot stand in a formula", self.quoted(span));
        Some(
            SyntaxError::new(span, message)
                .help("plog keeps no definitions: write out what it names"),
        )
    }

    /// The problem that asks for the value of a formula.
    fn question(&self, tokens: &[Token]) -> Parsed<Problem> {
        let head = self.grammar.question(self.source, without_punctuation(tokens))?;
        Ok(Problem {
            head_span: span_of(without_punctuation(tokens)).to(head.expr.span),
            head: Head::Integral(head),
            chain: Chain { notation: self.setting.notation, ..Chain::default() },
            moves: None,
            results: Vec::new(),
        })
    }

    /// Sides between signs `=`. A closing `=` asks for one more, so a single side is then a question.
    fn equation(&mut self, keyword: Span, tokens: &[Token]) -> Item {
        let next_equals = |tokens: &[Token]| {
            tokens.iter().position(|token| token.kind == Kind::Equals).unwrap_or(tokens.len())
        };
        let (first, mut rest) = tokens.split_at(next_equals(tokens));
        if !first.is_empty() && !rest.is_empty() && after_equals(rest).1.is_empty() {
            if opens_head(first) {
                return Item::Problem(self.problem(tokens));
            }
            let question = self.question(first);
            let unread = Item::Identity(Identity { keyword, sides: Vec::new() });
            return self.keep(question).map_or(unread, Item::Problem);
        }
        let side = self.side(first, keyword);
        let side = side.map(|side| EquationSide { equals: Span::at(keyword.end()), ..side });
        let mut sides = Vec::from_iter(self.keep(side));
        if rest.is_empty() {
            self.keep::<()>(Err(explain::expected(self.source, tokens, tokens.len(), "`=`")));
        }
        while !rest.is_empty() {
            let (equals, body) = after_equals(rest);
            let (side, after) = body.split_at(next_equals(body));
            if !body.is_empty() {
                let side = self.side(side, equals);
                sides.extend(self.keep(side));
            }
            rest = after;
        }
        Item::Identity(Identity { keyword, sides })
    }

    fn side(&self, tokens: &[Token], equals: Span) -> Parsed<EquationSide> {
        let (tokens, clause) = condition::split_off(without_punctuation(tokens));
        let side = self.formula(tokens, equals)?;
        Ok(EquationSide {
            expr: self.grammar.with_condition(self.source, side.expr, clause)?,
            ..side
        })
    }

    fn formula(&self, tokens: &[Token], equals: Span) -> Parsed<EquationSide> {
        let tokens = self.grammar.grouped(self.source, tokens)?;
        let (tokens, constant) = match &tokens[..] {
            [sum @ .., plus, c] if plus.kind == Kind::Plus && c.kind == Kind::Symbol('C') => {
                let echo = plus.opens_line() && sum.last().is_some_and(|t| t.kind == Kind::Plus);
                (&sum[..sum.len() - usize::from(echo)], Some(plus.span.to(c.span)))
            }
            // A lone `C` is `0 + C`.
            [c] if c.kind == Kind::Symbol('C') => {
                let zero = ExprKind::Number(crate::Number { digits: "0".into(), decimals: 0 });
                let expr = Expr { span: Span::at(c.span.start()), kind: zero };
                return Ok(EquationSide { equals, expr, constant: Some(c.span) });
            }
            tokens => (tokens, None),
        };
        let expr = self.grammar.expression(self.source, tokens, equals)?;
        Ok(EquationSide { equals, expr, constant })
    }

    fn problem(&mut self, tokens: &[Token]) -> Problem {
        let mut chain = Chain { notation: self.setting.notation, ..Chain::default() };
        let (head, len) = if opens_head(tokens) {
            let len = integrand_end(tokens);
            (self.integral(&tokens[..len], &mut chain), len)
        } else if is_short_form(tokens) {
            let len = statement_end(tokens, |at| {
                tokens[at].opens_line() || matches!(tokens[at].kind, Kind::Arrow | Kind::Equals)
            });
            let arrow = tokens.get(len).is_some_and(|token| token.kind == Kind::Arrow);
            (self.short_form(&tokens[..len]).map(|rows| Head::Short { rows, arrow }), len)
        } else {
            (Ok(Head::Bare), 0)
        };
        let head = self.keep(head).unwrap_or(Head::Unreadable);
        let head_span =
            if len == 0 { Span::at(tokens[0].span.start()) } else { span_of(&tokens[..len]) };
        // A closing brace is no token.
        let head_span = match &head {
            Head::Integral(integrand) => head_span.to(integrand.expr.span),
            _ => head_span,
        };
        let mut problem = Problem { head, head_span, chain, moves: None, results: Vec::new() };
        let mut rest = &tokens[len..];
        if len > 0 && rest.first().is_some_and(|token| token.kind == Kind::Arrow) {
            rest = &rest[1..];
        }
        while !rest.is_empty() {
            rest = &rest[self.statement(rest, &mut problem)..];
        }
        if problem.head == Head::Bare && problem.chain.terms.is_empty() {
            let what = "`int`, an equation or a term such as `(2,3]5,1)`";
            self.keep::<()>(Err(explain::expected(self.source, tokens, 0, what)));
        }
        problem
    }

    fn integral(&self, tokens: &[Token], chain: &mut Chain) -> Parsed<Head> {
        chain.notation.reversed = false;
        let integrand = self.grammar.head(self.source, without_punctuation(tokens), false)?;
        chain.notation.reversed = integrand.expr.is_reversed();
        Ok(Head::Integral(integrand))
    }

    fn short_form(&self, tokens: &[Token]) -> Parsed<[Entries; 2]> {
        let tokens = if tokens[tokens.len() - 1].kind == Kind::Semicolon {
            tokens
        } else {
            without_punctuation(tokens)
        };
        let row = term().to_slice();
        let rows = row.then_ignore(token(Kind::Semicolon)).then(row).parse(tokens).into_result();
        let help = "the short form is `(2,3); (4,1) ->`, and then the chain";
        let (first, second) = rows.map_err(|errors| {
            let index = errors.first().map_or(0, |error| error.span().start);
            explain::expected(self.source, tokens, index, "two rows, then `->`").help(help)
        })?;
        let notation = self.setting.notation;
        let read = |tokens: &[Token]| {
            let mut entries = Vec::new();
            if read_tokens(self.source, tokens, notation.compact, &mut entries)?.is_some() {
                return Err(explain::expected(self.source, tokens, 0, "a row").help(help));
            }
            if notation.reversed {
                entries.reverse();
            }
            Ok(Entries::from_vec(entries))
        };
        Ok([read(first)?, read(second)?])
    }

    /// Reads one statement into the problem, and gives the number of its tokens.
    fn statement(&mut self, tokens: &[Token], problem: &mut Problem) -> usize {
        let opens_statement = |at: usize| matches!(tokens[at].kind, Kind::Equals | Kind::Moves);
        match tokens[0].kind {
            Kind::Equals => {
                let (equals, body) = after_equals(tokens);
                let skipped = tokens.len() - body.len();
                // A closing `=` asks for a result.
                if body.is_empty() {
                    return skipped;
                }
                if opens_chain(body) {
                    if !problem.chain.terms.is_empty() {
                        let error = explain::equals_in_chain(self.source, &tokens[0], &tokens[1..]);
                        self.keep::<()>(Err(error));
                    }
                    return skipped;
                }
                let end = (skipped..tokens.len()).find(|&at| {
                    opens_statement(at) || tokens[at].opens_line() && opens_chain(&tokens[at..])
                });
                let end = end.unwrap_or(tokens.len());
                let result = self.side(&tokens[skipped..end], equals);
                problem.results.extend(self.keep(result));
                end
            }
            Kind::Moves => {
                let joins =
                    |at: usize| matches!(tokens[at].kind, Kind::Arrow | Kind::Comma | Kind::Moves);
                let end = statement_end(tokens, |at| {
                    opens_statement(at) || tokens[at].opens_line() && !joins(at) && !joins(at - 1)
                });
                let mut moves = read_moves(self.source, without_punctuation(&tokens[..end]));
                if problem.moves.is_some() {
                    moves = Err(SyntaxError::new(tokens[0].span, "a second `moves` line")
                        .help("a problem has one, which every branch of its chain follows"));
                }
                problem.moves = self.keep(moves).or(problem.moves.take());
                end
            }
            _ => {
                // A full stop may close a branch, and the next line go on with another.
                let end = statement_end(tokens, |at| {
                    opens_statement(at)
                        || tokens[at].opens_line() && tokens[at - 1].kind == Kind::Stop
                });
                let terms = without_punctuation(&tokens[..end]);
                let read = read_chain(self.source, terms, &mut problem.chain);
                self.keep(read);
                end
            }
        }
    }
}

/// The index of the first token after the first that ends a statement.
#[inline]
fn statement_end(tokens: &[Token], ends: impl Fn(usize) -> bool) -> usize {
    (1..tokens.len()).find(|&at| ends(at)).unwrap_or(tokens.len())
}

/// An integrand ends with its line unless an operator or a bracket is left open.
fn integrand_end(tokens: &[Token]) -> usize {
    let mut depth = i32::from(matches!(tokens[0].kind, Kind::Open | Kind::OpenSquare));
    for at in 1..tokens.len() {
        let token = &tokens[at];
        let open = depth > 0 || tokens[at - 1].kind.leaves_open();
        let belongs = matches!(token.kind, Kind::Symbol('d') | Kind::FOR);
        if matches!(token.kind, Kind::Equals | Kind::Arrow | Kind::Moves)
            || token.opens_line() && !open && !belongs && !ends_in_limits(&tokens[..at])
            || opens_chain(&tokens[at..])
        {
            return at;
        }
        match token.kind {
            Kind::Open | Kind::OpenSquare => depth += 1,
            Kind::Close | Kind::CloseSquare => depth -= 1,
            _ => {}
        }
    }
    tokens.len()
}

/// The span of an opening `=` or keyword, and what follows. `=` may be repeated on the next line.
fn after_equals(tokens: &[Token]) -> (Span, &[Token]) {
    match tokens {
        [first, again, rest @ ..]
            if first.kind == Kind::Equals && again.kind == Kind::Equals && again.opens_line() =>
        {
            (again.span, rest)
        }
        _ => (tokens[0].span, &tokens[1..]),
    }
}

/// Whether the tokens start with a term of two rows, signed or not, finished or not.
#[inline]
fn opens_chain(tokens: &[Token]) -> bool {
    let signed = tokens.first().is_some_and(|token| token.kind.is_sign());
    match &tokens[usize::from(signed)..] {
        [term, ..] if term.kind == Kind::TwoRows => true,
        [open, rest @ ..] if open.kind == Kind::Open => {
            let mut rest = rest.iter().filter(|token| !token.kind.is_in_row());
            rest.next().is_some_and(|token| token.kind.is_mark())
                && rest.next().is_none_or(|token| token.kind == Kind::Close || token.opens_line())
        }
        _ => false,
    }
}
