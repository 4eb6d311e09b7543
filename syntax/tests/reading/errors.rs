use plog_syntax::{Blocks, Fault, SyntaxError, limits};

fn first_error(text: &str) -> SyntaxError {
    let error = Blocks::new(text).find_map(|(start, block)| {
        block.error.map(|error| SyntaxError { span: error.span.shifted(start), ..error })
    });
    error.unwrap_or_else(|| panic!("{text} was read"))
}

/// The error stands on the text `at`, and its message or help says `why`.
#[track_caller]
fn check(text: &str, at: &str, why: &str) {
    let error = first_error(text);
    let said = format!("{error} {}", error.help.as_deref().unwrap_or_default());
    assert!(said.contains(why), "{said}");
    assert_eq!(&text[error.span.range()], at, "{said}");
}

#[test]
fn terms() {
    check("(2]4) - (1]5\n", "(1]5", "not closed");
    check("(2]4) (1]5)", "(1]5)", "expected `+` or `-`");
    check("(2]4) - - (1]5)", "-", "expected a term");
    check("(2]4) -\n+ (1]5)", "+", "must agree");
    check("(2]4) -", "-", "expected a term after");
    check("(2]4) ... + (1,5)", "(1,5)", "ends a chain");
    check("(]4)", "(]4)", "empty row");
    check("(2,,3]4)", "(2,,3]4)", "comma");
    check("(2]4]5)", "(2]4]5)", "more than one mark");
    check("(2.5]4)", "(2.5]4)", "decimal");
    check("(2-223[-1402)", "(2-223[-1402)", "use compact");
    check("(02]1)", "(02]1)", "use compact");
}

#[test]
fn unknown_text_is_named() {
    check("int Li(2) / х", "х", "Cyrillic");
    check("int \u{1b}[1mLi(2) / x", "\u{1b}", "colour code");
    check("(2]4） - (1]5)", "）", "full-width");
    check(r"(2 \rceil 4)", r"\rceil", "LaTeX");
    check(r"int \begin{pmatrix} x", r"\begin{pmatrix}", "LaTeX");
    check("int sinn(x)", "sinn", "did you mean `sin`");
    check("int Ei(x)", "Ei", "unknown word");
    check("int x % 2", "%", "U+0025");
    check("int x \u{202E}", "\u{202E}", "U+202E");
    check("use Le compcat", "compcat", "did you mean `compact`");
    check("(1]2)\nmoves std -> swop", "swop", "did you mean `swap`");
}

#[test]
fn text_with_two_readings_is_refused() {
    check("int x2", "2", "`^`");
    check("int x dx + 1/x dx", "dx", "differential");
    check("int Li(2)(x) d(1-x)", "d(", "differential");
    check(r"int x = x^2 \qquad (2.1)", "(", "equation number");
    check("int log10(x)", "(", "brackets");
    check("int sin^-1(x)", "-", "expected");
    check("int x\n= a\n  b", "b", "operator");
}

#[test]
fn statements() {
    check("int", "int", "expected an expression");
    check("int x\n= = x", "=", "expected an expression");
    check("int Li * x", "*", "row");
    check("identity x", "x", "expected `=`");
    check("use Li(2)", "Li(2)", "no rows");
    check("(2,3); -> (1]2)", ";", "short form");
    check("(1]2)\nmoves std\nmoves std", "moves", "second");
}

#[test]
fn limits_are_refused_without_deep_recursion() {
    let deep = |open: &str, close: &str, n| format!("int {}x{}", open.repeat(n), close.repeat(n));
    let too_much = [
        deep("(", ")", 200_000),
        deep("-", "", 200_000),
        deep("x^", "", 200_000),
        deep("x^-(", ")", 200_000),
        deep("sin(", ")", 200_000),
        format!("({}]1)", "9".repeat(5000)),
        format!("int Li({})", "9".repeat(20)),
        format!("({}1]1)", "1,".repeat(limits::ROW_LENGTH)),
    ];
    for text in too_much {
        assert_eq!(first_error(&text).fault, Fault::Limit);
    }
    assert_eq!(crate::outline(&deep("(", ")", limits::NESTING)), ["int x dx"]);
    // Were any bracket read twice, this would take 2^100 steps.
    assert_eq!(first_error(&deep("Li(2)(", "+)", 100)).fault, Fault::Unreadable);
    assert_eq!(first_error(&deep("log_(", "+)", 100)).fault, Fault::Unreadable);
    assert_eq!(first_error(&deep("sin x y^(", "+)", 60)).fault, Fault::Unreadable);
    assert_eq!(first_error(&deep("sin x^(", "+)", 60)).fault, Fault::Unreadable);
}
