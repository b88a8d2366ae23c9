//! A column of numbers from text, as people and spreadsheets save it.
//!
//! [`lines`] decodes, [`rows`] splits into cells, and [`number`] reads a cell. From the first
//! lines, [`delimiter`] and [`table`] work out where the numbers are. After the header no row is
//! ever passed over unless it is blank, since that would shift every later position.

mod delimiter;
pub mod lines;
mod number;
mod rows;
mod table;

use anyhow::{Context, Result, anyhow, bail, ensure};
use cartree::{BinaryTree, Options, StreamBuilder};

use crate::arguments::Text;
use crate::input::Source;
use crate::note;
use lines::Lines;
use number::NumberReader;
use rows::{Row, Splitter};
use table::Table;

const SAMPLE_LINES: usize = 1000;
const SAMPLE_BYTES: usize = 4 << 20;
const CHUNK: usize = 1 << 12;
const LONGEST_QUOTE: usize = 40;
const MOST_REPORTED: usize = 5;
const TOTALS: [&str; 4] = ["total", "totals", "grand total", "sum"];

/// Users' text for a message: escaped, and cut short.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}

pub fn build(source: Source, flags: &Text, options: Options) -> Result<BinaryTree> {
    let mut lines = Lines::new(source.into_reader(), flags.encoding)?;
    let (mut sample, mut bytes) = (Vec::new(), 0);
    while sample.len() < SAMPLE_LINES + flags.skip.unwrap_or(0).min(SAMPLE_BYTES)
        && bytes < SAMPLE_BYTES
    {
        let Some(line) = lines.next()? else { break };
        bytes += line.len();
        sample.push(line.into_owned());
    }
    let delimiter = delimiter::choose(&sample, flags);
    let rows = Splitter::split_all(delimiter, &sample)?;
    let table = Table::find(&rows, flags)?;
    let cells = rows
        .iter()
        .filter(|row| row.line >= table.first_line)
        .filter_map(|row| row.cells().nth(table.column));
    let mut column = Column {
        numbers: NumberReader::new(flags.decimal, delimiter, cells),
        builder: StreamBuilder::new(options)?,
        pending: Vec::with_capacity(CHUNK),
        blank_lines: 0,
        gap: None,
        total_line: None,
        table,
    };

    let mut splitter = Splitter::new(delimiter);
    let mut feed = |line: &str| splitter.feed(line)?.map_or(Ok(()), |row| column.take(row));
    sample.iter().try_for_each(|line| feed(line))?;
    while let Some(line) = lines.next()? {
        feed(&line)?;
    }
    splitter.finish()?;
    // The progress bar goes before the notes come.
    drop(lines);
    report_header(&sample, column.table.first_line);
    column.finish()
}

fn report_header(sample: &[String], first_line: usize) {
    let mut skipped = (1..first_line).zip(sample).filter(|(_, line)| !line.trim().is_empty());
    for (number, line) in skipped.by_ref().take(MOST_REPORTED) {
        note(format_args!("skipped header line {number}: {}", quoted(line)));
    }
    if skipped.next().is_some() {
        note(format_args!("skipped more header lines; the values start at line {first_line}"));
    }
}

/// The build in progress.
struct Column {
    table: Table,
    numbers: NumberReader,
    builder: StreamBuilder<i128>,
    pending: Vec<i128>,
    /// How many blank rows have come since the last value.
    blank_lines: usize,
    /// The line of the first value after a blank row, and the number of such rows in all.
    gap: Option<(usize, usize)>,
    /// The line of the latest row, if that calls itself a total.
    total_line: Option<usize>,
}

impl Column {
    fn take(&mut self, row: &Row) -> Result<()> {
        if row.line < self.table.first_line {
            return Ok(());
        }
        if row.is_blank() {
            self.blank_lines += 1;
            return Ok(());
        }
        if self.blank_lines > 0 {
            self.gap.get_or_insert((row.line, 0)).1 += std::mem::take(&mut self.blank_lines);
        }
        let key = self.key(row).with_context(|| format!("line {}", row.line))?;
        self.pending.push(key);
        let is_total = |cell: &str| {
            TOTALS.iter().any(|word| cell.trim_end_matches(':').eq_ignore_ascii_case(word))
        };
        self.total_line = row.cells().next().is_some_and(is_total).then_some(row.line);
        if self.pending.len() == CHUNK {
            self.builder.push(&self.pending)?;
            self.pending.clear();
        }
        Ok(())
    }

    fn key(&mut self, row: &Row) -> Result<i128> {
        let (found, expected) = (row.width(), self.table.width);
        if found > expected {
            bail!(
                "{} has {found} cells where the table has {expected}; if a comma is part of a number, \
                 say what the --decimal mark is",
                quoted(&row.to_string())
            );
        }
        let cell = row.cells().nth(self.table.column).unwrap_or_default();
        self.numbers.key(cell).map_err(|fault| {
            let mut message = match cell {
                "" => format!("the cell in column {} is empty", self.table.column + 1),
                _ => format!("{} {fault}", quoted(cell)),
            };
            if self.builder.is_empty() && self.pending.is_empty() && !number::is_number(cell) {
                message +=
                    &format!("; if this line is part of the header, give --skip {}", row.line);
            }
            anyhow!(message)
        })
    }

    fn finish(mut self) -> Result<BinaryTree> {
        self.builder.push(&self.pending)?;
        ensure!(!self.builder.is_empty(), "there are no numbers");
        if let Some((line, count)) = self.gap {
            note(format_args!(
                "blank rows take no position: skipped {count}, the first before line {line}"
            ));
        }
        if let Some(line) = self.total_line {
            note(format_args!("line {line} looks like a total, but is indexed as the last value"));
        }
        Ok(self.builder.finish())
    }
}
