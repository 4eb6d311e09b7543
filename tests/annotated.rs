//! Files that state their own findings: the suites, the shipped examples, and the `plog` blocks of
//! the manual. A comment `expect CODE` stands on each line that gets an error or a warning, and no
//! other line gets one. An info may be expected too, but need not be.

use std::fs;
use std::path::{Path, PathBuf};

use plog_analysis::{Code, Severity, check};
use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let walk = ignore::Walk::new(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder));
    let paths = walk.flatten().map(ignore::DirEntry::into_path);
    paths.filter(|path| path.extension().is_some_and(|found| found == extension)).collect()
}

fn expected(text: &str) -> Vec<(usize, Code)> {
    let lines = text.lines().zip(1..);
    let marks = lines.filter_map(|(line, number)| Some((number, line.split_once("# expect ")?.1)));
    let codes = marks.flat_map(|(number, codes)| codes.split(' ').map(move |code| (number, code)));
    codes.map(|(number, code)| (number, Code::from_name(code).expect(code))).collect()
}

#[track_caller]
fn assert_findings(text: &str, name: &str) {
    let expected = expected(text);
    let mut findings = check(text, Severity::Info);
    let place = |finding: &plog_analysis::Finding| {
        (text[..finding.span.start()].matches('\n').count() + 1, finding.code)
    };
    findings
        .retain(|finding| finding.severity > Severity::Info || expected.contains(&place(finding)));
    let unexpected: Vec<_> = findings.iter().filter(|f| !expected.contains(&place(f))).collect();
    assert_eq!(findings.iter().map(place).collect::<Vec<_>>(), expected, "{name}: {unexpected:#?}");
}

fn plog_blocks(markdown: &str) -> Vec<String> {
    let mut blocks = Vec::new();
    let mut events = Parser::new(markdown);
    while let Some(event) = events.next() {
        if matches!(event, Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) if &*info == "plog")
        {
            let lines = events.by_ref().map_while(|event| match event {
                Event::Text(text) => Some(text.into_string()),
                _ => None,
            });
            blocks.push(lines.collect());
        }
    }
    blocks
}

#[test]
fn suites_and_examples_give_exactly_their_stated_findings() {
    let paths = [files("tests/suites", "plog"), files("docs", "plog")].concat();
    assert!(paths.len() >= 3);
    for path in paths {
        assert_findings(&fs::read_to_string(&path).unwrap(), &path.display().to_string());
    }
}

#[test]
fn the_blocks_of_the_manual_give_exactly_their_stated_findings() {
    let mut count = 0;
    for path in [files("docs", "md"), files("README.md", "md")].concat() {
        for block in plog_blocks(&fs::read_to_string(&path).unwrap()) {
            assert_findings(&block, &format!("{}\n{block}", path.display()));
            count += 1;
        }
    }
    assert!(count >= 10);
}

#[test]
fn every_code_is_explained_with_an_example_of_itself() {
    for &code in Code::ALL {
        assert!(code.summary().ends_with('.'), "{code:?}");
        let blocks = plog_blocks(code.explanation());
        let shown = blocks.iter().flat_map(|block| expected(block)).any(|(_, shown)| shown == code);
        // Bytes that are not text cannot stand in the manual.
        assert!(shown || code == Code::Encoding, "{code:?}");
    }
}
