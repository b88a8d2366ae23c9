//! `cartree query`.

use std::io::{self, Write};
use std::ops::Range;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use cartree::{BinaryTree, Stored};

use crate::arguments::Query;
use crate::index::{damaged, querying};
use crate::text::lines::Lines;
use crate::text::quoted;

const BATCH: usize = 4096;

pub fn run(arguments: &Query, out: &mut impl Write) -> Result<()> {
    let path = &arguments.index;
    // SAFETY: saving never changes an index in place, and with `--trust` the user vouches for it.
    let tree = unsafe {
        if arguments.trust { BinaryTree::map_trusted(path) } else { BinaryTree::map(path) }
    }?;
    match arguments.begin.zip(arguments.end) {
        Some((begin, end)) => answer(&tree, path, &mut vec![checked(&tree, begin..end)?], out),
        None => answer_lines(&tree, path, out),
    }
}

fn answer_lines(tree: &BinaryTree, path: &Path, out: &mut impl Write) -> Result<()> {
    let (mut lines, mut ranges) =
        (Lines::new(io::stdin().lock(), None)?, Vec::with_capacity(BATCH));
    let mut read_all = || {
        for number in 1.. {
            // Whoever asks one range at a time gets each answer before the next is awaited.
            if ranges.len() == BATCH || lines.is_drained() {
                answer(tree, path, &mut ranges, out)?;
            }
            match lines.next()? {
                None => break,
                Some(line) if line.trim().is_empty() => {}
                Some(line) => ranges.push(
                    parse(tree, &line).with_context(|| format!("standard input: line {number}"))?,
                ),
            }
        }
        Ok(())
    };
    // The lines before a bad one are answered all the same.
    let result = read_all();
    answer(tree, path, &mut ranges, out).and(result)
}

fn parse(tree: &BinaryTree, line: &str) -> Result<Range<usize>> {
    let is_separator = |character: char| character.is_whitespace() || ",;\"".contains(character);
    let mut numbers = line.split(is_separator).filter(|word| !word.is_empty()).map(str::parse);
    match [numbers.next(), numbers.next(), numbers.next()] {
        [Some(Ok(begin)), Some(Ok(end)), None] => checked(tree, begin..end),
        _ => bail!("expected two positions, BEGIN END, but found {}", quoted(line)),
    }
}

fn checked(tree: &BinaryTree, range: Range<usize>) -> Result<Range<usize>> {
    let (begin, end, len) = (range.start, range.end, tree.len());
    ensure!(begin <= end, "the range {begin} {end} is reversed");
    ensure!(begin < end, "the range {begin} {end} is empty: END is the position after the last");
    ensure!(end <= len, "the range {begin} {end} is out of bounds: the index has {len} values");
    Ok(range)
}

/// Prints the answers to `ranges`, and clears them even if it fails.
fn answer(
    tree: &BinaryTree,
    path: &Path,
    ranges: &mut Vec<Range<usize>>,
    out: &mut impl Write,
) -> Result<()> {
    let mut positions = vec![0; ranges.len()];
    let found = querying(path, || Ok(tree.rmq_batch(ranges, &mut positions)?));
    let ranges = ranges.drain(..);
    found?;
    for (range, position) in ranges.zip(positions) {
        // Every range has been checked, so only a damaged index has no answer in it.
        ensure!(range.contains(&position), damaged(path));
        writeln!(out, "{position}")?;
    }
    Ok(out.flush()?)
}
