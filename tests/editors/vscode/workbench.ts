// A real VS Code with the packaged extension installed: code-server, shown in Chromium.

import assert from "node:assert/strict";
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";

import type { Browser, FrameLocator, Locator, Page } from "playwright-core";

import { launchChromium } from "../support/browser.ts";
import {
  eventually,
  PATH_WITHOUT_PLOG,
  PATIENCE_MS,
  ROOT,
  scratch,
  succeed,
} from "../support/project.ts";

const BULB = ".lightBulbWidget:visible, [class*='codicon-gutter-lightbulb']";

const CODE_SERVER = path.join(
  ROOT,
  ".tools/code-server/node_modules/code-server/out/node/entry.js",
);

const SETTINGS = {
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "workbench.colorTheme": "Dark Modern",
  "workbench.editor.enablePreview": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

export interface Setup {
  /** Arguments for the script that builds the .vsix. */
  packageWith: string[];
  /** The folder to open. */
  folder: string;
  trusted: boolean;
  /** A folder to put on `PATH`. */
  bin?: string;
  settings?: Record<string, unknown>;
  /** What another installed extension contributes. */
  neighbour?: Record<string, unknown>;
}

export class Workbench {
  private readonly home = scratch();
  private server: ChildProcess | undefined;
  private browser: Browser | undefined;
  page!: Page;

  async start(setup: Setup): Promise<void> {
    const origin = await this.serve(setup);
    this.browser = await launchChromium();
    const context = await this.browser.newContext({ viewport: { width: 1400, height: 800 } });
    context.setDefaultTimeout(PATIENCE_MS);
    await context.route(
      (url) => url.origin !== origin,
      (route) => route.abort(),
    );
    this.page = await context.newPage();
    await this.page.goto(`${origin}/?folder=${encodeURIComponent(setup.folder)}`);
    await this.knowsPlog();
  }

  /** Until the extension's manifest is read, there is no such language, and no command or key. */
  async knowsPlog(): Promise<void> {
    await this.page.locator(".explorer-item.plog-lang-file-icon").first().waitFor();
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    if (this.server?.pid !== undefined && this.server.exitCode === null) {
      const ended = once(this.server, "exit");
      process.kill(-this.server.pid, "SIGKILL");
      await ended;
    }
  }

  /** Installs the extension, starts code-server on a free port, and returns its address. */
  private async serve(setup: Setup): Promise<string> {
    const at = (name: string) => path.join(this.home, name);
    const packager = path.join(ROOT, "editors/vscode/package.mjs");
    succeed(process.execPath, [packager, ...setup.packageWith, "--out", at("plog.vsix")]);

    fs.mkdirSync(at("data/User"), { recursive: true });
    fs.writeFileSync(
      at("data/User/settings.json"),
      JSON.stringify({ ...SETTINGS, ...setup.settings }),
    );
    if (setup.neighbour) {
      const identity = { publisher: "another", name: "extension", version: "1.0.0" };
      const manifest = {
        ...identity,
        engines: { vscode: "^1.91.0" },
        contributes: setup.neighbour,
      };
      fs.mkdirSync(at("extensions/another.extension-1.0.0"), { recursive: true });
      fs.writeFileSync(
        at("extensions/another.extension-1.0.0/package.json"),
        JSON.stringify(manifest),
      );
    }
    fs.writeFileSync(at("config.yaml"), "bind-addr: 127.0.0.1:0\nauth: none\n");
    const PATH = [setup.bin ?? [], PATH_WITHOUT_PLOG].flat().join(path.delimiter);
    // VS Code takes its environment from a login shell.
    fs.writeFileSync(at(".profile"), `export PATH='${PATH}'\n`);
    const env = { PATH, HOME: this.home, SHELL: "/bin/sh", EXTENSIONS_GALLERY: "{}" };
    const common = [
      CODE_SERVER,
      `--config=${at("config.yaml")}`,
      `--user-data-dir=${at("data")}`,
      `--extensions-dir=${at("extensions")}`,
      "--disable-telemetry",
      "--disable-update-check",
      "--disable-proxy",
    ];
    succeed(process.execPath, [...common, "--install-extension", at("plog.vsix")], { env });

    const args = setup.trusted ? [...common, "--disable-workspace-trust"] : common;
    const server = spawn(process.execPath, args, { env, detached: true });
    this.server = server;
    // In a process group of its own, it would outlive an interrupted test.
    for (const signal of ["SIGINT", "SIGTERM"]) {
      process.once(signal, () => void this.stop().finally(() => process.exit(1)));
    }
    let log = "";
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (chunk) => (log += String(chunk)));
    }
    return eventually(() => /listening on (http:[^\s]+)\//.exec(log)?.[1] ?? assert.fail(log));
  }

  /** Something in the editor of the first group. */
  inEditor(selector: string): Locator {
    return this.page.locator(".editor-instance .monaco-editor").first().locator(selector);
  }

  /** The page of the one preview, or other web view, that is shown. */
  webview(): FrameLocator {
    return this.page.frameLocator("iframe.webview:visible").frameLocator("#active-frame");
  }

  /** Opens a file from the explorer, with the cursor at its start. */
  async open(name: string): Promise<void> {
    await this.page.keyboard.press("Escape");
    // A double click would open it twice, and the second opening take the focus at any later time.
    await this.page.getByRole("treeitem", { name }).first().click();
    const editor = `.editor-instance .monaco-editor[data-uri$="/${name}"]`;
    await this.page.locator(editor).waitFor();
    await this.page.keyboard.press("Control+1");
    await this.page.locator(`${editor}.focused`).waitFor();
    await this.page.keyboard.press("Control+Home");
  }

  /** Runs a command from the palette. */
  async command(title: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input:focus").fill(`>${title}`);
    await this.choose(title);
  }

  /** Takes an entry of the list that is open at the top. */
  async choose(entry: string): Promise<void> {
    await this.page
      .locator(".quick-input-list .monaco-list-row", { hasText: entry })
      .first()
      .click();
  }

  /** Opens the light bulb's menu. Its key would be lost if VS Code were asking for actions just then. */
  async lightBulb(entry: string): Promise<void> {
    const bulb = this.inEditor(BULB);
    // It has the actions of the cursor's place once it has come to that line, or to the next.
    await eventually(async () => {
      const [at, cursor] = [await bulb.boundingBox(), await this.inEditor(".cursor").boundingBox()];
      assert.ok(at && cursor && Math.abs(at.y - cursor.y) < 1.5 * cursor.height);
    });
    await bulb.click();
    await this.page.locator(".action-widget .focused", { hasText: entry }).waitFor();
    await this.page.keyboard.press("Enter");
  }

  /** If a file is left with a bulb in its gutter, VS Code draws none in the gutter of the next. */
  async losesLightBulb(): Promise<void> {
    await this.inEditor(BULB).waitFor({ state: "detached" });
  }

  /** Saves a picture of the window, if `PLOG_TEST_SCREENSHOTS` names a folder. */
  async screenshot(name: string): Promise<void> {
    const folder = process.env.PLOG_TEST_SCREENSHOTS;
    if (folder !== undefined) {
      await this.page.screenshot({ path: path.join(folder, `${name.replace(/\W+/g, "-")}.png`) });
    }
  }

  /** The editor's lines as they are shown, with or without the inlay hints. */
  async text({ hints = false } = {}): Promise<string> {
    const lines = await this.inEditor(".view-lines > .view-line").evaluateAll((lines, hints) => {
      const written = hints ? "span > span" : "span > span:not([class*='dyn-rule'])";
      // A note is drawn by the style sheet.
      const note = (span: Element) =>
        hints ? (/^"(.*)"$/.exec(getComputedStyle(span, "::after").content)?.[1] ?? "") : "";
      return lines
        .toSorted((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
        .map((line) =>
          [...line.querySelectorAll(written)].map((it) => it.textContent + note(it)).join(""),
        );
    }, hints);
    return lines
      .join("\n")
      .replaceAll("\u00a0", " ")
      .replace(/[\u200a\u200c]/g, "");
  }

  async shows(expected: RegExp, options = { hints: false }): Promise<void> {
    await eventually(async () => {
      assert.match(await this.text(options), expected);
    });
  }
}
