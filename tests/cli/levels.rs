//! `check --deny` and `--allow`, and the comment `# plog: allow`.

use crate::harness::*;

/// The status, and each finding as `severity[code]`.
fn check(text: &str, flags: &[&str]) -> (i32, String) {
    let run = pipe(text, &[&["check", "-", "--format", "short"], flags].concat());
    let kinds = run.stdout.lines().map(|line| line.split(": ").nth(1).unwrap());
    (run.status, kinds.collect::<Vec<_>>().join(" "))
}

#[test]
fn a_denied_code_is_an_error_in_every_format() {
    assert_eq!(check(EXERCISE, &[]), (0, "".into()));
    for (format, shown) in [
        ("text", "error[unsolved]"),
        ("short", "error[unsolved]"),
        ("json", r#""severity":"error","code":"unsolved""#),
        ("github", "::error file="),
        ("sarif", "this check denies `unsolved`"),
    ] {
        let run = pipe(EXERCISE, &["check", "-", "--deny", "shorter,unsolved", "--format", format]);
        assert!(run.status == 1 && run.stdout.contains(shown), "{run:?}");
    }
    assert_eq!(check(RIGHT, &["--deny", "unsolved"]), (0, "".into()));
    assert_eq!(check(EXERCISE, &["--deny", "shorter"]), (0, "".into()));
    let begun = format!("{EXERCISE}  (2]4) ...\n");
    let flags = ["--deny", "unsolved", "--deny", "unfinished"];
    assert_eq!(check(&begun, &flags), (1, "error[unfinished]".into()));
}

#[test]
fn an_allowed_code_is_counted_but_neither_shown_nor_fixed() {
    let commented = format!("# plog: allow wrong-sign\n{WRONG_SIGN}");
    for (text, flags) in [(WRONG_SIGN, &["--allow", "wrong-sign"][..]), (&commented, &[])] {
        let run = pipe(text, &[&["check", "-", "--fix"], flags].concat());
        assert_eq!((run.status, &*run.stdout), (0, text));
        assert!(run.stderr.contains("1 finding allowed") && !run.stderr.contains("all is well"));
    }
    let run = pipe(&commented, &["check", "-", "--fix", "--deny", "wrong-sign"]);
    assert!(run.stdout.ends_with(RIGHT), "{run:?}");
}

#[test]
fn no_comment_gets_past_a_denial() {
    let deny = ["--deny", "unsolved", "--deny-warnings"];
    for (answer, code) in [
        ("", "unsolved"),
        ("(9]9)", "wrong-start"),
        ("(2]4)", "unfinished"),
        ("= 0", "wrong-result"),
    ] {
        let text = format!("{EXERCISE}  {answer}  # plog: allow {code}, unfinished\n");
        assert_eq!(check(&text, &["--deny-warnings"]), (0, "".into()), "{text}");
        let (status, found) = check(&text, &deny);
        assert!(status == 1 && found.contains(code), "{text}{found}");
    }
    let unreadable = format!("{EXERCISE}  ? # plog: allow syntax\n");
    assert_eq!(check(&unreadable, &[]), (1, "error[syntax] warning[wrong-allow]".into()));
}

#[test]
fn a_wrong_flag_is_refused_with_its_cause() {
    for (flags, cause) in [
        (&["--deny", "shorter,unsloved"][..], "did you mean `unsolved`?"),
        (&["--allow", "zzz"], "`plog explain` lists"),
        (&["--deny", "warnings"], "--deny-warnings"),
        (&["--allow", "shorter", "--deny", "shorter"], "both --deny and --allow"),
    ] {
        let run = plog(&[&["check"], flags].concat());
        assert!(run.status == 2 && run.stderr.contains(cause), "{run:?}");
    }
}

#[test]
fn a_result_that_copies_a_hidden_slip_gets_the_error() {
    let copied =
        "int Li(2)*Li(3)/x\n  (2]4) - (1]5) + (6)\n  = Li(2)*Li(4) - Li(1)*Li(5) + Li(6)\n";
    let commented = format!("# plog: allow illegal-move\n{copied}");
    let (slip, result) = ((1, "error[illegal-move]".into()), (1, "error[wrong-result]".into()));
    assert_eq!(check(copied, &[]), slip);
    assert_eq!(check(copied, &["--allow", "wrong-sign"]), slip);
    assert_eq!(check(&commented, &["--deny", "unsolved"]), slip);
    assert_eq!(check(copied, &["--allow", "illegal-move"]), result);
    assert_eq!(check(&commented, &[]), result);

    let document = plog_analysis::Document::new(commented);
    document.prove(&false.into());
    let codes: Vec<_> = document.findings().iter().map(|finding| finding.code.name()).collect();
    assert_eq!(codes, ["wrong-result"]);

    let paper = r"\[ \int \frac{Li_2(x) Li_3(x)}{x}\,dx = (2]4) + (1]5) + (1,5)
        = Li_2(x) Li_4(x) + Li_1(x) Li_5(x) + Li_{1,5}(x) \]";
    let latex = ["--math", "--stdin-filename", "a.tex", "--allow", "wrong-sign"];
    assert_eq!(check(paper, &latex[..3]), (1, "error[wrong-sign]".into()));
    assert_eq!(check(paper, &latex), result);
    assert_eq!(check(&format!("% plog: allow wrong-sign\n{paper}"), &latex[..3]), result);
}

#[test]
fn a_line_that_follows_from_a_hidden_error_gets_its_own() {
    let text = "int x\n  = x^2*1e-3\n  = x^2*e - 3\n";
    assert_eq!(check(text, &[]), (1, "error[ambiguous]".into()));
    assert_eq!(check(text, &["--allow", "ambiguous"]), (1, "error[wrong-result]".into()));
}
