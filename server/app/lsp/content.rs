//! Tells what an open document is, by the name that the client has for its language.

pub use plog_analysis::host::internal::Content;
use plog_analysis::papers::Markup;

/// The markup of a document that is not a .plog text, by the client's name for its language.
pub fn markup(language: &str, uri: &str) -> Option<Markup> {
    match &*language.to_ascii_lowercase() {
        _ if uri.to_ascii_lowercase().ends_with(".plog") => None,
        "markdown" | "quarto" | "rmd" | "pandoc" => Some(Markup::Markdown),
        "latex" | "tex" | "plaintex" => Some(Markup::Latex),
        _ => None,
    }
}
