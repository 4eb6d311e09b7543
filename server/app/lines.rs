//! Converts between byte offsets and lines and columns.

use std::ops::Range;

use ropey::Rope;

/// What a column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Utf8,
    Utf16,
    Char,
}

impl Unit {
    pub fn width(self, text: &str) -> usize {
        match self {
            Self::Utf8 => text.len(),
            Self::Utf16 => text.chars().map(char::len_utf16).sum(),
            Self::Char => text.chars().count(),
        }
    }
}

/// A line and a column, both from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub line: usize,
    pub column: usize,
}

/// A text whose lines end at LF, CRLF and CR. A conversion takes logarithmic time however long the
/// line is, and a clone shares the text.
#[derive(Clone, Debug)]
pub struct Lines {
    rope: Rope,
    unit: Unit,
}

impl Lines {
    pub fn new(text: &str, unit: Unit) -> Self {
        Self { rope: Rope::from_str(text), unit }
    }

    pub fn len_bytes(&self) -> usize {
        self.rope.len_bytes()
    }

    pub fn slice(&self, range: Range<usize>) -> String {
        self.rope.byte_slice(range).into()
    }

    pub fn replace(&mut self, range: Range<usize>, text: &str) {
        let start = self.rope.byte_to_char(range.start);
        self.rope.remove(start..self.rope.byte_to_char(range.end));
        self.rope.insert(start, text);
    }

    pub fn line_of(&self, offset: usize) -> usize {
        self.rope.byte_to_line(offset.min(self.len_bytes()))
    }

    /// The bytes of a line, without its line end.
    pub fn line(&self, line: usize) -> Range<usize> {
        let (start, mut end) = (self.rope.line_to_byte(line), self.rope.line_to_byte(line + 1));
        while end > start && matches!(self.rope.byte(end - 1), b'\n' | b'\r') {
            end -= 1;
        }
        start..end
    }

    pub fn place(&self, offset: usize) -> Place {
        let offset = offset.min(self.len_bytes());
        let line = self.rope.byte_to_line(offset);
        let column = self.units_before(offset) - self.units_before(self.rope.line_to_byte(line));
        Place { line, column }
    }

    /// A place past the end of its line or of the text means that end, and one inside a character
    /// means the character's start.
    pub fn offset(&self, place: Place) -> usize {
        if place.line >= self.rope.len_lines() {
            return self.len_bytes();
        }
        let line = self.line(place.line);
        let units = self.units_before(line.start).saturating_add(place.column);
        let units = units.min(self.units_before(line.end));
        self.rope.char_to_byte(match self.unit {
            Unit::Utf8 => self.rope.byte_to_char(units),
            Unit::Utf16 => self.rope.utf16_cu_to_char(units),
            Unit::Char => units,
        })
    }

    fn units_before(&self, offset: usize) -> usize {
        match self.unit {
            Unit::Utf8 => offset,
            Unit::Utf16 => self.rope.char_to_utf16_cu(self.rope.byte_to_char(offset)),
            Unit::Char => self.rope.byte_to_char(offset),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "a\r\n∫𝑥\u{2028}\u{c}b\rc";

    #[test]
    fn columns_count_the_unit_and_only_lf_and_cr_end_lines() {
        let b = TEXT.find('b').unwrap();
        for (unit, column) in [(Unit::Utf8, 11), (Unit::Utf16, 5), (Unit::Char, 4)] {
            let lines = Lines::new(TEXT, unit);
            assert_eq!(lines.place(b), Place { line: 1, column });
            assert_eq!(lines.offset(Place { line: 1, column }), b);
            assert_eq!(lines.place(TEXT.len()), Place { line: 2, column: 1 });
        }
    }

    #[test]
    fn places_that_do_not_exist_move_back() {
        let lines = Lines::new(TEXT, Unit::Utf16);
        assert_eq!(lines.offset(Place { line: 0, column: usize::MAX }), 1);
        assert_eq!(lines.offset(Place { line: 1, column: 2 }), TEXT.find('𝑥').unwrap());
        assert_eq!(lines.offset(Place { line: 3, column: 0 }), TEXT.len());
    }
}
