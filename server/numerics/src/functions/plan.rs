//! The value of one polylogarithm at a rational point, by the cheaper of two methods.

use std::collections::BTreeSet;
use std::rc::Rc;

use dashu_base::EstimatedLog2;
use dashu_ratio::RBig;
use plog_ball::{self as ball, Complex, Real, Value};
use plog_syntax::Family;

use super::ball_product_cost;
use super::continuation::{self, Words};
use super::direct::Direct;
use super::place::Place;
use crate::expansion::Expansion;
use crate::obstacle::{Obstacle, Result};
use crate::polylog::Polylog;
use crate::riemann;
use crate::work::{Limit, MAX_STEPS};
use crate::workspace::Workspace;

/// The most bits that are added to make up for a small value. A smaller one is only bounded.
const MAX_LEADING_ZEROS: f64 = 400_000.0;
/// Up to here, `zeta` of a negative number is found as a fraction.
const LAST_EXACT_ZETA: u64 = 200;

enum Method {
    Zero,
    Direct(Direct),
    /// Taylor steps are taken with so many binary places.
    Continuation(usize),
    /// A sum of functions with positive rows.
    Expansion(Rc<Expansion>),
}

pub struct Plan<'a> {
    polylog: &'a Polylog,
    x: &'a RBig,
    bits: usize,
    method: Method,
    /// The cost is counted in steps of work.
    pub cost: f64,
}

impl<'a> Plan<'a> {
    /// The argument must be in `[−1, 1]`.
    pub fn new(
        space: &mut Workspace,
        polylog: &'a Polylog,
        x: &'a RBig,
        bits: usize,
    ) -> Result<Self> {
        let plan = |method, cost| Self { polylog, x, bits, method, cost };
        let u = polylog.argument.at(x);
        if u.is_zero() {
            return Ok(plan(Method::Zero, 0.0));
        }
        if u.is_one() && !polylog.converges_at_one() {
            return Err(ball::Error::Undefined.into());
        }
        let places = places_for(bits, leading_zeros(polylog, f64::from(u.log2_est())));
        let direct = Direct::plan(&polylog.row, &u, places);
        let direct_cost = direct.as_ref().map_or(f64::INFINITY, |direct| direct.cost);
        let cost = continuation::rough_cost(polylog.weight().max(1), &u, places);
        if cost < direct_cost {
            if polylog.is_positive() {
                return Ok(plan(Method::Continuation(places), cost));
            }
            let steps = (direct_cost as u64).min(MAX_STEPS / 2);
            match space.expand(polylog, steps) {
                Ok(sum) => {
                    let rows = sum.terms().map(|(term, _)| &term.row).filter(|row| !row.is_empty());
                    let cost = cost * rows.collect::<BTreeSet<_>>().len() as f64;
                    if cost < direct_cost {
                        return Ok(plan(Method::Expansion(sum), cost));
                    }
                }
                Err(Obstacle::Limit(_)) => {}
                Err(obstacle) => return Err(obstacle),
            }
        }
        let direct = direct.ok_or(Obstacle::Limit(Limit::Work))?;
        Ok(plan(Method::Direct(direct), direct_cost))
    }

    /// Whether the plan takes Taylor steps, whose path other functions could share.
    pub fn continues(&self) -> bool {
        matches!(self.method, Method::Continuation(_))
    }

    pub fn run(self, space: &mut Workspace) -> Result<Complex> {
        let Self { polylog, x, bits, .. } = self;
        let u = polylog.argument.at(x);
        Ok(match self.method {
            Method::Zero => Real::integer(0, bits).into(),
            Method::Direct(direct) => direct.sum(polylog, &u, bits, &space.work)?.into(),
            Method::Continuation(places) => {
                space.work.afford(self.cost as u64)?;
                let mut words = Words::default();
                words.add_polylog(polylog, &Place::from(RBig::ONE / u), &space.work)?;
                words.plan(places, &space.work)?.run(bits, &space.work)?.swap_remove(0)
            }
            Method::Expansion(sum) => {
                let gap = Complex::from(Real::rational(&(RBig::ONE - &u), bits));
                let (mut row, mut function) = (&[][..], Complex::integer(1, bits));
                let mut total = Complex::integer(0, bits);
                for (term, coefficient) in sum.terms() {
                    space.work.spend(6 * ball_product_cost(bits))?;
                    if term.row[..] != *row {
                        let positive = Polylog::li(term.row.clone());
                        function = Plan::new(space, &positive, &u, bits)?.run(space)?;
                        row = &term.row;
                    }
                    let factor = Complex::from(Real::rational(coefficient, bits));
                    let factor = &factor * &gap.pow_integer(&(-term.pole).into())?;
                    total = &total + &(&factor * &function);
                }
                total
            }
        })
    }
}

/// `zeta(−n)`. A long fraction is slow to find, so for large odd `n` this uses the functional
/// equation, `|zeta(−n)| = 2·n!·zeta(n+1)/(2π)^(n+1)`.
pub fn zeta_at_negative(space: &mut Workspace, n: u64, bits: usize) -> Result<Value> {
    if n <= LAST_EXACT_ZETA || n.is_multiple_of(2) {
        return Ok(Value::Exact(riemann::at_negative(n, &space.work)?));
    }
    let bits = bits + 2 * n.ilog2() as usize;
    space.work.afford(n.saturating_mul(8 * ball_product_cost(bits)))?;
    let series = Polylog::of_zeta(&[n as i64 + 1][..].into())?;
    let mut value = Plan::new(space, &series, &RBig::ONE, bits)?.run(space)?.re.shifted(1);
    for k in 2..=n {
        space.work.spend(8 * ball_product_cost(bits))?;
        value = &value * &Real::integer(k, bits);
    }
    let turns = Complex::from(Real::pi(bits).shifted(1)).pow_integer(&(n + 1).into())?;
    let size = Complex::from(value).over(&turns)?;
    Ok(Value::Ball(if n % 4 == 1 { -&size } else { size }))
}

/// The binary places that give so many bits of a value with so many zeros after the point.
pub(super) fn places_for(bits: usize, zeros: f64) -> usize {
    bits + if zeros <= MAX_LEADING_ZEROS { zeros as usize } else { 0 }
}

/// About how many binary zeros the first term of the series has after the point, where the
/// argument is `2^log_size` in size.
pub(super) fn leading_zeros(polylog: &Polylog, log_size: f64) -> f64 {
    let from_power = -log_size.min(0.0) * polylog.valuation() as f64;
    if polylog.family == Family::Le {
        return from_power;
    }
    let indices = (1..).zip(polylog.row.iter().rev());
    from_power + indices.map(|(k, &entry)| entry as f64 * f64::from(k).log2()).sum::<f64>()
}
