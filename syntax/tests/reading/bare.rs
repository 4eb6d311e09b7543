//! Equations and questions with no keyword, and where they part from what stands around them.

use plog_syntax::{Blocks, format, to_plain};

use crate::outline;

/// The first line of each block.
fn openings(text: &str) -> Vec<&str> {
    let blocks = Blocks::new(text).inspect(|(_, block)| assert_eq!(block.error, None, "{text}"));
    blocks.map(|(start, _)| text[start..].lines().next().unwrap()).collect()
}

#[test]
fn an_equation_reads_as_it_does_after_its_keyword() {
    for equation in [
        "zeta(2) = pi^2/6",
        r"$\frac{\pi^2}{6} = \zeta(2)$.",
        "(x+1)^2 = x^2 + 2x + 1",
        "-log(1/2) = log(2)",
        "x = exp(log(x)) for x > 0",
        "x = Li(0)/(1 + Li(0))",
        "|x|^2 = x^2",
        "[x^2]_0^1 = 1",
        "H_5 = 137/60",
        "H(0,1; x) = Li(2)",
        "S_(1,1)(x) = Li(2)",
        "D_x (x) = 1",
        "d/dx sin x = cos x",
        "2 + 2 = 4",
        "Le[3,2] = Le(2,3)",
        "Li(2) +\n  Li(2)(1-x)\n  = -log(x)*log(1-x) + C",
    ] {
        let read = outline(equation);
        assert_eq!(read, outline(&format!("identity {equation}")));
        assert!(read[0].starts_with("identity"), "{read:?}");
    }
}

#[test]
fn a_name_is_left_out() {
    for name in ["I =", "I_1 =", "I_{n,m} =", "f(a,b) =", "Area =", "y =", "I =\n", "I =\n="] {
        for formula in ["int_0^1 x dx = 1/2", "zeta(2) = pi^2/6", "sum_(n=1)^oo 2^(-n)"] {
            assert_eq!(outline(&format!("{name} {formula}")), outline(formula), "{name} {formula}");
        }
    }
    assert!(outline("I = pi/2")[0].contains("`I` is only a name"));
    assert!(outline("I = int x dx = x^2 - I")[0].contains("cannot stand in a formula"));
}

#[test]
fn a_constant_and_a_closing_equals_sign_ask() {
    assert_eq!(outline("zeta(3)"), ["int zeta(3) dx"]);
    assert_eq!(outline("Li(2)^2 ="), ["int Li(2)(x)^2 dx"]);
    assert_eq!(outline("int x ="), outline("int x"));
    assert_eq!(outline("1 = 2 ="), outline("1 = 2"));
    for text in ["Li(2)^2", "12", "= ", "1 = = 2", "identity ="] {
        assert!(outline(text)[0].starts_with("error"), "{text}");
    }
}

#[test]
fn each_line_of_a_list_is_a_block() {
    for text in [
        "zeta(2) = pi^2/6\nzeta(4) =\nzeta(6) =\nI = int_0^1 x dx = 1/2\nzeta(3)\npi/4",
        "int_0^1 x dx =\nsum_(n=1)^oo 2^(-n) =\nzeta(2) =",
        "int x = x^2/2\nsin(x)^2 = 1 - cos(x)^2\n(2]4) ...\n(1+x)*2 = 2 + 2x\nuse Le",
    ] {
        assert_eq!(openings(text), Vec::from_iter(text.lines()));
    }
    assert_eq!(openings("zeta(2) =\n\n-pi\n\n(2]4) ..."), ["zeta(2) =", "-pi", "(2]4) ..."]);
    assert_eq!(outline(r"\begin{align} 1 &= 1 \\ \zeta(2) &= 2 \end{align}").len(), 2);
}

#[test]
fn a_line_goes_on_with_a_formula_wherever_it_can() {
    for text in [
        "zeta(2) =\npi^2/6",
        "zeta(2,1) =\nzeta(3) =\n1.2",
        "zeta(2,1) =\n  zeta(3) = 1.2",
        "$$\\zeta(2,1) =\n\\zeta(3) = 1.2$$",
        "int_0^1 x dx =\nint_0^1 t dt = 1/2",
        "int_0^1 x dx =\n\n1/2 = 0.5",
        "int_0^1\nx dx = 1/2",
        "int x\ndx = x^2/2",
        "identity 1 = sum_(n=1)^oo\n2^(-n) = 1",
        "identity d/dx\nsin x = cos x",
        "identity d/dx Li_2\n(x) = Li_1(x)/x",
        "identity (2\npi) = 2*pi",
        "int x = x^2\n\n- x^2/2 = x^2/2",
        "int Li(1)*Li(1)/x\n(1]2) - (1,2)\n\n+ C = 1",
    ] {
        assert_eq!(openings(text).len(), 1, "{text}");
    }
}

#[test]
fn a_mistyped_chain_is_told_about_terms() {
    for (text, words) in [
        ("(2,3]5,1 - (1,3]6,1) = Li(2)", "is not closed"),
        ("2,3]5,1) - (1,3]6,1)", "a term such as"),
        ("(2;3]5,1) = Li(2)", "between its entries"),
        ("(2,3]5,l)", "an entry, a comma, a mark"),
        ("(2,x) = 1", "an entry, a comma, a mark"),
        ("(2|x)", "an entry, a comma, a mark"),
        ("2(2]4) - (1]5) = Li(2)", "a term such as"),
        ("(2,3", "is not closed"),
        ("int Li(2)/x\n  Li(3)", "a term such as"),
    ] {
        let read = outline(text);
        assert!(read.len() == 1 && read[0].contains(words), "{text}: {read:?}");
    }
}

#[test]
fn they_are_formatted_and_rewritten() {
    let text = "  zeta(2)=pi^2/6\nI=int_0^1 x dx\n=1/2\nzeta(4)=\n\nzeta(2)+1";
    let tidy = "zeta(2) = pi^2/6\nI = int_0^1 x dx\n  = 1/2\nzeta(4) =\n\nzeta(2) + 1\n";
    assert_eq!(format(text), tidy);
    let pasted = r"I_1 = \int_0^1 x\,dx = \frac12 =";
    let (_, block) = Blocks::new(pasted).next().unwrap();
    assert_eq!(to_plain(pasted, &block, "\n").unwrap(), "I_1 = int_0^1 x dx = 1/2 =");
}
