//! Text for Mathematica and GiNaC.

use plog_algebra::{System, export};

use crate::{RUN, parse};

#[track_caller]
fn exports(expr: &str, mathematica: &str, ginac: &str) {
    let text = |system| export(&parse(expr), system, &RUN).unwrap();
    assert_eq!([text(System::Mathematica), text(System::Ginac)], [mathematica, ginac]);
}

#[test]
fn positive_rows_keep_their_order() {
    exports("Li(2)*Li(3,1)(1-x)", "PolyLog[2, x]*HPL[{3,1}, 1-x]", "Li(2, x)*H({3,1}, 1-x)");
    exports("zeta(3) - zeta(2,1)", "Zeta[3] - HPL[{2,1}, 1]", "zeta(3) - zeta({2,1})");
}

#[test]
fn le_and_entries_below_1_are_reduced_first() {
    exports("-Le(2,1)", "-(HPL[{2,1}, x] + PolyLog[3, x])", "-(H({2,1}, x) + Li(3, x))");
    exports("Li(2,0)^2", "(-PolyLog[2, x] - Log[1 - x])^2", "(-Li(2, x) - log(1 - x))^2");
    exports("1/Li(0,2)", "1/(x*PolyLog[2, x]/(1 - x))", "1/(x*Li(2, x)/(1 - x))");
}

#[test]
fn elementary_functions_and_names() {
    exports("acot(x)*sec(x)^2", "ArcCot[x]*Sec[x]^2", "atan(1/(x))*(1/cos(x))^2");
    exports("e^(-x)/abs(pi*N)", "Exp[1]^(-x)/Abs[Pi*constN]", "exp(1)^(-x)/abs(Pi*N)");
    exports("0.25*x^2^3", "(25/10^2)*x^(2^3)", "(25/10^2)*x^(2^3)");
}

#[test]
fn only_mathematica_sums_over_roots() {
    let sum = parse("rootsum(t^3 + 2, t, log(x - t))");
    assert_eq!(
        export(&sum, System::Mathematica, &RUN).unwrap(),
        "RootSum[Function[t, t^3 + 2], Function[t, Log[x - t]]]"
    );
    assert!(export(&sum, System::Ginac, &RUN).is_err());
}
