// Which program the extension runs as the server.

import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";

import { locateServer, type Places } from "../../../editors/vscode/src/locate.ts";
import { scratch } from "../support/project.ts";

const SCRIPT = "#!/bin/sh\n";
const home = scratch({
  "bundled/plog": SCRIPT,
  "bin/plog": SCRIPT,
  "bin/plog-next": SCRIPT,
  "work/tools/plog": SCRIPT,
  "text/plog": "not a program",
  "folder/plog/file": "",
});
process.env.HOME = home;
const at = (name: string) => path.join(home, name);

function locate(places: Partial<Places>): string {
  const searchPath = [at("text"), at("folder"), at("bin")].join(":");
  const usual = { setting: "", workspace: at("work"), bundled: at("bundled"), searchPath };
  const located = locateServer({ ...usual, ...places });
  return "program" in located ? path.relative(home, located.program) : located.problem;
}

test("locate: the setting comes first, then the bundled server, then PATH", () => {
  assert.equal(locate({ setting: at("work/tools/plog") }), "work/tools/plog");
  assert.equal(locate({}), "bundled/plog");
  assert.equal(locate({ bundled: at("none") }), "bin/plog");
  assert.match(locate({ bundled: at("none"), searchPath: "" }), /cargo install/);
});

test("locate: the setting may be a name, a relative path, or start at ~", () => {
  assert.equal(locate({ setting: "plog-next" }), "bin/plog-next");
  assert.equal(locate({ setting: "./tools/plog" }), "work/tools/plog");
  assert.equal(locate({ setting: " ~/bin/plog " }), "bin/plog");
});

test("locate: a wrong setting is named, and no other server stands in", () => {
  assert.match(locate({ setting: at("text/plog") }), /text\/plog", which is not a program/);
  assert.match(locate({ setting: "plug" }), /"plug", but there is no such program on PATH/);
});

test("locate: nothing is run out of a folder that is not trusted", () => {
  process.chdir(at("work"));
  assert.match(locate({ setting: "tools/plog", workspace: undefined }), /trusted/);
  assert.match(locate({ bundled: at("none"), searchPath: ":.:tools" }), /not found/);
});
