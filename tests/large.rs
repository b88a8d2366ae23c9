//! Five billion elements: past 2^32 in index and in depth. `make test-large` runs this, in about
//! 1.4 GB of memory and as much disk.

use cartree::{BinaryTree, Options, Stored, StreamBuilder, Ties};
use fastrand::Rng;

const LEN: usize = 5_000_000_000;

fn saved_and_mapped(tree: BinaryTree) -> BinaryTree {
    let bits = 8.0 * tree.size_in_bytes() as f64 / LEN as f64;
    println!("{bits:.4} bits per element");
    assert!(bits <= 2.125);
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    tree.save(folder.path().join("large.ctr")).unwrap();
    drop(tree);
    // SAFETY: nobody else knows of the file.
    unsafe { BinaryTree::map(folder.path().join("large.ctr")) }.unwrap()
}

/// Anywhere, but often at 2^32 or at the end.
fn position(rng: &mut Rng) -> usize {
    [rng.usize(..LEN), (1 << 32) - 500 + rng.usize(..1000), LEN - 1 - rng.usize(..1000)]
        [rng.usize(..3)]
}

#[test]
#[ignore = "needs minutes and gigabytes"]
fn random_values_against_a_scan() {
    const CHUNK: usize = 1 << 16;
    let chunk = |index: usize| -> Vec<u32> {
        let mut rng = Rng::with_seed(index as u64);
        (0..CHUNK.min(LEN - index * CHUNK)).map(|_| rng.u32(..)).collect()
    };
    let least_in = |index: usize, begin: usize, end: usize| {
        let pairs = chunk(index).into_iter().zip(index * CHUNK..);
        pairs.filter(|(_, at)| (begin..end).contains(at)).min().unwrap()
    };
    let (mut stream, mut minima) = (StreamBuilder::new(Options::new()).unwrap(), Vec::new());
    for index in 0..LEN.div_ceil(CHUNK) {
        let values = chunk(index);
        stream.push(&values).unwrap();
        minima.extend(values.into_iter().zip(index * CHUNK..).min());
    }
    let tree = saved_and_mapped(stream.finish());

    let mut rng = Rng::with_seed(1);
    for _ in 0..20_000 {
        let (last, widest) = (position(&mut rng), 1 << rng.u32(..=33));
        let first = last - rng.usize(..=last.min(widest));
        let edges = [first, last].map(|at| least_in(at / CHUNK, first, last + 1));
        let inner = minima.get(first / CHUNK + 1..last / CHUNK).unwrap_or(&[]);
        let (_, expected) = *inner.iter().chain(&edges).min().unwrap();
        assert_eq!(tree.rmq(first..=last), Some(expected));

        let ancestors = std::iter::successors(tree.parent(last), |&node| tree.parent(node));
        assert_eq!(tree.depth(last), Some(ancestors.count()));
        assert_eq!(tree.node_at_preorder(tree.preorder(last).unwrap()), Some(last));
        assert_eq!(tree.node_at_postorder(tree.postorder(last).unwrap()), Some(last));
    }
}

#[test]
#[ignore = "needs minutes and gigabytes"]
fn a_constant_array_is_a_path() {
    let (values, mut rng) = (vec![0u8; LEN], Rng::with_seed(2));
    for (ties, threads) in [(Ties::Leftmost, 1), (Ties::Leftmost, 2), (Ties::Rightmost, 2)] {
        let options = Options::new().with_ties(ties).with_threads(threads);
        let tree = saved_and_mapped(BinaryTree::cartesian_with(&values, options).unwrap());
        // The node at a depth, and the depth of a node.
        let along = |i: usize| if ties == Ties::Leftmost { i } else { LEN - 1 - i };
        for _ in 0..20_000 {
            let (depth, other) = (position(&mut rng), position(&mut rng));
            let node = along(depth);
            assert_eq!(tree.depth(node), Some(depth));
            assert_eq!(tree.parent(node), depth.checked_sub(1).map(along));
            assert_eq!(tree.subtree_size(node), Some(LEN - depth));
            assert_eq!(tree.lca(node, along(other)), Some(along(depth.min(other))));
            assert_eq!(
                (tree.preorder(node), tree.node_at_preorder(depth)),
                (Some(depth), Some(node))
            );
            assert_eq!(tree.node_at_postorder(LEN - 1 - depth), Some(node));
        }
    }
}
