//! What LaTeX's commands do to the layout of a formula.

use plog_syntax::internal::{Command, command};
use plog_syntax::{Kind, tokens};

use crate::text::tex::{Lexeme, takes_text};

/// What a command does, unless it is mathematics, which is left for the parser. A document may also
/// hold words in commands that pasted text does not know, such as `\intertext`.
pub(super) fn role(name: &str) -> Option<Command> {
    match command(name) {
        dots @ Some(Command::Token(Kind::Dots)) => dots,
        Some(Command::Token(_) | Command::Binomial | Command::Root | Command::Environment) => None,
        None => takes_text(name).then_some(Command::Font),
        layout => layout,
    }
}

pub(super) fn is_font(lexeme: Lexeme<'_>) -> bool {
    matches!(lexeme, Lexeme::Command(name) if matches!(role(name), Some(Command::Font)))
}

/// Whether these are words, and not a name, a number or a sign that is only set upright.
pub(super) fn is_remark(words: &str, is_text: bool) -> bool {
    let is_name = |word: &str| {
        matches!(word, "dx" | "dt" | "dz" | "dy" | "du")
            || matches!(&tokens(word)[..], [it] if matches!(it.kind,
                Kind::Family(_) | Kind::Function(_) | Kind::Constant(_) | Kind::HPL | Kind::RootSum))
    };
    let mut runs = words.split(|c: char| !c.is_alphabetic());
    let has_word = runs.any(|run| run.chars().nth(1).is_some() && !is_name(run));
    let is_label = words.starts_with('(') || words.trim_end().ends_with(['.', ':', ',', ';', ')']);
    let is_spaced_letter = words.contains(' ') && words.contains(char::is_alphabetic);
    has_word
        || is_text
            && (is_label
                || is_spaced_letter
                    && (!is_name(words.trim()) || words.trim().len() == 1 && words.len() > 2))
}
