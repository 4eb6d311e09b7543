//! Integrands whose factors are real on different parts of the line, and so tempt a wrong branch.

use super::Choices;

const ARGUMENTS: &[&str] = &[
    "X",
    "X",
    "X",
    "1 - X",
    "1 - X",
    "X - 1",
    "-X",
    "X + 2",
    "2*X",
    "X*(1 - X)",
    "X/(1 - X)",
    "X/(X - 1)",
    "a*X",
    "X + a",
    "X^2 + 1",
    "exp(X) - 2",
    "sin(X)",
];
/// `U` is an argument.
const FACTORS: &[&str] = &[
    "U",
    "1/U",
    "1/U",
    "1/U^2",
    "abs(U)",
    "1/abs(U)",
    "log(U)",
    "log(U)",
    "log(U^2)",
    "log(U^2)",
    "log(abs(U))",
    "log(U^2)^2",
    "log(U^3)",
    "log(U)^2",
    "sqrt(U^2)",
    "sqrt(U)",
    "1/sqrt(U)",
    "sqrt(abs(U))",
    "1/sqrt(abs(U))",
    "U^(1/3)",
    "sqrt(1 - U^2)",
    "1/sqrt(U^2 - 1)",
    "asin(U)",
    "U^n",
    "(U^2)^n",
    "abs(U)^n",
    "exp(U)",
    "exp(-log(abs(U)))",
    "atan(U)",
    "atanh(U)",
    "cos(U)",
    "a",
    "log(a^2)",
    "a^x",
    "1/(x^2 + a)",
    "zeta(3)",
    "Li(2)",
];

fn product(choices: &mut Choices) -> String {
    let count = choices.pick(&[1, 2, 2, 2, 3]);
    let factor = |_| {
        let factor = choices.pick(FACTORS).replace('U', &choices.function(ARGUMENTS, 1));
        format!("({})", factor.replace('X', "x"))
    };
    (0..count).map(factor).collect::<Vec<_>>().join("*")
}

pub fn integrand(choices: &mut Choices) -> String {
    let count = choices.pick(&[1, 1, 1, 2]);
    (0..count).map(|_| product(choices)).collect::<Vec<_>>().join(" + ")
}
