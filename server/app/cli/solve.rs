//! `plog solve`: integrates one integrand.

use anyhow::Result;
use clap::ValueEnum;
use plog_analysis::internal::{Decimal, decimal_value};
use plog_analysis::isolate::Task;
use plog_analysis::{Expression, FullSolution, Position, Span, Status, System};
use serde::Serialize;
use serde_json::json;

use super::Exit;
use super::console;
use super::{render, report};

#[derive(clap::Args)]
pub struct Args {
    /// For example 'Li(2,3) * Li(4,1) / x', 'int_0^1 log(x)*Li(2)' or 'sum_(n=1)^oo H(n)/n^2'
    #[arg(allow_hyphen_values = true)]
    integrand: String,
    /// Which factor's row to empty [default: the one that gives fewer terms]
    #[arg(long, value_enum, value_name = "ROW")]
    empty: Option<Row>,
    /// How to print the answer
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, ValueEnum)]
enum Row {
    First,
    Second,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    /// A whole problem that `plog check` accepts
    #[default]
    Plog,
    /// One object, with the status, the result and the chain
    Json,
    /// The result alone, for Mathematica with the HPL package
    Mathematica,
    /// The result alone, for GiNaC and its shell ginsh
    Ginac,
    /// The problem, as a document for pdflatex
    Latex,
    /// The problem, as one page that needs no other file
    Html,
}

pub fn run(args: &Args) -> Result<Exit> {
    let empty = args.empty.map(|row| match row {
        Row::First => Position::First,
        Row::Second => Position::Second,
    });
    let solve = || plog_analysis::solve_fully(&args.integrand, empty);
    let Some(solution) = Task::Compute.run(&args.integrand, solve) else {
        let failure = Task::Compute.finding(Span::new(0, args.integrand.len()));
        if matches!(args.format, Format::Json) {
            let reason = failure.full_message("; ");
            let status = Status::Unsupported.name();
            let object =
                json!({ "status": status, "result": null, "chain": null, "reason": reason });
            console::print(&object.to_string())?;
        }
        return report::refuse_argument("integrand", &args.integrand, failure);
    };
    let full = match solution {
        Ok(full) => full,
        Err(finding) => return report::refuse_argument("integrand", &args.integrand, finding),
    };
    let solution = &full.solution;
    match (args.format, &solution.result) {
        (Format::Mathematica, Some(result)) => return export(result, &full, System::Mathematica),
        (Format::Ginac, Some(result)) => return export(result, &full, System::Ginac),
        _ => {}
    }
    let decimal = || decimal_value(&args.integrand, solution.result.as_deref());
    let decimal = Task::Compute.run(&args.integrand, decimal).flatten();
    let typeset = |problem, format| render::print("Solution", &[problem], format);
    match (args.format, solution.problem.as_deref().filter(|_| solution.result.is_some())) {
        (Format::Json, _) => console::print(&json(&full, decimal.as_ref())?)?,
        (Format::Plog, Some(problem)) => console::print(problem)?,
        (Format::Latex, Some(problem)) => typeset(problem, render::Format::Latex)?,
        (Format::Html, Some(problem)) => typeset(problem, render::Format::Html)?,
        _ => {
            let reason = solution.reason.as_deref().unwrap_or("there is no answer");
            console::note(format_args!("{}: {reason}", full.status_name()));
        }
    }
    if let Some(decimal) = decimal.filter(|_| matches!(args.format, Format::Plog)) {
        console::note(format_args!("note: {}", decimal.in_words()));
    }
    Ok(Exit::fine_if(solution.result.is_some()))
}

fn export(result: &str, full: &FullSolution, system: System) -> Result<Exit> {
    if let Some([low, high]) = &full.interval {
        console::note(format_args!("note: this result holds between {low} and {high}"));
    }
    let text = Expression::parse(result)
        .map_err(|finding| finding.message)
        .and_then(|result| result.export(system).map_err(|refusal| refusal.to_string()));
    match &text {
        Ok(text) => console::print(text)?,
        Err(reason) => console::note(format_args!("the result cannot be exported: {reason}")),
    }
    Ok(Exit::fine_if(text.is_ok()))
}

fn json(full: &FullSolution, decimal: Option<&Decimal>) -> serde_json::Result<String> {
    #[derive(Serialize)]
    struct Object<'a> {
        status: &'a str,
        result: Option<&'a str>,
        chain: Option<&'a str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        reason: Option<&'a str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        interval: Option<&'a [String; 2]>,
        #[serde(skip_serializing_if = "Option::is_none")]
        decimal: Option<&'a str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        estimate: Option<&'a str>,
    }
    let (decimal, estimate) = match decimal {
        Some(Decimal::Rounded(digits)) => (Some(digits.as_str()), None),
        Some(Decimal::Estimated(digits)) => (None, Some(digits.as_str())),
        None => (None, None),
    };
    let solution = &full.solution;
    serde_json::to_string(&Object {
        status: full.status_name(),
        interval: full.interval.as_ref(),
        decimal,
        estimate,
        result: solution.result.as_deref(),
        chain: solution.chain.as_deref(),
        reason: solution.reason.as_deref().filter(|_| solution.result.is_none()),
    })
}
