//! A place in a binary tree that moves without a select.

use std::fmt;
use std::ops::Range;

use super::formulas::{self, Subtree};
use super::moves::{Move, subtree_of};
use super::{BinaryOrder, BinaryTree};
use crate::parens::{at_node, navigate};
use crate::query::Query;

/// A node of a [`BinaryTree`], from which its neighbours are a short step away.
///
/// A query by rank must first find its node among the parentheses. A cursor remembers that place,
/// so a walk by cursors saves that at each step. It is a small value that allocates nothing.
///
/// ```
/// let tree = cartree::BinaryTree::cartesian(&[5, 3, 4, 1, 2, 6])?;
/// let root = tree.cursor_at(3).unwrap();
/// let child = root.left_child().unwrap();
/// assert_eq!((child.node(), child.subtree_range()), (1, 0..3));
/// assert_eq!(child.parent(), Some(root));
/// # Ok::<(), cartree::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct BinaryCursor<'a> {
    tree: &'a BinaryTree,
    pub(crate) at: Subtree,
}

impl BinaryTree {
    /// A cursor at `node`; `None` if that is out of bounds.
    pub fn cursor_at(&self, node: usize) -> Option<BinaryCursor<'_>> {
        let at = at_node!(self.parens, node, |parens, node| Some(subtree_of(parens, node)))?;
        BinaryCursor::new(self, at)
    }
}

impl<'a> BinaryCursor<'a> {
    #[inline(always)]
    pub(crate) fn new(tree: &'a BinaryTree, at: Subtree) -> Option<Self> {
        at.fits(tree.len()).then_some(Self { tree, at })
    }

    /// The node that the cursor is at.
    #[inline]
    pub fn node(self) -> usize {
        self.at.root.rank
    }

    /// The nodes of the subtree, which the cursor already knows.
    #[inline]
    pub fn subtree_range(self) -> Range<usize> {
        self.at.begin..self.at.end
    }

    /// The answer to `query` for this node; `None` if there is none, or the query is for ordinal
    /// trees.
    pub fn query(self, query: Query) -> Option<usize> {
        let at = &self.at;
        navigate!(self.tree.parens, |parens| formulas::answer(parens, query, *at))
    }

    /// The parent; `None` at the root.
    #[inline]
    pub fn parent(self) -> Option<Self> {
        self.moved(Move::Parent)
    }

    /// The left child, if there is one.
    #[inline]
    pub fn left_child(self) -> Option<Self> {
        self.moved(Move::LeftChild)
    }

    /// The right child, if there is one.
    #[inline]
    pub fn right_child(self) -> Option<Self> {
        self.moved(Move::RightChild)
    }

    /// The node that follows in `order`; `None` after the last.
    #[inline]
    pub fn next_in(self, order: BinaryOrder) -> Option<Self> {
        self.moved(Move::NextIn(order))
    }

    #[inline(always)]
    fn moved(mut self, direction: Move) -> Option<Self> {
        self.tree.step(&mut self.at, direction).then_some(self)
    }
}

/// Cursors are equal when they are at the same node of the very same tree.
impl PartialEq for BinaryCursor<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.tree, other.tree) && self.node() == other.node()
    }
}

impl Eq for BinaryCursor<'_> {}

impl fmt::Debug for BinaryCursor<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BinaryCursor").field("node", &self.node()).finish_non_exhaustive()
    }
}
