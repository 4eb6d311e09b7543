// What all the tests share: the project's paths, scratch folders, sample texts and waiting.

import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export const ROOT = path.resolve(import.meta.dirname, "../../..");
export const PLOG = path.join(ROOT, "target/debug/plog");

/** How long anything may take. Only a failing test waits this long, so it can suit a busy machine. */
export const PATIENCE_MS = Number(process.env.PLOG_TEST_PATIENCE_MS ?? 120_000);

/** `PATH` without any plog that the person who runs the tests has installed. */
export const PATH_WITHOUT_PLOG = (process.env.PATH ?? "")
  .split(path.delimiter)
  .filter((folder) => !fs.existsSync(path.join(folder, "plog")))
  .join(path.delimiter);

export const RIGHT = "int Li(2) * Li(3) / x\n  (2]4) - (1]5) + (1,5)\n";
export const WRONG_SIGN = "int Li(2) * Li(3) / x\n  (2]4) - (1]5) - (1,5)\n";
export const UNFINISHED = "(2,3]5,1) - (1,3]6,1)\n";
export const UNTIDY = "int Li(2) * Li(3) / x\n(2]4)   -(1]5)+(1,5)\n";

const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "plog-test-")));
process.on("exit", () => {
  fs.rmSync(base, { recursive: true, force: true, maxRetries: 5 });
});

/** A new folder with these files. One that starts with `#!` can be run. */
export function scratch(files: Record<string, string> = {}): string {
  const folder = fs.mkdtempSync(path.join(base, "a-"));
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
  return folder;
}

export function read(...parts: string[]): string {
  return fs.readFileSync(path.join(...parts), "utf8");
}

export interface Outcome {
  status: number | NodeJS.Signals | null;
  output: string;
}

export function run(program: string, args: string[], options: SpawnSyncOptions = {}): Outcome {
  const child = spawnSync(program, args, { timeout: PATIENCE_MS, ...options, encoding: "utf8" });
  if (child.error) {
    throw child.error;
  }
  return { status: child.signal ?? child.status, output: child.stdout + child.stderr };
}

export function succeed(program: string, args: string[], options: SpawnSyncOptions = {}): string {
  const { status, output } = run(program, args, options);
  if (status !== 0) {
    throw new Error(`${program} ${args.join(" ")} ended with ${String(status)}:\n${output}`);
  }
  return output;
}

/** Repeats a check until it stops throwing. */
export async function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await sleep(200);
    }
  }
}
