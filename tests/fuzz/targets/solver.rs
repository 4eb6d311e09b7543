#![no_main]

use properties::search::{SOLVER, fuzz};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fuzz(&SOLVER, bytes));
