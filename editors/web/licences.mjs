// Gathers the licences of all that the playground is made of: plog, the npm packages in its script,
// its font, and the Rust crates in its engine.

import fs from "node:fs";
import path from "node:path";

const OWN = fs.readFileSync(path.join(import.meta.dirname, "../../LICENSE"), "utf8");
/** plog's licence is the MIT licence, so its terms serve for a crate that brings no copy of them. */
const MIT_TERMS = OWN.slice(OWN.indexOf("Permission is hereby granted"));

/**
 * @typedef {{ heading: string, texts: string[] }} Credit
 * @typedef {{ reason: string, manifest_path: string, filenames: string[] }} CargoMessage
 */

/** @type {(folder: string) => string[]} */
function licenceTexts(folder) {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(
      (file) => file.isFile() && /^((un)?licen[cs]e|copying|copyright|notice)/i.test(file.name),
    )
    .map((file) => file.name)
    .sort()
    .map((name) => fs.readFileSync(path.join(folder, name), "utf8").trim());
}

/** @type {(name: string) => Credit} */
function npmCredit(name) {
  const texts = licenceTexts(path.join(import.meta.dirname, "node_modules", name));
  if (texts.length === 0) {
    throw new Error(`the package ${name} has no licence file`);
  }
  return { heading: name, texts };
}

/**
 * The manifests of the crates that cargo has compiled for WebAssembly. Its messages name those of
 * the standard library too, which `cargo metadata` leaves out.
 *
 * @type {(messages: string) => string[]}
 */
function compiledManifests(messages) {
  const manifests = messages.split("\n").flatMap((line) => {
    /** @type {unknown} */
    const parsed = JSON.parse(line || "{}");
    const message = /** @type {CargoMessage} */ (parsed);
    const isInEngine =
      message.reason === "compiler-artifact" &&
      message.filenames.some((file) => file.includes("wasm32-unknown-unknown"));
    return isInEngine ? [message.manifest_path] : [];
  });
  if (manifests.length === 0) {
    throw new Error("cargo's messages name no crate, so their licences cannot be listed");
  }
  return [...new Set(manifests)];
}

/** @type {(manifest: string) => Credit[]} */
function crateCredits(manifest) {
  const table = /^\[package\]$([^]*?)(?=^\[|(?![^]))/m.exec(fs.readFileSync(manifest, "utf8"))?.[1];
  /** @type {(key: string) => string | undefined} */
  const field = (key) => new RegExp(`^${key} = ["'](.*)["']`, "m").exec(table ?? "")?.[1];
  const [name = manifest, version] = [field("name"), field("version")];
  if (name.startsWith("plog-")) {
    return [];
  }
  const isStandard = /[/\\]rustlib[/\\]src[/\\]rust[/\\]library[/\\](?!vendor)/.test(manifest);
  // A crate of the standard library that names no licence has that of the Rust project.
  const licence = field("license") ?? (isStandard ? "MIT OR Apache-2.0" : "no licence named");
  const title = isStandard ? `${name}, of Rust's standard library` : `${name} ${version ?? ""}`;
  const texts = licenceTexts(path.dirname(manifest));
  const hasTerms = fs.readdirSync(path.dirname(manifest)).some((file) => /^licen[cs]e/i.test(file));
  if (!hasTerms) {
    if (!/\bMIT\b/.test(licence)) {
      throw new Error(`the crate ${name} (${licence}) has no licence file`);
    }
    const holders = isStandard ? "The Rust Project Contributors" : `The authors of ${name}`;
    texts.push(`MIT License\n\nCopyright (c) ${holders}\n\n${MIT_TERMS.trim()}`);
  }
  return [{ heading: `${title} (${licence})`, texts }];
}

/**
 * Each text stands once, under all that it applies to.
 *
 * @type {(title: string, credits: Credit[]) => string}
 */
function section(title, credits) {
  const sorted = credits.toSorted((a, b) => a.heading.localeCompare(b.heading, "en"));
  /** @type {Map<string, Set<string>>} */
  const headingsOf = new Map();
  for (const { heading, texts } of sorted) {
    for (const text of texts) {
      headingsOf.set(text, (headingsOf.get(text) ?? new Set()).add(heading));
    }
  }
  const list = [...new Set(sorted.map((credit) => credit.heading))].join("\n");
  const texts = [...headingsOf].map(
    ([text, headings]) => `${"-".repeat(80)}\n${[...headings].join("\n")}\n\n${text}`,
  );
  return [`${"=".repeat(80)}\n${title}`, list, ...texts].join("\n\n");
}

/**
 * The text of licenses.txt, given the names of the npm packages and cargo's messages as JSON lines.
 *
 * @type {(packages: string[], cargoMessages: string) => string}
 */
export function licences(packages, cargoMessages) {
  const crates = compiledManifests(cargoMessages).flatMap(crateCredits);
  return [
    `plog\n\n${OWN.trim()}`,
    section("The editor and the font", packages.map(npmCredit)),
    `${section("The Rust crates of the engine", crates)}\n`,
  ].join("\n\n");
}
