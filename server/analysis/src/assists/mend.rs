//! Completes a chain that has slips: takes the best fix of each in turn, and then finishes.

use plog_syntax::Fault;

use super::completion::finish;
use super::{difference, fixes, layout};
use crate::diagnostics::quick_findings;
use crate::part::editor::ChainEditor;
use crate::{Action, ActionKind, Code, Finding, Part, Severity, apply_edits};

/// Each fix rechecks the chain, and editors ask at every move of the cursor.
const MOST_SLIPS: usize = 12;
const MOST_TERMS: usize = 2_000;

fn is_slip(finding: &&Finding) -> bool {
    finding.severity == Severity::Error && finding.code != Code::Unfinished
}

/// `None` unless the chain has a slip, and comes out finished and right.
pub(super) fn action(part: Part<'_>) -> Option<Action> {
    let chain = &part.problem()?.chain;
    let is_sound = part.reading()?.is_sound();
    let dangles = part.block.error.as_ref().map(|error| error.fault == Fault::DanglingSign);
    if !(1..=MOST_TERMS).contains(&chain.terms.len()) || is_sound && dangles != Some(false) {
        return None;
    }
    // A dangling sign hides the slips before it.
    let mut text = match dangles {
        Some(true) => apply_edits(part.text, &ChainEditor::new(part)?.append(&[], false)),
        _ => part.text.to_owned(),
    };
    let mut slips = 0;
    while let Some(mended) = part.with_text(&text, mend_first)?.ok()? {
        (text, slips) = (mended, slips + 1);
        if slips > MOST_SLIPS {
            return None;
        }
    }
    let rest = part.with_text(&text, |part| match part.reading()?.debts.is_empty() {
        true => Some(Vec::new()),
        false => finish(part, None).ok(),
    })??;
    let what = if slips == 1 { "the slip".to_owned() } else { format!("the {slips} slips") };
    let then = if rest.is_empty() { "" } else { " and complete the emptying" };
    let edit = difference(part.text, &apply_edits(&text, &rest));
    let mut edits = vec![edit];
    if slips > 0 && !rest.is_empty() && layout::grows_into_column(part, &edits) {
        edits = layout::as_column(part, edits);
    }
    (slips > 0).then(|| Action::new(ActionKind::Complete, format!("Mend {what}{then}"), edits))
}

struct NoFix;

/// The text after the best fix of the first slip, if there is a slip.
fn mend_first(part: Part<'_>) -> Result<Option<String>, NoFix> {
    let findings = quick_findings(part, Severity::Warning);
    let Some(slip) = findings.iter().filter(is_slip).min_by_key(|slip| slip.span) else {
        return Ok(None);
    };
    let fix = fixes::fixes(part, slip, &findings).into_iter().next().ok_or(NoFix)?;
    Ok(Some(apply_edits(part.text, &fix.edits)))
}
