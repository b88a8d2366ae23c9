//! What the fuzz targets share: making arrays of bytes, and questioning trees.

use cartree::{
    BinaryCursor, BinaryOrder, BinaryTree, NONE, OrdinalCursor, OrdinalOrder, OrdinalTree, Query,
};

const MOST_VALUES: usize = 140_000;
const MOST_QUESTIONS: usize = 24;

/// Each triple of bytes is a ramp, so that a short input reaches across superblocks and threads.
pub fn ramps(recipe: &[u8]) -> Vec<i32> {
    let mut values = Vec::new();
    for &[start, slope, len] in recipe.as_chunks().0 {
        let len = if len < 250 { usize::from(len % 16) + 1 } else { 33 << (2 * (len - 250)) };
        let ramp = (0..len as i32).map(|i| i32::from(start) * 64 + i * i32::from(slope as i8 >> 4));
        values.extend(ramp.take(MOST_VALUES - values.len()));
    }
    values
}

fn some_nodes(len: usize) -> impl Iterator<Item = usize> {
    (0..len).rev().step_by(len / MOST_QUESTIONS + 1)
}

/// A batch of parents must agree with their export, and have none for a node out of bounds.
fn check_batch(parents: &[usize], batch: impl Fn(&[usize], &mut [usize]) -> cartree::Result<()>) {
    let nodes: Vec<_> = some_nodes(parents.len() + 1).collect();
    let mut out = vec![0; nodes.len()];
    batch(&nodes, &mut out).unwrap();
    assert!(nodes.iter().map(|&node| parents.get(node).unwrap_or(&NONE)).eq(&out));
}

/// Each move must reach the node that a query by rank gives, and know that node's subtree.
fn check_binary_cursor(tree: &BinaryTree, node: usize) {
    let cursor = tree.cursor_at(node).unwrap();
    let moves = [
        (cursor.parent(), tree.parent(node)),
        (cursor.left_child(), tree.left_child(node)),
        (cursor.right_child(), tree.right_child(node)),
        (
            cursor.next_in(BinaryOrder::Preorder),
            tree.node_at_preorder(tree.preorder(node).unwrap() + 1),
        ),
        (cursor.next_in(BinaryOrder::Inorder), Some(node + 1).filter(|&next| next < tree.len())),
        (
            cursor.next_in(BinaryOrder::Postorder),
            tree.node_at_postorder(tree.postorder(node).unwrap() + 1),
        ),
    ];
    for (moved, expected) in moves {
        assert_eq!(moved.map(BinaryCursor::node), expected);
        assert_eq!(
            moved.map(BinaryCursor::subtree_range),
            expected.and_then(|node| tree.subtree_range(node))
        );
    }
    assert_eq!(cursor.query(Query::Depth), tree.depth(node));
}

/// Each move must reach the node that a query by rank gives, and know that node's depth.
fn check_ordinal_cursor(tree: &OrdinalTree, node: usize) {
    use OrdinalOrder::*;
    let cursor = tree.cursor_at(node).unwrap();
    let moves = [
        (cursor.parent(), tree.parent(node)),
        (cursor.first_child(), tree.first_child(node)),
        (cursor.last_child(), tree.last_child(node)),
        (cursor.next_sibling(), tree.next_sibling(node)),
        (cursor.previous_sibling(), tree.previous_sibling(node)),
    ];
    let onward = [Preorder, Postorder, PreorderRight, PostorderRight].map(|order| {
        (cursor.next_in(order), tree.select(order, tree.rank(order, node).unwrap() + 1))
    });
    for (moved, expected) in moves.into_iter().chain(onward) {
        assert_eq!(moved.map(OrdinalCursor::node), expected);
        assert_eq!(moved.map(OrdinalCursor::depth), expected.and_then(|node| tree.depth(node)));
    }
}

/// The queries, which use the directory, must agree with the export, which does not.
pub fn question_binary(tree: &BinaryTree) {
    let mut parents = vec![0; tree.len()];
    tree.export_parents(&mut parents).unwrap();
    check_batch(&parents, |nodes, out| tree.query_batch(Query::Parent, nodes, out));
    for node in some_nodes(tree.len()) {
        check_binary_cursor(tree, node);
        let parent = Some(parents[node]).filter(|&parent| parent != NONE);
        assert_eq!(tree.parent(node), parent);
        assert_eq!(
            tree.depth(node),
            Some(parent.map_or(0, |parent| tree.depth(parent).unwrap() + 1))
        );
        assert_eq!(tree.rmq(tree.subtree_range(node).unwrap()), Some(node));
        assert_eq!(tree.node_at_preorder(tree.preorder(node).unwrap()), Some(node));
        assert_eq!(tree.node_at_postorder(tree.postorder(node).unwrap()), Some(node));
        for child in [tree.left_child(node), tree.right_child(node)].into_iter().flatten() {
            assert_eq!(parents[child], node);
        }
    }
}

/// As [`question_binary`].
pub fn question_ordinal(tree: &OrdinalTree) {
    let mut parents = vec![0; tree.len()];
    tree.export_parents(&mut parents).unwrap();
    check_batch(&parents, |nodes, out| tree.query_batch(Query::Parent, nodes, out));
    for node in some_nodes(tree.len()).filter(|&node| node > 0) {
        check_ordinal_cursor(tree, node);
        let (parent, rank) = (parents[node], tree.child_rank(node).unwrap());
        assert_eq!((tree.parent(node), tree.child(parent, rank)), (Some(parent), Some(node)));
        assert_eq!(tree.next_sibling(node).is_none(), tree.degree(parent) == Some(rank + 1));
        assert_eq!(tree.lca(tree.leftmost_leaf(node).unwrap(), parent), Some(parent));
        let (first, count) = (tree.leaf_rank(node).unwrap(), tree.leaf_count(node).unwrap());
        assert_eq!(tree.leaf_select(first), tree.leftmost_leaf(node));
        assert_eq!(tree.leaf_select(first + count - 1), tree.rightmost_leaf(node));
        assert!(tree.height(node) < tree.height(parent));
        let back = match tree.level_next(node) {
            Some(next) => tree.level_previous(next),
            None => tree.level_last(tree.depth(node).unwrap()),
        };
        assert_eq!(back, Some(node));
        let order = OrdinalOrder::PreorderRight;
        assert_eq!(tree.select(order, tree.rank(order, node).unwrap()), Some(node));
    }
}
