// Shares the work among four workers, so that no kind of it waits for a slower one.
//
// The typist answers keystrokes, and never proves or integrates. The prover follows it with the
// proofs, the lenses and the typeset page. The helper answers what the writer asks for. The scout
// finds out beforehand what the buttons would do.

import type { ChangeSet, Text } from "@codemirror/state";

import type { Language, Lens, Options, Preview, Questions, Range, View } from "./protocol.ts";
import { Replica } from "./replica.ts";
import { Source } from "./source.ts";

/** How long a worker may go on with an old text. The typist's work is never in vain. */
const PATIENCE_MS = { typist: 3000, others: 300 };
/** The page is typeset once the writer has paused so long. */
const PAUSE_MS = 300;

/** The rest of the page, as the engine sees it. All that it is given is about the present text. */
export interface Audience {
  visible(): Range;
  title(): string;
  /** The text or the options have changed. */
  begin(): void;
  view(view: View): void;
  /** The last view had the findings of all proofs. */
  proved(): void;
  lenses(lenses: Lens[]): void;
  preview(preview: Preview): void;
  /** The engine has failed at this text. It is tried again at the next change. */
  failed(failure: unknown): void;
}

type Quick = "completions" | "indentation" | "highlights";
type Slow =
  | "hover"
  | "actions"
  | "complete"
  | "fixAll"
  | "format"
  | "explain"
  | "exercises"
  | "preview"
  | "snippet";
type Scouted = "offer" | "hasFix" | "fixAll";

export class Engine {
  readonly #source = new Source();
  readonly #audience: Audience;
  #options: Options;
  #workers: Record<"typist" | "prover" | "helper" | "scout", Replica> | undefined;
  readonly #loaded: Promise<void>;
  /** Counts the changes, so that work can tell when it has been overtaken. */
  #round = 0;
  #verdicts: unknown[] = [];
  #lastView: Promise<void> = Promise.resolve();
  #isViewDue = false;
  #drawn = "";
  #commands = 0;

  constructor(module: Promise<WebAssembly.Module>, options: Options, audience: Audience) {
    this.#audience = audience;
    this.#options = options;
    this.#source.practice = options.practice;
    this.#loaded = module.then((it) => {
      const replica = (patienceMs: number) => new Replica(it, this.#source, patienceMs);
      const { typist, others } = PATIENCE_MS;
      this.#workers = {
        typist: replica(typist),
        prover: replica(others),
        helper: replica(others),
        scout: replica(others),
      };
      this.#check();
    });
    // Whoever gave the module tells of that, and so does each command.
    this.#loaded.catch(() => undefined);
  }

  get #replicas(): Replica[] {
    return Object.values(this.#workers ?? {});
  }

  get options(): Options {
    return this.#options;
  }

  open(doc: Text, language: Language): void {
    this.#source.language = language;
    this.#source.doc = doc;
    this.#source.keystroke = undefined;
    for (const replica of this.#replicas) {
      replica.backlog.startAfresh();
    }
    this.#overtake();
  }

  /** It is called before the editor has drawn the change. */
  edit(changes: ChangeSet, doc: Text): void {
    const source = this.#source;
    const { from, to } = this.#audience.visible();
    const visible = {
      from: changes.mapPos(Math.min(from, changes.length)),
      to: changes.mapPos(Math.min(to, changes.length), 1),
    };
    changes.iterChangedRanges((oldFrom, oldTo, from, to) => {
      source.keystroke = {
        inserted: { from, to },
        removed: source.doc.sliceString(oldFrom, oldTo),
      };
    });
    source.doc = doc;
    for (const replica of this.#replicas) {
      replica.backlog.add(changes);
    }
    this.#overtake(visible);
  }

  configure(options: Options): void {
    this.#options = options;
    this.#source.practice = options.practice;
    this.#overtake();
  }

  /** The writer has left the place of the last edit, so its faults are no longer held back. */
  settle(): void {
    if (this.#source.keystroke) {
      this.#source.keystroke = undefined;
      this.#workers?.typist.drop();
      this.#check();
    }
  }

  /** Another part of the text has come into sight. */
  scrolled(): void {
    this.#view().catch((failure: unknown) => {
      this.#audience.failed(failure);
    });
  }

  /** Gives `undefined` if the text changes first. These aids are not worth a word if they fail. */
  async quickly<K extends Quick>(kind: K, parameters: Questions[K][0]) {
    return this.#workers?.typist.ask(kind, parameters).catch(() => {
      // The next typist has yet to learn the verdicts.
      this.#check();
      return undefined;
    });
  }

  /** A pointer that passes over the text does not displace a command. */
  async hover(at: number) {
    const helper = this.#commands === 0 ? this.#workers?.helper : undefined;
    helper?.drop();
    return helper?.ask("hover", { at }).catch(() => undefined);
  }

  /** Displaces the command before it. Gives `undefined` if it is itself displaced or stopped. */
  async command<K extends Slow>(kind: K, parameters: Questions[K][0]) {
    const { doc } = this.#source;
    await this.#loaded;
    if (doc !== this.#source.doc) {
      return undefined;
    }
    this.stop();
    this.#commands += 1;
    return this.#workers?.helper.ask(kind, parameters).finally(() => (this.#commands -= 1));
  }

  stop(): void {
    this.#workers?.helper.drop();
  }

  /** Gives `undefined` if the question is dropped, or if the engine fails at it. */
  async scout<K extends Scouted>(kind: K, parameters: Questions[K][0]) {
    return this.#workers?.scout.ask(kind, parameters).catch(() => undefined);
  }

  stopScouting(): void {
    this.#workers?.scout.drop();
  }

  #overtake(visible?: Range): void {
    for (const replica of this.#replicas) {
      replica.drop();
    }
    this.#check(visible);
  }

  #check(visible?: Range): void {
    const round = ++this.#round;
    this.#verdicts = [];
    this.#audience.begin();
    this.#work(() => round === this.#round, visible).catch((failure: unknown) => {
      if (round === this.#round) {
        this.#audience.failed(failure);
      }
    });
  }

  async #work(isCurrent: () => boolean, visible?: Range): Promise<void> {
    const prover = this.#workers?.prover;
    if (!prover) {
      return;
    }
    let shown = visible ? (this.#lastView = this.#show(visible)) : this.#view();
    await shown;
    for (let afresh = true, isDone = false; !isDone && isCurrent(); afresh = false) {
      const step = await prover.ask("prove", { afresh });
      if (!step || !isCurrent()) {
        return;
      }
      if (step.verdicts.length > 0) {
        this.#verdicts = this.#verdicts.concat(step.verdicts);
        shown = this.#view();
      }
      isDone = step.isDone;
    }
    await shown;
    if (!isCurrent()) {
      return;
    }
    this.#audience.proved();
    const lenses = await prover.ask("lenses", {});
    if (!lenses || !isCurrent()) {
      return;
    }
    this.#audience.lenses(lenses);
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    const page = { title: this.#audience.title(), options: this.#options, format: "html" } as const;
    const preview = isCurrent() ? await prover.ask("preview", page) : undefined;
    if (preview !== undefined && isCurrent()) {
      this.#audience.preview(preview);
    }
  }

  /** Shows the text as it is. All the calls made while the typist is busy share one answer. */
  #view(): Promise<void> {
    if (!this.#isViewDue) {
      this.#isViewDue = true;
      const show = () => {
        this.#isViewDue = false;
        return this.#show(this.#audience.visible());
      };
      this.#lastView = this.#lastView.then(show, show);
      // Those who wait for it hear of a failure, but some views are only started.
      this.#lastView.catch(() => undefined);
    }
    return this.#lastView;
  }

  async #show(visible: Range): Promise<void> {
    const [round, options, verdicts] = [this.#round, this.#options, this.#verdicts.splice(0)];
    const view = await this.#workers?.typist.ask("view", { visible, options, verdicts });
    // Most proofs add nothing, and drawing takes longer than to find that out.
    const drawn = JSON.stringify([round, view]);
    if (view && round === this.#round && drawn !== this.#drawn) {
      this.#drawn = drawn;
      this.#audience.view(view);
    }
  }
}
