//! Runs the real binary in a scratch folder, and holds the texts that the tests share.

use std::fs;
use std::io::{Seek, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

pub const PLOG: &str = env!("CARGO_BIN_EXE_plog");

pub const RIGHT: &str = "int Li(2) * Li(3) / x\n  (2]4) - (1]5) + (1,5)\n";
/// [`RIGHT`] with a `wrong-sign` at line 2, columns 9 to 16.
pub const WRONG_SIGN: &str = "int Li(2) * Li(3) / x\n  (2]4) + (1]5) + (1,5)\n";
/// A bare chain that stops early: a warning.
pub const UNFINISHED: &str = "(2,3]5,1) - (1,3]6,1)\n";
/// An info.
pub const EXERCISE: &str = "int Li(2) * Li(3) / x\n";

pub struct Folder(TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub bytes: Vec<u8>,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn with(self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> Self {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
        self
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn bytes(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        // The user's own ignore rules must not reach the tests.
        command.env("HOME", self.0.path()).env("XDG_CONFIG_HOME", self.0.path());
        command
    }

    pub fn run(&self, args: &[&str]) -> Run {
        Run::of(self.command(PLOG).args(args))
    }

    /// `file:line:column code` for each finding of `plog check ARGS`, infos included.
    pub fn findings(&self, args: &[&str]) -> Vec<String> {
        self.run(&[&["check", "--format", "json"], args].concat()).findings()
    }
}

/// Runs plog with this on its standard input.
pub fn pipe(input: impl AsRef<[u8]>, args: &[&str]) -> Run {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input.as_ref()).unwrap();
    file.rewind().unwrap();
    Run::of(Folder::new().command(PLOG).args(args).stdin(file))
}

pub fn plog(args: &[&str]) -> Run {
    pipe("", args)
}

impl Run {
    /// The status is -1 if a signal ended the command.
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let run = Self {
            status: output.status.code().unwrap_or(-1),
            stdout: String::from_utf8_lossy(&output.stdout).into(),
            stderr: String::from_utf8_lossy(&output.stderr).into(),
            bytes: output.stdout,
        };
        assert!(!run.stderr.contains("panicked"), "{}", run.stderr);
        run
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }

    pub fn findings(&self) -> Vec<String> {
        let describe = |it: &Value| {
            let (file, code) = (it["file"].as_str().unwrap(), it["code"].as_str().unwrap());
            format!("{}:{}:{} {code}", file.replace('\\', "/"), it["line"], it["column"])
        };
        self.json().as_array().unwrap().iter().map(describe).collect()
    }
}
