//! Finding the row that names the columns.

use anyhow::{Result, ensure};

use super::number::is_number;
use super::quoted;
use super::rows::{Row, SPACES};
use super::sample::{Reading, Sample};

const MOST_LISTED: usize = 12;

/// The header among the rows `above` the first that holds a value.
pub fn among<'a>(above: &'a [Row<'a>], width: usize) -> Option<&'a Row<'a>> {
    if width == 1 {
        return above.iter().rfind(|row| row.width() > 0);
    }
    // Titles fill one cell, or stand apart, or are not as wide as the table. Of the other rows the
    // first is the header: a second might be data with a bad value.
    let has_names = |row: &&Row| row.width() > 1;
    let paragraph = above.rsplit(Row::is_blank).find(|rows| rows.iter().any(|row| has_names(&row)));
    let mut candidates = paragraph?.iter().filter(has_names);
    candidates.clone().find(|row| row.len() == width).or(candidates.next_back())
}

/// Whether this is how pandas heads columns that have no names: `,0,1`.
pub fn is_numbered(row: &Row) -> bool {
    let mut names = row.cells().skip(1).enumerate();
    row.len() > 1
        && row.cell(0).is_empty()
        && names.all(|(number, name)| name == number.to_string())
}

/// A comment as the names of the table's columns, if it can be that. A `#` that stands alone is a
/// name only where the table has a column for it.
fn in_comment<'a>(comment: &Row<'a>, table: &Reading) -> Option<Row<'a>> {
    let mut header = comment.clone();
    if comment.cell(0).trim_start_matches('#').is_empty() {
        if comment.len() == table.width + 1 {
            header.written.remove(0);
        }
        // Any sentence splits at its spaces.
        if table.delimiter == SPACES && header.len() != table.width {
            return None;
        }
    }
    Some(header)
}

/// The column, from 0, that `choice` is the number of. A number beyond the last column can only be
/// a name, such as a year.
pub fn numbered(choice: &str, width: usize) -> Option<usize> {
    choice.parse::<usize>().ok()?.checked_sub(1).filter(|&column| column < width)
}

pub fn no_column(name: &str, names: Option<&Row>, width: usize) -> String {
    format!("there is no column {}; there are {}", quoted(name), describe(names, 0..width))
}

/// The column called `name`, exactly or else in any case, and the row or comment that says so.
pub fn named<'a>(
    name: &str,
    sample: &Sample<'a>,
    table: &Reading<'a>,
) -> Result<Option<(usize, Row<'a>)>> {
    let (skipped_rows, skipped_comments) = sample.split_skipped(table.delimiter);
    let rows: Vec<_> = skipped_rows.iter().chain(&table.rows).collect();
    let comments = skipped_comments.iter().chain(&table.comments);
    let comments: Vec<_> = comments.filter_map(|comment| in_comment(comment, table)).collect();
    let (name, uppercase) = (name.trim(), name.trim().to_uppercase());

    // The likeliest come first. The header is no later than the first row with a number, and a
    // title or a comment may repeat its name.
    let first_number = rows.iter().find(|row| row.width() > 1 && row.cells().any(is_number));
    let is_late = |row: &Row| first_number.is_some_and(|first| row.start.line > first.start.line);
    let mut candidates: Vec<_> = rows.iter().copied().chain(comments.iter().rev()).collect();
    if is_number(name) {
        // Any cell might hold that number, so only the top is asked: for a year, or if it has no
        // other numbers.
        let top = rows.iter().find(|row| row.width() > 1).map_or(0, |row| row.start.line);
        candidates.retain(|row| row.start.line <= top && row.width() > 1);
        candidates.retain(|row| name.len() >= 4 || !row.cells().any(|c| c != name && is_number(c)));
    }
    candidates.sort_by_cached_key(|row| match is_late(row) {
        true => (true, row.start.line),
        false => (false, table.width.saturating_sub(row.width())),
    });

    let is_exact = |cell: &str| cell.replace("\"\"", "\"") == name;
    let is_alike = |cell: &str| cell.trim_start_matches(['#', ' ']).to_uppercase() == uppercase;
    for matches in [&is_exact as &dyn Fn(&str) -> bool, &is_alike] {
        for &header in &candidates {
            let Some(column) = header.cells().position(matches) else { continue };
            ensure!(
                header.cells().rposition(matches) == Some(column),
                "line {}: several columns are called {}; give a number",
                header.start.line,
                quoted(name)
            );
            return Ok(Some((column, header.clone())));
        }
    }
    Ok(None)
}

/// What messages call the columns by: the header, or else the last comment that fits the table.
pub fn names<'a>(header: Option<&Row<'a>>, table: &Reading<'a>) -> Option<Row<'a>> {
    let header = header.filter(|row| table.delimiter != SPACES || row.len() == table.width);
    let mut comments = table.comments.iter().rev().filter_map(|row| in_comment(row, table));
    header.cloned().or_else(|| comments.find(|row| row.len() == table.width))
}

/// The numbers of `columns` for a message, with their names if there are any.
pub fn describe(names: Option<&Row>, columns: impl ExactSizeIterator<Item = usize>) -> String {
    let rest = if columns.len() > MOST_LISTED { ", ..." } else { "" };
    let one = |column: usize| match names.filter(|names| column < names.len()) {
        Some(names) => format!("{} {}", column + 1, quoted(names.cell(column))),
        None => (column + 1).to_string(),
    };
    columns.take(MOST_LISTED).map(one).collect::<Vec<_>>().join(", ") + rest
}
