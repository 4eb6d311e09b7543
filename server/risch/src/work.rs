//! Counts work, so that every computation ends at the same point on every machine.
//!
//! Arithmetic is written with plain operators. When a limit is reached it unwinds to [`run`], the
//! way that cancellation does in rust-analyzer. That is no panic: the panic hook is not called.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering};

/// Why a computation was cut short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    Work,
    Degree,
    Variables,
    DivisionByZero,
    Cancelled,
}

pub(crate) const MAX_DEGREE: usize = 4096;
pub(crate) const MAX_VARIABLES: usize = 48;

thread_local! {
    static LEFT: Cell<i64> = const { Cell::new(i64::MAX) };
}
scoped_tls::scoped_thread_local!(static CANCEL: AtomicBool);

impl Stop {
    pub fn reason(self) -> String {
        match self {
            Self::Work => "the work limit was reached".to_owned(),
            Self::Degree => format!("a polynomial would pass the degree limit of {MAX_DEGREE}"),
            Self::Variables => {
                format!("it needs more than {MAX_VARIABLES} independent functions and constants")
            }
            Self::DivisionByZero => "it divides by zero".to_owned(),
            Self::Cancelled => "it was cancelled".to_owned(),
        }
    }

    pub fn raise(self) -> ! {
        resume_unwind(Box::new(self))
    }
}

/// A unit is about one multiplication of machine words modulo a prime.
#[inline]
pub(crate) fn spend(units: usize) {
    let before = LEFT.get();
    let after = before - units.min(1 << 48) as i64;
    LEFT.set(after);
    if after < 0 {
        // The work is refused, not done, so a fallback may still use what is left.
        LEFT.set(before);
        Stop::Work.raise();
    }
    let now_and_then = (before ^ after) >> 18 != 0;
    if now_and_then && CANCEL.is_set() && CANCEL.with(|flag| flag.load(Ordering::Relaxed)) {
        Stop::Cancelled.raise();
    }
}

pub(crate) fn check_degree(degree: usize) {
    if degree > MAX_DEGREE {
        Stop::Degree.raise();
    }
}

/// Runs a whole task within a budget.
pub(crate) fn run<T>(
    budget: i64,
    cancel: &AtomicBool,
    task: impl FnOnce() -> T,
) -> Result<T, Stop> {
    if cancel.load(Ordering::Relaxed) {
        return Err(Stop::Cancelled);
    }
    let outer = LEFT.replace(budget);
    let outcome = CANCEL.set(cancel, || catch(task));
    LEFT.set(outer);
    outcome
}

/// Runs a part of a task that has a fallback, within a share of what is left.
pub(crate) fn attempt<T>(budget: i64, task: impl FnOnce() -> T) -> Result<T, Stop> {
    let reserve = (LEFT.get() - budget).max(0);
    LEFT.set(LEFT.get() - reserve);
    let outcome = catch(task);
    LEFT.set(LEFT.get() + reserve);
    match outcome {
        Err(Stop::Cancelled) => Stop::Cancelled.raise(),
        outcome => outcome,
    }
}

fn catch<T>(task: impl FnOnce() -> T) -> Result<T, Stop> {
    catch_unwind(AssertUnwindSafe(task)).map_err(|payload| match payload.downcast::<Stop>() {
        Ok(stop) => *stop,
        Err(panic) => resume_unwind(panic),
    })
}
