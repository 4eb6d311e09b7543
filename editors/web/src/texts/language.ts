// Tells a plog text from a LaTeX or Markdown document: by its name, or else by its look.

import type { Language } from "../engine/protocol.ts";

interface Spelling {
  title: string;
  /** The first is the usual one. */
  endings: [string, ...string[]];
}

export const LANGUAGES: Record<Language, Spelling> = {
  plog: { title: "plog", endings: ["plog"] },
  latex: { title: "LaTeX", endings: ["tex", "ltx", "latex"] },
  markdown: { title: "Markdown", endings: ["md", "markdown", "qmd", "rmd"] },
};

export const ALL_LANGUAGES = Object.keys(LANGUAGES) as Language[];

/** The language that the ending of a file's name stands for, if it stands for one. */
export function namedLanguage(name: string): Language | undefined {
  const ending = /\.([^.]+)$/.exec(name)?.[1]?.toLowerCase() ?? "";
  return ALL_LANGUAGES.find((language) => LANGUAGES[language].endings.includes(ending));
}

export function languageOf(name: string): Language {
  return namedLanguage(name) ?? "plog";
}

export function withEnding(name: string, ending: string): string {
  return `${name.replace(/\.[a-z]+$/i, "")}.${ending}`;
}

export function nameFor(name: string, language: Language): string {
  return languageOf(name) === language ? name : withEnding(name, LANGUAGES[language].endings[0]);
}

/** A guess needs no more than the start of a text, and then takes no time to speak of. */
const CHARACTERS_LOOKED_AT = 20_000;
const FORMULA =
  /\$\$[^]*?\$\$|\$[^$]+\$|\\\[[^]*?\\\]|\\\([^]*?\\\)|\\begin\{((?:equation|align|gather|multline|eqnarray|displaymath)\*?)\}[^]*?\\end\{\1\}/g;
const PLOG_LINE = /^\s*(use|moves|identity|int|sum|for)\b(?! *[a-z]{4})/;

/** It stands for a formula that has been taken out. */
const GAP = "\uFFFC";

/** Words make a line prose if they stand beside a formula, or alone, or four in a row. */
function isProse(line: string): boolean {
  const rest = line.replace(/\\[a-z]+(\{[a-z*]*\})?|\b(Li|Le|dx)\b/gi, " ");
  const isWordy =
    rest.includes(GAP) ||
    !/[\d()=]/.test(rest) ||
    /(?<!\p{L})(\p{L}{2,},? ){3}\p{L}{2}/u.test(rest);
  return isWordy && /\p{L}{2}/u.test(rest) && !PLOG_LINE.test(line);
}

/** Formulas among prose are a document. Formulas alone are plog text, which may be pasted LaTeX. */
export function guessLanguage(text: string): Language {
  const start = text.slice(0, CHARACTERS_LOOKED_AT);
  if (/^ *(```|~~~)/m.test(start)) {
    return "markdown";
  }
  const uncommented = start.replace(/#.*|^ *%.*/gm, "");
  if (/\\(documentclass|begin\{document\}|chapter\b|(sub)*section\b)/.test(uncommented)) {
    return "latex";
  }
  const outside = uncommented.replace(FORMULA, GAP);
  if (outside === uncommented || !outside.split(/\r\n?|\n/).some(isProse)) {
    return "plog";
  }
  const isLatex = /\\(emph|textbf|cite|ref|eqref|item|newcommand)\b/.test(outside);
  return !isLatex && /^#{1,6} |\*\*|\]\(http|\$\$/m.test(start) ? "markdown" : "latex";
}
