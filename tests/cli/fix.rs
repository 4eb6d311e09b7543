//! `plog check --fix` and `--diff`.

use crate::harness::*;

#[test]
fn fix_mends_the_file_and_reports_what_is_left() {
    let rest = "int Li(2) * Li(3) / x\n  (2]4) - (1]5\n";
    let folder = Folder::new().with("a.plog", [WRONG_SIGN, rest].concat());
    let run = folder.run(&["check", "--fix"]);
    assert_eq!(folder.text("a.plog"), [RIGHT, rest].concat());
    assert!(run.stdout.starts_with("error[syntax]") && !run.stdout.contains("wrong-sign"));
    assert_eq!((run.status, &*run.stderr), (1, "Checked 1 file and fixed 1: 1 error.\n"));
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 1);
}

#[test]
fn fix_solves_no_exercise_and_touches_no_file_that_it_does_not_change() {
    let folder = Folder::new().with("a.plog", EXERCISE);
    let file = std::fs::File::options().write(true).open(folder.path("a.plog")).unwrap();
    file.set_modified(std::time::UNIX_EPOCH).unwrap();
    assert_eq!(folder.run(&["check", "--fix"]).status, 0);
    assert_eq!(folder.text("a.plog"), EXERCISE);
    let modified = folder.path("a.plog").metadata().unwrap().modified().unwrap();
    assert_eq!(modified, std::time::UNIX_EPOCH);
}

#[test]
fn fix_prints_standard_input_whether_or_not_it_changed() {
    for (text, fixed) in [(WRONG_SIGN, RIGHT), (RIGHT, RIGHT), (UNFINISHED, UNFINISHED)] {
        let run = pipe(text, &["check", "--fix", "-"]);
        assert_eq!((run.status, &*run.stdout), (0, fixed));
    }
    let prose = pipe("No block.\n", &["check", "--fix", "-", "--stdin-filename", "a.md"]);
    assert_eq!(prose.stdout, "No block.\n");
}

#[test]
fn diff_prints_the_change_and_writes_nothing() {
    let folder = Folder::new().with("a.plog", WRONG_SIGN).with("b.plog", RIGHT);
    let diff = "--- a.plog\n+++ a.plog\n@@ -1,2 +1,2 @@\n int Li(2) * Li(3) / x\n\
                -  (2]4) + (1]5) + (1,5)\n+  (2]4) - (1]5) + (1,5)\n";
    for args in [&["check", "--diff"][..], &["check", "--diff", "--fix"]] {
        let run = folder.run(args);
        assert_eq!((run.status, &*run.stdout), (1, diff));
        assert_eq!(folder.text("a.plog"), WRONG_SIGN);
    }
    let run = folder.run(&["check", "--diff", "b.plog"]);
    assert_eq!((run.status, &*run.stdout), (0, ""));
}

#[test]
fn a_diff_has_the_files_own_bytes_and_only_lf_ends_its_lines() {
    let text =
        |sign: &str| [b"\xEF\xBB\xBF# \xE9\r(2]4) ", sign.as_bytes(), b" (1]5) + (1,5)\r"].concat();
    let folder = Folder::new().with("a b.plog", text("+"));
    let header = b"--- a b.plog\t\n+++ a b.plog\t\n@@ -1 +1 @@\n";
    let end = b"\n\\ No newline at end of file\n";
    let expected = [&header[..], b"-", &text("+"), end, b"+", &text("-"), end].concat();
    assert_eq!(folder.run(&["check", "--diff"]).bytes, expected);
}
