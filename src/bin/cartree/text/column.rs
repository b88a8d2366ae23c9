//! Taking one value from each row. After the header no row is ever passed over unless it is
//! blank, since that would shift every later position.

use anyhow::{Context, Result, anyhow, bail, ensure};
use cartree::{Options, StreamBuilder};

use super::number::{self, NumberReader};
use super::quoted;
use super::rows::Row;
use super::table::Table;
use crate::note;
use crate::summary::Built;

const TOTALS: [&str; 6] = ["total", "totals", "grand total", "sum", "mean", "average"];
const LONGEST_PREAMBLE: usize = 20;
const CHUNK: usize = 1 << 12;

/// The build in progress.
pub struct Column {
    table: Table,
    numbers: NumberReader,
    builder: StreamBuilder<i128>,
    pending: Vec<i128>,
    ends: Option<[String; 2]>,
    /// How many blank rows have come since the last value.
    blank_lines: usize,
    /// The line of the first value after a blank row, and the number of such rows in all.
    gap: Option<(usize, usize)>,
    /// The line of the latest row, if that calls itself a total.
    total_line: Option<usize>,
    /// The first row with a line break in quotes, which a stray quote also makes.
    spanning_line: Option<usize>,
}

impl Column {
    pub fn new(table: Table, numbers: NumberReader, options: Options) -> Result<Self> {
        let (builder, pending) = (StreamBuilder::new(options)?, Vec::with_capacity(CHUNK));
        Ok(Self {
            table,
            numbers,
            builder,
            pending,
            ends: None,
            blank_lines: 0,
            gap: None,
            total_line: None,
            spanning_line: None,
        })
    }

    pub fn take(&mut self, row: &Row) -> Result<()> {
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
        let cell = row.cells().nth(self.table.column).unwrap_or_default();
        cell.clone_into(&mut self.ends.get_or_insert_with(|| [cell.into(), String::new()])[1]);
        self.spanning_line = self.spanning_line.or(row.spans_lines().then_some(row.line));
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
        if self.table.is_overrun_by(row) {
            let (text, found, expected) = (row.to_string(), row.len(), self.table.named_width);
            let hint = if text.contains(',') {
                "if a comma is part of a number, quote it or name the --decimal mark"
            } else {
                "if the header is short, --skip it and give the --column by number"
            };
            bail!("{} has {found} cells where the table has {expected}; {hint}", quoted(&text));
        }
        let cell = row.cells().nth(self.table.column).unwrap_or_default();
        self.numbers.key(cell).map_err(|fault| {
            let mut message = match cell {
                "" => format!("the cell in column {} is empty", self.table.column + 1),
                _ => format!("{} {fault}", quoted(cell)),
            };
            if row.line < self.table.first_line + LONGEST_PREAMBLE && !number::is_number(cell) {
                message +=
                    &format!("; if the values start after this line, give --skip {}", row.line);
            }
            anyhow!(message)
        })
    }

    pub fn finish(mut self) -> Result<Built> {
        self.builder.push(&self.pending)?;
        ensure!(!self.builder.is_empty(), "there are no numbers");
        if let Some(column) = self.table.guess {
            note(format_args!("the values are those of column {column}"));
        }
        if let Some(line) = self.spanning_line {
            note(format_args!(
                "line {line}: a quoted cell runs over several lines, which count as one row"
            ));
        }
        if let Some((line, count)) = self.gap {
            note(format_args!(
                "blank rows take no position: skipped {count}, the first before line {line}"
            ));
        }
        if let Some(line) = self.total_line {
            note(format_args!("line {line} looks like a total, but is indexed as the last value"));
        }
        Ok(Built { tree: self.builder.finish(), ends: self.ends })
    }
}
