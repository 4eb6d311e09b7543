//! Limits, sums, clauses and the functions with lists, typed key by key.

use crate::*;

#[test]
fn no_keystroke_of_a_form_is_a_syntax_error() {
    let mut red = Vec::new();
    for text in [
        "int_0^1 Li(2)*Li(3)/x dx\n  (2]4) - (1]5) + (1,5)\nsum_(n=1)^oo H(n,2)/(n*2^n) = 1",
        "int_(-1)^(1/2) t dt = [t^2/2]_(-1)^(1/2) = 2*(int_(t=0)^1 (1 - t) dt) - int dx/x + C for -1 < x <= 1",
        "identity H(0,-1; x) + G(0,1/2; x)*S_(1,2)(x) = zeta(~3,1) + zeta({3,1}^2) + Li(2,1^3)(-x)",
        "identity 5!/binomial(6,2) = H_5^(2) + zetastar(2,1) + HPL[{2,-1}, x] + PolyLog[2, -x] for |x| < 1",
        r"\sum_{n\ge1}\frac{H_n^{(2)}}{n^2} = \left. x \right|_{0}^{\infty} + \int_0^1\frac{dt}{t} + \zeta(\bar{3},1)",
        "int log(x-1)/x for x > 1\n  =\n  int 1 dx",
    ] {
        for habits in Habits::ALL {
            let mut writer = Writer::new("‸", habits);
            for (at, key) in text.char_indices() {
                writer.press(key);
                if writer.red().contains(&Code::Syntax) {
                    red.push(text[..at + key.len_utf8()].to_owned());
                }
            }
        }
    }
    red.sort();
    red.dedup();
    assert!(red.is_empty(), "{}", red.join("\n"));
}

#[test]
fn a_form_that_is_left_unfinished_turns_red() {
    for text in ["int x = 1 - int x ", "identity 1 = sum_(n=1) ", "int x = x for x "] {
        let mut writer = Writer::new("‸", Habits::PLAIN);
        assert_none(&writer.red_keystrokes(text));
        writer.write("#");
        assert_eq!(writer.red(), [Code::Syntax], "{text}");
    }
}

#[test]
fn no_keystroke_of_an_equation_with_no_keyword_is_red() {
    let mut red = Vec::new();
    for above in
        ["", "int Li(2)/x\n  = Li(3)\n", "int Li(2)/x\n", "zeta(2) = pi^2/6\n", "int x\n\n"]
    {
        for line in [
            "zeta(2,1) = zeta(3)",
            "Li(1)^2 = 2*Li(1,1)",
            "I = int_0^1 x dx = 1/2",
            r"\zeta(2) = \frac{\pi^2}{6}",
        ] {
            for habits in [Habits::PLAIN, Habits::CLOSING] {
                red.extend(Writer::new(&format!("{above}‸"), habits).red_keystrokes(line));
            }
        }
    }
    assert_none(&red);
}

#[test]
fn a_long_list_of_questions_becomes_one_equation_at_its_last_line() {
    let mut writer = Writer::new(&format!("{}1 =‸", "2/2 =\n".repeat(8)), Habits::PLAIN);
    assert_eq!(writer.document.parts().count(), 9);
    writer.write("\n1");
    assert_eq!(writer.document.parts().count(), 1);
}
