//! Derivatives and one-sided limits, from values near the point.

use super::estimate::{Estimate, Gap, Value};

/// A function of one real number.
pub type Curve<'a> = &'a dyn Fn(Estimate) -> Value;

/// By central differences and Richardson's extrapolation. The step shrinks until they settle.
pub fn derivative(curve: Curve, at: Estimate, order: u32) -> Value {
    let middle = curve(at)?;
    // Central differences do not see a kink, so the slopes on the two sides are compared as well.
    let unless_kinked = |found: Estimate, step: f64| -> Value {
        let bend = |step: f64| -> Value {
            let [left, right] = [-step, step].map(|step| curve(at + Estimate::exact(step)));
            Ok((left? + right? - middle * 2.0) * (1.0 / step))
        };
        let (wide, narrow) = (bend(step)?, bend(step / 4.0)?);
        let has_kink = narrow.is_nonzero() && narrow.value.abs() > 0.4 * wide.value.abs();
        if has_kink { Err(Gap::Unclear) } else { Ok(found) }
    };
    let difference = |step: f64| -> Value {
        let (mut sum, mut coefficient, n) = (Estimate::exact(0.0), 1.0, f64::from(order));
        for k in (0..=order).map(f64::from) {
            sum = sum + curve(at + Estimate::exact((n / 2.0 - k) * step))? * coefficient;
            coefficient *= (k - n) / (k + 1.0);
        }
        sum.over(Estimate::exact(step.powf(n)))
    };
    let extrapolated = |step: f64| -> Value {
        let (coarse, middle) = (difference(step)?, difference(step / 2.0)?);
        let fine = difference(step / 4.0)?;
        let (first, second) = (middle * 4.0 - coarse, fine * 4.0 - middle);
        let result = (second * 16.0 - first).over(Estimate::exact(45.0))?;
        Ok(result.widened((second - first).value.abs() / 3.0))
    };
    let scale = if at.value == 0.0 { 1.0 } else { at.value.abs().log2().floor().min(0.0).exp2() };
    let (mut best, mut step): (Option<Estimate>, f64) = (None, scale / 128.0);
    while step > 1e-13 * scale.max(at.value.abs()) {
        if let Ok(found) = extrapolated(step) {
            if found.error < 1e-8 * found.value.abs() {
                return unless_kinked(found, step);
            }
            // Once rounding outweighs truncation, a smaller step only makes it worse.
            match best {
                Some(best) if best.error <= found.error && best.is_accurate() => {
                    return unless_kinked(best, step);
                }
                _ => best = Some(found),
            }
        }
        step /= 16.0;
    }
    Err(Gap::Unclear)
}

/// Points that approach an end from one side, each ten times as near as the one before. The side is 1
/// for the right and -1 for the left. They end where the curve has no more reliable values.
pub fn approach(curve: Curve, end: Estimate, side: f64) -> Result<Vec<(f64, Estimate)>, Gap> {
    let mut values = Vec::new();
    for exponent in 3..=12 {
        let distance = 1.37 * 10_f64.powi(if end.value.is_finite() { -exponent } else { exponent });
        let point = if end.value.is_finite() {
            end + Estimate::exact(side * distance)
        } else {
            Estimate::exact(-side * distance)
        };
        match curve(point) {
            Ok(value) if value.error <= 1e-3 * value.value.abs() + 1e-9 => {
                values.push((distance, value));
            }
            Err(Gap::NotReal) => return Err(Gap::NotReal),
            _ => break,
        }
    }
    Ok(values)
}

/// Whether there are enough of these numbers, and they keep their sign and do not shrink.
pub fn never_shrink(numbers: &[Estimate], enough: usize) -> bool {
    numbers.len() >= enough
        && numbers.iter().all(|number| number.is_nonzero())
        && numbers.windows(2).all(|pair| pair[1].value / pair[0].value > 0.98)
}

pub fn limit(curve: Curve, end: Estimate, side: f64) -> Value {
    let values = approach(curve, end, side)?;
    let changes = Vec::from_iter(values.windows(2).map(|pair| pair[1].1 - pair[0].1));
    if never_shrink(&changes, 6) {
        return Err(Gap::Divergent);
    }
    match (&values[..], &changes[..]) {
        ([.., (_, last)], [_, .., before, change]) => {
            let found = last.widened(change.value.abs() + before.value.abs() / 10.0);
            if found.is_accurate() { Ok(found) } else { Err(Gap::Unclear) }
        }
        _ => Err(Gap::Unclear),
    }
}
