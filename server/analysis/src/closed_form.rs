//! Integrals that no chain solves: the choice of integrator, and the edit that writes its answer.

use std::sync::atomic::AtomicBool;

use plog_algebra::Refusal;

use plog_syntax::{Head, Integrand};

use crate::edit::line_end;
use crate::elementary::{self, Outcome};
use crate::{Edit, Origin, Part, Span, Status, print};

pub(crate) const NOT_IN_X: &str = "polylogarithms and zeta values need `x` as the variable";

/// Why there is no closed form.
pub(crate) struct NoAnswer {
    pub status: Status,
    pub reason: String,
    pub is_past_limit: bool,
}

impl From<Refusal> for NoAnswer {
    fn from(refusal: Refusal) -> Self {
        let is_past_limit = matches!(refusal, Refusal::Limit(_));
        Self { status: Status::Unsupported, reason: refusal.to_string(), is_past_limit }
    }
}

/// A proved antiderivative, as `.plog` text: an elementary one if there is one.
pub(crate) fn closed_form(integrand: &Integrand, cancel: &AtomicBool) -> Result<String, NoAnswer> {
    let by_algebra = || in_polylogarithms(integrand, cancel);
    let (status, reason, is_past_limit) = match elementary::outcome(integrand, cancel) {
        None => return by_algebra(),
        // The algebra works on 0 < x < 1, so it would leave out an `abs` that is needed elsewhere.
        Some(Outcome::Solved { text, .. }) if text.contains("abs(") => return Ok(text),
        Some(Outcome::Solved { text, .. }) => {
            let is_simpler = |other: &String| other.len() < text.len() && is_elementary_text(other);
            return Ok(by_algebra().ok().filter(is_simpler).unwrap_or(text));
        }
        Some(Outcome::NonElementary { reason }) => (Status::NonElementary, reason, false),
        Some(Outcome::Unsupported { reason, is_past_limit }) => {
            (Status::Unsupported, reason, is_past_limit)
        }
    };
    by_algebra().map_err(|_| NoAnswer { status, reason, is_past_limit })
}

fn is_elementary_text(text: &str) -> bool {
    plog_syntax::parse_expression(text).is_ok_and(|expr| elementary::is_elementary(&expr))
}

fn in_polylogarithms(integrand: &Integrand, cancel: &AtomicBool) -> Result<String, NoAnswer> {
    if integrand.variable != 'x' {
        return Err(Refusal::Unsupported(NOT_IN_X.to_owned()).into());
    }
    Ok(plog_algebra::integrate(&integrand.expr, cancel)?)
}

/// The edit that answers an exercise with its closed form. `None` if a chain solves it.
pub(crate) fn answer(part: Part<'_>, cancel: &AtomicBool) -> Option<Result<Edit, NoAnswer>> {
    let integral = part.origin().and_then(Origin::integral);
    if !part.is_exercise() || integral.is_some_and(|integral| integral.standard_row().is_some()) {
        return None;
    }
    let problem = part.problem()?;
    let result = match &problem.head {
        Head::Integral(integrand) => closed_form(integrand, cancel),
        _ => closed_form(
            &plog_syntax::parse_integrand(&print::integrand(integral?, false)).ok()?,
            cancel,
        ),
    };
    let head = &part.text[crate::edit::line_start(part.text, problem.head_span.start())..];
    let head = head.trim_start_matches('\u{FEFF}');
    let indent = &head[..head.len() - head.trim_start_matches([' ', '\t']).len()];
    let line_break = [part.line_end(), indent, "  "].concat();
    // After a comment on the last line, but before a full stop, which would end the problem.
    let end = part.block.span.end();
    let rest = &part.text[end..line_end(part.text, end)];
    let at = if rest.trim_start().starts_with('#') { end + rest.len() } else { end };
    Some(result.map(|result| {
        let result = print::wrap_sum(&result, indent.len() + 4, &line_break);
        Edit::new(Span::at(at), format!("{line_break}= {result}"))
    }))
}
