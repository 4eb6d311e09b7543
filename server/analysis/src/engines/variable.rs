//! Which letter is the variable of a text.

use std::collections::BTreeSet;

use plog_syntax::{Expr, Operation};

use super::term::{binding, is_polylog, is_sum};

/// The letters that may be meant as the variable of some expressions: `x` if it is there; else those
/// by which they are differentiated or integrated; else those in their polylogarithms, limits and
/// sums; else all. With no letter at all it is `x`.
pub(crate) fn possible_variables<'a>(sides: impl Iterator<Item = &'a Expr> + Clone) -> Vec<char> {
    if sides.clone().any(|side| side.has_letter('x')) {
        return vec!['x'];
    }
    let differentials = |expr: &Expr| match expr.as_operation() {
        Some(
            Operation::Derivative { variable, .. }
            | Operation::Integral { variable, limits: None, .. },
        ) => BTreeSet::from([*variable]),
        _ => BTreeSet::new(),
    };
    let arguments = |expr: &Expr| match binding(expr) {
        _ if is_polylog(expr) || is_sum(expr) => expr.free_letters(),
        Some(_) => expr.children().skip(1).flat_map(Expr::free_letters).collect(),
        None => BTreeSet::new(),
    };
    let found = [differentials, arguments, Expr::free_letters].into_iter().find_map(|of_node| {
        let letters = BTreeSet::from_iter(sides.clone().flat_map(|side| letters_in(side, of_node)));
        (!letters.is_empty()).then_some(letters)
    });
    found.map_or(vec!['x'], Vec::from_iter)
}

/// The letters that some node of an expression yields, but for those that are bound there.
fn letters_in(expr: &Expr, of_node: fn(&Expr) -> BTreeSet<char>) -> BTreeSet<char> {
    let bound = match &expr.kind {
        plog_syntax::ExprKind::RootSum { variable, .. } => Some(*variable),
        _ => binding(expr).map(|(letter, _)| letter),
    };
    let inside = expr.children().flat_map(|child| letters_in(child, of_node));
    inside.filter(|letter| Some(*letter) != bound).chain(of_node(expr)).collect()
}

/// Whether the argument of a polylogarithm depends on a letter, also by way of the limits of an
/// integral over that argument.
pub(super) fn has_polylog_of(expr: &Expr, letter: char) -> bool {
    let Some((bound, body)) = binding(expr) else {
        return match is_polylog(expr) {
            true => expr.has_letter(letter),
            false => expr.children().any(|child| has_polylog_of(child, letter)),
        };
    };
    let limits = || expr.children().skip(1);
    let moves_bound_letter = !is_sum(expr) && limits().any(|limit| limit.has_letter(letter));
    (bound != letter && has_polylog_of(body, letter))
        || (moves_bound_letter && has_polylog_of(body, bound))
        || limits().any(|limit| has_polylog_of(limit, letter))
}
