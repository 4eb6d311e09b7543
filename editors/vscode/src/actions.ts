// The commands that apply one of the server's code actions at the cursor.

import * as vscode from "vscode";
import { CodeAction, CodeActionRequest, type LanguageClient } from "vscode-languageclient/node";

import { isForPlog } from "./documents.js";
import { plogEditor } from "./editing.js";
import { tell } from "./messages.js";
import type { Server } from "./server.js";

const SAME_LAYOUT = "No chain at the cursor can change to this layout.";

export function registerActions(server: Server): vscode.Disposable[] {
  const register = (
    id: string,
    run: (editor: vscode.TextEditor, client: LanguageClient) => Promise<void>,
  ) =>
    vscode.commands.registerCommand(id, async () => {
      const editor = plogEditor(isForPlog);
      const client = editor && (await server.client());
      if (!editor) {
        tell("Open a .plog file first.");
      } else if (client) {
        await run(editor, client);
      } else {
        tell("The server is not running.");
      }
    });
  const registerKind = (id: string, kind: string, perform: typeof write, otherwise: string) =>
    register(id, async (editor, client) => {
      const offer = await offered(editor, client, kind);
      if (offer) {
        await perform(editor, offer);
      } else {
        tell(otherwise);
      }
    });
  return [
    register("plog.complete", complete),
    registerKind(
      "plog.nextStep",
      "refactor.rewrite.plog.nextStep",
      write,
      "No step is owed at the cursor.",
    ),
    registerKind(
      "plog.fixAll",
      "source.fixAll.plog",
      rewrite,
      "Nothing here has a fix with only one reading.",
    ),
    registerKind("plog.layOutAsColumn", "refactor.rewrite.plog.column", rewrite, SAME_LAYOUT),
    registerKind("plog.layOutAsFlow", "refactor.rewrite.plog.flow", rewrite, SAME_LAYOUT),
  ];
}

interface Offer {
  title: string;
  edit: vscode.WorkspaceEdit;
  isPreferred: boolean;
  /** That of the text for which the edit was made. */
  version: number;
}

/**
 * The preferred action of a kind at the cursor, or else the first. VS Code's own command for this
 * would also wait for every other server of a Markdown or LaTeX document.
 */
async function offered(
  { document, selection }: vscode.TextEditor,
  client: LanguageClient,
  kind: string,
): Promise<Offer | undefined> {
  const [version, convert] = [document.version, client.code2ProtocolConverter];
  const answer = await client.sendRequest(CodeActionRequest.type, {
    textDocument: convert.asTextDocumentIdentifier(document),
    range: convert.asRange(new vscode.Range(selection.active, selection.active)),
    context: { diagnostics: [], only: [kind] },
  });
  const actions = (answer ?? []).filter((it) => CodeAction.is(it));
  const action = actions.find((it) => it.isPreferred) ?? actions[0];
  const { title = "", isPreferred = false } = action ?? {};
  const edit = await client.protocol2CodeConverter.asWorkspaceEdit(action?.edit);
  return edit && { title, edit, isPreferred, version };
}

/** An action that is not preferred changes what is written already, so it is only offered. */
async function complete(editor: vscode.TextEditor, client: LanguageClient): Promise<void> {
  const offer = await offered(editor, client, "quickfix.plog.complete");
  if (offer?.isPreferred) {
    await write(editor, offer);
  } else if (offer) {
    const placeHolder = "This chain has a slip.";
    if (await vscode.window.showQuickPick([offer.title], { placeHolder })) {
      await write(editor, offer);
    }
  } else {
    // The server answers this with a message that gives the reason.
    const convert = client.code2ProtocolConverter;
    await vscode.commands.executeCommand(
      "plog.completeAt",
      convert.asUri(editor.document.uri),
      convert.asPosition(editor.selection.active),
    );
  }
}

async function rewrite({ document }: vscode.TextEditor, offer: Offer): Promise<boolean> {
  // An edit made for an older text would land in the wrong place.
  const applied =
    document.version === offer.version && (await vscode.workspace.applyEdit(offer.edit));
  if (!applied) {
    tell("The text changed meanwhile, so nothing was written.");
  }
  return applied;
}

/** Applies an edit, and leaves the cursor at the end of what it wrote. */
async function write(editor: vscode.TextEditor, offer: Offer): Promise<boolean> {
  const { document } = editor;
  const length = () => document.offsetAt(new vscode.Position(document.lineCount, 0));
  const ends = offer.edit.get(document.uri).map(({ range }) => document.offsetAt(range.end));
  const untouched = length() - ends.reduce((a, b) => Math.max(a, b), 0);
  const applied = await rewrite(editor, offer);
  if (applied && document.version === offer.version + 1) {
    let end = document.positionAt(length() - untouched);
    // If the new last term ends as the old one did, the edit stops inside it.
    const rest = document.lineAt(end).text.slice(end.character);
    end = end.translate(0, /^[-\d, ]*\)/.exec(rest)?.[0].length ?? 0);
    // The edit renews a `moves` line too, but the writing goes on in the chain above it.
    while (end.line > 0 && /^\s*(moves|$)/i.test(document.lineAt(end).text)) {
      end = document.lineAt(end.line - 1).range.end;
    }
    editor.selection = new vscode.Selection(end, end);
    editor.revealRange(editor.selection);
  }
  return applied;
}
