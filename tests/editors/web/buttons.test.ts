// The buttons say what they will do, and do it.

import assert from "node:assert/strict";
import { after, test } from "node:test";

import { PLOG, RIGHT, scratch, succeed, WRONG_SIGN } from "../support/project.ts";
import { startSite } from "./playground.ts";

const { visit, stop } = await startSite();
after(stop);

test("web: the main button follows the cursor, and says what it will do there", () =>
  visit(async (it) => {
    const labels = {
      "int Li(2) * Li(3) / x  (2]4)": "Complete the emptying",
      "int x*exp(x)": "Solve",
      "int Li(2) * Li(3) / x  (2]4) + (1]5)": "Mend the slip and complete the emptying",
      "int_0^1 Li(2) * Li(3) / x  (2]4) - (1]5) + (1,5)": "Write the value",
      "identity 1 + 1 = 2": "Nothing to complete",
    };
    await it.open(Object.keys(labels).join("\n"));
    for (const label of Object.values(labels).reverse()) {
      await it.press("Home");
      await it.offered();
      assert.equal(await it.page.locator("#complete").textContent(), label);
      await it.press("ArrowLeft", "Home");
    }
    await it.open("int 2*x", "second.plog");
    await it.page.locator("#complete", { hasText: "Solve" }).click();
    await it.hasText("int 2*x\n  = x^2");
    await it.button("Nothing to complete").waitFor();
  }));

test("web: Fix… stands only beside a finding that has a fix, and Fix all mends what is certain", () =>
  visit(async (it) => {
    const rest = "int )\n\nint x\n";
    await it.open(WRONG_SIGN + WRONG_SIGN + rest);
    await it.offered();
    const codes = await it.page.locator("#list li:has(.fix:visible) .code").allTextContents();
    assert.deepEqual(codes, ["wrong-sign", "wrong-sign"]);
    assert.equal((await it.findings()).length, 4);
    assert.equal(await it.page.locator("#fix").textContent(), "Rewrite…");
    await it.page.locator("#list .place").first().click();
    await it.page.locator("#fix", { hasText: "Fix…" }).waitFor();

    await it.page.locator(".cm-lintRange-error").last().hover();
    await it.page.locator(".cm-diagnostic", { hasText: "syntax" }).waitFor();
    assert.equal(await it.page.locator(".cm-diagnosticAction").count(), 0);

    await it.button("Fix all").click();
    await it.hasText(RIGHT + RIGHT + rest);
    await it.offered();
    assert.equal(await it.page.locator("#fix-all:visible, #list .fix:visible").count(), 0);
    await it.press("Control+z");
    await it.hasText(WRONG_SIGN + WRONG_SIGN + rest);
  }));

test("web: the text or a selection is copied as LaTeX that plog reads back", () =>
  visit(
    async (it) => {
      const copy = async () => {
        await it.button("Copy as LaTeX").click();
        await it.page.getByText("The LaTeX is on your clipboard").waitFor();
        await it.press("Escape");
        return it.page.evaluate(() => navigator.clipboard.readText());
      };
      await it.open(`${RIGHT}identity zeta(2) = pi^2/6`);
      const all = await copy();
      await it.page.locator(".cm-content").press("Shift+Home");
      const last = await copy();
      assert.ok(all.endsWith(last) && !last.includes("rfloor"), last);
      await it.open(all, "copied.tex");
      await it.page.getByText(/^No faults found; 2 formulas hold$/).waitFor();
    },
    { device: { permissions: ["clipboard-read", "clipboard-write"] } },
  ));

test("web: the saved page is that of plog render, in HTML and in LaTeX", () =>
  visit(async (it) => {
    const cwd = scratch({ "week.plog": RIGHT + WRONG_SIGN });
    await it.open(RIGHT + WRONG_SIGN, "week.plog");
    for (const [button, format, name] of [
      ["Save as HTML", "html", "week.html"],
      ["Save as LaTeX", "latex", "week.tex"],
    ] as const) {
      const page = succeed(PLOG, ["render", "--format", format, "week.plog"], { cwd });
      assert.deepEqual(await it.download(() => it.button(button).click()), [name, page]);
    }
  }));
