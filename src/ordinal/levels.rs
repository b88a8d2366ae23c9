//! Heights and levels of an ordinal tree. A *level* is all the nodes of one depth, from left to right.
//!
//! The excess is d + 1 just inside a node of depth d. So the next node of that level is where the
//! excess next rises to d + 1, and the previous one encloses the place where it last was that high.

use super::OrdinalTree;
use crate::kernel::Kernel;
use crate::parens::{Highs, Navigator, Point};
use crate::query::Query;

impl OrdinalTree {
    /// The number of edges down to the deepest leaf of the subtree; 0 for a leaf.
    ///
    /// The first question about heights or levels makes a [side directory](Self#side-directories).
    pub fn height(&self, node: usize) -> Option<usize> {
        self.query(Query::Height, node)
    }

    /// The next node of the same depth, if there is one.
    ///
    /// ```
    /// use cartree::{Encoding, OrdinalTree};
    ///
    /// let tree = OrdinalTree::parse("((())()(()()))", Encoding::Bp)?;
    /// let level = std::iter::successors(tree.level_first(2), |&node| tree.level_next(node));
    /// assert_eq!(level.collect::<Vec<_>>(), [2, 5, 6]);
    /// # Ok::<(), cartree::Error>(())
    /// ```
    pub fn level_next(&self, node: usize) -> Option<usize> {
        self.query(Query::LevelNext, node)
    }

    /// The previous node of the same depth, if there is one.
    pub fn level_previous(&self, node: usize) -> Option<usize> {
        self.query(Query::LevelPrevious, node)
    }

    /// The first node of this depth, if the tree is that deep.
    pub fn level_first(&self, depth: usize) -> Option<usize> {
        self.query(Query::LevelFirst, depth)
    }

    /// The last node of this depth, if the tree is that deep.
    pub fn level_last(&self, depth: usize) -> Option<usize> {
        self.query(Query::LevelLast, depth)
    }
}

/// The answer to a question about the height or the level of one node.
#[inline(always)]
pub(super) fn answer<K: Kernel>(
    parens: Navigator<'_, K>,
    highs: &Highs,
    query: Query,
    node: Point,
) -> Option<usize> {
    let inside = node.inside();
    match query {
        Query::Height => {
            parens.high(highs, inside, parens.close_of(node)).checked_sub(inside.excess)
        }
        Query::LevelNext => first_after(parens, highs, parens.after(node), inside.excess),
        Query::LevelPrevious => last_before(parens, highs, node, inside.excess),
        _ => None,
    }
}

/// The first or the last node of a level.
#[inline(always)]
pub(super) fn end_of_level<K: Kernel>(
    parens: Navigator<'_, K>,
    highs: &Highs,
    query: Query,
    depth: usize,
) -> Option<usize> {
    let inside = depth.checked_add(1)?;
    if inside > parens.len {
        return None;
    }
    match query {
        Query::LevelFirst => first_after(parens, highs, Point { rank: 0, excess: 0 }, inside),
        Query::LevelLast => {
            last_before(parens, highs, Point { rank: parens.len, excess: 0 }, inside)
        }
        _ => None,
    }
}

/// The first node after `from` with the excess `inside` just inside it.
#[inline(always)]
fn first_after<K: Kernel>(
    parens: Navigator<'_, K>,
    highs: &Highs,
    from: Point,
    inside: usize,
) -> Option<usize> {
    parens.rise_after(highs, from, inside)?.rank.checked_sub(1)
}

/// The last such node before `from`.
#[inline(always)]
fn last_before<K: Kernel>(
    parens: Navigator<'_, K>,
    highs: &Highs,
    from: Point,
    inside: usize,
) -> Option<usize> {
    Some(parens.enclosing(parens.rise_before(highs, from, inside)?)?.rank)
}
