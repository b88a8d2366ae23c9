//! Files of every released format, which every later release must open. Never change one.
//!
//! A new format version adds its own files: `CARTREE_ADD_GOLDEN=1` writes those that are missing.

use std::fs;

use cartree::{BinaryTree, FORMAT_VERSION, Options, OrdinalTree, Stored, Transformation};

use crate::arrays::{every_ordering, scan};
use crate::map;
use crate::pointer_tree::Binary;

/// Three superblocks. The generator is spelled out so that no dependency can change it.
fn values() -> Vec<u32> {
    let states = std::iter::successors(Some(1u32), |x| {
        Some(x.wrapping_mul(1_664_525).wrapping_add(1_013_904_223))
    });
    states.zip(0..33_000).map(|(state, index)| (state >> 24) + index % 5000 / 8).collect()
}

fn oracle(options: Options) -> Binary {
    let values = values();
    Binary::by_splitting(values.len(), |begin, end, _| scan(&values, options, begin, end))
}

/// Checks that `tree` gives the current version's file, and opens the file of every version.
fn golden<T: Stored>(name: &str, tree: &T, check: impl Fn(&T)) {
    let path = |version| format!("tests/golden/v{version}-{name}.ctr");
    if std::env::var_os("CARTREE_ADD_GOLDEN").is_some()
        && !fs::exists(path(FORMAT_VERSION)).unwrap()
    {
        tree.save(path(FORMAT_VERSION)).unwrap();
    }
    assert!(
        fs::read(path(FORMAT_VERSION)).unwrap() == tree.to_bytes().unwrap(),
        "{name} has changed"
    );
    for version in 1..=FORMAT_VERSION {
        check(&T::load(path(version)).unwrap());
        check(&map::<T>(path(version)).unwrap());
    }
}

#[test]
fn cartesian_trees() {
    for (options, transformation) in every_ordering().into_iter().zip(Transformation::ALL) {
        let (options, oracle) = (options.with_transformation(transformation), oracle(options));
        let name = format!("cartesian-t{}", transformation as u32);
        golden(&name, &BinaryTree::cartesian_with(&values(), options).unwrap(), |tree| {
            assert_eq!(
                (tree.extremum(), tree.ties()),
                (Some(options.extremum), Some(options.ties))
            );
            assert_eq!(tree.transformation(), transformation);
            crate::binary::check(tree, &oracle);
        });
    }
}

#[test]
fn shapes() {
    for (name, len) in [("empty", 0), ("complete", 15)] {
        let binary = Binary::by_splitting(len, |begin, end, _| (begin + end) / 2);
        golden(name, &binary.build(Transformation::T4), |tree| {
            assert_eq!(tree.extremum(), None);
            crate::binary::check(tree, &binary);
        });
    }
    let ordinal = oracle(Options::new()).transform(Transformation::T1).renumbered();
    golden::<OrdinalTree>("ordinal", &ordinal.build(), |tree| {
        crate::ordinal::check(tree, &ordinal);
        crate::leaves::check(tree, &ordinal);
    });
}
