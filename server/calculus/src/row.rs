//! Rows, which are never empty: owned, borrowed, and borrowed with a new front.
//!
//! A move changes at most the first two entries of a row, so a successor borrows the rest from the
//! term before it, and checking a step allocates nothing.

use smallvec::SmallVec;

#[derive(Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Row(SmallVec<[i64; 6]>);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct RowRef<'a> {
    pub first: i64,
    pub rest: &'a [i64],
}

/// A borrowed row, perhaps with one more entry in front.
#[derive(Clone, Copy, Debug)]
pub struct Spliced<'a> {
    front: Option<i64>,
    row: RowRef<'a>,
}

impl Row {
    pub fn new(entries: &[i64]) -> Option<Self> {
        (!entries.is_empty()).then(|| Self(SmallVec::from_slice(entries)))
    }

    #[inline]
    pub fn entries(&self) -> &[i64] {
        &self.0
    }

    #[inline]
    pub fn view(&self) -> RowRef<'_> {
        RowRef { first: self.0[0], rest: &self.0[1..] }
    }
}

impl Clone for Row {
    fn clone(&self) -> Self {
        Self(SmallVec::from_slice(&self.0))
    }
}

impl<'a> RowRef<'a> {
    #[inline]
    pub fn new(entries: &'a [i64]) -> Option<Self> {
        entries.split_first().map(|(&first, rest)| Self { first, rest })
    }

    pub fn entries(self) -> impl Iterator<Item = i64> + 'a {
        std::iter::once(self.first).chain(self.rest.iter().copied())
    }

    pub fn to_row(self) -> Row {
        Spliced::from(self).to_row()
    }

    /// `₊b`
    ///
    /// # Panics
    /// At the end of `i64`. Callers keep entries far from it.
    #[inline]
    pub fn raised(self) -> Self {
        Self { first: self.first.strict_add(1), ..self }
    }

    /// `₋a`
    ///
    /// # Panics
    /// At the end of `i64`. Callers keep entries far from it.
    #[inline]
    pub fn lowered(self) -> Self {
        Self { first: self.first.strict_sub(1), ..self }
    }

    /// `⁺b`, for the entry 1.
    #[inline]
    pub fn prepended(self, entry: i64) -> Spliced<'a> {
        Spliced { front: Some(entry), row: self }
    }

    /// `⁻a`: the row without its first entry, if that leaves any.
    #[inline]
    pub fn dropped(self) -> Option<Self> {
        Self::new(self.rest)
    }
}

impl<'a> From<RowRef<'a>> for Spliced<'a> {
    #[inline]
    fn from(row: RowRef<'a>) -> Self {
        Self { front: None, row }
    }
}

impl<'a> Spliced<'a> {
    pub fn entries(self) -> impl Iterator<Item = i64> + 'a {
        self.front.into_iter().chain(self.row.entries())
    }

    /// Whether the row has exactly these entries.
    #[inline]
    pub fn is(self, entries: &[i64]) -> bool {
        let entries = match (self.front, entries) {
            (None, all) => all,
            (Some(front), [first, rest @ ..]) if front == *first => rest,
            _ => return false,
        };
        // Rows are short, so a loop is quicker than the call to `memcmp` that `==` would make.
        matches!(entries, [first, rest @ ..] if *first == self.row.first
            && rest.len() == self.row.rest.len()
            && rest.iter().zip(self.row.rest).all(|(a, b)| a == b))
    }

    pub fn to_row(self) -> Row {
        let mut entries =
            SmallVec::with_capacity(self.row.rest.len() + 1 + self.front.iter().len());
        entries.extend_from_slice(self.front.as_slice());
        entries.push(self.row.first);
        entries.extend_from_slice(self.row.rest);
        Row(entries)
    }
}
