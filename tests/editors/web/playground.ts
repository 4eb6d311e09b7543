// The built playground in Chromium, served from a subfolder as GitHub Pages serves it.

import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";

import type { BrowserContext, BrowserContextOptions, Page } from "playwright-core";

import { launchChromium } from "../support/browser.ts";
import { eventually, PATIENCE_MS, read, ROOT } from "../support/project.ts";

export const SITE = path.join(ROOT, "target/playground");

const FOLDER = "/some/plog/";
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export class Playground {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
    page.setDefaultTimeout(PATIENCE_MS);
  }

  get typeset() {
    return this.page.frameLocator("#preview").locator("main");
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name });
  }

  /** Waits until every proof of the present text has been shown. */
  async checked(): Promise<void> {
    await this.page.locator('#findings[aria-busy="false"]').waitFor({ state: "attached" });
  }

  /** Waits for the typeset page, which comes last. */
  async idle(): Promise<void> {
    await this.page.locator('#page-pane[aria-busy="false"]').waitFor({ state: "attached" });
  }

  /** Waits until the buttons say what plog can do at the cursor and for each finding. */
  async offered(): Promise<void> {
    await this.checked();
    await this.page.locator('#tools[aria-busy="false"]').waitFor({ state: "attached" });
  }

  async paste(text: string): Promise<void> {
    await this.page.locator(".cm-content").evaluate((editor, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    }, text);
  }

  /** The name and the content of the file that an act hands to the browser. */
  async download(act: () => Promise<void>): Promise<string[]> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), act()]);
    return [download.suggestedFilename(), read(await download.path())];
  }

  async choose(name: string, content: string | Buffer): Promise<void> {
    const file = { name, mimeType: "", buffer: Buffer.from(content) };
    await this.page.locator("#picker").setInputFiles(file);
  }

  /** Opens a text as a file, and puts the cursor at its end. */
  async open(text: string, name = "test.plog"): Promise<void> {
    await this.choose(name, text);
    await this.page.locator("#name", { hasText: name }).waitFor();
    await this.page.locator(".cm-content").focus();
    await this.page.keyboard.press("Control+End");
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  /** The text as it is drawn, without hints. A long one is drawn only in part. */
  text(): Promise<string> {
    return this.page.locator(".cm-line").evaluateAll((lines) => {
      const plain = (line: Element) => {
        const copy = line.cloneNode(true) as Element;
        for (const extra of copy.querySelectorAll(".inlay, .cm-placeholder")) {
          extra.remove();
        }
        return copy.textContent;
      };
      return lines.map(plain).join("\n");
    });
  }

  async hasText(text: string): Promise<void> {
    await eventually(async () => {
      assert.equal(await this.text(), text);
    });
  }

  /** Each listed finding as its place, severity, code and message. */
  listed(): Promise<string[][]> {
    return this.page.locator("#list li").evaluateAll((rows) => {
      const parts = [".place", ".severity", ".code", ".message"];
      return rows.map((row) => parts.map((it) => row.querySelector(it)?.textContent ?? ""));
    });
  }

  /** The severity and code of each finding, once all have come. */
  async findings(): Promise<string[]> {
    await this.checked();
    return (await this.listed()).map((it) => it.slice(1, 3).join(" "));
  }

  async tells(message: RegExp): Promise<void> {
    await this.page.locator("#notices").getByText(message).waitFor();
  }

  async setOption(label: RegExp): Promise<void> {
    await this.button(/^Options/).click();
    await this.page.getByLabel(label).click();
    await this.press("Escape");
  }
}

export interface Visit {
  device?: BrowserContextOptions;
  /** Runs before the page is loaded. */
  prepare?: (context: BrowserContext) => Promise<unknown>;
}

/** Starts a server and a browser. */
export async function startSite() {
  const files = new Set(fs.readdirSync(SITE));
  const server = http.createServer((request, response) => {
    const name = request.url?.replace(FOLDER, "").replace(/^$/, "index.html") ?? "";
    if (files.has(name)) {
      response.setHeader("Content-Type", TYPES[path.extname(name)] ?? "text/plain");
      response.end(fs.readFileSync(path.join(SITE, name)));
    } else {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const url = origin + FOLDER;
  const browser = await launchChromium();

  /**
   * Visits the page as a new user. It fails at any exception in the page, any breach of its
   * security policy, and any request for something else than the files of its folder.
   */
  async function visit(use: (it: Playground) => Promise<void>, how: Visit = {}): Promise<void> {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 800 },
      ...how.device,
    });
    const faults: string[] = [];
    context.on("weberror", (it) => faults.push(String(it.error())));
    context.on("console", (it) => {
      if (/Content.Security.Policy|CodeMirror/.test(it.text())) {
        faults.push(it.text());
      }
    });
    context.on("request", (request) => {
      const address = request.url();
      const isOwn = address === url || files.has(address.replace(url, ""));
      if (!isOwn && !address.startsWith(`blob:${origin}/`)) {
        faults.push(`a request for ${address}`);
      }
    });
    try {
      await how.prepare?.(context);
      const playground = new Playground(await context.newPage());
      await playground.page.goto(url);
      await use(playground);
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  }

  async function stop(): Promise<void> {
    await browser.close();
    server.close();
  }

  return { url, visit, stop };
}
