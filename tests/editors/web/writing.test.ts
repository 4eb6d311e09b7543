// Writing in the playground, key by key.

import assert from "node:assert/strict";
import { after, test } from "node:test";

import { eventually, RIGHT, UNTIDY, WRONG_SIGN } from "../support/project.ts";
import { startSite } from "./playground.ts";

const { visit, stop } = await startSite();
after(stop);

const HEAD = "int Li(2) * Li(3) / x";

test("web: it opens on a worked example, typeset, whose last chain one press completes", () =>
  visit(async (it) => {
    await it.idle();
    assert.deepEqual(await it.findings(), []);
    assert.equal(await it.page.locator(".inlay-product").first().textContent(), "Li₂,₃·Li₅,₁");
    assert.equal(await it.page.locator(".inlay-owing").textContent(), "2 to go");
    await it.typeset.getByText("2 to go").waitFor();
    assert.equal(await it.typeset.locator(".error, .warning").count(), 0);
    assert.equal(await it.typeset.locator(".verdict.right").count(), 1);

    await it.button("Complete the emptying").click();
    await it.typeset.locator(".verdict.right").nth(1).waitFor();
    assert.equal(await it.page.locator(".inlay-done").count(), 2);
    await it.press("Control+z");
    await it.page.locator(".inlay-owing").waitFor();
  }));

test("web: a right solution is never red while it is typed", () =>
  visit(async (it) => {
    await it.open("");
    const lines = [HEAD, "(2]4) - (1]5) + (1,5)", "= Li(2)*Li(4) - Li(1)*Li(5) + Li(1,5)"];
    for (const key of lines.join("\n")) {
      await it.press(key === "\n" ? "Enter" : key);
      const faults = (await it.findings()).filter((finding) => /^(error|warning)/.test(finding));
      assert.deepEqual(faults, [], await it.text());
    }
    await it.hasText(lines.join("\n  "));
    await it.page.locator(".lens", { hasText: "complete, 3 terms; result proved" }).waitFor();
  }));

test("web: a bare equation and a question are never red while typed, and the question is answered", () =>
  visit(async (it) => {
    await it.open("");
    for (const key of "zeta(2) = pi^2/6\n\nzeta(2,1) =") {
      await it.press(key === "\n" ? "Enter" : key);
      const faults = (await it.findings()).filter((finding) => /^(error|warning)/.test(finding));
      assert.deepEqual(faults, [], await it.text());
    }
    await it.page.locator("#complete", { hasText: "Solve" }).click();
    await it.hasText("zeta(2) = pi^2/6\n\nzeta(2,1) = zeta(3)  # about 1.202056903");
    await it.typeset.locator(".verdict.right").nth(1).waitFor();

    await it.open("", "pasted.plog");
    await it.paste(String.raw`$$I = \int_0^1 x \, dx = \frac{1}{3}$$`);
    await it.press("Control+Home");
    await it.page.locator("#list").getByText("wrong-result").waitFor();
  }));

test("web: a half-typed term turns red in both halves when the cursor leaves it, and only then", () =>
  visit(async (it) => {
    await it.open(`${HEAD}\n  (2]4)`);
    await it.page.keyboard.type(" - (1]");
    await it.idle();
    assert.deepEqual(await it.findings(), []);
    await it.typeset.locator("pre", { hasText: "- (1]" }).waitFor();
    assert.equal(await it.typeset.locator(".error, .warning").count(), 0);
    await it.press("Control+Home");
    await it.page.locator("#list .error").waitFor();
    await it.typeset.locator(".finding.error").first().waitFor();
  }));

test("web: by keyboard alone, a slip is found, explained and fixed", () =>
  visit(async (it) => {
    const tabTo = async (name: RegExp, key = "Tab") => {
      const focused = () =>
        it.page.evaluate(
          () => document.activeElement?.ariaLabel ?? document.activeElement?.textContent,
        );
      for (let presses = 0; !name.test((await focused()) ?? ""); presses++) {
        assert.ok(presses < 20, `${key} does not reach ${name}`);
        await it.press(key);
      }
    };
    await tabTo(/^Examples and texts$/);
    await it.press("Enter", "ArrowDown", "Enter");
    const slips = ["error illegal-move", "error wrong-sign", "error wrong-result"];
    assert.deepEqual(await it.findings(), slips);

    await it.press("F8", "F8", "Control+.");
    await it.page.getByRole("dialog", { name: "Fixes" }).waitFor();
    await it.press("Enter");
    await it.page.locator("#summary", { hasText: "2 errors" }).waitFor();
    assert.ok((await it.text()).includes(RIGHT));

    await it.press("ArrowLeft", "Control+i");
    await it.page.getByRole("dialog").getByText("empty1").first().waitFor();
    await it.press("Escape");
    await tabTo(/^illegal-move$/);
    await it.press("Enter");
    await it.page.getByRole("dialog", { name: "illegal-move" }).locator("pre").first().waitFor();
    await it.press("Escape");
    await tabTo(/^Share$/, "Shift+Tab");
  }));

test("web: the pointer shows what a term means and what is wrong with it, and offers the fix", () =>
  visit(async (it) => {
    await it.open(WRONG_SIGN);
    await it.idle();
    await it.page.locator(".cm-lintRange-error").last().hover();
    const tooltip = it.page.locator(".cm-tooltip-hover");
    await tooltip.getByText(/should have the sign/).waitFor();
    await tooltip.locator(".hover strong", { hasText: "empty1" }).first().waitFor();
    await tooltip.getByText("Fix…").click();
    await it.page.locator(".choice").first().click();
    await it.hasText(RIGHT);
  }));

test("web: completion writes the next term, a symbol and a snippet, and Enter still ends a line", () =>
  visit(async (it) => {
    const offers = (label: string) =>
      it.page
        .locator(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) li:first-child")
        .getByText(label, { exact: true })
        .waitFor();
    await it.open(`${HEAD}\n  (2]4) `);
    await it.press("Control+Space");
    await offers("- (1]5)");
    await it.press("Tab");
    await it.page.keyboard.type(" + (1");
    await offers("+ (1,5)");
    await it.press("ArrowDown", "Enter");
    await it.hasText(RIGHT.trimEnd());

    await it.open("", "second.plog");
    await it.page.keyboard.type("identity");
    await offers("identity a = b");
    await it.press("Tab");
    await it.page.keyboard.type("\\pi");
    await offers("\\pi");
    await it.press("Tab", "Tab");
    await it.page.keyboard.type("e");
    await it.page.locator(".cm-tooltip-autocomplete").waitFor();
    await it.press("Enter");
    await it.hasText("identity π = e\n");
  }));

test("web: in practice no message or completion gives the term away, also after a reload", () =>
  visit(async (it) => {
    await it.open(`${HEAD}\n  (2]4) - (1]7)\n`);
    await it.checked();
    assert.match((await it.listed()).join(), /\(1\]5\)/);
    await it.setOption(/^Practice/);
    for (const step of [() => it.idle(), () => it.page.reload()]) {
      await step();
      await it.idle();
      assert.deepEqual(await it.findings(), ["error illegal-move"]);
      assert.doesNotMatch((await it.listed()).join(), /\(1\]5\)/);
      assert.doesNotMatch(await it.typeset.innerHTML(), /\(1\]5\)/);
    }
  }));

test("web: it formats, indents, and says why there is nothing to complete", () =>
  visit(async (it) => {
    await it.open(UNTIDY.repeat(12));
    await it.button("Format").click();
    await eventually(async () => {
      assert.ok((await it.text()).endsWith(RIGHT.repeat(3)));
    });
    assert.deepEqual(await it.findings(), []);

    await it.open(RIGHT.trimEnd(), "second.plog");
    await it.press("Control+Enter");
    await it.tells(/the emptying is already complete/);
    await it.page.keyboard.type("\nint ");
    await it.hasText(`${RIGHT}int `);
    await it.page.keyboard.type("exp(x^2)");
    await it.press("Control+Enter");
    await it.tells(/not elementary/);
  }));

test("web: the page follows the cursor, and a double click on it leads back to the text", () =>
  visit(async (it) => {
    const doubleClick = (problem: number) => it.typeset.locator("h2").nth(problem).dblclick();
    await it.open(RIGHT.repeat(8));
    await it.idle();
    await it.press("ArrowUp");
    const last = it.typeset.locator("h2").last();
    await eventually(async () => {
      assert.ok(await last.evaluate((it) => it.getBoundingClientRect().top < innerHeight));
    });
    await doubleClick(2);
    await it.page.locator(".cm-activeLineGutter", { hasText: /^5$/ }).waitFor();

    // The problems below an edit are not typeset anew, but still know their lines.
    await it.press("Enter", "Enter");
    await it.idle();
    await doubleClick(3);
    await it.page.locator(".cm-activeLineGutter", { hasText: /^9$/ }).waitFor();
  }));

for (const colorScheme of ["light", "dark"] as const) {
  const device = {
    viewport: { width: 320, height: 640 },
    isMobile: true,
    hasTouch: true,
    colorScheme,
  };
  test(`web: on a ${colorScheme} phone everything fits, and a chain is written by touch`, () =>
    visit(
      async (it) => {
        await it.open(`${HEAD}\n  (2]4) `);
        for (const key of "-(1]5)") {
          await (/\d/.test(key) ? it.press(key) : it.page.locator("#signs").getByText(key).tap());
        }
        await it.hasText(`${HEAD}\n  (2]4) -(1]5)`);
        for (const key of "^_") {
          await it.page.locator("#signs").getByText(key).tap();
        }
        await it.hasText(`${HEAD}\n  (2]4) -(1]5)^_`);
        await it.press("Backspace", "Backspace");
        await it.page.locator("#complete").tap();
        await it.page.locator(".inlay-done").waitFor();
        const strays = await it.page
          .locator("button:visible")
          .evaluateAll((all) =>
            all
              .filter(
                (it) =>
                  it.getBoundingClientRect().right > 320 || it.getBoundingClientRect().bottom > 640,
              )
              .map((it) => it.textContent),
          );
        assert.deepEqual(strays, []);

        await it.button("Page").tap();
        await it.typeset.locator(".verdict.right").waitFor();
        const paper = colorScheme === "light" ? "rgb(255, 255, 255)" : "rgb(27, 29, 32)";
        for (const body of [it.page.locator("body"), it.typeset.locator("..")]) {
          assert.equal(await body.evaluate((it) => getComputedStyle(it).backgroundColor), paper);
        }
      },
      { device },
    ));
}
