// Offers the setting `plog.math` once, when a document with formulas that plog checks is first shown.

import * as vscode from "vscode";

import { isDocument } from "./documents.js";
import { hasFormulas } from "./formulas.js";

/** The key under which it is remembered that the offer has been made. */
const OFFERED = "plog.math.offered";

function isDecided(): boolean {
  const setting = vscode.workspace.getConfiguration("plog").inspect("math");
  return (setting?.globalValue ?? setting?.workspaceValue) !== undefined;
}

export function offerMath(memory: vscode.Memento): vscode.Disposable {
  const look = async (editor: vscode.TextEditor | undefined) => {
    const document = editor?.document;
    if (!document || !isDocument(document) || memory.get(OFFERED) || isDecided()) {
      return;
    }
    if (hasFormulas(document.getText())) {
      void memory.update(OFFERED, true);
      await ask();
    }
  };
  void look(vscode.window.activeTextEditor);
  return vscode.window.onDidChangeActiveTextEditor(look);
}

async function ask(): Promise<void> {
  const targets = new Map([["Check Formulas", vscode.ConfigurationTarget.Global]]);
  if (vscode.workspace.workspaceFolders) {
    targets.set("Only in This Folder", vscode.ConfigurationTarget.Workspace);
  }
  const choice = await vscode.window.showInformationMessage(
    "plog can check the integrals, sums and identities of this document, and mark those that it " +
      "proves. This is asked only once; the setting is plog.math.",
    ...targets.keys(),
    "No",
  );
  const target = targets.get(choice ?? "No");
  if (target !== undefined) {
    await vscode.workspace.getConfiguration("plog").update("math", true, target);
  }
}
