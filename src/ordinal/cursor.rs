//! A place in an ordinal tree that moves without a select.

use std::fmt;
use std::ops::Range;

use super::formulas::{self, Move};
use super::{OrdinalOrder, OrdinalTree, side};
use crate::parens::{Point, navigate};
use crate::query::Query;

/// A node of an [`OrdinalTree`], from which its neighbours are a short step away.
///
/// A query by rank must first find its node among the parentheses. A cursor remembers that place,
/// so a walk by cursors saves that at each step. It is a small value that allocates nothing.
///
/// ```
/// use cartree::{Encoding, OrdinalTree};
///
/// let tree = OrdinalTree::parse("((()())())", Encoding::Bp)?;
/// let last = tree.cursor_at(0).unwrap().last_child().unwrap();
/// assert_eq!((last.node(), last.depth(), last.position()), (4, 1, 7));
/// assert_eq!(last.previous_sibling().unwrap().subtree_range(), 1..4);
/// # Ok::<(), cartree::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct OrdinalCursor<'a> {
    tree: &'a OrdinalTree,
    at: Point,
}

impl OrdinalTree {
    /// A cursor at `node`; `None` if that is out of bounds.
    pub fn cursor_at(&self, node: usize) -> Option<OrdinalCursor<'_>> {
        OrdinalCursor::new(self, self.point_of(node)?)
    }

    /// The nodes in `order`, without allocating.
    pub fn traverse(&self, order: OrdinalOrder) -> impl Iterator<Item = usize> + use<'_> {
        let first = self.select(order, 0).and_then(|node| self.cursor_at(node));
        // The count ends the walk even if the bytes are damaged.
        std::iter::successors(first, move |at| at.next_in(order))
            .take(self.len())
            .map(OrdinalCursor::node)
    }
}

impl<'a> OrdinalCursor<'a> {
    /// `None` unless `at` could be a node of `tree`. It may come from C, or from damaged bytes.
    #[inline(always)]
    pub(crate) fn new(tree: &'a OrdinalTree, at: Point) -> Option<Self> {
        (at.excess <= at.rank && at.rank < tree.len()).then_some(Self { tree, at })
    }

    /// The node that the cursor is at.
    #[inline]
    pub fn node(self) -> usize {
        self.at.rank
    }

    /// The number of edges up to the root, which the cursor already knows.
    #[inline]
    pub fn depth(self) -> usize {
        self.at.excess
    }

    /// The position of the node's `(` in the tree's [balanced parentheses](crate::Encoding::Bp),
    /// which the cursor already knows.
    #[inline]
    pub fn position(self) -> usize {
        self.at.position()
    }

    /// The nodes of the subtree. This takes one search.
    pub fn subtree_range(self) -> Range<usize> {
        self.node()..self.query(Query::SubtreeEnd).unwrap_or(self.node())
    }

    /// The answer to `query` for this node; `None` if there is none, or the query is for binary
    /// trees or takes no node.
    pub fn query(self, query: Query) -> Option<usize> {
        if side::is_needed_for(query) {
            return query.takes_node().then(|| self.tree.side_query_at(query, self.at))?;
        }
        let at = &self.at;
        navigate!(self.tree.parens, |parens| formulas::answer(parens, query, *at))
    }

    /// The parent; `None` at the root.
    #[inline]
    pub fn parent(self) -> Option<Self> {
        self.moved(Move::Parent)
    }

    /// The first child; `None` at a leaf.
    #[inline]
    pub fn first_child(self) -> Option<Self> {
        self.moved(Move::FirstChild)
    }

    /// The last child; `None` at a leaf.
    #[inline]
    pub fn last_child(self) -> Option<Self> {
        self.moved(Move::LastChild)
    }

    /// The next sibling, if there is one.
    #[inline]
    pub fn next_sibling(self) -> Option<Self> {
        self.moved(Move::NextSibling)
    }

    /// The previous sibling, if there is one.
    #[inline]
    pub fn previous_sibling(self) -> Option<Self> {
        self.moved(Move::PreviousSibling)
    }

    /// The node that follows in `order`; `None` after the last.
    #[inline]
    pub fn next_in(self, order: OrdinalOrder) -> Option<Self> {
        self.moved(Move::NextIn(order))
    }

    pub(crate) fn moved(self, direction: Move) -> Option<Self> {
        let at = &self.at;
        Self::new(
            self.tree,
            navigate!(self.tree.parens, |parens| formulas::step(parens, direction, *at))?,
        )
    }
}

/// Cursors are equal when they are at the same node of the very same tree.
impl PartialEq for OrdinalCursor<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.tree, other.tree) && self.node() == other.node()
    }
}

impl Eq for OrdinalCursor<'_> {}

impl fmt::Debug for OrdinalCursor<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OrdinalCursor").field("node", &self.node()).finish_non_exhaustive()
    }
}
