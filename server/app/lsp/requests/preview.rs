//! `plog/preview`: the document as a typeset page, with the faults that the editor shows.

use lsp_types::TextDocumentIdentifier;
use percent_encoding::percent_decode_str;
use plog_render::Format;
use plog_render::internal::preview;
use serde::{Deserialize, Serialize};

use super::{Context, View};
use crate::lsp::transport::uri;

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

pub fn handle(snapshot: &View, _: Params, context: &Context) -> Option<Preview> {
    let name = file_name(&uri::spelt(&snapshot.uri));
    let (document, unfinished) = (snapshot.document.plog()?, context.manner.unfinished);
    let page = preview(&name, document, unfinished, Format::Html, &context.cancel);
    let html = page.unwrap_or_else(|refusal| {
        format!("<!DOCTYPE html>\n<head></head>\n<p>There is no preview: {refusal}.</p>\n")
    });
    Some(Preview { html })
}

/// The last part of the path. A client may spell its URIs in ways that no URL parser takes.
fn file_name(uri: &str) -> String {
    let address = uri.split(['?', '#']).next().unwrap_or(uri);
    let path = address.split_once(':').map_or(address, |(_scheme, path)| path);
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
    percent_decode_str(name).decode_utf8_lossy().into_owned()
}

#[test]
fn the_heading_is_the_name_of_the_file_however_its_uri_is_spelt() {
    for uri in [
        "file:///home/%C3%A9%20b.plog",
        "file://Server/share/%c3%a9%20b.plog",
        "file://wsl%24/Ubuntu/é b.plog",
        "file:////server/share/é b.plog",
        r"file://\\server\share\é b.plog",
        "git:/notes/é b.plog?ref=origin/main#top",
        "untitled:é b.plog",
    ] {
        assert_eq!(file_name(uri), "é b.plog", "{uri}");
    }
}
