//! Rows, moves, chains and the solver. Knows no text and no I/O.
