// The LaTeX documents, compiled by pdflatex and read back from the PDF.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { read, ROOT, scratch, succeed } from "../support/project.ts";
import { longSums, MARKUP, render, WITH_MARKUP } from "./samples.ts";

function compile(text: string): { log: string; words: string } {
  const cwd = scratch({ "a.tex": render(text, "latex") });
  const flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
  const log = succeed("pdflatex", [...flags, "a.tex"], { cwd, maxBuffer: Infinity });
  assert.doesNotMatch(read(cwd, "a.log"), /Missing character/);
  return { log, words: succeed("pdftotext", ["-raw", "a.pdf", "-"], { cwd, maxBuffer: Infinity }) };
}

test("LaTeX: every suite compiles, and so does an empty file", () => {
  const suites = path.join(ROOT, "tests/suites");
  const texts = fs.readdirSync(suites).map((name) => read(suites, name));
  assert.match(compile(texts.join("\nuse Li\n")).words, /wrong-sign/);
  assert.match(compile("").words, /Worked integrals/);
});

test("LaTeX: long sums break, and nothing runs into the margin", () => {
  assert.doesNotMatch(compile(`# ${"long".repeat(100)}\n${longSums()}`).log, /Overfull/);
});

test("LaTeX: markup in comments is printed, not obeyed", () => {
  // With bitmap fonts, pdftotext guesses the spaces and misreads the accent.
  const squeezed = (text: string) => text.replace(/[^!-_a-~]/g, "");
  const words = squeezed(compile(WITH_MARKUP).words);
  for (const line of MARKUP) {
    assert.ok(words.split(squeezed(line)).length > 3, `${line} in ${words}`);
  }
});

test("LaTeX: any character compiles, and one with no glyph shows its code point", () => {
  const codes = [...Array(0x2b00).keys(), 0x4e2d, 0xfeff, 0xfffd, 0x1d465, 0x1f600, 0x10ffff];
  const comment = String.fromCodePoint(...codes).replace(/[\0\n\r]/g, "");
  assert.match(compile(`# ${comment}\nint α*x # ${comment.slice(0, 2000)}\n`).words, /U\+4E2D/);
});

test("LaTeX: input at the limits compiles", () => {
  const row = Array(5000).fill("12").join();
  const texts = [
    `int ${"1/(1+".repeat(24)}x${")".repeat(24)}`,
    `int ${"sqrt(".repeat(190)}x${")".repeat(190)}`,
    `int ${"7".repeat(20_000)} * x`,
    `int Li(${row}) * Li(1) / x\n(${row}|2) - (2|${row}) ...`,
    `int ${Array(20_000).fill("x").join(" + ")}`,
    `# ${"\\".repeat(100_000)}`,
  ];
  assert.match(compile(texts.join("\n")).words, /Problem\s*5/);
});
