// plog finds the same fenced blocks as CommonMark's reference parser, in seeded random Markdown.
// Each block that the reference finds is checked as a file of its own, and the findings must agree.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";

import { Parser } from "commonmark";

import { PLOG, scratch } from "../support/project.ts";

const DOCUMENTS = 2000 * Number(process.env.PLOG_ROUNDS ?? 1);

const MARGINS = [
  ...["", "", "", "", " ", "  ", "   ", "    ", "\t", " \t"],
  ...[
    "\t> ",
    "    > ",
    ">",
    "> ",
    ">\t",
    "> > ",
    "- ",
    "-\t",
    "-   ",
    "1. ",
    "2) ",
    "> - ",
    "- > ",
  ],
];
const FENCES = ["```", "```", "````", "~~~", "~~~~", "``", "`` `"];
const INFOS = ["plog", "plog", "plog", " plog", "\tplog", "plog\tx", "pl&#111;g", "plog `", "sh"];
const PROSE = [
  ...["", "", "", "text", "# Title", "---", "===", "-", "1.", "[a]: b", "[a]:", "`a", "\\"],
  ...["<div>", "</div>", "<!--", "-->", "<pre>", "</pre>", "</PRE>", "<script>", "</style>"],
  ...["<a>", "<?", "?>", "<!A", "<![CDATA[", "]]>", "<details>", "<textarea>", "<search>"],
];
const TAILS = ["", "", "", "", " ", "\t", " \t "];
/** An error wherever a block has it. */
const SLIP = "use ?";

let state = 1;
function pick<T>(choices: readonly T[]): T {
  state = (state * 48271) % 2147483647;
  return choices[state % choices.length] as T;
}

function markdown(): string {
  const end = pick(["\n", "\n", "\r\n", "\r"]);
  let margin = "";
  const lines = Array.from({ length: pick([4, 8, 16]) }, () => {
    // Most lines stay inside the list item or quote of the line before.
    margin = pick([true, false, false]) ? pick(MARGINS) : margin.replace(/[^>\t]/g, " ");
    const text = pick([pick(FENCES) + pick(INFOS), pick(FENCES), pick(PROSE), SLIP]);
    return margin + text + pick(TAILS);
  });
  return lines.join(end) + pick([end, ""]);
}

/**
 * Where a margin ends inside a tab, the reference turns the rest of that tab into spaces. For plog
 * the whole tab is margin, so that a rewritten line stays inside its list.
 */
function withoutRestOfTab(line: string, written: string): string {
  const isAdded = line.startsWith(" ") && !written.endsWith(line);
  return isAdded ? withoutRestOfTab(line.slice(1), written) : line;
}

/** The plog blocks, each moved down to the lines on which it stands. */
function blocks(text: string): string[] {
  const found = [];
  const written = text.split(/\r\n|\r|\n/);
  const walker = new Parser().parse(text).walker();
  for (let step = walker.next(); step; step = walker.next()) {
    const { type, info, literal, sourcepos } = step.node;
    if (type === "code_block" && /^plog(\s|$)/.test(info ?? "")) {
      const first = sourcepos[0][0];
      const lines = (literal ?? "").split("\n");
      const own = lines.map((line, nth) => withoutRestOfTab(line, written[first + nth] ?? ""));
      found.push("\n".repeat(first) + own.join("\n"));
    }
  }
  return found;
}

/** The lines that have a finding, for each number with which file names start. */
function linesWithFindings(files: Record<string, string>): Map<number, number[]> {
  const options = { cwd: scratch(files), encoding: "utf8", maxBuffer: 1 << 30 } as const;
  const { stdout } = spawnSync(PLOG, ["check", "--format", "json"], options);
  const lines = new Map<number, number[]>();
  for (const { file, line } of JSON.parse(stdout) as { file: string; line: number }[]) {
    const all = [...(lines.get(parseInt(file)) ?? []), line];
    lines.set(
      parseInt(file),
      all.sort((a, b) => a - b),
    );
  }
  return lines;
}

test("Markdown: the blocks are those of CommonMark's reference parser", () => {
  const texts = Array.from({ length: DOCUMENTS }, markdown);
  const whole: Record<string, string> = {};
  const parts: Record<string, string> = {};
  texts.forEach((text, number) => {
    whole[`${String(number)}.md`] = text;
    blocks(text).forEach((block, nth) => (parts[`${String(number)}-${String(nth)}.plog`] = block));
  });
  const [found, expected] = [linesWithFindings(whole), linesWithFindings(parts)];
  assert.ok(expected.size > DOCUMENTS / 4, "too few documents have a block");
  const differences = texts
    .map((text, number) => ({ text, found: found.get(number), expected: expected.get(number) }))
    .filter((it) => String(it.found) !== String(it.expected))
    .sort((a, b) => a.text.length - b.text.length);
  const shortest = differences.slice(0, 20).map((it) => JSON.stringify(it));
  assert.equal(
    differences.length,
    0,
    [`${String(differences.length)} differ`, ...shortest].join("\n"),
  );
});
