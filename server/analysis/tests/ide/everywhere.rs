//! What must hold anywhere in any text, tried on the suites and on damaged copies of them.

use std::fs;

use plog_analysis::{Code, Severity, apply_edits, check, fix, ide};

use crate::*;

/// A few blocks at a time from each suite, as they are and with one character dropped or doubled.
fn texts() -> Vec<String> {
    let suites = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/suites");
    let mut random = fastrand::Rng::with_seed(3);
    let mut texts = Vec::new();
    for name in ["worked", "slips", "pasted"] {
        let suite = Document::new(fs::read_to_string(format!("{suites}/{name}.plog")).unwrap());
        let blocks: Vec<_> = suite.parts().map(|part| part.text).collect();
        for text in blocks.chunks(3).map(<[_]>::concat) {
            let mut chars: Vec<_> = text.chars().collect();
            let at = random.usize(..chars.len());
            chars.splice(at..=at, vec![chars[at]; 2 * random.usize(..2)]);
            texts.extend([text, chars.into_iter().collect()]);
        }
    }
    texts
}

#[test]
fn every_answer_lies_in_the_text_and_has_the_promised_shape() {
    let on_one_line = |text: &str| !text.contains(['\r', '\n']);
    for text in texts() {
        let document = Document::new(text.clone());
        let tokens = ide::semantic_tokens(&document, Span::new(0, text.len()));
        assert!(tokens.windows(2).all(|pair| pair[0].span.end() <= pair[1].span.start()), "{text}");
        assert!(tokens.iter().all(|token| on_one_line(written(&document, token.span))), "{text}");
        for symbol in ide::outline(&document) {
            assert_eq!(symbol.span.to(symbol.name_span), symbol.span, "{text}");
        }
        for offset in text.char_indices().map(|(at, _)| at).step_by(7).chain([text.len()]) {
            let cursor = Span::at(offset);
            assert!(
                ide::hover(&document, offset, &Default::default())
                    .is_none_or(|hover| hover.span.touches(cursor))
            );
            for item in ide::completions(&document, offset) {
                assert!(item.edit.span.touches(cursor), "{offset} in {text}");
                assert!(on_one_line(written(&document, item.edit.span)), "{offset} in {text}");
            }
            let spans = ide::selections(&document, offset);
            assert!(
                spans[0].touches(cursor) && spans.windows(2).all(|it| it[1].to(it[0]) == it[1])
            );
        }
    }
}

#[test]
fn fixing_an_open_document_does_what_the_command_does() {
    let mut fixed = 0;
    for text in texts().into_iter().chain([format!("{RIGHT}= Li(2)Li(4) + Li(1)Li(5) + Li(1,5)")]) {
        let edits = Document::new(text.clone()).fixes(&Default::default());
        assert_eq!(edits, fix(&text), "{text}");
        fixed += edits.len();
    }
    assert!(fixed > 5, "{fixed}");
}

/// The product of every term, and the code of every finding.
fn meaning(text: &str) -> (Vec<String>, Vec<Code>) {
    let hints = Document::new(text.into()).hints(Span::new(0, text.len()), Default::default());
    let codes = check(text, Severity::Warning).into_iter().map(|finding| finding.code);
    (hints.into_iter().map(|hint| hint.label).collect(), codes.collect())
}

#[test]
fn no_rewrite_changes_the_meaning_of_anything() {
    let mut tried = 0;
    for text in texts() {
        let (document, before) = (Document::new(text.clone()), meaning(&text));
        for part in document.parts() {
            for action in ide::rewrites(&document, Span::at(part.start + part.block.span.start())) {
                let after = apply_edits(&text, &action.edits);
                assert_eq!(meaning(&after), before, "{}:\n{text}\n{after}", action.title);
                assert_eq!(after.matches('#').count(), text.matches('#').count());
                tried += 1;
            }
        }
    }
    assert!(tried > 100, "{tried}");
}
