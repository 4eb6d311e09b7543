// The list of findings below the editor, and the line that sums them up.

import type { Text } from "@codemirror/state";

import { arrange, button, element, find, quoting } from "../dom.ts";
import type { Finding, Range, View } from "../engine/protocol.ts";

/** The others are still underlined and counted. */
const MOST_LISTED = 100;

export interface FindingsHost {
  goTo(at: number): void;
  offerActions(range: Range): void;
  explain(code: string): void;
  hasFix(finding: Finding): boolean;
}

/** Quiet remarks come last, for a paper has many. */
export function listed(findings: Finding[]): Finding[] {
  const isQuiet = (finding: Finding) => Number(finding.severity === "hint");
  return findings.toSorted((a, b) => isQuiet(a) - isQuiet(b)).slice(0, MOST_LISTED);
}

/** "No faults" says little of a document, unless it is told how much was checked. */
function coverage({ findings, holding }: View): string {
  const passed = findings.filter((finding) => finding.code === "passed-over").length;
  const held = holding === 1 ? "1 formula holds" : `${holding} formulas hold`;
  if (holding + findings.length === 0) {
    return "no formula has been checked";
  }
  return [holding > 0 && held, passed > 0 && `${passed} passed over`].filter(Boolean).join(", ");
}

function summary(findings: Finding[]): string {
  const counts = (["error", "warning", "info"] as const).flatMap((severity) => {
    const count = findings.filter((it) => it.severity === severity).length;
    return count === 0 ? [] : `${count} ${severity}${count === 1 ? "" : "s"}`;
  });
  return counts.join(", ") || "No faults found";
}

/** The line and the column, which counts characters as the command does. */
function place(doc: Text, at: number): string {
  const line = doc.lineAt(at);
  const before = line.text.slice(0, at - line.from);
  const pairs = before.match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0;
  return `${line.number}:${before.length - pairs + 1}`;
}

export class FindingsList {
  readonly #panel = find("findings", HTMLElement);
  readonly #summary = find("summary", HTMLElement);
  readonly #list = find("list", HTMLElement);
  readonly #host: FindingsHost;
  /** The rows by what they say. One that stays keeps its element, and with it the focus. */
  #rows = new Map<string, { row: HTMLElement; finding: Finding }>();
  #hasStopped = false;

  constructor(host: FindingsHost) {
    this.#host = host;
  }

  /** Whether more findings may yet come. */
  get isBusy(): boolean {
    return this.#panel.ariaBusy === "true";
  }

  set isBusy(isBusy: boolean) {
    this.#panel.ariaBusy = String(isBusy);
    this.#hasStopped = false;
  }

  /** No more will come, so their absence says nothing. */
  stop(): void {
    this.isBusy = false;
    this.#hasStopped = true;
    this.#summary.textContent = "The text could not be checked";
  }

  clear(): void {
    this.#rows.clear();
    this.#list.replaceChildren();
    this.#summary.textContent = "";
  }

  show(view: View, doc: Text, isDocument: boolean): void {
    const { findings } = view;
    const old = this.#rows;
    this.#rows = new Map();
    for (const finding of listed(findings)) {
      const where = place(doc, finding.range.from);
      const key = [where, finding.severity, finding.code, finding.message].join();
      const row = old.get(key)?.row ?? this.#row(key, where, finding);
      old.delete(key);
      this.#rows.set(key, { row, finding });
    }
    arrange(
      this.#list,
      Array.from(this.#rows.values(), (it) => it.row),
    );
    this.showFixes();
    const rest = findings.length > MOST_LISTED && `the first ${MOST_LISTED} are listed`;
    const words = [summary(findings), isDocument && coverage(view), rest]
      .filter(Boolean)
      .join("; ");
    if (!this.#hasStopped && this.#summary.textContent !== words) {
      this.#summary.textContent = words;
    }
  }

  showFixes(): void {
    for (const { row, finding } of this.#rows.values()) {
      row.querySelector(".fix")?.toggleAttribute("hidden", !this.#host.hasFix(finding));
    }
  }

  #row(key: string, where: string, { severity, code, message, range }: Finding): HTMLElement {
    const now = () => this.#rows.get(key)?.finding.range ?? range;
    const goTo = () => {
      this.#host.goTo(now().from);
    };
    const explain = () => {
      this.#host.explain(code);
    };
    const fix = () => {
      this.#host.offerActions(now());
    };
    const head = element(
      "div",
      "head",
      button("link place", goTo, where),
      element("b", "severity", severity === "hint" ? "remark" : severity),
      button("link code", explain, code),
      button("link fix", fix, "Fix…"),
    );
    return element("li", severity, head, element("p", "message", ...quoting(message)));
  }
}
