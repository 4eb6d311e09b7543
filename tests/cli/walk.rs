//! Which files `plog check` finds, and in what order.

use crate::harness::*;

fn folder_of_slips(names: &[&str]) -> Folder {
    names.iter().fold(Folder::new(), |folder, name| folder.with(name, WRONG_SIGN))
}

fn files(folder: &Folder, args: &[&str]) -> Vec<String> {
    folder.findings(args).iter().map(|finding| finding.replace(":2:9 wrong-sign", "")).collect()
}

#[test]
fn odd_names_and_any_letter_case_are_found() {
    let found = [".notes/a.plog", "B.PLOG", "[x] {y} ő 𝑥/a b.Plog", "c.plog/d.plog"];
    let passed_over = ["a.txt", "a.plog~", ".git/a.plog", "._a.plog", ".#a.plog"];
    let folder = folder_of_slips(&[&found[..], &passed_over].concat());
    assert_eq!(files(&folder, &[]), found);
    assert_eq!(files(&folder, &["[x] {y} ő 𝑥"]), [found[2]]);
}

#[test]
fn the_order_is_that_of_the_paths_and_no_file_comes_twice() {
    let names: Vec<_> = (100..200).map(|n| format!("{}/{n}.plog", n / 10)).collect();
    let folder = folder_of_slips(&names.iter().map(String::as_str).collect::<Vec<_>>());
    assert_eq!(files(&folder, &[]), names);
    assert_eq!(files(&folder, &["19", ".", "./10/100.plog", "12"]), names);
}

#[test]
fn gitignore_counts_with_or_without_a_repository() {
    let folder = folder_of_slips(&["a.plog", "out/a.plog", "sub/x.tmp.plog", "sub/keep.tmp.plog"])
        .with(".gitignore", "/out\n*.tmp.plog\n[\n")
        .with("sub/.gitignore", "!keep.tmp.plog\n");
    assert_eq!(files(&folder, &[]), ["a.plog", "sub/keep.tmp.plog"]);
    let folder = folder.with(".git/HEAD", "");
    assert_eq!(files(&folder, &[]), ["a.plog", "sub/keep.tmp.plog"]);
    assert_eq!(files(&folder, &["sub"]), ["sub/keep.tmp.plog"]);
}

#[test]
fn a_gitignore_above_the_repository_does_not_count() {
    let folder = folder_of_slips(&["repo/a.plog"]).with(".gitignore", "*.plog\n");
    assert_eq!(files(&folder.with("repo/.git/HEAD", ""), &["repo"]), ["repo/a.plog"]);
}

#[test]
fn a_named_file_is_checked_whatever_its_name() {
    let folder = folder_of_slips(&["a.txt", "b.plog"]).with(".gitignore", "*\n");
    assert_eq!(files(&folder, &["a.txt", "b.plog"]), ["a.txt", "b.plog"]);
}

#[test]
fn finding_no_file_is_a_warning() {
    let folder = Folder::new().with("README.md", "No plog blocks here.\n");
    let run = folder.run(&["check", "--format", "json"]);
    assert_eq!((run.status, &*run.stdout), (0, "[]\n"));
    assert!(run.stderr.starts_with("warning: no file found"), "{run:?}");
    assert_eq!(folder.run(&["check", "--deny-warnings"]).status, 1);
    assert_eq!(folder.run(&["check", "--deny-warnings", "README.md"]).status, 0);
}
