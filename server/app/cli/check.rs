//! `plog check`: reports the findings of files and folders, and mends what has one reading.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Mutex;
use std::sync::atomic::AtomicBool;

use anyhow::{Result, bail};
use plog_analysis::papers::Paper;
use plog_analysis::{Code, Levels, Severity, apply_edits};

use super::Exit;
use super::console::{self, Stream, counted, one_line};
use super::files::{self, Formulas, Input, Source};
use super::report::{Format, Report};

#[derive(clap::Args)]
pub struct Args {
    /// Files and folders, or - for standard input
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,
    /// How to print the findings
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Check the formulas of LaTeX and Markdown files too. A LaTeX document or chapter that is named needs no flag
    #[arg(long)]
    math: bool,
    /// Print infos too, such as why a formula was passed over
    #[arg(long)]
    infos: bool,
    /// Exit with status 1 on warnings too
    #[arg(long)]
    deny_warnings: bool,
    /// Report these codes as errors. No comment can then hide a finding that fails the check
    #[arg(long, value_name = "CODE", value_delimiter = ',', value_parser = code)]
    deny: Vec<Code>,
    /// Neither report nor fix these codes
    #[arg(long, value_name = "CODE", value_delimiter = ',', value_parser = code)]
    allow: Vec<Code>,
    /// Apply the fixes that have one reading, and report what is left
    #[arg(long)]
    fix: bool,
    /// Print what --fix would change, and write nothing
    #[arg(long)]
    diff: bool,
    /// The name to report for standard input; one that ends in .md means Markdown, and one in .tex LaTeX
    #[arg(long, value_name = "NAME")]
    stdin_filename: Option<PathBuf>,
}

fn code(name: &str) -> Result<Code, String> {
    let name = name.trim();
    Code::from_name(name).ok_or_else(|| match name {
        "warnings" => "there is no such code; `--deny-warnings` makes warnings fail".to_owned(),
        _ => format!("there is no such code; {}", Code::help_for(name)),
    })
}

impl Args {
    fn formulas(&self) -> Formulas {
        if self.math { Formulas::Everywhere } else { Formulas::InDocuments }
    }

    fn least_severity(&self) -> Severity {
        if self.infos { Severity::Info } else { self.format.least_severity() }
    }

    fn levels(&self) -> Result<Levels> {
        if let Some(code) = self.deny.iter().find(|code| self.allow.contains(code)) {
            bail!("`{}` is named by both --deny and --allow", code.name());
        }
        if self.allow.contains(&Code::Internal) {
            bail!("`internal` cannot be allowed: it means that a problem was not checked");
        }
        let mut levels = Levels::default();
        levels.deny = self.deny.iter().copied().collect();
        levels.allow = self.allow.iter().copied().collect();
        levels.deny_warnings = self.deny_warnings;
        Ok(levels)
    }
}

/// What became of one file.
struct CheckedFile {
    report: Report,
    /// For standard output: a diff, or standard input as fixed.
    output: Vec<u8>,
    has_fixes: bool,
    /// The errors and warnings that were left out.
    allowed: usize,
    /// If it is a document, how many of its formulas were checked, and how many passed over.
    formulas: Option<[usize; 2]>,
    /// Why the fixes could not be written.
    failure: Option<anyhow::Error>,
}

pub fn run(args: &Args) -> Result<Exit> {
    let levels = args.levels()?;
    let (inputs, mut failures) =
        files::find(&args.paths, args.stdin_filename.as_deref(), Formulas::Everywhere);
    let (inputs, left_out): (Vec<_>, Vec<_>) =
        inputs.into_iter().partition(|input| args.math || !input.needs_math());
    // The Markdown files whose formulas are not read.
    let unread = Mutex::new(BTreeSet::new());
    let mut formulas = None::<[usize; 2]>;
    let (mut reports, mut output, mut fixed, mut allowed) = (Vec::new(), Vec::new(), 0, 0);
    for result in files::in_parallel(&inputs, |input| check_one(input, args, &levels, &unread))? {
        match result {
            Ok(Some(checked)) => {
                reports.push(checked.report);
                output.extend(checked.output);
                fixed += usize::from(checked.has_fixes);
                allowed += checked.allowed;
                if let Some([more, passed]) = checked.formulas {
                    let sum = formulas.get_or_insert_default();
                    *sum = [sum[0] + more, sum[1] + passed];
                }
                failures.extend(checked.failure);
            }
            Ok(None) => {}
            Err(failure) => failures.push(failure),
        }
    }

    let prints_text = args.diff || args.fix && inputs.iter().any(Input::is_stdin);
    Stream::Stdout.write(|out| out.write_all(&output))?;
    args.format.print_run(
        &reports,
        &failures,
        if prints_text { Stream::Stderr } else { Stream::Stdout },
    )?;
    failures.iter().for_each(console::error);

    let count = |severity| reports.iter().map(|report| report.count(severity)).sum::<usize>();
    let (errors, mut warnings) = (count(Severity::Error), count(Severity::Warning));
    if reports.is_empty() && failures.is_empty() {
        files::warn_of_none(&args.paths, args.formulas());
        warnings += 1;
    } else if !reports.is_empty() && args.format == Format::Text {
        let summary =
            summary(reports.len(), [errors, warnings, allowed], fixed, args.diff, formulas);
        let can_list = formulas.is_some_and(|[_, passed]| passed > 0) && !args.infos;
        console::note(summary + if can_list { " --infos says why." } else { "" });
    }
    if args.format == Format::Text || reports.is_empty() {
        tell_of_unread(unread.into_inner().unwrap_or_default(), &left_out);
    }
    if !failures.is_empty() {
        return Ok(Exit::Failure);
    }
    let denied = args.deny_warnings && warnings > 0;
    Ok(Exit::fine_if(errors == 0 && !denied && !(args.diff && fixed > 0)))
}

/// Names a document whose formulas were not read, given such Markdown files and the files that the walk
/// left out. Of those, no more are opened than it takes to find one.
fn tell_of_unread(markdown: BTreeSet<String>, left_out: &[Input]) {
    let has_formulas = |input: &&Input| {
        input.read_for(Formulas::Everywhere).is_ok_and(|source| source.has_formulas())
    };
    let other = left_out.iter().find(has_formulas).map(Input::name);
    let names = other.into_iter().chain(markdown.first().map(String::as_str));
    let names: Vec<_> = names.map(|name| format!("`{}`", one_line(name))).collect();
    if !names.is_empty() {
        console::note(format_args!(
            "note: the formulas of documents were not read, such as those of {}; --math would check them",
            names.join(" and ")
        ));
    }
}

/// `None` for a document that the walk came upon, and that has nothing for plog.
fn check_one(
    input: &Input,
    args: &Args,
    levels: &Levels,
    unread: &Mutex<BTreeSet<String>>,
) -> Result<Option<CheckedFile>> {
    let mut source = input.read_for(args.formulas())?;
    let mut paper = source.paper(args.formulas());
    if paper.is_none()
        && source.has_formulas()
        && let Ok(mut unread) = unread.lock()
    {
        unread.insert(input.name().to_owned());
    }
    if !source.holds_plog() && paper.as_ref().is_none_or(Paper::is_empty) && !input.is_named() {
        return Ok(None);
    }
    let (mut output, mut has_fixes, mut failure) = (Vec::new(), false, None);
    let mut has_failed = false;
    let fixed =
        (args.fix || args.diff).then(|| fix(&source, paper.as_ref(), levels, &mut has_failed));
    if let Some(fixed) = fixed.flatten() {
        if args.diff {
            output = source.diff(&fixed, input.name());
        } else if !input.is_stdin() {
            failure = input.write(&source, &fixed).err();
        }
        has_fixes = failure.is_none();
        if has_fixes && !args.diff {
            source = fixed;
            paper = paper.map(|paper| paper.with_text(source.text()));
        }
    }
    if args.fix && !args.diff && input.is_stdin() {
        output = source.to_bytes()?;
    }
    let mut allowed = 0;
    let mut findings = source.findings(|text| {
        let mut judged = plog_analysis::check_with(text, args.least_severity(), levels);
        if has_failed {
            // Their places are wanted in the text as it is now.
            let mut failures = plog_analysis::fix_or_fail(text, levels).1;
            failures.retain(|failure| !judged.findings.contains(failure));
            judged.findings.extend(failures);
            judged.findings.sort_by_key(|finding| finding.span);
        }
        allowed += judged.allowed;
        judged.findings
    });
    // Those about the file as a whole do not come from the analysis.
    allowed += findings.extract_if(.., |finding| levels.allow.contains(finding.code)).count();
    let formulas = paper.map(|paper| {
        let tally = paper.check(args.least_severity(), levels);
        allowed += tally.allowed;
        findings.extend(tally.findings);
        findings.sort_by_key(|finding| finding.span.start());
        [tally.checked, tally.passed_over]
    });
    let report = Report::new(input, source.text(), findings);
    Ok(Some(CheckedFile { report, output, has_fixes, allowed, formulas, failure }))
}

fn fix(
    source: &Source,
    paper: Option<&Paper>,
    levels: &Levels,
    has_failed: &mut bool,
) -> Option<Source> {
    let edited =
        paper.and_then(|paper| source.edited(&paper.fixes(levels, &AtomicBool::new(false))));
    let rewritten = edited.as_ref().unwrap_or(source).rewritten(|text| {
        let (edits, failures) = plog_analysis::fix_or_fail(text, levels);
        *has_failed |= !failures.is_empty();
        apply_edits(text, &edits)
    });
    rewritten.or(edited)
}

fn summary(
    files: usize,
    [errors, warnings, allowed]: [usize; 3],
    fixed: usize,
    dry_run: bool,
    formulas: Option<[usize; 2]>,
) -> String {
    let is_partial =
        allowed > 0 || formulas.is_some_and(|[checked, passed]| checked == 0 || passed > 0);
    let mut found = match (errors, warnings) {
        (0, 0) if is_partial => "nothing to report".to_owned(),
        (0, 0) => "all is well".to_owned(),
        (_, 0) => counted(errors, "error"),
        (0, _) => counted(warnings, "warning"),
        _ => format!("{} and {}", counted(errors, "error"), counted(warnings, "warning")),
    };
    if allowed > 0 {
        found += &format!(", with {} allowed", counted(allowed, "finding"));
    }
    let files = counted(files, "file");
    let sentence = match fixed {
        0 => format!("Checked {files}: {found}."),
        _ if dry_run => format!("Checked {files}: {found}. --fix would change {fixed}."),
        _ => format!("Checked {files} and fixed {fixed}: {found}."),
    };
    let tally = |[checked, passed]: [usize; 2]| {
        format!(" {} checked, {passed} passed over.", counted(checked, "formula"))
    };
    sentence + &formulas.map(tally).unwrap_or_default()
}
