use plog_syntax::Blocks;

use crate::outline;

#[track_caller]
fn check(text: &str, expected: &[&str]) {
    assert_eq!(outline(text), expected);
    assert_eq!(outline(&text.replace('\n', "\r\n")), expected, "with CRLF");
    assert_eq!(outline(&format!("\u{FEFF}{}", text.replace('\n', "\r"))), expected, "with CR");
    let whole: Vec<_> = Blocks::new(text).collect();
    for (index, (start, block)) in whole.iter().enumerate() {
        assert!(Blocks::resume(text, *start, block.setting).eq(whole[index..].iter().cloned()));
    }
}

#[test]
fn a_bare_chain_ends_at_a_blank_line_or_an_unsigned_term() {
    check("(2]4)\n- (1]5)\n\n+ (1,5)", &["chain +(2]4) -(1]5)", "chain +(1,5)"]);
    check("(2]4)\n(1]5)", &["chain +(2]4)", "chain +(1]5)"]);
    check("(2]4)\n# why\n- (1]5)", &["chain +(2]4) -(1]5)"]);
    check("(2]4) -\n\n(1]5)", &["chain +(2]4) -(1]5)"]);
}

#[test]
fn a_sign_repeated_across_a_line_break_is_one_sign() {
    check("(2]4) - # why\n - (1]5)", &["chain +(2]4) -(1]5)"]);
    check("int x\n= a -\n - b +\n + C", &["int x dx = a - b [C]"]);
    check("int x =\n= a *\n* b", &["int x dx = a*b"]);
}

#[test]
fn a_problem_runs_to_the_next_keyword() {
    check(
        "int Li(2)*Li(3)/x\n\n(2]4)\n\n(1]5)\nuse Le\n(1); (2) -> (1]3)\n\n(4)\n(1,2); (3)",
        &[
            "int Li(2)(x)*Li(3)(x)/x dx +(2]4) +(1]5)",
            "use",
            "short 1 2 +(1]3) +(4)",
            "short 1,2 3",
        ],
    );
}

#[test]
fn an_integrand_ends_with_its_line_unless_left_open() {
    check("int a *\n b\n- (1]2)", &["int a*b dx -(1]2)"]);
    check("int (a\n + b) dy = -(1]2)", &["int a + b dy -(1]2)"]);
    check("int a dx (1]2) - (1,2) + C", &["int a dx +(1]2) -(1,2)"]);
    check(r"\int \frac{dt}{1+t}", &["int 1/(1 + t) dt"]);
    check("∫ dx/x\nint dx\nint c + d x", &["int 1/x dx", "int 1 dx", "int c + d*x dx"]);
}

#[test]
fn compact_and_reversed_rows() {
    check("(502]3)", &["chain +(502]3)"]);
    check(
        "use compact\n(2-223[-1402) - (10,) + (10]2,3)",
        &["use", "chain +(2,-2,2,3[-1,4,0,2) -(10) +(10]2,3)"],
    );
    check(
        "use Le reversed compact\n(12|3-4)\n(12); (34)\nuse Le\n(12|3,4)",
        &["use", "chain +(2,1|-4,3)", "short 2,1 4,3", "use", "chain +(12|3,4)"],
    );
    check(
        "use reversed\nint Li(1,2)\n(1,2]3)\nint Li[1,2]\n(1,2]3)",
        &["use", "int Li(1,2)(x) dx +(1,2]3)", "int Li[1,2](x) dx +(2,1]3)"],
    );
}

#[test]
fn spaces_in_a_term_mean_nothing() {
    check(
        "(4, 1] - 1, 3) − (4,\t1⌋ −1,\n3) + (1 2∣3) + …",
        &["chain +(4,1]-1,3) -(4,1]-1,3) +(12|3) ..."],
    );
}

#[test]
fn moves_by_name_or_symbol() {
    check(
        "(1]2)\nMOVES (D↺I) → (D-1>I+1)^2 ->\n-> D0<I0, 1-átrakás, Le>END -> empty1",
        &["chain +(1]2) Swap^1 Std^2 Transfer0^1 Transfer1^1 Pile^1 Empty1^1"],
    );
}

#[test]
fn an_identity_ends_where_a_chain_begins() {
    check("identity a\n = b\n - c + C\n- (2]4)", &["identity = a = b - c [C]", "chain -(2]4)"]);
    check("identity a = b = C\n\n(4)", &["identity = a = b = 0 [C]", "chain +(4)"]);
}

#[test]
fn pasted_latex() {
    check(
        r"\begin{align*} % the first
          &\int \frac{\operatorname{Li}_{(2,3)}(x)\,\mathrm{Le}_{4}\left(1-x\right)}{1-x}\,\mathrm{d}x \\
          &= \left(2,3 \rfloor 5\right) - \\[2mm] & - {\color{red}(\mathbf{1},3 \mid \text{-}6)} \ldots \nonumber
          \end{align*} $\int \frac12 x^{n+1}$.",
        &["int Li(2,3)(x)*Le(4)(1-x)/(1 - x) dx +(2,3]5) -(1,3|-6) ...", "int 1/2*x^(n + 1) dx"],
    );
}

#[test]
fn an_error_spoils_only_its_own_block() {
    check(
        "(2]4) - (1]\n(3]4)\nint Li(2\nint x",
        &[
            "error: the term `(1]` is not closed",
            "chain +(3]4)",
            "error: this `(` is never closed",
            "int x dx",
        ],
    );
}

#[test]
fn the_terms_around_a_broken_one_are_still_read() {
    let (_, block) = Blocks::new("(3]4) - (2]x + (1]6) - (1,6)").next().unwrap();
    let plog_syntax::Item::Problem(problem) = block.item else { panic!("a chain") };
    assert_eq!(crate::problem_outline(&problem), "chain +(3]4) +(1]6) -(1,6)");
}
