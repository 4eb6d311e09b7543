// The one dialog of the page. The browser keeps the focus inside it, and gives that back after.

import { button, element, find } from "../dom.ts";

const dialog = find("dialog", HTMLDialogElement);
const body = find("dialog-body", HTMLElement);

dialog.addEventListener("click", (event) => {
  if (event.target === dialog) {
    dialog.close();
  }
});

dialog.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const all = [...body.querySelectorAll<HTMLElement>(".choice")];
  if (step && all.length > 0) {
    event.preventDefault();
    const index = all.findIndex((it) => it === document.activeElement);
    all.at((index + step) % all.length)?.focus();
  }
});

export function showDialog(title: string, ...content: (Node | string)[]): void {
  find("dialog-title", HTMLElement).textContent = title;
  body.replaceChildren(...content);
  if (!dialog.open) {
    dialog.showModal();
  }
  (body.querySelector<HTMLElement>(".choice, input, textarea") ?? body).focus();
}

export function isDialogOpen(): boolean {
  return dialog.open;
}

/** A button that closes the dialog, and then acts. */
export function choice(act: () => unknown, ...label: (Node | string)[]): HTMLElement {
  const choose = () => {
    dialog.close();
    act();
  };
  return button("choice", choose, ...label);
}

export function group(title: string, ...content: Node[]): HTMLElement {
  return element("section", "", element("h3", "", title), ...content);
}
