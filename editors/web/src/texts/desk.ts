// The text that is open, and its place on the shelf.

import type { Paper } from "./paper.ts";
import { Shelf, type Entry } from "./shelf.ts";

/** A change is stored at most this much later, and at once when the page is left. */
const DELAY_MS = 300;

export interface DeskHost {
  text(): string;
  show(paper: Paper): void;
  /** Whether every text is in the browser's storage. */
  stored(isAll: boolean): void;
  /** Another tab had changed the open text, so this tab's version has become a copy. */
  forked(name: string): void;
}

export class Desk {
  readonly shelf = new Shelf();
  readonly #host: DeskHost;
  /** The open text as it was last put on the shelf. */
  #paper: Paper = { name: "", text: "" };
  #key: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: DeskHost) {
    this.#host = host;
    const keep = () => {
      this.keep();
    };
    addEventListener("pagehide", keep);
    document.addEventListener("visibilitychange", keep);
    addEventListener("beforeunload", (event) => {
      keep();
      if (this.shelf.hasUnstored) {
        event.preventDefault();
      }
    });
  }

  get paper(): Paper {
    return { ...this.#paper, text: this.#host.text() };
  }

  get key(): string | undefined {
    return this.#key;
  }

  /** Shows a text without keeping it. It goes on the shelf at its first change. */
  lend(paper: Paper, key?: string): void {
    this.keep();
    [this.#paper, this.#key] = [paper, key];
    this.#host.show(paper);
  }

  /** Opens a text from outside. One that is on the shelf just so is not put there twice. */
  open(paper: Paper): void {
    this.keep();
    const isSame = (it: Entry) => it.paper.name === paper.name && it.paper.text === paper.text;
    this.resume(this.shelf.put(paper, this.shelf.entries().find(isSame)?.key));
  }

  resume(key: string): void {
    this.keep();
    const entry = this.shelf.get(key);
    if (entry) {
      this.lend(entry.paper, key);
      this.shelf.markAsLast(key);
    }
    this.#host.stored(!this.shelf.hasUnstored);
  }

  /** Gives the open text another name, and with it perhaps another language. */
  rename(name: string): void {
    this.keep();
    this.resume(this.shelf.put({ ...this.paper, name }, this.#key));
  }

  remove(key: string): void {
    this.keep();
    this.shelf.remove(key);
    this.#host.stored(!this.shelf.hasUnstored);
    if (key === this.#key) {
      const next = this.shelf.last();
      this.lend(next?.paper ?? { name: "untitled.plog", text: "" }, next?.key);
    }
  }

  changed(): void {
    this.#timer ??= setTimeout(() => {
      this.keep();
    }, DELAY_MS);
  }

  /** Puts the changes on the shelf now. */
  keep(): void {
    if (this.#timer === undefined) {
      return;
    }
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { paper } = this;
    const shelved = this.shelf.get(this.#key ?? "")?.paper;
    if (shelved && shelved.text !== this.#paper.text) {
      this.#key = undefined;
      this.#host.forked(paper.name);
    }
    this.#paper = paper;
    this.#key = this.shelf.put(paper, this.#key);
    this.shelf.markAsLast(this.#key);
    this.#host.stored(!this.shelf.hasUnstored);
  }
}
