//! Stated facts about the standard solution. That its sum is right is tested against the defining
//! series, in the analysis crate's property tests.

use plog_calculus::Argument::{OneMinusX, X};
use plog_calculus::Family::{Le, Li};
use plog_calculus::{
    Argument, Case, Count, Factor, Family, Function, Integral, Mix, Move, Position, Row, Sign,
};

fn factor(family: Family, row: &[i64], argument: Argument) -> Factor {
    Factor { function: Function { family, argument }, row: Row::new(row).unwrap() }
}

fn over_x(first: Factor, second: Factor) -> Integral {
    Integral { sign: Sign::Plus, factors: [first, second], denominator: X }
}

fn random_integrals() -> impl Iterator<Item = Integral> {
    let mut rng = fastrand::Rng::with_seed(1);
    Case::all().flat_map(|case| [case; 20]).map(move |case| {
        let factors = case.functions.map(|function| {
            let row: Vec<i64> = (0..rng.usize(1..4)).map(|_| rng.i64(-2..4)).collect();
            factor(function.family, &row, function.argument)
        });
        Integral { sign: Sign::Plus, factors, denominator: case.denominator }
    })
}

#[test]
fn counting_agrees_with_expanding() {
    for integral in random_integrals() {
        for row in Position::BOTH.into_iter().filter(|row| integral.can_empty(*row)) {
            let steps: Vec<_> = integral.emptying(row).unwrap().collect();
            let size = integral.size(row).unwrap();
            assert_eq!(size.chain, steps.len().into(), "{integral:?}");
            assert_eq!(size.result, steps.iter().filter(|s| !s.is_cancelled()).count().into());
        }
    }
}

#[test]
fn without_splits_the_result_has_a_term_for_each_unit_of_the_row() {
    for (family, extra) in [(Li, 1), (Le, 2)] {
        let integral = over_x(factor(family, &[-2, 4, 0, 2], X), factor(family, &[9], X));
        assert_eq!(integral.size(Position::First).unwrap().result, (8 + extra).into());
        assert_eq!(integral.standard_row(), Some(Position::First));
    }
}

#[test]
fn the_choice_of_row_matters() {
    let integral = over_x(factor(Li, &[2, 3], OneMinusX), factor(Le, &[4], X));
    assert_eq!(
        Position::BOTH.map(|row| integral.size(row).unwrap().result),
        [25, 5].map(Count::from)
    );
    assert_eq!(integral.standard_row(), Some(Position::Second));
}

#[test]
fn a_tie_goes_to_the_shorter_row_and_then_the_first() {
    let choice = |a: &[i64], b: &[i64]| over_x(factor(Li, a, X), factor(Li, b, X)).standard_row();
    assert_eq!(choice(&[1, 2], &[3]), Some(Position::Second));
    assert_eq!(choice(&[1, 2], &[2, 1]), Some(Position::First));
}

#[test]
fn opposite_arguments_need_a_positive_row() {
    let choice = |a: &[i64]| over_x(factor(Li, a, OneMinusX), factor(Li, &[0], X)).standard_row();
    assert_eq!(choice(&[9, 9]), Some(Position::First));
    assert_eq!(choice(&[9, 0]), None);
}

#[test]
fn vast_solutions_are_counted_at_once() {
    let size = |entry| {
        let integral = over_x(factor(Le, &[entry], OneMinusX), factor(Le, &[2], X));
        integral.size(Position::First).unwrap().chain
    };
    // 1 + 2 + … + 2^59 terms with two rows, and one more below each of the last 2^59.
    assert_eq!(size(60).to_string(), ((1u64 << 60) - 1 + (1 << 59)).to_string());
    assert_eq!(size(1_000_000_000), Count::AtLeastTwoTo(999_999_999));
}

#[test]
fn at_one_argument_moves_keep_the_length_and_the_total() {
    for integral in random_integrals() {
        let [first, second] = integral.case().functions;
        if first != second || integral.denominator != first.argument {
            continue;
        }
        let totals = |(d, i): (&[i64], &[i64])| (d.len() + i.len(), d.iter().chain(i).sum::<i64>());
        let steps: Vec<_> = integral.emptying(Position::First).unwrap().collect();
        for step in steps.iter().filter(|step| step.by != Move::Pile) {
            assert_eq!(totals(step.term.rows()), totals(steps[0].term.rows()));
        }
    }
}

#[test]
fn the_phase_matrix_of_base_case_nine() {
    let case = over_x(factor(Li, &[1], OneMinusX), factor(Le, &[1], X)).case();
    let phases = case.phases();
    let mix = |prepended, raised| Mix { prepended, raised };
    assert_eq!(case.base().number, 9);
    assert_eq!(
        [phases.start, phases.std, phases.transfer1, phases.empty1],
        [mix(0, 1), mix(-1, 1), mix(0, -1), mix(0, -1)]
    );
}

#[test]
fn every_case_but_the_fifth_has_a_form_that_splits_in_at_most_one_phase() {
    for case in Case::all() {
        let splits = |case: Case| {
            let p = case.phases();
            [p.start, p.std, p.transfer1, p.empty1].iter().filter(|mix| mix.splits()).count()
        };
        let fewest = splits(case).min(splits(case.exchanged()));
        assert_eq!(fewest <= 1, case.base().number != 5, "{case:?}");
    }
}
