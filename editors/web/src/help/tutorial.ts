// The guided tutorial, in a panel above the editor. Each lesson is a text of its own on the shelf,
// so the panel follows the open text, and a learner's work is kept like any other.

import type { Text } from "@codemirror/state";

import { find } from "../dom.ts";
import type { Finding } from "../engine/protocol.ts";
import type { Desk } from "../texts/desk.ts";
import { fragment } from "./fragments.ts";
import prose from "./lessons.html";
import { LESSONS, type Lesson } from "./lessons.ts";

export interface TutorialHost {
  /** Puts the cursor at the end of the text, where a lesson's work goes on. */
  focusEnd(): void;
  openFirstExercises(): void;
}

function nameOf({ id }: Lesson): string {
  return `tutorial-${id}.plog`;
}

export class Tutorial {
  readonly #panel = find("lesson", HTMLElement);
  readonly #state = find("lesson-state", HTMLElement);
  readonly #next = find("lesson-next", HTMLButtonElement);
  readonly #back = find("lesson-back", HTMLButtonElement);
  readonly #desk: Desk;
  readonly #host: TutorialHost;
  /** The lesson whose text is open, or was open last. */
  #index = 0;

  constructor(desk: Desk, host: TutorialHost) {
    this.#desk = desk;
    this.#host = host;
    this.#back.addEventListener("click", () => {
      this.open(this.#index - 1);
    });
    this.#next.addEventListener("click", () => {
      this.open(this.#index + 1);
    });
    find("lesson-close", HTMLButtonElement).addEventListener("click", () => {
      this.#panel.hidden = true;
      host.focusEnd();
    });
  }

  /** After the last lesson come the exercises. */
  open(index = this.#index): void {
    const lesson = LESSONS[index];
    if (!lesson) {
      this.#host.openFirstExercises();
      return;
    }
    const name = nameOf(lesson);
    this.#desk.keep();
    const begun = this.#desk.shelf.entries().find((entry) => entry.paper.name === name);
    if (begun) {
      this.#desk.resume(begun.key);
    } else {
      this.#desk.open({ name, text: lesson.text });
    }
    this.#host.focusEnd();
  }

  /** Shows the lesson that a text of this name belongs to, or none. */
  follow(name: string): void {
    const lesson = LESSONS.find((candidate) => nameOf(candidate) === name);
    this.#panel.hidden = !lesson;
    if (lesson) {
      this.#index = LESSONS.indexOf(lesson);
      const title = `${this.#index + 1} of ${LESSONS.length}: ${lesson.title}`;
      const words = fragment(prose).querySelector(`[data-lesson="${lesson.id}"]`);
      find("lesson-title", HTMLElement).textContent = title;
      const body = find("lesson-body", HTMLElement);
      body.replaceChildren(words ?? "");
      body.scrollTo(0, 0);
      this.#back.hidden = this.#index === 0;
      this.#next.textContent = lesson === LESSONS.at(-1) ? "First exercises" : "Next";
      this.#showDone(false);
    }
  }

  /** Takes the text with all its findings. A lesson may end in the middle of a chain. */
  judge(doc: Text, findings: Finding[]): void {
    if (this.#panel.hidden) {
      return;
    }
    const text = doc.toString();
    const isHarmless = ({ code }: Finding) => code === "unfinished" || code === "shorter";
    const isReached = LESSONS[this.#index]?.goal.test(text.replace(/#.*|\s/g, "")) === true;
    this.#showDone(isReached && findings.every(isHarmless));
  }

  #showDone(isDone: boolean): void {
    this.#state.textContent = isDone ? "✓ That is right." : "";
    this.#next.classList.toggle("main", isDone);
  }
}
