// What the writer can ask of the engine. Each command ends in an edit, a dialog or a message.

import { element, prose, quoting, reason } from "../dom.ts";
import type { Editor } from "../editor/editor.ts";
import { placeToComplete } from "../editor/lenses.ts";
import type { Engine } from "../engine/engine.ts";
import type { Action, PageFormat, Range, Sheet } from "../engine/protocol.ts";
import { download } from "../texts/files.ts";
import { withEnding } from "../texts/language.ts";
import { choice, showDialog } from "./dialog.ts";
import { copyLatex } from "./exchange.ts";
import { tell, withdraw } from "./notices.ts";

/** A command that takes longer says that it is at work, and can be stopped. */
const QUICK_MS = 400;

function sentence(words: string): string {
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}.`;
}

export class Commands {
  readonly #engine: Engine;
  readonly #editor: Editor;
  #latest: unknown;

  constructor(engine: Engine, editor: Editor) {
    this.#engine = engine;
    this.#editor = editor;
  }

  async complete(at = placeToComplete(this.#editor.view.state)): Promise<void> {
    const outcome = await this.#wait(this.#engine.command("complete", { at }));
    if (outcome && "refusal" in outcome) {
      tell("command", "info", sentence(outcome.refusal));
    } else if (outcome) {
      this.#editor.apply(outcome.edits);
    }
  }

  async offerActions(range: Range = this.#editor.cursor): Promise<void> {
    const { doc } = this.#editor.view.state;
    const actions = await this.#wait(this.#engine.command("actions", { range }));
    const offer = ({ title, edits }: Action) => {
      const apply = () => {
        // A link or a dropped file may have brought another text while the dialog was open.
        if (this.#editor.view.state.doc === doc) {
          this.#editor.apply(edits);
        }
      };
      return choice(apply, ...quoting(title));
    };
    if (actions?.length === 0) {
      tell("command", "info", "There is no fix or rewrite for this place.");
    } else if (actions) {
      showDialog("Fixes and rewrites", ...actions.map(offer));
    }
  }

  async fixAll(): Promise<void> {
    const edits = await this.#wait(this.#engine.command("fixAll", {}));
    if (edits?.length) {
      this.#editor.apply(edits);
    }
    if (edits) {
      const rest = "A slip that is still listed can be mended in several ways, or only by you.";
      tell("command", "info", `plog has fixed all that has one reading. ${rest}`);
    }
  }

  /** The problems that the selection touches, or else all. */
  async copyLatex(): Promise<void> {
    const { cursor, view } = this.#editor;
    const range = cursor.from < cursor.to ? cursor : { from: 0, to: view.state.doc.length };
    const latex = await this.#wait(this.#engine.command("snippet", { range }));
    if (latex === "") {
      tell("command", "info", "There is no formula to copy here.");
    } else if (latex) {
      await copyLatex(latex);
    }
  }

  async savePage(title: string, format: PageFormat): Promise<void> {
    this.#engine.settle();
    const { options } = this.#engine;
    const outcome = await this.#wait(this.#engine.command("preview", { title, options, format }));
    if (outcome && "refusal" in outcome) {
      tell("command", "error", `There is no page to save: ${outcome.refusal}.`);
    } else if (outcome) {
      download(withEnding(title, format === "html" ? "html" : "tex"), outcome.page);
    }
  }

  async describe(): Promise<void> {
    const hover = await this.#wait(this.#engine.command("hover", { at: this.#editor.cursor.from }));
    if (hover === null) {
      tell(
        "command",
        "info",
        "Put the cursor on a term, an integral or a move to have it explained.",
      );
    } else if (hover) {
      showDialog("At the cursor", element("div", "prose", ...prose(hover.prose)));
    }
  }

  async explain(code: string): Promise<void> {
    const explanation = await this.#wait(this.#engine.command("explain", { code }));
    if (explanation) {
      showDialog(code, element("div", "prose", ...prose(explanation)));
    }
  }

  async format(): Promise<void> {
    const edits = await this.#wait(this.#engine.command("format", {}));
    if (edits?.length === 0) {
      tell("command", "info", "The text is already formatted.");
    } else if (edits) {
      this.#editor.apply(edits);
    }
  }

  /** The text of a new sheet of exercises. */
  exercises(sheet: Sheet): Promise<string | undefined> {
    const seed = Math.floor(Math.random() * 1_000_000);
    return this.#wait(this.#engine.command("exercises", { ...sheet, seed }));
  }

  async #wait<T>(work: Promise<T>): Promise<T | undefined> {
    this.#latest = work;
    withdraw("command");
    const stop = () => {
      this.#engine.stop();
    };
    const timer = setTimeout(() => {
      tell("command", "info", "plog is working on that.", { label: "Stop", act: stop });
    }, QUICK_MS);
    try {
      const answer = await work;
      if (this.#latest === work && answer === undefined) {
        tell("command", "info", "plog stopped before it had an answer, and changed nothing.");
      } else if (this.#latest === work) {
        withdraw("command");
      }
      return answer;
    } catch (failure) {
      tell("command", "error", `plog failed at that: ${reason(failure)}. Your text is unchanged.`);
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }
}
