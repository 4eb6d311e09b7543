//! The output formats of `plog check`.

use serde_json::json;

use crate::harness::*;

fn output(name: &str, text: &str, format: &str) -> Run {
    Folder::new().with(name, text).run(&["check", "--format", format])
}

#[test]
fn text_underlines_the_term() {
    let stdout = output("a.plog", WRONG_SIGN, "text").stdout;
    let lines: Vec<_> = stdout.lines().collect();
    assert!(lines[0].starts_with("error[wrong-sign]: "), "{stdout}");
    assert_eq!(lines[1], " --> a.plog:2:9");
    let source = lines.iter().position(|&line| line == "2 |   (2]4) + (1]5) + (1,5)").unwrap();
    assert_eq!(lines[source + 1].find("^^^^^^^"), lines[source].find("+ (1]5)"), "{stdout}");
}

#[test]
fn text_is_coloured_only_on_request_or_at_a_terminal() {
    let folder = Folder::new().with("a.plog", WRONG_SIGN);
    assert!(!folder.run(&["check"]).stdout.contains('\x1b'));
    let forced = Run::of(folder.command(PLOG).arg("check").env("CLICOLOR_FORCE", "1"));
    assert!(forced.stdout.contains("\x1b["));
}

#[test]
fn control_characters_of_the_file_do_not_reach_the_terminal() {
    let text = WRONG_SIGN.replace("(1,5)", "(1,5) # \x1b[2J\x07") + "int \x1b[2J\n";
    for format in ["text", "short"] {
        let stdout = output("a.plog", &text, format).stdout;
        assert!(stdout.contains("wrong-sign") && stdout.contains("syntax"));
        assert!(!stdout.contains(['\x1b', '\x07']), "{stdout:?}");
    }
}

#[test]
fn text_shows_only_a_part_of_a_huge_line() {
    let gap = "\u{A0}".repeat(100_000);
    let text = format!("int Li(2) * Li(3) / x\n(2]4){gap}+ (1]5){gap}+ (1,5)\n");
    let stdout = output("a.plog", &text, "text").stdout;
    assert!(stdout.contains("a.plog:2:100006") && stdout.contains("+ (1]5)"), "{stdout}");
    assert!(stdout.contains('…') && stdout.len() < 2000);
}

#[test]
fn text_lists_every_finding_but_draws_only_the_first_thousand() {
    let stdout = output("a.plog", &WRONG_SIGN.repeat(1002), "text").stdout;
    assert_eq!(stdout.matches("error[wrong-sign]").count(), 1002);
    assert_eq!(stdout.matches("--> a.plog").count(), 1000);
}

#[test]
fn short_is_one_line_a_finding() {
    let stdout = output("a.plog", &WRONG_SIGN.repeat(2), "short").stdout;
    let starts: Vec<_> = stdout.lines().map(|line| &line[..31]).collect();
    assert_eq!(starts, ["a.plog:2:9: error[wrong-sign]: ", "a.plog:4:9: error[wrong-sign]: "]);
}

#[test]
fn json_counts_columns_in_characters() {
    let mut findings = output("a.plog", &WRONG_SIGN.replace(']', "⌋"), "json").json();
    assert_ne!(findings[0]["message"].take().as_str().unwrap(), "");
    let expected = json!([{
        "file": "a.plog", "line": 2, "column": 9, "end_line": 2, "end_column": 16,
        "severity": "error", "code": "wrong-sign", "message": null,
    }]);
    assert_eq!(findings, expected);
    assert_eq!(output("a.plog", RIGHT, "json").stdout, "[]\n");
}

#[test]
fn github_escapes_names_and_messages() {
    let stdout = output("100%, b.plog", WRONG_SIGN, "github").stdout;
    let start = "::error file=100%25%2C b.plog,line=2,endLine=2,col=9,endColumn=16,\
                 title=plog (wrong-sign)::100%25, b.plog:2:9: ";
    assert!(stdout.starts_with(start), "{stdout}");
    assert_eq!(stdout.lines().count(), 1);
    assert!(output("a.plog", UNFINISHED, "github").stdout.starts_with("::warning file=a.plog,"));
}

#[test]
fn sarif_names_rule_place_and_uri() {
    let log = output("ő #1/a.plog", WRONG_SIGN, "sarif").json();
    assert_eq!(log["version"], "2.1.0");
    let (run, result) = (&log["runs"][0], &log["runs"][0]["results"][0]);
    assert_eq!(run["columnKind"], "unicodeCodePoints");
    assert_eq!((&result["ruleId"], &result["level"]), (&json!("wrong-sign"), &json!("error")));
    let index = result["ruleIndex"].as_u64().unwrap() as usize;
    assert_eq!(run["tool"]["driver"]["rules"][index]["id"], "wrong-sign");
    let expected = json!({
        "artifactLocation": { "uri": "%C5%91%20%231/a.plog" },
        "region": { "startLine": 2, "startColumn": 9, "endLine": 2, "endColumn": 16 },
    });
    assert_eq!(result["locations"][0]["physicalLocation"], expected);
}

#[test]
fn sarif_gives_an_absolute_path_as_a_file_uri() {
    let folder = Folder::new().with("a [1].plog", WRONG_SIGN);
    let path = folder.path("a [1].plog");
    let log = folder.run(&["check", "--format", "sarif", path.to_str().unwrap()]).json();
    let uri = log.pointer("/runs/0/results/0/locations/0/physicalLocation/artifactLocation/uri");
    let uri = uri.unwrap().as_str().unwrap();
    assert!(uri.starts_with("file:///") && uri.ends_with("/a%20%5B1%5D.plog"), "{uri}");
}
