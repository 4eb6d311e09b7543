// The card of the notation.

import { element } from "../dom.ts";
import { choice, showDialog } from "../page/dialog.ts";
import card from "./card.html";
import { fragment } from "./fragments.ts";

export function showCard(startTutorial: () => void): void {
  const hint = element("small", "", "It works one integral with you, step by step.");
  const tutorial = choice(startTutorial, "Start the tutorial", hint);
  showDialog("The notation", element("section", "", tutorial), fragment(card));
}
