//! Shorter forms and series of elementary functions.

use plog_risch::internal::{series, simplified};

use crate::{NEVER, domain, parse};

#[test]
fn a_simplified_function_is_equal_on_the_domain() {
    for [expr, positive, expected] in [
        ["sin(x)^2+cos(x)^2", "", "1"],
        ["cosh(x)^2-sinh(x)^2", "", "1"],
        ["2*sin(x)*cos(x)/sin(2*x)", "", "1"],
        ["exp(2*log(x))", "", "x^2"],
        ["sqrt(x^2)", "", "abs(x)"],
        ["sqrt(x^2)", "-x", "-x"],
        ["abs(x)+abs(a)", "x-1 a-2", "x + a"],
        ["sqrt(8)-sqrt(2)", "", "sqrt(2)"],
        ["atan(x)+atan(1/x)", "", "atan(x) + atan(1/x)"],
        // It is −1 for negative x and odd n.
        ["abs(x)^n/x^n", "", "abs(x)^n/x^n"],
    ] {
        let found = simplified(&parse(expr), &domain(positive), &NEVER).unwrap();
        assert_eq!(found.to_string(), expected, "{expr}");
    }
}

#[test]
fn a_series_stops_before_the_next_power() {
    for (expr, next_power, terms, rest) in [
        ("sin(x)", 6, "x - x^3/6 + x^5/120", "x^6"),
        ("cot(x)", 3, "1/x - x/3", "x^3"),
        ("(1-cos(x))/x^2", 3, "1/2 - x^2/24", "x^3"),
        ("sqrt(x+x^2)", 2, "sqrt(x) + x^(3/2)/2", "x^2"),
        ("x^x", 2, "1 + x*log(x)", "x^2*log(x)^2"),
        ("exp(-1/x)+x", 4, "x", "x^4"),
        ("1/(a+x)", 2, "1/a - x/a^2", "x^2"),
        ("exp(x)", 0, "0", "1"),
    ] {
        let found = series(&parse(expr), 'x', next_power, &NEVER).unwrap();
        assert_eq!([found.terms.to_string(), found.rest.to_string()], [terms, rest], "{expr}");
    }
    for expr in ["sqrt(-x)", "exp(1/x)*sin(x)", "tan(1/x)"] {
        assert!(series(&parse(expr), 'x', 2, &NEVER).is_err(), "{expr}");
    }
}
