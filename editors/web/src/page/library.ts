// The menu of examples, of fresh exercises, and of the user's own texts.

import { button, element } from "../dom.ts";
import type { Sheet } from "../engine/protocol.ts";
import type { Desk } from "../texts/desk.ts";
import { EXAMPLES, SHEETS } from "../texts/examples.ts";
import type { Paper } from "../texts/paper.ts";
import type { Entry } from "../texts/shelf.ts";
import { choice, group, showDialog } from "./dialog.ts";

export function showLibrary(
  desk: Desk,
  exercises: (sheet: Sheet) => Promise<void>,
  focusText: () => void,
): void {
  desk.keep();
  const open = (paper: Paper) => {
    desk.open(paper);
    focusText();
  };
  const opening = ([title, paper]: [string, Paper]) =>
    choice(() => {
      open(paper);
    }, title);
  const drawing = ([title, sheet]: [string, Sheet]) => choice(() => exercises(sheet), title);
  const kept = ({ key, paper, changed }: Entry) => {
    const resume = () => {
      desk.resume(key);
      focusText();
    };
    const remove = () => {
      if (confirm(`Delete ${paper.name} from this browser? That cannot be undone.`)) {
        desk.remove(key);
        showLibrary(desk, exercises, focusText);
      }
    };
    const when = new Date(changed).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
    const opener = /^\s*([^#\s].{0,60})/m.exec(paper.text.slice(0, 2000))?.[1] ?? "";
    const about = [key === desk.key ? "open now" : when, opener].filter(Boolean).join(" · ");
    const deleter = button("", remove, "Delete");
    deleter.ariaLabel = `Delete ${paper.name}`;
    return element("div", "kept", choice(resume, paper.name, element("small", "", about)), deleter);
  };
  showDialog(
    "Examples and texts",
    group("Worked examples", ...Object.entries(EXAMPLES).map(opening)),
    group("Fresh exercises", ...Object.entries(SHEETS).map(drawing)),
    group(
      "Your texts in this browser",
      opening(["An empty text", { name: "untitled.plog", text: "" }]),
      ...desk.shelf.entries().map(kept),
    ),
  );
}
