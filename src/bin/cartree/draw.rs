//! `cartree draw`. Nodes are numbers in the DOT, and labels are only what they show.
//!
//! Statements are written as they are found, so a drawing of any size needs next to no memory.

use std::io::{self, Write};
use std::ops::Range;

use anyhow::{Context, Result, bail, ensure};
use cartree::{BinaryTree, Options, OrdinalTree, Transformation};

use crate::arguments::{Draw, Misuse};
use crate::index::{Index, IndexFile, querying};
use crate::labels::names::Names;

const OPENING: &str =
    "digraph tree {\n  ordering=out\n  node [shape=circle]\n  edge [arrowhead=none]";
/// Graphviz refuses very long strings, and cannot lay out very wide nodes.
const LONGEST_LABEL: usize = 200;

pub fn run(arguments: &Draw, out: &mut impl Write) -> Result<()> {
    let file = IndexFile::open(&arguments.index)?;
    let index = file.index()?;
    let table = file.table(&index, &arguments.naming)?;
    let names = Names::new(index.len(), table.as_ref().map(|(_, labels)| labels));
    querying(&arguments.index, || draw(index, &names, arguments, out))
}

fn draw(index: Index, names: &Names, arguments: &Draw, out: &mut impl Write) -> Result<()> {
    match (index, arguments.transformation) {
        (Index::Binary(tree), transformation) => {
            let nodes = chosen(arguments, names, tree.len(), |root| tree.subtree_range(root))?;
            match transformation {
                None => binary(&tree, nodes, out)?,
                Some(transformation) => transformed(&tree, nodes, transformation, out)?,
            }
        }
        (Index::Ordinal(tree), None) => {
            let nodes = chosen(arguments, names, tree.len(), |root| {
                Some(root..root + tree.subtree_size(root)?)
            })?;
            writeln!(out, "{OPENING}")?;
            if names.has_labels() {
                labels(names, nodes.clone(), out)?;
            }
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
    names: &Names,
    len: usize,
    subtree: impl Fn(usize) -> Option<Range<usize>>,
) -> Result<Range<usize>> {
    let nodes = match &arguments.root {
        None => 0..len,
        Some(root) => subtree(names.node(root)?).context("--root names no node")?,
    };
    let count = nodes.len();
    ensure!(
        count <= arguments.max_nodes,
        "{count} nodes are too many to draw; choose a subtree with --root, or raise --max-nodes"
    );
    Ok(nodes)
}

fn labels(names: &Names, nodes: Range<usize>, out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "  node [shape=box]")?;
    for node in nodes {
        match names.label(node) {
            Some(label) => writeln!(out, "  {node} [label=\"{}\"]", escaped(&label))?,
            None => writeln!(out, "  {node} [label=\"{}\", color=gray]", names.numbered(node))?,
        }
    }
    Ok(())
}

/// What Graphviz shows as `label`. Within quotes it still reads `\N` and `&lt;` as codes.
fn escaped(label: &str) -> String {
    let mut text = String::new();
    for (count, character) in label.chars().enumerate() {
        match character {
            _ if count == LONGEST_LABEL => return text + "...",
            '"' | '\\' => text.extend(['\\', character]),
            '&' => text += "&amp;",
            '\n' => text += "\\n",
            _ if character.is_control() => text.push(' '),
            _ => text.push(character),
        }
    }
    text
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
