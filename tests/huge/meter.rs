//! Counts the bytes that a task allocates. Long numbers, terms and tokens all live on the heap, so the
//! count grows with the work, and unlike a time it is the same on every machine.

use std::alloc::System;
use std::io::Write;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use stats_alloc::{INSTRUMENTED_SYSTEM, Region, StatsAlloc};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

pub const MEGABYTE: usize = 1 << 20;

/// The most memory that a task may hold at once.
const MOST_HELD: usize = 400 * MEGABYTE;

/// The allocator has one count for all threads, so a test holds the meter for as long as it runs.
pub struct Meter {
    _turn: MutexGuard<'static, ()>,
}

impl Meter {
    pub fn take() -> Self {
        static TURN: Mutex<()> = Mutex::new(());
        Self { _turn: TURN.lock().unwrap_or_else(PoisonError::into_inner) }
    }

    /// Gives the outcome of a task and the bytes that it allocated, which must be within the budget.
    pub fn run<T>(&self, name: &str, budget: usize, task: impl FnOnce() -> T) -> (T, usize) {
        let region = Region::new(ALLOCATOR);
        let (running, ended) = mpsc::channel::<()>();
        let outcome = std::thread::scope(|scope| {
            let region = &region;
            scope.spawn(move || {
                while ended.recv_timeout(Duration::from_millis(5)) == Err(RecvTimeoutError::Timeout)
                {
                    stop_if_past(name, budget, region);
                }
            });
            let _running = running;
            task()
        });
        let allocated = region.change().bytes_allocated;
        println!("{name}: {} MB", allocated / MEGABYTE);
        assert!(allocated <= budget, "{name} allocated {} MB in all", allocated / MEGABYTE);
        (outcome, allocated)
    }
}

/// A task that is past its budget may never end, and a thread cannot be stopped, so this ends the process.
fn stop_if_past(name: &str, budget: usize, region: &Region<'_, System>) {
    let change = region.change();
    let held = change.bytes_allocated.saturating_sub(change.bytes_deallocated);
    if change.bytes_allocated > budget || held > MOST_HELD {
        let [allocated, held] = [change.bytes_allocated, held].map(|bytes| bytes / MEGABYTE);
        // The test harness would hold back what `eprintln!` prints.
        let _ =
            writeln!(std::io::stderr(), "{name} has allocated {allocated} MB, and holds {held} MB");
        std::process::exit(1);
    }
}
