// The live preview: the server's typeset page, in a panel beside the file.

import { randomUUID } from "node:crypto";
import path from "node:path";

import * as vscode from "vscode";
import { RequestType, type TextDocumentIdentifier } from "vscode-languageclient/node";

import type { Server } from "./server.js";

const previewRequest = new RequestType<
  { textDocument: TextDocumentIdentifier },
  { html: string },
  void
>("plog/preview");

/** The one preview, which follows whichever `.plog` file is being edited. */
export class Preview implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private document: vscode.TextDocument | undefined;
  private shown = "";
  private rendering = false;
  private stale = false;
  private readonly subscriptions: vscode.Disposable[];

  constructor(private readonly server: Server) {
    this.subscriptions = [
      vscode.commands.registerCommand("plog.showPreview", (uri?: vscode.Uri) => this.open(uri)),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (document === this.document && contentChanges.length > 0) {
          void this.refresh();
        }
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor?.document.languageId === "plog") {
          this.document = editor.document;
          void this.refresh();
        }
      }),
      server.onDidStart(() => void this.refresh()),
    ];
  }

  dispose(): void {
    this.panel?.dispose();
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private async open(uri: vscode.Uri | undefined): Promise<void> {
    const document = uri
      ? await vscode.workspace.openTextDocument(uri)
      : vscode.window.activeTextEditor?.document;
    if (document?.languageId !== "plog") {
      return;
    }
    this.document = document;
    if (this.panel) {
      this.panel.reveal(undefined, true);
    } else {
      this.panel = this.makePanel();
    }
    await this.refresh();
  }

  private makePanel(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      "plog.preview",
      "Preview",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: false, enableForms: false, localResourceRoots: [], enableFindWidget: true },
    );
    panel.onDidChangeViewState(() => void this.refresh());
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.shown = "";
    });
    return panel;
  }

  /** One request at a time: keystrokes that come meanwhile are served by a single further one. */
  private async refresh(): Promise<void> {
    this.stale = true;
    if (this.rendering) {
      return;
    }
    this.rendering = true;
    try {
      while (this.stale && this.panel?.visible && this.document && !this.document.isClosed) {
        this.stale = false;
        this.show(this.document, await this.render(this.document));
      }
    } finally {
      this.rendering = false;
    }
  }

  private async render(document: vscode.TextDocument): Promise<string> {
    const client = await this.server.client();
    if (!client) {
      return notice("There is no preview, because the plog server is not running.");
    }
    try {
      const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(document);
      return (await client.sendRequest(previewRequest, { textDocument })).html;
    } catch (error) {
      this.server.log.error(`No preview: ${String(error)}`);
      return notice("The server gave no preview. “plog: Show Log” has the reason.");
    }
  }

  private show(document: vscode.TextDocument, page: string): void {
    if (!this.panel) {
      return;
    }
    this.panel.title = `Preview ${path.posix.basename(document.uri.path)}`;
    if (page !== this.shown) {
      this.shown = page;
      this.panel.webview.html = confine(page);
    }
  }
}

function notice(sentence: string): string {
  return `<!DOCTYPE html><html lang="en"><head></head><body><p>${sentence}</p></body></html>`;
}

/** The page under a policy that allows its own style sheet and nothing else. */
function confine(page: string): string {
  const nonce = randomUUID();
  const policy = `default-src 'none'; style-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
  return page
    .replace("<head>", `<head><meta http-equiv="Content-Security-Policy" content="${policy}">`)
    .replace("<style>", `<style nonce="${nonce}">`);
}
