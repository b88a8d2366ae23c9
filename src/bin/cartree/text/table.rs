//! Finding the column of numbers, and the line where it starts.

use anyhow::{Context, Result, bail, ensure};

use super::number::{is_missing, is_number, is_quantity, is_value};
use super::quoted;
use super::rows::Row;
use crate::arguments::Text;

const MOST_NAMED: usize = 12;

pub struct Table {
    /// From 0.
    pub column: usize,
    /// The number of cells in the header, or else in most rows.
    pub named_width: usize,
    /// The greater of those two.
    longest: usize,
    /// What comes before this line is title and header.
    pub first_line: usize,
    /// The column's number and name, if it is one of several and the user did not choose it.
    pub guess: Option<String>,
}

impl Table {
    /// Works it out from the first `rows` of the file.
    pub fn find(rows: &[Row], flags: &Text) -> Result<Self> {
        let skip = flags.skip.unwrap_or(0);
        let body = &rows[rows.partition_point(|row| row.line <= skip)..];
        let body =
            &body[body.iter().take_while(|row| row.is_blank() || row.is_comment()).count()..];
        let width = usual_width(body);
        ensure!(
            body.iter().any(|row| row.cells().any(is_value)),
            "there are no numbers{}",
            last_words(body)
        );
        let numeric: Vec<_> = (0..width).filter(|&column| is_numeric(body, column)).collect();

        // A number beyond the last column can only be a name, such as a year.
        let number = flags.column.as_ref().and_then(|column| column.parse::<usize>().ok());
        let number = number.filter(|number| (1..=width).contains(number));
        let (column, header) = match (number, &flags.column) {
            (Some(number), _) => (number - 1, header_above(body, width, number - 1, &numeric)),
            (None, Some(name)) => {
                let (column, header) = named(rows, name)?.with_context(|| {
                    let columns =
                        describe(header_above(body, width, width - 1, &numeric), 0..width);
                    format!("there is no column {}; there are {columns}", quoted(name))
                })?;
                (column, Some(header))
            }
            (None, None) => {
                let column = numeric.first().copied().unwrap_or(0);
                let header =
                    header_above(body, width, numeric.last().copied().unwrap_or(0), &numeric);
                ensure_one_choice(body, header, &numeric)?;
                (column, header)
            }
        };

        let is_title = |row: &&Row| {
            row.is_blank() || width > 1 && row.len() == 1 && !row.cells().any(is_value)
        };
        let first_line = match (flags.skip, header) {
            (Some(skip), _) => skip.saturating_add(1),
            (None, Some(header)) => rows
                .iter()
                .find(|row| row.line > header.line)
                .map_or(header.line + 1, |row| row.line),
            (None, None) => body.iter().find(|row| !is_title(row)).map_or(1, |row| row.line),
        };
        let guess =
            (flags.column.is_none() && width > 1).then(|| describe(header, column..column + 1));
        let named_width = header.map_or(width, Row::len);
        Ok(Self { column, named_width, longest: named_width.max(width), first_line, guess })
    }

    /// Whether `row` has cells that the table has no place for, so that its columns may be shifted.
    /// Delimiters at the end of a row shift nothing if the value is its last.
    pub fn is_overrun_by(&self, row: &Row) -> bool {
        row.len() > self.named_width && {
            let width = row.width();
            width > self.named_width || row.len() > self.longest && width > self.column + 1
        }
    }
}

fn last_words(rows: &[Row]) -> String {
    let quote =
        |row: &Row| format!(" up to line {}, which is {}", row.line, quoted(&row.to_string()));
    rows.iter().rfind(|row| !row.is_blank()).map(quote).unwrap_or_default()
}

/// The number of cells that most rows with a value have.
pub fn usual_width(rows: &[Row]) -> usize {
    let mut widths: Vec<_> =
        rows.iter().filter(|row| row.cells().any(is_value)).map(Row::len).collect();
    widths.sort_unstable();
    // On a tie the narrower wins, so that the extra cells are questioned.
    widths.chunk_by(usize::eq).rev().max_by_key(|same| same.len()).map_or(1, |same| same[0])
}

/// Whether at least half of the column's cells, from the first row with any number on, are meant
/// as numbers. A column of prices counts, so that the ids beside it are not taken instead.
fn is_numeric(rows: &[Row], column: usize) -> bool {
    let body = rows.iter().skip_while(|row| !row.cells().any(is_number));
    let cells = body.filter_map(|row| row.cells().nth(column)).filter(|cell| !cell.is_empty());
    let (present, missing): (Vec<_>, Vec<_>) = cells.partition(|cell| !is_missing(cell));
    let quantities = present.iter().filter(|cell| is_quantity(cell)).count();
    2 * quantities >= present.len() && quantities + missing.len() > 0
}

/// How pandas heads columns that have no names: `,0,1`.
fn is_numbered_header(row: &Row) -> bool {
    let names = (0..row.len() - 1).map(|number| number.to_string());
    row.len() > 1 && row.cells().eq([String::new()].into_iter().chain(names))
}

/// The row that names `column`, among those before the first that has a value.
fn header_above<'a>(
    rows: &'a [Row],
    width: usize,
    column: usize,
    numeric: &[usize],
) -> Option<&'a Row> {
    if let Some(header) = rows.first().filter(|row| is_numbered_header(row)) {
        return Some(header);
    }
    let has_value = |row: &Row| {
        let is_read = |index: &usize| *index == column || numeric.contains(index);
        (width == 1 || row.len() > 1 || row.cells().all(is_number))
            && row.cells().enumerate().any(|(index, cell)| is_read(&index) && is_value(cell))
    };
    let above = &rows[..rows.iter().position(has_value).unwrap_or(rows.len())];
    if width == 1 {
        return above.iter().rfind(|row| row.width() > 0);
    }
    // Titles fill one cell, and are comments or stand apart. Of the other rows the first is the
    // header: a second might be data with a bad value.
    let names_column = |row: &&Row| {
        let is_comment = row.cells().next().is_some_and(|cell| cell.starts_with('#'));
        row.width() > 1 && row.width() > column && !is_comment
    };
    let mut paragraphs = above.rsplit(Row::is_blank);
    paragraphs
        .find_map(|rows| rows.iter().find(names_column))
        .or_else(|| above.iter().rfind(|row| row.width() > 1))
}

/// The column called `name`, exactly or else in any case, and the row that says so.
fn named<'a>(rows: &'a [Row], name: &str) -> Result<Option<(usize, &'a Row)>> {
    let (name, uppercase) = (name.trim(), name.trim().to_uppercase());
    if is_number(name) {
        // Any cell might hold that number, so only the top row is asked: for a year, or if it has
        // no other numbers.
        let is_header = |row: &&Row| {
            name.len() >= 4 || !row.cells().any(|cell| cell != name && is_number(cell))
        };
        let top = rows.iter().find(|row| row.width() > 1).filter(is_header);
        return Ok(top.and_then(|row| Some((row.cells().position(|cell| cell == name)?, row))));
    }
    let is_exact = |cell: &str| cell == name;
    let is_alike = |cell: &str| cell.trim_start_matches(['#', ' ']).to_uppercase() == uppercase;
    // The header is no later than the first row with a number, and a title may repeat its name.
    let first_number = rows.iter().position(|row| row.width() > 1 && row.cells().any(is_number));
    let early = &rows[..first_number.map_or(rows.len(), |index| index + 1)];
    for matches in [&is_exact as &dyn Fn(&str) -> bool, &is_alike] {
        let is_header = |row: &&Row| row.cells().any(matches);
        let widest = early.iter().filter(is_header).rev().max_by_key(|row| row.width());
        let Some(header) = widest.or_else(|| rows.iter().find(is_header)) else { continue };
        let columns: Vec<_> = header
            .cells()
            .enumerate()
            .filter(|(_, cell)| matches(cell))
            .map(|(index, _)| index)
            .collect();
        ensure!(
            columns.len() == 1,
            "line {}: several columns are called {}; give a number",
            header.line,
            quoted(name)
        );
        return Ok(Some((columns[0], header)));
    }
    Ok(None)
}

fn ensure_one_choice(rows: &[Row], header: Option<&Row>, numeric: &[usize]) -> Result<()> {
    let Some(first) = rows.iter().find(|row| row.width() > 1 && row.cells().any(is_number)) else {
        return Ok(());
    };
    if numeric.len() > 1 {
        let text = first.to_string();
        let may_be_one = header.is_none() && is_number(&text);
        let hint = if may_be_one {
            format!(", or if {} is one number, name its --decimal mark", quoted(&text))
        } else if rows.iter().all(|row| row.line <= first.line || row.is_blank()) {
            ", or if this row is the array, put each value on a line of its own".to_owned()
        } else {
            String::new()
        };
        let columns = describe(header, numeric.iter().copied());
        bail!(
            "line {}: several columns hold numbers: {columns}; choose one with --column{hint}",
            first.line
        );
    }
    Ok(())
}

fn describe(header: Option<&Row>, columns: impl ExactSizeIterator<Item = usize>) -> String {
    let rest = if columns.len() > MOST_NAMED { ", ..." } else { "" };
    let one = |column: usize| match header.and_then(|header| header.cells().nth(column)) {
        Some(name) => format!("{} {}", column + 1, quoted(name)),
        None => (column + 1).to_string(),
    };
    columns.take(MOST_NAMED).map(one).collect::<Vec<_>>().join(", ") + rest
}
