//! The public Rust items of every release, used as a caller could use them. This target has
//! nothing to run: it passes by compiling. `docs/compatibility.md` says what is promised.

#[rustfmt::skip]
mod v0_1_0;
#[rustfmt::skip]
mod v0_1_0_995c223;
