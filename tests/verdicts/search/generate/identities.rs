//! Elementary identities made by the rules that students use, sound or not, in `x` and in other letters.

use super::super::text::{Claim, Relation, parse};
use super::Choices;

/// Some hold wherever both sides are real, and some on a part only. `U` and `V` are functions, and
/// `M` and `N` exponents.
const RULES: &[&str] = &[
    "log(U*V) = log(U) + log(V)",
    "log(U*V) = log(abs(U)) + log(abs(V))",
    "log(U/V) = log(-U) - log(-V)",
    "log(U^2) = 2*log(U)",
    "log(U^2) = 2*log(abs(U))",
    "log(U^N) = N*log(U)",
    "log(U^N) = N*log(abs(U))",
    "exp(-log(abs(U))) = 1/U",
    "exp(-3*log(abs(U))) = 1/abs(U)^3",
    "exp(log(U^2)/2) = U",
    "exp(N*log(abs(U))) = U^N",
    "sqrt(U^2) = U",
    "sqrt(U^2) = abs(U)",
    "sqrt(U)^2 = abs(U)",
    "sqrt(U*V) = sqrt(U)*sqrt(V)",
    "sqrt(U^2*V) = U*sqrt(V)",
    "sqrt(U/V) = sqrt(U*V)/V",
    "sqrt(U^3) = U*sqrt(U)",
    "abs(U*V) = U*abs(V)",
    "abs(U/V) = abs(U)/abs(V)",
    "abs(U + V) = abs(U) + abs(V)",
    "abs(U)^N = U^N",
    "abs(U^N) = abs(U)^N",
    "(U^M)^N = U^(M*N)",
    "(U*V)^N = U^N*V^N",
    "U^M*U^N = U^(M + N)",
    "(U^2)^N = U^(2*N)",
    "(U^N)^2 = U^(2*N)",
    "(-U)^(2*N) = U^(2*N)",
    "U^(N + 1) = U*U^N",
    "asin(sin(U)) = U",
    "sin(asin(U)) = U",
    "acos(cos(U)) = abs(U)",
    "cos(asin(U)) = sqrt(1 - U^2)",
    "atan(tan(U)) = U",
    "atan(U) + atan(1/U) = pi/2",
    "atan(U) + atan(V) = atan((U + V)/(1 - U*V))",
    "acot(U) = pi/2 - atan(U)",
    "asin(U) = acos(sqrt(1 - U^2))",
    "asin(U) + acos(U) = pi/2",
    "acosh(cosh(U)) = U",
    "asinh(U) = log(U + sqrt(U^2 + 1))",
    "atanh(U) = log(abs((1 + U)/(1 - U)))/2",
    "sqrt(1 - cos(U)^2) = sin(U)",
    "sqrt(cosh(U)^2 - 1) = abs(sinh(U))",
];
/// `X` is the variable, and `A` another letter.
const FUNCTIONS: &[&str] = &[
    "X",
    "X",
    "X",
    "-X",
    "1 - X",
    "X - 1",
    "X - 5",
    "7 - X",
    "2*X - 1",
    "X + 40",
    "X^2",
    "X^2 + 1",
    "X^2 - 4",
    "X*(1 - X)",
    "1/X",
    "X/(X - 1)",
    "-1 - X^2",
    "exp(X)",
    "exp(X) - 3",
    "sin(X)",
    "log(X)",
    "log(X) - 3",
    "sqrt(X)",
    "sqrt(X) - 2",
    "abs(X)",
    "asin(2*X) - 1",
    "atan(X)",
    "A",
    "A - 6",
    "A*X",
    "X + A",
    "X - 9*A",
    "A^2",
    "2",
    "-3",
];
const EXPONENTS: &[&str] =
    &["n", "n", "m", "2*n", "n + 1", "2", "3", "-1", "1/2", "1/3", "X", "pi"];
/// What is done to both sides. `S` is the side.
const FRAMES: &[&str] = &[
    "S",
    "S",
    "S",
    "S",
    "S",
    "X*(S)",
    "(S) + log(X)",
    "(S) + sqrt(-X)",
    "exp(S)",
    "(S)^2",
    "(S) + sqrt(X - 3)",
    "(S)/(X^2 + 1)",
    "zeta(3)*(S)",
    "Li(2)*(S)",
];

pub fn claim(choices: &mut Choices) -> Claim {
    let frame = choices.pick(FRAMES);
    let variable = if frame.contains("Li") { 'x' } else { choices.pick(&['x', 'x', 't', 'y']) };
    let mut rule = choices.pick(RULES).to_owned();
    for name in ['U', 'V'] {
        rule = rule.replace(name, &choices.function(FUNCTIONS, 2));
    }
    for name in ['M', 'N'] {
        rule = rule.replace(name, &choices.function(EXPONENTS, 0));
    }
    let (left, right) = rule.split_once(" = ").unwrap();
    let slip = choices.pick(&["", "", "", "", "", "", "", "", " + X/100", " + 1"]);
    let sides = [left, &format!("{right}{slip}")]
        .map(|side| frame.replace('S', side).replace('X', &variable.to_string()).replace('A', "a"));
    let letters: Vec<_> = sides.iter().flat_map(|side| parse(side).free_letters()).collect();
    let is_clear = letters.contains(&'x') || letters.iter().all(|letter| *letter == variable);
    let relation = if is_clear && choices.one_in(5) {
        Relation::UpToConstant(variable)
    } else {
        Relation::Equal
    };
    Claim { sides, relation, clauses: Default::default() }
}
