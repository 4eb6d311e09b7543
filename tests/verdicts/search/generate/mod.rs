//! Makes texts from bytes. Nothing here asks plog for more than to read them.

mod choices;
mod claims;
mod grammar;
mod identities;
mod integrands;

use plog_syntax::Expr;

pub use choices::Choices;
pub use claims::claim;
use grammar::{Scope, Table, Theme, VALUES};
pub use identities::claim as elementary_claim;

use super::text::{Question, Relation, parse, split_clause};

/// Up to two `for` clauses, on different letters of a formula. Each is empty or opens with a space.
fn clauses(choices: &mut Choices, scope: Scope, formula: &Expr) -> [String; 2] {
    [scope.letter, 'a'].map(|letter| {
        let is_stated = formula.has_letter(letter) && choices.one_in(3);
        if is_stated { scope.clause(choices, letter) } else { String::new() }
    })
}

/// A formula with at most one clause.
fn question(choices: &mut Choices, scope: Scope, formula: String, relation: Relation) -> Question {
    let [on_variable, on_parameter] = clauses(choices, scope, &parse(&formula));
    let clause = if on_parameter.is_empty() { on_variable } else { on_parameter };
    Question { formula, relation, clause, is_elementary: false }
}

/// Any formula, for `simplify`, `series`, `eval` and the laws.
pub fn formula(choices: &mut Choices) -> Question {
    /// The differences are zero on a part of the line.
    const SHAPES: Table =
        "$f ;; $f ;; $f ;; $f ;; $f ;; $f*$g ;; $f + $p ;; diff($f, $x) ;; abs($u) - $u
        $f*(sqrt($u^2) - $u) ;; log($u^2) - 2*log(abs($u)) + abs($a) - $a";
    let scope = Scope::new(choices);
    let formula = scope.one_of(choices, SHAPES);
    question(choices, scope, formula, Relation::Equal)
}

/// A formula that is nested as deeply as those of the searches can be.
pub fn deepest_formula(choices: &mut Choices) -> String {
    Scope { depth: grammar::DEEPEST, ..Scope::new(choices) }.formula(choices)
}

/// A definite integral, a sum or a difference of limits.
pub fn value(choices: &mut Choices) -> Question {
    let scope = Scope::new(choices);
    let scope = Scope { depth: scope.depth / 2, ..scope };
    let formula = scope.one_of(choices, VALUES);
    let formula = if formula.starts_with('[') { format!("sum_(j=1)^1 {formula}") } else { formula };
    question(choices, scope, formula, Relation::Value)
}

/// An integrand with any form in it.
pub fn integrand(choices: &mut Choices) -> Question {
    let scope = Scope::new(choices);
    let formula = scope.one_of(choices, "$f ;; $f ;; $f/$u ;; $f*$u");
    question(choices, scope, formula, Relation::Antiderivative(scope.letter))
}

/// An integrand whose factors are real on different parts of the line.
pub fn branched_integrand(choices: &mut Choices) -> Question {
    let (formula, relation) = (integrands::integrand(choices), Relation::Antiderivative('x'));
    Question { formula, relation, clause: String::new(), is_elementary: false }
}

/// An integrand that has an elementary antiderivative, though perhaps only on its own domain.
pub fn elementary_derivative(choices: &mut Choices) -> Question {
    /// Each has a function and its derivative where `#` is positive.
    const FIRST: Table = "asec(#) = 1/(#*sqrt(#^2 - 1)) ;; acsc(#) = -1/(#*sqrt(#^2 - 1))
        acsch(#) = -1/(#*sqrt(#^2 + 1)) ;; asech(#) = -1/(#*sqrt(1 - #^2)) ;; exp(abs(#)) = exp(#)
        asinh(abs(#)) = 1/sqrt(#^2 + 1) ;; acosh(#) = 1/sqrt(#^2 - 1) ;; atan(#) = 1/(1 + #^2)
        sin(sqrt(#^2)) = cos(#) ;; atanh(#) = 1/(1 - #^2)";
    /// These are real only there.
    const SECOND: Table = "log(#) = 1/# ;; log(#)^2 = 2*log(#)/# ;; sqrt(#) = 1/(2*sqrt(#))";
    /// Each is zero on its domain, and has no elementary antiderivative elsewhere.
    const ZEROS: Table =
        "exp($x^2)*(1 + abs($x)/$x) for $x < 0 ;; exp($x)/$x*(abs(a) + a) for a < 0
        sin($x)/$x*(abs($x - 1) - $x + 1) for $x > 1 ;; exp($x^2)*(sqrt($x^2) - $x) + log($x)";
    let scope = Scope { theme: Theme::Elementary, depth: 0, ..Scope::new(choices) };
    let text = match choices.pick(&[0, 0, 1, 2]) {
        0 => {
            let [(f, f_slope), (g, g_slope)] = [FIRST, SECOND]
                .map(|table| grammar::pick(choices, table).split_once(" = ").expect("a pair"));
            let argument = scope.one_of(choices, "$x ;; $x ;; (-$x) ;; ($x + 1) ;; (2*$x)");
            format!("({f_slope})*{g} + {f}*({g_slope})").replace('#', &argument)
        }
        1 => scope.one_of(choices, "diff($e($x)*log($x), $x) ;; diff($e($x)*$x, $x)"),
        _ => scope.fill(choices, "diff($e($x), $x) + ") + &scope.one_of(choices, ZEROS),
    };
    let (formula, clause) = split_clause(&text);
    let relation = Relation::Antiderivative(scope.letter);
    Question {
        formula: formula.to_owned(),
        relation,
        clause: clause.to_owned(),
        is_elementary: true,
    }
}

/// A changed copy of an answer, which is wrong on a part of the domain or on all of it, or by luck right.
pub fn near_miss(choices: &mut Choices, answer: &str) -> String {
    let expr = parse(answer);
    let letters = Vec::from_iter(expr.free_letters());
    if letters.is_empty() || choices.one_in(3) {
        return choices.pick(&["abs(#)", "-abs(#)", "(#)*1.01", "#"]).replace('#', answer);
    }
    let letter = choices.pick(&letters);
    let changed = choices.pick(&["abs(#)", "abs(#)", "-abs(#)", "1 - abs(1 - #)"]);
    expr.substitute(letter, &parse(&changed.replace('#', &letter.to_string()))).to_string()
}
