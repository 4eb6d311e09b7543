// Writing a solution in VS Code, with real keys.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, afterEach, before, test } from "node:test";

import { eventually, PLOG, read, RIGHT, scratch } from "../support/project.ts";
import { Workbench } from "./workbench.ts";

const HEAD = "int Li(2) * Li(3) / x\n";
const folder = scratch({
  ".vscode/settings.json": "{}",
  "bare.plog": `${RIGHT}\n(1]3) - (1,3)`,
  "caret.plog": `${HEAD}  (2]4)`,
  "column.plog": "int Le(1,2) * Le(1,2) / (1-x)\n",
  "cursor.plog": `${HEAD}  (2]4)\n  moves std\n\n# more\n`,
  "gauss.plog": "int exp(x^2)\n",
  "indent.plog": "",
  "mend.plog": `${HEAD}  (2]4) + (1]5)`,
  "right.plog": "",
  "settings.plog": `${HEAD}  (2]4)`,
  "slip.plog": `${HEAD}  (2]4)`,
  "suggest.plog": `${HEAD}  (2]4)`,
  "toggle.plog": RIGHT,
});
/** The server, with a record of what goes in and out. */
const tap = scratch({ plog: `#!/bin/sh\ntee "$0.in" | "${PLOG}" "$@" | tee "$0.out"\n` });
const code = new Workbench();
const press = (key: string) => code.page.keyboard.press(key);
const type = (text: string) => code.page.keyboard.type(text);
const RED = ".squiggly-error, .squiggly-warning";

before(() => code.start({ packageWith: ["--no-server"], folder, trusted: true, bin: tap }));
afterEach((t) => code.screenshot(t.name));
after(() => code.stop());

/** Lets the server judge the text after each key. */
async function typeSlowly(text: string): Promise<void> {
  for (const key of text) {
    const seen = read(tap, "plog.in").length;
    await type(key);
    await eventually(() => {
      const since = read(tap, "plog.in").slice(seen);
      const id = /didChange(?!.*didChange).*"id":(\d+),"method":"textDocument\/diagnostic"/s.exec(
        since,
      );
      assert.match(read(tap, "plog.out"), new RegExp(`"id":${id?.[1] ?? "none"}\\b`));
    });
  }
}

async function openAtEnd(name: string): Promise<void> {
  await code.open(name);
  await code.inEditor(".codelens-decoration").first().waitFor();
  await press("Control+End");
}

test("VS Code: a right chain is never red, counts down, and shows that it is finished", async () => {
  await code.open("right.plog");
  await eventually(() => {
    assert.match(read(tap, "plog.in"), /right\.plog/);
  });
  const reds = await code.page.evaluateHandle((selector) => {
    const texts = new Set<string>();
    new MutationObserver(() => {
      if (document.querySelector(selector)) {
        texts.add(document.querySelector(".view-lines")?.textContent ?? "");
      }
    }).observe(document.body, { childList: true, subtree: true });
    return texts;
  }, RED);
  await typeSlowly("int Li(2,3) * Li(4,1) / x\n(2,3]5,1) - (1,3]6,1)");
  await code.shows(/^(?!.*✓).*4 to go/s, { hints: true });
  await code.screenshot("four to go");
  await typeSlowly(" + (3]1,6,1) - (2]2,6,1) + (1]3,6,1) - (1,3,6,1)");
  await code.shows(/^(?!.*to go).*✓/s, { hints: true });
  assert.deepEqual(await reds.evaluate((it) => [...it]), []);
});

test("VS Code: the caret stays before the note at the end of a chain", async () => {
  const note = code.inEditor(".view-lines [class*='ced-']").last();
  await openAtEnd("caret.plog");
  for (const key of [" ", "-", " ", "End"]) {
    await (key === "End" ? press(key) : typeSlowly(key));
    await code.shows(/2 to go$/, { hints: true });
    await eventually(async () => {
      const [caret, drawn] = [
        await code.inEditor(".cursor").boundingBox(),
        await note.boundingBox(),
      ];
      assert.ok(caret && drawn && caret.x <= drawn.x + 1, JSON.stringify({ key, caret, drawn }));
    });
  }
});

test("VS Code: a slip is red at once, and its code leads to the explanation", async () => {
  await openAtEnd("slip.plog");
  await typeSlowly(" + (1]5)");
  await code.inEditor(".squiggly-error").waitFor();
  await press("F8");
  await code.inEditor("a.code-link").getByText("wrong-sign").click();
  await code.webview().getByText("The rows are right, and the sign is wrong.").waitFor();
});

test("VS Code: suggestions stay after a sign and a space, and come back at a bracket", async () => {
  const list = code.page.locator(".suggest-widget.visible");
  await openAtEnd("suggest.plog");
  await typeSlowly(" - ");
  await list.getByText("(1]5)").first().waitFor();
  await press("Tab");
  await code.shows(/\(2\]4\) - \(1\]5\)$/);
  await typeSlowly(" + ");
  await list.getByText("(1,5)").first().waitFor();
  await press("Escape");
  await list.waitFor({ state: "hidden" });
  await typeSlowly("(");
  await list.getByText("(1,5)").first().waitFor();
  await code.screenshot("suggestions");
  await press("Tab");
  await code.shows(/\(2\]4\) - \(1\]5\) \+ \(1,5\)$/);
});

test("VS Code: after Complete the cursor is at the end of the chain", async () => {
  await code.open("cursor.plog");
  await press("Control+Alt+Enter");
  await code.page.locator(".statusbar").getByText("Ln 2, Col 24").waitFor();
  await type(" + C");
  await code.shows(/\(1,5\) \+ C\n {2}moves std -> empty1\n/);
});

test("VS Code: Complete offers to mend a slip and finish", async () => {
  await openAtEnd("mend.plog");
  await press("Control+Alt+Enter");
  await code.choose("Mend the slip and complete");
  await code.shows(/\(2\]4\) - \(1\]5\) \+ \(1,5\)/);
});

test("VS Code: Complete and the lens say that an integral is not elementary", async () => {
  await code.open("gauss.plog");
  await code.inEditor(".codelens-decoration").getByText("not elementary").waitFor();
  await press("Control+Alt+Enter");
  await code.page.locator(".statusbar, .notification-toast").getByText("not elementary").waitFor();
});

test("VS Code: a bare chain after a finished problem can be parted from it", async () => {
  await code.open("bare.plog");
  await code.inEditor(".squiggly-error").first().waitFor();
  await press("F8");
  await press("Escape");
  await code.lightBulb("Part it");
  await code.inEditor(".squiggly-error").first().waitFor({ state: "detached" });
  await code.shows(/\(1\]3\) - \(1,3\)/);
});

test("VS Code: a chain is indented, and the next `int`, `identity` or `use` is not", async () => {
  await code.open("indent.plog");
  for (const [before, keyword] of [
    [`${HEAD}(2]4) - (1]5)\n  + (1,5)\n\n`, "int"],
    ["1\n= x\n", "identity"],
    ["1 = 1\nint 1\n", "use"],
  ] as const) {
    await type(`${before}${keyword} `);
    await code.shows(new RegExp(`\n${keyword} $`));
  }
  await type("Le\n(1]2)");
  await code.shows(
    /\/ x\n {2}\(2\]4\) - \(1\]5\)\n +\+ \(1,5\)\n *\nint 1\n {2}= x\nidentity 1 = 1\nint 1\nuse Le\n\(1\]2\)$/,
  );
});

test("VS Code: in a column the hints stand one under another", async () => {
  await code.open("column.plog");
  await press("Control+Alt+Enter");
  await code.shows(/✓/, { hints: true });
  await code.command("plog: Lay Out as Flowing Text");
  await code.shows(/\d\) [-+] \(\d/);
  await code.command("plog: Lay Out as a Column");
  await eventually(async () => {
    const terms = (await code.text()).match(/^ .*\d\)/gm) ?? [];
    const hints = await code
      .inEditor(".view-line span[class*='dyn-rule']")
      .filter({ hasText: /L[ie]/ })
      .evaluateAll((spans) =>
        spans.map((span) => {
          const letter = new Range();
          letter.setStart(span.firstChild ?? span, span.textContent.indexOf("L"));
          return Math.round(letter.getBoundingClientRect().left);
        }),
      );
    assert.ok(terms.length > 5);
    assert.equal(hints.length, terms.length);
    assert.ok(Math.max(...hints) - Math.min(...hints) <= 1, hints.join());
  });
});

test("VS Code: a command hides the hints, and shows them again", async () => {
  await code.open("toggle.plog");
  await code.shows(/Li₂/, { hints: true });
  await code.command("plog: Toggle Hints");
  await code.shows(/^[^₂]*$/, { hints: true });
  await code.command("plog: Toggle Hints");
  await code.shows(/Li₂/, { hints: true });
});

test("VS Code: short hints, `unfinished` as a finding, and practice apply at once", async () => {
  await openAtEnd("settings.plog");
  await code.shows(/Li₂\(x\)·Li₄\(x\).*2 to go/, { hints: true });
  fs.writeFileSync(
    path.join(folder, ".vscode/settings.json"),
    JSON.stringify({
      "plog.inlayHints.short": true,
      "plog.unfinished": "diagnostic",
      "plog.practice": true,
    }),
  );
  await code.shows(/Li₂·Li₄/, { hints: true });
  await code.inEditor(".squiggly-error").waitFor();
  await press("F8");
  const message = code.inEditor(".marker-widget .message").filter({ hasText: "not finished" });
  assert.doesNotMatch(await message.innerText(), /\(1\]5\)/);
});

test("VS Code: another program can be chosen with no complaint", async () => {
  await code.command("Notifications: Clear All Notifications");
  const settings = { "plog.path": PLOG, "plog.inlayHints.products": "ascii" };
  fs.writeFileSync(path.join(folder, ".vscode/settings.json"), JSON.stringify(settings));
  await code.shows(/Li\(2\)\(x\)\*Li\(4\)\(x\)/, { hints: true });
  assert.deepEqual(await code.page.locator(".notification-toast").allInnerTexts(), []);
});
