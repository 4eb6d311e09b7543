// The text as the engine is to know it, and what one copy of it has yet to be told.

import { ChangeSet, Text } from "@codemirror/state";

import type { Edit, Keystroke, Language, Update } from "./protocol.ts";

export class Source {
  doc = Text.empty;
  language: Language = "plog";
  practice = false;
  /** The last thing that the writer did, until they leave that place. */
  keystroke: Keystroke | undefined;
}

/** More edits than this, as formatting makes, are quicker to check as one. */
const MOST_EDITS = 32;

export class Backlog {
  /** Missing while the copy needs the whole text. */
  #changes: ChangeSet | undefined;
  #keystroke: Keystroke | undefined;
  #practice = false;

  add(changes: ChangeSet): void {
    this.#changes = this.#changes?.compose(changes);
  }

  startAfresh(): void {
    this.#changes = this.#keystroke = undefined;
  }

  take({ doc, language, practice, keystroke }: Source): Update {
    const isNews = keystroke !== this.#keystroke || practice !== this.#practice;
    const update: Update = {
      ...(this.#changes
        ? { edits: edits(this.#changes, doc) }
        : { text: sound(doc.toString()), language }),
      practice,
      keystroke:
        keystroke && isNews ? { ...keystroke, removed: sound(keystroke.removed) } : undefined,
      settle: isNews && !keystroke,
      length: doc.length,
    };
    this.#changes = ChangeSet.empty(doc.length);
    this.#keystroke = keystroke;
    this.#practice = practice;
    return update;
  }
}

/** From the last to the first, so that none moves the next. */
function edits(changes: ChangeSet, doc: Text): Edit[] {
  const all: Edit[] = [];
  changes.iterChanges((from, to, _from, _to, text) => {
    all.push({ range: { from, to }, text: sound(text.toString()) });
  });
  const [from, to] = [all[0]?.range.from ?? 0, all.at(-1)?.range.to ?? 0];
  if (all.length > MOST_EDITS) {
    const text = doc.sliceString(from, to + changes.newLength - changes.length);
    return [{ range: { from, to }, text: sound(text) }];
  }
  return all.reverse();
}

/** Rust takes no half of a surrogate pair. What stands for it here has the same length. */
function sound(text: string): string {
  return text.replace(/\p{Surrogate}/gu, "\ufffd");
}
