//! Finds the formulas of a LaTeX document.

use super::expand::Expander;
use super::input::{Input, Lexeme, Token};
use super::outline::{AFTER_HEADING, Formula, Outline, math_environment, takes_text};

const VERBATIM: &str = "verbatim Verbatim BVerbatim LVerbatim lstlisting minted comment alltt \
    filecontents spverbatim sagesilent pycode";

/// Commands that open a formula, or that stand in prose or in a preamble.
const MARKUP: &str = "( [ item emph cite ref input include newcommand renewcommand def usepackage \
    DeclareMathOperator";

/// Whether a text is a whole LaTeX document, and not a few pasted formulas.
pub fn is_latex_document(text: &str) -> bool {
    // In a .plog text, `#` opens a comment, which may speak of anything.
    let opens = |line: &str| {
        let mut input = Input::new(line.split('#').next().unwrap_or(line));
        std::iter::from_fn(|| input.next()).any(|token| {
            matches!(token.lexeme, Lexeme::Command("documentclass") | Lexeme::Begin("document"))
        })
    };
    memchr::memmem::find(text.as_bytes(), b"document").is_some()
        && text.split(['\r', '\n']).any(|line| line.contains("document") && opens(line))
}

pub(crate) fn outline(text: &str) -> Outline<'_> {
    let (mut expander, mut outline) = (Expander::new(text, true), Outline::new());
    // In the title of a section, the depth in braces.
    let mut title = None::<i64>;
    while let Some(token) = expander.next() {
        let prose = outline.last_prose();
        let (end, is_display) = match token.lexeme {
            Lexeme::Char('$') => (token.lexeme, second_dollar(&mut expander).is_some()),
            Lexeme::Command("(") => (Lexeme::Command(")"), false),
            Lexeme::Command("[") => (Lexeme::Command("]"), true),
            Lexeme::Begin(name) if let Some(is_display) = math_environment(name) => {
                (Lexeme::End(name), is_display)
            }
            Lexeme::End("document") | Lexeme::Command("endinput") => break,
            Lexeme::Begin(name) if is_verbatim(name, &expander) => {
                expander.input.skip_past(&format!("\\end{{{name}}}"));
                expander.macros.leave_group();
                prose.text.push_str("\n\n¶\n\n");
                continue;
            }
            Lexeme::Command("ensuremath") if let Some((inside, end)) = expander.argument() => {
                let close = Token { lexeme: Lexeme::Command(")"), place: end };
                expander.input.pending.extend([close].into_iter().chain(inside.into_iter().rev()));
                (close.lexeme, false)
            }
            Lexeme::Command("replaced") if let Some((new, _)) = expander.argument() => {
                expander.argument();
                expander.input.pending.extend(new.into_iter().rev());
                continue;
            }
            // These print nothing, or strike it out.
            Lexeme::Command(
                "label" | "vspace" | "hspace" | "index" | "sout" | "st" | "deleted" | "DIFdel",
            ) => {
                expander.eat(Lexeme::Char('*'));
                expander.argument();
                continue;
            }
            other => {
                if matches!(other, Lexeme::Command(name) if is_heading(name)) {
                    (prose.has_heading, title) = (true, Some(0));
                }
                match other {
                    Lexeme::Char('~') | Lexeme::Space | Lexeme::Command(" ") => {
                        prose.text.push(' ')
                    }
                    Lexeme::Open => title = title.map(|depth| depth + 1),
                    Lexeme::Close if title == Some(1) => {
                        prose.text += AFTER_HEADING;
                        title = None;
                    }
                    Lexeme::Close => title = title.map(|depth| depth - 1),
                    Lexeme::Char(c) => prose.text.push(c),
                    Lexeme::Paragraph | Lexeme::Command("par" | "\\") => prose.text += "\n\n",
                    // Formulas in two items, or in two theorems, do not run into each other.
                    Lexeme::Command("item") | Lexeme::End(_) => prose.text += "\n\n¶ ",
                    _ => {}
                }
                continue;
            }
        };
        expander.macros.enter_group();
        outline.push(formula(&mut expander, token, end, is_display));
        expander.macros.leave_group();
    }
    Outline { comments: expander.into_comments(), ..outline }
}

/// Whether a text from a `.tex` file is part of a document, and not plog with pasted formulas. It is if
/// it has LaTeX's markup, and cannot be read as plog.
pub fn is_latex_chapter(text: &str) -> bool {
    let mut input = Input::new(text);
    let has_markup = std::iter::from_fn(|| input.next()).any(|token| match token.lexeme {
        Lexeme::Char('$') | Lexeme::Begin(_) => true,
        Lexeme::Command(name) => {
            is_heading(name) || MARKUP.split(' ').any(|command| command == name)
        }
        _ => false,
    });
    has_markup
        && text.len() <= plog_syntax::limits::TEXT_BYTES
        && plog_syntax::Blocks::new(text).any(|(_, block)| block.error.is_some())
}

/// Whether a line opens with `\section` or the like, which no plog text does.
pub fn has_latex_heading(text: &str) -> bool {
    memchr::memchr_iter(b'\\', text.as_bytes()).any(|at| {
        let name = text[at + 1..].split(|c: char| !c.is_ascii_alphabetic()).next();
        let before = text[..at].trim_end_matches([' ', '\t']);
        name.is_some_and(is_heading) && (before.is_empty() || before.ends_with(['\r', '\n']))
    })
}

fn is_heading(name: &str) -> bool {
    name.ends_with("section") || matches!(name, "chapter" | "part" | "paragraph")
}

fn is_verbatim(name: &str, expander: &Expander<'_>) -> bool {
    let mut all = VERBATIM.split(' ').chain(expander.verbatim.iter().map(String::as_str));
    all.any(|it| it == name.trim_end_matches('*'))
}

fn second_dollar<'a>(expander: &mut Expander<'a>) -> Option<Token<'a>> {
    let token = expander.input.next()?;
    let is_dollar = token.lexeme == Lexeme::Char('$');
    expander.input.pending.extend((!is_dollar).then_some(token));
    is_dollar.then_some(token)
}

/// As in TeX, a formula that is left open ends with its paragraph.
fn formula<'a>(
    expander: &mut Expander<'a>,
    opening: Token<'a>,
    end: Lexeme<'a>,
    is_display: bool,
) -> Formula<'a> {
    let tokens = Vec::from_iter(matches!(opening.lexeme, Lexeme::Begin(_)).then_some(opening));
    let mut formula = Formula { span: opening.place.span, tokens, is_display, is_closed: false };
    // The depth in braces, and that at which text was entered.
    let (mut depth, mut text) = (0_usize, None);
    while let Some(token) = expander.next() {
        if token.lexeme == end && (text.is_none() || end != Lexeme::Char('$')) {
            let is_double = is_display && end == Lexeme::Char('$');
            let last = is_double.then(|| second_dollar(expander)).flatten().unwrap_or(token);
            return Formula { span: formula.span.to(last.place.span), is_closed: true, ..formula };
        }
        match token.lexeme {
            Lexeme::Paragraph | Lexeme::End("document") => {
                expander.input.pending.push(token);
                break;
            }
            Lexeme::Open => {
                let mut before = formula.tokens.iter().rev().map(|it| it.lexeme);
                let command = before.find(|it| !matches!(it, Lexeme::Space | Lexeme::Char('*')));
                if matches!(command, Some(Lexeme::Command(name)) if takes_text(name)) {
                    text = text.or(Some(depth));
                }
                depth += 1;
            }
            Lexeme::Close => {
                depth = depth.saturating_sub(1);
                text = text.filter(|entered| *entered < depth);
            }
            _ => {}
        }
        formula.span = formula.span.to(token.place.span);
        formula.tokens.push(token);
    }
    formula
}
