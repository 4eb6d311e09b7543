//! Finds the few changes of its summands that turn a wrong formula into a right one.
//!
//! A slip in a summand multiplies all the terms that it gives by one product: by −1 for a sign, by a
//! number for a coefficient, by a quotient of two functions for an entry. So it is enough to look for the
//! summand whose terms are a multiple of those that are lacking.

use std::cmp::Reverse;

use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use super::products::{Expansion, Powers, Product, Spelling, Summand, Term};

/// Past so many wrong or missing terms, they are not paired one by one.
const MOST_PAIRED: usize = 200;
/// The cost of a term that is missing or extra, and from which on a change is no small slip.
const COST_OF_A_TERM: usize = 40;

/// A right formula, with like terms collected.
pub(super) struct Reference {
    pub terms: Vec<Product>,
    places: FxHashMap<Powers, usize>,
}

impl FromIterator<Product> for Reference {
    fn from_iter<I: IntoIterator<Item = Product>>(products: I) -> Self {
        let mut reference = Self { terms: Vec::new(), places: FxHashMap::default() };
        for product in products {
            let place = *reference.places.entry(product.key()).or_insert(reference.terms.len());
            match reference.terms.get_mut(place) {
                Some(term) => term.coefficient += product.coefficient,
                None => reference.terms.push(product),
            }
        }
        reference
    }
}

impl Reference {
    pub fn place(&self, key: &Powers) -> Option<usize> {
        self.places.get(key).copied()
    }

    /// Adds a multiple of a product. A term that cancels keeps its place, with the coefficient 0.
    fn add(&mut self, product: &Product, times: &RBig) {
        let place = *self.places.entry(product.key()).or_insert(self.terms.len());
        if place == self.terms.len() {
            self.terms.push(Product { coefficient: RBig::ZERO, ..product.clone() });
        }
        self.terms[place].coefficient += &product.coefficient * times;
    }

    fn coefficient(&self, key: &Powers) -> RBig {
        self.place(key).map_or(RBig::ZERO, |place| self.terms[place].coefficient.clone())
    }

    fn left(&self) -> impl Iterator<Item = &Product> {
        self.terms.iter().filter(|term| term.coefficient != RBig::ZERO)
    }
}

/// What is done to a summand, which is given by its index.
pub(super) enum Change {
    /// This takes the place of its sign and its factors. Its bracket stays.
    Replace(usize, Product),
    Delete(usize),
    /// This is added after it, in the same bracket.
    Add(usize, Product),
}

impl Change {
    pub fn summand(&self) -> usize {
        let (Self::Replace(index, _) | Self::Delete(index) | Self::Add(index, _)) = self;
        *index
    }
}

/// Changes in the order of their summands.
pub(super) struct Changes {
    pub list: Vec<Change>,
    /// How unlikely they are as slips.
    pub cost: usize,
}

/// `None` if the formula is the reference, or is mostly unlike it.
pub(super) fn find(written: &Expansion<'_>, reference: &Reference) -> Option<Changes> {
    let mut lacking: Reference = reference.left().cloned().collect();
    written.terms.iter().for_each(|term| lacking.add(&term.product, &RBig::NEG_ONE));
    let differences: Vec<Product> = lacking.left().cloned().collect();
    if differences.is_empty() || written.terms.is_empty() {
        return None;
    }
    let search = Search { written, reference };
    search.one_slip(&differences).or_else(|| search.several(&lacking))
}

struct Search<'s, 'a> {
    written: &'s Expansion<'a>,
    reference: &'s Reference,
}

impl Search<'_, '_> {
    fn terms(&self, summand: &Summand<'_>) -> &[Term] {
        &self.written.terms[summand.terms.clone()]
    }

    /// The likeliest change of one summand that makes up for these differences.
    fn one_slip(&self, differences: &[Product]) -> Option<Changes> {
        let of_summand = |(index, summand): (usize, &Summand<'_>)| {
            let terms = self.terms(summand);
            let is_concerned =
                |term: &Term| differences.iter().any(|other| other.key() == term.key);
            if differences.len() > (2 * terms.len()).min(MOST_PAIRED)
                || !terms.iter().any(is_concerned)
            {
                return None;
            }
            let own: Reference = terms.iter().map(|term| term.product.clone()).collect();
            let due: Reference = own.left().chain(differences).cloned().collect();
            if due.left().next().is_none() {
                return Some((COST_OF_A_TERM, 0, Change::Delete(index)));
            }
            (due.left().count() == own.left().count()).then_some(())?;
            let (cost, new) = self.replacement(summand, &own, &due)?;
            let distance = self.distance(summand, &due.left().next()?.key());
            Some((cost, distance, Change::Replace(index, new)))
        };
        // Of a term that is written twice, the second is the one too many.
        let summands = self.written.summands.iter().enumerate().rev();
        let missing = match differences {
            [only] if self.reference.coefficient(&only.key()) == only.coefficient => {
                self.addition(only).map(|change| (COST_OF_A_TERM, 0, change))
            }
            _ => None,
        };
        let slips = summands.filter_map(of_summand).chain(missing);
        let (cost, _, change) = slips.min_by_key(|(cost, distance, _)| (*cost, *distance))?;
        Some(Changes { list: vec![change], cost })
    }

    /// The cheapest product that, in the place of the summand's own, turns its terms into some that are due.
    fn replacement(
        &self,
        summand: &Summand<'_>,
        own: &Reference,
        due: &Reference,
    ) -> Option<(usize, Product)> {
        let first = own.left().next()?;
        let candidate = |target: &Product| {
            // The reference tells how a function is spelt.
            let known =
                self.reference.place(&target.key()).map(|place| &self.reference.terms[place]);
            let target = Product {
                coefficient: target.coefficient.clone(),
                ..known.unwrap_or(target).clone()
            };
            let (ratio, rest) = (target.over(first), first.over(&summand.own));
            let is_due = |term: &Product| {
                let changed = term.times(&ratio);
                due.coefficient(&changed.key()) == changed.coefficient
            };
            (rest.divides(&target) && own.left().all(is_due))
                .then(|| (cost(&summand.own, &ratio), target.over(&rest)))
        };
        due.left().filter_map(candidate).min_by_key(|(cost, _)| *cost)
    }

    /// How far a term of the reference stands from the terms that are written beside a summand.
    fn distance(&self, summand: &Summand<'_>, key: &Powers) -> usize {
        let neighbours = [summand.terms.start.checked_sub(1), Some(summand.terms.end)];
        let places = neighbours.map(|at| self.reference.place(&self.written.terms.get(at?)?.key));
        let own = self.reference.place(key).unwrap_or_default();
        let [before, after] = places;
        before.map_or(own, |place| (place + 1).abs_diff(own)).min(2)
            + after.unwrap_or(self.reference.terms.len()).abs_diff(own + 1).min(2)
    }

    /// Puts a missing term into the bracket that has most of its functions before it, after the term that
    /// comes before it in the reference. In a result of another order, it goes among those that are most
    /// like it.
    fn addition(&self, missing: &Product) -> Option<Change> {
        let place = self.reference.place(&missing.key())?;
        let places = self.written.terms.iter().filter_map(|term| self.reference.place(&term.key));
        let is_plain = places.is_sorted()
            && self.written.summands.iter().all(|summand| summand.bracket.is_none());
        let fit = |(index, summand): (usize, &Summand<'_>)| {
            let (inner, last) = (missing.over(&summand.outer), self.terms(summand).last()?);
            let fits = summand.outer.divides(missing)
                && !inner.powers.is_empty()
                && inner.coefficient.denominator() <= missing.coefficient.denominator();
            let is_as_long = last.key.len() == missing.powers.len();
            let shares = last.key.iter().any(|(atom, _)| missing.exponent(atom) != 0);
            let likeness = if is_plain { [true; 2] } else { [is_as_long, shares] };
            let other = self.reference.place(&last.key).unwrap_or(usize::MAX);
            let rank = (
                Reverse((summand.outer.powers.len(), likeness)),
                other > place,
                other.abs_diff(place),
            );
            (fits || summand.parent.is_none()).then_some((rank, summand.parent.is_none(), index))
        };
        let summands = &self.written.summands;
        let ((_, is_later, _), _, index) = summands.iter().enumerate().filter_map(fit).min()?;
        let before =
            summands[..index].iter().rposition(|other| other.parent == summands[index].parent);
        let index = before.filter(|_| is_later).unwrap_or(index);
        Some(Change::Add(index, missing.over(&summands[index].outer)))
    }

    /// Mends whole brackets first and then single terms, and deletes and adds what is left.
    fn several(&self, lacking: &Reference) -> Option<Changes> {
        let mut due: Reference = self.reference.left().cloned().collect();
        // Where a product is written twice, the summands that are still due are right.
        let is_wrong = |term: &Term| {
            let is_right = lacking.coefficient(&term.key) == RBig::ZERO
                || due.coefficient(&term.key) == term.product.coefficient;
            if is_right {
                due.add(&term.product, &RBig::NEG_ONE);
            }
            !is_right
        };
        let mut wrong: Vec<bool> = self.written.terms.iter().map(is_wrong).collect();
        let count = wrong.iter().filter(|is_wrong| **is_wrong).count();
        if count > wrong.len().div_ceil(2) || count.max(due.left().count()) > MOST_PAIRED {
            return None;
        }
        let (mut list, mut total) = (Vec::new(), 0);
        // The cheapest changes have the first choice among the terms that are due.
        for (in_brackets, most) in
            [(true, COST_OF_A_TERM), (false, 2), (false, 8), (false, usize::MAX)]
        {
            for (index, summand) in self.written.summands.iter().enumerate() {
                let flags = &mut wrong[summand.terms.clone()];
                if summand.bracket.is_some() != in_brackets
                    || flags.is_empty()
                    || flags.contains(&false)
                {
                    continue;
                }
                let own: Reference =
                    self.terms(summand).iter().map(|term| term.product.clone()).collect();
                if let Some((cost, new)) =
                    self.replacement(summand, &own, &due).filter(|(cost, _)| *cost <= most)
                {
                    let ratio = new.over(&summand.own);
                    own.left().for_each(|term| due.add(&term.times(&ratio), &RBig::NEG_ONE));
                    flags.fill(false);
                    list.push(Change::Replace(index, new));
                    total += cost;
                }
            }
        }
        let replaced = list.len();
        for (index, summand) in self.written.summands.iter().enumerate() {
            let flags = &mut wrong[summand.terms.clone()];
            if !flags.is_empty() && !flags.contains(&false) {
                flags.fill(false);
                list.push(Change::Delete(index));
            }
        }
        for missing in due.left() {
            list.push(self.addition(missing)?);
        }
        // One slip is always likelier than several.
        let cost = total + (list.len() - replaced + 4) * COST_OF_A_TERM;
        list.sort_by_key(Change::summand);
        (!list.is_empty()).then_some(Changes { list, cost })
    }
}

/// How unlikely it is that a summand was written for its product with this ratio.
fn cost(own: &Product, ratio: &Product) -> usize {
    let number = match &ratio.coefficient {
        one if *one == RBig::ONE => 0,
        sign if *sign == RBig::NEG_ONE => 1,
        _ => 2,
    };
    let texts = |direction: i64| {
        let powers = ratio.powers.iter().filter(move |(_, power)| power.signum() == direction);
        Vec::from_iter(powers.map(|(atom, _)| atom.text(Spelling::default()).replace("Le", "Li")))
    };
    match (&texts(-1)[..], &texts(1)[..]) {
        ([], []) => number,
        ([old], [new]) if old.len().max(new.len()) < MOST_PAIRED => {
            (2 + strsim::damerau_levenshtein(old, new) + 4 * number).min(COST_OF_A_TERM - 1)
        }
        ([], [_]) | ([_], []) => COST_OF_A_TERM / 4 + 4 * number,
        _ => COST_OF_A_TERM + own.powers.len().min(COST_OF_A_TERM),
    }
}
