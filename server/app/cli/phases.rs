//! `plog phases`: the case of an integral and the size of its solutions, with no expansion.

use anyhow::Result;
use clap::ValueEnum;
use plog_analysis::{ChainProblem, Phases, RowPhases};
use serde_json::{Value, json};

use super::{Exit, console, report};

#[derive(clap::Args)]
pub struct Args {
    /// For example 'Li(2,3)(1-x) * Le(4)(x) / x'
    #[arg(allow_hyphen_values = true)]
    integrand: String,
    /// How to print the answer
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    /// A table
    #[default]
    Text,
    /// One object
    Json,
}

pub fn run(args: &Args) -> Result<Exit> {
    answer(&args.integrand, |problem| {
        Ok(match args.format {
            Format::Text => problem.phases().to_string(),
            Format::Json => format!("{}\n", object(&problem.phases())),
        })
    })
}

/// Prints what `ask` says of an integral that chains solve, or why there is nothing to say.
pub fn answer(
    integrand: &str,
    ask: impl FnOnce(ChainProblem) -> Result<String, String>,
) -> Result<Exit> {
    match ChainProblem::parse(integrand).map(|problem| problem.and_then(ask)) {
        Ok(Ok(text)) => console::print(&text).map(|()| Exit::Fine),
        Ok(Err(reason)) => {
            console::note(format_args!("unsupported: {reason}"));
            Ok(Exit::Findings)
        }
        Err(finding) => report::refuse_argument("integrand", integrand, finding),
    }
}

fn object(phases: &Phases) -> Value {
    // Counts are strings, as they outgrow every number type that a reader of JSON has.
    let row = |row: &RowPhases| {
        json!({
            "row": row.row,
            "matrix": row.matrix,
            "moves": row.moves,
            "result_terms": row.size.as_ref().map(|size| size.result.to_string()),
            "chain_terms": row.size.as_ref().map(|size| size.chain.to_string()),
            "standard": row.is_standard,
        })
    };
    let [exchanged, reflected, both] = &phases.forms;
    json!({
        "integrand": phases.integrand,
        "base_case": phases.base_case,
        "base_form": phases.base_form,
        "forms": { "exchanged": exchanged, "reflected": reflected, "both": both },
        "rows": phases.rows.each_ref().map(row),
    })
}
