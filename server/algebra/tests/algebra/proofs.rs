//! True claims are proved, false ones refuted, and neither is ever taken for the other.

use plog_algebra::{Refusal, Verdict};

use crate::{judge, proved, refuted};

#[test]
fn results_are_proved_by_differentiation() {
    proved("int Li(2)*Li(3)/x = Li(2)*Li(4) - Li(1)*Li(5) + Li(1,5)");
    proved("int Li(2)*Li(3)/x = Li(3)^2/2 + 7*pi");
    proved("int log(x)*log(1-x)/x = Li(3) - log(x)*Li(2)");
    proved("int Li(2) = x*Li(2) - (1-x)*log(1-x) - x");
    proved("int Le(2,1)/(x*(1-x)) = Le(1,2,1)");
    proved("int Li(1)*Li(0)/x = Li(1,1)");
    proved("int Li(-1)/x = 1/(1-x)");
    proved("int Li(2)*Li(1)/x = Li(2,2) + 2*Li(3,1)");
    proved("int Li(1000000000)/x = Li(1000000001)");
}

#[test]
fn identities_at_one_argument() {
    proved("Li(1)^2 = 2*Li(1,1)");
    proved("Le(2,1,3) = Li(2,1,3) + Li(3,3) + Li(2,4) + Li(6)");
    proved("Li(-2) = x*(1+x)/(1-x)^3");
    proved("Li(-2)(1-x) = (1-x)*(2-x)/x^3");
    proved("Li(2,0) = Li(1) - Li(2)");
    proved("Le(2,-1) = (Li(0) + Li(1))/2");
    proved("Li(0,0,2) = x^2/(1-x)^2*Li(2)");
    proved("Le(0,0) = x/(1-x)^2");
    proved("Li(2)(1-x)^2 = 2*Li(2,2)(1-x) + 4*Li(3,1)(1-x)");
    proved("log(x)*Li(1)^2 = -2*Li(1)(1-x)*Li(1,1)");
    proved("Le(1000000000,3) = Li(1000000000,3) + Li(1000000003)");
}

#[test]
fn huge_shuffles_are_not_multiplied_out() {
    proved("Li(2)^20*Li(5,4) = (2*Li(2,2) + 4*Li(3,1))^2*Li(2)^16*Li(5,4)");
    proved("Li(2)^12 + Li(1)^30 = (2*Li(2,2) + 4*Li(3,1))*Li(2)^10 + (2*Li(1,1))^15");
    proved("int Li(40)*Li(41)/x = Li(41)^2/2 + Li(9,8,7)*Li(6,5,4)*(Li(1)^2 - 2*Li(1,1))");
}

#[test]
fn the_first_coefficient_that_differs_is_named() {
    assert_eq!(
        refuted("Li(2)^2 = 2*Li(2,2) + Li(4)"),
        "the coefficient of x is 0 on the left but 1 on the right"
    );
    // Li(2) = x + x^2/4 + …, and Li(3) = x + x^2/8 + …
    assert_eq!(
        refuted("int Li(2)/x = Li(4)"),
        "the coefficient of x is 1/4 in the integrand but 1/8 in the derivative of the result"
    );
    assert_eq!(
        refuted("log(1-x)*Li(2)(1-x) = log(1-x)*Li(3)(1-x)"),
        "the coefficient of (1 - x)^2*log(1 - x) is 1/4 on the left but 1/8 on the right"
    );
    assert!(refuted("Li(1000000000) = Li(1000000001)").contains("x^2"));
}

#[test]
fn tiny_differences_are_refuted() {
    let reflection = "Li(2) + Li(2)(1-x) = zeta(2) - log(x)*log(1-x)";
    for truth in ["Li(1)^2 = 2*Li(1,1)", "Le(2,1) = Li(2,1) + Li(3)", reflection] {
        proved(truth);
        for tiny in [
            "Li(3)/10^200",
            "Li(3)/10^9000",
            "x^500",
            "x^50000*(1-x)^2",
            "zeta(3)/10^5000",
            "(2^61-1)*Li(2)",
            "Li(2)/(2^61-1)",
            "(3*x-1)*(5*x-3)*(7*x-1)*(11*x-9)*x^40*Li(2)(1-x)",
            "Li(2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2)",
        ] {
            refuted(&format!("{truth} + {tiny}"));
        }
    }
    assert!(refuted("Li(2) = Li(2) + x^500").contains("x^500 is 1/250000 on the left"));
    refuted("zeta(3,1) = pi^4/360*(1 + 1/10^5000)");
}

#[test]
fn identities_across_both_arguments() {
    proved("Li(2) + Li(2)(1-x) = pi^2/6 - log(x)*log(1-x)");
    proved("Li(2) + Li(2)(1-x) = -log(x)*log(1-x) + C");
    proved("Li(2,1) = zeta(3) - Li(3)(1-x) + log(1-x)*Li(2)(1-x) + log(x)*log(1-x)^2/2");
    proved("Li(2,1)(1-x) = zeta(2,1) - Li(3) + log(x)*Li(2) + log(1-x)*log(x)^2/2");
    proved("Li(3,2)*(Li(2) + Li(2)(1-x) + log(x)*log(1-x))^2/x = 5/2*zeta(4)*Li(3,2)/x");
    proved("int Li(2)(1-x)/x = zeta(2)*log(x) + log(x)*Li(2) - 2*Li(3)");
    // Too heavy for the relations of zeta values, which it does not need.
    proved(
        "(Li(9,8) + Li(7))*(Li(6,7)(1-x) + 1)*(Li(2)(1-x)^2 - 2*Li(2,2)(1-x) - 4*Li(3,1)(1-x)) = 0",
    );
    assert!(refuted("Li(2) + Li(2)(1-x) = -log(x)*log(1-x)").starts_with("at x = 1/3 the left"));
    refuted("Li(2) = Li(2)(1-x) + C");
}

#[test]
fn relations_of_zeta_values() {
    proved("zeta(2) = pi^2/6");
    proved("zeta(12) = 691*pi^12/638512875");
    proved("zeta(2,1) = zeta(3)");
    proved("zeta(2)^2 = 5/2*zeta(4)");
    proved("zeta(3,0) = zeta(2) - zeta(3)");
    proved("zeta(3,2) = 3*zeta(2)*zeta(3) - 11/2*zeta(5)");
    proved("zeta(3)*zeta(5) = zeta(3,5) + zeta(5,3) + zeta(8)");
    proved("zeta(3,1,3,1) = 2*pi^8/3628800");
    proved("zeta(2,2,2,2,2) = pi^10/39916800");
    proved("28*zeta(9,3) + 150*zeta(7,5) + 168*zeta(5,7) = 5197/691*zeta(12)");
    proved("pi*zeta(20,3)*zeta(3,1) = pi^5*zeta(20,3)/360");
    refuted("zeta(2,1) = 2*zeta(3)");
    refuted("zeta(3) = pi^3/26");
    refuted("zeta(1000000000,3) = pi");
    refuted("pi = 3.14159265358979323846264338327950288419716939937510");
}

#[test]
fn a_relation_out_of_reach_is_unproved_and_never_refuted() {
    // zeta({2}^n) = pi^(2n)/(2n+1)!
    let Ok(Verdict::Unproved { digits: Some(digits), .. }) =
        judge("zeta(2,2,2,2,2,2,2,2,2) = pi^18/121645100408832000")
    else {
        panic!("neither the relations nor the numbers settle this")
    };
    assert!(digits >= 50);
}

#[test]
fn parameters_may_have_any_value() {
    proved("int a*Li(2)/x = a*Li(3) + b");
    proved("(a + b)^2*Li(1)^2 = 2*(a^2 + 2*a*b + b^2)*Li(1,1)");
    proved("int Li(2)/(a*x) = Li(3)/a");
    assert!(refuted("a*Li(2) = b*Li(2)").contains("a = 33/10, b = 13/10"));
    refuted("(a - 3)*(a - 5)*(a - 7)*(a - 11)*Li(2) = 0");
}

#[test]
fn logarithms_of_products() {
    proved("log(x*(1-x)) = -Li(1) - Li(1)(1-x)");
    proved("log(x/(1-x)) = Li(1) + log(x)");
    proved("log(12*x^2 - 12*x^3) = 2*log(2) + log(3) + 2*log(x) - Li(1)");
    proved("log(2, 8)*Li(2) = 3*Li(2)");
    proved("int Li(0)/x = -log(abs(x-1))");
    proved("int Li(0)/x = -log(x-1)");
    refuted("log(2*x) = -Li(1)(1-x)");
    refuted("log(x-1) = -Li(1)");
}

#[test]
fn other_denominators() {
    proved("Li(2)/(1+x) + Li(2)/(1-x) = 2*Li(2)/(1-x^2)");
    proved("Li(1,1)/Li(1) = Li(1)/2");
    proved("int Li(1)/(x*Li(2)^2) = -1/Li(2)");
    refuted("Li(2)/(1+x) = Li(2)/(1+x+x^500)");
}

#[test]
fn elementary_functions_beside_polylogarithms() {
    proved("int exp(Li(2))*Li(1)/x = exp(Li(2))");
    proved("int Li(1)*log(1+x)/x + Li(2)/(1+x) = Li(2)*log(1+x)");
    proved("int sqrt(x)*(Li(1) + Li(2)/2)/x = sqrt(x)*Li(2)");
    refuted("int sin(x)*Li(2) = cos(x)*Li(3)");
    let verdict = judge("(sin(x)^2 + cos(x)^2)*Li(2) = Li(2)");
    assert!(matches!(verdict, Ok(Verdict::Unproved { digits: Some(50..), .. })), "{verdict:?}");
}

#[test]
fn what_has_no_value_is_not_proved() {
    for claim in [
        "int Li(2)/x = Li(3) + 1/0",
        "int Li(2)/x = Li(3) + 0/(x - x)",
        "int Li(2)/x = Li(3) + 1/(1/0)",
        "int Li(2)/x = Li(3) + 1/0^(-1)",
        "int Li(2)/x = Li(3) + log(0)",
        "int Li(2)/x = Li(3) + zeta(1,2)",
        "1/(Li(1)^2 - 2*Li(1,1)) = 1/(Li(1)^2 - 2*Li(1,1))",
        "Li(2)/(zeta(2,1) - zeta(3)) = Li(2)/(zeta(2,1) - zeta(3))",
    ] {
        assert!(matches!(judge(claim), Err(Refusal::Undefined(_))), "{claim}");
    }
    for claim in ["int Li(2)/x = Li(3) + tan(pi/2)", "int Li(2)/x = Li(3) + 1/sin(pi)"] {
        assert!(matches!(judge(claim), Ok(Verdict::Unproved { .. })), "{claim}");
    }
    assert!(matches!(judge("Li(2)(x^2) = Li(2)(x^2)"), Err(Refusal::Unsupported(_))));
}

#[test]
fn an_exact_identity_needs_more_than_equal_derivatives() {
    refuted("Li(2) = Li(2) + 1");
    refuted("Li(0) = Li(0)/x");
    refuted("Li(0) + 1 = Li(0)");
    refuted("Li(0)*(1-x)/x + Li(2) = Li(2)");
    proved("Li(0) = Li(0)/x + C");
}
