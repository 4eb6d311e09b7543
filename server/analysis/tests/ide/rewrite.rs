//! The actions that write a result or a `moves` line, or change the notation.

use plog_analysis::apply_edits;
use plog_analysis::ide::rewrites;

use crate::*;

fn rewritten(text: &str, title: &str) -> Option<String> {
    let (document, offset) = fixture(text);
    let action =
        rewrites(&document, Span::at(offset)).into_iter().find(|it| it.title.contains(title))?;
    Some(apply_edits(document.text(), &action.edits))
}

#[track_caller]
fn check(title: &str, before: &str, after: &str) {
    for end in ["\n", "\r\n"] {
        let (before, after) = (before.replace('\n', end), after.replace('\n', end));
        assert_eq!(rewritten(&before, title), Some(after));
    }
}

#[test]
fn the_result_is_the_sum_without_what_cancels() {
    let sum = "Li(2)(x)*Li(4)(x) - Li(1)(x)*Li(5)(x) + Li(1,5)(x)";
    check("result", &at(RIGHT, "int"), &format!("{RIGHT}  = {sum}\n"));
    let detour = "(4[2) - (2]4) + (1]5) - (1,5) # a\n";
    check("result", &at(detour, "(1]5)"), &format!("{detour}= Li(1)(x)*Li(5)(x) - Li(1,5)(x)\n"));
}

#[test]
fn no_result_is_written_for_a_chain_that_is_wrong_unfinished_or_has_one() {
    for text in ["‸(2]4) - (1]5)", "‸(2]4) + (1]5) + (1,5)", "‸(1]3) - (1,3)\n= 1", "‸int x"]
    {
        assert_eq!(rewritten(text, "result"), None, "{text}");
    }
}

#[test]
fn the_moves_line_follows_the_chain() {
    check(
        "moves",
        "‸(3]3) - (2]4) + (1]5) - (1,5) # a\n= 1\n",
        "(3]3) - (2]4) + (1]5) - (1,5) # a\nmoves std^2 -> empty1\n= 1\n",
    );
    check("moves", "‸(1]5) - (1,5) = 1 +\n2\n", "(1]5) - (1,5) = 1 +\n2\nmoves empty1\n");
    check("moves", &format!("‸{SPLIT} ...\n"), &format!("{SPLIT} ...\n  moves std -> transfer1\n"));
    assert_eq!(rewritten("‸(1]5) - (1,5)\nmoves empty1", "moves"), None);
}

#[test]
fn compact_keeps_a_comma_where_an_entry_needs_it() {
    check(
        "compact",
        "\u{FEFF}(2,-3⌋8,1) - ‸(1,-3⌋9,1) + (0,-3⌋10,1) ...\n",
        "\u{FEFF}use compact\n(2-3⌋81) - (1-3⌋91) + (0,-3⌋10,1) ...\n",
    );
    check("compact", "use Le\n‸(1]9) - (1,9) + (10)\n", "use Le compact\n(1]9) - (19) + (10,)\n");
    check("commas", "use Le compact\n‸(1]9) - (19) + (10,)\n", "use Le\n(1]9) - (1,9) + (10)\n");
}

#[test]
fn the_other_problems_keep_their_setting() {
    check(
        "reversed",
        "use Le\n(1,2]3) ...\n\n# second\n(2,1); (4,5) -> ‸(2,1]5,5) ... # note\n\n# third\n(5,6); (7) ->\n",
        "use Le\n(1,2]3) ...\n\n# second\nuse Le reversed\n(1,2); (5,4) -> (1,2]5,5) ... # note\nuse Le\n\n# third\n(5,6); (7) ->\n",
    );
    check(
        "commas",
        "use compact # hand\n‸(12]3) ...\n(56]7) ...\nuse Le\n",
        "use Li # hand\n(1,2]3) ...\nuse compact\n(56]7) ...\nuse Le\n",
    );
}

#[test]
fn an_integral_is_reversed_by_its_brackets() {
    let forward = "int Li(2,3) * Le(4,1)(1-x) / x\n  ‸(2,3]1,4,1) ...\n";
    let reversed = "int Li[3,2] * Le[1,4](1-x) / x\n  ‸(3,2]1,4,1) ...\n";
    check("reversed", forward, &reversed.replace('‸', ""));
    check("forward", reversed, &forward.replace('‸', ""));
}

#[test]
fn on_a_use_line_everything_under_it_is_converted() {
    let text =
        "‸use Le\n(1,2]3) ...\nint x\nint Le(1,2) Le(3) / x\n(1,2]4) ...\nuse Li\n(1,2]3) ...";
    check(
        "reversed",
        text,
        "use Le reversed\n(2,1]3) ...\nint x\nint Le[2,1] Le[3] / x\n(2,1]4) ...\nuse Li\n(1,2]3) ...",
    );
    assert_eq!(rewritten("‸use Le\n(1,2]3) ...\n\n(1,2]3", "reversed"), None);
}

#[test]
fn a_comment_inside_a_term_is_never_lost() {
    assert_eq!(rewritten("‸int Li(2,3) Li(4) / x\n(2, # a\n3]5) ...", "compact"), None);
}
