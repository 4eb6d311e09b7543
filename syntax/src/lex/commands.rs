//! The LaTeX commands that plog knows, and what each is for.
//!
//! The lexer reads pasted text by this table, and the analysis reads the formulas of a document by it.

use super::{Kind, words};

#[derive(Clone, Copy)]
pub enum Command {
    Token(Kind),
    /// It is another way to write this character.
    Character(char),
    Fraction,
    Binomial,
    Root,
    /// It sets its first argument above or below its second, as a remark.
    Stack,
    /// It is this relation, with a remark as its argument.
    Long(Kind),
    /// It draws a brace along its argument, and its scripts are remarks.
    Annotation,
    /// It styles its last argument, which follows this many others.
    Style(usize),
    /// It styles its argument, which may be words.
    Font,
    /// It styles the rest of its group, and has this many arguments.
    Switch(usize),
    /// It sizes the bracket that follows.
    Size,
    /// It prints no mathematics, and has this many arguments.
    Nothing(usize),
    ThinSpace,
    ThickSpace,
    /// It sets a space that is wide enough to part two formulas, and has this many arguments.
    Gap(usize),
    /// It sets a space whose length follows with no braces.
    Kern,
    LineBreak,
    Environment,
    /// It prints the number of an equation or a source.
    Reference,
}

/// Whether square brackets straight after the command are its option, and no part of the formula.
pub fn takes_option(name: &str) -> bool {
    matches!(name, "displaybreak" | "MoveEqLeft" | "smash" | "bbox" | "xrightarrow" | "xlongequal")
}

/// The command with this name, which is given without its backslash.
pub fn command(name: &str) -> Option<Command> {
    Some(match name {
        "frac" | "dfrac" | "tfrac" | "cfrac" | "nicefrac" | "sfrac" => Command::Fraction,
        "binom" | "dbinom" | "tbinom" => Command::Binomial,
        "sqrt" => Command::Root,
        "stackrel" | "overset" | "underset" => Command::Stack,
        "xrightarrow" => Command::Long(Kind::Arrow),
        "xlongequal" => Command::Long(Kind::Equals),
        "underbrace" | "overbrace" | "underbracket" | "overbracket" => Command::Annotation,
        "mathop" | "mathbin" | "mathrel" | "mathord" | "underline" | "boxed" | "Aboxed"
        | "cancel" | "bcancel" | "xcancel" | "sout" | "ensuremath" | "lefteqn" | "smash"
        | "mathclap" | "mathllap" | "mathrlap" | "shoveleft" | "shoveright" | "bbox" => {
            Command::Style(0)
        }
        "textcolor" | "colorbox" | "mathcolor" => Command::Style(1),
        "operatorname" | "mathrm" | "mathbf" | "mathit" | "mathsf" | "mathtt" | "boldsymbol"
        | "bm" | "pmb" | "text" | "textrm" | "textbf" | "textit" | "textsf" | "texttt"
        | "textup" | "textsl" | "textsc" | "textmd" | "textnormal" | "mbox" | "hbox" | "fbox"
        | "emph" => Command::Font,
        "rm" | "bf" | "it" | "sf" | "tt" | "displaystyle" | "textstyle" | "scriptstyle"
        | "small" | "footnotesize" | "normalsize" | "large" | "Large" => Command::Switch(0),
        "color" => Command::Switch(1),
        "left" | "right" | "middle" => Command::Size,
        _ if matches!(name.trim_end_matches(['l', 'r', 'm']), "big" | "Big" | "bigg" | "Bigg") => {
            Command::Size
        }
        "nonumber" | "notag" | "limits" | "nolimits" | "noindent" | "allowbreak" | "strut"
        | "mathstrut" | "qedhere" | "qed" | "displaybreak" | "relax" | "protect" | "xspace"
        | "!" | "negthinspace" | "negmedspace" | "negthickspace" | "hline" | "MoveEqLeft"
        | "mathopen" | "mathclose" | "bgroup" | "egroup" | "aftergroup" | "nobreak" | "*" => {
            Command::Nothing(0)
        }
        "label" | "tag" | "vspace" | "phantom" | "hphantom" | "vphantom" | "index" | "footnote"
        | "require" => Command::Nothing(1),
        "," | "thinspace" => Command::ThinSpace,
        ";" | ":" | ">" | " " | "medspace" | "thickspace" | "space" => Command::ThickSpace,
        "quad" | "qquad" | "hfill" | "enspace" | "eqno" | "leqno" => Command::Gap(0),
        "hspace" | "mspace" => Command::Gap(1),
        "kern" | "mkern" | "hskip" | "mskip" => Command::Kern,
        "\\" | "newline" | "cr" => Command::LineBreak,
        "begin" | "end" => Command::Environment,
        "ref" | "eqref" | "cite" | "cref" | "Cref" | "autoref" => Command::Reference,
        "textminus" | "textendash" => Command::Character('-'),
        "colon" | "vcentcolon" => Command::Character(':'),
        "lparen" => Command::Character('('),
        "rparen" => Command::Character(')'),
        _ => Command::Token(token(name)?),
    })
}

fn token(name: &str) -> Option<Kind> {
    Some(match name {
        "rfloor" => Kind::RightFloor,
        "lfloor" => Kind::LeftFloor,
        "rbrack" => Kind::CloseSquare,
        "lbrack" => Kind::OpenSquare,
        "mid" | "vert" | "lvert" | "rvert" | "textbar" => Kind::Bar,
        "cdot" | "times" | "ast" => Kind::Times,
        "div" | "over" => Kind::Slash,
        "lbrace" => Kind::Open,
        "rbrace" => Kind::Close,
        "prime" => Kind::PRIME,
        "partial" => Kind::PARTIAL,
        "to" | "rightarrow" | "longrightarrow" => Kind::Arrow,
        "dots" | "ldots" | "cdots" | "dotsb" | "dotsc" | "dotsm" | "textellipsis" => Kind::Dots,
        "circlearrowleft" => Kind::Symbol('↺'),
        "d" | "dd" => Kind::Symbol('d'),
        "lt" => Kind::LESS,
        "gt" => Kind::GREATER,
        "le" | "leq" | "leqslant" => Kind::AT_MOST,
        "ge" | "geq" | "geqslant" => Kind::AT_LEAST,
        "bar" | "overline" => Kind::OVERBAR,
        "star" => Kind::STAR,
        // `\i` is a dotless i, `\inf` an infimum, and `\diff` whatever its writer has defined.
        "i" | "inf" | "diff" => return None,
        _ => match greek(name) {
            Some(letter) => Kind::Symbol(letter),
            None if name.len() > 1 => {
                words::word(name).filter(|kind| *kind == Kind::Int || kind.starts_operand())?
            }
            None => return None,
        },
    })
}

fn greek(name: &str) -> Option<char> {
    const NAMES: &str =
        "alpha beta gamma delta epsilon eta theta kappa lambda mu xi rho sigma tau phi psi omega";
    let mut letters = NAMES.split(' ').zip("αβγδεηθκλμξρστφψω".chars());
    letters.find(|letter| letter.0 == name).map(|letter| letter.1)
}
