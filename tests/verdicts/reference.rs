//! Holds the oracle against values that were computed with mpmath 1.3.0, at `x = 0.43` and `a = -1.5`.

use crate::search::oracle::{Estimate, Gap, Oracle, Value, Work};
use crate::search::text::parse;

const VALUES: &[(&str, &str)] = &[
    ("tan(x) + 2*cot(x) + 3*sec(x) + 4*csc(x)", "17.715273511226097"),
    ("tanh(a) + 2*coth(a) + 3*sech(a) + 4*csch(a)", "-3.7180126971639472"),
    ("asin(x) + 2*acos(x) + 3*acot(a) + 4*asec(a) + 5*acsc(a)", "6.4865497169638917"),
    ("asinh(a) + 2*acosh(-a) + 3*atanh(x) + 4*acoth(a)", "-1.1091016982788606"),
    ("asech(x) + 2*acsch(a) + log(2, x) + a^3 + x^a", "-0.80909155244605444"),
    ("Li(2)(0.999)", "1.6370226052761177"),
    ("Li(3)(-40)", "-14.459161014216178"),
    ("Li(-2)(x)", "3.3203198825009585"),
    ("Li(4)(exp(a))", "0.22638967602500735"),
    ("Li(2,-1)(x)", "0.096133523379369743"),
    ("Le(2,3)(-x)", "-0.38628414804185571"),
    ("Le(0,1)(x)", "0.98617354062024775"),
    ("G(a,2; 1 + x)", "-0.29144284519541992"),
    ("G(-1,0; 3)", "-0.41637539992909098"),
    ("G(0,2; 2)", "-1.6449340668482264"),
    ("H(1,0; x)", "-0.96245434142780545"),
    ("H(-2,1; x)", "0.043360098615213826"),
    ("S_(1,2)(a)", "0.28128143696559036"),
    ("zeta(5)", "1.0369277551433699"),
    ("zeta(3,1)", "0.27058080842778455"),
    ("zetastar(2,1)", "2.4041138063191886"),
    ("zeta(~3,1)", "0.087785671568655302"),
    ("zetastar(~2,1)", "-0.75128556447474643"),
    ("zeta(2,~1)", "-0.50821521280468485"),
    ("H_3^(2) + 5! + binomial(6,2)", "136.36111111111111"),
    ("diff(Li(2)(a*x), x)", "-1.1575357772496168"),
    ("diff(x^x, x, 2)", "1.6347289659639476"),
    ("diff(int sin(a*x) dx, x)", "-0.60119843851404104"),
    ("diff(int_a^x exp(t^2) dt, a)", "-9.4877358363585257"),
    ("int_0^1 log(x)*Li(2)(x)/(1 + x) dx", "-0.20293560632083841"),
    ("int_x^a log(abs(x))*abs(x + 1) dx", "1.6317065787659383"),
    ("int_0^1 1/sqrt(t - t^2) dt", "3.1415926535897932"),
    ("int_0^oo t/(exp(t) - 1) dt", "1.6449340668482264"),
    ("int_(-oo)^oo 1/(t^4 + x) dt", "4.1834398899660815"),
    ("int_0^1 (int_0^t exp(x*y*t) dy) dt", "0.55933049555244471"),
    ("[t*log(t) + atan(1/t)]_(t=0)^x", "-0.76900518854426309"),
    ("[atan(t)]_(t=a)^oo", "2.5535900500422257"),
    ("sum_(n=1)^3 diff(n^2*x, n)", "5.16"),
    ("sum_(k=0)^oo a^k/k!", "0.22313016014842983"),
    ("sum_(k=1)^oo H(k)/k^2", "2.4041138063191886"),
    ("sum_(k=1)^oo H(2*k,2)*0.97^k", "51.598269496225768"),
    ("sum_(k=1)^oo (-1)^k*H(k)/k", "-0.58224052646501251"),
    ("rootsum(r^5 + r + 3, r, log(x - r)/(5*r^4 + 1))", "-0.25262593945132852"),
];

fn value(text: &str) -> Value {
    Oracle::new(&[('x', 0.43), ('a', -1.5)], &Work::new(1_000_000)).value(&parse(text))
}

#[test]
fn the_oracle_has_the_values_of_mpmath() {
    for (text, digits) in VALUES {
        let found = value(text).unwrap_or_else(|gap| panic!("{text} is {gap:?}"));
        let wanted = Estimate::rounded(digits.parse().unwrap());
        assert_eq!(found.equals(wanted), Some(true), "{text} is {found:?}, not {digits}");
        assert_eq!(found.equals(wanted * 1.001), Some(false), "{text} is only {found:?}");
    }
}

#[test]
fn the_oracle_tells_why_there_is_no_value() {
    let divergent = [
        "int_(-1)^x 1/t^2 dt",
        "int_0^1 1/(t - x) dt",
        "int_1^oo log(t)/t dt",
        "sum_(k=0)^oo a^k",
        "sum_(k=1)^oo H(k)/k",
        "[log(t)]_(t=0)^1",
    ];
    let not_real =
        ["Li(2)(-a)", "G(x; 1)", "a^x", "int_a^1 sqrt(t)^2 dt", "diff(log(a), a)", "0*asin(a)"];
    let unclear =
        ["int_1^oo sin(t)/t dt", "sum_(k=1)^oo sin(k)/k", "diff(abs(a + 1.5), a)", "1/sin(pi)"];
    for (texts, gap) in
        [(&divergent[..], Gap::Divergent), (&not_real, Gap::NotReal), (&unclear, Gap::Unclear)]
    {
        for text in texts {
            assert_eq!(value(text).err(), Some(gap), "{text}");
        }
    }
}
