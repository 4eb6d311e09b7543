// Slow work holds nothing back, and a failure of the engine loses nothing.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { after, test } from "node:test";

import { eventually, RIGHT, ROOT, run, WRONG_SIGN } from "../support/project.ts";
import { SITE, startSite } from "./playground.ts";

const { visit, stop } = await startSite();
after(stop);

/** True, and so long to prove that no test sees the end of it. */
const SLOW = "identity zeta({3,1}^4) = 2*pi^16/18!\n".repeat(20_000);
const FALSE = "identity zeta(2) = 2\n";

test("web: during a long proof, keys get their findings and fixes, and verdicts stay", () =>
  visit(async (it) => {
    const lists = (...codes: string[]) =>
      eventually(async () => {
        assert.deepEqual(
          (await it.listed()).map((row) => row[2]),
          codes,
        );
      });
    await it.open(RIGHT + FALSE + SLOW);
    await it.press("Control+Home");
    await lists("false-identity");

    // With no network, a new worker must come from what the page already has.
    await it.page.context().setOffline(true);
    const ended = Promise.race(it.page.workers().map((worker) => worker.waitForEvent("close")));
    await it.press(
      "ArrowDown",
      "End",
      ...Array<string>(6).fill("ArrowLeft"),
      "Shift+ArrowLeft",
      "-",
    );
    await it.page.locator("#list").getByText("wrong-sign").waitFor();
    assert.equal((await it.listed())[1]?.[2], "false-identity");
    await ended;

    await it.press("Control+.");
    await it.page.locator(".choice").first().click();
    await lists("false-identity");
    assert.equal(await it.page.locator("#findings").getAttribute("aria-busy"), "true");

    await it.press("Control+Home", "ArrowDown", "End", "Control+Shift+End", "Delete");
    await it.typeset.locator(".verdict.right").waitFor();
    assert.deepEqual(await it.findings(), []);
  }));

/** Has the workers run these statements before each request whose JSON holds the word. */
function sabotage([word, statements]: string[]): void {
  const prefix = `
    const listen = addEventListener;
    addEventListener = (type, handle) => listen(type, (event) => {
      if (String(event.data).includes(${JSON.stringify(word)})) { ${statements} }
      handle(event);
    });`;
  window.Blob = class extends Blob {
    constructor(parts: BlobPart[] = [], options?: BlobPropertyBag) {
      super(options?.type === "text/javascript" ? [prefix, ...parts] : parts, options);
    }
  };
}

test("web: a command that does not end can be stopped, and the next one works", () =>
  visit(
    async (it) => {
      await it.open(WRONG_SIGN.trimEnd());
      await it.press("Control+Enter");
      await it.button("Stop").click();
      await it.tells(/stopped before it had an answer/);
      await it.page.locator("#fix").click();
      await it.page.locator(".choice").first().click();
      await it.hasText(RIGHT.trimEnd());
    },
    { prepare: (context) => context.addInitScript(sabotage, ['"complete"', "for (;;);"]) },
  ));

test("web: after a trap it says so, claims no verdict, and recovers at the next change", () => {
  const trap =
    "TextDecoder.prototype.decode = () => { throw new WebAssembly.RuntimeError('unreachable') }";
  return visit(
    async (it) => {
      await it.open(`${WRONG_SIGN}# trap`);
      await it.tells(/plog failed on this text: RuntimeError: unreachable/);
      assert.equal(
        await it.page.locator("#summary").textContent(),
        "The text could not be checked",
      );
      await it.press("Backspace");
      assert.deepEqual(await it.findings(), ["error wrong-sign"]);
      await it.page.locator(".notice.error").waitFor({ state: "detached" });
      await it.hasText(`${WRONG_SIGN}# tra`);
    },
    { prepare: (context) => context.addInitScript(sabotage, ["# trap", trap]) },
  );
});

for (const [what, response] of [
  ["missing", { status: 404 }],
  ["damaged", { body: "<html>" }],
] as const) {
  test(`web: with its engine ${what} it says so, and still keeps what is typed`, () =>
    visit(
      async (it) => {
        await it.tells(/plog could not be loaded/);
        await it.open(RIGHT);
        await it.page.keyboard.type("# end");
        await it.press("Control+Enter");
        await it.tells(/plog failed at that/);
        assert.equal(
          await it.page.locator("#summary").textContent(),
          "The text could not be checked",
        );
        await it.page.reload();
        await it.hasText(`${RIGHT}# end`);
      },
      { prepare: (context) => context.route("**/*.wasm", (route) => route.fulfill(response)) },
    ));
}

test("web: its own server serves the page, and says when the port is taken", async () => {
  const args = [path.join(ROOT, "editors/web/serve.mjs"), SITE];
  const server = spawn(process.execPath, [...args, "0"]);
  try {
    const address = new URL(/http\S*\//.exec(String(await once(server.stdout, "data")))?.[0] ?? "");
    assert.match(await (await fetch(address)).text(), /<title>plog playground/);
    const second = run(process.execPath, [...args, address.port]);
    assert.equal(second.status, 2);
    assert.match(second.output, /Name another port/);
  } finally {
    server.kill();
  }
});
