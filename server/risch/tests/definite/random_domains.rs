//! Random integrals with letters on random domains, against a quadrature at points of the domain.

use fastrand::Rng;
use plog_risch::internal::definite_integral_on;
use plog_risch::{NoValue, Unsettled};

use crate::random::{quadrature, rounds};
use crate::{NEVER, bound, domain, number, parse};

/// A text, and code for it that owes nothing to plog.
type Named<Code> = (&'static str, Code);
type OfTwo = fn(f64, f64) -> f64;

const INNER: [Named<OfTwo>; 7] = [
    ("x+a", |x, a| x + a),
    ("1+a*x", |x, a| 1.0 + a * x),
    ("x^2+a", |x, a| x * x + a),
    ("a^2-x^2", |x, a| a * a - x * x),
    ("exp(x)-a", |x, a| x.exp() - a),
    ("x-1", |x, _| x - 1.0),
    ("x", |x, _| x),
];
type Outer = fn(f64) -> f64;
/// The first two have a pole at 0.
const OUTER: [Named<Outer>; 6] = [
    ("1/(U)", |u| 1.0 / u),
    ("1/(U)^2", |u| 1.0 / (u * u)),
    ("abs(U)", f64::abs),
    ("sqrt(U)", |u| if u.abs() < 1e-12 { 0.0 } else { u.sqrt() }),
    ("log((U)^2)", |u| (u * u + 1e-300).ln()),
    ("(U)/abs(U)", f64::signum),
];
const LIMITS: [Named<OfTwo>; 9] = [
    ("0", |_, _| 0.0),
    ("1", |_, _| 1.0),
    ("2", |_, _| 2.0),
    ("-1", |_, _| -1.0),
    ("z", |_, z| z),
    ("a", |a, _| a),
    ("1-2*z", |_, z| 1.0 - 2.0 * z),
    ("z^2", |_, z| z * z),
    ("exp(z)", |_, z| z.exp()),
];
/// What is positive of a letter `L`, and a stretch on which that holds.
const INTERVALS: [Named<[f64; 2]>; 8] = [
    ("", [-3.0, 3.0]),
    ("L", [0.0, 3.0]),
    ("-L", [-3.0, 0.0]),
    ("L-1", [1.0, 3.0]),
    ("L+1", [-1.0, 3.0]),
    ("-2-L", [-3.0, -2.0]),
    ("L 1-L", [0.0, 1.0]),
    ("1-L^2", [-1.0, 1.0]),
];

#[test]
fn a_value_or_a_divergence_holds_at_every_point_of_the_domain() {
    let (mut random, count, mut decided) = (Rng::with_seed(11), 60 * rounds(), 0);
    for _ in 0..count {
        let ((inner, u), kind) = (random.choice(INNER).unwrap(), random.usize(..OUTER.len()));
        let integrand = OUTER[kind].0.replace('U', inner);
        let [from, to] = [(); 2].map(|()| random.choice(LIMITS).unwrap());
        let [of_a, of_z] = [(); 2].map(|()| random.choice(INTERVALS).unwrap());
        let positive = format!("{} {}", of_a.0.replace('L', "a"), of_z.0.replace('L', "z"));
        let case = format!("{integrand} from {} to {} where 0 < {positive}", from.0, to.0);
        let limits = [from.0, to.0].map(bound);
        let value = match definite_integral_on(
            &parse(&integrand),
            'x',
            &limits,
            &domain(&positive),
            &NEVER,
        ) {
            _ if from.0 == to.0 => continue,
            Ok(value) => Some(value),
            Err(NoValue::Divergent(_)) => None,
            Err(why) => {
                assert_ne!(why, Unsettled::Unconfirmed.into(), "{case}");
                continue;
            }
        };
        decided += 1;
        for _ in 0..4 {
            let [a, z] = [of_a.1, of_z.1].map(|[low, high]| {
                low + (high - low) * f64::from(2 * random.u8(3..61) + 1) / 128.0
            });
            let (from, to) = (from.1(a, z), to.1(a, z));
            let grid =
                Vec::from_iter((0..=400).map(|k| u(from + (to - from) * f64::from(k) / 400.0, a)));
            let has_zero = grid.windows(2).any(|pair| pair[0] * pair[1] < 1e-14);
            if from == to || grid.iter().any(|u| OUTER[kind].1(*u).is_nan()) {
                continue;
            }
            assert_eq!(value.is_none(), kind < 2 && has_zero, "{case}, at a = {a}, z = {z}");
            let Some(value) = &value else { continue };
            let special = value
                .substitute('a', &parse(&a.to_string()))
                .substitute('z', &parse(&z.to_string()));
            let found =
                number(&special, 200).unwrap_or_else(|| panic!("{case}: {value} at {a}, {z}"));
            let expected = quadrature(&|x| OUTER[kind].1(u(x, a)), from, to, 0);
            let error = (found.re.to_f64() - expected).hypot(found.im.to_f64());
            assert!(
                error < 1e-6 * (1.0 + expected.abs()),
                "{case}: {value} at {a}, {z} is not {expected}"
            );
        }
    }
    println!("{decided} of {count} were decided");
    assert!(decided * 4 > count, "only {decided} of {count} were decided");
}
