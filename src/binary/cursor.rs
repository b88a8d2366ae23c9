//! A place in a binary tree that moves without a select.
//!
//! A cursor carries its node's height and both ends of its subtree. A move to a child or to the
//! parent then takes one search, and most of those end in the same word.

use std::fmt;
use std::ops::Range;

use super::formulas::{self, Node, Subtree};
use super::{BinaryOrder, BinaryTree};
use crate::kernel::Kernel;
use crate::parens::{Navigator, Point, at_node, navigate, outlined};
use crate::query::Query;

/// The root of a subtree of so many nodes is found sooner as the lowest of its range.
const WIDE_SUBTREE: usize = 1 << 15;

/// A node of a [`BinaryTree`], from which its neighbours are a short step away.
///
/// A query by rank must first find its node among the parentheses. A cursor remembers that place,
/// so a walk by cursors is several times as fast. It is a small value that allocates nothing.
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

#[derive(Clone, Copy)]
pub(crate) enum Move {
    Parent,
    LeftChild,
    RightChild,
    NextIn(BinaryOrder),
}

impl BinaryTree {
    /// A cursor at `node`; `None` if that is out of bounds.
    pub fn cursor_at(&self, node: usize) -> Option<BinaryCursor<'_>> {
        let at = at_node!(self.parens, node, |parens, node| Some(subtree_of(parens, node)))?;
        BinaryCursor::new(self, at)
    }
}

impl<'a> BinaryCursor<'a> {
    /// `None` unless `at` could be a subtree of `tree`. It may come from C, or from damaged bytes.
    #[inline(always)]
    pub(crate) fn new(tree: &'a BinaryTree, at: Subtree) -> Option<Self> {
        let Subtree { root, begin, end } = at;
        (root.excess <= begin && begin <= root.rank && root.rank < end && end <= tree.len())
            .then_some(Self { tree, at })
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
    pub(crate) fn moved(self, direction: Move) -> Option<Self> {
        let (parens, at) = (&self.tree.parens, &self.at);
        let next = match direction {
            Move::LeftChild if !at.has_left_child() => None,
            Move::RightChild if !at.has_right_child() => None,
            Move::LeftChild => navigate!(parens, |parens| left_child(parens, *at)),
            Move::RightChild => navigate!(parens, |parens| right_child(parens, *at)),
            Move::Parent => navigate!(parens, |parens| parent(parens, *at)),
            Move::NextIn(BinaryOrder::Preorder) => {
                navigate!(parens, |parens| next_in_preorder(parens, *at))
            }
            Move::NextIn(BinaryOrder::Inorder) => {
                navigate!(parens, |parens| next_in_inorder(parens, *at))
            }
            Move::NextIn(BinaryOrder::Postorder) => {
                navigate!(parens, |parens| next_in_postorder(parens, *at))
            }
        };
        Self::new(self.tree, next?)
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

impl Subtree {
    #[inline(always)]
    fn has_left_child(self) -> bool {
        self.begin < self.root.rank
    }

    #[inline(always)]
    fn has_right_child(self) -> bool {
        self.root.rank + 1 < self.end
    }
}

#[inline(always)]
fn subtree_of<K: Kernel>(parens: Navigator<'_, K>, root: Point) -> Subtree {
    Subtree { root, begin: root.begin(parens), end: root.end(parens) }
}

/// The subtree of the nodes in `range`, whose root has the height `excess` and is what `search`
/// finds.
#[inline(always)]
fn child<K: Kernel>(
    parens: Navigator<'_, K>,
    Range { start: begin, end }: Range<usize>,
    excess: usize,
    search: impl FnOnce() -> Option<Point>,
) -> Option<Subtree> {
    let root = match end.checked_sub(begin)? {
        0..WIDE_SUBTREE => search()?,
        _ => Point { rank: parens.lowest(begin, end - 1), excess },
    };
    Some(Subtree { root, begin, end })
}

#[inline(always)]
fn left_child<K: Kernel>(parens: Navigator<'_, K>, at: Subtree) -> Option<Subtree> {
    child(
        parens,
        at.begin..at.root.rank,
        at.root.excess,
        #[inline(always)]
        || formulas::left_child(parens, at),
    )
}

#[inline(always)]
fn right_child<K: Kernel>(parens: Navigator<'_, K>, at: Subtree) -> Option<Subtree> {
    let inside = at.root.inside();
    child(
        parens,
        inside.rank..at.end,
        inside.excess,
        #[inline(always)]
        || formulas::right_child(parens, at),
    )
}

/// The parent's subtree shares one end with its child's.
#[inline(always)]
fn parent<K: Kernel>(parens: Navigator<'_, K>, at: Subtree) -> Option<Subtree> {
    let root = formulas::parent(parens, at)?;
    Some(match root.rank > at.root.rank {
        true => Subtree { root, end: root.end(parens), ..at },
        false => Subtree { root, begin: root.begin(parens), ..at },
    })
}

#[inline(always)]
fn next_in_preorder<K: Kernel>(parens: Navigator<'_, K>, at: Subtree) -> Option<Subtree> {
    if at.has_left_child() {
        return left_child(parens, at);
    }
    // A node without a right child is followed in inorder by the ancestor whose left subtree it
    // ends. So the first node from here on that has a right child is the one to go down from.
    match parens.parent_after(at.root) {
        Some(root) if root.rank >= parens.len => None,
        Some(root) => right_child(parens, Subtree { root, end: root.end(parens), ..at }),
        // A long way up is quicker by rank.
        None => outlined!(parens, |parens| {
            let rank = formulas::preorder(parens, at).wrapping_add(1);
            (rank < parens.len).then(
                #[inline(always)]
                || subtree_of(parens, parens.node_at_preorder(rank)),
            )
        }),
    }
}

/// Inorder is the order of the `(`.
#[inline(always)]
fn next_in_inorder<K: Kernel>(parens: Navigator<'_, K>, at: Subtree) -> Option<Subtree> {
    Some(subtree_of(parens, parens.next_open(at.root.inside())?))
}

/// Postorder is the order of the `)`.
#[inline(always)]
fn next_in_postorder<K: Kernel>(parens: Navigator<'_, K>, at: Subtree) -> Option<Subtree> {
    let close = parens.next_close(Point { rank: at.end, ..at.root })?;
    let root = Point { rank: close.rank.wrapping_sub(1), excess: close.excess.wrapping_sub(1) };
    Some(match close.rank.wrapping_sub(at.end) {
        0 => return parent(parens, at),
        // The parent, which has no right child; or else a leaf of its right subtree.
        1 => Subtree { root, begin: at.begin, end: close.rank },
        _ => Subtree { root, begin: root.rank, end: close.rank },
    })
}
