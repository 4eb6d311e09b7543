//! Exact proofs, closed forms and numerics. Never calls the moves: it is their judge.
