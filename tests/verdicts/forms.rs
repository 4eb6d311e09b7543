//! Names the forms of the language, so that a test can tell which of them a search has met.

use std::collections::BTreeSet;

use plog_syntax::{Bound, Expr, ExprKind, Family, Function, Operation};

use crate::search::text::parse;
use crate::search::{Choices, generate};

/// The forms that have a formula inside them, in which any other may be nested.
const NESTING: [&str; 10] = [
    "function",
    "abs",
    "power",
    "derivative",
    "indefinite integral",
    "integral with constant limits",
    "integral with a variable limit",
    "integral with an infinite limit",
    "difference",
    "finite sum",
];
const OTHERS: [&str; 15] = [
    "infinite sum",
    "sqrt",
    "logarithm to a base",
    "Li",
    "Le",
    "G",
    "H",
    "Nielsen",
    "zeta",
    "Euler sum",
    "harmonic number",
    "factorial",
    "binomial",
    "rootsum",
    "constant",
];

pub fn all() -> BTreeSet<&'static str> {
    NESTING.into_iter().chain(OTHERS).collect()
}

fn form(expr: &Expr) -> Option<&'static str> {
    let is_infinite =
        |limits: &[Bound; 2]| limits.iter().any(|end| matches!(end, Bound::Infinity(_)));
    Some(match &expr.kind {
        ExprKind::Number(_) | ExprKind::Symbol(_) | ExprKind::Sum(_) | ExprKind::Product(_) => {
            return None;
        }
        ExprKind::Constant(_) => "constant",
        ExprKind::Polylog(function) if function.family == Family::Li => "Li",
        ExprKind::Polylog(_) => "Le",
        ExprKind::Zeta(_) => "zeta",
        ExprKind::Call(Function::Abs, _) => "abs",
        ExprKind::Call(Function::Sqrt, _) => "sqrt",
        ExprKind::Call(..) => "function",
        ExprKind::LogBase { .. } => "logarithm to a base",
        ExprKind::RootSum { .. } => "rootsum",
        ExprKind::Power(..) => "power",
        ExprKind::Operation(operation) => match &**operation {
            Operation::Derivative { .. } => "derivative",
            Operation::Integral { limits: None, .. } => "indefinite integral",
            Operation::Integral { limits: Some(limits), .. } if is_infinite(limits) => {
                "integral with an infinite limit"
            }
            Operation::Integral { .. }
                if expr.children().skip(1).all(|end| end.free_letters().is_empty()) =>
            {
                "integral with constant limits"
            }
            Operation::Integral { .. } => "integral with a variable limit",
            Operation::Difference { .. } => "difference",
            Operation::Sum { limits, .. } if is_infinite(limits) => "infinite sum",
            Operation::Sum { .. } => "finite sum",
            Operation::HarmonicNumber { .. } => "harmonic number",
            Operation::Iterated { .. } => "G",
            Operation::HarmonicPolylog { .. } => "H",
            Operation::Nielsen { .. } => "Nielsen",
            Operation::EulerSum { .. } => "Euler sum",
            Operation::Factorial(_) => "factorial",
            Operation::Binomial(..) => "binomial",
            other => panic!("{other:?} is a form that the searches do not know"),
        },
    })
}

/// The forms of a formula and of all its parts.
pub fn within(expr: &Expr) -> BTreeSet<&'static str> {
    expr.children().flat_map(within).chain(form(expr)).collect()
}

fn parts(expr: &Expr) -> Vec<&Expr> {
    expr.children().flat_map(parts).chain([expr]).collect()
}

#[test]
fn every_form_is_generated_inside_every_other() {
    let pairs =
        NESTING.into_iter().flat_map(|outer| all().into_iter().map(move |inner| (outer, inner)));
    let mut missing = BTreeSet::from_iter(pairs);
    let mut functions = BTreeSet::from(Function::NAMES.map(|(function, _)| function));
    let mut has_shadow = false;
    for seed in 0..10_000 {
        let formula = parse(&generate::deepest_formula(&mut Choices::new(&crate::bytes(seed))));
        for part in parts(&formula) {
            if let Some(outer) = form(part) {
                for inner in part.children().flat_map(within) {
                    missing.remove(&(outer, inner));
                }
            }
            if let ExprKind::Call(function, _) = part.kind {
                functions.remove(&function);
            }
            let binding = part.as_operation().and_then(Operation::binding);
            has_shadow = has_shadow || binding.is_some_and(|(bound, _)| formula.has_letter(bound));
        }
        if missing.is_empty() && functions.is_empty() && has_shadow {
            return;
        }
    }
    panic!(
        "never generated: {missing:?} {functions:?}; a bound letter shadowed a free one: {has_shadow}"
    );
}
