// A first paper in VS Code: the offer to check it, its marks and answers, and the keys of others.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, afterEach, before, test } from "node:test";

import { hasFormulas } from "../../../editors/vscode/src/formulas.ts";
import { PLOG, read, RIGHT, scratch } from "../support/project.ts";
import { Workbench } from "./workbench.ts";

const FENCE = "```plog\n(2]4)\n```\n";
const cell = { cell_type: "markdown", metadata: {}, source: [FENCE] };
const folder = scratch({
  "a.plog": RIGHT,
  "cells.ipynb": JSON.stringify({ cells: [cell], metadata: {}, nbformat: 4, nbformat_minor: 2 }),
  "notes.md": `${FENCE}\n$\\zeta(2) = 1$\n`,
  "paper.tex": String.raw`\[ \int x e^x \, dx = \]
Also $(2 \rfloor 4)$ and $\zeta(2) = \pi^2/6$, but $\zeta(3) = 1$.`,
});
const code = new Workbench();
const press = (key: string) => code.page.keyboard.press(key);
const offer = () => code.page.locator(".notification-toast", { hasText: "plog can check" });

/** As LaTeX Workshop binds it, but to type something that shows. */
const keybindings = [
  { key: "alt+enter", command: "type", args: { text: "% theirs" }, when: "editorLangId == latex" },
];

before(() =>
  code.start({
    packageWith: ["--server", PLOG],
    folder,
    trusted: true,
    neighbour: { keybindings },
  }),
);
afterEach((t) => code.screenshot(t.name));
after(() => code.stop());

test("VS Code: only the formulas that plog checks are worth an offer", () => {
  for (const formula of String.raw`\zeta(3) \mathrm{Li}_{2}(x) \Le_2 \int\frac{dx}{x} \int_{0}^1 \sum_{n=1}^\infty (2\rfloor4)`.split(
    " ",
  )) {
    assert.ok(hasFormulas(formula), formula);
  }
  for (const other of String.raw`x^2=2 \zeta(s) \int_\Omega \intertext \sum_{i=1}^n File_1 [a](1)`.split(
    " ",
  )) {
    assert.ok(!hasFormulas(other), other);
  }
});

test("VS Code: a paper brings the offer, and then its proved formulas have a mark", async () => {
  await code.open("paper.tex");
  await offer().waitFor();
  await code.screenshot("offer");
  await offer().getByRole("button", { name: "Only in This Folder" }).click();
  await code.shows(/\\pi\^2\/6✓\$, but \$\\zeta\(3\) = 1\$/, { hints: true });
  assert.deepEqual(JSON.parse(read(folder, ".vscode/settings.json")), { "plog.math": true });
});

test("VS Code: Complete solves an integral in LaTeX, and Alt+Enter stays with its owner", async () => {
  await code.open("paper.tex");
  await press("Control+Alt+Enter");
  await code.shows(/dx = .*e\^\{x\}.* \+ C✓ \\\]/, { hints: true });
  await press("Control+End");
  await press("Alt+Enter");
  await code.shows(/\(2 \\rfloor 4\)\$ and .*% theirs$/);
});

test("VS Code: the offer does not come again, even after a reload", async () => {
  await code.command("File: Revert File");
  fs.writeFileSync(path.join(folder, ".vscode/settings.json"), "{}");
  await code.shows(/^[^✓]*$/, { hints: true });
  await code.page.reload();
  await code.knowsPlog();
  await code.open("notes.md");
  await code.shows(/2 to go/, { hints: true });
  assert.equal(await offer().count(), 0);
});

test("VS Code: in a fence, Alt+Enter writes the next step", async () => {
  await press("ArrowDown");
  await press("End");
  await code.page.keyboard.insertText(" - (1]5)");
  await code.shows(/1 to go/, { hints: true });
  await press("Alt+Enter");
  await code.shows(/\(2\]4\) - \(1\]5\) \+ \(1,5\)/);
});

test("VS Code: in a notebook, Alt+Enter still runs the cell and adds one", async () => {
  const cells = code.page.locator(".cell-list-container .monaco-list-row");
  await code.page.getByRole("treeitem", { name: "cells.ipynb" }).click();
  await cells.first().waitFor({ state: "attached" });
  await code.command("Notebook: Edit Cell");
  await cells.locator(".monaco-editor.focused").waitFor();
  await press("Control+End");
  await press("ArrowUp");
  await press("ArrowUp");
  await press("End");
  await code.page.keyboard.insertText(" - (1]5)");
  await cells.getByText("Li₁(x)·Li₅(x)").waitFor();
  await press("Alt+Enter");
  await cells.nth(1).waitFor({ state: "attached" });
});
