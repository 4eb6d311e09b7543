//! Seeded properties, in which the exact algebra and the numbers judge each other.

use fastrand::Rng;

use crate::{evaluate, integrate, proved, refuted};

fn row(rng: &mut Rng) -> Vec<i64> {
    (0..rng.usize(1..=3)).map(|_| rng.i64(-1..=2)).collect()
}

fn function(family: &str, row: &[i64], argument: &str) -> String {
    let entries: Vec<_> = row.iter().map(i64::to_string).collect();
    format!("{family}({})({argument})", entries.join(","))
}

fn factor(rng: &mut Rng) -> String {
    let (family, argument) = (["Li", "Le"][rng.usize(..2)], ["x", "1-x"][rng.usize(..2)]);
    function(family, &row(rng), argument)
}

fn number(expr: &str, at: &str) -> f64 {
    evaluate(expr, at, 17).unwrap_or_else(|refusal| panic!("{expr}: {refusal}")).parse().unwrap()
}

#[test]
fn closed_forms_have_the_right_slope_and_changed_ones_are_refuted() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..40 {
        let powers = format!("x^({})*(1-x)^({})", rng.i32(-2..=2), rng.i32(-2..=1));
        let integrand = format!("{}*{}*{powers}", factor(&mut rng), factor(&mut rng));
        let answer =
            integrate(&integrand).unwrap_or_else(|refusal| panic!("{integrand}: {refusal}"));
        let slope = (number(&answer, "0.40001") - number(&answer, "0.39999")) / 0.00002;
        let value = number(&integrand, "0.4");
        assert!((slope / value - 1.0).abs() < 1e-4, "{integrand}: {slope} for {value}");
        refuted(&format!("int {integrand} = {answer} + {}/10^40", factor(&mut rng)));
    }
}

#[test]
fn values_are_those_of_the_defining_sums() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..100 {
        let (row, strict) = (row(&mut rng), rng.bool());
        let x = [0.25, -0.5, 0.75, 0.99, 0.998][rng.usize(..5)];
        // sums[j] is the sum over the indices from the j-th on.
        let mut sums = vec![0.0; row.len()];
        sums.push(1.0);
        for k in 1..50_000 {
            for step in 0..row.len() {
                let j = if strict { step } else { row.len() - 1 - step };
                let power = if j == 0 { f64::powi(x, k) } else { 1.0 };
                sums[j] += power * sums[j + 1] / f64::from(k).powi(row[j] as i32);
            }
        }
        let expr = function(if strict { "Li" } else { "Le" }, &row, "x");
        let value = number(&expr, &x.to_string());
        assert!((value - sums[0]).abs() < 1e-9 * value.abs() + 1e-13, "{expr} at {x}");
    }
}

/// Cutting the path from 0 to 1 at `x` gives `zeta(w) = Σ Li_dual(u)(1−x) · Li_v(x)` over `w = uv`.
#[test]
fn every_zeta_value_is_a_sum_across_both_arguments() {
    let li = |word: &[bool], argument| match word {
        [] => "1".to_owned(),
        _ => {
            let row: Vec<_> =
                word.split_inclusive(|&one| one).map(|part| part.len() as i64).collect();
            function("Li", &row, argument)
        }
    };
    let mut rng = Rng::with_seed(3);
    for _ in 0..20 {
        let middle: Vec<bool> = (0..rng.usize(0..7)).map(|_| rng.bool()).collect();
        let word = [&[false], &middle[..], &[true]].concat();
        let products = (0..=word.len()).map(|cut| {
            let dual: Vec<bool> = word[..cut].iter().rev().map(|letter| !letter).collect();
            format!("{}*{}", li(&dual, "1-x"), li(&word[cut..], "x"))
        });
        let sum = products.collect::<Vec<_>>().join(" + ");
        let zeta = li(&word, "x").replace("Li", "zeta").replace("(x)", "");
        proved(&format!("{sum} = {zeta}"));
        refuted(&format!("{sum} = {zeta}*(1 + 1/10^100)"));
    }
}
