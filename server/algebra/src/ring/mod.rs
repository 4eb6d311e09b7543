//! The ring that expressions are read into: polynomials in atoms, with coefficients that are
//! rational in `x`.
//!
//! Atoms are formal, and every rule here holds on the principal branches. So a polynomial that is
//! zero here is zero as a function, wherever its atoms have values. The ring decides nothing: when
//! it divides or calls a function, it notes the [`Condition`] for `read` to test. The converse, that
//! a polynomial which is not zero here is not the zero function, needs the relations between atoms,
//! which `decide` knows.

mod derivative;
mod elementary;
mod partial;
pub(crate) mod parts;
mod polynomial;
mod rational;
mod reduce;

use std::collections::hash_map::Entry;
use std::rc::Rc;

use plog_numerics::internal::{Budget, Letter, Polylog, Workspace};
use plog_syntax::{Entries, Function};
use rustc_hash::FxHashMap;

pub(crate) use partial::{Partial, binomial_series, partial_fractions};
pub(crate) use polynomial::{Factors, Monomial, Polynomial, exponent_size};
pub(crate) use rational::FactoredRational;

use crate::obstacle::{Obstacle, Result};
use crate::zeta::Relations;

/// An atom comes after all the atoms inside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct AtomId(u32);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Atom {
    /// Logarithms of `x` and `1−x` are among these.
    Polylog(Polylog),
    /// Of a convergent row of positive entries.
    Zeta(Entries),
    Pi,
    /// A named constant, which may have any value.
    Parameter(char),
    Reciprocal(Rc<Polynomial>),
    /// An elementary function, of which only the derivative and the values are known.
    Call(Function, Rc<Polynomial>),
}

/// What a value depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Dependence {
    Nothing,
    Parameters,
    Variable,
}

/// What a point must satisfy to be in the domain of a claim.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Condition {
    Nonzero(Rc<Polynomial>),
    HasValue(Rc<Polynomial>),
    /// The argument of an `abs` that was differentiated.
    Real(Rc<Polynomial>),
    /// A function and its argument, as they were written.
    RealCall(Function, Rc<Polynomial>),
    /// A base, and an exponent that is not known to be whole.
    RealPower(Rc<Polynomial>, Rc<Polynomial>),
}

pub(crate) struct Ring<'a> {
    pub work: Rc<Budget<'a>>,
    /// It pays from the same budget.
    pub numerics: Workspace<'a>,
    atoms: Vec<(Atom, Dependence)>,
    ids: FxHashMap<Atom, AtomId>,
    conditions: Vec<Condition>,
    /// The letter whose denominator is negative, when a value outside `[0, 1]` is wanted.
    pub negative: Option<Letter>,
    derivatives: FxHashMap<AtomId, Rc<Polynomial>>,
    pub relations: Relations,
}

impl<'a> Ring<'a> {
    pub fn new(work: Budget<'a>) -> Self {
        let numerics = Workspace::new(work);
        Self {
            work: Rc::clone(&numerics.work),
            numerics,
            atoms: Vec::new(),
            ids: FxHashMap::default(),
            conditions: Vec::new(),
            negative: None,
            derivatives: FxHashMap::default(),
            relations: Relations::default(),
        }
    }

    /// Runs a task on at most so many steps.
    pub fn within<T>(&mut self, steps: u64, task: impl FnOnce(&mut Self) -> T) -> T {
        let work = Rc::clone(&self.work);
        let _share = work.share(steps);
        task(self)
    }

    /// Runs a task that the answer does not depend on: past a limit, it is given up.
    pub fn attempt<T>(
        &mut self,
        steps: u64,
        task: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<Option<T>> {
        match self.within(steps, task) {
            Err(Obstacle::Limit(_)) => Ok(None),
            outcome => outcome.map(Some),
        }
    }

    pub fn presume(&mut self, condition: Condition) {
        self.conditions.push(condition);
    }

    /// What has been presumed since the last call, inner parts first.
    pub fn take_conditions(&mut self) -> Vec<Condition> {
        std::mem::take(&mut self.conditions)
    }

    pub fn id(&mut self, atom: Atom) -> AtomId {
        let dependence = match &atom {
            Atom::Polylog(_) => Dependence::Variable,
            Atom::Zeta(_) | Atom::Pi => Dependence::Nothing,
            Atom::Parameter(_) => Dependence::Parameters,
            Atom::Reciprocal(inner) | Atom::Call(_, inner) => self.dependence_of(inner),
        };
        match self.ids.entry(atom) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(place) => {
                let id = AtomId(self.atoms.len() as u32);
                self.atoms.push((place.key().clone(), dependence));
                *place.insert(id)
            }
        }
    }

    pub fn atom(&self, id: AtomId) -> &Atom {
        &self.atoms[id.0 as usize].0
    }

    pub fn as_polylog(&self, id: AtomId) -> Option<&Polylog> {
        match self.atom(id) {
            Atom::Polylog(polylog) => Some(polylog),
            _ => None,
        }
    }

    pub fn polylog_id(&mut self, polylog: Polylog) -> AtomId {
        self.id(Atom::Polylog(polylog))
    }

    pub fn polylog(&mut self, polylog: Polylog) -> Polynomial {
        Polynomial::atom(self.polylog_id(polylog))
    }

    pub fn dependence(&self, id: AtomId) -> Dependence {
        self.atoms[id.0 as usize].1
    }

    pub fn dependence_of(&self, polynomial: &Polynomial) -> Dependence {
        if polynomial.keys().any(|monomial| monomial.partial != Partial::ONE) {
            return Dependence::Variable;
        }
        polynomial.atoms().map(|atom| self.dependence(atom)).max().unwrap_or(Dependence::Nothing)
    }

    /// The total weight of a monomial's polylogarithms.
    pub fn weight(&self, factors: &Factors) -> u64 {
        let weight = |atom| self.as_polylog(atom).map_or(0, Polylog::weight);
        let weights =
            factors.iter().map(|&(atom, count)| weight(atom).saturating_mul(count.into()));
        weights.fold(0, u64::saturating_add)
    }

    /// Replaces each atom for which the rule gives a polynomial.
    pub fn substitute(
        &mut self,
        polynomial: &Polynomial,
        mut rule: impl FnMut(&mut Self, &Atom) -> Result<Option<Polynomial>>,
    ) -> Result<Polynomial> {
        let mut images = FxHashMap::default();
        for id in polynomial.atoms() {
            if let Entry::Vacant(place) = images.entry(id) {
                let atom = self.atom(id).clone();
                place.insert(rule(self, &atom)?);
            }
        }
        let mut sum = Polynomial::default();
        for (monomial, coefficient) in polynomial.terms() {
            let (replaced, kept) = monomial.split(|atom| images[&atom].is_some());
            let mut product = Polynomial::one();
            for (atom, exponent) in replaced {
                if let Some(image) = &images[&atom] {
                    product = product.times(&image.power(exponent, &self.work)?, &self.work)?;
                }
            }
            sum.add_times_term(&product, &kept, coefficient, &self.work)?;
        }
        Ok(sum)
    }

    /// A numerator with no reciprocals and no squared square roots, and its denominator.
    pub fn fraction(&mut self, polynomial: &Polynomial) -> Result<(Polynomial, Polynomial)> {
        let mut parts = [polynomial.clone(), Polynomial::one()];
        // Each round removes the last such atom, and brings in only earlier ones.
        while let Some((atom, inner)) = self.last_algebraic_atom(&parts) {
            let exponents = parts.iter().flat_map(Polynomial::keys).map(|term| term.exponent(atom));
            let highest = exponents.max().unwrap_or(0);
            let is_reciprocal = matches!(self.atom(atom), Atom::Reciprocal(_));
            for part in &mut parts {
                let groups = part.grouped(|monomial| {
                    let own = monomial.exponent(atom);
                    let mut rest = monomial.clone();
                    rest.set_exponent(atom, if is_reciprocal { 0 } else { own % 2 });
                    (if is_reciprocal { highest - own } else { own / 2 }, rest)
                });
                *part = Polynomial::default();
                for (exponent, group) in groups {
                    let power = inner.power(exponent, &self.work)?;
                    part.add(&group.times(&power, &self.work)?, &self.work)?;
                }
            }
        }
        Ok(parts.into())
    }

    fn last_algebraic_atom(&self, parts: &[Polynomial]) -> Option<(AtomId, Rc<Polynomial>)> {
        let factors = parts.iter().flat_map(Polynomial::keys).flat_map(|term| &term.factors);
        let algebraic = factors.filter_map(|&(id, exponent)| match (self.atom(id), exponent) {
            (Atom::Reciprocal(inner), _) | (Atom::Call(Function::Sqrt, inner), 2..) => {
                Some((id, inner))
            }
            _ => None,
        });
        algebraic.max_by_key(|(id, _)| *id).map(|(id, inner)| (id, Rc::clone(inner)))
    }
}
