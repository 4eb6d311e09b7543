//! The base protocol: a `Content-Length` header, a blank line, and that many bytes.

use std::io::{self, BufRead, Read, Write};

use plog_analysis::MAX_TEXT_BYTES;

/// Room for the largest text that is analysed, escapes included.
const MAX_BODY_BYTES: u64 = 2 * MAX_TEXT_BYTES as u64;
const MAX_HEADER_LINE_BYTES: u64 = 1 << 20;

#[derive(Debug, PartialEq, Eq)]
pub enum Frame {
    Body(Vec<u8>),
    /// Headers with no length, or with one past the limit.
    Unreadable,
}

/// The next frame, or `None` at the end of the input.
pub fn read(input: &mut impl BufRead) -> io::Result<Option<Frame>> {
    let (mut line, mut length, mut has_headers) = (Vec::new(), None, false);
    loop {
        line.clear();
        if input.take(MAX_HEADER_LINE_BYTES).read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        if !line.trim_ascii().is_empty() {
            length = content_length(&line).or(length);
            has_headers = true;
        } else if has_headers {
            break;
        }
    }
    // A body that is not read here is passed over as the search for the next header goes on.
    let Some(length) = length.filter(|&length| length <= MAX_BODY_BYTES) else {
        return Ok(Some(Frame::Unreadable));
    };
    let mut body = Vec::with_capacity(length.min(1 << 20) as usize);
    let is_whole = input.take(length).read_to_end(&mut body)? as u64 == length;
    Ok(is_whole.then_some(Frame::Body(body)))
}

/// The header may follow the remains of a message whose own length was wrong.
fn content_length(line: &[u8]) -> Option<u64> {
    const NAME: &[u8] = b"content-length:";
    let at = line.windows(NAME.len()).rposition(|name| name.eq_ignore_ascii_case(NAME))?;
    str::from_utf8(line[at + NAME.len()..].trim_ascii()).ok()?.parse().ok()
}

pub fn write(output: &mut dyn Write, body: &[u8]) -> io::Result<()> {
    let header = format!("Content-Length: {}\r\n\r\n", body.len());
    output.write_all(&[header.as_bytes(), body].concat())?;
    output.flush()
}
