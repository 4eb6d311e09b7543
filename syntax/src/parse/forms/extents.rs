//! Finds where each integral and sum of a formula ends.
//!
//! A differential after the integrand closes an integral. One that comes first or in a numerator,
//! as in `int dx/x`, leaves it open to the end of that summand. A sum runs to the end of its summand.

use std::collections::BTreeMap;

use crate::parse::derivative::operator_end;
use crate::parse::differential::{is_written_as_one, letter};
use crate::parse::run::Run;
use crate::parse::{Parsed, too_deep};
use crate::{Kind, limits};

pub(in crate::parse) struct Extents<'r> {
    run: &'r Run<'r>,
    /// By their starts, the ends of the integrals that have a differential.
    ends: BTreeMap<usize, usize>,
}

impl<'r> Extents<'r> {
    /// Also refuses what is plainly nested too deep. Each form reads all that it holds once more, so
    /// to find that out by reading would take hundreds of passes over the formula.
    pub fn of(run: &'r Run<'r>) -> Parsed<Self> {
        let mut extents = Self { run, ends: BTreeMap::new() };
        let mut depth = 0usize;
        // The start of each integral that no integral seen so far holds, with how many stand inside
        // each other there.
        let mut outermost: Vec<(usize, usize)> = Vec::new();
        // From the right, so that an integral knows the ends of those inside it.
        for (at, token) in run.tokens.iter().enumerate().rev() {
            depth = depth + usize::from(run.partner(at) < at) - usize::from(run.partner(at) > at);
            let mut height = 0;
            if token.kind == Kind::Int
                && let Some(end) = extents.find_end(at)
            {
                extents.ends.insert(at, end);
                while let Some((_, inner)) = outermost.pop_if(|(start, _)| *start < end) {
                    height = height.max(inner);
                }
                height += 1;
                outermost.push((at, height));
            }
            // Some brackets are no level of the tree, such as those of `\frac{d}{dx}`.
            if depth > 2 * limits::NESTING || height > limits::NESTING {
                return Err(too_deep(token.span));
            }
        }
        Ok(extents)
    }

    pub fn integral(&self, at: usize) -> Option<usize> {
        self.ends.get(&at).copied()
    }

    /// The end of the summand that starts here, where a sum's limits have ended. In an integrand,
    /// the differential ends it too.
    pub fn term(&self, start: usize, is_integrand: bool) -> Parsed<usize> {
        let (mut at, mut body, mut sums) = (start, start, 0);
        while !(self.stops(at) || at > body && self.run.adds(at)) {
            at = match self.run.kind(at) {
                Some(Kind::Int) => self.integral(at).unwrap_or(at + 1),
                Some(Kind::SUM) if sums == limits::NESTING => {
                    return Err(too_deep(self.run.tokens[at].span));
                }
                Some(Kind::SUM) => {
                    sums += 1;
                    body = self.run.limits_end(at + 1);
                    body
                }
                _ if let Some(end) = operator_end(self.run, at) => end,
                _ if is_integrand && at > body && self.is_differential(at, start) => break,
                _ => self.run.step(at),
            };
        }
        Ok(at)
    }

    fn stops(&self, at: usize) -> bool {
        self.run
            .kind(at)
            .is_none_or(|kind| kind.is_closing() || matches!(kind, Kind::Comma | Kind::Semicolon))
    }

    fn find_end(&self, keyword: usize) -> Option<usize> {
        let run = self.run;
        let start = run.limits_end(keyword + 1);
        let (mut at, mut body) = (start, start);
        let mut has_differential = false;
        while !(self.stops(at) || has_differential && at > body && run.adds(at)) {
            at = if run.kind(at) == Some(Kind::Int) {
                self.integral(at)?
            } else if run.kind(at) == Some(Kind::SUM) {
                body = run.limits_end(at + 1);
                body
            } else if let Some(end) = operator_end(run, at) {
                end
            } else if self.is_differential(at, start) {
                let is_first = at == start || at == start + 1 && run.is(start, Kind::is_sign);
                let is_numerator =
                    run.kind(at + 2) == Some(Kind::Slash) && !run.is(at + 3, Kind::is_big_operator);
                if !is_first && !is_numerator {
                    return Some(at + 2);
                }
                has_differential = true;
                at + 2
            } else {
                has_differential = has_differential || self.holds_differential(at, start);
                run.step(at)
            };
        }
        has_differential.then_some(at)
    }

    /// Whether brackets open here that hold a differential of the integral around them.
    fn holds_differential(&self, open: usize, start: usize) -> bool {
        let run = self.run;
        let is_held =
            open > start && matches!(run.before(open), Some(Kind::Caret | Kind::Function(_)));
        let mut inside = run.inside(open).filter(|_| !is_held).unwrap_or_default();
        while let Some(at) = inside.next() {
            if let Some(end) = self.integral(at).or_else(|| operator_end(run, at)) {
                inside.start = end;
            } else if self.is_differential(at, start) {
                return true;
            }
        }
        false
    }

    /// `dx`, but not that of `c + dx`, nor a `d x` that more factors follow.
    fn is_differential(&self, at: usize, start: usize) -> bool {
        let run = self.run;
        letter(run, at).is_some()
            && !(at > start + 1 && run.adds(at - 1))
            && (is_written_as_one(run, at)
                || run.gap(at + 1).is_empty()
                || !run.is(at + 2, Kind::starts_operand) && run.text(at + 1) != "d")
    }
}
