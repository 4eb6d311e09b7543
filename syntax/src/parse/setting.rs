//! The grammar of a `use` line.

use chumsky::prelude::*;

use super::{Located, Parsed, explain, kind_is, token};
use crate::{Family, Kind, Linear, Notation, Setting, Token};

/// Reads a `use` line, given with its keyword.
pub(super) fn read_setting(source: &str, tokens: &[Token]) -> Parsed<Setting> {
    let line = token(Kind::Use).ignore_then(setting(source));
    line.parse(tokens).into_result().map_err(|errors| {
        let index = errors.first().map_or(0, |error| error.span().start);
        let what = "functions of `x` or `1-x` with no rows, then `reversed` or `compact`";
        let error = explain::expected(source, tokens, index, what);
        match error.fault {
            crate::Fault::Replace(_) => error,
            _ => {
                error.help("write it as `use Le`, or in full as `use Li(1-x) * Le(x) / x compact`")
            }
        }
    })
}

fn setting<'t>(source: &'t str) -> impl Parser<'t, &'t [Token], Setting, Located> {
    let x = token(Kind::Symbol('x'));
    let one = token(Kind::Number).filter(move |number: &Token| number.text(source) == "1");
    let linear = x.to(Linear::X).or(group((one, token(Kind::Minus), x)).to(Linear::OneMinusX));
    let bracketed = linear.delimited_by(token(Kind::Open), token(Kind::Close));
    let family = select! { Token { kind: Kind::Family(family), .. } => family };
    let function = family.then(bracketed.or_not().map(|argument| argument.unwrap_or(Linear::X)));
    let functions = function
        .then(token(Kind::Times).or_not().ignore_then(function).or_not())
        .map(|(first, second)| [first, second.unwrap_or(first)]);
    let denominator = token(Kind::Slash).ignore_then(x.to(Linear::X).or(bracketed));
    let words = kind_is(|kind| matches!(kind, Kind::Compact | Kind::Reversed)).repeated();
    any()
        .rewind()
        .ignore_then(
            functions
                .then(denominator.then_ignore(token(Kind::Symbol('d')).then(x).or_not()).or_not())
                .or_not(),
        )
        .then(words.to_slice())
        .map(|(integrand, words)| {
            let (functions, denominator) =
                integrand.unwrap_or(([(Family::Li, Linear::X); 2], None));
            let denominator = denominator.unwrap_or(Linear::X);
            Setting { functions, denominator, notation: notation(words), unknown: false }
        })
}

/// The notation that the words `compact` and `reversed` among these tokens ask for.
pub(super) fn notation(tokens: &[Token]) -> Notation {
    let has = |kind| tokens.iter().any(|token| token.kind == kind);
    Notation { compact: has(Kind::Compact), reversed: has(Kind::Reversed) }
}
