//! A document that is edited always has the findings of a fresh check.

use std::sync::atomic::AtomicBool;

use fastrand::Rng;
use plog_analysis::{Document, HintOptions, Severity, Span, apply_edits, check, complete, fix};

use crate::rounds;

const SUITES: [&str; 3] = [
    include_str!("../../../../tests/suites/worked.plog"),
    include_str!("../../../../tests/suites/slips.plog"),
    include_str!("../../../../tests/suites/pasted.plog"),
];

const PIECES: [&str; 32] = [
    "",
    "",
    "\n",
    "\n\n",
    "\r",
    "\r\n",
    " ",
    "#",
    "(",
    ")",
    "]",
    "[",
    "-",
    "+",
    ",",
    ";",
    "=",
    "1",
    "0",
    "...",
    "int ",
    "use ",
    "compact",
    "identity ",
    "moves ",
    "(1]2)",
    "{",
    "}",
    r"\frac",
    r"\\",
    "⌋",
    "𝑥",
];

#[test]
fn findings_after_edits_equal_those_of_a_fresh_check() {
    let (mut rng, never) = (Rng::with_seed(8), AtomicBool::new(false));
    for _ in 0..rounds(60) {
        let mut document = Document::new(SUITES[rng.usize(..3)].to_owned());
        for _ in 0..40 {
            let text = document.text();
            let start = text.floor_char_boundary(rng.usize(..=text.len()));
            let end = text.floor_char_boundary(start + [0, 0, 1, 3, 40][rng.usize(..5)]);
            document.edit(Span::new(start, end), PIECES[rng.usize(..PIECES.len())]);
            document.prove(&never);

            let text = document.text();
            assert_eq!(document.findings(), check(text, Severity::Info), "{text}");
            let fresh = Document::new(text.to_owned());
            assert!(
                document.parts().map(|part| part.block).eq(fresh.parts().map(|part| part.block)),
                "{text}"
            );
            let (all, options) = (Span::new(0, text.len()), HintOptions::default());
            assert_eq!(document.hints(all, options), fresh.hints(all, options), "{text}");
            for action in document.actions(Span::at(start), &never) {
                assert_ne!(apply_edits(text, &action.edits), text, "{action:?}");
            }
        }
        let text = document.text();
        let errors = |text: &str| check(text, Severity::Error).len();
        assert!(errors(&apply_edits(text, &complete(text).edits)) <= errors(text), "{text}");
        let fixed = apply_edits(text, &fix(text));
        assert_eq!(fix(&fixed), [], "{text}");
    }
}
