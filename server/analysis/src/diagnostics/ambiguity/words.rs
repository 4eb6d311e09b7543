//! The wording of `ambiguous`.

use plog_syntax::{Doubt, DoubtKind};

use crate::{Code, Finding};

/// Under which reading the claim holds.
#[derive(Clone, Copy)]
pub(super) enum Holds {
    /// There is no claim, or nothing is known of it.
    Unknown,
    Other,
    /// Under the other, if more places are read in their other way.
    WithOthers,
    Neither,
    /// Not under the one that is taken; the other could not be judged.
    NotTaken,
}

pub(super) fn finding(text: &str, doubt: &Doubt, holds: Holds) -> Finding {
    let message = format!("{} has two readings", quote(&text[doubt.span.range()]));
    let (first, second) = glosses(doubt.kind);
    let taken = quote(&doubt.taken);
    let (label, remedy) = match (&doubt.other, doubt.kind) {
        (Some(other), _) => {
            (format!("{taken}{first}, or {}{second}", quote(other)), "write the one that you mean")
        }
        (None, DoubtKind::Differential) => (
            format!("{taken}{first}, or a differential"),
            "write the product with `*`; a differential stands at the end of an integrand",
        ),
        (None, _) => (
            format!("{taken}{first}, or a function that plog does not know"),
            "write the product with `*`, or the function in terms of those that plog knows",
        ),
    };
    let verdict = match holds {
        Holds::Unknown => "",
        Holds::Other => "; the claim holds with the second",
        Holds::WithOthers => "; the claim holds with the second, here and at more such places",
        Holds::Neither => "; the claim is proved with neither",
        Holds::NotTaken => "; the claim is false with the first",
    };
    Finding::new(Code::Ambiguous, doubt.span, message)
        .with_label(label)
        .with_help([remedy, verdict].concat())
}

/// What each reading is, where its spelling does not show that.
fn glosses(kind: DoubtKind) -> (&'static str, &'static str) {
    match kind {
        DoubtKind::ScriptDigits => (" with all the digits", " with one, as TeX reads it"),
        DoubtKind::RootDigits => (" with one digit, as TeX reads it", " with all"),
        DoubtKind::PowerOfTen => (" with the letter", " with a power of ten"),
        DoubtKind::Function => {
            (" as a product", " as a function that plog does not know by this name")
        }
        DoubtKind::DecimalComma => (" with a base", " with a decimal comma"),
        DoubtKind::Base => (" with the base first", " with the base last"),
        DoubtKind::MixedNumber => (" as a product", " as a mixed number"),
        DoubtKind::Differential => (" as a product", ""),
        DoubtKind::Order => (" as a power", " as a derivative"),
        DoubtKind::Style => (" as it is printed", " as its braces group"),
        _ => ("", ""),
    }
}

pub(super) fn title(reading: &str) -> String {
    format!("Write {}", quote(reading))
}

/// On one line, and with its middle cut out if it is long.
fn quote(text: &str) -> String {
    const END: usize = 32;
    let letters: Vec<char> =
        text.split_whitespace().collect::<Vec<_>>().join(" ").chars().collect();
    let shown: String = match letters.len() > 3 * END {
        true => {
            letters[..END].iter().chain(&['…']).chain(&letters[letters.len() - END..]).collect()
        }
        false => letters.into_iter().collect(),
    };
    // A backtick, which only a comment or a label can hold, would end the quotation in Markdown.
    format!("`{}`", shown.replace('`', "'"))
}
