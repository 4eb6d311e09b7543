//! The formatter: examples of its layout, and its promises on random texts.

use fastrand::Rng;
use plog_syntax::{Blocks, Item, format};

#[track_caller]
fn check(before: &str, after: &str) {
    assert_eq!(format(before), after);
    assert_eq!(format(after), after);
}

#[track_caller]
fn unchanged(text: &str) {
    check(text, text);
}

#[test]
fn spaces_and_indentation() {
    check(
        "  int   Li(2, 3) *Li(4,1)/x\n(2, 3] 5, 1)-( 1,3]6,1 )   +(3]1,6,1)...\n\
         moves std->transfer1 ,std^2\n\t=-Li(2)( 1-x )*x+Li(3)  \n",
        "int Li(2,3) * Li(4,1)/x\n  (2,3]5,1) - (1,3]6,1) + (3]1,6,1) ...\n  \
         moves std -> transfer1, std^2\n  = -Li(2)(1-x)*x + Li(3)\n",
    );
    check("(2,3) ;(4,1)->(2,3]5,1)\n-(1,3]6,1)", "(2,3); (4,1) -> (2,3]5,1)\n  - (1,3]6,1)\n");
    check("  (2]4)\n    -(1]5)+\n+(1,5)\n", "(2]4)\n- (1]5) +\n+ (1,5)\n");
    check("int | x-1 |+1\n", "int |x-1| + 1\n");
    check("identity Li(1)^2=2*Li(1,1)\n", "identity Li(1)^2 = 2*Li(1,1)\n");
}

#[test]
fn the_writers_notation_stays() {
    unchanged("USE Le reversed compact\n(-2404⌋32-5) − (-2403|32-4) …\n");
    unchanged("∫ Le₄,₁(x) · Li₍₂₎(1 − x) / x dx\n  = x⁻¹ Li_2(x) - log(2, 8) + Li₍₂₎\n");
    unchanged("(2]4) - (1]5) + (1,5)\nmoves (D-1>I+1) → (D1>END)\n");
    check("(4, 1⌋ −1, 3)−(3, 1] - 1)\n", "(4,1⌋−1,3) − (3,1]-1)\n");
}

#[test]
fn comments_and_blank_lines() {
    check(
        "\n\n# a  b \nint x # c\n# d\n      # e\n=x^2/2       # f\n\n\n\n\nint 1\n\n\n",
        "# a  b\nint x  # c\n# d\n  # e\n  = x^2/2    # f\n\n\nint 1\n",
    );
    check(" \n\n", "");
}

#[test]
fn line_ends_and_the_byte_order_mark_stay() {
    check("\u{FEFF} int x\r\n=x^2/2\rint 1\n=x", "\u{FEFF}int x\r\n  = x^2/2\rint 1\n  = x\r\n");
    unchanged("(1]2)\r \n- (1,2)\n");
}

#[test]
fn long_lines_break_before_a_sign() {
    let terms = |count| " - (10,20]30,40)".repeat(count);
    check(
        &format!("int Li(2)/x\r\n(1]2){} # end\r\n", terms(8)),
        &format!("int Li(2)/x\r\n  (1]2){}\r\n {}  # end\r\n", terms(5), terms(3)),
    );
    let summands = |count| " + Li(10,20)(1-x)".repeat(count);
    check(
        &format!("identity 0 = 1{}\n", summands(7)),
        &format!("identity 0 = 1{}\n {}\n", summands(5), summands(2)),
    );
    let moves = |count| " -> transfer1".repeat(count);
    check(
        &format!("(1]2)\nmoves std{}\n", moves(8)),
        &format!("(1]2)\nmoves std{}\n-> transfer1\n", moves(7)),
    );
    // An integrand ends with its line.
    unchanged(&format!("int 1{}\n", summands(9)));
}

#[test]
fn what_cannot_be_read_stays() {
    check("int   x +* \n\n\n\nint   x\n(2]4)-(1]5  ", "int   x +* \n\n\n\nint   x\n(2]4)-(1]5  ");
    check("int   x +* \nint   x\n", "int   x +* \nint x\n");
    unchanged("$$(2,3 \\rfloor 5,1)-(1,3 \\rfloor 6,1)$$   % pasted\n");
}

/// Writes texts from the language's pieces, with spaces and line breaks at random.
struct Writer {
    rng: Rng,
    text: String,
    line_ends: &'static [&'static str],
}

impl Writer {
    fn one_of(&mut self, choices: &[&str]) {
        self.text.push_str(choices[self.rng.usize(..choices.len())]);
        self.text.push_str(["", "", " ", " ", "    ", "\t"][self.rng.usize(..6)]);
    }

    fn end_line(&mut self) {
        self.one_of(&["", "", "", "", "# note  (1]2)-x", "#∫"]);
        self.one_of(self.line_ends);
    }

    fn list(&mut self, items: &[&str], links: &[&str]) {
        self.one_of(items);
        for _ in 0..[0, 1, 3, 30][self.rng.usize(..4)] {
            let link = links[self.rng.usize(..links.len())];
            match self.rng.u8(..30) {
                0 => self.end_line(),
                1 => {
                    self.one_of(&[link]);
                    self.end_line();
                }
                _ => {}
            }
            self.one_of(&[link]);
            self.one_of(items);
        }
    }

    fn sum(&mut self) {
        let summands =
            ["Li(2, 3)(1-x)", "x  Le[3,2]", "2*( 1 -x )^-2", "|x -1|", "Li₂, ₃ /x", "sin x"];
        self.list(&summands, &["+", "-", "−"]);
    }

    fn statement(&mut self) {
        let terms = ["(2,3]5,1)", "( 1 [ - 4 )", "(1,\t2⌋ −3)", "(1 2|3)", "(7)", "(10, )"];
        match self.rng.u8(..12) {
            0 => self.one_of(&["use  Le", "use compact", "use Li(1 -x)*Le(x) /x reversed"]),
            1 | 2 => self.one_of(&["int Li(2) *Le(1,3)/ ( 1-x ) dx", "∫x+1", "(2, 3) ;(4)->"]),
            3 => {
                self.one_of(&["identity "]);
                self.sum();
                self.one_of(&["="]);
                self.sum();
            }
            4 => {
                self.one_of(&["="]);
                self.sum();
            }
            5 => {
                self.one_of(&["moves "]);
                self.list(&["std^2", "( D-1>I+1 )", "swap"], &["->", "→", ","]);
            }
            6 | 7 => {}
            _ => {
                self.one_of(&["(4]5)", "-(4]5)", "+ (4[5)"]);
                self.one_of(&["+", "-"]);
                self.list(&terms, &["+", "-", "−"]);
                self.one_of(&["", "", "", "", "", "...", "."]);
            }
        }
        self.end_line();
    }
}

fn random_text(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let line_ends = [&["\n"][..], &["\r\n"], &["\r"], &["\n", "\r", "\r\n"]][rng.usize(..4)];
    let mut writer = Writer { rng, text: String::new(), line_ends };
    for _ in 0..writer.rng.usize(1..8) {
        writer.statement();
    }
    let Writer { mut rng, mut text, .. } = writer;
    if rng.u8(..3) == 0 {
        let at = text.floor_char_boundary(rng.usize(..=text.len()));
        match rng.choice(["(", "]", "-", "\n", "\\,", "\u{FEFF}", " int ", ";", "?", ""]) {
            Some("") | None => text.truncate(at),
            Some(slip) => text.insert_str(at, slip),
        }
    }
    text
}

/// The trees of a text as they print, with the numbers in their spans left out.
fn trees(text: &str) -> Vec<String> {
    let blocks = Blocks::new(text).filter(|(_, block)| block.item != Item::Empty);
    let without_spans = |tree: String| {
        tree.split("Span {")
            .map(|part| part.split_once('}').map_or(part, |(_, rest)| rest))
            .collect()
    };
    blocks
        .map(|(_, block)| without_spans(format!("}}{:?}", (block.item, block.error.is_some()))))
        .collect()
}

fn comments(text: &str) -> Vec<&str> {
    let lines = text.split(['\n', '\r']);
    lines.filter_map(|line| Some(line.split_once('#')?.1.trim_end_matches([' ', '\t']))).collect()
}

#[test]
fn promises_hold_on_random_texts() {
    let printed = |text: &str| text.replace([' ', '\t', '\r', '\n'], "");
    let (mut tidied, mut spared) = (0, 0);
    for seed in 0..4000 {
        let before = random_text(seed);
        let after = format(&before);
        let case = format!("seed {seed}: {before:?} became {after:?}");
        assert_eq!(format(&after), after, "{case}");
        assert_eq!(printed(&after), printed(&before), "{case}");
        assert_eq!(comments(&after), comments(&before), "{case}");
        assert_eq!(trees(&after), trees(&before), "{case}");
        if before.contains('\n') && !before.contains('\r') {
            assert!(!after.contains('\r'), "{case}");
        }
        if before.contains('\r') && !before.replace("\r\n", "").contains('\n') {
            assert!(!after.replace("\r\n", "").contains('\n'), "{case}");
        }
        let between_lines =
            |at| at == 0 || at == before.len() || before[..at].ends_with(['\n', '\r']);
        for ((start, block), (new_start, new_block)) in
            Blocks::new(&before).zip(Blocks::new(&after))
        {
            let laid_out = &after[new_start..][..new_block.len];
            if block.error.is_some() {
                assert_eq!(laid_out, &before[start..][..block.len], "{case}");
                spared += 1;
            } else if !block.pasted && [start, start + block.len].into_iter().all(between_lines) {
                let long_integrand = matches!(&block.item, Item::Problem(problem) if problem.head_span.range().len() > 80);
                for line in laid_out.split(['\n', '\r']).filter(|line| !line.trim().is_empty()) {
                    let code = line.split('#').next().unwrap_or(line).trim_end();
                    let tidy = !code.contains('\t') && !code.trim_start().contains("  ");
                    let fits = code.chars().count() <= 100 || long_integrand;
                    assert!(tidy && fits, "{line:?} in {case}");
                }
                tidied += 1;
            }
        }
    }
    assert!(tidied > 2000 && spared > 500, "{tidied} blocks were read and {spared} were not");
}
