//! `plog fmt`

use crate::harness::*;

const UNTIDY: &str = "int Li(2) * Li(3) / x\n(2] 4)   -(1]5)+(1,5)\n";

#[test]
fn check_names_the_files_and_fmt_then_changes_them() {
    let folder =
        Folder::new().with("a.plog", RIGHT).with("b/c.PLOG", UNTIDY).with("d.md", "(1] 2)");
    let run = folder.run(&["fmt", "--check"]);
    assert_eq!((run.status, run.stdout.replace('\\', "/")), (1, "b/c.PLOG\n".into()));
    assert_eq!(folder.text("b/c.PLOG"), UNTIDY);

    let run = folder.run(&["fmt"]);
    assert_eq!((run.status, &*run.stderr), (0, "Changed 1 of 2 files.\n"));
    assert_eq!(folder.text("b/c.PLOG"), RIGHT);
    assert_eq!(folder.run(&["fmt", "--check"]).status, 0);
}

#[test]
fn standard_input_is_always_printed() {
    for text in [UNTIDY, RIGHT] {
        let run = pipe(text, &["fmt", "-"]);
        assert_eq!((run.status, &*run.stdout, &*run.stderr), (0, RIGHT, ""));
    }
    assert_eq!(pipe(UNTIDY, &["fmt", "-", "--check"]).status, 1);
}

#[test]
fn what_cannot_be_read_is_named_and_kept() {
    let broken = "int Li(2)*Li(3)/x\n(2] 4)-(1]5  \n";
    let run = pipe(format!("{UNTIDY}{broken}"), &["fmt", "-"]);
    assert_eq!((run.status, run.stdout), (0, format!("{RIGHT}{broken}")));
    assert!(
        run.stderr.starts_with("warning: <stdin>:4: this part is not formatted"),
        "{}",
        run.stderr
    );

    let folder = Folder::new().with("a.plog", b"int  x\0").with("b.plog", UNTIDY);
    let run = folder.run(&["fmt"]);
    assert!(run.status == 2 && run.stderr.contains("a.plog: this file is not text"), "{run:?}");
    assert_eq!((folder.text("a.plog"), folder.text("b.plog")), ("int  x\0".into(), RIGHT.into()));
}

#[test]
fn encodings_and_markdown_are_kept() {
    let utf16 = |text: &str| -> Vec<u8> {
        let text = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        text.encode_utf16().flat_map(u16::to_le_bytes).collect()
    };
    let legacy = |text: &str| [b"# \xF5\n", text.as_bytes()].concat();
    let quoted = |text: &str| {
        let lines: String = text.lines().map(|line| format!("> {line}\n")).collect();
        format!("a   b\n\n> ```plog\n{lines}> ```\n")
    };
    let folder = Folder::new()
        .with("a.plog", utf16(UNTIDY))
        .with("b.plog", legacy(UNTIDY))
        .with("c.md", quoted(UNTIDY));
    assert_eq!(folder.run(&["fmt"]).status, 0);
    assert_eq!(folder.bytes("a.plog"), utf16(RIGHT));
    assert_eq!(folder.bytes("b.plog"), legacy(RIGHT));
    assert_eq!(folder.text("c.md"), quoted(RIGHT));
}

#[test]
fn the_suites_keep_their_findings() {
    let findings = |text: &[u8]| -> Vec<_> {
        let json = pipe(text, &["check", "-", "--format", "json"]).json();
        json.as_array().unwrap().iter().map(|finding| finding["code"].clone()).collect()
    };
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/suites")).unwrap() {
        let text = std::fs::read(entry.unwrap().path()).unwrap();
        let formatted = pipe(&text, &["fmt", "-"]).bytes;
        assert_eq!(findings(&formatted), findings(&text));
        assert_eq!(pipe(&formatted, &["fmt", "-", "--check"]).status, 0);
    }
}

#[test]
fn what_solve_prints_is_formatted_already() {
    for integrand in ["Li(2)*Li(3)/x", "Le(2,3)(1-x)*Le(4,4)/x"] {
        let problem = plog(&["solve", integrand]).stdout;
        assert_eq!(pipe(&problem, &["fmt", "-"]).stdout, problem);
    }
}
