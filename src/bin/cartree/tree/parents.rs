//! A tree from rows of an id and its parent's id, in any order.

use std::iter::successors;

use anyhow::{Error, Result, anyhow, bail, ensure};
use cartree::{ErrorKind, NONE, OrdinalTree, TreeFault};

use super::Labelled;
use super::columns::Columns;
use crate::arguments::Build;
use crate::labels::lookup::{Found, Lookup};
use crate::labels::{Label, Labels};
use crate::text::number::is_missing;
use crate::text::window::Window;
use crate::text::{MOST_REPORTED, pairs, quoted, spanning_row};

/// Beside the words for a missing value, these stand for "no parent" unless a row has them as id.
const ROOT_MARKS: [&str; 3] = ["", "0", "-1"];

/// Siblings keep the order of their rows.
pub fn read(window: &mut Window, arguments: &Build, notes: &mut Vec<String>) -> Result<Labelled> {
    let columns = Columns::find(window.text(), arguments, notes)?;
    let rows = Rows::read(window, &columns, notes)?;
    let parents = rows.parent_rows(&columns)?;
    let (tree, nodes) =
        OrdinalTree::from_parents(&parents).map_err(|error| rows.explain(error, &parents))?;
    Ok(Labelled { tree, labels: rows.ids.rearranged(&nodes), lengths: None })
}

struct Rows {
    ids: Labels,
    parents: Labels,
    /// Each row that is not on the line after the row before it, and its line.
    jumps: Vec<(usize, usize)>,
}

impl Rows {
    fn read(window: &mut Window, columns: &Columns, notes: &mut Vec<String>) -> Result<Self> {
        let mut rows = Self { ids: Labels::new(), parents: Labels::new(), jumps: Vec::new() };
        let (Columns { start, delimiter, indexes, .. }, mut expected_line) = (columns, 0);
        let spanning_line =
            pairs::read(window, *start, *delimiter, *indexes, |line, [id, parent]| {
                ensure!(
                    !id.is_empty(),
                    "line {line}: the id, in column {}, is empty",
                    indexes[0] + 1
                );
                if line != expected_line {
                    rows.jumps.push((rows.ids.len(), line));
                }
                expected_line = line + 1;
                rows.ids.push(id);
                rows.parents.push(parent);
                Ok(())
            })?;
        notes.extend(spanning_line.map(spanning_row));
        ensure!(rows.ids.len() > 0, "there are no rows of an id and its parent");
        Ok(rows)
    }

    fn line(&self, row: usize) -> usize {
        let (first, line) = self.jumps[self.jumps.partition_point(|&(first, _)| first <= row) - 1];
        line + (row - first)
    }

    fn id(&self, row: usize) -> String {
        quoted(&self.ids.get(row).text())
    }

    /// For each row that of its parent, or [`NONE`].
    fn parent_rows(&self, columns: &Columns) -> Result<Vec<usize>> {
        let lookup = Lookup::new(&self.ids);
        if let Some([first, second]) = lookup.first_repeat() {
            let (id, [first, second]) = (self.id(first), [first, second].map(|row| self.line(row)));
            bail!("line {second}: the id {id} is already on line {first}");
        }
        for (line, parent) in &columns.guessed_rows {
            ensure!(
                lookup.find(Label::new(parent)) == Found::Nowhere,
                "line {line} looks like a header, but {} is an id; say where the rows start with --skip",
                quoted(parent)
            );
        }
        let mut parents = Vec::with_capacity(self.ids.len());
        for (row, parent) in self.parents.iter().enumerate() {
            parents.push(match lookup.find(parent) {
                Found::Once(parent) => parent,
                _ => self.unlisted_parent(row, &lookup)?,
            });
        }
        Ok(parents)
    }

    /// What to make of a row whose parent, as it is written, is no id.
    fn unlisted_parent(&self, row: usize, lookup: &Lookup) -> Result<usize> {
        let parent = self.parents.get(row).text();
        // pandas writes a column of integers as `1.0` once the root has left a gap in it.
        if let Some(integer @ Label::Number(_)) = parent.strip_suffix(".0").map(Label::new)
            && let Found::Once(parent) = lookup.find(integer)
        {
            return Ok(parent);
        }
        if ROOT_MARKS.contains(&&*parent) || is_missing(&parent) {
            return Ok(NONE);
        }
        let (line, id, parent) = (self.line(row), self.id(row), quoted(&parent));
        let hint = if row == 0 { self.advice_to_skip() } else { String::new() };
        bail!("line {line}: the parent {parent} of {id} has no row of its own{hint}")
    }

    /// Among ids of text, a title or a header looks like any other row.
    fn advice_to_skip(&self) -> String {
        format!("; if line {0} is a title or a header, give --skip {0}", self.line(0))
    }

    /// The library's error in the user's terms: by line and id.
    fn explain(&self, error: cartree::Error, parents: &[usize]) -> Error {
        match *error.kind() {
            ErrorKind::InvalidTree(TreeFault::TwoRoots(first, second)) => {
                let stands_alone = first == 0 && !parents[1..].contains(&0);
                let hint = if stands_alone { self.advice_to_skip() } else { String::new() };
                let [(line, id), (first_line, first_id)] =
                    [second, first].map(|row| (self.line(row), self.id(row)));
                anyhow!(
                    "line {line}: {id} is a second root, after {first_id} on line {first_line}{hint}"
                )
            }
            ErrorKind::InvalidTree(TreeFault::Cycle(row)) => {
                let round = |from| {
                    successors(Some(from), move |&at| Some(parents[at]).filter(|&up| up != from))
                };
                let first = round(row).min().unwrap_or(row);
                let mut ids: Vec<_> =
                    round(first).take(MOST_REPORTED).map(|at| self.id(at)).collect();
                ids.extend(round(first).nth(MOST_REPORTED).map(|_| "...".to_owned()));
                let (line, id, ids) = (self.line(first), self.id(first), ids.join(" -> "));
                anyhow!("line {line}: {id} is its own ancestor, on the cycle {ids} -> {id}")
            }
            _ => error.into(),
        }
    }
}
