//! No wrong verdict: known traps on the built command, and seeded searches for others, judged by laws and
//! by an evaluator that shares nothing with the engines. `PLOG_ROUNDS` multiplies the cases, and
//! `PLOG_SEED` chooses other ones. With `PLOG_TRACE` and `--nocapture`, each text is printed before it is put
//! to plog, which names the input of a hang or of a stack overflow.

mod forms;
mod reference;
mod search;
mod traps;

use std::collections::BTreeMap;

use search::Outcome::{self, Answered, Divergent, Proved, Refuted};
use search::text::parse;
use search::{Case, Choices, Search};

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().expect(name))
}

fn bytes(seed: u64) -> [u8; 200] {
    let mut bytes = [0; 200];
    fastrand::Rng::with_seed(seed).fill(&mut bytes);
    bytes
}

/// The stack is as large as that of the command's main thread, which a test's own is not.
fn on_large_stack(task: impl FnOnce() -> Case + Send) -> Case {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(8 << 20);
        thread.spawn_scoped(scope, task).unwrap().join().unwrap()
    })
}

/// Runs so many cases, and fails at a fault, or if an outcome has less than its share in percent. It
/// returns the forms of the language that no case had.
fn run(search: Search, quick: u64, shares: &[(Outcome, u64)]) -> Vec<&'static str> {
    let (first, count) = (setting("PLOG_SEED", 0) << 32, quick * setting("PLOG_ROUNDS", 1));
    let (mut tally, mut faults, mut unseen) = (BTreeMap::new(), 0, forms::all());
    for seed in first..first + count {
        let case = on_large_stack(|| search(&mut Choices::new(&bytes(seed))));
        for formula in &case.formulas {
            unseen = &unseen - &forms::within(&parse(formula));
        }
        match case.result {
            Ok(outcome) => *tally.entry(outcome).or_insert(0) += 1,
            Err(fault) => {
                println!("{}: {}", fault.kind, fault.text);
                faults += 1;
            }
        }
    }
    println!("{count} cases: {tally:?}");
    assert_eq!(faults, 0, "the faults are printed above");
    for (outcome, share) in shares {
        let found = tally.get(outcome).copied().unwrap_or(0);
        assert!(100 * found >= share * count, "only {found} of {count} cases are {outcome:?}");
    }
    unseen.into_iter().collect()
}

/// The same for a search that has every form. The rarer ones may be missing from a short run.
fn run_on_every_form(search: Search, quick: u64, shares: &[(Outcome, u64)]) {
    let unseen = run(search, quick, shares);
    let allowed = if quick * setting("PLOG_ROUNDS", 1) < 1500 { 8 } else { 0 };
    assert!(unseen.len() <= allowed, "no case had {unseen:?}");
}

#[test]
fn no_false_elementary_identity_is_proved_and_no_true_one_refuted() {
    run(search::elementary_claims, 150, &[(Proved, 25), (Refuted, 25)]);
}

#[test]
fn no_verdict_on_any_form_contradicts_the_oracle() {
    run_on_every_form(search::any_claims, 120, &[(Proved, 20), (Refuted, 10), (Divergent, 1)]);
}

#[test]
fn a_changed_answer_is_proved_only_if_it_is_still_right() {
    run_on_every_form(search::near_misses, 60, &[(Proved, 3), (Refuted, 5)]);
}

#[test]
fn a_formula_equals_itself() {
    run_on_every_form(search::reflexivity, 80, &[(Proved, 60)]);
}

#[test]
fn a_claim_keeps_its_verdict_inside_an_integral_or_a_sum() {
    run_on_every_form(search::wrapping, 40, &[(Proved, 20), (Refuted, 10)]);
}

#[test]
fn an_answer_is_proved_and_holds_wherever_its_integrand_is_real() {
    run(search::branched_integrands, 100, &[(Answered, 15)]);
}

#[test]
fn an_antiderivative_of_any_form_is_right_and_proved() {
    run_on_every_form(search::any_integrands, 80, &[(Answered, 20)]);
}

#[test]
fn the_derivative_of_an_elementary_function_is_never_called_non_elementary() {
    run(search::elementary_derivatives, 20, &[(Answered, 40)]);
}

#[test]
fn the_value_of_an_integral_or_a_sum_is_right_and_proved() {
    run_on_every_form(search::values, 100, &[(Answered, 20), (Divergent, 2)]);
}

#[test]
fn a_simplified_formula_is_right_and_proved() {
    run_on_every_form(search::simplify, 120, &[(Answered, 20)]);
}

#[test]
fn a_series_leaves_out_no_more_than_it_says() {
    run_on_every_form(search::series, 120, &[(Answered, 10)]);
}

#[test]
fn a_printed_number_is_the_value() {
    run_on_every_form(search::eval, 120, &[(Answered, 20)]);
}

#[test]
fn the_fuzzer_can_run_every_search_with_few_bytes() {
    for first in 0..7 {
        search::fuzz(&search::PROVER, &[first]);
        search::fuzz(&search::SOLVER, &[first]);
    }
}
