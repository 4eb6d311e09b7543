// The entry point: connects the server, the commands and the preview.

import * as vscode from "vscode";

import { registerActions } from "./actions.js";
import { watchDocuments } from "./documents.js";
import { registerEditing } from "./editing.js";
import { registerExplanations } from "./explanations.js";
import { offerMath } from "./offer.js";
import { Preview } from "./preview.js";
import { Server } from "./server.js";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = new Server(context);
  running = server;
  context.subscriptions.push(
    ...registerActions(server),
    ...registerEditing(),
    registerExplanations(server),
    offerMath(context.globalState),
    new Preview(server, context.workspaceState),
    vscode.commands.registerCommand("plog.restartServer", async () => {
      await server.restart();
      server.wake();
    }),
    vscode.commands.registerCommand("plog.showLog", () => {
      server.log.show(true);
    }),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("plog.path")) {
        await server.restart();
      } else if (change.affectsConfiguration("plog")) {
        await server.sendSettings();
      }
    }),
    ...watchDocuments(() => {
      server.wake();
    }),
  );
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
