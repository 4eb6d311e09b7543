// What the engine is asked, and what it answers. Its half is in server/web/src/protocol.rs.

export interface Range {
  from: number;
  to: number;
}

export interface Edit {
  range: Range;
  text: string;
}

export interface Keystroke {
  inserted: Range;
  removed: string;
}

export type Language = "plog" | "latex" | "markdown";

/** What has happened to the text since the last request. */
export interface Update {
  text?: string;
  language?: Language;
  edits?: Edit[];
  practice: boolean;
  keystroke?: Keystroke | undefined;
  settle: boolean;
  length: number;
}

export interface Options {
  products: boolean;
  moves: boolean;
  unfinished: boolean;
  practice: boolean;
}

export interface Finding {
  range: Range;
  code: string;
  severity: "error" | "warning" | "info" | "hint";
  message: string;
}

export interface Hint {
  at: number;
  kind: "product" | "move" | "owing" | "done";
  label: string;
  detail?: string | null;
}

export interface View {
  findings: Finding[];
  hints: Hint[];
  tokens: [from: number, to: number, kind: string, isCancelled: boolean][];
  /** How many formulas of a LaTeX or Markdown document are known to hold. */
  holding: number;
}

export interface Suggestion {
  label: string;
  kind: "term" | "snippet" | "word";
  detail: string | null;
  edit: Edit;
  filter: string;
}

export interface Lens {
  at: number;
  title: string;
  /** The word on its button, if the problem can be completed. */
  action: string | null;
}

/** What the buttons would do at a place. */
export interface Offer {
  main: string | null;
  hasFix: boolean;
}

export interface Action {
  title: string;
  edits: Edit[];
}

export interface Refusal {
  refusal: string;
}

export interface Sheet {
  count: number;
  terms: [fewest: number, most: number];
  moves: string[];
  cases: string[];
}

export type Prose = (string | { tag: string; children: Prose })[];

export type PageFormat = "html" | "latex";

export type Preview = { page: string } | Refusal;

type Nothing = Record<string, never>;

/** Each question, with its parameters and its answer. Verdicts are only passed on. */
export interface Questions {
  view: [{ visible: Range; options: Options; verdicts: unknown[] }, View];
  completions: [{ at: number; key: string }, Suggestion[]];
  indentation: [{ at: number }, Edit | null];
  highlights: [{ at: number }, Range[]];
  prove: [{ afresh: boolean }, { verdicts: unknown[]; isDone: boolean }];
  lenses: [Nothing, Lens[]];
  preview: [{ title: string; options: Options; format: PageFormat }, Preview];
  snippet: [{ range: Range }, string];
  offer: [{ range: Range; at: number }, Offer];
  hasFix: [{ range: Range; code: string }, boolean];
  fixAll: [Nothing, Edit[]];
  hover: [{ at: number }, { range: Range; prose: Prose } | null];
  actions: [{ range: Range }, Action[]];
  complete: [{ at: number }, Action | Refusal];
  format: [Nothing, Edit[]];
  explain: [{ code: string }, Prose];
  exercises: [Sheet & { seed: number }, string];
}

export type Reply = { answer: unknown } | { error: string };
