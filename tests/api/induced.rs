//! Induced trees against the common ancestors of all pairs.

use std::collections::BTreeSet;

use cartree::{NONE, OrdinalTree, Transformation};
use fastrand::Rng;

use crate::pointer_tree::{BINARY_SHAPES, Binary, Ordinal, lca};

/// The ids of `oracle` are preorder ranks.
fn check(oracle: &Ordinal, sets: impl Iterator<Item = Vec<usize>>) {
    let (tree, parents, depths) = (oracle.build(), oracle.parents(), oracle.depths());
    for nodes in sets {
        let pairs = nodes.iter().flat_map(|&a| nodes.iter().map(move |&b| (a, b)));
        let kept: BTreeSet<_> = pairs.map(|(a, b)| lca(&parents, &depths, a, b)).collect();
        let (small, original) = tree.induced(&nodes).unwrap();
        assert!(original.iter().eq(&kept));
        assert_eq!(small.len(), kept.len());
        for (node, &was) in original.iter().enumerate() {
            let mut ancestors = std::iter::successors(parents[was], |&above| parents[above]);
            let nearest = ancestors.find(|ancestor| kept.contains(ancestor));
            assert_eq!(small.parent(node).map(|parent| original[parent]), nearest);
        }
    }
}

#[test]
fn every_set_of_every_small_tree() {
    for binary in Binary::all(6) {
        let oracle = binary.transform(Transformation::T1).renumbered();
        let len = oracle.len();
        let members = |set: usize| (0..len).rev().filter(|node| set >> node & 1 == 1).collect();
        check(&oracle, (0..1 << len).map(members));
    }
}

#[test]
fn samples_of_large_trees_with_repeats() {
    let mut rng = Rng::with_seed(4);
    for shape in BINARY_SHAPES {
        let binary = Binary::of_shape(shape, 40_000, &mut rng);
        for oracle in [binary.unsided(), binary.transform(Transformation::T1)] {
            let sets = [40_000, 300, 8].map(|spread| {
                let first = rng.usize(..=40_000 - spread);
                (0..20).map(|_| first + rng.usize(..spread)).collect()
            });
            let oracle = oracle.renumbered();
            check(&oracle, sets.into_iter());
            let (tree, all) = (oracle.build(), Vec::from_iter(0..oracle.len()));
            assert!(tree.induced(&all).unwrap() == (tree, all));
        }
    }
}

#[test]
fn a_bad_node_is_named() {
    let (tree, _) = OrdinalTree::from_parents(&[NONE, 0, 0]).unwrap();
    let error = tree.induced(&[1, 3, 2]).unwrap_err();
    assert_eq!(error.to_string(), "there is no node 3: the tree has 3");
}
