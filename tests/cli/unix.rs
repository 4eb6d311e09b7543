//! Links, permissions, pipes and signals.

use std::ffi::OsStr;
use std::fs::{self, Permissions};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};

use crate::harness::*;

fn shell(folder: &Folder, script: &str) -> Run {
    Run::of(folder.command("sh").args(["-c", script, PLOG]))
}

#[test]
fn fix_keeps_permissions_and_symbolic_links() {
    let folder = Folder::new().with("real/a.plog", WRONG_SIGN);
    fs::set_permissions(folder.path("real/a.plog"), Permissions::from_mode(0o751)).unwrap();
    symlink("real/a.plog", folder.path("link.plog")).unwrap();
    assert_eq!(folder.run(&["check", "--fix", "link.plog"]).status, 0);
    assert!(folder.path("link.plog").is_symlink());
    assert_eq!(folder.text("real/a.plog"), RIGHT);
    assert_eq!(folder.path("real/a.plog").metadata().unwrap().mode() & 0o7777, 0o751);
}

#[test]
fn fix_keeps_hard_links() {
    let folder = Folder::new().with("a.plog", WRONG_SIGN);
    fs::hard_link(folder.path("a.plog"), folder.path("b.plog")).unwrap();
    assert_eq!(folder.run(&["check", "--fix"]).status, 0);
    assert_eq!(folder.text("b.plog"), RIGHT);
    assert_eq!(folder.path("a.plog").metadata().unwrap().nlink(), 2);
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 2);
}

#[test]
fn a_rewrite_that_is_cut_short_leaves_the_file_whole() {
    let text = WRONG_SIGN.repeat(200);
    let folder = Folder::new().with("a.plog", &text);
    // Past one block, a write first ends the process with a signal, as Ctrl-C would. With the
    // signal ignored it fails, as on a full disk.
    assert_eq!(shell(&folder, r#"ulimit -c 0; ulimit -f 1; exec "$0" check --fix"#).status, -1);
    assert_eq!(folder.text("a.plog"), text);
    let run = shell(&folder, r#"trap '' XFSZ; ulimit -f 1; exec "$0" check --fix"#);
    assert!(run.status == 2 && run.stderr.contains("cannot write a.plog"), "{}", run.stderr);
    assert_eq!(folder.text("a.plog"), text);
}

#[test]
fn a_closed_pipe_ends_a_command_quietly_with_its_verdict() {
    let folder = Folder::new().with("a.plog", WRONG_SIGN).with("b.plog", UNFINISHED);
    for (args, status) in [
        (&["check", "--format", "short"][..], 1),
        (&["check", "--format", "json"], 1),
        (&["check", "--format", "sarif"], 1),
        (&["check", "--diff"], 1),
        (&["check"], 1),
        (&["complete", "b.plog"], 0),
        (&["solve", "Li(2) * Li(3) / x"], 0),
        (&["explain", "syntax"], 0),
        (&["completions", "bash"], 0),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = folder.command(PLOG);
        command.args(args).stdout(writer.try_clone().unwrap()).stderr(writer);
        assert_eq!(command.status().unwrap().code(), Some(status), "{args:?}");
    }
}

#[test]
fn the_walk_follows_links_to_files_only_and_opens_no_pipe() {
    let folder = Folder::new().with("a.txt", WRONG_SIGN);
    symlink("a.txt", folder.path("a.plog")).unwrap();
    symlink(".", folder.path("loop")).unwrap();
    symlink("nowhere", folder.path("broken.plog")).unwrap();
    let run = shell(&folder, r#"mkfifo pipe.plog && exec "$0" check --format json"#);
    assert_eq!(run.findings(), ["a.plog:2:9 wrong-sign"]);
    assert!(run.status == 2 && run.stderr.contains("cannot read broken.plog"), "{run:?}");
}

#[test]
fn a_line_end_in_a_name_starts_no_line_of_output() {
    let folder = Folder::new().with("a\n::error::b.plog", WRONG_SIGN);
    for format in ["short", "github"] {
        assert_eq!(folder.run(&["check", "--format", format]).stdout.lines().count(), 1);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_name_that_is_not_utf8_is_checked_and_fixed() {
    let name = OsStr::from_bytes(b"f\xFCzet/a.plog");
    let folder = Folder::new().with(name, WRONG_SIGN);
    assert_eq!(folder.findings(&[]), ["f\u{FFFD}zet/a.plog:2:9 wrong-sign"]);
    folder.run(&["check", "--fix"]);
    assert_eq!(fs::read_to_string(folder.path(name)).unwrap(), RIGHT);
}
