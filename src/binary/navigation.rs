//! Moving about a binary tree: the paper's Table 5, and depth and preorder beside it.
//!
//! Under τ4 a node's left child is its previous sibling and its right child is its last child.
//! So its height counts the ancestors that have it on their right, and its records are those
//! that have it on their left. Each query gives `None` for a node that is out of bounds.

use std::ops::Range;

use super::BinaryTree;
use crate::parens::{at_node, gallop, navigate};

impl BinaryTree {
    /// The root; `None` if the tree is empty.
    pub fn root(&self) -> Option<usize> {
        self.rmq(..)
    }

    /// The parent; `None` for the root.
    pub fn parent(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| {
            let next_sibling = parens.after(node);
            if parens.is_node(next_sibling) {
                return Some(next_sibling.rank);
            }
            Some(parens.enclosing(node)?.rank)
        })
    }

    /// The left child, if there is one.
    pub fn left_child(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| Some(parens.closed_before(node)?.rank))
    }

    /// The right child, if there is one.
    pub fn right_child(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| Some(parens.last_child(node)?.rank))
    }

    /// The first node of the subtree.
    pub fn subtree_begin(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| Some(parens.first_sibling(node).rank))
    }

    /// One past the last node of the subtree.
    pub fn subtree_end(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| Some(parens.after(node).rank))
    }

    /// The nodes of the subtree. In a Cartesian tree, this is the widest range whose
    /// [`rmq`](Self::rmq) is `node`.
    pub fn subtree_range(&self, node: usize) -> Option<Range<usize>> {
        at_node!(self.parens, node, |parens, node| {
            Some(parens.first_sibling(node).rank..parens.after(node).rank)
        })
    }

    /// The number of nodes in the subtree, `node` included.
    pub fn subtree_size(&self, node: usize) -> Option<usize> {
        Some(self.subtree_range(node)?.len())
    }

    /// Whether `node` lies in the subtree of `ancestor`. A node is its own ancestor.
    pub fn is_ancestor(&self, ancestor: usize, node: usize) -> bool {
        self.lca(ancestor, node) == Some(ancestor)
    }

    /// The number of edges up to the root.
    pub fn depth(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| Some(node.excess + parens.records_of(node)))
    }

    /// The node's rank in preorder.
    pub fn preorder(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| {
            Some(parens.first_sibling(node).rank + parens.records_of(node))
        })
    }

    /// The node's rank in postorder.
    pub fn postorder(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| Some(parens.postorder(node)))
    }

    /// The node with this rank in preorder. Takes O(log² n) time at worst.
    pub fn node_at_preorder(&self, rank: usize) -> Option<usize> {
        if rank >= self.len() {
            return None;
        }
        // A node plus its records never falls as the node grows. The first to reach `rank` begins
        // the wanted node's subtree, and is that node or has it for a record.
        let falls_short = |back| {
            let records =
                navigate!(self.parens, |parens| parens.records_of(parens.open(rank - back)));
            records < back
        };
        let records = gallop(1, rank + 1, falls_short) - 1;
        at_node!(self.parens, rank - records, |parens, begin| Some(
            parens.record_with(begin, records).rank
        ))
    }

    /// The node with this rank in postorder.
    pub fn node_at_postorder(&self, rank: usize) -> Option<usize> {
        self.parens.node_at_postorder(rank)
    }
}
