//! Tokens to tree. [`split`] finds the blocks and `statement` the lines of each; chumsky grammars
//! read what those hold.

mod chain;
mod explain;
mod expression;
mod grammar;
mod moves;
mod rows;
mod setting;
mod shortcut;
mod split;
mod statement;

use chumsky::prelude::*;

use self::statement::BlockParser;
use crate::lex::Lexer;
use crate::{
    Block, Expr, Fault, Integrand, Item, Kind, Setting, Span, SyntaxError, Token, limits, tokens,
};

type Parsed<T> = Result<T, SyntaxError>;

/// The grammars only find where reading stops; `explain` then says why, in the writer's terms.
type Located = extra::Err<Cheap>;

/// The blocks of a text, each with the offset where it starts.
pub struct Blocks<'a> {
    text: &'a str,
    offset: usize,
    setting: Setting,
    grammar: grammar::Grammar<'a>,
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
    pub fn resume(text: &'a str, offset: usize, setting: Setting) -> Self {
        Self { text, offset, setting, grammar: grammar::Grammar::new(), buffer: Vec::new() }
    }
}

impl Iterator for Blocks<'_> {
    type Item = (usize, Block);

    fn next(&mut self) -> Option<Self::Item> {
        let start = self.offset;
        let text = self.text.get(start..).filter(|rest| !rest.is_empty())?;
        let mut lexer = Lexer::new(text, std::mem::take(&mut self.buffer));
        let extent = split::read_block(text, &mut lexer);
        let span = span_of(&lexer.tokens);
        let (item, error) = if extent.too_long {
            (Item::Empty, Some(too_many_tokens(lexer.tokens[0].span)))
        } else {
            BlockParser::new(text, self.setting, &self.grammar).block(&lexer.tokens)
        };
        let pasted = lexer.first_pasted.is_some_and(|offset| offset < extent.len);
        let block = Block { len: extent.len, span, setting: self.setting, item, error, pasted };
        self.offset += block.len;
        self.setting = block.setting_after();
        self.buffer = lexer.tokens;
        Some((start, block))
    }
}

/// Reads one expression. An argument other than `x` and `1-x` is kept, for the caller to refuse.
pub fn parse_expression(text: &str) -> Result<Expr, SyntaxError> {
    grammar::Grammar::new().expression(text, &lone_tokens(text)?, Span::at(0))
}

/// Reads one integrand, with or without its `int` and `dx`.
pub fn parse_integrand(text: &str) -> Result<Integrand, SyntaxError> {
    let tokens = lone_tokens(text)?;
    let (keyword, tokens) = match &tokens[..] {
        [first, rest @ ..] if first.kind == Kind::Int => (first.span, rest),
        all => (Span::at(0), all),
    };
    grammar::Grammar::new().integrand(text, tokens, keyword)
}

fn lone_tokens(text: &str) -> Parsed<Vec<Token>> {
    if text.len() > limits::TEXT_BYTES {
        return Err(too_many_tokens(Span::at(0)));
    }
    let mut tokens = tokens(text);
    tokens.truncate(statement::without_punctuation(&tokens).len());
    Ok(tokens)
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
