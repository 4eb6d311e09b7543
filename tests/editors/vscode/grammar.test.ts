// The grammars, read by VS Code's own tokenizer together with VS Code's own Markdown grammar.

import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";

import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

import { read, ROOT } from "../support/project.ts";

const GRAMMARS: Record<string, string> = {
  "source.plog": "editors/vscode/syntaxes/plog.tmLanguage.json",
  "markdown.plog.codeblock": "editors/vscode/syntaxes/markdown.tmLanguage.json",
  "text.html.markdown":
    ".tools/code-server/node_modules/code-server/lib/vscode/extensions/markdown-basics/syntaxes/markdown.tmLanguage.json",
};

const wasm = createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm");
const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(fs.readFileSync(wasm)).then(() => oniguruma),
  getInjections: (scope) => (scope === "text.html.markdown" ? ["markdown.plog.codeblock"] : []),
  loadGrammar: (scope) => {
    const file = GRAMMARS[scope];
    return Promise.resolve(file ? textmate.parseRawGrammar(read(ROOT, file), file) : null);
  },
});

/** The pieces of a text whose innermost scope starts with `scope`. */
async function pieces(text: string, scope: string, language = "source.plog"): Promise<string[]> {
  const grammar = await registry.loadGrammar(language);
  assert.ok(grammar);
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .filter((token) => token.scopes.at(-1)?.startsWith(scope))
      .map((token) => line.slice(token.startIndex, token.endIndex));
  });
}

test("grammar: a square bracket is a mark in a term and nowhere else", async () => {
  const text = "Le[3,2] * [x + 1]  (2,3]5,1) - (1[2) + (1⌋2) - (2 \\rfloor 3)";
  assert.deepEqual(await pieces(text, "keyword.control.mark"), ["]", "[", "⌋", "\\rfloor"]);
});

test("grammar: a minus belongs to its entry in a row, and is an operator between terms", async () => {
  const text = "(2,-3]-1) - (1,2)";
  assert.deepEqual(await pieces(text, "constant.numeric"), ["2", "-3", "-1", "1", "2"]);
  assert.deepEqual(await pieces(text, "keyword.operator"), ["-"]);
});

test("grammar: keywords, functions and moves in any spelling, but not in a comment", async () => {
  const text = "INT li(1) Le₂,₃ arctg(x) # use Li std\n∫ Li2(x)\nmoves std^2 -> (D1>END)";
  assert.deepEqual(await pieces(text, "keyword.control.plog"), ["INT", "∫", "moves"]);
  assert.deepEqual(await pieces(text, "support.function"), ["li", "Le", "arctg", "Li"]);
  assert.deepEqual(await pieces(text, "entity.name.function.move"), ["std", "D1>END"]);
  assert.deepEqual(await pieces(text, "comment"), ["# use Li std"]);
});

test("grammar: limits, sums, clauses and the functions with lists", async () => {
  const text = "int_0^oo H(0,1; x)*G*S_(1,2)(x) dx = sum_(n=1)^∞ zetastar(2,1)*H(x) for x > 1";
  assert.deepEqual(await pieces(text, "keyword.control.plog"), ["int", "sum", "for"]);
  assert.deepEqual(await pieces(text, "support.function"), ["H", "S", "zetastar"]);
  assert.deepEqual(await pieces(text, "constant.language"), ["oo", "∞"]);
});

test("grammar: an equation or a question needs no keyword to be coloured", async () => {
  const text = "I = \\int_0^1 \\log x\\,dx = -1\nzeta(2,1) =\nLi(2)(1/2)  # about 0.58";
  assert.deepEqual(await pieces(text, "keyword.control"), ["\\int"]);
  assert.deepEqual(await pieces(text, "support.function"), ["zeta", "Li"]);
  assert.equal((await pieces(text, "keyword.operator")).filter((sign) => sign === "=").length, 3);
});

test("grammar: in Markdown only plog fences are plog, and they end where they should", async () => {
  const text = [
    "```plog\n(1]2)\n```",
    "prose (1|2)",
    "- item\n\n  ~~~PLOG\n  (1[2)\n  ~~~",
    "```plogx\n(1|2)\n```",
    "````text\n```plog\n(1|2)\n```\n````",
  ].join("\n\n");
  assert.deepEqual(await pieces(text, "keyword.control.mark", "text.html.markdown"), ["]", "["]);
});
