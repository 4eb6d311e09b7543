//! Polynomials, towers and elementary integration. Knows no polylogarithms.
