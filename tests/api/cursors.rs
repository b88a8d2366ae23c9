//! Cursors and batches against pointer trees, by long random walks that mix every move.

use cartree::{
    BinaryCursor, BinaryOrder, BinaryTree, NONE, OrdinalCursor, OrdinalOrder, OrdinalTree, Query,
    Transformation,
};
use fastrand::Rng;

use crate::pointer_tree::{Binary, Link, Ordinal, inverse, lca, pairs, plain, subjects};

/// For each node, the one that follows it in `order`.
fn successors(order: &[usize]) -> Vec<Link> {
    inverse(order).iter().map(|&rank| order.get(rank + 1).copied()).collect()
}

fn numbers(numbers: impl IntoIterator<Item = usize>) -> Vec<Link> {
    numbers.into_iter().map(Some).collect()
}

/// A move of a cursor, and where it must lead from each node.
type Move<'a, C> = (&'a dyn Fn(C) -> Option<C>, &'a [Link]);

/// Walks from random nodes. Each move is made several times over, so that walks get far.
fn walk<C: Copy>(
    len: usize,
    cursor_at: impl Fn(usize) -> Option<C>,
    moves: &[Move<'_, C>],
    check: impl Fn(C, usize),
) {
    assert!(cursor_at(len).is_none() && cursor_at(NONE).is_none());
    let mut rng = Rng::with_seed(len as u64);
    for _ in 0..len.min(30) {
        let mut node = rng.usize(..len);
        let mut cursor = cursor_at(node).unwrap();
        check(cursor, node);
        for _ in 0..len.min(50) * 2 {
            let (step, expected) = moves[rng.usize(..moves.len())];
            for _ in 0..1 << rng.u32(..5) {
                let next = step(cursor);
                assert_eq!(next.is_some(), expected[node].is_some(), "from node {node} of {len}");
                (cursor, node) = next.zip(expected[node]).unwrap_or((cursor, node));
                check(cursor, node);
            }
        }
    }
}

/// Asks of every node, in random order and among bad ones.
fn check_batch(batch: impl Fn(&[usize], &mut [usize]) -> cartree::Result<()>, expected: &[Link]) {
    let mut nodes: Vec<_> = (0..expected.len() + 2).chain([NONE]).collect();
    Rng::with_seed(41).shuffle(&mut nodes);
    let mut out = vec![0; nodes.len()];
    batch(&nodes, &mut out).unwrap();
    let answers = plain(expected);
    assert!(nodes.iter().map(|&node| answers.get(node).unwrap_or(&NONE)).eq(&out));
}

fn check_binary(tree: &BinaryTree, oracle: &Binary) {
    let (len, unsided) = (oracle.len(), oracle.unsided());
    let (parents, sizes) = (unsided.parents(), unsided.sizes());
    let (preorder, postorder) = (unsided.preorder(), unsided.postorder());
    let begin = |node: usize| node - oracle.left[node].map_or(0, |left| sizes[left]);
    let answers = [
        (Query::Parent, parents.clone()),
        (Query::LeftChild, oracle.left.clone()),
        (Query::RightChild, oracle.right.clone()),
        (Query::SubtreeBegin, numbers((0..len).map(begin))),
        (Query::SubtreeEnd, numbers((0..len).map(|node| begin(node) + sizes[node]))),
        (Query::SubtreeSize, numbers(sizes.clone())),
        (Query::Depth, numbers(unsided.depths())),
        (Query::Preorder, numbers(inverse(&preorder))),
        (Query::Postorder, numbers(inverse(&postorder))),
    ];
    for (query, expected) in &answers {
        check_batch(|nodes, out| tree.query_batch(*query, nodes, out), expected);
    }
    walk::<BinaryCursor<'_>>(
        len,
        |node| tree.cursor_at(node),
        &[
            (&|at| at.parent(), &parents),
            (&|at| at.left_child(), &oracle.left),
            (&|at| at.right_child(), &oracle.right),
            (&|at| at.next_in(BinaryOrder::Preorder), &successors(&preorder)),
            (&|at| at.next_in(BinaryOrder::Inorder), &successors(&Vec::from_iter(0..len))),
            (&|at| at.next_in(BinaryOrder::Postorder), &successors(&postorder)),
        ],
        |at, node| {
            assert_eq!(
                (at.node(), at.subtree_range()),
                (node, begin(node)..begin(node) + sizes[node])
            );
            let (query, expected) = &answers[node % answers.len()];
            assert_eq!((at.query(*query), at.query(Query::Degree)), (expected[node], None));
        },
    );
}

fn check_ordinal(tree: &OrdinalTree, oracle: &Ordinal) {
    let (len, parents, depths, sizes) =
        (oracle.len(), oracle.parents(), oracle.depths(), oracle.sizes());
    let (mut next, mut previous, mut child_ranks) =
        (vec![None; len], vec![None; len], vec![0; len]);
    for pair in oracle.children.iter().flat_map(|children| children.windows(2)) {
        (next[pair[0]], previous[pair[1]]) = (Some(pair[1]), Some(pair[0]));
        child_ranks[pair[1]] = child_ranks[pair[0]] + 1;
    }
    let first: Vec<_> = oracle.children.iter().map(|children| children.first().copied()).collect();
    let last: Vec<_> = oracle.children.iter().map(|children| children.last().copied()).collect();
    let events = oracle.events().into_iter().enumerate();
    let positions: Vec<_> =
        events.filter_map(|(position, (_, opens))| opens.then_some(position)).collect();
    let answers = [
        (Query::Parent, parents.clone()),
        (Query::FirstChild, first.clone()),
        (Query::LastChild, last.clone()),
        (Query::NextSibling, next.clone()),
        (Query::PreviousSibling, previous.clone()),
        (Query::Degree, numbers(oracle.children.iter().map(Vec::len))),
        (Query::ChildRank, numbers(child_ranks)),
        (Query::SubtreeBegin, numbers(0..len)),
        (Query::SubtreeEnd, numbers((0..len).map(|node| node + sizes[node]))),
        (Query::SubtreeSize, numbers(sizes.clone())),
        (Query::Depth, numbers(depths.clone())),
        (Query::Preorder, numbers(0..len)),
        (Query::Postorder, numbers(inverse(&oracle.postorder()))),
        (Query::LeftmostLeaf, numbers(oracle.fold(|node, below| *below.first().unwrap_or(&node)))),
        (Query::RightmostLeaf, numbers(oracle.fold(|node, below| *below.last().unwrap_or(&node)))),
        (Query::Position, numbers(positions.clone())),
    ];
    for (query, expected) in &answers {
        check_batch(|nodes, out| tree.query_batch(*query, nodes, out), expected);
    }
    walk::<OrdinalCursor<'_>>(
        len,
        |node| tree.cursor_at(node),
        &[
            (&|at| at.parent(), &parents),
            (&|at| at.first_child(), &first),
            (&|at| at.last_child(), &last),
            (&|at| at.next_sibling(), &next),
            (&|at| at.previous_sibling(), &previous),
            (&|at| at.next_in(OrdinalOrder::Preorder), &successors(&oracle.preorder())),
            (&|at| at.next_in(OrdinalOrder::Postorder), &successors(&oracle.postorder())),
            (
                &|at| at.next_in(OrdinalOrder::PreorderRight),
                &successors(&oracle.mirror().preorder()),
            ),
            (
                &|at| at.next_in(OrdinalOrder::PostorderRight),
                &successors(&oracle.mirror().postorder()),
            ),
        ],
        |at, node| {
            assert_eq!(
                (at.node(), at.depth(), at.position()),
                (node, depths[node], positions[node])
            );
            assert_eq!(at.subtree_range(), node..node + sizes[node]);
            let (query, expected) = &answers[node % answers.len()];
            assert_eq!((at.query(*query), at.query(Query::LeftChild)), (expected[node], None));
        },
    );

    let good = pairs(len);
    let mut expected: Vec<_> = good.iter().map(|&(a, b)| lca(&parents, &depths, a, b)).collect();
    let mut all = [good, vec![(0, len), (len, len), (NONE, 0), (NONE, NONE)]].concat();
    expected.resize(all.len(), NONE);
    // The second time round, the batch remembers parents.
    (all, expected) = (all.repeat(2), expected.repeat(2));
    let mut out = vec![0; all.len()];
    tree.lca_batch(&all, &mut out).unwrap();
    assert!(out == expected);
}

#[test]
fn binary_trees() {
    for oracle in subjects() {
        check_binary(&oracle.build(Transformation::T1), &oracle);
    }
}

#[test]
fn ordinal_trees() {
    for binary in subjects() {
        let oracle = binary.transform(Transformation::T4).renumbered();
        check_ordinal(&oracle.build(), &oracle);
    }
}

#[test]
fn a_batch_refuses_the_other_kinds_query_and_a_short_output() {
    let binary = BinaryTree::cartesian(&[2, 1, 3]).unwrap();
    let ordinal = binary.to_ordinal().unwrap();
    for (result, cause) in [
        (binary.query_batch(Query::Position, &[0], &mut [0]), "for ordinal trees only"),
        (ordinal.query_batch(Query::RightChild, &[], &mut []), "for binary trees only"),
        (binary.query_batch(Query::Depth, &[0, 1], &mut [0]), "room for 1, but 2 are needed"),
        (ordinal.lca_batch(&[(0, 1)], &mut []), "room for 0, but 1 are needed"),
    ] {
        assert!(result.unwrap_err().to_string().ends_with(cause), "{cause}");
    }
}
