//! The leaves of an ordinal tree, numbered from left to right.

use super::OrdinalTree;
use crate::kernel::Kernel;
use crate::parens::{Leaves, Navigator, Point};
use crate::query::Query;

impl OrdinalTree {
    /// The number of leaves before the subtree of `node`. For a leaf, that is its own rank.
    ///
    /// The first question about leaves makes a [side directory](Self#side-directories).
    ///
    /// ```
    /// use cartree::{Encoding, OrdinalTree};
    ///
    /// let tree = OrdinalTree::parse("(()(()()))", Encoding::Bp)?;
    /// assert_eq!((tree.leaf_rank(2), tree.leaf_count(2)), (Some(1), Some(2)));
    /// assert_eq!(tree.leaf_select(1), Some(3));
    /// # Ok::<(), cartree::Error>(())
    /// ```
    pub fn leaf_rank(&self, node: usize) -> Option<usize> {
        self.query(Query::LeafRank, node)
    }

    /// The number of leaves in the subtree of `node`; 1 for a leaf.
    pub fn leaf_count(&self, node: usize) -> Option<usize> {
        self.query(Query::LeafCount, node)
    }

    /// The leaf that `rank` other leaves come before.
    pub fn leaf_select(&self, rank: usize) -> Option<usize> {
        self.query(Query::LeafSelect, rank)
    }
}

/// The answer to a question about the leaves of one node.
#[inline(always)]
pub(super) fn answer<K: Kernel>(
    parens: Navigator<'_, K>,
    leaves: &Leaves,
    query: Query,
    node: Point,
) -> Option<usize> {
    let before = parens.leaves_before(leaves, node);
    match query {
        Query::LeafRank => Some(before),
        Query::LeafCount => parens.leaves_before(leaves, parens.after(node)).checked_sub(before),
        _ => None,
    }
}
