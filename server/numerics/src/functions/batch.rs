//! The functions of one expression, planned together and then computed.
//!
//! Each is written as a sum of multiples of words that `continuation` takes: entries ≤ 0 become
//! rational factors, and trailing zeros become logarithms. All words at one argument then share one
//! path, and the functions with which they end.

use dashu_int::UBig;
use dashu_ratio::RBig;
use plog_ball::{Complex, Error, Real};
use rustc_hash::FxHashMap;

use super::continuation::{Continuation, Words};
use super::place::{Gaussian, Place};
use super::plan::{Plan, leading_zeros, places_for};
use super::{ball_product_cost, call_cost};
use crate::obstacle::Result;
use crate::polylog::Polylog;
use crate::work::{Limit, MAX_STEPS};
use crate::workspace::Workspace;

/// A ball below `2^−(TINY·bits)` is only used to bound a polylogarithm.
const TINY: i64 = 16;
/// The most words that one `G` may become, when its trailing zeros are moved.
const MAX_WORDS: usize = 1 << 16;
/// A group takes no more words once its forms have so many bits together.
const GROUP_BITS: u64 = 1 << 20;

/// The place in a batch at which a value will stand once the batch has run.
#[derive(Clone, Copy)]
enum Source {
    Word { group: usize, index: usize },
    Series(usize),
}

/// A sum of known numbers, each times at most one value that is yet to be found.
pub(super) struct Promise(Vec<(Complex, Option<Source>)>);

impl Promise {
    fn of(factor: Complex, source: Option<Source>) -> Self {
        Self(vec![(factor, source)])
    }
}

/// The words at one argument.
struct Group {
    argument: Place,
    words: Words,
    /// The smallest of the values has about so many binary zeros after the point.
    zeros: f64,
}

pub(super) struct Batch {
    bits: usize,
    groups: Vec<Group>,
    /// These polylogarithms are cheaper to compute alone. Each comes with its argument and its cost.
    series: Vec<(Polylog, RBig, f64)>,
    /// The polylogarithms at fractions that have been asked for, since many come again.
    asked: FxHashMap<(Polylog, RBig), Source>,
}

impl Batch {
    pub fn new(bits: usize) -> Self {
        Self { bits, groups: Vec::new(), series: Vec::new(), asked: FxHashMap::default() }
    }

    fn one(&self) -> Complex {
        Complex::integer(1, self.bits)
    }

    fn group(&mut self, argument: &Place, zeros: f64) -> usize {
        let known = self.groups.iter().rposition(|group| group.argument == *argument);
        let known = known
            .filter(|&index| self.groups[index].words.forms() * (self.bits as u64) < GROUP_BITS);
        let index = known.unwrap_or_else(|| {
            self.groups.push(Group { argument: argument.clone(), words: Words::default(), zeros });
            self.groups.len() - 1
        });
        self.groups[index].zeros = self.groups[index].zeros.max(zeros);
        index
    }

    /// A polylogarithm of `x`, with any row, where `x` is `z`.
    pub fn polylog(
        &mut self,
        space: &mut Workspace,
        polylog: &Polylog,
        z: &Place,
    ) -> Result<Promise> {
        space.work.spend(4 + self.groups.len() as u64 / 8)?;
        let key = z.fraction().map(|u| (polylog.clone(), u.clone()));
        if let Some(&source) = key.as_ref().and_then(|key| self.asked.get(key)) {
            return Ok(self.promise(None, source));
        }
        if let Some(u) = z.fraction().filter(|u| (RBig::NEG_ONE..=RBig::ONE).contains(u)) {
            let plan = Plan::new(space, polylog, u, self.bits)?;
            if !plan.continues() {
                self.series.push((polylog.clone(), u.clone(), plan.cost));
                return Ok(self.promise(key, Source::Series(self.series.len() - 1)));
            }
        }
        if !polylog.is_positive() {
            return self.expanded(space, polylog, z);
        }
        let ball = z.ball(self.bits);
        if let Place::Ball(_) = z {
            let size = ball.magnitude();
            if size < -2 && (ball.contains_zero() || size < -TINY * self.bits as i64) {
                // No coefficient of the series is above 1, so it is below `2|z|`.
                return Ok(Promise::of(self.error(size + 2, ball.is_real()), None));
            }
            let gap = z.minus(&Gaussian::ONE, self.bits);
            if gap.contains_zero() && gap.magnitude() < -2 && polylog.converges_at_one() {
                let mut promise = self.polylog(space, polylog, &Place::ONE)?;
                let change = change_near_one(polylog.weight(), gap.magnitude() + 1);
                promise.0.push((self.error(change, false), None));
                return Ok(promise);
            }
        }
        let group = self.group(z, leading_zeros(polylog, ball.magnitude() as f64 - 1.0));
        let index =
            self.groups[group].words.add_polylog(polylog, &Place::ONE.over(z)?, &space.work)?;
        Ok(self.promise(key, Source::Word { group, index }))
    }

    fn promise(&mut self, key: Option<(Polylog, RBig)>, source: Source) -> Promise {
        self.asked.extend(key.map(|key| (key, source)));
        Promise::of(self.one(), Some(source))
    }

    /// The numbers below `2^power` in size.
    fn error(&self, power: i64, is_real: bool) -> Complex {
        let part = Real::integer(0, self.bits).widened(power);
        if is_real { part.into() } else { Complex { re: part.clone(), im: part } }
    }

    fn expanded(&mut self, space: &mut Workspace, polylog: &Polylog, z: &Place) -> Result<Promise> {
        let mut terms = Vec::new();
        for (term, coefficient) in space.expand(polylog, MAX_STEPS)?.terms() {
            space.work.spend(16 * ball_product_cost(self.bits))?;
            let power = z.reflected().ball(self.bits).pow_integer(&(-term.pole).into())?;
            let factor = &power * &Real::rational(coefficient, self.bits).into();
            let function = if term.row.is_empty() {
                Promise::of(self.one(), None)
            } else {
                self.polylog(space, &Polylog::li(term.row.clone()), z)?
            };
            terms.extend(function.0.into_iter().map(|(known, rest)| (&known * &factor, rest)));
        }
        Ok(Promise(terms))
    }

    /// `G` at `z`, from its letters divided by `z`.
    ///
    /// By the shuffle product, `G(u, a, 0^k)` is the sum over `j ≤ k` of `log(z)^(k−j)/(k−j)!` times
    /// `(−1)^j·G(u ⧢ 0^j, a)`, where `a` is the last letter that is not 0.
    pub fn iterated(&mut self, space: &Workspace, letters: &[Place], z: &Place) -> Result<Promise> {
        let blocks: Vec<&[Place]> =
            letters.split_inclusive(|letter| *letter != Place::ZERO).collect();
        let trailing = letters.iter().rev().take_while(|letter| **letter == Place::ZERO).count();
        let blocks = &blocks[..blocks.len() - usize::from(trailing > 0)];
        let mut log = self.one();
        if trailing > 0 {
            space.work.spend(call_cost(self.bits))?;
            log = z.ball(self.bits).log()?;
        }
        let (mut terms, mut power) = (Vec::new(), self.one());
        for (logs, moved) in (0..=trailing).rev().enumerate() {
            if logs > 0 {
                space.work.spend(4 * ball_product_cost(self.bits))?;
                power = (&power * &log).map(|part| part.over_integer(logs));
            }
            if power.is_zero() || (blocks.is_empty() && moved > 0) {
                continue;
            }
            if blocks.is_empty() {
                terms.push((power.clone(), None));
                continue;
            }
            let signed = if moved % 2 == 0 { power.clone() } else { -&power };
            let mut shares = vec![0; blocks.len()];
            shares[0] = moved;
            loop {
                if terms.len() == MAX_WORDS {
                    return Err(Limit::Work.into());
                }
                let (word, count) = with_zeros(blocks, &shares);
                space.work.spend(
                    (word.len() + self.groups.len() / 8) as u64 + 4 * ball_product_cost(self.bits),
                )?;
                let group = self.group(z, zeros_of(&word));
                let index = self.groups[group].words.add(&word, &space.work)?;
                let factor = &signed * &Complex::integer(count, self.bits);
                terms.push((factor, Some(Source::Word { group, index })));
                if !next_shares(&mut shares) {
                    break;
                }
            }
        }
        Ok(Promise(terms))
    }

    /// Words are found to about `precision` bits, which is at most the precision of the batch.
    pub fn plan(self, space: &Workspace, precision: usize) -> Result<Planned> {
        let plan = |group: Group| group.words.plan(places_for(precision, group.zeros), &space.work);
        let groups = self.groups.into_iter().map(plan).collect::<Result<_>>()?;
        Ok(Planned { bits: self.bits, groups, series: self.series })
    }
}

pub(super) struct Planned {
    bits: usize,
    groups: Vec<Continuation>,
    series: Vec<(Polylog, RBig, f64)>,
}

impl Planned {
    /// The cost is counted in steps of work.
    pub fn cost(&self) -> f64 {
        self.groups
            .iter()
            .map(Continuation::cost)
            .chain(self.series.iter().map(|(.., cost)| *cost))
            .sum()
    }

    pub fn run(self, space: &mut Workspace) -> Result<Found> {
        let Self { bits, groups, series } = self;
        let groups =
            groups.iter().map(|group| group.run(bits, &space.work)).collect::<Result<_>>()?;
        let series =
            series.iter().map(|(polylog, u, _)| Plan::new(space, polylog, u, bits)?.run(space));
        Ok(Found { bits, groups, series: series.collect::<Result<_>>()? })
    }
}

pub(super) struct Found {
    bits: usize,
    groups: Vec<Vec<Complex>>,
    series: Vec<Complex>,
}

impl Found {
    pub fn value(&self, promise: Promise) -> Complex {
        let value = |source| match source {
            Source::Word { group, index } => &self.groups[group][index],
            Source::Series(index) => &self.series[index],
        };
        promise.0.into_iter().fold(Complex::integer(0, self.bits), |sum, (factor, source)| {
            &sum + &source.into_iter().fold(factor, |product, source| &product * value(source))
        })
    }
}

/// `G` at the argument 0. It vanishes there, unless it is a power of the logarithm.
pub(super) fn iterated_at_zero(letters: &[Place], bits: usize) -> Result<Promise> {
    if letters.iter().all(|letter| *letter == Place::ZERO) {
        return Err(Error::Undefined.into());
    }
    if letters.iter().all(|letter| letter.ball(bits).contains_zero()) {
        return Err(Error::Imprecise.into());
    }
    Ok(Promise(Vec::new()))
}

/// A power of two above the change of a function of this weight, between 1 and a point within
/// `ε = 2^power ≤ 1/4` of it, on either side of the cut.
///
/// Its derivative is `f(t)/t`. At 1/2 every function of the system is below 1. From there a point at
/// the distance `d` from 1 is reached along the circle around 1 and then along a radius, over which
/// the forms sum to at most `8 + ln(1/d)`. So `|f| ≤ (9 + ln(1/d))^w`, and its integral up to `ε` is at
/// most `ε·(9 + ln(1/ε) + w)^w`.
fn change_near_one(weight: u64, power: i64) -> i64 {
    let weight = weight as f64;
    (power + 2).saturating_add((weight * (9.0 - power as f64 + weight).log2()).min(1e12) as i64 + 1)
}

/// The word in which each block has its share of further zeros, and in how many ways the shuffle
/// product gives it.
fn with_zeros<'a>(blocks: &[&'a [Place]], shares: &[usize]) -> (Vec<&'a Place>, UBig) {
    static ZERO: Place = Place::ZERO;
    let (mut word, mut count) = (Vec::new(), UBig::ONE);
    for (block, &share) in blocks.iter().zip(shares) {
        for added in 1..=share {
            count = count * (block.len() - 1 + added) / added;
            word.push(&ZERO);
        }
        word.extend(*block);
    }
    (word, count)
}

/// Goes to the next way of sharing out the same total, if there is one.
fn next_shares(shares: &mut [usize]) -> bool {
    let Some(first) = shares[..shares.len() - 1].iter().position(|&share| share > 0) else {
        return false;
    };
    shares[0] = std::mem::take(&mut shares[first]) - 1;
    shares[first + 1] += 1;
    true
}

/// About how many binary zeros the first term of a word's series has after the point.
fn zeros_of(word: &[&Place]) -> f64 {
    let (mut zeros, mut power) = (0.0, 0.0f64);
    for letter in word.iter().rev() {
        if **letter != Place::ZERO {
            power += 1.0;
            zeros += letter.ball(8).magnitude().max(0) as f64;
        }
        zeros += power.log2();
    }
    zeros
}
