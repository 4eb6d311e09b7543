//! Integrals, sums and differences of values.

use std::ops::Range;

use super::limits::Scripts;
use super::{Extents, Found, Reader};
use crate::parse::Parsed;
use crate::{Bound, Constant, Expr, Integrand, Kind, Operation, Sign};

/// Whether a token that touches the last limit of an `int` or a `sum` may be meant as part of it.
fn runs_on(kind: Kind) -> bool {
    kind.is_leaf() || kind.is_sign() || matches!(kind, Kind::Times | Kind::Slash)
}

impl Reader<'_, '_> {
    pub(super) fn closed_integral(&self, at: usize, extents: &Extents<'_>) -> Parsed<Found> {
        let Some(end) = extents.integral(at) else {
            // An integral inside this one may be the one that lacks it.
            let mut integrals =
                (at..self.run.len()).filter(|&at| self.run.kind(at) == Some(Kind::Int));
            let open = integrals.rfind(|&at| extents.integral(at).is_none()).unwrap_or(at);
            return Err(self.error(open..open + 1, "this integral has no differential").help(
                "inside a formula an integral ends with its `dx`; a new problem starts a line of its own",
            ));
        };
        let is_raised =
            self.run.is(end, |kind| matches!(kind, Kind::Caret | Kind::PRIME | Kind::FACTORIAL));
        if is_raised {
            return Err(self.error(end..end + 1, "it is unclear whether this belongs to the differential")
                .help("put the integral in brackets, as in `(int x dx)^2`; a differential is `d` and one letter"));
        }
        Ok(self.form(at..end, self.integral(at..end)?))
    }

    pub(super) fn integral(&self, range: Range<usize>) -> Parsed<Operation> {
        let (run, at) = (self.run, range.start);
        let scripts = self.scripts(at + 1);
        self.refuse_run_on(&scripts, runs_on)?;
        let limits = (scripts.end > at + 1).then(|| self.limits(at, &scripts)).transpose()?;
        let (tokens, before) =
            (&run.tokens[scripts.end.min(range.end)..range.end], run.span(at..scripts.end));
        let context = &self.grammar.context;
        let d_was_constant = context.d_is_constant.get();
        let Integrand { expr: body, variable } =
            self.grammar.nested(before, || self.grammar.integrand(self.source, tokens, before))?;
        context.d_is_constant.set(d_was_constant || body.has_letter('d'));
        match limits {
            Some((Some(named), _)) if named != variable => {
                let message =
                    format!("the limits are for `{named}`, but the variable is `{variable}`");
                Err(self
                    .error(at..scripts.end, message)
                    .help(format!("end the integral with `d{named}`")))
            }
            _ => Ok(Operation::Integral { body, variable, limits: limits.map(|it| it.1) }),
        }
    }

    pub(super) fn sum(
        &self,
        at: usize,
        extents: &Extents<'_>,
        is_integrand: bool,
    ) -> Parsed<Found> {
        let run = self.run;
        let scripts = self.scripts(at + 1);
        self.refuse_run_on(&scripts, runs_on)?;
        let (index, limits) = self.range_of_sum(at, &scripts)?;
        let mut end = extents.term(scripts.end, is_integrand)?;
        // The `*` of `* dx`, which LaTeX's space may imply.
        end -= usize::from(
            run.before(end) == Some(Kind::Times) && run.kind(end) == Some(Kind::Symbol('d')),
        );
        let mut tokens = run.tokens[scripts.end..end].to_vec();
        for token in
            tokens.iter_mut().filter(|it| index == 'i' && it.kind == Kind::Constant(Constant::I))
        {
            token.kind = Kind::Symbol('i');
        }
        let was_in_sum = self.grammar.context.in_sum.replace(true);
        let body = self.grammar.inner(self.source, &tokens, run.span(at..scripts.end));
        self.grammar.context.in_sum.set(was_in_sum);
        Ok(self.form(at..end, Operation::Sum { body: body?, index, limits }))
    }

    fn range_of_sum(&self, at: usize, scripts: &Scripts) -> Parsed<(char, [Bound; 2])> {
        let run = self.run;
        let refuse = |message: &str| {
            self.error(at..scripts.end, message)
                .help("a sum is written `sum_(n=1)^oo`, or `sum_(n>=1)`")
        };
        let nameless = || refuse("this sum does not say where its index starts");
        let lower = self.script(scripts.lower.ok_or_else(nameless)?)?;
        let (index, limits) =
            match lower.clone().filter(|&at| run.is(at, Kind::is_comparison)).count() {
                0 if run.kind(lower.start + 1) != Some(Kind::BINDS) => return Err(nameless()),
                0 => self
                    .limits(at, scripts)
                    .and_then(|(index, limits)| Ok((index.ok_or_else(nameless)?, limits)))?,
                1 => {
                    // The index is the first letter, whatever the problem's variable is.
                    let range = self.grammar.nested(run.span(lower.clone()), || {
                        self.grammar.context.variable.set(' ');
                        self.grammar.comparison(
                            self.source,
                            &run.tokens[lower.clone()],
                            run.span(lower.clone()),
                        )
                    })?;
                    let [Bound::At(from), Bound::Infinity(_)] = range.bounds else {
                        return Err(nameless());
                    };
                    let from = if range.is_closed[0] { from } else { successor(from) };
                    let to = scripts.upper.map(|upper| self.limit(upper)).transpose()?;
                    (
                        range.variable,
                        [Bound::At(from), to.map_or(Bound::Infinity(Sign::Plus), |to| to.1)],
                    )
                }
                _ => return Err(refuse("a sum has one index; write a double sum as two")),
            };
        if limits.iter().any(|limit| matches!(limit, Bound::At(it) if it.has_letter(index))) {
            return Err(refuse(&format!("a limit of this sum holds its own index `{index}`")));
        }
        Ok((index, limits))
    }

    /// `[F]_0^1`, if the square brackets that open here have limits.
    pub(super) fn difference(&self, at: usize) -> Parsed<Option<Found>> {
        let run = self.run;
        let Some(inside) = run.inside(at).filter(|it| run.kind(it.end) == Some(Kind::CloseSquare))
        else {
            return Ok(None);
        };
        let scripts = self.scripts(inside.end + 1);
        let is_bracket = matches!(run.text(inside.end), "]" | r"\rbrack");
        if scripts.lower.is_none() && is_bracket {
            return Ok(None);
        }
        self.refuse_run_on(&scripts, |kind| kind.is_leaf() || kind == Kind::Slash)?;
        let (named, limits) = self.limits(inside.end, &scripts)?;
        let body = self.grammar.inner(self.source, &run.tokens[inside], run.tokens[at].span)?;
        let (letters, usual) = (body.free_letters(), self.grammar.context.variable.get());
        let variable = match (named, letters.first()) {
            (Some('i'), _) => {
                return Err(self.error(at..scripts.end, "`i` is a number, and cannot vary"));
            }
            (Some(named), _) => named,
            (_, Some(&only)) if letters.len() == 1 => only,
            (_, Some(first)) if !letters.contains(&usual) => {
                let error =
                    self.error(at..scripts.end, "it is unclear which letter these limits are for");
                return Err(error.help(format!("name it, as in `[…]_({first}=0)^1`")));
            }
            _ => usual,
        };
        Ok(Some(self.form(at..scripts.end, Operation::Difference { body, variable, limits })))
    }
}

fn successor(number: Expr) -> Expr {
    let span = number.span;
    match number.as_integer() {
        Some(value) => Expr { span, ..Expr::integer(u128::from(value) + 1) },
        None => Expr { span, ..number + Expr { span, ..Expr::integer(1) } },
    }
}
