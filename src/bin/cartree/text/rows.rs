//! Lines to rows of cells, by the rules of CSV. A quoted cell may span lines.

use std::fmt;

use anyhow::{Result, ensure};
use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

use super::lines::LONGEST_LINE;

/// White space, and the invisible marks that joined or old files carry.
fn is_padding(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

#[derive(Clone, Default)]
pub struct Row {
    /// The line that it starts on, from 1.
    pub line: usize,
    /// The cells end to end, and where each one ends.
    text: String,
    ends: Vec<usize>,
    has_quotes: bool,
    delimiter: char,
}

impl Row {
    /// The cells, without the spaces and quotes around them.
    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.ends.iter().scan(0, |start, &end| {
            let cell = self.text[std::mem::replace(start, end)..end].trim_matches(is_padding);
            // CSV sees no quotes after a space, and no single quotes.
            let unquoted =
                ['"', '\''].iter().find_map(|&quote| cell.strip_prefix(quote)?.strip_suffix(quote));
            Some(unquoted.map_or(cell, str::trim))
        })
    }

    /// The number of cells, empty ones at the end included.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// The number of cells up to the last that holds anything.
    pub fn width(&self) -> usize {
        self.cells()
            .enumerate()
            .filter(|(_, cell)| !cell.is_empty())
            .last()
            .map_or(0, |(last, _)| last + 1)
    }

    pub fn is_comment(&self) -> bool {
        self.text.starts_with("# ") || self.cells().next() == Some("#") && self.delimiter == ' '
    }

    pub fn spans_lines(&self) -> bool {
        self.has_quotes && self.text.contains('\n')
    }

    /// A lone `""` is not blank: that is how a missing value is written in a single column.
    pub fn is_blank(&self) -> bool {
        self.cells().all(str::is_empty) && !(self.has_quotes && self.len() == 1)
    }
}

impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.cells().collect::<Vec<_>>().join(&self.delimiter.to_string()))
    }
}

pub struct Splitter {
    reader: Reader,
    lines: usize,
    /// The row in progress: its size in the input, and what the reader has made of it.
    size: usize,
    bytes: Vec<u8>,
    ends: Vec<usize>,
    filled: (usize, usize),
    row: Row,
}

impl Splitter {
    pub fn new(delimiter: u8) -> Self {
        let reader = ReaderBuilder::new().delimiter(delimiter).build();
        let row = Row { delimiter: delimiter.into(), ..Row::default() };
        Self { reader, lines: 0, size: 0, bytes: Vec::new(), ends: Vec::new(), filled: (0, 0), row }
    }

    /// The rows that are complete within `lines`.
    pub fn split_all(delimiter: u8, lines: &[String]) -> Result<Vec<Row>> {
        let mut splitter = Self::new(delimiter);
        lines
            .iter()
            .filter_map(|line| splitter.feed(line).map(|row| row.cloned()).transpose())
            .collect()
    }

    /// Takes the next line, and returns a row if it completes one.
    pub fn feed(&mut self, line: &str) -> Result<Option<&Row>> {
        self.lines += 1;
        if self.size == 0 {
            (self.row.line, self.row.has_quotes) = (self.lines, line.contains('"'));
        }
        ensure!(
            self.size + line.len() <= LONGEST_LINE,
            "line {}: a quote is not closed within 1 MiB",
            self.row.line
        );
        self.size += line.len() + 1;
        // With room for the most that so much input can make, the reader never stops halfway.
        self.bytes.resize(self.bytes.len().max(self.size + 2), 0);
        self.ends.resize(self.ends.len().max(self.size + 2), 0);

        // Columns that are aligned with spaces have any number of them.
        let squeezed = (self.row.delimiter == ' ')
            .then(|| line.split_ascii_whitespace().collect::<Vec<_>>().join(" "));
        let line = squeezed.as_deref().unwrap_or(line);
        // The reader would skip an empty line, and take empty input for the end of the file.
        let line = if line.is_empty() { " " } else { line };
        self.read(line.as_bytes());
        if self.read(b"\n") != ReadRecordResult::Record {
            return Ok(None);
        }
        let (bytes, cells) = std::mem::take(&mut self.filled);
        self.size = 0;
        self.row.text.clear();
        self.row.text.push_str(str::from_utf8(&self.bytes[..bytes])?);
        self.row.ends.clear();
        self.row.ends.extend_from_slice(&self.ends[..cells]);
        Ok(Some(&self.row))
    }

    fn read(&mut self, input: &[u8]) -> ReadRecordResult {
        let (bytes, ends) = (&mut self.bytes[self.filled.0..], &mut self.ends[self.filled.1..]);
        let (result, _, bytes, cells) = self.reader.read_record(input, bytes, ends);
        self.filled = (self.filled.0 + bytes, self.filled.1 + cells);
        result
    }

    pub fn finish(self) -> Result<()> {
        ensure!(self.size == 0, "line {}: a quote is never closed", self.row.line);
        Ok(())
    }
}
