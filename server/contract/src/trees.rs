//! Trees and texts that every engine builds for its answers and reasons.

use dashu_ratio::RBig;
use plog_syntax::{Expr, Operator, Sign};

/// A longer formula is cut short in a sentence.
const QUOTED_CHARACTERS: usize = 80;

/// The sign and the size of `number·Π above/Π below`, with one line of division and no factor 1.
pub fn quotient(number: &RBig, above: Vec<Expr>, below: Vec<Expr>) -> (Sign, Expr) {
    let (numerator, denominator) = number.clone().into_parts();
    let [above, below] =
        [(numerator.into_parts().1, above), (denominator, below)].map(|(whole, rest)| {
            let whole = (!whole.is_one()).then(|| Expr::integer(whole));
            Vec::from_iter(whole.into_iter().chain(rest).map(|factor| (Operator::Times, factor)))
        });
    let divisor = (!below.is_empty()).then(|| (Operator::Over, Expr::product(below)));
    let sign = if *number < RBig::ZERO { Sign::Minus } else { Sign::Plus };
    (sign, Expr::product(above.into_iter().chain(divisor)))
}

/// The text of a formula, cut short if it is too long for a sentence.
pub fn quoted(expr: &Expr) -> String {
    let text = expr.to_string();
    match text.char_indices().nth(QUOTED_CHARACTERS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}
