//! The plog blocks of Markdown files.

use crate::harness::*;

/// A block whose opening fence has `first` before it, and whose other lines have `margin`.
fn block(text: &str, first: &str, margin: &str) -> String {
    let lines: String = text.lines().map(|line| format!("{margin}{line}\n")).collect();
    format!("# Title\n\n{first}```plog\n{lines}{margin}```\n\nAfter.\n")
}

const MARGINS: [(&str, &str); 7] = [
    ("", ""),
    ("  ", "  "),
    ("- ", "  "),
    ("10. ", "    "),
    ("-\t", "\t"),
    ("> ", "> "),
    ("> - > ", ">   > "),
];

#[test]
fn findings_and_fixes_are_at_their_true_places() {
    for (first, margin) in MARGINS {
        for end in ["\n", "\r\n", "\r"] {
            let markdown = |text| block(text, first, margin).replace('\n', end);
            let folder = Folder::new().with("a.md", markdown(WRONG_SIGN));
            let expected = format!("a.md:5:{} wrong-sign", 9 + margin.len());
            assert_eq!(folder.findings(&[]), [expected], "{margin:?} {end:?}");
            assert_eq!(folder.run(&["check", "--fix"]).status, 0);
            assert_eq!(folder.text("a.md"), markdown(RIGHT));
        }
    }
}

#[test]
fn lines_that_complete_adds_stay_inside_the_list_or_quote() {
    let completed = pipe(EXERCISE, &["complete", "-"]).stdout;
    assert!(completed.lines().count() > 1);
    for (first, margin) in MARGINS {
        let folder = Folder::new().with("a.md", block(EXERCISE, first, margin));
        assert_eq!(folder.run(&["complete", "a.md"]).stdout, block(&completed, first, margin));
    }
}

#[test]
fn only_plog_fences_are_read() {
    for (open, close, is_read) in [
        ("~~~plog", "~~~", true),
        ("```` PLOG title=\"a\"", "````", true),
        ("```{.plog}", "```", true),
        ("```plog", "", true),
        ("```plog ignore", "```", false),
        ("```plogs", "```", false),
        ("```", "```", false),
        ("````markdown\n```plog", "```\n````", false),
        ("<!--\n```plog", "```\n-->", false),
    ] {
        let folder = Folder::new().with("a.markdown", format!("{open}\n{WRONG_SIGN}{close}"));
        assert_eq!(folder.findings(&[]).len(), usize::from(is_read), "{open}");
    }
}

#[test]
fn each_block_stands_alone() {
    let markdown = "```plog\nuse Le\n```\n```plog\n```\n```plog\n(1]3) - (1,3)\n```\n";
    // As Le, the chain would still owe its pile.
    assert_eq!(Folder::new().with("a.md", markdown).findings(&[]), [""; 0]);
}

#[test]
fn prose_may_be_in_a_legacy_code_page() {
    let markdown =
        |text: &str| [b"Ki\xFCr\xEDt\xE9s\n```plog\n", text.as_bytes(), b"```\n"].concat();
    let folder = Folder::new().with("a.md", markdown(WRONG_SIGN));
    assert_eq!(folder.findings(&[]), ["a.md:4:9 wrong-sign"]);
    folder.run(&["check", "--fix"]);
    assert_eq!(folder.bytes("a.md"), markdown(RIGHT));
}
