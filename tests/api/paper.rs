//! The paper's Tables 2 to 5 and its theorems, with their errata corrected.

use cartree::OrdinalOrder::{Postorder, PostorderRight, Preorder, PreorderRight};
use cartree::Transformation::{T1, T2, T3, T4};
use cartree::{BinaryTree, Encoding, OrdinalTree, Transformation};
use proptest::prelude::*;

use crate::pointer_tree::{BINARY_SHAPES, Binary, pairs, subjects};

/// A binary tree's operations by the paper's pseudocode, on nodes of the ordinal tree.
struct Tables(OrdinalTree, Transformation);

impl Tables {
    fn inorder(&self, u: usize) -> Option<usize> {
        match self.1 {
            T1 => self.0.rank(Postorder, u),
            T2 => self.0.rank(PostorderRight, u),
            T3 => Some(self.0.rank(PreorderRight, u)? - 1),
            T4 => Some(self.0.rank(Preorder, u)? - 1),
        }
    }

    /// Preorder under τ1 and τ2, postorder under τ3 and τ4.
    fn other_order(&self, u: usize) -> Option<usize> {
        match self.1 {
            T1 => Some(self.0.rank(Preorder, u)? - 1),
            T2 => Some(self.0.rank(PreorderRight, u)? - 1),
            T3 => self.0.rank(PostorderRight, u),
            T4 => self.0.rank(Postorder, u),
        }
    }

    fn children(&self, u: usize) -> [Option<usize>; 2] {
        let last_child =
            self.0.degree(u).and_then(|degree| self.0.child(u, degree.checked_sub(1)?));
        match self.1 {
            T1 => [self.0.child(u, 0), self.0.next_sibling(u)],
            T2 => [last_child, self.0.previous_sibling(u)],
            T3 => [self.0.next_sibling(u), self.0.child(u, 0)],
            T4 => [self.0.previous_sibling(u), last_child],
        }
    }

    fn parent(&self, u: usize) -> Option<usize> {
        let sibling = match self.1 {
            T1 | T3 => self.0.previous_sibling(u),
            T2 | T4 => self.0.next_sibling(u),
        };
        sibling.or(self.0.parent(u)).filter(|&parent| parent != 0)
    }

    fn subtree_size(&self, u: usize) -> Option<usize> {
        let (tree, parent) = (&self.0, self.0.parent(u)?);
        let (leftmost, rightmost) = (tree.leftmost_leaf(parent)?, tree.rightmost_leaf(parent)?);
        Some(
            1 + match self.1 {
                T1 => tree.rank(Preorder, rightmost)? - tree.rank(Preorder, u)?,
                T2 => tree.rank(PreorderRight, leftmost)? - tree.rank(PreorderRight, u)?,
                T3 => tree.rank(PostorderRight, u)? - tree.rank(PostorderRight, rightmost)?,
                T4 => tree.rank(Postorder, u)? - tree.rank(Postorder, leftmost)?,
            },
        )
    }

    fn lca(&self, a: usize, b: usize) -> Option<usize> {
        let order = if matches!(self.1, T1 | T3) { Preorder } else { PreorderRight };
        let u = [a, b].into_iter().min_by_key(|&node| self.0.rank(order, node))?;
        let lca = self.0.lca(a, b)?;
        if lca == u || Some(lca) == self.0.parent(u) {
            return Some(u);
        }
        self.0.level_ancestor(u, self.0.depth(u)? - (self.0.depth(lca)? + 1))
    }
}

#[test]
fn tables_2_to_5() {
    for oracle in subjects() {
        for transformation in Transformation::ALL {
            let tree = oracle.build(transformation);
            let tables = Tables(oracle.transform(transformation).build(), transformation);
            let binary = |u: Option<usize>| tables.inorder(u?);
            for u in 1..=tree.len() {
                let node = tables.inorder(u).unwrap();
                let has_preorder = matches!(transformation, T1 | T2);
                let other = if has_preorder { tree.preorder(node) } else { tree.postorder(node) };
                assert_eq!(other, tables.other_order(u));
                assert_eq!(
                    [tree.left_child(node), tree.right_child(node)],
                    tables.children(u).map(binary)
                );
                assert_eq!(tree.parent(node), binary(tables.parent(u)));
                assert_eq!(tree.subtree_size(node), tables.subtree_size(u));
            }
            for (u, v) in pairs(tree.len()).into_iter().map(|(u, v)| (u + 1, v + 1)) {
                let (a, b) = (tables.inorder(u).unwrap(), tables.inorder(v).unwrap());
                assert_eq!(tree.lca(a, b), binary(tables.lca(u, v)));
            }
        }
    }
}

fn reverse(text: &str) -> String {
    text.chars().rev().map(|parenthesis| if parenthesis == '(' { ')' } else { '(' }).collect()
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn equivalence_theorems(shape in prop::sample::select(&BINARY_SHAPES[..]), len in 0..300usize, seed: u64) {
        let oracle = Binary::of_shape(shape, len, &mut fastrand::Rng::with_seed(seed));
        let text = |t, encoding| oracle.transform(t).build().encode(encoding).unwrap().to_string();
        for (t, mirrored) in [(T1, T2), (T3, T4)] {
            prop_assert_eq!(text(t, Encoding::Bp), reverse(&text(mirrored, Encoding::Bp)));
            prop_assert_eq!(text(t, Encoding::Dfuds), text(mirrored, Encoding::DfudsRightToLeft));
        }
        prop_assert_eq!(text(T1, Encoding::Bp), text(T4, Encoding::Dfuds));
        prop_assert_eq!(text(T3, Encoding::Bp), text(T2, Encoding::Dfuds));
        prop_assert_eq!(text(T1, Encoding::Bp), format!("({}", oracle.zaks()));
        prop_assert_eq!(text(T1, Encoding::Pods), text(T4, Encoding::Bp));
    }
}

#[test]
fn theorem_2_4_as_printed_is_false() {
    let tree = BinaryTree::cartesian(&[2, 1, 3]).unwrap();
    assert_ne!(
        tree.encode_as(T2, Encoding::Bp).unwrap(),
        tree.encode_as(T3, Encoding::Dfuds).unwrap()
    );
}
