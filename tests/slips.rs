//! A single slip in a result with no chain above it is placed on its summand, and mended.
//!
//! The results are those of all 32 cases by either row, reordered, bracketed and spelt as people write
//! them. Where the slip is put is known, so the test needs nothing of how plog looks for it.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::atomic::AtomicBool;

use fastrand::Rng;
use plog_analysis::{Code, Document, Position, Severity, apply_edits, check, solve};
use plog_syntax::{Argument, Expr, ExprKind, Family, Polylog, Sign, parse_expression};

/// A coefficient times functions, and times a bracket unless `inside` is empty.
#[derive(Clone)]
struct Summand {
    coefficient: i64,
    functions: Vec<Polylog>,
    inside: Vec<Summand>,
    is_marked: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Slip {
    Sign,
    Coefficient,
    Entry,
    FactorOfBracket,
    SignOfBracket,
    Missing,
    Extra,
}

const SLIPS: [Slip; 7] = [
    Slip::Sign,
    Slip::Coefficient,
    Slip::Entry,
    Slip::FactorOfBracket,
    Slip::SignOfBracket,
    Slip::Missing,
    Slip::Extra,
];

#[derive(Clone, Copy, PartialEq)]
enum Spelling {
    Plain,
    Short,
    Latex,
}

fn integrand(rng: &mut Rng, case: usize) -> String {
    let mut row = |least: i64| {
        let entries: Vec<_> =
            (0..rng.usize(1..=2)).map(|_| rng.i64(least..=3).to_string()).collect();
        entries.join(",")
    };
    let family = |bit: usize| ["Li", "Le"][case >> bit & 1];
    let at = |bit: usize| ["x", "1-x"][case >> bit & 1];
    let (first, second) = (row(1), row(if case.is_multiple_of(3) { -2 } else { 1 }));
    format!("{}({first})({}) * {}({second})({}) / ({})", family(0), at(1), family(2), at(3), at(4))
}

fn summands(result: &str) -> Vec<Summand> {
    fn multiply(summand: &mut Summand, factor: &Expr) {
        match &factor.kind {
            ExprKind::Polylog(function) => summand.functions.push(function.clone()),
            ExprKind::Number(_) => summand.coefficient *= factor.as_integer().unwrap() as i64,
            ExprKind::Power(base, _) => (0..2).for_each(|_| multiply(summand, base)),
            _ => factor.children().for_each(|child| multiply(summand, child)),
        }
    }
    let result = parse_expression(result).unwrap();
    let ExprKind::Sum(terms) = &result.kind else { return Vec::new() };
    let summand = |(sign, term): &(Sign, Expr)| {
        let coefficient = if *sign == Sign::Plus { 1 } else { -1 };
        let mut summand =
            Summand { coefficient, functions: Vec::new(), inside: Vec::new(), is_marked: false };
        multiply(&mut summand, term);
        summand
    };
    terms.iter().map(summand).collect()
}

/// Takes the first function out of the terms that share it. Single functions may share a bracket too.
fn bracketed(rng: &mut Rng, terms: Vec<Summand>) -> Vec<Summand> {
    let mut groups: Vec<(Vec<Polylog>, Vec<Summand>)> = Vec::new();
    for term in terms {
        let shared = term.functions[..term.functions.len() - 1].to_vec();
        match groups.iter_mut().find(|(own, _)| *own == shared) {
            Some((_, members)) => members.push(term),
            None => groups.push((shared, vec![term])),
        }
    }
    let mut summands = Vec::new();
    for (functions, mut inside) in groups {
        if inside.len() < 2 || rng.u8(..6) == 0 {
            summands.extend(inside);
            continue;
        }
        let coefficient = if rng.bool() { inside[0].coefficient.signum() } else { -1 };
        for term in &mut inside {
            term.coefficient *= coefficient;
            term.functions.drain(..functions.len());
        }
        summands.push(Summand { coefficient, functions, inside, is_marked: false });
    }
    summands
}

fn shuffle(rng: &mut Rng, summands: &mut [Summand]) {
    rng.shuffle(summands);
    for summand in summands {
        rng.shuffle(&mut summand.functions);
        shuffle(rng, &mut summand.inside);
    }
}

fn change_entry(rng: &mut Rng, summand: &mut Summand) -> Option<()> {
    let count = Some(summand.functions.len()).filter(|count| *count > 0)?;
    let row = &mut summand.functions[rng.usize(..count)].row;
    let at = rng.usize(..row.len());
    match rng.u8(..6) {
        0 if row.len() > 1 => _ = row.remove(at),
        1 => row.insert(at, 1),
        _ => row[at] += [-1, 1, 2][rng.usize(..3)],
    }
    Some(())
}

/// Makes a slip, and marks the summand that has it. For a missing term that is the bracket that lacks it.
fn spoil(rng: &mut Rng, summands: &mut Vec<Summand>, slip: Slip) -> Option<()> {
    let at = rng.usize(..summands.len());
    let has_bracket = !summands[at].inside.is_empty();
    if matches!(slip, Slip::FactorOfBracket | Slip::SignOfBracket) {
        has_bracket.then_some(())?;
    } else if has_bracket {
        summands[at].is_marked = slip == Slip::Missing;
        return spoil(rng, &mut summands[at].inside, slip);
    }
    match slip {
        Slip::Sign | Slip::SignOfBracket => summands[at].coefficient *= -1,
        Slip::Coefficient => {
            summands[at].coefficient += summands[at].coefficient.signum() * rng.i64(1..3)
        }
        Slip::Entry | Slip::FactorOfBracket => change_entry(rng, &mut summands[at])?,
        Slip::Missing => return (summands.len() > 2).then(|| drop(summands.remove(at))),
        Slip::Extra => {
            summands.insert(at, summands[at].clone());
            change_entry(rng, &mut summands[at])?;
        }
    }
    summands[at].is_marked = true;
    Some(())
}

fn function(function: &Polylog, spelling: Spelling) -> String {
    let row = Vec::from_iter(function.row.iter().map(i64::to_string)).join(",");
    let name = if function.family == Family::Li { "Li" } else { "Le" };
    let at = if function.argument == Argument::X { "x" } else { "1-x" };
    match spelling {
        Spelling::Short if at == "x" => format!("{name}({row})"),
        Spelling::Plain | Spelling::Short => format!("{name}({row})({at})"),
        Spelling::Latex => format!(r"\operatorname{{{name}}}_{{({row})}}({at})"),
    }
}

/// Appends a sum to the text, and notes where its marked summand stands.
fn write(
    summands: &[Summand],
    spelling: Spelling,
    text: &mut String,
    marked: &mut Option<Range<usize>>,
) {
    let (times, brackets) = match spelling {
        Spelling::Plain => ("*", ["(", ")"]),
        Spelling::Short => ("·", ["[", "]"]),
        Spelling::Latex => (r" \cdot ", [r"\left[", r"\right]"]),
    };
    for (index, summand) in summands.iter().enumerate() {
        let sign = if summand.coefficient < 0 { Sign::Minus } else { Sign::Plus };
        let start = text.len();
        text.push_str(if index % 5 == 4 { "\n " } else { "" });
        text.push_str(sign.before_summand(index == 0));
        let size = summand.coefficient.abs();
        let number = (size != 1).then(|| size.to_string());
        let functions = summand.functions.iter().map(|factor| function(factor, spelling));
        let bracket = (!summand.inside.is_empty()).then(|| brackets[0].to_owned());
        text.push_str(
            &Vec::from_iter(number.into_iter().chain(functions).chain(bracket)).join(times),
        );
        if !summand.inside.is_empty() {
            write(&summand.inside, spelling, text, marked);
            text.push_str(brackets[1]);
        }
        if summand.is_marked {
            *marked = Some(start..text.len());
        }
    }
}

/// A problem with one slip, and where that stands. `None` if the slip does not fit the result.
fn problem(rng: &mut Rng, round: usize, slip: Slip) -> Option<(String, Option<Range<usize>>)> {
    let integrand = integrand(rng, round % 32);
    let row = [Position::First, Position::Second][round / 32 % 2];
    let terms = summands(&solve(&integrand, Some(row)).ok()?.result?);
    (3..=40).contains(&terms.len()).then_some(())?;
    let mut summands = if rng.u8(..3) > 0 { bracketed(rng, terms) } else { terms };
    if rng.bool() {
        shuffle(rng, &mut summands);
    }
    spoil(rng, &mut summands, slip)?;
    let spelling = [Spelling::Plain, Spelling::Short, Spelling::Latex][rng.usize(..3)];
    let (mut text, mut marked) = (format!("int {integrand}\n  = "), None);
    write(&summands, spelling, &mut text, &mut marked);
    Some((text + "\n", marked))
}

/// Whether the one error lies within the summand, and its first fix leaves nothing wrong.
fn is_placed(text: &str, summand: Option<Range<usize>>, slip: Slip) -> bool {
    let (document, never) = (Document::new(text.to_owned()), &AtomicBool::new(false));
    document.prove(never);
    let [finding] = &document.findings()[..] else { return false };
    let is_within = summand.is_none_or(|summand| {
        summand.start <= finding.span.start() && finding.span.end() <= summand.end
    });
    let actions = document.actions(finding.span, never);
    let Some(fix) = actions.first().filter(|fix| !fix.title.starts_with("Write the")) else {
        return false;
    };
    finding.code == Code::WrongResult
        && is_within
        && (slip != Slip::Missing || fix.title.starts_with("Add"))
        && check(&apply_edits(text, &fix.edits), Severity::Warning).is_empty()
}

#[test]
fn nineteen_of_twenty_single_slips_are_placed_and_mended() {
    let number =
        |name: &str| std::env::var(name).map_or(1, |value| value.parse::<usize>().unwrap());
    let (mut rng, rounds) =
        (Rng::with_seed(number("PLOG_SEED") as u64), 1_000 * number("PLOG_ROUNDS"));
    let mut counts = BTreeMap::<Slip, [usize; 2]>::new();
    for round in 0..rounds {
        // Some cases never have a bracket, and get another kind of slip.
        let attempt = |attempt: usize| {
            let slip = SLIPS[(round + attempt / 40) % SLIPS.len()];
            Some((problem(&mut rng, round, slip)?, slip))
        };
        let ((text, summand), slip) = (0..400).find_map(attempt).expect("each case has results");
        let is_placed = is_placed(&text, summand, slip);
        if !is_placed {
            println!("{slip:?} is not placed in\n{text}");
        }
        counts.entry(slip).or_default()[usize::from(!is_placed)] += 1;
    }
    println!("placed and not placed: {counts:?}");
    assert_eq!(counts.len(), SLIPS.len());
    let placed: usize = counts.values().map(|[placed, _]| placed).sum();
    assert!(100 * placed >= 95 * rounds, "{placed} of {rounds}");
}
