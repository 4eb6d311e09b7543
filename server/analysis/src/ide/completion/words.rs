//! Completes keywords, snippets, functions, moves, and LaTeX commands.

use plog_calculus::Move;
use plog_syntax::{Function, Kind};

use super::{Completion, CompletionKind};
use crate::{Edit, Span};

const SYMBOLS: [(&str, &str); 17] = [
    (r"\int", "∫"),
    (r"\rfloor", "⌋"),
    (r"\lfloor", "⌊"),
    (r"\mid", "|"),
    (r"\cdot", "·"),
    (r"\times", "×"),
    (r"\to", "→"),
    (r"\rightarrow", "→"),
    (r"\dots", "…"),
    (r"\ldots", "…"),
    (r"\pi", "π"),
    (r"\zeta", "ζ"),
    (r"\circlearrowleft", "↺"),
    (r"\sum", "∑"),
    (r"\infty", "∞"),
    (r"\le", "≤"),
    (r"\ge", "≥"),
];

const KEYWORDS: [(&str, &str); 5] = [
    ("int", "opens a problem"),
    ("use", "sets the functions and the notation"),
    ("identity", "states an identity"),
    ("moves", "lists the moves of the chain"),
    ("sum", "opens a problem about a sum"),
];

const SNIPPETS: [(&str, &str); 4] = [
    ("int Li(a) * Li(b) / x", "int ${1:Li}(${2:2,3}) * ${3:Li}(${4:4,1}) / ${5:x}$0"),
    (
        "int Li(a)(1-x) * Le(b)(x) / x",
        "int ${1:Li}(${2:2,3})(${3:1-x}) * ${4:Le}(${5:4})(${6:x}) / ${7:x}$0",
    ),
    ("use Li(1-x) * Le(x) / x", "use ${1:Li}(${2:1-x}) * ${3:Le}(${4:x}) / ${5:x}$0"),
    ("identity a = b", "identity ${1:Li(1)^2} = ${2:2*Li(1,1)}$0"),
];

/// Offered once a word is begun, to open a problem or inside a formula.
const BINDERS: [(&str, &str); 2] = [
    ("int_0^1 f dx", "int_${1:0}^${2:1} ${3:Li(2)/x} dx$0"),
    ("sum_(n=1)^oo a", "sum_(${1:n}=${2:1})^${3:oo} ${4:H(n)/n^2}$0"),
];

/// Offered inside a formula, once a word is begun.
const FORMS: [(&str, &str); 4] = [
    ("H(a,b; x)", "H(${1:0,-1}; ${2:x})$0"),
    ("G(a,b; x)", "G(${1:0,2}; ${2:x})$0"),
    ("S_(n,p)(x)", "S_(${1:1},${2:2})(${3:x})$0"),
    ("for a < x < b", "for ${1:0} < ${2:x} < ${3:1}$0"),
];

const INNER_KEYWORDS: [(&str, &str); 3] = [
    ("int", "an integral, which its `dx` closes"),
    ("sum", "a sum, to the next `+` or `-`"),
    ("for", "says where the claim holds"),
];

const FAMILIES: [(&str, &str); 2] =
    [("Li", "sums over k1 > k2 > …"), ("Le", "sums over k1 ≥ k2 ≥ …")];

const NOTATIONS: [(&str, &str); 2] =
    [("reversed", "moves act on the end of a row"), ("compact", "each digit is an entry")];

/// `line` is the text from the start of the line to the cursor, which is at `offset`.
pub(super) fn words(line: &str, offset: usize) -> Vec<Completion> {
    let before = line.trim_end_matches(|c: char| c.is_ascii_alphanumeric());
    // In `2Li`, the word is `Li`.
    let word = line[before.len()..].trim_start_matches(|c: char| c.is_ascii_digit());
    let before = &line[..line.len() - word.len()];
    let item = |kind, label: &str, text: &str, detail: Option<&str>| Completion {
        label: label.to_owned(),
        kind,
        detail: detail.map(str::to_owned),
        edit: Edit::new(Span::new(offset - word.len(), offset), text),
        filter: label.to_owned(),
    };
    let plain = |kind| move |(word, detail)| item(kind, word, word, Some(detail));

    // Two backslashes are LaTeX's line break.
    if (before.len() - before.trim_end_matches('\\').len()) % 2 == 1 {
        let span = Span::new(offset - word.len() - 1, offset);
        let symbol = |(command, symbol)| Completion {
            edit: Edit::new(span, symbol),
            ..item(CompletionKind::Symbol, command, symbol, Some(symbol))
        };
        return SYMBOLS.map(symbol).into();
    }
    let snippet = |(label, text)| item(CompletionKind::Snippet, label, text, None);
    let binders = BINDERS.into_iter().filter(|_| !word.is_empty()).map(snippet);
    let families = || FAMILIES.map(plain(CompletionKind::Function));
    let functions = || {
        let others = ["zeta", "polylog", "rootsum", "diff", "zetastar", "binomial"];
        let others = others.into_iter().chain(Function::NAMES.map(|(_, name)| name));
        families()
            .into_iter()
            .chain(others.map(|name| item(CompletionKind::Function, name, name, None)))
    };
    let tokens = plog_syntax::tokens(before);
    let Some(last) = tokens.last() else {
        let keywords = KEYWORDS.into_iter().map(plain(CompletionKind::Keyword));
        // An equation needs no keyword, so a line may open with a function.
        let functions = functions().filter(|_| !word.is_empty());
        return keywords.chain(SNIPPETS.map(snippet)).chain(binders).chain(functions).collect();
    };
    // Editors ask by themselves after every sign, where a list of words would be in the way.
    if word.is_empty() && (last.kind.is_sign() || last.span.end() == before.len()) {
        return Vec::new();
    }
    let opens_part = |kind: &Kind| {
        matches!(
            *kind,
            Kind::Moves | Kind::Use | Kind::Int | Kind::SUM | Kind::Equals | Kind::Identity
        )
    };
    match tokens.iter().rev().map(|token| token.kind).find(opens_part) {
        Some(Kind::Moves) => {
            let steps = Move::STEPS.into_iter().chain([Move::Pile, Move::Start]);
            let name =
                |step: Move| item(CompletionKind::Move, step.name(), step.name(), step.symbol());
            steps.map(name).collect()
        }
        Some(Kind::Use) => [families(), NOTATIONS.map(plain(CompletionKind::Keyword))].concat(),
        None if word.is_empty() => Vec::new(),
        _ => functions()
            .chain(INNER_KEYWORDS.map(plain(CompletionKind::Keyword)))
            .chain(binders)
            .chain(FORMS.into_iter().filter(|_| !word.is_empty()).map(snippet))
            .collect(),
    }
}
