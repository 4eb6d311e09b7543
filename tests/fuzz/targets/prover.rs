#![no_main]

use properties::search::{PROVER, fuzz};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fuzz(&PROVER, bytes));
