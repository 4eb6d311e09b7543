// The line above each problem that tells its state, and offers to complete it.

import {
  StateEffect,
  StateField,
  type EditorState,
  type Extension,
  type Text,
} from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";

import { button, element, quoting } from "../dom.ts";
import type { Lens } from "../engine/protocol.ts";

type Complete = (at: number) => void;

interface Shown extends Lens {
  /** The text has changed in its problem or above it, so it may no longer be true. */
  isOld?: boolean;
}

export const setLenses = StateEffect.define<Lens[]>();

class LensWidget extends WidgetType {
  readonly lens: Shown;
  readonly complete: (made: HTMLElement, view: EditorView) => void;

  constructor(lens: Shown, complete: LensWidget["complete"]) {
    super();
    this.lens = lens;
    this.complete = complete;
  }

  override eq({ lens }: LensWidget): boolean {
    const { title, action, isOld } = this.lens;
    return lens.title === title && lens.action === action && lens.isOld === isOld;
  }

  override get estimatedHeight(): number {
    return 20;
  }

  /** Each key makes the lenses below it old, and that should not take new elements. */
  override updateDOM(made: HTMLElement): boolean {
    const isSame = made.dataset.content === this.#content;
    if (isSame) {
      made.classList.toggle("old", this.lens.isOld === true);
    }
    return isSame;
  }

  get #content(): string {
    return [this.lens.title, this.lens.action].join();
  }

  toDOM(view: EditorView): HTMLElement {
    const { title, action, isOld } = this.lens;
    const made = element("div", isOld ? "lens old" : "lens", ...quoting(title));
    made.dataset.content = this.#content;
    if (action !== null) {
      const act = () => {
        this.complete(made, view);
      };
      const link = button("link", act, action);
      // The keyboard has a shortcut, and Tab should leave the editor in one step.
      link.tabIndex = -1;
      link.addEventListener("mousedown", (event) => {
        event.preventDefault();
      });
      made.append(" · ", link);
    }
    return made;
  }
}

const field = StateField.define<Shown[]>({
  create: () => [],
  update(old, { effects, changes, docChanged }) {
    if (!docChanged) {
      return effects.findLast((effect) => effect.is(setLenses))?.value ?? old;
    }
    let start = Infinity;
    changes.iterChangedRanges((from) => (start = Math.min(start, from)));
    const first = old.findLastIndex((lens) => lens.at <= start);
    const moved = old.map((lens, index) => {
      const isOld = lens.isOld === true || index >= first;
      return { ...lens, at: changes.mapPos(lens.at, 1), ...(isOld && { isOld }) };
    });
    return moved.filter((_, index) => changes.touchesRange(old[index]?.at ?? 0) !== "cover");
  },
});

/** Where "Complete" works. A cursor above all problems means the first that can be completed. */
export function placeToComplete(state: EditorState): number {
  const [all, cursor] = [state.field(field), state.selection.main.from];
  const isAbove = all.every((lens) => lens.at > cursor);
  return (isAbove ? all.find((lens) => lens.action !== null)?.at : undefined) ?? cursor;
}

export function lenses(complete: Complete): Extension {
  const completeBelow = (made: HTMLElement, view: EditorView) => {
    const start = view.posAtDOM(made);
    complete(
      view.state.field(field).find((lens) => lens.action !== null && lens.at >= start)?.at ?? start,
    );
  };
  const draw = (all: Shown[], doc: Text) =>
    all.map((lens) => {
      const widget = new LensWidget(lens, completeBelow);
      return Decoration.widget({ widget, block: true, side: -1 }).range(doc.lineAt(lens.at).from);
    });
  return [
    field,
    EditorView.decorations.compute([field], (state) =>
      Decoration.set(draw(state.field(field), state.doc), true),
    ),
  ];
}
