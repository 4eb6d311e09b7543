//! Writes `Li` or `Le` of any row as a sum of `Li` with positive entries.
//!
//! A row is built from its end. With `p = 1/(1−u)`, a 0 is put in front by `Li(0,c) = (p − 1)·Li(c)`
//! and `Le(0,c) = p·Le(c)`. The operator `θ = u·d/du` lowers the first entry, and its inverse raises
//! it. Since `θp = p² − p`, every coefficient is a polynomial in `p`.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::iter;

use dashu_ratio::RBig;
use plog_syntax::{Entries, Family};

use crate::obstacle::Result;
use crate::work::{Budget, product_cost};

/// The product `Li(row)/(1−u)^pole`. The entries are positive, and an empty row stands for 1.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct ExpansionTerm {
    /// The sum of the entries. It comes first, so that heavier terms are larger.
    weight: i64,
    pub row: Entries,
    pub pole: i32,
}

impl ExpansionTerm {
    fn with_pole(&self, pole: i32) -> Self {
        Self { pole, ..self.clone() }
    }

    fn raised(mut self, by: i64) -> Self {
        self.row[0] += by;
        Self { weight: self.weight.saturating_add(by), ..self }
    }
}

/// A sum of terms, none of which has the coefficient 0.
#[derive(Default)]
pub struct Expansion(BTreeMap<ExpansionTerm, RBig>);

impl Expansion {
    pub(crate) fn new(family: Family, row: &[i64], work: &Budget) -> Result<Self> {
        let mut sum = Self([(ExpansionTerm::default(), RBig::ONE)].into());
        for (place, &entry) in row.iter().rev().enumerate() {
            for (term, coefficient) in std::mem::take(&mut sum).0 {
                if family == Family::Li || place == 0 {
                    sum.add(term.clone(), -&coefficient, work)?;
                }
                sum.add(term.with_pole(term.pole + 1), coefficient, work)?;
            }
            sum = if entry < 0 { sum.lowered(-entry, work)? } else { sum.raised(entry, work)? };
        }
        Ok(sum)
    }

    /// Terms with the same row follow each other.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&ExpansionTerm, &RBig)> {
        self.0.iter()
    }

    fn add(&mut self, term: ExpansionTerm, coefficient: RBig, work: &Budget) -> Result<()> {
        work.spend(2 * product_cost(&coefficient, &RBig::ONE) + term.row.len() as u64 / 4)?;
        match self.0.entry(term) {
            Entry::Vacant(place) => _ = place.insert(coefficient),
            Entry::Occupied(mut place) => {
                work.spend(product_cost(place.get(), &coefficient))?;
                *place.get_mut() += coefficient;
                if place.get().is_zero() {
                    place.remove();
                }
            }
        }
        Ok(())
    }

    /// Adds `θ` of a multiple of a term.
    fn add_theta(&mut self, term: &ExpansionTerm, coefficient: &RBig, work: &Budget) -> Result<()> {
        let mut add_times_p_minus_one = |term: ExpansionTerm, coefficient: RBig| {
            self.add(term.with_pole(term.pole + 1), coefficient.clone(), work)?;
            self.add(term, -coefficient, work)
        };
        if term.pole > 0 {
            add_times_p_minus_one(term.clone(), coefficient * RBig::from(term.pole))?;
        }
        match &term.row[..] {
            [] => Ok(()),
            [1, rest @ ..] => add_times_p_minus_one(
                ExpansionTerm { weight: term.weight - 1, row: rest.into(), pole: term.pole },
                coefficient.clone(),
            ),
            _ => self.add(term.clone().raised(-1), coefficient.clone(), work),
        }
    }

    fn lowered(mut self, times: i64, work: &Budget) -> Result<Self> {
        work.afford((times as u64).saturating_mul(times as u64))?;
        for _ in 0..times {
            for (term, coefficient) in std::mem::take(&mut self).0 {
                self.add_theta(&term, &coefficient, work)?;
            }
        }
        Ok(self)
    }

    fn raised(mut self, times: i64, work: &Budget) -> Result<Self> {
        for left in (1..=times).rev() {
            // With no pole left, all the remaining integrations only raise rows.
            if self.0.keys().all(|term| term.pole == 0) {
                let terms = self.0.into_iter();
                return Ok(Self(terms.map(|(term, factor)| (term.raised(left), factor)).collect()));
            }
            self = self.inverse_theta(work)?;
        }
        Ok(self)
    }

    /// Finds the sum that vanishes at 0 and whose `θ` is this one. Each step cancels the largest
    /// term that is left, and brings in only smaller ones. What is left always vanishes at 0, so
    /// its largest term is never the constant.
    fn inverse_theta(mut self, work: &Budget) -> Result<Self> {
        let mut answer = Self::default();
        while let Some((largest, coefficient)) = self.0.last_key_value() {
            let (term, coefficient) = match largest.pole {
                0 => (largest.clone().raised(1), coefficient.clone()),
                1 => {
                    let row = iter::once(1).chain(largest.row.iter().copied()).collect();
                    let weight = largest.weight.saturating_add(1);
                    (ExpansionTerm { weight, row, pole: 0 }, coefficient.clone())
                }
                pole => (largest.with_pole(pole - 1), coefficient / RBig::from(pole - 1)),
            };
            self.add_theta(&term, &-&coefficient, work)?;
            if term.row.is_empty() {
                answer.add(ExpansionTerm::default(), -&coefficient, work)?;
            }
            answer.add(term, coefficient, work)?;
        }
        Ok(answer)
    }
}
