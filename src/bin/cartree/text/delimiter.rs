//! Telling what separates the columns.

use anyhow::{Result, bail};

use super::number::{is_number, is_number_with};
use super::rows::{Row, Splitter};
use super::table::usual_width;
use crate::arguments::{Mark, Text};

const TAB: u8 = b'\t';
const COMMA: u8 = b',';
const SPACE: u8 = b' ';
const PUNCTUATION: [u8; 4] = [TAB, b';', b'|', COMMA];

pub fn choose(sample: &[String], flags: &Text) -> Result<u8> {
    match flags.delimiter.or_else(|| declared(sample)) {
        Some(delimiter) => Ok(delimiter),
        None => detected(sample.get(flags.skip.unwrap_or(0)..).unwrap_or_default(), flags),
    }
}

/// Excel's `sep=;` on the first line.
fn declared(sample: &[String]) -> Option<u8> {
    match sample.first()?.trim_matches('"').strip_prefix("sep=")?.as_bytes() {
        &[delimiter] => Some(delimiter),
        _ => None,
    }
}

/// The sample as one delimiter splits it.
struct Reading {
    delimiter: u8,
    rows: Vec<Row>,
}

impl Reading {
    fn new(delimiter: u8, sample: &[String]) -> Self {
        Self { delimiter, rows: Splitter::split_all(delimiter, sample).unwrap_or_default() }
    }

    fn rows_with_numbers(&self, least_width: usize) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(move |row| row.width() >= least_width && row.cells().any(is_number))
    }

    /// Whether every comma of the table is within a number.
    fn explains_commas(&self) -> bool {
        let mut cells = self.rows_with_numbers(2).flat_map(Row::cells);
        self.delimiter != COMMA && cells.all(|cell| !cell.contains(',') || is_number(cell))
    }

    /// How many rows are as wide as the table. The right delimiter splits the header too.
    fn even_rows(&self) -> usize {
        let width = usual_width(&self.rows);
        self.rows.iter().filter(|row| row.len() == width).count()
    }
}

fn detected(sample: &[String], flags: &Text) -> Result<u8> {
    if is_one_column(sample, flags) {
        return Ok(TAB);
    }
    let readings = PUNCTUATION.map(|delimiter| Reading::new(delimiter, sample));
    let spaced = Reading::new(SPACE, sample);
    // A delimiter fits if it finds numbers in most of the rows where any other does.
    let most =
        readings.iter().map(|reading| reading.rows_with_numbers(1).count()).max().unwrap_or(0);
    let fits = |reading: &Reading, width| 2 * reading.rows_with_numbers(width).count() > most;

    let mut tables: Vec<_> = readings.iter().filter(|reading| fits(reading, 2)).collect();
    if tables.iter().any(|table| table.explains_commas()) {
        tables.retain(|table| table.delimiter != COMMA);
    }
    tables.sort_by_key(|table| table.even_rows());
    match tables[..] {
        [.., a, b] if a.even_rows() == b.even_rows() => {
            let (a, b) = (char::from(a.delimiter), char::from(b.delimiter));
            bail!("both {a:?} and {b:?} could separate the columns; give --delimiter")
        }
        [.., best] => Ok(best.delimiter),
        [] if fits(&spaced, 2) => Ok(SPACE),
        // One column is read as CSV if it can be, so that an unquoted comma in it is noticed.
        [] => Ok(readings
            .iter()
            .rfind(|reading| fits(reading, 1))
            .map_or(COMMA, |reading| reading.delimiter)),
    }
}

/// With the decimal mark named, a comma or space in a line that is one number separates nothing.
fn is_one_column(sample: &[String], flags: &Text) -> bool {
    let Some(mark) = flags.decimal.filter(|&mark| mark == Mark::Comma || flags.column.is_none())
    else {
        return false;
    };
    let (numbers, others): (Vec<_>, Vec<_>) =
        sample.iter().partition(|line| is_number_with(line.trim(), mark));
    !numbers.is_empty() && !others.iter().any(|line| line.contains(PUNCTUATION.map(char::from)))
}
