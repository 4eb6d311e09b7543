use plog_syntax::parse_expression;

#[track_caller]
fn check(spellings: &[&str], plain: &str) {
    for text in spellings.iter().chain([&plain]) {
        let printed = parse_expression(text).map(|expr| expr.to_string());
        assert_eq!(printed.as_deref(), Ok(plain), "{text}");
    }
}

#[test]
fn polylogarithms() {
    check(
        &[
            "Li(2,3)",
            "Li_(2,3)",
            "Li_{(2,3)}",
            "Li_{2,3}",
            "Li₂,₃",
            "LI(2, 3) (x)",
            r"{\rm Li}_{2,3}(𝑥)",
        ],
        "Li(2,3)(x)",
    );
    check(&["Li_2", "Li2(x)", "polylog(2,x)", "li(2)", "Li₂(x)"], "Li(2)(x)");
    check(&["Le₋₂,₃(1 − x)", "Le(-2,3)(-x+1)"], "Le(-2,3)(1-x)");
    check(&[r"\text{Le}_{[3,-2]}", "Le[3,-2]"], "Le[3,-2](x)");
    check(&["Li_2^2(1-x)", "Li(2)(1-x)²"], "Li(2)(1-x)^2");
    check(&["ζ(2,1)", r"\zeta(2, 1)"], "zeta(2,1)");
}

#[test]
fn brackets_after_a_function_are_its_argument() {
    check(&["Li(2) (x^2)"], "Li(2)(x^2)");
    check(&["Li(2)(x)(1-x)"], "Li(2)(x)*(1 - x)");
}

#[test]
fn arguments_without_brackets() {
    check(&[r"\operatorname{Li}_2 x", r"\text{Li}_2{x}", "Li2 x"], "Li(2)(x)");
    check(&["Li_2 x^2"], "Li(2)(x^2)");
    check(&["Li(2) x"], "Li(2)(x)*x");
    check(&["Li−2,3 (x)"], "Li(-2,3)(x)");
    check(&[r"\ln^2 2", r"\ln^2\,2"], "log(2)^2");
    check(&[r"\ln 2 \, \pi^2"], "log(2)*pi^2");
    check(&[r"\ln x\,(1-x)"], "log(x)*(1 - x)");
    check(&[r"\sin 2\pi x"], "sin(2*pi*x)");
}

#[test]
fn precedence() {
    check(&["-x²"], "-x^2");
    check(&["2^3^4"], "2^(3^4)");
    check(&["x^-1y", "x⁻¹·y"], "x^(-1)*y");
    check(&["a/-b*c"], "a/(-b)*c");
    check(&["1/2x", r"\frac{1}{2}x"], "1/2*x");
    check(&[r"1/\frac{a+b}{c}"], "1/((a + b)/c)");
    check(&["a - [b - c]"], "a - (b - c)");
    check(&["1+-1/x"], "1 + (-1)/x");
}

#[test]
fn elementary_functions() {
    for (_, name) in plog_syntax::Function::NAMES {
        check(&[], &format!("{name}(x)"));
    }
    check(&["arcoth(x)", "arccoth(x)"], "acoth(x)");
    check(&["tg(2x)", r"\tan 2x", r"\tan{2x}", "TAN(2 x)"], "tan(2*x)");
    check(&["arctg(x)", r"\arctan x"], "atan(x)");
    check(&["xln(x)", "xlnx", r"x\,\log\left(x\right)"], "x*log(x)");
    check(&["sin^2(x) cos x", r"\sin^{2} x \cos x"], "sin(x)^2*cos(x)");
    check(&["log(2,8)", "log_2(8)", "log₂(8)"], "log(2, 8)");
    check(&["ln|x - |y||"], "log(abs(x - abs(y)))");
    check(&["xe^(ax)"], "x*e^(a*x)");
    check(&["rootsum(t^5+t+3, t, t log(x-t))"], "rootsum(t^5 + t + 3, t, t*log(x - t))");
    check(&[r"0.50\pi i"], "0.50*pi*i");
}

/// In square brackets an expression goes to the grammar, and without them to the shortcut.
#[test]
fn the_shortcut_gives_the_tree_that_the_grammar_gives() {
    const OPERANDS: [&str; 8] =
        ["Li(2,-1)", "Le(3)(1-x)", "Li(0)(x)", "x", "12", "(1-x)", "(-x)", "(2*x)"];
    const OPERATORS: [&str; 10] = ["+", "-", "*", "/", "*", "^", " ", "*-", "\n+", "-\n-"];
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..5000 {
        let mut text = ["", "-", "+"][rng.usize(..3)].to_owned() + OPERANDS[rng.usize(..8)];
        for _ in 0..rng.usize(..6) {
            text.extend([OPERATORS[rng.usize(..10)], OPERANDS[rng.usize(..8)]]);
        }
        let kind = |text: String| parse_expression(&text).map(|expr| expr.kind).ok();
        assert_eq!(kind(format!(" {text}")), kind(format!("[{text}]")), "{text}");
    }
}

#[test]
fn long_sums_stay_flat() {
    let sum = parse_expression(&["x"; 100_000].join(" + ")).unwrap();
    assert_eq!(sum.children().count(), 100_000);
}
