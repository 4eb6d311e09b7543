use fastrand::Rng;
use plog_syntax::parse_expression;

use super::super::plain::plain;
use super::*;
use crate::ball::{Error, Evaluator, Value};

fn function(random: &mut Rng, depth: u32) -> String {
    if depth == 0 {
        return random.choice(["x", "x", "x", "1", "2", "0.3", "pi", "e"]).unwrap().to_owned();
    }
    let (u, v) = (function(random, depth - 1), function(random, depth - 1));
    match random.u8(..8) {
        0..3 => format!("({u} {} {v})", random.choice(['+', '-', '*', '/']).unwrap()),
        3 => format!("({u})^({})", random.choice(["2", "3", "-1", "-2", "1/3", "pi"]).unwrap()),
        _ => format!("{}({u})", random.choice(Function::NAMES).unwrap().1),
    }
}

#[test]
fn a_range_holds_every_real_value() {
    let rounds = std::env::var("PLOG_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    let (mut random, mut bounded) = (Rng::with_seed(7), 0);
    for _ in 0..400 * rounds {
        let expr = parse_expression(&function(&mut random, 3)).unwrap();
        let Ok(tree) = plain(&expr, 'x') else { continue };
        let x = f64::from(random.i32(-40..40)) / 8.0;
        let mut gap = || random.choice([0.0, 0.0, 1e-9, 0.125, 0.5, 3.0, f64::INFINITY]).unwrap();
        let around = Range::new(x - gap(), x + gap());
        let bounds = range(&tree, &|_| around);
        let mut leaf = |_: &Expr| Ok::<_, Error>(Value::Exact(x.try_into().unwrap()));
        let mut evaluator = Evaluator::new(200, &mut leaf);
        let Some(value) = evaluator.ball(&tree).ok().filter(|_| !evaluator.left_the_reals()) else {
            continue;
        };
        let side = |end: f64| (&value.re - &Real::rational(&end.try_into().ok()?, 200)).sign();
        let is_inside = side(bounds.low) != Some(Ordering::Less)
            && side(bounds.high) != Some(Ordering::Greater)
            && !(bounds.avoids_zero && value.is_zero());
        assert!(is_inside, "{expr} at {x} is {}, outside {bounds:?}", value.re.to_f64());
        bounded += usize::from(bounds.is_bounded());
    }
    assert!(bounded > 100 * rounds, "only {bounded} ranges were bounded");
}
