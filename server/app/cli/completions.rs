//! `plog completions`: prints a completion script for a shell.

use anyhow::Result;
use clap::CommandFactory;
use clap_complete::Shell;

use super::console::Stream;
use super::{Command, Exit};

#[derive(clap::Args)]
pub struct Args {
    shell: Shell,
}

pub fn run(args: &Args) -> Result<Exit> {
    // The generator panics on a closed pipe, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Command::command(), "plog", &mut script);
    Stream::Stdout.write(|out| out.write_all(&script))?;
    Ok(Exit::Fine)
}
