//! The labels of all nodes, in one buffer.

use std::ops::Index;

use crate::error::Result;
use crate::memory;

/// A label for each node of a tree: `labels[node]`.
///
/// Labels are bytes, as they stood in the text but for their quotes, so they keep its encoding.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Labels {
    bytes: Vec<u8>,
    offsets: Vec<usize>,
}

impl Labels {
    /// The label of `node`; `None` if that is out of bounds.
    #[inline]
    pub fn get(&self, node: usize) -> Option<&[u8]> {
        (node < self.offsets.len() - 1).then(|| &self[node])
    }

    /// The labels in the order of their nodes, the empty ones too.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &[u8]> + ExactSizeIterator + Clone {
        self.offsets.windows(2).map(|ends| &self.bytes[ends[0]..ends[1]])
    }

    /// All labels in the order of their nodes, with nothing between them.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Where each node's label starts in [`bytes`](Self::bytes), and lastly where the last ends.
    pub fn offsets(&self) -> &[usize] {
        &self.offsets
    }
}

impl Index<usize> for Labels {
    type Output = [u8];

    #[inline]
    fn index(&self, node: usize) -> &[u8] {
        &self.bytes[self.offsets[node]..self.offsets[node + 1]]
    }
}

/// Labels in the order of the text, where an inner node's comes after those of its descendants.
#[derive(Default)]
pub(super) struct UnsortedLabels {
    /// The labels, one after another.
    pub(super) bytes: Vec<u8>,
    /// For each label that is not empty, its node and its length.
    owners: Vec<(usize, usize)>,
}

impl UnsortedLabels {
    /// Gives `node` the bytes from `start` on.
    #[inline(always)]
    pub(super) fn assign(&mut self, node: usize, start: usize) -> Result<()> {
        match self.bytes.len() - start {
            0 => Ok(()),
            len => memory::push(&mut self.owners, (node, len)),
        }
    }

    /// The labels of a tree of `nodes` nodes.
    pub(super) fn sort(self, nodes: usize) -> Result<Labels> {
        let mut offsets = memory::filled(0, nodes + 1)?;
        for &(node, len) in &self.owners {
            offsets[node] = len;
        }
        let mut start = 0;
        for offset in &mut offsets {
            start += std::mem::replace(offset, start);
        }
        // So it is when only leaves have labels.
        if self.owners.is_sorted() {
            return Ok(Labels { bytes: self.bytes, offsets });
        }
        let (mut bytes, mut rest) = (memory::filled(0, self.bytes.len())?, &self.bytes[..]);
        for (node, len) in self.owners {
            bytes[offsets[node]..][..len].copy_from_slice(&rest[..len]);
            rest = &rest[len..];
        }
        Ok(Labels { bytes, offsets })
    }
}
