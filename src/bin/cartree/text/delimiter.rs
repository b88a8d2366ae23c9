//! Telling what separates the columns.

use super::number::{is_number, is_number_with};
use super::rows::{Row, Splitter};
use crate::arguments::Text;

/// The comma comes last, because it also stands within numbers.
const CANDIDATES: [u8; 4] = *b"\t;|,";

pub fn choose(sample: &[String], flags: &Text) -> u8 {
    flags.delimiter.or_else(|| declared(sample)).unwrap_or_else(|| detected(sample, flags))
}

/// Excel's `sep=;` on the first line.
fn declared(sample: &[String]) -> Option<u8> {
    match sample.first()?.trim_matches('"').strip_prefix("sep=")?.as_bytes() {
        &[delimiter] => Some(delimiter),
        _ => None,
    }
}

fn detected(sample: &[String], flags: &Text) -> u8 {
    let sample = sample.get(flags.skip.unwrap_or(0)..).unwrap_or_default();
    // With the decimal mark named, a comma in a line that is one number separates nothing.
    if let (Some(mark), None) = (flags.decimal, &flags.column) {
        let is_one_number = |line: &&String| is_number_with(line.trim(), mark);
        let mut others = sample.iter().filter(|line| !is_one_number(line));
        if !others.any(|line| line.contains(CANDIDATES.map(char::from))) {
            return CANDIDATES[0];
        }
    }
    // Most of the rows that hold a number under some delimiter must be tables under the chosen one.
    let rows =
        CANDIDATES.map(|delimiter| Splitter::split_all(delimiter, sample).unwrap_or_default());
    let count = |rows: &[Row], least_width: usize| {
        rows.iter().filter(|row| row.width() >= least_width && row.cells().any(is_number)).count()
    };
    let most = rows.iter().map(|rows| count(rows, 1)).max().unwrap_or(0);
    let fits = |least_width| {
        CANDIDATES
            .into_iter()
            .zip(&rows)
            .filter(move |(_, rows)| 2 * count(rows, least_width) > most)
    };
    // One column is read as CSV if it can be, so that an unquoted comma in it is noticed.
    fits(2).next().or_else(|| fits(1).next_back()).map_or(b',', |(delimiter, _)| delimiter)
}
