//! From a tree, with labels and lengths by node, to Newick text.

use std::io::Write;

use crate::encoding::Encoding;
use crate::error::{ErrorKind, Result};
use crate::memory;
use crate::ordinal::OrdinalTree;

impl OrdinalTree {
    /// The tree as one line of Newick, with its `;` and a line feed. Takes linear time.
    ///
    /// `label` and `length` are asked once for each node. An empty label and a NaN are left out.
    /// Labels are quoted where need be, and lengths have the fewest digits that tell them apart,
    /// so [`Newick::parse`](crate::Newick::parse) gives both back exactly.
    ///
    /// ```
    /// use cartree::{Encoding, OrdinalTree};
    ///
    /// let tree = OrdinalTree::parse("(()())", Encoding::Bp)?;
    /// let (labels, lengths) = (["", "A", "B's"], [f64::NAN, 0.5, 1e-9]);
    /// let text = tree.to_newick(|node| labels[node], |node| lengths[node])?;
    /// assert_eq!(text, b"(A:0.5,'B''s':1e-9);\n");
    /// assert_eq!(tree.to_newick(|_| "", |_| f64::NAN)?, b"(,);\n");
    /// # Ok::<(), cartree::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The tree is empty, a length is infinite, or memory is refused.
    pub fn to_newick<L: AsRef<[u8]>>(
        &self,
        mut label: impl FnMut(usize) -> L,
        mut length: impl FnMut(usize) -> f64,
    ) -> Result<Vec<u8>> {
        if self.is_empty() {
            return Err(ErrorKind::InvalidArgument("Newick has no text for an empty tree").into());
        }
        let (mut text, mut open_nodes, mut next_node) = (Vec::new(), Vec::new(), 0);
        let mut after_open = true;
        for open in self.encode(Encoding::Bp)?.iter() {
            match (after_open, open) {
                (true, true) if next_node > 0 => memory::push(&mut text, b'(')?,
                (false, true) => memory::push(&mut text, b',')?,
                (false, false) => memory::push(&mut text, b')')?,
                // The root's start and a leaf's end leave no mark.
                (true, _) => {}
            }
            if open {
                memory::push(&mut open_nodes, next_node)?;
                next_node += 1;
            } else if let Some(node) = open_nodes.pop() {
                write_label(label(node).as_ref(), &mut text)?;
                write_length(node, length(node), &mut text)?;
            }
            after_open = open;
        }
        memory::extend(&mut text, b";\n")?;
        Ok(text)
    }
}

/// Other readers stumble over more than ours does: the punctuation of NEXUS, and the white space
/// of Unicode.
fn needs_quotes(byte: u8) -> bool {
    !byte.is_ascii_graphic()
        || matches!(byte, b'(' | b')' | b'[' | b']' | b',' | b':' | b';' | b'\'')
        || matches!(byte, b'{' | b'}' | b'=' | b'"' | b'\\' | b'#' | b'<')
}

fn write_label(label: &[u8], text: &mut Vec<u8>) -> Result<()> {
    if !label.iter().copied().any(needs_quotes) {
        return memory::extend(text, label);
    }
    // Quoting each stretch between the label's own quotes doubles those.
    label.split(|&byte| byte == b'\'').try_for_each(|stretch| {
        memory::push(text, b'\'')?;
        memory::extend(text, stretch)?;
        memory::push(text, b'\'')
    })
}

fn write_length(node: usize, length: f64, text: &mut Vec<u8>) -> Result<()> {
    if length.is_nan() {
        return Ok(());
    }
    if length.is_infinite() {
        return Err(ErrorKind::InfiniteLength { node }.into());
    }
    // No length takes more, so the vector does not grow unchecked.
    memory::reserve(text, ":-0.000012345678901234567".len())?;
    match length.abs() {
        0.0 | 1e-4..1e16 => write!(text, ":{length}")?,
        _ => write!(text, ":{length:e}")?,
    }
    Ok(())
}
