//! Right chains are right by the series, and the checker knows them.

use fastrand::Rng;
use plog_analysis::{Code, Document, Severity, apply_edits, check, complete, print, solve};
use plog_calculus::Term;

use crate::generate::{Hand, Worked, integrals};
use crate::series::Series;
use crate::{codes, faults, rounds};

/// The products that the checker takes the terms of the text's last problem for.
pub fn terms_as_read(text: &str) -> Vec<Term> {
    let document = Document::new(text.to_owned());
    let part = document.parts().next_back().unwrap();
    (0..).map_while(|index| part.term(index)).map(|term| term.to_term()).collect()
}

#[test]
fn the_solvers_sum_differentiates_back_to_the_integrand() {
    let (mut rng, mut series) = (Rng::with_seed(1), Series::default());
    for (integral, row) in integrals(&mut rng, rounds(6), 60) {
        let steps: Vec<_> = integral.emptying(row).unwrap().collect();
        let result = || steps.iter().filter(|step| !step.is_cancelled()).map(|step| &step.term);
        assert!(
            series.is_antiderivative(steps.iter().map(|step| &step.term), &integral),
            "{integral:?}"
        );
        assert!(series.is_antiderivative(result(), &integral), "{integral:?}");
        assert!(!series.is_antiderivative(result().skip(1), &integral), "{integral:?}");
    }
}

#[test]
fn check_accepts_what_solve_prints() {
    let mut rng = Rng::with_seed(2);
    for (integral, row) in integrals(&mut rng, rounds(10), 300) {
        let solution = solve(&print::integrand(&integral, rng.bool()), Some(row)).unwrap();
        let problem = solution.problem.unwrap();
        assert_eq!(check(&problem, Severity::Error), [], "{problem}");
    }
}

#[test]
fn every_legal_chain_is_accepted_in_any_order() {
    let mut rng = Rng::with_seed(3);
    for (integral, row) in integrals(&mut rng, rounds(40), 400) {
        let detours = rng.usize(..4);
        let worked = Worked::new(&mut rng, integral, row, detours).reordered(&mut rng);
        let text = Hand::random(&mut rng).write(&worked.integral, &worked.terms);
        assert_eq!(faults(&text), [], "{text}");
    }
}

#[test]
fn any_prefix_is_only_unfinished_and_completes_to_a_right_sum() {
    let (mut rng, mut series) = (Rng::with_seed(4), Series::default());
    for (round, (integral, row)) in integrals(&mut rng, rounds(20), 60).into_iter().enumerate() {
        let detours = rng.usize(..3);
        let worked = Worked::new(&mut rng, integral, row, detours).reordered(&mut rng);
        let prefix = &worked.terms[..rng.usize(..worked.terms.len())];
        let text = Hand::random(&mut rng).write(&worked.integral, prefix);
        assert!(codes(&faults(&text)).iter().all(|code| *code == Code::Unfinished), "{text}");

        let completed = complete(&text);
        assert_eq!(completed.refusals, [], "{text}");
        let done = apply_edits(&text, &completed.edits);
        assert!(done.starts_with(text.trim_end()), "{text}\n{done}");
        assert_eq!(faults(&done), [], "{done}");
        if round % 4 == 0 {
            assert!(
                series.is_antiderivative(terms_as_read(&done).iter(), &worked.integral),
                "{done}"
            );
        }
    }
}

#[test]
fn a_chain_without_its_cancelling_pairs_gets_only_warnings() {
    let mut rng = Rng::with_seed(5);
    for (integral, row) in integrals(&mut rng, rounds(10), 60) {
        let steps = integral.emptying(row).unwrap().filter(|step| !step.is_cancelled());
        let node = |step: plog_calculus::Step| crate::generate::Node {
            term: step.term,
            mark: step.emptied,
            parent: None,
        };
        let terms: Vec<_> = steps.map(node).collect();
        let text = Hand::random(&mut rng).write(&integral, &terms);
        assert!(
            codes(&faults(&text)).iter().all(|code| *code == Code::OmittedPair),
            "{text}\n{:#?}",
            faults(&text)
        );
    }
}
