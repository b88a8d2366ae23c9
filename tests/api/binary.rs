//! Every operation of a binary tree against a pointer tree.

use cartree::{BinaryOrder, BinaryTree, NONE, Transformation};
use fastrand::Rng;

use crate::arrays::{SHAPES, array};
use crate::pointer_tree::{Binary, Link, inverse, lca, pairs, plain, subjects};

pub fn check(tree: &BinaryTree, oracle: &Binary) {
    let (len, unsided) = (oracle.len(), oracle.unsided());
    let (parents, depths, sizes) = (unsided.parents(), unsided.depths(), unsided.sizes());
    let (preorder, postorder) = (unsided.preorder(), unsided.postorder());
    let (preorder_rank, postorder_rank) = (inverse(&preorder), inverse(&postorder));
    assert_eq!((tree.len(), tree.root()), (len, oracle.root));

    for node in 0..len {
        let begin = node - oracle.left[node].map_or(0, |left| sizes[left]);
        assert_eq!(tree.parent(node), parents[node]);
        assert_eq!(tree.left_child(node), oracle.left[node]);
        assert_eq!(tree.right_child(node), oracle.right[node]);
        assert_eq!(tree.subtree_size(node), Some(sizes[node]));
        assert_eq!(tree.subtree_begin(node), Some(begin));
        assert_eq!(tree.subtree_end(node), Some(begin + sizes[node]));
        assert_eq!(tree.subtree_range(node), Some(begin..begin + sizes[node]));
        assert_eq!(tree.depth(node), Some(depths[node]));
        assert_eq!(tree.preorder(node), Some(preorder_rank[node]));
        assert_eq!(tree.postorder(node), Some(postorder_rank[node]));
        assert_eq!(tree.node_at_postorder(node), Some(postorder[node]));
        assert_eq!(tree.node_at_preorder(node), Some(preorder[node]));
    }
    for (a, b) in pairs(len) {
        let expected = lca(&parents, &depths, a, b);
        assert_eq!((tree.lca(a, b), tree.is_ancestor(a, b)), (Some(expected), expected == a));
    }

    let orders = [BinaryOrder::Preorder, BinaryOrder::Inorder, BinaryOrder::Postorder];
    let (mut first, mut second) = (vec![0; len], vec![0; len]);
    for (order, expected) in orders.into_iter().zip([preorder, (0..len).collect(), postorder]) {
        tree.export_order(order, &mut first).unwrap();
        assert!(first == expected && tree.traverse(order).eq(expected), "{order:?}");
    }
    tree.export_parents(&mut first).unwrap();
    assert!(first == plain(&parents));
    tree.export_children(&mut first, &mut second).unwrap();
    assert!(first == plain(&oracle.left) && second == plain(&oracle.right));
}

#[test]
fn every_operation_under_every_transformation() {
    for oracle in subjects() {
        for transformation in Transformation::ALL {
            let tree = oracle.build(transformation);
            assert_eq!(tree.transformation(), transformation);
            check(&tree, &oracle);
        }
    }
}

#[test]
fn cartesian_trees_follow_their_definition() {
    let mut rng = Rng::with_seed(10);
    for shape in SHAPES {
        let values = array(shape, 9000, &mut rng);
        let oracle = Binary::by_splitting(9000, |begin, end, _| {
            (begin..end).min_by_key(|&i| values[i]).unwrap()
        });
        check(&BinaryTree::cartesian(&values).unwrap(), &oracle);
    }
}

#[test]
fn the_callers_ids_map_to_inorder() {
    let mut rng = Rng::with_seed(11);
    let oracle = Binary::of_shape("random", 3000, &mut rng);
    let mut node_of_id: Vec<_> = (0..3000).collect();
    rng.shuffle(&mut node_of_id);
    let id_of_node = inverse(&node_of_id);
    let by_id = |links: &[Link]| -> Vec<_> {
        node_of_id.iter().map(|&node| links[node].map_or(NONE, |child| id_of_node[child])).collect()
    };
    let (tree, mapping) =
        BinaryTree::from_children(&by_id(&oracle.left), &by_id(&oracle.right), Transformation::T2)
            .unwrap();
    assert_eq!(mapping, node_of_id);
    check(&tree, &oracle);
}

#[test]
fn nodes_out_of_bounds_have_no_answers() {
    let queries = [
        BinaryTree::parent,
        BinaryTree::left_child,
        BinaryTree::right_child,
        BinaryTree::subtree_size,
        BinaryTree::subtree_begin,
        BinaryTree::subtree_end,
        BinaryTree::depth,
        BinaryTree::preorder,
        BinaryTree::postorder,
        BinaryTree::node_at_preorder,
        BinaryTree::node_at_postorder,
    ];
    for values in [&[][..], &[2, 1, 3]] {
        let tree = BinaryTree::cartesian(values).unwrap();
        for node in [values.len(), values.len() + 1, NONE] {
            assert_eq!(queries.map(|query| query(&tree, node)), [None; 11]);
            assert_eq!((tree.lca(0, node), tree.is_ancestor(node, node)), (None, false));
            for order in [BinaryOrder::Preorder, BinaryOrder::Inorder, BinaryOrder::Postorder] {
                assert_eq!(tree.next_in(order, node), None);
            }
        }
    }
}
