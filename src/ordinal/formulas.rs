//! The operations of an ordinal tree: the paper's Table 1, and a few more.
//!
//! A node is given as the point before its `(`. A query by rank finds that by a select, and a
//! cursor is such a point.

use super::OrdinalOrder;
use crate::kernel::Kernel;
use crate::parens::{Navigator, Point};
use crate::query::Query;

/// A step from a node to another.
#[derive(Clone, Copy)]
pub(crate) enum Move {
    Parent,
    FirstChild,
    LastChild,
    NextSibling,
    PreviousSibling,
    NextIn(OrdinalOrder),
}

#[inline(always)]
pub(super) fn step<K: Kernel>(
    parens: Navigator<'_, K>,
    direction: Move,
    node: Point,
) -> Option<Point> {
    match direction {
        Move::Parent => parens.enclosing(node),
        Move::FirstChild => parens.first_child(node),
        Move::LastChild => parens.last_child(node),
        Move::NextSibling => parens.next_sibling(node),
        Move::PreviousSibling => parens.closed_before(node),
        // Preorder is the order of the `(` and postorder that of the `)`. From the right, each is
        // the other one backward.
        Move::NextIn(OrdinalOrder::Preorder) => parens.next_open(node.inside()),
        Move::NextIn(OrdinalOrder::Postorder) => {
            parens.enclosing(parens.next_close(parens.after(node))?)
        }
        Move::NextIn(OrdinalOrder::PreorderRight) => {
            parens.enclosing(parens.previous_close(parens.close_of(node))?)
        }
        Move::NextIn(OrdinalOrder::PostorderRight) => parens.previous_open(node),
    }
}

#[inline(always)]
fn degree<K: Kernel>(parens: Navigator<'_, K>, node: Point) -> Option<usize> {
    let Some(first) = parens.first_child(node) else { return Some(0) };
    Some(parens.siblings_before(first, parens.last_child(node)?).wrapping_add(1))
}

#[inline(always)]
pub(super) fn answer<K: Kernel>(
    parens: Navigator<'_, K>,
    query: Query,
    node: Point,
) -> Option<usize> {
    Some(match query {
        Query::Parent => step(parens, Move::Parent, node)?.rank,
        Query::FirstChild => step(parens, Move::FirstChild, node)?.rank,
        Query::LastChild => step(parens, Move::LastChild, node)?.rank,
        Query::NextSibling => step(parens, Move::NextSibling, node)?.rank,
        Query::PreviousSibling => step(parens, Move::PreviousSibling, node)?.rank,
        Query::Degree => degree(parens, node)?,
        Query::ChildRank => parens.siblings_before(parens.first_sibling(node), node),
        Query::Depth => node.excess,
        Query::Position => node.position(),
        Query::Preorder | Query::SubtreeBegin => node.rank,
        Query::Postorder => parens.close_of(node).closes(),
        Query::SubtreeEnd => parens.after(node).rank,
        Query::SubtreeSize => parens.after(node).rank.wrapping_sub(node.rank),
        Query::LeftmostLeaf => parens.next_close(node)?.rank.wrapping_sub(1),
        Query::RightmostLeaf => parens.after(node).rank.wrapping_sub(1),
        // The rest are for binary trees, or need a side directory.
        _ => return None,
    })
}
