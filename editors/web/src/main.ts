// Puts the playground together: the engine, the editor, the typeset page and the user's texts.

import { find, reason } from "./dom.ts";
import { Editor } from "./editor/editor.ts";
import { placeToComplete } from "./editor/lenses.ts";
import { Engine } from "./engine/engine.ts";
import { loadEngine } from "./engine/load.ts";
import type { Finding, Options, Sheet } from "./engine/protocol.ts";
import { showCard } from "./help/card.ts";
import { Tutorial } from "./help/tutorial.ts";
import { Commands } from "./page/commands.ts";
import { bindButtons, bindSigns, fitToScreen, showPane } from "./page/controls.ts";
import { acceptFiles, acceptPaste, followLink, share } from "./page/exchange.ts";
import { FindingsList, listed } from "./page/findings.ts";
import { showLibrary } from "./page/library.ts";
import { tell, withdraw } from "./page/notices.ts";
import { Offers } from "./page/offers.ts";
import { loadOptions, showOptions, storeOptions } from "./page/options.ts";
import { PreviewPane } from "./page/preview.ts";
import { Desk } from "./texts/desk.ts";
import { FIRST, FIRST_SHEET } from "./texts/examples.ts";
import { saveFile } from "./texts/files.ts";
import { languageOf, nameFor } from "./texts/language.ts";
import { TOO_LONG } from "./texts/limit.ts";

let shownFindings: Finding[] = [];
let isMissing = false;
const module = loadEngine();

const engine: Engine = new Engine(module, loadOptions(), {
  visible: () => editor.visible,
  title: () => desk.paper.name,
  begin() {
    findings.isBusy = preview.isBusy = true;
    offers.textChanged();
    if (isMissing) {
      showNoVerdict();
    }
  },
  view(view) {
    shownFindings = view.findings;
    offers.follow(listed(view.findings));
    editor.show(view);
    findings.show(view, editor.view.state.doc, document.body.dataset.language !== "plog");
  },
  proved() {
    tutorial.judge(editor.view.state.doc, shownFindings);
    findings.isBusy = false;
  },
  lenses(lenses) {
    const before = placeToComplete(editor.view.state);
    editor.showLenses(lenses);
    if (placeToComplete(editor.view.state) !== before) {
      offers.cursorMoved();
    }
  },
  preview(page) {
    withdraw("engine");
    preview.show(page);
  },
  failed(failure) {
    const rest = "Your text is safe, and plog starts again at your next change.";
    giveUp(`plog failed on this text: ${reason(failure)}. ${rest}`);
  },
});

const editor: Editor = new Editor(find("editor", HTMLElement), engine, {
  changed() {
    desk.changed();
    withdraw("command");
  },
  movedTo(line) {
    preview.reveal(line);
  },
  selectionChanged() {
    offers.cursorMoved();
  },
  takesPaste(text, replacesAll) {
    const range = editor.cursor;
    return acceptPaste(desk, { text, replacesAll }, () => {
      editor.insert(range, text);
    });
  },
  hasFix: (finding) => offers.hasFix(finding),
  refusedAsTooLong() {
    tell("command", "error", `That was not inserted: with it, ${TOO_LONG}.`);
  },
  complete: (at) => void commands.complete(at),
  offerActions: (range) => void commands.offerActions(range),
});

const commands = new Commands(engine, editor);

const offers: Offers = new Offers(engine, {
  place: () => ({ range: editor.cursor, at: placeToComplete(editor.view.state) }),
  fixesChanged() {
    editor.showFixes();
    findings.showFixes();
  },
});

const findings: FindingsList = new FindingsList({
  hasFix: (finding) => offers.hasFix(finding),
  goTo(at) {
    editor.goTo(at);
  },
  offerActions: (range) => void commands.offerActions(range),
  explain: (code) => void commands.explain(code),
});

const preview = new PreviewPane((line) => {
  const { doc } = editor.view.state;
  showPane("text");
  editor.goTo(doc.line(Math.min(line, doc.lines)).from);
});

const desk: Desk = new Desk({
  text: () => editor.view.state.doc.toString(),
  show({ name, text }) {
    document.title = `${name} · plog playground`;
    find("name", HTMLElement).textContent = name;
    withdraw("opening");
    findings.clear();
    preview.clear();
    offers.follow([]);
    tutorial.follow(name);
    const language = languageOf(name);
    document.body.dataset.language = language;
    if (language !== "plog") {
      showPane("text");
    }
    editor.open(text, language);
  },
  stored(isAll) {
    if (isAll) {
      withdraw("storage");
    } else {
      const cause =
        "The browser's storage is full or blocked, so your changes will end with this page.";
      tell(
        "storage",
        "error",
        `${cause} Save them as a file, or delete texts that you do not need.`,
      );
    }
  },
  forked(name) {
    tell("opening", "info", `Another tab has changed ${name} too. Both versions are kept.`);
  },
});

const tutorial: Tutorial = new Tutorial(desk, {
  focusEnd() {
    showPane("text");
    editor.goTo(editor.view.state.doc.length);
  },
  openFirstExercises: () => void openExercises(FIRST_SHEET),
});

async function openExercises(sheet: Sheet): Promise<void> {
  const text = await commands.exercises(sheet);
  if (text !== undefined) {
    desk.open({ name: "exercises.plog", text });
    focusText();
  }
}

function configure(options: Options): void {
  storeOptions(options);
  withdraw("practice");
  engine.configure(options);
}

function startPractice(): void {
  if (!engine.options.practice) {
    configure({ ...engine.options, practice: true });
    const rest = "so plog gives no term away. Options turns it off.";
    tell("practice", "info", `The link has turned Practice on, ${rest}`);
  }
}

function giveUp(message: string): void {
  tell("engine", "error", message);
  showNoVerdict();
}

function showNoVerdict(): void {
  if (findings.isBusy) {
    findings.stop();
  }
  preview.show({ refusal: "plog could not typeset this text" });
}

module.catch((failure: unknown) => {
  const advice =
    location.protocol === "file:"
      ? "A browser runs it only from a web server, which `editors/web/serve` starts."
      : "Reload the page to try again, in a recent browser.";
  isMissing = true;
  giveUp(`plog could not be loaded: ${reason(failure)}. ${advice} You can still edit and save.`);
});

function focusText(): void {
  showPane("text");
  editor.view.focus();
}

bindButtons({
  library() {
    showLibrary(desk, openExercises, focusText);
  },
  tutorial() {
    tutorial.open();
  },
  notation() {
    showCard(() => {
      tutorial.open(0);
    });
  },
  open() {
    find("picker", HTMLInputElement).click();
  },
  save() {
    engine.settle();
    saveFile(desk.paper);
  },
  share: () => share(desk.paper, engine.options.practice),
  options() {
    showOptions(engine.options, languageOf(desk.paper.name), {
      configure,
      readAs(language) {
        desk.rename(nameFor(desk.paper.name, language));
      },
    });
  },
  complete: () => commands.complete(),
  fix: () => commands.offerActions(),
  "fix-all": () => commands.fixAll(),
  "copy-latex": () => commands.copyLatex(),
  "save-html": () => commands.savePage(desk.paper.name, "html"),
  "save-latex": () => commands.savePage(desk.paper.name, "latex"),
  describe: () => commands.describe(),
  format: () => commands.format(),
  "show-text"() {
    showPane("text");
  },
  "show-page"() {
    showPane("page");
    engine.settle();
    preview.reveal();
  },
});
bindSigns((sign) => {
  editor.type(sign);
});
fitToScreen();
acceptFiles(desk);

const last = desk.shelf.last();
desk.lend(last?.paper ?? FIRST, last?.key);
addEventListener("hashchange", () => void followLink(desk, startPractice));
void followLink(desk, startPractice);
