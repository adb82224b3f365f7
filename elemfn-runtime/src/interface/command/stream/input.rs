//! Lines from bytes in UTF-8 or UTF-16, with any line ends, in bounded memory.

use crate::interface::command::case::MAX_LINE;
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::io::{self, BufRead, BufReader, Read};

const BUFFER_BYTES: usize = 1 << 16;

/// Reads lines as they arrive, never waiting for input that it does not need.
pub struct Lines<'a> {
    utf8: BufReader<Box<dyn Read + 'a>>,
    /// The line so far. It is cut one byte past the limit.
    partial: Vec<u8>,
    after_carriage_return: bool,
}

impl<'a> Lines<'a> {
    /// Waits for the first bytes, which tell the encoding.
    pub fn new(mut input: impl Read + 'a) -> io::Result<Self> {
        let (mut start, mut ended) = (Vec::new(), false);
        // Unless it is a line end, the first byte has another after it before any answer is due.
        while !ended && start.len() < 2 && start != b"\n" {
            ended = input.by_ref().take(1).read_to_end(&mut start)? == 0;
        }
        let encoding = utf16(&start);
        // A terminal that is read again would wait for a second end of input.
        let input = input.take(if ended { 0 } else { u64::MAX });
        let input = io::Cursor::new(start).chain(input);
        let utf8: Box<dyn Read> = match encoding {
            None => Box::new(input),
            encoding => Box::new(DecodeReaderBytesBuilder::new().encoding(encoding).build(input)),
        };
        let utf8 = BufReader::with_capacity(BUFFER_BYTES, utf8);
        Ok(Self { utf8, partial: Vec::new(), after_carriage_return: false })
    }

    /// Waits for a line, and adds those that have come with it, up to `most`. None means the end.
    pub fn next_batch(&mut self, most: usize) -> io::Result<Vec<Vec<u8>>> {
        let mut lines = Vec::new();
        while lines.is_empty() || lines.len() < most && !self.utf8.buffer().is_empty() {
            let bytes = match self.utf8.fill_buf() {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                result => result?,
            };
            if bytes.is_empty() {
                *self.utf8.get_mut() = Box::new(io::empty());
                lines.extend((!self.partial.is_empty()).then(|| std::mem::take(&mut self.partial)));
                break;
            }
            if std::mem::take(&mut self.after_carriage_return) && bytes[0] == b'\n' {
                self.utf8.consume(1);
                continue;
            }
            let end = bytes.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(bytes.len());
            self.partial.extend(&bytes[..length.min(MAX_LINE + 1 - self.partial.len())]);
            if let Some(end) = end {
                self.after_carriage_return = bytes[end] == b'\r';
                lines.push(std::mem::take(&mut self.partial));
            }
            self.utf8.consume(length + usize::from(end.is_some()));
        }
        Ok(lines)
    }
}

/// The kind of UTF-16 that starts with these bytes: a byte-order mark, or an ASCII character.
fn utf16(start: &[u8]) -> Option<&'static Encoding> {
    match start {
        [0xff, 0xfe] | [1..0x80, 0] => Some(UTF_16LE),
        [0xfe, 0xff] | [0, 1..0x80] => Some(UTF_16BE),
        _ => None,
    }
}
