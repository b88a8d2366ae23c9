//! `cartree draw`. Only numbers go into the DOT, so nothing in it needs escaping.
//!
//! Statements are written as they are found, so a drawing of any size needs next to no memory.

use std::io::{self, Write};
use std::ops::Range;

use anyhow::{Context, Result, bail, ensure};
use cartree::{BinaryTree, Options, OrdinalTree, Transformation};

use crate::arguments::{Draw, Misuse};
use crate::index::{Index, IndexFile, querying};

const OPENING: &str =
    "digraph tree {\n  ordering=out\n  node [shape=circle]\n  edge [arrowhead=none]";

pub fn run(arguments: &Draw, out: &mut impl Write) -> Result<()> {
    let file = IndexFile::open(&arguments.index)?;
    querying(&arguments.index, || draw(file.index()?, arguments, out))
}

fn draw(index: Index, arguments: &Draw, out: &mut impl Write) -> Result<()> {
    match (index, arguments.transformation) {
        (Index::Binary(tree), transformation) => {
            let nodes = chosen(arguments, tree.len(), |root| tree.subtree_range(root))?;
            match transformation {
                None => binary(&tree, nodes, out)?,
                Some(transformation) => transformed(&tree, nodes, transformation, out)?,
            }
        }
        (Index::Ordinal(tree), None) => {
            let nodes =
                chosen(arguments, tree.len(), |root| Some(root..root + tree.subtree_size(root)?))?;
            writeln!(out, "{OPENING}")?;
            ordinal(&tree, nodes, |node| node.to_string(), out)?;
        }
        (Index::Ordinal(_), Some(_)) => {
            bail!(Misuse("--transformation is for binary trees, and this one is ordinal"))
        }
    }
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

fn binary(tree: &BinaryTree, nodes: Range<usize>, out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "{OPENING}")?;
    for node in nodes {
        writeln!(out, "  {node}")?;
        let children = [tree.left_child(node), tree.right_child(node)];
        if children == [None, None] {
            continue;
        }
        for child in children {
            match child {
                Some(child) => writeln!(out, "  {node} -> {child}")?,
                // An invisible sibling keeps an only child on its side.
                None => {
                    writeln!(out, "  gap{node} [style=invis]; {node} -> gap{node} [style=invis]")?
                }
            }
        }
    }
    Ok(())
}

fn transformed(
    tree: &BinaryTree,
    nodes: Range<usize>,
    transformation: Transformation,
    out: &mut impl Write,
) -> Result<()> {
    // The subtree is copied first, so that a large tree is not converted for the sake of a part.
    // A binary tree is the Cartesian tree of its nodes' depths.
    let depth = |index| tree.depth(nodes.start + index);
    let part =
        BinaryTree::cartesian_by(nodes.len(), Options::new(), |a, b| depth(a).cmp(&depth(b)))?;
    let image = part.to_ordinal_as(transformation)?;
    let name = |node| match image.node_to_binary(transformation, node) {
        Some(node) => (nodes.start + node).to_string(),
        None => "dummy".to_owned(),
    };
    writeln!(out, "{OPENING}\n  dummy [label=\"\", style=dashed]")?;
    Ok(ordinal(&image, 0..image.len(), name, out)?)
}

fn ordinal(
    tree: &OrdinalTree,
    nodes: Range<usize>,
    name: impl Fn(usize) -> String,
    out: &mut impl Write,
) -> io::Result<()> {
    for node in nodes {
        let parent = name(node);
        writeln!(out, "  {parent}")?;
        tree.children(node).try_for_each(|child| writeln!(out, "  {parent} -> {}", name(child)))?;
    }
    Ok(())
}
