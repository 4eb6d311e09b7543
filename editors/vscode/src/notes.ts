// Draws the notes at the ends of chains, such as "2 to go", so that the caret stays before them.
//
// The server sends them as inlay hints. VS Code lays those out as a part of the line, so after a space
// or the End key the caret would be drawn behind a note. It never goes behind a decoration.

import * as vscode from "vscode";

/** The hints of terms have a kind, and notes have none. A ✓ inside a line marks what it follows. */
function isNote(document: vscode.TextDocument, hint: vscode.InlayHint): boolean {
  const rest = document.lineAt(hint.position).text.slice(hint.position.character);
  return hint.kind === undefined && (hint.label !== "✓" || rest.trim() === "");
}

function decoration(
  document: vscode.TextDocument,
  hint: vscode.InlayHint,
): vscode.DecorationOptions {
  const rest = document.lineAt(hint.position).text.slice(hint.position.character);
  const place = hint.position.translate(0, rest.length - rest.trimStart().length);
  const contentText = typeof hint.label === "string" ? hint.label : "";
  return {
    range: new vscode.Range(place, place),
    renderOptions: { after: { contentText } },
    ...(hint.tooltip === undefined ? {} : { hoverMessage: plainText(hint.tooltip) }),
  };
}

function plainText(tooltip: string | vscode.MarkdownString): vscode.MarkdownString {
  return typeof tooltip === "string" ? new vscode.MarkdownString().appendText(tooltip) : tooltip;
}

export class Notes implements vscode.Disposable {
  private readonly look = vscode.window.createTextEditorDecorationType({
    // What is typed at a note pushes it along, until the server has placed it anew.
    rangeBehavior: vscode.DecorationRangeBehavior.OpenOpen,
    after: { color: new vscode.ThemeColor("editorInlayHint.foreground"), margin: "0 1ch" },
  });
  private known = new WeakMap<
    vscode.TextDocument,
    { version: number; notes: vscode.DecorationOptions[] }
  >();
  private readonly subscriptions = [
    this.look,
    vscode.window.onDidChangeVisibleTextEditors(() => {
      this.draw();
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("editor.inlayHints")) {
        this.draw();
      }
    }),
    // A document whose language changes is closed and opened again.
    vscode.workspace.onDidCloseTextDocument((document) => {
      this.known.delete(document);
      this.draw();
    }),
  ];

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  /** Draws the notes among the hints for a range of a document, and gives back the other hints. */
  take(
    document: vscode.TextDocument,
    range: vscode.Range,
    hints: vscode.InlayHint[],
  ): vscode.InlayHint[] {
    const old = this.known.get(document);
    const kept = old?.version === document.version ? old.notes : [];
    const notes = [
      ...kept.filter((note) => !range.contains(note.range)),
      ...hints.filter((hint) => isNote(document, hint)).map((hint) => decoration(document, hint)),
    ];
    this.known.set(document, { version: document.version, notes });
    this.draw();
    return hints.filter((hint) => !isNote(document, hint));
  }

  clear(): void {
    this.known = new WeakMap();
    this.draw();
  }

  private draw(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      const settings = vscode.workspace.getConfiguration("editor.inlayHints", document);
      const areShown = !String(settings.get("enabled")).startsWith("off");
      const known = areShown ? this.known.get(document) : undefined;
      // VS Code moves the notes of an older version along with the text.
      if (known === undefined || known.version === document.version) {
        editor.setDecorations(this.look, known?.notes ?? []);
      }
    }
  }
}
