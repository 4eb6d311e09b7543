//! Semantic tokens.

use plog_analysis::ide::{TokenKind, semantic_tokens};

use crate::*;

/// The tokens' texts, each after the letter of its kind, and after `~` if it is struck out.
fn painted(text: &str) -> String {
    let document = Document::new(text.into());
    let tokens = semantic_tokens(&document, Span::new(0, text.len())).into_iter().map(|token| {
        let kind = match token.kind {
            TokenKind::DRow => "D",
            TokenKind::IRow => "I",
            TokenKind::Changed => "*",
            TokenKind::Punctuation => "",
            TokenKind::Keyword => "K",
            TokenKind::Function => "F",
            TokenKind::Move => "M",
            TokenKind::Comment => "C",
        };
        format!(
            "{}{kind}{}",
            if token.cancelled { "~" } else { "" },
            written(&document, token.span)
        )
    });
    tokens.collect::<Vec<_>>().join(" ")
}

#[test]
fn rows_and_the_entries_that_a_move_changed() {
    assert_eq!(painted("(2,3]5,1) - (1,3]6,1) + (3]1,6,1)"), "D2,3 I5,1 *1 D3 *6 I1 D3 *1 I6,1");
    assert_eq!(painted(RIGHT), "Kint FLi(2) FLi(3) D2 *4 *1 *5 *1 I5");
    assert_eq!(painted("(6,1[0,2,7) - (0,5,1[3,7)"), "D6,1 I0,2,7 *0,5 D1 *3 I7");
}

#[test]
fn compact_and_reversed_rows_change_at_their_own_end() {
    assert_eq!(
        painted("use compact\n(2-3]-51) - (1-3]-41)"),
        "Kuse Kcompact D2-3 I-51 *1 D-3 *-4 I1"
    );
    assert_eq!(
        painted("use reversed\n(3,2]1,15) - (3,1]1,16)"),
        "Kuse Kreversed D3,2 I1,15 D3 *1 I1 *16"
    );
}

#[test]
fn a_cancelled_pair_is_struck_out_whole() {
    assert_eq!(painted("(2]4) - (4[2) + (3[3)"), "~( ~D2 ~] ~I4 ~) ~- ~( ~D4 ~[ ~I2 ~) *3 *3");
}

#[test]
fn a_wrong_term_shows_no_change() {
    assert_eq!(painted("(2,3]5,1) - (1,3]7,1) ..."), "D2,3 I5,1 D1,3 I7,1");
}

#[test]
fn pasted_terms_comments_and_moves() {
    assert_eq!(painted(r"\left(2, 3 \rfloor \mathbf{5}\right) % note"), "D2, 3 I5 C% note");
    assert_eq!(painted("(2]4) # a\r\nmoves std^2 -> (D↺I)"), "D2 I4 C# a Kmoves Mstd^2 M(D↺I)");
}
