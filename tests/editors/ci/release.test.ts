// The packaging step of the release workflow.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { PLOG, ROOT, run, scratch, succeed } from "../support/project.ts";

const SCRIPT = path.join(ROOT, ".github/package-release");
const version = succeed(PLOG, ["--version"]).trim().replace("plog ", "");

test("release: an archive and a .vsix, each with the program inside", () => {
  const cwd = scratch();
  const name = `plog-v${version}-linux-x64`;
  succeed(SCRIPT, [`v${version}`, "linux-x64", path.dirname(PLOG), "dist"], { cwd });
  assert.deepEqual(fs.readdirSync(path.join(cwd, "dist")), [`${name}.tar.gz`, `${name}.vsix`]);
  succeed("tar", ["-xzf", `dist/${name}.tar.gz`], { cwd });
  assert.equal(succeed(path.join(cwd, name, "plog"), ["--version"]), `plog ${version}\n`);
  const listing = succeed("python3", ["-m", "zipfile", "--list", `dist/${name}.vsix`], { cwd });
  assert.match(listing, /^extension\/server\/plog /m);
  assert.match(listing, /^extension\/ThirdPartyNotices\.txt /m);
});

test("release: a tag that is not the version is refused", () => {
  const { status, output } = run(SCRIPT, ["v999.0.0", "linux-x64", path.dirname(PLOG), scratch()]);
  assert.equal(status, 1);
  assert.match(output, /the tag is v999\.0\.0/);
});
