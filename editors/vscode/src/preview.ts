// The live preview: the server's typeset page, in a panel beside the file.

import path from "node:path";

import * as vscode from "vscode";
import { RequestType, type TextDocumentIdentifier } from "vscode-languageclient/node";

import { plogEditor } from "./editing.js";
import { tell } from "./messages.js";
import { confine, notice, turnedTo } from "./page.js";
import type { Server } from "./server.js";

const previewRequest = new RequestType<
  { textDocument: TextDocumentIdentifier },
  { html: string },
  void
>("plog/preview");

const VIEW_TYPE = "plog.preview";
/** The key under which the previewed file is remembered while the window reloads. */
const LAST_FILE = "plog.preview.uri";

/** The editor that shows a document, and of several the one in use. */
function editorOf(document: vscode.TextDocument): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return [activeTextEditor, ...visibleTextEditors].find((editor) => editor?.document === document);
}

function columnAfter(column: vscode.ViewColumn | undefined): vscode.ViewColumn {
  const { Beside, Two, Three, Four, Five, Six, Seven, Eight, Nine } = vscode.ViewColumn;
  const later = [Two, Three, Four, Five, Six, Seven, Eight, Nine];
  return later.find((next) => column !== undefined && next > column) ?? Beside;
}

/** The one preview, which follows whichever `.plog` file is being edited. */
export class Preview implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private document: vscode.TextDocument | undefined;
  /** The page as the server gave it, and as the panel has it. */
  private rendered = "";
  private shown = "";
  private rendering = false;
  private stale = false;
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    private readonly server: Server,
    private readonly memory: vscode.Memento,
  ) {
    this.subscriptions = [
      vscode.commands.registerCommand("plog.showPreview", (uri?: vscode.Uri) => this.open(uri)),
      vscode.commands.registerCommand("plog.savePreview", () => this.save()),
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (panel) => this.restore(panel),
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (document === this.document && contentChanges.length > 0) {
          void this.refresh();
        }
      }),
      // A save brings back the faults of half-typed text.
      vscode.workspace.onDidSaveTextDocument((document) => {
        if (document === this.document) {
          void this.refresh();
        }
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor?.document.languageId === "plog") {
          void this.follow(editor.document);
        }
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor.document === this.document && !this.rendering) {
          this.show();
        }
      }),
      server.onDidStart(() => void this.refresh()),
    ];
  }

  /** The panel is left to VS Code, which brings it back after a reload. */
  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private async open(uri: vscode.Uri | undefined): Promise<void> {
    const document = uri ? await vscode.workspace.openTextDocument(uri) : plogEditor()?.document;
    if (document?.languageId !== "plog") {
      return;
    }
    // "Beside" counts from the group that has the focus, which need not be the text's.
    const text = editorOf(document)?.viewColumn;
    const beside = columnAfter(text);
    if (this.panel) {
      this.panel.reveal(this.panel.viewColumn === text ? beside : this.panel.viewColumn, true);
    } else {
      const place = { viewColumn: beside, preserveFocus: true };
      this.adopt(
        vscode.window.createWebviewPanel(VIEW_TYPE, "Preview", place, { enableFindWidget: true }),
      );
    }
    await this.follow(document);
  }

  private async restore(panel: vscode.WebviewPanel): Promise<void> {
    // A panel in a hidden tab is restored only when it is shown, and by then there may be another.
    this.panel?.dispose();
    this.adopt(panel);
    try {
      const uri = vscode.Uri.parse(this.memory.get(LAST_FILE, ""), true);
      await this.follow(await vscode.workspace.openTextDocument(uri));
    } catch {
      panel.webview.html = confine(notice("The file is gone. Open a .plog file to see it here."));
    }
  }

  private adopt(panel: vscode.WebviewPanel): void {
    this.panel = panel;
    panel.webview.options = { enableScripts: false, enableForms: false, localResourceRoots: [] };
    panel.onDidChangeViewState(() => void this.refresh());
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.shown = "";
    });
  }

  private async follow(document: vscode.TextDocument): Promise<void> {
    this.document = document;
    void this.memory.update(LAST_FILE, document.uri.toString());
    await this.refresh();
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
        const outcome = await this.render(this.document);
        this.rendered = "html" in outcome ? outcome.html : notice(outcome.problem);
        this.show();
      }
    } finally {
      this.rendering = false;
    }
  }

  private async render(
    document: vscode.TextDocument,
  ): Promise<{ html: string } | { problem: string }> {
    const client = await this.server.client();
    if (!client) {
      return { problem: "There is no preview, because the plog server is not running." };
    }
    try {
      const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(document);
      return { html: (await client.sendRequest(previewRequest, { textDocument })).html };
    } catch (error) {
      this.server.log.error(`No preview: ${String(error)}`);
      return { problem: "The server gave no preview. “plog: Show Log” has the reason." };
    }
  }

  private show(): void {
    if (!this.panel?.visible || !this.document) {
      return;
    }
    this.panel.title = `Preview ${path.posix.basename(this.document.uri.path)}`;
    const editor = editorOf(this.document);
    const page = editor ? turnedTo(this.rendered, editor.selection.active.line) : this.rendered;
    if (page !== this.shown) {
      this.shown = page;
      this.panel.webview.html = confine(page);
    }
  }

  /** Writes the page as `plog render` prints it. */
  private async save(): Promise<void> {
    const source = (this.panel?.active ? undefined : plogEditor()?.document) ?? this.document;
    if (!source) {
      return;
    }
    const outcome = await this.render(
      source.isClosed ? await vscode.workspace.openTextDocument(source.uri) : source,
    );
    if ("problem" in outcome) {
      tell(outcome.problem);
      return;
    }
    const beside = source.uri.with({ path: source.uri.path.replace(/(\.plog)?$/i, ".html") });
    const target = await vscode.window.showSaveDialog({
      title: "Save the Preview",
      filters: { HTML: ["html"] },
      ...(source.isUntitled ? {} : { defaultUri: beside }),
    });
    if (target) {
      await vscode.workspace.fs.writeFile(target, Buffer.from(outcome.html));
      tell(`The page is saved as ${path.posix.basename(target.path)}.`);
    }
  }
}
