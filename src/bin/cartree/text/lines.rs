//! Bytes to lines: encodings, byte-order marks, line ends, and a limit on length.

use std::borrow::Cow;
use std::io::{BufRead, BufReader, Read};

use anyhow::{Result, ensure};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

pub const LONGEST_LINE: usize = 1 << 20;

/// Text of mostly digits in UTF-16 has a printable byte and a zero for most characters.
pub fn utf16_without_mark(head: &[u8]) -> Option<&'static Encoding> {
    let units = head.as_chunks::<2>().0;
    let is_text = |decode: fn([u8; 2]) -> u16| {
        let count =
            |wanted: fn(u16) -> bool| units.iter().filter(|&&unit| wanted(decode(unit))).count();
        count(|unit| matches!(unit, 0..9 | 14..26)) == 0
            && count(|unit| matches!(unit, 10 | 13)) > 0
            && 2 * count(|unit| unit < 128) > units.len()
    };
    [(UTF_16LE, is_text(u16::from_le_bytes)), (UTF_16BE, is_text(u16::from_be_bytes))]
        .into_iter()
        .find_map(|(encoding, fits)| fits.then_some(encoding))
}

/// Lines that end in LF, CRLF or CR.
pub struct Lines {
    reader: BufReader<Box<dyn Read>>,
    line: Vec<u8>,
    count: usize,
    follows_return: bool,
}

impl Lines {
    pub fn new(
        mut reader: impl BufRead + 'static,
        encoding: Option<&'static Encoding>,
    ) -> Result<Self> {
        let head = reader.fill_buf()?;
        let is_utf32 = head.starts_with(b"\xff\xfe\0\0") || head.starts_with(b"\0\0\xfe\xff");
        ensure!(!is_utf32, "this is UTF-32; save it as UTF-8 or UTF-16");
        let decoder = DecodeReaderBytesBuilder::new()
            .encoding(encoding.or_else(|| utf16_without_mark(head)))
            .bom_override(true)
            .strip_bom(true)
            .utf8_passthru(true)
            .build(reader);
        let reader = BufReader::with_capacity(1 << 16, Box::new(decoder) as Box<dyn Read>);
        Ok(Self { reader, line: Vec::new(), count: 0, follows_return: false })
    }

    /// Whether [`next`](Self::next) may have to wait for more input.
    pub fn is_drained(&self) -> bool {
        let buffer = self.reader.buffer();
        let rest = buffer.strip_prefix(b"\n").filter(|_| self.follows_return).unwrap_or(buffer);
        !rest.iter().any(is_line_end)
    }

    pub fn next(&mut self) -> Result<Option<Cow<'_, str>>> {
        self.line.clear();
        self.count += 1;
        loop {
            let buffer = self.reader.fill_buf()?;
            if buffer.is_empty() {
                return Ok((!self.line.is_empty()).then(|| decode(&self.line)));
            }
            let start = usize::from(std::mem::take(&mut self.follows_return) && buffer[0] == b'\n');
            let end = buffer[start..].iter().position(is_line_end).map(|len| start + len);
            self.line.extend_from_slice(&buffer[start..end.unwrap_or(buffer.len())]);
            ensure!(self.line.len() <= LONGEST_LINE, "line {}: longer than 1 MiB", self.count);

            self.follows_return = end.is_some_and(|end| buffer[end] == b'\r');
            let used = end.map_or(buffer.len(), |end| end + 1);
            self.reader.consume(used);
            if end.is_some() {
                return Ok(Some(decode(&self.line)));
            }
        }
    }
}

fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// Digits are the same in every legacy code page, so a wrong guess can only misspell a name.
fn decode(line: &[u8]) -> Cow<'_, str> {
    str::from_utf8(line)
        .map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(line).0, Cow::Borrowed)
}
