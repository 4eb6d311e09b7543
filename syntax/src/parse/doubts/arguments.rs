//! Doubts about what a function's argument is.

use super::{Finder, doubt};
use crate::DoubtKind::{Argument, Base, DecimalComma, RootDigits};
use crate::Standing::{Even, Rule, Usual};
use crate::{Constant, Doubt, Function, Kind, Span};

impl Finder<'_> {
    pub(super) fn root_digits(&self, at: usize) -> Option<Doubt> {
        let run = self.run;
        let open = run.head_end(at)?;
        let is_split = run.kind(open) == Some(Kind::Open)
            && run.text(open).is_empty()
            && [open + 1, open + 3].iter().all(|&at| run.kind(at) == Some(Kind::Number))
            && run.gap(open + 3).is_empty();
        if !is_split {
            return None;
        }
        let (span, first) = (run.span(at..open + 4), run.tokens[open + 1].span);
        let [taken, other] = [first.end(), span.end()]
            .map(|end| run.with(span, &[(first.start(), "{"), (end, "}")]));
        doubt(span, RootDigits, Usual, taken, other)
    }

    pub(super) fn bare_argument(&self, at: usize) -> Option<Doubt> {
        use crate::Function::{Log, Sqrt};
        let run = self.run;
        let start = run.head_end(at)?;
        let leaves: Vec<usize> = run.leaves(start).collect();
        let end = run.scripts_end(leaves.last()? + 1);
        let is_variable = |at| {
            run.is(at, |kind| matches!(kind, Kind::Symbol(letter) if letter == self.variable || "xtθ".contains(letter)))
        };
        let may_end = |pair: &&[usize]| {
            let (left, right) = (pair[0], pair[1]);
            let is_tight = run.gap(right).is_empty();
            let has_power = run.kind(right + 1) == Some(Kind::Caret);
            let is_word = is_tight && right == left + 1 && !has_power && run.text(right).len() == 1;
            run.kind(at) == Some(Kind::Function(Sqrt))
                || self.is_spaced(right)
                || left == start && run.gap(left).contains('{') && run.gap(right).contains('}')
                || run.kind(right) == Some(Kind::Number)
                || run.kind(right) == Some(Kind::Constant(Constant::E)) && has_power
                || run.kind(left) == run.kind(right)
                || is_variable(left) && !is_word
                || run.kind(at) == Some(Kind::Function(Log))
                    && run.kind(left) == Some(Kind::Number)
                    && (!is_tight || has_power && !is_variable(right))
        };
        if let Some(pair) = leaves.windows(2).find(may_end) {
            let span = run.span(at..end);
            return doubt(
                span,
                Argument,
                Even,
                run.bracketed(span, start..end),
                run.bracketed(span, start..pair[1]),
            );
        }
        let wider = self.wider_argument(end)?;
        let span = run.span(at..wider);
        let [taken, other] = [end, wider].map(|end| run.bracketed(span, start..end));
        doubt(span, Argument, Rule, taken, other)
    }

    /// Where an argument with no brackets ends if it goes on here, as in `sin x/2` and `\sin 2\sqrt{x}`.
    fn wider_argument(&self, end: usize) -> Option<usize> {
        let run = self.run;
        if run.kind(end) == Some(Kind::Function(Function::Sqrt)) {
            return Some(run.operand_end(end));
        }
        (run.text(end) == "/" && run.is(end + 1, Kind::is_leaf)).then(|| run.scripts_end(end + 2))
    }

    /// `\sin{x}^2` and `\sin\frac{\pi}{2}x`: the print does not show where the argument ends.
    pub(super) fn unseen_brackets(&self, at: usize) -> Option<Doubt> {
        let run = self.run;
        let open = run.head_end(at).filter(|_| run.text(at) != r"\sqrt")?;
        let inside = run.inside(open).filter(|_| !run.is_printed(open))?;
        let end = inside.end + 1;
        let wider = run.leaves_end(run.scripts_end(end));
        let holds_brackets =
            run.step(inside.start) == inside.end && run.inside(inside.start).is_some();
        if wider == end
            || holds_brackets
            || self.is_spaced(end)
            || run.kind(end) == Some(Kind::PRIME)
        {
            return None;
        }
        let is_rule = run.text(open) == "{" && run.kind(end) != Some(Kind::Caret);
        let span = run.span(at..wider);
        let [taken, other] = [end, wider].map(|end| run.bracketed(span, open..end));
        doubt(span, Argument, if is_rule { Rule } else { Usual }, taken, other)
    }

    /// `Li_2 \pi`, `Li_2 \sqrt{x}` and `Li_2^n(1-x)`, which are read as products with `Li_2(x)`.
    pub(super) fn polylog_argument(&self, at: usize) -> Option<Doubt> {
        let run = self.run;
        let has_subscript = run.kind(at + 1)? == Kind::Underscore;
        let row = match run.kind(at + 1)? {
            Kind::Underscore => run.script_end(at + 1),
            Kind::Number => at + 2,
            _ => return None,
        };
        let start = run.head_end(at)?;
        let exponent = (run.kind(row) == Some(Kind::Caret))
            .then(|| run.inside(row + 1).unwrap_or(row + 1..start));
        let is_early =
            exponent.is_none_or(|it| it.len() == 1 && run.kind(it.start) == Some(Kind::Number));
        let is_apart = self.is_spaced(start) || !has_subscript;
        let standing = if is_apart { Rule } else { Even };
        let (end, standing) = match run.kind(start)? {
            // `Li_2 \ln x` is the usual way to write that product.
            Kind::Function(Function::Log) => (run.operand_end(start), Rule),
            Kind::Function(_) => (run.operand_end(start), if is_apart { Usual } else { Even }),
            Kind::Number | Kind::Constant(_) => (run.leaves_end(start), standing),
            Kind::OpenBar => (run.step(start), standing),
            Kind::Open | Kind::Symbol(_) if !is_early => (run.step(start), standing),
            Kind::Symbol(_) => return self.after_letter(at, start),
            Kind::Minus if is_early => return self.negated_argument(at, start),
            _ => return None,
        };
        let (span, argument) = (run.span(at..end), run.span(start..end));
        let taken = run.with(span, &[(run.span(at..start).end(), self.times())]);
        let text = |span: Span| &run.source[span.range()];
        let head = run.source.get(span.start()..run.tokens[row - 1].span.end())?;
        let power = if is_early { "" } else { text(run.span(row..start)) };
        let other = match is_early {
            // With a space before it, `(1)` would look like the number of an equation.
            true if !run.gap(start).contains(['{', '}']) => {
                [text(run.span(at..start)), "(", text(argument), ")"].concat()
            }
            true => run.bracketed(span, start..end),
            false if run.kind(start) == Some(Kind::Open) => [head, text(argument), power].concat(),
            false => [head, "(", text(argument), ")", power].concat(),
        };
        doubt(span, Argument, standing, taken, other)
    }

    /// `Li_2 x^{-1}`, `Li_2 xy` and `Li_2 x/2`, where only the first letter is read as the argument.
    fn after_letter(&self, at: usize, letter: usize) -> Option<Doubt> {
        let run = self.run;
        let raised = run.scripts_end(letter + 1);
        let exponent = run.inside(letter + 2).unwrap_or(letter + 2..raised);
        let has_power = run.kind(letter + 1) == Some(Kind::Caret);
        let is_whole_power = exponent.len() == 1 && run.kind(exponent.start) == Some(Kind::Number);
        let (end, wider, standing) = if has_power && !is_whole_power {
            (letter + 1, raised, Even)
        } else if run.is(raised, Kind::is_leaf) {
            let standing = if run.gap(raised).is_empty() { Usual } else { Rule };
            (raised, run.leaves_end(raised), standing)
        } else if run.text(raised) == "/" && run.kind(raised + 1) == run.kind(letter) {
            return None;
        } else {
            (raised, self.wider_argument(raised)?, Rule)
        };
        let span = run.span(at..wider);
        let [taken, other] = [end, wider].map(|end| run.bracketed(span, letter..end));
        doubt(span, Argument, standing, taken, other)
    }

    /// `Li_2 -x`, which is read as a difference. Spaces decide nothing here, since formatting changes them.
    fn negated_argument(&self, at: usize, minus: usize) -> Option<Doubt> {
        let run = self.run;
        let end = run.leaves_end(minus + 1);
        (end > minus + 1).then_some(())?;
        let span = run.span(at..end);
        let taken = run.with(span, &[(run.tokens[minus - 1].span.end(), "(x)")]);
        doubt(span, Argument, Rule, taken, run.bracketed(span, minus..end))
    }

    /// `ln(2,5)` and `log(x, 2)`
    pub(super) fn two_arguments(&self, at: usize) -> Option<Doubt> {
        let run = self.run;
        let open =
            run.head_end(at).filter(|_| run.kind(at) == Some(Kind::Function(Function::Log)))?;
        let (first, second) = match run.inside(open) {
            Some(inside) => {
                let comma =
                    run.level(inside.clone()).find(|&at| run.kind(at) == Some(Kind::Comma))?;
                let text = |range| &run.source[run.span(range).range()];
                (text(inside.start..comma), text(comma + 1..inside.end))
            }
            None => run.text(open).strip_prefix('(')?.strip_suffix(')')?.split_once(',')?,
        };
        let span = run.span(at..run.step(open));
        let name = run.text(at);
        let is_ln = name.to_ascii_lowercase().ends_with("ln");
        let power =
            run.source.get(run.tokens[at].span.end()..run.tokens[open].span.start())?.trim_end();
        let log = if name.starts_with('\\') { r"\log" } else { "log" };
        let based = |base: &str, of: &str| match base.trim() {
            base if base.len() == 1 && base.bytes().all(|it| it.is_ascii_digit()) => {
                format!("{log}_{base}{power}({})", of.trim())
            }
            base if self.is_latex => format!("{log}_{{{base}}}{power}({})", of.trim()),
            base => format!("{log}_({base}){power}({})", of.trim()),
        };
        let is_digit = |c: char| c.is_ascii_digit();
        let is_tight = run.source[span.range()].contains(&[first, ",", second].concat());
        if first.ends_with(is_digit) && second.starts_with(is_digit) && is_tight {
            let other = format!("{name}{power}({first}.{second})");
            return doubt(
                span,
                DecimalComma,
                if is_ln { Even } else { Rule },
                based(first, second),
                other,
            );
        }
        let is_turned = first.contains(self.variable) && !second.contains(self.variable);
        doubt(
            span,
            Base,
            if is_turned { Even } else { Rule },
            based(first, second),
            based(second, first),
        )
    }
}
