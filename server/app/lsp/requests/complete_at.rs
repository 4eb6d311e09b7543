//! `workspace/executeCommand` with `plog.completeAt`, which is what a code lens runs.

use lsp_types::notification::ShowMessage;
use lsp_types::request::ApplyWorkspaceEdit;
use lsp_types::*;
use plog_analysis::{ActionKind, Span};
use serde::Deserialize;
use tower_lsp::jsonrpc::{Error, Result};

use super::code_action::workspace_edit;
use super::{AboutDocument, Context, Snapshot, answer};
use crate::lsp::state::State;

pub const COMMAND: &str = "plog.completeAt";

#[derive(Deserialize)]
struct Arguments(Url, Position);

impl AboutDocument for Arguments {
    fn uri(&self) -> &Url {
        &self.0
    }
}

pub async fn execute(state: &State, params: ExecuteCommandParams) -> Result<()> {
    if params.command != COMMAND {
        return Err(Error::invalid_params(format!("the only command is {COMMAND}")));
    }
    let arguments = serde_json::from_value(params.arguments.into())
        .map_err(|_| Error::invalid_params(format!("{COMMAND} takes a URI and a position")))?;
    match answer(state, arguments, completion).await? {
        Some(edit) => state.client.request::<ApplyWorkspaceEdit>(edit),
        None => state.client.notify::<ShowMessage>(ShowMessageParams {
            typ: MessageType::INFO,
            message: "Nothing here can be completed. `plog complete` says why.".into(),
        }),
    }
    Ok(())
}

fn completion(
    snapshot: &Snapshot,
    Arguments(_, position): Arguments,
    context: &Context,
) -> Option<ApplyWorkspaceEditParams> {
    let actions = snapshot.document.actions(Span::at(snapshot.offset(position)), &context.cancel);
    let action = actions.into_iter().find(|action| action.kind == ActionKind::Complete)?;
    let edit = workspace_edit(snapshot, action.edits, context.abilities);
    Some(ApplyWorkspaceEditParams { label: Some(action.title), edit })
}
