// Binds the buttons and their keys, and on a small screen the tabs and the row of signs.

import { button, find } from "../dom.ts";
import { isDialogOpen } from "./dialog.ts";

/** What a phone's keyboard keeps on its other pages. */
const SIGNS = ["(", ",", "]", "[", "|", ")", "+", "-", "*", "/", "^", "_", "="];

/** Gives each button its action. It also gets the key that its `aria-keyshortcuts` names. */
export function bindButtons(actions: Record<string, () => unknown>): void {
  const byKey = new Map<string | undefined, () => unknown>();
  for (const [id, act] of Object.entries(actions)) {
    const control = find(id, HTMLButtonElement);
    control.addEventListener("click", act);
    byKey.set(control.getAttribute("aria-keyshortcuts")?.toLowerCase(), act);
  }
  const press = (event: KeyboardEvent) => {
    const hasControl = event.ctrlKey !== event.metaKey && !event.altKey && !event.shiftKey;
    const act = hasControl && !isDialogOpen() && byKey.get(`control+${event.key.toLowerCase()}`);
    if (act) {
      event.preventDefault();
      event.stopPropagation();
      act();
    }
  };
  addEventListener("keydown", press, { capture: true });
}

export function showPane(pane: "text" | "page"): void {
  document.body.dataset.pane = pane;
  for (const name of ["text", "page"]) {
    find(`show-${name}`, HTMLButtonElement).ariaPressed = String(name === pane);
  }
}

export function bindSigns(type: (sign: string) => void): void {
  const row = find("signs", HTMLElement);
  const key = (sign: string) => {
    const press = () => {
      type(sign);
    };
    return Object.assign(button("", press, sign), { tabIndex: -1 });
  };
  row.append(...SIGNS.map(key));
  // The editor keeps the focus, and the phone its keyboard.
  row.addEventListener("mousedown", (event) => {
    event.preventDefault();
  });
}

/** Keeps the page above a phone's keyboard, where the browser would let that cover it. */
export function fitToScreen(): void {
  const screen = visualViewport;
  screen?.addEventListener("resize", () => {
    document.body.style.height = screen.scale === 1 ? `${screen.height}px` : "";
  });
}
