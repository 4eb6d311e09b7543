//! Writes formulas and terms into a document, spelt as its writer spells them.

use plog_syntax::{
    Argument, Bound, Condition, Constant, Expr, ExprKind, Family, Function, Operation, Operator,
    Sign, parse_expression,
};

use super::quote::{Piece, Quote};
use crate::Span;

/// Learns from the pieces of a quotation how its writer spells things.
pub(super) struct Speller<'q> {
    pub text: &'q str,
    pub quote: &'q Quote,
    /// Where its chain stands in the quote.
    pub chain: Span,
}

fn row(entries: &[i64]) -> String {
    Vec::from_iter(entries.iter().map(i64::to_string)).join(",")
}

/// An argument in brackets that are as tall as it is.
fn bracketed(argument: &str) -> String {
    if argument.contains(r"\frac") {
        format!("\\left({argument}\\right)")
    } else {
        format!("({argument})")
    }
}

impl Speller<'_> {
    /// How the last of these signs is written, if by itself.
    fn written(&self, signs: &str) -> Option<(&Piece, &str)> {
        let is_it =
            |it: &&Piece| it.place.is_written && signs.contains(&self.quote.text[it.at.range()]);
        let mut in_chain = self.quote.pieces.iter().rev().filter(|it| self.is_in_chain(it));
        in_chain.find(is_it).map(|piece| (piece, &self.text[piece.place.span.range()]))
    }

    fn is_in_chain(&self, piece: &Piece) -> bool {
        self.chain.start() <= piece.at.start() && piece.at.end() <= self.chain.end()
    }

    /// A term, or a part of one, from its plain text.
    pub fn term(&self, plain: &str) -> String {
        let written = |signs| self.written(signs).map(|it| it.1);
        let brackets = match (written("("), written(")")) {
            (Some(r"\left("), Some(r"\right)")) if plain.contains('(') && plain.contains(')') => {
                [r"\left(", r"\right)"]
            }
            _ => ["(", ")"],
        };
        let marks = match written("[]") {
            Some(mark) if mark.ends_with(['[', ']']) => ["]", "["],
            Some(mark) if !mark.is_ascii() => ["⌋", "⌊"],
            _ => [r"\rfloor ", r"\lfloor "],
        };
        let bar = if written("|").is_some_and(|it| it.ends_with('|')) { "|" } else { r"\mid " };
        let is_spaced = |signs, after: bool| {
            self.written(signs).is_some_and(|(piece, _)| match after {
                true => self.text[piece.place.span.end()..].starts_with(' '),
                false => self.text[..piece.place.span.start()].ends_with(' '),
            })
        };
        let mut spelt = String::new();
        for c in plain.chars() {
            let is_mark = "[]|".contains(c);
            spelt += if is_mark && plain.len() > 1 && is_spaced("[]|", false) { " " } else { "" };
            match c {
                '(' => spelt += brackets[0],
                ')' => spelt += brackets[1],
                ']' => spelt += marks[0],
                '[' => spelt += marks[1],
                '|' => spelt += bar,
                ',' if is_spaced(",", true) => spelt += ", ",
                _ => spelt.push(c),
            }
            let is_padded = is_mark && is_spaced("[]|", false) && is_spaced("[]|", true);
            spelt += if is_padded && !spelt.ends_with(' ') { " " } else { "" };
        }
        spelt
    }

    /// The writer's `\Li` or `\operatorname{Li}`, if a subscript follows it.
    fn name(&self, family: &str) -> String {
        let pieces = &self.quote.pieces;
        let spelling = |at: usize| {
            let script = pieces[at].place.is_written.then_some(pieces[at].place.span)?;
            (&self.quote.text[pieces[at].at.range()] == "_").then_some(())?;
            let before = self.quote.text[..pieces[at].at.start()].trim_end();
            let names = [format!("\\mathrm{{{family}}}"), format!("\\{family}"), family.to_owned()];
            let name = names.into_iter().find(|name| before.ends_with(name))?;
            let span = self.quote.locate((before.len() - name.len()..before.len()).into());
            let written = self.text.get(span.start()..script.start())?.trim_end();
            (!written.is_empty() && written.matches('{').count() == written.matches('}').count())
                .then_some(written)
        };
        (0..pieces.len())
            .find_map(spelling)
            .map_or_else(|| format!("\\mathrm{{{family}}}"), str::to_owned)
    }

    /// `None` for a form that no fix and no answer holds, such as an integral.
    pub fn formula(&self, expr: &Expr) -> Option<String> {
        Some(match &expr.kind {
            ExprKind::Number(_) => expr.to_string(),
            ExprKind::Symbol(letter) => self.letter(*letter)?,
            ExprKind::Constant(Constant::Pi) => r"\pi".to_owned(),
            ExprKind::Constant(_) => expr.to_string(),
            ExprKind::Zeta(entries) => format!("\\zeta({})", row(entries)),
            ExprKind::Polylog(polylog) => {
                let name = self.name(if polylog.family == Family::Li { "Li" } else { "Le" });
                let mut entries = polylog.row.clone();
                let brackets = match (polylog.reversed, self.quote.text.contains("_{(")) {
                    (true, _) => ["[", "]"],
                    (false, true) => ["(", ")"],
                    (false, false) => ["", ""],
                };
                if polylog.reversed {
                    entries.reverse();
                }
                let argument = match &polylog.argument {
                    Argument::X => "x".to_owned(),
                    Argument::OneMinusX => "1-x".to_owned(),
                    Argument::Other(argument) => self.formula(argument)?,
                };
                let ([open, close], entries) = (brackets, row(&entries));
                format!("{name}_{{{open}{entries}{close}}}{}", bracketed(&argument))
            }
            ExprKind::Call(function, argument) => self.call(*function, "", argument)?,
            ExprKind::Power(base, exponent) => match (&base.kind, self.formula(exponent)?) {
                (ExprKind::Call(function @ Function::Log, argument), power)
                    if exponent.as_integer().is_some() =>
                {
                    self.call(*function, &format!("^{{{power}}}"), argument)?
                }
                (
                    ExprKind::Sum(_)
                    | ExprKind::Product(_)
                    | ExprKind::Power(..)
                    | ExprKind::Call(..),
                    power,
                ) => {
                    format!("\\left({}\\right)^{{{power}}}", self.formula(base)?)
                }
                (_, power) => format!("{}^{{{power}}}", self.formula(base)?),
            },
            ExprKind::Sum(summands) => {
                let summand = |(index, (sign, it)): (usize, &(Sign, Expr))| {
                    Some(sign.before_summand(index == 0).to_owned() + &self.operand(it)?)
                };
                summands.iter().enumerate().map(summand).collect::<Option<_>>()?
            }
            ExprKind::Product(factors) => {
                let side = |wanted| {
                    Vec::from_iter(factors.iter().filter(|it| it.0 == wanted).map(|it| &it.1))
                };
                match (side(Operator::Times), side(Operator::Over)) {
                    (above, below) if below.is_empty() => self.product(&above)?,
                    (above, below) => {
                        let whole = |all: &[&Expr]| {
                            if let [only] = all { self.formula(only) } else { self.product(all) }
                        };
                        format!("\\frac{{{}}}{{{}}}", whole(&above)?, whole(&below)?)
                    }
                }
            }
            ExprKind::LogBase { base, argument } => {
                format!("\\log_{{{}}}({})", self.formula(base)?, self.formula(argument)?)
            }
            ExprKind::RootSum { polynomial, variable, body } => {
                let [polynomial, body] = [self.formula(polynomial)?, self.formula(body)?];
                format!("\\mathrm{{rootsum}}\\left({polynomial}, {variable}, {body}\\right)")
            }
            ExprKind::Operation(operation) => self.operation(operation)?,
        })
    }

    /// A Greek letter is written as the formula has it, which may be a command.
    fn letter(&self, letter: char) -> Option<String> {
        if letter.is_ascii() {
            return Some(letter.to_string());
        }
        let mut texts = self.quote.pieces.iter().map(|piece| &self.quote.text[piece.at.range()]);
        let is_letter = |text: &&str| {
            parse_expression(text).is_ok_and(|expr| expr.kind == ExprKind::Symbol(letter))
        };
        texts.find(is_letter).map(str::to_owned)
    }

    fn operation(&self, operation: &Operation) -> Option<String> {
        Some(match operation {
            Operation::HarmonicNumber { argument, order: 1 } => {
                format!("H_{{{}}}", self.formula(argument)?)
            }
            Operation::HarmonicNumber { argument, order } => {
                format!("H_{{{}}}^{{({order})}}", self.formula(argument)?)
            }
            Operation::Iterated { letters, argument } => {
                let letters = letters.iter().map(|letter| self.formula(letter));
                let letters = letters.collect::<Option<Vec<_>>>()?.join(",");
                format!("G({letters}; {})", self.formula(argument)?)
            }
            Operation::HarmonicPolylog { entries, argument } => {
                format!("H({}; {})", row(entries), self.formula(argument)?)
            }
            Operation::Nielsen { n, p, argument } => {
                format!("S_{{{n},{p}}}({})", self.formula(argument)?)
            }
            Operation::EulerSum { entries, bars, is_starred } => {
                let entry = |(size, has_bar): (&i64, &bool)| match has_bar {
                    true => format!("\\overline{{{size}}}"),
                    false => size.to_string(),
                };
                let entries = Vec::from_iter(entries.iter().zip(bars).map(entry)).join(",");
                format!("\\zeta{}({entries})", if *is_starred { r"^{\star}" } else { "" })
            }
            Operation::Factorial(number) => match number.kind {
                ExprKind::Number(_) | ExprKind::Symbol(_) => format!("{}!", self.formula(number)?),
                _ => format!("({})!", self.formula(number)?),
            },
            Operation::Binomial(above, below) => {
                format!("\\binom{{{}}}{{{}}}", self.formula(above)?, self.formula(below)?)
            }
            _ => return None,
        })
    }

    /// `0 < x \le 1`, or `x > 1`.
    pub fn interval(&self, condition: &Condition) -> Option<String> {
        let variable = self.letter(condition.variable)?;
        let [from, to] = condition.is_closed.map(|is_closed| if is_closed { r"\le" } else { "<" });
        Some(match &condition.bounds {
            [Bound::At(low), Bound::At(high)] => {
                format!("{} {from} {variable} {to} {}", self.formula(low)?, self.formula(high)?)
            }
            [Bound::At(low), Bound::Infinity(_)] => {
                let above = if condition.is_closed[0] { r"\ge" } else { ">" };
                format!("{variable} {above} {}", self.formula(low)?)
            }
            [Bound::Infinity(_), Bound::At(high)] => {
                format!("{variable} {to} {}", self.formula(high)?)
            }
            [Bound::Infinity(_), Bound::Infinity(_)] => format!(r"-\infty < {variable} < \infty"),
        })
    }

    /// In brackets if it is a sum.
    pub fn operand(&self, expr: &Expr) -> Option<String> {
        let text = self.formula(expr)?;
        Some(if matches!(expr.kind, ExprKind::Sum(_)) {
            format!("\\left({text}\\right)")
        } else {
            text
        })
    }

    fn product(&self, factors: &[&Expr]) -> Option<String> {
        let mut text = String::new();
        for factor in factors {
            let next = self.operand(factor)?;
            if !text.is_empty() {
                text += self.times(&text, &next);
            }
            text += &next;
        }
        Some(text)
    }

    /// What stands between two factors. A bracket would else be an argument, and a fraction mixed.
    pub fn times(&self, before: &str, after: &str) -> &'static str {
        let is_number = before.chars().all(|c| c.is_ascii_digit());
        let is_unclear = after.starts_with(|c: char| c.is_ascii_digit())
            || after.starts_with(r"\frac")
            || before.ends_with(r"\right|")
            || !is_number && (after.starts_with('(') || after.starts_with(r"\left"));
        if is_unclear || !is_number && self.quote.text.contains(r"\cdot") {
            r" \cdot "
        } else {
            " "
        }
    }

    fn call(&self, function: Function, power: &str, argument: &Expr) -> Option<String> {
        use Function::*;
        let inside = self.formula(argument)?;
        let name = match function {
            Sqrt => return Some(format!("\\sqrt{{{inside}}}")),
            Exp => return Some(format!("e^{{{inside}}}")),
            Abs => return Some(format!("\\left|{inside}\\right|")),
            Log if !self.quote.text.contains(r"\log") => r"\ln".to_owned(),
            Log | Sin | Cos | Tan | Cot | Sec | Csc | Sinh | Cosh | Tanh | Coth => {
                format!("\\{}", function.name())
            }
            Asin | Acos | Atan => format!("\\arc{}", &function.name()[1..]),
            _ => format!("\\mathrm{{{}}}", function.name()),
        };
        let has_bars = function == Log && matches!(argument.kind, ExprKind::Call(Abs, _));
        Some(format!("{name}{power}{}", if has_bars { inside } else { bracketed(&inside) }))
    }
}
