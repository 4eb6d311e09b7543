//! `plog/preview`: the document as the page that `plog render --format html` prints.

use lsp_types::TextDocumentIdentifier;
use percent_encoding::percent_decode_str;
use plog_render::{Format, render};
use serde::{Deserialize, Serialize};

use super::{Context, Snapshot};

pub const METHOD: &str = "plog/preview";

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Params {
    pub text_document: TextDocumentIdentifier,
}

#[derive(Serialize)]
pub struct Preview {
    html: String,
}

pub fn handle(snapshot: &Snapshot, _: Params, context: &Context) -> Option<Preview> {
    let name = percent_decode_str(snapshot.uri.path().rsplit('/').next()?).decode_utf8_lossy();
    let documents = std::slice::from_ref(&snapshot.document);
    let html = render(&name, documents, Format::Html, &context.cancel).unwrap_or_else(|refusal| {
        format!("<!DOCTYPE html>\n<head></head>\n<p>There is no preview: {refusal}.</p>\n")
    });
    Some(Preview { html })
}
