//! Finite and infinite sums.

use super::estimate::{Estimate, Gap, Value, total};
use super::limits::{Curve, never_shrink};
use super::quadrature::integral;

const ZERO: Estimate = Estimate::exact(0.0);
/// So many terms of an infinite sum are added up before the rest is estimated.
const DIRECT: u32 = 100;

pub fn finite(term: Curve, first: f64, last: f64) -> Value {
    let count = last - first + 1.0;
    if !(0.0..=500.0).contains(&count) {
        return Err(Gap::Unclear);
    }
    total((0..count as u32).map(|k| term(Estimate::exact(first + f64::from(k)))))
}

pub fn infinite(term: Curve, first: f64) -> Value {
    let nth = |k: f64| term(Estimate::exact(first + k));
    let (mut terms, mut partial_sums, mut sum) = (Vec::new(), Vec::new(), ZERO);
    for k in 0..DIRECT {
        terms.push(nth(k.into())?);
        sum = sum + terms[k as usize];
        partial_sums.push(sum);
        let is_negligible = |term: &Estimate| term.value.abs() <= 1e-18 * sum.value.abs();
        if k > 24 && terms.iter().rev().take(6).all(is_negligible) {
            return Ok(sum.widened(1e-16 * sum.value.abs()));
        }
    }
    let far = (0..9).map_while(|doublings| nth(f64::from(40 << doublings)).ok());
    let far = Vec::from_iter(far.map(Estimate::abs).take_while(|term| term.is_nonzero()));
    if never_shrink(&far, 4) {
        return Err(Gap::Divergent);
    }
    let last_terms = &terms[terms.len() - 20..];
    if last_terms.windows(2).all(|pair| pair[0].value * pair[1].value < 0.0) {
        let tends_to_zero =
            matches!(far[..], [.., before, last] if last.value < 0.8 * before.value);
        return if tends_to_zero { Ok(averaged(&partial_sums)) } else { Err(Gap::Unclear) };
    }
    // The formula of Euler and Maclaurin gives the rest of a smooth sum as an integral.
    let start = f64::from(DIRECT) - 0.5;
    let [a, b, c, d] = [-1.5, -0.5, 0.5, 1.5].map(|offset| nth(start + offset));
    let (a, b, c, d) = (a?, b?, c?, d?);
    let between = nth(start).map_err(|_| Gap::Unclear)?;
    if (between * 16.0 - (b + c) * 9.0 + a + d).value.abs() > 0.1 * between.value.abs() {
        return Err(Gap::Unclear);
    }
    let ends = [first + start, f64::INFINITY].map(Estimate::exact);
    let rest = integral(term, ends, Vec::new()).map_err(|gap| gap.min(Gap::Unclear))?;
    let third_difference = d - a - (c - b) * 3.0;
    let corrections = (c - b) * (1.0 / 24.0) - third_difference * (17.0 / 5760.0);
    Ok((sum + rest + corrections).widened(third_difference.value.abs() / 1e3))
}

/// The limit of partial sums that alternate around it, by Euler's repeated means.
fn averaged(partial_sums: &[Estimate]) -> Estimate {
    let mut means = partial_sums[partial_sums.len() - 20..].to_vec();
    while means.len() > 2 {
        means = means.windows(2).map(|pair| (pair[0] + pair[1]) * 0.5).collect();
    }
    means[0].widened((means[0] - means[1]).value.abs())
}
