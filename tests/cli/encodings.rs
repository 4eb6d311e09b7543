//! Files as Windows and older editors save them.

use crate::harness::*;

type Save = fn(&str) -> Vec<u8>;

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn commented(text: &str, comment: &[u8]) -> Vec<u8> {
    let lines: Vec<_> = text.split('\n').map(str::as_bytes).collect();
    lines.join(&[b" # ", comment, b"\n"].concat()[..])
}

const WAYS: [(&str, Save); 14] = [
    ("BOM", |text| format!("\u{FEFF}{text}").into()),
    ("CRLF", |text| text.replace('\n', "\r\n").into()),
    ("CR", |text| text.replace('\n', "\r").into()),
    ("mixed", |text| text.replacen('\n', "\r", 1).replacen('\n', "\r\n", 1).into()),
    ("UTF-16LE", |text| utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes)),
    ("UTF-16BE", |text| utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes)),
    ("UTF-16LE, no BOM", |text| utf16(text, u16::to_le_bytes)),
    ("UTF-16BE, no BOM", |text| utf16(text, u16::to_be_bytes)),
    ("UTF-16LE, no BOM, mostly Chinese", |text| {
        utf16(&text.replace('\n', &format!(" # 𝑥{}\n", "一积分".repeat(30))), u16::to_le_bytes)
    }),
    ("UTF-32LE", |text| {
        "\u{FEFF}".chars().chain(text.chars()).flat_map(|c| u32::from(c).to_le_bytes()).collect()
    }),
    ("Windows-1250", |text| commented(text, b"n\xF6vel\xF5")),
    ("Shift JIS", |text| commented(text, b"\x90\xCF\x95\xAA\x95\x5C")),
    ("UTF-8 with a stray byte", |text| commented(&text.replace(']', "⌋"), b"\xE9 \xEF\x9F\xA9")),
    ("line ends that are none", |text| commented(text, "\u{2028}a\u{c}b\u{85}c".as_bytes())),
];

#[test]
fn findings_are_the_same_and_fixes_keep_every_other_byte() {
    for (name, save) in WAYS {
        let folder = Folder::new().with("a.plog", save(&WRONG_SIGN.repeat(2)));
        let expected = ["a.plog:2:9 wrong-sign", "a.plog:4:9 wrong-sign"];
        assert_eq!(folder.findings(&[]), expected, "{name}");
        assert!(folder.run(&["check"]).stdout.contains("5) + (1,5)"), "{name}");
        assert_eq!(folder.run(&["check", "--fix"]).status, 0, "{name}");
        assert_eq!(folder.bytes("a.plog"), save(&RIGHT.repeat(2)), "{name}");
    }
}

#[test]
fn complete_prints_the_encoding_that_it_read() {
    let (stopped, finished) = ("\n(2]4) - (1]5)", "\n(2]4) - (1]5) + (1,5)");
    for (name, save) in WAYS {
        assert_eq!(pipe(save(stopped), &["complete", "-"]).bytes, save(finished), "{name}");
    }
}

#[test]
fn a_byte_order_mark_takes_no_column() {
    let findings = |text: &str| pipe(text, &["check", "-", "--format", "json"]).findings();
    assert_eq!(findings("\u{FEFF}(2]4) + (1]5) + (1,5)"), ["<stdin>:1:7 wrong-sign"]);
}

#[test]
fn a_legacy_byte_outside_a_comment_is_named_and_the_rest_is_checked() {
    let dashed = b"int Li(2) * Li(3) / x\n  (2]4) \x96 (1]5) + (1,5)\n";
    let folder = Folder::new().with("a.plog", [dashed, WRONG_SIGN.as_bytes()].concat());
    assert_eq!(folder.findings(&[]), ["a.plog:2:9 encoding", "a.plog:4:9 wrong-sign"]);
    let run = folder.run(&["check", "--fix"]);
    assert!(run.stdout.contains("0x96") && run.stdout.contains("(2]4) \u{FFFD} (1]5)"), "{run:?}");
    assert_eq!(folder.bytes("a.plog"), [dashed, RIGHT.as_bytes()].concat());
}

#[test]
fn what_is_not_text_gets_one_finding_that_names_the_cause_and_is_never_rewritten() {
    let marked = utf16(&format!("\u{FEFF}{WRONG_SIGN}"), u16::to_le_bytes);
    let mut random = fastrand::Rng::with_seed(7);
    for (bytes, cause) in [
        ((0..100_000).map(|_| random.u8(..)).collect(), "binary data"),
        ([WRONG_SIGN.as_bytes(), &[0; 512]].concat(), "zero byte"),
        (b"(2]4)\0".to_vec(), "zero byte"),
        ([&marked[..], b"x"].concat(), "UTF-16 stops in the middle"),
        ([&marked[..], b"\x00\xD8x\0"].concat(), "UTF-16 has a broken character"),
        (b"%PDF-1.7\n".to_vec(), "PDF"),
        (b"PK\x03\x04".to_vec(), "zip archive"),
    ] {
        let folder = Folder::new().with("a.plog", &bytes);
        let run = folder.run(&["check", "--fix", "--format", "short"]);
        assert_eq!((run.status, run.stdout.lines().count()), (1, 1), "{cause}: {run:?}");
        assert!(run.stdout.contains("error[encoding]") && run.stdout.contains(cause), "{run:?}");
        assert!(folder.run(&["check"]).stdout.starts_with("error[encoding]"));
        assert_ne!(folder.run(&["complete", "--write", "a.plog"]).status, 0);
        assert_eq!(folder.bytes("a.plog"), bytes);
    }
}
