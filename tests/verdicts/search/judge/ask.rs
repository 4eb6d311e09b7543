//! Puts a text to plog. A panic is a fault like any other, and names the text.

use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};

use plog_analysis::{Code, Severity, check};

use super::Fault;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Proved,
    Refuted,
    Divergent,
    /// It is said to have no value for another reason.
    Undefined,
    Open,
}

pub struct Ruling {
    pub verdict: Verdict,
    /// The evidence or the reason.
    pub label: String,
}

pub fn without_panic<T>(text: &dyn Display, task: impl FnOnce() -> T) -> Result<T, Fault> {
    if std::env::var_os("PLOG_TRACE").is_some() {
        eprintln!("{text}");
    }
    catch_unwind(AssertUnwindSafe(task)).map_err(|_| Fault::new("panic", text))
}

pub fn ruling(claim: &dyn Display) -> Result<Ruling, Fault> {
    let findings = without_panic(claim, || check(&claim.to_string(), Severity::Warning))?;
    let Some(finding) = findings.iter().max_by_key(|finding| finding.severity) else {
        return Ok(Ruling { verdict: Verdict::Proved, label: String::new() });
    };
    let verdict = match finding.code {
        Code::FalseIdentity | Code::WrongResult if finding.message.contains("no value") => {
            Verdict::Undefined
        }
        Code::FalseIdentity | Code::WrongResult => Verdict::Refuted,
        Code::Divergent => Verdict::Divergent,
        Code::Unproved | Code::Limit | Code::Ambiguous => Verdict::Open,
        _ => return Err(Fault::new("not read", format!("{claim}  # {}", finding.message))),
    };
    Ok(Ruling { verdict, label: finding.label.clone().unwrap_or_else(|| finding.message.clone()) })
}
