//! The verdict of `plog check`, and its exit status.

use std::fs::File;

use plog_analysis::MAX_TEXT_BYTES;

use crate::harness::*;

#[test]
fn the_exit_status_follows_the_worst_finding() {
    for (text, status, denying) in
        [("", 0, 0), (RIGHT, 0, 0), (EXERCISE, 0, 0), (UNFINISHED, 0, 1), (WRONG_SIGN, 1, 1)]
    {
        for format in ["text", "short", "json", "github", "sarif"] {
            let args = ["check", "-", "--format", format, "--deny-warnings"];
            assert_eq!(pipe(text, &args[..4]).status, status, "{format}: {text}");
            assert_eq!(pipe(text, &args).status, denying, "{format}: {text}");
        }
    }
}

#[test]
fn infos_appear_in_json_only() {
    let folder = Folder::new().with("a.plog", EXERCISE);
    assert_eq!(folder.run(&["check", "--format", "json"]).json()[0]["code"], "unsolved");
    for format in ["text", "short", "github"] {
        assert_eq!(folder.run(&["check", "--format", format]).stdout, "");
    }
    let sarif = folder.run(&["check", "--format", "sarif"]).json();
    assert_eq!(sarif["runs"][0]["results"], serde_json::json!([]));
}

#[test]
fn the_summary_counts_files_and_findings() {
    let folder = Folder::new().with("a.plog", RIGHT);
    assert_eq!(folder.run(&["check"]).stderr, "Checked 1 file: all is well.\n");
    let folder = folder.with("b.plog", WRONG_SIGN.repeat(2)).with("c.plog", UNFINISHED);
    assert_eq!(folder.run(&["check"]).stderr, "Checked 3 files: 2 errors and 1 warning.\n");
}

#[test]
fn standard_input_can_be_named() {
    let args = ["check", "-", "--format", "json", "--stdin-filename", "notes.md"];
    assert_eq!(pipe(WRONG_SIGN, &args[..4]).findings(), ["<stdin>:2:9 wrong-sign"]);
    let markdown = format!("Text\n```plog\n{WRONG_SIGN}```\n");
    assert_eq!(pipe(markdown, &args).findings(), ["notes.md:4:9 wrong-sign"]);
}

#[test]
fn a_file_that_cannot_be_read_does_not_stop_the_others() {
    let folder = Folder::new().with("z.plog", WRONG_SIGN);
    let run = folder.run(&["check", "--format", "json", "missing.plog", "z.plog"]);
    assert_eq!(run.findings(), ["z.plog:2:9 wrong-sign"]);
    assert!(run.stderr.starts_with("error: cannot read missing.plog: "), "{run:?}");
    assert_eq!(run.status, 2);
}

#[test]
fn a_file_past_the_size_limit_gets_a_limit_finding() {
    let folder = Folder::new().with("b.plog", WRONG_SIGN);
    File::create(folder.path("a.plog")).unwrap().set_len(MAX_TEXT_BYTES as u64 + 1).unwrap();
    assert_eq!(folder.findings(&[]), ["a.plog:1:1 limit", "b.plog:2:9 wrong-sign"]);
}

#[test]
fn deep_nesting_is_refused_and_the_rest_is_checked() {
    let deep = format!("int {}x{}\n{WRONG_SIGN}", "(".repeat(200_000), ")".repeat(200_000));
    // Two files, so that the pool's threads are tried as well as the first one.
    let folder = Folder::new().with("a.plog", &deep).with("b.plog", &deep);
    for (args, files) in [(&["a.plog"][..], 1), (&[], 2)] {
        let findings = folder.findings(args);
        assert_eq!(findings.len(), 2 * files, "{findings:?}");
        assert!(findings[0].starts_with("a.plog:1:") && findings[0].ends_with(" limit"));
        assert_eq!(findings[1], "a.plog:3:9 wrong-sign");
    }
}

#[test]
fn wrong_usage_exits_with_2() {
    for args in [&[][..], &["chek"], &["check", "--format", "xml"], &["complete"], &["solve"]] {
        let run = plog(args);
        assert_eq!((run.status, &*run.stdout), (2, ""), "{args:?}");
        assert!(run.stderr.contains("--help"), "{run:?}");
    }
}
