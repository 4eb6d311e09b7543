//! Doubts about letters that are read as constants, and may be meant as functions.

use std::ops::Range;

use super::Finder;
use crate::Standing::Even;
use crate::{Doubt, DoubtKind, Kind, Span};

/// Names of functions that are short enough to be read as a product of two letters.
const SHORT_NAMES: [&str; 16] = [
    "lg", "lb", "ld", "Si", "si", "Ci", "ci", "Ei", "Ti", "Cl", "Re", "Im", "sn", "cn", "dn", "gd",
];
/// Letters that name a function more often than a constant.
const FUNCTION_LETTERS: &str = "fgFGHKEWψφηξ";

impl Finder<'_> {
    /// The `d` of `\frac{d(1-x)}{x}` and `d \ln x`.
    pub(super) fn differential(&self, at: usize) -> Option<Doubt> {
        let run = self.run;
        let opens =
            run.kind(at)? == Kind::Symbol('d') && run.before(at).is_none_or(Kind::is_opening);
        let is_applied = run.head_end(at + 1).is_some()
            || run.kind(at + 1)? == Kind::Open && run.is_printed(at + 1);
        (opens && is_applied && !self.factors.contains(&'d')).then(|| {
            let span = run.span(at..run.operand_end(at + 1));
            let taken = run.with(span, &[(run.tokens[at].span.end(), self.times())]);
            Doubt { span, kind: DoubtKind::Differential, standing: Even, taken, other: None }
        })
    }

    /// `lg x`, and any two letters in an `\operatorname`.
    pub(super) fn short_name(&self, at: usize) -> Option<Doubt> {
        let run = self.run;
        let is_letter =
            |at| run.text(at).len() == 1 && run.text(at).bytes().all(|it| it.is_ascii_alphabetic());
        if !is_letter(at) || run.before(at).is_some() && is_letter(at - 1) && run.gap(at).is_empty()
        {
            return None;
        }
        let len = 1 + usize::from(is_letter(at + 1) && run.gap(at + 1).is_empty());
        let written = run.span(at..at + len);
        let name = &run.source[written.range()];
        let is_operator = run.source[..written.start()].ends_with(r"\operatorname{");
        let start = run.scripts_end(at + len);
        if !(is_operator || SHORT_NAMES.contains(&name)) || !run.is(start, Kind::starts_operand) {
            return None;
        }
        let span = if is_operator && run.source[written.end()..].starts_with('}') {
            Span::new(written.start() - r"\operatorname{".len(), written.end() + 1)
        } else {
            written
        };
        let letters: Vec<_> = (at..at + len).map(|at| run.text(at)).collect();
        let tail = if start == at + len && len == 1 { self.times() } else { "" };
        let base = match name {
            "lg" => Some("log_(10)"),
            "lb" | "ld" => Some("log_(2)"),
            _ => None,
        };
        let (taken, other) = (letters.join(self.times()) + tail, base.map(str::to_owned));
        Some(Doubt { span, kind: DoubtKind::Function, standing: Even, taken, other })
    }

    /// `f(x)` and `\eta(2)`, but not `a(x+1)`, whose brackets a product needs.
    pub(super) fn function_letter(&self, at: usize) -> Option<Doubt> {
        let run = self.run;
        let Kind::Symbol(letter) = run.kind(at)? else { return None };
        let open = run.scripts_end(at + 1);
        let inside = run
            .inside(open)
            .filter(|_| run.kind(open) == Some(Kind::Open) && run.is_printed(open))?;
        let is_script = matches!(run.before(at), Some(Kind::Caret | Kind::Underscore));
        let is_factor =
            letter == self.variable || self.factors.contains(&letter) || self.is_spaced(open);
        let needs_brackets = run.level(inside.clone()).any(|at| run.adds(at))
            || run.kind(inside.end + 1) == Some(Kind::Caret) && inside.len() > 1;
        if !letter.is_alphabetic()
            || is_script
            || is_factor
            || needs_brackets && !FUNCTION_LETTERS.contains(letter)
        {
            return None;
        }
        let span = run.span(at..inside.end + 1);
        let taken = run.with(span, &[(run.span(at..open).end(), self.times())]);
        let other = (open == at + 1).then(|| self.known_function(letter, inside)).flatten();
        Some(Doubt { span, kind: DoubtKind::Function, standing: Even, taken, other })
    }

    /// The function that a letter usually names, at this argument, in terms that the language has.
    fn known_function(&self, letter: char, argument: Range<usize>) -> Option<String> {
        let run = self.run;
        let text = &run.source[(!argument.is_empty()).then(|| run.span(argument))?.range()];
        Some(match (letter, text.parse::<u32>()) {
            // Dirichlet's eta function is a multiple of zeta.
            ('η', Ok(1)) => "log(2)".to_owned(),
            ('η', Ok(order)) => format!("((1 - 2^({}))*zeta({order}))", 1 - i64::from(order)),
            ('H', Ok(count)) => format!("H_({count})"),
            // A harmonic number of a letter has no name outside a sum.
            ('H', Err(_)) => {
                let index = "kjlmrs".chars().find(|index| !text.contains(*index))?;
                format!("(sum_({index}=1)^({text}) 1/{index})")
            }
            _ => return None,
        })
    }
}
