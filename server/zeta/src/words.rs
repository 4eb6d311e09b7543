//! Words, and the shuffle product by which iterated integrals multiply.

use std::convert::Infallible;

use plog_budget::implicit::spend;
use smallvec::SmallVec;

use crate::products::interleave;

/// The name of a rational number. Other crates give names between those below to other numbers.
pub type Letter = u8;
/// The outermost integration comes first.
pub type Word = SmallVec<[Letter; 16]>;

/// 0 is the least letter and 1 the greatest. So a Lyndon word of two or more letters neither ends
/// in 0 nor starts with 1, which is to say that its integral from 0 to 1 converges.
pub const ZERO: Letter = 0;
pub const MINUS_ONE: Letter = 1;
pub const ONE: Letter = Letter::MAX;

/// The most words at one step of a shuffle. A word takes about 100 bytes and is cheap to make, so the
/// work limit alone would let a shuffle fill a gigabyte.
const MAX_SHUFFLED: u64 = 1 << 18;

pub fn prepended(letter: Letter, word: &[Letter]) -> Word {
    let mut longer = Word::with_capacity(word.len() + 1);
    longer.push(letter);
    longer.extend_from_slice(word);
    longer
}

/// All ways to interleave two words of at most 128 letters together, in ascending order, each with
/// the number of ways that give it.
pub fn shuffle(a: &[Letter], b: &[Letter]) -> Vec<(Word, u128)> {
    let pay = |count: u64, _length: u64| {
        spend(if count > MAX_SHUFFLED { u64::MAX } else { 12 * count });
        Ok::<(), Infallible>(())
    };
    let Ok(words) = interleave(&[], [a, b], pay);
    words
}

/// `head ⧢ tail = multiple·word + Σ count·smaller`, where the word is `head` and then `tail`.
pub struct Splitting<'a> {
    pub head: &'a [Letter],
    pub tail: &'a [Letter],
    pub multiple: u128,
    pub smaller: Vec<(Word, u128)>,
}

/// How a word reduces to a product and smaller words. `None` for a Lyndon word, one that is less
/// than all its proper tails, and for the empty word.
///
/// The head is the longest Lyndon prefix. Then the word is the greatest in the shuffle, so by
/// induction every word is a polynomial in Lyndon words (Radford's theorem).
pub fn splitting(word: &[Letter]) -> Option<Splitting<'_>> {
    let is_lyndon = |prefix: &[Letter]| (1..prefix.len()).all(|k| prefix < &prefix[k..]);
    let length = (1..=word.len()).rfind(|&length| is_lyndon(&word[..length]))?;
    let (head, tail) = word.split_at_checked(length).filter(|(_, tail)| !tail.is_empty())?;
    let mut smaller = shuffle(head, tail);
    let (greatest, multiple) = smaller.pop()?;
    assert_eq!(&greatest[..], word, "the word is the greatest in the shuffle of its parts");
    Some(Splitting { head, tail, multiple, smaller })
}
