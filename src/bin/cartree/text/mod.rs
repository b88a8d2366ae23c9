//! A column of numbers from text, as people and spreadsheets save it.
//!
//! [`lines`] decodes, [`rows`] splits into cells, and [`number`] reads a cell. From the first
//! lines, [`delimiter`] and [`table`] work out where the numbers are, and [`column`](mod@column)
//! takes them.

mod column;
mod delimiter;
pub mod lines;
mod number;
mod rows;
mod table;

use std::io::BufRead;

use anyhow::Result;
use cartree::Options;

use crate::arguments::Text;
use crate::note;
use crate::summary::Built;
use column::Column;
use lines::Lines;
use number::NumberReader;
use rows::Splitter;
use table::Table;

const SAMPLE_LINES: usize = 1000;
const SAMPLE_BYTES: usize = 4 << 20;
const LONGEST_QUOTE: usize = 40;
const MOST_REPORTED: usize = 5;

/// Users' text for a message: escaped, and cut short.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}

pub fn build(reader: impl BufRead + 'static, flags: &Text, options: Options) -> Result<Built> {
    let mut lines = Lines::new(reader, flags.encoding)?;
    let (mut sample, mut bytes) = (Vec::new(), 0);
    while sample.len() < SAMPLE_LINES + flags.skip.unwrap_or(0).min(SAMPLE_BYTES)
        && bytes < SAMPLE_BYTES
    {
        let Some(line) = lines.next()? else { break };
        bytes += line.len();
        sample.push(line.into_owned());
    }
    let delimiter = delimiter::choose(&sample, flags)?;
    let rows = Splitter::split_all(delimiter, &sample)?;
    let table = Table::find(&rows, flags)?;
    let cells = rows
        .iter()
        .filter(|row| row.line >= table.first_line)
        .filter_map(|row| row.cells().nth(table.column));
    let numbers = NumberReader::new(flags.decimal, delimiter, cells);
    let first_line = table.first_line;
    let mut column = Column::new(table, numbers, options)?;

    let mut splitter = Splitter::new(delimiter);
    let mut feed = |line: &str| splitter.feed(line)?.map_or(Ok(()), |row| column.take(row));
    sample.iter().try_for_each(|line| feed(line))?;
    while let Some(line) = lines.next()? {
        feed(&line)?;
    }
    splitter.finish()?;
    // The progress bar goes before the notes come.
    drop(lines);
    report_header(&sample, first_line);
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
