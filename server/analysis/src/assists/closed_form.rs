//! An answer as it is written into a text.

use crate::engines::Answer;
use crate::print;

/// An answer that starts at this column, with its `for` clause whole at its end.
pub(crate) fn wrapped(answer: &Answer, column: usize, line_break: &str) -> String {
    let sum = print::wrap_sum(&answer.expr.to_string(), column, line_break);
    answer.condition.iter().fold(sum, |sum, condition| format!("{sum} {condition}"))
}
