//! `cartree draw`. Only numbers go into the DOT, so nothing in it needs escaping.

use std::io::Write;
use std::ops::Range;

use anyhow::{Context, Result, bail, ensure};
use cartree::{BinaryTree, NONE, OrdinalTree, Transformation};

use crate::arguments::{Draw, Misuse};
use crate::index::Index;

pub fn run(arguments: &Draw, out: &mut impl Write) -> Result<()> {
    let statements = match (Index::open(&arguments.index)?, arguments.transformation) {
        (Index::Binary(tree), transformation) => {
            let nodes = chosen(arguments, tree.len(), |root| tree.subtree_range(root))?;
            match transformation {
                None => binary(&tree, nodes),
                Some(transformation) => transformed(&tree, nodes, transformation)?,
            }
        }
        (Index::Ordinal(tree), None) => {
            let nodes =
                chosen(arguments, tree.len(), |root| Some(root..root + tree.subtree_size(root)?))?;
            ordinal(&tree, nodes, |node| node.to_string())
        }
        (Index::Ordinal(_), Some(_)) => {
            bail!(Misuse("--transformation is for binary trees, and this one is ordinal"))
        }
    };
    writeln!(
        out,
        "digraph tree {{\n  ordering=out\n  node [shape=circle]\n  edge [arrowhead=none]"
    )?;
    statements.iter().try_for_each(|statement| writeln!(out, "  {statement}"))?;
    Ok(writeln!(out, "}}")?)
}

fn chosen(
    arguments: &Draw,
    len: usize,
    subtree: impl Fn(usize) -> Option<Range<usize>>,
) -> Result<Range<usize>> {
    let nodes = match arguments.root {
        None => 0..len,
        Some(root) => {
            subtree(root).with_context(|| format!("there is no node {root}: the tree has {len}"))?
        }
    };
    let count = nodes.len();
    ensure!(
        count <= arguments.max_nodes,
        "{count} nodes are too many to draw; choose a subtree with --root, or raise --max-nodes"
    );
    Ok(nodes)
}

fn binary(tree: &BinaryTree, nodes: Range<usize>) -> Vec<String> {
    let mut statements = Vec::new();
    for node in nodes {
        statements.push(node.to_string());
        let children = [tree.left_child(node), tree.right_child(node)];
        if children != [None, None] {
            // An invisible sibling keeps an only child on its side.
            let gap = || format!("gap{node} [style=invis]; {node} -> gap{node} [style=invis]");
            statements.extend(
                children.map(|child| child.map_or_else(gap, |child| format!("{node} -> {child}"))),
            );
        }
    }
    statements
}

/// The subtree is copied first, so that a large tree is not converted for the sake of a part.
fn transformed(
    tree: &BinaryTree,
    nodes: Range<usize>,
    transformation: Transformation,
) -> Result<Vec<String>> {
    let links = |child: fn(&BinaryTree, usize) -> Option<usize>| -> Vec<_> {
        nodes
            .clone()
            .map(|node| child(tree, node).map_or(NONE, |child| child - nodes.start))
            .collect()
    };
    let (left, right) = (links(BinaryTree::left_child), links(BinaryTree::right_child));
    let image = BinaryTree::from_children(&left, &right, transformation)?.0.to_ordinal()?;
    let name = |node| match image.node_to_binary(transformation, node) {
        Some(node) => (nodes.start + node).to_string(),
        None => "dummy".to_owned(),
    };
    Ok([vec!["dummy [label=\"\", style=dashed]".to_owned()], ordinal(&image, 0..image.len(), name)]
        .concat())
}

fn ordinal(tree: &OrdinalTree, nodes: Range<usize>, name: impl Fn(usize) -> String) -> Vec<String> {
    let mut statements = Vec::new();
    for node in nodes {
        statements.push(name(node));
        statements
            .extend(tree.children(node).map(|child| format!("{} -> {}", name(node), name(child))));
    }
    statements
}
