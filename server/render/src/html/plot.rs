//! Draws a function as SVG.

use std::fmt::{self, Formatter};
use std::ops::Range;

use crate::page::Plot;

const LEFT: f64 = 56.0;
const TOP: f64 = 8.0;
const WIDTH: f64 = 256.0;
const HEIGHT: f64 = 140.0;

pub(super) fn write(out: &mut Formatter<'_>, plot: &Plot) -> fmt::Result {
    let Plot { name, variable, samples } = plot;
    let Some(axis) = Axis::around(samples) else { return Ok(()) };
    let (right, bottom) = (LEFT + WIDTH, TOP + HEIGHT);
    write!(out, "<figure><figcaption>{name}</figcaption>")?;
    write!(
        out,
        r#"<svg viewBox="0 0 320 170" role="img" aria-label="the {name} for {variable} from 0 to 1">"#
    )?;
    for tick in axis.first..=axis.last {
        let y = TOP + axis.y(tick as f64 * axis.step);
        let class = if tick == 0 { r#" class="zero""# } else { "" };
        write!(out, r#"<line{class} x1="{LEFT}" x2="{right}" y1="{y:.1}" y2="{y:.1}"/>"#)?;
        let (x, label) = (LEFT - 6.0, axis.label(tick));
        write!(out, r#"<text x="{x}" y="{:.1}" text-anchor="end">{label}</text>"#, y + 4.0)?;
    }
    for (at, label) in [(0.0, format!("{variable} = 0")), (0.5, "0.5".into()), (1.0, "1".into())] {
        let x = LEFT + at * WIDTH;
        write!(out, r#"<line x1="{x}" x2="{x}" y1="{TOP}" y2="{bottom}"/>"#)?;
        write!(out, r#"<text x="{x}" y="{}" text-anchor="middle">{label}</text>"#, bottom + 17.0)?;
    }
    // An inner <svg> cuts off what leaves it.
    write!(out, r#"<svg x="{LEFT}" y="{TOP}" width="{WIDTH}" height="{HEIGHT}"><path d=""#)?;
    let mut last_y = None;
    for &(x, value) in samples {
        let y = value.map(|value| axis.y(value).clamp(-20.0 * HEIGHT, 20.0 * HEIGHT));
        if let Some(y) = y {
            // From above the picture to below it in one step is a pole, not a line.
            let joined =
                last_y.is_some_and(|last: f64| last.min(y) >= 0.0 || last.max(y) <= HEIGHT);
            write!(out, "{}{:.1} {y:.1}", if joined { 'L' } else { 'M' }, x * WIDTH)?;
        }
        last_y = y;
    }
    out.write_str(r#""/></svg></svg></figure>"#)
}

/// The vertical axis, from `first` to `last` times a round step.
struct Axis {
    first: i64,
    last: i64,
    step: f64,
}

impl Axis {
    /// Holds zero and all values, but for the few that a pole throws far out.
    fn around(samples: &[(f64, Option<f64>)]) -> Option<Self> {
        let sorted = |within: Range<f64>| {
            let inside = samples.iter().filter(|(x, _)| within.contains(x));
            let mut values: Vec<f64> = inside.filter_map(|sample| sample.1).collect();
            values.sort_by(f64::total_cmp);
            values
        };
        let (all, middle) = (sorted(0.0..1.0), sorted(0.05..0.95));
        let (least, most) = (all.first()?.min(0.0), all.last()?.max(0.0));
        let (low, high) = match middle[..] {
            [_, low, .., high, _] => (low.min(0.0), high.max(0.0)),
            _ => (least, most),
        };
        let reach = 2.0 * (high - low);
        let (low, high) = (least.max(low - reach), most.min(high + reach));
        let (low, high) = if high - low > 1e-300 { (low, high) } else { (-1.0, 1.0) };

        let least_step = (high - low) / 5.0;
        let power = 10f64.powf(least_step.log10().floor());
        let step =
            [1.0, 2.0, 5.0, 10.0].map(|m| m * power).into_iter().find(|s| *s >= least_step)?;
        let (first, last) = ((low / step).floor() as i64, (high / step).ceil() as i64);
        step.is_finite().then_some(Self { first, last, step })
    }

    /// The distance of a value from the top.
    fn y(&self, value: f64) -> f64 {
        (self.last as f64 - value / self.step) / (self.last - self.first) as f64 * HEIGHT
    }

    fn label(&self, tick: i64) -> String {
        let (value, power) = (tick as f64 * self.step, (self.step.log10() + 1e-9).floor());
        let label = match power as i32 {
            _ if tick == 0 => "0".to_owned(),
            power @ -3..=3 => format!("{value:.*}", power.min(0).unsigned_abs() as usize),
            _ => format!("{value:.1e}").replace(".0e", "e"),
        };
        label.replace('-', "−")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(function: impl Fn(f64) -> f64) -> Vec<String> {
        let points = (0..50).map(|at| (f64::from(at) + 0.5) / 50.0);
        let axis =
            Axis::around(&points.map(|x| (x, Some(function(x)))).collect::<Vec<_>>()).unwrap();
        (axis.first..=axis.last).map(|tick| axis.label(tick)).collect()
    }

    #[test]
    fn ticks_are_round_and_hold_zero() {
        assert_eq!(labels(|x| x), ["0", "0.2", "0.4", "0.6", "0.8", "1.0"]);
        assert_eq!(labels(|_| -3e7), ["−3e7", "−2e7", "−1e7", "0"]);
        assert_eq!(labels(|_| 0.0), ["−1.0", "−0.5", "0", "0.5", "1.0"]);
    }

    #[test]
    fn a_pole_does_not_flatten_the_curve() {
        // The first sample is 10,000. The second one in the middle is 1/0.07² = 204.
        assert_eq!(labels(|x| 1.0 / (x * x)).last().unwrap(), "800");
    }
}
