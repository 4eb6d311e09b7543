// The page says what the command says, although it is built for a machine of 32 bits.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";

import { PLOG, read, ROOT, run, scratch, succeed } from "../support/project.ts";
import { SITE, startSite, type Playground } from "./playground.ts";

const { visit, stop } = await startSite();
after(stop);

interface Reported {
  line: number;
  column: number;
  severity: string;
  code: string;
  message: string;
}

/** The page sets quoted text as code, and starts a line for the help. */
function plain(message: string): string {
  return message.replaceAll("`", "").replace("\nhelp: ", "; help: ");
}

async function agrees(it: Playground, file: string): Promise<number> {
  const { output } = run(PLOG, ["check", "--math", "--format", "json", file]);
  const expected = (JSON.parse(output) as Reported[]).map(
    ({ line, column, severity, code, message }) =>
      [`${line}:${column}`, severity, code, plain(message)].join(" "),
  );
  await it.open(read(file), path.basename(file));
  await it.checked();
  // What is passed over in a document is an info for the command, and a quiet remark in an editor.
  const listed = (await it.listed()).map((row) =>
    plain(row.join(" ").replace(" remark passed-over ", " info passed-over ")),
  );
  assert.deepEqual(listed.sort(), expected.sort(), file);
  return listed.length;
}

for (const folder of ["tests/suites", "editors/web/examples"]) {
  test(`web: it lists the findings of plog check for each file in ${folder}`, () =>
    visit(async (it) => {
      await it.setOption(/unfinished/);
      let findings = 0;
      for (const name of fs.readdirSync(path.join(ROOT, folder))) {
        findings += await agrees(it, path.join(ROOT, folder, name));
      }
      assert.ok(findings > 0);
    }));
}

test("web: text at the limits of the language, or beyond ASCII, gets the command's findings", () =>
  visit(async (it) => {
    const nested = (depth: number, open: string) => `${open.repeat(depth)}x${")".repeat(depth)}`;
    const lines = [
      "# 𝑥 é ∫",
      "∫ Li(2) · Li(3) / x  (2⌋4) − (1⌋5) − (1,5)",
      `identity ${nested(195, "(")} = 2*x`,
      `identity ${nested(195, "sin(")} = x`,
      `identity ${nested(95, "1/(1+")} = x`,
      `identity ${nested(300, "(")} = x`,
      "int Li(2) * Li(4294967297) / x  (2]4294967298) - (1]3) + (1,3)",
      "identity x^4294967297 = x",
      "identity 𝑥 = 😀",
    ];
    const folder = scratch({ "limits.plog": lines.join("\n") });
    assert.ok((await agrees(it, path.join(folder, "limits.plog"))) >= 7);
  }));

test("web: its typeset page has the words and formulas of plog render", () =>
  visit(async (it) => {
    const cwd = path.join(ROOT, "tests/suites");
    const html = succeed(PLOG, ["render", "--format", "html", "worked.plog"], { cwd });
    await it.open(read(cwd, "worked.plog"), "worked.plog");
    await it.idle();
    const expected = await it.page.evaluate(
      (page) =>
        new DOMParser().parseFromString(page, "text/html").querySelector("main")?.textContent,
      html,
    );
    assert.match(expected ?? "", /checked/);
    assert.equal(await it.typeset.textContent(), expected);
  }));

test("web: a fresh sheet is that of the command in its heading, and is solved as the command does", () =>
  visit(async (it) => {
    // Every run draws the same seeds.
    await it.page.evaluate(() => {
      let draws = 0;
      Math.random = () => (++draws * Math.PI) % 1;
    });
    const seeds = new Set<string | undefined>();
    for (const kind of ["First exercises", "Longer chains", "Chains with a swap", "Short chains"]) {
      await it.open("");
      await it.button(/^Examples/).click();
      await it.button(kind).click();
      await it.page.locator(".lens").first().waitFor();
      const args =
        /^# plog (exercises .*)/m
          .exec(await it.text())?.[1]
          ?.replaceAll("'", "")
          .split(" ") ?? [];
      await it.hasText(succeed(PLOG, args));
      seeds.add(args[args.indexOf("--seed") + 1]);
    }
    assert.equal(seeds.size, 4);
    const cwd = scratch({ "sheet.plog": await it.text() });
    const solved = succeed(PLOG, ["complete", "sheet.plog"], { cwd });
    for (let left = 5; left > 0; left--) {
      await it.page.locator(".lens:not(.old) button").first().click();
      await it.page.mouse.move(0, 0);
      await it.page
        .locator(".lens:not(.old)", { hasText: /^complete/ })
        .nth(5 - left)
        .waitFor();
    }
    // An editor lays a chain with splits out as a column.
    assert.equal((await it.text()).replace(/\s/g, ""), solved.replace(/\s/g, ""));
  }));

test("web: its licence file has each crate that cargo says the engine needs, with a licence text", () => {
  const tree = "tree --locked -p plog-web --target wasm32-unknown-unknown -e normal,no-proc-macro";
  const lines = succeed("cargo", [...tree.split(" "), "--prefix", "none", "-f", "{p} ({l})"], {
    cwd: ROOT,
  });
  const crates = [...lines.matchAll(/^(?!plog-)(\S+) v(\S+) (\(.*?\))( \(\*\))?$/gm)];
  assert.ok(crates.length > 20);
  const texts = read(SITE, "licenses.txt")
    .split(/^-{80}$/m)
    .slice(1);
  const headings = crates.map((found) => found.slice(1, 4).join(" "));
  for (const heading of [...headings, "std, of Rust's standard library", "@codemirror/view"]) {
    const hasTerms = (text: string) =>
      text.split("\n\n", 1).join().includes(`\n${heading}`) && /permission/i.test(text);
    assert.ok(texts.some(hasTerms), heading);
  }
});

test("web: all its files together are under 2.5 MB gzipped", () => {
  const sizes = fs.readdirSync(SITE).map((it) => gzipSync(fs.readFileSync(path.join(SITE, it))));
  const total = sizes.reduce((sum, it) => sum + it.length, 0);
  assert.ok(total < 2_500_000, `they are ${total} bytes`);
});
