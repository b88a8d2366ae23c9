//! Leaves, heights and levels against pointer trees.

use cartree::{Encoding, NONE, OrdinalTree, Query, Stored, Transformation};
use fastrand::Rng;

use crate::pointer_tree::{BINARY_SHAPES, Binary, Link, Ordinal, plain, subjects};

type Method = fn(&OrdinalTree, usize) -> Option<usize>;

/// Each query with its method, and its answer to the arguments from 0 on.
fn answers(oracle: &Ordinal) -> [(Query, Method, Vec<Link>); 8] {
    let some = |numbers: Vec<usize>| numbers.into_iter().map(Some).collect();
    let len = oracle.len();
    let leaves: Vec<_> = (0..len).filter(|&node| oracle.children[node].is_empty()).collect();
    let ranks = (0..len).map(|node| leaves.partition_point(|&leaf| leaf < node)).collect();
    let counts = oracle.fold(|_, below| below.iter().sum::<usize>().max(1));
    let heights = oracle.fold(|_, below| below.iter().max().map_or(0, |height| height + 1));

    let (mut first, mut last): (Vec<Link>, Vec<Link>) = (vec![None; len], vec![None; len]);
    let (mut next, mut previous) = (vec![None; len], vec![None; len]);
    for (node, depth) in oracle.depths().into_iter().enumerate() {
        first[depth].get_or_insert(node);
        previous[node] = last[depth].replace(node);
        previous[node].inspect(|&before| next[before] = Some(node));
    }
    [
        (Query::LeafRank, OrdinalTree::leaf_rank, some(ranks)),
        (Query::LeafCount, OrdinalTree::leaf_count, some(counts)),
        (Query::LeafSelect, OrdinalTree::leaf_select, some(leaves)),
        (Query::Height, OrdinalTree::height, some(heights)),
        (Query::LevelNext, OrdinalTree::level_next, next),
        (Query::LevelPrevious, OrdinalTree::level_previous, previous),
        (Query::LevelFirst, OrdinalTree::level_first, first),
        (Query::LevelLast, OrdinalTree::level_last, last),
    ]
}

/// The ids of `oracle` are preorder ranks.
pub fn check(tree: &OrdinalTree, oracle: &Ordinal) {
    let mut arguments: Vec<_> = (0..oracle.len() + 2).chain([NONE]).collect();
    Rng::with_seed(50).shuffle(&mut arguments);
    for (query, method, answers) in answers(oracle) {
        let expected: Vec<_> =
            arguments.iter().map(|&at| *answers.get(at).unwrap_or(&None)).collect();
        let mut out = vec![0; arguments.len()];
        tree.query_batch(query, &arguments, &mut out).unwrap();
        assert!(out == plain(&expected), "{query:?} in a batch, of {} nodes", oracle.len());

        let takes_node = !matches!(query, Query::LeafSelect | Query::LevelFirst | Query::LevelLast);
        for (&argument, &expected) in arguments.iter().zip(&expected).take(3000) {
            assert_eq!(method(tree, argument), expected, "{query:?} of {argument}");
            let by_cursor = tree.cursor_at(argument).and_then(|cursor| cursor.query(query));
            assert_eq!(by_cursor, expected.filter(|_| takes_node), "{query:?} at {argument}");
        }
    }
}

#[test]
fn every_small_tree_and_the_large_shapes() {
    for binary in subjects() {
        for oracle in [binary.transform(Transformation::T4), binary.unsided()] {
            let oracle = oracle.renumbered();
            check(&oracle.build(), &oracle);
        }
    }
}

/// Paths of any length side by side: levels that skip blocks and superblocks, and few leaves.
#[test]
fn brooms_whose_ends_meet_the_edges_of_blocks() {
    let mut rng = Rng::with_seed(51);
    for len in [511, 512, 513, 16_383, 16_384, 16_385, 300_000] {
        let mut children = vec![Vec::new(); len];
        let mut start = 1;
        while start < len {
            let longest = 1 << rng.u32(..17);
            let end = len.min(start + rng.usize(1..=longest));
            children[0].push(start);
            (start + 1..end).for_each(|node| children[node - 1].push(node));
            start = end;
        }
        let oracle = Ordinal { root: Some(0), children };
        check(&oracle.build(), &oracle);
    }
}

#[test]
fn only_a_tree_that_is_asked_pays_and_then_under_a_tenth_of_a_bit() {
    // A star has the most leaves, and this length leaves the most room unused among the highs.
    let len = 64 * 16_384;
    let tree = OrdinalTree::parse(format!("({})", "()".repeat(len - 1)), Encoding::Bp).unwrap();
    let (size, bytes) = (tree.size_in_bytes(), tree.to_bytes().unwrap());
    assert_eq!((tree.lca(5, 9), tree.leftmost_leaf(0)), (Some(0), Some(1)));
    assert_eq!(tree.size_in_bytes(), size);
    assert_eq!(tree.leaf_count(0), Some(len - 1));
    let for_leaves = tree.size_in_bytes() - size;
    assert_eq!(tree.height(0), Some(1));
    let for_highs = tree.size_in_bytes() - size - for_leaves;
    for bytes in [for_leaves, for_highs] {
        assert!(0 < bytes && 8 * bytes < len / 20, "{bytes} bytes");
    }
    assert!(tree.to_bytes().unwrap() == bytes);
}

#[test]
fn threads_may_ask_first_together() {
    let binary = Binary::of_shape(BINARY_SHAPES[0], 100_000, &mut Rng::with_seed(52));
    let oracle = binary.transform(Transformation::T1).renumbered();
    let (tree, answers, start) = (oracle.build(), answers(&oracle), std::sync::Barrier::new(8));
    std::thread::scope(|scope| {
        for (_, method, answers) in &answers {
            scope.spawn(|| {
                start.wait();
                assert_eq!(method(&tree, 3), answers[3]);
            });
        }
    });
}
