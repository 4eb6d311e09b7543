// Starts, restarts and stops the language server.

import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  MessageType,
  ShowMessageNotification,
  State,
} from "vscode-languageclient/node";

import { serveDocuments } from "./documents.js";
import { locateServer } from "./locate.js";
import { tell } from "./messages.js";
import { Notes } from "./notes.js";

function serverSettings(): object {
  const settings = vscode.workspace.getConfiguration("plog");
  return Object.fromEntries(
    ["inlayHints", "unfinished", "practice", "math"].map((name) => [name, settings.get(name)]),
  );
}

export class Server {
  readonly log = vscode.window.createOutputChannel("plog", { log: true });
  private readonly status = vscode.languages.createLanguageStatusItem("plog.server", "plog");
  private readonly notes = new Notes();
  private readonly started = new vscode.EventEmitter<void>();
  readonly onDidStart = this.started.event;

  /** The last link of a chain of restarts, so that two never overlap. Never rejected. */
  private current: Promise<LanguageClient | undefined> = Promise.resolve(undefined);

  /** A Markdown file activates the extension, but most have no use for the server. */
  private isWanted = false;

  constructor(private readonly context: vscode.ExtensionContext) {
    this.status.name = "plog server";
    this.status.command = { command: "plog.showLog", title: "Show Log" };
    context.subscriptions.push(this.log, this.status, this.notes, this.started);
  }

  /** Starts the server, unless that has been tried before. */
  wake(): void {
    if (!this.isWanted) {
      this.isWanted = true;
      void this.restart();
    }
  }

  /** The client, once the server has been woken and any start has ended, if it is running. */
  async client(): Promise<LanguageClient | undefined> {
    this.wake();
    return this.running();
  }

  private async running(): Promise<LanguageClient | undefined> {
    const client = await this.current;
    return client?.isRunning() ? client : undefined;
  }

  async sendSettings(): Promise<void> {
    const client = await this.running();
    const settings = { plog: serverSettings() };
    await client?.sendNotification(DidChangeConfigurationNotification.type, { settings });
  }

  async restart(): Promise<void> {
    if (this.isWanted) {
      this.current = this.stop().then(() => this.start());
      await this.current;
    }
  }

  async stop(): Promise<void> {
    try {
      await (await this.running())?.dispose();
    } catch (error) {
      this.log.warn(`The server did not stop cleanly: ${String(error)}`);
    }
  }

  private async start(): Promise<LanguageClient | undefined> {
    // In a workspace that is not trusted, VS Code withholds the workspace's value of `plog.path`.
    const located = locateServer({
      setting: vscode.workspace.getConfiguration("plog").get<string | null>("path") ?? "",
      workspace: vscode.workspace.isTrusted
        ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath
        : undefined,
      bundled: this.context.asAbsolutePath("server"),
      searchPath: process.env.PATH ?? "",
    });
    if ("problem" in located) {
      void this.report(located.problem);
      return undefined;
    }

    this.log.info(`Starting ${located.program}`);
    const client = this.makeClient(located.program);
    try {
      await client.start();
      return client;
    } catch (error) {
      void this.report(`${located.program} did not start as a plog server. ${String(error)}`);
      return undefined;
    }
  }

  private makeClient(program: string): LanguageClient {
    const client = new LanguageClient(
      "plog",
      { command: program, args: ["lsp"] },
      {
        documentSelector: [{ language: "plog" }],
        outputChannel: this.log,
        initializationOptions: serverSettings,
        middleware: {
          // `sendSettings` does this. The library would do it even to a server that is being stopped.
          workspace: { didChangeConfiguration: () => Promise.resolve() },
          provideInlayHints: async (document, range, token, next) => {
            const version = document.version;
            const hints = await next(document, range, token);
            const isCurrent = document.version === version && !token.isCancellationRequested;
            return hints && isCurrent ? this.notes.take(document, range, hints) : undefined;
          },
        },
      },
    );
    client.onNotification(ShowMessageNotification.type, ({ type, message }) => {
      if (type === MessageType.Error || type === MessageType.Warning) {
        void vscode.window.showWarningMessage(message);
      } else {
        tell(message);
      }
    });
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) {
        const version = client.initializeResult?.serverInfo?.version ?? "";
        this.show(`plog ${version}`, program, vscode.LanguageStatusSeverity.Information);
        // The client sets up its own features only after it has told of this state.
        void client.start().then(() => {
          serveDocuments(client);
        });
        this.started.fire();
      } else if (newState === State.Stopped) {
        this.notes.clear();
        this.show("plog has stopped", program, vscode.LanguageStatusSeverity.Error);
      }
    });
    return client;
  }

  private show(text: string, detail: string, severity: vscode.LanguageStatusSeverity): void {
    Object.assign(this.status, { text, detail, severity });
  }

  private async report(problem: string): Promise<void> {
    this.log.error(problem);
    this.show("plog is not running", problem, vscode.LanguageStatusSeverity.Error);
    const choice = await vscode.window.showErrorMessage(problem, "Open Settings", "Try Again");
    if (choice === "Open Settings") {
      await vscode.commands.executeCommand("workbench.action.openSettings", "plog.path");
    } else if (choice === "Try Again") {
      await this.restart();
    }
  }
}
