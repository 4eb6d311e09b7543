//! `plog identity`: the identity that comes of emptying each row in turn.

use anyhow::Result;

use super::{Exit, phases};

#[derive(clap::Args)]
pub struct Args {
    /// For example 'Li(2) * Li(3) / x'
    #[arg(allow_hyphen_values = true)]
    integrand: String,
}

pub fn run(args: &Args) -> Result<Exit> {
    phases::answer(&args.integrand, |problem| Ok(problem.identity()? + "\n"))
}
