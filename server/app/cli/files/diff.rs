//! Unified diffs of bytes, as `patch` reads them.

use std::time::{Duration, Instant};

use similar::udiff::UnifiedHunkHeader;
use similar::{Algorithm, capture_diff_slices_deadline, group_diff_ops};

use crate::cli::console::one_line;

const CONTEXT_LINES: usize = 3;

/// similar's own printer ends lines at a lone CR and drops bytes that are not UTF-8, and `patch`
/// does neither.
pub fn unified(name: &str, old: &[u8], new: &[u8]) -> Vec<u8> {
    let [old, new]: [Vec<_>; 2] =
        [old, new].map(|bytes| bytes.split_inclusive(|&byte| byte == b'\n').collect());
    // Past the deadline the diff is still right, only longer.
    let deadline = Instant::now() + Duration::from_secs(1);
    let changes = capture_diff_slices_deadline(Algorithm::Myers, &old, &new, Some(deadline));

    // A tab tells `patch` that the spaces before it are part of the name.
    let name = format!("{}{}", one_line(name), if name.contains(' ') { "\t" } else { "" });
    let mut diff = format!("--- {name}\n+++ {name}\n").into_bytes();
    for hunk in group_diff_ops(changes, CONTEXT_LINES) {
        diff.extend(format!("{}\n", UnifiedHunkHeader::new(&hunk)).bytes());
        for line in hunk.iter().flat_map(|change| change.iter_changes(&old, &new)) {
            diff.extend(line.tag().to_string().bytes());
            diff.extend(line.value());
            if !line.value().ends_with(b"\n") {
                diff.extend(b"\n\\ No newline at end of file\n");
            }
        }
    }
    diff
}
