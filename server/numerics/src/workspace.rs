//! The state of one task: its budget, and the exact results that it is likely to need again.

use std::rc::Rc;

use dashu_ratio::RBig;
use plog_syntax::{Entries, Family};
use rustc_hash::FxHashMap;

use crate::expansion::Expansion;
use crate::obstacle::Result;
use crate::polylog::Polylog;
use crate::riemann;
use crate::work::Budget;

pub struct Workspace<'a> {
    pub work: Rc<Budget<'a>>,
    expansions: FxHashMap<(Family, Entries), Rc<Expansion>>,
    even_zetas: FxHashMap<u64, RBig>,
}

impl<'a> Workspace<'a> {
    pub fn new(work: Budget<'a>) -> Self {
        let (expansions, even_zetas) = Default::default();
        Self { work: Rc::new(work), expansions, even_zetas }
    }

    /// Expands a polylogarithm in functions of its own argument, within so many steps.
    pub fn expand(&mut self, polylog: &Polylog, steps: u64) -> Result<Rc<Expansion>> {
        let key = (polylog.family, polylog.row.clone());
        if !self.expansions.contains_key(&key) {
            let _share = self.work.share(steps);
            let expansion = Expansion::new(polylog.family, &polylog.row, &self.work)?;
            self.expansions.insert(key.clone(), Rc::new(expansion));
        }
        self.work.spend(self.expansions[&key].terms().len() as u64)?;
        Ok(Rc::clone(&self.expansions[&key]))
    }

    /// Gives `zeta(even)/pi^even`.
    pub fn even_zeta(&mut self, even: u64) -> Result<RBig> {
        if !self.even_zetas.contains_key(&even) {
            self.even_zetas.insert(even, riemann::at_even(even, &self.work)?);
        }
        Ok(self.even_zetas[&even].clone())
    }
}
