// Chooses the program to run as the server. Knows nothing of VS Code, so it is tested alone.

import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

export interface Places {
  /** The value of `plog.path`. */
  setting: string;
  /** Where a relative `plog.path` starts. Absent unless the workspace is trusted. */
  workspace: string | undefined;
  /** The folder in which a package with the server inside has it. */
  bundled: string;
  /** The value of `PATH`. */
  searchPath: string;
}

export type Located = { program: string } | { problem: string };

const SUFFIX = process.platform === "win32" ? ".exe" : "";

export function locateServer(places: Places): Located {
  // A relative entry of PATH would run a program out of whichever folder is open.
  const onPath = places.searchPath.split(path.delimiter).filter((it) => path.isAbsolute(it));
  const setting = places.setting.trim();
  if (setting === "") {
    return (
      firstProgram([places.bundled, ...onPath], "plog") ?? {
        problem:
          "The plog program was not found. A release of plog has it in three files for each " +
          "platform: a .vsix to install in place of this extension, a wheel for " +
          "“pip install FILE.whl”, and an archive. With Rust, run “cargo install --path .” in " +
          "plog's source. If you have it already, name it in the setting plog.path.",
      }
    );
  }

  const name = setting.replace(/^~(?=[/\\])/, homedir);
  const refusal = (reason: string) => ({
    problem: `The setting plog.path is "${setting}", ${reason}.`,
  });
  if (path.basename(name) === name) {
    return firstProgram(onPath, name) ?? refusal("but there is no such program on PATH");
  }
  const start = path.isAbsolute(name) ? path.parse(name).root : places.workspace;
  if (start === undefined) {
    return refusal("but a relative path needs an open folder that is trusted");
  }
  return firstProgram([start], name) ?? refusal("which is not a program that can be run");
}

function firstProgram(folders: string[], name: string): Located | undefined {
  const file = name.toLowerCase().endsWith(SUFFIX) ? name : name + SUFFIX;
  const program = folders.map((folder) => path.resolve(folder, file)).find(isProgram);
  return program === undefined ? undefined : { program };
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
