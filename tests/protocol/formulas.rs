//! The ✓ after a formula that is proved, and the answers that "Complete" writes into a document.

use serde_json::{Value, json};

use crate::editor::*;

const COMPLETE: &[&str] = &["quickfix.plog.complete"];

fn open(client: Value, language: &str, text: &str) -> Editor {
    let settings = json!({ "math": true, "inlayHints": { "progress": true, "products": "off" } });
    let mut editor = Editor::set(client, settings);
    editor.uri = format!("file:///notes/a.{language}");
    editor.open_as(language, text);
    editor
}

/// The text with each ✓ in its place.
fn with_marks(editor: &mut Editor) -> String {
    let mut text = editor.text.string.clone();
    for hint in editor.hints().iter().rev().filter(|hint| hint["label"] == "✓") {
        let before = json!({ "start": { "line": 0, "character": 0 }, "end": hint["position"] });
        text.insert(editor.text.at(&before).len(), '✓');
    }
    text
}

/// The same once every proof is done. The proofs go in order, so a true formula at the end tells that.
fn settled(language: &str, text: &str) -> String {
    const LAST: &str = "\n\nAt last, $\\zeta(8) = \\pi^8/9450✓$.\n";
    let mut editor = open(vscode(), language, &format!("{text}{}", LAST.replace('✓', "")));
    loop {
        if let Some(marked) = with_marks(&mut editor).strip_suffix(LAST) {
            return marked.to_owned();
        }
        editor.expect("workspace/inlayHint/refresh");
    }
}

fn assert_marks(language: &str, marked: &str) {
    assert_eq!(settled(language, &marked.replace('✓', "")), marked);
}

#[test]
fn a_proved_formula_ends_in_a_mark() {
    for marked in [
        r"$\zeta(2) = \frac{\pi^2}{6}✓$ but not $\zeta(2) = \frac{\pi^2}{8}$",
        r"\[ I_1 = \int_0^1 \frac{-\ln(1-x)}{x} dx = \zeta(2) = \pi^2/6✓. \]",
        r"\[ I = \int_0^1 x\,dx \] and so \[ I = 1/2✓ \]",
        r"\[ \zeta(2,1) = \zeta(3)✓, \qquad \zeta(3) = 1 \]",
        "\\begin{align} \\zeta(4) &= \\pi^4/90 \\\\\n &= \\frac25 \\zeta(2)^2✓ \\end{align}",
        r"$\int x e^x dx = (x-1) e^x + C✓$",
        r"$(2]4) - (1]5) + (1,5)✓$",
        r"$\int \frac{\mathrm{Li}_1(x)^2}{x} dx = (1]2) - (1,2)✓$",
    ] {
        assert_marks("latex", marked);
    }
}

#[test]
fn a_formula_with_any_claim_that_is_not_proved_has_no_mark() {
    for unmarked in [
        // One side is wrong, or is not read.
        r"$\zeta(2) = \pi^2/6 = 2$",
        r"$\zeta(2) = \pi^2/6 = \Gamma(3)$",
        r"$\Gamma(3) = \zeta(2) = \pi^2/6$",
        r"$1 + 1/2 + \dots = \zeta(2) = \pi^2/6$",
        r"$B_4 \pi^2 = \zeta(2) = \pi^2/6$",
        r"$2 < \zeta(2) = \pi^2/6$",
        r"$\zeta(2) = \pi^2/6 > 2$",
        r"$\zeta(2) = \pi^2/6 =$",
        r"$7 = (2]4) - (1]5) + (1,5)$",
        r"$\int \frac{\mathrm{Li}_1(x)^2}{x} dx = (1]2) - (1,2) = x$",
        r"\[ I = \int_0^1 x\,dx \] and \[ I = \int_0^1 x^2\,dx = 1/3 \]",
        // Its digits agree, which is no proof.
        r"$\zeta(3) = 1.2020569$",
        r"$\sum_{n=1}^\infty \frac{1}{n^2+1} = \frac{\pi \coth(\pi) - 1}{2}$",
        // Its finding is hidden or excused.
        "% plog: allow false-identity\n$\\zeta(2) = 1$",
        "% plog: ignore\n$\\zeta(2) = \\pi^2/6$",
        r"$\zeta(1,2) = \zeta(3)$",
        // It is true only as plog reads it.
        r"Let $H_n = \sum_{k=1}^n 1/(2k-1)$. Then \[ \sum_{n=1}^\infty H_n/n^2 = 2\zeta(3) \]",
        r"\[ \sum_{n=1}^\infty 1/n^2 = \pi^2/6 \quad \text{over odd } n \]",
        r"\def\both{\zeta(2) = \pi^2/6, \quad \zeta(3) = 1} $\both$",
        // It claims nothing, or is unfinished.
        r"$\int_0^1 x\,dx$",
        r"$(2]4) - (1]5)$",
    ] {
        assert_marks("latex", unmarked);
    }
}

#[test]
fn a_proved_claim_in_a_fence_has_a_mark() {
    let fence = "```plog\nidentity zeta(2,1) = zeta(3)✓\nidentity zeta(2) = 1  # plog: allow false-identity\n\
        int x\n  = x^2/2✓\nint x\n  = x^2/2\n  = x^2\n```";
    assert_marks("markdown", fence);
}

#[test]
fn a_mark_goes_when_its_formula_is_spoilt() {
    let mut editor = open(neovim(), "tex", r"$\zeta(2) = \pi^2/6$");
    while !with_marks(&mut editor).contains('✓') {
        editor.expect("workspace/inlayHint/refresh");
    }
    editor.replace("/6", "/66");
    assert_eq!(with_marks(&mut editor), r"$\zeta(2) = \pi^2/66$");
}

fn completed(text: &str, cursor: &str) -> Option<String> {
    let mut editor = open(vscode(), "latex", text);
    let actions = editor.actions(cursor, Some(COMPLETE));
    editor.apply(&actions.first()?["edit"]);
    Some(editor.text.string)
}

/// Each text is written with what "Complete" adds between `«` and `»`.
#[test]
fn complete_writes_the_answer_of_an_integral_or_a_sum_as_latex() {
    for text in [
        r"Find $\int_0^1 x^2\,dx« = \frac{1}{3}»$ now.",
        r"\[ \int_0^1 \frac{\ln(1-x)}{x}\,dx =« -\frac{\pi^{2}}{6}» \]",
        r"\[ I = \int \cos t\,dt« = \sin(t) + C». \]",
        r"\[ \int \frac{dx}{x}« = \ln\left|x\right| + C» \]",
        r"\[ \int \frac{dx}{x^5+x+3}« = \mathrm{rootsum}\left(t^{5} + t + 3, t, \frac{\ln(x - t)}{5 t^{4} + 1}\right) + C» \]",
        r"\[ \int \alpha\,dx« = \alpha x + C» \]",
        r"\begin{align} \sum_{n=1}^\infty \frac{H_n}{n^2} &=« 2 \zeta(3)» \label{a} \end{align}",
        r"\[ \int \frac{\mathrm{Li}_1(x)^2}{x} dx =« (1\rfloor 2) - (1,2)» \]",
        r"\def\Li{\operatorname{Li}} $\int \frac{\Li_2(x)}{x} dx« = \Li_{3}(x) + C»$",
    ] {
        let (start, rest) = text.split_once('«').unwrap();
        let before = [start, rest.split_once('»').unwrap().1].concat();
        let cursor = if text.contains(r"\sum") { r"\sum" } else { r"\int" };
        let after = completed(&before, cursor);
        assert_eq!(after, Some(text.replace(['«', '»'], "")));
        assert_eq!(settled("latex", &after.unwrap()).matches('✓').count(), 1, "{text}");
    }
}

#[test]
fn an_answer_takes_the_place_of_a_question_mark() {
    let answered = completed(r"$\int_1^e \frac{dx}{x} = ?$", "?");
    assert_eq!(answered.as_deref(), Some(r"$\int_1^e \frac{dx}{x} = 1$"));
}

#[test]
fn complete_says_why_it_writes_no_answer() {
    for (text, reason) in [
        (r"$\int e^{x^2} dx$", "not elementary"),
        (r"$\int_0^1 \frac{dx}{x}$", "is infinite"),
        (r"$\int_0^1 x\,dx = 1/2$", "already has a result"),
        (r"$\int_0^2 \{x\}\,dx$", "may mean something else"),
    ] {
        assert_eq!(completed(text, r"\int"), None, "{text}");
        let mut editor = open(vscode(), "latex", text);
        let arguments = json!([editor.uri, { "line": 0, "character": 2 }]);
        let command = json!({ "command": "plog.completeAt", "arguments": arguments });
        editor.request("workspace/executeCommand", command);
        let message = editor.expect("window/showMessage")["params"]["message"].to_string();
        assert!(message.contains(reason), "{text}: {message}");
    }
}
