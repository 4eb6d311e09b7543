//! Random integrals against a Gauss rule, and random limits against values very near the point.

use std::f64::consts::{PI, SQRT_2};
use std::rc::Rc;

use fastrand::Rng;
use plog_risch::{NoValue, Unsettled};
use plog_syntax::Expr;

use crate::{difference, integral, number, parse};

pub fn rounds() -> usize {
    std::env::var("PLOG_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap())
}

/// A function as text, and as code that owes nothing to plog.
#[derive(Clone)]
struct Function(String, Rc<dyn Fn(f64) -> f64>);

fn function(text: impl Into<String>, code: impl Fn(f64) -> f64 + 'static) -> Function {
    Function(text.into(), Rc::new(code))
}

fn whole(random: &mut Rng, low: i32, high: i32) -> f64 {
    random.i32(low..=high).into()
}

/// Something that changes sign, with its derivative.
fn swinging(random: &mut Rng) -> [Function; 2] {
    let (a, b, k) = (whole(random, -3, 3), whole(random, -2, 2), whole(random, 1, 3));
    match random.u8(..5) {
        0 => [
            function(format!("({k}*x+({a}))"), move |x| k * x + a),
            function(format!("{k}"), move |_| k),
        ],
        1 => [
            function(format!("(x^2+({a})*x+({b}))"), move |x| x * x + a * x + b),
            function(format!("(2*x+({a}))"), move |x| 2.0 * x + a),
        ],
        2 => [
            function(format!("(2*sin({k}*x)+({b}))"), move |x| 2.0 * (k * x).sin() + b),
            function(format!("2*{k}*cos({k}*x)"), move |x| 2.0 * k * (k * x).cos()),
        ],
        3 => [
            function(format!("({k}*cos(x)+({a})*sin(x))"), move |x| k * x.cos() + a * x.sin()),
            function(format!("(({a})*cos(x)-{k}*sin(x))"), move |x| a * x.cos() - k * x.sin()),
        ],
        _ => [
            function(format!("(exp(x/2)-{k})"), move |x| (x / 2.0).exp() - k),
            function("exp(x/2)/2", |x| (x / 2.0).exp() / 2.0),
        ],
    }
}

/// An integrand that is bounded on every finite interval.
fn bounded(random: &mut Rng) -> Function {
    let (a, b, k) = (whole(random, -2, 2), whole(random, -2, 2), whole(random, 1, 3));
    let [Function(u, at), Function(du, slope)] = swinging(random);
    match random.u8(..6) {
        0 => {
            let c = a.abs() + b.abs() + k;
            let text = format!("(1+({a})*sin({k}*x))/({c}+({a})*cos({k}*x)+({b})*sin({k}*x))");
            function(text, move |x| {
                (1.0 + a * (k * x).sin()) / (c + a * (k * x).cos() + b * (k * x).sin())
            })
        }
        1 => function(format!("(x+({a}))*abs({u})"), move |x| (x + a) * at(x).abs()),
        2 => function(format!("{du}*sqrt({k}*{u}^2)"), move |x| slope(x) * k.sqrt() * at(x).abs()),
        3 => function(format!("{du}*atan({k}/{u})"), move |x| slope(x) * (k / at(x)).atan()),
        4 => function(format!("{du}*{u}*log(abs({u}))"), move |x| {
            slope(x) * at(x) * (at(x).abs() + 1e-300).ln()
        }),
        // The derivative of an angle that turns.
        _ => function(format!("({du}*(x-7/3)-{u})/({u}^2+(x-7/3)^2)"), move |x| {
            let v = x - 7.0 / 3.0;
            (slope(x) * v - at(x)) / (at(x).powi(2) + v * v)
        }),
    }
}

/// An integrand with roots that is real and bounded from −5 to 7.
fn radical(random: &mut Rng) -> Function {
    let (a, b, k) = (whole(random, -2, 2), whole(random, 2, 4), whole(random, 1, 3));
    let [Function(u, at), Function(du, slope)] = swinging(random);
    match random.u8(..7) {
        0 => function(format!("{du}*abs({u})^({k}/4)"), move |x| {
            slope(x) * at(x).abs().powf(k / 4.0)
        }),
        1 => function(format!("x^{k}*sqrt(abs(x^2-{b}))"), move |x| {
            x.powf(k) * (x * x - b).abs().sqrt()
        }),
        2 => function(format!("(x+({a}))/(x^2+({a})*x+{b})^({k}-1/2)"), move |x| {
            (x + a) / (x * x + a * x + b).powf(k - 0.5)
        }),
        3 => function(format!("sqrt((x-({a}))^2*(x+{b}+3))"), move |x| {
            (x - a).abs() * (x + b + 3.0).max(0.0).sqrt()
        }),
        4 => function(format!("x^{k}*acos((x+({a}))/9)"), move |x| {
            x.powf(k) * ((x + a) / 9.0).acos()
        }),
        5 => function(format!("1/((x^2+{k})*sqrt(x^2+{b}))"), move |x| {
            1.0 / ((x * x + k) * (x * x + b).sqrt())
        }),
        _ => function(format!("(x+({a}))*sqrt({b}-{b}*sin({k}*x))"), move |x| {
            (x + a) * (b - b * (k * x).sin()).sqrt()
        }),
    }
}

/// An integrand that falls quickly on both sides.
fn falling(random: &mut Rng) -> Function {
    let (a, b, k) = (whole(random, -2, 2), whole(random, 2, 5), whole(random, 1, 3));
    match random.u8(..5) {
        0 => function(format!("(x^2+({a})*x)/((x^2+({a})*x+{b})*(x^2+{k}))"), move |x| {
            (x * x + a * x) / ((x * x + a * x + b) * (x * x + k))
        }),
        1 => function(format!("x^{k}*exp(-{b}*abs(x-({a})))*cos(x)"), move |x| {
            x.powf(k) * (-b * (x - a).abs()).exp() * x.cos()
        }),
        2 => function(format!("1/({b}*cosh(x)+({a}/2)*sinh(x)+{k})"), move |x| {
            1.0 / ((b + a / 2.0) * x.exp() / 2.0 + (b - a / 2.0) * (-x).exp() / 2.0 + k)
        }),
        3 => function(format!("(x+{k})/(x^4+({a})*x+{b})"), move |x| {
            (x + k) / (x.powi(4) + a * x + b)
        }),
        _ => function(format!("x*atan(x/{k})/(x^2+{b})^2"), move |x| {
            x * (x / k).atan() / (x * x + b).powi(2)
        }),
    }
}

/// Lobatto's rule of five points, which sees a jump anywhere in a cell, on cells that are halved.
pub fn quadrature(f: &dyn Fn(f64) -> f64, from: f64, to: f64, depth: u32) -> f64 {
    let rule = |a: f64, b: f64| {
        let (middle, half) = ((a + b) / 2.0, (b - a) / 2.0);
        let pair = |node: f64| f(middle - half * node) + f(middle + half * node);
        half * (pair(1.0 - 1e-12) / 10.0
            + pair((3.0f64 / 7.0).sqrt()) * 49.0 / 90.0
            + f(middle) * 32.0 / 45.0)
    };
    let cut = from + (to - from) * 0.4937;
    let finer = rule(from, cut) + rule(cut, to);
    if depth > 45 || (depth > 6 && (finer - rule(from, to)).abs() < 1e-11) {
        return finer;
    }
    quadrature(f, from, cut, depth + 1) + quadrature(f, cut, to, depth + 1)
}

const FINITE: [(&str, f64); 10] = [
    ("0", 0.0),
    ("1", 1.0),
    ("-2", -2.0),
    ("7/2", 3.5),
    ("-5", -5.0),
    ("pi", PI),
    ("2*pi", 2.0 * PI),
    ("-pi/2", -PI / 2.0),
    ("sqrt(2)", SQRT_2),
    ("-3*pi/4", -0.75 * PI),
];

/// Returns the share of the integrals that got a value.
fn hold_against_quadrature(seed: u64, make: fn(&mut Rng) -> Function, ends: &[(&str, f64)]) -> f64 {
    let (mut random, count, mut valued) = (Rng::with_seed(seed), 40 * rounds(), 0);
    for _ in 0..count {
        let Function(text, f) = make(&mut random);
        let ((from, a), (to, b)) = (*random.choice(ends).unwrap(), random.choice(FINITE).unwrap());
        let case = format!("{text} from {from} to {to}");
        match integral(&text, from, to) {
            Ok(value) => {
                let stretched = |t: f64| f(t.tan()) / t.cos().powi(2);
                let expected = quadrature(&stretched, a.atan(), b.atan(), 0);
                let found = number(&value, 300).expect(&case);
                let error = (found.re.to_f64() - expected).hypot(found.im.to_f64());
                assert!(error < 1e-6 * (1.0 + expected.abs()), "{case}: {value} is not {expected}");
                valued += 1;
            }
            // The guard of plog's own must not be what keeps a wrong value back.
            Err(NoValue::Unsettled(step)) if *step == Unsettled::Unconfirmed => {
                panic!("{case}: {step}")
            }
            Err(NoValue::Divergent(how)) => panic!("{case}: {how}"),
            Err(why) => println!("{case}: {why}"),
        }
    }
    f64::from(valued) / count as f64
}

#[test]
fn integrals_with_kinks_and_jumps_agree_with_a_quadrature() {
    let share = hold_against_quadrature(1, bounded, &FINITE);
    assert!(share > 0.85, "{share}");
}

#[test]
fn integrals_with_radicals_agree_with_a_quadrature() {
    let share = hold_against_quadrature(5, radical, &FINITE);
    assert!(share > 0.85, "{share}");
}

#[test]
fn integrals_to_infinity_agree_with_a_quadrature() {
    let share =
        hold_against_quadrature(2, falling, &[("oo", f64::INFINITY), ("-oo", f64::NEG_INFINITY)]);
    assert!(share > 0.85, "{share}");
}

#[test]
fn a_pole_between_the_limits_is_never_missed() {
    let (mut random, mut poles) = (Rng::with_seed(3), 0);
    for _ in 0..40 * rounds() {
        let [Function(u, at), Function(du, _)] = swinging(&mut random);
        let [(from, a), (to, b)] = [(); 2].map(|()| random.choice(FINITE).unwrap());
        let signs =
            Vec::from_iter((1..1000).map(|k| at(a + (b - a) * f64::from(k) / 1000.0) > 0.0));
        if signs.contains(&true) && signs.contains(&false) {
            let text = format!("{du}/{u}^{}", random.u8(1..=3));
            let outcome = integral(&text, from, to);
            let Err(NoValue::Divergent(how)) = outcome else {
                panic!("{text}, {from}, {to}: {outcome:?}")
            };
            let point = number(&parse(&how.point.to_string()), 100).unwrap().re.to_f64();
            assert!(at(point).abs() < 1e-9 && (point - a) * (point - b) < 1e-9, "{text}: {how}");
            poles += 1;
        }
    }
    assert!(poles > 10);
}

/// Its expansion at 0 is in powers of `x^(1/2^k)`, so 10⁻¹⁶⁰ is very near.
fn germ(random: &mut Rng, depth: u32) -> String {
    if depth == 0 {
        return random.choice(["x", "x", "x", "(1/x)", "(1-x)", "1", "2"]).unwrap().to_owned();
    }
    let (u, v) = (germ(random, depth - 1), germ(random, depth - 1));
    let name = random.choice(["sin", "tan", "atan", "asin", "sinh", "asinh", "tanh"]).unwrap();
    match random.u8(..9) {
        0..4 => format!("({u} {} {v})", random.choice(['+', '-', '*', '/']).unwrap()),
        4 => format!("(({name}({u}) - {u})/x^{})", random.u8(1..=3)),
        5 => format!("{name}({u})"),
        6 => format!("(({}({u}) - 1)/x)", random.choice(["exp", "cos"]).unwrap()),
        7 => format!("{}(abs({u}))", random.choice(["sqrt", "acos"]).unwrap()),
        _ => format!("log(1 + atan({u})^2)"),
    }
}

#[test]
fn limits_and_leading_terms_agree_with_values_near_the_point() {
    let (mut random, mut compared) = (Rng::with_seed(4), 0);
    for _ in 0..80 * rounds() {
        let (text, sign) = (germ(&mut random, 3), random.choice(["", "-"]).unwrap());
        let (f, far) = (parse(&text), format!("{sign}1/2"));
        let at = |expr: &Expr, x: &str| expr.substitute('x', &parse(x));
        let (error, most) = match difference(&text, &far, "0") {
            Ok(value) => (value - (f.clone() - at(&f, &far)), -20),
            // A logarithm may lead, and that outgrows a constant slowly.
            Err(NoValue::Divergent(how)) if how.point.to_string() == "0" => {
                (f.clone() / how.leading.clone() - Expr::integer(1), -4)
            }
            Err(_) => continue,
        };
        let error_at = |digits: u32| {
            number(&at(&error, &format!("{sign}10^(-{digits})")), 50 * digits as usize)
                .filter(|it| (&it.re - &it.re.centre()).magnitude() < -40)
        };
        if let Some(error) = error_at(160) {
            // Through `asinh(1/x)` the limit is neared only as fast as a logarithm grows.
            let shrinks = || error_at(640).is_some_and(|it| it.magnitude() < error.magnitude());
            assert!(error.magnitude() < most || shrinks(), "{text} from {far} to 0");
            compared += 1;
        }
    }
    assert!(compared > 40 * rounds(), "{compared}");
}
