//! From the parentheses and commas of one tree to its shape.
//!
//! ```text
//! tree = node ";"
//! node = [ "(" node { "," node } ")" ] [ label ] [ ":" [ length ] ]
//! ```

use super::Newick;
use super::labels::UnsortedLabels;
use super::scanner::Scanner;
use crate::error::{NewickFault, Result};
use crate::ordinal::OrdinalTree;
use crate::parens::Draft;
use crate::{interrupt, memory, words};

/// Reads the tree that starts where `scanner` is, and leaves the scanner after it.
pub(super) fn tree(scanner: &mut Scanner<'_>) -> Result<Newick> {
    let mut parser = Parser::default();
    let mut node = parser.descend(scanner)?;
    loop {
        let start = scanner.position();
        parser.describe(node, scanner)?;
        node = match (scanner.peek(), parser.ancestors.last()) {
            (Some(b','), Some(_)) => {
                scanner.advance();
                parser.descend(scanner)?
            }
            (Some(b')'), Some(&parent)) => {
                scanner.advance();
                parser.ancestors.pop();
                interrupt::poll_at(parser.ancestors.len());
                parent
            }
            _ => {
                parser.end(scanner, start)?;
                return parser.finish();
            }
        };
    }
}

#[derive(Default)]
struct Parser {
    /// The balanced parentheses so far. Unlike the text, they have a pair for each leaf.
    words: Vec<u64>,
    /// The inner nodes whose `)` is yet to come.
    ancestors: Vec<usize>,
    labels: UnsortedLabels,
    lengths: Vec<f64>,
}

impl Parser {
    /// Adds a node for each `(` that comes next, and then the leaf below them, which it returns.
    #[inline(always)]
    fn descend(&mut self, scanner: &mut Scanner<'_>) -> Result<usize> {
        loop {
            let node = self.lengths.len();
            interrupt::poll_at(node);
            memory::push(&mut self.lengths, f64::NAN)?;
            self.labels.add_node()?;
            if node.is_multiple_of(32) {
                memory::push(&mut self.words, 0)?;
            }
            // Every earlier node has opened, and all but the ancestors have closed.
            words::set_open(&mut self.words, 2 * node - self.ancestors.len());
            if scanner.skip_filler()? != Some(b'(') {
                return Ok(node);
            }
            scanner.advance();
            memory::push(&mut self.ancestors, node)?;
        }
    }

    /// Reads the label and the length of `node`, if it has them, and the filler around them.
    #[inline(always)]
    fn describe(&mut self, node: usize, scanner: &mut Scanner<'_>) -> Result<()> {
        if !matches!(scanner.skip_filler()?, Some(b',' | b')' | b':')) {
            self.labels.set(node, |bytes| scanner.label(bytes))?;
        }
        if scanner.skip_filler()? == Some(b':') {
            scanner.advance();
            self.lengths[node] = scanner.length()?;
            scanner.skip_filler()?;
        }
        Ok(())
    }

    /// Checks that the tree may end here, after a node whose label and length begin at `start`.
    fn end(&self, scanner: &mut Scanner<'_>, start: usize) -> Result<()> {
        let fault = match (scanner.peek(), self.ancestors.len()) {
            (Some(b';'), 0) => {
                scanner.advance();
                // By the grammar `;;` ends a second tree of one bare node, but it is a slip.
                if scanner.peek() != Some(b';') {
                    return Ok(());
                }
                NewickFault::StrayCharacter(';')
            }
            (Some(b';'), open) => NewickFault::Unclosed(open),
            (Some(b','), _) => NewickFault::SecondRoot,
            (Some(b')'), _) => NewickFault::UnmatchedClose,
            (Some(_), _) => NewickFault::StrayCharacter(scanner.character()),
            // With neither `(` nor `;`, any word would pass for a tree.
            (None, 0) if self.lengths.len() == 1 => {
                return Err(scanner.fault_at(start, NewickFault::NoTree));
            }
            // The last `;` may be missing, unless the root's label or length might have gone on.
            (None, 0) if scanner.position() == start || scanner.last_line_is_whole() => {
                return Ok(());
            }
            (None, _) => NewickFault::CutShort,
        };
        Err(scanner.fault(fault))
    }

    fn finish(self) -> Result<Newick> {
        let Self { words, labels, lengths, .. } = self;
        let tree = OrdinalTree::of(Draft::copy_of(&words, 0, lengths.len())?);
        Ok(Newick { tree, labels: labels.sort()?, lengths })
    }
}
