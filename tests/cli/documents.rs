//! `plog check --math`, and whole LaTeX documents.

use crate::harness::{Folder, pipe};

const SLIP: &str = r"$\zeta(2) = \pi^2/8$";

fn document(body: &str) -> String {
    format!("\\documentclass{{article}}\n\\begin{{document}}\n{body}\n\\end{{document}}\n")
}

/// Each file states its findings, infos included, in comments `expect CODE`.
#[test]
fn documents_give_exactly_their_stated_findings_with_any_line_end() {
    for (name, text) in [
        ("slips.tex", include_str!("../documents/slips.tex")),
        ("no-alarm.tex", include_str!("../documents/no-alarm.tex")),
        ("notes.md", include_str!("../documents/notes.md")),
    ] {
        let marks = text.lines().zip(1..).filter_map(|(line, number)| {
            Some((number, line.rsplit_once(" expect ")?.1.trim_end_matches(" -->")))
        });
        let expected: Vec<_> = marks
            .flat_map(|(line, codes)| codes.split(' ').map(move |it| format!("{line} {it}")))
            .collect();
        for end in ["\n", "\r\n"] {
            let run = Folder::new()
                .with(name, text.replace('\n', end))
                .run(&["check", "--math", "--format", "json"]);
            let all = run.json().as_array().unwrap().clone();
            let found =
                all.iter().map(|it| format!("{} {}", it["line"], it["code"].as_str().unwrap()));
            assert_eq!(found.collect::<Vec<_>>(), expected, "{name}");
            assert!(name != "no-alarm.tex" || all.iter().all(|it| it["severity"] == "info"));
        }
    }
}

#[test]
fn only_latex_that_is_named_needs_no_flag() {
    let folder = Folder::new()
        .with("paper.tex", document(SLIP))
        .with("section.tex", format!("Then {SLIP}.\n"))
        .with("notes.md", format!("So {SLIP}.\n"))
        .with("prose.md", "It costs $5, and $x$ is real.\n")
        .with("a.plog", "(1]2) - (1,2)\n");
    assert_eq!(folder.findings(&[]), [""; 0]);
    assert_eq!(folder.findings(&["notes.md"]), [""; 0]);
    assert_eq!(folder.findings(&["paper.tex"]), ["paper.tex:3:13 false-identity"]);
    assert_eq!(folder.findings(&["section.tex"]), ["section.tex:1:18 false-identity"]);
    let all = ["notes.md:1:16", "paper.tex:3:13", "section.tex:1:18"]
        .map(|it| format!("{it} false-identity"));
    assert_eq!(folder.findings(&["--math"]), all);
    assert!(folder.run(&["check", "--math"]).stderr.starts_with("Checked 4 files"));
}

#[test]
fn standard_input_is_a_document_by_its_name_or_by_its_look() {
    for (text, flags, count) in [
        (document(SLIP), &[][..], 1),
        (format!("Then {SLIP}. % {SLIP}\n"), &["--math"], 1),
        (format!("# Title\n\n100% of {SLIP}.\n"), &["--math"], 1),
        (format!("`{SLIP}`\n"), &["--math", "--stdin-filename", "a.md"], 0),
        ("identity zeta(2) = 1 # not a \\documentclass\n".to_owned(), &["--math"], 1),
    ] {
        let found = pipe(&text, &[&["check", "-", "--format", "json"], flags].concat()).findings();
        assert_eq!(found.len(), count, "{text}");
        assert!(found.iter().all(|it| it.ends_with("false-identity")), "{found:?}");
    }
}

#[test]
fn the_closing_line_counts_and_a_flag_lists_or_denies_what_is_passed_over() {
    let text = document(
        r"$\zeta(2) = \pi^2/6$, $\zeta(2,1) = \zeta(3)$ and $\mathrm{Li}_n(1) = \zeta(n)$",
    );
    let folder = Folder::new().with("a.tex", text);
    let run = folder.run(&["check", "a.tex"]);
    assert_eq!((run.status, &*run.stdout), (0, ""));
    assert!(run.stderr.contains("2 formulas checked, 1 passed over."), "{run:?}");
    assert!(folder.run(&["check", "a.tex", "--infos"]).stdout.contains("general indices"));
    assert!(
        folder
            .run(&["check", "a.tex", "--infos", "--format", "github"])
            .stdout
            .starts_with("::notice file=a.tex")
    );
    assert_eq!(folder.run(&["check", "a.tex", "--deny-warnings"]).status, 0);
    assert_eq!(folder.run(&["check", "a.tex", "--deny", "passed-over"]).status, 1);
    assert_eq!(folder.findings(&["a.tex", "--allow", "passed-over"]), [""; 0]);
}

#[test]
fn a_fix_changes_the_slip_and_keeps_the_latex_around_it() {
    let integral = r"\int \frac{\mathrm{Li}_2(x)\,\mathrm{Li}_3(x)}{x}\,dx";
    let result = |row: &str| {
        let products =
            r"\mathrm{Li}_2(x) \cdot \mathrm{Li}_4(x) - \mathrm{Li}_1(x) \cdot \mathrm{Li}_5(x)";
        format!(
            r"\[ {integral} = (2]4) - (1]5) + (1,5) = {products} + \mathrm{{Li}}_{{{row}}}(x) \]"
        )
    };
    let macros = r"\newcommand{\T}[2]{\left(#1\rfloor #2\right)}";
    for (wrong, right) in [
        (
            r"\[ \left(2 \rfloor 4\right) \stackrel{!}{+} (1 \rfloor \mathbf{5}) + (1,5) \]"
                .to_owned(),
            r"\[ \left(2 \rfloor 4\right) \stackrel{!}{-} (1 \rfloor \mathbf{5}) + (1,5) \]"
                .to_owned(),
        ),
        (
            "\\begin{align} &(2]4) + \\\\ % next\n &+ (1]5) + (1,5) \\end{align}".to_owned(),
            "\\begin{align} &(2]4) - \\\\ % next\n &- (1]5) + (1,5) \\end{align}".to_owned(),
        ),
        (
            format!(r"{macros} $\T{{3}}{{4}} - \T{{2}}{{7}} + \T{{1}}{{6}} - (1,6)$"),
            format!(r"{macros} $\T{{3}}{{4}} - \T{{2}}{{5}} + \T{{1}}{{6}} - (1,6)$"),
        ),
        (result("1,6"), result("1,5")),
    ] {
        let folder = Folder::new().with("a.tex", document(&wrong));
        assert_eq!(folder.run(&["check", "a.tex", "--diff"]).status, 1);
        assert_eq!(folder.run(&["check", "a.tex", "--fix"]).status, 0, "{wrong}");
        assert_eq!(folder.text("a.tex"), document(&right));
    }
}

#[test]
fn a_slip_in_the_body_of_a_macro_is_reported_at_the_call_and_left_alone() {
    let text = document("\\newcommand{\\chain}{(2]4) + (1]5) + (1,5)}\n$\\chain$");
    let folder = Folder::new().with("a.tex", &text);
    assert_eq!(folder.findings(&["a.tex", "--fix"]), ["a.tex:4:2 wrong-sign"]);
    assert_eq!(folder.text("a.tex"), text);
}

#[test]
fn fences_and_formulas_are_fixed_together_and_old_encodings_stay() {
    let text = |sign: &str| {
        format!("$(2]4) {sign} (1]5) + (1,5)$\n\n```plog\n(2]4) {sign} (1]5) + (1,5)\n```\n")
    };
    let latin = |sign: &str| [b"caf\xE9 ", text(sign).as_bytes()].concat();
    let folder = Folder::new().with("a.md", latin("+"));
    assert_eq!(folder.run(&["check", "--math", "--fix"]).status, 0);
    assert_eq!(folder.bytes("a.md"), latin("-"));
}

#[test]
fn no_file_is_included() {
    let folder = Folder::new()
        .with("a.tex", document(r"\input{b} \include{b} $\zeta(2) = \pi^2/6$"))
        .with("b.tex", SLIP);
    assert_eq!(folder.findings(&["a.tex"]), [""; 0]);
}

#[test]
fn macros_that_never_end_and_braces_that_never_close_spoil_only_their_formula() {
    let doubling: String = ('a'..='y')
        .map(|it| format!("\\def\\x{it}{{\\x{0}\\x{0}}}", char::from(it as u8 + 1)))
        .collect();
    for trouble in [
        r"\def\a{\a} $\a = \zeta(2)$".to_owned(),
        r"\def\a#1{\a{#1#1}} $\a{1} = \zeta(2)$".to_owned(),
        format!(r"{doubling} $\xa = \zeta(2)$"),
        format!(r"$\zeta(2) = {}1{}$", "{".repeat(5000), "}".repeat(5000)),
        r"$\zeta(2) = \frac{1$".to_owned(),
        r"\[ \zeta(2) = 1".to_owned(),
    ] {
        let found =
            pipe(document(&format!("{trouble}\n\n{SLIP}")), &["check", "-", "--format", "json"])
                .findings();
        let codes: Vec<_> = found.iter().map(|it| it.split_once(' ').unwrap().1).collect();
        assert_eq!(codes, ["passed-over", "false-identity"], "{trouble:.60}");
    }
}
