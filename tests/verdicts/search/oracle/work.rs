//! Counts the oracle's work, so that nested integrals end in abstention and not in a long wait.

use std::cell::Cell;

use super::estimate::Gap;

/// The steps that are left. A step is about the evaluation of one node of a tree.
pub struct Work(Cell<usize>);

impl Work {
    pub fn new(steps: usize) -> Self {
        Self(Cell::new(steps))
    }

    pub fn spend(&self, steps: usize) -> Result<(), Gap> {
        self.0.set(self.0.get().saturating_sub(steps));
        if self.is_spent() { Err(Gap::Unclear) } else { Ok(()) }
    }

    pub fn is_spent(&self) -> bool {
        self.0.get() == 0
    }
}
