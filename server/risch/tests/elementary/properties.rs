//! Random nested functions, differentiated here by the rules of calculus and integrated again.

use fastrand::Rng;
use plog_risch::{Outcome, Verdict, check_antiderivative};

use crate::{NEVER, answer, outcome, parse, ratio, real_value};

/// A function and its derivative.
struct Sample {
    f: String,
    slope: String,
}

const CONSTANTS: [&str; 8] = ["1", "2", "3", "a", "pi", "e", "log(2)", "log(4)"];
const NON_ELEMENTARY: [&str; 6] =
    ["exp(x^2)", "exp(x)/x", "1/log(x)", "sin(x)/x", "log(x)/(x + 1)", "x*tan(x)"];

fn grow(random: &mut Rng, depth: u32, waves: bool) -> Sample {
    let sample = |f: String, slope: String| Sample { f, slope: format!("({slope})") };
    if depth == 0 || random.u8(..12) == 0 {
        return match random.u8(..3) {
            0 => sample(CONSTANTS[random.usize(..CONSTANTS.len())].to_owned(), "0".to_owned()),
            _ => sample("x".to_owned(), "1".to_owned()),
        };
    }
    let Sample { f: u, slope: du } = grow(random, depth - 1, waves);
    let Sample { f: v, slope: dv } = grow(random, depth - 1, waves);
    match random.u8(..if waves { 12 } else { 8 }) {
        0 | 1 => sample(format!("({u} + {v})"), format!("{du} + {dv}")),
        2 => sample(format!("({u} - {v})"), format!("{du} - {dv}")),
        3 | 4 => sample(format!("({u}*{v})"), format!("{du}*{v} + {u}*{dv}")),
        5 => sample(format!("({u}/{v})"), format!("({du}*{v} - {u}*{dv})/{v}^2")),
        6 => sample(format!("exp({u})"), format!("{du}*exp({u})")),
        7 => sample(format!("log({u})"), format!("{du}/{u}")),
        8 => sample(format!("sin({u})"), format!("{du}*cos({u})")),
        9 => sample(format!("tan({u})"), format!("{du}/cos({u})^2")),
        10 => sample(format!("cosh({u})"), format!("{du}*sinh({u})")),
        // The factor keeps sin(atan(u)), which is a radical, out of the samples.
        _ => sample(format!("(x*atan({u}))"), format!("atan({u}) + x*{du}/(1 + {u}^2)")),
    }
}

/// Samples that are real, and of moderate size, at 1.3 and at 1.301.
fn samples(seed: u64, count: usize) -> impl Iterator<Item = Sample> {
    let mut random = Rng::with_seed(seed);
    let all = (0..).map(move |round| grow(&mut random, 4 - round % 2, round % 2 == 1));
    all.filter(|sample| rise(&sample.f).is_some_and(|rise| rise.magnitude() < 0)).take(count)
}

fn rise(f: &str) -> Option<plog_risch::ball::Complex> {
    let [before, after] = [1300, 1301].map(|x| real_value(&parse(f), &ratio(x, 1000), 200));
    Some(&after? - &before?)
}

#[test]
fn a_derivative_integrates_back_up_to_a_constant() {
    for Sample { f, slope } in samples(1, 400) {
        let integral = answer(&slope);
        let error =
            rise(&format!("{f} - ({integral})")).unwrap_or_else(|| panic!("{f}: {integral}"));
        assert!(error.contains_zero() && error.magnitude() < -100, "{f}: {integral}");
    }
}

#[test]
fn a_non_elementary_term_is_always_noticed() {
    for (Sample { slope, .. }, term) in samples(2, 300).zip(NON_ELEMENTARY.iter().cycle()) {
        let found = outcome(&format!("{slope} + {term}"));
        assert!(matches!(found, Outcome::NonElementary { .. }), "{slope} + {term}: {found:?}");
    }
}

#[test]
fn the_function_is_proved_and_a_slip_in_it_is_refuted() {
    for Sample { f, slope } in samples(3, 200) {
        let verdict =
            |result: &str| check_antiderivative(&parse(&slope), &parse(result), 'x', &NEVER);
        assert_eq!(verdict(&f), Verdict::Proved, "{f}");
        assert!(matches!(verdict(&format!("{f} + x/10^40")), Verdict::Refuted(_)), "{f}");
    }
}
