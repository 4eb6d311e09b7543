// The typeset page. It stands in a frame that may run no script and load nothing from elsewhere.

import { find } from "../dom.ts";
import type { Preview } from "../engine/protocol.ts";
import { Passages } from "./passages.ts";

/** The page counts lines from 0, and the editor from 1. */
function lineOf(mark: Element): number {
  return Number(mark.getAttribute("data-line")) + 1;
}

function between(html: string, open: string, close: string): string {
  const start = html.indexOf(open);
  return start < 0 ? "" : html.slice(start + open.length, html.indexOf(close, start));
}

export class PreviewPane {
  readonly #pane = find("page-pane", HTMLElement);
  readonly #frame = find("preview", HTMLIFrameElement);
  readonly #note = find("preview-note", HTMLElement);
  readonly #passages = new Passages();
  #html = "";
  #line = 1;

  constructor(goToLine: (line: number) => void) {
    const prepare = () => {
      this.#frame.contentDocument?.addEventListener("dblclick", (event) => {
        const row = (event.target as Element).closest(".row, h2");
        const mark = row?.querySelector("[data-line]") ?? row;
        if (mark?.hasAttribute("data-line")) {
          goToLine(lineOf(mark));
        }
      });
      this.#fill();
    };
    this.#frame.addEventListener("load", prepare);
    this.#frame.srcdoc = `<!DOCTYPE html><html lang="en"><style id="style"></style><link rel="stylesheet" href="preview.css"><main></main>`;
  }

  /** Whether the page is of an earlier text. */
  set isBusy(isBusy: boolean) {
    this.#pane.ariaBusy = String(isBusy);
  }

  show(preview: Preview): void {
    this.isBusy = false;
    this.#note.textContent = "refusal" in preview ? `There is no page: ${preview.refusal}.` : "";
    const html = "page" in preview ? preview.page : "";
    if (html !== this.#html) {
      this.#html = html;
      this.#fill();
    }
  }

  clear(): void {
    this.#html = this.#note.textContent = "";
    this.#line = 1;
    this.#fill();
  }

  /** Scrolls to what stands for a line of the text, unless that is in sight. */
  reveal(line = this.#line): void {
    this.#line = line;
    const [page, window] = [this.#frame.contentDocument, this.#frame.contentWindow];
    const marks = [...(page?.querySelectorAll("[data-line]") ?? [])];
    const earlier = marks.filter((it) => lineOf(it) <= line).sort((a, b) => lineOf(b) - lineOf(a));
    const top = earlier[0]?.getBoundingClientRect().top;
    if (window && top !== undefined && (top < 0 || top > window.innerHeight * 0.8)) {
      window.scrollBy(0, top - window.innerHeight / 4);
    }
  }

  /** Swaps what has changed and not the document, which keeps its scroll position and its font. */
  #fill(): void {
    const page = this.#frame.contentDocument;
    const [style, main] = [page?.getElementById("style"), page?.querySelector("main")];
    if (style && main) {
      const rules = between(this.#html, "<style>", "</style>");
      if (rules && style.textContent !== rules) {
        style.textContent = rules;
      }
      this.#passages.show(main, between(this.#html, "<main>", "</main>"));
    }
  }
}
