//! Queries on ordinal trees.

use super::boundary::{answer, guard, holds};
use super::pointers::{output, required};
use super::status::cartree_status;
use super::types::{cartree_ordinal, ordinal_order};

/// Frees a tree, and unmaps its file if it has one. NULL is allowed.
///
/// Takes ownership. Never fails. No other thread may be using the tree. Costs one release of
/// memory.
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_free(tree: Option<Box<cartree_ordinal>>) {
    drop(tree);
}

/// The number of nodes.
///
/// `CARTREE_NONE` for NULL. Thread-safe. O(1).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_len(tree: Option<&cartree_ordinal>) -> usize {
    answer(tree, |tree| Some(tree.0.len()))
}

/// The size of everything that queries need, whether owned, mapped or borrowed.
///
/// `CARTREE_NONE` for NULL. Thread-safe. O(1).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_size_in_bytes(tree: Option<&cartree_ordinal>) -> usize {
    answer(tree, |tree| Some(tree.0.size_in_bytes()))
}

/// The root, which is 0.
///
/// `CARTREE_NONE` if the tree is empty. Thread-safe. O(1).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_root(tree: Option<&cartree_ordinal>) -> usize {
    answer(tree, |tree| tree.0.root())
}

/// The parent.
///
/// `CARTREE_NONE` for the root. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_parent(tree: Option<&cartree_ordinal>, node: usize) -> usize {
    answer(tree, |tree| tree.0.parent(node))
}

/// The first child.
///
/// `CARTREE_NONE` for a leaf. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_first_child(
    tree: Option<&cartree_ordinal>,
    node: usize,
) -> usize {
    answer(tree, |tree| tree.0.first_child(node))
}

/// The last child.
///
/// `CARTREE_NONE` for a leaf. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_last_child(tree: Option<&cartree_ordinal>, node: usize) -> usize {
    answer(tree, |tree| tree.0.last_child(node))
}

/// The next sibling.
///
/// `CARTREE_NONE` if there is none. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_next_sibling(
    tree: Option<&cartree_ordinal>,
    node: usize,
) -> usize {
    answer(tree, |tree| tree.0.next_sibling(node))
}

/// The previous sibling.
///
/// `CARTREE_NONE` if there is none. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_previous_sibling(
    tree: Option<&cartree_ordinal>,
    node: usize,
) -> usize {
    answer(tree, |tree| tree.0.previous_sibling(node))
}

/// The number of children. They are not visited one by one.
///
/// `CARTREE_NONE` for a node out of bounds. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_degree(tree: Option<&cartree_ordinal>, node: usize) -> usize {
    answer(tree, |tree| tree.0.degree(node))
}

/// The number of siblings before `node`; 0 for the root.
///
/// `CARTREE_NONE` for a node out of bounds. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_child_rank(tree: Option<&cartree_ordinal>, node: usize) -> usize {
    answer(tree, |tree| tree.0.child_rank(node))
}

/// The number of edges up to the root.
///
/// `CARTREE_NONE` for a node out of bounds. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_depth(tree: Option<&cartree_ordinal>, node: usize) -> usize {
    answer(tree, |tree| tree.0.depth(node))
}

/// The number of nodes in the subtree, `node` included. They are the nodes from `node` on.
///
/// `CARTREE_NONE` for a node out of bounds. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_subtree_size(
    tree: Option<&cartree_ordinal>,
    node: usize,
) -> usize {
    answer(tree, |tree| tree.0.subtree_size(node))
}

/// The first leaf of the subtree.
///
/// `CARTREE_NONE` for a node out of bounds. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_leftmost_leaf(
    tree: Option<&cartree_ordinal>,
    node: usize,
) -> usize {
    answer(tree, |tree| tree.0.leftmost_leaf(node))
}

/// The last leaf of the subtree.
///
/// `CARTREE_NONE` for a node out of bounds. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_rightmost_leaf(
    tree: Option<&cartree_ordinal>,
    node: usize,
) -> usize {
    answer(tree, |tree| tree.0.rightmost_leaf(node))
}

/// The child that has `index` siblings before it.
///
/// `CARTREE_NONE` if there is none. Thread-safe. O(log n) for any degree.
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_child(
    tree: Option<&cartree_ordinal>,
    node: usize,
    index: usize,
) -> usize {
    answer(tree, |tree| tree.0.child(node, index))
}

/// The ancestor `distance` edges up; `node` itself for 0.
///
/// `CARTREE_NONE` above the root. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_level_ancestor(
    tree: Option<&cartree_ordinal>,
    node: usize,
    distance: usize,
) -> usize {
    answer(tree, |tree| tree.0.level_ancestor(node, distance))
}

/// The lowest common ancestor of two nodes, in either order.
///
/// `CARTREE_NONE` for a node out of bounds. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_lca(tree: Option<&cartree_ordinal>, a: usize, b: usize) -> usize {
    answer(tree, |tree| tree.0.lca(a, b))
}

/// How many nodes come before `node` in `order`: `CARTREE_PREORDER`, `CARTREE_POSTORDER`,
/// `CARTREE_PREORDER_RIGHT` or `CARTREE_POSTORDER_RIGHT`.
///
/// `CARTREE_NONE` for a node out of bounds or an unknown order. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_rank(
    tree: Option<&cartree_ordinal>,
    order: u32,
    node: usize,
) -> usize {
    answer(tree, |tree| tree.0.rank(ordinal_order(order)?, node))
}

/// The node that `rank` others come before in `order`.
///
/// `CARTREE_NONE` for a rank out of bounds or an unknown order. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_select(
    tree: Option<&cartree_ordinal>,
    order: u32,
    rank: usize,
) -> usize {
    answer(tree, |tree| tree.0.select(ordinal_order(order)?, rank))
}

/// Whether `node` has no children.
///
/// False for a node out of bounds. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_is_leaf(tree: Option<&cartree_ordinal>, node: usize) -> bool {
    holds(tree, |tree| tree.0.is_leaf(node))
}

/// Whether `node` lies in the subtree of `ancestor`. A node is its own ancestor.
///
/// False for a node out of bounds. Thread-safe. O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_ordinal_is_ancestor(
    tree: Option<&cartree_ordinal>,
    ancestor: usize,
    node: usize,
) -> bool {
    holds(tree, |tree| tree.0.is_ancestor(ancestor, node))
}

/// Writes each node's parent to `parents`, and `CARTREE_NONE` for the root.
///
/// Fails with `CARTREE_ERROR_BUFFER_TOO_SMALL` if `capacity` is less than n. Thread-safe. O(n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_ordinal_export_parents(
    tree: Option<&cartree_ordinal>,
    parents: *mut usize,
    capacity: usize,
) -> cartree_status {
    guard(|| {
        // SAFETY: the header's conventions for arrays.
        let parents = unsafe { output("parents", parents, capacity) }?;
        Ok(required("tree", tree)?.0.export_parents(parents)?)
    })
}
