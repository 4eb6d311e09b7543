//! What LaTeX's commands do to the layout of a formula.

use plog_syntax::{Kind, tokens};

use crate::papers::item::{Sign, Space};
use crate::text::tex::{Lexeme, takes_text};

pub(super) enum Role {
    /// Prints no mathematics, and has so many arguments.
    Nothing(usize),
    Space(Space),
    Gap(usize),
    /// Followed by a length with no braces.
    Kern,
    Break,
    /// Styles all up to the end of its group, and has so many arguments.
    Switch(usize),
    Size,
    /// Styles its last argument, after so many others.
    Style(usize),
    /// The same, but what it holds may be words.
    Font,
    /// A brace whose script is a remark.
    Annotation,
    /// Sets a remark above or below its second argument.
    Stack,
    /// A relation with a remark as its argument.
    Long(Sign<'static>),
    Reference,
    Same(Sign<'static>),
}

pub(super) fn role(name: &str) -> Option<Role> {
    Some(match name {
        "nonumber" | "notag" | "limits" | "nolimits" | "noindent" | "allowbreak" | "strut"
        | "mathstrut" | "qedhere" | "qed" | "displaybreak" | "relax" | "protect" | "xspace"
        | "!" | "negthinspace" | "negmedspace" | "negthickspace" | "hline" | "MoveEqLeft"
        | "mathopen" | "mathclose" | "bgroup" | "egroup" | "aftergroup" | "nobreak" | "*" => {
            Role::Nothing(0)
        }
        "label" | "tag" | "vspace" | "phantom" | "hphantom" | "vphantom" | "index" | "footnote"
        | "require" => Role::Nothing(1),
        "," | "thinspace" => Role::Space(Space::Thin),
        ";" | ":" | ">" | " " | "medspace" | "thickspace" | "space" => Role::Space(Space::Thick),
        "quad" | "qquad" | "hfill" | "enspace" | "eqno" | "leqno" => Role::Gap(0),
        "hspace" | "mspace" => Role::Gap(1),
        "kern" | "mkern" | "hskip" | "mskip" => Role::Kern,
        "\\" | "newline" | "cr" => Role::Break,
        "rm" | "bf" | "it" | "sf" | "tt" | "displaystyle" | "textstyle" | "scriptstyle"
        | "small" | "footnotesize" | "normalsize" | "large" | "Large" => Role::Switch(0),
        "color" => Role::Switch(1),
        "left" | "right" | "middle" => Role::Size,
        _ if matches!(name.trim_end_matches(['l', 'r', 'm']), "big" | "Big" | "bigg" | "Bigg") => {
            Role::Size
        }
        "mathop" | "mathbin" | "mathrel" | "mathord" | "underline" | "boxed" | "Aboxed"
        | "cancel" | "bcancel" | "xcancel" | "sout" | "ensuremath" | "lefteqn" | "smash"
        | "mathclap" | "mathllap" | "mathrlap" | "shoveleft" | "shoveright" | "bbox" => {
            Role::Style(0)
        }
        "textcolor" | "mathcolor" => Role::Style(1),
        "operatorname" | "mathrm" | "mathbf" | "mathit" | "mathsf" | "mathtt" | "boldsymbol"
        | "bm" | "pmb" => Role::Font,
        "underbrace" | "overbrace" | "underbracket" | "overbracket" => Role::Annotation,
        "stackrel" | "overset" | "underset" => Role::Stack,
        "xrightarrow" => Role::Long(Sign::Command("to")),
        "xlongequal" => Role::Long(Sign::Char('=')),
        "ref" | "eqref" | "cite" | "cref" | "Cref" | "autoref" => Role::Reference,
        "ldots" | "cdots" | "dotsb" | "dotsc" | "dotsm" | "textellipsis" => {
            Role::Same(Sign::Command("dots"))
        }
        "textminus" | "textendash" => Role::Same(Sign::Char('-')),
        "colon" | "vcentcolon" => Role::Same(Sign::Char(':')),
        "nicefrac" | "sfrac" => Role::Same(Sign::Command("frac")),
        "lparen" => Role::Same(Sign::Char('(')),
        "rparen" => Role::Same(Sign::Char(')')),
        _ if takes_text(name) => Role::Font,
        _ => return None,
    })
}

pub(super) fn is_font(lexeme: Lexeme<'_>) -> bool {
    matches!(lexeme, Lexeme::Command(name) if matches!(role(name), Some(Role::Font)))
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
