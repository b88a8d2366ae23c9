//! What the fuzz targets share: making arrays of bytes, and questioning trees.

use cartree::{BinaryTree, NONE, OrdinalOrder, OrdinalTree};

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

/// The queries, which use the directory, must agree with the export, which does not.
pub fn question_binary(tree: &BinaryTree) {
    let mut parents = vec![0; tree.len()];
    tree.export_parents(&mut parents).unwrap();
    for node in some_nodes(tree.len()) {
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
    for node in some_nodes(tree.len()).filter(|&node| node > 0) {
        let (parent, rank) = (parents[node], tree.child_rank(node).unwrap());
        assert_eq!((tree.parent(node), tree.child(parent, rank)), (Some(parent), Some(node)));
        assert_eq!(tree.next_sibling(node).is_none(), tree.degree(parent) == Some(rank + 1));
        assert_eq!(tree.lca(tree.leftmost_leaf(node).unwrap(), parent), Some(parent));
        let order = OrdinalOrder::PreorderRight;
        assert_eq!(tree.select(order, tree.rank(order, node).unwrap()), Some(node));
    }
}
