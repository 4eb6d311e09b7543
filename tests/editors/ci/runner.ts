// Runs the shell steps of the GitHub Action, wired as action.yml wires them.

import assert from "node:assert/strict";
import path from "node:path";

import yaml from "yaml";

import { read, ROOT, run, scratch, type Outcome } from "../support/project.ts";
import { PATH_WITH_CARGO } from "./cargo.ts";

interface Action {
  inputs: Record<string, { default: string }>;
  runs: { steps: { run?: string; if?: string; env?: Record<string, string> }[] };
}

export const FOLDER = path.join(ROOT, "editors/ci");
const action = yaml.parse(read(FOLDER, "action.yml")) as Action;

/** Runs the action in a folder as a runner would whose cache is empty. */
export function act(
  cwd: string,
  inputs: Record<string, string> = {},
  PATH = PATH_WITH_CARGO,
): Outcome & { outputs: string } {
  const temp = scratch({ outputs: "" });
  const input = (_: string, name: string) =>
    inputs[name] ?? action.inputs[name]?.default ?? assert.fail(`no input is called ${name}`);
  let outcome: Outcome = { status: 0, output: "" };
  for (const step of action.runs.steps) {
    const conditions = [...(step.if ?? "").matchAll(/inputs\.(\w+) ([=!])= ''/g)];
    const passedOver = conditions.some(([, name = "", sign]) => name in inputs === (sign === "="));
    if (step.run === undefined || passedOver || outcome.status !== 0) {
      continue;
    }
    const env: Record<string, string> = {
      PATH,
      GITHUB_ACTION_PATH: FOLDER,
      GITHUB_OUTPUT: path.join(temp, "outputs"),
      RUNNER_ARCH: "X64",
      RUNNER_OS: "Linux",
      RUNNER_TEMP: temp,
    };
    for (const [name, value] of Object.entries(step.env ?? {})) {
      env[name] = value.replace(/\$\{\{ inputs\.([\w-]+) \}\}/g, input);
    }
    outcome = run("bash", ["--noprofile", "--norc", "-eo", "pipefail", "-c", step.run], {
      cwd,
      env,
    });
  }
  return { ...outcome, outputs: read(temp, "outputs") };
}
