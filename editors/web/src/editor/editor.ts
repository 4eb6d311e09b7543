// The CodeMirror editor: tells the engine what the writer does, and draws what the engine finds.

import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import {
  linter,
  nextDiagnostic,
  previousDiagnostic,
  setDiagnostics,
  type Diagnostic,
} from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import {
  closeHoverTooltips,
  drawSelection,
  EditorView,
  hasHoverTooltips,
  highlightActiveLineGutter,
  highlightSpecialChars,
  hoverTooltip,
  keymap,
  lineNumbers,
  placeholder,
  type Command,
  type ViewUpdate,
} from "@codemirror/view";

import { element, prose, quoting } from "../dom.ts";
import type { Engine } from "../engine/engine.ts";
import type { Edit, Finding, Language, Lens, Range, View } from "../engine/protocol.ts";
import { MOST_CHARACTERS } from "../texts/limit.ts";
import { completion } from "./completion.ts";
import { indentation } from "./indentation.ts";
import { lenses, setLenses } from "./lenses.ts";
import { highlight, paint, paintLayers } from "./paint.ts";

/** What the editor asks of the page around it. */
export interface Host {
  changed(): void;
  movedTo(line: number): void;
  selectionChanged(): void;
  /** Returns whether the page has taken the text, which is then not inserted. */
  takesPaste(text: string, replacesAll: boolean): boolean;
  hasFix(finding: Finding): boolean;
  refusedAsTooLong(): void;
  complete(at: number): void;
  offerActions(range: Range): void;
}

const COMMENTS: Record<Language, object> = {
  plog: { line: "#" },
  latex: { line: "%" },
  markdown: { block: { open: "<!--", close: "-->" } },
};

const PLACEHOLDERS: Record<Language, string> = {
  plog: "Write  int Li(2) * Li(3) / x  or  zeta(2) = pi^2/6  or  zeta(2,1) =",
  latex: "Write or paste a LaTeX document",
  markdown: "Write or paste a Markdown document",
};

const closeHover: Command = (view) => {
  const wasOpen = hasHoverTooltips(view.state);
  view.dispatch({ effects: closeHoverTooltips });
  return wasOpen;
};

/** CodeMirror takes a lens for the line below it, whose tooltip would cover the lens's button. */
function isPointerOnLens(): boolean {
  return document.querySelector(".lens:hover") !== null;
}

export class Editor {
  readonly view: EditorView;
  readonly #engine: Engine;
  readonly #host: Host;
  readonly #extensions: Extension;
  /** The findings that are underlined, and the text that they were found in. */
  #underlined: { findings: Finding[]; doc: Text } | undefined;

  constructor(parent: HTMLElement, engine: Engine, host: Host) {
    this.#engine = engine;
    this.#host = host;
    this.#extensions = [
      EditorView.updateListener.of((update) => {
        this.#follow(update);
      }),
      EditorState.transactionFilter.of((transaction) => {
        if (transaction.changes.newLength <= MOST_CHARACTERS) {
          return transaction;
        }
        host.refusedAsTooLong();
        return [];
      }),
      EditorView.domEventHandlers({
        paste: (event, { state }) => {
          const { from, to } = state.selection.main;
          const text = event.clipboardData?.getData("text/plain") ?? "";
          return host.takesPaste(text, to - from === state.doc.length);
        },
      }),
      EditorView.contentAttributes.of({ "aria-label": "Your text", tabindex: "0" }),
      EditorView.lineWrapping,
      lineNumbers(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      drawSelection(),
      history(),
      closeBrackets(),
      paintLayers,
      lenses((at) => {
        host.complete(at);
      }),
      completion(engine),
      hoverTooltip((_view, at) => this.#hover(at), { hideOnChange: true }),
      linter(null, { tooltipFilter: (found) => (isPointerOnLens() ? [] : [...found]) }),
      keymap.of([
        { key: "F8", run: nextDiagnostic, shift: previousDiagnostic },
        { key: "Escape", run: closeHover },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
      ]),
    ];
    this.view = new EditorView({
      parent,
      // The engine is told first, so that it works while the editor redraws.
      dispatchTransactions(transactions, view) {
        for (const { changes, newDoc } of transactions.filter((it) => it.docChanged)) {
          engine.edit(changes, newDoc);
        }
        view.update(transactions);
      },
    });
  }

  get cursor(): Range {
    const { from, to } = this.view.state.selection.main;
    return { from, to };
  }

  /** What is drawn, which of a very long line is only a part. */
  get visible(): Range {
    const ranges = this.view.visibleRanges;
    return { from: ranges[0]?.from ?? 0, to: ranges.at(-1)?.to ?? this.view.viewport.to };
  }

  /** Starts on another text, with a history of its own. */
  open(doc: string, language: Language): void {
    const data = { commentTokens: COMMENTS[language], closeBrackets: { brackets: ["(", "{"] } };
    const extensions = [
      language === "plog" ? indentation(this.#engine) : [],
      this.#extensions,
      EditorState.languageData.of(() => [data]),
      placeholder(PLACEHOLDERS[language]),
    ];
    this.view.setState(EditorState.create({ doc, extensions }));
    this.view.dispatch({ effects: EditorView.scrollIntoView(0) });
    this.#engine.open(this.view.state.doc, language);
  }

  /** Makes the edits as one step of the history. */
  apply(edits: Edit[]): void {
    const changes = this.view.state.changes(edits.map((it) => ({ ...it.range, insert: it.text })));
    const selection = this.view.state.selection.map(changes, 1);
    const annotations = isolateHistory.of("full");
    this.view.dispatch({ changes, selection, annotations, scrollIntoView: true });
    // What the engine has written is not half typed.
    this.#engine.settle();
    this.view.focus();
  }

  /** Puts a text in place of a range, which may reach past the end. */
  insert({ from, to }: Range, text: string): void {
    const { length } = this.view.state.doc;
    this.apply([{ range: { from: Math.min(from, length), to: Math.min(to, length) }, text }]);
  }

  /** Writes a key as the keyboard would, with its closing bracket. */
  type(key: string): void {
    const { view } = this;
    const { from, to } = this.cursor;
    const plain = () =>
      view.state.update(view.state.replaceSelection(key), {
        userEvent: "input.type",
        scrollIntoView: true,
      });
    if (!view.state.facet(EditorView.inputHandler).some((it) => it(view, from, to, key, plain))) {
      view.dispatch(plain());
    }
    view.focus();
  }

  goTo(at: number): void {
    const anchor = Math.min(at, this.view.state.doc.length);
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true, userEvent: "select" });
    this.view.focus();
  }

  show(view: View): void {
    this.#underlined = { findings: view.findings, doc: this.view.state.doc };
    const diagnostics = view.findings.map((finding) => this.#diagnostic(finding));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics), { effects: paint(view) });
  }

  /** Gives the tooltips of the findings their buttons anew. */
  showFixes(): void {
    if (this.#underlined?.doc === this.view.state.doc) {
      const diagnostics = this.#underlined.findings.map((finding) => this.#diagnostic(finding));
      this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
    }
  }

  showLenses(all: Lens[]): void {
    this.view.dispatch({ effects: setLenses.of(all) });
  }

  #diagnostic(finding: Finding): Diagnostic {
    const { range, severity, code, message } = finding;
    const apply = (_: EditorView, from: number, to: number) => {
      this.#host.offerActions({ from, to });
    };
    return {
      ...range,
      severity,
      source: code,
      message,
      renderMessage: () => element("span", "message", ...quoting(message)),
      actions: this.#host.hasFix(finding) ? [{ name: "Fix…", apply }] : [],
    };
  }

  async #hover(at: number) {
    const hover = !isPointerOnLens() && (await this.#engine.hover(at));
    if (!hover) {
      return null;
    }
    const create = () => ({ dom: element("div", "prose hover", ...prose(hover.prose)) });
    return { pos: hover.range.from, end: hover.range.to, create };
  }

  #follow(update: ViewUpdate): void {
    const { state, startState, view } = update;
    const line = (it: EditorState) => it.doc.lineAt(it.selection.main.head).number;
    const hasChangedLine = line(state) !== line(startState);
    if (update.docChanged) {
      this.#host.changed();
    } else if (hasChangedLine || (update.focusChanged && !view.hasFocus && document.hasFocus())) {
      this.#engine.settle();
    }
    if (update.viewportMoved) {
      this.#engine.scrolled();
    }
    if (hasChangedLine) {
      this.#host.movedTo(line(state));
    }
    if (update.docChanged || update.selectionSet) {
      this.#host.selectionChanged();
      // The findings of a keystroke come first.
      setTimeout(() => void this.#highlight(state), update.docChanged ? 100 : 0);
    }
  }

  async #highlight({ doc, selection }: EditorState): Promise<void> {
    const isCurrent = () => this.view.state.doc === doc && this.view.state.selection.eq(selection);
    const at = selection.main.head;
    const ranges = isCurrent() && (await this.#engine.quickly("highlights", { at }));
    if (ranges && isCurrent()) {
      this.view.dispatch({ effects: highlight(ranges) });
    }
  }
}
