// What the extension puts around the text: the preview, the icons, its page and the walkthrough.

import assert from "node:assert/strict";
import path from "node:path";
import { after, afterEach, before, test } from "node:test";

import { isInView } from "../support/browser.ts";
import { eventually, PLOG, read, RIGHT, scratch, succeed } from "../support/project.ts";
import { Workbench } from "./workbench.ts";

const folder = scratch({ "long.plog": RIGHT.repeat(8), "other.plog": RIGHT });
const code = new Workbench();
const press = (key: string) => code.page.keyboard.press(key);
const cursorIn = (problem: number) =>
  code.webview().locator("section").nth(problem).locator("#cursor");

before(() => code.start({ packageWith: ["--server", PLOG], folder, trusted: true }));
afterEach((t) => code.screenshot(t.name));
after(() => code.stop());

/** Waits until a text and its preview are in front, each in a group of its own. */
async function showsTextAndPreview(name: string): Promise<void> {
  await eventually(async () => {
    const tabs = await code.page.locator(".tab.active").allTextContents();
    const own = tabs.filter((title) => title.includes(name));
    assert.deepEqual(
      own.map((title) => title.startsWith("Preview")),
      [false, true],
    );
  });
}

test("VS Code: a .plog file has an icon", async () => {
  const label = code.page.locator(".explorer-item.plog-lang-file-icon").first();
  await eventually(async () => {
    const image = await label.evaluate((it) => getComputedStyle(it, "::before").backgroundImage);
    assert.match(image, /file-dark\.svg/);
  });
});

test("VS Code: the preview follows the cursor, and can still be scrolled", async () => {
  await code.open("long.plog");
  await code.command("plog: Open Preview to the Side");
  await isInView(cursorIn(0));
  await press("Control+End");
  await isInView(cursorIn(7));
  await press("Control+Home");
  await isInView(cursorIn(0));
  await cursorIn(0).hover();
  await eventually(async () => {
    const page = code.webview().locator("html");
    assert.equal(await page.evaluate((it) => getComputedStyle(it).scrollSnapType), "none");
  });
  await code.page.mouse.wheel(0, 100_000);
  await isInView(code.webview().locator("section").last().locator(".row").last());
});

test("VS Code: the preview is saved as `plog render` prints it", async () => {
  await code.command("plog: Save the Preview");
  await eventually(async () => {
    const offered = await code.page.locator(".quick-input-box input").inputValue();
    assert.equal(offered, path.join(folder, "long.html"));
  });
  await code.page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
  await code.page.locator(".statusbar").getByText("saved as long.html").waitFor();
  const printed = succeed(PLOG, ["render", "--format=html", "long.plog"], { cwd: folder });
  assert.equal(read(folder, "long.html"), printed);
});

test("VS Code: the preview survives a reload of the window", async () => {
  await Promise.all([code.page.waitForEvent("load"), code.command("Developer: Reload Window")]);
  await code.knowsPlog();
  await code.webview().getByRole("heading", { name: "long.plog" }).waitFor();
  await code.open("long.plog");
  await press("Control+End");
  await isInView(cursorIn(7));
  await code.command("View: Close All Editors");
  await code.page.locator(".tab").first().waitFor({ state: "detached" });
});

test("VS Code: the preview moves aside for a text that is opened in its group", async () => {
  await code.command("View: Close All Editors");
  await code.page.locator(".tab").first().waitFor({ state: "detached" });
  await code.open("long.plog");
  await code.command("plog: Open Preview to the Side");
  await showsTextAndPreview("long.plog");
  await press("Control+2");
  await code.page.locator(".editor-group-container.active .tab", { hasText: "Preview" }).waitFor();
  await code.page.getByRole("treeitem", { name: "other.plog" }).click();
  await code.page.locator('.monaco-editor[data-uri$="/other.plog"] .view-lines').click();
  await code.command("plog: Open Preview to the Side");
  await showsTextAndPreview("other.plog");
  await code.command("View: Close All Editors");
  await code.page.locator(".tab").first().waitFor({ state: "detached" });
});

test("VS Code: the extension's page has an icon, and no link to a missing page", async () => {
  await code.command("Extensions: Show Installed Extensions");
  await code.page.locator(".extension-list-item", { hasText: "plog" }).first().click();
  await code.webview().getByRole("heading", { name: "A first integral" }).waitFor();
  assert.equal(await code.webview().locator("a[href]:not([href^='#'])").count(), 0);
  await eventually(async () => {
    const icon = code.page.locator(".extension-editor img.icon");
    assert.equal(await icon.evaluate((it: HTMLImageElement) => it.naturalWidth), 256);
  });
});

test("VS Code: the walkthrough works its integral", async () => {
  const button = (name: string) =>
    code.page.locator(".gettingStartedContainer .monaco-button:visible", { hasText: name }).click();
  const step = (id: string) =>
    code.page.locator(`.getting-started-step[data-step-id$="#${id}"]`).click();
  const write = async (text: string) => {
    await press("Control+2");
    await code.inEditor(":scope.focused").waitFor();
    await code.page.keyboard.type(text);
  };
  await code.command("View: Close All Editors");
  await code.page.locator(".tab").first().waitFor({ state: "detached" });
  await press("Control+B");
  await code.command("plog: Get Started");
  await code.webview().getByRole("heading", { name: "The integral" }).waitFor();
  await code.screenshot("walkthrough");
  await button("Open the Integral");
  await code.shows(/^int Li\(2\) \* Li\(3\) \/ x/);
  await write("(2]4) + (1]5)");
  await code.inEditor(".squiggly-error").waitFor();
  await step("slip");
  await button("Fix All");
  await code.shows(/\(2\]4\) - \(1\]5\)/);
  await step("finish");
  await button("Complete the Emptying");
  await code.shows(/\(2\]4\) - \(1\]5\) \+ \(1,5\)/);
  await step("preview");
  await button("Open Preview");
  await code.page.locator(".tab", { hasText: "Preview" }).waitFor();
  await showsTextAndPreview("Untitled");
});

test("VS Code: New File offers a plog file", async () => {
  await code.command("Create: New File");
  await code.page.locator(".quick-input-list .monaco-list-row", { hasText: "plog File" }).click();
  const editor = code.page.locator("[data-mode-id='plog'] > .monaco-editor.focused");
  await editor.filter({ hasNotText: "int" }).waitFor();
  await code.page.keyboard.type("(2]4) + (1]5) + (1,5)");
  await editor.locator(".squiggly-error").waitFor();
});
