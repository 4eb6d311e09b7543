// Markdown and LaTeX: when they need the server, and which of its features they get.

import * as vscode from "vscode";
import {
  CodeActionRequest,
  CompletionRequest,
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  DidSaveTextDocumentNotification,
  DocumentDiagnosticRequest,
  HoverRequest,
  InlayHintRequest,
  type LanguageClient,
  TextDocumentSyncKind,
} from "vscode-languageclient/node";

const MARKDOWN = ["markdown", "quarto", "rmd"];
const LANGUAGES = [...MARKDOWN, "latex", "tex"];

/** It may take more for a fence than the server does, which only starts the server in vain. */
const FENCE = /(```|~~~)[ \t{.]*plog/i;

/** Whether it is Markdown or LaTeX. */
export function isDocument(document: vscode.TextDocument): boolean {
  return LANGUAGES.includes(document.languageId);
}

/** Whether plog has anything to do in a document. */
export function isForPlog(document: vscode.TextDocument): boolean {
  const language = document.languageId;
  const readsMath = vscode.workspace.getConfiguration("plog").get("math") === true;
  return (
    language === "plog" ||
    (readsMath && isDocument(document)) ||
    (MARKDOWN.includes(language) && FENCE.test(document.getText()))
  );
}

/** Whether the nearest line of backticks above the cursor opens a `plog` fence. */
function isInFence({ document, selection }: vscode.TextEditor): boolean {
  if (!MARKDOWN.includes(document.languageId)) {
    return false;
  }
  for (let line = selection.active.line - 1; line >= 0; line--) {
    const { text } = document.lineAt(line);
    if (/```|~~~/.test(text)) {
      return FENCE.test(text);
    }
  }
  return false;
}

/**
 * Calls `needed` once plog has something to do, and keeps the context keys `plog.isAtWork` and
 * `plog.isInFence` up to date.
 */
export function watchDocuments(needed: () => void): vscode.Disposable[] {
  const context = new Map<string, boolean>();
  const set = (key: string, value: boolean) => {
    if (value !== (context.get(key) ?? false)) {
      context.set(key, value);
      void vscode.commands.executeCommand("setContext", key, value);
    }
  };
  const lookAtCursor = () => {
    const editor = vscode.window.activeTextEditor;
    set("plog.isInFence", !!editor && !!context.get("plog.isAtWork") && isInFence(editor));
  };
  const look = (...documents: readonly vscode.TextDocument[]) => {
    if (documents.some(isForPlog)) {
      needed();
    }
    const active = vscode.window.activeTextEditor?.document;
    set("plog.isAtWork", active !== undefined && isForPlog(active));
    lookAtCursor();
  };
  look(...vscode.workspace.textDocuments);
  return [
    vscode.workspace.onDidOpenTextDocument(look),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      look(document);
    }),
    vscode.workspace.onDidChangeConfiguration(() => {
      look(...vscode.workspace.textDocuments);
    }),
    vscode.window.onDidChangeActiveTextEditor(() => {
      look();
    }),
    vscode.window.onDidChangeTextEditorSelection(lookAtCursor),
  ];
}

/**
 * Extends some features of a client that has started to these languages. Its own selector would
 * extend all, and make plog a rival of the document's formatter, outline and folding.
 */
export function serveDocuments(client: LanguageClient): void {
  const offered = client.initializeResult?.capabilities ?? {};
  const registration = <T>(options: T) => ({
    id: "documents",
    registerOptions: { ...options, documentSelector: LANGUAGES.map((language) => ({ language })) },
  });
  const syncKind = TextDocumentSyncKind.Incremental;
  client.getFeature(DidOpenTextDocumentNotification.method).register(registration({}));
  client.getFeature(DidChangeTextDocumentNotification.method).register(registration({ syncKind }));
  client.getFeature(DidSaveTextDocumentNotification.method).register(registration({}));
  client.getFeature(DidCloseTextDocumentNotification.method).register(registration({}));
  client.getFeature(HoverRequest.method).register(registration({}));
  client.getFeature(InlayHintRequest.method).register(registration({}));
  client.getFeature(CompletionRequest.method).register(registration(offered.completionProvider));
  const actions = typeof offered.codeActionProvider === "object" ? offered.codeActionProvider : {};
  client.getFeature(CodeActionRequest.method).register(registration(actions));
  client
    .getFeature(DocumentDiagnosticRequest.method)
    .register(registration({ interFileDependencies: false, workspaceDiagnostics: false }));
}
