//! The region where the assumptions of a tower hold: points in it, and proof that it has none.
//!
//! Assumptions that are rational in one letter are settled exactly, since their signs are constant
//! between their real roots. All others are only sampled. So a region in which no point is found
//! is not known to be empty.

use std::cmp::Ordering;

use dashu_int::IBig;
use dashu_ratio::RBig;
use plog_contract::Domain;
use plog_numerics::internal::{Points, between, shares};
use plog_syntax::Expr;

use crate::ball::{Complex, Real, roots};
use crate::field::Frac;
use crate::poly::{Poly, Var};
use crate::tower::{Definition, SamplePoint, Tower};
use crate::work::spend;

const ROOT_BITS: usize = 128;
const MAX_ROOT_DEGREE: usize = 24;

/// Points at which all assumptions of the tower hold. The expressions are those that it has read.
pub(crate) fn points_in<'a>(
    tower: &'a Tower,
    exprs: &'a [&'a Expr],
) -> impl Iterator<Item = SamplePoint> + 'a {
    let samples = || Points::new(exprs, &Domain::real_line(tower.variable())).usual_first();
    let aimed = std::iter::once(()).flat_map(move |()| {
        let mut letters = letters(tower);
        letters.retain(|letter| !letter.places.is_empty());
        let most = letters.iter().map(|letter| letter.places.len()).max().unwrap_or(0);
        samples().take(3 * most).enumerate().map(move |(k, mut point)| {
            for (shift, Letter { name, places }) in letters.iter().enumerate() {
                let place = places[(k + shift * (k / most)) % places.len()].clone();
                match name {
                    Some(name) => point.set_parameter(*name, place),
                    None => point.x = place,
                }
            }
            point
        })
    });
    samples().chain(aimed).filter(|point| tower.admits(point))
}

/// One point in each interval of the region on which the offsets of the tower are constant, if those
/// intervals are known.
pub(super) fn points_between_jumps(tower: &Tower) -> Option<Vec<SamplePoint>> {
    let (jumps, x) = (tower.jumps_of_offsets()?, Tower::x());
    let cuts = if jumps.is_empty() { Vec::new() } else { real_roots(&jumps, &x)? };
    let varying = tower.assumptions().iter().filter(|assumption| !assumption.is_constant());
    let signs: Vec<Poly> = varying.map(|assumption| assumption.num() * assumption.den()).collect();
    let point = |k: usize| SamplePoint::any().at(middle(&cuts, k));
    Some(intervals_where_positive(&signs, &x, &cuts).into_iter().map(point).collect())
}

/// Whether the assumptions certainly hold nowhere.
pub(super) fn is_empty(tower: &Tower) -> bool {
    tower.is_contradictory() || letters(tower).iter().any(|letter| letter.places.is_empty())
}

/// A letter with assumptions that are about it alone.
struct Letter {
    /// `None` for the variable.
    name: Option<char>,
    /// Values from every interval on which those assumptions hold.
    places: Vec<RBig>,
}

fn letters(tower: &Tower) -> Vec<Letter> {
    let mut groups: Vec<(Var, Vec<Poly>)> = Vec::new();
    for assumption in tower.assumptions() {
        let [var] = &Vec::from_iter(assumption.vars())[..] else { continue };
        let poly = assumption.num() * assumption.den();
        match groups.iter_mut().find(|(known, _)| known == var) {
            _ if poly.has_i() => {}
            Some((_, polys)) => polys.push(poly),
            None => groups.push((var.clone(), vec![poly])),
        }
    }
    let letter = |(var, polys): (Var, Vec<Poly>)| {
        let name = match tower.definition(&var)? {
            Definition::Variable => None,
            Definition::Parameter(name) => Some(*name),
            _ => return None,
        };
        Some(Letter { name, places: places_where_positive(&polys, &var)? })
    };
    groups.into_iter().filter_map(letter).collect()
}

fn places_where_positive(polys: &[Poly], var: &Var) -> Option<Vec<RBig>> {
    let cuts = &real_roots(polys, var)?;
    let inside = intervals_where_positive(polys, var, cuts);
    let places = |share: RBig| inside.iter().map(move |&k| between(ends(cuts, k), &share));
    Some(shares().flat_map(places).collect())
}

/// The intervals between the cuts are numbered from the left. The cuts include all real roots.
fn intervals_where_positive(polys: &[Poly], var: &Var, cuts: &[RBig]) -> Vec<usize> {
    let is_inside = |k: &usize| {
        let middle = Frac::from(&middle(cuts, *k));
        polys.iter().all(|poly| Frac::from(poly).with(var, &middle).leans_positive())
    };
    (0..=cuts.len()).filter(is_inside).collect()
}

fn ends(cuts: &[RBig], interval: usize) -> [Option<&RBig>; 2] {
    [interval.checked_sub(1).map(|before| &cuts[before]), cuts.get(interval)]
}

fn middle(cuts: &[RBig], interval: usize) -> RBig {
    between(ends(cuts, interval), &(RBig::ONE / RBig::from(2)))
}

/// The real roots of the polynomials in order, each so closely that the middle of two neighbours
/// is certain to lie between the true roots.
fn real_roots(polys: &[Poly], var: &Var) -> Option<Vec<RBig>> {
    let product = polys.iter().fold(Poly::ONE, |product, poly| product.lcm(poly));
    let simple = product.over(&product.gcd(&product.partial(var)));
    let degree =
        Some(simple.degree(var)).filter(|degree| (1..=MAX_ROOT_DEGREE).contains(degree))?;
    spend(20_000 * degree * degree);
    let integer = |c: &Poly| Complex::integer(c.leading_number().re.clone(), 4 * ROOT_BITS);
    let coefficients: Vec<_> = simple.coefficients(var).iter().map(integer).collect();
    let roots = roots(&coefficients, ROOT_BITS).ok()?;
    if roots.iter().any(|root| root.im.sign().is_none() || root.magnitude() > ROOT_BITS as i64) {
        return None;
    }
    let grid = RBig::from(IBig::ONE << (ROOT_BITS / 2));
    let nearby =
        |root: &Real| RBig::from(root.shifted(ROOT_BITS as i64 / 2).nearest_integer()) / &grid;
    let real = roots.iter().filter(|root| root.is_real());
    let mut real: Vec<(RBig, &Real)> = real.map(|root| (nearby(&root.re), &root.re)).collect();
    real.sort_by(|a, b| a.0.cmp(&b.0));
    let (Some(first), Some(last)) = (real.first(), real.last()) else { return Some(Vec::new()) };
    let middles = real.windows(2).map(|pair| (&pair[0].0 + &pair[1].0) / RBig::from(2));
    let places: Vec<RBig> =
        [&first.0 - RBig::ONE].into_iter().chain(middles).chain([&last.0 + RBig::ONE]).collect();
    let side = |place: &RBig, root: &Real| (&Real::rational(place, 4 * ROOT_BITS) - root).sign();
    let separates = real.iter().zip(places.windows(2)).all(|((_, root), ends)| {
        side(&ends[0], root) == Some(Ordering::Less)
            && side(&ends[1], root) == Some(Ordering::Greater)
    });
    separates.then(|| real.into_iter().map(|(root, _)| root).collect())
}
