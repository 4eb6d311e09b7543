// Guesses whether a document has formulas that plog checks. The server is not started for a document
// that may not want it, so this only looks at the text. Knows nothing of VS Code, so it is tested alone.

const FORMULAS = [
  // A zeta value or a polylogarithm.
  /\\zeta\s*(\\left)?\(\s*\d/,
  /\bL[ie]\}*_[{([]*-?\d/,
  // An integral with no limits, or with numbers for them.
  /\\int(?![a-zA-Z_]|\\limits)/,
  /\\int(\\limits)?_\{?[-0-9]/,
  // An infinite sum.
  /\\sum[^$\n]{0,30}(\\infty|\\geq?\s*\d)/,
  // A term of a chain.
  /\([-0-9, ]+(\\[lr]floor|[⌋⌊])[-0-9, ]+\)/,
];

export function hasFormulas(text: string): boolean {
  return FORMULAS.some((formula) => formula.test(text));
}
