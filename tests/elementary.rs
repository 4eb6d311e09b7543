//! Elementary integrals in the product: solved, written in place, and proved.

use std::sync::atomic::AtomicBool;

use plog_analysis::{Code, Document, Severity, Span, Status, apply_edits, check, complete, solve};

#[track_caller]
fn result(integrand: &str) -> String {
    let solution = solve(integrand, None).unwrap();
    assert_eq!((solution.status, solution.chain), (Status::Solved, None), "{integrand}");
    assert_eq!(check(&solution.problem.unwrap(), Severity::Info), []);
    solution.result.unwrap()
}

#[test]
fn every_exercise_of_the_table_is_solved_and_proved() {
    let text = include_str!("suites/elementary.plog");
    let exercises = text.lines().filter(|line| line.starts_with("int ")).count();
    assert_eq!(
        check(text, Severity::Info).iter().filter(|f| f.code == Code::Unsolved).count(),
        exercises
    );
    let completed = complete(text);
    assert_eq!((completed.edits.len(), completed.refusals), (exercises, Vec::new()));
    assert_eq!(check(&apply_edits(text, &completed.edits), Severity::Info), []);
}

#[test]
fn solve_has_three_outcomes() {
    assert_eq!(result("x*exp(x)"), "(x - 1)*exp(x)");
    assert_eq!(result("x*cos(y) dy"), "x*sin(y)");
    for (integrand, status, cause) in [
        ("exp(x^2)", Status::NonElementary, "Risch differential equation"),
        ("log(x)/(1+x^2)", Status::NonElementary, "limited integration"),
        ("sqrt(1+y^3) dy", Status::NonElementary, "Chebyshev"),
        ("sqrt(y+exp(y)) dy", Status::Unsupported, "radical of y"),
        ("sin(x)^100000", Status::Unsupported, "degree limit"),
    ] {
        let solution = solve(integrand, None).unwrap();
        assert_eq!((solution.status, solution.result), (status, None));
        assert!(solution.reason.unwrap().contains(cause), "{integrand}");
    }
}

#[test]
fn of_two_integrators_the_simpler_answer_is_given() {
    assert_eq!(result("log(1-x)/(1-x)"), "-log(1 - x)^2/2");
    assert_eq!(result("1/x"), "log(abs(x))");
    assert_eq!(result("log(1-x)/x"), "-Li(2)(x)");
}

#[test]
fn the_actions_write_the_answer() {
    let first_action = |text: &str, at: usize| {
        let actions = Document::new(text.to_owned()).actions(Span::at(at), &AtomicBool::new(false));
        apply_edits(text, &actions[0].edits)
    };
    assert_eq!(first_action("int tg(x)^2\n", 5), "int tg(x)^2\n  = tan(x) - x\n");
    assert_eq!(first_action("int sin(x)\n  = cos(x)\n", 16), "int sin(x)\n  = -cos(x)\n");
}

#[test]
fn a_refutation_names_a_point_and_both_values() {
    let label = |text| check(text, Severity::Error).remove(0).label.unwrap();
    assert_eq!(
        label("int 2y dy\n = y^3"),
        "at y = 7/10 the integrand is 1.4000000, but the derivative is 1.4700000"
    );
    assert_eq!(
        label("identity pi = 22/7"),
        "the left side is 3.1415927, but the right side is 3.1428571"
    );
}
