//! What the parser makes of a text, told through a plain printing of the tree.

mod bare;
mod blocks;
mod errors;
mod expressions;

use plog_syntax::{Blocks, Head, Item, Mark, Problem, Side, Sign};

/// One line for each block, with every row in forward order.
fn outline(text: &str) -> Vec<String> {
    let blocks = Blocks::new(text).filter_map(|(_, block)| match (block.error, block.item) {
        (Some(error), _) => Some(format!("error: {error}")),
        (_, Item::Empty) => None,
        (_, Item::Use(_)) => Some("use".to_owned()),
        (_, Item::Problem(problem)) => Some(problem_outline(&problem)),
        (_, Item::Identity(identity)) => Some(format!("identity{}", sides(&identity.sides))),
    });
    blocks.collect()
}

fn problem_outline(problem: &Problem) -> String {
    let mut text = match &problem.head {
        Head::Integral(integrand) => format!("int {} d{}", integrand.expr, integrand.variable),
        Head::Short { rows: [a, b], .. } => format!("short {} {}", row(a), row(b)),
        _ => "chain".to_owned(),
    };
    for term in &problem.chain.terms {
        let (d, i) = problem.chain.rows(term);
        let sign = if term.sign == Sign::Plus { '+' } else { '-' };
        let mark = term.mark.map_or("", |mark| match mark {
            Mark::DRow => "]",
            Mark::IRow => "[",
            Mark::Unsaid => "|",
        });
        text += &format!(" {sign}({}{mark}{})", row(d), row(i));
    }
    if problem.chain.dots.is_some() {
        text += " ...";
    }
    for run in problem.moves.iter().flat_map(|line| &line.runs) {
        text += &format!(" {:?}^{}", run.name, run.count);
    }
    text + &sides(&problem.results)
}

fn sides(sides: &[Side]) -> String {
    let closing = |side: &Side| if side.constant.is_some() { " [C]" } else { "" };
    sides.iter().map(|side| format!(" = {}{}", side.expr, closing(side))).collect()
}

fn row(entries: &[i64]) -> String {
    entries.iter().map(i64::to_string).collect::<Vec<_>>().join(",")
}
