//! Tokens to tree. [`split`] finds the blocks and `statement` the lines of each; chumsky grammars
//! read what those hold. The tokens of a formula pass through `braces`, `scripts`, `forms`,
//! `derivative` and `differential` first, each of which rewrites them into fewer forms.

mod bare;
mod braces;
mod chain;
mod condition;
mod context;
mod derivative;
mod differential;
mod doubts;
mod explain;
mod expression;
mod forms;
mod grammar;
mod head;
mod moves;
mod primes;
mod rows;
pub(crate) mod run;
mod scripts;
mod setting;
mod shape;
mod shortcut;
mod split;
mod statement;

use chumsky::prelude::*;

use self::grammar::Grammar;
use self::statement::BlockParser;
use crate::lex::Lexer;
use crate::{
    Block, Doubt, EquationSide, Expr, Fault, Integrand, Item, Kind, Setting, Span, SyntaxError,
    Token, limits,
};

type Parsed<T> = Result<T, SyntaxError>;

/// The grammars only find where reading stops; `explain` then says why, in the writer's terms.
type Located = extra::Err<Cheap>;

/// The blocks of a text, each with the offset where it starts.
pub struct Blocks<'a> {
    text: &'a str,
    offset: usize,
    setting: Setting,
    grammar: Grammar<'a>,
    buffer: Vec<Token>,
}

impl<'a> Blocks<'a> {
    /// `text` must not be longer than [`limits::TEXT_BYTES`].
    pub fn new(text: &'a str) -> Self {
        Self::resume(text, 0, Setting::default())
    }

    /// Reads on from where an earlier reading found a block to start.
    ///
    /// Where a block ends depends on the text up to the end of the next block but one, and on
    /// nothing before the block. An edit therefore leaves all blocks but the two before it alone.
    /// The exception is a run of blocks that end in `=`, all of which depend on the line after it.
    pub fn resume(text: &'a str, offset: usize, setting: Setting) -> Self {
        Self { text, offset, setting, grammar: Grammar::new(), buffer: Vec::new() }
    }
}

impl Iterator for Blocks<'_> {
    type Item = (usize, Block);

    fn next(&mut self) -> Option<Self::Item> {
        let start = self.offset;
        let text = self.text.get(start..).filter(|rest| !rest.is_empty())?;
        let mut lexer = Lexer::new(text, std::mem::take(&mut self.buffer));
        let extent = split::read_block(text, &mut lexer);
        let mut span = span_of(&lexer.tokens);
        let pasted = lexer.first_pasted.is_some_and(|offset| offset < extent.len);
        self.grammar.context.begin(&mut lexer, pasted);
        let (item, error) = if extent.too_long {
            (Item::Empty, Some(too_many_tokens(lexer.tokens[0].span)))
        } else {
            BlockParser::new(text, self.setting, &self.grammar).block(&lexer.tokens)
        };
        if pasted && let Some(last) = last_formula(&item) {
            span = span.to(Span::at(last.end().min(extent.len)));
        }
        let block = Block { len: extent.len, span, setting: self.setting, item, error, pasted };
        self.offset += block.len;
        self.setting = block.setting_after();
        self.buffer = lexer.tokens;
        Some((start, block))
    }
}

/// It may end in a brace, which is no token.
fn last_formula(item: &Item) -> Option<Span> {
    match item {
        Item::Problem(problem) => {
            Some(problem.results.last().map_or(problem.head_span, EquationSide::span))
        }
        Item::Identity(identity) => Some(identity.sides.last()?.span()),
        Item::Empty | Item::Use(_) => None,
    }
}

/// Reads one expression, with its `for` clause if it has one.
pub fn parse_expression(text: &str) -> Result<Expr, SyntaxError> {
    lone_expression(&mut Grammar::new(), text)
}

/// Reads one integrand, with or without its `int` and `dx`, or any other head of a problem.
pub fn parse_integrand(text: &str) -> Result<Integrand, SyntaxError> {
    lone_integrand(&mut Grammar::new(), text)
}

impl Doubt {
    /// Those of the block that the text starts with, in order.
    pub fn in_block(text: &str, setting: Setting) -> Vec<Self> {
        let mut blocks = Blocks::resume(text, 0, setting);
        blocks.grammar.context.collect_doubts();
        blocks.next();
        blocks.grammar.context.into_doubts()
    }

    /// Those of a text that [`parse_expression`] reads.
    pub fn in_expression(text: &str) -> Vec<Self> {
        doubts_of(text, lone_expression)
    }

    /// Those of a text that [`parse_integrand`] reads.
    pub fn in_integrand(text: &str) -> Vec<Self> {
        doubts_of(text, lone_integrand)
    }
}

fn doubts_of<'a, T>(text: &'a str, read: fn(&mut Grammar<'a>, &'a str) -> Parsed<T>) -> Vec<Doubt> {
    let mut grammar = Grammar::new();
    grammar.context.collect_doubts();
    read(&mut grammar, text).map(|_| grammar.context.into_doubts()).unwrap_or_default()
}

fn lone_expression<'a>(grammar: &mut Grammar<'a>, text: &'a str) -> Parsed<Expr> {
    let tokens = lone_tokens(grammar, text)?;
    let (tokens, clause) = condition::split_off(&tokens);
    let expr = grammar.expression(text, &grammar.grouped(text, tokens)?, Span::at(0))?;
    grammar.with_condition(text, expr, clause)
}

fn lone_integrand<'a>(grammar: &mut Grammar<'a>, text: &'a str) -> Parsed<Integrand> {
    let tokens = lone_tokens(grammar, text)?;
    grammar.head(text, &tokens, true)
}

fn lone_tokens(grammar: &mut Grammar<'_>, text: &str) -> Parsed<Vec<Token>> {
    if text.len() > limits::TEXT_BYTES {
        return Err(too_many_tokens(Span::at(0)));
    }
    let mut lexer = Lexer::new(text, Vec::new());
    while lexer.advance() {}
    let pasted = lexer.first_pasted.is_some();
    grammar.context.begin(&mut lexer, pasted);
    let mut tokens = lexer.tokens;
    tokens.truncate(shape::without_punctuation(&tokens).len());
    Ok(tokens)
}

fn too_deep(span: Span) -> SyntaxError {
    let limit = limits::NESTING;
    let message = format!("brackets and exponents are nested past the limit of {limit}");
    SyntaxError::new(span, message).fault(Fault::Limit)
}

fn too_many_tokens(span: Span) -> SyntaxError {
    let limit = limits::TOKENS;
    let message = format!("this problem has more than {limit} terms, words and signs");
    SyntaxError::new(span, message).fault(Fault::Limit)
}

fn span_of(tokens: &[Token]) -> Span {
    match tokens {
        [] => Span::at(0),
        [first, ..] => first.span.to(tokens[tokens.len() - 1].span),
    }
}

/// A parser of one token whose kind passes the test.
fn kind_is<'a, I, E>(test: impl Fn(Kind) -> bool + Copy) -> impl Parser<'a, I, Token, E> + Copy
where
    I: chumsky::input::ValueInput<'a, Token = Token>,
    E: extra::ParserExtra<'a, I>,
{
    select! { token @ Token { kind, .. } if test(kind) => token }
}

fn token<'a, I, E>(wanted: Kind) -> impl Parser<'a, I, Token, E> + Copy
where
    I: chumsky::input::ValueInput<'a, Token = Token>,
    E: extra::ParserExtra<'a, I>,
{
    kind_is(move |kind| kind == wanted)
}
