// The worked examples and the kinds of exercise that the menu offers.

import chain from "../../examples/chain.plog";
import elementary from "../../examples/elementary.plog";
import identities from "../../examples/identities.plog";
import notes from "../../examples/notes.md";
import paper from "../../examples/paper.tex";
import slips from "../../examples/slips.plog";
import splits from "../../examples/splits.plog";
import values from "../../examples/values.plog";
import type { Sheet } from "../engine/protocol.ts";
import type { Paper } from "./paper.ts";

export const FIRST: Paper = { name: "chain.plog", text: chain };

export const EXAMPLES: Record<string, Paper> = {
  "A worked integral": FIRST,
  "Slips to find and fix": { name: "slips.plog", text: slips },
  "Splits and swaps": { name: "splits.plog", text: splits },
  Identities: { name: "identities.plog", text: identities },
  "Definite integrals and sums": { name: "values.plog", text: values },
  "Elementary integrals": { name: "elementary.plog", text: elementary },
  "A paper in LaTeX": { name: "paper.tex", text: paper },
  "Notes in Markdown": { name: "notes.md", text: notes },
};

/** It needs only the moves that the tutorial teaches: start, std, transfer1 and empty1. */
export const FIRST_SHEET: Sheet = { count: 5, terms: [3, 6], moves: [], cases: ["Li(x)*Li(x)/x"] };

/** Each needs more than the one before. */
export const SHEETS: Record<string, Sheet> = {
  "First exercises: the moves of the tutorial": FIRST_SHEET,
  "Chains with a swap": { ...FIRST_SHEET, terms: [4, 12], moves: ["swap"] },
  "Short chains, with Le and 1-x": { count: 5, terms: [3, 5], moves: [], cases: [] },
  "Longer chains, which may split": { count: 5, terms: [6, 12], moves: [], cases: [] },
};
