// How texts come in and go out: by files, by links and by the clipboard.

import { element, find, reason } from "../dom.ts";
import type { Desk } from "../texts/desk.ts";
import { readFile } from "../texts/files.ts";
import { guessLanguage, languageOf, LANGUAGES, nameFor } from "../texts/language.ts";
import { MOST_CHARACTERS } from "../texts/limit.ts";
import { asksForPractice, fromFragment, holdsText, toFragment } from "../texts/link.ts";
import { admit, type Paper } from "../texts/paper.ts";
import { showDialog } from "./dialog.ts";
import { tell, withdraw } from "./notices.ts";

/** Some mail and chat programs cut a longer link short. */
const SAFE_LINK_LENGTH = 2000;

async function receive(desk: Desk, what: string, coming: Promise<Paper>): Promise<void> {
  withdraw("opening");
  let paper: Paper;
  try {
    paper = await coming;
  } catch (failure) {
    tell("opening", "error", `${what} cannot be opened: ${reason(failure)}.`);
    return;
  }
  desk.keep();
  const before = desk.key;
  desk.open(paper);
  if (before !== undefined && before !== desk.key) {
    const act = () => {
      desk.resume(before);
    };
    const message = `${what} is open. The text that you had is kept under Examples and texts.`;
    tell("opening", "info", message, { label: "Go back to it", act });
  }
}

/** Opens the text in the page's address, if there is one. */
export async function followLink(desk: Desk, startPractice: () => void): Promise<void> {
  const { hash, pathname, search } = location;
  if (holdsText(hash)) {
    // Practice starts before the text is shown, or its first messages would give terms away.
    const coming = fromFragment(hash).then((paper) => {
      if (asksForPractice(hash)) {
        startPractice();
      }
      return paper;
    });
    await receive(desk, "The link", coming);
    // Otherwise a reload would bring the link's text back in place of the edited one.
    if (location.hash === hash) {
      history.replaceState(null, "", pathname + search);
    }
  }
}

/** Opens the files that are chosen in the picker or dropped on the page. */
export function acceptFiles(desk: Desk): void {
  const open = (files: FileList | null | undefined) => {
    for (const file of files ?? []) {
      void receive(desk, `The file ${file.name}`, readFile(file));
    }
  };
  const picker = find("picker", HTMLInputElement);
  picker.addEventListener("change", () => {
    open(picker.files);
    picker.value = "";
  });
  for (const type of ["dragover", "drop"] as const) {
    const intercept = (event: DragEvent) => {
      if (event.dataTransfer?.types.includes("Files")) {
        event.preventDefault();
        event.stopPropagation();
        open(type === "drop" ? event.dataTransfer.files : null);
      }
    };
    addEventListener(type, intercept, { capture: true });
  }
}

/**
 * Opens a pasted LaTeX or Markdown document as a text of its own, and returns whether it did. If
 * that was a wrong guess, the user can have the text put in at the cursor after all.
 */
export function acceptPaste(
  desk: Desk,
  { text, replacesAll }: { text: string; replacesAll: boolean },
  insertAfterAll: () => void,
): boolean {
  const [before, language] = [desk.paper, guessLanguage(text)];
  const present = languageOf(before.name);
  const isNew = language !== "plog" && language !== present && (present === "plog" || replacesAll);
  if (!isNew || text.length > MOST_CHARACTERS) {
    return false;
  }
  desk.keep();
  const { key } = desk;
  desk.open({ ...admit(nameFor("pasted", language), text), hasReturns: false });
  const act = () => {
    if (key === undefined) {
      desk.lend(before);
    } else {
      desk.resume(key);
    }
    insertAfterAll();
  };
  const message = `That looks like a ${LANGUAGES[language].title} document, so it is open as a text of its own.`;
  tell("opening", "info", message, { label: `Paste it into ${before.name}`, act });
  return true;
}

/** Shows a text in a dialog, selected, and puts it on the clipboard if the browser allows that. */
async function handOver(
  title: string,
  what: string,
  field: HTMLInputElement | HTMLTextAreaElement,
  about: string,
): Promise<void> {
  field.readOnly = true;
  field.ariaLabel = what;
  const state = element("p", "", `${what} is selected, for you to copy.`);
  state.role = "status";
  showDialog(title, field, state, element("p", "", about));
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    state.textContent = `${what} is on your clipboard.`;
  } catch {
    // The browser has refused, and the text is selected for the user to copy.
  }
}

export async function share(paper: Paper, isPractice: boolean): Promise<void> {
  const link = new URL(await toFragment(paper, isPractice), location.href).href;
  const words = ["The whole text is inside the link, and no server keeps it."];
  if (isPractice) {
    words.push("It turns Practice on for whoever opens it.");
  }
  if (link.length > SAFE_LINK_LENGTH) {
    words.push(`It has ${link.length} characters. If a program cuts it short, send the file.`);
  }
  const field = Object.assign(document.createElement("input"), { value: link });
  await handOver("Share this text", "The link", field, words.join(" "));
}

export async function copyLatex(latex: string): Promise<void> {
  const field = Object.assign(document.createElement("textarea"), { value: latex, rows: 10 });
  const about = "It needs only the package amsmath. To copy single problems, select them first.";
  await handOver("Copy as LaTeX", "The LaTeX", field, about);
  field.scrollTop = 0;
}
