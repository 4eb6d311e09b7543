// The options, which the browser keeps, and the dialog that sets them and lists the keys.

import { element, find } from "../dom.ts";
import type { Language, Options } from "../engine/protocol.ts";
import { ALL_LANGUAGES, LANGUAGES } from "../texts/language.ts";
import { fields, load, store } from "../texts/storage.ts";
import { group, showDialog } from "./dialog.ts";

const KEY = "options";

const LABELS: [keyof Options, string][] = [
  ["products", "Show the product that each term stands for"],
  ["moves", "Show the move that gave each term"],
  ["unfinished", "Underline a chain that is unfinished"],
  ["practice", "Practice: messages and completions give no term away"],
];

export function loadOptions(): Options {
  // On a narrow screen the products would tear the lines apart.
  const products = matchMedia("(min-width: 40rem)").matches;
  const options = { products, moves: false, unfinished: false, practice: false };
  const stored = fields(load(KEY));
  for (const [name] of LABELS) {
    const value = stored[name];
    options[name] = typeof value === "boolean" ? value : options[name];
  }
  return options;
}

export function storeOptions(options: Options): void {
  store(KEY, JSON.stringify(options));
}

export interface OptionsHost {
  configure(options: Options): void;
  readAs(language: Language): void;
}

function languageMenu(present: Language, host: OptionsHost): HTMLElement {
  const menu = document.createElement("select");
  menu.append(...ALL_LANGUAGES.map((name) => new Option(LANGUAGES[name].title, name)));
  menu.value = present;
  menu.addEventListener("change", () => {
    host.readAs(menu.value as Language);
  });
  return element("label", "", "Read this text as", menu);
}

export function showOptions(current: Options, language: Language, host: OptionsHost): void {
  let options = current;
  const boxes = LABELS.map(([name, label]) => {
    const box = Object.assign(document.createElement("input"), { type: "checkbox" });
    box.checked = options[name];
    box.addEventListener("change", () => {
      options = { ...options, [name]: box.checked };
      host.configure(options);
    });
    return element("label", "", box, label);
  });
  const keys = find("key-table", HTMLTemplateElement).content.cloneNode(true);
  showDialog(
    "Options and keys",
    group("Options", ...boxes, languageMenu(language, host)),
    group("Keys", keys),
  );
}
