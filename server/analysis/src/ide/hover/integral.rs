//! The hover of an `int` line: how many terms each row would give.

use plog_calculus::{Integral, Position};
use plog_syntax::Notation;

use crate::print::{self, Spelling};
use crate::report::brief;
use crate::solve;

pub(super) fn describe(integral: &Integral, notation: Notation) -> Vec<String> {
    let title = format!("`∫ {} dx`", brief(print::integrand(integral, notation.reversed)));
    let Some(standard) = integral.standard_row() else {
        return vec![title, format!("Here {}.", solve::no_row_can_be_emptied())];
    };
    let spelling = Spelling::from(Notation { compact: false, ..notation });
    let line = |row: Position| {
        let entries = brief(spelling.term((&[], integral.factor(row).row.entries()), None));
        let outcome = match integral.size(row) {
            Some(size) if size.chain == size.result => format!("{} terms", size.result.brief()),
            Some(size) => {
                format!("{} terms, from a chain of {}", size.result.brief(), size.chain.brief())
            }
            None => "not possible, as it has an entry ≤ 0 and the arguments differ".to_owned(),
        };
        let choice = if row == standard { " (standard)" } else { "" };
        format!("- the {} row, `{entries}`: {outcome}{choice}", row.name())
    };
    vec![title, format!("Emptying\n{}", Position::BOTH.map(line).join("\n"))]
}
