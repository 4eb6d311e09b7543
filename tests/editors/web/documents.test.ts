// LaTeX and Markdown documents in the playground.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";

import { guessLanguage } from "../../../editors/web/src/texts/language.ts";
import { read, RIGHT, ROOT } from "../support/project.ts";
import { startSite, type Playground } from "./playground.ts";

const { visit, stop } = await startSite();
after(stop);

const TRUE = String.raw`Euler found that $\zeta(2) = \pi^2/6$.`;
const FALSE = String.raw`He saw that $\zeta(2,1) = 2\zeta(3)$.`;
const GENERAL = String.raw`In general $\operatorname{Li}_n(1) = \zeta(n)$.`;
const NOTES = [TRUE, FALSE, GENERAL].join("\n\n");

/** The lines that have the mark of a formula that holds. */
async function marked(it: Playground): Promise<string[]> {
  await it.checked();
  const lines = await it.page.locator(".cm-line:has(.inlay-done)").allTextContents();
  return lines.map((line) => line.replace("✓", ""));
}

for (const name of ["chapter.tex", "notes.md"]) {
  test(`web: in ${name} just the formulas that hold get a mark, as it is edited and fixed`, () =>
    visit(async (it) => {
      await it.open(NOTES, name);
      assert.deepEqual(await it.findings(), ["error false-identity", "remark passed-over"]);
      assert.deepEqual(await marked(it), [TRUE]);
      await it.page.getByText("1 error; 1 formula holds, 1 passed over").waitFor();

      await it.offered();
      await it.page.locator("#list .fix:visible").click();
      await it.page.locator(".choice").first().click();
      await it.page.getByText("No faults found; 2 formulas hold").waitFor();

      await it.press("Control+Home", "End", "ArrowLeft", "ArrowLeft", "Shift+ArrowLeft", "7");
      assert.equal((await it.findings())[0], "error false-identity");
      assert.doesNotMatch((await marked(it)).join(), /Euler/);
      assert.deepEqual(await it.download(() => it.press("Control+s")), [name, await it.text()]);
    }));
}

test("web: a pasted document opens as a text of its own, unless the user says otherwise", () =>
  visit(async (it) => {
    await it.open(RIGHT, "mine.plog");
    await it.paste(`\\section{Values}\n${NOTES}`);
    await it.tells(/looks like a LaTeX document/);
    assert.deepEqual(await marked(it), [TRUE]);
    await it.paste(`${TRUE}\n\n`);
    assert.deepEqual(await marked(it), [TRUE, TRUE]);
    await it.page.reload();
    await it.page.locator("#name", { hasText: "pasted.tex" }).waitFor();

    await it.open(RIGHT, "other.plog");
    await it.paste(TRUE);
    await it.button("Paste it into other.plog").click();
    await it.hasText(RIGHT + TRUE);
    await it.button(/^Options/).click();
    await it.page.getByLabel("Read this text as").selectOption("Markdown");
    await it.press("Escape");
    await it.page.locator("#name", { hasText: "other.md" }).waitFor();
    assert.deepEqual(await marked(it), [TRUE]);
  }));

test("web: Complete writes LaTeX into a document, and a document with no formula says so", () =>
  visit(async (it) => {
    await it.open(String.raw`Now $\int_0^1 x^2 \, dx$`, "a.tex");
    await it.press("ArrowLeft");
    await it.page.locator("#complete", { hasText: "Solve" }).click();
    await it.page.getByText("1 formula holds").waitFor();
    assert.match(await it.text(), /dx = \\frac\{1\}\{3\}\$$/);
    await it.open("Only words.", "b.md");
    await it.page.getByText("no formula has been checked").waitFor();
  }));

test("web: a text with no telling name is known by its look", () => {
  for (const folder of ["tests/suites", "tests/documents", "editors/web/examples"]) {
    for (const name of fs.readdirSync(path.join(ROOT, folder))) {
      if (/\.(plog|tex|md)$/.test(name)) {
        const guess = guessLanguage(read(ROOT, folder, name));
        assert.equal(guess === "plog", name.endsWith(".plog"), name);
      }
    }
  }
  for (const [text, language] of [
    [String.raw`$\int_0^1 x \, dx = \frac12$`, "plog"],
    ["\\begin{align*}\n \\zeta(2) &= \\pi^2/6\n\\end{align*}", "plog"],
    ["# see \\section{A} of my \\documentclass\nuse Le compact\n$(2]4)$", "plog"],
    ["Hence\n\\[ \\zeta(2) = \\pi^2/6 \\]", "latex"],
    ["# Values\n\nWe have\n$$\\zeta(2) = \\pi^2/6$$", "markdown"],
  ] as const) {
    assert.equal(guessLanguage(text), language, text);
  }
});
