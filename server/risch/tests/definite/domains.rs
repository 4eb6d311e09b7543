//! Integrals with parameters and moving limits, on a domain. Values are those of any table.

use plog_risch::internal::{definite_integral_on, difference_of_limits_on};
use plog_risch::{NoValue, Unsettled};
use plog_syntax::Expr;

use crate::{NEVER, bound, domain, number, parse};

fn integral([integrand, from, to]: [&str; 3], positive: &str) -> Result<Expr, NoValue> {
    definite_integral_on(&parse(integrand), 'x', &[from, to].map(bound), &domain(positive), &NEVER)
}

/// Compares with every letter at each of the values.
#[track_caller]
fn assert_agree(found: &Expr, expected: &str, values: &str) {
    for value in values.split(' ') {
        let error = found.clone() - parse(expected);
        let letters = error.free_letters().into_iter().zip(0..);
        let error = letters.fold(error, |error, (letter, k)| {
            error.substitute(letter, &(parse(value) + Expr::integer(k) / Expr::integer(64)))
        });
        let error = number(&error, 200).unwrap_or_else(|| panic!("{found} at {value}"));
        assert!(error.magnitude() < -150, "{found} is not {expected} at {value}");
    }
}

#[test]
fn a_value_holds_on_the_whole_domain() {
    for (task, positive, expected, values) in [
        (["x^n", "0", "1"], "n", "1/(n+1)", "1/3 5"),
        (["x^n", "0", "1"], "n+1", "1/(n+1)", "-1/2 5"),
        (["x^n*log(x)", "0", "1"], "n+1", "-1/(n+1)^2", "-1/2 5"),
        (["x^(-s)", "1", "oo"], "s-1", "1/(s-1)", "3/2 5"),
        (["exp(-a*x)", "0", "oo"], "a", "1/a", "1/3 5"),
        (["x*exp(a*x)", "0", "oo"], "-a", "1/a^2", "-1/3 -5"),
        (["exp(-a*x)*sin(b*x)", "0", "oo"], "a", "b/(a^2+b^2)", "1/3 5"),
        (["exp(-a*x)-exp(-b*x)", "0", "oo"], "a b", "1/a-1/b", "1/3 5"),
        (["a^x", "0", "oo"], "a 1-a", "-1/log(a)", "1/3"),
        (["1/(a+cos(x))", "0", "pi"], "-a-1", "-pi/sqrt(a^2-1)", "-3/2 -5"),
        (["1/(x^2+a^2)", "0", "oo"], "a", "pi/(2*a)", "1/3 5"),
        (["1/(x^2+a^2)", "0", "oo"], "-a", "-pi/(2*a)", "-1/3 -5"),
        (["1/(x^2+a)", "0", "oo"], "a-2", "pi/(2*sqrt(a))", "3"),
        (["1/(x-a)", "0", "1"], "a-1", "log(1-1/a)", "3/2 5"),
        (["1/(1+a*x)", "0", "1"], "a+1", "log(1+a)/a", "-1/2 5"),
        (["abs(x-a)", "0", "1"], "a-1", "a-1/2", "3/2 5"),
        (["sqrt(x)", "0", "z"], "z", "2*z^(3/2)/3", "1/3 5"),
        (["sqrt(x)", "0", "x"], "x", "2*x^(3/2)/3", "1/3 5"),
        (["sqrt(x)", "0", "sqrt(z)"], "", "2*z^(3/4)/3", "1/3 5"),
        (["1/(x-1)", "2", "z"], "z-1", "log(z-1)", "3/2 5"),
        (["1/x^2", "z", "oo"], "z", "1/z", "1/3 5"),
        (["1/x", "a", "b"], "-a -b", "log(b/a)", "-1/3 -5"),
        (["tan(x)", "0", "z"], "pi^2/4-z^2", "-log(cos(z))", "-3/2 1"),
        (["log(x^2)", "0", "z"], "", "z*log(z^2)-2*z", "-3 2"),
        (["abs(x)", "-1", "z"], "", "z*abs(z)/2+1/2", "-3 2"),
        (["x^n", "0", "z"], "n z", "z^(n+1)/(n+1)", "1/3 5"),
        (["sqrt(a^2-x^2)", "0", "a"], "a", "pi*a^2/4", "1/3 5"),
        (["1/sqrt(z-x)", "0", "z"], "z", "2*sqrt(z)", "1/3 5"),
    ] {
        let found = integral(task, positive).unwrap_or_else(|why| panic!("{task:?}: {why}"));
        assert_agree(&found, expected, values);
    }
}

#[test]
fn what_holds_on_a_part_of_the_domain_is_refused() {
    for (task, positive, reason) in [
        (["x^n", "0", "1"], "n+2", Unsettled::Parameter('n')),
        (["exp(-a*x)", "0", "oo"], "a+1", Unsettled::Parameter('a')),
        (["1/(x-a)^2", "0", "1"], "a-1/2", Unsettled::Parameter('a')),
        (["1/(1+a*x^2)", "0", "1"], "a+1", Unsettled::Parameter('a')),
        (["1/(x-1/2+abs(a)-a)^2", "1", "2"], "", Unsettled::Parameter('a')),
        (["1/(x-1/2-abs(a)+a)^2", "1", "2"], "", Unsettled::Parameter('a')),
        (["1/(x-1)", "2", "z"], "z", Unsettled::MovingEnd('z')),
        (["1/x^2", "-1", "z"], "z+1", Unsettled::MovingEnd('z')),
        (["sqrt(x)", "0", "z"], "", Unsettled::MovingEnd('z')),
        (["abs(sin(x))", "0", "z"], "z", Unsettled::MovingEnd('z')),
    ] {
        match integral(task, positive) {
            Err(NoValue::Unsettled(step)) => assert_eq!(*step, reason, "{task:?}"),
            other => panic!("{task:?}: {:?}", other.map(|value| value.to_string())),
        }
    }
}

#[test]
fn what_diverges_on_all_of_the_domain_is_divergent() {
    for (task, positive, point) in [
        (["x^n", "0", "1"], "-1-n", "0"),
        (["exp(a*x)", "0", "oo"], "a", "oo"),
        (["a/x", "0", "1"], "a", "0"),
        (["1/x", "0", "z"], "z", "0"),
        (["1/(x-1)", "0", "z"], "z-2", "1"),
        (["1/x", "z", "oo"], "z", "oo"),
    ] {
        let Err(NoValue::Divergent(how)) = integral(task, positive) else { panic!("{task:?}") };
        assert_eq!(how.point.to_string(), point, "{task:?}");
    }
}

#[test]
fn a_difference_takes_its_fixed_limit_from_the_side_of_the_other() {
    let difference = |positive| {
        let limits = ["0", "z"].map(bound);
        difference_of_limits_on(&parse("atan(1/x)"), 'x', &limits, &domain(positive), &NEVER)
    };
    assert_agree(&difference("z").unwrap(), "-atan(z)", "1/3 5");
    assert_agree(&difference("-z").unwrap(), "-atan(z)", "-1/3 -5");
    assert_eq!(difference(""), Err(Unsettled::MovingEnd('z').into()));
}

#[test]
fn values_are_collected() {
    let value = |integrand, variable, to| {
        let limits = ["0", to].map(bound);
        let found = definite_integral_on(&parse(integrand), variable, &limits, &domain(""), &NEVER);
        found.unwrap().to_string()
    };
    assert_eq!(value("(x-t)*sin(t)", 't', "x"), "x - sin(x)");
    assert_eq!(value("sinh(x)", 'x', "1"), "cosh(1) - 1");
}
