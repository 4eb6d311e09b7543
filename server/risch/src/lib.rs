//! Polynomials, towers and elementary integration. Knows no polylogarithms.

pub mod ball;
