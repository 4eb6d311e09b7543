//! The editor's copy of a document: a plain string, with positions worked out the slow way.

use std::ops::Range;

use serde_json::{Value, json};

pub struct Text {
    pub string: String,
    pub version: i32,
    /// `utf-8`, `utf-16` or `utf-32`.
    pub encoding: String,
}

impl Text {
    fn width(&self, text: &str) -> usize {
        match &*self.encoding {
            "utf-8" => text.len(),
            "utf-16" => text.encode_utf16().count(),
            _ => text.chars().count(),
        }
    }

    /// The bytes of each line, without its line end.
    fn lines(&self) -> Vec<Range<usize>> {
        let (mut lines, mut start) = (Vec::new(), 0);
        for (at, end) in self.string.match_indices(['\n', '\r']) {
            if at >= start {
                lines.push(start..at);
                start = at + if self.string[at..].starts_with("\r\n") { 2 } else { end.len() };
            }
        }
        lines.push(start..self.string.len());
        lines
    }

    /// The width of each line.
    pub fn widths(&self) -> Vec<usize> {
        self.lines().into_iter().map(|line| self.width(&self.string[line])).collect()
    }

    /// Whether a cursor can be at this offset.
    pub fn is_place(&self, offset: usize) -> bool {
        let halves = self.string.split_at_checked(offset);
        halves.is_some_and(|(before, after)| !(before.ends_with('\r') && after.starts_with('\n')))
    }

    pub fn position(&self, offset: usize) -> Value {
        let lines = self.lines();
        let line = lines.iter().rposition(|line| line.start <= offset).unwrap();
        json!({ "line": line, "character": self.width(&self.string[lines[line].start..offset]) })
    }

    pub fn range(&self, bytes: Range<usize>) -> Value {
        json!({ "start": self.position(bytes.start), "end": self.position(bytes.end) })
    }

    pub fn whole(&self) -> Value {
        self.range(0..self.string.len())
    }

    /// The first place where this is written.
    pub fn find(&self, needle: &str) -> Range<usize> {
        let start = self.string.find(needle).unwrap_or_else(|| panic!("no {needle:?}"));
        start..start + needle.len()
    }

    /// Panics at a position that is past the end of its line, or inside a character.
    pub fn offset(&self, position: &Value) -> usize {
        let line = self.lines().swap_remove(position["line"].as_u64().unwrap() as usize);
        let mut column = position["character"].as_u64().unwrap() as usize;
        let mut offset = line.start;
        while column > 0 {
            let next = self.string[offset..line.end].chars().next().expect("a place in the line");
            column = column.checked_sub(self.width(next.encode_utf8(&mut [0; 4]))).unwrap();
            offset += next.len_utf8();
        }
        offset
    }

    pub fn bytes(&self, range: &Value) -> Range<usize> {
        self.offset(&range["start"])..self.offset(&range["end"])
    }

    pub fn at(&self, range: &Value) -> &str {
        &self.string[self.bytes(range)]
    }

    /// The text, the type and the modifiers of each semantic token.
    pub fn tokens(&self, result: &Value) -> Vec<(&str, usize, usize)> {
        let data: Vec<usize> = serde_json::from_value(result["data"].clone()).unwrap();
        let (mut line, mut column, mut end) = (0, 0, 0);
        let token = |numbers: &[usize]| {
            (line, column) =
                (line + numbers[0], numbers[1] + if numbers[0] == 0 { column } else { 0 });
            let at = |column| self.offset(&json!({ "line": line, "character": column }));
            let start = at(column);
            assert!(
                std::mem::replace(&mut end, at(column + numbers[2])) <= start,
                "tokens overlap"
            );
            (&self.string[start..end], numbers[3], numbers[4])
        };
        data.chunks(5).map(token).collect()
    }

    /// Panics unless every position anywhere in a result is a place in this text.
    pub fn assert_holds_positions_of(&self, result: &Value) {
        match result {
            Value::Object(fields) if fields.contains_key("character") => _ = self.offset(result),
            Value::Object(fields) if fields.contains_key("data") => _ = self.tokens(result),
            Value::Object(fields) => {
                fields.values().for_each(|it| self.assert_holds_positions_of(it))
            }
            Value::Array(items) => items.iter().for_each(|it| self.assert_holds_positions_of(it)),
            _ => {}
        }
    }
}
