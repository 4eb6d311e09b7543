//! The shuffle and the stuffle product, for any letters and entries and any way to pay for work.

use std::ops::AddAssign;

use smallvec::{Array, SmallVec};

/// Gives all ways to interleave two words after a prefix, in ascending order, each with the number
/// of ways that give it. `pay` is told the number and the length of the words about to be extended.
pub fn interleave<Letters, Count, Error>(
    prefix: &[Letters::Item],
    [left, right]: [&[Letters::Item]; 2],
    mut pay: impl FnMut(u64, u64) -> Result<(), Error>,
) -> Result<Vec<(SmallVec<Letters>, Count)>, Error>
where
    Letters: Array<Item: Copy + Ord>,
    Count: Clone + From<u8> + AddAssign,
{
    if left.is_empty() || right.is_empty() {
        return Ok(vec![([prefix, left, right].concat()[..].into(), 1.into())]);
    }
    // `row[j]` holds the interleavings of the first `i` left letters with the first `j` right ones.
    let mut row: Vec<Vec<(SmallVec<Letters>, Count)>> = vec![Vec::new(); right.len() + 1];
    row[0].push((SmallVec::from_slice(prefix), 1.into()));
    for (i, j) in (0..=left.len()).flat_map(|i| (0..=right.len()).map(move |j| (i, j))).skip(1) {
        let mut words = std::mem::take(&mut row[j]);
        words.iter_mut().for_each(|(word, _)| word.push(left[i - 1]));
        let shorter = if j > 0 { &row[j - 1][..] } else { &[] };
        pay((words.len() + shorter.len()) as u64, (i + j) as u64)?;
        for (word, count) in shorter {
            let mut word = SmallVec::from_slice(word);
            word.push(right[j - 1]);
            words.push((word, count.clone()));
        }
        words.sort_by(|(first, _), (second, _)| first.cmp(second));
        words.dedup_by(|(word, count), (kept, total)| {
            (word == kept).then(|| *total += count.clone()).is_some()
        });
        row[j] = words;
    }
    Ok(row.swap_remove(right.len()))
}

/// Visits each row in the product of two nested sums, as often as it occurs. The largest index is
/// that of the left sum, that of the right one, or both at once, and then the entries are merged.
pub fn each_stuffle<Entry: Copy, Error>(
    rows: [&[Entry]; 2],
    merge: impl Fn(Entry, Entry) -> Entry,
    mut visit: impl FnMut(&[Entry]) -> Result<(), Error>,
) -> Result<(), Error> {
    // Each branch has the length of the row that it continues, its next entry, and what is left.
    let (mut row, mut branches) = (Vec::new(), vec![(0, None, rows)]);
    while let Some((length, entry, [left, right])) = branches.pop() {
        row.truncate(length);
        row.extend(entry);
        if let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right) {
            branches.push((row.len(), Some(*a), [left_rest, right]));
            branches.push((row.len(), Some(*b), [left, right_rest]));
            branches.push((row.len(), Some(merge(*a, *b)), [left_rest, right_rest]));
        } else {
            row.extend(left.iter().chain(right));
            visit(&row)?;
        }
    }
    Ok(())
}
