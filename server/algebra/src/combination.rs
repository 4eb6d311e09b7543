//! Sparse linear combinations with rational coefficients, and Gaussian elimination on them.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use dashu_ratio::RBig;
use plog_numerics::internal::{Budget, product_cost};

use crate::obstacle::Result;

/// No coefficient is zero, so equal combinations are equal as maps.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Combination<K>(BTreeMap<K, RBig>);

impl<K> Default for Combination<K> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<K: Ord + Clone> Combination<K> {
    pub fn term(key: K, coefficient: RBig) -> Self {
        let mut term = Self::default();
        term.add_term(key, coefficient);
        term
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&K, &RBig)> {
        self.0.iter()
    }

    pub fn keys(&self) -> impl Iterator<Item = &K> {
        self.0.keys()
    }

    pub fn into_terms(self) -> impl Iterator<Item = (K, RBig)> {
        self.0.into_iter()
    }

    pub fn coefficient(&self, key: &K) -> Option<&RBig> {
        self.0.get(key)
    }

    pub fn pop_last(&mut self) -> Option<(K, RBig)> {
        self.0.pop_last()
    }

    pub fn add_term(&mut self, key: K, coefficient: RBig) {
        match self.0.entry(key) {
            Entry::Vacant(_) if coefficient.is_zero() => {}
            Entry::Vacant(place) => {
                place.insert(coefficient);
            }
            Entry::Occupied(mut place) => {
                *place.get_mut() += coefficient;
                if place.get().is_zero() {
                    place.remove();
                }
            }
        }
    }

    /// Adds `left · right · key`, and pays for it. A running sum can grow much longer than what
    /// is added to it, so it is paid for too.
    pub fn add_product(&mut self, key: K, left: &RBig, right: &RBig, work: &Budget) -> Result<()> {
        // A large map no longer fits the processor's caches.
        work.spend(product_cost(left, right) + u64::from((self.len() | 1).ilog2() / 6))?;
        let product = if right.is_one() { left.clone() } else { left * right };
        if !product.is_int()
            && let Some(sum) = self.0.get(&key)
        {
            work.spend(product_cost(sum, &product))?;
        }
        self.add_term(key, product);
        Ok(())
    }

    pub fn add_multiple(&mut self, other: &Self, factor: &RBig, work: &Budget) -> Result<()> {
        other.terms().try_for_each(|(key, own)| self.add_product(key.clone(), own, factor, work))
    }

    pub fn add(&mut self, other: &Self, work: &Budget) -> Result<()> {
        self.add_multiple(other, &RBig::ONE, work)
    }

    pub fn subtract(&mut self, other: &Self, work: &Budget) -> Result<()> {
        self.add_multiple(other, &RBig::NEG_ONE, work)
    }

    pub fn scaled(&self, factor: &RBig, work: &Budget) -> Result<Self> {
        let mut scaled = Self::default();
        scaled.add_multiple(self, factor, work)?;
        Ok(scaled)
    }

    /// Sorts the terms into groups: `split` gives a term's group and its key within the group.
    pub fn grouped<G: Ord>(&self, mut split: impl FnMut(&K) -> (G, K)) -> BTreeMap<G, Self> {
        let mut groups = BTreeMap::<G, Self>::new();
        for (key, coefficient) in self.terms() {
            let (group, key) = split(key);
            groups.entry(group).or_default().add_term(key, coefficient.clone());
        }
        groups
    }
}

/// A basis of a subspace. Each vector of it rewrites its largest key in terms of smaller ones.
pub(crate) struct Echelon<K>(BTreeMap<K, Combination<K>>);

impl<K> Default for Echelon<K> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<K: Ord + Clone> Echelon<K> {
    /// What is left of a vector modulo the subspace.
    pub fn reduce(&self, mut vector: Combination<K>, work: &Budget) -> Result<Combination<K>> {
        let mut left = Combination::default();
        while let Some((key, coefficient)) = vector.pop_last() {
            match self.0.get(&key) {
                Some(rewritten) => vector.add_multiple(rewritten, &coefficient, work)?,
                None => left.add_term(key, coefficient),
            }
        }
        Ok(left)
    }

    /// Adds a reduced vector to the basis.
    pub fn insert(&mut self, mut vector: Combination<K>, work: &Budget) -> Result<()> {
        if let Some((key, coefficient)) = vector.pop_last() {
            self.0.insert(key, vector.scaled(&(RBig::NEG_ONE / coefficient), work)?);
        }
        Ok(())
    }

    /// Also rewrites the new vector's key in the others. That visits them all, but it pays where
    /// vectors are dense: a later reduction takes one step for each key, not a cascade.
    pub fn insert_and_simplify(&mut self, vector: Combination<K>, work: &Budget) -> Result<()> {
        let Some(key) = vector.keys().last().cloned() else { return Ok(()) };
        self.insert(vector, work)?;
        work.spend(self.0.len() as u64 / 2)?;
        let rewritten = self.0[&key].clone();
        for other in self.0.values_mut() {
            if let Some(coefficient) = other.coefficient(&key) {
                // Built aside, so that running out of work leaves every vector true.
                let mut simpler = other.clone();
                simpler.0.remove(&key);
                simpler.add_multiple(&rewritten, coefficient, work)?;
                *other = simpler;
            }
        }
        Ok(())
    }
}
