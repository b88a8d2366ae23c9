//! Questions that wait to be answered together, since the library is faster that way.

use std::io::Write;
use std::ops::Range;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use cartree::NONE;

use crate::index::{Index, damaged, querying};
use crate::labels::names::Names;
use crate::operation::Operation;
use crate::text::quoted;

const CAPACITY: usize = 4096;

/// How an index is asked, and how it answers.
pub struct Asking<'a> {
    pub path: &'a Path,
    pub index: &'a Index<'a>,
    pub operation: Operation,
    pub names: &'a Names<'a>,
    /// Whether a node that has a label is given by its number all the same.
    pub gives_numbers: bool,
}

pub struct Batch<'a> {
    asking: &'a Asking<'a>,
    /// A range's ends, the first and the last node of a set, or a single argument twice.
    questions: Vec<(usize, usize)>,
}

impl<'a> Batch<'a> {
    /// Fails if the operation is not for this kind of tree.
    pub fn new(asking: &'a Asking<'a>) -> Result<Self> {
        let batch = Self { asking, questions: Vec::new() };
        querying(asking.path, || {
            batch.answers().with_context(|| asking.path.display().to_string())
        })?;
        Ok(batch)
    }

    pub fn is_full(&self) -> bool {
        self.questions.len() >= CAPACITY
    }

    pub fn push_range(&mut self, Range { start: begin, end }: Range<usize>) -> Result<()> {
        let len = self.asking.index.len();
        ensure!(begin <= end, "the range {begin} {end} is reversed");
        ensure!(
            begin < end,
            "the range {begin} {end} is empty: END is the position after the last"
        );
        ensure!(end <= len, "the range {begin} {end} is out of bounds: the index has {len} values");
        self.questions.push((begin, end));
        Ok(())
    }

    /// Adds a question about `words`, which is one word unless the operation is `lca`.
    pub fn push_words(&mut self, words: &[impl AsRef<str>]) -> Result<()> {
        // A spreadsheet writes a blank row as its separators alone.
        if words.is_empty() {
            return Ok(());
        }
        // In either kind of tree a subtree is a range of nodes. So the lowest one that holds the
        // first and the last of a set holds them all.
        let (mut first, mut last) = (NONE, 0);
        for word in words.iter().map(AsRef::as_ref) {
            let argument = match self.asking.operation {
                Operation::NumberToNode(_) => word
                    .parse()
                    .ok()
                    .with_context(|| format!("expected a number, but found {}", quoted(word)))?,
                _ => self.asking.names.node(word)?,
            };
            (first, last) = (first.min(argument), last.max(argument));
        }
        self.questions.push((first, last));
        Ok(())
    }

    /// Prints the answers, and forgets the questions even if it fails.
    pub fn answer(&mut self, out: &mut impl Write) -> Result<()> {
        let Asking { path, index, operation, names, gives_numbers } = *self.asking;
        let answers = querying(path, || self.answers());
        for ((first, last), answer) in self.questions.drain(..).zip(answers?) {
            // Every question has been checked, so only a damaged index can fail this.
            let is_possible = match operation {
                Operation::Rmq => (first..last).contains(&answer),
                Operation::Lca => answer < index.len() || last == NONE && answer == NONE,
                Operation::NodeToNumber(_) => answer != NONE || last == NONE,
                _ => answer < index.len() || answer == NONE,
            };
            ensure!(is_possible, damaged(path));
            match operation {
                Operation::Rmq | Operation::NodeToNumber(_) if answer != NONE => {
                    writeln!(out, "{answer}")?
                }
                _ if gives_numbers => writeln!(out, "{}", names.numbered(answer))?,
                _ => writeln!(out, "{}", names.name(answer))?,
            }
        }
        Ok(out.flush()?)
    }

    fn answers(&self) -> Result<Vec<usize>> {
        use Operation::*;
        let (pairs, mut answers) = (&self.questions, vec![0; self.questions.len()]);
        match (self.asking.operation, self.asking.index) {
            (Rmq, Index::Binary(tree)) => {
                let ranges: Vec<_> = pairs.iter().map(|&(begin, end)| begin..end).collect();
                tree.rmq_batch(&ranges, &mut answers)
            }
            (Rmq, Index::Ordinal(_)) => {
                bail!("holds an ordinal tree, which has no ranges; name an operation, such as lca")
            }
            (Lca, Index::Binary(tree)) => tree.lca_batch(pairs, &mut answers),
            (Lca, Index::Ordinal(tree)) => tree.lca_batch(pairs, &mut answers),
            (NodeToNode(query) | NodeToNumber(query) | NumberToNode(query), index) => {
                let arguments: Vec<_> = pairs.iter().map(|&(argument, _)| argument).collect();
                match index {
                    Index::Binary(tree) => tree.query_batch(query, &arguments, &mut answers),
                    Index::Ordinal(tree) => tree.query_batch(query, &arguments, &mut answers),
                }
            }
        }?;
        Ok(answers)
    }
}
