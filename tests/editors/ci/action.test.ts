// The shell steps of the GitHub Action, wired as action.yml wires them, and the GitLab job.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

import yaml from "yaml";

import {
  PLOG,
  read,
  RIGHT,
  ROOT,
  run,
  scratch,
  UNFINISHED,
  UNTIDY,
  WRONG_SIGN,
} from "../support/project.ts";
import { PATH_WITH_CARGO } from "./cargo.ts";
import { act, FOLDER } from "./runner.ts";

test("Action: builds plog under a key of its source, and passes right work", () => {
  const { status, output, outputs } = act(scratch({ "a.plog": RIGHT }));
  assert.equal(status, 0, output);
  assert.match(outputs, /^key=plog-Linux-X64-own-[0-9a-f]{40}\n$/);
});

test("Action: takes a program that has lost its permission to be run, and builds nothing", () => {
  const folder = scratch({ "a.plog": WRONG_SIGN });
  fs.writeFileSync(path.join(folder, "plog"), `#!/bin/sh\nexec "${PLOG}" "$@"\n`, { mode: 0o644 });
  for (const program of ["plog", "./plog"]) {
    const { status, output, outputs } = act(folder, { program });
    assert.deepEqual([status, outputs], [1, ""], output);
    assert.match(output, /wrong-sign/);
  }
});

test("Action: checks formulas only when it is asked to", () => {
  const folder = scratch({ "a.plog": RIGHT, "paper.tex": "So\n$\\zeta(2) = 1$.\n" });
  assert.equal(act(folder, { program: PLOG }).status, 0);
  const { status, output } = act(folder, { program: PLOG, math: "true" });
  assert.equal(status, 1, output);
  assert.match(output, /^::error .*file=paper\.tex,line=2,/m);
});

test("Action: annotates an error, writes SARIF and fails", () => {
  const folder = scratch({ "week 1/a.plog": WRONG_SIGN });
  const { status, output } = act(folder, { program: PLOG, "sarif-file": "out/plog.sarif" });
  assert.equal(status, 1, output);
  assert.match(output, /^::error .*file=week 1\/a\.plog,line=2,/m);
  const sarif = JSON.parse(read(folder, "out/plog.sarif")) as {
    runs: { results: { ruleId: string }[] }[];
  };
  assert.deepEqual(
    sarif.runs[0]?.results.map((it) => it.ruleId),
    ["wrong-sign"],
  );
});

test("Action: paths are taken line by line, as they are written", () => {
  const folder = scratch({ "-a $b.plog": RIGHT, "c d/e.plog": RIGHT, "wrong.plog": WRONG_SIGN });
  const { status, output } = act(folder, { paths: "-a $b.plog\n\nc d\n" });
  assert.equal(status, 0, output);
  assert.equal(act(folder, { paths: "missing" }).status, 2);
});

test("Action: warnings and layout fail it only when asked", () => {
  const folder = scratch({ "a.plog": UNFINISHED, "b.plog": UNTIDY });
  assert.equal(act(folder).status, 0);
  assert.equal(act(folder, { "deny-warnings": "true" }).status, 1);
  assert.equal(act(folder, { "check-format": "true" }).status, 1);
  assert.match(
    act(folder, { "deny-warnings": "yes" }).output,
    /deny-warnings must be true or false/,
  );
});

test("GitLab: the job installs plog once, and fails on wrong work", () => {
  const job = yaml.parse(read(FOLDER, "gitlab-ci.yml")) as { plog: { script: string[] } };
  const env = { PATH: PATH_WITH_CARGO, PLOG_REPOSITORY: `file://${ROOT}`, PLOG_TAG: "v0" };
  const runJob = (cwd: string) => run("sh", ["-ec", job.plog.script.join("\n")], { cwd, env });
  const right = scratch({ "a.plog": RIGHT });
  assert.equal(runJob(right).status, 0);
  assert.equal(runJob(right).status, 0, "with the build from the cache");
  const { status, output } = runJob(scratch({ "a.plog": WRONG_SIGN }));
  assert.equal(status, 1);
  assert.match(output, /wrong-sign/);
});
