// The wheel, built as the release workflow builds it, but from the debug build that is already there.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { before, test } from "node:test";

import { PLOG, read, RIGHT, ROOT, run, scratch, succeed, WRONG_SIGN } from "../support/project.ts";
import { act } from "./runner.ts";

const version = succeed(PLOG, ["--version"]).trim().replace("plog ", "");
const wheels = scratch();
const wheel = () => path.join(wheels, fs.readdirSync(wheels)[0] ?? "");

/** A `PATH` with Python and the shell's tools, but with neither cargo nor plog. */
const PATH_WITHOUT_RUST = (() => {
  const folder = scratch();
  for (const name of "bash cat cp dirname mkdir od python3 rm sed tr".split(" ")) {
    const found = succeed("sh", ["-c", `command -v ${name}`]).trim();
    fs.writeFileSync(path.join(folder, name), `#!/bin/sh\nexec "${found}" "$@"\n`, { mode: 0o755 });
  }
  return folder;
})();

before(() => {
  const script = path.join(ROOT, ".github/package-wheel");
  const output = succeed(script, [wheels, "--target-dir", path.join(ROOT, "target")]);
  assert.doesNotMatch(output, /Compiling/);
});

test("wheel: there is one, for any Python on this platform, with the licence", () => {
  assert.equal(fs.readdirSync(wheels).length, 1);
  assert.match(path.basename(wheel()), new RegExp(`^plog_checker-${version}-py3-none-\\w*linux`));
  const unpacked = scratch();
  succeed("python3", ["-m", "zipfile", "--extract", wheel(), unpacked]);
  const licence = read(unpacked, `plog_checker-${version}.dist-info/licenses/LICENSE`);
  assert.equal(licence, read(ROOT, "LICENSE"));
});

test("wheel: installed with pip, with no cargo on the path, it does the main job", () => {
  const cwd = scratch({ "slip.plog": WRONG_SIGN, "new.plog": "int Li(2) * Li(3) / x\n" });
  const bin = path.join(cwd, "venv/bin");
  succeed("python3", ["-m", "venv", "venv"], { cwd });
  const options = { cwd, env: { PATH: bin, HOME: cwd } };
  succeed("pip", ["install", "--no-index", wheel()], options);

  const { status, output } = run("plog", ["check", "slip.plog"], options);
  assert.equal(status, 1);
  assert.match(output, /wrong-sign/);
  succeed("plog", ["check", "--fix", "slip.plog"], options);
  assert.equal(read(cwd, "slip.plog"), RIGHT);
  assert.equal(succeed("plog", ["complete", "new.plog"], options), RIGHT);

  const withoutPath = { cwd, env: { PATH: "" }, input: "identity zeta(2) = 1\n" };
  const byModule = run(path.join(bin, "python"), ["-m", "plog", "check", "-"], withoutPath);
  assert.equal(byModule.status, 1);
  assert.match(byModule.output, /false-identity/);

  succeed("pip", ["uninstall", "--yes", "plog-checker"], options);
  assert.ok(!fs.existsSync(path.join(bin, "plog")));
});

test("Action: uses a wheel, or the one in a folder that fits, and needs no cargo", () => {
  const folder = scratch({ "a.plog": WRONG_SIGN, "all/plog_checker-9-py3-none-win_amd64.whl": "" });
  fs.copyFileSync(wheel(), path.join(folder, "all", path.basename(wheel())));
  for (const given of [wheel(), "all"]) {
    const { status, output } = act(folder, { wheel: given }, PATH_WITHOUT_RUST);
    assert.equal(status, 1, output);
    assert.match(output, /^::error .*file=a\.plog,line=2,/m);
  }
});

test("Action: says so if the wheel is missing, or is given beside a program", () => {
  const folder = scratch({ "a.plog": RIGHT });
  for (const [inputs, message] of [
    [{ wheel: "missing.whl" }, /names no wheel of plog/],
    [{ wheel: "." }, /names no wheel of plog/],
    [{ wheel: wheel(), program: PLOG }, /only one of/],
  ] as const) {
    const { status, output } = act(folder, inputs, PATH_WITHOUT_RUST);
    assert.equal(status, 2, output);
    assert.match(output, message);
  }
});
