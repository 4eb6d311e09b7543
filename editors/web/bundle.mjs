// Writes the playground's files into a folder.
// usage: node bundle.mjs ENGINE.wasm CARGO-MESSAGES.jsonl FOLDER

import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";

import { build } from "esbuild";

import { FONT_PACKAGE, mathFont } from "./font.mjs";
import { licences } from "./licences.mjs";

const here = import.meta.dirname;
const [engine, messages, folder] = process.argv.slice(2).map((it) => path.resolve(it));
if (!engine || !messages || !folder) {
  throw new Error("usage: node bundle.mjs ENGINE.wasm CARGO-MESSAGES.jsonl FOLDER");
}
fs.rmSync(folder, { recursive: true, force: true });
fs.mkdirSync(folder, { recursive: true });

const wasm = fs.readFileSync(engine);
const engineFile = `plog-${createHash("sha256").update(wasm).digest("hex").slice(0, 12)}.wasm`;
fs.writeFileSync(path.join(folder, engineFile), wasm);

const common = { absWorkingDir: here, bundle: true, minify: true, target: "es2022" };
const worker = await build({ ...common, entryPoints: ["src/engine/worker.ts"], write: false });
const { metafile } = await build({
  ...common,
  entryPoints: ["src/main.ts", "src/style.css", "src/preview.css"],
  outdir: folder,
  loader: { ".plog": "text", ".tex": "text", ".md": "text", ".html": "text" },
  external: ["math.woff2"],
  define: {
    ENGINE_FILE: JSON.stringify(engineFile),
    WORKER_SCRIPT: JSON.stringify(worker.outputFiles[0]?.text),
  },
  metafile: true,
});
fs.writeFileSync(path.join(folder, "math.woff2"), await mathFont());
for (const file of ["index.html", "icon.svg"]) {
  fs.copyFileSync(path.join(here, file), path.join(folder, file));
}

const packages = Object.keys(metafile.inputs).flatMap(
  (input) => /^node_modules\/((@[^/]+\/)?[^/]+)/.exec(input)?.[1] ?? [],
);
fs.writeFileSync(
  path.join(folder, "licenses.txt"),
  licences([...new Set([...packages, FONT_PACKAGE])], fs.readFileSync(messages, "utf8")),
);
