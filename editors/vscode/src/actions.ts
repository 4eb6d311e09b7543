// The commands that apply one of the server's code actions at the cursor.

import * as vscode from "vscode";

import type { Server } from "./server.js";

const COMMANDS = [
  {
    id: "plog.complete",
    kind: "quickfix.plog.complete",
    otherwise: "There is no unfinished chain or exercise at the cursor.",
  },
  {
    id: "plog.nextStep",
    kind: "refactor.rewrite.plog.nextStep",
    otherwise: "No step is owed at the cursor.",
  },
  {
    id: "plog.fixAll",
    kind: "source.fixAll.plog",
    otherwise: "Nothing here has a fix with only one reading.",
  },
];

export function registerActions(server: Server): vscode.Disposable[] {
  return COMMANDS.map(({ id, kind, otherwise }) =>
    vscode.commands.registerCommand(id, async () => {
      const editor = vscode.window.activeTextEditor;
      if (editor?.document.languageId !== "plog") {
        return;
      }
      const running = (await server.client()) !== undefined;
      const refusal = running ? await apply(editor, kind, otherwise) : "The server is not running.";
      if (refusal !== undefined) {
        vscode.window.setStatusBarMessage(`plog: ${refusal}`, 8000);
      }
    }),
  );
}

/** Applies the preferred action of a kind, or returns why it did not. */
async function apply(
  { document, selection }: vscode.TextEditor,
  kind: string,
  otherwise: string,
): Promise<string | undefined> {
  const version = document.version;
  const actions = await vscode.commands.executeCommand<vscode.CodeAction[]>(
    "vscode.executeCodeActionProvider",
    document.uri,
    new vscode.Range(selection.active, selection.active),
    kind,
    Number.MAX_SAFE_INTEGER, // how many of the actions to resolve
  );
  const edit = (actions.find((action) => action.isPreferred) ?? actions[0])?.edit;
  if (edit === undefined) {
    return otherwise;
  }
  // An edit made for an older text would land in the wrong place.
  const applied = document.version === version && (await vscode.workspace.applyEdit(edit));
  return applied ? undefined : "The text changed meanwhile, so nothing was written.";
}
