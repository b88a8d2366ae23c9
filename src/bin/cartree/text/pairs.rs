//! Two columns of text from a table of any length.

use anyhow::{Result, ensure};

use super::rows::{Place, Splitter, is_padding, unquoted};
use super::window::Window;

/// How much more text is taken at a time: little enough to stay in cache.
const STEP: usize = 1 << 15;

/// Hands `take` the line and the cells in `columns` of each row from `start` on that is not blank.
/// Returns the line of the first row with a line break in quotes, which a stray quote also makes.
pub fn read(
    window: &mut Window,
    start: Place,
    delimiter: u8,
    columns: [usize; 2],
    mut take: impl FnMut(usize, [&str; 2]) -> Result<()>,
) -> Result<Option<usize>> {
    let is_filler =
        |character| is_padding(character) || ['"', delimiter.into()].contains(&character);
    window.consume(start.offset);
    // `left` bytes are the start of a row that the last step did not see the end of.
    let (mut line, mut left, mut spanning_line) = (start.line, 0, None);
    loop {
        window.fill(2 * left + STEP)?;
        let text = window.text();
        if text.len() == left {
            ensure!(left == 0, "line {line}: a quote is never closed");
            return Ok(spanning_line);
        }
        let mut place = Place { offset: 0, line };
        let mut splitter = Splitter::new(text, place, delimiter);
        while let Some([first, second]) = splitter.pick(columns) {
            let (row, next) = (place, splitter.place());
            let (first, second) = (unquoted(first), unquoted(second));
            if !first.is_empty() || !text[row.offset..next.offset].chars().all(is_filler) {
                take(row.line, [&first, &second])?;
            }
            if next.line > row.line + 1 {
                spanning_line.get_or_insert(row.line);
            }
            place = next;
        }
        (line, left) = (place.line, text.len() - place.offset);
        window.consume(place.offset);
    }
}
