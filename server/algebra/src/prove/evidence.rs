//! Finds evidence against a claim: a coefficient of a series, or a value at a point of its domain.

use std::collections::BTreeSet;
use std::f64::consts::LOG10_2;

use dashu_ratio::RBig;
use plog_ball::Complex;
use plog_contract::{Evidence, Witness, fraction};
use plog_numerics::internal::{Argument, MAX_STEPS, SamplePoint};
use plog_syntax::{Expr, Function, Operator};

use crate::decide::{Zero, is_zero, zeta_weight};
use crate::numeric::{PointValues, sample_points};
use crate::obstacle::Result;
use crate::print::power;
use crate::read::Domain;
use crate::ring::{Atom, Dependence, Polynomial, Ring};
use crate::series::power::{self as series, Order, Residue};

/// How many coefficients of a series are compared.
const WINDOW: i64 = 24;
/// Steps for each single try at evidence.
const STEPS: u64 = MAX_STEPS / 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Effort {
    /// Before the exact test: it must cost a true claim little.
    Glance,
    Search,
}

/// That `reference + difference`, the other side, equals `reference`.
pub(super) struct Comparison {
    pub reference: Polynomial,
    pub difference: Polynomial,
    pub domain: Domain,
}

impl Comparison {
    /// Evidence against a claim that the exact test has found false.
    pub fn explanation(mut self, ring: &mut Ring) -> Result<Evidence> {
        let pruned = |ring: &mut Ring| without_zero_parts(ring, &self.difference);
        if let Some(pruned) =
            ring.attempt(STEPS, pruned)?.filter(|d| d.len() < self.difference.len())
        {
            self.difference = pruned;
        }
        let exact = Evidence::Exact { may_lack_value: self.domain.doubt.is_some() };
        Ok(self.refutation(ring, Effort::Search)?.unwrap_or(exact))
    }

    pub fn refutation(&mut self, ring: &mut Ring, effort: Effort) -> Result<Option<Evidence>> {
        let Some(u) = series::sole_argument(ring, &self.difference) else {
            return self.by_values(ring, effort);
        };
        let lowest = series::lowest_power(ring, &self.difference, u);
        // A long difference is first compared in its lowest coefficient alone.
        let is_long = self.difference.len() as u64 > STEPS / 256;
        let mut differing = None;
        for length in is_long.then_some(1).into_iter().chain([WINDOW]) {
            let residues = |ring: &mut Ring| {
                series::expand::<Residue>(ring, &self.difference, u, lowest + length)
            };
            if differing.is_none() {
                differing =
                    ring.attempt(4 * STEPS, residues)?.and_then(|all| all.into_keys().next());
            }
        }
        let mut end = lowest + WINDOW;
        match (differing, effort) {
            (Some(order), _) => end = order.power + 1,
            (None, Effort::Glance) => return Ok(None),
            (None, Effort::Search) => {}
        }
        if !self.domain.has_interior(ring)? {
            return self.by_values(ring, effort);
        }
        let exact = |ring: &mut Ring| series::expand::<RBig>(ring, &self.difference, u, end);
        let first = ring.attempt(STEPS, exact)?.and_then(|all| all.into_iter().next());
        let order = first.as_ref().map(|(order, _)| *order).or(differing);
        let difference = first.map(|(_, difference)| difference);
        let own = match order.filter(|_| difference.is_some()) {
            Some(order) => self.own_coefficient(ring, u, order)?,
            None => None,
        };
        if own.is_none()
            && let Some(evidence) = self.by_values(ring, effort)?
        {
            return Ok(Some(evidence));
        }
        Ok(order.map(|order| Evidence::Coefficient {
            base: u.to_expr(),
            monomial: monomial(u, order),
            first: own,
            difference,
        }))
    }

    fn own_coefficient(&self, ring: &mut Ring, u: Argument, order: Order) -> Result<Option<RBig>> {
        if !series::has_series(ring, &self.reference, u) {
            return Ok(None);
        }
        let own =
            |ring: &mut Ring| series::expand::<RBig>(ring, &self.reference, u, order.power + 1);
        Ok(ring.attempt(STEPS, own)?.map(|mut all| all.remove(&order).unwrap_or_default()))
    }

    fn by_values(&mut self, ring: &mut Ring, effort: Effort) -> Result<Option<Evidence>> {
        // Precisions, each with the number of points that get it.
        let rounds = match effort {
            Effort::Glance => &[(80, 1)][..],
            Effort::Search => &[(80, usize::MAX), (320, 4), (1280, 1), (5120, 1)],
        };
        for &(bits, mut points) in rounds {
            for sample in sample_points(ring) {
                let point = &mut PointValues::new(sample, bits);
                // A glance looks at the domain only once it has seen a difference.
                if effort == Effort::Search && !self.domain.may_refute_at(ring, point)? {
                    continue;
                }
                if let Some(difference) = point.try_value(ring, &self.difference, STEPS)?
                    && !difference.contains_zero()
                    && self.domain.may_refute_at(ring, point)?
                {
                    return self.values_at(ring, &point.sample, difference).map(Some);
                }
                points -= 1;
                if points == 0 {
                    break;
                }
            }
        }
        Ok(None)
    }

    fn values_at(
        &self,
        ring: &mut Ring,
        sample: &SamplePoint,
        difference: Complex,
    ) -> Result<Evidence> {
        let sides = [&self.reference, &self.difference];
        let mut names = BTreeSet::new();
        sides.iter().for_each(|side| parameters(ring, side, &mut names));
        let varies = sides.iter().any(|side| ring.dependence_of(side) == Dependence::Variable);
        let x = varies.then(|| ('x', sample.x.clone()));
        let at = x.into_iter().chain(names.into_iter().map(|name| (name, sample.parameter(name))));
        let own = PointValues::new(sample.clone(), 128).try_value(ring, &self.reference, STEPS)?;
        let point = at.map(|(name, value)| (name, fraction(&value))).collect();
        Ok(Evidence::Point(Witness::new(point, own, difference)))
    }

    /// How many leading digits the two sides are certain to share at a point of the domain.
    pub fn digits_that_agree(&mut self, ring: &mut Ring) -> Result<Option<usize>> {
        for sample in sample_points(ring) {
            let point = &mut PointValues::new(sample, 200);
            if self.domain.may_refute_at(ring, point)?
                && let Some(difference) = point.try_value(ring, &self.difference, STEPS)?
                && let Some(own) = point.try_value(ring, &self.reference, STEPS)?
            {
                let size = if own.contains_zero() { 0 } else { own.magnitude() - 2 };
                let bits = (size - difference.magnitude()).clamp(0, 200);
                return Ok(Some((bits as f64 * LOG10_2) as usize));
            }
        }
        Ok(None)
    }
}

/// The power and the logarithms that a coefficient stands beside, unless it is the constant term.
fn monomial(u: Argument, order: Order) -> Option<Expr> {
    let logs = power(Expr::call(Function::Log, u.to_expr()), order.logs.into());
    let factors = Vec::from_iter(power(u.to_expr(), order.power).into_iter().chain(logs));
    let times = |factor| (Operator::Times, factor);
    (!factors.is_empty()).then(|| Expr::product(factors.into_iter().map(times)))
}

/// Drops large terms that cancel, so that a tiny remainder shows. Relations keep the weight and
/// the rational part, so each such group is tried by itself.
fn without_zero_parts(ring: &mut Ring, difference: &Polynomial) -> Result<Polynomial> {
    let groups = ring.make_positive(difference)?.grouped(|monomial| {
        let weight =
            ring.weight(&monomial.factors).saturating_add(zeta_weight(ring, &monomial.factors));
        ((monomial.partial, weight), monomial.clone())
    });
    let mut kept = Polynomial::default();
    for group in groups.values() {
        if is_zero(ring, group)? != Zero::Yes {
            kept.add(group, &ring.work)?;
        }
    }
    Ok(kept)
}

fn parameters(ring: &Ring, polynomial: &Polynomial, names: &mut BTreeSet<char>) {
    for atom in polynomial.atoms().collect::<BTreeSet<_>>() {
        match ring.atom(atom) {
            Atom::Parameter(name) => _ = names.insert(*name),
            Atom::Reciprocal(inner) | Atom::Call(_, inner) => parameters(ring, inner, names),
            _ => {}
        }
    }
}
