//! The language server, spoken to over standard input and output as editors speak to it.

mod actions;
mod chains;
mod clients;
mod diagnostics;
mod documents;
mod editor;
#[cfg(debug_assertions)]
mod failures;
mod features;
mod formulas;
mod hints;
mod lifecycle;
mod malformed;
mod patience;
mod positions;
mod proofs;
mod soak;
mod text;
mod typesetting;
mod typing;
mod wire;

const RIGHT: &str = "int Li(2) * Li(3) / x\n  (2]4) - (1]5) + (1,5)\n";
const WRONG_SIGN: &str = "int Li(2) * Li(3) / x\n  (2]4) + (1]5) + (1,5)\n";
const UNFINISHED: &str = "(2,3]5,1) - (1,3]6,1)\n";
const FINISHED: &str = "(2,3]5,1) - (1,3]6,1) + (3]1,6,1) - (2]2,6,1) + (1]3,6,1) - (1,3,6,1)\n";
