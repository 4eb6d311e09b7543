// The .vsix with no server inside, in a folder that names a server of its own and is not trusted.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, before, test } from "node:test";

import { eventually, PLOG, RIGHT, scratch } from "../support/project.ts";
import { Workbench } from "./workbench.ts";

const bin = scratch();
const folder = scratch({
  "a.plog": RIGHT,
  "tools/plog": `#!/bin/sh\ntouch "$0.ran"\nexec "${PLOG}" "$@"\n`,
  ".vscode/settings.json": "",
});
const own = path.join(folder, "tools/plog");
fs.writeFileSync(path.join(folder, ".vscode/settings.json"), JSON.stringify({ "plog.path": own }));
const code = new Workbench();

before(() => code.start({ packageWith: ["--no-server"], folder, trusted: false, bin }));
after(() => code.stop());

test("VS Code: with no server anywhere it says how to install one", async () => {
  await code.open("a.plog");
  await code.page
    .locator(".notification-toast")
    .getByText(/\.vsix.*pip install.*archive/)
    .waitFor();
  assert.ok(!fs.existsSync(`${own}.ran`));
});

test("VS Code: it then finds the server on PATH, and still not the folder's own", async () => {
  fs.symlinkSync(PLOG, path.join(bin, "plog"));
  await code.page.getByRole("button", { name: "Try Again" }).click();
  await code.shows(/Li₂\(x\)·Li₄\(x\)/, { hints: true });
  assert.ok(!fs.existsSync(`${own}.ran`));
});

test("VS Code: once the folder is trusted, its plog.path is used", async () => {
  await code.page.locator(".statusbar-item", { hasText: "Restricted Mode" }).click();
  await code.page
    .locator(".workspace-trust-editor")
    .getByRole("button", { name: /^Trust/ })
    .first()
    .click();
  await eventually(() => {
    assert.ok(fs.existsSync(`${own}.ran`));
  });
});
