//! The table from node to label: tab-separated, with quotes as in CSV.
//!
//! ```text
//! node_of_5f3a09c1    label       length
//! 0
//! 1                   Homo        0.25
//! 2                   "a ""b"""   1e-7
//! ```
//!
//! The first column's name ends in the [`Stamp`] of the index that the table belongs to. A comment
//! could hold that too, but then every program that reads the table would have to be told of it.

use std::fs::File;
use std::io::{self, BufReader, Write};
use std::path::Path;

use anyhow::{Result, bail, ensure};

use super::{Label, Labels};
use crate::note;
use crate::text::delimiter::PUNCTUATION;
use crate::text::lines::first_line;
use crate::text::rows::{Place, as_cell};
use crate::text::window::Window;
use crate::text::{pairs, quoted};

const NODE_COLUMN: &str = "node_of_";
const STAMP_DIGITS: usize = 8;
/// The header is shorter than this.
const HEADER_BYTES: usize = 4096;

/// The checksum in the header of an index, which covers the checksum of all the rest.
#[derive(Clone, Copy, PartialEq)]
pub struct Stamp(u32);

impl Stamp {
    /// Of the bytes of a sound index.
    pub fn of(index: &[u8]) -> Self {
        Self(bytemuck::pod_read_unaligned(&index[12..16]))
    }
}

/// Writes a row for each node. A length that is NaN is missing.
pub fn write(
    stamp: Stamp,
    labels: &Labels,
    lengths: Option<&[f64]>,
    out: &mut impl Write,
) -> io::Result<()> {
    let length_column = if lengths.is_some() { "\tlength" } else { "" };
    writeln!(out, "{NODE_COLUMN}{:0STAMP_DIGITS$x}\tlabel{length_column}", stamp.0)?;
    let mut digits = itoa::Buffer::new();
    for (node, label) in labels.iter().enumerate() {
        out.write_all(digits.format(node).as_bytes())?;
        out.write_all(b"\t")?;
        match label {
            Label::Number(number) => out.write_all(digits.format(number).as_bytes())?,
            Label::Text(text) => out.write_all(as_cell(text).as_bytes())?,
        }
        match lengths.map(|lengths| lengths[node]) {
            None => out.write_all(b"\n")?,
            Some(length) if length.is_nan() => out.write_all(b"\t\n")?,
            Some(length) => writeln!(out, "\t{length:?}")?,
        }
    }
    Ok(())
}

/// A table whose header has been read. It may have been through an editor or a spreadsheet.
pub struct Table {
    window: Window,
    stamp: Stamp,
    delimiter: u8,
    rows: Place,
}

impl Table {
    /// `None` if the file holds something else.
    pub fn open(path: &Path) -> Result<Option<Self>> {
        let mut window = Window::new(BufReader::new(File::open(path)?), None)?;
        window.fill(HEADER_BYTES)?;
        let Some(header) = first_line(window.text()) else { return Ok(None) };
        let rows = Place::START.after(header);
        Ok(parse_header(header).map(|(stamp, delimiter)| Self { window, stamp, delimiter, rows }))
    }

    /// The labels of the `len` nodes of the index with `stamp`. The rows may be in any order.
    pub fn read(mut self, stamp: Stamp, len: usize) -> Result<Labels> {
        ensure!(self.stamp == stamp, "this table is that of another index; build the two again");
        let (mut labels, mut nodes, mut has_row) = (Labels::new(), Vec::new(), vec![false; len]);
        pairs::read(&mut self.window, self.rows, self.delimiter, [0, 1], |line, [node, label]| {
            let node = match Label::new(node) {
                Label::Number(node) if node < len => node,
                _ => bail!("line {line}: the index has no node {}", quoted(node)),
            };
            ensure!(!has_row[node], "line {line}: node {node} has a row already");
            has_row[node] = true;
            nodes.push(node);
            labels.push(label);
            Ok(())
        })?;
        if let Some(node) = has_row.iter().position(|&has_row| !has_row) {
            bail!("node {node} has no row");
        }
        if self.window.is_guessed() {
            note("warning: the table of labels is not all UTF-8; the rest is read as Windows-1252");
        }
        Ok(labels.rearranged(&nodes))
    }
}

/// The stamp, and the delimiter after it.
fn parse_header(header: &str) -> Option<(Stamp, u8)> {
    let header = header.to_ascii_lowercase();
    let name = header.trim_start_matches(['"', ' ']).strip_prefix(NODE_COLUMN)?;
    let (digits, rest) = name.split_at_checked(STAMP_DIGITS)?;
    let delimiter = rest.trim_start_matches(['"', ' ']).bytes().next()?;
    let stamp = Stamp(u32::from_str_radix(digits, 16).ok()?);
    PUNCTUATION.contains(&delimiter).then_some((stamp, delimiter))
}
