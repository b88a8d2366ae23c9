//! Cursors on both tree types.

use std::mem::MaybeUninit;

use bytemuck::{Pod, Zeroable};

use super::boundary::{answer, holds};
use super::queries::query_of;
use super::types::{CARTREE_PREORDER, binary_order, cartree_ordinal, cartree_tree, ordinal_order};
use crate::binary;
use crate::ordinal;
use crate::parens::Point;
use crate::{BinaryCursor, BinaryOrder, OrdinalCursor, Query};

/// Move: to the parent.
pub const CARTREE_TO_PARENT: u32 = 1;
/// Move, for binary trees: to the left child.
pub const CARTREE_TO_LEFT_CHILD: u32 = 2;
/// Move, for binary trees: to the right child.
pub const CARTREE_TO_RIGHT_CHILD: u32 = 3;
/// Move, for ordinal trees: to the first child.
pub const CARTREE_TO_FIRST_CHILD: u32 = 4;
/// Move, for ordinal trees: to the last child.
pub const CARTREE_TO_LAST_CHILD: u32 = 5;
/// Move, for ordinal trees: to the next sibling.
pub const CARTREE_TO_NEXT_SIBLING: u32 = 6;
/// Move, for ordinal trees: to the previous sibling.
pub const CARTREE_TO_PREVIOUS_SIBLING: u32 = 7;
/// Move, once an order is added to it: to the next node in that order, as in
/// `CARTREE_TO_NEXT_IN + CARTREE_PREORDER`.
pub const CARTREE_TO_NEXT_IN: u32 = 256;
const TO_NEXT_IN_PREORDER: u32 = CARTREE_TO_NEXT_IN + CARTREE_PREORDER;

/// A place in a tree: plain data that the caller copies freely and never frees. A query by rank
/// must first find its node among the parentheses; a cursor remembers that place.
///
/// A cursor that is uninitialised, or belongs to another tree, gives false or some node of the tree
/// that it is used with, and never a bad read.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct cartree_cursor {
    /// The node that it is at. Read it, but do not set it.
    pub node: usize,
    /// The library's own.
    pub state: [usize; 3],
}

impl cartree_cursor {
    fn of_binary(cursor: BinaryCursor<'_>) -> Self {
        bytemuck::cast(cursor.at)
    }

    fn of_ordinal(cursor: OrdinalCursor<'_>) -> Self {
        Self { node: cursor.node(), state: [cursor.depth(), 0, 0] }
    }

    fn in_binary<'a>(&self, tree: &'a cartree_tree) -> Option<BinaryCursor<'a>> {
        BinaryCursor::new(&tree.0, bytemuck::cast(*self))
    }

    fn in_ordinal<'a>(&self, tree: &'a cartree_ordinal) -> Option<OrdinalCursor<'a>> {
        OrdinalCursor::new(&tree.0, Point { rank: self.node, excess: self.state[0] })
    }
}

#[inline(always)]
fn ordinal_move(number: u32) -> Option<ordinal::Move> {
    Some(match number {
        CARTREE_TO_PARENT => ordinal::Move::Parent,
        CARTREE_TO_FIRST_CHILD => ordinal::Move::FirstChild,
        CARTREE_TO_LAST_CHILD => ordinal::Move::LastChild,
        CARTREE_TO_NEXT_SIBLING => ordinal::Move::NextSibling,
        CARTREE_TO_PREVIOUS_SIBLING => ordinal::Move::PreviousSibling,
        _ => ordinal::Move::NextIn(ordinal_order(number.checked_sub(CARTREE_TO_NEXT_IN)?)?),
    })
}

/// Runs a call that sets a cursor, and tells whether it did.
#[inline(always)]
fn sets<T>(tree: Option<&T>, work: impl FnOnce(&T) -> Option<()>) -> bool {
    holds(tree, |tree| work(tree).is_some())
}

/// Asks a cursor that may be a stray one, whose answer the caller may yet use as an index.
#[inline(always)]
fn possible_answer(
    len: usize,
    query: u32,
    ask: impl FnOnce(Query) -> Option<usize>,
) -> Option<usize> {
    let query = query_of(query).ok()?;
    let bound = match query {
        Query::SubtreeEnd | Query::SubtreeSize | Query::LeafCount => len + 1,
        Query::Position => 2 * len,
        _ => len,
    };
    ask(query).filter(|&answer| answer < bound)
}

/// Sets `*cursor` to `node`.
///
/// False for a node out of bounds, and the cursor is left as it was. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_cursor_at(
    tree: Option<&cartree_tree>,
    node: usize,
    cursor: Option<&mut MaybeUninit<cartree_cursor>>,
) -> bool {
    sets(tree, |tree| {
        cursor?.write(cartree_cursor::of_binary(tree.0.cursor_at(node)?));
        Some(())
    })
}

/// Moves `*cursor` by one of the `CARTREE_TO_` constants.
///
/// False where there is no such node or no such move, and the cursor is left as it was. Thread-safe
/// for different cursors. Mostly a few instructions; at worst as the query of the same name.
#[unsafe(no_mangle)]
pub extern "C" fn cartree_cursor_move(
    tree: Option<&cartree_tree>,
    cursor: Option<&mut cartree_cursor>,
    r#move: u32,
) -> bool {
    let Some(at) = cursor.map(bytemuck::cast_mut) else { return false };
    // Naming each move here lets it be compiled for itself.
    holds(tree, |cartree_tree(tree)| match r#move {
        CARTREE_TO_LEFT_CHILD => tree.step(at, binary::Move::LeftChild),
        CARTREE_TO_RIGHT_CHILD => tree.step(at, binary::Move::RightChild),
        CARTREE_TO_PARENT => tree.step(at, binary::Move::Parent),
        TO_NEXT_IN_PREORDER => tree.step(at, binary::Move::NextIn(BinaryOrder::Preorder)),
        _ => binary_order(r#move.wrapping_sub(CARTREE_TO_NEXT_IN))
            .is_ok_and(|order| tree.step(at, binary::Move::NextIn(order))),
    })
}

/// The answer to one of the `CARTREE_QUERY_` constants for the cursor's node. A cursor already knows
/// the begin, end and size of its subtree.
///
/// `CARTREE_NONE` where there is no answer or no such query. Thread-safe. O(1) for what it knows,
/// and else O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_cursor_query(
    tree: Option<&cartree_tree>,
    cursor: Option<&cartree_cursor>,
    query: u32,
) -> usize {
    answer(tree, |tree| {
        possible_answer(tree.0.len(), query, |query| cursor?.in_binary(tree)?.query(query))
    })
}

/// As `cartree_cursor_at` in errors, threads and cost.
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_cursor_at(
    tree: Option<&cartree_ordinal>,
    node: usize,
    cursor: Option<&mut MaybeUninit<cartree_cursor>>,
) -> bool {
    sets(tree, |tree| {
        cursor?.write(cartree_cursor::of_ordinal(tree.0.cursor_at(node)?));
        Some(())
    })
}

/// As `cartree_cursor_move` in errors, threads and cost.
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_cursor_move(
    tree: Option<&cartree_ordinal>,
    cursor: Option<&mut cartree_cursor>,
    r#move: u32,
) -> bool {
    sets(tree, |tree| {
        let cursor = cursor?;
        *cursor =
            cartree_cursor::of_ordinal(cursor.in_ordinal(tree)?.moved(ordinal_move(r#move)?)?);
        Some(())
    })
}

/// As `cartree_cursor_query` in errors, threads and cost. This cursor already knows its depth and
/// its position, and the end of its subtree is one search away.
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_cursor_query(
    tree: Option<&cartree_ordinal>,
    cursor: Option<&cartree_cursor>,
    query: u32,
) -> usize {
    answer(tree, |tree| {
        possible_answer(tree.0.len(), query, |query| cursor?.in_ordinal(tree)?.query(query))
    })
}
